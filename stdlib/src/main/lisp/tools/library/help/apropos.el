;;; apropos.el --- finding names by a pattern  -*- lexical-binding: t -*-

(require 'help-text)

(defgroup apropos nil
  "Finding names by a pattern."
  :group 'help)

(defcustom apropos-do-all nil
  "Non-nil means that the apropos commands act as if given DO-ALL."
  :type 'boolean)

(defun apropos--test (pattern)
  "Return a function that tells whether a string matches PATTERN, ignoring case."
  (let* ((words (cond ((listp pattern) pattern)
                      ((equal (regexp-quote pattern) pattern) (split-string pattern))
                      (t t)))
         (regexps (if (eq words t) (list pattern) (mapcar #'regexp-quote words)))
         (needed (min (length regexps) 2)))
    (unless words
      (user-error "Give a word or a regexp to look for"))
    (lambda (text)
      (let ((case-fold-search t))
        (>= (seq-count (lambda (regexp) (string-match-p regexp text)) regexps) needed)))))

(defun apropos--label (symbol kind)
  "Return the word for SYMBOL as a KIND of thing."
  (pcase kind
    ('function (cond ((special-form-p symbol) "form")
                     ((macrop symbol) "macro")
                     ((commandp symbol) "command")
                     (t "function")))
    ('variable (if (custom-variable-p symbol) "option" "variable"))
    (_ (symbol-name kind))))

(defun apropos--line (symbol kind detail)
  "Return the line for SYMBOL as a KIND of thing, with what the function DETAIL says of it."
  (let ((start (format "%-29S %-9s" symbol (apropos--label symbol kind))))
    (string-trim-right
     (concat start
             (truncate-string-to-width (or (funcall detail symbol kind) "")
                                       (max 20 (- help--width (string-width start)))
                                       nil nil "...")))))

(defun apropos--list (pattern select &optional detail)
  "Print the symbols that match PATTERN, and return a list of (SYMBOL KIND...).
SELECT takes a symbol and the test of `apropos--test', and returns the
kinds to list it as.  DETAIL replaces `help--summary'."
  (let ((matches (apropos--test pattern))
        (internal (string-search "--" (format "%s" pattern)))
        found)
    (mapatoms (lambda (symbol)
                (let ((kinds (and (or internal (not (string-search "--" (symbol-name symbol))))
                                  (funcall select symbol matches))))
                  (when kinds
                    (push (cons symbol kinds) found)))))
    (setq found (sort found (lambda (one other) (string< (car one) (car other)))))
    (help--show
     (if found
         (mapconcat (pcase-lambda (`(,symbol . ,kinds))
                      (mapconcat (lambda (kind)
                                   (concat (apropos--line symbol kind (or detail #'help--summary)) "\n"))
                                 kinds ""))
                    found "")
       (format-message "No apropos matches for `%s'\n" pattern))
     found)))

(defun apropos--by-name (pattern kinds)
  "List the symbols whose names match PATTERN, as what the function KINDS returns."
  (apropos--list pattern (lambda (symbol matches)
                           (and (funcall matches (symbol-name symbol)) (funcall kinds symbol)))))

(defun apropos--by-value (pattern predicate)
  "List the variables that satisfy PREDICATE and whose printed values match PATTERN."
  (apropos--list pattern
                 (lambda (symbol matches)
                   (and (help--variable-p symbol) (boundp symbol) (funcall predicate symbol)
                        (funcall matches (car (help--abridge (symbol-value symbol) 100000)))
                        '(variable)))
                 (lambda (symbol _kind) (help--brief (symbol-value symbol)))))

;;;###autoload
(defun apropos (pattern &optional do-all)
  "Print the functions, variables, faces, groups and types named like PATTERN.
PATTERN is a regexp, or words in a string or a list.  Of several words,
any two must occur.  Names with a double hyphen are internal, and listed
only if PATTERN has one.  With DO-ALL, list undefined symbols too.
Return a list of (SYMBOL KIND...)."
  (interactive "sApropos: \nP")
  (apropos--by-name pattern (lambda (symbol)
                              (or (help--kinds symbol)
                                  (and (or do-all apropos-do-all) '(symbol))))))

;;;###autoload
(defun apropos-function (pattern)
  "Print the functions and macros named like PATTERN; see `apropos'."
  (interactive "sApropos function: ")
  (apropos-command pattern t))

;;;###autoload
(defun apropos-command (pattern &optional do-all var-predicate)
  "Print the commands named like PATTERN; see `apropos'.
With DO-ALL, print all functions.  With VAR-PREDICATE, print the
variables that satisfy it instead."
  (interactive "sApropos command: \nP")
  (apropos--by-name pattern
                    (lambda (symbol)
                      (cond (var-predicate (and (funcall var-predicate symbol) '(variable)))
                            ((if (or do-all apropos-do-all) (fboundp symbol) (commandp symbol))
                             '(function))))))

;;;###autoload
(defalias 'command-apropos #'apropos-command)

;;;###autoload
(defun apropos-user-option (pattern &optional do-all)
  "Print the options named like PATTERN, or with DO-ALL all variables; see `apropos'."
  (interactive "sApropos option: \nP")
  (apropos-command pattern nil
                   (if (or do-all apropos-do-all) #'help--variable-p #'custom-variable-p)))

;;;###autoload
(defun apropos-variable (pattern &optional do-not-all)
  "Print the variables named like PATTERN, or with DO-NOT-ALL only options; see `apropos'."
  (interactive "sApropos variable: \nP")
  (apropos-command pattern nil (if do-not-all #'custom-variable-p #'help--variable-p)))

;;;###autoload
(defun apropos-local-variable (pattern &optional buffer)
  "Print the variables named like PATTERN that are local to BUFFER once set."
  (interactive "sApropos local variable: ")
  (apropos-command pattern nil (lambda (symbol) (local-variable-if-set-p symbol buffer))))

;;;###autoload
(defun apropos-value (pattern)
  "Print the variables whose printed values match PATTERN; see `apropos'."
  (interactive "sApropos value: ")
  (apropos--by-value pattern #'always))

;;;###autoload
(defun apropos-local-value (pattern &optional buffer)
  "Print the variables local to BUFFER whose printed values match PATTERN."
  (interactive "sApropos local value: ")
  (with-current-buffer (or buffer (current-buffer))
    (apropos--by-value pattern #'local-variable-p)))

;;;###autoload
(defun apropos-documentation (pattern &optional _do-all)
  "Print the names whose documentation matches PATTERN; see `apropos'."
  (interactive "sApropos documentation: ")
  (apropos--list pattern
                 (lambda (symbol matches)
                   (seq-filter (lambda (kind)
                                 (let ((text (help--documentation symbol kind)))
                                   (and text (funcall matches text))))
                               (help--kinds symbol)))))

;;;###autoload
(defun apropos-internal (regexp &optional predicate)
  "Return the sorted symbols whose names match REGEXP and that satisfy PREDICATE."
  (let (found)
    (mapatoms (lambda (symbol)
                (when (and (string-match-p regexp (symbol-name symbol))
                           (or (null predicate) (funcall predicate symbol)))
                  (push symbol found))))
    (sort found #'string<)))

(provide 'apropos)
;;; apropos.el ends here
