;;; mule-util.el --- cutting strings to a width, and nested alists  -*- lexical-binding: t -*-

(defvar truncate-string-ellipsis nil
  "The string that marks a truncation, or nil for the usual one.")

(defun truncate-string-ellipsis ()
  "Return the string that marks a truncation."
  (or truncate-string-ellipsis "…"))

(defun mule-util--reach (string column)
  "Return (INDEX . WIDTH) for the shortest start of STRING that reaches COLUMN."
  (let ((index 0) (width 0))
    (while (and (< width column) (< index (length string)))
      (setq width (+ width (char-width (aref string index)))
            index (1+ index)))
    (cons index width)))

;;;###autoload
(defun truncate-string-to-width (string end-column &optional start-column padding ellipsis
                                        ellipsis-text-property)
  "Return the part of STRING that is shown from START-COLUMN to END-COLUMN.
The character PADDING fills columns left empty at either end.  ELLIPSIS, a
string or t, ends a result that was cut short; with ELLIPSIS-TEXT-PROPERTY
the excess is kept, and a `display' property shows the ellipsis over it."
  (setq start-column (or start-column 0))
  (let* ((mark (cond ((stringp ellipsis) ellipsis) (ellipsis (truncate-string-ellipsis))))
         (total (string-width string))
         (cut (and mark (> total end-column) (> total (string-width mark))))
         (last-column (if cut (- end-column (string-width mark)) end-column))
         (head (mule-util--reach string start-column))
         (tail (mule-util--reach string last-column))
         (pad (lambda (columns) (and padding (> columns 0) (make-string columns padding)))))
    (when (> (cdr tail) (max last-column 0))
      (setq tail (cons (1- (car tail)) (- (cdr tail) (char-width (aref string (1- (car tail))))))))
    (cond ((< (cdr head) start-column) (concat (funcall pad end-column)))
          ((< end-column (cdr head)) (concat (funcall pad (- (cdr head) start-column))))
          (t (concat (funcall pad (- (cdr head) start-column))
                     (substring string (car head) (max (car head) (car tail)))
                     (funcall pad (- last-column (cdr tail)))
                     (cond ((not cut) nil)
                           (ellipsis-text-property
                            (propertize (substring string (car tail)) 'display mark))
                           (t mark)))))))

;;;; Nested alists, which are (ENTRY . BRANCHES) with each branch (KEY . NESTED-ALIST)

;;;###autoload
(defun nested-alist-p (object)
  "Return t if OBJECT has the shape of a nested alist."
  (and (consp object) (listp (cdr object))))

;;;###autoload
(defun set-nested-alist (keys entry alist &optional length branches)
  "Store ENTRY in the nested ALIST under the first LENGTH of the sequence KEYS, or all.
BRANCHES, if given, become those of that place."
  (unless (nested-alist-p alist)
    (error "Invalid argument %s" alist))
  (dolist (key (append (seq-take keys (or length (length keys))) nil))
    (setq alist (cdr (or (assoc key (cdr alist)) (car (push (list key t) (cdr alist)))))))
  (setcar alist entry)
  (when branches
    (setcdr (last alist) branches)))

;;;###autoload
(defun lookup-nested-alist (keys alist &optional length start nil-if-too-long)
  "Return the nested alist that the sequence KEYS, from START up to LENGTH, leads to in ALIST.
If the way ends early, return how many keys were used, or nil with NIL-IF-TOO-LONG."
  (unless (nested-alist-p alist)
    (error "Invalid argument %s" alist))
  (let ((index (or start 0))
        (end (or length (length keys))))
    (while (and (< index end) (setq alist (cdr (assoc (elt keys index) (cdr alist)))))
      (setq index (1+ index)))
    (or alist (and (not nil-if-too-long) index))))

(provide 'mule-util)
