;;; eieio.el --- classes and instances in the style of CLOS  -*- lexical-binding: t -*-

;;; Code:

(require 'eieio-reflection)
(require 'eieio-writing)

;;;; Making instances

(cl-defgeneric make-instance (class &rest initargs)
  "Return a new instance of CLASS, with slots set from the plist INITARGS.")

(cl-defmethod make-instance ((class (subclass eieio-default-superclass)) &rest initargs)
  (let ((object (make-record class (length (cl--class-slots (find-class class))) eieio--unbound)))
    ;; Old code passes a name for the object first.
    (initialize-instance object (if (and initargs (string-or-null-p (car initargs)))
                                    (cdr initargs)
                                  initargs))
    object))

(cl-defmethod make-instance ((class eieio--class) &rest initargs)
  (apply #'make-instance (eieio-class-name class) initargs))

(cl-defgeneric initialize-instance (object &optional initargs)
  "Fill the slots of the new OBJECT from their initforms and the plist INITARGS.")

(cl-defmethod initialize-instance ((object eieio-default-superclass) &optional initargs)
  (dolist (entry (get (type-of object) 'eieio--slots))
    (let ((descriptor (cadr entry))
          (location (cddr entry)))
      (when (and (integerp location) (eq (aref object location) eieio--unbound)
                 (not (plist-member initargs (eieio--slot-property descriptor :initarg))))
        (aset object location
              (if (macroexp-const-p (cl--slot-descriptor-initform descriptor))
                  (eieio--initial-value descriptor)
                (eieio--checked object entry (eieio--initial-value descriptor)))))))
  (shared-initialize object initargs))

(cl-defgeneric shared-initialize (object initargs)
  "Set slots of OBJECT from the plist INITARGS.")

(cl-defmethod shared-initialize ((object eieio-default-superclass) initargs)
  (cl-loop for (key value) on initargs by #'cddr
           for slot = (alist-get key (get (type-of object) 'eieio--initargs))
           do (if slot (eieio-oset object slot value) (slot-missing object key 'oset value))))

(cl-defgeneric clone (object &rest initargs)
  "Return a copy of OBJECT, with slots changed by the plist INITARGS.")

(cl-defmethod clone ((object eieio-default-superclass) &rest initargs)
  (let ((copy (copy-sequence object)))
    (shared-initialize copy (if (stringp (car initargs)) (cdr initargs) initargs))
    copy))

;;;; Defining classes

(defun eieio--slot-methods (class spec)
  "Return the definitions of the accessors that the slot SPEC of CLASS asks for."
  (let ((slot (car spec)))
    (cl-loop for (key function) on (cdr spec) by #'cddr
             when (eq key :reader)
             collect `(cl-defmethod ,function ((this ,class)) (eieio-oref this ',slot))
             when (eq key :writer)
             collect `(cl-defmethod ,function ((this ,class) value) (eieio-oset this ',slot value))
             when (eq key :accessor)
             collect `(cl-defmethod ,function ((this ,class))
                        (and (slot-boundp this ',slot) (eieio-oref this ',slot)))
             and collect `(cl-defmethod (setf ,function) (value (this ,class))
                            (eieio-oset this ',slot value))
             and when (eq (plist-get (cdr spec) :allocation) :class)
             collect `(cl-defmethod ,function ((this (subclass ,class)))
                        (and (slot-boundp this ',slot) (eieio-oref-default this ',slot))))))

(defmacro defclass (name superclasses slots &rest options)
  "Define the class NAME, which inherits from SUPERCLASSES and adds SLOTS.
Also define the constructor NAME and the predicates NAME-p and NAME-child-p.

A slot is (SLOT KEY VALUE...), with the keys :initarg, :initform, :type,
:allocation, :accessor, :reader, :writer and :documentation.
OPTIONS is a docstring and a plist with the keys :abstract, :documentation,
:allow-nil-initform and :method-invocation-order; or lists (KEY VALUE)."
  (declare (indent defun) (doc-string 4))
  (cl-check-type superclasses list)
  (cond ((stringp (car options)) (push :documentation options))
        ((consp (car options))
         (setq options (cl-loop for option in options
                                if (consp option) append option else collect option))))
  (when (cl-oddp (length options))
    (error "Too many arguments to `defclass'"))
  (setq slots (mapcar (lambda (spec) (if (consp spec) spec (list spec))) slots))
  `(progn
     (eval-and-compile (eieio--define-class ',name ',superclasses ',slots ',options))
     (defvar ,name ',name)
     (defun ,(intern (format "%s-p" name)) (object)
       ,(format "Return t if OBJECT is an instance of `%s' itself." name)
       (and (recordp object) (eq (type-of object) ',name)))
     (defun ,(intern (format "%s-child-p" name)) (object)
       ,(format "Return t if OBJECT is an instance of `%s' or of a subclass." name)
       (cl--instance-p object ',name))
     (defun ,(intern (format "%s-list-p" name)) (object)
       ,(format "Return t if OBJECT is a list of instances of `%s'." name)
       (cl-typep object '(list-of ,name)))
     (defalias ',(intern (format "%s--eieio-childp" name)) ',(intern (format "%s-child-p" name)))
     ,@(mapcan (lambda (spec) (eieio--slot-methods name spec)) slots)
     (defun ,name (&rest initargs)
       ,(format "Return a new instance of `%s', with slots set from INITARGS." name)
       ,(if (plist-get options :abstract)
            `(error "Class %s is abstract" ',name)
          `(apply #'make-instance ',name initargs)))))

(defun eieio-default-superclass (&rest _initargs)
  "Signal an error: the root of all classes has no instances of its own."
  (error "Class eieio-default-superclass is abstract"))

(defun eieio-default-superclass-p (object)
  "Return t if OBJECT is an instance of the root of all classes itself."
  (and (recordp object) (eq (type-of object) 'eieio-default-superclass)))

(defun eieio-set-defaults (object &optional all)
  "Give the slots of OBJECT that have an initform its value; with ALL, every slot."
  (dolist (descriptor (eieio-class-slots (eieio-object-class object)))
    (let ((value (eieio--initial-value descriptor)))
      (when (or all value)
        (eieio-oset object (eieio-slot-descriptor-name descriptor) value)))))

(defmacro eieio-declare-slots (&rest _slots)
  "Tell a compiler that slots of these names exist.  An interpreter need not know."
  nil)

(dolist (alias '((class-name . eieio-class-name) (class-of . eieio-object-class)
                 (class-parent . eieio-class-parent) (class-parents . eieio-class-parents)
                 (class-direct-superclasses . eieio-class-parents)
                 (class-children . eieio-class-children)
                 (class-direct-subclasses . eieio-class-children)
                 (object-p . eieio-object-p) (object-class . eieio-object-class)
                 (object-class-name . eieio-object-class) (object-name . eieio-object-name)
                 (object-name-string . eieio-object-name-string)
                 (obj-of-class-p . object-of-class-p) (constructor . make-instance)
                 (object-set-name-string . eieio-object-set-name-string)
                 (eieio-default-superclass-child-p . eieio-object-p)))
  (defalias (car alias) (cdr alias)))

(provide 'eieio)
;;; eieio.el ends here
