;;; eieio-core.el --- EIEIO classes and their inheritance  -*- lexical-binding: t -*-

;;; Commentary:

;; An object is a record tagged with its class's name.  The `eieio--slots'
;; property of that name is an alist of (SLOT DESCRIPTOR . LOCATION), where
;; LOCATION is an index into the record, or for a slot that belongs to the class
;; a cons whose car is the value.

;;; Code:

(require 'cl-lib)

(define-error 'invalid-slot-name "Invalid slot name")
(define-error 'invalid-slot-type "Invalid slot type")
(define-error 'unbound-slot "Unbound slot")
(define-error 'inconsistent-class-hierarchy "Inconsistent class hierarchy")

(defvar eieio-skip-typecheck nil
  "Non-nil means to store values in slots without checking their type.")

(defconst eieio--unbound 'eieio--unbound "The content of a slot that has no value.")
(defvaralias 'eieio-unbound 'eieio--unbound)

;;;; Finding classes

(defun find-class (symbol &optional errorp)
  "Return the class called SYMBOL.  If there is none return nil, or fail if ERRORP."
  (let ((class (if (symbolp symbol) (cl--find-class symbol) symbol)))
    (cond ((eq (type-of class) 'eieio--class) class)
          (errorp (signal 'wrong-type-argument (list 'class-p symbol))))))

(defun class-p (object)
  "Return t if OBJECT is a class or the name of one."
  (and (find-class object) t))

(defun eieio-object-p (object)
  "Return t if OBJECT is an instance of a class."
  (cl--instance-p object 'eieio-default-superclass))

(cl-deftype eieio-object () '(satisfies eieio-object-p))

(defun eieio-class-name (class)
  "Return the name of CLASS, a class or a name."
  (cl--class-name (find-class class t)))

(defun eieio-class-parents (class)
  "Return the direct superclasses of CLASS."
  (cl--class-parents (find-class class t)))

(defun eieio-class-parent (class)
  "Return the first direct superclass of CLASS."
  (car (eieio-class-parents class)))

(defun eieio-class-children (class)
  "Return the names of the direct subclasses of CLASS."
  (get (eieio-class-name class) 'eieio--children))

(defun eieio-class-slots (class)
  "Return the descriptors of the slots that each instance of CLASS has."
  (append (cl--class-slots (find-class class t)) nil))

(defalias 'eieio-slot-descriptor-name #'cl--slot-descriptor-name
  "Return the name of the slot that a descriptor describes.")

(defun class-abstract-p (class)
  "Return non-nil if CLASS was defined as abstract."
  (cl--class-option (find-class class t) :abstract))

(defun class-precedence-list (class)
  "Return CLASS and its ancestors, in the order in which their methods apply."
  (mapcar #'find-class (get (eieio-class-name class) 'cl--lineage)))

(defun child-of-class-p (child class)
  "Return t if the class CHILD is CLASS or inherits from it."
  (and (memq (eieio-class-name class) (get (eieio-class-name child) 'cl--lineage)) t))

;;;; The order of ancestors

(defun eieio--parent-names (name)
  "Return the names of the direct superclasses of the class NAME."
  (mapcar #'cl--class-name (eieio-class-parents name)))

(defun eieio--merge-lineages (lineages)
  "Merge LINEAGES into one list that keeps the order within each, by the C3 rule."
  (let (merged)
    (while (setq lineages (remq nil lineages))
      (let ((next (cl-find-if (lambda (name)
                                (cl-notany (lambda (lineage) (memq name (cdr lineage))) lineages))
                              (mapcar #'car lineages))))
        (unless next
          (signal 'inconsistent-class-hierarchy (list lineages)))
        (push next merged)
        (setq lineages (mapcar (lambda (lineage) (remq next lineage)) lineages))))
    (nreverse merged)))

(defun eieio--ancestors (parents order)
  "Return the names of PARENTS and all their ancestors, visited in ORDER."
  (if (eq order :c3)
      (eieio--merge-lineages
       (append (mapcar (lambda (parent)
                         (cons parent (eieio--ancestors (eieio--parent-names parent) order)))
                       parents)
               (list parents)))
    (let (visited)
      (while parents
        (let* ((name (pop parents))
               (above (eieio--parent-names name)))
          (cl-pushnew name visited)
          (setq parents (if (eq order :depth-first) (append above parents)
                          (append parents above)))))
      (nreverse visited))))

;;;; Slots

(defun eieio--slot-property (descriptor key)
  "Return the option KEY of the slot that DESCRIPTOR describes."
  (cdr (assq key (cl--slot-descriptor-props descriptor))))

(defun eieio--initform (form)
  "Return the code that FORM stands for as an :initform: itself, if it is a call."
  (if (or (macroexp-const-p form) (and (symbolp (car-safe form)) (fboundp (car-safe form))))
      form
    `',form))

(defun eieio--initial-value (descriptor)
  "Evaluate the :initform of DESCRIPTOR."
  (let ((form (cl--slot-descriptor-initform descriptor)))
    (if (eq (car-safe form) 'quote) (cadr form) (eval form t))))

(defun eieio--slot-accepts-p (descriptor value)
  "Return non-nil if the slot that DESCRIPTOR describes can hold VALUE."
  (let ((type (cl--slot-descriptor-type descriptor)))
    (or (eq type t) eieio-skip-typecheck (eq value eieio--unbound) (cl-typep value type))))

(defun eieio--describe-slot (spec inherited lenient)
  "Return the descriptor for the slot SPEC, which refines INHERITED if that is non-nil.
If LENIENT, an :initform of nil need not be of the slot's type."
  (let* ((options (cdr spec))
         (initform (cond ((plist-member options :initform)
                          (eieio--initform (plist-get options :initform)))
                         (inherited (cl--slot-descriptor-initform inherited))
                         (t ''eieio--unbound)))
         (old-type (if inherited (cl--slot-descriptor-type inherited) t))
         (type (or (plist-get options :type) old-type))
         (descriptor (cl--make-slot-descriptor
                      (car spec) initform type
                      (append (cl-loop for (key value) on options by #'cddr
                                       unless (memq key '(:initform :type))
                                       collect (cons key value))
                              (and inherited (cl--slot-descriptor-props inherited))))))
    (unless (or (eq old-type t) (equal type old-type))
      (error "Child slot type `%s' does not match inherited type `%s' for `%s'"
             type old-type (car spec)))
    (when (and (plist-member options :initform) (macroexp-const-p initform))
      (let ((value (eieio--initial-value descriptor)))
        (unless (or (and lenient (null value)) (eieio--slot-accepts-p descriptor value))
          (signal 'invalid-slot-type (list (car spec) type value)))))
    descriptor))

(defun eieio--merge-slots (parents specs lenient)
  "Return the descriptors of a class with PARENTS and the slot SPECS.
LENIENT is as in `eieio--describe-slot'."
  (let (slots)
    (dolist (parent parents)
      (dolist (entry (get parent 'eieio--slots))
        (unless (assq (car entry) slots)
          (push (cons (car entry) (cadr entry)) slots))))
    (dolist (spec specs)
      (setf (alist-get (car spec) slots)
            (eieio--describe-slot spec (alist-get (car spec) slots) lenient)))
    (nreverse (mapcar #'cdr slots))))

(defun eieio--shared-slot-p (descriptor)
  "Return t if the slot that DESCRIPTOR describes belongs to the class."
  (eq (eieio--slot-property descriptor :allocation) :class))

(defun eieio--define-class (name parents specs options)
  "Register the class NAME with PARENTS, the slot SPECS and the plist OPTIONS."
  (dolist (parent parents)
    (unless (class-p parent)
      (error "Given parent class %S is not a class" parent)))
  (let* ((descriptors (eieio--merge-slots parents specs (plist-get options :allow-nil-initform)))
         (ancestors (eieio--ancestors parents (plist-get options :method-invocation-order)))
         (index 0))
    (cl--register-class
     (cl--make-class 'eieio--class name (plist-get options :documentation) parents
                     (vconcat (cl-remove-if #'eieio--shared-slot-p descriptors)) options)
     (delete-dups `(,name ,@ancestors eieio-default-superclass)))
    (put name 'eieio--slots
         (mapcar (lambda (descriptor)
                   (cl-list* (cl--slot-descriptor-name descriptor) descriptor
                             (if (eieio--shared-slot-p descriptor)
                                 (list (eieio--initial-value descriptor))
                               (cl-incf index))))
                 descriptors))
    (put name 'eieio--initargs
         (cl-loop for descriptor in descriptors
                  append (cl-loop for (key . value) in (cl--slot-descriptor-props descriptor)
                                  when (eq key :initarg)
                                  collect (cons value (cl--slot-descriptor-name descriptor)))))
    (dolist (parent parents)
      (cl-pushnew name (get parent 'eieio--children)))))

(cl--register-class (cl--make-class 'cl-structure-class 'eieio--class nil nil [] nil)
                    '(eieio--class))
(eieio--define-class 'eieio-default-superclass nil nil '(:abstract t))

(provide 'eieio-core)
;;; eieio-core.el ends here
