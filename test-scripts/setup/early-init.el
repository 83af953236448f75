;;; early-init.el --- a set-up that gives values in as many ways as it can  -*- lexical-binding: t -*-

(setq gc-cons-threshold most-positive-fixnum
      inhibit-startup-screen t
      frame-inhibit-implied-resize t)
(add-hook 'emacs-startup-hook (lambda () (setq gc-cons-threshold (* 16 1024 1024))))
(add-hook 'before-init-hook (lambda () (setq scroll-margin 1 history-length 10)))
