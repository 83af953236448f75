;;; finder.el --- the standard keywords of packages  -*- lexical-binding: t -*-

;; Linters check a package's Keywords header against these.  Browsing packages
;; by keyword takes the editor, and is not provided.

(require 'lisp-mnt)
(require 'package)

(defvar finder-known-keywords
  (mapcar (lambda (keyword) (cons keyword (format "Packages with the keyword `%s'." keyword)))
          '(abbrev bib c calendar comm convenience data docs emulations extensions faces files frames
            games hardware help hypermedia i18n internal languages lisp local maint mail matching
            mouse multimedia news outlines processes terminals tex tools unix vc wp))
  "Alist from each standard keyword to a description.")

(provide 'finder)
;;; finder.el ends here
