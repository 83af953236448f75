;;; newer-basics.el --- small additions of Emacs 29 and later  -*- lexical-binding: t -*-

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

(defun closurep (object)
  "Return t if OBJECT is a function made from a `lambda' form."
  (and (consp object) (functionp object)))

(defalias 'interpreted-function-p #'closurep)

(defun primitive-function-p (object)
  "Return t if OBJECT is a built-in function, and not a special form."
  (and (subrp object) (not (special-form-p object))))

(defun cl-type-of (object)
  "Return the type of OBJECT, more exactly than `type-of' does."
  (cond ((null object) 'null)
        ((eq object t) 'boolean)
        ((integerp object) (if (fixnump object) 'fixnum 'bignum))
        ((subrp object) (if (special-form-p object) 'special-form 'primitive-function))
        (t (type-of object))))

(defun function-alias-p (function &optional _noerror)
  "Return the chain of names that the symbol FUNCTION is an alias for."
  (when (symbolp function)
    (indirect-function function)
    (let ((target (symbol-function function)))
      (and target (symbolp target) (cons target (function-alias-p target))))))

(defun obarray-clear (table)
  "Remove every symbol from the obarray TABLE."
  (let (symbols)
    (mapatoms (lambda (symbol) (push symbol symbols)) table)
    (dolist (symbol symbols)
      (unintern symbol table))))

(defun char-to-name (char)
  "Return the Unicode name of CHAR, or nil if it has none."
  (get-char-code-property char 'name))

(defmacro with-delayed-message (arguments &rest body)
  "Run BODY.  ARGUMENTS is (SECONDS MESSAGE), for `funcall-with-delayed-message'."
  (declare (indent 1))
  `(funcall-with-delayed-message ,@arguments (lambda () ,@body)))

(defun funcall-with-delayed-message (timeout message function)
  "Call FUNCTION, and show MESSAGE if it is waiting after TIMEOUT seconds."
  (let ((timer (run-at-time timeout nil #'message "%s" message)))
    (unwind-protect (funcall function)
      (cancel-timer timer))))

(provide 'preloaded/newer-basics)
;;; newer-basics.el ends here
