;;; no-effect.el --- settings that run and miss their aim  -*- lexical-binding: t -*-
(setq global-auto-revert-mode t) ; expect: setq-bypasses-setter
(setq indent-tabs-mode nil) ; expect: setq-is-buffer-local
(require 'kiln)
(setq kiln-beep -1) ; expect: doubtful-value
(setq kiln-prefix "C-c j") ; expect: set-too-late
(setq-default truncate-lines t)
(add-hook 'text-mode-hook (lambda () (setq truncate-lines nil)))
(kiln-watch-mode -1)
(setq visual-line-mode t) ; expect: setq-bypasses-setter
(setq-default abbrev-mode t)
(setq mouse-wheel-scroll-amount '(1 ((shift) . 1)))
