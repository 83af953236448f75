;;; cl-control.el --- Common Lisp conditionals and simple iteration  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

;;;; Selection by key

(defun cl--case-keys (clause)
  "Return the list of keys that CLAUSE of a `cl-case' selects."
  (if (listp (car clause)) (car clause) (list (car clause))))

(defun cl--case-form (expression clauses fallback)
  "Return a `cond' that chooses among CLAUSES by the value of EXPRESSION.
FALLBACK, if any, turns the variable holding the value into code for no match."
  (let ((value (make-symbol "value"))
        seen)
    `(let ((,value ,expression))
       (cond
        ,@(mapcar (lambda (clause)
                    (let ((keys (cl--case-keys clause)))
                      (when (and (atom (car clause)) keys (memql (car keys) seen))
                        (error "Duplicate key in case: %s" (car keys)))
                      (setq seen (append keys seen))
                      (cons (cond ((memq (car clause) '(t otherwise)) t)
                                  ((/= (length keys) 1) `(memql ,value ',keys))
                                  ((symbolp (car keys)) `(eq ,value ',(car keys)))
                                  (t `(eql ,value ',(car keys))))
                            (or (cdr clause) '(nil)))))
                  clauses)
        ,@(and fallback `((t ,(funcall fallback value))))))))

(defmacro cl-case (expression &rest clauses)
  "Run the first of CLAUSES that has a key `eql' to the value of EXPRESSION.
A clause is (KEYS BODY...), where KEYS is an atom or a list and is not
evaluated.  The keys t and `otherwise' match anything."
  (declare (indent 1))
  (cl--case-form expression clauses nil))

(defmacro cl-ecase (expression &rest clauses)
  "Like `cl-case' on EXPRESSION and CLAUSES, but no match is an error."
  (declare (indent 1))
  (let ((keys (mapcan (lambda (clause) (reverse (cl--case-keys clause))) clauses)))
    (cl--case-form expression clauses
                   (lambda (value) `(error "cl-ecase failed: %s, %s" ,value ',keys)))))

;;;; Iteration

(defun cl--do-form (binder assigner specs end body)
  "Return the loop of `cl-do' for SPECS, END and BODY.
BINDER binds the variables and ASSIGNER steps them."
  (let ((steps (mapcan (lambda (spec) (and (cdr (cdr-safe spec)) (list (car spec) (nth 2 spec))))
                       specs)))
    `(cl-block nil
       (,binder ,(mapcar (lambda (spec) (if (consp spec) (list (car spec) (cadr spec)) spec)) specs)
                (while (not ,(car end))
                  ,@body
                  ,@(and steps `((,assigner ,@steps))))
                ,@(cdr end)))))

(defmacro cl-do (specs end &rest body)
  "Repeat BODY with variables that are bound and stepped in parallel.
SPECS has elements (VARIABLE INIT STEP).  END is (TEST RESULT...)."
  (declare (indent 2))
  (cl--do-form 'let 'cl-psetq specs end body))

(defmacro cl-do* (specs end &rest body)
  "Like `cl-do' on SPECS, END and BODY, but bind and step in sequence."
  (declare (indent 2))
  (cl--do-form 'let* 'setq specs end body))

(defmacro cl-dolist (spec &rest body)
  "Like `dolist' on SPEC and BODY, inside a block called nil."
  (declare (indent 1))
  `(cl-block nil (dolist ,spec ,@body)))

(defmacro cl-dotimes (spec &rest body)
  "Like `dotimes' on SPEC and BODY, inside a block called nil."
  (declare (indent 1))
  `(cl-block nil (dotimes ,spec ,@body)))

(defmacro cl-do-symbols (spec &rest body)
  "Evaluate BODY for each interned symbol.  SPEC is (VARIABLE [OBARRAY [RESULT]])."
  (declare (indent 1))
  `(cl-block nil
     (mapatoms (lambda (,(car spec)) ,@body) ,(nth 1 spec))
     (let (,(car spec)) ,(nth 2 spec))))

(defmacro cl-do-all-symbols (spec &rest body)
  "Evaluate BODY for each symbol of the main obarray.  SPEC is (VARIABLE [RESULT])."
  (declare (indent 1))
  `(cl-do-symbols (,(car spec) nil ,(nth 1 spec)) ,@body))

;;;; Labels and jumps

(defmacro cl-tagbody (&rest items)
  "Evaluate the lists among ITEMS in order, and return nil.
The atoms are labels, to which (go LABEL) jumps."
  (let ((next (make-symbol "next"))
        (tag (make-symbol "tagbody"))
        (outer (cdr (assq 'go macroexpand-all-environment)))
        (segments (list (list 0)))
        labels)
    (dolist (item items)
      (if (consp item)
          (push item (car segments))
        (push (cons item (length segments)) labels)
        (push (list (length segments)) segments)))
    (macroexpand-all
     `(let ((,next 0))
        (while (setq ,next
                     (catch ',tag
                       ,@(mapcar (lambda (segment)
                                   (setq segment (reverse segment))
                                   `(when (<= ,next ,(car segment)) ,@(cdr segment)))
                                 (reverse segments))
                       nil))))
     (cons (cons 'go (lambda (label)
                       (cond ((assoc label labels) `(throw ',tag ,(cdr (assoc label labels))))
                             (outer (funcall outer label))
                             (t (error "Unknown cl-tagbody go label `%S'" label)))))
           macroexpand-all-environment))))

(defmacro cl-prog (bindings &rest items)
  "Run ITEMS as a `cl-tagbody' under the `let' BINDINGS, in a block called nil."
  (declare (indent 1))
  `(cl-block nil (let ,bindings (cl-tagbody ,@items))))

(defmacro cl-prog* (bindings &rest items)
  "Run ITEMS as a `cl-tagbody' under the `let*' BINDINGS, in a block called nil."
  (declare (indent 1))
  `(cl-block nil (let* ,bindings (cl-tagbody ,@items))))

;;;; Binding several values

(defun cl--call-with-dynamic-bindings (symbols values function)
  "Call FUNCTION with SYMBOLS bound dynamically to VALUES."
  (eval `(let ,(mapcar (lambda (symbol) `(,symbol ',(pop values))) symbols)
           (funcall ',function))
        nil))

(defmacro cl-progv (symbols values &rest body)
  "Evaluate BODY with the computed list SYMBOLS bound dynamically to the list VALUES."
  (declare (indent 2))
  `(cl--call-with-dynamic-bindings ,symbols ,values (lambda () ,@body)))

(defun cl--value-bindings (variables list)
  "Return bindings of VARIABLES to the successive elements of the variable LIST."
  (let ((index -1))
    (mapcar (lambda (variable) `(,variable (nth ,(cl-incf index) ,list))) variables)))

(defmacro cl-multiple-value-bind (variables form &rest body)
  "Evaluate BODY with VARIABLES bound to the multiple values of FORM."
  (declare (indent 2))
  (let ((values (make-symbol "values")))
    `(let* ((,values ,form) ,@(cl--value-bindings variables values)) ,@body)))

(defmacro cl-multiple-value-setq (variables form)
  "Set VARIABLES to the multiple values of FORM and return the first."
  (declare (indent 1))
  (let ((values (make-symbol "values")))
    `(let ((,values ,form))
       (setq ,@(apply #'append (cl--value-bindings variables values)))
       (car ,values))))

;;;; Times of evaluation

(defmacro cl-eval-when (situations &rest body)
  "Evaluate BODY if SITUATIONS has `eval' or `:execute'.
The other situations concern compiled files."
  (declare (indent 1))
  (and (or (memq 'eval situations) (memq :execute situations))
       (macroexp-progn body)))

(defmacro cl-load-time-value (form &optional _read-only)
  "Evaluate FORM once, when this call is expanded, and stand for its value."
  `',(eval form t))

(provide 'cl-control)
;;; cl-control.el ends here
