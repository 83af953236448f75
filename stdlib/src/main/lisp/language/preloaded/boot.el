;;; boot.el --- the macros that all other files are written in  -*- lexical-binding: t -*-

(defvar lexical-binding nil
  "Non-nil while code with lexical binding is expanded or loaded.")

(defvar max-lisp-eval-depth 800
  "How deeply function calls may nest before an error is signalled.")

(defvar macroexpand-all-environment nil
  "The local macros of the `macroexpand-all' that is running.")

(defvar features nil
  "The features that have been provided.")

(defvar defun-declarations-alist nil
  "Entries (PROPERTY HANDLER) for what `declare' may say in a `defun'.
HANDLER gets the function's name, its parameters and the property's
values, and returns a form to evaluate after the definition.")

(defvar macro-declarations-alist nil
  "Like `defun-declarations-alist', for `defmacro'.")

(defalias 'not #'null)

(defalias 'lambda
  (cons 'macro
        #'(lambda (&rest definition)
            "Make a function from DEFINITION, which is PARAMETERS and then a body."
            (list 'function (cons 'lambda definition)))))

(defalias 'jelisp--definition
  (lambda (name parameters body handlers macro)
    "Expand a definition of NAME with PARAMETERS and BODY, as a MACRO or function.
HANDLERS is the alist that says what its declarations mean."
    (if (not (and name (symbolp name)))
        (signal 'error (list (format-message "Cannot define `%S' as a function" name))))
    (let ((tail parameters))
      (while (and (consp tail) (symbolp (car tail)))
        (setq tail (cdr tail)))
      (if tail (signal 'error (list (format "Malformed arglist: %s" parameters)))))
    (let ((header nil) (effects nil))
      (if (and (cdr body)
               (or (stringp (car body)) (eq (car-safe (car body)) :documentation)))
          (setq header (list (car body))
                body (cdr body)))
      (while (eq (car-safe (car body)) 'declare)
        (let ((clauses (cdr (car body))))
          (while clauses
            (let ((handler (car (cdr (assq (car-safe (car clauses)) handlers)))))
              (if handler
                  (setq effects (cons (apply handler name parameters (cdr (car clauses)))
                                      effects))))
            (setq clauses (cdr clauses))))
        (setq body (cdr body)))
      (let* ((function `#'(lambda ,parameters ,@header ,@(or body '(nil))))
             (form `(defalias ',name ,(if macro `(cons 'macro ,function) function))))
        (if effects `(prog1 ,form ,@(nreverse effects)) form)))))

(defalias 'defmacro
  (cons 'macro
        (lambda (name parameters &rest body)
          "Define NAME as a macro whose BODY computes the expansion from PARAMETERS.
BODY may start with a docstring and a `declare' form."
          (jelisp--definition name parameters body macro-declarations-alist t))))

(defmacro defun (name parameters &rest body)
  "Define NAME as a function of PARAMETERS that evaluates BODY.
BODY may start with a docstring, a `declare' form and an `interactive' form."
  (jelisp--definition name parameters body defun-declarations-alist nil))

(defmacro defsubst (name parameters &rest body)
  "Define NAME as a function of PARAMETERS that evaluates BODY, like `defun'."
  `(defun ,name ,parameters ,@body))

(defmacro declare (&rest _clauses)
  "Say something about the enclosing definition.  Elsewhere, do nothing."
  nil)

(defun function-put (function property value)
  "Give FUNCTION, a symbol, the PROPERTY with VALUE."
  (put function property value))

(defun jelisp--property-declaration (clause property)
  "Return a declaration handler entry by which CLAUSE sets PROPERTY."
  (list clause
        (lambda (name _parameters &optional value)
          `(function-put ',name ',property ',value))))

(defun jelisp--declare-compiler-macro (name parameters expander)
  "Return a form that makes EXPANDER the compiler macro of NAME.
A lambda expression gets the function's PARAMETERS after its own."
  `(function-put ',name 'compiler-macro
                 #',(if (eq (car-safe expander) 'lambda)
                        `(lambda (,@(car (cdr expander)) ,@parameters) ,@(cdr (cdr expander)))
                      expander)))

(setq defun-declarations-alist
      (list (jelisp--property-declaration 'indent 'lisp-indent-function)
            (jelisp--property-declaration 'doc-string 'doc-string-elt)
            (jelisp--property-declaration 'pure 'pure)
            (jelisp--property-declaration 'side-effect-free 'side-effect-free)
            (jelisp--property-declaration 'interactive-only 'interactive-only)
            (jelisp--property-declaration 'completion 'completion-predicate)
            (list 'modes (lambda (name _parameters &rest modes)
                           `(function-put ',name 'command-modes ',modes)))
            (list 'obsolete (lambda (name _parameters replacement when)
                              `(make-obsolete ',name ',replacement ,when)))
            (list 'compiler-macro #'jelisp--declare-compiler-macro)))

(setq macro-declarations-alist
      (cons (jelisp--property-declaration 'debug 'edebug-form-spec)
            defun-declarations-alist))

(defmacro when (condition &rest body)
  "Evaluate BODY if CONDITION is non-nil."
  (declare (indent 1))
  (list 'if condition (cons 'progn body)))

(defmacro unless (condition &rest body)
  "Evaluate BODY if CONDITION is nil."
  (declare (indent 1))
  `(if ,condition nil ,@body))

(defmacro prog2 (first second &rest body)
  "Evaluate FIRST, SECOND and BODY, and return the value of SECOND."
  (declare (indent 2))
  `(progn ,first (prog1 ,second ,@body)))

(defun jelisp--check-loop-spec (spec)
  "Signal an error unless SPEC is a list of two or three elements."
  (cond ((not (consp spec))
         (signal 'wrong-type-argument (list 'consp spec)))
        ((or (null (cdr spec)) (cdr (cdr (cdr spec))))
         (signal 'wrong-number-of-arguments (list '(2 . 3) (length spec))))))

(defmacro dolist (spec &rest body)
  "Evaluate BODY for each element of a list.
SPEC is (VARIABLE LIST [RESULT]); the value is that of RESULT."
  (declare (indent 1))
  (jelisp--check-loop-spec spec)
  (let ((rest (make-symbol "rest"))
        (result (cdr (cdr spec))))
    `(let ((,rest ,(car (cdr spec))))
       (while ,rest
         (let ((,(car spec) (car ,rest)))
           ,@body
           (setq ,rest (cdr ,rest))))
       ,@(if (and result (not lexical-binding))
             `((let (,(car spec)) ,@result))
           result))))

(defmacro dotimes (spec &rest body)
  "Evaluate BODY for each integer from 0 up to, but not including, a count.
SPEC is (VARIABLE COUNT [RESULT]); the value is that of RESULT."
  (declare (indent 1))
  (let ((limit (make-symbol "limit"))
        (index (if lexical-binding (make-symbol "index") (car spec)))
        (result (cdr (cdr spec))))
    `(let ((,limit ,(car (cdr spec))) (,index 0))
       (while (< ,index ,limit)
         ,(if lexical-binding `(let ((,(car spec) ,index)) ,@body) `(progn ,@body))
         (setq ,index (1+ ,index)))
       ,@(if result `((let ((,(car spec) ,index)) ,@result))))))

(defmacro push (element place)
  "Put ELEMENT at the front of the list in PLACE."
  (if (symbolp place)
      `(setq ,place (cons ,element ,place))
    (let ((new (make-symbol "new")))
      `(let ((,new ,element))
         ,(gv-get place (lambda (read write) (funcall write `(cons ,new ,read))))))))

(defmacro pop (place)
  "Remove the first element of the list in PLACE, and return it."
  (if (symbolp place)
      `(car-safe (prog1 ,place (setq ,place (cdr ,place))))
    (let ((old (make-symbol "old")))
      (gv-get place
              (lambda (read write)
                `(let ((,old ,read))
                   ,(funcall write `(cdr ,old))
                   (car ,old)))))))

(defmacro eval-when-compile (&rest body)
  "Evaluate BODY when this form is expanded, and stand for its value."
  (declare (indent 0))
  (list 'quote (eval (cons 'progn body) lexical-binding)))

(defmacro eval-and-compile (&rest body)
  "Evaluate BODY.  A compiler would evaluate it while compiling too."
  (declare (indent 0))
  (cons 'progn body))

(defmacro jelisp--expect (predicate &rest variables)
  "Signal `wrong-type-argument' unless each of VARIABLES satisfies PREDICATE.
Those after `&optional' may also be nil."
  (let ((optional (memq '&optional variables)))
    (cons 'progn
          (mapcar (lambda (variable)
                    `(or ,@(and (memq variable optional) `((null ,variable)))
                         (,predicate ,variable)
                         (signal 'wrong-type-argument (list ',predicate ,variable))))
                  (delq '&optional (copy-sequence variables))))))

(defmacro jelisp--defvar-at-startup (name form docstring)
  "Define the variable NAME, with DOCSTRING, whose value depends on the machine.
FORM computes it in each interpreter, when it is first needed."
  (declare (indent 2))
  `(progn (jelisp--set-startup-value ',name ',form)
          (put ',name 'variable-documentation ,docstring)))

(setq features (cons 'preloaded/boot features))
;;; boot.el ends here
