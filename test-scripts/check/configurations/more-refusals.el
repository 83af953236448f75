;;; more-refusals.el --- calls that Emacs refuses, or that miss their aim  -*- lexical-binding: t -*-
(global-set-key "C-c a" #'ignore) ; expect: refused-call
(keymap-global-set "\C-ca" #'ignore) ; expect: refused-call
(setq read-process-output-max "1M") ; expect: refused-call
(require 'which-func)
(add-to-list 'which-func-modes 'text-mode) ; expect: refused-call
(defun my-broken "No arguments.") ; expect: refused-call
(custom-set-faces (region ((t :extend t)))) ; expect: refused-call
(use-package 'dired :defer t) ; expect: malformed-use-package
(use-package dired :custom ("dired-dwim-target" t)) ; expect: malformed-use-package
(use-package simple :hook (text-mode . (visual-line-mode 1))) ; expect: malformed-use-package
(defun my-publish (draft) draft)
(use-package files :hook (after-save . my-publish)) ; expect: hook-needs-arguments
(defun my-prose () (visual-line-mode 1))
(with-eval-after-load 'absent (add-hook 'text-mode-hook (my-prose))) ; expect: bad-hook-argument
(setq tool-bar-mode nil) ; expect: setq-bypasses-setter
(setq-default auto-fill-mode t) ; expect: setq-bypasses-setter
(set-face-attribute 'default nil :height 12.5) ; expect: malformed-face-spec
(set-face-attribute 'region nil 'weight 'bold) ; expect: malformed-face-spec
(set-face-attribute 'region nil :box '(1 2)) ; expect: malformed-face-spec
(set-face-attribute 'region nil :foreground (if (display-graphic-p) 'red "red")) ; expect: malformed-face-spec
(defun my-large () (face-remap-add-relative 'default :heigth 1.2)) ; expect: malformed-face-spec
(with-eval-after-load 'absent (defface my-late '((t :wieght bold)) "Late." :group 'faces)) ; expect: malformed-face-spec
(when (>= emacs-major-version 27) (global-set-key "a")) ; expect: refused-call
(cl-defmethod my-width :after ((_ string)) (setq-default tab-width "3")) ; expect: doubtful-value
(add-to-list 'exec-path '("~/bin")) ; expect: doubtful-value
(setopt window-divider-default-right-width "1") ; expect: bad-option-value
(setq org-agenda-custom-commands '(("n" "Next" todo "NEXT" ((org-agenda-max-todos "5"))))) ; expect: doubtful-value
(setq save-place-mode t) ; expect: setq-bypasses-setter
