;;; hook-suffix.el --- use-package's own options, set with use-package  -*- lexical-binding: t -*-
(use-package hl-line :hook (prog-mode . hl-line-mode))
(use-package use-package :custom (use-package-hook-name-suffix nil))
(use-package flymake :hook (prog-mode-hook . flymake-mode))
(use-package flyspell :hook (text-mode . flyspell-mode)) ; expect: unread-name
