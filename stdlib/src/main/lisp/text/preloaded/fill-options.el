;;; fill-options.el --- options for filling, sentences and paragraphs  -*- lexical-binding: t -*-

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom fill-column 70
  "The column beyond which filling breaks lines."
  :type 'integer
  :safe #'integerp
  :local t
  :group 'fill)

(defcustom left-margin 0
  "The column at which new and filled lines start."
  :type 'integer
  :safe #'integerp
  :local t
  :group 'fill)

(defcustom fill-prefix nil
  "The text that starts each filled line, or nil."
  :type '(choice (const :tag "None" nil) string)
  :safe #'string-or-null-p
  :local t
  :group 'fill)

(defcustom default-justification 'left
  "How filling aligns lines."
  :type '(choice (const left) (const right) (const full) (const center) (const none))
  :safe #'symbolp
  :local t
  :group 'fill)

(defcustom adaptive-fill-mode t
  "Non-nil lets filling guess a prefix from the first lines of a paragraph."
  :type 'boolean
  :group 'fill)

(defcustom adaptive-fill-regexp "[ \t]*\\([-–!|#%;>*·•‣⁃◦]+[ \t]*\\)*"
  "Regexp for what may be the prefix of a line."
  :type 'regexp
  :group 'fill)

(defcustom adaptive-fill-first-line-regexp "\\`[ \t]*\\'"
  "Regexp for the prefixes that a paragraph of one line passes on as they are."
  :type 'regexp
  :group 'fill)

(defcustom adaptive-fill-function #'ignore
  "Function that returns the prefix of the line at point, or nil."
  :type 'function
  :group 'fill)

(defcustom fill-nobreak-predicate nil
  "Functions that return non-nil if a line must not be broken at point."
  :type 'hook
  :group 'fill)

(defcustom colon-double-space nil
  "Non-nil means that filling keeps two spaces after a colon."
  :type 'boolean
  :safe #'booleanp
  :group 'fill)

(defcustom sentence-end-double-space t
  "Non-nil means that one space after a period does not end a sentence."
  :type 'boolean
  :safe #'booleanp
  :group 'fill)

(defcustom sentence-end-without-period nil
  "Non-nil means that two spaces after a word end a sentence."
  :type 'boolean
  :safe #'booleanp
  :group 'fill)

(defcustom sentence-end-without-space "。．？！"
  "The characters that end a sentence with no space after them."
  :type 'string
  :safe #'stringp
  :group 'paragraphs)

(defcustom sentence-end-base "[.?!…‽][]\"'”’)}»›]*"
  "Regexp for the punctuation that ends a sentence."
  :type 'regexp
  :safe #'stringp
  :group 'paragraphs)

(defcustom sentence-end nil
  "Regexp for the end of a sentence, or nil to derive it from other options."
  :type '(choice regexp (const nil))
  :safe #'string-or-null-p
  :group 'paragraphs)

(defcustom paragraph-start "\f\\|[ \t]*$"
  "Regexp for a line that starts a paragraph or lies between two."
  :type 'regexp
  :safe #'stringp
  :group 'paragraphs)

(defcustom paragraph-separate "[ \t\f]*$"
  "Regexp for a line that lies between paragraphs."
  :type 'regexp
  :safe #'stringp
  :group 'paragraphs)

(defcustom paragraph-ignore-fill-prefix nil
  "Non-nil means that `fill-prefix' has no say in where paragraphs end."
  :type 'boolean
  :safe #'booleanp
  :group 'paragraphs)

(defcustom page-delimiter "^\f"
  "Regexp for what separates pages."
  :type 'regexp
  :safe #'stringp
  :group 'paragraphs)

(provide 'preloaded/fill-options)
