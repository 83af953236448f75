;;; disp-table.el --- display tables and glyphs  -*- lexical-binding: t -*-

(put 'display-table 'char-table-extra-slots 6)

(let ((index 0))
  (dolist (slot '(truncation wrap escape control selective-display vertical-border))
    (put slot 'display-table-slot index)
    (setq index (1+ index))))

;;;###autoload
(defun make-display-table ()
  "Return an empty display table."
  (make-char-table 'display-table))

(defun disp-table--index (slot)
  "Return the number of SLOT, which is a number or the name of a slot."
  (cond ((numberp slot) slot)
        ((get slot 'display-table-slot))
        (t (error "Invalid display-table slot name: %s" slot))))

;;;###autoload
(defun display-table-slot (table slot)
  "Return what the display table TABLE holds in SLOT, a name or a number."
  (char-table-extra-slot table (disp-table--index slot)))

;;;###autoload
(defun set-display-table-slot (table slot value)
  "Store VALUE in SLOT, a name or a number, of the display table TABLE."
  (set-char-table-extra-slot table (disp-table--index slot) value))

(defun disp-table--set-standard (low high glyphs)
  "Show each character from LOW to HIGH as the vector that GLYPHS gives for it."
  (unless standard-display-table
    (setq standard-display-table (make-display-table)))
  (dotimes (offset (1+ (- high low)))
    (aset standard-display-table (+ low offset) (funcall glyphs (+ low offset)))))

;;;###autoload
(defun standard-display-default (low high)
  "Show the characters from LOW to HIGH in the usual way."
  (disp-table--set-standard low high #'ignore))

;;;###autoload
(defun standard-display-ascii (char string)
  "Show CHAR as STRING, and return the vector of its glyphs."
  (disp-table--set-standard char char (lambda (_) (vconcat string)))
  (aref standard-display-table char))

;;;###autoload
(defun create-glyph (string)
  "Return a new glyph that sends STRING to the terminal."
  (setq glyph-table (vconcat (or glyph-table (make-vector 256 nil)) (list string)))
  (1- (length glyph-table)))

(defconst disp-table--char-bits 22
  "How many low bits of a glyph code hold the character.")

;;;###autoload
(defun make-glyph-code (char &optional face)
  "Return the glyph that shows CHAR in FACE."
  (let ((id (if face (face-id face) 0)))
    (if (< id 64) (+ char (ash id disp-table--char-bits)) (cons char id))))

;;;###autoload
(defun glyph-char (glyph)
  "Return the character that GLYPH shows."
  (if (consp glyph) (car glyph) (% glyph (ash 1 disp-table--char-bits))))

;;;###autoload
(defun glyph-face (glyph)
  "Return the face of GLYPH, or nil if it has the default one."
  (let ((id (if (consp glyph) (cdr glyph) (ash glyph (- disp-table--char-bits))))
        (found nil))
    (when (> id 0)
      (dolist (face (face-list))
        (when (eq (face-id face) id)
          (setq found face))))
    found))

(provide 'disp-table)
