;;; help-settings.el --- descriptions of variables, hooks, faces and groups  -*- lexical-binding: t -*-

(require 'help-text)

(defconst help--state-words
  '((standard . "standard")
    (set . "set for this run only")
    (saved . "saved")
    (themed . "set by a theme")
    (changed . "changed outside Customize")
    (mismatch . "does not fit the type"))
  "How each result of `custom-state' is put.")

(defun help--state-row (symbol kind)
  "Return a row with the state of SYMBOL, a KIND of setting as for `custom-state'."
  (let ((state (ignore-errors (custom-state symbol kind))))
    (help--row "State"
               (help--join ": " (alist-get state help--state-words)
                           (and (eq state 'mismatch) (eq kind 'custom-variable)
                                (ignore-errors (custom-type-explain (get symbol 'custom-type)
                                                                    (default-value symbol))))))))

(defun help--groups-row (symbol kinds)
  "Return a row of the groups that have SYMBOL as a member of a kind that KINDS accepts."
  (let (groups)
    (mapatoms (lambda (group)
                (when (seq-some (lambda (member)
                                  (and (eq (car member) symbol) (funcall kinds (cadr member))))
                                (get group 'custom-group))
                  (push group groups))))
    (help--row "Groups" (help--names (sort groups #'string<)))))

(defun help--heading (symbol what type)
  "Return a sentence that says WHAT SYMBOL is, and which file gave it a TYPE of definition."
  (let ((file (help--file symbol type)))
    (format "%S is %s%s." symbol what (if file (concat ", defined in " file) ""))))

;;; Hooks

(defun help--hook-p (symbol)
  "Return non-nil if the variable SYMBOL is a hook, by its type, its name or its use."
  (and (boundp symbol)
       (let ((value (symbol-value symbol)))
         (and (or (proper-list-p value) (functionp value))
              (or (eq (car (ensure-list (get symbol 'custom-type))) 'hook)
                  (string-match-p "-\\(?:hooks?\\|functions\\)\\'" (symbol-name symbol))
                  (seq-some #'caddr (hooks--members symbol value)))))))

(defun help--hook-table (title hook value)
  "Return a table under TITLE of the functions in VALUE, a value of HOOK."
  (if (null value)
      (concat title ": none.")
    (concat title ", in the order they run:\n"
            (help--table
             (cons '("depth" "function" "added at")
                   (mapcar (pcase-lambda (`(,function ,depth ,place))
                             (list (format "%5s" depth)
                                   (cond ((eq function t) "(the global functions)")
                                         ((and (symbolp function) (not (fboundp function)))
                                          (format "%S (undefined)" function))
                                         ((symbolp function) (prin1-to-string function))
                                         (t (help--brief function)))
                                   (or place "")))
                           (hooks--members hook value)))))))

(defun help--hook-tables (hook)
  "Return the tables of HOOK's functions, those of this buffer first."
  (if (local-variable-p hook)
      (help--join "\n\n"
                  (help--hook-table (concat "Functions in " (buffer-name)) hook (symbol-value hook))
                  (and (default-boundp hook)
                       (help--hook-table "Global functions" hook (default-value hook))))
    (help--hook-table "Functions" hook (symbol-value hook))))

;;; Variables

(defun help--value-rows (variable)
  "Return the rows with the values of VARIABLE."
  (help--join "\n"
              (if (boundp variable)
                  (help--value-row "Value" (symbol-value variable))
                (help--row "Value" "none: it is void"))
              (cond ((local-variable-p variable)
                     (help--row "Scope" (concat "local to " (buffer-name))))
                    ((local-variable-if-set-p variable)
                     (help--row "Scope" "local to a buffer once set there")))
              (and (local-variable-p variable) (default-boundp variable)
                   (help--value-row "Global" (default-value variable)))))

(defun help--option-rows (option)
  "Return the rows that tell how OPTION is customized."
  (let ((standard (get option 'standard-value))
        (type (get option 'custom-type)))
    (help--join "\n"
                (and standard
                     (condition-case failure
                         (help--value-row "Standard" (eval (car standard) t))
                       (error (help--row "Standard"
                                         (concat "unknown: " (error-message-string failure))))))
                (help--state-row option 'custom-variable)
                (help--row "Type" (and type (custom-type-describe type)))
                (help--groups-row option (lambda (kind) (not (memq kind '(custom-face custom-group)))))
                (help--row "Comment" (get option 'variable-comment)))))

(defun help--describe-variable (variable)
  "Return the description of VARIABLE."
  (let* ((base (indirect-variable variable))
         (option (custom-variable-p base))
         (hook (help--hook-p base)))
    (help--join "\n\n"
                (help--heading variable
                               (cond ((not (eq base variable)) (format-message "an alias for `%s'" base))
                                     (hook "a hook")
                                     (option "an option")
                                     (t "a variable"))
                               'defvar)
                (or (help--documentation variable 'variable)
                    (plist-get (catalog--variable-facts base) :documentation)
                    "It is not documented.")
                (help--obsolescence (get variable 'byte-obsolete-variable))
                (and hook (help--hook-tables base))
                (help--join "\n"
                            (and (not hook) (help--value-rows base))
                            (and option (help--option-rows base))))))

;;; Faces and groups

(defun help--describe-face (face)
  "Return the description of FACE."
  (let* ((base (or (get face 'face-alias) face))
         (attributes (mapcan (pcase-lambda (`(,attribute . ,value))
                               (and (not (eq value 'unspecified)) (list attribute value)))
                             (face-all-attributes base (selected-frame))))
         (standard (face-default-spec base))
         (chosen (or (get base 'customized-face) (get base 'saved-face))))
    (help--join "\n\n"
                (help--heading face
                               (if (eq base face) "a face" (format-message "an alias for the face `%s'" base))
                               'defface)
                (or (help--documentation base 'face) "It is not documented.")
                (help--join "\n"
                            (if attributes
                                (help--value-row "Look" attributes)
                              (help--row "Look" "no attribute is set on this display"))
                            (and chosen (help--value-row "Spec" chosen))
                            (and standard (help--value-row "Standard" standard))
                            (help--state-row base 'custom-face)
                            (help--groups-row base (lambda (kind) (eq kind 'custom-face)))
                            (help--row "Comment" (get base 'face-comment))))))

(defun help--describe-group (group)
  "Return the description of the customization GROUP."
  (help--join "\n\n"
              (format "%S is a customization group." group)
              (help--documentation group 'group)
              (help--join "\n"
                          (help--row "Members" (help--names (mapcar #'car (get group 'custom-group))))
                          (help--groups-row group (lambda (kind) (eq kind 'custom-group))))))

(defun help--describe-type (type)
  "Return the description of the customization TYPE."
  (help--join "\n\n"
              (format "%S is a customization type." type)
              (help--documentation type 'type)))

(provide 'help-settings)
;;; help-settings.el ends here
