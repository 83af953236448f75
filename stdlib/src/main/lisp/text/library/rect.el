;;; rect.el --- blocks of columns in a buffer  -*- lexical-binding: t -*-

(defvar killed-rectangle nil
  "The lines of the rectangle that was last killed or copied.")

(defun apply-on-rectangle (function start end &rest args)
  "Call FUNCTION on each line of the rectangle with corners START and END.
It gets the left and the right column, then ARGS, with point at the line's
start.  Return the position where the last call left point."
  (save-excursion
    (let ((columns (sort (mapcar (lambda (corner) (goto-char corner) (current-column))
                                 (list start end))
                         #'<))
          (lines (1+ (abs (apply #'- (mapcar (lambda (corner) (goto-char corner) (line-number-at-pos))
                                             (list start end)))))))
      (goto-char (min start end))
      (dotimes (line lines)
        (forward-line (min line 1))
        (apply function (append columns args)))
      (point))))

(defun rect--line (left right)
  "Return this line's text from column LEFT to RIGHT, with spaces for all blanks."
  (let ((line (buffer-substring (pos-bol) (pos-eol)))
        (width tab-width))
    (with-temp-buffer
      (setq tab-width width)
      (insert line)
      (untabify (point-min) (point-max))
      (truncate-string-to-width (buffer-string) right left ?\s))))

(defun delete-rectangle-line (left right fill)
  "Delete this line's columns from LEFT to RIGHT; with FILL, extend it to LEFT."
  (when (>= (move-to-column left (or fill 'coerce)) left)
    (delete-region (point) (progn (move-to-column right 'coerce) (point)))))

;;;###autoload
(defun extract-rectangle (start end)
  "Return the lines of the rectangle with corners START and END."
  (let (lines)
    (apply-on-rectangle (lambda (left right) (push (rect--line left right) lines)) start end)
    (nreverse lines)))

;;;###autoload
(defun delete-rectangle (start end &optional fill)
  "Delete the rectangle with corners START and END; with FILL, pad short lines."
  (interactive "*r\nP")
  (apply-on-rectangle #'delete-rectangle-line start end fill))

;;;###autoload
(defun delete-extract-rectangle (start end &optional fill)
  "Call `delete-rectangle' on START, END and FILL, and return the deleted lines."
  (prog1 (extract-rectangle start end)
    (delete-rectangle start end fill)))

;;;###autoload
(defun kill-rectangle (start end &optional fill)
  "Call `delete-rectangle' on START, END and FILL, saving it for `yank-rectangle'."
  (interactive "r\nP")
  (setq killed-rectangle (delete-extract-rectangle start end fill)))

;;;###autoload
(defun copy-rectangle-as-kill (start end)
  "Save the rectangle with corners START and END for `yank-rectangle'."
  (interactive "r")
  (setq killed-rectangle (extract-rectangle start end))
  nil)

;;;###autoload
(defun insert-rectangle (rectangle)
  "Insert the strings of RECTANGLE one below the other, starting at point."
  (let ((column (current-column)))
    (push-mark)
    (insert (or (car rectangle) ""))
    (dolist (line (cdr rectangle))
      (end-of-line)
      (if (eobp) (insert "\n") (forward-char))
      (move-to-column column t)
      (insert line))))

;;;###autoload
(defun yank-rectangle ()
  "Insert the rectangle that was last killed or copied."
  (interactive "*")
  (insert-rectangle killed-rectangle))

;;;###autoload
(defun string-rectangle (start end string)
  "Put STRING in place of each line of the rectangle with corners START and END."
  (interactive "*r\nsString rectangle: ")
  (goto-char (apply-on-rectangle (lambda (left right) (delete-rectangle-line left right t) (insert string))
                                 start end)))

;;;###autoload
(defun string-insert-rectangle (start end string)
  "Insert STRING before each line of the rectangle with corners START and END."
  (interactive "*r\nsString insert rectangle: ")
  (apply-on-rectangle (lambda (left _) (move-to-column left t) (insert string)) start end))

;;;###autoload
(defun open-rectangle (start end &optional fill)
  "Insert blanks in the rectangle with corners START and END, moving text right.
Lines that end before it are left alone, unless FILL."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left right)
                        (move-to-column left (or fill 'coerce))
                        (when (or fill (not (eolp)))
                          (indent-to right)))
                      start end)
  (goto-char start))

;;;###autoload
(defun clear-rectangle (start end &optional fill)
  "Blank out the rectangle with corners START and END; with FILL, at line ends too."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left right)
                        (delete-rectangle-line left right fill)
                        (when (or fill (not (eolp)))
                          (indent-to right)))
                      start end))

;;;###autoload
(defun delete-whitespace-rectangle (start end &optional fill)
  "Delete the blanks that follow the left edge of the rectangle with corners START and END.
With FILL, pad the lines that end before it."
  (interactive "*r\nP")
  (apply-on-rectangle (lambda (left _)
                        (when (= (move-to-column left (or fill 'coerce)) left)
                          (delete-region (point) (progn (skip-syntax-forward " " (pos-eol)) (point)))))
                      start end))

;;;###autoload
(defalias 'close-rectangle #'delete-whitespace-rectangle)

;;;###autoload
(defalias 'replace-rectangle #'string-rectangle)

;;;###autoload
(defun rectangle-number-lines (start end first &optional template)
  "Number the lines of the rectangle with corners START and END, from FIRST on.
TEMPLATE formats each number; by default they are aligned and followed by a space."
  (interactive (list (region-beginning) (region-end) 1))
  (let ((template (or template
                      (format "%%%dd " (length (number-to-string (+ first (count-lines start end))))))))
    (apply-on-rectangle (lambda (left _)
                          (move-to-column left t)
                          (insert (format template first))
                          (setq first (1+ first)))
                        start end)))

;;;; Geometry

(defun spaces-string (count)
  "Return a string of COUNT spaces."
  (make-string count ?\s))

(defun extract-rectangle-bounds (start end)
  "Return the (START . END) of each line of the rectangle with corners START and END."
  (let (bounds)
    (apply-on-rectangle (lambda (left right)
                          (push (cons (progn (move-to-column left) (point)) (progn (move-to-column right) (point)))
                                bounds))
                        start end)
    (nreverse bounds)))

(defun rectangle-position-as-coordinates (position)
  "Return (COLUMN . LINE) for POSITION."
  (save-excursion
    (goto-char position)
    (cons (current-column) (line-number-at-pos))))

(defun rectangle-dimensions (start end)
  "Return (WIDTH . HEIGHT) of the rectangle with corners START and END."
  (let ((one (rectangle-position-as-coordinates start))
        (other (rectangle-position-as-coordinates end)))
    (cons (abs (- (car one) (car other))) (1+ (abs (- (cdr one) (cdr other)))))))

(defun rectangle-intersect-p (corner1 size1 corner2 size2)
  "Return t if two rectangles overlap.
CORNER1 and CORNER2 are their (COLUMN . LINE), SIZE1 and SIZE2 their (WIDTH . HEIGHT)."
  (seq-every-p (lambda (axis)
                 (< (- (funcall axis size2)) (- (funcall axis corner2) (funcall axis corner1)) (funcall axis size1)))
               '(car cdr)))

(catalog--declare-library "rect")

(provide 'rect)
;;; rect.el ends here
