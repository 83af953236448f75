;;; file-locks.el --- the settings for Emacs's locks on files  -*- lexical-binding: t -*-

(require 'preloaded/custom-groups)

(defcustom lock-file-name-transforms nil
  "Rules (REGEXP REPLACEMENT UNIQUE) that put the locks of some files elsewhere.
The first rule that matches a file's name counts.  With UNIQUE, the lock is
named after the whole name: as a digest if UNIQUE names an algorithm."
  :type '(repeat (list regexp string (choice boolean symbol)))
  :group 'files)

(defvar jelisp-override-file-locks nil
  "Non-nil saves settings even to a file that Emacs has unsaved changes to.")

(provide 'preloaded/file-locks)
;;; file-locks.el ends here
