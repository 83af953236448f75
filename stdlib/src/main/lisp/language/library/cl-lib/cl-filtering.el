;;; cl-filtering.el --- removing and replacing elements of sequences  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-keywords)

(defun cl--selected-indices (matches sequence keys)
  "Return the rising indices of the elements of SEQUENCE that MATCHES accepts.
KEYS limit the range, and the number with :count and :from-end."
  (let* ((count (plist-get keys :count))
         (wanted (and (not (plist-get keys :from-end)) count))
         indices)
    (unless (and count (<= count 0))
      (cl--do-range (element index sequence keys)
        (when (funcall matches element)
          (push index indices)
          (and wanted (<= (setq wanted (1- wanted)) 0)))))
    (setq indices (nreverse indices))
    (if count (last indices count) indices)))

(defun cl--without-indices (indices sequence in-place)
  "Return SEQUENCE without the elements at the rising INDICES.
If IN-PLACE, reuse the conses of a list."
  (if (null indices)
      sequence
    (let* ((head (cons nil (if (and in-place (listp sequence)) sequence (append sequence nil))))
           (before head)
           (position 0))
      (dolist (index indices)
        (setq before (nthcdr (- index position) before)
              position (1+ index))
        (setcdr before (cddr before)))
      (cl--sequence-like sequence (cdr head)))))

(cl--define-matching cl-remove (item sequence) (:start :end :from-end :count)
  "Return SEQUENCE without the elements %s."
  (if (or keys (not (listp sequence)))
      (cl--without-indices (cl--selected-indices matches sequence keys) sequence nil)
    (let (kept changed)
      (dolist (element sequence)
        (if (funcall matches element) (setq changed t) (push element kept)))
      (if changed (nreverse kept) sequence))))

(cl--define-matching cl-delete (item sequence) (:start :end :from-end :count)
  "Return SEQUENCE, changed if a list, without the elements %s."
  (cl--without-indices (cl--selected-indices matches sequence keys) sequence t))

(defun cl--store-at-indices (new indices sequence)
  "Store NEW at the rising INDICES of SEQUENCE, and return SEQUENCE."
  (let ((tail sequence)
        (position 0))
    (dolist (index indices sequence)
      (if (arrayp sequence)
          (aset sequence index new)
        (setq tail (nthcdr (- index position) tail)
              position index)
        (setcar tail new)))))

(cl--define-matching cl-substitute (new item sequence) (:start :end :from-end :count)
  "Return SEQUENCE with NEW in place of the elements %s."
  (let ((indices (cl--selected-indices matches sequence keys)))
    (if indices (cl--store-at-indices new indices (copy-sequence sequence)) sequence)))

(cl--define-matching cl-nsubstitute (new item sequence) (:start :end :from-end :count)
  "Store NEW over the elements of SEQUENCE %s, and return it."
  (cl--store-at-indices new (cl--selected-indices matches sequence keys) sequence))

;;;; Duplicates

(defun cl--repeat-detector (keys)
  "Return a function that tells whether it was called on a matching value before.
KEYS say how values are compared; the test gets them in the sequence's order."
  (let* ((table (and (cl--hash-test keys) (make-hash-table :test (cl--hash-test keys))))
         (test (cl--comparison keys))
         (forward (plist-get keys :from-end))
         seen)
    (lambda (value)
      (if table
          (prog1 (gethash value table) (puthash value t table))
        (let ((others seen))
          (while (and others (not (if forward
                                      (funcall test (car others) value)
                                    (funcall test value (car others)))))
            (pop others))
          (unless (and others forward)
            (push value seen))
          others)))))

(defun cl--duplicate-indices (sequence keys)
  "Return the rising indices of the elements that repeat others in SEQUENCE, by KEYS."
  (cl--check-sequence-keys keys '(:test :test-not :key :start :end :from-end))
  (let ((repeated (cl--element-predicate (cl--repeat-detector keys) keys))
        (forward (plist-get keys :from-end))
        entries indices)
    (cl--do-range (element index sequence keys)
      (push (cons index element) entries)
      nil)
    (dolist (entry (if forward (nreverse entries) entries))
      (when (funcall repeated (cdr entry))
        (push (car entry) indices)))
    (if forward (nreverse indices) indices)))

(defun cl-remove-duplicates (sequence &rest keys)
  "Return SEQUENCE with only the last of each group of matching elements.
KEYS may have :test, :test-not, :key, :start, :end, and :from-end to keep the first."
  (cl--without-indices (cl--duplicate-indices sequence keys) sequence nil))

(defun cl-delete-duplicates (sequence &rest keys)
  "Like `cl-remove-duplicates' on SEQUENCE and KEYS, but a list is changed."
  (cl--without-indices (cl--duplicate-indices sequence keys) sequence t))

(provide 'cl-filtering)
;;; cl-filtering.el ends here
