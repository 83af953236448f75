;;; debugging.el --- the debugger's settings, and the calls under way  -*- lexical-binding: t -*-

;; There is no interactive debugger.  Test runners put a function of their own
;; in `debugger', to see an error before anything has been unwound.

(require 'preloaded/custom-groups)

;;;; Where an error is signalled

(defmacro handler-bind (bindings &rest body)
  "Evaluate BODY with BINDINGS, each (CONDITIONS FUNCTION), watching for errors.
FUNCTION is called on an error of CONDITIONS at the place where it is
signalled.  If it returns, the search for a handler goes on."
  (declare (indent 1))
  `(handler-bind-1 (lambda () ,@body)
                   ,@(mapcan (lambda (binding) (list `',(ensure-list (car binding)) (cadr binding)))
                             bindings)))

(defvar signal-hook-function nil
  "If non-nil, a function that gets the symbol and the data of every signal, first of all.")

(defvar debugger #'debug
  "The function that `debug-on-error' calls, on the symbol `error' and the error.")

(defvar inhibit-debugger nil
  "Non-nil keeps errors from calling `debugger', as is the case while that runs.")

(defvar debugger-may-continue t
  "Non-nil tells `debugger' that it may return.")

(defvar num-nonmacro-input-events 0
  "The number of input events so far.
An error calls `debugger' only if this has grown since the last such call.")

(defvar internal-when-entered-debugger -1
  "The value of `num-nonmacro-input-events' when an error last called `debugger'.")

(defcustom debug-on-error nil
  "The conditions of the unhandled errors that call `debugger'; t means all."
  :type '(choice (const nil) (repeat symbol) (const t))
  :group 'debug)

(defcustom debug-on-quit nil
  "Whether an unhandled quit calls `debugger'."
  :type 'boolean
  :group 'debug)

(defcustom debug-on-signal nil
  "Whether `debug-on-error' and `debug-on-quit' apply to handled signals too."
  :type 'boolean
  :group 'debug)

(defcustom debug-ignored-errors
  '(beginning-of-line beginning-of-buffer end-of-line end-of-buffer end-of-file buffer-read-only
    file-supersession mark-inactive user-error)
  "Conditions, and regexps for messages, of the errors that never call `debugger'."
  :type '(repeat (choice symbol regexp))
  :group 'debug)

(defvar debug-on-message nil
  "A regexp for the messages that Emacs debugs.  As in its batch mode, it has no effect.")

(defun debug (&rest arguments)
  "Stop the program, past all handlers, and report where it was.
If ARGUMENTS are the symbol `error' and an error, that error is reported."
  (interactive)
  ;; The REPL goes on after this, and its next error may stop here again.
  (setq internal-when-entered-debugger -1)
  (jelisp--send-to-top-level
   (pcase arguments
     (`(error ,(and (pred consp) problem)) problem)
     (`(debug) (list 'error "Debugger entered--entering a function"))
     (_ (list 'error (format "Debugger entered: %S" (if (car arguments) arguments (cdr arguments))))))))

;;;; The calls under way

(defcustom debugger-stack-frame-as-list nil
  "Non-nil makes a backtrace show a call as (f x), not as f(x)."
  :type 'boolean
  :group 'debug)

(defun jelisp--expect-backtraces (form &rest _arguments)
  "Prepare for FORM, a call that will look at the calls under way, and return it."
  (jelisp--note-all-calls)
  form)

;; As a compiler macro it runs when the code is loaded, before anything that calls it has begun.
(dolist (function '(backtrace backtrace-frame backtrace-frame--internal backtrace-frames
                    mapbacktrace backtrace-get-frames backtrace-to-string))
  (put function 'compiler-macro #'jelisp--expect-backtraces))

(defun jelisp--calls-from (base)
  "Return the calls from the innermost one of the function BASE outward.
Each is as `jelisp--calls' gives it."
  (jelisp--note-all-calls)
  (let ((calls (jelisp--calls))
        (definition (indirect-function base)))
    (while (and calls (not (eq (indirect-function (caar calls)) definition)))
      (pop calls))
    calls))

(defun backtrace-frames (&optional base)
  "Return a list (EVALUATED FUNCTION ARGUMENTS nil) for each call under way, innermost first.
EVALUATED is nil for a special form, or a call whose ARGUMENTS are still forms.
With BASE, a function, begin at its innermost call."
  (mapcar (lambda (call) (list (nth 3 call) (car call) (cadr call) nil))
          (jelisp--calls-from (or base 'backtrace-frames))))

(defun mapbacktrace (function &optional base)
  "Apply FUNCTION to each of the `backtrace-frames' from BASE on, and return nil."
  (dolist (frame (backtrace-frames (or base 'mapbacktrace)))
    (apply function frame)))

(defun backtrace-frame--internal (function count base)
  "Apply FUNCTION to the one of the `backtrace-frames' that is COUNT calls beyond BASE."
  (unless (natnump count)
    (signal 'wrong-type-argument (list 'wholenump count)))
  (let ((call (nth count (jelisp--calls-from (or base 'backtrace-frame--internal)))))
    (and call (funcall function (nth 3 call) (car call) (cadr call) nil))))

(defun backtrace-frame (count &optional base)
  "Return (EVALUATED FUNCTION . ARGUMENTS) for the call COUNT levels out, or nil if none.
Level 0 is this call, or the innermost one of the function BASE."
  (backtrace-frame--internal
   (lambda (evaluated function arguments _flags) (cons evaluated (cons function arguments)))
   count (or base 'backtrace-frame)))

(defun jelisp--backtrace-line (evaluated function arguments flags print)
  "Return the line of a backtrace for FUNCTION and ARGUMENTS, which PRINT turns into text.
EVALUATED and FLAGS are as in the `backtrace-frames'."
  (let ((print-escape-newlines t)
        (print-escape-control-characters t)
        (print-level (or print-level 8)))
    (concat (if (plist-get flags :debug-on-exit) "* " "  ")
            (if (and evaluated (not debugger-stack-frame-as-list))
                (concat (funcall print function) (if arguments (funcall print arguments) "()"))
              (funcall print (cons function arguments)))
            "\n")))

(defun backtrace ()
  "Print the calls under way on `standard-output', innermost first."
  (interactive)
  (dolist (frame (backtrace-frames 'backtrace))
    (princ (apply #'jelisp--backtrace-line (append frame '(prin1-to-string))))))

(provide 'preloaded/debugging)
;;; debugging.el ends here
