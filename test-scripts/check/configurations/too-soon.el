;;; too-soon.el --- names that are not there yet, and calls that cannot work  -*- lexical-binding: t -*-
(tool-bar-mode -1)
(define-key dired-mode-map "e" #'ignore) ; expect: undefined-name
(set-face-attribute 'org-level-1 nil :height 1.2) ; expect: undefined-name
(own-setup) ; expect: undefined-name
(defun own-setup () nil)
(global-set-kye "a" #'ignore) ; expect: undefined-name
(own-setup 1) ; expect: refused-call
(setq inhibit-startup-screen) ; expect: refused-call
(with-eval-after-load 'org (add-to-list 'org-modules)) ; expect: refused-call
(require "dired") ; expect: refused-call
(setq t 1) ; expect: refused-call
(use-package emacs :custom (tab-width . 4)) ; expect: malformed-use-package
(require 'linum) ; expect: obsolete-name
(add-hook 'prog-mode-hook #'linum-mode) ; expect: obsolete-name
(require 'absent-package)
(add-to-list 'recentf-exclude "the absent package may have loaded it")
