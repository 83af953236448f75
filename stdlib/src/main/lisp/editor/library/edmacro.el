;;; edmacro.el --- keyboard macros as text  -*- lexical-binding: t -*-

;;;###autoload
(defun edmacro-parse-keys (string &optional need-vector)
  "Return the keys that STRING describes, as `kbd' does; with NEED-VECTOR, a vector."
  (read-kbd-macro string need-vector))

;;;###autoload
(defun format-kbd-macro (&optional macro _verbose)
  "Return the keys of MACRO, a string or vector, as one line that `kbd' can read."
  (key-description (or macro (bound-and-true-p last-kbd-macro))))

(defalias 'edmacro-format-keys #'format-kbd-macro)

(provide 'edmacro)
;;; edmacro.el ends here
