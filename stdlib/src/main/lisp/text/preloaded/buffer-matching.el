;;; buffer-matching.el --- picking buffers by their traits, and keeping their state  -*- lexical-binding: t -*-

(defun buffer-match-p (condition buffer-or-name &rest args)
  "Return non-nil if BUFFER-OR-NAME meets CONDITION.
That is t, nil, a regexp for the name, a function of the buffer and ARGS,
\(major-mode . MODE), (derived-mode . MODE), or an `and', `or' or `not' of these."
  (let* ((buffer (get-buffer buffer-or-name))
         (meets (lambda (part) (apply #'buffer-match-p part buffer-or-name args))))
    (and (pcase condition
           ((pred booleanp) condition)
           ((pred stringp) (string-match-p condition (buffer-name buffer)))
           ((pred functionp)
            (apply condition buffer-or-name (and (not (eql (cdr (func-arity condition)) 1)) args)))
           (`(major-mode . ,mode) (eq mode (buffer-local-value 'major-mode buffer)))
           (`(derived-mode . ,mode)
            (provided-mode-derived-p (buffer-local-value 'major-mode buffer) mode))
           (`(and . ,parts) (seq-every-p meets parts))
           (`(or . ,parts) (seq-some meets parts))
           (`(not . ,parts) (not (seq-some meets parts))))
         t)))

(defun match-buffers (condition &optional buffers &rest args)
  "Return those of BUFFERS, or of all, for which `buffer-match-p' holds.
CONDITION and ARGS are passed to it."
  (nreverse (seq-filter (lambda (buffer) (apply #'buffer-match-p condition buffer args))
                        (or buffers (buffer-list)))))

(defun find-buffer (variable value)
  "Return the first buffer in which VARIABLE is `equal' to VALUE."
  (seq-find (lambda (buffer) (equal value (buffer-local-value variable buffer))) (buffer-list)))

(defun kill-matching-buffers-no-ask (regexp &optional internal-too)
  "Kill the buffers whose names match REGEXP; hidden ones only if INTERNAL-TOO."
  (dolist (buffer (match-buffers (if internal-too regexp `(and ,regexp (not "\\` ")))))
    (kill-buffer buffer)))

(defun get-scratch-buffer-create ()
  "Return the buffer *scratch*, making it anew if it was killed."
  (or (get-buffer "*scratch*")
      (with-current-buffer (get-buffer-create "*scratch*")
        (lisp-interaction-mode)
        (current-buffer))))

(defun buffer-local--snapshot (variables)
  "Return, for each of VARIABLES, its name, whether it is local, and its value."
  (mapcar (lambda (name)
            (list name (local-variable-p name) (and (boundp name) (symbol-value name))))
          variables))

(defmacro buffer-local-set-state (&rest pairs)
  "Like `setq-local' on PAIRS; return a state for `buffer-local-restore-state'."
  `(prog1 (buffer-local--snapshot ',(mapcar #'car (seq-partition pairs 2)))
     (setq-local ,@pairs)))

(defun buffer-local-restore-state (states)
  "Undo the `buffer-local-set-state' that returned STATES."
  (pcase-dolist (`(,name ,was-local ,value) states)
    (if was-local (set name value) (kill-local-variable name))))

(defmacro with-buffer-unmodified-if-unchanged (&rest body)
  "Run BODY; if it leaves the text of an unmodified buffer as it was, keep it so."
  (declare (indent 0))
  `(buffer--call-unmodified-if-unchanged (lambda () ,@body)))

(defun buffer--call-unmodified-if-unchanged (function)
  "Call FUNCTION as the body of `with-buffer-unmodified-if-unchanged'."
  (let ((buffer (current-buffer))
        (digest (unless (buffer-modified-p) (buffer-hash))))
    (prog1 (funcall function)
      (when (and digest (buffer-live-p buffer) (equal digest (buffer-hash buffer)))
        (with-current-buffer buffer
          (restore-buffer-modified-p nil))))))

(provide 'preloaded/buffer-matching)
;;; buffer-matching.el ends here
