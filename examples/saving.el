;;; saving.el --- keeping settings from one run to the next  -*- lexical-binding: t -*-

(defgroup notes nil "Taking notes." :group 'applications)
(defcustom notes-author "nobody" "Who signs new notes." :type 'string)
(defcustom notes-tags nil "Tags offered for a new note." :type '(repeat symbol))

;; A real script would name a lasting file, such as "~/.config/notes/init.el".
(setq user-init-file (make-temp-file "notes" nil ".el" ";; My notes.\n(setq notes-greeted t)\n"))
(load user-init-file t t)

(customize-save-variable 'notes-author "Ada")
(customize-save-variable 'notes-tags '(home work) "the usual two")

(princ (with-temp-buffer
         (insert-file-contents user-init-file)
         (buffer-string)))

(delete-file user-init-file)
(delete-file (concat user-init-file "~"))
