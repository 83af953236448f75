;;; buffers.el --- inserting, moving, searching and text properties  -*- lexical-binding: t -*-

(defun bench-run ()
  (let ((sum 0))
    (dotimes (_ 6)
      (with-temp-buffer
        (dotimes (i 40000)
          (insert "(item " (propertize (number-to-string i) 'odd (= (% i 2) 1)) " some words)\n"))
        (goto-char (point-min))
        (while (not (eobp))
          (save-excursion
            (forward-word 2)
            (when (get-text-property (1- (point)) 'odd)
              (setq sum (+ sum (current-column)))))
          (setq sum (+ sum (- (scan-sexps (point) 1) (line-beginning-position))))
          (skip-chars-forward "^ ")
          (delete-char 1)
          (forward-line))
        (goto-char (point-min))
        (while (re-search-forward "wo\\(r\\)ds" nil t)
          (replace-match "text"))
        (setq sum (+ sum (length (buffer-string))))))
    sum))
