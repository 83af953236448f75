;;; misc.el --- motion and killing that stop short of their target  -*- lexical-binding: t -*-

;;;###autoload
(defun zap-up-to-char (count char)
  "Kill up to the COUNTth CHAR, which stays."
  (interactive "p\ncZap up to char: ")
  (let ((step (if (< count 0) -1 1)))
    (kill-region (point)
                 (save-excursion
                   (forward-char step)
                   (- (search-forward (string char) nil nil count) step)))))

;;;###autoload
(defun forward-to-word (count)
  "Move to the start of the COUNTth word ahead; if it is negative, back to an end."
  (interactive "^p")
  (re-search-forward (if (> count 0) "\\W\\b" "\\b\\W") nil 'move count)
  (point))

;;;###autoload
(defun backward-to-word (count)
  "Move to the end of the COUNTth word before point."
  (interactive "^p")
  (forward-to-word (- count)))

(provide 'misc)
;;; misc.el ends here
