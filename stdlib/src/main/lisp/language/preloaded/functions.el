;;; functions.el --- what can be asked about a function  -*- lexical-binding: t -*-

(defun jelisp--callable (function)
  "Return the definition of FUNCTION, without the mark of a macro."
  (let ((definition (indirect-function function)))
    (if (eq (car-safe definition) 'macro) (cdr definition) definition)))

(defun jelisp--lambda-parts (definition)
  "Return (PARAMETERS . BODY) if DEFINITION is written in Lisp."
  (cond ((eq (car-safe definition) 'lambda) (cdr definition))
        ((eq (car-safe definition) 'closure) (cdr-safe (cdr definition)))))

(defun byte-code-function-p (_object)
  "Return nil: no function is byte-compiled here."
  nil)

(defalias 'subr-native-elisp-p #'byte-code-function-p)
(defalias 'module-function-p #'byte-code-function-p)
(defalias 'subr-primitive-p #'subrp)
(defalias 'compiled-function-p #'subrp)

(defun jelisp--raw-documentation (function)
  "Return the docstring in the definition of FUNCTION."
  (let* ((definition (advice--cd*r (jelisp--callable function)))
         (parts (jelisp--lambda-parts definition)))
    (cond ((null definition) (signal 'void-function (list function)))
          ((symbolp definition) (documentation definition t))
          ((subrp definition) (jelisp--subr-documentation definition))
          (parts (and (stringp (cadr parts)) (cadr parts)))
          ((eq (car-safe definition) 'autoload) (nth 2 definition))
          ((keymapp definition) "Prefix command.")
          ((or (stringp definition) (vectorp definition)) "Keyboard macro.")
          (t (signal 'invalid-function (list definition))))))

(defun documentation (function &optional raw)
  "Return the docstring of FUNCTION.
Unless RAW is non-nil, pass it through `substitute-command-keys'."
  (if (and (symbolp function) (get function 'function-documentation))
      (documentation-property function 'function-documentation raw)
    (let ((text (jelisp--raw-documentation function)))
      (if raw text (substitute-command-keys text)))))

(defun documentation-property (symbol property &optional raw)
  "Return the docstring in SYMBOL's PROPERTY; a form there is evaluated.
Unless RAW is non-nil, pass it through `substitute-command-keys'."
  (let ((text (eval (or (get symbol property)
                        (and (eq property 'variable-documentation)
                             (get (indirect-variable symbol) property)))
                    t)))
    (if (and (stringp text) (not raw)) (substitute-command-keys text) text)))

(defun help-split-fundoc (docstring name &optional section)
  "Split DOCSTRING into (USAGE . TEXT) if it ends in a line (fn ...).
NAME takes the place of fn.  SECTION may be `usage' or `doc' to get
that part alone, or t to get a pair even when there is no such line."
  (let* ((start (and docstring (string-match "\n\n(fn\\(\\(?: .*\\)?)\\)\\'" docstring)))
         (text (if start (and (> start 0) (substring docstring 0 start)) docstring))
         (usage (and start
                     (let ((parameters (match-string 1 docstring)))
                       (format "(%S%s" (if (symbolp name) name 'anonymous) parameters)))))
    (cond ((eq section 'usage) usage)
          ((eq section 'doc) text)
          ((or start (eq section t)) (cons usage text)))))

(defun help-add-fundoc-usage (docstring parameters)
  "Return DOCSTRING with a last line (fn PARAMETERS...), unless it has one."
  (let ((text (if (stringp docstring) docstring "")))
    (if (or (eq parameters t) (help-split-fundoc text 'fn))
        text
      (concat (string-trim-right text "\n+") "\n\n(fn"
              (mapconcat (lambda (parameter)
                           (let ((name (format "%s" parameter)))
                             (concat " " (if (or (string-prefix-p "&" name) (equal name "_"))
                                             name
                                           (upcase (string-trim-left name "_"))))))
                         parameters "")
              ")"))))

(defun help-function-arglist (function &optional _preserve-names)
  "Return the parameter list of FUNCTION, or t if it is not known."
  (let* ((definition (jelisp--callable (advice--cd*r (jelisp--callable function))))
         (parts (jelisp--lambda-parts definition)))
    (cond (parts (car parts))
          ((subrp definition)
           (cdr (read (downcase (help-split-fundoc (documentation definition t) 'fn 'usage)))))
          ((eq (car-safe definition) 'autoload)
           "[Arg list not available until function definition is loaded.]")
          (t t))))

(defun jelisp--as-key (text)
  "Return TEXT with the face of a key."
  (propertize text 'face 'help-key-binding 'font-lock-face 'help-key-binding))

(defun jelisp--key-text (command keymap)
  "Return how to type COMMAND, looking in KEYMAP if that is non-nil."
  (let ((key (where-is-internal command keymap t)))
    (jelisp--as-key (if key (key-description key) (format "M-x %s" command)))))

(defun help-key-description (key untranslated)
  "Return the text for KEY, which mentions the keys UNTRANSLATED if those differ."
  (let ((text (jelisp--as-key (key-description key)))
        (typed (and untranslated (jelisp--as-key (key-description untranslated)))))
    (if (member typed (list nil text)) text (format "%s (translated from %s)" text typed))))

(defun substitute-command-keys (string)
  "Return STRING with its quotes curved and its key references filled in.
\\=\\[COMMAND] becomes a key that runs COMMAND, \\=\\{MAP} a table of a
keymap, and \\=\\<MAP> picks the keymap for what follows.  \\=\\= keeps
the next character as it is."
  (when string
    (let ((start 0) keymap pieces)
      (save-match-data
        (while (string-match
                "[`']\\|\\\\=\\(\\(?:.\\|\n\\)?\\)\\|\\\\\\(?2:\\[[^]]*]\\|{[^}]*}\\|<[^>]*>\\)"
                string start)
          (let* ((whole (match-string 0 string))
                 (kept (match-string 1 string))
                 (reference (match-string 2 string))
                 (name (and reference (intern (substring reference 1 -1)))))
            (push (substring string start (match-beginning 0)) pieces)
            (setq start (match-end 0))
            (push (cond (kept)
                        ((null name) (format-message whole))
                        ((eq (aref reference 0) ?\[) (jelisp--key-text name keymap))
                        ((not (and (boundp name) (keymapp (symbol-value name))))
                         (format-message "\nUses keymap `%s', which is not currently defined.\n"
                                         name))
                        ((eq (aref reference 0) ?{) (key-table--text (symbol-value name)))
                        (t (setq keymap (symbol-value name)) ""))
                  pieces))))
      (apply #'concat (nreverse (cons (substring string start) pieces))))))

(defun function-get (function property &optional autoload)
  "Return PROPERTY of the symbol FUNCTION, or of the function that it is an alias for.
Non-nil AUTOLOAD loads an autoloaded definition to find out; `macro' does
so only for a macro."
  (when (and function (symbolp function))
    (let ((definition (symbol-function function)))
      (cond ((get function property))
            ((not (autoloadp definition)) (function-get definition property autoload))
            (autoload
             (autoload-do-load definition function (and (eq autoload 'macro) 'macro))
             (function-get function property))))))

(defun define-symbol-prop (symbol property value)
  "Give SYMBOL the PROPERTY with VALUE, as part of a definition."
  (put symbol property value))

(defalias 'function-equal #'eq)

(defalias 'interpreted-function-p #'closurep)

(defun primitive-function-p (object)
  "Return t if OBJECT is a built-in function, and not a special form."
  (and (subrp object) (not (special-form-p object))))

(defun function-alias-p (function &optional noerror)
  "Return the chain of names that the symbol FUNCTION is an alias for.
A loop is an error, unless NOERROR; then the chain ends where it would repeat."
  (let ((name function) chain)
    (while (and (symbolp name) (setq name (symbol-function name)) (symbolp name)
                (or (not (memq name (cons function chain)))
                    (and (not noerror) (signal 'cyclic-function-indirection (list function)))))
      (push name chain))
    (nreverse chain)))

(provide 'preloaded/functions)
(provide 'help)
;;; functions.el ends here
