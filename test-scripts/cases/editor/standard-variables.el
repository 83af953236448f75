;;; standard-variables.el --- built-in variables as options and in buffers  -*- lexical-binding: t -*-

(require 'cus-edit)

(example "basic-variables-are-options"
  (mapcar (lambda (option)
            (list (custom-variable-state option (default-value option))
                  (widget-apply (widget-convert (get option 'custom-type))
                                :match (default-value option))))
          '(case-fold-search exec-path temporary-file-directory user-full-name
                             max-lisp-eval-depth major-mode lisp-mode-hook)))

(example "buffer-variables-check-their-values"
  (with-temp-buffer
    (mapcar (lambda (form) (condition-case err (eval form t) (error err)))
            '((setq tab-width "a") (let ((fill-column 'x)) 1) (setq fill-column nil)
              (setq enable-multibyte-characters nil) (setq default-directory 5)
              (setq major-mode "x")))))

(example "some-variables-stay-local"
  (with-temp-buffer
    (setq fill-column 5)
    (mapcar (lambda (variable) (local-variable-p (kill-local-variable variable)))
            '(major-mode default-directory buffer-read-only fill-column))))

(example "local-buffer-makes-no-local-value"
  (defcustom stv-size 1 "Doc.")
  (with-temp-buffer
    (let ((custom-local-buffer (current-buffer)))
      (custom-set-default 'stv-size 4))
    (default-value 'stv-size)))

(example "saving-into-a-buffer"
  (defcustom stv-name "" "Doc.")
  (defface stv-face nil "Doc.")
  (custom-set-variables '(stv-name "é"))
  (custom-set-faces '(stv-face ((t :weight bold))))
  (with-temp-buffer
    (emacs-lisp-mode)
    (insert "(mine)\n")
    (custom-save-variables)
    (custom-save-variables)
    (custom-save-faces)
    (read (concat "(" (buffer-string) ")"))))

(example "suspending-the-major-mode"
  (with-temp-buffer
    (text-mode)
    (major-mode-suspend)
    (list major-mode (progn (prog-mode) (major-mode-restore) major-mode))))
