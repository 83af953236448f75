;;; widget-choices.el --- menus, check lists and radio buttons  -*- lexical-binding: t -*-

;;; Code:

(require 'widget-containers)

(defvar widget-choice-toggle nil
  "Non-nil makes a menu of two alternatives switch to the other one without asking.")

(defun widget--takes-value-p (widget type)
  "Return non-nil if TYPE, an alternative of WIDGET, can show the value of WIDGET."
  (let ((value (widget-get widget :value)))
    (cond ((not (widget-inline-p widget)) (widget-apply type :match value))
          ((widget-match-inline type value)))))

(defun widget--create-alternative (widget type)
  "Insert a child of TYPE that shows the value of WIDGET, and return it."
  (if (widget-inline-p widget)
      (widget--create-part widget type (widget-get widget :value))
    (widget-create-child-value widget type (widget-get widget :value))))

;;;; Menus

(defun widget-choice-value-create (widget)
  "Insert the alternative of WIDGET that was picked, or else the first that fits its value."
  (let* ((picked (widget-get widget :explicit-choice))
         (type (or picked (seq-find (lambda (each) (widget--takes-value-p widget each))
                                    (widget-get widget :args))))
         (value (widget-get widget :value)))
    (widget-put widget :explicit-choice nil)
    (widget-put widget :choice (or type (widget-get widget :void)))
    (widget-put widget :children
                (list (cond (picked (widget-create-child-value widget type value))
                            (type (widget--create-alternative widget type))
                            (t (widget-create-child-and-convert widget (widget-get widget :void)
                                                                :value value)))))))

(defun widget--pick-alternative (widget event)
  "Return the alternative of the menu WIDGET that the user wants, asking if need be."
  (let* ((types (widget-get widget :args))
         (others (remq (widget-get widget :choice) types)))
    (cond ((null (cdr types)) (car types))
          ((and widget-choice-toggle (null (cddr types)) (null (cdr others))) (car others))
          (t (let ((completion-ignore-case (widget-get widget :case-fold)))
               (widget-choose (widget-apply widget :menu-tag-get) (widget--menu-of types) event))))))

(defun widget--menu-of (types)
  "Return an alist from the text that stands for each of TYPES in a menu to that type."
  (mapcar (lambda (type) (cons (widget-apply type :menu-tag-get) type)) types))

(defun widget-choice-action (widget &optional event)
  "Switch the menu WIDGET to the alternative that the user picks; EVENT opened it."
  (when-let ((type (widget--pick-alternative widget event)))
    (widget-put widget :explicit-choice type)
    (widget-value-set widget (widget-default-get type))
    (widget-setup)
    (widget-apply widget :notify widget event))
  (run-hook-with-args 'widget-edit-functions widget))

;;;; Entries with a button that chooses them

(defun widget--add-choosable (widget type button-type chosen make-child)
  "Add an entry for TYPE to WIDGET, with a button of BUTTON-TYPE that is on if CHOSEN.
MAKE-CHILD inserts the child of a chosen entry.  Return the child."
  (widget-specify-insert
   (let (button child)
     (widget--insert-entry
      widget
      (lambda (letter)
        (pcase letter
          (?b (setq button (apply #'widget-create-child-and-convert widget button-type :value (and chosen t)
                                  (or (widget-get type :sibling-args) (widget-get widget :button-args)))))
          (?v (setq child (if chosen (funcall make-child) (widget-create-child widget type)))))))
     (when child
       (unless chosen (widget-apply child :deactivate))
       (widget-put child :button button)
       (widget-put widget :children (append (widget-get widget :children) (list child))))
     (when button
       (widget--add-part widget :buttons button))
     child)))

(defun widget--chosen-children (widget)
  "Return the children of WIDGET whose button is on."
  (seq-filter (lambda (child) (widget-value (widget-get child :button))) (widget-get widget :children)))

(defun widget-get-sibling (button)
  "Return the child that BUTTON chooses in its check list or among its radio buttons."
  (seq-find (lambda (child) (eq (widget-get child :button) button))
            (widget-get (widget-get button :parent) :children)))

;;;; Check lists

(defun widget-checklist-match-find (widget &optional values)
  "Return (TYPE . TAKEN) for each argument of WIDGET that takes some of VALUES.
VALUES defaults to the value of WIDGET."
  (let ((left (or values (widget-get widget :value)))
        (types (widget-get widget :args))
        found)
    (while left
      (if-let ((type (widget-checklist-match-up types left)))
          (let ((split (widget-match-inline type left)))
            (push (cons type (car split)) found)
            (setq left (cdr split) types (remq type types)))
        (setq left (and (widget-get widget :greedy) (cdr left)))))
    found))

(defun widget-checklist-add-item (widget type chosen)
  "Add an entry for TYPE to WIDGET; CHOSEN is nil, or (TYPE . VALUES) if it is checked."
  (widget--add-choosable widget type 'checkbox chosen
                         (lambda () (widget--create-part widget type (cdr chosen)))))

(defun widget-checklist-value-create (widget)
  "Insert an entry with a check box for each argument of WIDGET."
  (let ((found (widget-checklist-match-find widget)))
    (dolist (type (widget-get widget :args))
      (widget-checklist-add-item widget type (assq type found)))))

(defun widget-checklist-value-get (widget)
  "Return the list that the checked children of WIDGET make."
  (widget--joined-values (widget--chosen-children widget)))

(defun widget-checkbox-action (box &optional event)
  "Toggle BOX on EVENT, and switch on or off the child that it chooses."
  (widget-toggle-action box event)
  (when-let ((child (widget-get-sibling box)))
    (widget-apply child (if (widget-value box) :activate :deactivate))))

;;;; Radio buttons

(defun widget-radio-add-item (widget type)
  "Add an entry for the converted TYPE to WIDGET, at point, and return its child."
  (let ((chosen (and (not (widget-get widget :choice)) (widget--takes-value-p widget type))))
    (when chosen
      (widget-put widget :choice type))
    (widget--add-choosable widget type 'radio-button chosen
                           (lambda () (widget--create-alternative widget type)))))

(defun widget-radio-value-create (widget)
  "Insert an entry with a radio button for each argument of WIDGET."
  (widget-put widget :choice nil)
  (dolist (type (widget-get widget :args))
    (widget-radio-add-item widget type)))

(defun widget-radio-chosen (widget)
  "Return the child of WIDGET whose radio button is on, or nil."
  (car (widget--chosen-children widget)))

(defun widget-radio-value-get (widget)
  "Return the value of the chosen child of WIDGET, or nil."
  (when-let ((child (widget-radio-chosen widget)))
    (widget-value child)))

(defun widget-radio-value-inline (widget)
  "Return what the chosen child of WIDGET adds to the list around WIDGET."
  (when-let ((child (widget-radio-chosen widget)))
    (widget-apply child :value-inline)))

(defun widget--radio-choose (widget chosen)
  "Turn on the button of the child CHOSEN of WIDGET, and turn off the others."
  (dolist (child (widget-get widget :children))
    (widget-value-set (widget-get child :button) (eq child chosen))
    (widget-apply child (if (eq child chosen) :activate :deactivate))))

(defun widget-radio-value-set (widget value)
  "Choose the first child of WIDGET that can hold VALUE, and make it do so."
  (let ((child (seq-find (lambda (each) (widget-apply each :match value)) (widget-get widget :children))))
    (widget--radio-choose widget child)
    (when child
      (widget-value-set child value))))

(defun widget-radio-action (widget button event)
  "Choose the child of WIDGET that goes with BUTTON, which EVENT has pressed."
  (when (memq button (widget-get widget :buttons))
    (widget--radio-choose widget (widget-get-sibling button)))
  (widget-apply widget :notify button event))

(defun widget-radio-button-notify (button _child &optional event)
  "Tell the parent of BUTTON that EVENT has pressed it."
  (widget-apply (widget-get button :parent) :action button event))

(provide 'widget-choices)
;;; widget-choices.el ends here
