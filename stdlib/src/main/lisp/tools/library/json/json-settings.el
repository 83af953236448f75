;;; json-settings.el --- the variables and errors of the json library  -*- lexical-binding: t -*-

(defvar json-object-type 'alist
  "What a JSON object is read as: `alist', `plist' or `hash-table'.")

(defvar json-array-type 'vector
  "What a JSON array is read as: `vector' or `list'.")

(defvar json-key-type nil
  "What a key is read as: `string', `symbol' or `keyword'.
nil picks the one that suits `json-object-type'.")

(defvar json-false :json-false
  "The Lisp value that stands for false.")

(defvar json-null nil
  "The Lisp value that stands for null.")

(defvar json-pre-element-read-function nil
  "If non-nil, called with the key or index of each member before it is read.")

(defvar json-post-element-read-function nil
  "If non-nil, called with no arguments after each member is read.")

(defvar json-encoding-separator ","
  "The text written between members.")

(defvar json-encoding-pretty-print nil
  "Non-nil means to write each member on a line of its own.")

(defvar json-encoding-default-indentation "  "
  "The indentation that each level of nesting adds.")

(defvar json-encoding-lisp-style-closings nil
  "Non-nil means that a closing bracket stays on the line of the last member.")

(defvar json-encoding-object-sort-predicate nil
  "If non-nil, the function that orders the keys of an object as it is written.")

(defconst json-special-chars
  '((?\" . ?\") (?\\ . ?\\) (?b . ?\b) (?f . ?\f) (?n . ?\n) (?r . ?\r) (?t . ?\t))
  "Each letter that may follow a backslash, with the character that it means.")

(define-error 'json-error "Unknown JSON error")
(define-error 'json-end-of-file "End of file while parsing JSON" '(end-of-file json-error))

(dolist (kind '((json-readtable-error . "JSON readtable error")
                (json-unknown-keyword . "Unrecognized keyword")
                (json-number-format . "Invalid number format")
                (json-string-escape . "Bad Unicode escape")
                (json-string-format . "Bad string format")
                (json-key-format . "Bad JSON object key")
                (json-object-format . "Bad JSON object")
                (json-array-format . "Bad JSON array")))
  (define-error (car kind) (cdr kind) 'json-error))

(provide 'json-settings)
