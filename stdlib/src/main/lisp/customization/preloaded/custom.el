;;; custom.el --- declaring groups and options  -*- lexical-binding: t -*-

;;; Code:

(defvar custom-define-hook nil
  "Hook run after each option, group or face is declared.")

(defvar custom-dont-initialize nil
  "Non-nil means that `defcustom' records an option without giving it a value.")

(defvar custom-current-group-alist nil
  "Alist from each loaded file to the group that it declared last.")

(defvar custom-local-buffer nil
  "Buffer in which `custom-set-default' sets values, or nil for the default value.")

(defvar custom-load-recursion nil
  "Non-nil while `custom-load-symbol' is at work.")

(defvar custom-known-themes (list 'user 'changed)
  "All declared themes, newest first.
`user' holds the user's own settings, and `changed' the values that
were in force before a theme replaced them.")

(defvar custom--inhibit-theme-enable 'apply-only-user
  "Which themes' settings take effect as soon as they are given.
nil means all, t means none, `apply-only-user' means the user's own.")

(defmacro defgroup (name members doc &rest keywords)
  "Declare NAME as a customization group, described by DOC.
MEMBERS evaluates to a list of first members, each (SYMBOL KIND); it is
usually nil.  KEYWORDS may hold :group, :prefix, :tag, :link, :load,
:version and :package-version.  Options and faces that follow in the same
file and name no group join this one."
  (declare (doc-string 3) (indent defun))
  `(custom-declare-group ',name ,members ,doc ,@keywords))

(defmacro defcustom (name standard doc &rest keywords)
  "Declare NAME as an option with the value of STANDARD, described by DOC.
A value that NAME already has, or one that the user saved, wins over STANDARD.
KEYWORDS are those of `defgroup' except :prefix, and these:

:type TYPE        which values are valid
:options LIST     suggested members for a hook, alist or plist
:set FUNCTION     called with NAME and a value to install the value
:get FUNCTION     called with NAME to fetch the value
:initialize FUNC  called with NAME and STANDARD's form to give the first value
:set-after LIST   options that must be set first when saved values are loaded
:require FEATURE  library to load along with a saved value
:local FLAG       t makes NAME buffer-local when set; so does `permanent',
                  and it then survives a change of major mode
:safe PREDICATE   which values are safe as file-local values
:risky FLAG       whether file-local values are dangerous"
  (declare (doc-string 3) (indent defun))
  `(custom-declare-variable
    ',name
    ;; The form is evaluated again later, away from the scope in which it was written.
    ,(if lexical-binding
         `(list 'funcall (list 'function (lambda () "" ,standard)))
       (list 'quote standard))
    ,doc ,@keywords))

(defalias 'custom-add-frequent-value #'custom-add-option)

(defun custom-add-version (symbol version)
  "Record that SYMBOL is new or changed in Emacs VERSION."
  (put symbol 'custom-version version))

(defun custom-add-package-version (symbol version)
  "Record that SYMBOL is new or changed in VERSION, a pair (PACKAGE . STRING)."
  (put symbol 'custom-package-version version))

(defun custom-add-choice (option alternative)
  "Append ALTERNATIVE to the `choice' type of OPTION, unless it is there already."
  (let ((type (get option 'custom-type)))
    (cond ((not (eq (car type) 'choice)) (error "Not a choice type: %s" type))
          ((not (member alternative (cdr type)))
           (put option 'custom-type (append type (list alternative)))))))

(defconst custom--types-by-ending
  '(("p" . boolean) ("hook" . hook) ("face" . face) ("file" . file) ("function" . function)
    ("functions" repeat function) ("list" repeat sexp)
    ("alist" alist :key-type sexp :value-type sexp))
  "The type that the last word of a variable's name suggests.")

(defun custom-guess-type (variable)
  "Return the type that the name of VARIABLE suggests, or nil."
  (cdr (assoc (car (last (cdr (split-string (symbol-name variable) "-"))))
              custom--types-by-ending)))

(defun custom-variable-type (variable)
  "Return the type of VARIABLE as a list, with its :options included."
  (let* ((declared (or (get variable 'custom-type)
                       (and (not (get variable 'standard-value)) (custom-guess-type variable))
                       'sexp))
         (type (if (consp declared) declared (list declared)))
         (options (get variable 'custom-options)))
    `(,(car type) ,@(and options (list :options options)) ,@(cdr type))))

(defun custom-autoload (option library &optional noset)
  "Record that LIBRARY declares OPTION.
Setting OPTION loads LIBRARY first, unless NOSET is non-nil."
  (put option 'custom-autoload (if noset 'noset t))
  (custom-add-load option library))

(defun custom--loaded-file-p (name)
  "Whether the library NAME, a string, has been loaded."
  (or (assoc name load-history)
      (let ((file (locate-library name)))
        (and file (assoc file load-history)))))

(defun custom-load-symbol (symbol)
  "Load the libraries that SYMBOL names with :load, ignoring those that fail."
  (when (and (get symbol 'custom-loads) (not custom-load-recursion))
    (let ((custom-load-recursion t))
      (dolist (library (get symbol 'custom-loads))
        (condition-case nil
            (cond ((symbolp library) (require library))
                  ((not (custom--loaded-file-p library)) (load library)))
          (error nil))))))

(defun custom-group-of-mode (mode)
  "Return the customization group that belongs to MODE, or nil."
  (let* ((name (symbol-name mode))
         (stem (and (string-suffix-p "-mode" name) (intern (substring name 0 -5)))))
    (cond ((get mode 'custom-mode-group))
          ((get mode 'custom-group) mode)
          ((and stem (get stem 'custom-group)) stem))))

(defun user-variable-p (symbol)
  "Return non-nil if SYMBOL is an option.  An older name of `custom-variable-p'."
  (custom-variable-p symbol))

(defun custom-set-minor-mode (mode value)
  "Turn the global minor MODE on or off, according to VALUE."
  (funcall mode (if value 1 0)))

(defun custom--initialize-or-nil (initialize option form)
  "Call INITIALIZE on OPTION and FORM, giving OPTION the value nil if that fails."
  (condition-case nil
      (funcall initialize option form)
    (error (set-default option nil))))

(defun custom-initialize-safe-set (option form)
  "Like `custom-initialize-set' on OPTION and FORM, but an error gives nil."
  (custom--initialize-or-nil #'custom-initialize-set option form))

(defun custom-initialize-safe-default (option form)
  "Like `custom-initialize-default' on OPTION and FORM, but an error gives nil."
  (custom--initialize-or-nil #'custom-initialize-default option form))

(defun custom-initialize-delay (option form)
  "Initialize OPTION from FORM once start-up is over.
That is always now, so this acts as `custom-initialize-reset'."
  (custom-initialize-reset option form))

(provide 'custom)
(provide 'cus-face)
(provide 'preloaded/custom)
;;; custom.el ends here
