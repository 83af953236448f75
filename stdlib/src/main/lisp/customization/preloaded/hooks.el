;;; hooks.el --- mode hooks and wrapper hooks  -*- lexical-binding: t -*-

;;; Code:

(defvar delay-mode-hooks nil
  "Non-nil while `run-mode-hooks' should queue its hooks instead of running them.")
(put 'delay-mode-hooks 'permanent-local t)

(defvar delayed-mode-hooks nil
  "Hooks queued by `run-mode-hooks' in this buffer, newest first.")
(make-variable-buffer-local 'delayed-mode-hooks)

(defvar delayed-after-hook-functions nil
  "Functions to call once this buffer's mode hooks have run, newest first.")
(make-variable-buffer-local 'delayed-after-hook-functions)

(defvar change-major-mode-after-body-hook nil
  "Hook run when a major mode is set up, ahead of the mode's own hooks.")

(defvar after-change-major-mode-hook nil
  "Hook run when a major mode is set up, after the mode's own hooks.")

(defun hooks--take-queue (variable)
  "Empty the queue in VARIABLE and return its elements, oldest first."
  (prog1 (reverse (symbol-value variable))
    (set variable nil)))

(defun run-mode-hooks (&rest hooks)
  "Run HOOKS as the last step of a major mode.
Hooks queued earlier come first, and the whole is framed by
`change-major-mode-after-body-hook' and `after-change-major-mode-hook'.
Inside `delay-mode-hooks', only queue HOOKS."
  (cond
   (delay-mode-hooks
    (setq delayed-mode-hooks (append (reverse hooks) delayed-mode-hooks)))
   (t
    (let ((due (append (hooks--take-queue 'delayed-mode-hooks) hooks)))
      (run-hooks 'change-major-mode-after-body-hook)
      (apply #'run-hooks due))
    (run-hooks 'after-change-major-mode-hook)
    (mapc #'funcall (hooks--take-queue 'delayed-after-hook-functions))))
  nil)

(defmacro delay-mode-hooks (&rest body)
  "Run BODY, queueing the hooks that it gives to `run-mode-hooks' in this buffer.
They run with the next call of `run-mode-hooks' outside this form."
  (declare (indent 0))
  `(progn (make-local-variable 'delay-mode-hooks)
          (let ((delay-mode-hooks t)) ,@body)))

(defun hooks--functions (hook)
  "Return the functions that running HOOK here would call, in order."
  (let (found)
    (run-hook-wrapped hook (lambda (function) (push function found) nil))
    (nreverse found)))

(defun hooks--call-wrapped (wrappers innermost arguments)
  "Apply INNERMOST to ARGUMENTS inside WRAPPERS, of which the first is outermost."
  (if wrappers
      (apply (car wrappers)
             (lambda (&rest passed) (hooks--call-wrapped (cdr wrappers) innermost passed))
             arguments)
    (apply innermost arguments)))

(defmacro with-wrapper-hook (hook variables &rest body)
  "Run BODY inside the functions of HOOK.
Each function gets a continuation and the values of VARIABLES.  It calls the
continuation with new values for them, or not at all to replace BODY."
  (declare (indent 2))
  `(hooks--call-wrapped (hooks--functions ',hook) (lambda ,variables ,@body) (list ,@variables)))

(defun run-hook-query-error-with-timeout (hook)
  "Run HOOK, reporting an error in one function and going on with the next."
  (dolist (function (hooks--functions hook))
    (condition-case failure
        (funcall function)
      (error (message "Error in %s (%S): %s" hook function (error-message-string failure))))))

(provide 'preloaded/hooks)
;;; hooks.el ends here
