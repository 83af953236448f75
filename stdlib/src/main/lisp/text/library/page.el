;;; page.el --- selecting a page  -*- lexical-binding: t -*-

(defun page--bounds (offset)
  "Return the (START . END) of the page OFFSET pages ahead, its last delimiter included."
  (save-excursion
    (forward-page (1+ (max offset 0)))
    (forward-page (min offset 0))
    (let ((end (point)))
      (forward-page -1)
      (cons (point) end))))

;;;###autoload
(defun mark-page (&optional arg)
  "Put point before and the mark after this page, or the one ARG pages ahead."
  (interactive "P")
  (let ((bounds (page--bounds (if arg (prefix-numeric-value arg) 0))))
    (push-mark (cdr bounds) t t)
    (goto-char (car bounds))))

;;;###autoload
(defun narrow-to-page (&optional arg)
  "Narrow to this page, or the one ARG pages ahead, without its delimiters."
  (interactive "P")
  (widen)
  (pcase-let ((`(,start . ,end) (page--bounds (if arg (prefix-numeric-value arg) 0))))
    (narrow-to-region (if (and (> start (point-min)) (eq (char-after start) ?\n)) (1+ start) start)
                      (save-excursion
                        (goto-char end)
                        (if (looking-back page-delimiter start) (match-beginning 0) end)))))

(provide 'page)
;;; page.el ends here
