;;; format.el --- replacing fixed strings in a buffer  -*- lexical-binding: t -*-

;; Emacs's library of this name also converts file formats, which is not provided.

;;;###autoload
(defun format-replace-strings (alist &optional reverse start end)
  "Replace each FROM with its TO, for the (FROM . TO) in ALIST, from START to END.
With REVERSE, replace each TO with its FROM."
  (save-restriction
    (narrow-to-region (or start (point-min)) (or end (point-max)))
    (pcase-dolist (`(,from . ,to) alist)
      (replace-string-in-region (if reverse to from) (if reverse from to) (point-min)))))

(provide 'format)
;;; format.el ends here
