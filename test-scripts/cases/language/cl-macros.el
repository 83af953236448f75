;;; cl-macros.el --- lambda lists, control, bindings, places and types of cl-lib  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "argument-errors"
  (cl-defun clm-keys (a &optional (b 1) &key c ((x y) 2)) "Doc." (list a b c y))
  (cl-defun clm-opt (a &optional b (c 1)) (list a b c))
  (outcomes
   (clm-keys 1 2 :z 1)
   (clm-keys 1 2 :c)
   (clm-keys 1 2 'x 3)
   (documentation 'clm-keys)
   (clm-opt 1 2 3 4)
   (clm-opt 1 2 nil)))

(example "destructuring"
  (outcomes
   (cl-destructuring-bind (a b) '(1) a)
   (cl-destructuring-bind (a b &optional c) '(1 2 3 4) a)
   (cl-destructuring-bind (a b . c) '(1) a)
   (cl-destructuring-bind (a (b c)) '(1 (2)) a)
   (cl-destructuring-bind (a b) 5 a)
   (cl-destructuring-bind () '(1) 1)
   (cl-destructuring-bind (&key ((:p (x y)) '(1 2) given)) nil (list x y given))
   (cl-destructuring-bind (a &rest (b c)) '(1 2 3) (list a b c))
   (cl-destructuring-bind (&optional ((a . b) '(1 . 2)) &aux (c (+ a b))) nil c)
   (cl-destructuring-bind all '(1 2) all)
   (cl-destructuring-bind (_ _ c) '(1 2 3) c)))

(example "selection"
  (outcomes
   (cl-ecase 3 (1 2) ((4 5) 1))
   (cl-etypecase 1 (string 1) (symbol 2))
   (cl-case 1 (1 1) (1 2))
   (cl-case nil (nil 1))
   (cl-case 'quote ('a 1))
   (cl-case (expt 2 70) (1180591620717411303424 'big))
   (cl-typecase 5 ((member 1 2) 'few) ((satisfies cl-oddp) 'odd))))

(example "types"
  (cl-deftype clm-small (&optional top) `(integer 0 ,top))
  (cl-deftype clm-name () '(or string (and symbol (not null))))
  (outcomes
   (cl-typep 1 'nonesuch)
   (cl-typep 1 '(nonesuch 1))
   (list (cl-typep 1 '(integer (1) *)) (cl-typep 1.5 '(float 1.0 (2.0))) (cl-typep 2 '(real * 1)))
   (list (cl-typep 99 'clm-small) (cl-typep 99 '(clm-small 9)) (cl-typep nil 'clm-name))
   (mapcar (lambda (type) (and (cl-typep 97 type) t))
           '(t nil atom character fixnum natnum list number function boolean hash-table))
   (cl-check-type 1 string "a text")
   (cl-the string 1)
   (list (cl-coerce "ab" 'array) (cl-coerce '(t nil) 'bool-vector) (cl-coerce 'a 'character))
   (cl-coerce 'a 'integer)))

(example "assertions"
  (outcomes
   (cl-assert t)
   (cl-assert (= 1 2))
   (let ((x 1)) (cl-assert (= x 2) t))
   (let ((x 1)) (cl-assert (= x 2) t "Got %s and %s" 5))))

(example "iteration"
  (outcomes
   (cl-do ((i 0 (1+ i)) (seen nil (cons i seen))) ((= i 3) seen))
   (cl-do* ((i 0 (1+ i)) (seen nil (cons i seen))) ((= i 3) seen))
   (cl-do ((i 0 (1+ i)) other) (nil) (when (> i 2) (cl-return (list i other))))
   (let ((n 0) log) (cl-tagbody top (push n log) (cl-incf n) (if (< n 3) (go top)) (go end)
                                (push 'no log) end) log)
   (let (log) (cl-tagbody (cl-tagbody (go out) (push 1 log)) (push 2 log) out (push 3 log)) log)
   (cl-prog* ((a 1) (b a)) again (when (< b 9) (cl-incf b b) (go again)) (cl-return b))
   (let ((table (obarray-make)) names) (intern "a" table)
        (cl-do-symbols (s table names) (push (symbol-name s) names)))
   (cl-return 1)
   (list (cl-eval-when (compile) 1) (cl-eval-when (load eval) 2) (cl-load-time-value (+ 1 2)))))

(example "local-functions"
  (outcomes
   (cl-flet ((f #'car) (g (&key (a 1)) a)) (list (f '(1)) (g) (mapcar #'f '((2)))))
   (cl-flet* ((f (x) (* x 2)) (g (x) (f (f x)))) (g 1))
   (cl-labels ((even (n) (if (= n 0) t (odd (1- n)))) (odd (n) (and (> n 0) (even (1- n)))))
     (mapcar #'even '(4 7)))
   (cl-labels ((sum (n total) (if (= n 0) total (sum (1- n) (+ total n))))) (sum 100000 0))
   (cl-labels ((all (n &optional made)
                    (cond ((= n 0) made) (t (all (1- n) (cons (lambda () n) made))))))
     (mapcar #'funcall (all 3)))
   (cl-labels ((depth (tree) (if (atom tree) 0 (1+ (apply #'max (mapcar #'depth tree))))))
     (depth '(1 (2 (3)))))
   (cl-flet ((f () 1)) (cl-flet ((g () 2)) (list (funcall #'f) (funcall #'g) (funcall #'+))))
   (cl-flet ((when (x) (list 'mine x))) (when 1))))

(example "symbol-macros"
  (outcomes
   (let ((v (vector 1 2)))
     (cl-symbol-macrolet ((a (aref v 0)) (b (aref v 1))) (cl-rotatef a b) (push 0 b) v))
   (cl-symbol-macrolet ((x 1))
     (list (let* ((y x) (x 2) (z x)) (list y z)) (let ((x 2) (z x)) z) (funcall (lambda (x) x) 3)))
   (cl-symbol-macrolet ((x 1)) (cl-symbol-macrolet ((y (1+ x))) (cond (x y))))
   (let ((c (list 1)))
     (cl-symbol-macrolet ((x (car c))) (cl-loop for i below 3 do (cl-incf x i))) c)
   (let ((c (list 1))) (cl-symbol-macrolet ((x (car c))) (list (cl-letf ((x 5)) (car c)) c)))
   (let ((v (vector 1 2)) (i -1)) (cl-symbol-macrolet ((x (aref v (cl-incf i)))) (cl-incf x 10))
        (list i v))))

(example "places"
  (outcomes
   (let ((x (list 'a 1 'b 2 'c 3)))
     (list (cl-remf x 'b) (copy-sequence x) (cl-remf x 'a) x (cl-remf x 'z)))
   (let ((x (list 'a 1))) (setf (cl-getf x 'c) 3) (cl-incf (cl-getf x 'a)) x)
   (let ((s (make-symbol "s"))) (setf (cl-get s 'p) 1)
        (list (cl-get s 'p) (cl-get s 'q 2) (cl-remprop s 'p) (symbol-plist s)))
   (let ((l (number-sequence 1 6)))
     (setf (cl-first l) 'a (cl-third l) 'c (cl-sixth l) 'f (cl-subseq l 3 5) '(x y z)) l)
   (let ((l (list 1 2))) (setf (cl-rest l) '(9)) (cl-callf2 cons 0 (cdr l))
        (cl-callf (lambda (n m) (* n m)) (car l) 7) l)
   (let ((a 1) (b 2) (c 3)) (list (cl-shiftf a b c 4) a b c (cl-rotatef a b c) a b c))
   (list (cl-letf (((symbol-function 'clm-absent) (lambda () 1))) (clm-absent))
         (fboundp 'clm-absent))
   (with-temp-buffer (insert "abc") (list (cl-letf (((point) 1)) (char-after)) (point)))
   (let ((l (list 1)))
     (list (cl-pushnew 1 l) (cl-pushnew 2 l) (cl-decf (car l)) (cl-decf (car l) 2)))))
