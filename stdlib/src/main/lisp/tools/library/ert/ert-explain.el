;;; ert-explain.el --- saying where two values differ  -*- lexical-binding: t -*-

;;; Commentary:

;; When an assertion calls a function that has an `ert-explainer' property, that
;; property is called on the same arguments and its answer joins the report.

;;; Code:

(require 'cl-lib)

(defun ert--describe-atom (atom)
  "Return ATOM, with its other spellings if it is an integer."
  (if (integerp atom)
      `(,atom ,(format "#x%x" atom) ,@(and (characterp atom) (list (format "?%c" atom))))
    atom))

(defun ert--explain-elements (a b length-label element-label)
  "Explain how the sequences A and B differ, using LENGTH-LABEL or ELEMENT-LABEL."
  (let ((index (cl-loop for x being the elements of a using (index position)
                        for y being the elements of b
                        while (equal x y)
                        finally return position)))
    (if (= (length a) (length b))
        (list element-label index (ert--explain-equal (elt a index) (elt b index)))
      (list length-label (length a) (length b) a b 'first-mismatch-at index))))

(defun ert--explain-conses (a b)
  "Explain how the conses A and B differ."
  (cond ((and (proper-list-p a) (proper-list-p b))
         (ert--explain-elements a b 'proper-lists-of-different-length 'list-elt))
        ((or (proper-list-p a) (proper-list-p b)) (list 'one-list-proper-one-improper a b))
        ((equal (car a) (car b)) (list 'cdr (ert--explain-equal (cdr a) (cdr b))))
        (t (list 'car (ert--explain-equal (car a) (car b))))))

(defun ert--explain-records (a b)
  "Explain how the records A and B, which have the same type, differ."
  (let* ((fields (lambda (record)
                   (cl-loop for index below (length record) collect (aref record index))))
         (found (ert--explain-elements (funcall fields a) (funcall fields b)
                                       'arrays-of-different-length 'array-elt)))
    (unless (eq (car found) 'array-elt)
      (cl-replace found (list a b) :start1 3))
    found))

(defun ert--explain-equal (a b)
  "Return a description of why A and B are not `equal', or nil if they are."
  (cond ((equal a b) nil)
        ((not (eq (type-of a) (type-of b))) (list 'different-types a b))
        ((consp a) (ert--explain-conses a b))
        ((recordp a) (ert--explain-records a b))
        ((and (arrayp a) (not (char-table-p a)) (not (equal (append a nil) (append b nil))))
         (ert--explain-elements a b 'arrays-of-different-length 'array-elt))
        ((and (symbolp a) (string= a b)) (list 'different-symbols-with-the-same-name a b))
        (t (list 'different-atoms (ert--describe-atom a) (ert--describe-atom b)))))

(defun ert--explain-properties (a b index)
  "Explain how the properties of the strings A and B differ at INDEX, or return nil."
  (let ((left (text-properties-at index a))
        (right (text-properties-at index b)))
    (cl-loop for key in (append left right) by #'cddr
             for difference = (ert--explain-equal (plist-get left key) (plist-get right key))
             when difference return (list 'different-properties-for-key key difference))))

(defun ert--explain-with-properties (a b)
  "Like `ert--explain-equal' on A and B, but compare the text properties of strings too."
  (or (ert--explain-equal a b)
      (and (stringp a)
           (cl-loop with text = (substring-no-properties a)
                    for index below (length text)
                    for difference = (ert--explain-properties a b index)
                    when difference
                    return (list 'char index (substring text index (1+ index)) difference
                                 'context-before (substring text (max 0 (- index 10)) index)
                                 'context-after (substring text (1+ index)
                                                           (min (length text) (+ index 11))))))))

(defun ert-equal-including-properties (a b)
  "Return t if A and B are `equal' and, if strings, have `equal' text properties."
  (not (ert--explain-with-properties a b)))

(defun ert--explain-string-equal (a b)
  "Like `ert--explain-equal' on A and B, where a symbol stands for its name."
  (ert--explain-equal (if (symbolp a) (symbol-name a) a) (if (symbolp b) (symbol-name b) b)))

(put 'equal 'ert-explainer #'ert--explain-equal)
(put 'string-equal 'ert-explainer #'ert--explain-string-equal)
(put 'ert-equal-including-properties 'ert-explainer #'ert--explain-with-properties)

(provide 'ert-explain)
;;; ert-explain.el ends here
