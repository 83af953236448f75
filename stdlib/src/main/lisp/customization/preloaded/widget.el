;;; widget.el --- widgets as data: definition, conversion and values  -*- lexical-binding: t -*-

;;; Commentary:

;; A widget is a list (TYPE . PLIST) that inherits what it lacks from the
;; `widget-type' property of TYPE.  Lookup, conversion and matching are
;; primitives; this file holds the functions that the standard types name.

;;; Code:

(defun define-widget (name class doc &rest args)
  "Define the widget type NAME as a kind of CLASS, and return NAME.
DOC is a string or nil.  ARGS are keywords with the values in which NAME
differs from CLASS."
  (declare (doc-string 3) (indent defun))
  (when (and doc (not (stringp doc)))
    (error "Widget documentation must be nil or a string"))
  (prog1 name
    (put name 'widget-type `(,class ,@args))
    (put name 'widget-documentation doc)))

(defmacro define-widget-keywords (&rest _keys)
  "Do nothing: keywords need no declaration."
  (declare (obsolete nil "27.1") (indent defun))
  nil)

(defun widgetp (widget)
  "Return the definition of the type of WIDGET, a symbol or a list, or nil."
  (let ((name (if (consp widget) (car widget) widget)))
    (and (symbolp name) (get name 'widget-type))))

(defun widget-type (widget)
  "Return the symbol that names the type of WIDGET."
  (car widget))

;;;; Matching

(defmacro widget--define-matchers (&rest entries)
  "Define a `:match' function for each of ENTRIES, which are (NAME WHAT).
WHAT ends the sentence that documents it."
  (cons 'progn
        (mapcar (lambda (entry)
                  `(defun ,(car entry) (widget value)
                     ,(concat "Return t if VALUE is " (cadr entry) ".")
                     (widget--match ',(car entry) (or widget '(default)) value)))
                entries)))

(widget--define-matchers
 (widget--any-match "anything at all")
 (widget--symbol-match "a symbol")
 (widget--character-match "a character")
 (widget--face-match "the name of a face")
 (widget--file-match "a file name, which exists if WIDGET has `:must-match'")
 (widget--key-match "a key sequence written as for `keymap-set'")
 (widget--hook-match "a symbol or a list of the functions that WIDGET allows")
 (widget-field-match "a string")
 (widget-regexp-match "a valid regular expression")
 (widget-color-match "a color name or a numeric color")
 (widget-item-match "`equal' to the value of WIDGET")
 (widget-restricted-sexp-match "allowed by WIDGET's `:match-alternatives'")
 (widget-group-match "a list that fits the arguments of WIDGET in order")
 (widget-cons-match "a cons whose halves fit the arguments of WIDGET")
 (widget-vector-match "a vector that fits the arguments of WIDGET in order")
 (widget-choice-match "allowed by some argument of WIDGET")
 (widget-checklist-match "a list that uses each argument of WIDGET at most once")
 (widget-editable-list-match "a list of what the argument of WIDGET allows")
 (widget-type-match "allowed by the `:type' of WIDGET"))

(defmacro widget--define-inline-matchers (&rest entries)
  "Define a `:match-inline' function for each of ENTRIES, which are (NAME MATCH).
MATCH is the `:match' function of the same kind of widget."
  (cons 'progn
        (mapcar (lambda (entry)
                  `(defun ,(car entry) (widget values)
                     "Split VALUES into (TAKEN . REST) as the spliced WIDGET does, or return nil."
                     (widget--splice ',(cadr entry) (or widget '(default)) values)))
                entries)))

(widget--define-inline-matchers
 (widget-item-match-inline widget-item-match)
 (widget-group-match-inline widget-group-match)
 (widget-choice-match-inline widget-choice-match)
 (widget-checklist-match-inline widget-checklist-match)
 (widget-editable-list-match-inline widget-editable-list-match))

(defun widget-inline-p (widget &optional bubblep)
  "Return non-nil if WIDGET is spliced into the list around it.
With BUBBLEP, a choice that has a spliced alternative counts too."
  (or (widget-get widget :inline)
      (and bubblep
           (widget-get widget :inline-bubbles-p)
           (widget-apply widget :inline-bubbles-p)
           t)))

(defun widget-choice-inline-bubbles-p (widget)
  "Return t if some alternative of the choice WIDGET is spliced."
  (catch 'spliced
    (dolist (alternative (widget-get widget :args))
      (when (widget-get alternative :inline)
        (throw 'spliced t)))))

;;;; Conversion

(defun widget-value-convert-widget (widget)
  "Make the first argument of WIDGET its value, and return WIDGET."
  (let ((arguments (widget-get widget :args)))
    (when arguments
      (widget-put widget :args nil)
      (widget-put widget :value (car arguments)))
    widget))

(defun widget-types-convert-widget (widget)
  "Convert the arguments of WIDGET, which are types, and return WIDGET."
  (widget-put widget :args (mapcar #'widget-convert (widget-get widget :args)))
  widget)

(defun widget--convert-table (widget entry option-entry)
  "Give the alist or plist WIDGET its children, and return WIDGET.
ENTRY and OPTION-ENTRY are types that lack only a key type and a value
type: the first for any key, the second for a key of `:options'."
  (let* ((value-type (widget-get widget :value-type))
         (others `(editable-list :inline t (,@entry ,(widget-get widget :key-type) ,value-type)))
         (known (mapcar (lambda (option)
                          (let ((key (if (listp option) (car option) option)))
                            `(,@option-entry
                              ,(if (listp key) key (list 'const key))
                              ,(if (listp option) (cadr option) value-type))))
                        (widget-get widget :options))))
    (widget-put widget :args (if known `((checklist :inline t :greedy t ,@known) ,others) (list others)))
    widget))

(defun widget-alist-convert-widget (widget)
  "Derive the children of the alist WIDGET from its keywords; return WIDGET."
  (widget--convert-table widget '(cons :format "%v") '(cons :format "Key: %v")))

(defun widget-plist-convert-widget (widget)
  "Derive the children of the plist WIDGET from its keywords; return WIDGET."
  (widget--convert-table widget '(group :inline t) '(group :format "Key: %v" :inline t)))

(defun custom-hook-convert-widget (widget)
  "Derive the children of the hook WIDGET from its `:options'; return WIDGET."
  (let ((others '(editable-list :inline t :entry-format "%i %d%v" (function :format " %v")))
        (known (mapcar (lambda (name) (list 'function-item name)) (widget-get widget :options))))
    (widget-put widget :args (if known `((checklist :inline t ,@known) ,others) (list others)))
    widget))

(defun widget-copy (widget)
  "Return a copy of WIDGET that can be changed on its own."
  (widget-apply (copy-sequence widget) :copy))

(defun widget-types-copy (widget)
  "Replace the children of WIDGET by copies, and return WIDGET."
  (widget-put widget :args (mapcar #'widget-copy (widget-get widget :args)))
  widget)

;;;; Values

;; The `:value' of a converted widget is internal: what a field would show.

(defun widget--same-value (_widget value)
  "Return VALUE."
  value)

(defun widget--print-whole (printer value)
  "Return the text that PRINTER makes of all of VALUE."
  (let ((print-escape-newlines t) (print-length nil) (print-level nil))
    (funcall printer value)))

(defun widget-sexp-value-to-internal (_widget value)
  "Return VALUE pretty-printed; a long text starts on a line of its own."
  (let ((text (if (consp value)
                  (string-trim-right (widget--print-whole #'pp-to-string value) "\n+")
                (widget--print-whole #'prin1-to-string value))))
    (if (> (length text) 40) (concat "\n" text) text)))

(defun widget--restricted-value-to-internal (widget value)
  "Return VALUE printed, unless it is a string that WIDGET does not allow.
Such a string is the printed value of a widget that is converted again."
  (if (and (stringp value) (not (widget-apply widget :match value)))
      value
    (widget--print-whole #'prin1-to-string value)))

(defun widget--read-value (_widget value)
  "Return the object that the string VALUE prints, or any other VALUE as it is."
  (if (stringp value) (car (read-from-string value)) value))

(defun widget-key-sequence-value-to-internal (widget value)
  "Return the description of the keys VALUE, if WIDGET allows them."
  (cond ((equal value [ignore]) "")
        ((widget-apply widget :match value) (key-description value))
        (t value)))

(defun widget-key-sequence-value-to-external (_widget value)
  "Return the keys that the string VALUE describes."
  (cond ((equal value "") [ignore])
        ((stringp value) (kbd value))
        (t value)))

(defun widget-value (widget)
  "Return the value that WIDGET holds."
  (widget-apply widget :value-to-external (widget-apply widget :value-get)))

(defun widget-value-set (widget value)
  "Make WIDGET hold VALUE."
  (widget-apply widget :value-set (widget-apply widget :value-to-internal value)))

(defun widget-value-value-get (widget)
  "Return the internal value of WIDGET."
  (widget-get widget :value))

(defun widget-default-get (widget)
  "Return the value that a new WIDGET starts with."
  (let ((internal (or (widget-get widget :value) (widget-apply widget :default-get))))
    (widget-apply widget :value-to-external internal)))

(defalias 'widget-default-default-get #'widget-value-value-get)

(defun widget-group-default-get (widget)
  "Return the list of the values that the children of WIDGET start with.
A spliced child contributes one value for each of its own children."
  (mapcan (lambda (child)
            (mapcar #'widget-default-get
                    (if (widget-get child :inline) (widget-get child :args) (list child))))
          (widget-get widget :args)))

(defun widget-choice-default-get (widget)
  "Return the value that the first alternative of WIDGET starts with."
  (widget-default-get (car (widget-get widget :args))))

(defun widget-type-default-get (widget)
  "Return the value that the `:type' of WIDGET starts with."
  (widget-default-get (widget-convert (widget-get widget :type))))

(defun widget-default-menu-tag-get (widget)
  "Return the text that stands for WIDGET in a menu."
  (or (widget-get widget :menu-tag)
      (widget-get widget :tag)
      (format "%s" (widget-get widget :value))))

(provide 'widget)
(provide 'preloaded/widget)
;;; widget.el ends here
