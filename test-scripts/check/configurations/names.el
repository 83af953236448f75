;;; names.el --- names that nothing reads  -*- lexical-binding: t -*-
(setq inhibit-startup-sceen t) ; expect: unread-name
(setopt make-backup-file nil) ; expect: unread-name
(add-hook 'prog-mode-hooks #'display-line-numbers-mode) ; expect: unread-name
(add-hook 'text-mode #'visual-line-mode) ; expect: unread-name
(use-package flyspell :hook (text-mode-hook . flyspell-mode)) ; expect: unread-name
(use-package savehist :cusom (savehist-autosave-interval 60)) ; expect: malformed-use-package
(require 'kiln)
(setq kiln-haet 1000) ; expect: unread-name
(custom-set-variables '(kiln-temperature 1200)) ; expect: unread-name
(use-package emacs :custom (enable-recursive minibuffers t)) ; expect: odd-custom-entry
(setq absent-package-delay 2)
(add-hook 'absent-mode-hook #'ignore)
(defvar fill-columns '(72 80))
(setq fill-columns '(100))
(setq scrol-margin 1 sho-paren-delay 0) ; expect: unread-name ; expect: unread-name
