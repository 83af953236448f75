;;; patterns.el --- an evaluator written with pcase  -*- lexical-binding: t -*-

(defun bench-eval (form env)
  (pcase form
    ((pred numberp) form)
    ((pred symbolp) (alist-get form env))
    (`(if ,test ,then ,else) (bench-eval (if (bench-eval test env) then else) env))
    (`(fn ,name ,body) (list 'function name body env))
    (`(,(and op (or '+ '- '<)) ,a ,b) (funcall op (bench-eval a env) (bench-eval b env)))
    (`(call ,f ,argument)
     (pcase-let* ((callee (bench-eval f env))
                  (`(function ,name ,body ,outer) callee))
       (bench-eval body `((,name . ,(bench-eval argument env)) (self . ,callee) . ,outer))))))

(defun bench-run ()
  (bench-eval '(call (fn n (if (< n 2) n (+ (call self (- n 1)) (call self (- n 2))))) 28) nil))
