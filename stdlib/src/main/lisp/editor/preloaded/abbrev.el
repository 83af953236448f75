;;; abbrev.el --- words that expand into longer text  -*- lexical-binding: t -*-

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

(defun clear-abbrev-table (table)
  "Remove all abbrevs from TABLE."
  (mapatoms (lambda (abbrev) (unless (equal (symbol-name abbrev) "") (set abbrev nil))) table))

(defun define-global-abbrev (name expansion)
  "Make NAME stand for EXPANSION in all buffers."
  (interactive "sDefine global abbrev: \nsExpansion for %s: ")
  (define-abbrev global-abbrev-table (downcase name) expansion))

(define-minor-mode abbrev-mode
  "Expand an abbrev when a character that is no part of a word is typed after it."
  :lighter " Abbrev")

(defun abbrev--in-case-of (typed expansion)
  "Return EXPANSION with capitals that follow those of the TYPED abbrev."
  (cond ((or (equal typed (downcase typed)) (equal expansion "")) expansion)
        ((not (equal typed (upcase typed)))
         (concat (upcase (substring expansion 0 1)) (substring expansion 1)))
        ((string-match-p "\\w\\W+\\w" expansion) (upcase-initials expansion))
        (t (upcase expansion))))

(defun expand-abbrev ()
  "Replace the word before point by its expansion, and return the abbrev if it is one."
  (interactive)
  (let* ((start (save-excursion (backward-word) (point)))
         (end (min (point) (save-excursion (goto-char start) (forward-word) (point))))
         (typed (buffer-substring-no-properties start end))
         (abbrev (and (< start end) (abbrev-symbol typed)))
         (following (- (point) end)))
    (when (and abbrev (funcall (or (get abbrev :enable-function) #'always)))
      (put abbrev :count (1+ (or (get abbrev :count) 0)))
      (delete-region start end)
      (goto-char start)
      (insert (if (equal typed (symbol-name abbrev))
                  (symbol-value abbrev)
                (abbrev--in-case-of typed (symbol-value abbrev))))
      (when (fboundp abbrev)
        (funcall abbrev))
      (goto-char (+ (point) following))
      abbrev)))

(provide 'preloaded/abbrev)
(provide 'abbrev)
;;; abbrev.el ends here
