;;; fields.el --- stretches of text that share a `field' property  -*- lexical-binding: t -*-

(defun fields--edge (position direction escape limit)
  "Return the edge of the field at POSITION in DIRECTION, 1 or -1, up to LIMIT.
At a boundary, ESCAPE chooses the field that lies in that direction."
  (jelisp--expect integer-or-marker-p &optional position limit)
  (setq position (+ (or position (point)) 0))
  (unless (<= (point-min) position (point-max))
    (signal 'args-out-of-range (list position)))
  (let* ((ahead (> direction 0))
         (neighbour (lambda (at)
                      (and (or ahead (> at (point-min)))
                           (get-char-property (if ahead at (1- at)) 'field))))
         (cross (lambda (at)
                  (funcall (if ahead
                               #'next-single-char-property-change
                             #'previous-single-char-property-change)
                           at 'field nil limit))))
    (cond ((not escape)
           (if (fields--enters-p position (funcall neighbour position))
               (funcall cross position)
             position))
          ((eq (funcall neighbour position) 'boundary) (funcall cross (funcall cross position)))
          (t (funcall cross position)))))

(defun fields--enters-p (position field)
  "Return non-nil if POSITION belongs to FIELD, which lies beside it."
  (let ((own (get-pos-property position 'field)))
    (or (eq own field)
        ;; Between two fields that both shun new text, a position belongs to either.
        (and (null own)
             (get-char-property position 'field)
             (or (= position (point-min)) (get-char-property (1- position) 'field))))))

(defun field-beginning (&optional position escape-from-edge limit)
  "Return the start of the field at POSITION, but nothing before LIMIT.
At the start of a field, ESCAPE-FROM-EDGE gives that of the one before."
  (fields--edge position -1 escape-from-edge limit))

(defun field-end (&optional position escape-from-edge limit)
  "Return the end of the field at POSITION, but nothing after LIMIT.
At the end of a field, ESCAPE-FROM-EDGE gives that of the one after."
  (fields--edge position 1 escape-from-edge limit))

(defun field-string (&optional position)
  "Return the text of the field at POSITION."
  (buffer-substring (field-beginning position) (field-end position)))

(defun field-string-no-properties (&optional position)
  "Return the text of the field at POSITION without its properties."
  (substring-no-properties (field-string position)))

(defun delete-field (&optional position)
  "Delete the field at POSITION."
  (delete-region (field-beginning position) (field-end position)))

(defun field-at-pos (position)
  "Return the `field' property of the field at POSITION."
  (get-char-property (field-beginning position) 'field))

(defun fields--near-p (position property)
  "Return non-nil if a character beside POSITION has PROPERTY."
  (or (get-char-property position property)
      (and (> position (point-min)) (get-char-property (1- position) property))))

(defun constrain-to-field (new-pos old-pos &optional escape-from-edge only-in-line inhibit-capture)
  "Return the position nearest NEW-POS in the field of OLD-POS.
A nil NEW-POS stands for point, and moves it.  ESCAPE-FROM-EDGE is as in
`field-end'.  With ONLY-IN-LINE, a move to another line is left free, and
so is one from text with the property INHIBIT-CAPTURE."
  (jelisp--expect integer-or-marker-p old-pos &optional new-pos)
  (let ((target (+ (or new-pos (point)) 0)))
    (when (and (not inhibit-field-text-motion)
               (/= target old-pos)
               (or (fields--near-p target 'field) (fields--near-p old-pos 'field))
               (not (and inhibit-capture (get-pos-property old-pos inhibit-capture))))
      (let ((edge (fields--edge old-pos (- target old-pos) escape-from-edge target)))
        (unless (and only-in-line (string-search "\n" (buffer-substring edge target)))
          (setq target edge))))
    (unless new-pos
      (goto-char target))
    target))

(provide 'preloaded/fields)
