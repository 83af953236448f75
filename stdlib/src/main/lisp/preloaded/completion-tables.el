;;; completion-tables.el --- collections of completions that are functions  -*- lexical-binding: t -*-

(defun complete-with-action (action collection string predicate)
  "Answer for COLLECTION the request ACTION that a completion function got.
STRING and PREDICATE are that function's other arguments."
  (cond ((functionp collection) (funcall collection string predicate action))
        ((or (consp action) (eq action 'metadata)) nil)
        ((not action) (try-completion string collection predicate))
        ((eq action t) (all-completions string collection predicate))
        (t (test-completion string collection predicate))))

(defun completion-table-dynamic (function &optional _switch-buffer)
  "Return a collection whose names FUNCTION computes from the string to complete."
  (lambda (string predicate action)
    (unless (or (consp action) (eq action 'metadata))
      (complete-with-action action (funcall function string) string predicate))))

(provide 'preloaded/completion-tables)
;;; completion-tables.el ends here
