;;; cl-objects.el --- structures, generic functions and classes  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'eieio)
(require 'eieio-base)

(example "structure-errors"
  (cl-defstruct clo-point x (y 1 :type integer :read-only t))
  (outcomes
   (clo-point-x 1)
   (setf (clo-point-x 1) 2)
   (setf (clo-point-y (make-clo-point)) 1)
   (make-clo-point :z 1)
   (cl-struct-slot-offset 'clo-point 'q)
   (cl-struct-slot-value 'clo-point 'x 1)
   (cl-defstruct (clo-bad (:foo 1)) a)
   (cl-defstruct (clo-bad (:include nope)) a)
   (cl-defstruct clo-bad a a)
   (cl-defstruct (clo-bad (:type foo)))
   (cl-defstruct integer a)))

(example "structure-inspection"
  (cl-defstruct clo-pair a (b 2))
  (outcomes
   (cl-struct-slot-info 'clo-pair)
   (let ((p (make-clo-pair))) (setf (cl-struct-slot-value 'clo-pair 'a p) 5) p)
   (list (cl-struct-p (make-clo-pair)) (cl-typep (make-clo-pair) 'cl-structure-object)
         (cl-struct-sequence-type 'clo-pair))
   (pcase (make-clo-pair :a 3) ((cl-struct clo-pair a (b w)) (list a w)))
   (let (log) (make-clo-pair :b (push 'b log) :a (push 'a log)) log)
   (cl-prin1-to-string (list (make-clo-pair :a "s") [1] ''a '(1 . 2)))))

(example "structures-as-places"
  (cl-defstruct clo-link value next)
  (outcomes
   (let* ((tail (make-clo-link)) (n (make-clo-link :value 1 :next tail)) (head n))
     (cl-psetf n (clo-link-next n) (clo-link-next n) 'cut) (list head (eq n tail)))
   (let* ((n (make-clo-link :value 1)) (first n))
     (cl-letf (((clo-link-value n) 2)) (setq n nil)) first)))

(example "dynamic-binding"
  (dolist (form '((cl-defmethod clo-old (x) (list x))
                  (cl-defmethod clo-old ((x integer))
                    (cons (cl-next-method-p) (cl-call-next-method)))
                  (defclass clo-aged () ((a :initarg :a :accessor clo-age))))) (eval form nil))
  (outcomes
   (list (clo-old 1) (clo-age (clo-aged :a 2)))))

(example "structures-as-sequences"
  (cl-defstruct (clo-row (:type list) :named (:initial-offset 2)) a)
  (cl-defstruct (clo-long-row (:include clo-row)) b)
  (cl-defstruct (clo-cells (:type vector) (:initial-offset 1)) a)
  (outcomes
   (list (make-clo-row :a 1) (make-clo-long-row) (clo-row-p (make-clo-long-row))
         (clo-long-row-p (make-clo-row)) (make-clo-cells :a 1))
   (clo-row-a '(1 2 3 4))
   (let ((row (make-clo-row))) (push 1 (clo-row-a row)) (list row (cl-typep row 'clo-row)))))

(example "structure-constructors"
  (cl-defstruct (clo-made (:constructor clo-new (a &optional b &aux (c 3)))
                          (:constructor clo-keyed (&key a b)) (:constructor clo-rest (&rest d)))
    (a 1) (b 2) c (d 4))
  (cl-defstruct clo-derived (a 1) (b (1+ a)))
  (outcomes
   (list (clo-new 0) (clo-keyed :b 5) (make-clo-made) (clo-rest 1 2))
   (list (make-clo-derived) (make-clo-derived :a 5))))

(example "generic-errors"
  (cl-defgeneric clo-lacking (x) "Doc.")
  (cl-defmethod clo-lacking :before ((x float)) 1)
  (cl-defmethod clo-lacking :foo ((x cons)) 1)
  (defun clo-plain (x) x)
  (outcomes
   (clo-lacking 1)
   (clo-lacking 1.0)
   (clo-lacking '(1))
   (cl-defmethod clo-lacking ((x nonesuch)) 1)
   (cl-call-next-method)
   (cl-defmethod clo-plain ((x string)) 2)))

(example "value-specializers"
  (cl-defmethod clo-by-value (x) 'other)
  (cl-defmethod clo-by-value ((x symbol)) (list 'symbol (cl-next-method-p)))
  (cl-defmethod clo-by-value ((x list)) 'list)
  (cl-defmethod clo-by-value ((x (eql 'a))) (list 'a (cl-call-next-method)))
  (cl-defmethod clo-by-value ((x (eql :k))) 'keyword)
  (cl-defmethod clo-by-value ((x (eql (+ 1 2)))) 'three)
  (cl-defmethod clo-by-value ((x (head if))) (list 'if (cl-call-next-method)))
  (outcomes
   (mapcar #'clo-by-value '(a b :k 3 4 (if) (when) nil integer))))

(example "several-arguments"
  (cl-defgeneric clo-meet (a b))
  (cl-defgeneric clo-meet-backward (a b) (:argument-precedence-order b a))
  (cl-defmethod clo-meet ((a integer) b) 'left)
  (cl-defmethod clo-meet (a (b integer)) 'right)
  (cl-defmethod clo-meet-backward ((a integer) b) 'left)
  (cl-defmethod clo-meet-backward (a (b integer)) 'right)
  (cl-defmethod (setf clo-top) (value (x cons) &key (by 1)) (setcar x (* value by)))
  (outcomes
   (list (clo-meet 1 1) (clo-meet 'a 1) (clo-meet 1 'a) (clo-meet-backward 1 1))
   (clo-meet 'a 'b)
   (let ((l (list 0))) (setf (clo-top l :by 2) 3) l)
   (and (cl-find-method 'clo-meet nil '(integer t)) t)))

(example "contexts"
  (defvar clo-style nil)
  (defalias 'clo-child-mode #'ignore)
  (put 'clo-child-mode 'derived-mode-parent 'clo-parent-mode)
  (cl-defmethod clo-styled (x) 'plain)
  (cl-defmethod clo-styled (x &context (clo-style (eql 'loud))) 'loud)
  (cl-defmethod clo-styled (x &context (major-mode clo-parent-mode)) 'mode)
  (outcomes
   (list (clo-styled 1) (let ((clo-style 'loud)) (clo-styled 1))
         (let ((major-mode 'clo-child-mode)) (clo-styled 1)))))

(example "slots"
  (defclass clo-box ()
    ((a :initarg :a :initform 1 :accessor clo-a :type integer)
     (b :initarg :b :reader clo-b :writer clo-set-b) (c :initform (list 1))
     (s :allocation :class :initform 5)) "Doc.")
  (outcomes
   (clo-box :b 2)
   (oset (clo-box) a "s")
   (slot-value 1 'a)
   (clo-a 1)
   (let ((o (clo-box))) (clo-set-b o 3) (cl-incf (clo-a o)) (list (clo-b o) (oref o :a)))
   (let ((o (clo-box :b 0))) (with-slots (a (other b)) o (setq other a) (cl-incf a)) o)
   (list (object-slots (clo-box)) (slot-exists-p 'clo-box 'b) (slot-exists-p 'clo-box 's)
         (oref-default 'clo-box a) clo-box)
   (list (eieio-object-class (clo-box)) (class-p 'clo-box) (eieio-object-p 1)
         (same-class-p (clo-box) 'clo-box) (find-class 'nope))
   (let ((o (clo-box :b nil))) (object-add-to-list o 'b 1) (object-add-to-list o 'b 2 t)
        (object-remove-from-list o 'b 1) (oref o b))
   (pcase (clo-box :b 2) ((eieio a (b x)) (list a x)))
   (progn (oset-default 'clo-box a 9) (oref (make-instance 'clo-box) a))
   (defclass clo-wrong () ((a :type string :initform 1)))
   (defclass clo-orphan (nope) ())
   (progn (defclass clo-symbolic () ((a :initform emacs-major-version) (b :initform (1 2))))
          (clo-symbolic))))

(example "class-options"
  (defclass clo-listed () () (:documentation "Doc.") :abstract t)
  (outcomes
   (clo-listed)
   (defclass clo-odd () () :abstract)))

(example "class-order"
  (defclass clo-top () ())
  (defclass clo-mid (clo-top) ())
  (defclass clo-side () ())
  (defclass clo-wide (clo-mid clo-side) ())
  (defclass clo-deep (clo-mid clo-side) () :method-invocation-order :depth-first)
  (defclass clo-linear (clo-mid clo-side) () :method-invocation-order :c3)
  (outcomes
   (mapcar (lambda (name)
             (remq 'eieio-default-superclass
                   (mapcar #'eieio-class-name (class-precedence-list (find-class name)))))
           '(clo-wide clo-deep clo-linear))
   (list (mapcar #'eieio-class-name (eieio-class-parents 'clo-wide))
         (eieio-class-children 'clo-top) (and (clo-top--eieio-childp (clo-wide)) t))))

(example "base-classes"
  (defvar clo-all nil)
  (defclass clo-named (eieio-named) ())
  (defclass clo-single (eieio-singleton) ())
  (defclass clo-tracked (eieio-instance-tracker)
    ((tracking-symbol :initform 'clo-all) (n :initarg :n)))
  (defclass clo-heir (eieio-instance-inheritor) ((n :initarg :n)))
  (outcomes
   (eieio-object-name (clo-named :object-name "x"))
   (eq (clo-single) (clo-single))
   (progn (delete-instance (clo-tracked :n 1)) (clo-tracked :n 2)
          (list (length clo-all) (oref (eieio-instance-tracker-find 2 'n 'clo-all) n)))
   (let* ((parent (clo-heir :n 1)) (child (clone parent))) (oset parent n 2) (oref child n))))
