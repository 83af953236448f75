;;; editing.el --- inserting, searching and replacing in a buffer  -*- lexical-binding: t -*-

(defun bench-run ()
  (let ((sum 0))
    (dotimes (round 12)
      (with-temp-buffer
        (dotimes (i 20000)
          (insert "key-" (number-to-string i) " = some words " (number-to-string round) "\n"))
        (goto-char (point-min))
        (while (re-search-forward "^key-\\([0-9]*7\\) " nil t)
          (replace-match "seven-\\1 "))
        (goto-char (point-min))
        (while (not (eobp))
          (save-excursion
            (skip-chars-forward "^=")
            (forward-word 1)
            (setq sum (+ sum (length (buffer-substring (line-beginning-position) (point))))))
          (forward-line 1))))
    sum))
