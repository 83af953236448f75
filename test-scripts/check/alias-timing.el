;;; alias-timing.el --- aliases that come in time, and one that does not  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-size 1 "." :type 'integer)
(defface own-face nil ".")
;;;###autoload
(define-obsolete-variable-alias 'own-old-size 'own-size "2.0")
(defvaralias 'own-columns 'fill-column)
(define-obsolete-face-alias 'own-old-face 'own-face "2.0")
(define-obsolete-function-alias 'own-old-function #'ignore "2.0")
(defvaralias 'own-extent 'own-size) ; expect: alias-after-option
