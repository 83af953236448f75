;;; jelisp-repl-scope.el --- the local variables at a place in a form  -*- lexical-binding: t -*-

;; Macros are expanded on the way to the place, so that whatever binds a
;; variable, the user's own macros too, comes down to a few special forms.

(defun jelisp-repl-scope--holds-p (form marker)
  "Return non-nil if MARKER occurs in FORM."
  (or (eq form marker)
      (and (proper-list-p form)
           (seq-some (lambda (part) (jelisp-repl-scope--holds-p part marker)) form))))

(defun jelisp-repl-scope--among (forms marker)
  "Return the variables bound around MARKER in the one of FORMS that has it."
  (jelisp-repl-scope-variables
   (seq-find (lambda (form) (jelisp-repl-scope--holds-p form marker)) forms)
   marker))

(defun jelisp-repl-scope--in-let (sequential bindings body marker)
  "Return the variables around MARKER in a `let' of BINDINGS and BODY.
With SEQUENTIAL, a binding sees those before it."
  (let* ((earlier (seq-take-while (lambda (binding) (not (jelisp-repl-scope--holds-p binding marker)))
                                  bindings))
         (names (mapcar (lambda (binding) (car (ensure-list binding))) earlier))
         (unfinished (nthcdr (length earlier) bindings)))
    (if unfinished
        (append (and sequential names)
                (jelisp-repl-scope--among (cdr-safe (car unfinished)) marker))
      (append names (jelisp-repl-scope--among body marker)))))

(defun jelisp-repl-scope-variables (form marker)
  "Return the variables that FORM binds around the symbol MARKER."
  (pcase form
    ((pred atom) nil)
    (`(,(and head (or 'let 'let*)) ,(and (pred listp) bindings) . ,body)
     (jelisp-repl-scope--in-let (eq head 'let*) bindings body marker))
    (`(lambda ,(and (pred listp) parameters) . ,body)
     (append (seq-remove (lambda (name) (memq name (list '&optional '&rest marker))) parameters)
             (jelisp-repl-scope--among body marker)))
    (`(condition-case ,variable ,protected . ,handlers)
     (if (jelisp-repl-scope--holds-p protected marker)
         (jelisp-repl-scope-variables protected marker)
       (append (and variable (list variable)) (jelisp-repl-scope--among handlers marker))))
    (_
     ;; A call that is not finished may be no use to its macro yet.
     (let ((expansion (ignore-errors (macroexpand-1 form))))
       (if (and (not (eq expansion form)) (jelisp-repl-scope--holds-p expansion marker))
           (jelisp-repl-scope-variables expansion marker)
         (jelisp-repl-scope--among form marker))))))

(provide 'jelisp-repl-scope)
;;; jelisp-repl-scope.el ends here
