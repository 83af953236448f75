;;; silenced-for-one-form.el --- a comment silences the rules that it names, for one form  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

;; jelisp-ignore: missing-type
(defcustom own-a nil ".")
(defcustom own-b nil ".") ; expect: missing-type
(defcustom own-c nil "." :group 'own-nowhere) ; jelisp-ignore: missing-type, undefined-group
;; jelisp-ignore: unknown-type
(defcustom own-d nil ".") ; expect: missing-type
