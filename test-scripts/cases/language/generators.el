;;; generators.el --- generators and iterators  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'generator)

(example "basics"
  (iter-defun gen-count (n) (dotimes (i n) (iter-yield i)) 'done)
  (outcomes
   (cl-loop for x iter-by (gen-count 3) collect x)
   (let (seen) (list (iter-do (x (gen-count 2)) (push x seen)) seen))
   (let ((it (gen-count 0))) (iter-next it))
   (let ((it (iter-make (list (iter-yield 1) (iter-yield 2))))) (iter-next it) (iter-next it 'a)
        (iter-next it 'b))
   (cl-loop for x iter-by (iter-make (iter-yield (iter-yield-from (gen-count 2)))) collect x)
   (iter-yield 1)))

(example "control-forms"
  (defun gen-list (it) (cl-loop for x iter-by it collect x))
  (outcomes
   (gen-list (iter-make
              (cond ((iter-yield 1) (iter-yield 2))
                    ((or (iter-yield 3) t) (and t (iter-yield 4))))))
   (gen-list (iter-make
              (let* ((a 1) (b (progn (iter-yield a) 2)))
                (iter-yield (prog1 b (setq a 5 b (iter-yield b)))) (iter-yield a))))
   (gen-list (iter-make (iter-yield (catch 'out (iter-yield 1) (throw 'out 2) (iter-yield 3)))))
   (gen-list (iter-make
              (condition-case e (progn (iter-yield 1) (car 1)) (arith-error (iter-yield 'no))
                              (error (iter-yield (car e))))))
   (gen-list (iter-make
              (cl-loop for i below 9 do (when (= i 3) (cl-return))
                       (cl-loop for j below i do (iter-yield (cons i j))))))
   (mapcar #'funcall (gen-list
                      (iter-make (dolist (x '(1 2)) (iter-yield (let ((y x)) (lambda () y)))))))
   (gen-list (funcall (iter-lambda (n) (while (progn (iter-yield n) (> n 0)) (cl-decf n))) 2))))

(example "dynamic-state"
  (defvar gen-level 0)
  (outcomes
   (let ((it (iter-make
              (let ((gen-level 1)) (iter-yield gen-level) (cl-incf gen-level) (iter-yield 0)
                   (iter-yield gen-level)))))
     (list (iter-next it) gen-level (iter-next it) (iter-next it)))
   (let* (log (it (iter-make
                   (unwind-protect (progn (iter-yield 1) (iter-yield 2)) (push 'cleanup log)))))
     (iter-next it) (push 'open log) (iter-close it)
     (list log (condition-case nil (iter-next it) (iter-end-of-sequence 'ended))))
   (let (log) (iter-do (x (iter-make (unwind-protect (iter-yield 1) (push 'cleanup log))))
                (push x log)) log)))
