;;; buffer-variables.el --- the variables that every buffer has its own value of  -*- lexical-binding: t -*-

(defvar-local major-mode 'fundamental-mode
  "The symbol for the major mode of this buffer.")
(defvar-local mode-name nil
  "The name of this buffer's major mode, for people to read.")
(defvar-local local-minor-modes nil
  "The minor modes that are on in this buffer.")
(defvar-local buffer-file-name nil
  "The name of the file that this buffer visits, or nil.")
(defvar-local buffer-file-truename nil
  "The name of the file that this buffer visits, with links followed.")
(defvar-local buffer-read-only nil
  "Non-nil means that the text of this buffer may not change.")
(defvar-local buffer-undo-list nil
  "The changes that undo can take back, the latest first; t if none are recorded.")
(defvar-local buffer-invisibility-spec t
  "The values of the `invisible' property that hide text; t means all but nil.
An element (VALUE . t) shows an ellipsis for the hidden text.")
(defvar-local enable-multibyte-characters t
  "Non-nil if this buffer holds characters, nil if bytes; see `set-buffer-multibyte'.")
(defvar-local mark-active nil
  "Non-nil means that the mark of this buffer is active.")

(dolist (variable '(buffer-file-name buffer-file-truename buffer-read-only buffer-undo-list
                    enable-multibyte-characters mark-active))
  (put variable 'permanent-local t))

(defconst buffer--initial-locals
  '((buffer-file-name) (buffer-read-only) (major-mode . fundamental-mode) (local-minor-modes)
    (mode-name . "Fundamental") (mark-active) (enable-multibyte-characters . t)
    (buffer-file-truename) (buffer-invisibility-spec . t) (buffer-undo-list))
  "Alist of the local variables of a new buffer.")

(dolist (variable (cons 'default-directory (mapcar #'car buffer--initial-locals)))
  (put variable 'buffer--always-local t))

(defconst buffer--variable-types
  '((tab-width . integerp) (fill-column . integerp) (left-margin . integerp)
    (default-directory . stringp) (buffer-file-name . stringp) (buffer-file-truename . stringp)
    (major-mode . symbolp) (enable-multibyte-characters))
  "Alist of the test for each built-in variable that has one; nil forbids all values.")

(defun buffer--check-value (variable value)
  "Signal an error unless a buffer may give VARIABLE this VALUE."
  (let ((test (cdr (assq variable buffer--variable-types))))
    (cond ((not test) (signal 'setting-constant (list variable)))
          ((and value (not (funcall test value))) (signal 'wrong-type-argument (list test value))))))

(dolist (entry buffer--variable-types)
  (jelisp--make-checked (car entry)))

(defun buffer--reset-mode ()
  "Give the current buffer the mode and syntax of a new one."
  (dolist (entry buffer--initial-locals)
    (unless (get (car entry) 'permanent-local)
      (set (make-local-variable (car entry)) (cdr entry))))
  (set-syntax-table (standard-syntax-table)))

(provide 'preloaded/buffer-variables)
