;;; abbrev-files.el --- abbrev tables as text  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/abbrev)

(defcustom abbrev-file-name "~/.emacs.d/abbrev_defs"
  "The file in which the user's abbrevs are kept."
  :type 'file :group 'abbrev)

(defun abbrev--insert-definition (abbrev)
  "Insert ABBREV as an element of the definitions of `define-abbrev-table'."
  (insert (format "    %S\n"
                  `(,(symbol-name abbrev) ,(symbol-value abbrev) ,(symbol-function abbrev)
                    :count ,(get abbrev :count)
                    ,@(mapcan (lambda (property) (and (get abbrev property) (list property (get abbrev property))))
                              '(:case-fixed :enable-function))))))

(defun abbrev--insert-row (abbrev)
  "Insert ABBREV as a line for people to read."
  (insert (format (if (get abbrev :system) "%S (sys)" "%S") (symbol-name abbrev)))
  (indent-to (if (get abbrev :system) 20 15) 1)
  (insert (format "%d" (get abbrev :count)))
  (indent-to 20 1)
  (insert (format "%S" (symbol-value abbrev)))
  (when (symbol-function abbrev)
    (indent-to 45 1)
    (insert (format "%S" (symbol-function abbrev))))
  (insert "\n"))

(defun insert-abbrev-table-description (name &optional readable)
  "Insert a form that defines the user's abbrevs in the table NAME; if READABLE, a list of all."
  (let ((abbrevs (abbrev--all (symbol-value name))))
    (if readable
        (progn (insert (format "(%s)\n\n" name))
               (mapc #'abbrev--insert-row abbrevs)
               (insert "\n\n"))
      (let ((own (seq-remove (lambda (abbrev) (get abbrev :system)) abbrevs)))
        (insert (format "(define-abbrev-table '%S%s" name (if own "\n  '(\n" " '(")))
        (mapc #'abbrev--insert-definition own)
        (insert (if own "   ))\n\n" "))\n\n"))))))

(defun insert-abbrevs ()
  "Insert after point a list of all abbrevs, which `define-abbrevs' can read."
  (interactive)
  (push-mark (save-excursion
               (dolist (name abbrev-table-name-list)
                 (insert-abbrev-table-description name t))
               (point))))

(defun abbrev--read-row ()
  "Read a line of `insert-abbrevs' at point, and return it as a definition."
  (let* ((name (read (current-buffer)))
         (second (read (current-buffer)))
         (count (if (consp second) (read (current-buffer)) second))
         (expansion (read (current-buffer))))
    (skip-chars-forward " \t")
    (list name expansion (and (not (eolp)) (read (current-buffer))) count (consp second))))

(defun define-abbrevs (&optional replace)
  "Define the abbrevs that this buffer lists as `insert-abbrevs' does; if REPLACE, no others."
  (interactive "P")
  (when replace (kill-all-abbrevs))
  (save-excursion
    (goto-char (point-min))
    (while (re-search-forward "^(" nil t)
      (let ((name (read (current-buffer))) definitions)
        (forward-line)
        (while (progn (skip-chars-forward " \t\n") (eq (char-after) ?\"))
          (push (abbrev--read-row) definitions))
        (define-abbrev-table name (nreverse definitions))))))

(defun write-abbrev-file (&optional file _verbose)
  "Write the user's abbrevs as Lisp to FILE, by default `abbrev-file-name'."
  (interactive "FWrite abbrev file: ")
  (let ((coding-system-for-write 'utf-8) (print-length nil) (print-level nil))
    (with-temp-file (or file abbrev-file-name)
      (insert ";;-*-coding: utf-8;-*-\n")
      (dolist (name (sort (copy-sequence abbrev-table-name-list) #'string<))
        (unless (abbrev-table-empty-p (symbol-value name) t)
          (insert-abbrev-table-description name))))))

(defun read-abbrev-file (&optional file quietly)
  "Load the abbrevs in FILE, by default `abbrev-file-name'; if QUIETLY, with no message."
  (interactive "fRead abbrev file: ")
  (load (or file abbrev-file-name) nil quietly)
  (setq abbrevs-changed nil))

(defun quietly-read-abbrev-file (&optional file)
  "Load the abbrevs in FILE, by default `abbrev-file-name', with no message."
  (read-abbrev-file file t))

(provide 'preloaded/abbrev-files)
;;; abbrev-files.el ends here
