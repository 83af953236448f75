;;; hot-code.el --- code that has run often enough to be rebuilt  -*- lexical-binding: t -*-

(defun hot-repeat (function &rest arguments)
  (dotimes (_ 5000) (apply function arguments))
  (apply function arguments))

(example "branch-first-taken-when-hot"
  (defun hot-branch (n) (if (< n 0) (list (- n) (car-safe n)) (1+ n)))
  (list (hot-repeat #'hot-branch 1) (hot-branch -3) (hot-repeat #'hot-branch -4.5)))

(example "closure-first-made-when-hot"
  (defun hot-counter (wanted)
    (let ((count 0))
      (let ((step (and wanted (lambda () (setq count (1+ count))))))
        (setq count (+ count 10))
        (when step (funcall step))
        count)))
  (list (hot-repeat #'hot-counter nil) (hot-counter t) (hot-repeat #'hot-counter t)))

(example "optional-rest-and-many-arguments"
  (defun hot-some (a &optional b c &rest more) (list a b c more))
  (defun hot-nine (a b c d e f g h i) (list i h g f e d c b a))
  (hot-repeat (lambda (x)
                (list (hot-some x) (hot-some x 2 3) (hot-some x 2 3 4 5 6 7 8 9)
                      (hot-nine x 2 3 4 5 6 7 8 9) (funcall #'hot-some x 2 3 4 5)))
              1))

(example "callee-redefined-in-a-hot-loop"
  (defun hot-callee (_) 1)
  (let ((sum 0))
    (dotimes (i 9000)
      (when (= i 6000) (defun hot-callee (_ &optional _unused) (let ((a 1) (b 9)) (+ a b))))
      (setq sum (+ sum (hot-callee i))))
    sum))

(example "alias-redefined-when-hot"
  (defalias 'hot-first #'car)
  (defun hot-aliased (list) (hot-first list))
  (list (hot-repeat #'hot-aliased '(1 2))
        (progn (defalias 'hot-first #'cdr) (hot-aliased '(1 2)))
        (progn (defalias 'hot-first #'length) (hot-repeat #'hot-aliased '(1 2)))))

(example "inlined-primitive-redefined-when-hot"
  (defun hot-safely (list) (car-safe list))
  (let ((comp-enable-subr-trampolines nil) (original (symbol-function 'car-safe)))
    (list (hot-repeat #'hot-safely '(1 2))
          (unwind-protect (progn (fset 'car-safe #'cadr) (hot-safely '(1 2)))
            (fset 'car-safe original))
          (hot-safely '(1 2)))))

(example "errors-and-overflow-when-hot"
  (defun hot-sum (cell) (+ (car cell) (cdr cell)))
  (hot-repeat #'hot-sum '(1 . 2))
  (mapcar (lambda (cell) (condition-case failure (hot-sum cell) (error failure)))
          (list 5 nil '(1 . 2.5) (cons most-positive-fixnum (ash 1 62)) '(a . 1))))

(example "throws-leave-bindings-and-assignments-undone"
  (defvar hot-special 'outer)
  (defun hot-throw (value) (throw 'out value))
  (hot-repeat (lambda ()
                (let ((local 'kept))
                  (list (catch 'out (setq local (hot-throw 1)))
                        (catch 'out (setq hot-special (hot-throw 2)))
                        (catch 'out (let ((hot-special (hot-throw 3))) 'reached))
                        (catch 'out (let ((a 1) (b (hot-throw 4))) (list a b)))
                        local hot-special)))))

(example "large-and-deep-functions"
  (let ((form 'x))
    (dotimes (i 60)
      (setq form `(if (< x ,(- i)) (list ,i) (let ((x (1+ x))) ,form))))
    (hot-repeat (eval `(lambda (x) ,form) t) 0)))

(example "hot-recursion-meets-the-depth-limit"
  (defun hot-down (n) (if (= n 0) 0 (1+ (hot-down (1- n)))))
  (list (hot-repeat #'hot-down 5) (condition-case nil (hot-down 100000) (error 'too-deep)) (hot-down 50)))
