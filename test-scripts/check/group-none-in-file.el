;;; group-none-in-file.el --- members of no group  -*- lexical-binding: t -*-

(require 'own-absent-library)
(defcustom own-a nil "." :type 'boolean) ; expect: undefined-group
(defface own-b nil ".") ; expect: undefined-group
(define-minor-mode own-mode "." :global t)
(define-minor-mode own-local-mode ".")
(define-globalized-minor-mode own-everywhere-mode own-local-mode ignore)
(defgroup own nil "A group with no parent.")
(defcustom own-c nil "." :type 'boolean)
