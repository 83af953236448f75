;;; crm.el --- several answers to one prompt  -*- lexical-binding: t -*-

;;; Code:

(catalog--declare-library "crm")

;;;###autoload
(defun completing-read-multiple (prompt _table &optional _predicate _require-match initial-input
                                        history default inherit-input-method)
  "Ask with PROMPT, and return the parts of the answer between `crm-separator's.
An empty answer stands for DEFAULT.  INITIAL-INPUT, HISTORY and
INHERIT-INPUT-METHOD go to `read-from-minibuffer'."
  (split-string (prompts--or-default
                 (read-from-minibuffer prompt initial-input nil nil history default inherit-input-method)
                 default)
                crm-separator t))

(provide 'crm)
;;; crm.el ends here
