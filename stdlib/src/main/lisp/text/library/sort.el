;;; sort.el --- sorting the lines and other records of a buffer  -*- lexical-binding: t -*-

(defgroup sort nil
  "Sorting text in a buffer."
  :group 'data)

(defcustom sort-fold-case nil
  "Non-nil means that sorting ignores case."
  :type 'boolean
  :safe #'booleanp)

(defcustom sort-numeric-base 10
  "The base of the numbers that `sort-numeric-fields' reads."
  :type 'integer
  :safe #'integerp)

(defun sort--read-record (end-record start-key end-key)
  "Move over the record at point and return (KEY START . END), or nil to skip it.
END-RECORD, START-KEY and END-KEY are as in `sort-subr'."
  (let* ((start (point))
         (key (catch 'key
                (or (and start-key (funcall start-key))
                    (let ((key-start (point)))
                      (funcall (or end-key end-record))
                      (cons key-start (point)))))))
    (when (and end-record (or end-key (not (consp key)) (/= (point) (or (cdr-safe key) 0))))
      (funcall end-record))
    (and key (cons key (cons start (point))))))

(defun sort--key-order (key)
  "Return the function that orders keys of the kind of KEY."
  (cond ((numberp key) #'<)
        ((consp key)
         (lambda (a b)
           (let ((case-fold-search sort-fold-case))
             (< (compare-buffer-substrings nil (car a) (cdr a) nil (car b) (cdr b)) 0))))
        (t #'string<)))

(defun sort--rewrite (records sorted)
  "Put the text of the SORTED records in the places of RECORDS."
  (let ((start (nth 1 (car records)))
        (pieces nil)
        (gap-start nil))
    (dolist (record records)
      (when gap-start
        (push (buffer-substring gap-start (nth 1 record)) pieces))
      (push (buffer-substring (nth 1 (car sorted)) (cddr (car sorted))) pieces)
      (pop sorted)
      (setq gap-start (cddr record)))
    (goto-char start)
    (delete-region start gap-start)
    (insert (apply #'concat (nreverse pieces)))))

;;;###autoload
(defun sort-subr (reverse nextrecfun endrecfun &optional startkeyfun endkeyfun predicate)
  "Sort the records from point to the end of the buffer, descending if REVERSE.
NEXTRECFUN moves to the next record and ENDRECFUN to the end of this one.
STARTKEYFUN returns the key or moves to its start, and ENDKEYFUN to its end.
PREDICATE compares two keys.  Records with equal keys keep their order."
  (save-excursion
    (let (records)
      (while (not (eobp))
        (let ((record (sort--read-record (or endrecfun nextrecfun) startkeyfun endkeyfun)))
          (when record
            (push record records)))
        (when (and endrecfun nextrecfun)
          (funcall nextrecfun)))
      (when records
        (setq records (nreverse records))
        (let* ((less (or predicate (sort--key-order (caar records))))
               (order (if reverse
                          (lambda (a b) (funcall less (car b) (car a)))
                        (lambda (a b) (funcall less (car a) (car b))))))
          (sort--rewrite records (sort (copy-sequence records) order))))))
  nil)

(defun sort--region (start end &rest arguments)
  "Call `sort-subr' with ARGUMENTS on the text between START and END."
  (save-excursion
    (with-restriction start end
      (goto-char (point-min))
      (let ((inhibit-field-text-motion t))
        (apply #'sort-subr arguments)))))

;;;###autoload
(defun sort-lines (reverse start end)
  "Sort the lines between START and END, descending if REVERSE."
  (interactive "P\nr")
  (sort--region start end reverse #'forward-line #'end-of-line))

;;;###autoload
(defun sort-paragraphs (reverse start end)
  "Sort the paragraphs between START and END, descending if REVERSE."
  (interactive "P\nr")
  (sort--region start end reverse
                (lambda () (while (and (not (eobp)) (looking-at-p paragraph-separate))
                             (forward-line 1)))
                (lambda () (forward-paragraph) (unless (bolp) (insert "\n")))))

;;;###autoload
(defun sort-pages (reverse start end)
  "Sort the pages between START and END, descending if REVERSE."
  (interactive "P\nr")
  (sort--region start end reverse (lambda () (skip-chars-forward "\n")) #'forward-page))

;;;###autoload
(defun sort-columns (reverse &optional start end)
  "Sort the lines from START to END by the text between the columns of those two.
REVERSE sorts in descending order."
  (interactive "P\nr")
  (save-excursion
    (let* ((column-at (lambda (position) (goto-char position) (current-column)))
           (columns (sort (mapcar column-at (list start end)) #'<))
           (from (progn (goto-char (min start end)) (pos-bol)))
           (to (progn (goto-char (max start end)) (pos-bol 2))))
      (when (string-search "\t" (buffer-substring-no-properties from to))
        (error "sort-columns does not work with tabs -- use M-x untabify"))
      (sort--region from to reverse #'forward-line #'end-of-line
                    (lambda () (move-to-column (car columns)) nil)
                    (lambda () (move-to-column (cadr columns)) nil)))))

(defun sort--field (number)
  "Return the (START . END) of field NUMBER of this line; -1 is the last."
  (let (fields)
    (save-excursion
      (while (re-search-forward "[^ \t\n]+" (pos-eol) t)
        (push (cons (match-beginning 0) (point)) fields)))
    (or (if (> number 0) (nth (1- number) (nreverse fields)) (nth (max 0 (- -1 number)) fields))
        (error "Line has too few fields: %s" (buffer-substring (pos-bol) (pos-eol))))))

(defun sort-skip-fields (number)
  "Move from the start of this line to that of its field NUMBER; -1 is the last."
  (goto-char (car (sort--field number))))

;;;###autoload
(defun sort-fields (field start end)
  "Sort the lines between START and END by the text of their FIELDth word."
  (interactive "p\nr")
  (jelisp--expect number-or-marker-p field)
  (sort--region start end nil #'forward-line #'end-of-line (lambda () (sort--field field))))

(defun sort--number (field)
  "Return the number in FIELD of this line; 0x means hexadecimal and 0 octal."
  (if (looking-at-p "[ \t]*$")
      0
    (let* ((bounds (sort--field field))
           (text (downcase (buffer-substring (car bounds) (cdr bounds)))))
      (cond ((string-match-p "\\`0x[[:xdigit:]]" text) (string-to-number (substring text 2) 16))
            ((string-match-p "\\`0[0-7]" text) (string-to-number text 8))
            (t (string-to-number text sort-numeric-base))))))

;;;###autoload
(defun sort-numeric-fields (field start end)
  "Sort the lines between START and END by the number in their FIELDth word."
  (interactive "p\nr")
  (jelisp--expect number-or-marker-p field)
  (sort--region start end nil #'forward-line #'end-of-line (lambda () (sort--number field))))

;;;###autoload
(defun sort-regexp-fields (reverse record-regexp key-regexp start end)
  "Sort the matches of RECORD-REGEXP between START and END, descending if REVERSE.
KEY-REGEXP finds the key in a record; \\\\& is all of it and \\\\N its group N."
  (interactive "P\nsRegexp of a record: \nsRegexp of its key: \nr")
  (let ((group (and (string-match-p "\\`\\\\[&1-9]\\'" key-regexp)
                    (string-to-number (substring key-regexp 1))))
        (record-end nil))
    (save-excursion
      (with-restriction start end
        (let ((seek (lambda ()
                      (when (and (eq record-end (point)) (looking-at record-regexp)
                                 (= (match-end 0) (point)) (not (eobp)))
                        (forward-char))
                      (when (re-search-forward record-regexp nil 'move)
                        (setq record-end (point))
                        (goto-char (match-beginning 0))))))
          (goto-char (point-min))
          (funcall seek)
          (sort-subr reverse seek (lambda () (goto-char record-end))
                     (lambda ()
                       (if (if group (match-beginning group) (re-search-forward key-regexp record-end t))
                           (cons (match-beginning (or group 0)) (match-end (or group 0)))
                         (throw 'key nil)))))))))

;;;###autoload
(defun reverse-region (start end)
  "Reverse the order of the whole lines between START and END."
  (interactive "r")
  (let ((from (save-excursion (goto-char (min start end)) (if (bolp) (point) (pos-bol 2))))
        (to (save-excursion
              (goto-char (max start end))
              (if (and (eolp) (not (bolp))) (point) (pos-eol 0)))))
    (when (< to from)
      (user-error "There are no full lines in the region"))
    (save-excursion
      (goto-char from)
      (insert (mapconcat #'identity
                         (nreverse (split-string (delete-and-extract-region from to) "\n"))
                         "\n")))))

;;;###autoload
(defun delete-duplicate-lines (start end &optional reverse adjacent keep-blanks interactive)
  "Delete repeated lines between START and END, and return how many.
The first copy stays, or the last if REVERSE.  With ADJACENT, only
neighbours are compared.  KEEP-BLANKS spares empty lines.  If INTERACTIVE,
report the number."
  (interactive "r")
  (let ((seen (make-hash-table :test #'equal))
        (lines nil)
        (doomed nil))
    (indent--each-line start end (lambda () (push (list (point) (pos-eol) (pos-bol 2)) lines)))
    (dolist (line (if reverse lines (reverse lines)))
      (let ((text (buffer-substring-no-properties (car line) (nth 1 line))))
        (cond ((and keep-blanks (equal text "")))
              ((gethash text seen) (push line doomed))
              (t (when adjacent (clrhash seen))
                 (puthash text t seen)))))
    (dolist (line (if reverse (reverse doomed) doomed))
      (delete-region (car line) (nth 2 line)))
    (when interactive
      (message "Deleted %d duplicate lines" (length doomed)))
    (length doomed)))

(provide 'sort)
