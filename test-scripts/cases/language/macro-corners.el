;;; macro-corners.el --- special forms and core macros with odd and wrong shapes  -*- lexical-binding: t -*-

(mapc #'require '(inline format-spec text-property-search cl-lib))

(defmacro kinds (&rest forms)
  "Like `outcomes', but without the function in an error about the number of arguments."
  `(mapcar (lambda (outcome) (if (eq (car-safe outcome) 'wrong-number-of-arguments) (list (car outcome) (car (last outcome))) outcome))
           (outcomes ,@forms)))

(example "special-forms"
  (kinds (if) (if 1) (quote) (quote 1 2) (function) (let) (let 1) (let (1) 1) (let ((nil 1)) 1) (let ((:k 1)) 1) (let ((a 1 2)) a) (let ((a 1) (a 2)) a) (setq a) (setq 1 2) (setq t 1) (cond 1) (cond ()) (while) (prog1)
         (catch) (unwind-protect) (condition-case) (condition-case 1 2) (condition-case e 1 2) (condition-case e (car 1) ((nope error) 1)) (condition-case e 1 (:success (list e))) (condition-case nil (signal 'nope nil) (error 1) (t 2))
         (defvar) (defvar 1) (defvar mk-a 1 "d" 2) (defconst mk-b) (and . 1) (progn . 1) (interactive 1) (save-excursion . 1) ((lambda (a &rest) a) 1) ((lambda (&optional &optional) 1)) ((lambda (1) 1) 1) ((lambda a a)) (funcall '(lambda)) (funcall 'if 1 2) (apply #'+ 1) (apply '(+ 1))
         (signal nil '(error "a")) (signal 1 2) (throw 'nope 1) (error "%d" "a") (error 1) (user-error "a `b'") (1 2) ("a") (nil) `(1 ,@2) `(,@nil . 1) `[,@'(1) 2] `(1 . ,@'(2)) `,@nil ``(a ,,1)))

(example "core-macros"
  (kinds (when) (dolist 1) (dolist (a)) (dolist (a 1)) (dolist (a '(1 . 2))) (dolist (a '(1) a)) (dolist (a nil 1 2)) (dotimes (i 1.5 i)) (dotimes (i "a")) (dotimes (i -1 i)) (push 1) (push 1 2) (pop 1) (pop nil) (let ((a 1)) (pop a))
         (defun) (defun mk-c 1) (defun mk-c (1)) (progn (defun mk-c () "only") (list (mk-c) (documentation 'mk-c))) (progn (defun mk-c () (declare (nope 1))) (mk-c)) (defalias nil 'car) (defalias 'mk-e 'mk-e)
         (progn (defsubst mk-f (a) (declare (side-effect-free t)) a) (list (get 'mk-f 'side-effect-free))) (setq-local a) (setq-local 1 2) (setq-default) (setq-default mk-g) (defvar-local mk-h) (letrec ((a (lambda () b)) (b 1)) (funcall a)) (dlet ((mk-i 1)) (symbol-value 'mk-i))
         (ignore-error nope (car 1)) (ignore-error (nope wrong-type-argument) (car 1)) (with-demoted-errors "E: %S" (car 1)) (with-demoted-errors (car 1)) (with-output-to-string (princ 1)) (with-current-buffer "none") (save-match-data) (with-eval-after-load 1) (eval-when-compile) (prog2 1)
         (define-error 'mk-j "J" 'nope) (define-error 'mk-j "J" '(nope)) (error-message-string '(mk-none 1 "a")) (error-message-string '(error)) (error-message-string '(file-error "a" "b" 1)) (error-message-string '(user-error "a" "b")) (error-message-string nil)))

(example "expansion"
  (kinds (macroexpand '(when)) (macroexpand-1 '(a) '((a . (lambda () 1)))) (macroexpand '(when 1) '((when))) (macroexpand-all '(quote (when 1))) (macroexpand-all '(let ((a (when 1 2)) b) (function (lambda () (when a b)))))
         (macroexpand-all '(condition-case when (when 1) (when (when 2)))) (macroexpand-all '(cond ((when 1)))) (macroexpand-all '(a . b))
         (macroexp-progn nil) (macroexp-unprogn '(progn)) (macroexp-let* '((a 1)) '(let* ((b 2)) c)) (macroexp-if 'a 'b '(if c d e)) (macroexp-if 'a 'b '(progn c d)) (macroexp-quote :k) (macroexp-quote nil) (macroexp-const-p '#'a) (macroexp-const-p '#'(lambda ()))
         (macroexp-copyable-p "s") (macroexp-parse-body '("a")) (macroexp-parse-body '("a" (declare) (interactive) 1)) (macroexp-let2 nil v 1 v) (macroexp--fgrep '((a) (b)) '(c [b]))
         (progn (define-inline mk-k (a &optional b) (inline-letevals (a) (inline-quote (list ,a ,a ,b)))) (let ((n 0)) (list (mk-k (cl-incf n)) (funcall #'mk-k 1 2))))
         (progn (define-inline mk-l (a) (if (inline-const-p a) (1+ (inline-const-val a)) (inline-quote (1+ ,a)))) (list (mk-l 1) (mapcar #'mk-l '(2)))) (inline-quote a) (progn (define-inline mk-m (c) (inline-quote (car ,c))) (let ((c (list 1))) (setf (mk-m c) 2) c))
         (progn (cl-define-compiler-macro mk-n (&whole w a) (if (numberp a) (1+ a) w)) (list (cl-compiler-macroexpand '(mk-n 1)) (cl-compiler-macroexpand '(mk-n b))))))

(example "templates"
  (kinds (format-spec "%a" nil) (format-spec "%a %%" nil 'ignore) (format-spec "%a %%" nil t) (format-spec "%a|" nil 'delete) (format-spec "%" nil) (format-spec "%5a|%-5a|%05a|%^a|%_b|%<2b|%>2b|%.1b" '((?a . "x") (?b . "ABC"))) (format-spec "%a" '((?a . 1))) (format-spec "%a" '((?a)))
         (format-spec "a%bc" '((?b . "B")) nil t) (format-spec (propertize "%a" 'p 1) '((?a . "x"))) (format-spec-make ?a) (format-spec-make ?a 1 ?b 2) (regexp-opt nil) (regexp-opt '("")) (regexp-opt '("a" "a") t) (regexp-opt '("^" "]" "-")) (regexp-opt '(1)) (regexp-opt-depth "\\(?:\\(a\\)[(]\\)") (regexp-opt-charset nil) (regexp-opt-charset '(?^))))

(example "property-searches"
  (with-temp-buffer
    (insert "a" (propertize "b" 'p 1) (propertize "c" 'p 2) "d" (propertize "e" 'p 1))
    (mapcar (lambda (call) (goto-char (car call)) (list (apply (cdr call)) (point)))
            '((1 text-property-search-forward p) (2 text-property-search-forward p 1) (1 text-property-search-forward p 1 t) (2 text-property-search-forward p 1 t t) (1 text-property-search-forward p nil t) (1 text-property-search-forward p 9 t)
              (6 text-property-search-forward p) (6 text-property-search-backward p) (1 text-property-search-backward p) (4 text-property-search-backward p nil t)))))
