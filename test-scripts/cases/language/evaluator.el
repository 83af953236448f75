;;; evaluator.el --- what analysis into nodes must not change  -*- lexical-binding: t -*-

(example "closures-print-their-environment"
  (let ((a 1) (b 2)) (defvar evr-local) (let* ((c 3)) (lambda (x) (+ a x)))))
(example "each-turn-binds-afresh"
  (let (fs) (dotimes (i 3) (let ((j (* i i))) (push (lambda () (setq j (1+ j))) fs))) (mapcar #'funcall (append fs fs))))
(example "assignment-after-capture"
  (funcall (lambda (x) (let ((f (lambda () x))) (setq x (1+ x)) (list x (funcall f)))) 1))
(example "closures-are-lists"
  (let* ((n 1) (f (lambda () n))) (list (consp f) (car f) (funcall (copy-tree f)) (funcall (read (prin1-to-string f))) (equal f (copy-tree f)))))
(example "arity-errors"
  (outcomes (funcall (lambda (a) a)) (car) (funcall 'car) (apply 'if '(1 2)) (funcall '(lambda (a) a) 1 2) (setq a) (funcall 1) ((foo) 1) (funcall 'when 1)))
(example "lambda-lists"
  (outcomes (funcall (lambda (&optional) 1)) (funcall (lambda (&optional &rest a) a) 1) (funcall (lambda (a b c d e &optional f) (list a e f)) 1 2 3 4 5)
            (funcall (lambda (a &optional b c d e &rest f) (list a b c d e f)) 1) (apply (lambda (&rest r) r) 1 2 '(3 4 5 6)) (apply '(+ 1 2))))
(example "malformed-code-fails-only-when-reached"
  (funcall (lambda (x) (list (if x (let ((a 1 2)) a) 'fine) (cond (t 1) 2) (or 1 (car)))) nil))
(example "definitions-reach-the-rest-of-a-body"
  (defun evr-peek () evr-late)
  (funcall (lambda () (defvar evr-late 1) (defmacro evr-twice (x) `(* 2 ,x)) (let ((evr-late 4)) (evr-twice (evr-peek))))))
(example "void-function-comes-before-arguments"
  (let (log) (list (condition-case e (evr-nothing (push 1 log)) (error e)) log)))
(example "throw-through-every-position"
  (defun evr-out (x) (throw 'out x))
  (list (catch 'out (if (evr-out 1) 0 0)) (catch 'out (while (evr-out 2))) (catch 'out (and t (evr-out 3) 0)) (catch 'out (or nil (evr-out 4) 0))
        (catch 'out (let ((a (evr-out 5))) a)) (catch 'out (prog1 0 (evr-out 6))) (catch 'out (list (evr-out 7))) (catch 'out (cond ((evr-out 8)) (t 0)))
        (catch 'out (unwind-protect (evr-out 9) (catch 'in (throw 'in 0)))) (catch 'out (save-current-buffer (evr-out 10)))
        (catch 'out (sort (list 1 2) (lambda (_a _b) (evr-out 11)))) (catch 'out (eval '(evr-out 12) t))))
(example "throw-survives-cleanup-on-the-way"
  (defvar evr-watched 0)
  (add-variable-watcher 'evr-watched (lambda (&rest _) (catch 'inner (throw 'inner nil)) (ignore-errors (car 1))))
  (funcall (lambda () (catch 'out (let ((evr-watched 1)) (throw 'out 'kept))))))
(example "no-catch" (outcomes (throw 'evr-none 1) (catch nil (throw nil 1)) (catch "a" (throw "a" 1))))
(example "arithmetic-leaves-the-fast-path"
  (let ((big (1- (expt 2 63))) (nan 0.0e+NaN))
    (list (1+ big) (+ big 1) (- (- big) 2) (* big 2) (+ big big big) (* 4000000 4000000 4000000) (* -2097152 -2097152 -2097152) (/ (- -1 big) -1)
          (% -7 2) (+ 1 2.0) (< 1 1.5) (= nan nan) (/= nan nan) (= 0.0 -0.0) (1- (- -1 big)))))
(example "condition-case-shapes"
  (outcomes (condition-case e (signal 'evr-unknown '(1)) (t e)) (condition-case e (car 1) ((debug error) (car e))) (condition-case nil 1 nil)
            (condition-case nil 1 2) (condition-case e (signal nil '(arith-error 1)) (arith-error e)) (condition-case 1 2)))
(dynamic-example "condition-case-binds-dynamically"
  (defun evr-see () err)
  (condition-case err (car 1) (error (evr-see))))
(example "backquote-expansions-evaluate"
  (let ((a 1) (l '(2 3))) (list `(a . b) `(,a . b) `(,@l . b) `[,@l ,a] `(1 `(2 ,(3 ,a))) `(,@nil) `(a ,@l ,@l b) `(quote ,a) `(function . ,l))))
(example "macroexpand-all-special-forms"
  (defmacro evr-one () 1)
  (macroexpand-all '(condition-case evr-one (evr-one) (evr-one (evr-one) #'(lambda (evr-one) (evr-one)) (let* (a (evr-one (evr-one))) '(evr-one))))))
(example "constants" (outcomes (setq :a :a) (let ((:a 1)) 1) (setq most-positive-fixnum 1) (defvaralias 'nil 'a) (make-local-variable t) (put nil 'evr 1) (get nil 'evr)))
(example "computed-docstring" (documentation (let ((n 2)) (lambda () (:documentation (format "No. %d" n)) n))))
(example "let-of-automatic-local"
  (defvar-local evr-auto 0)
  (with-temp-buffer (let ((evr-auto 1)) (setq evr-auto 2) (list (local-variable-p 'evr-auto) (with-temp-buffer (setq evr-auto 3) (local-variable-p 'evr-auto)) (default-value 'evr-auto)))))
(example "loop-macros" (outcomes (dolist (x '(1) x)) (dotimes (i 2 i)) (dolist x) (dolist (x)) (dotimes (i 2.5 i)) (dolist (x '(1 . 2)))))
(example "function-questions"
  (defmacro evr-macro (a &optional b) "Doc `x'." (list a b))
  (list (func-arity 'evr-macro) (documentation 'evr-macro) (documentation 'evr-macro t) (help-function-arglist 'evr-macro) (help-split-fundoc "A.\n\n(fn X)" 'f)
        (substring-no-properties (substitute-command-keys "\\[forward-char] \\=\\[a] \\[evr-none]")) (subr-arity (symbol-function 'let)) (special-form-p 'save-excursion)))
(example "redefined-macros-reach-evaluated-functions"
  (defmacro evr-version () 1) (defun evr-user () (evr-version))
  (list (evr-user) (progn (defmacro evr-version () 2) (evr-user)) (progn (defun evr-version () 3) (evr-user)) (progn (defmacro evr-version () 4) (evr-user))))
(example "inlined-accessors-can-be-advised"
  (require 'cl-lib)
  (cl-defstruct evr-point x)
  (defun evr-x (p) (evr-point-x p))
  (let ((p (make-evr-point :x 1)))
    (list (evr-x p) (progn (advice-add 'evr-point-x :filter-return #'list) (evr-x p)) (evr-point-x p))))
(example "hot-code-sees-redefinition-and-signals"
  (defun evr-hot (n) (let ((sum 0)) (while (> n 0) (setq sum (+ sum (abs n)) n (1- n))) sum))
  (dotimes (_ 3000) (evr-hot 3))
  (let ((comp-enable-subr-trampolines nil))
    (list (evr-hot 50000) (cl-letf (((symbol-function 'abs) #'-)) (evr-hot 3)) (evr-hot 2.5) (condition-case e (evr-hot 'x) (error e)))))
(example "cyclic-aliases-can-be-undone"
  (fset 'evr-a 'evr-b) (fset 'evr-b 'evr-a) (fset 'evr-a (lambda () 1)) (evr-b))

(example "one-empty-string-and-vector"
  (let ((table (make-hash-table :test 'eq)))
    (puthash "" 1 table)
    (list (eq "" (substring "a" 1)) (eql [] (vector)) (eq "" []) (gethash (string) table))))

(example "alias-of-a-special-form-made-nearby"
  (funcall (lambda () (defalias 'evaluator-if 'if) (evaluator-if nil (error "Reached") 2))))

(example "backquote-expansions"
  (mapcar #'macroexpand '(`(,@a ,@b c) `[a ,b] `,@a)))
