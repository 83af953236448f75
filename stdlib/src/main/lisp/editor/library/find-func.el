;;; find-func.el --- the patterns by which definitions are found in source  -*- lexical-binding: t -*-

;;; Commentary:

;; Packages register the look of their own defining forms here.  Showing a
;; definition takes a window, and is not provided.

;;; Code:

(defvar find-function-regexp
  (concat "^\\s-*(\\(?:cl-\\)?def\\(?:un\\|macro\\|subst\\|generic\\|method\\|advice\\|ine-\\S-+\\)\\*?"
          "[ \t\n]+%s\\_>")
  "Regexp for the definition of a function, with %s for its name.")

(catalog--declare-library "find-func")

;;;###autoload
(defun find-library-name (library)
  "Return the name of the source file of LIBRARY, a string, on `load-path'."
  (or (locate-file (replace-regexp-in-string "\\.elc\\'" "" library) load-path '(".el" ""))
      (signal 'file-error (list "Can't find library" library))))

(defun find-func--search (symbol type)
  "Move to the definition of SYMBOL as a TYPE, and return nil if there is none."
  (let* ((name (regexp-quote (symbol-name symbol)))
         (entry (if (eq type 'defface) 'find-face-regexp (alist-get type find-function-regexp-alist)))
         (pattern (if (boundp entry) (symbol-value entry) entry))
         (case-fold-search nil))
    (with-syntax-table emacs-lisp-mode-syntax-table
      (if (functionp pattern)
          (funcall pattern symbol)
        (or (and pattern (re-search-forward (format pattern name) nil t))
            ;; Any top-level form that has the name for its first argument may define it.
            (re-search-forward (concat "^(\\S-+[ \t\n]+['(]?" name "\\_>") nil t))))))

;;;###autoload
(defun find-function-search-for-symbol (symbol type library)
  "Return (BUFFER . POSITION) for the definition of SYMBOL in LIBRARY.
TYPE is a key of `find-function-regexp-alist', nil for a function.  POSITION
is nil if no definition is found."
  (unless library
    (error "Don't know where `%s' is defined" symbol))
  (with-current-buffer (find-file-noselect (find-library-name library))
    (save-excursion
      (save-restriction
        (widen)
        (goto-char (point-min))
        (cons (current-buffer) (and (find-func--search symbol type) (pos-bol)))))))

(provide 'find-func)
;;; find-func.el ends here
