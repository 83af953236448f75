;;; init.el --- a set-up that gives values in as many ways as it can  -*- lexical-binding: t -*-

;; values.txt has what Emacs 28.2 and 30.1 end up with.

(add-to-list 'load-path (locate-user-emacs-file "lisp"))
(setq custom-file (locate-user-emacs-file "saved.el"))
(setq kill-ring-max 10 require-final-newline 'visit)
(load custom-file nil t)
(require 'my-editing)

(setq scroll-margin (1+ scroll-margin))
(setq tab-width 3)
(setq-default indent-tabs-mode nil)
(setq sentence-end-double-space t undo-limit 5000)
(setq backup-directory-alist `(("." . ,(concat user-emacs-directory "backups"))))
(let ((make-backup-files nil))
  (setq make-backup-files 'inside))
(if (>= emacs-major-version 27)
    (setq delete-by-moving-to-trash t)
  (setq create-lockfiles nil))
(dolist (setting '((mouse-yank-at-point . t) (echo-keystrokes . 0.25)))
  (set (car setting) (cdr setting)))
(customize-set-variable 'uniquify-buffer-name-style 'forward)

(column-number-mode)
(menu-bar-mode -1)
(setq savehist-autosave-interval 60)
(with-eval-after-load 'dired
  (setq dired-listing-switches "-alh" dired-dwim-target t))
(with-eval-after-load 'calendar
  (setq confirm-kill-processes nil))
(defun my-never-called ()
  (setq visible-bell t))
(add-hook 'after-init-hook (lambda () (setq history-length 500)))

(setq kiln-heat 900)
(kiln-mode)
(setq kiln-glaze (kiln-mix 'red 'blue))

(load-theme 'quiet t)
(setq ring-bell-function #'ignore)
