;;; abbrev.el --- tables of words that stand for longer text  -*- lexical-binding: t -*-

;; A table is an obarray.  An abbrev is a symbol in it whose value is the
;; expansion; the symbol with the empty name holds the table's properties.

(require 'preloaded/seq-functions)

(defvar abbrev-table-name-list nil "The variables that hold abbrev tables.")

(defvar local-abbrev-table nil "The abbrev table of this buffer's major mode.")
(make-variable-buffer-local 'local-abbrev-table)

(defvar abbrev-minor-mode-table-alist nil
  "Alist of (VARIABLE . TABLES): the abbrev tables to use while each variable is non-nil.")

(defvar abbrevs-changed nil "Non-nil if abbrevs have been defined or removed since they were read.")

;;;; Tables

(defun abbrev-table-get (table property)
  "Return the PROPERTY of the abbrev TABLE."
  (let ((holder (intern-soft "" table)))
    (and holder (get holder property))))

(defun abbrev-table-put (table property value)
  "Give the PROPERTY of the abbrev TABLE the VALUE."
  (let ((holder (intern "" table)))
    (set holder nil)
    (put holder property value)))

(defun abbrev--put-all (table properties)
  "Give the abbrev TABLE each of the property list PROPERTIES."
  (while properties
    (unless (cdr properties)
      (error "Missing value for property %S" (car properties)))
    (abbrev-table-put table (pop properties) (pop properties))))

(defun make-abbrev-table (&optional properties)
  "Return a new abbrev table with the property list PROPERTIES."
  (let ((table (make-vector 59 0)))
    (abbrev--put-all table `(:abbrev-table-modiff 0 ,@properties))
    table))

(defun abbrev-table-p (object)
  "Return t if OBJECT is an abbrev table."
  (and (obarrayp object) (numberp (abbrev-table-get object :abbrev-table-modiff))))

(defun abbrev--all (table)
  "Return the abbrevs of TABLE that stand for something, sorted by name."
  (jelisp--expect vectorp table)
  (let (abbrevs)
    (mapatoms (lambda (abbrev) (when (and (boundp abbrev) (symbol-value abbrev)) (push abbrev abbrevs))) table)
    (sort abbrevs #'string<)))

(defun abbrev-table-empty-p (table &optional ignore-system)
  "Return t if TABLE has no abbrevs; with IGNORE-SYSTEM, none of the user's."
  (unless (abbrev-table-p table)
    (error "Non abbrev table object"))
  (seq-every-p (lambda (abbrev) (and ignore-system (get abbrev :system))) (abbrev--all table)))

(defun abbrev-table-name (table)
  "Return the variable that holds the abbrev TABLE, or nil."
  (seq-find (lambda (name) (eq (symbol-value name) table)) abbrev-table-name-list))

(defun copy-abbrev-table (table)
  "Return a new table with the names, expansions and hooks of the abbrevs in TABLE."
  (let ((copy (make-abbrev-table)))
    (dolist (abbrev (abbrev--all table) copy)
      (define-abbrev copy (symbol-name abbrev) (symbol-value abbrev) (symbol-function abbrev)))))

(defun abbrev--note-change (table)
  "Count a change to the abbrev TABLE, and return the count before it."
  (1- (abbrev-table-put table :abbrev-table-modiff (1+ (or (abbrev-table-get table :abbrev-table-modiff) 0)))))

(defun clear-abbrev-table (table)
  "Remove all abbrevs from TABLE."
  (jelisp--expect vectorp table)
  (let (names)
    (mapatoms (lambda (abbrev) (push (symbol-name abbrev) names)) table)
    (dolist (name (delete "" names))
      (unintern name table)))
  (abbrev--note-change table)
  (setq abbrevs-changed t)
  nil)

(defun kill-all-abbrevs ()
  "Remove the abbrevs of all tables."
  (interactive)
  (dolist (name abbrev-table-name-list)
    (clear-abbrev-table (symbol-value name))))

;;;; Defining

(defalias 'abbrev-get #'get)
(defalias 'abbrev-put #'put)

(defun define-abbrev (table name expansion &optional hook &rest properties)
  "Make NAME stand for EXPANSION in TABLE, with HOOK and PROPERTIES; return NAME.
With :system, an abbrev of the user's stays, unless the value is `force'."
  (unless (or (null properties) (keywordp (car properties)))
    (setq properties `(:count ,(car properties) ,@(and (cadr properties) `(:system ,(cadr properties))))))
  (let* ((abbrev (intern name table))
         (system (plist-get properties :system))
         (old (and (boundp abbrev) (list (symbol-value abbrev) (symbol-function abbrev)))))
    (when (or (memq system '(nil force)) (not (car old)) (get abbrev :system))
      (unless (or system (equal old (list expansion hook)))
        (setq abbrevs-changed t))
      (set abbrev expansion)
      (fset abbrev hook)
      (setplist abbrev (copy-sequence properties))
      (when system
        (put abbrev :system t))
      (put abbrev :count (or (get abbrev :count) 0))
      (put abbrev :abbrev-table-modiff (abbrev--note-change table))))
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
  (abbrev--put-all (symbol-value name) properties)
  (dolist (definition definitions)
    (apply #'define-abbrev (symbol-value name) definition)))

(define-abbrev-table 'global-abbrev-table nil "The abbrevs of all buffers.")
(define-abbrev-table 'fundamental-mode-abbrev-table nil "The abbrevs of buffers with no major mode.")
(setq-default local-abbrev-table fundamental-mode-abbrev-table)
(setq abbrevs-changed nil)

(defun abbrev--check-word (name syntax where)
  "Signal an error unless NAME is one word in the table SYNTAX, which WHERE describes."
  (when-let ((others (with-syntax-table syntax (seq-remove (lambda (char) (eq (char-syntax char) ?w)) name))))
    (error "Some abbrev characters (%s) are not word constituents %s" (concat (delete-dups others)) where)))

(defun define-global-abbrev (name expansion)
  "Make NAME stand for EXPANSION in all buffers."
  (interactive "sDefine global abbrev: \nsExpansion for %s: ")
  (abbrev--check-word name (standard-syntax-table) "in the standard syntax")
  (define-abbrev global-abbrev-table (downcase name) expansion))

(defun define-mode-abbrev (name expansion)
  "Make NAME stand for EXPANSION in the buffers of this major mode."
  (interactive "sDefine mode abbrev: \nsExpansion for %s: ")
  (unless local-abbrev-table
    (error "Major mode has no abbrev table"))
  (abbrev--check-word name (syntax-table) "in this mode")
  (define-abbrev local-abbrev-table (downcase name) expansion))

;;;; Looking up

(defun abbrev--active-tables (&optional tables)
  "Return TABLES, one or a list, as a list; by default, the tables that this buffer uses."
  (flatten-tree (or tables
                    (list (mapcar (lambda (entry) (and (boundp (car entry)) (symbol-value (car entry)) (cdr entry)))
                                  abbrev-minor-mode-table-alist)
                          local-abbrev-table global-abbrev-table))))

(defun abbrev--in-table (name table)
  "Return the abbrev that NAME, in any case that it allows, is in TABLE itself."
  (let ((abbrev (or (intern-soft name table)
                    (let ((folded (intern-soft (downcase name) table)))
                      (and folded (not (get folded :case-fixed)) (not (abbrev-table-get table :case-fixed))
                           folded)))))
    (and abbrev (boundp abbrev) (symbol-value abbrev) abbrev)))

(defun abbrev-symbol (name &optional table)
  "Return the abbrev called NAME in TABLE and its parents, or in the active tables."
  (seq-some (lambda (each)
              (or (abbrev--in-table name each)
                  (when-let ((parents (abbrev-table-get each :parents)))
                    (abbrev-symbol name parents))))
            (abbrev--active-tables table)))

(defun abbrev-expansion (name &optional table)
  "Return what NAME stands for in TABLE, or in the active tables."
  (symbol-value (abbrev-symbol name table)))

(provide 'preloaded/abbrev)
(provide 'abbrev)
;;; abbrev.el ends here
