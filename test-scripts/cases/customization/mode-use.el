;;; mode-use.el --- defining and choosing modes, and their hooks  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "define-minor-mode"
  (with-temp-buffer
    (defvar u-v nil)
    (define-minor-mode u-m
      "M."
      :variable (u-v . (lambda (v) (setq u-v (and v 'on))))
      :after-hook (insert "h")
      :lighter " U")
    (list (u-m) u-v (u-m 'toggle) (u-m 0) (buffer-string) (assq 'u-v minor-mode-alist))))

(example "minor-mode-key-binding"
  (with-temp-buffer
    (define-minor-mode u-m2 "M." :interactive (text-mode) :keymap '(("a" . ignore)))
    (u-m2)
    (list (command-modes 'u-m2) (key-binding "a") local-minor-modes (minor-mode-key-binding "a"))))

(example "define-globalized-minor-mode"
  (with-temp-buffer
    (define-globalized-minor-mode u-gm u-m2 u-m2 :predicate '((not text-mode) t) :group 'emacs)
    (u-gm)
    (prog1 (list (progn (text-mode) u-m2) (progn (prog-mode) u-m2) (and (memq 'u-gm global-minor-modes) t))
      (u-gm -1))))

(example "commandp"
  (with-temp-buffer
    (define-derived-mode u-dm
      text-mode
      "U"
      "D."
      :syntax-table nil
      :abbrev-table nil
      :interactive nil
      :after-hook (insert "a"))
    (add-hook 'u-dm-hook (lambda () (insert "h")))
    (u-dm)
    (list (buffer-string)
          (commandp 'u-dm)
          (boundp 'u-dm-syntax-table)
          (provided-mode-derived-p 'u-dm 'prog-mode 'text-mode))))

(example "major-mode-suspend"
  (with-temp-buffer
    (text-mode)
    (major-mode-suspend)
    (special-mode)
    (major-mode-restore)
    major-mode))

(example "buffer-file-name"
  (with-temp-buffer
    (let ((auto-mode-alist '(("\\.in\\'" nil t) ("\\.u\\'" . u-dm))))
      (setq buffer-file-name "/a.u.in")
      (set-auto-mode)
      (setq buffer-file-name nil)
      major-mode)))

(example "run-hook-wrapped"
  (with-temp-buffer
    (defvar u-h nil)
    (add-hook 'u-h 'a 10)
    (add-hook 'u-h 'b -10 t)
    (add-hook 'u-h 'c 5 t)
    (add-hook 'u-h 'd t)
    (let (s) (run-hook-wrapped 'u-h (lambda (f) (push f s) nil)) s)))

(example "kill-all-local-variables"
  (with-temp-buffer
    (put 'u-keep 'permanent-local-hook t)
    (add-hook 'u-h 'u-keep nil t)
    (add-hook 'u-h 'z nil t)
    (kill-all-local-variables)
    u-h))

(example "auto-fill-function"
  (with-temp-buffer
    (read-only-mode)
    (visual-line-mode)
    (auto-fill-mode)
    (overwrite-mode)
    (list buffer-read-only word-wrap auto-fill-function overwrite-mode)))

(example "define-minor-mode-2"
  (with-temp-buffer
    (define-minor-mode v-a "M." :global t :init-value t :group 'emacs)
    (list v-a (get 'v-a 'custom-type) (get 'v-a 'custom-set) (get 'v-a-hook 'custom-type))))

(example "define-minor-mode-3"
  (with-temp-buffer
    (define-minor-mode v-b "M." :variable buffer-read-only :lighter " B" :keymap (make-sparse-keymap))
    (list (v-b)
          (assq 'buffer-read-only minor-mode-alist)
          (get 'buffer-read-only :minor-mode-function)
          (car minor-mode-list))))

(example "define-minor-mode-4"
  (with-temp-buffer
    (define-minor-mode v-c "M." :variable ((get 'v-c 'on) . (lambda (v) (put 'v-c 'on v))) :lighter " C")
    (list (v-c) (car minor-mode-list) (car minor-mode-alist))))

(example "define-minor-mode-5"
  (with-temp-buffer
    (define-minor-mode v-d "M." :variable (get 'v-d 'on) :lighter " D")
    (list (v-d) (car minor-mode-list) (car minor-mode-alist))))

(example "add-minor-mode"
  (with-temp-buffer
    (defvar v-e nil)
    (add-minor-mode 'v-e " E" (make-sparse-keymap) 'abbrev-mode 'ignore)
    (list (cadr (memq (assq 'abbrev-mode minor-mode-alist) minor-mode-alist))
          (get 'v-e :minor-mode-function))))

(example "set-auto-mode"
  (with-temp-buffer
    (let ((magic-mode-alist '(("%X" . text-mode)))) (insert "%X") (set-auto-mode) major-mode)))

(example "prog-mode"
  (with-temp-buffer
    (let ((magic-fallback-mode-alist '(((lambda () t) . prog-mode)))) (set-auto-mode) major-mode)))

(example "set-auto-mode-2"
  (with-temp-buffer
    (let ((interpreter-mode-alist '(("foo[0-9]*" . text-mode))))
      (insert "#!/usr/bin/env foo3\n")
      (set-auto-mode)
      major-mode)))

(example "set-auto-mode-3"
  (with-temp-buffer
    (insert "\n;; Local Variables:\n;; mode: emacs-lisp\n;; End:\n")
    (set-auto-mode)
    major-mode))

(example "buffer-file-name-2"
  (with-temp-buffer
    (let ((buffer-file-name "/a/B.TXT~")) (set-auto-mode) major-mode)))

(example "buffer-file-name-3"
  (with-temp-buffer
    (let ((buffer-file-name "/a/b.el.orig")) (set-auto-mode t) major-mode)))

(example "delay-mode-hooks"
  (with-temp-buffer
    (let (s)
      (add-hook 'change-major-mode-hook (lambda () (push 'c s)) nil t)
      (let ((text-mode-hook (list (lambda () (push 't s))))
            (after-change-major-mode-hook (list (lambda () (push 'a s)))))
        (delay-mode-hooks (text-mode))
        (push 'x s)
        (run-mode-hooks)
        s))))

(example "define-generic-mode"
  (with-temp-buffer
    (define-generic-mode 'v-gen '("#" ("/*" . "*/")) '("if") nil '("\\.vg\\'") nil)
    (v-gen)
    (list comment-start mode-name (char-syntax ?#))))

(example "font-lock-remove-keywords"
  (with-temp-buffer
    (emacs-lisp-mode)
    (font-lock-add-keywords nil '(("a" . 'bold)))
    (font-lock-remove-keywords nil '(("a" . 'bold)))
    (list (font-lock-mode) (derived-mode-p 'lisp-data-mode))))

(example "modify-syntax-entry"
  (with-temp-buffer
    (define-derived-mode x-p prog-mode "P" (setq-local comment-start "#"))
    (define-derived-mode x-q x-p "Q" :group 'emacs)
    (modify-syntax-entry ?$ "w" x-p-syntax-table)
    (define-key x-p-map "a" 'z)
    (define-abbrev x-p-abbrev-table "a" "b")
    (x-q)
    (list (char-syntax ?$)
          (key-binding "a")
          (abbrev-expansion "a")
          (get 'x-q 'custom-mode-group)
          parse-sexp-ignore-comments)))

(example "defalias"
  (with-temp-buffer
    (defalias 'x-alias 'x-p)
    (x-q)
    (list (derived-mode-p 'x-alias) (provided-mode-derived-p 'x-alias 'prog-mode))))

(example "syntax-propertize-rules"
  (with-temp-buffer
    (x-p)
    (setq-local syntax-propertize-function (syntax-propertize-rules ("\\(#\\).*\\(\n\\)" (1 "<") (2 ">"))))
    (insert "a # b\nc")
    (list (nth 4 (syntax-ppss 5)) (syntax-ppss-context (syntax-ppss 8)))))

(example "kill-local-variable"
  (with-temp-buffer
    (let (s)
      (add-hook 'kill-buffer-query-functions (lambda () (push 'q s) nil) nil t)
      (prog1 (list (kill-buffer) s) (kill-local-variable 'kill-buffer-query-functions)))))

(example "define-minor-mode-6"
  (with-temp-buffer
    (defvar w-v nil)
    (define-minor-mode w-m "M." :variable (w-v . (lambda (v) (setq w-v v))) :lighter " U")
    (list (get 'w-v :minor-mode-function) (car minor-mode-list) (car minor-mode-alist))))

(example "define-minor-mode-7"
  (with-temp-buffer
    (define-minor-mode w-m3 "M." :variable (get 'a 'b))
    (car minor-mode-list)))

(example "define-minor-mode-8"
  (with-temp-buffer
    (define-minor-mode w-m4 "M." :variable (get 'a 'b) :keymap (make-sparse-keymap))
    1))
