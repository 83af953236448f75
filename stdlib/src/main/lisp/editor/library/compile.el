;;; compile.el --- the tables that describe the messages of compilers  -*- lexical-binding: t -*-

;;; Commentary:

;; Language modes register the shape of their tools' messages here.  Running a
;; compilation takes the editor, and is not provided.

;;; Code:

(defcustom compile-command "make -k "
  "The shell command that builds the project."
  :type 'string
  :group 'compilation)

(defcustom compilation-scroll-output nil
  "How far the window follows the output of a build."
  :type '(choice (const nil) (const t) (const first-error))
  :group 'compilation)

(defcustom compilation-ask-about-save t
  "Non-nil asks before files are saved for a build."
  :type 'boolean
  :group 'compilation)

(defcustom compilation-always-kill nil
  "Non-nil stops a running build for a new one without asking."
  :type 'boolean
  :group 'compilation)

(defcustom compilation-read-command t
  "Non-nil lets the user edit the command before each build."
  :type 'boolean
  :group 'compilation)

(defcustom compilation-error-regexp-alist nil
  "The kinds of message to look for: names from the table below, or rules."
  :type '(repeat sexp)
  :group 'compilation)

(defvar compilation-error-regexp-alist-alist nil
  "Named rules for messages, each (NAME REGEXP FILE LINE COLUMN ...).")

(defvar compilation-mode-font-lock-keywords nil
  "Further rules for highlighting the output of a build.")

(defvar compilation-finish-functions nil
  "Functions to tell that a build has ended.")

(defvar compilation-filter-hook nil
  "Hook for the arrival of output.")

(defvar compilation-mode-map (make-sparse-keymap)
  "Keys for the output of a build.")

(defvar compilation-minor-mode-map (make-sparse-keymap)
  "Keys for other text that has such messages.")

(provide 'compile)
;;; compile.el ends here
