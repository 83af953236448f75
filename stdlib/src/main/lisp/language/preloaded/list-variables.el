;;; list-variables.el --- adding to lists that variables hold  -*- lexical-binding: t -*-

(defun add-to-list--member-p (element list same-p)
  "Return non-nil if SAME-P holds for ELEMENT and a member of LIST."
  (while (and list (not (funcall same-p element (car list))))
    (setq list (cdr list)))
  list)

(defun add-to-list (variable element &optional append compare-fn)
  "Add ELEMENT to the list in VARIABLE unless it is there, and return the list.
It goes in front, or at the end if APPEND is non-nil.  COMPARE-FN, by
default `equal', is called with ELEMENT and a member."
  (let ((members (symbol-value variable)))
    (cond ((if compare-fn
               (add-to-list--member-p element members compare-fn)
             (member element members))
           members)
          (append (set variable (append members (list element))))
          (t (set variable (cons element members))))))

(defun add-to-ordered-list (variable element &optional order)
  "Add ELEMENT to the list in VARIABLE unless it is there by `eq', and sort the list.
A number as ORDER becomes the rank of ELEMENT, another non-nil value
takes its rank away.  Elements without a rank come last.  Return the list."
  (let ((ranks (or (get variable 'list-order)
                   (put variable 'list-order (make-hash-table :test 'eq :weakness 'key)))))
    (when order
      (puthash element (and (numberp order) order) ranks))
    (set variable
         (sort (add-to-list variable element nil #'eq)
               (lambda (a b)
                 (< (or (gethash a ranks) 1.0e+INF) (or (gethash b ranks) 1.0e+INF)))))))

(defvar history-length 100
  "How many elements a history list keeps, or t for all.
The `history-length' property of a history variable overrides this.")

(defvar history-delete-duplicates nil
  "Non-nil means that a new element of a history list replaces those equal to it.")

(defun add-to-history (variable element &optional limit keep-all)
  "Put ELEMENT in front of the history list in VARIABLE, and return the list.
At most LIMIT elements stay, by default `history-length'.  Unless KEEP-ALL,
ignore an empty string or a repeat of the first element, and return nil."
  (let ((history (symbol-value variable))
        (room (or limit (get variable 'history-length) history-length)))
    (when (and (listp history)
               (or keep-all (not (member element (list "" (car history))))))
      (push element history)
      (when history-delete-duplicates
        (setcdr history (delete element (cdr history))))
      (set variable (if (integerp room) (ntake room history) history)))))

(provide 'preloaded/list-variables)
;;; list-variables.el ends here
