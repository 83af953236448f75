;;; seq-functions.el --- functions for sequences of every kind  -*- lexical-binding: t -*-

(require 'preloaded/seq-core)

;;;; Elements and parts

(defun seq-first (sequence)
  "Return the first element of SEQUENCE."
  (seq-elt sequence 0))

(defun seq-rest (sequence)
  "Return SEQUENCE without its first element."
  (seq-drop sequence 1))

(cl-defgeneric seq-empty-p (sequence)
  "Return non-nil if SEQUENCE has no elements."
  (if (listp sequence) (not sequence) (= (seq-length sequence) 0)))

(cl-defgeneric seq-random-elt (sequence)
  "Return an element of SEQUENCE chosen at random."
  (when (seq-empty-p sequence)
    (error "Sequence cannot be empty"))
  (seq-elt sequence (random (seq-length sequence))))

(defun seq--clamp (n sequence)
  "Return the index in SEQUENCE, or just after it, that is nearest to N."
  (max 0 (min n (seq-length sequence))))

(cl-defgeneric seq-take (sequence n)
  "Return a sequence like SEQUENCE with at most its first N elements."
  (if (listp sequence)
      (take n sequence)
    (seq-subseq sequence 0 (seq--clamp n sequence))))

(cl-defgeneric seq-drop (sequence n)
  "Return SEQUENCE without its first N elements.  A list shares its tail."
  (cond ((listp sequence) (nthcdr n sequence))
        ((> n 0) (seq-subseq sequence (seq--clamp n sequence)))
        (t sequence)))

(defun seq--leading-count (predicate sequence)
  "Return how many elements at the start of SEQUENCE satisfy PREDICATE."
  (let ((count 0))
    (seq--scan (element sequence)
      (not (and (funcall predicate element) (setq count (1+ count)))))
    count))

(cl-defgeneric seq-take-while (predicate sequence)
  "Return the longest start of SEQUENCE whose elements satisfy PREDICATE."
  (seq-take sequence (seq--leading-count predicate sequence)))

(cl-defgeneric seq-drop-while (predicate sequence)
  "Return SEQUENCE from its first element that does not satisfy PREDICATE."
  (seq-drop sequence (seq--leading-count predicate sequence)))

(cl-defgeneric seq-remove-at-position (sequence n)
  "Return a copy of SEQUENCE without the element at index N."
  (seq--like sequence (append (seq--list (seq-subseq sequence 0 n))
                              (seq--list (seq-subseq sequence (1+ n))))))

(cl-defgeneric seq-partition (sequence n)
  "Return SEQUENCE cut into a list of pieces of N elements; the last may be short.
Return nil if N is less than 1."
  (let (pieces)
    (cond ((< n 1))
          ((listp sequence)
           (while sequence
             (push (take n sequence) pieces)
             (setq sequence (nthcdr n sequence))))
          (t (let ((size (seq-length sequence)))
               (dolist (start (number-sequence 0 (1- size) n))
                 (push (seq-subseq sequence start (min size (+ start n))) pieces)))))
    (nreverse pieces)))

(defun seq-split (sequence length)
  "Like `seq-partition' of SEQUENCE, but LENGTH must be positive."
  (when (< length 1)
    (error "Sub-sequence length must be larger than zero"))
  (seq-partition sequence length))

;;;; Mapping and folding

(defalias 'seq-each #'seq-do)

(defun seq-do-indexed (function sequence)
  "Call FUNCTION with each element of SEQUENCE and its index.  Return nil."
  (let ((index -1))
    (seq--each (element sequence)
      (funcall function element (setq index (1+ index)))))
  nil)

(cl-defgeneric seq-map (function sequence)
  "Return the list of FUNCTION's results for the elements of SEQUENCE."
  (if (sequencep sequence)
      (mapcar function sequence)
    (seq--collect (element sequence) t (funcall function element))))

(defun seq-map-indexed (function sequence)
  "Return the list of FUNCTION's results for each element of SEQUENCE and its index."
  (let ((index -1))
    (seq-map (lambda (element) (funcall function element (setq index (1+ index)))) sequence)))

(cl-defgeneric seq-mapn (function sequence &rest sequences)
  "Return FUNCTION's results for the elements of SEQUENCE and SEQUENCES in step.
The shortest sequence ends the list."
  (let ((tails (mapcar #'seq--list (cons sequence sequences)))
        results)
    (while (not (memq nil tails))
      (push (apply function (mapcar #'car tails)) results)
      (setq tails (mapcar #'cdr tails)))
    (nreverse results)))

(cl-defgeneric seq-concatenate (type &rest sequences)
  "Return a new TYPE, `list', `vector' or `string', with the elements of SEQUENCES."
  (let ((parts (mapcar (lambda (part) (if (seqp part) (seq-into-sequence part) part)) sequences)))
    (pcase type
      ('list (apply #'append (nconc parts (list nil))))
      ('vector (apply #'vconcat parts))
      ('string (apply #'concat parts))
      (_ (seq--bad-type type)))))

(cl-defgeneric seq-mapcat (function sequence &optional type)
  "Join FUNCTION's results for the elements of SEQUENCE into a TYPE, or a list."
  (apply #'seq-concatenate (or type 'list) (seq-map function sequence)))

(cl-defgeneric seq-filter (predicate sequence)
  "Return the list of the elements of SEQUENCE that satisfy PREDICATE."
  (seq--collect (element sequence) (funcall predicate element) element))

(cl-defgeneric seq-remove (predicate sequence)
  "Return the list of the elements of SEQUENCE that do not satisfy PREDICATE."
  (seq-filter (lambda (element) (not (funcall predicate element))) sequence))

(defun seq-keep (function sequence)
  "Return the list of FUNCTION's non-nil results for the elements of SEQUENCE."
  (delq nil (seq-map function sequence)))

(cl-defgeneric seq-reduce (function sequence initial-value)
  "Fold SEQUENCE from the left: FUNCTION gets the result so far and an element.
The result starts as INITIAL-VALUE."
  (let ((total initial-value))
    (seq--each (element sequence)
      (setq total (funcall function total element)))
    total))

(cl-defgeneric seq-min (sequence)
  "Return the least of the numbers in SEQUENCE."
  (apply #'min (seq--list sequence)))

(cl-defgeneric seq-max (sequence)
  "Return the greatest of the numbers in SEQUENCE."
  (apply #'max (seq--list sequence)))

(cl-defgeneric seq-group-by (function sequence)
  "Return an alist from each result of FUNCTION to the elements of SEQUENCE with it.
Results are compared with `equal'.  Groups are in the order of their last elements."
  (let ((members (make-hash-table :test 'equal))
        keys)
    (dolist (element (reverse (seq--list sequence)))
      (let* ((key (funcall function element))
             (later (gethash key members)))
        (unless later (push key keys))
        (puthash key (cons element later) members)))
    (mapcar (lambda (key) (cons key (gethash key members))) keys)))

;;;; Order

(cl-defgeneric seq-reverse (sequence)
  "Return a sequence like SEQUENCE with its elements in the opposite order."
  (if (sequencep sequence)
      (reverse sequence)
    (seq--like sequence (reverse (seq--list sequence)))))

(cl-defgeneric seq-sort (predicate sequence)
  "Return a copy of SEQUENCE sorted by PREDICATE; equal elements keep their order."
  (seq--like sequence (sort (copy-sequence (seq--list sequence)) predicate)))

(defun seq-sort-by (function predicate sequence)
  "Return a copy of SEQUENCE sorted by PREDICATE on FUNCTION's result for each element."
  (seq-sort (lambda (a b) (funcall predicate (funcall function a) (funcall function b)))
            sequence))

;;;; Searching

(cl-defgeneric seq-some (predicate sequence)
  "Return the first non-nil result of PREDICATE for an element of SEQUENCE."
  (seq--scan (element sequence) (funcall predicate element)))

(cl-defgeneric seq-every-p (predicate sequence)
  "Return t if all elements of SEQUENCE satisfy PREDICATE."
  (not (seq--scan (element sequence) (not (funcall predicate element)))))

(cl-defgeneric seq-find (predicate sequence &optional default)
  "Return the first element of SEQUENCE that satisfies PREDICATE, or else DEFAULT."
  (let ((hit (seq--scan (element sequence) (and (funcall predicate element) (list element)))))
    (if hit (car hit) default)))

(cl-defgeneric seq-count (predicate sequence)
  "Return how many elements of SEQUENCE satisfy PREDICATE."
  (let ((total 0))
    (seq--each (element sequence)
      (when (funcall predicate element) (setq total (1+ total))))
    total))

(cl-defgeneric seq-contains-p (sequence item &optional testfn)
  "Return t if an element of SEQUENCE is `equal' to ITEM, or the same by TESTFN."
  (and (if (and (listp sequence) (not testfn))
           (member item sequence)
         (seq-position sequence item testfn))
       t))

(cl-defgeneric seq-contains (sequence item &optional testfn)
  "Return the first element of SEQUENCE that is `equal' to ITEM, or the same by TESTFN."
  (seq-find (lambda (element) (funcall (or testfn #'equal) item element)) sequence))

(make-obsolete 'seq-contains 'seq-contains-p "27.1")

(cl-defgeneric seq-position (sequence item &optional testfn)
  "Return the first index where SEQUENCE has ITEM, by TESTFN or `equal', or nil."
  (let ((index -1)
        (same-p (or testfn #'equal)))
    (seq--scan (element sequence)
      (setq index (1+ index))
      (and (funcall same-p element item) index))))

(cl-defgeneric seq-positions (sequence item &optional testfn)
  "Return the list of indices where SEQUENCE has ITEM, by TESTFN or `equal'."
  (let ((index -1)
        (same-p (or testfn #'equal)))
    (seq--collect (element sequence)
      (progn (setq index (1+ index)) (funcall same-p element item))
      index)))

;;;; Sequences as sets

(defconst seq--linear-search-limit 32
  "The size of a set beyond which a hash table beats a search.")

(defun seq--membership (sequence testfn)
  "Return a predicate for being in SEQUENCE, by TESTFN or `equal'."
  (if (or testfn (not (sequencep sequence)) (length< sequence seq--linear-search-limit))
      (lambda (item) (seq-contains-p sequence item testfn))
    (let ((members (make-hash-table :test 'equal)))
      (mapc (lambda (element) (puthash element t members)) sequence)
      (lambda (item) (gethash item members)))))

(cl-defgeneric seq-uniq (sequence &optional testfn)
  "Return the list of the elements of SEQUENCE without repeats, by TESTFN or `equal'."
  (if (not testfn)
      (delete-dups (copy-sequence (seq--list sequence)))
    (let (distinct)
      (seq--each (element sequence)
        (unless (seq-contains-p distinct element testfn)
          (push element distinct)))
      (nreverse distinct))))

(cl-defgeneric seq-union (sequence1 sequence2 &optional testfn)
  "Return the distinct elements of SEQUENCE1 and SEQUENCE2, by TESTFN or `equal'."
  (seq-uniq (append (seq--list sequence1) (seq--list sequence2)) testfn))

(cl-defgeneric seq-intersection (sequence1 sequence2 &optional testfn)
  "Return the elements of SEQUENCE1 that are in SEQUENCE2, by TESTFN or `equal'."
  (seq-filter (seq--membership sequence2 testfn) (seq--list sequence1)))

(cl-defgeneric seq-difference (sequence1 sequence2 &optional testfn)
  "Return the elements of SEQUENCE1 that are not in SEQUENCE2, by TESTFN or `equal'."
  (seq-remove (seq--membership sequence2 testfn) (seq--list sequence1)))

(cl-defgeneric seq-set-equal-p (sequence1 sequence2 &optional testfn)
  "Return t if SEQUENCE1 and SEQUENCE2 have the same elements, by TESTFN or `equal'."
  (and (seq-every-p (seq--membership sequence2 testfn) sequence1)
       (seq-every-p (seq--membership sequence1 testfn) sequence2)))

;;;; Destructuring

(defun seq--elt-safe (sequence n)
  "Return the element of SEQUENCE at index N, or nil if it has none."
  (ignore-errors (seq-elt sequence n)))

(pcase-defmacro seq (&rest patterns)
  "Match a sequence whose elements match PATTERNS; missing ones count as nil.
A pattern after `&rest' is matched against all remaining elements."
  (let ((remainder (memq '&rest patterns))
        (index -1))
    `(and (pred seqp)
          ,@(mapcar (lambda (pattern)
                      `(app (seq--elt-safe _ ,(setq index (1+ index))) ,pattern))
                    (butlast patterns (length remainder)))
          ,@(and remainder `((app (seq-drop _ ,(1+ index)) ,(nth 1 remainder)))))))

(defun seq--pattern (variables)
  "Return the `seq' pattern for VARIABLES, a sequence that may nest."
  (cons 'seq (seq-map (lambda (item) (if (seqp item) (seq--pattern item) item)) variables)))

(defmacro seq-let (variables sequence &rest body)
  "Run BODY with VARIABLES bound to the elements of SEQUENCE.
VARIABLES is a list or vector that may nest, and may end with `&rest' NAME."
  (declare (indent 2))
  `(pcase-let ((,(seq--pattern variables) ,sequence)) ,@body))

(defmacro seq-setq (variables sequence)
  "Assign the elements of SEQUENCE to VARIABLES, given as for `seq-let'."
  `(pcase-setq ,(seq--pattern variables) ,sequence))

(provide 'preloaded/seq-functions)
;;; seq-functions.el ends here
