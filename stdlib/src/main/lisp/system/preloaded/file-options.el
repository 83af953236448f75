;;; file-options.el --- options for visiting and saving files  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom directory-abbrev-alist nil
  "Alist of (REGEXP . TEXT) replacements that `abbreviate-file-name' makes."
  :type '(repeat (cons regexp string))
  :group 'abbrev
  :group 'find-file)

(defcustom find-file-hook nil
  "Hook run in a buffer that has just begun to visit a file."
  :type 'hook
  :group 'find-file)

(defcustom before-save-hook nil
  "Hook run before a buffer is saved to its file."
  :type 'hook
  :group 'files)

(defcustom after-save-hook nil
  "Hook run after a buffer has been saved to its file."
  :type 'hook
  :group 'files)

(defcustom require-final-newline nil
  "If t or `visit-save', saving adds a newline to text that does not end in one."
  :type '(choice (const visit) (const t) (const visit-save) (const nil) (other ask))
  :safe #'symbolp
  :group 'editing-basics)

(defcustom make-backup-files t
  "Non-nil keeps the old contents of a file when its buffer is first saved."
  :type 'boolean
  :group 'backup)

(defcustom backup-directory-alist nil
  "Alist of (REGEXP . DIRECTORY): where the backups of matching files go.
Other files have theirs beside them."
  :type '(repeat (cons regexp directory))
  :group 'backup)

(provide 'preloaded/file-options)
;;; file-options.el ends here
