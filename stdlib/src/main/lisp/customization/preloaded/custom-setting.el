;;; custom-setting.el --- setting and saving options  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/custom)

(defcustom custom-file nil
  "File that holds saved settings, or nil to keep them in `user-init-file'.
Setting this does not load the file."
  :type '(choice (const :tag "The init file" nil) file)
  :group 'customize)

(defun custom-file (&optional no-error)
  "Return the name of the file in which settings are saved.
When `user-init-file' is nil there is none: signal an error, or return nil
if NO-ERROR is non-nil."
  (cond (user-init-file (file-chase-links (or custom-file user-init-file)))
        ((not no-error)
         (user-error "Saving settings from \"emacs -q\" would overwrite existing customizations"))))

(defun custom-set-variables (&rest entries)
  "Install ENTRIES as the user's saved option values.
Each is (OPTION FORM [NOW [FEATURES [COMMENT]]]).  FORM is evaluated once
OPTION is declared, or at once if NOW is non-nil.  FEATURES are loaded first."
  (apply #'custom-theme-set-variables 'user entries))

(defun custom-set-faces (&rest entries)
  "Install ENTRIES as the user's saved faces.
Each is (FACE SPEC [NOW [COMMENT]]).  NOW non-nil creates FACE if need be."
  (apply #'custom-theme-set-faces 'user entries))

(defun custom--mismatch (option value)
  "Return why VALUE does not fit the type of OPTION, or nil.
A type that is itself faulty says nothing against the value."
  (and (get option 'custom-type)
       (condition-case nil
           (custom-type-explain (custom-variable-type option) value)
         (error nil))))

(defmacro setopt (&rest pairs)
  "Set each OPTION to VALUE through its :set function, like `setq' for options.
Warn about a value that does not fit the option's type.

\(fn [OPTION VALUE]...)"
  (let (calls)
    (while pairs
      (cond ((null (cdr pairs))
             (error "PAIRS must have an even number of variable/value members"))
            ((not (symbolp (car pairs)))
             (error "Attempting to set a non-symbol: %s" (car pairs))))
      (push `(setopt--set ',(car pairs) ,(car (cdr pairs))) calls)
      (setq pairs (cdr (cdr pairs))))
    `(progn ,@(nreverse calls))))

(defun setopt--set (option value)
  "Set OPTION to VALUE for `setopt', and return VALUE."
  (custom-load-symbol option)
  (let* ((target (indirect-variable option))
         (mismatch (custom--mismatch target value)))
    (when mismatch
      (message "Warning (setopt): value for `%s' does not fit its type: %s" option mismatch))
    (put target 'custom-check-value (list value))
    (funcall (or (get target 'custom-set) #'set-default) target value)
    value))

(defun custom--read-setting (prompt)
  "Ask with PROMPT for an option, then for its value; return both in a list."
  (let ((option (intern (read-string prompt))))
    (list option (read (read-string (format "Value for %s: " option))))))

(defun set-variable (option value &optional make-local)
  "Set OPTION to VALUE, which must fit its type; its :set function is not used.
With MAKE-LOCAL non-nil, give it a value of its own in this buffer."
  (interactive (custom--read-setting "Set variable: "))
  (unless (get option 'custom-type)
    (custom-load-symbol option))
  (when (custom--mismatch option value)
    (let ((type (get option 'custom-type)))
      (user-error "Value `%S' does not match type %S of %S"
                  value (if (consp type) (car type) type) option)))
  (set (if make-local (make-local-variable option) option) value)
  nil)

(defun customize-set-value (option value &optional comment)
  "Set OPTION to VALUE as `set' does, and return VALUE.
A string COMMENT becomes its comment; an empty one removes it."
  (interactive (custom--read-setting "Set variable: "))
  (when comment
    (put option 'variable-comment (and (not (equal comment "")) comment)))
  (set option value))

(defun customize-set-variable (option value &optional comment)
  "Set OPTION to VALUE through its :set function, without saving it.
A string COMMENT becomes its comment; an empty one removes it.  Return VALUE."
  (interactive (custom--read-setting "Set variable: "))
  (custom-load-symbol option)
  (custom--set-option option value comment)
  value)

(defun customize-save-variable (option value &optional comment)
  "Set OPTION to VALUE through its :set function, and save it in the custom file.
A string COMMENT becomes its comment; an empty one removes it.  Return VALUE."
  (interactive (custom--read-setting "Set and save variable: "))
  (let ((file (custom-file t)))
    (custom--save-option option value comment file)
    (unless file
      (message "Setting `%s' temporarily since \"emacs -q\" would overwrite customizations"
               option)))
  value)

(defun customize-push-and-save (option elements)
  "Add each of ELEMENTS to the front of the list in OPTION, and save the result."
  (let ((value (symbol-value option)))
    (dolist (element elements)
      (unless (member element value)
        (push element value)))
    (customize-save-variable option value)))

(defun custom-save-all ()
  "Write the saved values of options and faces to the custom file.
Other text in the file stays, and so do settings that were never loaded here."
  (custom--write-settings (custom-file))
  t)

(defun custom--save-in-buffer (faces)
  "Bring this buffer's form of saved options up to date, or that of FACES."
  (files--replace-text
   (custom--text-with-settings (buffer-substring-no-properties (point-min) (point-max))
                               (or buffer-file-name (buffer-name)) faces))
  nil)

(defun custom-save-variables ()
  "Write the saved options into this buffer's `custom-set-variables' form."
  (custom--save-in-buffer nil))

(defun custom-save-faces ()
  "Write the saved faces into this buffer's `custom-set-faces' form."
  (custom--save-in-buffer t))

(defun customize-save-customized ()
  "Save every option and face that has been set but not saved."
  (interactive)
  (custom--save-unsaved (custom-file))
  t)

(defun custom-note-var-changed (option)
  "Record the present value of OPTION as set by the user."
  (put option 'customized-value (list (custom-quote (symbol-value option)))))

(provide 'preloaded/custom-setting)
;;; custom-setting.el ends here
