;;; hook-edges.el --- depths, odd values and mode hooks  -*- lexical-binding: t -*-

(example "add-hook-and-remove-hook-results"
  (list (add-hook 'he1-hook 'a) (add-hook 'he1-hook 'a) (remove-hook 'he1-hook 'b) (remove-hook 'he1-hook 'a)
        (with-temp-buffer (list (add-hook 'he1-hook 'a nil t) (add-hook 'he1-hook 'b nil t)
                                (remove-hook 'he1-hook 'b t) (symbolp (remove-hook 'he1-hook 'a t))))))

(example "adding-again-keeps-the-first-depth"
  (add-hook 'he2-hook 'a 10)
  (add-hook 'he2-hook 'b 20)
  (add-hook 'he2-hook 'a 30)
  (add-hook 'he2-hook 'c 25)
  he2-hook)

(example "removal-forgets-the-depth"
  (add-hook 'he3-hook 'a 50)
  (add-hook 'he3-hook 'b 10)
  (remove-hook 'he3-hook 'a)
  (add-hook 'he3-hook 'a)
  he3-hook)

(example "depth-outlives-setq"
  (add-hook 'he4-hook 'a 50)
  (setq he4-hook nil)
  (add-hook 'he4-hook 'b 10)
  (add-hook 'he4-hook 'a)
  he4-hook)

(example "float-depths"
  (dolist (p '((a 0.5) (b 1) (c -0.5) (d 0.0) (e 0.25))) (add-hook 'he5-hook (car p) (cadr p)))
  he5-hook)

(example "one-function-at-two-depths"
  (add-hook 'he6-hook 'a 50)
  (with-temp-buffer
    (add-hook 'he6-hook 'a -50 t)
    (add-hook 'he6-hook 'b 10 t)
    (add-hook 'he6-hook 'b 10)
    (list he6-hook (default-value 'he6-hook))))

(example "local-list-starts-from-global-depths"
  (add-hook 'he7-hook 'a 50)
  (with-temp-buffer
    (add-hook 'he7-hook 'a nil t)
    (add-hook 'he7-hook 'b 10 t)
    he7-hook))

(example "global-depths-with-only-local-ones-recorded"
  (with-temp-buffer
    (add-hook 'he8-hook 'a 50 t)
    (add-hook 'he8-hook 'b 10)
    (add-hook 'he8-hook 'a)
    (list he8-hook (default-value 'he8-hook))))

(example "depth-of-equal-lambdas"
  (add-hook 'he9-hook (list 'lambda nil 1) 50)
  (setq he9-hook (list (list 'lambda nil 1)))
  (add-hook 'he9-hook 'b 10)
  he9-hook)

(example "depths-through-alias"
  (defvar he10-hook nil)
  (defvaralias 'he10-old 'he10-hook)
  (add-hook 'he10-old 'a 50)
  (add-hook 'he10-hook 'b 10)
  he10-hook)

(example "automatically-local-hook"
  (defvar-local he11-hook nil)
  (list (with-temp-buffer (add-hook 'he11-hook 'a) (list he11-hook (local-variable-p 'he11-hook)))
        (default-value 'he11-hook)
        (with-temp-buffer (add-hook 'he11-hook 'b nil t) (list he11-hook (local-variable-p 'he11-hook)))
        (with-temp-buffer (remove-hook 'he11-hook 'a) (list he11-hook (local-variable-p 'he11-hook)))))

(example "remove-hook-odd-values"
  (list (progn (remove-hook 'he12-void 'a) (list (boundp 'he12-void) (symbol-value 'he12-void)))
        (progn (setq he12-hook 'a) (remove-hook 'he12-hook 'b) he12-hook)
        (progn (remove-hook 'he12-hook 'a) he12-hook)
        (progn (setq he12-hook (list 'a 'b 'a)) (remove-hook 'he12-hook 'a) he12-hook)
        (progn (setq he12-hook '(lambda () 1)) (remove-hook 'he12-hook '(lambda () 1)) he12-hook)
        (progn (setq he12-hook (list t 'a)) (remove-hook 'he12-hook 'a) he12-hook)))

(example "remove-hook-global-while-local-lacks-t"
  (defvar he13-hook (list 'a))
  (with-temp-buffer
    (setq-local he13-hook (list 'a 'b))
    (remove-hook 'he13-hook 'a)
    (list he13-hook (default-value 'he13-hook))))

(example "add-hook-single-local-value"
  (defvar he14-hook (list 'g))
  (with-temp-buffer
    (setq-local he14-hook 'one)
    (add-hook 'he14-hook 'a)
    (list he14-hook (default-value 'he14-hook))))

(example "permanent-local-hook-added-globally"
  (put 'he15-kept 'permanent-local-hook t)
  (add-hook 'he15-hook 'he15-kept)
  (get 'he15-hook 'permanent-local))

(example "hook-values-that-are-not-lists"
  (defvar he16-hook nil)
  (mapcar (lambda (value) (setq he16-hook value)
            (condition-case err (run-hook-with-args-until-success 'he16-hook 1) (error err)))
          '((lambda (x) x) (ignore . 1+) t (t))))

(example "adding-to-odd-values"
  (defvar he17-hook nil)
  (mapcar (lambda (value) (setq he17-hook value)
            (condition-case err (progn (add-hook 'he17-hook 'a) he17-hook) (error err)))
          '(t 5 "s" (b . c))))

(example "watchers-see-hook-changes"
  (defvar he18-hook nil)
  (let (log)
    (add-variable-watcher 'he18-hook (lambda (_ new op _) (push (list new op) log)))
    (add-hook 'he18-hook 'a)
    (add-hook 'he18-hook 'a)
    (remove-hook 'he18-hook 'b)
    (remove-hook 'he18-hook 'a)
    (reverse log)))

(example "delayed-mode-hooks-run-in-order"
  (let (log)
    (dolist (h '(he19-a he19-b he19-c)) (add-hook h (lambda () (push h log))))
    (with-temp-buffer
      (delay-mode-hooks (run-mode-hooks 'he19-a 'he19-b))
      (list (copy-sequence delayed-mode-hooks) (run-mode-hooks 'he19-c) delayed-mode-hooks (reverse log)
            (local-variable-p 'delay-mode-hooks) (get 'delay-mode-hooks 'permanent-local)
            (get 'delayed-mode-hooks 'permanent-local) (get 'delayed-after-hook-functions 'permanent-local)))))

(example "delayed-after-hook-functions-run-last"
  (let* (log (after-change-major-mode-hook (list (lambda () (push 'change log)))))
    (with-temp-buffer
      (push (lambda () (push 1 log)) delayed-after-hook-functions)
      (push (lambda () (push 2 log)) delayed-after-hook-functions)
      (run-mode-hooks)
      (list (reverse log) delayed-after-hook-functions))))

(example "run-hook-query-error-with-timeout-without-errors"
  (defvar he20-hook (list (lambda () 1)))
  (run-hook-query-error-with-timeout 'he20-hook))

(example "with-wrapper-hook-chains"
  (defvar he21-functions (list (lambda (next x) (list 'outer (funcall next (1+ x))))
                               (lambda (next x) (list 'inner (funcall next (* 2 x))))))
  (let ((x 1)) (with-wrapper-hook he21-functions (x) (list 'body x))))
