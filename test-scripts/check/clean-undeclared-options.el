;;; clean-undeclared-options.el --- options that no loaded file declares  -*- lexical-binding: t -*-

(setopt fill-column "80")
(customize-set-variable 'scroll-conservatively t)
(custom-set-variables '(tab-width nil) '(own-elsewhere ("a")))
(use-package emacs :custom (tab-always-indent 7))
