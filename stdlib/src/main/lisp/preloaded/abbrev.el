;;; abbrev.el --- abbrev tables as data  -*- lexical-binding: t -*-

;; A table is an obarray.  An abbrev is a symbol in it whose value is the
;; expansion; the symbol with the empty name holds the table's properties.

(defvar abbrev-table-name-list nil "The variables that hold abbrev tables.")

(defvar local-abbrev-table nil "The abbrev table of this buffer's major mode.")
(make-variable-buffer-local 'local-abbrev-table)

(defun abbrev-table-get (table property)
  "Return the PROPERTY of the abbrev TABLE."
  (get (intern "" table) property))

(defun abbrev-table-put (table property value)
  "Give the PROPERTY of the abbrev TABLE the VALUE."
  (put (intern "" table) property value))

(defun make-abbrev-table (&optional properties)
  "Return a new abbrev table with the property list PROPERTIES."
  (let ((table (make-vector 59 0)))
    (setplist (intern "" table) `(:abbrev-table-modiff 0 ,@(copy-sequence properties)))
    table))

(defun abbrev-table-p (object)
  "Return t if OBJECT is an abbrev table."
  (and (vectorp object) (> (length object) 0) (intern-soft "" object) t))

(defalias 'abbrev-get #'get)
(defalias 'abbrev-put #'put)

(defun define-abbrev (table name expansion &optional hook &rest properties)
  "Make NAME stand for EXPANSION in TABLE, with HOOK and PROPERTIES; return NAME."
  (let ((abbrev (intern name table)))
    (set abbrev expansion)
    (fset abbrev hook)
    (setplist abbrev (if (keywordp (car properties))
                         properties
                       (list :count (or (car properties) 0) :system (cadr properties)))))
  name)

(defun define-abbrev-table (name definitions &optional docstring &rest properties)
  "Define the variable NAME as an abbrev table, with DOCSTRING and PROPERTIES.
Each of DEFINITIONS is a list of arguments for `define-abbrev'."
  (declare (doc-string 3))
  (when (keywordp docstring)
    (push docstring properties)
    (setq docstring nil))
  (internal--define-uninitialized-variable name docstring)
  (unless (and (boundp name) (symbol-value name))
    (set name (make-abbrev-table)))
  (add-to-list 'abbrev-table-name-list name nil #'eq)
  (while properties
    (abbrev-table-put (symbol-value name) (pop properties) (pop properties)))
  (dolist (definition definitions)
    (apply #'define-abbrev (symbol-value name) definition)))

(define-abbrev-table 'global-abbrev-table nil "The abbrevs of all buffers.")

(defun abbrev-symbol (name &optional table)
  "Return the abbrev called NAME in TABLE and its parents, or in the active tables."
  (catch 'found
    (dolist (each (if table (list table) (flatten-tree (list local-abbrev-table global-abbrev-table))))
      (let ((abbrev (or (intern-soft name each) (intern-soft (downcase name) each))))
        (when (and abbrev (boundp abbrev) (symbol-value abbrev))
          (throw 'found abbrev)))
      (dolist (parent (abbrev-table-get each :parents))
        (when (abbrev-symbol name parent)
          (throw 'found (abbrev-symbol name parent)))))))

(defun abbrev-expansion (name &optional table)
  "Return what NAME stands for in TABLE, or in the active tables."
  (symbol-value (abbrev-symbol name table)))

(defun expand-abbrev ()
  "Replace the word before point with its expansion, if it is an abbrev.
Keep the word's capitals, run the abbrev's hook, and return its symbol."
  (interactive)
  (let* ((start (save-excursion (skip-syntax-backward "w") (point)))
         (word (buffer-substring-no-properties start (point)))
         (symbol (and (< start (point)) (abbrev-symbol word))))
    (when symbol
      (let ((text (symbol-value symbol)))
        (delete-region start (point))
        (insert (cond ((member text '(nil "")) "")
                      ((equal word (symbol-name symbol)) text)
                      ((not (equal word (upcase word)))
                       (concat (upcase (substring text 0 1)) (substring text 1)))
                      ((string-match-p "\\w\\W+\\w" text) (upcase-initials text))
                      (t (upcase text)))))
      (abbrev-put symbol :count (1+ (or (abbrev-get symbol :count) 0)))
      (when (symbol-function symbol)
        (funcall symbol))
      symbol)))

(provide 'preloaded/abbrev)
(provide 'abbrev)
;;; abbrev.el ends here
