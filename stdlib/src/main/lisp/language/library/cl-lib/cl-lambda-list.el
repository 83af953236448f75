;;; cl-lambda-list.el --- Common Lisp argument lists  -*- lexical-binding: t -*-

;;; Commentary:

;; A lambda list becomes a native argument list, as far as that goes, and a
;; `let*' that takes the remaining arguments apart.

;;; Code:

(require 'cl-lib)

(defconst cl--lambda-list-keywords
  '(&optional &rest &body &key &allow-other-keys &aux &whole &environment))

(defvar cl--parameter-bindings)         ; The `let*' bindings so far, last first.
(defvar cl--parameter-owner)            ; What an argument count error names.

(defun cl--lambda-list-sections (lambda-list)
  "Return LAMBDA-LIST as an alist from each keyword to the parameters after it.
Required parameters are under nil; `&body' and a dotted tail are under `&rest'."
  (let* ((section (list nil))
         (sections (list section)))
    (while (consp lambda-list)
      (let ((item (pop lambda-list)))
        (cond ((memq item '(&whole &environment))
               (push (list item (pop lambda-list)) sections))
              ((memq item cl--lambda-list-keywords)
               (push (setq section (list (if (eq item '&body) '&rest item))) sections))
              (t (nconc section (list item))))))
    (when lambda-list
      (push (list '&rest lambda-list) sections))
    (let ((rest (assq '&rest sections)))
      (when (and rest (/= (length rest) 2))
        (error "Malformed argument list: &rest needs exactly one variable")))
    sections))

(defun cl--bind-temporary (form)
  "Bind a new variable to FORM and return it."
  (let ((variable (make-symbol "value")))
    (push (list variable form) cl--parameter-bindings)
    variable))

(defun cl--bind-parameter (pattern form)
  "Bind PATTERN, a variable or a nested lambda list, to the value of FORM."
  (cond ((and pattern (symbolp pattern)) (push (list pattern form) cl--parameter-bindings))
        ((listp pattern)
         (cl--bind-sections (cl--lambda-list-sections pattern) (cl--bind-temporary form) 0))
        (t (error "Invalid argument name: %S" pattern))))

(defun cl--bind-count-check (sections list consumed)
  "Check that the variable LIST has as many elements as SECTIONS take.
CONSUMED arguments came before LIST."
  (let* ((least (length (cdr (assq nil sections))))
         (most (unless (or (assq '&rest sections) (assq '&key sections))
                 (+ least (length (cdr (assq '&optional sections))))))
         (faults (if (eql least most)
                     `((/= (length ,list) ,least))
                   (append (and (> least 0) `((null (nthcdr ,(1- least) ,list))))
                           (and most `((nthcdr ,most ,list)))))))
    (when faults
      (cl--bind-temporary
       `(if (or ,@faults)
            (signal 'wrong-number-of-arguments
                    (list ',cl--parameter-owner (+ ,consumed (length ,list)))))))))

(defun cl--bind-defaulted (pattern options present value)
  "Bind PATTERN to the form VALUE if the form PRESENT is true.
OPTIONS is the (DEFAULT SUPPLIED-VARIABLE) tail of the parameter."
  (let ((supplied (and (cdr options) (cl--bind-temporary `(and ,present t)))))
    (cl--bind-parameter pattern (if (car options) `(if ,present ,value ,(car options)) value))
    (when supplied
      (cl--bind-parameter (cadr options) supplied))))

(defun cl--parameter-keyword (variable)
  "Return the keyword that passes VARIABLE, ignoring a leading underscore."
  (let ((name (symbol-name variable)))
    (intern (concat ":" (if (string-prefix-p "_" name) (substring name 1) name)))))

(defun cl--bind-keys (parameters list lenient)
  "Bind the keyword PARAMETERS from the variable LIST.
Unless LENIENT, other keywords are an error."
  (let (keywords)
    (dolist (parameter parameters)
      (let* ((target (if (consp parameter) (car parameter) parameter))
             (options (cdr-safe parameter))
             (keyword (if (consp target) (car target) (cl--parameter-keyword target)))
             (pattern (if (consp target) (cadr target) target))
             (lookup `(plist-member ,list ',keyword)))
        (push keyword keywords)
        (when (or (car options) (cdr options))
          (setq lookup (cl--bind-temporary lookup)))
        (cl--bind-defaulted pattern options lookup `(car (cdr ,lookup)))))
    (unless lenient
      (cl--bind-temporary `(if ,list (cl--check-keywords ,list ',(nreverse keywords)))))))

(defun cl--bind-sections (sections list consumed)
  "Bind the parameters in SECTIONS from the variable LIST, which gets used up.
CONSUMED arguments came before LIST."
  (when (assq '&whole sections)
    (cl--bind-parameter (cadr (assq '&whole sections)) list))
  (when (assq '&environment sections)
    (cl--bind-parameter (cadr (assq '&environment sections)) 'macroexpand-all-environment))
  (when list
    (cl--bind-count-check sections list consumed))
  (let ((next `(prog1 (car ,list) (setq ,list (cdr ,list)))))
    (dolist (parameter (cdr (assq nil sections)))
      (cl--bind-parameter parameter next))
    (dolist (parameter (cdr (assq '&optional sections)))
      (cl--bind-defaulted (if (consp parameter) (car parameter) parameter)
                          (cdr-safe parameter) list next)))
  (when (assq '&rest sections)
    (cl--bind-parameter (cadr (assq '&rest sections)) list))
  (when (assq '&key sections)
    (cl--bind-keys (cdr (assq '&key sections)) list (assq '&allow-other-keys sections)))
  (dolist (parameter (cdr (assq '&aux sections)))
    (if (consp parameter)
        (cl--bind-parameter (car parameter) (cadr parameter))
      (cl--bind-parameter parameter nil))))

(defun cl--take-plain-parameters (section)
  "Remove the leading bare variables from SECTION and return them."
  (let (plain)
    (while (and (cadr section) (symbolp (cadr section)))
      (push (cadr section) plain)
      (setcdr section (cddr section)))
    (nreverse plain)))

(defun cl--native-parameters (lambda-list)
  "Return a native argument list for LAMBDA-LIST, and bind what it leaves over."
  (let* ((sections (cl--lambda-list-sections lambda-list))
         (whole (assq '&whole sections))
         (required (and (not whole) (cl--take-plain-parameters (assq nil sections))))
         (blocked (or whole (cdr (assq nil sections))))
         (optional (and (not blocked) (cl--take-plain-parameters (assq '&optional sections))))
         (rest (and (or blocked (cdr (assq '&optional sections))
                        (assq '&rest sections) (assq '&key sections))
                    (make-symbol "arguments"))))
    (cl--bind-sections sections rest (+ (length required) (length optional)))
    (append required (and optional (cons '&optional optional)) (and rest (list '&rest rest)))))

(defun cl--native-lambda-list-p (lambda-list)
  "Return t if `lambda' understands LAMBDA-LIST as it is."
  (while (and (consp lambda-list) (symbolp (car lambda-list))
              (not (memq (car lambda-list) (cddr cl--lambda-list-keywords))))
    (pop lambda-list))
  (null lambda-list))

(defun cl--usage (pattern)
  "Return PATTERN, a variable or a lambda list, with its variables in capitals."
  (if (and pattern (symbolp pattern))
      (make-symbol (upcase (substring (symbol-name (cl--parameter-keyword pattern)) 1)))
    (let (section usage)
      (while (and (consp pattern) (not (eq (car pattern) '&aux)))
        (let ((parameter (pop pattern)))
          (push (cond ((memq parameter cl--lambda-list-keywords) (setq section parameter))
                      ((or (atom parameter) (not (memq section '(&optional &key))))
                       (cl--usage parameter))
                      ((and (eq section '&key) (consp (car parameter)))
                       (cons (list (caar parameter) (cl--usage (cadar parameter))) (cdr parameter)))
                      (t (cons (cl--usage (car parameter)) (cdr parameter))))
                usage)))
      (nconc (nreverse usage) (and pattern (symbolp pattern) (list '&rest (cl--usage pattern)))))))

(defun cl--docstring-with-usage (docstring lambda-list)
  "Return DOCSTRING ending in a line that shows LAMBDA-LIST."
  (if (string-search "\n\n(fn" docstring)
      docstring
    (let ((print-gensym nil) (print-length nil) (print-level nil) (print-escape-newlines t))
      (format "%s\n\n%S" docstring (cons 'fn (cl--usage lambda-list))))))

(defun cl--expand-lambda (name lambda-list body &optional blockless)
  "Return (ARGLIST . FORMS), a native function for LAMBDA-LIST and BODY.
Errors mention NAME, which also names a block around BODY unless BLOCKLESS."
  (let* ((cl--parameter-owner name)
         (cl--parameter-bindings nil)
         (native (cl--native-lambda-list-p lambda-list))
         (arglist (if native lambda-list (cl--native-parameters lambda-list)))
         (parsed (macroexp-parse-body body))
         (header (car parsed))
         (forms (if blockless (cdr parsed) `((cl-block ,name ,@(cdr parsed))))))
    (when (and (not native) (or (stringp (car header)) (not blockless)))
      (let ((docstring (if (stringp (car header)) (pop header) "")))
        (push (cl--docstring-with-usage docstring lambda-list) header)))
    `(,arglist ,@header
               ,@(if cl--parameter-bindings
                     `((let* ,(nreverse cl--parameter-bindings) ,@(or forms '(nil))))
                   forms))))

(defmacro cl-defun (name arglist &rest body)
  "Define NAME as a function with the Common Lisp lambda list ARGLIST.
ARGLIST may give defaults and use &key, &aux and nested lists.
BODY runs in a block called NAME."
  (declare (indent 2) (doc-string 3))
  `(defun ,name ,@(cl--expand-lambda name arglist body)))

(defmacro cl-defsubst (name arglist &rest body)
  "Define NAME as an inline function; ARGLIST and BODY are as in `cl-defun'."
  (declare (indent 2) (doc-string 3))
  `(progn (defsubst ,name ,@(cl--expand-lambda name arglist body)) ',name))

(defmacro cl-iter-defun (name arglist &rest body)
  "Define NAME as a generator; ARGLIST and BODY are as in `cl-defun'."
  (declare (indent 2) (doc-string 3))
  (require 'generator)
  `(iter-defun ,name ,@(cl--expand-lambda name arglist body)))

(defmacro cl-defmacro (name arglist &rest body)
  "Define NAME as a macro; ARGLIST and BODY are as in `cl-defun'.
ARGLIST may also use &body and &environment."
  (declare (indent 2) (doc-string 3))
  `(defmacro ,name ,@(cl--expand-lambda name arglist body)))

(defmacro cl-function (function)
  "Like `function', but a lambda FUNCTION may have a Common Lisp lambda list."
  (if (eq (car-safe function) 'lambda)
      `#'(lambda ,@(cl--expand-lambda nil (cadr function) (cddr function) t))
    `#',function))

(defmacro cl-destructuring-bind (arglist expression &rest body)
  "Evaluate BODY with the lambda list ARGLIST bound to the value of EXPRESSION."
  (declare (indent 2))
  (let ((cl--parameter-owner arglist)
        (cl--parameter-bindings nil))
    (cl--bind-parameter arglist expression)
    `(let* ,(nreverse cl--parameter-bindings) ,@(or body '(nil)))))

(defmacro cl-define-compiler-macro (function arglist &rest body)
  "Let BODY rewrite calls of FUNCTION, whose argument forms match ARGLIST.
A variable after &whole gets the call itself; returning it declines the rewrite."
  (declare (indent 2))
  (let* ((expander (intern (format "%s--cmacro" function)))
         (whole (and (eq (car-safe arglist) '&whole) (cadr arglist))))
    `(eval-and-compile
       (defun ,expander
           ,@(cl--expand-lambda function (cons (or whole '_form) (if whole (cddr arglist) arglist))
                                body))
       (put ',function 'compiler-macro #',expander))))

(defun cl-compiler-macroexpand (form)
  "Return FORM after applying compiler macros to it until none changes it."
  (let* ((head (car-safe form))
         (expander (and head (symbolp head) (function-get head 'compiler-macro)))
         (expansion (if expander (apply expander form (cdr form)) form)))
    (if (eq expansion form) form (cl-compiler-macroexpand expansion))))

(provide 'cl-lambda-list)
;;; cl-lambda-list.el ends here
