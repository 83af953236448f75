;;; widget-prompts.el --- asking for a value of a type  -*- lexical-binding: t -*-

;;; Commentary:

;; A `:prompt-value' function gets a widget, a prompt, the present value, and whether there is none.

;;; Code:

(require 'widget-choices)

(defun widget-choose (title items &optional _event)
  "Ask under TITLE for one of ITEMS, which are (NAME . VALUE), and return its value."
  (let ((choices (seq-filter #'consp items)))
    (cdr (assoc-string (completing-read (concat title ": ") choices nil t) choices completion-ignore-case))))

(defun widget-prompt-value (type prompt &optional value unbound)
  "Ask with PROMPT for a value of TYPE, and return it.
VALUE is the present one, unless UNBOUND."
  (let* ((widget (widget-convert type))
         (answer (widget-apply widget :prompt-value (format "[%s] %s" (widget-type widget) prompt)
                               value unbound)))
    (unless (widget-apply widget :match answer)
      (error "Value does not match %S type" (widget-type widget)))
    answer))

(defun widget-default-prompt-value (_widget prompt _value _unbound)
  "Ask with PROMPT for an expression, and return its value."
  (eval (read (read-string prompt)) t))

(defun widget-const-prompt-value (widget _prompt _value _unbound)
  "Return the one value that WIDGET allows."
  (widget-value widget))

(defun widget-boolean-prompt-value (_widget prompt _value _unbound)
  "Ask PROMPT as a question, and return t for yes."
  (y-or-n-p prompt))

(defun widget-field-prompt-internal (_widget prompt initial history)
  "Ask with PROMPT for the text of a field; INITIAL and HISTORY are as for `read-string'."
  (read-string prompt initial history))

(defun widget-symbol-prompt-internal (widget prompt initial history)
  "Ask with PROMPT for the name of a symbol that satisfies the `:prompt-match' of WIDGET.
INITIAL and HISTORY are as for `completing-read'."
  (let ((name (completing-read prompt obarray (widget-get widget :prompt-match) nil initial history)))
    (if (equal name "") (error "No value") name)))

(defun widget-field-prompt-value (widget prompt value unbound)
  "Ask with PROMPT for the text of the field WIDGET, and return what it stands for.
The text of VALUE is offered, unless UNBOUND."
  (widget-apply widget :value-to-external
                (widget-apply widget :prompt-internal prompt
                              (and (not unbound) (cons (widget-apply widget :value-to-internal value) 0))
                              (widget-get widget :prompt-history))))

(defun widget-sexp-prompt-value (widget prompt value unbound)
  "Ask with PROMPT for a Lisp object for WIDGET; VALUE is offered, unless UNBOUND."
  (pcase-let* ((text (widget-field-prompt-internal widget prompt (and (not unbound) (prin1-to-string value)) nil))
               (`(,object . ,end) (read-from-string text)))
    (unless (string-blank-p (substring text end))
      (error "Junk at end of expression: %s" (substring text end)))
    object))

(defun widget-file-prompt-value (widget prompt value unbound)
  "Ask with PROMPT for a file name for WIDGET; VALUE is the default, unless UNBOUND."
  (abbreviate-file-name (read-file-name prompt nil (and (not unbound) value) (widget-get widget :must-match))))

(defun widget-choice-prompt-value (widget prompt _value _unbound)
  "Ask with PROMPT which alternative of WIDGET is wanted, and then for a value of that."
  (let* ((types (widget-get widget :args))
         (completion-ignore-case (widget-get widget :case-fold))
         (type (if (cdr types) (widget-choose prompt (widget--menu-of types)) (car types))))
    (and type (widget-prompt-value type prompt nil t))))

;;;; Colors

(defun widget-color-action (field &optional event)
  "Ask for a color, and put it into FIELD, which EVENT has pressed."
  (widget-value-set field (completing-read "Color: " (defined-colors)))
  (widget-setup)
  (widget-apply field :notify field event))

(defun widget-color-value-create (field)
  "Insert the color FIELD, and a button that asks for another color."
  (widget-field-value-create field)
  (insert ?\s)
  (widget--add-part field :buttons
                    (widget-create-child-and-convert field 'push-button :action #'widget-parent-action " Choose "))
  (insert ?\s))

(defun widget-color-sample-face-get (field)
  "Return the face that shows the color in FIELD."
  (let ((color (widget-value field)))
    (if (color-defined-p color) (list (cons 'foreground-color color)) 'default)))

(provide 'widget-prompts)
;;; widget-prompts.el ends here
