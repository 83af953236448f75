;;; wid-edit.el --- inspecting widgets  -*- lexical-binding: t -*-

;;; Commentary:

;; The standard types, conversion and matching are always present.  This
;; library adds the less common accessors, and widgets in buffers.

;;; Code:

(require 'widget-forms)

(defun widget-get-indirect (widget property)
  "Return PROPERTY of WIDGET or, if that is a symbol, its value as a variable."
  (let ((found (widget-get widget property)))
    (if (symbolp found) (symbol-value found) found)))

(defun widget-sublist (list start &optional end)
  "Return a copy of the elements of LIST from START up to END."
  (let ((tail (copy-sequence (nthcdr (max start 0) list))))
    (if end (butlast tail (max 0 (- (length tail) (- end start)))) tail)))

(defun widget-princ-to-string (object)
  "Return OBJECT as `princ' prints it."
  (format "%s" object))

(defun widget-checklist-match-up (types values)
  "Return the first of TYPES that can take the start of VALUES, or nil."
  (while (and types (not (widget-match-inline (car types) values)))
    (setq types (cdr types)))
  (car types))

(provide 'wid-edit)
;;; wid-edit.el ends here
