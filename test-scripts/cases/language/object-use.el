;;; object-use.el --- generic functions, classes and advice as a package uses them  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'eieio)
(require 'eieio-base)
(require 'cl-print)

(example "cl-defgeneric"
  (cl-defgeneric u-g1
                 (a b)
                 (:argument-precedence-order b a)
                 (:method ((a integer) b) 'a)
                 (:method (a (b integer)) 'b))
  (u-g1 1 1))

(example "setcdr"
  (cl-defgeneric (setf u-g2) (v x))
  (cl-defmethod (setf u-g2) (v (x (head k))) (setcdr x v))
  (let ((c (list 'k))) (setf (u-g2 c) 3) c))

(example "text-mode"
  (with-temp-buffer
    (cl-defmethod u-g3 (&context (major-mode (derived-mode text-mode))) 't)
    (cl-defmethod u-g3 () 'o)
    (list (u-g3) (progn (text-mode) (u-g3)))))

(example "cl-next-method-p"
  (cl-defmethod u-g4 :extra "x" ((a number) &key (k 2)) (list k (cl-call-next-method)))
  (cl-defmethod u-g4 ((a number) &key k) (list k (cl-next-method-p)))
  (u-g4 1 :k 3))

(example "string"
  (cl-defmethod u-g5 :before ((a string)) 1)
  (condition-case e (u-g5 "a") (error (car e))))

(example "oref-default"
  (defclass u-c
    ()
    ((a :initarg
        :a :initform 1
        :type number
        :accessor u-a
        :writer u-set
        :reader u-get
        :custom integer
        :documentation "A")
     (n :allocation :class :initform 0)
     (p :protection :private)))
  (let ((o (u-c :a 2)))
    (cl-incf (u-a o))
    (with-slots ((x a) n)
      o
      (cl-incf n)
      (list x
            (oref-default 'u-c n)
            (slot-boundp o 'p)
            (clone o :a 7)
            (condition-case e (u-set o "s") (error e))))))

(example "values"
  (pcase (u-c :a 4) ((eieio a (n m)) (list a m))))

(example "eieio-instance-inheritor"
  (defclass u-i (eieio-instance-inheritor eieio-named) ((v :initarg :v)))
  (let* ((p (u-i :v 1 :object-name "p")) (c (clone p)))
    (oset p v 2)
    (list (oref c v) (eieio-object-name-string c))))

(example "slot-missing"
  (cl-defmethod slot-missing ((o u-c) n op &optional v) (list n op v))
  (list (slot-value (u-c) 'zz) (eieio-oset (u-c) 'zz 1)))

(example "object-assoc-list"
  (let ((o (u-c)))
    (oset o p nil)
    (object-add-to-list o 'p 1)
    (object-add-to-list o 'p 2 t)
    (list (oref o p) (object-assoc-list 'p (list o)) (cl-typep (list o) '(list-of u-c)))))

(example "cl-struct-slot-info"
  (cl-defstruct (u-s (:constructor u-mk (a &optional (b (1+ a)) &aux (c 9))) (:copier nil))
                a
                (b 0 :read-only t)
                c)
  (list (cl-prin1-to-string (u-mk 1))
        (cl-struct-slot-info 'u-s)
        (pcase (u-mk 2) ((cl-struct u-s a (c z)) (list a z)))))

(example "advice-eval-interactive-spec"
  (defun u-ad (x) (interactive (list 1)) x)
  (define-advice u-ad (:filter-args (a) inc -5) (list (1+ (car a))))
  (advice-add 'u-ad
              :around (lambda (f x)
                        (interactive (lambda (s) (list (* 10 (car (advice-eval-interactive-spec s))))))
                        (funcall f x))
              '((name . n)))
  (list (call-interactively 'u-ad)
        (progn (advice-remove 'u-ad 'n) (call-interactively 'u-ad))
        (help-function-arglist 'u-ad t)))

(example "local-variable-p"
  (with-temp-buffer
    (defvar u-fn #'list)
    (add-function :filter-return (local 'u-fn) #'car)
    (list (funcall u-fn 1) (progn (remove-function (local 'u-fn) #'car) (local-variable-p 'u-fn)))))

(example "advice--cd*r"
  (advice-add 'u-later :override #'ignore)
  (defun u-later () 1)
  (list (u-later) (funcall (advice--cd*r (symbol-function 'u-later)))))

(example "eieio-singleton"
  (defclass v-ab () () :abstract t)
  (defclass v-si (eieio-singleton) ())
  (list (eq (v-si) (v-si)) (condition-case e (make-instance 'v-ab) (error e))))

(example "eieio-instance-tracker-find"
  (defvar v-all nil)
  (defclass v-tr (eieio-instance-tracker) ((tracking-symbol :initform 'v-all) (n :initarg :n)))
  (cl-defmethod initialize-instance :after ((o v-tr) &rest _) (oset o n (1+ (oref o n))))
  (v-tr :n 1)
  (oref (eieio-instance-tracker-find 2 'n 'v-all) n))

(example "eieio-class-slots"
  (cl-defmethod v-st ((c (subclass v-tr))) c)
  (cl-defmethod cl-print-object ((o v-tr) s) (princ "<tr>" s))
  (list (v-st 'v-tr)
        (cl-prin1-to-string v-all)
        (mapcar #'eieio-slot-descriptor-name (eieio-class-slots 'v-tr))))

(example "cl-no-applicable-method"
  (cl-defmethod v-na ((x integer)) x)
  (cl-defmethod cl-no-applicable-method
                :extra "v"
                (g &rest a)
                (if (equal a '(v)) 'none (cl-call-next-method)))
  (list (v-na 'v) (and (cl-find-method #'v-na nil '(integer)) t)))

(example "advice-member-p"
  (defun v-f1 (a &optional b) "Doc A." a)
  (advice-add 'v-f1 :before #'ignore)
  (list (func-arity 'v-f1)
        (advice-member-p #'car 'v-f1)
        (let (s) (advice-mapc (lambda (f p) (push f s)) 'v-f1) s)))

(example "eieio-class-children"
  (defclass x-b1 () ((s :initform 1)))
  (defclass x-b2 () ((s :initform 2) (t2 :initform (+ 1 2))))
  (defclass x-d (x-b1 x-b2) () :method-invocation-order :c3)
  (cl-defmethod x-w ((o x-b1)) (cons 1 (cl-call-next-method)))
  (cl-defmethod x-w ((o x-b2)) '(2))
  (list (x-w (x-d))
        (oref (x-d) s)
        (oref (x-d) t2)
        (eieio-class-children 'x-b1)
        (object-of-class-p (x-d) 'x-b2)
        (same-class-p (x-d) 'x-b1)
        (x-b1--eieio-childp (x-d))))

(example "slot-exists-p"
  (defclass x-r () ((a :initarg :a :type (or null string) :initform nil)))
  (let ((o (x-r)))
    (defclass x-r () ((a :initarg :a) (b :initform 2)))
    (list (oref (x-r) b)
          (condition-case e (x-r :z 1) (error (car e)))
          (slot-exists-p 'x-r 'b)
          (progn (oset-default 'x-r b 5) (oref (x-r) b)))))

(example "make-instance"
  (cl-defmethod make-instance
                :extra "x"
                ((c (subclass x-r)) &rest a)
                (let ((o (cl-call-next-method))) (oset o a 'made) o))
  (oref (x-r) a))

(example "declare"
  (cl-defgeneric x-dg (a) "Doc." (declare (indent 1) (obsolete nil "1")) (list 'default a))
  (cl-defmethod x-dg ((a (eql :k))) (cl-call-next-method 5))
  (cl-defmethod x-dg ((a null)) 'n)
  (cl-defmethod x-dg ((a sequence)) 's)
  (list (x-dg :k) (x-dg nil) (x-dg "a") (get 'x-dg 'lisp-indent-function)))

(example "cl-struct-slot-offset"
  (cl-defstruct (x-s (:type list) :named (:initial-offset 1) (:conc-name nil)) xa (xb 2))
  (cl-defstruct (x-s2 (:include x-s (xb 3)) (:type list) :named) xc)
  (list (make-x-s2 :xa 1) (x-s-p (make-x-s2)) (cl-struct-slot-offset 'x-s2 'xc)))

(example "cl-letf"
  (defun x-f1 (a) a)
  (advice-add 'x-f1 :after-until (lambda (a) 'u) '((depth . 100)))
  (advice-add 'x-f1 :before-while #'identity)
  (defun x-f1 (a) (and (> a 1) a))
  (list (x-f1 1) (x-f1 2) (x-f1 nil) (cl-letf (((symbol-function 'x-f1) #'list)) (x-f1 1))))

(example "macroexpand"
  (defmacro x-mac (a) a)
  (advice-add 'x-mac :filter-return (lambda (f) `(list ,f)))
  (macroexpand '(x-mac 1)))

(example "ad-disable-advice"
  (defun x-f2 (a b) (list a b))
  (defadvice x-f2 (around x activate) (ad-set-arg 1 9) ad-do-it (push (ad-get-args 0) ad-return-value))
  (list (x-f2 1 2) (progn (ad-disable-advice 'x-f2 'around 'x) (ad-activate 'x-f2) (x-f2 1 2))))

(example "replace-regexp-in-string"
  (let ((l (list 1 (make-hash-table) "s")) (print-circle t))
    (nconc l l)
    (replace-regexp-in-string "0x[0-9a-f]+" "" (cl-prin1-to-string l))))
