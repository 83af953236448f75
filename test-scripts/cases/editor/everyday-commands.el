;;; everyday-commands.el --- the editor's functions that need no window  -*- lexical-binding: t -*-

(example "left-and-right"
  (steps "ab¦ cd ef" (right-char) (left-char 2) (right-char -1) (left-char 9) (right-word 2) (left-word)))

(example "line-move"
  (steps "ab¦c\nd\nefgh\n" (line-move 1) (line-move 2) (line-move 0) (line-move -1 t) (line-move 9 t)
         (line-move 9)))

(example "parts-of-a-mouse-event"
  (let ((click '(mouse-1 (win 7 (3 . 4) 99 ("s" . 0) 8 (1 . 2) nil) 2))
        (drag '(drag-mouse-1 (one (mode-line . 3) (0 . 0) 1) (two mode-line (5 . 6) 2))))
    (each (event-start click) (event-end click) (event-end drag) (event-click-count click)
          (event-click-count drag) (event-click-count ?a)
          (posn-window (event-end drag)) (posn-point (event-start click)) (posn-point (event-end drag))
          (posn-point '(win 5 (0 . 0) 0))
          (posn-area (event-end drag)) (posn-area (event-start drag)) (posn-area (event-start click))
          (posn-x-y (event-start click)) (posn-timestamp (event-start click))
          (posn-string (event-start click)) (posn-object (event-start click)))))

(example "kinds-of-mouse-event"
  (list (mapcar (lambda (event) (and (mouse-event-p event) t))
                '(mouse-1 (down-mouse-2 nil) mouse-movement ?a f1 (wheel-up)))
        (mouse-movement-p '(mouse-movement nil)) (mouse-movement-p 'mouse-movement)
        (track-mouse track-mouse) track-mouse))

(example "text-of-a-prompt-outside-the-minibuffer"
  (steps "ab¦c" (minibuffer-prompt-end) (minibuffer-contents) (minibuffer-contents-no-properties)
         (delete-minibuffer-contents) (minibuffer-prompt)))

(example "leaving-a-prompt-that-is-not-there"
  (each (recursion-depth) (abort-recursive-edit) (exit-recursive-edit) (exit-minibuffer)))

(example "setup-hook-for-one-prompt"
  (let ((minibuffer-setup-hook nil) seen)
    (list (minibuffer-with-setup-hook (lambda () (push 'first seen))
            (minibuffer-with-setup-hook (:append (lambda () (push 'last seen)))
              (run-hooks 'minibuffer-setup-hook)
              (run-hooks 'minibuffer-setup-hook)
              'value))
          seen minibuffer-setup-hook)))

(defmacro answering (answer &rest body)
  `(cl-letf (((symbol-function 'read-from-minibuffer) (lambda (&rest _) ,answer))) ,@body))

(example "several-answers-in-one"
  (require 'cl-lib)
  (list (answering " a, b ,,c" (completing-read-multiple "? " '("a" "b")))
        (answering "" (completing-read-multiple "? " nil))
        (answering "" (completing-read-multiple "? " nil nil nil nil nil '("x,y" "z")))
        (answering "ls -l" (read-shell-command "? "))))

(example "completing-buffer-names"
  (with-current-buffer (get-buffer-create "zq-one")
    (with-current-buffer (get-buffer-create " zq-two")
      (prog1 (each (internal-complete-buffer "zq" nil nil) (internal-complete-buffer "zq" nil t)
                   (internal-complete-buffer " zq" nil t) (internal-complete-buffer "zq-one" nil 'lambda)
                   (internal-complete-buffer "" nil 'metadata)
                   (member " zq-two" (internal-complete-buffer "" nil t)))
        (mapc #'kill-buffer '("zq-one" " zq-two"))))))

(example "completing-file-names"
  (in-directory
   (progn (make-directory "sub") (mapc (lambda (name) (put-file name "")) '("sub/one.c" "sub/one.o" "two")) nil)
   (read-file-name-internal "su" nil nil) (read-file-name-internal "sub/o" nil nil)
   (mapcar #'substring-no-properties (sort (read-file-name-internal "sub/o" nil t) #'string<))
   (read-file-name-internal "two" nil 'lambda)
   (read-file-name-internal "tw" nil 'lambda) (read-file-name-internal "two" nil nil)
   (read-file-name-internal "sub/o" nil '(boundaries . "ne/x")) (assq 'category (read-file-name-internal "" nil 'metadata))
   (read-file-name-internal "no/x" nil t) (mapcar #'substring-no-properties (read-file-name-internal "s" #'file-directory-p t))
   (completion-pcm--filename-try-filter '("a.c" "a.o" "../")) (completion-pcm--filename-try-filter '("a.o"))))

(defun type-keys (keys)
  (save-window-excursion (switch-to-buffer (current-buffer)) (execute-kbd-macro keys)))

(example "prefix-arguments"
  (steps "" (type-keys (kbd "C-u x")) (type-keys (kbd "C-u C-u x y"))
         (type-keys (kbd "C-u 1 2 x")) (type-keys (kbd "M-3 x"))
         (type-keys (kbd "M-1 1 C-u 7")) (type-keys (kbd "a b C-u - C-f"))
         (type-keys (kbd "C-u 3 -")) (type-keys (kbd "a b c M-- 2 C-f"))))

(example "transient-map"
  (let ((map (make-sparse-keymap)))
    (define-key map "x" (lambda () (interactive) (insert "<x>")))
    (steps "" (progn (set-transient-map map) (type-keys "xx"))
           (progn (set-transient-map map t (lambda () (insert "|"))) (type-keys "xxyx"))
           (progn (funcall (set-transient-map map)) (type-keys "x"))
           overriding-terminal-local-map)))

(example "command-by-name"
  (steps "¦abcdef" (ignore (let (suggest-key-bindings) (execute-extended-command 2 "forward-char")))
         (execute-extended-command nil "car")))

(example "saving-buffers"
  (in-directory
   (let ((inhibit-message t) (make-backup-files nil))
     (dolist (name '("a" "b")) (with-current-buffer (find-file-noselect name) (insert name)))
     (list (save-some-buffers t (lambda () (equal (buffer-name) "a"))) (file-exists-p "a") (file-exists-p "b")
           (save-some-buffers t) (file-bytes "b") (save-some-buffers t)))
   (save-current-buffer
     (find-file-other-window "a")
     (find-alternate-file "c")
     (prog1 (list (buffer-name) (get-buffer "a")) (mapc #'kill-buffer '("b" "c"))))
   (confirm-nonexistent-file-or-buffer)
   (let ((confirm-nonexistent-file-or-buffer t)) (confirm-nonexistent-file-or-buffer))))

(example "the-one-frame"
  (each (with-selected-frame (selected-frame) 3) (eq (select-frame (selected-frame)) (selected-frame))
        (raise-frame) (format-mode-line "%b") (line-number-display-width) (window-configuration-p 1)
        (minibuffer-selected-window) (redisplay)
        (progn (set-cursor-color "red") (frame-parameter nil 'cursor-color))))

(example "highlighting-is-off"
  (with-temp-buffer
    (insert "a")
    (each (font-lock-mode 1) font-lock-mode (font-lock-flush) (text-properties-at 1))))

(example "rules-from-the-defaults"
  (defvar own-rules '("a" "b"))
  (defvar own-more-rules '("c"))
  (mapcar (lambda (defaults)
            (with-temp-buffer
              (setq font-lock-defaults defaults)
              (font-lock-set-defaults)
              (list (if (eq (car font-lock-keywords) t) (cadr font-lock-keywords) font-lock-keywords)
                    font-lock-keywords-only font-lock-keywords-case-fold-search font-lock-multiline)))
          '((own-rules t t) ((own-rules own-more-rules)) ((("d" . bold)) nil nil nil (font-lock-multiline . t)) nil)))

(example "help-buffer"
  (list (help-buffer)
        (let ((inhibit-message t)) (with-help-window (help-buffer) (princ "text") 'value))
        (with-current-buffer (help-buffer)
          (list (string-trim (buffer-string)) major-mode buffer-read-only
                (let ((inhibit-read-only t))
                  (help-setup-xref '(ignore 1) nil)
                  (goto-char 1)
                  (re-search-forward "t\\(ex\\)")
                  (help-xref-button 1 'help-function 'car)
                  (list (button-get (button-at 2) 'help-args) (button-has-type-p (button-at 2) 'help-xref)
                        (cdr help-xref-stack-item)))))))

(example "project-of-a-directory"
  (require 'project)
  (in-directory
   (project-current)
   (progn (make-directory ".git") (make-directory "sub") (project-current nil (expand-file-name "sub/")))
   (project-root (project-current)) (with-no-warnings (project-roots (project-current)))
   (let ((project-find-functions (list (lambda (directory) (cons 'transient directory)))))
     (project-root (project-current nil "/x/")))))

(example "places-to-go-back-to"
  (require 'xref)
  (steps "a¦bc" (progn (xref-push-marker-stack) (goto-char 4) (xref-pop-marker-stack) (xref-marker-stack-empty-p))
         (xref-pop-marker-stack)))

(example "addresses-and-files-at-point"
  (require 'ffap)
  (in-directory
   (ffap-url-p "https://a.b/c") (ffap-url-p "a.b") (ffap-url-p nil) (ffap-url-p "see HTTP://a")
   (progn (put-file "notes.txt" "")
          (steps "see no¦tes.txt:12, please" (ffap-file-at-point)))
   (steps "\"./no¦tes.txt\"." (ffap-file-at-point))
   (steps "ab¦sent.txt" (ffap-file-at-point))))

(example "names-of-pictures"
  (mapcar (lambda (name) (let ((case-fold-search nil)) (and (string-match-p (image-file-name-regexp) name) t)))
          '("a.png" "a.PNG" "a.png.el" "apng")))

(example "names-of-characters"
  (each (gethash "GREEK SMALL LETTER ALPHA" (ucs-names)) (gethash "nothing" (ucs-names))
        (gethash "SNOWMAN" (ucs-names)) (eq (ucs-names) (ucs-names))))

(example "composition"
  (steps "lambda" (progn (compose-region 1 7 ?λ) (get-text-property 1 'composition))
         (progn (compose-region 1 7 "ab") (decompose-region 1 7) (get-text-property 1 'composition))))

(example "invisible-ranges"
  (with-temp-buffer
    (insert "ab" (propertize "cd" 'invisible t) "ef")
    (each (isearch-range-invisible 3 5) (isearch-range-invisible 2 5) (isearch-range-invisible 3 3))))

(example "showing-text"
  (let ((inhibit-message t))
    (each (display-message-or-buffer "short") (minibuffer-message "%d" 1))))

(example "name-of-a-group"
  (each (stringp (group-name 0)) (group-name 987654)))

(example "directories-and-libraries-of-emacs"
  (list (mapcar #'stringp (list data-directory doc-directory exec-directory source-directory))
        (mapcar (lambda (name) (stringp (locate-library name))) '("simple" "subr" "no-such"))))

(example "indenting-an-expression"
  (steps "¦(a (b c)\n(d))"
         (progn (emacs-lisp-mode) (indent-pp-sexp) nil) (progn (emacs-lisp-mode) (indent-pp-sexp t) nil)))

(example "loop-without-being"
  (require 'cl-lib)
  (eval '(cl-loop for item the elements of [1 2] collect item) t))
