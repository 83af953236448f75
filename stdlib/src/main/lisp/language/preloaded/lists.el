;;; lists.el --- list functions that build on the primitives  -*- lexical-binding: t -*-

(defun assoc-default (key alist &optional test default)
  "Return the cdr of the first entry of ALIST whose car matches KEY, or nil.
TEST, by default `equal', is called with the car and KEY.  An entry that
is no cons is tested itself, and gives DEFAULT."
  (while (and alist
              (not (funcall (or test #'equal)
                            (if (consp (car alist)) (caar alist) (car alist))
                            key)))
    (setq alist (cdr alist)))
  (cond ((consp (car alist)) (cdar alist))
        (alist default)))

(defun alist--delete-entries (doomed-p alist)
  "Unlink from ALIST the conses that satisfy DOOMED-P, and return what is left."
  (let* ((anchor (cons nil alist))
         (before anchor))
    (while (cdr before)
      (if (and (consp (cadr before)) (funcall doomed-p (cadr before)))
          (setcdr before (cddr before))
        (setq before (cdr before))))
    (cdr anchor)))

(defun assoc-delete-all (key alist &optional test)
  "Unlink the entries for KEY, by TEST or `equal', from ALIST; return what is left."
  (alist--delete-entries (lambda (entry) (funcall (or test #'equal) (car entry) key)) alist))

(defun assq-delete-all (key alist)
  "Unlink the entries whose car is `eq' to KEY from ALIST; return what is left."
  (alist--delete-entries (lambda (entry) (eq (car entry) key)) alist))

(defun rassq-delete-all (value alist)
  "Unlink the entries whose cdr is `eq' to VALUE from ALIST; return what is left."
  (alist--delete-entries (lambda (entry) (eq (cdr entry) value)) alist))

(defun member-ignore-case (string list)
  "Return the tail of LIST from the first string that is STRING but for case."
  (while (and list (not (and (stringp (car list)) (assoc-string string (take 1 list) t))))
    (setq list (cdr list)))
  list)

(defun list-of-strings-p (object)
  "Return t if OBJECT is a list whose elements are all strings."
  (and (proper-list-p object) (not (memq nil (mapcar #'stringp object)))))

(defalias 'flatten-list #'flatten-tree)
(defalias 'rplaca #'setcar)
(defalias 'rplacd #'setcdr)
(defalias 'sxhash #'sxhash-equal)

(define-error 'type-mismatch "Types do not match")

(defalias 'drop #'nthcdr)

(defun merge-ordered-lists (lists &optional error-function)
  "Return the elements of LISTS, each once, in an order that agrees with them all.
Where they contradict each other, ERROR-FUNCTION gets what is left of them
and picks the next element; by default that is the first."
  (let (merged)
    (while (setq lists (remq nil lists))
      (let* ((free (seq-find (lambda (candidate)
                               (not (seq-some (lambda (other) (memql (car candidate) (cdr other)))
                                              lists)))
                             lists))
             (next (cond (free (car free))
                         (error-function (funcall error-function lists))
                         (t (caar lists)))))
        (push next merged)
        (setq lists (mapcar (lambda (list) (seq-remove (apply-partially #'eql next) list)) lists))))
    (nreverse merged)))

(provide 'preloaded/lists)
;;; lists.el ends here
