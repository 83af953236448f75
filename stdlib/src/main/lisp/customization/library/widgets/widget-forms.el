;;; widget-forms.el --- widgets in a buffer: making, editing and pressing them  -*- lexical-binding: t -*-

;;; Code:

(require 'widget-layout)

(defvar-local widget--edit nil
  "During a change to a field: (FIELD START . CHARACTERS-AFTER-IT).")

(defmacro widget--changing-form (&rest body)
  "Evaluate BODY, whose changes to the buffer are not the user's."
  `(let ((inhibit-read-only t) (inhibit-modification-hooks t))
     ,@body))

;;;; Making and removing

;;;###autoload
(defun widget-insert (&rest texts)
  "Insert TEXTS into a buffer of widgets, even where the user may not."
  (widget--changing-form (apply #'insert texts)))

(defun widget--place (widget)
  "Draw the outermost WIDGET at point, and note where it is."
  (let ((start (point)))
    (widget--changing-form (widget--draw widget))
    (widget-put widget :from (copy-marker start t))
    (widget--with widget :to (point-marker))))

;;;###autoload
(defun widget-create (type &rest keywords)
  "Insert a widget of TYPE, changed by KEYWORDS, and return it.
Call `widget-setup' after the last one."
  (widget--place (apply #'widget-convert type keywords)))

(defun widget-delete (widget)
  "Take WIDGET, which `widget-create' made, out of the buffer."
  (mapc #'delete-overlay (widget-get widget :overlays))
  (widget-put widget :overlays nil)
  (widget--changing-form (delete-region (widget-get widget :from) (widget-get widget :to))))

(defun widget--redraw (widget)
  "Bring the text of WIDGET, and of the widgets around it, up to date."
  (let* ((root (widget--root widget))
         (start (widget-get root :from)))
    (with-current-buffer (marker-buffer start)
      (let ((inside (and (<= start (point)) (< (point) (widget-get root :to)) (point))))
        (save-excursion
          (goto-char start)
          (widget-delete root)
          (widget--place root))
        (when inside
          (goto-char (min inside (widget-get root :to)))))
      (when (memq #'widget--after-edit after-change-functions)
        (widget-setup)))))

(defun widget--show-value (widget value)
  "Make the drawn WIDGET show the internal VALUE."
  (widget-put widget :value value)
  (widget-put widget :children (widget--make-children widget))
  (widget--redraw widget))

(defun widget--announce (widget event)
  "Call the `:notify' function of WIDGET, or of the nearest widget around it.
EVENT is what changed WIDGET."
  (let ((listener widget))
    (while (and listener (not (widget-get listener :notify)))
      (setq listener (widget-get listener :parent)))
    (when listener
      (widget-apply listener :notify widget event))))

;;;; Fields

(defun widget--overlays (&rest properties)
  "Return the overlays of this buffer that hold a widget in one of PROPERTIES."
  (seq-filter (lambda (overlay)
                (seq-some (lambda (property) (consp (overlay-get overlay property))) properties))
              (overlays-in (point-min) (point-max))))

(defun widget-field-start (field)
  "Return the position at which the text of FIELD starts."
  (overlay-start (widget-get field :field-overlay)))

(defun widget-field-end (field)
  "Return the position at which the text of FIELD ends."
  (- (overlay-end (widget-get field :field-overlay)) (if (widget-get field :size) 0 1)))

(defun widget-field-at (position)
  "Return the field in which text can be typed at POSITION, or nil."
  (seq-find (lambda (field) (<= (widget-field-start field) position (widget-field-end field)))
            (mapcar (lambda (overlay) (overlay-get overlay 'field)) (widget--overlays 'field))))

(defun widget--before-edit (start _end)
  "Note the field that is about to change at START."
  (let ((field (widget-field-at start)))
    (setq widget--edit
          (and field `(,field ,(widget-field-start field)
                              . ,(- (point-max) (overlay-end (widget-get field :field-overlay))))))))

(defun widget--after-edit (&rest _)
  "Give the field that has just changed its text as its value."
  (pcase widget--edit
    (`(,field ,start . ,after)
     (move-overlay (widget-get field :field-overlay) start (- (point-max) after))
     (let ((text (buffer-substring-no-properties start (widget-field-end field))))
       (widget-put field :value (if (widget-get field :size) (string-trim-right text " +") text)))
     (widget--announce field nil))))

;;;###autoload
(defun widget-setup ()
  "Let the user edit the fields of this buffer, and nothing else in it."
  (widget--changing-form
   (add-text-properties (point-min) (point-max)
                        '(read-only "Attempt to change text outside editable field"
                                    rear-nonsticky nil))
   (dolist (overlay (widget--overlays 'field))
     (let* ((field (overlay-get overlay 'field))
            (start (widget-field-start field)))
       (remove-text-properties start (widget-field-end field) '(read-only nil))
       (put-text-property (max (point-min) (1- start)) start 'rear-nonsticky t))))
  (add-hook 'before-change-functions #'widget--before-edit nil t)
  (add-hook 'after-change-functions #'widget--after-edit nil t))

(defun widget--candidates (field text)
  "Return the completions of TEXT in FIELD."
  (let ((own (widget-get field :completions)))
    (cond (own (all-completions text own))
          ((eq (car field) 'function) (all-completions text obarray #'fboundp))
          ((eq (car field) 'variable) (all-completions text obarray #'boundp))
          ((eq (car field) 'face) (all-completions text (face-list)))
          ((eq (car field) 'symbol) (all-completions text obarray))
          ((memq (car field) '(file directory))
           (let ((directory (or (file-name-directory text) "")))
             (mapcar (lambda (name) (concat directory name))
                     (file-name-all-completions (file-name-nondirectory text) directory)))))))

(defun widget-complete ()
  "Extend the text before point in this field as far as its completions agree."
  (interactive)
  (let* ((field (or (widget-field-at (point)) (error "Not in an editable field")))
         (text (buffer-substring-no-properties (widget-field-start field) (point)))
         (longer (try-completion text (widget--candidates field text))))
    (cond ((stringp longer) (insert (substring longer (length text))))
          ((not longer) (message "No match")))
    (and longer t)))

;;;; Moving and pressing

(defun widget-at (&optional position)
  "Return the button or field at POSITION, by default at point."
  (or (get-char-property (or position (point)) 'button) (widget-field-at (or position (point)))))

(defun widget-move (count &optional _suppress-echo)
  "Move to the COUNTth button or field ahead, or back if COUNT is negative.
Motion goes round at the ends of the buffer."
  (let* ((stops (sort (mapcar #'overlay-start (widget--overlays 'button 'field)) #'<))
         (passed (seq-count (lambda (stop) (<= stop (point))) stops)))
    (unless stops
      (error "No buttons or fields found"))
    (unless (= count 0)
      (goto-char (nth (mod (+ passed count (if (or (> count 0) (widget-at)) -1 0)) (length stops))
                      stops)))
    nil))

(defun widget-forward (count)
  "Move forward over COUNT buttons or fields."
  (interactive "p")
  (widget-move count))

(defun widget-backward (count)
  "Move back over COUNT buttons or fields."
  (interactive "p")
  (widget-move (- count)))

(defun widget--choose (widget)
  "Ask which alternative of the menu WIDGET is wanted, and switch to it."
  (let* ((menu (mapcar (lambda (type) (cons (widget-apply type :menu-tag-get) type))
                       (widget-get widget :args)))
         (type (cdr (assoc (completing-read "Choice: " menu nil t) menu))))
    (when type
      (widget-put widget :children (list (widget--child widget type)))
      (widget--redraw widget))))

(defun widget-apply-action (widget &optional event)
  "Do what pressing WIDGET does; EVENT is what pressed it."
  (if (widget-get widget :action)
      (widget-apply widget :action event)
    (pcase (widget--kind widget)
      ('toggle (widget-value-set widget (not (widget-value widget))))
      ('menu-choice (widget--choose widget)))
    (widget--announce widget event)))

(defun widget-button-press (position &optional event)
  "Press the button at POSITION, if there is one; EVENT is passed on to it."
  (interactive "d")
  (let ((button (get-char-property position 'button)))
    (when button
      (widget-apply-action button event))))

(defvar widget-keymap
  (define-keymap "TAB" 'widget-forward "<backtab>" 'widget-backward "M-TAB" 'widget-complete
    "RET" 'widget-button-press)
  "The keys for a buffer of widgets.")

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

(provide 'widget-forms)
;;; widget-forms.el ends here
