;;; macroexp.el --- building blocks for macro writers  -*- lexical-binding: t -*-

;;;; Classifying forms

(defun macroexp--const-symbol-p (symbol &optional _any-value)
  "Return non-nil if SYMBOL always evaluates to itself."
  (or (keywordp symbol) (memq symbol '(nil t))))

(defun macroexp-const-p (form)
  "Return non-nil if FORM has the same value wherever it is evaluated."
  (cond ((symbolp form) (macroexp--const-symbol-p form))
        ((atom form) t)
        ((eq (car form) 'function) (symbolp (car-safe (cdr form))))
        (t (eq (car form) 'quote))))

(defun macroexp-copyable-p (form)
  "Return non-nil if FORM is a variable or a constant, and so free to repeat."
  (or (symbolp form) (macroexp-const-p form)))

(defun macroexp-small-p (form)
  "Return non-nil if FORM is a variable, a constant or a few calls on those."
  (let ((allowance 10)
        (pending (list form)))
    (while (and pending (> allowance 0))
      (let ((next (pop pending)))
        (cond ((macroexp-copyable-p next) (setq allowance (1- allowance)))
              ((and (functionp (car next)) (proper-list-p next))
               (setq allowance (1- allowance)
                     pending (append (cdr next) pending)))
              (t (setq allowance 0)))))
    (> allowance 0)))

(defun macroexp--mentions-p (symbol tree)
  "Return non-nil if SYMBOL occurs anywhere in TREE, which may be circular."
  (let ((visited (make-hash-table :test 'eq))
        (pending (list tree))
        found)
    (while (and pending (not found))
      (let ((node (pop pending)))
        (cond ((eq node symbol) (setq found t))
              ((gethash node visited))
              ((consp node)
               (puthash node t visited)
               (setq pending (cons (car node) (cons (cdr node) pending))))
              ((vectorp node)
               (puthash node t visited)
               (setq pending (append node pending))))))
    found))

(defun macroexp--fgrep (bindings form)
  "Return those of BINDINGS, an alist keyed by symbols, that FORM mentions."
  (let (mentioned)
    (dolist (binding bindings)
      (when (macroexp--mentions-p (car binding) form)
        (push binding mentioned)))
    (nreverse mentioned)))

;;;; Taking forms apart and putting them together

(defun macroexp-quote (value)
  "Return a form that evaluates to VALUE, quoting it only if need be."
  (if (or (consp value) (and (symbolp value) (not (macroexp--const-symbol-p value))))
      (list 'quote value)
    value))

(defun macroexp-progn (forms)
  "Return one form that evaluates FORMS in order."
  (if (cdr forms) (cons 'progn forms) (car forms)))

(defun macroexp-unprogn (form)
  "Return a non-empty list of forms that together do what FORM does."
  (cond ((not (eq (car-safe form) 'progn)) (list form))
        ((cdr form))
        (t (list nil))))

(defun macroexp-let* (bindings form)
  "Return a form that evaluates FORM under the sequential BINDINGS."
  (cond ((not bindings) form)
        ((eq (car-safe form) 'let*)
         (cons 'let* (cons (append bindings (nth 1 form)) (nthcdr 2 form))))
        (t (list 'let* bindings form))))

(defun macroexp-if (test then else)
  "Return a form that evaluates THEN if TEST holds, and ELSE otherwise."
  (let ((clause (cons test (macroexp-unprogn then)))
        (head (car-safe else)))
    (cond ((eq head 'cond) `(cond ,clause ,@(cdr else)))
          ((and (eq head 'if) (equal test (nth 1 else)))
           `(if ,test ,then ,@(nthcdr 3 else)))
          ((eq head 'if)
           (let ((otherwise (nthcdr 3 else)))
             `(cond ,clause
                    (,(nth 1 else) ,@(macroexp-unprogn (nth 2 else)))
                    ,@(and otherwise (list (cons t otherwise))))))
          (else `(if ,test ,then ,@(macroexp-unprogn else)))
          (t `(if ,test ,then)))))

(defun macroexp-parse-body (body)
  "Split BODY, the forms of a function, into (DECLARATIONS . FORMS).
The declarations are its leading docstring, `declare' and `interactive' forms."
  (let ((forms body))
    (while (and (cdr forms)
                (or (stringp (car forms))
                    (memq (car-safe (car forms))
                          '(declare interactive :documentation cl-declare))))
      (setq forms (cdr forms)))
    (cons (take (- (length body) (length forms)) body) forms)))

;;;; Evaluating an argument once

(defun macroexp--once (repeatable-p name form generate)
  "Return what GENERATE makes of a stand-in for FORM, which runs only once.
FORM stands for itself if it satisfies REPEATABLE-P; otherwise its
value is held in a new variable called NAME."
  (if (funcall repeatable-p form)
      (funcall generate form)
    (let ((variable (make-symbol name)))
      (macroexp-let* (list (list variable form)) (funcall generate variable)))))

(defun macroexp--once-each (repeatable-p forms generate)
  "Like `macroexp--once' for all of FORMS; GENERATE gets a list of stand-ins.
REPEATABLE-P tells which forms may stand for themselves."
  (let (bindings stand-ins)
    (dolist (form forms)
      (if (funcall repeatable-p form)
          (push form stand-ins)
        (push (make-symbol "v") stand-ins)
        (push (list (car stand-ins) form) bindings)))
    (macroexp-let* (nreverse bindings) (funcall generate (nreverse stand-ins)))))

(defmacro macroexp-let2 (test symbol form &rest body)
  "Run BODY, which builds code, with SYMBOL bound to a stand-in for FORM's code.
The code returned evaluates FORM's code once, however often BODY uses
SYMBOL.  TEST names the predicate for code that may simply be repeated;
nil means `macroexp-const-p'."
  (declare (indent 3))
  `(macroexp--once #',(or test 'macroexp-const-p) ,(symbol-name symbol) ,form
                   (lambda (,symbol) ,@body)))

(defmacro macroexp-let2* (test bindings &rest body)
  "Run BODY under one `macroexp-let2' with TEST for each of BINDINGS.
A binding is (SYMBOL FORM), or SYMBOL as short for (SYMBOL SYMBOL)."
  (declare (indent 2))
  (let ((code (macroexp-progn body)))
    (dolist (binding (reverse bindings) code)
      (setq code (if (consp binding)
                     `(macroexp-let2 ,test ,(car binding) ,(nth 1 binding) ,code)
                   `(macroexp-let2 ,test ,binding ,binding ,code))))))

;;;; The surroundings of an expansion

(defun macroexp-compiling-p ()
  "Return non-nil if the code being expanded is headed for a byte compiler."
  (and (assq 'declare-function macroexpand-all-environment) t))

(defun macroexp-file-name ()
  "Return the name of the file whose code is being expanded, or nil."
  (and (boundp 'load-file-name) load-file-name))

(defun macroexp-warn-and-return (text form &optional _category compile-only _argument)
  "Return FORM, after showing TEXT as a warning unless COMPILE-ONLY is non-nil."
  (when (and text (not compile-only))
    (message "%sWarning: %s"
             (if (stringp (macroexp-file-name))
                 (concat (file-relative-name (macroexp-file-name)) ": ")
               "")
             text))
  form)

(defun macroexp-macroexpand (form environment)
  "Expand FORM in ENVIRONMENT until it is no macro call."
  (macroexpand form environment))

(provide 'macroexp)
(provide 'preloaded/macroexp)
;;; macroexp.el ends here
