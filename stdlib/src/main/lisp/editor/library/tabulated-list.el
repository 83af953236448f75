;;; tabulated-list.el --- a major mode that prints rows and columns  -*- lexical-binding: t -*-

(defcustom tabulated-list-padding 0
  "The number of blank columns before each row, where tags can go."
  :type 'integer
  :local t
  :group 'convenience)

(defvar-local tabulated-list-format nil
  "The columns, a vector of (NAME WIDTH SORT . PROPERTIES).
SORT is t to sort by text, or a function that compares two entries.
PROPERTIES may hold :right-align and :pad-right.")

(defvar-local tabulated-list-entries nil
  "The rows, a list of (ID CELLS), or a function that returns one.
CELLS is a vector of strings and of (LABEL . BUTTON-PROPERTIES).")

(defvar-local tabulated-list-sort-key nil
  "The column to sort by, as (NAME . REVERSED), or nil.")

(defvar-local tabulated-list-use-header-line t
  "Non-nil puts the columns' names in `header-line-format', not in the text.")

(defvar-local tabulated-list-printer #'tabulated-list-print-entry
  "The function that inserts a row, given its ID and its CELLS.")

(defvar tabulated-list-revert-hook nil
  "Functions to run before `tabulated-list-revert' prints the table again.")

(defun tabulated-list-get-id (&optional position)
  "Return the ID of the row at POSITION or point, or nil."
  (get-text-property (or position (point)) 'tabulated-list-id))

(defun tabulated-list-get-entry (&optional position)
  "Return the cells of the row at POSITION or point, or nil."
  (get-text-property (or position (point)) 'tabulated-list-entry))

(defun tabulated-list--label (cell)
  "Return the text of CELL."
  (or (car-safe cell) cell))

(defun tabulated-list--row (cells)
  "Return the line, with no newline, that shows the sequence CELLS."
  (let ((line (make-string (max tabulated-list-padding 0) ?\s))
        (last (1- (length tabulated-list-format))))
    (dotimes (index (1+ last) line)
      (pcase-let* ((`(,_ ,width ,_ . ,properties) (aref tabulated-list-format index))
                   (cell (elt cells index))
                   (text (if (consp cell) (apply #'make-text-button (car cell) nil (cdr cell)) cell))
                   (slack (make-string (max 0 (- width (string-width text))) ?\s))
                   (right (plist-get properties :right-align)))
        (setq line (concat line (and right slack) text
                           (and (< index last) (not right) slack)
                           (and (< index last)
                                (make-string (or (plist-get properties :pad-right) 1) ?\s))))))))

(defun tabulated-list--heading ()
  "Return the line of the columns' names."
  (tabulated-list--row (mapcar #'car tabulated-list-format)))

(defun tabulated-list-init-header ()
  "Set `header-line-format' for the columns of `tabulated-list-format'."
  (setq-local header-line-format (and tabulated-list-use-header-line (tabulated-list--heading))))

(defun tabulated-list-print-entry (id cells)
  "Insert the row with ID and CELLS."
  (let ((inhibit-read-only t))
    (insert (propertize (concat (tabulated-list--row cells) "\n")
                        'tabulated-list-id id 'tabulated-list-entry cells))))

(defun tabulated-list--sorted (entries)
  "Return ENTRIES in the order that `tabulated-list-sort-key' asks for."
  (if-let* ((name (car tabulated-list-sort-key))
            (index (tabulated-list--column name))
            (order (nth 2 (aref tabulated-list-format index))))
      (let* ((text (lambda (entry) (tabulated-list--label (aref (cadr entry) index))))
             (sorted (seq-sort (if (eq order t)
                                   (lambda (one other) (string< (funcall text one) (funcall text other)))
                                 order)
                               entries)))
        (if (cdr tabulated-list-sort-key) (nreverse sorted) sorted))
    entries))

(defun tabulated-list-print (&optional remember-position _update)
  "Fill the buffer from `tabulated-list-entries'.
Leave point at the start, or with REMEMBER-POSITION on the row it was on."
  (let ((inhibit-read-only t)
        (kept (and remember-position (tabulated-list-get-id)))
        (entries (if (functionp tabulated-list-entries)
                     (funcall tabulated-list-entries)
                   tabulated-list-entries))
        landing)
    (erase-buffer)
    (unless tabulated-list-use-header-line
      (insert (tabulated-list--heading) "\n"))
    (pcase-dolist (`(,id ,cells) (tabulated-list--sorted entries))
      (when (and kept (equal id kept))
        (setq landing (point)))
      (funcall tabulated-list-printer id cells))
    (set-buffer-modified-p nil)
    (goto-char (or landing (point-min)))))

(defun tabulated-list-revert (&rest _arguments)
  "Run `tabulated-list-revert-hook' and print the table again."
  (interactive)
  (run-hooks 'tabulated-list-revert-hook)
  (tabulated-list-print t))

(defun tabulated-list-put-tag (tag &optional advance)
  "Write the string TAG in the padding of this row; with ADVANCE, move on a line."
  (unless (> tabulated-list-padding 0)
    (error "Unable to tag the current line"))
  (when (tabulated-list-get-entry (pos-bol))
    (save-excursion
      (goto-char (pos-bol))
      (let ((inhibit-read-only t)
            (properties (text-properties-at (point))))
        (delete-char tabulated-list-padding)
        (insert (apply #'propertize (truncate-string-to-width tag tabulated-list-padding nil ?\s)
                       properties)))))
  (when advance
    (forward-line)))

(defun tabulated-list-delete-entry ()
  "Delete the text of this row, and return its (ID CELLS), or nil if it is none."
  (when-let* ((cells (tabulated-list-get-entry (pos-bol)))
              (inhibit-read-only t))
    (prog1 (list (tabulated-list-get-id (pos-bol)) cells)
      (delete-region (pos-bol) (pos-bol 2)))))

(defun tabulated-list-clear-all-tags ()
  "Blank the padding of every row."
  (unless (> tabulated-list-padding 0)
    (error "There can be no tags in current buffer"))
  (save-excursion
    (goto-char (point-min))
    (while (not (eobp))
      (tabulated-list-put-tag "" t))))

(defun tabulated-list--column (name)
  "Return the index of the column called NAME."
  (or (seq-position (mapcar #'car tabulated-list-format) name) (error "No column named %s" name)))

(defun tabulated-list-set-col (column cell &optional change-entry)
  "Show CELL in COLUMN, an index or a name, of this row; with CHANGE-ENTRY, store it too."
  (when-let* ((old (tabulated-list-get-entry (pos-bol))))
    (let ((cells (if change-entry old (copy-sequence old)))
          (tag (buffer-substring-no-properties (pos-bol) (+ (pos-bol) tabulated-list-padding)))
          (place (point)))
      (aset cells (if (stringp column) (tabulated-list--column column) column) cell)
      (tabulated-list-print-entry (car (tabulated-list-delete-entry)) cells)
      (goto-char (min place (1- (point))))
      (when (> tabulated-list-padding 0)
        (tabulated-list-put-tag tag)))))

(defun tabulated-list-sort (&optional index)
  "Sort by the column at INDEX, by default the first; if it is so sorted, reverse the order."
  (interactive "P")
  (pcase-let ((`(,name ,_ ,order) (aref tabulated-list-format (or index 0))))
    (unless order
      (user-error "Cannot sort by %s" name))
    (setq tabulated-list-sort-key
          (cons name (and (equal name (car tabulated-list-sort-key)) (not (cdr tabulated-list-sort-key)))))
    (tabulated-list-print t)))

;;;###autoload
(define-derived-mode tabulated-list-mode special-mode "Tabulated"
  "Parent of the modes that show `tabulated-list-entries' as a table."
  (setq-local truncate-lines t)
  (setq-local revert-buffer-function #'tabulated-list-revert))

(provide 'tabulated-list)
;;; tabulated-list.el ends here
