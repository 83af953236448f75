;;; missing-quotes.el --- data that is evaluated  -*- lexical-binding: t -*-
(setq dired-recursive-copies always) ; expect: bad-option-value
(setq ring-bell-function ignore) ; expect: bad-option-value
(setopt org-agenda-files ("a.org" "b.org")) ; expect: bad-option-value
(setq completion-styles (basic flex)) ; expect: bad-option-value
(add-to-list 'auto-mode-alist ("\\.own\\'" . text-mode)) ; expect: refused-call
(load-theme wombat t) ; expect: undefined-name
(add-hook 'text-mode-hook turn-on-auto-fill) ; expect: undefined-name
(defgroup own nil "Own." :group tools) ; expect: malformed-declaration
(defcustom own-side nil "Side." :type (choice (const nil) string) :group 'tools) ; expect: malformed-declaration
(defface own-loud ((t :weight bold)) "Loud." :group 'tools) ; expect: malformed-declaration
(use-package emacs :custom '(tab-width 4)) ; expect: odd-custom-entry
(custom-set-variables (tab-width 4)) ; expect: refused-call
(custom-set-variables '(tab-width . 4)) ; expect: refused-call
(setq 'tab-width 4) ; expect: refused-call
(add-to-list 'default-frame-alsit '(width . 80)) ; expect: undefined-name
(let ((width 1 2)) width) ; expect: refused-call
