;;; more-places.el --- places and macro helpers beyond the common ones  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "control-structures-as-places"
  (outcomes
   (let ((a 1) (b 2)) (setf (if (> a b) a b) 9) (list a b))
   (let (a b) (push 1 (cond (a a) (t b))) (list a b))
   (let ((l (list 1))) (setf (let ((m l)) (car m)) 2 (progn 1 (cdr l)) 3) l)))

(example "compound-places"
  (outcomes
   (let (a b) (setf (cons a b) '(1 . 2)) (list a b))
   (let ((s "hello")) (list (setf (substring s 1 3) "EE") s (setf (substring s -1) "") s))
   (let ((n #xff)) (setf (logand n #x0f) 2) n) (let ((x 1)) (setf (eq x 7) t) x)
   (let ((x 7)) (setf (eq x 7) nil) x) (let ((l (list 1 2 3 4))) (setf (cadddr l) 0 (elt l 0) 9) l)
   (let ((v (vector 1))) (setf (elt v 0) 2) v)))

(example "invalid-places"
  (outcomes
   (setf 3 4) (setf x) (setf) (setf (places-undefined 1) 2) (push 1 "a")))

(example "aliases-and-macros-as-places"
  (outcomes
   (progn (defalias 'places-head #'car) (eval '(let ((l (list 1))) (setf (places-head l) 2) l) t))
   (progn (defmacro places-second (l) `(car (cdr ,l)))
          (eval '(let ((l (list 1 2))) (setf (places-second l) 3) l) t))))

(example "defining-setters"
  (outcomes
   (progn (defun places-store (cell value) (setcar cell value) 'ignored)
          (gv-define-simple-setter places-fetch places-store t)
          (eval '(let ((l (list 1))) (list (setf (places-fetch l) 2) l)) t))
   (progn (defalias (gv-setter 'places-named) (lambda (value cell) (setcdr cell value)))
          (eval '(let ((l (list 1))) (setf (places-named l) 2) l) t))))

(example "buffer-places"
  (outcomes
   (with-temp-buffer
     (setf (buffer-string) "abcdef" (buffer-substring 2 4) "X" (point) 2 (point-max) 4)
     (list (buffer-string) (point)))
   (with-temp-buffer (setf (buffer-local-value 'places-local (current-buffer)) 1)
                     (local-variable-p 'places-local))))

(example "macroexp-builders"
  (outcomes
   (macroexp-progn nil) (macroexp-progn '(a b)) (macroexp-unprogn '(progn)) (macroexp-unprogn 'a)
   (mapcar #'macroexp-quote '(a :a nil 1 (1))) (macroexp-let* '((a 1)) '(let* ((b 2)) c))
   (macroexp-if 'a 'b 'c) (macroexp-if 'a 'b '(if c d e)) (macroexp-if 'a 'b '(cond (c d)))
   (macroexp-if 'a 'b nil) (macroexp-parse-body '("d" (interactive) a)) (macroexp-parse-body '("d"))
   (mapcar (lambda (form) (and (macroexp-const-p form) t)) '(1 a :a 'a #'a #'(lambda ()) (f)))))

(example "define-inline"
  (outcomes
   (progn (define-inline places-twice (x) (inline-letevals (x) (inline-quote (+ ,x ,x))))
          (eval '(let ((n 0)) (list (places-twice (setq n (1+ n))) n (mapcar #'places-twice '(2)))) t))
   (progn (define-inline places-all (&rest xs) (inline-letevals xs (inline-quote (list 0 . ,xs))))
          (eval '(list (places-all 1 (+ 1 1)) (apply #'places-all '(3))) t))
   (progn (define-inline places-known (x)
            (if (eq (inline-const-val x) 'a) (inline-quote 1) (inline-quote 2)))
          (eval '(let ((v 'a)) (list (places-known 'a) (places-known v) (places-known 'b))) t))))

(example "symbol-macro-as-place"
  (let ((x 1)) (cl-symbol-macrolet ((y (car l))) (let ((l (list 1 2))) (setf y 5) (push 1 y) (pop y) l))))

(example "local-macro-as-place"
  (cl-macrolet ((p (x) `(cdr ,x))) (let ((l (list 1))) (setf (p l) 2) l)))

(example "index-is-read-before-the-value"
  (let ((l (list 1 2 3)) (i 0)) (setf (nth i l) (setq i 2)) l))

(example "letf-on-a-missing-alist-key"
  (let ((al (list (cons 'a 1)))) (cl-letf (((alist-get 'b al) 2)) nil) al))

(example "rotating-alist-values"
  (let ((a (list (cons 1 2) (cons 3 4)))) (cl-rotatef (alist-get 1 a) (alist-get 3 a)) a))

(example "setter-with-rest-arguments"
  (progn (gv-define-setter places-variadic (v a &rest r) `(list ,v ,a ,@r)) (eval '(setf (places-variadic 1 2) 3) t)))

(dynamic-example "modify-macro-under-dynamic-binding"
  (defmacro places-square (p) (gv-letplace (g s) p (macroexp-let2 nil v g (funcall s `(* ,v ,v))))) (let ((l (list 3))) (places-square (car l)) l))
