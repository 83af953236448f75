;;; wid-edit.el --- widgets in buffers, and the less common accessors  -*- lexical-binding: t -*-

;;; Commentary:

;; The standard types, conversion and matching are always present.

;;; Code:

(require 'widget-buttons)
(require 'widget-prompts)
(require 'widget-validation)

(defun widget-get-indirect (widget property)
  "Return PROPERTY of WIDGET or, if that is a symbol, its value as a variable."
  (let ((found (widget-get widget property)))
    (if (symbolp found) (symbol-value found) found)))

(defun widget-sublist (list start &optional end)
  "Return a copy of the elements of LIST from START up to END."
  (let ((tail (seq-drop list (or start 0))))
    (copy-sequence (if end (seq-take tail (- end (or start 0))) tail))))

(defun widget-princ-to-string (object)
  "Return OBJECT as `princ' prints it."
  (format "%s" object))

(defun widget-checklist-match-up (types values)
  "Return the first of TYPES that can take the start of VALUES, or nil."
  (while (and types (not (widget-match-inline (car types) values)))
    (setq types (cdr types)))
  (car types))

;;;###autoload
(defun widget-browse (widget)
  "List the properties of WIDGET, or of the type so named, in *Browse Widget*."
  (interactive "SWidget type: ")
  (let ((definition (if (symbolp widget) (get widget 'widget-type) widget))
        (print-length 8)
        (print-level 2))
    (unless (and (consp definition) (or (symbolp widget) (widgetp widget)))
      (error "Not a widget"))
    (switch-to-buffer (get-buffer-create "*Browse Widget*"))
    (erase-buffer)
    (insert (format "Class: %s\n" (car definition)))
    (pcase-dolist (`(,keyword ,value) (seq-partition (cdr definition) 2))
      (insert (format "%s %S\n" keyword value)))
    (goto-char (point-min))))

(provide 'wid-edit)
;;; wid-edit.el ends here
