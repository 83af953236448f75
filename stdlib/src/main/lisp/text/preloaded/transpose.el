;;; transpose.el --- exchanging characters, words and other units  -*- lexical-binding: t -*-

(defun transpose--unit-bounds (mover direction)
  "Return the (START . END) of the unit that MOVER crosses in DIRECTION, 1 or -1."
  (save-excursion
    (funcall mover direction)
    (let ((far (point)))
      (funcall mover (- direction))
      (cons (min far (point)) (max far (point))))))

(defun transpose--swap (one other)
  "Exchange the text of the ranges ONE and OTHER, each (START . END)."
  (when (> (car one) (car other))
    (setq one (prog1 other (setq other one))))
  (when (> (cdr one) (car other))
    (error "Don't have two things to transpose"))
  (transpose-regions (car one) (cdr one) (car other) (cdr other)))

(defun transpose-subr (mover count &optional _special)
  "Drag the unit before point past COUNT others; MOVER moves over such units.
If COUNT is 0, exchange the units at point and at the mark."
  (if (zerop count)
      (transpose--swap (transpose--unit-bounds mover 1)
                     (save-excursion
                       (goto-char (or (mark) (error "No mark set in this buffer")))
                       (transpose--unit-bounds mover 1)))
    (let* ((dragged (transpose--unit-bounds mover -1))
           (passed (save-excursion
                     (goto-char (if (> count 0) (cdr dragged) (car dragged)))
                     (transpose--unit-bounds mover count))))
      (transpose--swap dragged passed)
      (goto-char (if (> count 0) (cdr passed) (+ (car passed) (- (cdr dragged) (car dragged))))))))

(defun transpose-chars (arg)
  "Drag the character before point past ARG others.
At the end of a line, exchange the last two characters."
  (interactive "*P")
  (when (and (not arg) (eolp) (not (bobp)))
    (backward-char))
  (transpose-subr #'forward-char (prefix-numeric-value arg)))

(defun transpose-words (count)
  "Drag the word before point past COUNT others."
  (interactive "*p")
  (transpose-subr #'forward-word count))

(defun transpose-sexps (count &optional _interactive)
  "Drag the balanced expression before point past COUNT others."
  (interactive "*p\nd")
  (transpose-subr #'forward-sexp count))

(defun transpose-lines (count)
  "Drag the line above past COUNT others."
  (interactive "*p")
  (forward-line 0)
  (when (bobp)
    (forward-line 1))
  (transpose-subr (lambda (lines)
                    (let ((missing (forward-line lines)))
                      (when (> lines 0)
                        (insert-char ?\n (if (bolp) missing (1+ missing))))))
                  count))

(defun transpose-sentences (count)
  "Drag the sentence before point past COUNT others."
  (interactive "*p")
  (transpose-subr #'forward-sentence count))

(defun transpose-paragraphs (count)
  "Drag the paragraph before point past COUNT others."
  (interactive "*p")
  (transpose-subr #'forward-paragraph count))

(provide 'preloaded/transpose)
