;;; debugging.el --- the debugger, the signal hook and backtraces  -*- lexical-binding: t -*-

(require 'cl-lib)

(defvar seen nil)
(defvar place 'outside)

(defun note (&rest arguments)
  (setq num-nonmacro-input-events (1+ num-nonmacro-input-events))
  (push arguments seen))

(defmacro debugged (bindings &rest body)
  "Return the value or the error of BODY under BINDINGS, and what the debugger got."
  `(let ((seen nil) (debugger #'note) (inhibit-message t) ,@bindings)
     (list (condition-case failure (progn ,@body) ((debug t) failure)) (reverse seen))))

(example "which-errors-call-the-debugger"
  (list (debugged () (car 1))
        (debugged ((debug-on-error t)) (car 1))
        (debugged ((debug-on-error '(arith-error))) (car 1))
        (debugged ((debug-on-error '(arith-error))) (/ 1 0))
        (debugged ((debug-on-error t)) (signal 'unknown '(1)))
        (debugged ((debug-on-error t)) (throw 'nowhere 1))
        (debugged ((debug-on-error t)) void-here)
        (debugged ((debug-on-error t)) (void-here 1))
        (debugged ((debug-on-error t) (inhibit-debugger t)) (car 1))))

(example "quits-have-their-own-switch"
  (list (debugged ((debug-on-error t)) (signal 'quit nil))
        (debugged ((debug-on-quit t)) (signal 'quit nil))
        (debugged ((debug-on-quit t)) (car 1))))

(example "ignored-errors"
  (list (debugged ((debug-on-error t)) (user-error "No"))
        (debugged ((debug-on-error t) (debug-ignored-errors '("^Arith"))) (/ 1 0))
        (debugged ((debug-on-error t) (debug-ignored-errors '("^arith"))) (/ 1 0))))

(example "handlers-keep-the-debugger-away"
  (list (debugged ((debug-on-error t)) (ignore-errors (car 1)))
        (debugged ((debug-on-error t)) (ignore-error arith-error (car 1)))
        (debugged ((debug-on-error t) (debug-on-signal t)) (ignore-errors (car 1)))
        (debugged ((debug-on-error t)) (condition-case-unless-debug nil (car 1) (error 'handled)))
        (debugged ((debug-on-error t)) (with-demoted-errors "%S" (car 1)))))

(example "nothing-is-unwound-before-the-debugger"
  (cl-flet ((look (body)
              (catch 'looked
                (let ((debug-on-error t) (debug-on-signal t)
                      (debugger (lambda (&rest _) (note) (throw 'looked (list place (buffer-name))))))
                  (funcall body)))))
    (list (look (lambda () (let ((place 'inside)) void-here)))
          (look (lambda () (let ((place 'inside)) (setq :keyword 1))))
          (look (lambda () (let ((place 'inside)) (list (mapcar #'car '(1))))))
          (look (lambda () (let ((place 'kept)) (unwind-protect void-here (setq place 'cleaned)))))
          (look (lambda () (with-current-buffer (get-buffer-create "other") void-here)))
          (look (lambda () (catch 'looked void-here) 'thrown-to-the-inner-catch)))))

(example "an-error-calls-the-debugger-once"
  (debugged ((debug-on-error t))
    (unwind-protect (let ((place 1)) (mapc (lambda (x) (eval `(car ,x) t)) '(1))) nil)))

(example "a-debugger-must-count-an-event-to-be-called-again"
  (let ((calls 0))
    (debugged ((debug-on-error t) (debug-on-signal t) (debugger (lambda (&rest _) (cl-incf calls))))
      (ignore-errors (car 1))
      (ignore-errors (car 2)))
    (note)
    calls))

(example "a-debugger-that-fails"
  (debugged ((debug-on-error t) (debugger (lambda (&rest _) (note inhibit-debugger) (error "Own"))))
    (car 1)))

(example "a-bad-macro-call-counts-only-if-it-is-reached"
  (defmacro unexpandable () (error "Cannot expand"))
  (let ((function (eval '(lambda (reach) (if reach (unexpandable) 'fine)) t)))
    (list (debugged ((debug-on-error t)) (funcall function nil))
          (debugged ((debug-on-error t)) (funcall function t)))))

(example "errors-that-custom-catches-are-not-debugged"
  (defcustom guarded 1 "" :type 'integer :get (lambda (_) (error "Unreadable")))
  (debugged ((debug-on-error t)) (custom-initialize-set 'guarded 2) (custom-initialize-reset 'guarded 3)))

(example "signal-hook"
  (list (debugged ((signal-hook-function #'note)) (car 1))
        (debugged ((signal-hook-function #'note)) (signal 'quit nil))
        (debugged ((signal-hook-function #'note))
          (ignore-errors (condition-case failure (/ 1 0) (error (signal (car failure) '(again))))))))

(defun outer (a &optional _b &rest _more) (inner a))
(defun inner (function) (funcall function))

(example "frames"
  (each (outer (lambda () (cddr (cdr (backtrace-frame 0 'outer)))))
        (outer (lambda () (nthcdr 3 (backtrace-frame 0 'outer))) 2 3 4)
        (outer (lambda () (cadr (backtrace-frame 1 'inner))))
        (backtrace-frame 0)
        (backtrace-frame 0 'not-running)
        (backtrace-frame 100000)
        (backtrace-frame -1)
        (car (backtrace-frames))
        (catch 'first (mapbacktrace (lambda (evaluated function _ flags)
                                      (throw 'first (list evaluated function flags)))))
        (mapbacktrace #'error 'not-running)))

(example "the-debugger-sees-the-failed-call"
  (defun failing (x) (list (/ x 0)))
  (defun looking (&rest _) (note) (throw 'frame (backtrace-frame 1 'looking)))
  (let ((debug-on-error t) (debug-on-signal t) (debugger 'looking))
    (list (catch 'frame (failing 4)) (catch 'frame (signal 'error '(1))))))

(example "frames-of-functions-that-run-often"
  (dotimes (_ 5000) (outer #'ignore))
  (outer (lambda () (cadr (backtrace-frame 1 'inner)))))

(example "printed-backtraces"
  (defun printing (&rest _) (backtrace))
  (cl-flet ((head () (seq-take (split-string (with-output-to-string (printing "a\nb" ''x)) "\n") 2)))
    (list (head) (let ((debugger-stack-frame-as-list t)) (head)))))

(example "frames-as-structures"
  (require 'backtrace)
  (list (backtrace-to-string
         (list (backtrace-make-frame :evald t :fun 'a :args '(1 "b"))
               (backtrace-make-frame :fun 'if :args '(1 2))
               (backtrace-make-frame :evald t :fun 'c :flags '(:debug-on-exit t))))
        (outer (lambda () (mapcar #'backtrace-frame-fun (seq-take (backtrace-get-frames 'inner) 2))))))

(example "debugging-on-entry-and-on-change"
  (require 'debug)
  (defun watched (x) x)
  (list (debugged () (list (debug-on-entry 'watched) (watched 1) (cancel-debug-on-entry) (watched 2)))
        (debugged () (debug-on-variable-change 'place) (let ((place 1)) (cancel-debug-watch 'place)))
        (debugged ((debug-on-quit nil)) (toggle-debug-on-quit) debug-on-quit)))

(example "loading-shows-in-backtraces"
  (defun loaders () (seq-intersection (mapcar #'cadr (backtrace-frames)) '(require outer)))
  (in-directory
   (progn (put-file "looked-at.el" "(setq seen (list (loaders) (backtrace-frame 0 'load))) (provide 'looked-at)")
          (outer (lambda () (require 'looked-at)))
          (car seen))
   (progn (apply #'load '("looked-at" nil t)) (seq-take (cadr seen) 3))))

(defun heads ()
  "Return the frames out to `outer', with a form's operands left out."
  (let (frames)
    (catch 'done
      (dolist (frame (cdr (backtrace-frames 'heads)))
        (when (eq (cadr frame) 'inner) (throw 'done nil))
        (push (list (car frame) (if (symbolp (cadr frame)) (cadr frame) 'anonymous)) frames)))
    (seq-remove (lambda (frame) (eq (cadr frame) 'funcall)) (nreverse frames))))

(defun within-forms ()
  (let ((list (cond ((null 1)) ((progn (car (list (heads)))))))) list))

(defun within-macros ()
  (dolist (_ '(1))
    (condition-case nil (car 1) (error (throw 'found (heads))))))

(example "forms-around-a-call"
  (list (outer #'within-forms)
        (catch 'found (outer #'within-macros))
        (outer (lambda () (car (mapcar (lambda (_) (or nil (apply #'heads nil))) '(1)))))
        (outer (lambda () (if t (backtrace-frame 1))))))

(example "forms-around-an-error-that-is-no-call's"
  (let ((debug-on-error t) (debug-on-signal t)
        (debugger (lambda (&rest _) (note) (throw 'found (cdr (heads))))))
    (list (catch 'found (outer (lambda () (let ((place 1)) (list (void-here 1))))))
          (catch 'found (outer (lambda () (let ((place 1)) (list void-here))))))))
