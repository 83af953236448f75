;;; wid-edit.el --- inspecting widgets  -*- lexical-binding: t -*-

;;; Commentary:

;; The standard types, conversion and matching are always present.  This
;; library adds the less common accessors and the faces of widgets.
;; Widgets are data here: none is drawn in a buffer.

;;; Code:


(defgroup widget-faces nil "The faces of buttons and fields." :group 'faces)

(defface widget-button '((t (:weight bold))) "A button.")
(defface widget-button-pressed '((((class color)) :foreground "red") (t :weight bold :underline t))
  "A button while it is pressed.")
(defface widget-documentation '((((class color)) :foreground "green")) "The text that explains a widget.")
(defface widget-field '((((type tty)) :background "yellow3" :foreground "black" :extend t)
                        (t :slant italic :extend t))
  "A field that can be edited.")
(defface widget-single-line-field '((((type tty)) :background "green3" :foreground "black") (t :slant italic))
  "A field of one line that can be edited.")
(defface widget-inactive '((t :inherit shadow)) "A widget that is switched off.")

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
