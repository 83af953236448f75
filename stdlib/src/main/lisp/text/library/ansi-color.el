;;; ansi-color.el --- terminal color codes in text  -*- lexical-binding: t -*-

(defconst ansi-color-control-seq-regexp "\e\\[[0-?]*[ -/]*[@-~]"
  "Regexp for one control sequence of a terminal.")

;;;###autoload
(defun ansi-color-filter-apply (string)
  "Return STRING without its terminal control sequences."
  (replace-regexp-in-string ansi-color-control-seq-regexp "" string t t))

(defun ansi-color-filter-region (start end)
  "Delete the terminal control sequences between START and END."
  (replace-regexp-in-region ansi-color-control-seq-regexp "" start end)
  nil)

(provide 'ansi-color)
;;; ansi-color.el ends here
