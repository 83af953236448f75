;;; widget-validation.el --- finding the part of a form that holds no valid value  -*- lexical-binding: t -*-

;;; Commentary:

;; A `:validate' function returns nil, or the widget at fault with the reason in its `:error'.

;;; Code:

(require 'widget-choices)

(defun widget--invalid (widget reason)
  "Give WIDGET the REASON why it is invalid, and return WIDGET."
  (widget-put widget :error reason)
  widget)

(defun widget--first-invalid (widgets)
  "Return the first widget at fault in WIDGETS, or nil."
  (seq-some (lambda (widget) (widget-apply widget :validate)) widgets))

(defun widget-children-validate (widget)
  "Return the first widget at fault in the children of WIDGET, or nil."
  (widget--first-invalid (widget-get widget :children)))

(defun widget-child-validate (widget)
  "Return the widget at fault in the first child of WIDGET, or nil."
  (widget-apply (car (widget-get widget :children)) :validate))

(defun widget-checklist-validate (widget)
  "Return the first widget at fault in the checked children of WIDGET, or nil."
  (widget--first-invalid (widget--chosen-children widget)))

(defun widget-choice-validate (widget)
  "Return WIDGET if no alternative is chosen, or else the widget at fault in that."
  (if (eq (widget-get widget :choice) (widget-get widget :void)) widget (widget-child-validate widget)))

(defun widget-radio-validate (widget)
  "Return WIDGET if no button is on, or else the widget at fault in the chosen child."
  (if (widget-radio-chosen widget) (widget-checklist-validate widget) widget))

(defun widget-field-validate (field)
  "Return FIELD unless its text matches its `:valid-regexp'."
  (unless (string-match-p (widget-get field :valid-regexp) (widget-apply field :value-get))
    field))

(defun widget-regexp-validate (field)
  "Return FIELD unless it holds a regular expression."
  (condition-case failure (ignore (string-match-p (widget-value field) ""))
    (error (widget--invalid field (error-message-string failure)))))

(defun widget-sexp-validate (field)
  "Return FIELD unless its text is one Lisp object, of the kind that FIELD allows."
  (let ((text (widget-apply field :value-get)))
    (when-let ((reason
                (condition-case failure
                    (pcase-let ((`(,object . ,end)
                                 (if (string-blank-p text) '(nil) (read-from-string text))))
                      (cond ((null end) "Empty sexp -- use nil?")
                            ((not (widget-apply field :match object)) (widget-get field :type-error))
                            ((not (string-blank-p (substring text end)))
                             (format "Junk at end of expression: %s" (string-trim-left (substring text end))))))
                  (end-of-file "Unbalanced sexp")
                  (error (error-message-string failure)))))
      (widget--invalid field reason))))

(defun widget--require-value (field predicate complaint)
  "Return FIELD unless its value satisfies PREDICATE; COMPLAINT formats the reason."
  (let ((value (widget-value field)))
    (unless (funcall predicate value)
      (widget--invalid field (format complaint value)))))

(defun widget--match-validate (field complaint)
  "Return FIELD unless it allows its own value; COMPLAINT formats the reason."
  (widget--require-value field (lambda (value) (widget-apply field :match value)) complaint))

(defun widget--function-validate (field)
  "Return FIELD unless it holds a function."
  (widget--require-value field #'functionp "Invalid function: %S"))

(defun widget--coding-system-validate (field)
  "Return FIELD unless it holds the name of a coding system."
  (widget--require-value field #'coding-system-p "Invalid coding system: %S"))

(defun widget--face-validate (field)
  "Return FIELD unless it holds the name of a face."
  (widget--match-validate field "Invalid face: %S"))

(defun widget--file-validate (field)
  "Return FIELD if it must name a file that exists, and does not."
  (widget--match-validate field "File %s does not exist"))

(defun widget-color-validate (field)
  "Return FIELD unless it holds a color."
  (widget--match-validate field "Invalid color: %S"))

(defun widget-key-sequence-validate (field)
  "Return FIELD unless it holds a key sequence."
  (widget--match-validate field "Invalid key sequence: %S"))

(provide 'widget-validation)
;;; widget-validation.el ends here
