;;; pcase.el --- pattern matching and destructuring  -*- lexical-binding: t -*-

(require 'preloaded/pcase-compile)

(defun pcase--clause (pattern body)
  "Return a clause for `pcase--match' that runs BODY with PATTERN's variables."
  (cons pattern
        (lambda (bindings)
          (if bindings `(let ,bindings ,@body) (macroexp-progn body)))))

(defun pcase--plain-variable-p (pattern)
  "Return non-nil if PATTERN is a symbol that `let' could bind as it is."
  (and (symbolp pattern) (not (macroexp--const-symbol-p pattern))))

(defun pcase-compile-patterns (form cases)
  "Return code that matches the value of FORM against CASES.
Each case is (PATTERN . GENERATE).  GENERATE gets a list of
\(VARIABLE FORM) and the number of times its code is used, and returns
the code to run on a match."
  (pcase--match form
                (mapcar (lambda (entry)
                          (cons (car entry) (lambda (bindings) (funcall (cdr entry) bindings 1))))
                        cases)
                nil))

(defmacro pcase (form &rest clauses)
  "Evaluate FORM and run the first of CLAUSES whose pattern its value matches.
A clause is (PATTERN BODY...).  Return nil if none matches.  Patterns:

  _                    anything
  SYMBOL               anything, binding SYMBOL; a repeat must be the same value
  \\='VALUE               what is `equal' to VALUE; keywords, integers and
                       strings need no quote
  \\=`TEMPLATE            conses and vectors of that shape, with ,PATTERN inside
  (pred FUNCTION)      what FUNCTION accepts; (pred (not FUNCTION)) negates
  (app FUNCTION PAT)   what FUNCTION turns into a match for PAT
  (guard FORM)         anything, if FORM is non-nil
  (let PAT FORM)       anything, if the value of FORM matches PAT
  (and PAT...)         what all match
  (or PAT...)          what one matches

FUNCTION is a name, a lambda expression, or a call that gets the value
in the place of _ or else as a last argument.  `pcase-defmacro' adds
patterns, such as `rx', `seq', `map', `cl-type' and `cl-struct'."
  (declare (indent 1))
  (pcase--match form
                (mapcar (lambda (clause) (pcase--clause (car clause) (cdr clause))) clauses)
                nil))

(defmacro pcase-exhaustive (form &rest clauses)
  "Like `pcase' on FORM and CLAUSES, but signal an error if none matches."
  (declare (indent 1))
  (let ((other (make-symbol "other")))
    `(pcase ,form ,@clauses (,other (error "No clause matching `%S'" ,other)))))

(defmacro pcase-let* (bindings &rest body)
  "Run BODY after destructuring each (PATTERN FORM) of BINDINGS in turn.
Each value is taken to match: the missing parts of a list are nil."
  (declare (indent 1))
  (let ((code (macroexp-progn body)))
    (dolist (binding (reverse bindings) code)
      (setq code
            (if (or (symbolp binding) (pcase--plain-variable-p (car binding)))
                (macroexp-let* (list binding) code)
              (pcase--match (nth 1 binding) (list (pcase--clause (car binding) (list code))) t))))))

(defmacro pcase-let (bindings &rest body)
  "Like `pcase-let*', but evaluate all forms of BINDINGS first; then run BODY."
  (declare (indent 1))
  (if (not (cdr bindings))
      `(pcase-let* ,bindings ,@body)
    (let (values patterns)
      (dolist (binding bindings)
        (if (or (symbolp binding) (pcase--plain-variable-p (car binding)))
            (push binding values)
          (let ((holder (make-symbol "value")))
            (push (cons holder (cdr binding)) values)
            (push (list (car binding) holder) patterns))))
      `(let ,(nreverse values) (pcase-let* ,(nreverse patterns) ,@body)))))

(defmacro pcase-dolist (spec &rest body)
  "Run BODY for each element of LIST, destructured by PATTERN as in `pcase-let'.

\(fn (PATTERN LIST) BODY...)"
  (declare (indent 1))
  (if (pcase--plain-variable-p (car spec))
      `(dolist ,spec ,@body)
    (let ((element (make-symbol "element")))
      `(dolist (,element ,@(cdr spec))
         (pcase-let* ((,(car spec) ,element)) ,@body)))))

(defmacro pcase-lambda (parameters &rest body)
  "Return a function of PARAMETERS, which may be patterns, that runs BODY."
  (declare (doc-string 2) (indent defun))
  (let* ((parts (macroexp-parse-body body))
         patterns
         (variables (mapcar (lambda (parameter)
                              (if (symbolp parameter)
                                  parameter
                                (push (list parameter (make-symbol "argument")) patterns)
                                (nth 1 (car patterns))))
                            parameters)))
    `(lambda ,variables ,@(car parts) (pcase-let* ,(nreverse patterns) ,@(cdr parts)))))

(defun pcase--assignment (pattern form)
  "Return code that assigns the variables of PATTERN from the value of FORM."
  (if (pcase--plain-variable-p pattern)
      `(setq ,pattern ,form)
    (pcase--match form
                  (list (cons pattern (lambda (bindings) (cons 'setq (apply #'append bindings)))))
                  t)))

(defmacro pcase-setq (pattern value &rest pairs)
  "Assign the variables of PATTERN from VALUE, and so on for more such PAIRS.
The values are taken to match, as in `pcase-let'."
  (when (= (% (length pairs) 2) 1)
    (signal 'wrong-number-of-arguments (list 'pcase-setq (+ 2 (length pairs)))))
  (let ((assignments (list (pcase--assignment pattern value))))
    (while pairs
      (push (pcase--assignment (pop pairs) (pop pairs)) assignments))
    (macroexp-progn (nreverse assignments))))

(defmacro pcase-defmacro (name parameters &rest body)
  "Define the pattern (NAME ARGUMENT...), which stands for the one BODY returns.
PARAMETERS are bound to the unevaluated arguments."
  (declare (doc-string 3) (indent 2))
  (let ((expander (intern (concat (symbol-name name) "--pcase-macroexpander"))))
    `(eval-and-compile
       (defun ,expander ,parameters ,@body)
       (put ',name 'pcase-macroexpander ',expander))))

(defmacro pcase--flip (function first second)
  "Call FUNCTION with SECOND and FIRST, for patterns whose value must come first."
  (list function second first))

(provide 'pcase)
(provide 'preloaded/pcase)
;;; pcase.el ends here
