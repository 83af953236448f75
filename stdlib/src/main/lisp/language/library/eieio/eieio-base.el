;;; eieio-base.el --- classes to inherit common behaviour from  -*- lexical-binding: t -*-

;;; Code:

(require 'eieio)
(require 'eieio-persistent)

(defclass eieio-named ()
  ((object-name :initarg :object-name :initform nil))
  "An object with a name of its own."
  :abstract t)

(cl-defmethod eieio-object-name-string ((object eieio-named))
  (or (oref object object-name) (cl-call-next-method)))

(cl-defmethod eieio-object-set-name-string ((object eieio-named) name)
  (cl-check-type name string)
  (oset object object-name name))

(defun eieio--next-name (name)
  "Return NAME with the number at its end raised by one, or with -1 added."
  (if (string-match "-\\([0-9]+\\)\\'" name)
      (replace-match (number-to-string (1+ (string-to-number (match-string 1 name)))) t t name 1)
    (concat name "-1")))

(cl-defmethod clone ((object eieio-named) &rest initargs)
  (let* ((given (and (stringp (car initargs)) (pop initargs)))
         (copy (apply #'cl-call-next-method object initargs))
         (name (oref copy object-name)))
    (unless (plist-member initargs :object-name)
      (oset copy object-name (or given (and name (eieio--next-name name)))))
    copy))

(cl-defmethod make-instance ((class (subclass eieio-named)) &rest initargs)
  (if (stringp (car initargs))
      (apply #'cl-call-next-method class :object-name initargs)
    (cl-call-next-method)))

(defclass eieio-singleton ()
  ((singleton :allocation :class))
  "A class that has at most one instance."
  :abstract t)

(cl-defmethod make-instance ((class (subclass eieio-singleton)) &rest _initargs)
  (if (slot-boundp class 'singleton)
      (oref-default class singleton)
    (oset-default class singleton (cl-call-next-method))))

(defclass eieio-instance-tracker ()
  ((tracking-symbol :type symbol :allocation :class))
  "A class whose instances are listed in the variable named by `tracking-symbol'."
  :abstract t)

(cl-defmethod initialize-instance :after ((object eieio-instance-tracker) &rest _initargs)
  (add-to-list (oref object tracking-symbol) object t #'eq))

(cl-defgeneric delete-instance (object)
  "Remove OBJECT from the list that tracks it."
  (:method ((object eieio-instance-tracker))
           (cl-callf2 delq object (symbol-value (oref object tracking-symbol)))))

(defun eieio-instance-tracker-find (key slot list-symbol)
  "Return the first object tracked in LIST-SYMBOL whose SLOT is `equal' to KEY."
  (object-assoc key slot (symbol-value list-symbol)))

(defclass eieio-instance-inheritor ()
  ((parent-instance :initarg :parent-instance :type eieio-instance-inheritor))
  "An object whose clones look up in it the slots that they have not set."
  :abstract t)

(cl-defmethod slot-unbound ((object eieio-instance-inheritor) _class slot-name _function)
  (if (slot-boundp object 'parent-instance)
      (eieio-oref (oref object parent-instance) slot-name)
    (cl-call-next-method)))

(cl-defmethod clone ((object eieio-instance-inheritor) &rest initargs)
  (let ((heir (make-record (type-of object) (1- (length object)) eieio--unbound)))
    (oset heir parent-instance object)
    (shared-initialize heir (if (stringp (car initargs)) (cdr initargs) initargs))
    heir))

(defun eieio-instance-inheritor-slot-boundp (object slot)
  "Return t if SLOT has a value in OBJECT or in an object it was cloned from."
  (or (slot-boundp object slot)
      (and (slot-boundp object 'parent-instance)
           (eieio-instance-inheritor-slot-boundp (oref object parent-instance) slot))))

(provide 'eieio-base)
;;; eieio-base.el ends here
