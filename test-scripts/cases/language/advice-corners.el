;;; advice-corners.el --- both kinds of advice: redefinition, odd and wrong uses  -*- lexical-binding: t -*-

(require 'advice)

(defun names-on (symbol)
  (let (names) (advice-mapc (lambda (function properties) (push (or (alist-get 'name properties) function) names)) symbol) (nreverse names)))

(example "adding-and-removing"
  (outcomes
   (progn (defun ac-a (x) "Doc." (list x)) (defun ac-1 (v) (cons 1 v)) (defun ac-2 (v) (cons 2 v))
          (advice-add 'ac-a :filter-return #'ac-1) (advice-add 'ac-a :filter-return #'ac-2) (advice-add 'ac-a :filter-return #'ac-1) (ac-a 0))
   (progn (advice-add 'ac-a :filter-return #'ac-1 '((name . n))) (list (ac-a 0) (names-on 'ac-a)))
   (progn (advice-add 'ac-a :filter-return #'ac-2 '((name . n))) (list (ac-a 0) (names-on 'ac-a)))
   (progn (advice-remove 'ac-a #'ac-2) (list (ac-a 0) (names-on 'ac-a)))
   (progn (advice-add 'ac-a :filter-return #'ac-2 '((name . "s") (depth . 50))) (list (and (advice-member-p "s" 'ac-a) t) (names-on 'ac-a)))
   (advice-add 'ac-a :nope #'ignore) (advice-add "s" :after #'ac-1) (advice-add 'if :after #'ac-1) (advice-remove 'ac-none #'ac-1) (fboundp 'ac-none)
   (advice-member-p #'ac-1 'ac-none) (advice-add nil :after #'ac-1) (func-arity 'ac-a) (help-function-arglist 'ac-a)
   (car (split-string (documentation 'ac-a t) "\n")) (functionp (symbol-function 'ac-a))
   (let ((f (symbol-function 'ac-a))) (list (and (advice--p f) t) (advice--car f) (advice--props f) (and (advice--p (advice--cdr f)) t)))))

(example "redefinition"
  (outcomes
   (progn (advice-add 'ac-b :filter-return #'ac-1) (list (fboundp 'ac-b) (progn (defun ac-b () nil) (ac-b))))
   (progn (fset 'ac-b (lambda () '(fset))) (list (ac-b) (names-on 'ac-b)))
   (progn (defun ac-b () '(defun)) (list (ac-b) (names-on 'ac-b)))
   (progn (advice-add 'ac-b :filter-return #'ac-1) (fmakunbound 'ac-b) (defun ac-b () '(again)) (ac-b))
   (progn (advice-add 'ac-b :filter-return #'ac-1) (defmacro ac-b () ''m) (macroexpand-1 '(ac-b)))
   (progn (defun ac-c () '(c)) (defalias 'ac-d 'ac-c) (advice-add 'ac-d :filter-return #'ac-1) (defun ac-c () '(new)) (list (ac-c) (ac-d)))
   (progn (advice-remove 'ac-d #'ac-1) (symbol-function 'ac-d))
   (progn (advice-add 'ac-c :filter-return #'ac-2) (defalias 'ac-e (symbol-function 'ac-c)) (advice-remove 'ac-c #'ac-2) (list (ac-c) (ac-e)))
   (progn (advice-add 'ac-c :filter-return #'ac-1) (defalias 'ac-c (symbol-function 'ac-e)) (ac-c))
   (progn (defun ac-f () '(f)) (advice-add 'ac-f :filter-return #'ac-1) (cl-letf (((symbol-function 'ac-f) (lambda () 'letf))) (ac-f)))
   (let ((saved (symbol-function 'ac-f))) (advice-remove 'ac-f #'ac-1) (list (ac-f) (funcall saved)))
   (progn (put 'ac-g 'defalias-fset-function (lambda (name f) (put name 'seen t) (fset name f)))
          (advice-add 'ac-g :filter-return #'ac-1) (defun ac-g () nil) (list (ac-g) (get 'ac-g 'seen) (progn (advice-remove 'ac-g #'ac-1) (functionp (get 'ac-g 'defalias-fset-function)))))
   (progn (defun ac-h () nil) (advice-add 'ac-h :after (defalias 'ac-once (lambda () (advice-remove 'ac-h 'ac-once)))) (ac-h) (names-on 'ac-h))))

(example "places"
  (outcomes
   (let ((f nil)) (add-function :override (var f) #'list) (list (funcall f 1) (progn (remove-function (var f) #'list) f)))
   (let ((cell (list #'list))) (add-function :filter-return (car cell) #'ac-1) (funcall (car cell) 0))
   (progn (defvar ac-v #'list)
          (with-temp-buffer (add-function :filter-return (local 'ac-v) #'ac-1) (add-function :filter-return ac-v #'ac-2)
                            (list (funcall ac-v) (progn (remove-function (local 'ac-v) #'ac-1) (local-variable-p 'ac-v)) (funcall ac-v))))
   (with-temp-buffer (remove-function (local 'ac-v) #'ac-1) (local-variable-p 'ac-v))
   (add-function :after 1 #'ac-1) (define-advice ac-a (:after)) (progn (define-advice ac-a (:filter-args (args) named -5) '(9)) (ac-a 0))))

(example "old-advice"
  (outcomes
   (progn (defvar ac-log nil) (defun ac-o (a &optional b &rest c) (push (list a b c) ac-log) 'value)
          (defadvice ac-o (before one) (push 'one ac-log)) (defadvice ac-o (before two 1) (push 'two ac-log))
          (defadvice ac-o (before three 1 activate) (push 'three ac-log)) (ac-o 1) (nreverse ac-log))
   (progn (setq ac-log nil) (defadvice ac-o (around set activate) (ad-set-args 1 '(x y z)) ad-do-it) (ac-o 1) (car ac-log))
   (progn (defun ac-p () (error "Boom")) (defadvice ac-p (after tidy protect activate) (setq ac-log 'tidied)) (list (ignore-errors (ac-p)) ac-log))
   (progn (defun ac-q (x) x) (defadvice ac-q (after inc act) "Doc." (setq ad-return-value (1+ ad-return-value))) (ac-q 1))
   (progn (defun ac-q (y) (* 10 y)) (ac-q 1))
   (progn (defadvice ac-r (around early activate) (setq ad-return-value (list ad-do-it (ad-get-arg 0)))) (defun ac-r (n) n) (ac-r 1))
   (progn (defadvice ac-s (before named activate) (setq n (1+ n))) (defun ac-s (n) n) (ac-s 1))
   (progn (defun ac-t (n) n) (defadvice ac-t (before command activate) (interactive (list 7))) (list (commandp 'ac-t) (call-interactively 'ac-t)))
   (progn (defmacro ac-u (x) x) (defadvice ac-u (after quoted activate) (setq ad-return-value (list 'quote ad-return-value))) (macroexpand '(ac-u a)))
   (list (and (ad-is-advised 'ac-q) t) (ad-is-advised 'car) (ad-is-active 'ac-q) (ad-has-enabled-advice 'ac-q 'after) (ad-has-enabled-advice 'ac-q 'before)
         (and (ad-has-any-advice 'ac-q) t) (ad-advice-position 'ac-o 'before 'two))
   (let ((piece (ad-find-advice 'ac-q 'after 'inc)))
     (list (ad-advice-name piece) (ad-advice-enabled piece) (ad-advice-protected piece) (ad-advice-definition piece)))
   (mapcar #'ad-advice-name (ad-get-enabled-advices 'ac-o 'before)) (mapcar #'car (ad-get-advice-info-field 'ac-o 'before))
   (ad-advice-name (ad-find-some-advice 'ac-o 'any "^thr"))
   (list (ad-disable-regexp "^inc$") (progn (ad-activate-regexp "^inc$") (ac-q 1)) (ad-enable-regexp "^inc$") (progn (ad-update-regexp "^inc$") (ac-q 1)))
   (progn (ad-add-advice 'ac-q (ad-make-advice 'made nil t '(advice lambda (z) (setq z 5))) 'before 'first) (ad-activate 'ac-q) (ac-q 1))
   (progn (ad-deactivate-all) (list (ac-q 1) (progn (ad-activate-all) (ac-q 1))))
   (progn (ad-remove-advice 'ac-q 'before 'made) (list (ac-q 1) (progn (ad-update 'ac-q) (ac-q 1))))
   (progn (ad-unadvise 'ac-q) (list (ac-q 1) (ad-is-advised 'ac-q)))
   (ad-activate 'ac-none) (ad-deactivate 'ac-none) (ad-unadvise 'ac-none) (ad-enable-advice 'ac-none 'before 'x) (ad-enable-advice 'ac-o 'before 'x)
   (ad-disable-advice 'ac-o 'before 'x) (ad-remove-advice 'ac-o 'before 'x) (ad-remove-advice 'ac-none 'before 'x) (ad-disable-advice 'ac-o 'any "one")
   (defadvice ac-o (nope x)) (defadvice ac-o (before nil)) (defadvice ac-o (before x nope)) (defadvice "s" (before x))))
