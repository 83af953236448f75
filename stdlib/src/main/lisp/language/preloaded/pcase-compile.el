;;; pcase-compile.el --- turning pcase patterns into tests  -*- lexical-binding: t -*-

;; Each clause becomes one clause of a `cond', so the code grows in step with
;; the patterns and no body is copied.  A pattern compiles to a list of steps:
;; a step is a test form, or (:do . FORM) for a form run only for its effect.
;; Intermediate values live in temporaries that are bound once, around the
;; `cond'.  Pattern variables are bound only around code that can see them.

(require 'preloaded/macroexp)

(defvar pcase--temporaries nil
  "The variables that the matching code under construction assigns.")

(defvar pcase--parts nil
  "Alist from a form that yields part of the subject to its temporary.")

(defvar pcase--calls nil
  "Alist from each call of a user's function to the code that makes it.")

(defvar pcase--bindings nil
  "The variables of the current pattern so far, as (VARIABLE FORM), latest first.")

(defvar pcase--trusting nil
  "Non-nil while compiling a pattern that is taken to match.")

(defconst pcase--pure-functions
  '(arrayp atom booleanp car car-safe cdr cdr-safe characterp consp floatp functionp
           hash-table-p integerp keywordp listp natnump null numberp recordp sequencep
           stringp symbolp vectorp)
  "Functions that are cheap, and safe to call again or not at all.")

;;;; Temporaries and calls

(defun pcase--temporary ()
  "Return a new variable that the matching code may assign."
  (car (push (make-symbol "part") pcase--temporaries)))

(defun pcase--holding (form compile)
  "Return steps that evaluate FORM once, then those that COMPILE makes for its value."
  (if (symbolp form)
      (funcall compile form)
    (let ((holder (or (cdr (assoc form pcase--parts))
                      (cdar (push (cons form (pcase--temporary)) pcase--parts)))))
      (cons `(:do setq ,holder ,form) (funcall compile holder)))))

(defun pcase--in-scope (form)
  "Return FORM inside bindings of the pattern variables that it mentions."
  (let ((visible (macroexp--fgrep pcase--bindings form)))
    (if visible `(let ,visible ,form) form)))

(defun pcase--shared-call (call)
  "Return code for CALL that runs it only once, even if other clauses ask again."
  (let ((code (cdr (assoc call pcase--calls))))
    (cond ((not code)
           (cdar (push (cons call (copy-sequence call)) pcase--calls)))
          ((equal code call)
           ;; The second request: the code already handed out must now keep its result.
           (let ((done (pcase--temporary))
                 (result (pcase--temporary)))
             (setcar code 'if)
             (setcdr code `(,done ,result (setq ,done t ,result ,call)))
             code))
          (t code))))

(defun pcase--like-let-p (function)
  "Return t if a `let' can do the work of FUNCTION, which spares making a closure."
  (and (eq (car function) 'lambda)
       (= (length (cadr function)) 1)
       (not (special-variable-p (caadr function)))))

(defun pcase--call (function subject)
  "Return code that applies FUNCTION, as written in a pattern, to SUBJECT."
  (cond ((memq function pcase--pure-functions) (list function subject))
        ((symbolp function) (pcase--shared-call (list function subject)))
        ((eq (car-safe function) 'not) `(not ,(pcase--call (nth 1 function) subject)))
        (t
         (let* ((call (cond ((pcase--like-let-p function)
                             `(let ((,(caadr function) ,subject)) ,@(cddr function)))
                            ((memq (car function) '(lambda closure))
                             `(funcall #',function ,subject))
                            ((memq '_ (cdr function))
                             (mapcar (lambda (item) (if (eq item '_) subject item)) function))
                            (t `(,@function ,subject))))
                (scoped (pcase--in-scope call)))
           (if (eq scoped call) (pcase--shared-call call) scoped)))))

;;;; Steps

(defun pcase--check (test &optional effects)
  "Return the steps that require TEST to hold.
Where a match is taken for granted, TEST runs only if it may have EFFECTS."
  (cond ((not pcase--trusting) (list test))
        (effects (list (cons :do test)))))

(defun pcase--condition (steps)
  "Return a form that runs STEPS and tells whether all their tests hold."
  (let (tests effects)
    (dolist (step steps)
      (if (eq (car-safe step) :do)
          (push (cdr step) effects)
        (push (macroexp-progn (nreverse (cons step effects))) tests)
        (setq effects nil)))
    (when (or effects (not tests))
      (push (macroexp-progn (nreverse (cons t effects))) tests))
    (if (cdr tests) (cons 'and (nreverse tests)) (car tests))))

;;;; Patterns

(defun pcase--literal (value subject)
  "Return the steps that compare SUBJECT with VALUE."
  (pcase--check (cond ((not value) `(null ,subject))
                      ((or (symbolp value) (fixnump value))
                       `(eq ,subject ,(macroexp-quote value)))
                      (t `(equal ,subject ,(macroexp-quote value))))))

(defun pcase--variable (variable subject)
  "Bind VARIABLE to SUBJECT, or return steps that compare them if it is bound."
  (let ((earlier (assq variable pcase--bindings)))
    (if earlier
        (pcase--check `(eql ,subject ,(nth 1 earlier)))
      (push (list variable subject) pcase--bindings)
      nil)))

(defun pcase--template (template subject)
  "Return the steps that match SUBJECT against the backquoted TEMPLATE."
  (cond
   ((eq (car-safe template) '\,) (pcase--steps (nth 1 template) subject))
   ((eq (car-safe template) '\,@) (error "Unsupported QPAT: %S" template))
   ((consp template)
    (pcase--holding
     subject
     (lambda (cell)
       (append (pcase--check `(consp ,cell))
               (pcase--template (car template) (list (if pcase--trusting 'car-safe 'car) cell))
               (pcase--template (cdr template) (list (if pcase--trusting 'cdr-safe 'cdr) cell))))))
   ((vectorp template)
    (pcase--holding
     subject
     (lambda (vector)
       (let ((index -1))
         (append (pcase--check `(vectorp ,vector))
                 (pcase--check `(= (length ,vector) ,(length template)))
                 (mapcan (lambda (item)
                           (pcase--template item `(aref ,vector ,(setq index (1+ index)))))
                         template))))))
   ((or (symbolp template) (numberp template) (stringp template))
    (pcase--literal template subject))
   (t (error "Unknown QPAT: %S" template))))

(defun pcase--all (patterns subject)
  "Return the steps that match SUBJECT against every one of PATTERNS."
  (pcase--holding subject
                  (lambda (value)
                    (mapcan (lambda (pattern) (pcase--steps pattern value)) patterns))))

(defun pcase--alternative (pattern subject trusting)
  "Return (STEPS . BINDINGS) for matching SUBJECT against PATTERN in an `or'.
BINDINGS are those it adds.  TRUSTING non-nil takes the match for granted."
  (let* ((known (length pcase--bindings))
         (pcase--bindings pcase--bindings)
         (pcase--trusting trusting)
         (steps (pcase--steps pattern subject)))
    (cons steps (butlast pcase--bindings known))))

(defun pcase--any (patterns subject)
  "Return the steps that match the variable SUBJECT against one of PATTERNS.
A variable that the matching alternative does not bind is nil."
  (let (alternatives holders)
    (while patterns
      (let ((pattern (pop patterns)))
        (push (pcase--alternative pattern subject (and pcase--trusting (not patterns)))
              alternatives)))
    (setq alternatives (nreverse alternatives))
    (dolist (binding (apply #'append (mapcar #'cdr alternatives)))
      (unless (assq (car binding) holders)
        (push (list (car binding) (pcase--temporary)) holders)))
    (setq pcase--bindings (append holders pcase--bindings))
    (pcase--check
     (cons 'or
           (mapcar (lambda (alternative)
                     (pcase--condition
                      (append (car alternative)
                              (mapcar (lambda (binding)
                                        `(:do setq ,(nth 1 (assq (car binding) holders))
                                              ,(nth 1 binding)))
                                      (cdr alternative)))))
                   alternatives))
     t)))

(defun pcase--computed (pattern form)
  "Return the steps that evaluate FORM, which may have effects, and match PATTERN."
  (let ((holder (pcase--temporary)))
    (cons `(:do setq ,holder ,form) (pcase--steps pattern holder))))

(defun pcase--application (function pattern subject)
  "Return the steps that match PATTERN against FUNCTION's result for SUBJECT."
  (let ((call (pcase--call function subject)))
    (if (memq function '(car-safe cdr-safe))
        (pcase--steps pattern call)
      (pcase--computed pattern call))))

(defun pcase--expander (head)
  "Return the function that `pcase-defmacro' defined for patterns headed by HEAD."
  (when (symbolp head)
    (or (get head 'pcase-macroexpander)
        (when (eq (car-safe (symbol-function head)) 'autoload)
          (autoload-do-load (symbol-function head) head)
          (get head 'pcase-macroexpander)))))

(defun pcase--compound (pattern subject)
  "Return the steps that match SUBJECT against PATTERN, a list."
  (let ((head (car pattern))
        (operand (nth 1 pattern)))
    (cond ((eq head 'quote) (pcase--literal operand subject))
          ((eq head '\`) (pcase--template operand subject))
          ((eq head 'and) (pcase--all (cdr pattern) subject))
          ((eq head 'or)
           (pcase--holding subject (lambda (value) (pcase--any (cdr pattern) value))))
          ((eq head 'pred)
           (pcase--check (pcase--call operand subject) (not (memq operand pcase--pure-functions))))
          ((eq head 'guard) (pcase--check (pcase--in-scope operand) t))
          ((eq head 'app) (pcase--application operand (nth 2 pattern) subject))
          ((eq head 'let) (pcase--computed operand (pcase--in-scope (nth 2 pattern))))
          ((pcase--expander head)
           (pcase--steps (apply (pcase--expander head) (cdr pattern)) subject))
          (t (error "Unknown %s pattern: %S" head pattern)))))

(defun pcase--steps (pattern subject)
  "Return the steps that match PATTERN against SUBJECT, a form without effects.
Add the variables of PATTERN to `pcase--bindings'."
  (cond ((memq pattern '(_ t pcase--dontcare)) nil)
        ((consp pattern) (pcase--compound pattern subject))
        ((or (keywordp pattern) (integerp pattern) (stringp pattern))
         (pcase--literal pattern subject))
        ((and pattern (symbolp pattern)) (pcase--variable pattern subject))
        (t (error "Unknown pattern `%S'" pattern))))

;;;; Clauses

(defun pcase--match (form clauses trusting)
  "Return code that matches the value of FORM against CLAUSES in turn.
A clause is (PATTERN . GENERATE), where GENERATE makes the code to run
from a list of (VARIABLE FORM).  If TRUSTING, take a match for granted."
  (let ((subject (make-symbol "subject"))
        (pcase--trusting trusting)
        pcase--temporaries pcase--parts pcase--calls branches)
    (while (and clauses (not (eq (caar branches) t)))
      (let* ((clause (pop clauses))
             (pcase--bindings nil)
             (condition (pcase--condition (pcase--steps (car clause) subject))))
        (push (list condition (funcall (cdr clause) (reverse pcase--bindings))) branches)))
    `(let ((,subject ,form) ,@pcase--temporaries)
       ,@(if trusting
             (append (butlast (macroexp-unprogn (caar branches))) (cdar branches))
           `((cond ,@(nreverse branches)))))))

(provide 'preloaded/pcase-compile)
;;; pcase-compile.el ends here
