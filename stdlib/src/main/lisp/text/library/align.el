;;; align.el --- lining text up in columns  -*- lexical-binding: t -*-

(defvar align-default-spacing 1
  "The least number of blanks that `align-regexp' leaves in a gap.")

(defvar align-to-tab-stop 'indent-tabs-mode
  "Whether to align to tab stops; a symbol stands for its value.")

(defun align--gaps (regexp group starts)
  "Return the next match of REGEXP after each of the markers STARTS, on its line.
Each is a list of markers: the start and end of GROUP, and the match's end."
  (mapcan (lambda (start)
            (goto-char start)
            (when (and (not (eolp)) (re-search-forward regexp (pos-eol) t)
                       (match-beginning group) (> (point) start))
              (list (list (copy-marker (match-beginning group))
                          (copy-marker (match-end group) t)
                          (copy-marker (point) t)))))
          starts))

(defun align--column (position)
  "Return the column of POSITION."
  (goto-char position)
  (current-column))

(defun align--target (gaps spacing)
  "Return the column at which GAPS should end, given the SPACING of `align-regexp'."
  (if (< spacing 0)
      (- spacing)
    (goto-char (caar gaps))
    (let ((widest (apply #'max (mapcar (lambda (gap) (align--column (car gap))) gaps))))
      (if (symbol-value align-to-tab-stop)
          (dotimes (_ spacing widest)
            (setq widest (indent-next-tab-stop widest)))
        (+ widest spacing)))))

;;;###autoload
(defun align-regexp (start end regexp &optional group spacing repeat)
  "Line up the matches for REGEXP in the lines from START to END.
GROUP, by default 1, is the part of a match to replace with blanks.  SPACING
is the least number of them, or if negative the column to reach.  With
REPEAT, go on to the later matches of each line."
  (interactive "r\nsAlign regexp: ")
  (save-excursion
    (goto-char start)
    (let (starts gaps)
      (while (< (point) end)
        (push (point-marker) starts)
        (forward-line))
      (while (setq gaps (align--gaps regexp (abs (or group 1)) starts))
        (let ((column (align--target gaps (or spacing align-default-spacing))))
          (pcase-dolist (`(,from ,to) gaps)
            (unless (= (align--column to) column)
              (delete-region from to)
              (indent-to column))))
        (setq starts (and repeat (mapcar #'caddr gaps)))))))

(provide 'align)
;;; align.el ends here
