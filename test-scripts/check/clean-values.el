;;; clean-values.el --- settings that are right, or cannot be judged  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-size 1 "." :type 'integer)
(defcustom own-names nil "." :type '(repeat string))
(setopt own-undeclared "anything")
(custom-set-variables
 '(own-undeclared-too ("not" "ours"))
 '(own-size 2 t nil "With all the fields")
 '(own-names ((lambda (name) (list name)) "a")))
(custom-set-variables '(own-size (own-only-in-the-editor)))
(customize-set-variable 'own-size (* 2 3) "A comment")
(setopt fill-column 80 inhibit-startup-screen t uniquify-buffer-name-style 'forward)
