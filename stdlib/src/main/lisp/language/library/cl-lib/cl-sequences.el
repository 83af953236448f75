;;; cl-sequences.el --- slicing, filling, folding and sorting sequences  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-keywords)

(defun cl-subseq (sequence start &optional end)
  "Return a copy of SEQUENCE from START up to END, or to its end.
A negative index counts from the end.  This is a place."
  (cond ((or (stringp sequence) (vectorp sequence)) (substring sequence start end))
        ((not (listp sequence)) (error "Unsupported sequence: %s" sequence))
        (t (let* ((from (if (< start 0) (+ start (length sequence)) start))
                  (to (cond ((null end) (length sequence))
                            ((< end 0) (+ end (length sequence)))
                            (t end)))
                  (tail (nthcdr from sequence))
                  elements)
             (unless (and (<= 0 from to) (or (= to 0) (nthcdr (1- to) sequence)))
               (error "Bad bounding indices: %s, %s" start end))
             (dotimes (_ (- to from))
               (push (pop tail) elements))
             (nreverse elements)))))

(gv-define-setter cl-subseq (new sequence start &optional end)
  (macroexp-let2 nil new new
    `(progn (cl-replace ,sequence ,new :start1 ,start :end1 ,end) ,new)))

(defun cl-concatenate (type &rest sequences)
  "Return a new sequence of TYPE with the elements of all SEQUENCES.
TYPE is `list', `vector' or `string'."
  (cond ((eq type 'list) (apply #'append (append sequences '(nil))))
        ((eq type 'vector) (apply #'vconcat sequences))
        ((eq type 'string) (apply #'concat sequences))
        (t (error "Not a sequence type name: %S" type))))

(defun cl--overwrite (sequence start end elements)
  "Store the list ELEMENTS in SEQUENCE from START until END or either runs out."
  (let* ((index (or start 0))
         (limit (or end (length sequence)))
         (tail (and (listp sequence) (nthcdr index sequence))))
    (while (and elements (< index limit) (or tail (arrayp sequence)))
      (if (arrayp sequence)
          (aset sequence index (pop elements))
        (setcar tail (pop elements))
        (pop tail))
      (setq index (1+ index)))
    sequence))

(defun cl-fill (sequence item &rest keys)
  "Store ITEM in every element of SEQUENCE, and return SEQUENCE.
KEYS may have :start and :end."
  (cl--check-sequence-keys keys '(:start :end))
  (let ((endless (list item)))
    (cl--overwrite sequence (plist-get keys :start) (plist-get keys :end) (nconc endless endless))))

(defun cl-replace (target source &rest keys)
  "Copy the elements of SOURCE over those of TARGET, and return TARGET.
KEYS may have :start1 and :end1 for TARGET, and :start2 and :end2 for SOURCE."
  (cl--check-sequence-keys keys '(:start1 :end1 :start2 :end2))
  (let ((elements (append source nil))
        (end (plist-get keys :end2)))
    (cl--overwrite target (plist-get keys :start1) (plist-get keys :end1)
                   (nthcdr (or (plist-get keys :start2) 0)
                           (if end (butlast elements (- (length elements) end)) elements)))))

(defun cl-reduce (function sequence &rest keys)
  "Combine the elements of SEQUENCE with the two-argument FUNCTION, from the left.
With nothing to combine, call FUNCTION without arguments.
KEYS may have :initial-value, :from-end, :key, :start, :end."
  (let ((elements (if (listp sequence) sequence (append sequence nil)))
        initial backward)
    (when keys
      (cl--check-sequence-keys keys '(:initial-value :from-end :key :start :end))
      (setq initial (plist-member keys :initial-value)
            backward (plist-get keys :from-end))
      (when (or (plist-get keys :start) (plist-get keys :end))
        (setq elements (cl-subseq elements (or (plist-get keys :start) 0) (plist-get keys :end))))
      (when backward
        (setq elements (reverse elements)))
      (when (plist-get keys :key)
        (setq elements (mapcar (plist-get keys :key) elements))))
    (let ((result (cond (initial (cadr initial)) (elements (pop elements)) (t (funcall function)))))
      (dolist (element elements result)
        (setq result (if backward
                         (funcall function element result)
                       (funcall function result element)))))))

(defun cl--ordering (predicate keys)
  "Return PREDICATE applied through the :key function in KEYS."
  (cl--check-sequence-keys keys '(:key))
  (let ((key (plist-get keys :key)))
    (if key (lambda (a b) (funcall predicate (funcall key a) (funcall key b))) predicate)))

(defun cl-sort (sequence predicate &rest keys)
  "Sort SEQUENCE in place by PREDICATE, and return the result.  KEYS may have :key."
  (let ((before-p (cl--ordering predicate keys)))
    (if (listp sequence)
        (sort sequence before-p)
      (cl--overwrite sequence 0 nil (sort (append sequence nil) before-p)))))

(defun cl-stable-sort (sequence predicate &rest keys)
  "Like `cl-sort' on SEQUENCE, PREDICATE and KEYS; equal elements keep their order."
  (apply #'cl-sort sequence predicate keys))

(defun cl-merge (type first second predicate &rest keys)
  "Merge FIRST and SECOND, both sorted by PREDICATE, into a sequence of TYPE.
Of equal elements, those of FIRST come first.  KEYS may have :key."
  (let ((before-p (cl--ordering predicate keys))
        (left (append first nil))
        (right (append second nil))
        merged)
    (while (and left right)
      (push (if (funcall before-p (car right) (car left)) (pop right) (pop left)) merged))
    (cl-coerce (nconc (nreverse merged) left right) type)))

(provide 'cl-sequences)
;;; cl-sequences.el ends here
