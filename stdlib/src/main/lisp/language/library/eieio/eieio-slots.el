;;; eieio-slots.el --- EIEIO objects and their slots  -*- lexical-binding: t -*-

;;; Code:

(require 'eieio-core)

;;;; Objects

(defun eieio-object-class (object)
  "Return the name of the class of OBJECT."
  (if (eieio-object-p object)
      (type-of object)
    (signal 'wrong-type-argument (list 'eieio-object object 'obj))))

(defalias 'eieio-object-class-name #'eieio-object-class)

(defun object-of-class-p (object class)
  "Return t if OBJECT is an instance of CLASS or of a subclass."
  (child-of-class-p (eieio-object-class object) class))

(defun same-class-p (object class)
  "Return t if OBJECT is an instance of CLASS itself."
  (let ((name (eieio-class-name class)))
    (eq (eieio-object-class object) name)))

(defvar eieio--object-names (make-hash-table :test 'eq :weakness 'key)
  "The names that were given to objects with no slot for one.")

(cl-defgeneric eieio-object-set-name-string (object name)
  "Give OBJECT the string NAME."
  (cl-check-type name string)
  (puthash object name eieio--object-names))

(cl-defgeneric eieio-object-name-string (object)
  "Return a name that tells OBJECT from other objects."
  (or (gethash object eieio--object-names)
      (format "%s-%x" (eieio-object-class object) (abs (sxhash-eq object)))))

(defun eieio-object-name (object &optional extra)
  "Return a short description of OBJECT, which ends with the string EXTRA."
  (format "#<%s %s%s>" (eieio-object-class object) (eieio-object-name-string object) (or extra "")))

(cl-defmethod cl-print-object ((object eieio-default-superclass) stream)
  (princ (eieio-object-name object) stream))

;;;; Reading and writing slots

(cl-defgeneric slot-missing (object slot-name _operation &optional _new-value)
  "Handle an access to SLOT-NAME, which OBJECT lacks.  By default, signal an error."
  (signal 'invalid-slot-name
          (list (if (eieio-object-p object) (eieio-object-name object) object) slot-name)))

(cl-defgeneric slot-unbound (object class slot-name function)
  "Handle FUNCTION reading the empty SLOT-NAME of OBJECT, an instance of CLASS.
By default, signal an error."
  (signal 'unbound-slot (list (eieio-class-name class)
                              (if (eieio-object-p object) (eieio-object-name object) object)
                              slot-name function)))

(defun eieio--class-of (object &optional role)
  "Return the class name of OBJECT, which is an instance, a class or a class name.
ROLE names the argument in the error."
  (cond ((eieio-object-p object) (type-of object))
        ((class-p object) (eieio-class-name object))
        (t (signal 'wrong-type-argument (list '(or eieio-object class) object (or role 'obj))))))

(defun eieio--slot-entry (object slot)
  "Return the (SLOT DESCRIPTOR . LOCATION) for OBJECT, or nil.
SLOT is a name or an initarg."
  (let ((class (eieio--class-of object)))
    (assq (alist-get slot (get class 'eieio--initargs) slot) (get class 'eieio--slots))))

(defun eieio--content (object entry)
  "Return what the slot of OBJECT described by ENTRY holds; for a class, its default."
  (let ((location (cddr entry)))
    (cond ((consp location) (car location))
          ((eieio-object-p object) (aref object location))
          (t (eieio--initial-value (cadr entry))))))

(defun eieio--read (object slot operation)
  "Return the value of SLOT in OBJECT, on behalf of OPERATION."
  (let ((entry (eieio--slot-entry object slot)))
    (if (null entry)
        (slot-missing object slot operation)
      (let ((value (eieio--content object entry)))
        (if (eq value 'eieio--unbound)
            (slot-unbound object (find-class (eieio--class-of object)) slot operation)
          value)))))

(defun eieio--checked (object entry value)
  "Return VALUE, if the slot of OBJECT described by ENTRY can hold it."
  (if (eieio--slot-accepts-p (cadr entry) value)
      value
    (signal 'invalid-slot-type (list (eieio--class-of object) (car entry)
                                     (cl--slot-descriptor-type (cadr entry)) value))))

(defun eieio-oref (object slot)
  "Return the value of SLOT in OBJECT.  This is a place."
  (declare (gv-setter eieio-oset))
  (let ((location (cddr (assq slot (get (type-of object) 'eieio--slots)))))
    (if (and (integerp location) (not (eq (aref object location) 'eieio--unbound)))
        (aref object location)
      (cl-check-type slot symbol)
      (when (class-p object)
        (error "eieio-oref called on a class: %s" (eieio-class-name object)))
      (eieio--read object slot 'oref))))

(defun eieio-oset (object slot value)
  "Store VALUE in SLOT of OBJECT, and return it."
  (let ((entry (or (assq slot (get (type-of object) 'eieio--slots))
                   (eieio--slot-entry (eieio-object-class object) slot))))
    (cond ((null entry)
           (cl-check-type slot symbol)
           (slot-missing object slot 'oset value))
          ((consp (cddr entry)) (setcar (cddr entry) (eieio--checked object entry value)))
          (t (aset object (cddr entry) (eieio--checked object entry value))))))

(defun eieio-oref-default (class slot)
  "Return the value that CLASS, or the class of that object, gives SLOT.  This is a place."
  (declare (gv-setter eieio-oset-default))
  (eieio--read (eieio--class-of class 'class) slot 'oref-default))

(defun eieio-oset-default (class slot value)
  "Make VALUE the value of a class SLOT of CLASS, or the default of another slot."
  (let ((entry (or (eieio--slot-entry (if (eieio-object-p class) class (eieio--checked-class class)) slot)
                   (signal 'invalid-slot-name (list (eieio--class-of class) slot)))))
    (eieio--checked class entry value)
    (if (consp (cddr entry))
        (setcar (cddr entry) value)
      ;; Subclasses share the descriptor, and must keep their default.
      (setcar (cdr entry) (copy-sequence (cadr entry)))
      (aset (cadr entry) 2 `',value)
      value)))

(defalias 'slot-value #'eieio-oref)
(defalias 'set-slot-value #'eieio-oset)

(defmacro oref (object slot)
  "Return the value of the unquoted SLOT in OBJECT.  This is a place."
  `(eieio-oref ,object ',slot))

(defmacro oset (object slot value)
  "Store VALUE in the unquoted SLOT of OBJECT."
  `(eieio-oset ,object ',slot ,value))

(defmacro oref-default (class slot)
  "Return the value that CLASS gives the unquoted SLOT.  This is a place."
  `(eieio-oref-default ,class ',slot))

(defmacro oset-default (class slot value)
  "Make VALUE the value that CLASS gives the unquoted SLOT."
  `(eieio-oset-default ,class ',slot ,value))

(defun slot-boundp (object slot)
  "Return t if SLOT of OBJECT, an instance or a class, has a value."
  (unless (or (eieio-object-p object) (class-p object))
    (signal 'wrong-type-argument (list 'eieio-object-p object)))
  (let ((entry (eieio--slot-entry object slot)))
    (not (eq (if entry (eieio--content object entry) (slot-missing object slot 'oref))
             eieio--unbound))))

(defun slot-makeunbound (object slot)
  "Leave SLOT of OBJECT without a value."
  (eieio-oset object slot eieio--unbound))

(defun slot-exists-p (object slot)
  "Return non-nil if OBJECT, an instance or a class, has a slot called SLOT."
  (let ((location (cddr (assq slot (get (eieio--class-of object) 'eieio--slots)))))
    (if (integerp location) (1- location) (and location t))))

(defmacro with-slots (specs object &rest body)
  "Evaluate BODY with symbols standing for slots of OBJECT.
Each of SPECS is a slot's name, or (SYMBOL SLOT)."
  (declare (indent 2))
  (let ((held (make-symbol "object")))
    `(let ((,held ,object))
       (cl-symbol-macrolet
           ,(mapcar (lambda (spec)
                      (setq spec (if (consp spec) spec (list spec spec)))
                      `(,(car spec) (eieio-oref ,held ',(cadr spec))))
                    specs)
         ,@body))))

(pcase-defmacro eieio (&rest fields)
  "Match an object.  Each of FIELDS is (SLOT PATTERN), or SLOT to bind it."
  `(and (pred eieio-object-p)
        ,@(mapcar (lambda (field)
                    (setq field (if (consp field) field (list field field)))
                    `(app (lambda (object) (eieio-oref object ',(car field))) ,(cadr field)))
                  fields)))

;;;; Slots as lists and keys

(defun object-slots (object)
  "Return the names of the slots that belong to OBJECT itself."
  (mapcar #'eieio-slot-descriptor-name (eieio-class-slots (eieio-object-class object))))

(defun object-add-to-list (object slot item &optional append)
  "Add ITEM to the list in SLOT of OBJECT unless it is there; at the end if APPEND."
  (let ((items (and (slot-boundp object slot) (ensure-list (eieio-oref object slot)))))
    (eieio-oset object slot (cond ((member item items) items)
                                  (append (append items (list item)))
                                  (t (cons item items))))))

(defun object-remove-from-list (object slot item)
  "Remove ITEM from the list in SLOT of OBJECT."
  (when (slot-boundp object slot)
    (eieio-oset object slot (delete item (eieio-oref object slot)))))

(defun object-assoc (key slot list)
  "Return the first object in LIST whose SLOT is `equal' to KEY."
  (cl-check-type list list)
  (cl-find-if (lambda (object)
                (and (slot-exists-p object slot) (slot-boundp object slot)
                     (equal key (eieio-oref object slot))))
              list))

(defun object-assoc-list (slot list)
  "Return an alist from the value of SLOT to each object in LIST."
  (cl-check-type list list)
  (mapcar (lambda (object) (cons (eieio-oref object slot) object)) list))

(defun object-assoc-list-safe (slot objects)
  "Like `object-assoc-list', passing over the OBJECTS that lack SLOT."
  (object-assoc-list slot (cl-remove-if-not (lambda (object) (slot-exists-p object slot)) objects)))

(provide 'eieio-slots)
;;; eieio-slots.el ends here
