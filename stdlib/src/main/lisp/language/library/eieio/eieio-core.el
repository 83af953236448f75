;;; eieio-core.el --- EIEIO classes and their inheritance  -*- lexical-binding: t -*-

;;; Commentary:

;; An object is a record tagged with its class's name.  The `eieio--slots'
;; property of that name is an alist of (SLOT DESCRIPTOR . LOCATION), where
;; LOCATION is an index into the record, or for a slot that belongs to the class
;; a cons whose car is the value.

;;; Code:

(require 'cl-lib)
(require 'subr-x)

(defvar eieio--known-slot-names nil
  "Slot names that a compiler should not warn of.  Packages add to it; it has no effect here.")

(define-error 'invalid-slot-name "Invalid slot name")
(define-error 'invalid-slot-type "Invalid slot type")
(define-error 'unbound-slot "Unbound slot")
(define-error 'inconsistent-class-hierarchy "Inconsistent class hierarchy")

(defvar eieio-skip-typecheck nil
  "Non-nil means to store values in slots without checking their type.")

(defconst eieio--unbound 'eieio--unbound "The content of a slot that has no value.")
(defvaralias 'eieio-unbound 'eieio--unbound)

;;;; Finding classes

(defun eieio--class-p (object)
  "Return t if OBJECT is a class, and not just the name of one."
  (eq (type-of object) 'eieio--class))

(defun eieio--class-object (class)
  "Return the class that CLASS names, or else CLASS itself."
  (or (and (symbolp class) (cl--find-class class)) class))

(defun eieio--checked-class (class &optional role)
  "Return the class that CLASS is or names; ROLE names the argument in the error."
  (let ((found (eieio--class-object class)))
    (if (eieio--class-p found)
        found
      (signal 'wrong-type-argument (list 'eieio--class class (or role 'class))))))

(defun find-class (symbol &optional errorp)
  "Return the class called SYMBOL.  If there is none return nil, or fail if ERRORP."
  (let ((class (if (eieio--class-p symbol) symbol (cl--find-class symbol))))
    (cond ((eieio--class-p class) class)
          (errorp (signal 'wrong-type-argument (list 'class-p symbol))))))

(defun class-p (object)
  "Return t if OBJECT is a class or the name of one."
  (eieio--class-p (eieio--class-object object)))

(defun eieio-object-p (object)
  "Return t if OBJECT is an instance of a class."
  (cl--instance-p object 'eieio-default-superclass))

(cl-deftype eieio-object () '(satisfies eieio-object-p))

(cl-deftype list-of (type)
  `(and list (satisfies ,(lambda (list) (cl-every (lambda (element) (cl-typep element type)) list)))))

(defun eieio-class-name (class)
  "Return the name of CLASS, a class or a name."
  (cl--class-name (eieio--checked-class class)))

(defun eieio-class-parents (class)
  "Return the direct superclasses of CLASS."
  (cl--class-parents (eieio--checked-class class)))

(defun eieio-class-parent (class)
  "Return the first direct superclass of CLASS."
  (car (eieio-class-parents class)))

(defun eieio-class-children (class)
  "Return the names of the direct subclasses of CLASS."
  (cl-check-type class class)
  (get (eieio-class-name class) 'eieio--children))

(defun eieio-class-slots (class)
  "Return the descriptors of the slots that each instance of CLASS has."
  (append (cl--class-slots (eieio--checked-class class)) nil))

(defalias 'eieio-slot-descriptor-name #'cl--slot-descriptor-name
  "Return the name of the slot that a descriptor describes.")

(defun class-abstract-p (class)
  "Return non-nil if CLASS was defined as abstract."
  (cl--class-option (eieio--checked-class class) :abstract))

(defun class-precedence-list (class)
  "Return CLASS and its ancestors, in the order in which their methods apply."
  (and class (mapcar #'find-class (get (eieio-class-name class) 'cl--lineage))))

(defun child-of-class-p (child class)
  "Return t if the class CHILD is CLASS or inherits from it."
  (let ((lineage (get (cl--class-name (eieio--checked-class child 'child)) 'cl--lineage)))
    (and (memq (eieio-class-name class) lineage) t)))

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

(defun eieio--slot-options (descriptor)
  "Return the alist of all options of the slot that DESCRIPTOR describes, its own first."
  (aref descriptor 5))

(defun eieio--make-descriptor (name initform type options)
  "Return the descriptor of a slot NAME with INITFORM, TYPE and the alist OPTIONS."
  (let ((shown (append options (and (assq :custom options) '((:group default))))))
    (record 'cl-slot-descriptor name initform type
            (delq nil (mapcar (lambda (key) (assq key shown))
                              '(:documentation :custom :label :group :printer :protection)))
            options)))

(defun eieio--check-slot-options (spec inherited)
  "Signal an error if an option of the slot SPEC is wrong, or contradicts INHERITED."
  (pcase-dolist (`(,key . ,allowed) '((:allocation nil :instance :class)
                                      (:protection nil :public public :protected protected :private private)))
    (unless (memq (plist-get (cdr spec) key) allowed)
      (signal 'invalid-slot-type (list key (plist-get (cdr spec) key)))))
  (let ((protection (lambda (value) (car (memq (intern (string-remove-prefix ":" (symbol-name value)))
                                               '(protected private))))))
    (when inherited
      (let ((own (funcall protection (plist-get (cdr spec) :protection)))
            (old (funcall protection (eieio--slot-property inherited :protection))))
        (unless (eq own old)
          (error "Child slot protection `%s' does not match inherited protection `%s' for `%s'"
                 own old (car spec)))))))

(defun eieio--slot-property (descriptor key)
  "Return the option KEY of the slot that DESCRIPTOR describes."
  (cdr (assq key (eieio--slot-options descriptor))))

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
         (descriptor (eieio--make-descriptor
                      (car spec) initform type
                      (append (cl-loop for (key value) on options by #'cddr
                                       unless (memq key '(:initform :type))
                                       collect (cons key value))
                              (and inherited (eieio--slot-options inherited))))))
    (eieio--check-slot-options spec inherited)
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

(defun eieio--check-class-options (parents options)
  "Signal an error unless PARENTS are names of classes and the plist OPTIONS is sound."
  (dolist (parent parents)
    (cond ((not (symbolp parent)) (error "Invalid parent class %S" parent))
          ((not (class-p parent)) (error "Given parent class %S is not a class" parent))))
  (let ((order (plist-get options :method-invocation-order)))
    (unless (memq order '(nil :depth-first :breadth-first :c3))
      (error "Method invocation order %s is not allowed" order))))

(defun eieio--reuse-class (class)
  "Return CLASS, in the record of the class that it redefines if there is one."
  (let ((old (find-class (cl--class-name class))))
    (when old
      (dotimes (index (length class))
        (aset old index (aref class index))))
    (or old class)))

(defun eieio--define-class (name parents specs options)
  "Register the class NAME with PARENTS, the slot SPECS and the plist OPTIONS."
  (eieio--check-class-options parents options)
  (unless (cl--find-class name)
    ;; The types of the slots may name the class itself.
    (put name 'cl-deftype-satisfies (lambda (object) (cl--instance-p object name))))
  (let* ((descriptors (eieio--merge-slots parents specs (plist-get options :allow-nil-initform)))
         (ancestors (eieio--ancestors parents (plist-get options :method-invocation-order)))
         (index 0))
    (cl--register-class
     (eieio--reuse-class
      (cl--make-class 'eieio--class name (plist-get options :documentation) parents
                      (vconcat (cl-remove-if #'eieio--shared-slot-p descriptors)) options))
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
                  unless (eieio--shared-slot-p descriptor)
                  append (cl-loop for (key . value) in (eieio--slot-options descriptor)
                                  when (eq key :initarg)
                                  collect (cons value (cl--slot-descriptor-name descriptor)))))
    (dolist (parent parents)
      (cl-pushnew name (get parent 'eieio--children)))
    name))

(cl--register-class (cl--make-class 'cl-structure-class 'eieio--class nil nil [] nil)
                    '(eieio--class))
(eieio--define-class 'eieio-default-superclass nil nil '(:abstract t))

(provide 'eieio-core)
;;; eieio-core.el ends here
