;;; rot13.el --- rotating letters by half the alphabet  -*- lexical-binding: t -*-

(defun rot13--char (char)
  "Return CHAR, moved 13 places round the alphabet if it is an ASCII letter."
  (let ((base (cond ((<= ?a char ?z) ?a) ((<= ?A char ?Z) ?A))))
    (if base (+ base (% (+ (- char base) 13) 26)) char)))

;;;###autoload
(defun rot13-string (string)
  "Return STRING with its letters rotated."
  (concat (mapcar #'rot13--char string)))

;;;###autoload
(defun rot13-region (start end)
  "Rotate the letters between START and END."
  (interactive "r")
  (translate-region start end (rot13-string (number-sequence 0 ?z))))

;;;###autoload
(defun rot13 (object &optional start end)
  "Return the string OBJECT rotated, or rotate the buffer OBJECT from START to END."
  (if (stringp object)
      (rot13-string object)
    (with-current-buffer object
      (rot13-region start end))))

(provide 'rot13)
;;; rot13.el ends here
