;;; obsolete-names.el --- old names, marked before or after  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(setq own-gone 1) ; expect: obsolete-option
(defvar own-gone nil)
(make-obsolete-variable 'own-gone "It has no use." "2.0")
(define-obsolete-variable-alias 'own-old 'own-new "2.0")
(defvaralias 'own-nickname 'own-new)
(defcustom own-new 1 "." :type 'integer)
(setq-default own-new 2 own-old 2) ; expect: obsolete-option
(setopt own-old 3) ; expect: obsolete-option
(customize-set-variable 'own-old 4) ; expect: obsolete-option
(setq own-new 5 own-nickname 5)
(when (boundp 'own-old) (setq own-old 6))
(if (version< emacs-version "99") (setopt own-old 7))
