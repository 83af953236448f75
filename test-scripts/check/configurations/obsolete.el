;;; obsolete.el --- names that Emacs has retired  -*- lexical-binding: t -*-
(setq x-select-enable-clipboard t) ; expect: obsolete-option
(setopt bookmark-file "~/marks") ; expect: obsolete-option
(when (< emacs-major-version 25) (setq x-select-enable-primary t))
