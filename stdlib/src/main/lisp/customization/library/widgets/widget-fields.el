;;; widget-fields.el --- the parts of a form into which the user types  -*- lexical-binding: t -*-

;;; Commentary:

;; The `:field-overlay' of a field is a pair of markers until `widget-setup'.
;; An overlay that grows at its end would take in the rest of the form.

;;; Code:

(require 'widget-drawing)

(defvar widget-edit-functions nil
  "Functions called with a widget after the user has entered or chosen its value.")

;;;; Bounds

(defun widget--field-edge (field of-overlay of-markers)
  "Return what OF-OVERLAY or OF-MARKERS gives for the bounds of FIELD, if it is drawn."
  (let ((bounds (widget-get field :field-overlay)))
    (cond ((overlayp bounds) (funcall of-overlay bounds))
          (bounds (funcall of-markers bounds)))))

(defun widget-field-buffer (field)
  "Return the buffer of FIELD, or nil if it is not drawn."
  (widget--field-edge field #'overlay-buffer (lambda (markers) (marker-buffer (car markers)))))

(defun widget-field-start (field)
  "Return the position at which the text of FIELD starts."
  (widget--field-edge field #'overlay-start (lambda (markers) (marker-position (car markers)))))

(defun widget-field-end (field)
  "Return the position at which FIELD ends, with its padding."
  (widget--field-edge field #'overlay-end (lambda (markers) (marker-position (cdr markers)))))

(defun widget-field-text-end (field)
  "Return the position at which the text of FIELD ends, without its padding."
  (let ((end (widget-field-end field)))
    (when (and end (not (memq (widget-get field :size) '(nil 0))))
      (with-current-buffer (widget-field-buffer field)
        (while (and (> end (widget-field-start field)) (eq (char-before end) ?\s))
          (setq end (1- end)))))
    end))

(defun widget-field-find (position)
  "Return the field in which text can be typed at POSITION, or nil."
  (seq-find (lambda (field)
              (and (widget-field-buffer field)
                   (<= (widget-field-start field) position (widget-field-end field))))
            widget-field-list))

(defun widget-field-at (position)
  "Return the field that holds the character at POSITION, or nil."
  (let* ((at (or position (point)))
         (field (get-char-property at 'field)))
    (if (eq field 'boundary) (get-char-property at 'real-field) field)))

;;;; Drawing

(defun widget-field-value-create (field)
  "Insert the text of FIELD, padded to its size or ended by a newline."
  (let ((from (point))
        (size (widget-get field :size)))
    (insert (widget-get field :value))
    (when size
      (insert-char ?\s (- size (- (point) from))))
    (let ((to (point)))
      (unless size (insert ?\n))
      (widget-put field :field-overlay (cons (copy-marker from (< from to)) (copy-marker to))))
    (unless (memq field widget-field-list)
      (push field widget-field-new))))

(defun widget-specify-field (field from to)
  "Let the user edit the text between FROM and TO as FIELD."
  (let* ((ended (and (not (widget-get field :size)) (eq (char-before to) ?\n)))
         (overlay (make-overlay from (if ended (1- to) to) nil nil t))
         (looks (list 'face (or (widget-get field :value-face) 'widget-field)
                      'local-map (widget-get field :keymap) 'help-echo (widget-get field :help-echo))))
    (when ended
      (apply #'widget--cover field :field-end-overlay (1- to) to 'field 'boundary 'real-field field looks))
    (overlay-put overlay 'field field)
    (while looks
      (overlay-put overlay (pop looks) (pop looks)))
    (widget-put field :field-overlay overlay)
    (widget-specify-secret field)))

(defun widget-specify-secret (field)
  "Hide each character of FIELD behind its `:secret' character, if it has one."
  (when-let ((mask (widget-get field :secret)))
    (widget--changing-form
     (dolist (at (number-sequence (widget-field-start field) (1- (widget-field-text-end field))))
       (let ((char (char-after at)))
         (unless (and (eq char mask) (get-text-property at 'secret))
           (subst-char-in-region at (1+ at) char mask)
           (put-text-property at (1+ at) 'secret char)))))))

(defun widget-field-value-delete (field)
  "Forget FIELD, whose text is about to go."
  (setq widget-field-list (delq field widget-field-list)
        widget-field-new (delq field widget-field-new))
  (widget--uncover field :field-overlay :field-end-overlay))

(defun widget-setup ()
  "Let the user edit the fields of this buffer, and nothing else in it."
  (while widget-field-new
    (let ((field (pop widget-field-new)))
      (push field widget-field-list)
      (widget-specify-field field (widget-field-start field)
                            (+ (widget-field-end field) (if (widget-get field :size) 0 1)))))
  (widget-clear-undo)
  (widget-add-change))

;;;; Values

(defun widget-field-value-get (field &optional padded)
  "Return the text of FIELD; with PADDED, the spaces that fill it too."
  (if (not (widget-field-buffer field))
      (widget-get field :value)
    (with-current-buffer (widget-field-buffer field)
      (let ((from (widget-field-start field))
            (to (if padded (widget-field-end field) (widget-field-text-end field))))
        (if (widget-get field :secret)
            (concat (mapcar (lambda (at) (or (get-text-property at 'secret) (char-after at)))
                            (number-sequence from (1- to))))
          (buffer-substring-no-properties from to))))))

(defun widget-field-value-set (field text)
  "Replace the text of FIELD by TEXT."
  (cond ((not (widget-field-buffer field)) (widget-put field :value text))
        ((consp (widget-get field :field-overlay)) (widget-default-value-set field text))
        (t (with-current-buffer (widget-field-buffer field)
             (goto-char (widget-field-start field))
             (delete-region (point) (widget-field-text-end field))
             (insert text)))))

;;;; Watching the user's changes

(defun widget-add-change ()
  "Watch the changes to this buffer."
  (remove-hook 'post-command-hook #'widget-add-change t)
  (add-hook 'before-change-functions #'widget-before-change nil t)
  (add-hook 'after-change-functions #'widget-after-change nil t))

(defun widget-before-change (from to)
  "Refuse a change between FROM and TO unless it stays within one field."
  (unless inhibit-read-only
    (let* ((field (widget-field-find from))
           (objection (cond ((not (eq field (widget-field-find to)))
                             "Change should be restricted to a single field")
                            ((null field) "Attempt to change text outside editable field"))))
      (when objection
        ;; An error takes this function off its hook.
        (add-hook 'post-command-hook #'widget-add-change nil t)
        (signal 'text-read-only (list objection)))
      (widget-apply field :notify field (list 'before-change from to)))))

(defun widget--restore-size (field)
  "Add or remove spaces at the end of FIELD until it has its `:size'; keep those before point."
  (let* ((end (widget-field-end field))
         (wanted (+ (widget-field-start field) (widget-get field :size)))
         (needed (max wanted (widget-field-text-end field) (if (<= (point) end) (point) 0))))
    (save-excursion
      (goto-char end)
      (if (< end wanted)
          (insert-char ?\s (- wanted end))
        (delete-region needed end)))))

(defun widget-after-change (from to _removed)
  "Tidy the field that has changed between FROM and TO, and notify it."
  (when-let ((field (widget-field-find from)))
    (when (widget-get field :size)
      (widget--restore-size field))
    (widget-specify-secret field)
    (widget-apply field :notify field (list 'after-change from to))))

;;;; Commands

(defun widget-field-action (field &optional _event)
  "Move on from FIELD, whose value has been entered."
  (widget-move 1)
  (run-hook-with-args 'widget-edit-functions field))

(defun widget-field-activate (position &optional event)
  "Enter the value of the field at POSITION, if there is one; EVENT is passed on to it."
  (interactive "d")
  (when-let ((field (widget-field-at position)))
    (widget-apply-action field event)))

(defalias 'widget-beginning-of-line #'beginning-of-line
  "Move to the start of the line or of the field, N - 1 lines ahead.")

(defun widget-end-of-line ()
  "Move to the end of the line, or of the text of the field that point is in."
  (interactive)
  (let ((field (widget-field-find (point))))
    (end-of-line)
    (when field
      (goto-char (min (point) (widget-field-text-end field))))))

(defun widget-kill-line ()
  "Kill up to the end of the line, or of the field that point is in."
  (interactive)
  (let ((field (widget-field-find (point))))
    (if (and field (>= (let ((inhibit-field-text-motion t)) (line-end-position)) (widget-field-end field)))
        (kill-region (point) (widget-field-end field))
      (kill-line))))

(defun widget-narrow-to-field ()
  "Narrow the buffer to the field that point is in."
  (interactive)
  (when-let ((field (widget-field-find (point))))
    (narrow-to-region (widget-field-start field) (widget-field-end field))))

;;;; Completion

(defun widget-default-completions (field)
  "Return (START END TABLE) for completing the text of FIELD, or nil."
  (when-let ((table (widget-get field :completions)))
    (list (widget-field-start field) (max (point) (widget-field-text-end field)) table)))

(defun widget-completions-at-point ()
  "Return what `completion-at-point-functions' wants for the field that point is in."
  (when-let ((field (widget-field-find (point))))
    (widget-apply field :completions-function)))

(defun widget-complete ()
  "Extend the text before point in this field as far as its completions agree."
  (interactive)
  (let* ((field (or (widget-field-find (point)) (error "Not in an editable field")))
         (source (widget-apply field :completions-function)))
    (if (and (null source) (widget-get field :complete))
        (widget-apply field :complete)
      (let* ((text (and (consp source) (buffer-substring-no-properties (car source) (point))))
             (longer (and text (try-completion text (nth 2 source) (plist-get (nthcdr 3 source) :predicate)))))
        (cond ((stringp longer) (insert (substring longer (length text))))
              ((not longer) (message "No match")))
        (and longer t)))))

(provide 'widget-fields)
;;; widget-fields.el ends here
