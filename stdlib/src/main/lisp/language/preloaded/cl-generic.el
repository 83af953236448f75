;;; cl-generic.el --- defining generic functions and their methods  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/cl-dispatch)

(defvar cl--generic-names nil
  "The names of the generic functions that dispatch on a class.")

(defun cl-generic-p (name)
  "Return non-nil if NAME is a generic function."
  (and (symbolp name) (get name 'cl--generic)))

(defun cl--generic-install (name)
  "Define NAME to dispatch to its present methods."
  (defalias name (cl--generic-dispatcher (get name 'cl--generic))))

(defun cl--generic-reinstall-all ()
  "Forget what was cached about the ancestors of classes."
  (dolist (name cl--generic-names)
    (when (and (fboundp name) (cl-generic-p name))
      (cl--generic-install name))))

(setq cl--class-redefined-hook '(cl--generic-reinstall-all))

(defun cl-generic-ensure-function (name &optional noerror)
  "Return the generic function NAME, making it if need be.
It is an error for NAME to be an ordinary function, unless NOERROR."
  (cond ((get name 'cl--generic))
        ((and (fboundp name) (symbolp (symbol-function name)) (not noerror))
         (cl-generic-ensure-function (symbol-function name)))
        ((or noerror (not (fboundp name)) (autoloadp (symbol-function name)))
         (prog1 (put name 'cl--generic (record 'cl--generic name nil nil nil))
           (cl--generic-install name)))
        (t (error "%s is already defined as something else than a generic function" name))))

(defun cl-generic-define (name args options)
  "Make NAME a generic function of ARGS with OPTIONS, and return its dispatcher.
It keeps the methods that it has, unless its definition was removed."
  (let* ((optional (or (memq '&optional args) (memq '&rest args) (memq '&key args)))
         (precedence (mapcar (lambda (argument)
                               (when (or (not (memq argument args)) (memq argument optional))
                                 (error "%S is not a mandatory argument" argument))
                               (- (length args) (length (memq argument args))))
                             (cdr (assq :argument-precedence-order options))))
         (generic (progn (unless (fboundp name) (put name 'cl--generic nil))
                         (cl-generic-ensure-function name t))))
    (aset generic 3 precedence)
    (aset generic 4 options)
    (cl--generic-dispatcher generic)))

(defun cl--generic-declare (name args options documentation)
  "Define NAME as a generic function of ARGS, with OPTIONS and DOCUMENTATION."
  (defalias name (cl-generic-define name args options) documentation))

(defun cl--generic-find (generic qualifiers specializers)
  "Return the tail of the methods of GENERIC at the one with QUALIFIERS and SPECIALIZERS."
  (let ((tail (cl--generic-method-table generic)))
    (while (and tail (not (and (equal (cl-method-qualifiers (car tail)) qualifiers)
                               (equal (cl--generic-method-specializers (car tail)) specializers))))
      (pop tail))
    tail))

(defun cl-find-method (generic qualifiers specializers)
  "Return the method of GENERIC with QUALIFIERS and the list SPECIALIZERS, or nil."
  (let ((position -1))
    (car (cl--generic-find (if (symbolp generic) (cl-generic-ensure-function generic) generic)
                           qualifiers
                           (mapcan (lambda (specializer)
                                     (setq position (1+ position))
                                     (and (not (eq specializer t)) `((,position . ,specializer))))
                                   specializers)))))

(defun cl--generic-add-method (name qualifiers specializers chains function)
  "Give the generic function NAME a method, replacing one with the same signature.
QUALIFIERS, SPECIALIZERS, CHAINS and FUNCTION are the parts of the method."
  (dolist (entry specializers)
    (cl--check-specializer (cdr entry)))
  (let* ((generic (cl-generic-ensure-function name))
         (method (record 'cl--generic-method specializers qualifiers chains function))
         (existing (cl--generic-find generic qualifiers specializers)))
    (setq name (cl--generic-name generic))
    (if existing
        (setcar existing method)
      (aset generic 2 (cons method (cl--generic-method-table generic))))
    (dolist (entry specializers)
      (when (and (not (cl--builtin-type-p (cdr entry))) (not (memq name cl--generic-names)))
        (push name cl--generic-names)))
    (cl--generic-install name)))

;;;; Syntax

(defun cl--generic-symbol (name)
  "Return the symbol that holds the function NAME, which may be (setf SYMBOL)."
  (if (eq (car-safe name) 'setf) (intern (format "(setf %s)" (cadr name))) name))

(defmacro cl-generic-define-context-rewriter (name args &rest body)
  "Let (NAME . ARGS) after &context stand for the (EXPRESSION SPECIALIZER) of BODY."
  (declare (indent 2))
  `(eval-and-compile (put ',name 'cl-generic--context-rewriter (lambda ,args ,@body))))

(cl-generic-define-context-rewriter major-mode (mode)
  (list 'major-mode (if (consp mode) mode (list 'derived-mode mode))))

(defun cl--specializer-form (axis specializer)
  "Return code that makes the (AXIS . SPECIALIZER) entry of a method."
  (if (and (eq (car-safe specializer) 'eql) (consp (cadr specializer)))
      `(list ',axis 'eql ,(cadr specializer))
    `',(cons axis specializer)))

(defun cl--split-specializers (parameters)
  "Return (LAMBDA-LIST . FORMS) for the specialized PARAMETERS of a method.
FORMS make the entries of its specializers."
  (let ((position 0)
        section plain forms)
    (dolist (parameter parameters)
      (cond ((eq parameter '&context) (setq section parameter))
            ((memq parameter '(&optional &rest &key &aux)) (push (setq section parameter) plain))
            ((and (eq section '&context) (atom parameter)) (error "Invalid &context arg: %S" parameter))
            ((eq section '&context)
             (let* ((rewriter (and (symbolp (car parameter))
                                   (get (car parameter) 'cl-generic--context-rewriter)))
                    (context (if rewriter (apply rewriter (cdr parameter)) parameter)))
               (push (cl--specializer-form (cons '&context (car context)) (cadr context)) forms)))
            ((or section (atom parameter)) (push parameter plain))
            (t (push (car parameter) plain)
               (unless (memq (cadr parameter) '(t nil))
                 (push (cl--specializer-form position (cadr parameter)) forms))))
      (setq position (1+ position)))
    (cons (nreverse plain) (nreverse forms))))

(defun cl--method-code (name lambda-list body)
  "Return (CHAINS . FORM), the function of a method of NAME with LAMBDA-LIST and BODY."
  (require 'cl-bindings)
  (let* ((call (make-symbol "call"))
         (exists (make-symbol "exists"))
         (code (macroexpand-all
                `#'(lambda ,@(cl--expand-lambda name lambda-list body))
                (cl--local-function-environment
                 `((cl-call-next-method . ,call) (cl-next-method-p . (lambda () ,exists))))))
         (mentioned (flatten-tree code)))
    (if (or (memq call mentioned) (memq exists mentioned))
        (cons t `#'(lambda (,call ,exists ,@(cadr (cadr code))) ,@(cddr (cadr code))))
      (cons nil code))))

(defmacro cl-defmethod (name &rest definition)
  "Add a method to the generic function NAME, which may be (setf SYMBOL).
DEFINITION is [:extra STRING] [QUALIFIER] ARGLIST BODY..., where QUALIFIER is
:before, :after or :around.  A required argument may be (VARIABLE SPECIALIZER),
and (EXPRESSION SPECIALIZER) pairs may follow &context.  A specializer is a
type, a structure, a class, (eql VALUE), (head SYMBOL) or (subclass CLASS).
BODY can use `cl-call-next-method' and `cl-next-method-p'."
  (declare (indent defun) (doc-string 3))
  (let ((symbol (cl--generic-symbol name))
        qualifiers)
    (while (not (listp (car definition)))
      (push (pop definition) qualifiers))
    (let* ((signature (cl--split-specializers (car definition)))
           (code (cl--method-code (if (consp name) (cadr name) name) (car signature)
                                  (cdr definition))))
      `(cl--generic-add-method ',symbol ',(nreverse qualifiers) (list ,@(cdr signature))
                               ,(car code) ,(cdr code)))))

(defun cl--generic-declaration-forms (name args declarations)
  "Return the forms that apply DECLARATIONS to the function NAME with ARGS."
  (mapcar (lambda (declaration)
            (let ((handler (cadr (assq (car declaration) defun-declarations-alist))))
              (and handler (apply handler name args (cdr declaration)))))
          declarations))

(defmacro cl-defgeneric (name args &rest body)
  "Define NAME as a generic function that takes ARGS.
BODY is an optional docstring, then options, then the body of a default method.
The options are (declare ...), (:documentation TEXT), (:method DEFINITION...)
and (:argument-precedence-order ARGUMENTS...)."
  (declare (indent 2) (doc-string 3))
  (let ((symbol (cl--generic-symbol name))
        (documentation (and (stringp (car body)) (pop body)))
        options declared forms)
    (while (or (keywordp (car-safe (car body))) (eq (car-safe (car body)) 'declare))
      (let* ((option (pop body))
             (key (car option)))
        (cond ((eq key :documentation)
               (when documentation (error "Multiple doc strings for %S" name))
               (setq documentation (cadr option)))
              ((eq key :method) (push `(cl-defmethod ,name ,@(cdr option)) forms))
              ((not (eq key 'declare)) (push option options))
              (declared (error "Multiple `declare' for %S" name))
              (t (setq declared t)
                 (push `(progn ,@(cl--generic-declaration-forms symbol args (cdr option))) forms)))))
    `(prog1 (cl--generic-declare ',symbol ',args ',(nreverse options) ,documentation)
       ,@(nreverse forms)
       ,@(and body `((cl-defmethod ,name ,args ,@body))))))

(defun cl-call-next-method (&rest _arguments)
  "In a method, call the next one, with the same arguments unless others are given."
  (error "cl-call-next-method only allowed inside primary and around methods"))

(defun cl-next-method-p ()
  "In a method, return non-nil if there is a next one."
  (error "cl-next-method-p only allowed inside primary and around methods"))

;;;; What happens when there is no method

(dolist (failure '((cl-no-applicable-method . "no method accepts the arguments")
                   (cl-no-primary-method . "only auxiliary methods accept the arguments")
                   (cl-no-next-method . "the last method calls the next")))
  (let ((name (car failure)))
    (cl--generic-declare name nil nil (concat "Signal the error of this name: " (cdr failure) "."))
    (cl--generic-add-method name nil nil nil
                            (lambda (generic &rest details)
                              (signal name (cons (cl--generic-name generic) details))))))

(provide 'cl-generic)
(provide 'preloaded/cl-generic)
;;; cl-generic.el ends here
