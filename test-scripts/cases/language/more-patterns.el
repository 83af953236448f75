;;; more-patterns.el --- pcase at its edges  -*- lexical-binding: t -*-

(example "invalid-patterns"
  (outcomes
   (pcase 1.0 (1.0 t)) (pcase 1 ((foo) t)) (pcase 1 ([a] t)) (pcase-exhaustive "a" (1 2))))

(example "repeated-variables"
  (outcomes
   (pcase (list 1.0 (+ 0.5 0.5)) (`(,a ,a) t)) (pcase (list (string ?a) "a") (`(,a ,a) t))
   (pcase '(1 (1)) (`(,a ,(or `(,a) 'z)) a))))

(example "let-patterns"
  (outcomes
   (pcase 1 ((and n (let `(,a . ,b) (cons n 2))) (list a b)))
   (mapcar (lambda (x) (pcase x ((or `(,a) (let a 'none)) a))) '((1) 2))))

(example "a-function-is-called-once-for-all-clauses"
  (outcomes
   (let* ((calls 0) (f (lambda (x) (setq calls (1+ calls)) x)))
     (list (pcase 3 ((app (funcall f) 1) 'one) ((app (funcall f) 2) 'two) ((app (funcall f) n) n)) calls))))

(example "trusting-destructuring"
  (outcomes
   (pcase-let ((`(,a ,b) 5)) (list a b)) (pcase-let (((or `(a ,x) `(b ,_ ,x)) '(b 1 2))) x)
   (let ((a 1)) (pcase-let ((`(,a) '(2)) (b a)) (list a b))) (pcase-let ((_ 1) (`[,a] [2])) a)
   (pcase-let* (((and (pred stringp) s) 1)) s) (pcase-let () 1)))

(example "assignment"
  (outcomes
   (let (a b) (list (pcase-setq `(,a ,b) '(1 2)) a b)) (let (a b) (pcase-setq a 1 `(,b) (list a)) b)
   (let ((a 1) (b 2)) (pcase-setq `(,a . ,b) (cons b a)) (list a b))))

(example "empty-and-literal-templates"
  (outcomes
   (pcase 1 ((and) 'yes)) (pcase nil (`nil 'yes)) (pcase '(1.5) (`(1.5) 'yes))))

(example "many-alternatives-stay-small"
  (outcomes
   (let ((pattern (list '\` (make-list 8 '(\, (or 1 2 3))))))
     (eval `(pcase (make-list 8 3) (,pattern 'yes)) t))))
