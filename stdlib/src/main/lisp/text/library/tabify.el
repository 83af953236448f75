;;; tabify.el --- converting between tabs and spaces  -*- lexical-binding: t -*-

(defvar tabify-regexp " [ \t]+"
  "Regexp for the blanks that `tabify' may turn into tabs.")

(defun tabify--respace (start end regexp)
  "Redo with `indent-to' each run of blanks matching REGEXP from START to END."
  (save-excursion
    (let ((limit (copy-marker (max start end) t)))
      (goto-char (min start end))
      (while (re-search-forward regexp limit t)
        (let ((column (current-column)))
          (delete-region (match-beginning 0) (point))
          (indent-to column)))
      (set-marker limit nil)
      nil)))

;;;###autoload
(defun untabify (start end &optional _arg)
  "Turn the tabs between START and END into spaces of the same width."
  (interactive "r\nP")
  (let ((indent-tabs-mode nil)
        (column (current-column)))
    (tabify--respace start end "\t+")
    (move-to-column column)))

;;;###autoload
(defun tabify (start end &optional _arg)
  "Turn runs of spaces between START and END into tabs where the columns allow."
  (interactive "r\nP")
  (let ((indent-tabs-mode t))
    (tabify--respace start end tabify-regexp)))

(provide 'tabify)
