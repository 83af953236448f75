;;; survey-traits.el --- tell modes, hooks and constants from other names  -*- lexical-binding: t -*-

;;; Code:

(defun survey-mode (name)
  "Return `minor-mode' or `major-mode' if the function NAME is one."
  (when (commandp name)
    (let ((arity (ignore-errors (func-arity name)))
          (is-named-so (string-suffix-p "-mode" (symbol-name name))))
      (cond ((or (memq name minor-mode-list)
                 (eq (get name 'custom-set) 'custom-set-minor-mode)
                 (and is-named-so (equal arity '(0 . 1)) (boundp (intern (format "%s-hook" name)))
                      (not (plist-member (symbol-plist name) 'derived-mode-parent))))
             'minor-mode)
            ((or (plist-member (symbol-plist name) 'derived-mode-parent)
                 (and is-named-so (equal arity '(0 . 0)) (boundp (intern (format "%s-hook" name)))))
             'major-mode)))))

(defun survey--passes-arguments-p (hook)
  "Return non-nil unless all signs are that HOOK's functions get no arguments."
  (let ((text (ignore-errors (documentation-property hook 'variable-documentation t)))
        (case-fold-search t))
    (and (stringp text)
         (string-match-p
          "abnormal\\|\\<arg\\(?:ument\\)?s?\\>\\|\\<param\\|\\<passed\\>\\|\\<receiv\\|\\(?:called\\|run\\)\\s-+with\\>"
          (replace-regexp-in-string
           "\\(?:\\(?:called\\|run\\)\\s-+\\)?\\(?:with\\s-+no\\|without\\(?:\\s-+any\\)?\\|no\\)\\s-+arg\\w*" ""
           (subst-char-in-string ?\n ?\s text))))))

(defun survey--hook (name kind)
  "Return `normal-hook' or `abnormal-hook' if the variable NAME, with a value of KIND, is one."
  (let ((type (get name 'custom-type)))
    (cond ((not (memq kind '(list symbol function void other))) nil)
          ((eq (or (car-safe type) type) 'boolean) nil)
          ((string-suffix-p "-hook" (symbol-name name))
           (if (survey--passes-arguments-p name) 'abnormal-hook 'normal-hook))
          ((or (string-match-p "-\\(?:hooks\\|functions\\)\\'" (symbol-name name))
               (eq (or (car-safe type) type) 'hook))
           'abnormal-hook))))

(defun survey--constant-p (name)
  (or (booleanp name)
      (condition-case nil
          (ignore (set-default name (default-value name)))
        (setting-constant t)
        (error nil))))

(defun survey--refuses-p (name value)
  "Return non-nil if binding the variable NAME to VALUE is an error for lack of an integer."
  (condition-case failure
      (with-temp-buffer
        (when (local-variable-if-set-p name) (make-local-variable name))
        (eval `(let ((,name ',value))) nil))
    (error (memq (car-safe (cdr failure)) '(integerp fixnump)))))

(defun survey--integer-trait (name)
  (and (plist-get (gethash name survey-variables) :at-start)
       (default-boundp name)
       (or (integerp (default-value name)) (local-variable-if-set-p name))
       (survey--refuses-p name "text")
       (if (survey--refuses-p name nil) 'integer-only 'integer-or-nil)))

(defun survey-variable-traits (name kind)
  (let ((is-local (local-variable-if-set-p name (get-buffer-create " survey"))))
    (list (and (get name 'standard-value) 'option)
          (and (get name 'custom-set) (not (memq (get name 'custom-set) '(set-default set))) 'setter)
          (and (eq (get name 'custom-autoload) t) 'loads-when-set)
          (and is-local 'local)
          (and (get name 'permanent-local) 'permanent)
          (and (get name 'risky-local-variable) 'risky)
          (and (survey--constant-p name) 'constant)
          (survey--integer-trait name)
          (and (default-boundp name)
               (not (special-variable-p name))
               (not (plist-get (gethash name survey-variables) :other-builds))
               'lexical)
          (and (eq (survey-mode name) 'minor-mode)
               (cond ((eq (get name 'custom-set) 'custom-set-minor-mode) 'global-mode)
                     (is-local 'local-mode)
                     ((or (get name 'standard-value) (memq name minor-mode-list)) 'global-mode)))
          (survey--hook name kind))))

;;; survey-traits.el ends here
