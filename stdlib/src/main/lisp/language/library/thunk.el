;;; thunk.el --- values that are computed when first needed  -*- lexical-binding: t -*-

(require 'cl-lib)

(defun thunk--make (compute)
  "Return a thunk whose value comes from one successful call of COMPUTE."
  (let (result)
    (lambda (&optional query)
      (cond (query (not compute))
            (compute (setq result (funcall compute)
                           compute nil)
                     result)
            (t result)))))

(defmacro thunk-delay (&rest body)
  "Return a thunk that runs BODY when it is first forced."
  (declare (indent 0))
  `(thunk--make (lambda () ,@body)))

(defun thunk-force (thunk)
  "Return the value of THUNK, computing it if this is the first time."
  (funcall thunk))

(defun thunk-evaluated-p (thunk)
  "Return t if the value of THUNK has been computed."
  (funcall thunk t))

(defmacro thunk-let (bindings &rest body)
  "Like `let' with BINDINGS and BODY, but compute each value at its first use.
The variables cannot be assigned."
  (declare (indent 1))
  (let (thunks aliases)
    (dolist (binding bindings)
      (pcase binding
        (`(,(and (pred symbolp) variable) ,form)
         (push `(,(make-symbol (symbol-name variable)) (thunk-delay ,form)) thunks)
         (push `(,variable (thunk-force ,(caar thunks))) aliases))
        (_ (error "Bad binding in thunk-let: %S" binding))))
    `(let ,(nreverse thunks) (cl-symbol-macrolet ,aliases ,@body))))

(defmacro thunk-let* (bindings &rest body)
  "Like `thunk-let' around BODY, but each of BINDINGS sees those before it."
  (declare (indent 1))
  (if bindings
      `(thunk-let (,(car bindings)) (thunk-let* ,(cdr bindings) ,@body))
    (macroexp-progn body)))

(provide 'thunk)
;;; thunk.el ends here
