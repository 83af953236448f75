;;; cl-bindings.el --- local functions, macros and symbol macros  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lambda-list)

;;;; Local functions

(defun cl--local-function-environment (variables)
  "Return the macro environment extended by VARIABLES, an alist (NAME . VARIABLE).
Each NAME then stands for the function that its VARIABLE holds."
  (let ((outer (cdr (assq 'function macroexpand-all-environment))))
    (append (mapcar (lambda (entry)
                      (cons (car entry) (lambda (&rest arguments)
                                          `(funcall ,(cdr entry) ,@arguments))))
                    variables)
            (list (cons 'function
                        (lambda (name)
                          (cond ((cdr (assq name variables)))
                                (outer (funcall outer name))
                                (t `#',name)))))
            macroexpand-all-environment)))

(defun cl--local-function-variables (bindings)
  "Return an alist that gives the name of each of BINDINGS a new variable."
  (mapcar (lambda (binding) (cons (car binding) (make-symbol (symbol-name (car binding)))))
          bindings))

(defun cl--local-function-form (binding)
  "Return the form that makes the function of BINDING."
  (if (cddr binding) `(cl-function (lambda ,@(cdr binding))) (cadr binding)))

(defmacro cl-flet (bindings &rest body)
  "Evaluate BODY with local functions, which do not see each other.
Each of BINDINGS is (NAME ARGLIST FORMS...) or (NAME EXPRESSION)."
  (declare (indent 1))
  (let ((variables (cl--local-function-variables bindings)))
    `(let ,(cl-mapcar (lambda (entry binding) (list (cdr entry) (cl--local-function-form binding)))
                      variables bindings)
       ,(macroexpand-all (macroexp-progn body) (cl--local-function-environment variables)))))

(defmacro cl-flet* (bindings &rest body)
  "Like `cl-flet' around BODY, but each of BINDINGS sees those before it."
  (declare (indent 1))
  (if bindings
      `(cl-flet (,(car bindings)) (cl-flet* ,(cdr bindings) ,@body))
    (macroexp-progn body)))

(defmacro cl-labels (bindings &rest body)
  "Evaluate BODY with local functions that may call themselves and each other.
Each of BINDINGS is (NAME ARGLIST FORMS...).  A function's tail calls of
itself use no stack."
  (declare (indent 1))
  (let* ((variables (cl--local-function-variables bindings))
         (environment (cl--local-function-environment variables)))
    `(let ,(mapcar #'cdr variables)
       ,@(cl-mapcar (lambda (entry binding)
                      `(setq ,(cdr entry)
                             ,(cl--loop-on-tail-calls
                               (cdr entry)
                               (macroexpand-all `(cl-function (lambda ,@(cdr binding)))
                                                environment))))
                    variables bindings)
       ,(macroexpand-all (macroexp-progn body) environment))))

;;;; Tail calls

(defun cl--binds-dynamically-p (bindings)
  "Return non-nil if one of the `let' BINDINGS is of a special variable."
  (cl-some (lambda (binding) (special-variable-p (or (car-safe binding) binding))) bindings))

(defun cl--map-tail-forms (function form)
  "Return the expanded FORM with FUNCTION applied to each form in tail position."
  (let ((in-last (lambda (forms)
                   (if (cdr forms)
                       `(,@(butlast forms) ,(cl--map-tail-forms function (car (last forms))))
                     forms)))
        (head (car-safe form)))
    (cond ((memq head '(progn and or)) (funcall in-last form))
          ((eq head 'if)
           `(if ,(nth 1 form) ,(cl--map-tail-forms function (nth 2 form))
              ,@(cdr (funcall in-last (cddr form)))))
          ((and (eq head 'cond) (cdr form))
           ;; The test of a last clause with no body gives the value.
           `(cond ,@(mapcar in-last (butlast (cdr form)))
                  ,(cdr (funcall in-last (cons nil (car (last form)))))))
          ((and (memq head '(let let*)) (not (cl--binds-dynamically-p (cadr form))))
           (cons head (funcall in-last (cdr form))))
          ((eq head 'condition-case)
           `(,head ,(nth 1 form) ,(nth 2 form) ,@(mapcar in-last (nthcdr 3 form))))
          (t (funcall function form)))))

(defun cl--loop-on-tail-calls (self function)
  "Return the expanded form FUNCTION with its tail calls of the variable SELF as a loop."
  (let* ((arglist (cadr (cadr function)))
         (parsed (macroexp-parse-body (cddr (cadr function))))
         (carriers (mapcar (lambda (name)
                             (if (memq name '(&optional &rest)) name (make-symbol "next")))
                           arglist))
         (again (make-symbol "again"))
         (result (make-symbol "result"))
         found
         (body (cl--map-tail-forms
                (lambda (form)
                  (let ((assignments (and (eq (car-safe form) 'funcall) (eq (cadr form) self)
                                          (cl--pass-arguments carriers (cddr form)))))
                    (if (not assignments)
                        form
                      (setq found t)
                      `(progn ,assignments ',again))))
                (macroexp-progn (cdr parsed)))))
    (if (or (not found) (not lexical-binding) (cl--binds-dynamically-p arglist))
        function
      `#'(lambda ,carriers
           ,@(car parsed)
           (let (,result)
             (while (eq ',again
                        (setq ,result
                              (let ,(cl-mapcan (lambda (name carrier)
                                                 (and (not (eq name carrier)) `((,name ,carrier))))
                                               arglist carriers)
                                ,body))))
             ,result)))))

(defun cl--pass-arguments (arglist arguments)
  "Return a `setq' of ARGLIST to the forms ARGUMENTS, or nil if their number is wrong."
  (let (pairs optional missing)
    (while arglist
      (let ((name (pop arglist)))
        (cond ((eq name '&optional) (setq optional t))
              ((eq name '&rest)
               (setq pairs `(,@pairs ,(pop arglist) (list ,@arguments))
                     arguments nil))
              ((or arguments optional) (setq pairs `(,@pairs ,name ,(pop arguments))))
              (t (setq missing t)))))
    (and (not missing) (not arguments) `(setq ,@pairs))))

;;;; Local macros

(defmacro cl-macrolet (bindings &rest body)
  "Evaluate BODY with local macros.  Each of BINDINGS is (NAME ARGLIST FORMS...)."
  (declare (indent 1))
  (let ((environment macroexpand-all-environment))
    (dolist (binding bindings)
      (let ((expander `#'(lambda ,@(cl--expand-lambda (car binding) (cadr binding)
                                                      (cddr binding)))))
        (push (cons (car binding) (eval (macroexpand-all expander environment) t)) environment)))
    (macroexpand-all (macroexp-progn body) environment)))

(defmacro cl-with-gensyms (names &rest body)
  "Evaluate BODY with each of NAMES bound to a new uninterned symbol."
  (declare (indent 1))
  `(let ,(mapcar (lambda (name) `(,name (gensym ,(symbol-name name)))) names) ,@body))

(defmacro cl-once-only (names &rest body)
  "Return the code that BODY makes, such that it evaluates some forms just once.
Each of NAMES is a variable that holds a form, or (VARIABLE FORM).  In BODY,
the variable holds a symbol that is bound to the form's value."
  (declare (indent 1))
  `(macroexp-let2* ignore ,(mapcar (lambda (name) (if (consp name) name (list name name))) names)
     ,@body))

;;;; Symbol macros

(defun cl--unshadowed (macros variables)
  "Return the symbol MACROS that are not hidden by a binding of VARIABLES."
  (dolist (variable variables macros)
    (setq macros (remq (assq (or (car-safe variable) variable) macros) macros))))

(defun cl--substitute-all (forms macros)
  "Apply `cl--substitute-symbols' with MACROS to each of FORMS."
  (mapcar (lambda (form) (cl--substitute-symbols form macros)) forms))

(defun cl--substitute-in-let (form macros)
  "Replace the symbol MACROS in FORM, a `let' or `let*'."
  (let* ((inner macros)
         (bindings (mapcar (lambda (binding)
                             (prog1 (if (consp binding)
                                        (cons (car binding)
                                              (cl--substitute-all
                                               (cdr binding)
                                               (if (eq (car form) 'let) macros inner)))
                                      binding)
                               (setq inner (cl--unshadowed inner (list binding)))))
                           (cadr form))))
    `(,(car form) ,bindings ,@(cl--substitute-all (cddr form) inner))))

(defun cl--substitute-in-setq (pairs macros)
  "Return the assignments PAIRS of a `setq', treating the symbol MACROS as places."
  (let (forms)
    (while pairs
      (let ((place (cl--substitute-symbols (pop pairs) macros))
            (value (cl--substitute-symbols (pop pairs) macros)))
        (push (if (symbolp place) `(setq ,place ,value) `(setf ,place ,value)) forms)))
    (macroexp-progn (nreverse forms))))

(defun cl--substitute-symbols (form macros)
  "Return the expanded FORM with each free variable in MACROS replaced by its expansion."
  (let ((head (car-safe form)))
    (cond
     ((null macros) form)
     ((atom form)
      (let ((macro (assq form macros)))
        (if macro
            (cl--substitute-symbols (macroexpand-all (cadr macro) macroexpand-all-environment)
                                    (remq macro macros))
          form)))
     ((memq head '(quote interactive declare)) form)
     ((eq head 'function)
      (if (consp (cadr form)) `#',(cl--substitute-symbols (cadr form) macros) form))
     ((eq head 'lambda)
      `(lambda ,(cadr form) ,@(cl--substitute-all (cddr form) (cl--unshadowed macros (cadr form)))))
     ((memq head '(let let*)) (cl--substitute-in-let form macros))
     ((eq head 'setq) (cl--substitute-in-setq (cdr form) macros))
     ((eq head 'cond)
      (cons head (mapcar (lambda (clause) (cl--substitute-all clause macros)) (cdr form))))
     ((eq head 'condition-case)
      (let ((inner (cl--unshadowed macros (list (nth 1 form)))))
        `(,head ,(nth 1 form) ,(cl--substitute-symbols (nth 2 form) macros)
                ,@(mapcar (lambda (handler)
                            (cons (car handler) (cl--substitute-all (cdr handler) inner)))
                          (nthcdr 3 form)))))
     ((memq head '(defvar defconst))
      `(,head ,(cadr form) ,@(cl--substitute-all (cddr form) macros)))
     (t (cons (if (consp head) (cl--substitute-symbols head macros) head)
              (cl--substitute-all (cdr form) macros))))))

(defmacro cl-symbol-macrolet (bindings &rest body)
  "Evaluate BODY with symbols standing for forms.
Each of BINDINGS is (SYMBOL FORM).  Setting SYMBOL stores in the place FORM."
  (declare (indent 1))
  (dolist (binding bindings)
    (unless (and (symbolp (car-safe binding)) (eql (proper-list-p binding) 2))
      (error "Malformed `cl-symbol-macrolet' binding: %S" binding)))
  (let ((visible (append bindings (cdr (assq :cl-symbol-macros macroexpand-all-environment)))))
    (cl--substitute-symbols
     (macroexpand-all (macroexp-progn body)
                      (cons (cons :cl-symbol-macros visible) macroexpand-all-environment))
     bindings)))

(provide 'cl-bindings)
;;; cl-bindings.el ends here
