;;; eieio-corners.el --- classes: redefinition, odd and wrong uses  -*- lexical-binding: t -*-

(require 'eieio)
(require 'eieio-base)

(defmacro brief (form)
  "Return the value of FORM, or its error without the names of objects."
  `(condition-case failure ,form
     (error (seq-remove (lambda (part) (or (recordp part) (and (stringp part) (string-prefix-p "#<" part)))) failure))))

(defun written (object comment)
  (with-temp-buffer (let ((standard-output (current-buffer))) (object-write object comment)) (buffer-string)))

(defclass ec-base () ((a :initarg :a :initform 1 :type integer :accessor ec-a :documentation "A." :custom integer :label "L")
                      (b :initarg :b) (shared :allocation :class :initform 'base)))
(defclass ec-child (ec-base) ((c :initarg :c :initform (list 1)) (a :initform 2)))

(example "types-of-slots"
  (outcomes
   (progn (defclass ec-node () ((next :initarg :next :initform nil :type (or ec-node null)))) (ec-node-p (oref (ec-node :next (ec-node)) next)))
   (ec-node :next 1) (progn (defclass ec-early () ((x :type ec-later :initarg :x))) (defclass ec-later () ()) (and (ec-early :x (ec-later)) t))
   (defclass ec-bad () ((x :type integer :initform "s"))) (defclass ec-bad () ((x :type integer :initform nil)))
   (progn (defclass ec-late () ((x :type integer :initform (concat "s")))) (ec-late))
   (defclass ec-bad (ec-base) ((a :type string))) (defclass ec-bad (ec-base) ((a :initform "s")))
   (progn (defclass ec-lists () ((x :initarg :x :type (list-of integer)))) (list (oref (ec-lists :x '(1)) x) (brief (ec-lists :x '(a)))))
   (cl-typep (ec-child) 'ec-base) (cl-typep (find-class 'ec-base) 'class) (cl-typep 'ec-base 'class) (cl-typep (ec-child) 'eieio-object)
   (ec-base-list-p (list 1)) (ec-base-list-p 1) (ec-base-p (ec-child)) (ec-base-child-p (ec-child))
   (cl-typecase (ec-child) (ec-node 1) (ec-base 2))))

(example "wrong-definitions"
  (outcomes (defclass ec-bad (ec-none) ()) (defclass ec-bad ec-base ()) (defclass ec-bad ("s") ()) (defclass ec-bad () ((x :nope 1)))
            (defclass ec-bad () ((x :allocation :nope))) (defclass ec-bad () ((x :protection :nope))) (defclass ec-bad () ((x :initarg)))
            (defclass ec-bad () () :method-invocation-order :nope) (defclass ec-bad () () "Doc" :abstract) (defclass ec-bad () ((x :documentation 1)))
            (defclass ec-bad () ((x :initform 1) (x :initform 2))) (oref (ec-bad) x)
            (defclass ec-bad (ec-base) ((a :protection :private)))
            (progn (defclass ec-abstract () () :abstract t) (ec-abstract)) (make-instance 'ec-abstract) (make-instance 'ec-none) (make-instance 1)))

(example "wrong-uses"
  (outcomes (brief (ec-base :nope 1)) (brief (ec-base :a)) (brief (ec-base :a "s")) (brief (ec-base 'a 1)) (oref (ec-base "name" :a 3) a)
            (brief (oref (ec-base) nope)) (brief (oref (ec-base) b)) (brief (oset (ec-base) nope 1)) (oref 1 a) (oref nil a) (oset 1 a 2)
            (eieio-oref (ec-base) "a") (eieio-oset (ec-base) "a" 1) (brief (oref 'ec-base a)) (oref 'ec-base shared) (oref (ec-base) :a)
            (oref-default 'ec-none a) (oref-default 1 a) (brief (oref-default 'ec-base nope))
            (oset-default 'ec-base nope 1) (oset-default 'ec-base a "s") (oset-default 1 a 1)
            (slot-boundp 1 'a) (brief (slot-boundp (ec-base) 'nope)) (slot-exists-p 'ec-base 'shared) (slot-exists-p (ec-base) :a)
            (slot-exists-p 'ec-child 'c) (slot-makeunbound 1 'a) (object-of-class-p 1 'ec-base) (object-of-class-p (ec-base) 'ec-none)
            (same-class-p 1 'ec-base) (same-class-p (ec-base) 1) (child-of-class-p 'ec-none 'ec-base) (child-of-class-p 'ec-base 'ec-none)
            (child-of-class-p 'ec-base 'eieio-default-superclass) (eieio-class-name 1) (eieio-class-name 'ec-none) (eieio-class-children 1)
            (eieio-class-slots 1) (eieio-object-class 1) (eieio-object-name 1) (find-class 'ec-none t) (find-class "s") (class-p 1)
            (class-abstract-p 'ec-base) (object-assoc 1 'a 'b) (object-assoc-list 'a 1) (clone 1) (ec-a 1) (object-add-to-list 1 'a 1)))

(example "redefinition"
  (outcomes
   (progn (defclass ec-r () ((x :initform 1))) (defclass ec-r2 (ec-r) ()) (cl-defmethod ec-m ((o ec-r)) (oref o x))
          (defclass ec-r () ((y :initform 2) (x :initform 3))) (list (ec-m (ec-r)) (ec-m (ec-r2)) (eieio-class-children 'ec-r)))
   (let ((old (ec-r))) (defclass ec-r () ((x :initform 4))) (list (ec-r-p old) (ec-m (ec-r))))
   (let ((class (find-class 'ec-r))) (defclass ec-r () ()) (eq class (find-class 'ec-r)))
   (progn (oset-default 'ec-base shared 'new) (list (oref (ec-base) shared) (oref (ec-child) shared)))
   (progn (oset (ec-child) shared 'mine) (list (oref-default 'ec-base shared) (oref-default 'ec-child shared)))
   (progn (defclass ec-d () ((x :initform 1))) (oset-default 'ec-d x '(2)) (defclass ec-d2 (ec-d) ()) (list (oref (ec-d) x) (oref (ec-d2) x)))))

(example "initforms"
  (outcomes
   (progn (defvar ec-variable 5) (defclass ec-i () ((p :initform ec-variable) (q :initform (1 2)) (r :initform (lambda () 1)) (s :initform (symbol-value 'ec-variable))
                                                    (u :initform 'quoted) (v :initform (ec-undefined 1))))
          (with-slots (p q r s u v) (ec-i) (list p q (funcall r) s u v)))
   (progn (defvar ec-count 0) (defclass ec-j () ((n :initarg :n :initform (cl-incf ec-count))))
          (setq ec-count 0) (list (oref (ec-j) n) (oref (ec-j :n 9) n) (oref (ec-j) n)))
   (eq (oref (ec-child) c) (oref (ec-child) c)) (oref (ec-base :a 5 :a 6) a) (oref-default 'ec-child c)
   (progn (defclass ec-k () ((x :initarg :x :allocation :class))) (brief (oref (ec-k :x 1) x)))
   (progn (defclass ec-l (ec-base) ((a :initarg :other))) (list (oref (ec-l :other 4) a) (brief (oref (ec-l :a 4) a))))))

(example "reflection"
  (outcomes (mapcar (lambda (slot) (list (eieio-slot-descriptor-name slot) (cl--slot-descriptor-initform slot) (cl--slot-descriptor-type slot)
                                         (cl--slot-descriptor-props slot)))
                    (eieio-class-slots 'ec-child))
            (mapcar #'eieio-class-name (eieio-class-parents 'ec-child)) (eieio-class-parents 'ec-base) (eieio-class-parent 'ec-base)
            (mapcar #'eieio-class-name (class-precedence-list 'ec-child)) (class-precedence-list nil)
            (eieio--class-name (eieio--object-class (ec-base))) (eieio--class-p (eieio--class-object 'ec-base))
            (mapcar #'cl--slot-descriptor-name (eieio--class-slots (cl--find-class 'ec-child)))
            (mapcar #'cl--slot-descriptor-name (eieio--class-class-slots (cl--find-class 'ec-child)))
            (eieio--class-slot-initarg (cl--find-class 'ec-child) 'c) (eieio--initarg-to-attribute (cl--find-class 'ec-child) :c)
            (eieio--class-initarg-tuples (cl--find-class 'ec-child))
            (eieio--slot-name-index (cl--find-class 'ec-child) 'c) (mapcar #'eieio--class-name (eieio--class-precedence-list (cl--find-class 'ec-child)))
            (type-of (ec-base)) (eieio-object-p (record 'ec-base 1 2)) (eieio-default-superclass-p (ec-base)) (eieio-default-superclass)
            (cl-struct-p (ec-base)) (equal (ec-base) (ec-base)) ec-base
            (progn (defclass ec-doc () () "Text." :custom-groups (a)) (cl--class-docstring (find-class 'ec-doc)))
            (progn (cl-defstruct ec-struct x) (list (slot-value (make-ec-struct :x 1) 'x) (with-slots (x) (make-ec-struct :x 2) x)))
            (let ((o (ec-base))) (eieio-object-set-name-string o "mine") (list (eieio-object-name-string o) (eieio-object-name o "!")))
            (let ((o (ec-base :b 1))) (pcase o ((eieio a (b (and 1 one))) (list a one))))))

(example "accessors"
  (outcomes
   (progn (defclass ec-acc () ((x :initarg :x :accessor ec-x :reader ec-get :writer ec-put) (s :allocation :class :accessor ec-s :initform 1)))
          (let ((o (ec-acc))) (list (ec-x o) (car (brief (ec-get o))) (ec-put o 2) (cl-incf (ec-x o)) (ec-get o) (ec-s 'ec-acc) (ec-s o))))
   (let ((o (ec-acc))) (list (object-add-to-list o 'x 1) (object-add-to-list o 'x 1) (object-add-to-list o 'x 2 t) (object-remove-from-list o 'x 1) (ec-x o)))
   (let ((o (ec-acc :x 1))) (object-add-to-list o 'x 2) (ec-x o))
   (let ((o (ec-acc :x 1))) (with-slots ((y x) s) o (setq y 5) (cl-incf y) (let ((y 0)) y) (list y s)))
   (progn (cl-defmethod slot-missing ((o ec-acc) name operation &optional value) (list name operation value))
          (list (oref (ec-acc) nope) (oset (ec-acc) nope 1) (slot-boundp (ec-acc) 'nope)))
   (progn (cl-defmethod slot-unbound ((o ec-acc) class name operation) (list (eieio-class-name class) name operation))
          (list (oref (ec-acc) x) (slot-boundp (ec-acc) 'x) (ec-x (ec-acc))))))

(example "base-classes"
  (outcomes
   (progn (defclass ec-named (eieio-named) ()) (list (eieio-object-name-string (ec-named :object-name "n")) (oref (ec-named "old") object-name)))
   (let* ((one (ec-named :object-name "n")) (two (clone one))) (list (oref two object-name) (oref (clone two) object-name) (oref (clone one "m") object-name)))
   (eieio-object-set-name-string (ec-named) 1)
   (progn (defclass ec-one (eieio-singleton) ((x :initarg :x))) (defclass ec-two (eieio-singleton) ())
          (list (eq (ec-one :x 1) (ec-one :x 2)) (oref (ec-one) x) (ec-two-p (ec-two))))
   (progn (defclass ec-heir (eieio-instance-inheritor) ((x :initarg :x :initform 1) (y :initarg :y)))
          (let* ((parent (ec-heir :y 2)) (heir (clone parent :x 3)))
            (oset parent y 4)
            (list (oref heir x) (oref heir y) (slot-boundp heir 'y) (eieio-instance-inheritor-slot-boundp heir 'y))))
   (progn (defclass ec-saved (eieio-persistent) ((x :initarg :x :initform 0) (y :initarg :y :initform nil) (hidden :initform 1)))
          (let ((object (ec-base :a 2 :b '(x "s")))) (eieio-object-set-name-string object "n") (written object ";; Note")))
   (let ((eieio-print-object-name nil)) (written (ec-child :b (list (ec-base :b 'q)) :c (ec-base :b [1 (a)])) ";; Note"))
   (let ((file (make-temp-file "ec")) (table (make-hash-table :test 'equal)))
     (puthash "k" (ec-base :b 7) table)
     (unwind-protect
         (progn (eieio-persistent-save (ec-saved :file file :x table :y (vector (ec-base :b 'z) '(a))))
                (with-slots (x y) (eieio-persistent-read file 'ec-saved)
                  (list (oref (gethash "k" x) b) (oref (aref y 0) b) (aref y 1) (car (brief (eieio-persistent-read file 'ec-base))))))
       (delete-file file)))))
