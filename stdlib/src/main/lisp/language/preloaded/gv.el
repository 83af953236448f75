;;; gv.el --- generalized variables: setf and the means to define places  -*- lexical-binding: t -*-

;; A kind of place is described by the `gv-expander' property of its head: a
;; function of a code generator and the place's arguments.  The generator takes
;; a form that reads the place and a function from a value form to a form that
;; writes it.  The standard places are in places.el.

(require 'preloaded/macroexp)

(define-error 'gv-invalid-place "Invalid place expression")

;;;; Expanding a place

(defun gv-setter (name)
  "Return the symbol whose function stores into calls of NAME, as in (setf NAME)."
  (intern (concat "(setf " (symbol-name name) ")")))

(defun gv--expander (head)
  "Return the function that expands places which start with HEAD, or nil."
  (or (get head 'gv-expander)
      (when (eq (car-safe (symbol-function head)) 'autoload)
        (autoload-do-load (symbol-function head) head)
        (get head 'gv-expander))))

(defun gv--rewrite (place)
  "Return a form that means the same as the call PLACE, or PLACE if none is known."
  (let* ((head (car place))
         (expansion (macroexpand-1 place macroexpand-all-environment))
         (inliner (get head 'compiler-macro))
         (definition (symbol-function head)))
    (cond ((not (eq expansion place)) expansion)
          (inliner (apply inliner place (cdr place)))
          ((and definition (symbolp definition)) (cons definition (cdr place)))
          (t place))))

(defun gv--defsetter (name store generate arguments)
  "Run GENERATE on the place (NAME . ARGUMENTS), each argument evaluated once.
STORE takes the value form and the argument forms, and returns the writing form."
  (macroexp--once-each #'macroexp-const-p arguments
                       (lambda (operands)
                         (funcall generate
                                  (cons name operands)
                                  (lambda (value) (apply store value operands))))))

(defun gv-get (place generate)
  "Return the code that GENERATE builds for working on PLACE.
GENERATE is called with a form that reads PLACE and a function that
turns a value form into a form that writes PLACE."
  (cond
   ((symbolp place)
    (let ((meaning (macroexpand-1 place macroexpand-all-environment)))
      (if (eq meaning place)
          (funcall generate place (lambda (value) (list 'setq place value)))
        (gv-get meaning generate))))
   ((not (and (consp place) (symbolp (car place))))
    (signal 'gv-invalid-place (list place)))
   ((gv--expander (car place))
    (apply (gv--expander (car place)) generate (cdr place)))
   (t
    (let ((rewritten (gv--rewrite place))
          (head (car place)))
      (if (eq rewritten place)
          (gv--defsetter head (lambda (&rest operands) (cons (gv-setter head) operands))
                         generate (cdr place))
        (gv-get rewritten generate))))))

(defmacro gv-letplace (variables place &rest body)
  "Build code that works on PLACE, with VARIABLES, (GETTER SETTER), bound in BODY.
GETTER is a form that reads the place.  SETTER is a function from a value
form to a form that writes it.  The place's subforms run only once."
  (declare (indent 2))
  `(gv-get ,place (lambda ,variables ,@body)))

;;;; Defining places

(defmacro gv-define-expander (name handler)
  "Make calls of NAME places, which HANDLER expands.
HANDLER gets a generator as for `gv-get', then the arguments of the call."
  (declare (indent 1))
  `(eval-and-compile (put ',name 'gv-expander ,handler)))

(defmacro gv-define-setter (name parameters &rest body)
  "Make calls of NAME places, written by the form that BODY returns.
PARAMETERS receive the value form and then the argument forms of the call."
  (declare (indent 2))
  `(gv-define-expander ,name (gv--setter-expander ',name (lambda ,parameters ,@body))))

(defun gv--setter-expander (name store)
  "Return an expander for calls of NAME, given STORE as for `gv--defsetter'."
  (lambda (generate &rest arguments)
    (gv--defsetter name store generate arguments)))

(defmacro gv-define-simple-setter (name setter &optional fix-return)
  "Make calls of NAME places, written by SETTER with the value as last argument.
Give FIX-RETURN if SETTER does not return that value."
  `(gv-define-expander ,name (gv--simple-expander ',name ',setter ,(and fix-return t))))

(defun gv--simple-expander (name setter fix-return)
  "Return the expander for `gv-define-simple-setter' of NAME, SETTER, FIX-RETURN."
  (gv--setter-expander name
                       (lambda (value &rest operands)
                         (if fix-return
                             (macroexp-let2 nil new value
                               `(progn (,setter ,@operands ,new) ,new))
                           `(,setter ,@operands ,value)))))

(defun gv--declared-handler (parameters handler)
  "Return a form for the function that HANDLER stands for in a `declare' form.
A lambda expression also receives the defined function's PARAMETERS."
  (if (eq (car-safe handler) 'lambda)
      `(lambda (,@(nth 1 handler) ,@parameters) ,@(nthcdr 2 handler))
    `#',handler))

(defun gv--expander-declaration (name parameters handler)
  "Return the code for (declare (gv-expander HANDLER)) in NAME with PARAMETERS."
  `(gv-define-expander ,name ,(gv--declared-handler parameters handler)))

(defun gv--setter-declaration (name parameters handler &optional fix-return)
  "Return the code for (declare (gv-setter HANDLER FIX-RETURN)) in NAME.
PARAMETERS are those of NAME."
  (if (symbolp handler)
      `(gv-define-simple-setter ,name ,handler ,fix-return)
    `(gv-define-expander ,name
       (gv--setter-expander ',name ,(gv--declared-handler parameters handler)))))

(push (list 'gv-expander #'gv--expander-declaration) defun-declarations-alist)
(push (list 'gv-setter #'gv--setter-declaration) defun-declarations-alist)
(push (list 'gv-expander #'gv--expander-declaration) macro-declarations-alist)

;;;; Changing places

(defun gv--assignment (place value)
  "Return code that stores the value of the form VALUE in PLACE."
  (gv-letplace (_read write) place (funcall write value)))

(defmacro setf (&rest pairs)
  "Store each VALUE in its PLACE, in order, and return the last VALUE.
A place is a variable or a call such as (car X) or (gethash KEY TABLE).

\(fn PLACE VALUE PLACE VALUE ...)"
  (when (= (% (length pairs) 2) 1)
    (signal 'wrong-number-of-arguments (list 'setf (length pairs))))
  (let (assignments)
    (while pairs
      (push (gv--assignment (pop pairs) (pop pairs)) assignments))
    (macroexp-progn (nreverse assignments))))

(defmacro with-memoization (place &rest body)
  "Return the value of PLACE; if that is nil, first store BODY's value there."
  (declare (indent 1))
  (gv-letplace (read write) place
    `(or ,read
         ,(macroexp-let2 nil computed (macroexp-progn body)
            `(progn ,(funcall write computed) ,computed)))))

;;;; References

(defun gv--reference (read write)
  "Return code for a reference to the place that READ and WRITE work on."
  (let ((value (make-symbol "value")))
    `(cons (lambda () ,read) (lambda (,value) ,(funcall write value)))))

(defmacro gv-ref (place)
  "Return a reference to PLACE, which `gv-deref' reads and writes."
  (gv-get place #'gv--reference))

(defun gv-deref (reference)
  "Return the value in the place that REFERENCE, from `gv-ref', points to."
  (funcall (car reference)))

(gv-define-setter gv-deref (value reference)
  `(funcall (cdr ,reference) ,value))

(defmacro gv-synthetic-place (getter _setter)
  "Evaluate GETTER.  As a place, write with the form that SETTER makes of a value.

\(fn GETTER SETTER)"
  getter)

(gv-define-expander gv-synthetic-place #'funcall)

(defmacro gv-delay-error (place)
  "Evaluate PLACE.  If it is no place, writing it fails when run, not when expanded."
  place)

(gv-define-expander gv-delay-error
  (lambda (generate place)
    (condition-case failure
        (gv-get place generate)
      (gv-invalid-place
       (funcall generate place
                (lambda (_value) `(signal 'gv-invalid-place ',(cdr failure))))))))

(provide 'gv)
(provide 'preloaded/gv)
;;; gv.el ends here
