;;; newer-handlers.el --- `handler-bind', with the results of Emacs 30  -*- lexical-binding: t -*-

(defvar seen nil)
(defvar place 'outside)

(defun note (thing) (push thing seen))

(defmacro noted (form)
  "Return the value or the error of FORM, and what it noted."
  `(let ((seen nil))
     (list (condition-case failure ,form (t failure)) (reverse seen))))

(example "handlers-run-in-order-and-decline"
  (list (noted (handler-bind () 1))
        (noted (handler-bind ((error #'note)) 'no-error))
        (noted (handler-bind ((error (lambda (_) (note 'outer))))
                 (handler-bind ((error #'note) (arith-error #'note) (t (lambda (_) (note 'all))))
                   (car 1))))
        (noted (handler-bind (((quit arith-error) #'note) (nil #'note)) (/ 1 0)))))

(example "handlers-run-before-unwinding"
  (noted (handler-bind ((error (lambda (_) (note place))))
           (unwind-protect (let ((place 'inside)) void-here) (note 'cleanup)))))

(example "an-inner-condition-case-comes-first"
  (noted (handler-bind ((error #'note)) (ignore-errors (car 1)))))

(example "a-handler-may-throw-to-an-inner-catch"
  (noted (handler-bind ((error (lambda (_) (throw 'inner 'resumed))))
           (list (catch 'inner (car 1)) (catch 'inner void-here)))))

(example "a-handler's-own-error-skips-the-inner-handlers"
  (list (noted (handler-bind ((arith-error (lambda (_) (car 1))) (error #'note))
                 (condition-case nil (/ 1 0) (wrong-type-argument 'inner))))
        (noted (handler-bind ((error #'note))
                 (handler-bind ((arith-error (lambda (_) (car 1)))) (/ 1 0))))
        (noted (handler-bind ((error (lambda (_) (note (ignore-errors (car 1)))))) (/ 1 0)))
        (noted (handler-bind ((error 5)) (car 1)))))

(example "the-handler-gets-the-very-error"
  (let (first)
    (eq (condition-case failure (handler-bind ((error (lambda (e) (setq first e)))) (car 1))
          (error failure))
        first)))

(example "hook-then-handlers-then-debugger"
  (let ((seen nil))
    (condition-case nil
        (let ((signal-hook-function (lambda (&rest _) (note 'hook)))
              (debugger (lambda (&rest _) (note 'debugger)))
              (debug-on-error t))
          (handler-bind ((error (lambda (_) (note 'handler)))) (car 1)))
      ((debug error) (reverse seen)))))

(example "handlers-have-room-on-an-overflow"
  (defun endless () (1+ (endless)))
  (cadr (noted (handler-bind ((error (lambda (_) (note 'ran)))) (endless)))))

(example "unpaired-conditions"
  (noted (handler-bind-1 #'ignore '(error))))
