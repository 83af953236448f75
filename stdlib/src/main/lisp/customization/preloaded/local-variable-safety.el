;;; local-variable-safety.el --- what :safe and :risky mean  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/custom)

(defcustom safe-local-variable-values nil
  "Pairs (VARIABLE . VALUE) that are safe as file-local settings."
  :type 'alist
  :risky t
  :group 'find-file)

(defconst local-variable--risky-name
  (concat "-\\(?:\\(?:command\\|form\\|function\\|hook\\|predicate\\)s?"
          "\\|\\(?:frame\\|map\\|mode\\)-alist\\|bindat-spec\\|map\\|program\\)\\'"
          "\\|font-lock-\\(?:keywords\\(?:-[0-9]+\\)?\\|syntactic-keywords\\)\\'")
  "Regexp for the names of variables whose values are likely to be run.")

(defun safe-local-variable-p (variable value)
  "Return non-nil if VALUE is known to be harmless as a file-local value of VARIABLE."
  (let ((test (get variable 'safe-local-variable)))
    (cond ((member (cons variable value) safe-local-variable-values))
          ((functionp test)
           (condition-case nil (funcall test value) (error nil))))))

(defun risky-local-variable-p (variable &optional _ignored)
  "Return non-nil if VARIABLE is marked as risky, or its name suggests that it holds code."
  (let ((target (indirect-variable variable)))
    (or (get target 'risky-local-variable)
        (string-match-p local-variable--risky-name (symbol-name target)))))

(provide 'preloaded/local-variable-safety)
;;; local-variable-safety.el ends here
