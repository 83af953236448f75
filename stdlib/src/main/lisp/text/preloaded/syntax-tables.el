;;; syntax-tables.el --- making syntax tables and asking them about text  -*- lexical-binding: t -*-

(put 'syntax-table 'char-table-extra-slots 0)

(defvar parse-sexp-lookup-properties nil
  "Non-nil means that a `syntax-table' text property overrides the syntax table.")
(defvar multibyte-syntax-as-symbol nil
  "Non-nil means that scanning takes all non-ASCII characters for symbol parts.")
(defvar-local comment-end-can-be-escaped nil
  "Non-nil means that an escaped comment ender does not end the comment.")

(defun make-syntax-table (&optional parent)
  "Return a new syntax table that inherits from PARENT or the standard table."
  (let ((child (make-char-table 'syntax-table)))
    (set-char-table-parent child (or parent (standard-syntax-table)))
    child))

(defun copy-syntax-table (&optional table)
  "Return a copy of the syntax table TABLE, by default the standard one."
  (when (and table (not (syntax-table-p table)))
    (signal 'wrong-type-argument (list 'syntax-table-p table)))
  (let ((copy (copy-sequence (or table (standard-syntax-table)))))
    (set-char-table-range copy nil nil)
    (unless (char-table-parent copy)
      (set-char-table-parent copy (standard-syntax-table)))
    copy))

(defun syntax-tables--derive (parent entries)
  "Return a child of the syntax table PARENT, changed as ENTRIES say.
Each entry is (CHARACTERS . DESCRIPTOR), with a string or a range of characters."
  (let ((table (make-syntax-table parent)))
    (dolist (entry entries)
      (dolist (chars (if (stringp (car entry)) (append (car entry) nil) (list (car entry))))
        (modify-syntax-entry chars (cdr entry) table)))
    table))

;; These are made at run time so that they inherit from the very standard table.
(jelisp--defvar-at-startup lisp-data-mode-syntax-table
    (syntax-tables--derive
     nil '(((0 . ?/) . "_") ((?: . ?@) . "_") ((?\[ . ?`) . "_") ((?{ . 127) . "_")
           (" \t\f\u00a0" . " ") ("\n" . ">") (";" . "<") ("`',#" . "'") ("@" . "_ p")
           ("\"" . "\"") ("\\" . "\\") ("(" . "()") (")" . ")(") ("[" . "(]") ("]" . ")[")))
  "The syntax table for Lisp data.")

(jelisp--defvar-at-startup emacs-lisp-mode-syntax-table
    (make-syntax-table lisp-data-mode-syntax-table)
  "The syntax table for Emacs Lisp.")

(jelisp--defvar-at-startup lisp-mode-syntax-table
    (syntax-tables--derive lisp-data-mode-syntax-table
                           '(("[]" . "_") ("#" . "' 14") ("|" . "\" 23bn")))
  "The syntax table for Common Lisp.")

(defun syntax-tables--call-with (table function)
  "Call FUNCTION while the current buffer uses the syntax table TABLE."
  (let ((home (current-buffer))
        (own (syntax-table)))
    (set-syntax-table table)
    (unwind-protect (funcall function)
      (when (buffer-live-p home)
        (with-current-buffer home (set-syntax-table own))))))

(defmacro with-syntax-table (table &rest body)
  "Evaluate BODY while the current buffer uses the syntax table TABLE."
  (declare (indent 1) (debug t))
  `(syntax-tables--call-with ,table (lambda () ,@body)))

(defun syntax-after (position)
  "Return the raw syntax descriptor of the character after POSITION, or nil."
  (when (and (<= (point-min) position) (< position (point-max)))
    (let ((override (and parse-sexp-lookup-properties (get-char-property position 'syntax-table))))
      (if (consp override) override (aref (or override (syntax-table)) (char-after position))))))

(defun syntax-class (syntax)
  "Return the class code of the raw syntax descriptor SYNTAX, or nil for nil."
  (and syntax (logand #xffff (car syntax))))

(provide 'preloaded/syntax-tables)
