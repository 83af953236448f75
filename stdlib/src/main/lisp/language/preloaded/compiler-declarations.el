;;; compiler-declarations.el --- remarks for tools, and obsolete names  -*- lexical-binding: t -*-

;;;; Obsolete names

(defun make-obsolete (obsolete-name current-name when)
  "Record that the function OBSOLETE-NAME gave way to CURRENT-NAME in version WHEN.
CURRENT-NAME may also be a string of advice, or nil."
  (put obsolete-name 'byte-obsolete-info (list current-name nil when))
  obsolete-name)

(defun make-obsolete-variable (obsolete-name current-name when &optional access-type)
  "Record that the variable OBSOLETE-NAME gave way to CURRENT-NAME in version WHEN.
ACCESS-TYPE, `get' or `set', limits this to reading or to writing it."
  (put obsolete-name 'byte-obsolete-variable (list current-name access-type when))
  obsolete-name)

(defmacro define-obsolete-function-alias (obsolete-name current-name when &optional docstring)
  "Make OBSOLETE-NAME an alias with DOCSTRING for CURRENT-NAME, obsolete since WHEN."
  (declare (doc-string 4))
  `(make-obsolete (defalias ,obsolete-name ,current-name ,docstring) ,current-name ,when))

(defun make-obsolete--variable-alias (obsolete-name current-name when docstring)
  "Do the work of `define-obsolete-variable-alias' with the same arguments.
Those are OBSOLETE-NAME, CURRENT-NAME, WHEN and DOCSTRING."
  (defvaralias obsolete-name current-name docstring)
  (dolist (property '(saved-value saved-variable-comment))
    (when (and (get obsolete-name property) (not (get current-name property)))
      (put current-name property (get obsolete-name property))))
  (make-obsolete-variable obsolete-name current-name when))

(defmacro define-obsolete-variable-alias (obsolete-name current-name when &optional docstring)
  "Make the variable OBSOLETE-NAME an alias for CURRENT-NAME, obsolete since WHEN.
DOCSTRING describes it.  A customization saved under the old name carries over."
  (declare (doc-string 4))
  `(make-obsolete--variable-alias ,obsolete-name ,current-name ,when ,docstring))

;;;; Remarks that change nothing when code runs

(defun with-no-warnings (&rest values)
  "Return the last of VALUES.  A compiler would not warn about their forms."
  (declare (indent 0))
  (car (last values)))

(defmacro with-suppressed-warnings (_warnings &rest body)
  "Run BODY.  A compiler would keep quiet about WARNINGS in it."
  (declare (indent 1))
  (macroexp-progn body))

(defmacro dont-compile (&rest body)
  "Run BODY.  A compiler would leave it to the interpreter."
  (declare (indent 0))
  (macroexp-progn body))

(defalias 'inline 'progn)

(defmacro declare-function (_function _file &rest _details)
  "Tell a compiler that FUNCTION is defined in FILE.  This evaluates to nil."
  nil)

(defvar advertised-signature-table (make-hash-table :test 'eq :weakness 'key)
  "Table from a function's definition to the parameters that callers should use.")

(defun set-advertised-calling-convention (function signature _when)
  "Record SIGNATURE as the parameter list by which FUNCTION should be called."
  (puthash (indirect-function function) signature advertised-signature-table))

(defmacro 1value (form)
  "Evaluate FORM, which a coverage tool may expect always to give one value."
  form)

(defmacro noreturn (form)
  "Evaluate FORM, and signal an error if it returns."
  `(progn ,form (error "Form marked with `noreturn' did return")))

(defmacro def-edebug-spec (symbol spec)
  "Record SPEC as the syntax of calls of SYMBOL, for a debugger."
  (declare (indent 1))
  `(put ',symbol 'edebug-form-spec ',spec))

(defun def-edebug-elem-spec (name spec)
  "Record SPEC as the syntax that NAME stands for in a debugger's specifications."
  (declare (indent 1))
  (put name 'edebug-elem-spec spec))

(defvar definition-prefixes (make-hash-table :test 'equal)
  "Table from a prefix of names to the files that define names with it.")

(defun register-definition-prefixes (file prefixes)
  "Record that FILE defines names that start with PREFIXES, as autoload files do."
  (dolist (prefix prefixes)
    (puthash prefix (cons file (gethash prefix definition-prefixes)) definition-prefixes)))

(defmacro static-if (condition then &rest else)
  "Stand for THEN if CONDITION is non-nil when this is expanded, otherwise for ELSE."
  (declare (indent 2))
  (if (eval condition lexical-binding) then (macroexp-progn else)))

(provide 'preloaded/compiler-declarations)
;;; compiler-declarations.el ends here
