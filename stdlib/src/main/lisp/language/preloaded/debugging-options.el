;;; debugging-options.el --- the settings of Emacs's debugger  -*- lexical-binding: t -*-

;; There is no debugger, and an uncaught error always shows its backtrace.
;; Init files, packages and tests still read, set and bind these.

(require 'preloaded/custom-groups)

(defcustom debug-on-error nil
  "The errors on which Emacs enters its debugger; t means all.  It has no effect here."
  :type '(choice (const nil) (repeat symbol) (const t))
  :group 'debug)

(defcustom debug-on-quit nil
  "Whether Emacs enters its debugger on a quit.  It has no effect here."
  :type 'boolean
  :group 'debug)

(defcustom debug-on-signal nil
  "Whether Emacs debugs even the errors that are handled.  It has no effect here."
  :type 'boolean
  :group 'debug)

(defcustom debug-ignored-errors
  '(beginning-of-line beginning-of-buffer end-of-line end-of-buffer end-of-file buffer-read-only
    file-supersession mark-inactive user-error)
  "The errors and messages that Emacs never debugs.  It has no effect here."
  :type '(repeat (choice symbol regexp))
  :group 'debug)

(provide 'preloaded/debugging-options)
;;; debugging-options.el ends here
