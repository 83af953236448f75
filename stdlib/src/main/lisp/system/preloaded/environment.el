;;; environment.el --- environment variables  -*- lexical-binding: t -*-

;;; Code:

(jelisp--defvar-at-startup initial-environment (environment--inherited)
  "The environment that the program started with, as NAME=VALUE strings.")

(jelisp--defvar-at-startup process-environment (environment--inherited)
  "The environment for subprocesses, as NAME=VALUE strings.
The first entry for a name counts, and one without a value unsets it.")

(defvar path-separator ":"
  "What separates the directories of a search path.")

(defun getenv (variable &optional frame)
  "Return the value of VARIABLE in `process-environment', or nil."
  (interactive "sGet environment variable: ")
  (jelisp--expect framep &optional frame)
  (getenv-internal variable))

(defun environment--without (variable entries)
  "Return a copy of the environment ENTRIES that does not mention VARIABLE."
  (let ((prefix (concat variable "=")))
    (delq nil (mapcar (lambda (entry) (and (not (string-prefix-p prefix (concat entry "="))) entry))
                      entries))))

(defun setenv (variable &optional value substitute-env-vars)
  "Give VARIABLE the string VALUE in `process-environment', or unset it if nil.
With SUBSTITUTE-ENV-VARS, first replace each $NAME in VALUE.  Return VALUE."
  (interactive "sSet environment variable: \nsValue: ")
  (when (string-search "=" variable)
    (error "Environment variable name `%s' contains `='" variable))
  (when (and value substitute-env-vars)
    (setq value (substitute-env-vars value)))
  (setq process-environment (cons (if value (concat variable "=" value) variable)
                                  (environment--without variable process-environment)))
  (when (equal variable "TZ")
    (set-time-zone-rule value))
  value)

(defmacro with-environment-variables (variables &rest body)
  "Run BODY with VARIABLES, a list of (NAME VALUE), set in the environment."
  (declare (indent 1) (debug (sexp body)))
  (unless (consp variables)
    (error "Invalid VARIABLES: %s" variables))
  `(let ((process-environment (copy-sequence process-environment)))
     ,@(mapcar (lambda (setting) (list 'setenv (car setting) (cadr setting))) variables)
     ,@body))

(defun substitute-env-vars (string &optional when-undefined)
  "Replace each $NAME and ${NAME} in STRING by its value, and $$ by $.
An unset one is dropped.  If WHEN-UNDEFINED is non-nil it stays instead,
or, if that is a function, is replaced by what it returns for NAME."
  (replace-regexp-in-string
   "\\$\\(?:\\$\\|{[^{}]+}\\|[[:alnum:]_]+\\)"
   (lambda (reference)
     (let ((name (if (string-suffix-p "}" reference) (substring reference 2 -1) (substring reference 1))))
       (cond ((equal reference "$$") "$")
             ((getenv name))
             ((functionp when-undefined) (or (save-match-data (funcall when-undefined name)) reference))
             (when-undefined reference)
             (t ""))))
   string t t))

(defun substitute-env-in-file-name (filename)
  "Replace in FILENAME each $NAME that has a value."
  (substitute-env-vars filename t))

(defun parse-colon-path (search-path)
  "List the directories of the string SEARCH-PATH, with nil for an empty one."
  (and search-path
       (mapcar (lambda (entry) (and (not (equal entry "")) (file-name-as-directory entry)))
               (split-string (substitute-env-vars search-path) path-separator))))

(provide 'env)
(provide 'preloaded/environment)
;;; environment.el ends here
