;;; memory.el --- what Lisp code asks of Emacs's storage management  -*- lexical-binding: t -*-

;; The JVM collects garbage by its own rules.  Init files and packages still
;; set and bind these variables, so they are there.

(defvar gc-cons-threshold 800000
  "Emacs's number of bytes allocated between two collections.  It has no effect here.")

(defvar gc-cons-percentage 0.1
  "Emacs's growth of the heap between two collections.  It has no effect here.")

(defvar garbage-collection-messages nil
  "Whether Emacs announces collections.  It has no effect here.")

(defvar purify-flag nil
  "Non-nil while Emacs is being built, and so always nil here.")

(defun purecopy (object)
  "Return OBJECT.  Only while Emacs is being built does this make a read-only copy."
  object)

(provide 'preloaded/memory)
;;; memory.el ends here
