;;; editor-defaults.el --- the editor's variables that packages build their own on  -*- lexical-binding: t -*-

;;; Commentary:

;; Packages often compute a default from one of these, or ask what the editor
;; was built with.  Nothing here acts on the variables.

;;; Code:

(require 'preloaded/custom-groups)

(defgroup browse-url nil "Opening web addresses." :group 'external)

(defcustom query-replace-from-history-variable 'query-replace-history
  "The history list for the text to be replaced."
  :type 'symbol
  :group 'matching)

(defcustom query-replace-to-history-variable 'query-replace-history
  "The history list for the text that replaces it."
  :type 'symbol
  :group 'matching)

(defcustom list-matching-lines-face 'match
  "The face of the matches in a list of matching lines."
  :type 'face
  :group 'matching)

(defvar query-replace-history nil
  "Texts that were entered for replacing.")

(defvar search-ring nil
  "Strings that were searched for, latest first.")

(defvar regexp-search-ring nil
  "Regexps that were searched for, latest first.")

(defvar-local isearch-mode nil
  "Non-nil during an incremental search.")

(defvar buffer-name-history nil
  "Buffer names that were entered.")

(defvar read-expression-history nil
  "Expressions that were entered.")

(defvar extended-command-history nil
  "Names of commands that were entered.")

(defvar shell-command-history nil
  "Shell commands that were entered.")

(defcustom undo-limit 160000
  "The bytes of undo records beyond which older ones may be dropped."
  :type 'integer
  :group 'undo)

(defcustom undo-strong-limit 240000
  "The bytes of undo records beyond which older ones are dropped."
  :type 'integer
  :group 'undo)

(defcustom undo-outer-limit nil
  "The most bytes of undo records for a single command, or nil for no limit."
  :type '(choice integer (const nil))
  :group 'undo)

(defcustom next-error-highlight 0.5
  "How, or for how many seconds, the place of an error is marked."
  :type '(choice number (const t) (const nil) (const fringe-arrow))
  :group 'next-error)

(defcustom dired-listing-switches "-al"
  "The options of the program that lists a directory."
  :type 'string
  :group 'dired)

(defvar insert-directory-program "ls"
  "The program that lists a directory.")

(defvar find-program "find"
  "The program that searches for files.")

(defvar grep-program "grep"
  "The program that searches in files.")

(defcustom browse-url-browser-function 'browse-url-default-browser
  "The function that opens a web address, or such functions by regexp."
  :type '(choice function (alist :key-type regexp :value-type function))
  :group 'browse-url)

(defvar-local prettify-symbols-alist nil
  "Names, each with the character to show in its place.")

(defvar electric-indent-chars (list ?\n)
  "The characters after which a line is indented anew.")

(defvar-local electric-indent-inhibit nil
  "Non-nil keeps typing from indenting a line anew.")

(defvar image-load-path (list 'load-path)
  "Where pictures are looked for: directories, and variables that list them.")

(defvar menu-bar-final-items (list 'help-menu)
  "The menus that come last in the menu bar.")

(defvar byte-compile-root-dir nil
  "The directory from which a compilation began: never any.")

(defun image-type-available-p (_type)
  "Return nil: no type of picture can be shown."
  nil)

(defun fontp (_object &optional _kind)
  "Return nil: no object is a font."
  nil)

(defun native-comp-available-p ()
  "Return nil: Lisp is not compiled to machine code files."
  nil)

(defun gnutls-available-p ()
  "Return nil: there are no network connections, secure or not."
  nil)

(defun libxml-available-p ()
  "Return nil: the functions of libxml are absent."
  nil)

(provide 'simple)
(provide 'preloaded/editor-defaults)
;;; editor-defaults.el ends here
