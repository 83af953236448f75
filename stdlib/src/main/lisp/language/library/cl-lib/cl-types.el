;;; cl-types.el --- Common Lisp type specifiers and assertions  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defconst cl--type-predicates
  '((null . null) (atom . atom) (real . numberp) (character . natnump) (base-char . characterp)
    (extended-char . characterp) (command . commandp) (t . always) (nil . ignore)
    (integer . integerp) (number . numberp) (string . stringp) (symbol . symbolp) (list . listp))
  "The predicates of the types not named after theirs, and of the most used ones.")

(defmacro cl-deftype (name arglist &rest body)
  "Define NAME as a type specifier that stands for the one BODY returns.
ARGLIST receives the arguments of the specifier; an optional one defaults to `*'."
  (declare (indent 2) (doc-string 3))
  (let (section)
    `(eval-and-compile
       (put ',name 'cl-deftype-handler
            (cl-function
             (lambda ,(mapcar (lambda (parameter)
                                (cond ((consp parameter) parameter)
                                      ((string-prefix-p "&" (symbol-name parameter))
                                       (setq section parameter))
                                      ((memq section '(&optional &key)) `(,parameter '*))
                                      (t parameter)))
                              arglist)
               ,@body))))))

(defun cl--type-expansion (type)
  "Return TYPE with the definitions of `cl-deftype' expanded at its top."
  (let* ((name (if (consp type) (car type) type))
         (handler (and (symbolp name) (get name 'cl-deftype-handler))))
    (if handler (cl--type-expansion (apply handler (cdr-safe type))) type)))

(defun cl--record-type-p (type)
  "Return non-nil if the symbol TYPE names a class whose instances are records."
  (and (cl--find-class type) (not (cl--class-option (cl--find-class type) :type))))

(defun cl--type-predicate (type)
  "Return the function that recognizes the type called TYPE, or nil."
  (or (get type 'cl-deftype-satisfies)
      (cdr (assq type cl--type-predicates))
      (let ((joined (intern-soft (concat (symbol-name type) "p")))
            (hyphenated (intern-soft (concat (symbol-name type) "-p"))))
        (cond ((fboundp joined) joined)
              ((fboundp hyphenated) hyphenated)
              ((fboundp type) type)))))

(defun cl--within-bound-p (low high bound)
  "Return non-nil if LOW is at most HIGH, one of which is the range limit BOUND.
A limit in a list is exclusive, and `*' is no limit."
  (cond ((memq bound '(* nil)) t)
        ((consp bound) (< (or (car-safe low) low) (or (car-safe high) high)))
        (t (<= low high))))

(defun cl--compound-typep (object type)
  "Return non-nil if OBJECT belongs to TYPE, a specifier that is a list."
  (let ((head (car type))
        (test (lambda (part) (cl-typep object part))))
    (cond ((eq head 'or) (cl-some test (cdr type)))
          ((eq head 'and) (cl-every test (cdr type)))
          ((eq head 'not) (not (cl-typep object (cadr type))))
          ((memq head '(member cl-member eql)) (and (memql object (cdr type)) t))
          ((eq head 'satisfies) (funcall (cadr type) object))
          ((memq head '(integer float real number))
           (and (cl-typep object head)
                (cl--within-bound-p (nth 1 type) object (nth 1 type))
                (cl--within-bound-p object (nth 2 type) (nth 2 type))))
          (t (error "Bad type spec: %s" type)))))

(defun cl-typep (object type)
  "Return non-nil if OBJECT belongs to TYPE, a Common Lisp type specifier."
  (cond ((assq type cl--type-predicates) (funcall (cdr (assq type cl--type-predicates)) object))
        ((consp (setq type (cl--type-expansion type))) (cl--compound-typep object type))
        ((not (symbolp type)) (error "Bad type spec: %s" type))
        ((cl--record-type-p type) (cl--instance-p object type))
        (t (funcall (or (cl--type-predicate type) (error "Unknown type %S" type)) object))))

(defun cl--type-test (variable type)
  "Return code that tests whether the value of VARIABLE belongs to TYPE."
  (setq type (cl--type-expansion type))
  (cond ((memq (car-safe type) '(and or not))
         (cons (car type) (mapcar (lambda (part) (cl--type-test variable part)) (cdr type))))
        ((eq (car-safe type) 'satisfies) `(funcall #',(cadr type) ,variable))
        ((and (symbolp type) (cl--record-type-p type)) `(cl--instance-p ,variable ',type))
        ((and (symbolp type) (cl--type-predicate type)) (list (cl--type-predicate type) variable))
        ;; The call goes through a variable so that it is not inlined again.
        (t `(let ((test #'cl-typep)) (funcall test ,variable ',type)))))

(defun cl--inline-typep (form &rest arguments)
  "Return a direct test for FORM, a call of `cl-typep', if ARGUMENTS quote the type."
  (if (and (= (length arguments) 2) (eq (car-safe (cadr arguments)) 'quote))
      (let ((value (make-symbol "value")))
        `(let ((,value ,(car arguments))) ,(cl--type-test value (cadr (cadr arguments)))))
    form))

(defun cl--typecase-form (expression clauses exhaustive)
  "Return a `cond' that chooses among CLAUSES by the type of EXPRESSION.
If EXHAUSTIVE, no match is an error."
  (let ((value (make-symbol "value")))
    `(let ((,value ,expression))
       (cond ,@(mapcar (lambda (clause)
                         (cons (or (and (memq (car clause) '(t otherwise)) t)
                                   (cl--type-test value (car clause)))
                               (or (cdr clause) '(nil))))
                       clauses)
             ,@(and exhaustive
                    `((t (error "cl-etypecase failed: %s, %s" ,value ',(mapcar #'car clauses)))))))))

(defmacro cl-typecase (expression &rest clauses)
  "Run the first of CLAUSES whose type the value of EXPRESSION belongs to.
A clause is (TYPE BODY...); the types t and `otherwise' match anything."
  (declare (indent 1))
  (cl--typecase-form expression clauses nil))

(defmacro cl-etypecase (expression &rest clauses)
  "Like `cl-typecase' on EXPRESSION and CLAUSES, but no match is an error."
  (declare (indent 1))
  (cl--typecase-form expression clauses t))

(defun cl--checked-form (form type description)
  "Return code for the value of FORM, which must belong to TYPE.
The form DESCRIPTION, if any, names the type in the error."
  (let ((value (make-symbol "value")))
    `(let ((,value ,form))
       (if ,(cl--type-test value type)
           ,value
         (signal 'wrong-type-argument (list ,(or description `',type) ,value ',form))))))

(defmacro cl-check-type (form type &optional string)
  "Signal an error unless the value of FORM belongs to TYPE; return nil.
STRING, if given, describes the type in the error."
  `(progn ,(cl--checked-form form type string) nil))

(defmacro cl-the (type form)
  "Return the value of FORM, which must belong to TYPE."
  (declare (indent 1))
  (cl--checked-form form type nil))

(defmacro cl-assert (form &optional show-args string &rest args)
  "Signal an error if FORM is nil; return nil.
With SHOW-ARGS, the error has the values of FORM's non-constant arguments.
STRING, if given, is the message's format for those values and ARGS."
  (let ((shown (and show-args
                    (mapcan (lambda (argument)
                              (and (not (macroexp-const-p argument)) (list argument)))
                            (cdr-safe form)))))
    `(unless ,form
       ,(if string
            `(error ,string ,@shown ,@args)
          `(signal 'cl-assertion-failed (list ',form ,@shown))))))

(defun cl-coerce (object type)
  "Return OBJECT converted to TYPE, or OBJECT itself if it belongs to TYPE."
  (cond ((eq type 'list) (if (listp object) object (append object nil)))
        ((eq type 'vector) (if (vectorp object) object (vconcat object)))
        ((eq type 'array) (if (arrayp object) object (vconcat object)))
        ((eq type 'string) (if (stringp object) object (concat object)))
        ((eq type 'bool-vector)
         (if (bool-vector-p object) object (apply #'bool-vector (append object nil))))
        ((eq type 'float) (float object))
        ((and (eq type 'character) (symbolp object)) (cl-coerce (symbol-name object) type))
        ((and (eq type 'character) (stringp object) (= (length object) 1)) (aref object 0))
        ((cl-typep object type) object)
        (t (error "Can't coerce %s to type %s" object type))))

(defun cl-equalp (x y)
  "Like `equal' on X and Y, but ignore the case of strings and the type of numbers."
  (while (and (consp x) (consp y) (not (eq x y)) (cl-equalp (car x) (car y)))
    (setq x (cdr x) y (cdr y)))
  (cond ((eq x y))
        ((consp x) nil)
        ((and (stringp x) (stringp y)) (eq t (compare-strings x nil nil y nil nil t)))
        ((and (numberp x) (numberp y)) (= x y))
        ((and (vectorp x) (vectorp y)) (cl-equalp (append x nil) (append y nil)))
        (t (equal x y))))

(provide 'cl-types)
;;; cl-types.el ends here
