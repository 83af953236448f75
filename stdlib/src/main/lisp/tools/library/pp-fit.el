;;; pp-fit.el --- lay out printed Lisp to fit a width  -*- lexical-binding: t -*-

;; `pp' starts a line at every nested list.  This layout has the same
;; indentation, but starts a line only inside a list that is too wide for one.

(eval-when-compile (require 'cl-lib))
(require 'pp)

(cl-defstruct (pp-fit--item (:constructor pp-fit--item (text start end)) (:copier nil))
  "An atom or a list, and the range of the printed text that it covers."
  text start end parts closer)

(defun pp-fit--parse (text)
  "Return the items in TEXT.  The text of a list is its opener."
  (let ((open (list (pp-fit--item "" 0 0)))
        (position 0))
    (while (string-match pp--token-regexp text position)
      ;; An unreadable object, such as #<buffer x>, is one atom despite its blanks.
      (setq position (if (string-prefix-p "#<" (substring text (match-end 1) (match-end 0)))
                         (1+ (or (string-search ">" text (match-end 1)) (1- (length text))))
                       (match-end 0)))
      (let ((item (pp-fit--item (substring text (match-end 1) position) (match-end 1) position)))
        (if (and (match-beginning 3) (cdr open))
            (let ((closed (pop open)))
              (setf (pp-fit--item-end closed) position
                    (pp-fit--item-closer closed) (pp-fit--item-text item)))
          (push item (pp-fit--item-parts (car open)))
          (when (match-beginning 2)
            (setf (pp-fit--item-end item) (length text))
            (push item open)))))
    (reverse (pp-fit--item-parts (car (last open))))))

(defun pp-fit--flat (item text)
  "Return ITEM as it stands in TEXT."
  (substring text (pp-fit--item-start item) (pp-fit--item-end item)))

(defun pp-fit--keyword-p (item)
  "Return non-nil if ITEM is a keyword."
  (and item (string-prefix-p ":" (pp-fit--item-text item))))

(defun pp-fit--starts-line-p (previous item count style overflows paired)
  "Return non-nil if ITEM should not follow PREVIOUS on its line.
COUNT items come before it in a list whose head has the indentation
STYLE.  OVERFLOWS says that it would reach past the margin, and PAIRED
that PREVIOUS began the line, as a key would."
  (cond ((and (pp-fit--keyword-p previous) (not (pp-fit--keyword-p item))) nil)
        ((equal (pp-fit--item-text previous) ".") nil)
        ((and (integerp style) (<= count style)) (and overflows (> count 1)))
        ((integerp style) t)
        ((and (= count 1) style) nil)
        (t (or overflows
               (pp-fit--item-parts previous)
               (and (pp-fit--item-parts item) (not paired))))))

(defun pp-fit--write (item text column width)
  "Print ITEM of TEXT from COLUMN on, within WIDTH, and return the column after it."
  (let* ((flat (pp-fit--flat item text))
         (end (+ column (string-width flat))))
    (if (or (<= end width) (null (pp-fit--item-parts item)))
        (progn (princ flat) end)
      (pp-fit--write-list item text column width))))

(defun pp-fit--write-list (list text column width)
  "Print LIST of TEXT over several lines, as `pp-fit--write' does with COLUMN and WIDTH."
  (let* ((parts (reverse (pp-fit--item-parts list)))
         (written (pp-fit--item-text (car parts)))
         ;; A closure has its environment where a `defun' has its name.
         (head (if (equal written "closure") "defun" written))
         (style (pp--indent-style head))
         (plist (pp-fit--keyword-p (car parts)))
         (inside (+ column (length (princ (pp-fit--item-text list)))))
         (frame (vector (1- inside) nil 0 inside nil))
         (previous nil)
         (paired nil))
    (setq column inside)
    (dolist (item parts)
      (let* ((room (if (eq item (car (pp-fit--item-parts list))) (1- width) width))
             (starts-line
              (and previous
                   (or (and plist (cl-evenp (aref frame 2)) (pp-fit--keyword-p item))
                       (pp-fit--starts-line-p
                        previous item (aref frame 2) style
                        (> (+ column 1 (string-width (pp-fit--flat item text))) room)
                        paired)))))
        (cond (starts-line
               (setq column (if style (pp--indentation frame) inside))
               (princ (concat "\n" (make-string column ?\s))))
              (previous (princ " ") (cl-incf column)))
        (pp--note-element frame (if previous (pp-fit--item-text item) head) column starts-line)
        (setq column (pp-fit--write item text column room)
              paired (or starts-line (null previous))
              previous item)))
    (+ column (length (princ (or (pp-fit--item-closer list) ""))))))

(defun pp-fit--text (text column width)
  "Return TEXT, one line of printed Lisp that starts at COLUMN, laid out within WIDTH."
  (if (<= (+ column (string-width text)) width)
      text
    (let ((items (save-match-data (pp-fit--parse text))))
      (if (cdr items)
          text
        (with-output-to-string (pp-fit--write (car items) text column width))))))

(provide 'pp-fit)
;;; pp-fit.el ends here
