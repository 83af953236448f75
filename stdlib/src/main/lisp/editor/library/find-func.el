;;; find-func.el --- the patterns by which definitions are found in source  -*- lexical-binding: t -*-

;;; Commentary:

;; Packages register the look of their own defining forms here.  Going to a
;; definition takes the editor, and is not provided.

;;; Code:

(catalog--declare-library "find-func")

;;;###autoload
(defun find-library-name (library)
  "Return the name of the source file of LIBRARY, a string, on `load-path'."
  (or (locate-file (replace-regexp-in-string "\\.elc\\'" "" library) load-path '(".el" ""))
      (signal 'file-error (list "Can't find library" library))))

(provide 'find-func)
;;; find-func.el ends here
