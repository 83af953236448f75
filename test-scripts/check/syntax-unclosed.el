;;; syntax-unclosed.el --- an unclosed form ends the file  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-a "x" "." :type 'integer :group 'own-later) ; expect: default-type-mismatch
(defcustom own-b 1 "." :type 'integer ; expect: syntax-error
(defgroup own-later nil ".")
