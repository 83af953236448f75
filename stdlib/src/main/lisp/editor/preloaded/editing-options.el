;;; editing-options.el --- options for indenting, killing, the mark and comments  -*- lexical-binding: t -*-

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom indent-tabs-mode t
  "Non-nil lets indentation use tabs."
  :type 'boolean
  :safe #'booleanp
  :local t
  :group 'indent)

(defcustom tab-always-indent t
  "Non-nil makes `indent-for-tab-command' indent wherever point is in the line."
  :type '(choice (const t) (const nil) (const complete))
  :group 'indent)

(defcustom tab-stop-list nil
  "The columns at which `tab-to-tab-stop' stops."
  :type '(repeat integer)
  :safe #'listp
  :group 'indent)

(defcustom goal-column nil
  "The column that vertical motion aims for, or nil for the present one."
  :type '(choice integer (const nil))
  :local t
  :group 'editing-basics)

(defcustom transient-mark-mode nil
  "Non-nil means that the region counts only while the mark is active."
  :type 'boolean
  :group 'editing-basics)

(defcustom mark-even-if-inactive t
  "Non-nil lets commands use an inactive mark."
  :type 'boolean
  :group 'editing-basics)

(defcustom use-empty-active-region nil
  "Non-nil lets commands act on an active region that is empty."
  :type 'boolean
  :group 'editing-basics)

(defcustom mark-ring-max 16
  "The most marks that `mark-ring' keeps."
  :type 'integer
  :group 'editing-basics)

(defcustom global-mark-ring-max 16
  "The most marks that `global-mark-ring' keeps."
  :type 'integer
  :group 'editing-basics)

(defcustom parse-sexp-ignore-comments nil
  "Non-nil makes motion over expressions treat comments as white space."
  :type 'boolean
  :group 'editing-basics)

(defcustom words-include-escapes nil
  "Non-nil makes word motion treat escape characters as parts of words."
  :type 'boolean
  :group 'editing-basics)

(defcustom defun-prompt-regexp nil
  "Regexp for what may precede the bracket that opens a definition, or nil."
  :type '(choice (const nil) regexp)
  :local t
  :group 'lisp)

(defcustom delete-trailing-lines t
  "Non-nil makes `delete-trailing-whitespace' drop empty lines at the end."
  :type 'boolean
  :group 'editing)

(defcustom delete-active-region t
  "Non-nil makes deleting a character remove the active region; `kill' saves it."
  :type '(choice (const t) (const kill) (const nil))
  :group 'killing)

(defcustom backward-delete-char-untabify-method 'untabify
  "What `backward-delete-char-untabify' does with white space."
  :type '(choice (const untabify) (const hungry) (const all) (const nil))
  :group 'killing)

(defcustom kill-ring-max 60
  "The most kills that `kill-ring' keeps."
  :type 'integer
  :group 'killing)

(defcustom kill-whole-line nil
  "Non-nil makes `kill-line' at the start of a line take its newline too."
  :type 'boolean
  :group 'killing)

(defcustom kill-read-only-ok nil
  "Non-nil means that killing read-only text copies it without an error."
  :type 'boolean
  :group 'killing)

(defcustom kill-do-not-save-duplicates nil
  "Non-nil drops a kill that equals the one before."
  :type 'boolean
  :group 'killing)

(defcustom yank-excluded-properties
  '(category field follow-link fontified font-lock-face help-echo intangible invisible
    keymap local-map mouse-face read-only yank-handler)
  "The text properties that yanking leaves out; t means all."
  :type '(choice (const t) (repeat symbol))
  :group 'killing)

(defcustom comment-column 32
  "The column for a comment that follows code."
  :type 'integer
  :safe #'integerp
  :local t
  :group 'comment)

(defcustom comment-padding " "
  "What goes between comment markers and the text: a string or a number of spaces."
  :type '(choice string integer (const nil))
  :group 'comment)

(provide 'preloaded/editing-options)
