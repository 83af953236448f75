;;; imenu.el --- the settings by which modes describe their definitions  -*- lexical-binding: t -*-

;;; Commentary:

;; Modes say here how the definitions in their buffers are found.  The menu of
;; them takes the editor, and is not provided.

;;; Code:

(catalog--declare-library "imenu")

(defun imenu--subalist-p (item)
  "Return non-nil if the index entry ITEM is a menu of further entries."
  (and (consp (cdr item)) (listp (cadr item)) (not (functionp (cadr item)))))

(provide 'imenu)
;;; imenu.el ends here
