;;; cl-unprefixed.el --- the old names of the cl package  -*- lexical-binding: t -*-

(require 'cl)

(example "aliases"
  (defstruct old-box item)
  (defun* old-keys (&key (a 1)) (return-from old-keys a))
  (outcomes
   (loop for x in (remove-if-not #'evenp '(1 2 4)) collect (case x (2 'two) (t (old-keys :a x))))
   (let ((b (make-old-box :item (list 1)))) (incf (first (old-box-item b)))
        (pushnew 3 (old-box-item b)) b)
   (list (mapcar* #'+ '(1) '(2)) (floor* 7 2) (sort* (list 1 2) #'>) (typep 1 'integer))
   (let ((p nil)) (setf (getf p :a) 1) p)
   (dolist (x '(1 2 3)) (when (> x 1) (return x)))))

(example "definitions"
  (defun old-name () 'global)
  (defun old-caller () (old-name))
  (defsetf old-head setcar)
  (defsetf old-tail (l) (new) `(setcdr ,l ,new))
  (define-modify-macro old-scale (by &rest more) *)
  (outcomes
   (list (flet ((old-name () 'local)) (old-caller)) (old-caller))
   (let ((l (list 1))) (setf (old-head l) 2 (old-tail l) 3) (old-scale (car l) 2 3) l)
   (funcall (lexical-let* ((a 1) (b a)) (lambda () (incf b) (list a b))))
   (let ((f (eval '(lexical-let ((n 0)) (lambda (by) (incf n by))) nil))) (funcall f 1)
        (funcall f 2))))
