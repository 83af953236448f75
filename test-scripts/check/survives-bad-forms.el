;;; survives-bad-forms.el --- failing, endless and forbidden forms do not stop the later ones  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(error "Failure")
(throw 'own-tag 1)
(kill-emacs 3)
(call-process "true")
(while t)
(defun own-endless () (own-endless))
(own-endless)
(defcustom own-slow (while t) "." :type 'integer)
(defcustom own-stuck 1 "." :type '(integer :match (lambda (_ _) (while t))))
(defcustom own-last "x" "." :type 'integer) ; expect: default-type-mismatch
