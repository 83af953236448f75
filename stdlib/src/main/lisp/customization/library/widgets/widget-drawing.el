;;; widget-drawing.el --- putting a widget into a buffer, and taking it out  -*- lexical-binding: t -*-

;;; Commentary:

;; Each step goes through a property of the widget, such as `:create',
;; `:value-create' or `:notify', so that a package's own types can replace it.

;;; Code:

(defvar widget-button-prefix "" "Text before a button whose widget has none of its own.")
(defvar widget-button-suffix "" "Text after a button whose widget has none of its own.")
(defvar widget-button-face 'widget-button "The face of a button whose widget names none.")
(defvar widget-mouse-face 'highlight "The face of a button under the mouse.")
(defvar widget-documentation-face 'widget-documentation "The face of a widget's documentation.")

(defvar-local widget-field-list nil "The fields of this buffer that can be edited.")
(defvar-local widget-field-new nil "The fields of this buffer that wait for `widget-setup'.")

(dolist (entry
         '((widget-button "A button." :weight bold)
           (widget-button-pressed "A button while it is pressed." :weight bold :underline t)
           (widget-documentation "The text that explains a widget.")
           (widget-field "A field that can be edited." :background "yellow3" :foreground "black" :extend t)
           (widget-single-line-field "A field of one line." :background "green3" :foreground "black")
           (widget-inactive "A widget that is switched off." :inherit shadow)))
  (custom-declare-face (car entry) `((t ,@(cddr entry))) (cadr entry) :group 'widget-faces))

;;;; Changing the text

(defmacro widget--changing-form (&rest body)
  "Evaluate BODY, whose changes to the buffer are not the user's."
  `(let ((inhibit-read-only t) (inhibit-modification-hooks t))
     ,@body))

(defmacro widget-specify-insert (&rest body)
  "Evaluate BODY, which inserts at point, without growing the fields next to point."
  (declare (debug t))
  `(widget--insert-between-fields (lambda () ,@body)))

(defun widget--insert-between-fields (inserter)
  "Call INSERTER, and keep what it inserts out of the fields that end or start at point."
  (let ((start (point))
        (touching (seq-filter (lambda (overlay) (consp (overlay-get overlay 'field)))
                              (overlays-in (max (point-min) (1- (point))) (min (point-max) (1+ (point)))))))
    (setq touching (mapcar (lambda (overlay) (cons overlay (< (overlay-start overlay) start))) touching))
    (prog1 (widget--changing-form (funcall inserter))
      (pcase-dolist (`(,overlay . ,before) touching)
        (when (overlay-buffer overlay)
          (if before
              (move-overlay overlay (overlay-start overlay) (min start (overlay-end overlay)))
            (move-overlay overlay (max (point) (overlay-start overlay)) (overlay-end overlay))))))))

(defun widget-insert (&rest texts)
  "Insert TEXTS into a buffer of widgets, even where the user may not."
  (widget--changing-form (apply #'insert texts)))

(defun widget-clear-undo ()
  "Forget the changes that could be undone in this buffer."
  (buffer-disable-undo)
  (buffer-enable-undo))

(defun widget--indent (widget)
  "Insert the indentation of WIDGET if point is at the start of a line."
  (when (and (widget-get widget :indent) (bolp))
    (insert-char ?\s (widget-get widget :indent))))

(defun widget--set-bounds (widget from to)
  "Note that WIDGET lies between FROM and TO, and make the widgets around it enclose it."
  (widget-put widget :from (copy-marker from t))
  (widget-put widget :to (copy-marker to))
  (while (setq widget (widget-get widget :parent))
    (let ((start (widget-get widget :from)) (end (widget-get widget :to)))
      (when (and (markerp start) (eq (marker-buffer start) (current-buffer)))
        (set-marker start (min start from))
        (set-marker end (max end to))))))

;;;; Overlays

(defun widget--cover (widget property from to &rest overlay-properties)
  "Cover FROM to TO with an overlay of OVERLAY-PROPERTIES, kept in WIDGET as PROPERTY."
  (let ((overlay (make-overlay from to nil t)))
    (overlay-put overlay 'evaporate t)
    (while overlay-properties
      (overlay-put overlay (pop overlay-properties) (pop overlay-properties)))
    (widget-put widget property overlay)))

(defun widget--uncover (widget &rest properties)
  "Delete the overlays that WIDGET keeps in PROPERTIES."
  (dolist (property properties)
    (when (overlayp (widget-get widget property))
      (delete-overlay (widget-get widget property)))))

(defun widget-specify-button (widget from to)
  "Make the text between FROM and TO the button of WIDGET."
  (widget--cover widget :button-overlay from to
                 'button widget 'keymap (widget-get widget :keymap)
                 'face (and (not (widget-get widget :suppress-face)) (widget-apply widget :button-face-get))
                 'mouse-face (widget-apply widget :mouse-face-get)
                 'follow-link (widget-get widget :follow-link) 'help-echo (widget-get widget :help-echo)))

(defun widget-specify-sample (widget from to)
  "Show the text between FROM and TO in the sample face of WIDGET."
  (widget--cover widget :sample-overlay from to 'face (widget-apply widget :sample-face-get)))

(defun widget-specify-doc (widget from to)
  "Mark the text between FROM and TO as the documentation of WIDGET."
  (widget--cover widget :doc-overlay from to 'widget-doc widget 'face widget-documentation-face))

(defun widget--inherited-face (widget own getter fallback)
  "Return the property OWN of WIDGET, or what GETTER gives for its parent, or FALLBACK."
  (cond ((widget-get widget own))
        ((widget-get widget :parent) (widget-apply (widget-get widget :parent) getter))
        (t fallback)))

(defun widget-default-button-face-get (widget)
  "Return the face of the button of WIDGET."
  (widget--inherited-face widget :button-face :button-face-get widget-button-face))

(defun widget-default-mouse-face-get (widget)
  "Return the face of the button of WIDGET under the mouse."
  (widget--inherited-face widget :mouse-face :mouse-face-get widget-mouse-face))

(defun widget-default-sample-face-get (widget)
  "Return the face of the sample in WIDGET."
  (widget-get widget :sample-face))

;;;; Creation

(defun widget--insert-format (template escape)
  "Insert TEMPLATE, and call ESCAPE with the letter after each percent sign."
  (let ((chars (append template nil)))
    (while chars
      (let ((char (pop chars)))
        (cond ((or (/= char ?%) (null chars)) (insert char))
              ((eq (car chars) ?%) (insert (pop chars)))
              (t (funcall escape (pop chars))))))))

(defun widget-default-create (widget)
  "Insert WIDGET at point as its `:format' says."
  (widget-specify-insert
   (let ((from (point)) button sample)
     (widget--insert-format
      (widget-get widget :format)
      (lambda (letter)
        (pcase letter
          (?\[ (setq button (point))
               (insert (widget-get-indirect widget :button-prefix)))
          (?\] (insert (widget-get-indirect widget :button-suffix))
               (when button (widget-specify-button widget button (point))))
          (?\{ (setq sample (point)))
          (?\} (when sample (widget-specify-sample widget sample (point))))
          (?n (when (widget-get widget :indent)
                (insert ?\n)
                (widget--indent widget)))
          (?t (insert (if-let ((tag (widget-get widget :tag)))
                          (substitute-command-keys tag)
                        (widget-princ-to-string (widget-get widget :value)))))
          (?d (when-let ((doc (widget-get widget :doc)) (start (point)))
                (insert (string-trim-right (if (functionp doc) (funcall doc widget) doc) "\n+") ?\n)
                (widget-specify-doc widget start (point))))
          (?h (widget-add-documentation-string-button widget))
          (?v (widget-apply widget :value-create))
          (_ (widget-apply widget :format-handler letter)))))
     (widget--set-bounds widget from (point))))
  (widget-clear-undo))

(defun widget-default-format-handler (_widget escape)
  "Signal that the letter ESCAPE means nothing in a `:format'."
  (error "Unknown escape `%c'" escape))

(defun widget-create (type &rest keywords)
  "Insert a widget of TYPE, changed by KEYWORDS, and return it.
Call `widget-setup' after the last one."
  (let ((widget (apply #'widget-convert type keywords)))
    (widget-apply widget :create)
    widget))

(defun widget--adopt (parent child)
  "Insert CHILD as a part of PARENT, indented one step further, and return it."
  (widget-put child :parent parent)
  (unless (widget-get child :indent)
    (widget-put child :indent (+ (or (widget-get parent :indent) 0) (widget-get parent :offset)
                                 (or (widget-get child :extra-offset) 0))))
  (widget-apply child :create)
  child)

(defun widget-create-child-and-convert (parent type &rest keywords)
  "Insert a widget of TYPE, changed by KEYWORDS, as a part of PARENT, and return it."
  (widget--adopt parent (apply #'widget-convert type keywords)))

(defun widget-create-child (parent type)
  "Insert a copy of the converted TYPE as a part of PARENT, and return it."
  (widget--adopt parent (widget-copy type)))

(defun widget-create-child-value (parent type value)
  "Insert a copy of the converted TYPE that holds VALUE as a part of PARENT, and return it."
  (let ((child (widget-copy type)))
    (widget-put child :value (widget-apply child :value-to-internal value))
    (widget--adopt parent child)))

(defun widget--add-part (widget property part)
  "Put PART first in the list that WIDGET has as PROPERTY, and return PART."
  (car (widget-put widget property (cons part (widget-get widget property)))))

(defun widget-convert-text (type from to &optional button-from button-to &rest keywords)
  "Return a widget of TYPE and KEYWORDS that stands for the text between FROM and TO.
The text between BUTTON-FROM and BUTTON-TO becomes its button."
  (let ((widget (apply #'widget-convert type :delete #'widget-leave-text keywords)))
    (widget--set-bounds widget from to)
    (when button-from
      (widget-specify-button widget button-from button-to))
    widget))

(defun widget-convert-button (type from to &rest keywords)
  "Return a widget of TYPE and KEYWORDS whose button is the text between FROM and TO."
  (apply #'widget-convert-text type from to from to keywords))

(defun widget-text (widget)
  "Return the text of the drawn WIDGET."
  (with-current-buffer (marker-buffer (widget-get widget :from))
    (buffer-substring-no-properties (widget-get widget :from) (widget-get widget :to))))

;;;; Removal

(defun widget-delete (widget)
  "Take WIDGET out of the buffer."
  (widget-apply widget :delete))

(defun widget--release (widget)
  "Delete the overlays and markers that tie WIDGET to its text."
  (widget--uncover widget :inactive :button-overlay :sample-overlay :doc-overlay :field-overlay)
  (set-marker (widget-get widget :from) nil)
  (set-marker (widget-get widget :to) nil))

(defun widget-leave-text (widget)
  "Turn WIDGET and its children into plain text."
  (mapc #'widget-leave-text (widget-get widget :children))
  (widget--release widget))

(defun widget-children-value-delete (widget)
  "Delete the children and the buttons of WIDGET."
  (dolist (property '(:children :buttons))
    (mapc #'widget-delete (widget-get widget property))
    (widget-put widget property nil)))

(defun widget-default-delete (widget)
  "Delete the text of WIDGET, with all that is in it."
  (widget--changing-form
   (widget-apply widget :value-delete)
   (widget-children-value-delete widget)
   (let ((from (widget-get widget :from)) (to (widget-get widget :to)))
     (when (< from to)
       (delete-region from to)))
   (widget--release widget))
  (widget-clear-undo))

(defun widget--redraw (widget)
  "Draw WIDGET again in its place, and keep point where it was in it."
  (with-current-buffer (marker-buffer (widget-get widget :from))
    (let* ((from (marker-position (widget-get widget :from)))
           (offset (and (<= from (point) (widget-get widget :to)) (- (point) from))))
      (save-excursion
        (goto-char from)
        (widget-apply widget :delete)
        (widget-apply widget :create))
      (when offset
        (goto-char (max from (min (+ from offset) (1- (widget-get widget :to)))))))))

(defun widget-default-value-set (widget value)
  "Make WIDGET hold the internal VALUE, and show it if WIDGET is drawn."
  (widget-put widget :value value)
  (when (widget-get widget :from)
    (widget--redraw widget)))

;;;; Activation

(defun widget-overlay-inactive (&rest _)
  "Refuse a change to the text of a widget that is switched off."
  (unless inhibit-read-only
    (error "The widget here is not active")))

(defun widget-specify-inactive (widget from to)
  "Switch off WIDGET, whose text is between FROM and TO."
  (unless (widget-get widget :inactive)
    (widget--cover widget :inactive from to
                   'face 'widget-inactive 'priority 100 'modification-hooks '(widget-overlay-inactive))))

(defun widget-specify-active (widget)
  "Switch WIDGET on."
  (widget--uncover widget :inactive)
  (widget-put widget :inactive nil))

(defun widget-default-deactivate (widget)
  "Switch WIDGET off."
  (widget-specify-inactive widget (widget-get widget :from) (widget-get widget :to)))

(defun widget-default-active (widget)
  "Return t unless WIDGET, or a widget around it, is switched off."
  (let ((parent (widget-get widget :parent)))
    (cond ((widget-get widget :always-active) t)
          ((widget-get widget :inactive) nil)
          (t (or (null parent) (and (widget-apply parent :active) t))))))

;;;; Actions

(defun widget-apply-action (widget &optional event)
  "Do what pressing WIDGET does; EVENT is what pressed it."
  (unless (widget-apply widget :active)
    (error "Attempt to perform action on inactive widget"))
  (widget-apply widget :action event))

(defun widget-default-action (widget &optional event)
  "Tell the parent of WIDGET that EVENT has changed WIDGET."
  (when-let ((parent (widget-get widget :parent)))
    (widget-apply parent :notify widget event)))

(defun widget-default-notify (widget _child &optional event)
  "Pass the news of EVENT on to the parent of WIDGET."
  (widget-default-action widget event))

(defun widget-parent-action (widget &optional event)
  "Let the parent of WIDGET act on EVENT."
  (widget-apply (widget-get widget :parent) :action event))

(defun widget-item-action (widget &optional event)
  "Call the `:notify' function of WIDGET about itself and EVENT."
  (widget-apply widget :notify widget event))

(provide 'widget-drawing)
;;; widget-drawing.el ends here
