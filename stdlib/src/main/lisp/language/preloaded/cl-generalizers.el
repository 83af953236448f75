;;; cl-generalizers.el --- how libraries extend dispatch and the combination of methods  -*- lexical-binding: t -*-

(require 'preloaded/cl-generic)

(defun cl-generic-make-generalizer (name priority tagcode-function specializers-function)
  "Return a generalizer called NAME, whose methods go first if PRIORITY is high.
TAGCODE-FUNCTION turns a variable's name into code for the tag of its value.
SPECIALIZERS-FUNCTION turns a tag into the specializers that accept it, the
most specific first."
  (let ((tagger (eval `(lambda (argument) ,(funcall tagcode-function 'argument)) t)))
    (record 'cl--generic-generalizer name priority tagger specializers-function)))

(defmacro cl-generic-define-generalizer (name priority tagcode-function specializers-function)
  "Define the constant NAME as what `cl-generic-make-generalizer' returns.
PRIORITY, TAGCODE-FUNCTION and SPECIALIZERS-FUNCTION are its arguments."
  (declare (indent 1))
  `(defconst ,name
     (cl-generic-make-generalizer ',name ,priority ,tagcode-function ,specializers-function)))

(cl--generic-declare 'cl-generic-generalizers nil nil
                     "Return the generalizers that dispatch on a new kind of specializer.")
(cl--generic-add-method 'cl-generic-generalizers nil nil nil
                        (lambda (specializer) (error "Unknown specializer %S" specializer)))

;;;; Methods as objects

(defun cl-generic-define-method (name qualifiers args uses-next function)
  "Give the generic function NAME the method FUNCTION, with QUALIFIERS and the specialized ARGS.
If USES-NEXT, FUNCTION first takes a function that calls the next method."
  (cl--generic-add-method name qualifiers
                          (mapcar (lambda (form) (eval form t)) (cdr (cl--split-specializers args)))
                          (and uses-next t)
                          (if uses-next
                              (lambda (next _exists &rest arguments) (apply function next arguments))
                            function)))

(defun cl-generic-call-method (generic method &optional next)
  "Return a function that runs METHOD of GENERIC, with the function NEXT as its next method."
  (cl--link-method generic method next))

(defun cl-generic-apply (generic arguments)
  "Call GENERIC with the list ARGUMENTS."
  (apply (cl--generic-name generic) arguments))

(cl--generic-declare 'cl-generic-combine-methods nil nil
                     "Return the function that runs METHODS, most specific first, for GENERIC.

\(fn GENERIC METHODS)")
(cl--generic-add-method 'cl-generic-combine-methods nil nil nil #'cl--standard-combination)

(defun cl-generic-all-functions (&optional type)
  "Return the names of all generic functions, or of those with a method for TYPE."
  (let (names)
    (mapatoms (lambda (name)
                (when (and (fboundp name) (cl-generic-p name)
                           (or (null type) (cl--generic-handles-p (cl-generic-p name) type)))
                  (push name names))))
    names))

(defun cl--generic-handles-p (generic type)
  "Return non-nil if a method of GENERIC specializes on TYPE or on one of its ancestors."
  (let ((types (or (get type 'cl--lineage) (list type))))
    (seq-some (lambda (method)
                (seq-some (lambda (entry)
                            (memq (if (eq (car-safe (cdr entry)) 'subclass) (nth 2 entry) (cdr entry)) types))
                          (cl--generic-method-specializers method)))
              (cl--generic-method-table generic))))

(provide 'preloaded/cl-generalizers)
;;; cl-generalizers.el ends here
