;;; default-nil-for-names.el --- nil is no function, colour or file  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-function nil "." :type 'function) ; expect: default-type-mismatch
(defcustom own-color nil "." :type 'color) ; expect: default-type-mismatch
(defcustom own-file nil "." :type 'file) ; expect: default-type-mismatch
(defcustom own-count -1 "." :type 'natnum) ; expect: default-type-mismatch
(defcustom own-late "x" "." :type 'own-late-type) ; expect: default-type-mismatch
(define-widget 'own-late-type 'lazy "." :type '(repeat integer))
(setq own-preset 3)
(defcustom own-preset "three" "." :type 'integer) ; expect: default-type-mismatch
(defcustom own-repaired "x" "." :type 'integer) ; expect: default-type-mismatch
(setq own-repaired 1)
(defcustom own-needy "x" "." :type 'integer ; expect: default-type-mismatch
  :set (lambda (_symbol _value) (own-only-in-the-editor)))
