;;; minibuffer-text.el --- what completion packages call on the minibuffer  -*- lexical-binding: t -*-

;;; Commentary:

;; Prompts read standard input, so no buffer is a minibuffer.  As in Emacs,
;; these then work on the current buffer, which is how packages test themselves.

;;; Code:

(defun minibuffer-prompt ()
  "Return nil: no prompt is on show."
  nil)

(defun minibuffer-prompt-end ()
  "Return the place where the user's text begins: the start of the buffer."
  (point-min))

(defun minibuffer-contents ()
  "Return the text after `minibuffer-prompt-end'."
  (buffer-substring (minibuffer-prompt-end) (point-max)))

(defun minibuffer-contents-no-properties ()
  "Return the text after `minibuffer-prompt-end', without its properties."
  (substring-no-properties (minibuffer-contents)))

(defun delete-minibuffer-contents ()
  "Delete the text after `minibuffer-prompt-end'."
  (interactive)
  (delete-region (minibuffer-prompt-end) (point-max)))

(defun minibuffer-message (message &rest arguments)
  "Show MESSAGE, formatted with ARGUMENTS if there are any, and return t."
  (if arguments (apply #'message message arguments) (message "%s" message))
  t)

(defun exit-minibuffer ()
  "Throw to the tag `exit', which ends a prompt."
  (interactive)
  (throw 'exit nil))

(defun recursion-depth ()
  "Return 0: there is no command loop to enter again."
  0)

(defun exit-recursive-edit ()
  "Report that there is no recursive edit to leave."
  (interactive)
  (user-error "No recursive edit is in progress"))

(defalias 'abort-recursive-edit #'exit-recursive-edit)

(defun minibuffer--call-with-setup (function last body)
  "Call BODY with FUNCTION on `minibuffer-setup-hook' for one run, as the LAST or first."
  (let ((once (make-symbol "minibuffer-setup")))
    (fset once (lambda ()
                 (remove-hook 'minibuffer-setup-hook once)
                 (funcall function)))
    (add-hook 'minibuffer-setup-hook once last)
    (unwind-protect (funcall body)
      (remove-hook 'minibuffer-setup-hook once))))

(defmacro minibuffer-with-setup-hook (function &rest body)
  "Run BODY with FUNCTION on `minibuffer-setup-hook' until that has run once.
With (:append FUNCTION) it runs after the others."
  (declare (indent 1))
  (let ((last (eq (car-safe function) :append)))
    `(minibuffer--call-with-setup ,(if last (cadr function) function) ,last (lambda () ,@body))))

(provide 'preloaded/minibuffer-text)
;;; minibuffer-text.el ends here
