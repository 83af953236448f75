;;; inline.el --- functions that are also expanded where they are called  -*- lexical-binding: t -*-

;; The body of a `define-inline' is read twice, with two meanings for the
;; inline-* operators: as the function itself, and as its compiler macro.

(defun inline--misplaced (operator)
  "Signal that OPERATOR was used outside `define-inline'."
  (error "%s can only be used within define-inline" operator))

(defmacro inline-quote (_template)
  "In `define-inline', give the code to run; ,ARGUMENT stands for an argument."
  (inline--misplaced 'inline-quote))

(defmacro inline-letevals (_variables &rest _body)
  "In `define-inline', have the arguments in VARIABLES evaluated once, before BODY.
VARIABLES holds names and (NAME CODE) pairs, and may end in a dotted name
for a list of arguments."
  (declare (indent 1))
  (inline--misplaced 'inline-letevals))

(defmacro inline-const-p (_argument)
  "In `define-inline', return non-nil if the value of ARGUMENT is known."
  (inline--misplaced 'inline-const-p))

(defmacro inline-const-val (_argument)
  "In `define-inline', return the value of ARGUMENT, giving up inlining if unknown."
  (inline--misplaced 'inline-const-val))

(defmacro inline-error (_format &rest _arguments)
  "In `define-inline', signal an error made of FORMAT and ARGUMENTS."
  (inline--misplaced 'inline-error))

;;;; As a function

(defun inline--unquote (template)
  "Return the code that TEMPLATE, from `inline-quote', is in the function itself."
  (pcase template
    ((or `(,'\, ,form) `(,(or 'quote 'function) (,'\, ,form))) form)
    ((pred atom) template)
    (_ (let (items)
         (while (and (consp template) (not (eq (car template) '\,)))
           (push (pop template) items))
         (when (eq (car-safe (car items)) '\,@)
           (setq template (list '\, (nth 1 (pop items)))))
         (setq items (mapcar #'inline--unquote (nreverse items)))
         (if (consp template)
             `(apply #',(car items) ,@(cdr items) ,(nth 1 template))
           (nconc items template))))))

(defun inline--function-letevals (variables &rest body)
  "Expand `inline-letevals' of VARIABLES and BODY in the function itself."
  (let (bindings)
    (while (consp variables)
      (let ((variable (pop variables)))
        (when (consp variable) (push variable bindings))))
    (macroexp-let* (nreverse bindings) (macroexp-progn body))))

(defconst inline--function-operators
  `((inline-quote . inline--unquote)
    (inline-letevals . inline--function-letevals)
    (inline-const-p . always)
    (inline-const-val . identity)
    (inline-error . ,(lambda (&rest arguments) (cons 'error arguments))))
  "The macro environment in which a `define-inline' body is a function's.")

;;;; As a compiler macro

(defun inline--constant (form)
  "Return the value of FORM if it is a constant; otherwise give up inlining."
  (if (macroexp-const-p form)
      (eval form t)
    (throw 'inline--give-up nil)))

(defun inline--macro-letevals (variables &rest body)
  "Expand `inline-letevals' of VARIABLES and BODY in the compiler macro."
  (cond ((not variables) (macroexp-progn body))
        ((symbolp variables)
         `(macroexp--once-each #'macroexp-copyable-p ,variables (lambda (,variables) ,@body)))
        (t `(macroexp-let2* macroexp-copyable-p (,(car variables))
              ,(apply #'inline--macro-letevals (cdr variables) body)))))

(defconst inline--macro-operators
  `((inline-quote . ,(lambda (template) (list '\` template)))
    (inline-letevals . inline--macro-letevals)
    (inline-const-p . ,(lambda (form) `(macroexp-const-p ,form)))
    (inline-const-val . ,(lambda (form) `(inline--constant ,form)))
    (inline-error . ,(lambda (&rest _) '(throw 'inline--give-up nil))))
  "The macro environment in which a `define-inline' body is a compiler macro's.")

(defun inline--expand (call builder)
  "Return the code that BUILDER makes of the arguments of CALL, or else CALL."
  (let ((built (catch 'inline--give-up (list (apply builder (cdr call))))))
    (if built (car built) call)))

;;;###autoload
(defmacro define-inline (name parameters &rest body)
  "Define NAME as a function of PARAMETERS whose calls can be expanded in place.
BODY builds code as a macro would, with `inline-quote' for a backquote and
the help of `inline-letevals', `inline-const-p', `inline-const-val' and
`inline-error'.  If that code is a place, so is a call of NAME."
  (declare (doc-string 3) (indent defun))
  (pcase-let* ((`(,declarations . ,forms) (macroexp-parse-body body))
               (inliner (intern (format "%s--inliner" name)))
               (call (make-symbol "call"))
               (reading (lambda (operators)
                          (macroexpand-all (macroexp-progn forms)
                                           (append operators macroexpand-all-environment)))))
    `(progn
       (eval-and-compile
         (defun ,inliner (,call &rest _)
           (inline--expand ,call (lambda ,parameters ,(funcall reading inline--macro-operators))))
         (put ',name 'compiler-macro ',inliner))
       (defun ,name ,parameters
         ,@declarations
         ,(funcall reading inline--function-operators)))))

(provide 'inline)
;;; inline.el ends here
