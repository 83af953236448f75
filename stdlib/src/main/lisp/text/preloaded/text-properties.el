;;; text-properties.el --- conveniences over text properties and overlays  -*- lexical-binding: t -*-

(defvar default-text-properties nil
  "Property list of values for characters that lack those properties.")
(defvar char-property-alias-alist nil
  "Alist of (PROPERTY ALTERNATIVE...) consulted when a character lacks PROPERTY.")
(defvar text-property-default-nonsticky
  '((fill-space . t) (composition . t) (syntax-table . t) (display . t))
  "Alist of (PROPERTY . NONSTICKY); new text does not inherit a nonsticky one.")

(defun text-properties--each-stretch (start end property object function)
  "Call FUNCTION with the bounds and value of each stretch of one PROPERTY value.
The stretches lie between START and END in OBJECT."
  (while (< start end)
    (let ((next (next-single-property-change start property object end)))
      (funcall function start next (get-text-property start property object))
      (setq start next))))

(defun alter-text-property (start end property function &optional object)
  "Replace each value of PROPERTY from START to END in OBJECT by FUNCTION of it."
  (jelisp--expect integer-or-marker-p start end)
  (text-properties--each-stretch
   start end property object
   (lambda (from to old) (put-text-property from to property (funcall function old) object))))

(defun text-properties--face-list (value)
  "Return the face specification VALUE as a list of faces."
  (if (and (listp value) (not (keywordp (car value)))) value (list value)))

(defun add-face-text-property (start end face &optional appendp object)
  "Add FACE to the faces of the text from START to END in OBJECT.
It goes first, or last if APPENDP."
  (jelisp--expect integer-or-marker-p start end)
  (text-property-any start end 'face nil object) ; For its check of the range.
  (text-properties--each-stretch
   (min start end) (max start end) 'face object
   (lambda (from to old)
     (let ((others (text-properties--face-list old)))
       (put-text-property from to 'face
                          (cond ((or (eq old face)
                                     (not (plist-member (text-properties-at from object) 'face)))
                                 face)
                                ((null old) (if appendp (list nil face) (list face nil)))
                                (appendp (append others (list face)))
                                (t (cons face others)))
                          object)))))

(defun font-lock-prepend-text-property (start end property value &optional object)
  "Put VALUE before the values of PROPERTY from START to END in OBJECT."
  (alter-text-property start end property
                       (lambda (old)
                         (append (text-properties--face-list value) (text-properties--face-list old)))
                       object))

(defun font-lock-append-text-property (start end property value &optional object)
  "Put VALUE after the values of PROPERTY from START to END in OBJECT."
  (alter-text-property start end property
                       (lambda (old)
                         (append (text-properties--face-list old) (text-properties--face-list value)))
                       object))

(defun text-properties--display-specs (value)
  "Return the `display' property VALUE as a list of specifications."
  (cond ((vectorp value) (append value nil))
        ((or (null value) (consp (car-safe value))) value)
        (t (list value))))

(defun get-display-property (position property &optional object properties)
  "Return the value of PROPERTY in the `display' property at POSITION of OBJECT.
If PROPERTIES is given, look in that instead."
  (nth 1 (assq property (text-properties--display-specs
                         (or properties (get-char-property position 'display object))))))

(defun add-display-text-property (start end property value &optional object)
  "Give PROPERTY the VALUE in the `display' property from START to END in OBJECT."
  (text-properties--each-stretch
   start end 'display object
   (lambda (from to old)
     (let* ((specs (text-properties--display-specs old))
            (all (cons (list property value) (remq (assq property specs) specs))))
       (put-text-property from to 'display
                          (cond ((null old) (car all)) ((vectorp old) (vconcat all)) (t all))
                          object)))))

(defun copy-overlay (overlay)
  "Return a new overlay with the place and the properties of OVERLAY."
  (let ((copy (make-overlay (or (overlay-start overlay) 1) (or (overlay-end overlay) 1)
                            (overlay-buffer overlay)))
        (properties (overlay-properties overlay)))
    (unless (overlay-buffer overlay)
      (delete-overlay copy))
    (while properties
      (overlay-put copy (pop properties) (pop properties)))
    copy))

(defun remove-overlays (&optional start end name value)
  "Clear the text from START to END of overlays whose property NAME is VALUE.
An overlay that reaches beyond that text is shortened or split."
  (jelisp--expect integer-or-marker-p &optional start end)
  (let ((from (min (or start (point-min)) (or end (point-max))))
        (to (max (or start (point-min)) (or end (point-max)))))
    (dolist (overlay (overlays-in from to))
      (when (eq (overlay-get overlay name) value)
        (let ((head (and (< (overlay-start overlay) from) (overlay-start overlay)))
              (tail (and (> (overlay-end overlay) to) (overlay-end overlay))))
          (when (and head tail)
            (move-overlay (copy-overlay overlay) head from))
          (cond (tail (move-overlay overlay to tail))
                (head (move-overlay overlay head from))
                (t (delete-overlay overlay))))))))

(defun overlay-recenter (position)
  "Accept a hint about where overlays will be looked up; none is needed."
  (jelisp--expect integer-or-marker-p position)
  nil)

(defun delete-all-overlays (&optional buffer)
  "Delete every overlay of BUFFER."
  (jelisp--expect bufferp &optional buffer)
  (with-current-buffer (or buffer (current-buffer))
    (mapc #'delete-overlay (car (overlay-lists)))
    nil))

(defun next-char-property-change (position &optional limit)
  "Return where a text property or an overlay next changes after POSITION.
The result is at most LIMIT."
  (jelisp--expect integer-or-marker-p &optional limit)
  (next-property-change position nil (min (next-overlay-change position) (or limit (point-max)))))

(defun previous-char-property-change (position &optional limit)
  "Return where a text property or an overlay last changed before POSITION.
The result is at least LIMIT."
  (jelisp--expect integer-or-marker-p &optional limit)
  (previous-property-change position nil
                            (max (previous-overlay-change position) (or limit (point-min)))))

(defun next-single-char-property-change (position property &optional object limit)
  "Return where PROPERTY next changes after POSITION in OBJECT, counting overlays.
If it does not change before LIMIT or the end, return that."
  (jelisp--expect integer-or-marker-p position &optional limit)
  (if (stringp object)
      (next-single-property-change position property object (or limit (length object)))
    (jelisp--expect bufferp &optional object)
    (with-current-buffer (or object (current-buffer))
      (let ((value (get-char-property position property))
            (end (min (or limit (point-max)) (point-max))))
        (while (and (< (setq position (next-char-property-change position end)) end)
                    (eq (get-char-property position property) value)))
        position))))

(defun previous-single-char-property-change (position property &optional object limit)
  "Return where PROPERTY last changed before POSITION in OBJECT, counting overlays.
If it does not change after LIMIT or the start, return that."
  (jelisp--expect integer-or-marker-p position &optional limit)
  (if (stringp object)
      (previous-single-property-change position property object (or limit 0))
    (jelisp--expect bufferp &optional object)
    (with-current-buffer (or object (current-buffer))
      (let ((start (max (or limit (point-min)) (point-min))))
        (when (> position start)
          (let ((value (get-char-property (1- position) property)))
            (while (and (> (setq position (previous-char-property-change position start)) start)
                        (eq (get-char-property (1- position) property) value)))))
        (max position start)))))

(provide 'text-properties)
(provide 'overlay)
(provide 'preloaded/text-properties)
