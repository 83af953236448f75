;;; value-in-many-ways.el --- wrong values, before and after the declaration  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(setopt own-size "1") ; expect: bad-option-value
(custom-set-variables '(own-names (1 2))) ; expect: bad-option-value
(custom-set-variables '(own-table (("a" . 1)))) ; expect: bad-option-value
(defvaralias 'own-extent 'own-size)
(defcustom own-size 1 "." :type 'integer)
(defcustom own-names nil "." :type '(repeat string))
(defcustom own-table nil "." :type 'alist)
(customize-set-variable 'own-size 1.5) ; expect: bad-option-value
(setopt own-size 'big own-names 3) ; expect: bad-option-value ; expect: bad-option-value
(setopt own-extent nil) ; expect: bad-option-value
(with-eval-after-load 'value-in-many-ways ; expect: bad-option-value
  (setopt own-names "one"))
(provide 'value-in-many-ways)
