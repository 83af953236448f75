;;; help-fns.el --- the commands that describe a name  -*- lexical-binding: t -*-

(require 'help-catalog)
(require 'help-functions)
(require 'help-settings)

(defun help--print (description)
  "Print DESCRIPTION as whole lines, and return the text."
  (let ((text (concat description "\n")))
    (help--show text text)))

(defun help--unknown (symbol what predicate)
  "Say that SYMBOL is not WHAT, and suggest a near name that satisfies PREDICATE."
  (let ((near (help--near-name symbol predicate)))
    (concat (format "%S is not %s." symbol what)
            (and near (format-message "  Did you mean `%s'?" near)))))

;;;###autoload
(defun describe-function (function)
  "Print the parameters, documentation, advice and file of FUNCTION.
Return the text."
  (interactive "aDescribe function: ")
  (unless (if (symbolp function) (fboundp function) (or (functionp function) (macrop function)))
    (signal (if (symbolp function) 'void-function 'invalid-function) (list function)))
  (help--print (help--describe-function function)))

;;;###autoload
(defun describe-function-1 (function)
  "Print what `describe-function' says of FUNCTION after its name and \"is\"."
  (help--print (substring (help--describe-function function)
                          (length (format "%s is " (help--brief function))))))

;;;###autoload
(defun describe-variable (variable &optional buffer _frame)
  "Print the documentation of VARIABLE and its value in BUFFER.
An option also shows its standard value, state, type and groups; a hook
its functions, their depths and where each was added.  Return the text."
  (interactive "SDescribe variable: ")
  (unless (symbolp variable)
    (user-error "You didn't specify a variable"))
  (with-current-buffer (if (buffer-live-p buffer) buffer (current-buffer))
    (help--print (if (help--variable-p variable)
                     (help--describe-variable variable)
                   (or (help--describe-catalog-variable variable)
                       (help--unknown variable "a variable" #'help--variable-p))))))

;;;###autoload
(defun describe-face (face &optional _frame)
  "Print the documentation, attributes, state and groups of FACE.
FACE may be a list of faces.  Return the text."
  (interactive "SDescribe face: ")
  (help--print (mapconcat (lambda (one)
                            (let ((name (if (stringp one) (intern one) one)))
                              (unless (facep name)
                                (signal 'error (list "Invalid face" name)))
                              (help--describe-face name)))
                          (ensure-list (or face 'default))
                          "\n\n")))

;;;###autoload
(defun describe-symbol (symbol &optional buffer _frame)
  "Print all that SYMBOL names: a function, variable, face, group or type.
A variable's value is that in BUFFER.  Return the text."
  (interactive "SDescribe symbol: ")
  (unless (symbolp symbol)
    (user-error "You didn't specify a function or variable"))
  (with-current-buffer (if (buffer-live-p buffer) buffer (current-buffer))
    (help--print
     (or (apply #'help--join "\n\n"
                (and (not (help--variable-p symbol)) (help--describe-catalog-variable symbol))
                (mapcar (lambda (kind)
                          (pcase kind
                            ('function (help--describe-function symbol))
                            ('variable (help--describe-variable symbol))
                            ('face (help--describe-face symbol))
                            ('group (help--describe-group symbol))
                            ('type (help--describe-type symbol))))
                        (help--kinds symbol)))
         (help--unknown symbol "defined" #'help--kinds)))))

(provide 'help-fns)
;;; help-fns.el ends here
