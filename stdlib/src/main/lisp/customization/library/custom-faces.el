;;; custom-faces.el --- the faces of Customize  -*- lexical-binding: t -*-

;;; Commentary:

;; Themes set these faces, and packages inherit from them.

;;; Code:

(require 'wid-edit)

(dolist (entry
         '((custom-invalid "A value that does not fit its type." :foreground "yellow" :background "red")
           (custom-rogue "An item that Customize does not know." :foreground "magenta")
           (custom-modified "An item that is edited but not set." :foreground "white" :background "blue")
           (custom-set "An item that is set but not saved." :foreground "blue" :background "white")
           (custom-changed "An item changed outside Customize." :foreground "white" :background "blue")
           (custom-themed "An item that a theme sets." :foreground "white" :background "blue")
           (custom-saved "An item that is saved." :underline t)
           (custom-state "The line that tells the state." :foreground "green")
           (custom-button "A button." :weight bold)
           (custom-button-mouse "A button under the mouse." :inverse-video t)
           (custom-button-pressed "A button while it is pressed." :inverse-video t)
           (custom-button-unraised "A flat button." :inherit underline)
           (custom-button-pressed-unraised "A flat button while it is pressed." :inherit underline)
           (custom-documentation "The documentation of an item.")
           (custom-link "A link." :inherit link)
           (custom-visibility "The button that hides or shows a value." :inherit link)
           (custom-comment "The user's comment on an item." :slant italic)
           (custom-comment-tag "The label of a comment." :weight bold)
           (custom-variable-tag "The name of an option." :weight bold)
           (custom-variable-button "The name of an option as a button." :weight bold :underline t)
           (custom-variable-obsolete "The name of an obsolete option." :inherit shadow)
           (custom-face-tag "The name of a face." :inherit custom-variable-tag)
           (custom-group-tag "The name of a group." :weight bold)
           (custom-group-tag-1 "The name of a top group." :weight bold)
           (custom-group-subtitle "A heading inside a group." :weight bold)))
  (custom-declare-face (car entry) `((t ,@(cddr entry))) (cadr entry) :group 'custom-faces))

(provide 'custom-faces)
;;; custom-faces.el ends here
