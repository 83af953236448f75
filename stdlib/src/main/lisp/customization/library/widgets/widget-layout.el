;;; widget-layout.el --- the text and the children of each kind of widget  -*- lexical-binding: t -*-

;;; Commentary:

;; A drawn widget holds its value in its children, if it has any, and
;; otherwise in `:value', which a field keeps in step with its text.

;;; Code:

(defvar widget-push-button-prefix "[" "Text before the label of a push button.")
(defvar widget-push-button-suffix "]" "Text after the label of a push button.")
(defvar widget-link-prefix "[" "Text before the label of a link.")
(defvar widget-link-suffix "]" "Text after the label of a link.")

(defun widget--kind (widget)
  "Return the basic type that decides how WIDGET is drawn, or nil."
  (let ((type (car widget)))
    (while (and type
                (not (memq type '(editable-field toggle push-button link item group lazy
                                  editable-list checklist menu-choice radio-button-choice))))
      (setq type (car (get type 'widget-type))))
    type))

;;;; Children

(defun widget--with (widget property value)
  "Give WIDGET the VALUE for PROPERTY, and return WIDGET."
  (widget-put widget property value)
  widget)

(defun widget--child (parent type &optional values)
  "Return a widget of TYPE under PARENT that holds the list of VALUES, if given."
  (let ((child (widget-copy (widget-convert type))))
    (widget-put child :parent parent)
    (widget-put child :origin type)
    (widget--with child :value
                  (widget-apply child :value-to-internal
                                (cond ((null values) (widget-default-get child))
                                      ((widget-inline-p child) values)
                                      (t (car values)))))))

(defun widget--take-children (widget next-type)
  "Share the values of WIDGET among new children, and return those.
NEXT-TYPE gets the values that are left and returns a type, or nil to stop."
  (let ((values (widget-get widget :value))
        children type)
    (while (setq type (funcall next-type values))
      (let ((split (and values (widget-match-inline type values))))
        (push (widget--child widget type (car split)) children)
        (setq values (cdr split))))
    (nreverse children)))

(defun widget--fitting (types values)
  "Return the first of TYPES that takes at least one of VALUES."
  (and values (seq-find (lambda (type) (car (widget-match-inline type values))) types)))

(defun widget--alternatives (widget chosen)
  "Return a child for each argument of WIDGET; those in CHOSEN are checked."
  (mapcar (lambda (type)
            (let ((found (seq-find (lambda (child) (eq (widget-get child :origin) type)) chosen)))
              (if found (widget--with found :checked t) (widget--child widget type))))
          (widget-get widget :args)))

(defun widget--make-children (widget)
  "Return the children that show the value of WIDGET."
  (let ((types (widget-get widget :args))
        (value (widget-get widget :value)))
    (pcase (widget--kind widget)
      ('group (widget--take-children widget (lambda (_) (pop types))))
      ('editable-list (widget--take-children widget (lambda (left) (widget--fitting types left))))
      ('checklist
       (widget--alternatives
        widget (widget--take-children widget (lambda (left) (widget--fitting types left)))))
      ('lazy (list (widget--child widget (widget-get widget :type) (list value))))
      ((and (or 'menu-choice 'radio-button-choice) kind)
       (let* ((type (seq-find (lambda (each) (widget-apply each :match value)) types))
              (chosen (and type (list (widget--child widget type (list value))))))
         (if (eq kind 'menu-choice) chosen (widget--alternatives widget chosen)))))))

(defun widget--drawn-value (widget)
  "Return the internal value that the drawn WIDGET shows."
  (let* ((kind (widget--kind widget))
         (children (seq-filter (lambda (child)
                                 (or (widget-get child :checked)
                                     (not (memq kind '(checklist radio-button-choice)))))
                               (widget-get widget :children))))
    (cond ((memq kind '(group editable-list checklist))
           (mapcan (lambda (child)
                     (if (widget-inline-p child)
                         (copy-sequence (widget-value child))
                       (list (widget-value child))))
                   children))
          (children (widget-value (car children)))
          (t (widget-get widget :value)))))

;;;; Text

(dolist (entry
         '((widget-button "A button." :weight bold)
           (widget-button-pressed "A button while it is pressed." :weight bold :underline t)
           (widget-documentation "The text that explains a widget.")
           (widget-field "A field that can be edited." :background "yellow3" :foreground "black" :extend t)
           (widget-single-line-field "A field of one line." :background "green3" :foreground "black")
           (widget-inactive "A widget that is switched off." :inherit shadow)))
  (custom-declare-face (car entry) `((t ,@(cddr entry))) (cadr entry) :group 'widget-faces))

(defun widget-docstring (widget)
  "Return the documentation that WIDGET shows, or nil."
  (let* ((value (widget-get widget :value))
         (source (widget-get widget :documentation-property))
         (text (cond ((widget-get widget :doc))
                     ((functionp source) (funcall source value))
                     (source (documentation-property value source)))))
    (and (stringp text) (not (equal text ""))
         (replace-regexp-in-string "\\`\\*\\|\n+\\'" "" text))))

(defun widget--cover (widget property start face)
  "Mark the text from START to point as the PROPERTY of WIDGET, shown in FACE."
  (let ((overlay (make-overlay start (point) nil t))
        (root (widget--root widget)))
    (overlay-put overlay property widget)
    (overlay-put overlay 'face face)
    (widget-put root :overlays (cons overlay (widget-get root :overlays)))
    overlay))

(defun widget--root (widget)
  "Return the outermost widget around WIDGET."
  (let ((parent (widget-get widget :parent)))
    (if parent (widget--root parent) widget)))

(defun widget--control (parent label change)
  "Insert a button with LABEL that calls CHANGE and then redraws PARENT."
  (let ((start (point)))
    (insert label)
    (widget--cover (list 'push-button :parent parent :value label
                         :action (lambda (_button &optional event)
                                   (funcall change)
                                   (widget--redraw parent)
                                   (widget--announce parent event)))
                   'button start 'widget-button)))

(defun widget--insertion-control (widget next)
  "Insert a button that gives WIDGET a new child before NEXT, or last."
  (widget--control
   widget "[INS]"
   (lambda ()
     (let* ((children (widget-get widget :children))
            (later (memq next children)))
       (widget-put widget :children
                   `(,@(butlast children (length later))
                     ,(widget--child widget (car (widget-get widget :args)))
                     ,@later))))))

(defun widget--check-control (widget child)
  "Insert the box or the radio button by which WIDGET chooses CHILD."
  (let ((checked (widget-get child :checked)))
    (if (eq (widget--kind widget) 'checklist)
        (widget--control widget (if checked "[X]" "[ ]")
                         (lambda () (widget-put child :checked (not checked))))
      (widget--control widget (if checked "(*)" "( )")
                       (lambda ()
                         (dolist (each (widget-get widget :children))
                           (widget-put each :checked (eq each child))))))))

(defun widget--insert-format (template escape)
  "Insert TEMPLATE, and call ESCAPE with the letter after each percent sign."
  (let ((chars (append template nil)))
    (while chars
      (pcase (pop chars)
        (?% (pcase (pop chars)
              (?% (insert ?%))
              (?n (insert ?\n))
              (letter (funcall escape letter))))
        (char (insert char))))))

(defun widget--insert-entry (widget child)
  "Insert CHILD of WIDGET with the buttons that go with it."
  (widget--insert-format
   (or (widget-get widget :entry-format) "%v")
   (lambda (letter)
     (pcase letter
       (?v (widget--draw child))
       (?b (widget--check-control widget child))
       (?i (widget--insertion-control widget child))
       (?d (widget--control widget "[DEL]"
                            (lambda ()
                              (widget-put widget :children
                                          (remq child (widget-get widget :children))))))))))

(defun widget--insert-field (widget)
  "Insert the editable text of WIDGET, padded to its size or ended by a newline."
  (let ((start (point))
        (size (widget-get widget :size)))
    (insert (widget-get widget :value))
    (insert (if size (make-string (max 0 (- size (- (point) start))) ?\s) "\n"))
    (widget-put widget :field-overlay (widget--cover widget 'field start 'widget-field))))

(defun widget--label (widget)
  "Return the tag of WIDGET, or else its value as text."
  (or (widget-get widget :tag) (format "%s" (or (widget-get widget :value) ""))))

(defun widget--insert-value (widget)
  "Insert the value of WIDGET."
  (pcase (widget--kind widget)
    ((guard (widget-get widget :value-create)) (widget-apply widget :value-create))
    ('editable-field (widget--insert-field widget))
    ('toggle (insert (widget-get widget (if (widget-get widget :value) :on :off))))
    ('push-button (insert widget-push-button-prefix (widget--label widget) widget-push-button-suffix))
    ((or 'item 'link) (insert (format "%s" (widget-get widget :value))))
    (_ (dolist (child (widget-get widget :children))
         (widget--insert-entry widget child)))))

(defun widget--button-edges (widget)
  "Return the texts before and after the button of WIDGET, as a pair."
  (let ((linked (eq (widget--kind widget) 'link))
        (labelled (string-match-p "%\\[[^%]" (widget-get widget :format))))
    (cons (or (widget-get widget :button-prefix) (if linked widget-link-prefix (if labelled "[" "")))
          (or (widget-get widget :button-suffix) (if linked widget-link-suffix (if labelled "]" ""))))))

(defun widget--draw (widget)
  "Insert WIDGET as its `:format' says."
  (unless (widget-get widget :drawn)
    (widget-put widget :children (widget--make-children widget))
    (widget-put widget :value-get #'widget--drawn-value)
    (widget-put widget :value-set #'widget--show-value)
    (widget-put widget :drawn t))
  (let (opened)
    (widget--insert-format
     (or (widget-get widget :format) "%v")
     (lambda (letter)
       (pcase letter
         (?v (widget--insert-value widget))
         (?t (insert (widget--label widget)))
         (?i (widget--insertion-control widget nil))
         ((or ?d ?h) (let ((text (widget-docstring widget))) (when text (insert text "\n"))))
         (?\[ (setq opened (point))
              (insert (car (widget--button-edges widget))))
         (?\] (insert (cdr (widget--button-edges widget)))
              (widget--cover widget 'button opened
                             (or (widget-get widget :button-face) 'widget-button))))))))

(provide 'widget-layout)
;;; widget-layout.el ends here
