;;; widget-containers.el --- widgets whose value is in their children  -*- lexical-binding: t -*-

;;; Code:

(require 'widget-fields)

(defun widget--create-part (parent type taken)
  "Insert a child of TYPE for the values TAKEN, the car of a match of `widget-match-inline'."
  (let ((child (widget-copy type))
        (spliced (or (widget-inline-p type)
                     (and (widget-inline-p type t) (widget--spliced-alternative type taken)))))
    (when spliced
      (widget-put child :inline t))
    (widget-create-child-value parent child (if spliced taken (car taken)))))

(defun widget--spliced-alternative (choice values)
  "Return non-nil if the first alternative of CHOICE that takes VALUES is spliced."
  (let ((alternative (widget-checklist-match-up (widget-get choice :args) values)))
    (and alternative (widget-inline-p alternative t))))

(defun widget-default-value-inline (widget)
  "Return the list of the values that WIDGET adds to the list around it."
  (if (widget-inline-p widget) (widget-value widget) (list (widget-value widget))))

(defun widget--joined-values (children)
  "Return the list that CHILDREN make together."
  (mapcan (lambda (child) (copy-sequence (widget-apply child :value-inline))) children))

(defun widget--insert-entry (widget escape)
  "Insert the `:entry-format' of WIDGET, calling ESCAPE with each letter that it knows."
  (widget--indent widget)
  (widget--insert-format (widget-get widget :entry-format)
                         (lambda (letter)
                           (unless (funcall escape letter)
                             (widget-default-format-handler widget letter)))))

;;;; One child

(defun widget-child-value-get (widget)
  "Return the value of the first child of WIDGET."
  (widget-value (car (widget-get widget :children))))

(defun widget-child-value-inline (widget)
  "Return what the first child of WIDGET adds to the list around WIDGET."
  (widget-apply (car (widget-get widget :children)) :value-inline))

(defun widget-type-value-create (widget)
  "Insert a child of the `:type' of WIDGET, with the value of WIDGET."
  (widget-put widget :children
              (list (widget-create-child-value widget (widget-convert (widget-get widget :type))
                                               (widget-get widget :value)))))

;;;; Groups

(defun widget-group-value-create (widget)
  "Insert a child for each argument of WIDGET, and share its value among them."
  (let ((values (widget-get widget :value)))
    (widget-put widget :children
                (mapcar (lambda (type)
                          (let ((split (widget-match-inline type values)))
                            (setq values (cdr split))
                            (widget--indent widget)
                            (if split
                                (widget--create-part widget type (car split))
                              (widget-create-child widget type))))
                        (widget-get widget :args)))))

;;;; Lists of any length

(defun widget-editable-list-value-get (widget)
  "Return the list that the children of WIDGET make."
  (widget--joined-values (widget-get widget :children)))

(defun widget--list-button (widget type arguments)
  "Insert a button of TYPE in the list WIDGET, with the keywords in its property ARGUMENTS."
  (apply #'widget-create-child-and-convert widget type (widget-get widget arguments)))

(defun widget-editable-list-format-handler (widget escape)
  "Insert the button that adds a last element to WIDGET if ESCAPE is `i'."
  (unless (eq escape ?i)
    (widget-default-format-handler widget escape))
  (widget--indent widget)
  (widget--list-button widget 'insert-button :append-button-args))

(defun widget--create-entry (widget make-child)
  "Insert an entry of the list WIDGET around the child that MAKE-CHILD inserts; return that."
  (widget-specify-insert
   (let ((from (point)) buttons child)
     (widget--insert-entry
      widget
      (lambda (letter)
        (pcase letter
          (?i (push (widget--list-button widget 'insert-button :insert-button-args) buttons))
          (?d (push (widget--list-button widget 'delete-button :delete-button-args) buttons))
          (?v (setq child (funcall make-child))))))
     (dolist (button buttons)
       (widget-put button :widget child))
     (widget-put widget :buttons (append buttons (widget-get widget :buttons)))
     (widget-put child :entry-from (copy-marker from t))
     (widget-put child :entry-to (point-marker))
     child)))

(defun widget-editable-list-entry-create (widget value given)
  "Insert an entry of the list WIDGET and return its child, which holds VALUE if GIVEN."
  (let ((type (car (widget-get widget :args))))
    (widget--create-entry
     widget (lambda () (widget-create-child-value widget type (if given value (widget-default-get type)))))))

(defun widget-editable-list-value-create (widget)
  "Insert an entry for each element of the value of WIDGET, as far as they fit its type."
  (let ((type (car (widget-get widget :args)))
        (values (widget-get widget :value))
        (start (point))
        children split)
    (while (and values (setq split (widget-match-inline type values)) (car split))
      (push (widget--create-entry widget (lambda () (widget--create-part widget type (car split))))
            children)
      (setq values (cdr split)))
    (widget-put widget :value-pos (copy-marker start))
    (widget-put widget :children (nreverse children))))

(defun widget-editable-list-insert-before (widget next)
  "Give the list WIDGET a new entry before its child NEXT, or last if that is nil.
The entry gets the value that was deleted last, if there is one."
  (let* ((children (widget-get widget :children))
         (later (memq next children))
         (deleted (widget-get widget :last-deleted)))
    (widget-put widget :last-deleted (cdr deleted))
    (save-excursion
      (goto-char (cond (next (widget-get next :entry-from))
                       (children (widget-get (car (last children)) :entry-to))
                       (t (widget-get widget :value-pos))))
      (widget-put widget :children
                  `(,@(butlast children (length later))
                    ,(widget-editable-list-entry-create widget (car deleted) deleted)
                    ,@later))))
  (widget-setup)
  (widget-apply widget :notify widget))

(defun widget-editable-list-delete-at (widget child)
  "Take the entry of CHILD out of the list WIDGET."
  (widget--add-part widget :last-deleted (widget-value child))
  (widget--changing-form
   (dolist (button (widget-get widget :buttons))
     (when (eq (widget-get button :widget) child)
       (widget-put widget :buttons (remq button (widget-get widget :buttons)))
       (widget-delete button)))
   (widget-delete child)
   (delete-region (widget-get child :entry-from) (widget-get child :entry-to)))
  (widget-put widget :children (remq child (widget-get widget :children)))
  (widget-setup)
  (widget-apply widget :notify widget))

(defun widget-insert-button-action (button &optional _event)
  "Add an entry to the list that BUTTON is in, at the place of BUTTON."
  (widget-apply (widget-get button :parent) :insert-before (widget-get button :widget)))

(defun widget-delete-button-action (button &optional _event)
  "Delete the entry that BUTTON belongs to."
  (widget-apply (widget-get button :parent) :delete-at (widget-get button :widget)))

(provide 'widget-containers)
;;; widget-containers.el ends here
