;;; cl-generalizers.el --- kinds of specializer that libraries define  -*- lexical-binding: t -*-

(require 'preloaded/cl-generic)

(defun cl-generic-make-generalizer (name priority tagcode-function specializers-function)
  "Return a generalizer called NAME, whose methods go first if PRIORITY is high.
TAGCODE-FUNCTION turns a variable's name into code for the tag of its value.
SPECIALIZERS-FUNCTION turns a tag into the specializers that accept it, the
most specific first."
  (let ((tagger (eval `(lambda (argument) ,(funcall tagcode-function 'argument)) t)))
    (record 'cl--generic-generalizer name priority tagger specializers-function)))

(defmacro cl-generic-define-generalizer (name priority tagcode-function specializers-function)
  "Define the constant NAME as what `cl-generic-make-generalizer' returns.
PRIORITY, TAGCODE-FUNCTION and SPECIALIZERS-FUNCTION are its arguments."
  (declare (indent 1))
  `(defconst ,name
     (cl-generic-make-generalizer ',name ,priority ,tagcode-function ,specializers-function)))

(cl--generic-declare 'cl-generic-generalizers nil
                     "Return the generalizers that dispatch on a new kind of specializer.")
(cl--generic-add-method 'cl-generic-generalizers nil nil nil
                        (lambda (specializer) (error "Unknown specializer %S" specializer)))

(provide 'preloaded/cl-generalizers)
;;; cl-generalizers.el ends here
