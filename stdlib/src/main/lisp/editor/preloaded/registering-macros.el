;;; registering-macros.el --- macros that only tell the editor something  -*- lexical-binding: t -*-

;;; Commentary:

;; Packages use these while they load, to add a help page, a menu or a column.
;; There is nothing here to add it to, so they expand to nothing.

;;; Code:

(defconst editor--registering-macros
  '((shortdoc define-short-documentation-group)
    (transient transient-define-prefix transient-define-infix transient-define-argument
               transient-define-suffix define-transient-command define-infix-command
               define-infix-argument define-suffix-command)
    (mode-local defvar-mode-local defconst-mode-local define-mode-local-override define-child-mode)
    (ibuf-macs define-ibuffer-column define-ibuffer-filter define-ibuffer-op define-ibuffer-sorter)
    (help-macro make-help-screen)
    (isearch isearch-define-mode-toggle)
    (quail quail-define-rules)
    (robin robin-define-package)
    (strokes strokes-define-stroke))
  "The macros of each library of the editor that do nothing here.")

(defun editor--define-registering-macros (library)
  "Define the macros that `editor--registering-macros' lists for LIBRARY."
  (dolist (name (cdr (assq library editor--registering-macros)))
    (unless (fboundp name)
      (fset name (cons 'macro #'ignore)))))

;; Emacs has these with no `require'.
(mapc #'editor--define-registering-macros '(ibuf-macs isearch quail robin))

(defmacro defimage (symbol _specs &optional doc)
  "Define SYMBOL, with DOC, as a variable for a picture: nil, since none can be shown."
  (declare (doc-string 3))
  `(defvar ,symbol nil ,doc))

(provide 'preloaded/registering-macros)
;;; registering-macros.el ends here
