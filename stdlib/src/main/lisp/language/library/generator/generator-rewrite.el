;;; generator-rewrite.el --- making code resumable at its yields  -*- lexical-binding: t -*-

;;; Commentary:

;; A generator suspends by throwing out of its body, and resumes by running the
;; body again.  Each form that contains a yield is rewritten to remember how far
;; it got, and to go straight back there while the generator is suspended.  On
;; the way in, handlers and dynamic bindings are set up again as they were.

;;; Code:

(require 'cl-lib)

(defvar iter--state)                    ; The variable that holds the generator's state.
(defvar iter--registers)                ; The variables that keep progress between runs.

(defun iter--register ()
  "Return a new variable that lasts as long as the generator."
  (car (push (make-symbol "register") iter--registers)))

(defun iter--yields-p (form)
  "Return non-nil if evaluating the expanded FORM may reach a yield."
  (and (consp form)
       (not (memq (car form) '(quote function)))
       (or (eq (car form) 'iter--yield)
           (cl-loop for part in form thereis (iter--yields-p part)))))

(defun iter--rewrite-sequence (forms)
  "Return the resumable version of a `progn' of FORMS."
  (if (null (cdr forms))
      (iter--rewrite (car forms))
    (let ((position (iter--register)))
      `(progn
         (unless (iter--suspended-p ,iter--state)
           (setq ,position 0))
         ,@(cl-loop for form in (butlast forms)
                    for index from 0
                    collect `(when (eq ,position ,index)
                               ,(iter--rewrite form)
                               (setq ,position ,(1+ index))))
         ,(iter--rewrite (car (last forms)))))))

(defun iter--with-values (forms use)
  "Return resumable code that evaluates FORMS and then the code that USE makes.
USE gets the variables holding the values, and its code is already resumable."
  (let ((registers (mapcar (lambda (_) (iter--register)) forms)))
    (iter--rewrite-sequence
     (append (cl-mapcar (lambda (register form) `(setq ,register ,form)) registers forms)
             `((iter--rewritten ,(apply use registers)))))))

(defun iter--rewrite-let (bindings body)
  "Return the resumable version of a `let' of BINDINGS around BODY."
  (iter--with-values
   (mapcar (lambda (binding) (car (cdr-safe binding))) bindings)
   (lambda (&rest values)
     (let* ((pairs (cl-mapcar (lambda (binding value) (list (or (car-safe binding) binding) value))
                              bindings values))
            (dynamic (cl-remove-if-not #'special-variable-p pairs :key #'car))
            (code (iter--rewrite-sequence body))
            (scope (iter--register)))
       (when dynamic
         (setq code `(let ,dynamic (unwind-protect ,code (setq ,@(mapcan #'reverse dynamic))))))
       ;; A closure keeps the lexical variables alive from one run to the next.
       `(progn (unless (iter--suspended-p ,iter--state)
                 (setq ,scope (let ,(cl-set-difference pairs dynamic) (lambda () ,code))))
               (funcall ,scope))))))

(defun iter--rewrite-while (test body)
  "Return the resumable version of a `while' loop on TEST and BODY."
  (let ((inside (iter--register)))
    `(while (or (and ,inside (iter--suspended-p ,iter--state))
                (progn (setq ,inside nil) ,(iter--rewrite test)))
       (setq ,inside t)
       ,(iter--rewrite-sequence body))))

(defun iter--rewrite-condition-case (variable protected handlers)
  "Return the resumable version of a `condition-case' of VARIABLE, PROTECTED and HANDLERS."
  (let* ((outcome (iter--register))
         (caught (make-symbol "caught"))
         (failures (remq (assq :success handlers) handlers))
         (run (lambda (handler)
                `(let ,(and variable `((,variable (cdr ,outcome)))) ,@(cdr handler)))))
    (iter--rewrite-sequence
     `((iter--rewritten
        (setq ,outcome (condition-case ,caught
                           (cons nil ,(iter--rewrite protected))
                         ,@(cl-loop for handler in failures for index from 0
                                    collect `(,(car handler) (cons ,index ,caught))))))
       (cond ,@(cl-loop for handler in failures for index from 0
                        collect `((eq (car ,outcome) ,index) ,(funcall run handler)))
             (t ,(if (assq :success handlers)
                     (funcall run (assq :success handlers))
                   `(cdr ,outcome))))))))

(defun iter--simplify (form)
  "Return FORM in terms of `if', `let' and `progn', or nil if it is no such shorthand."
  (let ((value (make-symbol "value")))
    (pcase form
      (`(,(or 'and 'or) ,only) `(progn ,only))
      (`(and ,first . ,rest) `(if ,first (and ,@rest)))
      (`(or ,first . ,rest) `(let ((,value ,first)) (if ,value ,value (or ,@rest))))
      (`(cond (,test) . ,rest) `(or ,test (cond ,@rest)))
      (`(cond (,test . ,body) . ,rest) `(if ,test (progn ,@body) (cond ,@rest)))
      (`(let* (,first ,second . ,rest) . ,body) `(let (,first) (let* (,second ,@rest) ,@body)))
      (`(let* . ,rest) `(let ,@rest))
      (`(prog1 ,first . ,rest) `(let ((,value ,first)) ,@rest ,value))
      (`(setq ,name ,new ,next . ,rest) `(progn (setq ,name ,new) (setq ,next ,@rest))))))

(defun iter--rewrite (form)
  "Return the resumable version of the expanded FORM."
  (pcase form
    (`(iter--rewritten ,code) code)
    ((guard (not (iter--yields-p form))) form)
    ((app iter--simplify (and simpler (pred consp))) (iter--rewrite simpler))
    (`(progn . ,forms) (iter--rewrite-sequence forms))
    (`(setq ,name ,value) `(setq ,name ,(iter--rewrite value)))
    (`(let ,bindings . ,body) (iter--rewrite-let bindings body))
    (`(while ,test . ,body) (iter--rewrite-while test body))
    (`(if ,test ,then . ,else)
     (iter--with-values (list test)
                        (lambda (value)
                          `(if ,value ,(iter--rewrite then) ,(iter--rewrite-sequence else)))))
    (`(catch ,tag . ,body)
     (iter--with-values (list tag) (lambda (value) `(catch ,value ,(iter--rewrite-sequence body)))))
    (`(condition-case ,variable ,protected . ,handlers)
     (iter--rewrite-condition-case variable protected handlers))
    (`(unwind-protect ,protected . ,cleanup)
     (when (iter--yields-p cleanup)
       (error "`iter-yield' is not supported in the cleanup forms of `unwind-protect'"))
     `(unwind-protect ,(iter--rewrite protected)
        (unless (iter--suspended-p ,iter--state) ,@cleanup)))
    (`(iter--yield ,value)
     (iter--with-values (list value) (lambda (held) `(iter--pause ,iter--state ,held))))
    (`(,(pred special-form-p) . ,_) (error "Special form %S incorrect or not supported" form))
    (`(,function . ,arguments)
     (iter--with-values arguments (lambda (&rest values) (cons function values))))))

(defun iter--generator-form (body)
  "Return code that makes an iterator over the yields of BODY."
  (unless lexical-binding
    (error "Generators need lexical binding"))
  (let* ((iter--state (make-symbol "state"))
         (iter--registers nil)
         (code (iter--rewrite
                (macroexpand-all (macroexp-progn body)
                                 (cons (cons 'iter-yield (lambda (value) `(iter--yield ,value)))
                                       macroexpand-all-environment)))))
    `(let ,iter--registers
       (iter--make (lambda (,iter--state) ,code)))))

(provide 'generator-rewrite)
;;; generator-rewrite.el ends here
