;;; eieio-compat.el --- the older way to define methods  -*- lexical-binding: t -*-

;;; Code:

(require 'eieio)

;;;###autoload
(defmacro defgeneric (name args &optional docstring)
  "Define NAME as a generic function of ARGS, with DOCSTRING."
  (declare (obsolete cl-defgeneric "25.1") (doc-string 3) (indent defun))
  `(cl-defgeneric ,name ,args ,@(and docstring (list docstring))))

;;;###autoload
(defmacro defmethod (name &rest definition)
  "Add a method to NAME; DEFINITION is [:before|:after|:primary|:static] ARGLIST BODY...
Only the first argument can have a class; with :static, that may be the class itself.
BODY can use `call-next-method' and `next-method-p'."
  (declare (obsolete cl-defmethod "25.1") (doc-string 3) (indent defun))
  (pcase-let* ((kind (and (keywordp (car definition)) (intern (downcase (symbol-name (pop definition))))))
               (`((,first . ,others) . ,body) definition)
               (`(,declarations . ,forms) (macroexp-parse-body body)))
    (macroexp-progn
     (mapcar (lambda (parameter)
               `(cl-defmethod ,name ,@(and (memq kind '(:before :after)) (list kind)) (,parameter ,@others)
                  ,@declarations
                  ,@(cl-sublis '((call-next-method . cl-call-next-method) (next-method-p . cl-next-method-p))
                               forms)))
             (cons first (and (eq kind :static) `((,(car first) (subclass ,(cadr first))))))))))

(provide 'eieio-compat)
;;; eieio-compat.el ends here
