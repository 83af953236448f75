;;; builtin-values.el --- wrong values for Emacs's own options  -*- lexical-binding: t -*-
(setopt tab-width "4") ; expect: bad-option-value
(setopt dired-recursive-copies 'allways) ; expect: bad-option-value
(customize-set-variable 'scroll-margin nil) ; expect: bad-option-value
(custom-set-variables '(history-length "500")) ; expect: bad-option-value
(use-package dired :custom (dired-listing-switches '("-alh"))) ; expect: bad-option-value
(use-package emacs ; expect: bad-option-value ; expect: bad-option-value
  :custom
  (tab-always-indent 'complete)
  (kept-new-versions "6")
  (kept-old-versions "2"))
(setopt require-final-newline t)
