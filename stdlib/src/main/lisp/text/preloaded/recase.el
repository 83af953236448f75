;;; recase.el --- changing the case of words and regions  -*- lexical-binding: t -*-

(defun recase--words (count recase)
  "Call RECASE on the next COUNT words and move past them, or on those before."
  (jelisp--expect fixnump count)
  (let ((start (point))
        (end (save-excursion (forward-word count) (point-marker))))
    (funcall recase start end)
    (when (> count 0)
      (goto-char end))
    (set-marker end nil)
    nil))

(defun upcase-word (count)
  "Put the next COUNT words in upper case and move past them."
  (interactive "p")
  (recase--words count #'upcase-region))

(defun downcase-word (count)
  "Put the next COUNT words in lower case and move past them."
  (interactive "p")
  (recase--words count #'downcase-region))

(defun capitalize-word (count)
  "Capitalize the next COUNT words and move past them."
  (interactive "p")
  (recase--words count #'capitalize-region))

(defun recase--text (start end in-pieces convert)
  "Apply CONVERT to the text from START to END, or if IN-PIECES to that of `region-bounds'."
  (dolist (bounds (if in-pieces (region-bounds) (list (cons start end))))
    (buffer--convert-region (car bounds) (cdr bounds) convert)))

(defun upcase-region (start end &optional in-pieces)
  "Put the text from START to END in upper case.
With IN-PIECES, do so to each piece of the region instead."
  (interactive "r")
  (recase--text start end in-pieces #'upcase))

(defun downcase-region (start end &optional in-pieces)
  "Put the text from START to END in lower case.
With IN-PIECES, do so to each piece of the region instead."
  (interactive "r")
  (recase--text start end in-pieces #'downcase))

(defun capitalize-region (start end &optional in-pieces)
  "Capitalize each word from START to END.
With IN-PIECES, do so to each piece of the region instead."
  (interactive "r")
  (recase--text start end in-pieces #'capitalize))

(defun upcase-initials-region (start end &optional in-pieces)
  "Put the first letter of each word from START to END in upper case.
With IN-PIECES, do so to each piece of the region instead."
  (interactive "r")
  (recase--text start end in-pieces #'upcase-initials))

(defun translate-region (start end table)
  "Replace each character from START to END by its entry in TABLE.
TABLE is a string or a char-table.  Return how many characters changed."
  (let ((changed 0))
    (buffer--convert-region
     start end
     (lambda (text)
       (concat (mapcar (lambda (char)
                         (let ((new (and (or (char-table-p table) (< char (length table)))
                                         (aref table char))))
                           (if (or (not (characterp new)) (= new char))
                               char
                             (setq changed (1+ changed))
                             new)))
                       text))))
    changed))

(defun recase--region-or-words (count recase)
  "Call RECASE on the active region, or else on the next COUNT words."
  (if (use-region-p)
      (funcall recase (region-beginning) (region-end))
    (recase--words count recase)))

(defun upcase-dwim (count)
  "Put the active region, or the next COUNT words, in upper case."
  (interactive "*p")
  (recase--region-or-words count #'upcase-region))

(defun downcase-dwim (count)
  "Put the active region, or the next COUNT words, in lower case."
  (interactive "*p")
  (recase--region-or-words count #'downcase-region))

(defun capitalize-dwim (count)
  "Capitalize the active region, or the next COUNT words."
  (interactive "*p")
  (recase--region-or-words count #'capitalize-region))

(provide 'preloaded/recase)
