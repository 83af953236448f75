;;; help-mode.el --- the buffer into which packages write their help  -*- lexical-binding: t -*-

;;; Commentary:

;; The buffer is filled and gets its buttons.  No window shows it.

;;; Code:

;;;###autoload
(define-derived-mode help-mode special-mode "Help"
  "The mode of a buffer of help.")

(catalog--declare-library "help-mode")

(defun help-button-action (button)
  "Call the `help-function' of BUTTON with its `help-args'."
  (apply (button-get button 'help-function) (button-get button 'help-args)))

(define-button-type 'help-xref 'follow-link t 'action #'help-button-action)

(dolist (entry '((help-function . describe-function) (help-variable . describe-variable)
                 (help-face . describe-face) (help-symbol . describe-symbol) (help-url . browse-url)
                 (help-info . info) (help-customize-variable . customize-variable)
                 (help-customize-face . customize-face) (help-function-def . find-function)
                 (help-variable-def . find-variable) (help-face-def . find-face-definition)
                 (help-back . help-xref-go-back) (help-forward . help-xref-go-forward)))
  (define-button-type (car entry) :supertype 'help-xref 'help-function (cdr entry)))

;;;###autoload
(defun help-buffer ()
  "Return the name of the buffer for help, after making it if need be."
  (buffer-name (get-buffer-create "*Help*")))

;;;###autoload
(defun help-setup-xref (item _interactive)
  "Note ITEM, a function with its arguments, as the call that writes the coming help."
  (with-current-buffer (help-buffer)
    (when help-xref-stack-item
      (push (cons (point) help-xref-stack-item) help-xref-stack))
    (setq help-xref-stack-item item)))

;;;###autoload
(defun help-xref-button (group type &rest arguments)
  "Make GROUP of the last match a button of TYPE, with ARGUMENTS as its `help-args'."
  (unless (button-at (match-beginning group))
    (make-text-button (match-beginning group) (match-end group) 'type type 'help-args arguments)))

;;;###autoload
(defun help-mode-setup ()
  "Put this buffer in `help-mode', ready for its text to be written."
  (help-mode)
  (setq buffer-read-only nil))

;;;###autoload
(defun help-mode-finish ()
  "If this buffer is in `help-mode', end its last line and make it read-only."
  (when (derived-mode-p 'help-mode)
    (setq buffer-read-only t)
    (save-excursion
      (goto-char (point-max))
      (unless (bolp)
        (with-silent-modifications (insert "\n"))))))

;;;###autoload
(defun help--call-with-buffer (name function)
  "Call FUNCTION in the emptied buffer NAME, which takes its output and gets `help-mode'."
  (with-current-buffer (get-buffer-create name)
    (help-mode)
    (let ((inhibit-read-only t) (standard-output (current-buffer)))
      (delete-all-overlays)
      (erase-buffer)
      (prog1 (save-current-buffer (funcall function))
        (help-mode-finish)
        (goto-char (point-min))
        (set-buffer-modified-p nil)))))

;;;###autoload
(defmacro with-help-window (buffer-or-name &rest body)
  "Run BODY with its output going to BUFFER-OR-NAME, an emptied buffer in `help-mode'."
  (declare (indent 1))
  `(help--call-with-buffer ,buffer-or-name (lambda () ,@body)))

(provide 'help-mode)
;;; help-mode.el ends here
