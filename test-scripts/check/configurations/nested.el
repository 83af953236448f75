;;; nested.el --- settings below the top level, and after a call of the editor  -*- lexical-binding: t -*-
(progn (tool-bar-mode -1) (setopt kiln-heat "2")) ; expect: bad-option-value
(use-package kiln :config (setopt kiln-glaze 'ash)) ; expect: bad-option-value
(use-package kiln :defer t :init (add-hook 'text-mode-hook (list 1))) ; expect: bad-hook-argument
(with-eval-after-load 'org (setopt org-deadline-warning-days "3")) ; expect: bad-option-value
(when (display-graphic-p) (setopt blink-cursor-interval "fast")) ; expect: bad-option-value
(defun my-prose () (setq-local fill-column "72")) ; expect: bad-option-value
(defun my-width (width) (setq-local fill-column width))
(defun my-shadow (kiln-glaze-name) (let ((depth 1)) (setq depth "deep" kiln-glaze-name 3) depth))
'(setopt tab-width "only data")
