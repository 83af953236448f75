;;; cl-mapping.el --- mapping over several sequences at once  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defun cl--as-list (sequence)
  "Return the elements of SEQUENCE as a list, which is SEQUENCE if it is one."
  (if (listp sequence) sequence (append sequence nil)))

(defun cl--walk-tails (function sequences)
  "Call FUNCTION on the list of the successive tails of SEQUENCES.
Stop at the end of the shortest, or at a non-nil result and return it."
  (let ((tails (mapcar #'cl--as-list sequences))
        result)
    (while (not (or (memq nil tails) (setq result (funcall function tails))))
      (setq tails (mapcar #'cdr tails)))
    result))

(defun cl-mapcar (function sequence &rest others)
  "Return the results of FUNCTION on corresponding elements of SEQUENCE and OTHERS.
The shortest sequence decides their number."
  (cond ((null others) (mapcar function sequence))
        ((cdr others)
         (apply #'cl-maplist (lambda (&rest tails) (apply function (mapcar #'car tails)))
                sequence others))
        (t (let ((left (cl--as-list sequence))
                 (right (cl--as-list (car others)))
                 results)
             (while (and left right)
               (push (funcall function (pop left) (pop right)) results))
             (nreverse results)))))

(defun cl-map (type function sequence &rest others)
  "Like `cl-mapcar' on FUNCTION, SEQUENCE and OTHERS, giving a sequence of TYPE.
If TYPE is nil, return nil."
  (let ((results (apply #'cl-mapcar function sequence others)))
    (and type (cl-coerce results type))))

(defun cl-mapc (function sequence &rest others)
  "Call FUNCTION on corresponding elements of SEQUENCE and OTHERS; return SEQUENCE."
  (if others (apply #'cl-mapcar function sequence others) (mapc function sequence))
  sequence)

(defun cl-mapcan (function sequence &rest others)
  "Like `cl-mapcar' on FUNCTION, SEQUENCE and OTHERS, joining the results by `nconc'."
  (apply #'nconc (apply #'cl-mapcar function sequence others)))

(defun cl-maplist (function list &rest others)
  "Return the results of FUNCTION on corresponding tails of LIST and OTHERS."
  (let (results)
    (cl--walk-tails (lambda (tails) (push (apply function tails) results) nil) (cons list others))
    (nreverse results)))

(defun cl-mapl (function list &rest others)
  "Call FUNCTION on corresponding tails of LIST and OTHERS; return LIST."
  (apply #'cl-maplist function list others)
  list)

(defun cl-mapcon (function list &rest others)
  "Like `cl-maplist' on FUNCTION, LIST and OTHERS, joining the results by `nconc'."
  (apply #'nconc (apply #'cl-maplist function list others)))

(defun cl-some (predicate sequence &rest others)
  "Return the first non-nil result of PREDICATE on elements of SEQUENCE and OTHERS."
  (if others
      (cl--walk-tails (lambda (tails) (apply predicate (mapcar #'car tails)))
                      (cons sequence others))
    (let ((tail (cl--as-list sequence))
          result)
      (while (and tail (not (setq result (funcall predicate (car tail)))))
        (setq tail (cdr tail)))
      result)))

(defun cl-every (predicate sequence &rest others)
  "Return t if PREDICATE holds for all corresponding elements of SEQUENCE and OTHERS."
  (if others
      (not (apply #'cl-some (lambda (&rest elements) (not (apply predicate elements)))
                  sequence others))
    (let ((tail (cl--as-list sequence)))
      (while (and tail (funcall predicate (car tail)))
        (setq tail (cdr tail)))
      (null tail))))

(defun cl-notany (predicate sequence &rest others)
  "Return t if PREDICATE holds for no corresponding elements of SEQUENCE and OTHERS."
  (not (apply #'cl-some predicate sequence others)))

(defun cl-notevery (predicate sequence &rest others)
  "Return t if PREDICATE fails for some corresponding elements of SEQUENCE and OTHERS."
  (not (apply #'cl-every predicate sequence others)))

(defun cl-constantly (value)
  "Return a function that returns VALUE, whatever its arguments."
  (lambda (&rest _) value))

(provide 'cl-mapping)
;;; cl-mapping.el ends here
