;;; conditions.el --- the standard errors  -*- lexical-binding: t -*-

(defun define-error (name message &optional parent)
  "Define NAME as an error that is reported with MESSAGE.
PARENT is the error that it is a kind of, or a list of them; the default
is `error'."
  (let ((conditions (list name)))
    (dolist (each (if (consp parent) parent (list (or parent 'error))))
      (when (and (consp parent) (not (get each 'error-conditions)))
        (error "Unknown signal `%s'" each))
      (dolist (condition (cons each (get each 'error-conditions)))
        (unless (memq condition conditions)
          (push condition conditions))))
    (put name 'error-conditions (nreverse conditions)))
  (when message
    (put name 'error-message message)))

(put 'error 'error-conditions '(error))
(put 'error 'error-message "error")
(put 'quit 'error-conditions '(quit))
(put 'quit 'error-message "Quit")

(dolist (entry
         '((args-out-of-range "Args out of range")
           (arith-error "Arithmetic error")
           (beginning-of-buffer "Beginning of buffer")
           (buffer-read-only "Buffer is read-only")
           (circular-list "List contains a loop")
           (coding-system-error "Invalid coding system")
           (cyclic-function-indirection "Symbol's chain of function indirections contains a loop")
           (cyclic-variable-indirection "Symbol's chain of variable indirections contains a loop")
           (end-of-buffer "End of buffer")
           (end-of-file "End of file during parsing")
           (file-error "File error")
           (inhibited-interaction "User interaction while inhibited")
           (invalid-function "Invalid function")
           (invalid-read-syntax "Invalid read syntax")
           (invalid-regexp "Invalid regexp")
           (mark-inactive "The mark is not active now")
           (no-catch "No catch for tag")
           (protected-field "Attempt to modify a protected field")
           (scan-error "Scan error")
           (search-failed "Search failed")
           (setting-constant "Attempt to set a constant symbol")
           (trapping-constant "Attempt to trap writes to a constant symbol")
           (user-error "")
           (vc-not-supported "VC method not implemented for backend")
           (void-function "Symbol's function definition is void")
           (void-variable "Symbol's value as variable is void")
           (wrong-length-argument "Wrong length argument")
           (wrong-number-of-arguments "Wrong number of arguments")
           (wrong-type-argument "Wrong type argument")
           (domain-error "Arithmetic domain error" arith-error)
           (file-already-exists "File already exists" file-error)
           (file-date-error "Cannot set file date" file-error)
           (file-locked "File is locked" file-error)
           (file-missing "File is missing" file-error)
           (range-error "Arithmetic range error" arith-error)
           (remote-file-error "Remote file error" file-error)
           (text-read-only "Text is read-only" buffer-read-only)
           (overflow-error "Arithmetic overflow error" range-error)
           (singularity-error "Arithmetic singularity error" domain-error)
           (underflow-error "Arithmetic underflow error" range-error)
           (user-search-failed "Search failed")
           (minibuffer-quit "Quit" quit)
           (not-permitted "Not permitted")
           (internal-error "Fault in jelisp")))
  (apply #'define-error entry))

(put 'user-search-failed 'error-conditions '(user-search-failed user-error search-failed error))

(defmacro ignore-errors (&rest body)
  "Evaluate BODY, and return nil if it signals an error."
  (declare (indent 0))
  `(condition-case nil (progn ,@body) (error nil)))

(defmacro ignore-error (condition &rest body)
  "Evaluate BODY, and return nil if it signals CONDITION, a name or a list."
  (declare (indent 1))
  `(condition-case nil (progn ,@body) (,condition nil)))

(provide 'preloaded/conditions)
;;; conditions.el ends here
