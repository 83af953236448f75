;;; training-package.el --- an installed package, for the class-data archive  -*- lexical-binding: t -*-

(require 'comint)

(defgroup trainee nil "A package." :group 'tools)
(defcustom trainee-names nil "A list." :type '(repeat string))
(defcustom trainee-size 1 "A number." :type 'integer)
(define-obsolete-variable-alias 'trainee-bulk 'trainee-size "1")
(defface trainee-face '((t :weight bold)) "A face.")
(defmacro trainee-add (name) `(push ,name trainee-names))
(defun trainee-double () (* 2 trainee-size))
(define-minor-mode trainee-mode "A mode." :global t)

(provide 'trainee)
;;; training-package.el ends here
