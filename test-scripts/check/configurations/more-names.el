;;; more-names.el --- slips in hooks, faces and choices, and dropped names  -*- lexical-binding: t -*-
(add-hook 'pyton-mode-hook #'ignore) ; expect: unread-name
(add-hook 'cython-mode-hook #'ignore)
(add-hook 'after-init #'ignore) ; expect: unread-name
(dolist (hook '(prog-mode-hook text-mod-hook)) (add-hook hook #'ignore)) ; expect: unread-name
(mapc (lambda (hook) (add-hook hook #'ignore)) '(conf-mode)) ; expect: unread-name
(set-face-attribute 'font-lock-coment-face nil :slant 'italic) ; expect: undefined-name
(custom-set-faces '(mode-line-inactve ((t :box nil))) '(absent-face ((t :box nil)))) ; expect: unread-name
(setq-default cursor-type 'barr) ; expect: doubtful-value
(setq display-line-numbers-type "relative") ; expect: doubtful-value
(setq python-indent 2) ; expect: obsolete-option
(toggle-read-only) ; expect: undefined-name
(use-package prog-mode :hook (prog-mode . linum-mode)) ; expect: obsolete-name
(custom-set-variables '(org-babel-load-languages '((pyhton . t)))) ; expect: bad-option-value
(when (>= emacs-major-version 27) (setq make-backup-file nil)) ; expect: unread-name
(when (>= emacs-major-version 99) (setq make-backups-files nil))
(add-hook 'before-save-hook #'delete-trailing-whitspace) ; expect: unread-name
(use-package simple :hook (text-mode . visual-lnie-mode)) ; expect: unread-name
