;;; editor-data.el --- what packages register with the editor  -*- lexical-binding: t -*-

(example "rules-added-to-a-mode"
  (let (font-lock-keywords-alist font-lock-removed-keywords-alist)
    (font-lock-add-keywords 'own-mode '(("a" . bold)))
    (font-lock-add-keywords 'own-mode '(("b" . bold)) 'end)
    font-lock-keywords-alist))

(example "rules-that-replace-those-of-a-mode"
  (let (font-lock-keywords-alist font-lock-removed-keywords-alist)
    (font-lock-add-keywords 'own-mode '("a"))
    (font-lock-add-keywords 'own-mode '("b") 'set)
    font-lock-keywords-alist))

(example "rules-taken-from-a-mode-and-given-back"
  (let (font-lock-keywords-alist font-lock-removed-keywords-alist)
    (font-lock-add-keywords 'own-mode (list "a" "b"))
    (font-lock-remove-keywords 'own-mode (list "a"))
    (let ((after-removal (copy-tree (list font-lock-keywords-alist font-lock-removed-keywords-alist))))
      (font-lock-add-keywords 'own-mode (list "a"))
      (list after-removal font-lock-removed-keywords-alist))))

(example "rules-of-one-buffer"
  (list (with-temp-buffer
          (font-lock-add-keywords nil '("a"))
          (font-lock-add-keywords nil '("b"))
          (font-lock-add-keywords nil '("a") t)
          (font-lock-remove-keywords nil '("c"))
          (if (eq (car font-lock-keywords) t) (cadr font-lock-keywords) font-lock-keywords))
        (default-value 'font-lock-keywords)))

(example "commands-for-eldoc"
  (progn
    (defun own-eldoc-command () (interactive))
    (defun own-eldoc-function ())
    (eldoc-add-command 'own-by-symbol "own-by-name")
    (eldoc-add-command-completions "own-eldoc-")
    (mapcar (lambda (name) (and (intern-soft name eldoc-message-commands) t))
            '("own-by-symbol" "own-by-name" "own-eldoc-command" "own-eldoc-function"))))

(example "save-window-excursion-restores-the-buffer"
  (with-temp-buffer
    (let ((before (current-buffer)))
      (list (save-window-excursion (set-buffer "*scratch*") 1)
            (eq before (current-buffer))))))

(example "entries-of-an-index"
  (progn
    (require 'imenu)
    (mapcar (lambda (item) (and (imenu--subalist-p item) t))
            '(("a" . 1) ("Menu" ("a" . 1)) ("a" 1 ignore)))))

(example "defaults-that-packages-copy"
  (list echo-keystrokes resize-mini-windows split-window-preferred-function search-invisible
        (length completion-ignored-extensions) vc-handled-backends completion-styles
        (substring-no-properties (car (propertized-buffer-identification "%b"))) (indirect-variable 'inhibit-startup-message)))

(example "constructor-that-destructures"
  (progn
    (require 'cl-lib)
    (eval '(progn
             (cl-defstruct (own-spot (:constructor own-spot-at (pair &aux ((line . column) pair))))
               line column)
             (own-spot-at '(1 . 2)))
          t)))

(example "more-defaults-that-packages-copy"
  (list query-replace-from-history-variable next-error-highlight undo-limit dired-listing-switches
        browse-url-browser-function electric-indent-chars (fontp "Mono")
        (image-type-available-p 'no-such-type) (require 'simple)))
