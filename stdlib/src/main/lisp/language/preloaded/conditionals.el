;;; conditionals.el --- if-let and its relatives  -*- lexical-binding: t -*-

(require 'preloaded/macroexp)

(defun if-let--binding (clause)
  "Return CLAUSE of an `if-let*' in the full form (VARIABLE FORM)."
  (cond ((symbolp clause) (list clause clause))
        ((not (cdr clause)) (list (make-symbol "test") (car clause)))
        ((cddr clause)
         (signal 'error (cons "`let' bindings can have only one value-form" clause)))
        (t clause)))

(defun if-let--chain (clauses generate)
  "Return code that binds CLAUSES in turn, those after a nil value to nil.
GENERATE makes the body from a form that has the last value."
  (let ((previous t)
        bindings)
    (dolist (clause clauses)
      (let* ((binding (if-let--binding clause))
             (form (nth 1 binding)))
        (push (list (car binding) (if (eq previous t) form `(and ,previous ,form))) bindings)
        (setq previous (car binding))))
    `(let* ,(nreverse bindings) ,(funcall generate previous))))

(defun if-let--clauses (spec)
  "Return the clauses in SPEC, which may also be a single (VARIABLE FORM)."
  (if (and (consp spec) (not (listp (car spec))) (not (cddr spec)))
      (list spec)
    spec))

(defmacro if-let* (clauses then &rest else)
  "Bind CLAUSES in turn; evaluate THEN if none is nil, and otherwise ELSE.
A clause is (VARIABLE FORM), (FORM) or a variable.  The first nil value
ends the evaluation of clauses."
  (declare (indent 2))
  (if-let--chain clauses (lambda (passed) `(if ,passed ,then ,@else))))

(defmacro when-let* (clauses &rest body)
  "Bind CLAUSES as `if-let*' does, and run BODY if none is nil."
  (declare (indent 1))
  `(if-let* ,clauses ,(macroexp-progn body)))

(defmacro and-let* (clauses &rest body)
  "Like `when-let*', but without a BODY return the last value of CLAUSES."
  (declare (indent 1))
  (if-let--chain clauses (lambda (passed) (if body `(when ,passed ,@body) passed))))

(defmacro if-let (spec then &rest else)
  "Like `if-let*' with THEN and ELSE, but SPEC may be a single (VARIABLE FORM)."
  (declare (indent 2))
  `(if-let* ,(if-let--clauses spec) ,then ,@else))

(defmacro when-let (spec &rest body)
  "Like `when-let*' with BODY, but SPEC may be a single (VARIABLE FORM)."
  (declare (indent 1))
  `(if-let ,spec ,(macroexp-progn body)))

(defmacro while-let (clauses &rest body)
  "Repeat BODY for as long as CLAUSES, bound as in `if-let*', are all non-nil."
  (declare (indent 1))
  `(while (when-let* ,clauses ,@body t)))

(provide 'preloaded/conditionals)
;;; conditionals.el ends here
