;;; cl-preloaded.el --- what expanded cl-lib code needs at run time  -*- lexical-binding: t -*-

;;; Commentary:

;; Structures and EIEIO classes share one registry.  The `cl--class' property of
;; a name describes the class, and its `cl--lineage' property lists the class
;; and its ancestors, most specific first, for type tests and method dispatch.

;;; Code:

(define-error 'cl-assertion-failed "Assertion failed")
(define-error 'cl-struct-unknown-slot "struct has no slot")

(defun cl--check-keywords (arguments known)
  "Signal an error if the plist ARGUMENTS has a key that is not in KNOWN."
  (let ((tail arguments))
    (while tail
      (cond ((or (memq (car tail) known) (eq (car tail) :allow-other-keys))
             (setq tail (cddr tail)))
            ((plist-get arguments :allow-other-keys) (setq tail nil))
            (t (error "Keyword argument %s not one of %s" (car tail) known))))))

;;;; Classes

(defconst cl--builtin-lineages
  '((integer number number-or-marker) (float number) (marker number-or-marker)
    (null symbol list sequence) (cons list sequence) (string array sequence)
    (vector array sequence) (bool-vector array sequence) (char-table array sequence)
    (compiled-function function) (atom) (buffer) (frame) (hash-table) (overlay) (process) (subr)
    (window))
  "The built-in types that methods can specialize on, each with its supertypes.")

(defun cl--builtin-type-p (name)
  "Return non-nil if NAME is a type in `cl--builtin-lineages'."
  (memq name (apply #'append cl--builtin-lineages)))

(defvar cl--class-redefined-hook nil
  "Functions to call after a class has got different ancestors.")

(defun cl--find-class (name)
  "Return the structure type or class called NAME, or nil."
  (get name 'cl--class))

(defun cl--register-class (class lineage)
  "Enter CLASS in the registry, with the list of names LINEAGE."
  (let* ((name (cl--class-name class))
         (previous (get name 'cl--lineage)))
    (put name 'cl--class class)
    (put name 'cl--lineage lineage)
    (when (and previous (not (equal previous lineage)))
      (run-hooks 'cl--class-redefined-hook))))

(defun cl--make-class (kind name docstring parents slots options)
  "Return a class of type KIND called NAME.
PARENTS are names, SLOTS is a vector of descriptors and OPTIONS a plist."
  (record kind name docstring parents slots options))

(defun cl--class-name (class) (aref class 1))
(defun cl--class-docstring (class) (aref class 2))
(defun cl--class-parents (class) (mapcar #'cl--find-class (aref class 3)))
(defun cl--class-slots (class) (aref class 4))
(defun cl--class-option (class key) (plist-get (aref class 5) key))

(defun cl--make-slot-descriptor (name &optional initform type props)
  "Return the description of a slot NAME; PROPS is an alist."
  (record 'cl-slot-descriptor name initform type props))

(defun cl--slot-descriptor-name (slot) (cl--struct-ref slot 'cl-slot-descriptor 1))
(defun cl--slot-descriptor-initform (slot) (aref slot 2))
(defun cl--slot-descriptor-type (slot) (aref slot 3))
(defun cl--slot-descriptor-props (slot) (aref slot 4))

(defun cl-slot-descriptor-p (object)
  "Return t if OBJECT describes a slot of a structure type or class."
  (cl--instance-p object 'cl-slot-descriptor))

;;;; Structures

(cl--register-class (cl--make-class 'cl-structure-class 'cl-structure-object nil nil [] nil)
                    '(cl-structure-object))

(defun cl-struct-p (object)
  "Return t if OBJECT is a record made by a `cl-defstruct' constructor."
  (cl--instance-p object 'cl-structure-object))

(defun cl--struct-register (name docstring parent slots options)
  "Register the structure type NAME, which extends PARENT.
SLOTS has an element (SLOT DEFAULT . PLIST) for each position of an instance.
OPTIONS is a plist with the keys :type and :tag-index."
  (let ((base (or parent (and (not (plist-get options :type)) 'cl-structure-object)))
        (descriptors (mapcar (lambda (slot)
                               (cl--make-slot-descriptor
                                (car slot) (cadr slot) (or (plist-get (cddr slot) :type) t)))
                             (if (plist-get options :type) slots (cdr slots)))))
    (cl--register-class (cl--make-class 'cl-structure-class name docstring (and base (list base))
                                        (vconcat descriptors) (append (list :layout slots) options))
                        (cons name (and base (get base 'cl--lineage))))))

(defun cl--tagged-sequence-p (object name type index)
  "Return t if OBJECT is a sequence of TYPE whose element INDEX is a subtype of NAME."
  (let ((tag (if (eq type 'list)
                 (progn (dotimes (_ index) (setq object (cdr-safe object)))
                        (car-safe object))
               (and (vectorp object) (< index (length object)) (aref object index)))))
    (and (symbolp tag) (memq name (get tag 'cl--lineage)) t)))

(defun cl--checked-sequence (object name type index)
  "Return OBJECT, which must satisfy `cl--tagged-sequence-p' with NAME, TYPE and INDEX."
  (if (cl--tagged-sequence-p object name type index)
      object
    (signal 'wrong-type-argument (list name object))))

(defun cl--struct-inline-accessor (form &rest arguments)
  "Return the direct slot access for FORM, a call of an accessor on ARGUMENTS."
  (let ((access (function-get (car form) 'cl--slot-access)))
    (if (and access (= (length arguments) 1))
        (funcall access (car arguments))
      form)))

(defun cl--struct-slot-form (object name index type tag-index)
  "Return a place form for slot INDEX of the form OBJECT, a structure NAME.
TYPE is nil for a record, else `list' or `vector' with its tag at TAG-INDEX."
  (when (and type tag-index)
    (setq object `(cl--checked-sequence ,object ',name ',type ,tag-index)))
  (cond ((null type) `(cl--struct-ref ,object ',name ,index))
        ((eq type 'list) `(nth ,index ,object))
        (t `(aref ,object ,index))))

(defun cl--struct-declare-accessor (accessor read-only &rest location)
  "Make calls of ACCESSOR inline, and places unless READ-ONLY.
LOCATION holds the arguments of `cl--struct-slot-form' after the first."
  (let ((access (lambda (object) (apply #'cl--struct-slot-form object location))))
    (put accessor 'cl--slot-access access)
    (put accessor 'compiler-macro #'cl--struct-inline-accessor)
    (put accessor 'gv-expander
         (lambda (use object)
           (when read-only
             (error "%s is a read-only slot" accessor))
           (gv-get (funcall access object) use)))))

(put 'cl--struct-ref 'gv-expander
     (lambda (use object name index)
       (let ((held (make-symbol "object")))
         `(let ((,held ,object))
            ,(funcall use `(cl--struct-ref ,held ,name ,index)
                      (lambda (value) `(cl--struct-set ,held ,name ,index ,value)))))))

(defun cl--struct-inline-constructor (form &rest arguments)
  "Return a direct construction for FORM, a call on the keyword ARGUMENTS.
FORM stays as it is unless the keys are literal and the omitted defaults constant."
  (let* ((recipe (function-get (car form) 'cl--construction))
         (fields (cdr recipe))
         bindings given)
    (while (and (cdr arguments) (keywordp (car arguments))
                (assq (car arguments) fields) (not (assq (car arguments) given)))
      (let ((value (make-symbol "value")))
        (push (cons (pop arguments) value) given)
        (push (list value (pop arguments)) bindings)))
    (catch 'keep
      (when (or arguments (null recipe))
        (throw 'keep form))
      `(let ,(nreverse bindings)
         (,(car recipe)
          ,@(mapcar (lambda (field)
                      (cond ((cdr (assq (car field) given)))
                            ((macroexp-const-p (cdr field)) (cdr field))
                            (t (throw 'keep form))))
                    fields))))))

(put 'cl-type 'pcase-macroexpander 'cl-type--pcase-macroexpander)
(autoload 'cl-type--pcase-macroexpander "cl-struct")

(provide 'cl-preloaded)
(defun cl-type-of (object)
  "Return the type of OBJECT, more exactly than `type-of' does."
  (cond ((null object) 'null)
        ((eq object t) 'boolean)
        ((integerp object) (if (fixnump object) 'fixnum 'bignum))
        ((subrp object) (if (special-form-p object) 'special-form 'primitive-function))
        (t (type-of object))))

(provide 'preloaded/cl-preloaded)
;;; cl-preloaded.el ends here
