;;; compile.el --- the tables that describe the messages of compilers  -*- lexical-binding: t -*-

;;; Commentary:

;; Language modes register the shape of their tools' messages here.  Running a
;; compilation takes the editor, and is not provided.

;;; Code:

(require 'comint)
(require 'text-property-search)

(catalog--declare-library "compile")

(defmacro define-compilation-mode (mode name doc &rest body)
  "Define MODE, a kind of `compilation-mode', with NAME, DOC and BODY.
That gives it its hook and keymap.  Turning it on takes the editor."
  (declare (indent defun) (doc-string 3))
  `(define-derived-mode ,mode compilation-mode ,name ,doc ,@body))

(provide 'compile)
;;; compile.el ends here
