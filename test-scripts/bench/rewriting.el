;;; rewriting.el --- symbolic derivatives, simplified by rules  -*- lexical-binding: t -*-

(require 'cl-lib)

(defconst bench-rules
  '(((+ 0 $a) . $a) ((+ $a 0) . $a) ((* 1 $a) . $a) ((* $a 1) . $a) ((* 0 $a) . 0) ((* $a 0) . 0)
    ((- $a 0) . $a) ((- $a $a) . 0) ((+ $a $a) . (* 2 $a)) ((expt $a 1) . $a) ((expt $a 0) . 1)
    ((+ (* $a $b) (* $a $c)) . (* $a (+ $b $c)))))

(defun bench-match (pattern term bindings)
  (cond ((eq bindings 'fail) 'fail)
        ((memq pattern '($a $b $c))
         (let ((bound (assq pattern bindings)))
           (cond ((null bound) (cons (cons pattern term) bindings))
                 ((equal (cdr bound) term) bindings)
                 (t 'fail))))
        ((atom pattern) (if (eql pattern term) bindings 'fail))
        ((atom term) 'fail)
        (t (bench-match (cdr pattern) (cdr term)
                        (bench-match (car pattern) (car term) bindings)))))

(defun bench-fill (template bindings)
  (if (consp template)
      (mapcar (lambda (part) (bench-fill part bindings)) template)
    (alist-get template bindings template)))

(defun bench-simplify (term)
  (if (atom term)
      term
    (let ((term (cons (car term) (mapcar #'bench-simplify (cdr term)))))
      (if (and (memq (car term) '(+ - *)) (cl-every #'integerp (cdr term)))
          (apply (car term) (cdr term))
        (cl-dolist (rule bench-rules term)
          (let ((bindings (bench-match (car rule) term nil)))
            (unless (eq bindings 'fail)
              (cl-return (bench-fill (cdr rule) bindings)))))))))

(defun bench-derive (term)
  (pcase term
    ('x 1)
    ((pred atom) 0)
    (`(,(and sign (or '+ '-)) ,a ,b) `(,sign ,(bench-derive a) ,(bench-derive b)))
    (`(* ,a ,b) `(+ (* ,a ,(bench-derive b)) (* ,(bench-derive a) ,b)))
    (`(expt ,a ,n) `(* (* ,n (expt ,a ,(1- n))) ,(bench-derive a)))
    (`(sin ,a) `(* (cos ,a) ,(bench-derive a)))
    (`(cos ,a) `(- 0 (* (sin ,a) ,(bench-derive a))))))

(defun bench-size (term)
  (if (consp term) (cl-reduce #'+ term :key #'bench-size) 1))

(defun bench-run ()
  (cl-loop for n from 2 to 26
           sum (let ((term `(* (sin (* ,n x)) (+ (expt x ,n) (cos (* x y))))))
                 (dotimes (_ 6)
                   (setq term (bench-simplify (bench-derive term))))
                 (bench-size term))))
