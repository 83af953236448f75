;;; imenu.el --- the settings by which modes describe their definitions  -*- lexical-binding: t -*-

;;; Commentary:

;; Modes say here how the definitions in their buffers are found.  The menu of
;; them takes the editor, and is not provided.

;;; Code:

(defgroup imenu nil "An index of the definitions in a buffer." :group 'convenience)

(defcustom imenu-auto-rescan nil
  "Non-nil makes the index afresh each time it is needed."
  :type 'boolean
  :group 'imenu)

(defcustom imenu-max-item-length 60
  "The length to which names in the index are cut."
  :type '(choice integer (const nil))
  :group 'imenu)

(defcustom imenu-space-replacement "."
  "What stands for a space in such a name."
  :type '(choice string (const nil))
  :group 'imenu)

(defcustom imenu-level-separator ":"
  "What joins the names of nested entries."
  :type 'string
  :group 'imenu)

(defcustom imenu-sort-function nil
  "A predicate that orders the menu, or nil for the order of the text."
  :type '(choice (const nil) function)
  :group 'imenu)

(defvar-local imenu-generic-expression nil
  "Rules (MENU REGEXP GROUP) that find definitions.")

(defvar-local imenu-case-fold-search t
  "Non-nil has those rules ignore case.")

(defvar-local imenu-syntax-alist nil
  "Changes to the syntax table while those rules are applied.")

(defvar-local imenu-create-index-function nil
  "A function that returns the whole index, in place of the rules.")

(defvar imenu-after-jump-hook nil
  "Hook for the arrival at a definition.")

(defun imenu--subalist-p (item)
  "Return non-nil if the index entry ITEM is a menu of further entries."
  (and (consp (cdr item)) (listp (cadr item)) (not (functionp (cadr item)))))

(provide 'imenu)
;;; imenu.el ends here
