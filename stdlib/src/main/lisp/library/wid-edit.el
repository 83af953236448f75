;;; wid-edit.el --- inspecting widgets  -*- lexical-binding: t -*-

;;; Commentary:

;; The standard types, conversion and matching are always present.  This
;; library adds the less common accessors and the faces of widgets.
;; Widgets are data here: none is drawn in a buffer.

;;; Code:


(dolist (entry
         '((widget-button "A button." :weight bold)
           (widget-button-pressed "A button while it is pressed." :weight bold :underline t)
           (widget-documentation "The text that explains a widget.")
           (widget-field "A field that can be edited." :background "yellow3" :foreground "black" :extend t)
           (widget-single-line-field "A field of one line." :background "green3" :foreground "black")
           (widget-inactive "A widget that is switched off." :inherit shadow)))
  (custom-declare-face (car entry) `((t ,@(cddr entry))) (cadr entry) :group 'widget-faces))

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

(defun widget-docstring (widget)
  "Return the documentation that WIDGET shows, or nil."
  (let* ((value (widget-get widget :value))
         (source (widget-get widget :documentation-property))
         (text (cond ((widget-get widget :doc))
                     ((functionp source) (funcall source value))
                     (source (documentation-property value source)))))
    (and (stringp text) (not (equal text ""))
         (replace-regexp-in-string "\\`\\*\\|\n+\\'" "" text))))

(defun widget-checklist-match-up (types values)
  "Return the first of TYPES that can take the start of VALUES, or nil."
  (while (and types (not (widget-match-inline (car types) values)))
    (setq types (cdr types)))
  (car types))

(provide 'wid-edit)
;;; wid-edit.el ends here
