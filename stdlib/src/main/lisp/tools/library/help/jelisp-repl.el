;;; jelisp-repl.el --- the Lisp side of the REPL  -*- lexical-binding: t -*-

(require 'help-catalog)
(require 'help-functions)
(require 'jelisp-repl-scope)

(defgroup jelisp-repl nil
  "The read-eval-print loop."
  :group 'lisp)

(defcustom jelisp-repl-result-limit 4000
  "How many characters of a result the REPL shows, or nil for all."
  :type '(choice (const :tag "No limit" nil) natnum))

(defvar * nil "The last value in the REPL.")
(defvar ** nil "The value before the last in the REPL.")
(defvar *** nil "The third value from the last in the REPL.")

;;; Evaluating

(defun jelisp-repl--result (value)
  "Remember VALUE, and return (TEXT . CUT) to show it as `help--abridge' does.
Return nil instead if a help command has just printed it."
  (unless (eq value help--shown)
    (setq *** ** ** * * value)
    (let ((printed (help--abridge value jelisp-repl-result-limit)))
      (cons (condition-case nil
                (pp-fit--text (car printed) 0 help--width)
              ;; Data may be nested deeper than Lisp may call.
              (error (car printed)))
            (cdr printed)))))

(defun jelisp-repl--begin (width)
  "Get ready to evaluate a form on a screen of WIDTH columns."
  (setq help--width (max 30 (1- width))
        help--shown (make-symbol "nothing")))

(defun jelisp-repl--resetting (form)
  "Return FORM, changed to start afresh if it declares a variable or a face."
  (pcase form
    (`(defvar ,(and (pred symbolp) (pred default-boundp) name) ,value . ,_)
     `(prog1 ,form (set-default ',name ,value)))
    (`(custom-declare-variable . ,arguments) `(jelisp-repl--declare-option ,@arguments))
    (`(custom-declare-face . ,arguments) `(jelisp-repl--declare-face ,@arguments))
    (_ form)))

(defun jelisp-repl--declare-option (option standard doc &rest keywords)
  "Declare OPTION with STANDARD, DOC and KEYWORDS, and give it the standard value."
  (when (default-boundp option)
    (funcall (or (plist-get keywords :set) #'set-default) option (eval standard t))
    (put option 'customized-value nil)
    (unless (get option 'saved-value)
      (custom-push-theme 'theme-value option 'user 'reset)))
  (apply #'custom-declare-variable option standard doc keywords))

(defun jelisp-repl--declare-face (face &rest arguments)
  "Declare FACE with ARGUMENTS, in place of an earlier declaration."
  (put face 'face-defface-spec nil)
  (put face 'face-override-spec nil)
  (apply #'custom-declare-face face arguments))

(defun jelisp-repl--describe (name)
  "Describe the symbol that the string NAME spells, with or without a quote."
  (describe-symbol (read (string-trim-left name "#?'"))))

;;; Editing

(defun jelisp-repl--indentation (text)
  "Return the column for the line after TEXT, or nil inside a string."
  (with-temp-buffer
    (set-syntax-table emacs-lisp-mode-syntax-table)
    (setq-local parse-sexp-ignore-comments t)
    (insert text)
    (car (ensure-list (calculate-lisp-indent)))))

(defun jelisp-repl--control-p (symbol)
  "Return non-nil if SYMBOL names a special form or a macro."
  (or (special-form-p symbol) (macrop symbol)))

(defun jelisp-repl--usage (symbol)
  "Return the name and the parameters of the function SYMBOL as strings, or nil."
  (when (fboundp symbol)
    ;; This loads a bundled library, and so its parameter lists.
    (help--function-documentation symbol)
    (let ((usage (help--usage symbol)))
      (and usage (mapcar (lambda (word) (format "%s" word)) (read usage))))))

(defconst jelisp-repl--keywords
  '((:type . "The customization type of an option.")
    (:group . "A group that the declared thing belongs to.")
    (:options . "Suggested members of a hook, alist or plist.")
    (:set . "The function that installs an option's value.")
    (:get . "The function that fetches an option's value.")
    (:initialize . "The function that gives an option its first value.")
    (:set-after . "Options to set before this one.")
    (:require . "A feature to load when the saved value is installed.")
    (:load . "A library to load before customizing.")
    (:link . "Where to read more.")
    (:local . "Whether an option is buffer-local.")
    (:safe . "The test for values that a file may set locally.")
    (:risky . "Whether a file's local value needs confirming.")
    (:version . "The Emacs version that added or changed the setting.")
    (:package-version . "The package version that added or changed the setting.")
    (:prefix . "The start that the names in a group share.")
    (:tag . "The label shown in place of a name.")
    (:doc . "The documentation of a part of a type.")
    (:format . "How a part of a type is laid out.")
    (:help-echo . "A hint shown for a part of a type.")
    (:inline . "Splice this part's elements into the enclosing list.")
    (:value . "The value that a new field starts with.")
    (:key-type . "The type of the keys of an alist or plist.")
    (:value-type . "The type of the values of an alist or plist.")
    (:match . "The function that tells whether a value fits.")
    (:match-alternatives . "The tests of a restricted-sexp, of which one must hold.")
    (:foreground . "The color of a face's text.")
    (:background . "The color behind a face's text.")
    (:weight . "How bold a face is.")
    (:slant . "Whether a face is upright or italic.")
    (:underline . "Whether and how a face is underlined.")
    (:inherit . "The faces that supply unset attributes.")
    (:test . "The function that compares elements or keys.")
    (:key . "The function that picks what to compare from an element.")
    (:before . "Advice that runs first.")
    (:after . "Advice that runs last.")
    (:around . "Advice that gets the function, to call as it likes.")
    (:override . "Advice that runs in place of the function."))
  "Common keywords and what they are for, since a keyword has no docstring.")

(defun jelisp-repl--fits-p (symbol expectation)
  "Return non-nil if SYMBOL is the kind of name that EXPECTATION asks for."
  (pcase expectation
    ('keyword (keywordp symbol))
    ('option (custom-variable-p symbol))
    ('feature (or (featurep symbol) (memq symbol jelisp--bundled-libraries)))
    ('any (help--kinds symbol))
    ('function (fboundp symbol))
    (_ (memq expectation (help--kinds symbol)))))

(defun jelisp-repl--summary (symbol expectation)
  "Return the first line of the documentation of SYMBOL as an EXPECTATION."
  (pcase expectation
    ('keyword (alist-get symbol jelisp-repl--keywords))
    ('option (help--summary symbol 'variable))
    ('any (seq-some (lambda (kind) (help--summary symbol kind)) (help--kinds symbol)))
    (_ (help--summary symbol expectation))))

(provide 'jelisp-repl)
;;; jelisp-repl.el ends here
