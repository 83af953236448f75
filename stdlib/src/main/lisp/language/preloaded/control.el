;;; control.el --- combining functions, binding, and handling errors and quits  -*- lexical-binding: t -*-

;;;; Functions

(defun ignore (&rest _arguments)
  "Return nil, whatever the arguments."
  (interactive)
  nil)

(defun always (&rest _arguments)
  "Return t, whatever the arguments."
  t)

(defun xor (first second)
  "Return the one of FIRST and SECOND that is non-nil, or nil if both or neither are."
  (if first (and (not second) first) second))

(defun apply-partially (function &rest leading)
  "Return a function that calls FUNCTION with LEADING and then its own arguments."
  (lambda (&rest trailing) (apply function (append leading trailing))))

;;;; Binding

(defmacro letrec (bindings &rest body)
  "Like `let*' with BINDINGS and BODY, but every value form sees all the variables."
  (declare (indent 1))
  (let ((pairs (mapcar #'ensure-list bindings)))
    `(let ,(mapcar #'car pairs)
       ,@(mapcan (lambda (pair) (and (cdr pair) (list (cons 'setq pair)))) pairs)
       ,@body)))

(defmacro dlet (bindings &rest body)
  "Like `let' with BINDINGS and BODY, but bind the variables dynamically."
  (declare (indent 1))
  ;; The outer `let' ends the effect of the declarations.
  `(let (_)
     ,@(mapcar (lambda (binding) (list 'defvar (or (car-safe binding) binding))) bindings)
     (let ,bindings ,@body)))

;;;; Handling errors and quits

(defmacro condition-case-unless-debug (variable form &rest handlers)
  "Like `condition-case' with VARIABLE, FORM and HANDLERS, but let a debugger see errors."
  (declare (indent 2))
  `(condition-case ,variable ,form
     ,@(mapcar (lambda (handler)
                 (if (eq (car handler) :success)
                     handler
                   `((debug ,@(ensure-list (car handler))) ,@(cdr handler))))
               handlers)))

(define-obsolete-function-alias 'condition-case-no-debug 'condition-case-unless-debug "24.1")

(defmacro with-demoted-errors (format &rest body)
  "Run BODY; if it signals an error, show that with the string FORMAT and return nil.
If FORMAT is no string, it is the first form of BODY."
  (declare (indent 1))
  (let ((failure (make-symbol "failure"))
        (explicit (and body (stringp format))))
    `(condition-case-unless-debug ,failure
         ,(macroexp-progn (if explicit body (cons format body)))
       (error (message ,(if explicit format "Error: %S") ,failure) nil))))

(defvar inhibit-quit nil
  "Non-nil in code that should not be left by a quit.")

(defvar quit-flag nil
  "Non-nil once a quit has been put off, as `with-local-quit' does.")

(defmacro with-local-quit (&rest body)
  "Run BODY with quitting allowed; on a quit, set `quit-flag' and return nil."
  (declare (indent 0))
  `(condition-case nil
       (let ((inhibit-quit nil)) ,@body)
     (quit (ignore (setq quit-flag t)))))

(defmacro while-no-input (&rest body)
  "Run BODY as `with-local-quit' does.  No keyboard input ever cuts it short."
  (declare (indent 0))
  `(with-local-quit ,@body))

(provide 'preloaded/control)
;;; control.el ends here
