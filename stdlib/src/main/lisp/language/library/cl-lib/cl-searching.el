;;; cl-searching.el --- finding elements and subsequences  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-keywords)

(cl--define-matching cl-position (item sequence) (:start :end :from-end)
  "Return the index of the first element of SEQUENCE %s, or nil."
  (let ((first (not (plist-get keys :from-end)))
        found)
    (cl--do-range (element index sequence keys)
      (and (funcall matches element) (setq found index) first))
    found))

(cl--define-matching cl-find (item sequence) (:start :end :from-end)
  "Return the first element of SEQUENCE %s, or nil."
  :quick (car (memql item sequence))
  (let ((index (cl--position-matching matches sequence keys)))
    (and index (elt sequence index))))

(cl--define-matching cl-count (item sequence) (:start :end :from-end)
  "Return the number of elements of SEQUENCE %s."
  (let ((count 0))
    (cl--do-range (element index sequence keys)
      (when (funcall matches element)
        (setq count (1+ count)))
      nil)
    count))

(cl--define-matching cl-member (item list) ()
  "Return the tail of LIST that starts with an element %s."
  :quick (memql item list)
  (while (and list (not (funcall matches (car list))))
    (setq list (cdr list)))
  list)

(cl--define-matching cl-assoc (item alist) ()
  "Return the first entry of ALIST with a car %s."
  :quick (if (numberp item) (assoc item alist) (assq item alist))
  (while (and alist (not (and (consp (car alist)) (funcall matches (caar alist)))))
    (setq alist (cdr alist)))
  (car alist))

(cl--define-matching cl-rassoc (item alist) ()
  "Return the first entry of ALIST with a cdr %s."
  :quick (if (numberp item) (rassoc item alist) (rassq item alist))
  (while (and alist (not (and (consp (car alist)) (funcall matches (cdar alist)))))
    (setq alist (cdr alist)))
  (car alist))

;;;; Comparing two sequences

(defun cl--compared-range (sequence start end key)
  "Return a vector of the elements of SEQUENCE from START to END, seen through KEY."
  (let ((range (substring (vconcat sequence) start end)))
    (if key (vconcat (mapcar key range)) range)))

(defun cl--compare-ranges (first second keys function)
  "Call FUNCTION on the ranges of FIRST and SECOND that KEYS select, and the test."
  (cl--check-sequence-keys keys '(:test :test-not :key :from-end :start1 :end1 :start2 :end2))
  (let ((key (plist-get keys :key)))
    (funcall function
             (cl--compared-range first (plist-get keys :start1) (plist-get keys :end1) key)
             (cl--compared-range second (plist-get keys :start2) (plist-get keys :end2) key)
             (cl--comparison keys))))

(defun cl--common-run (a b offset test)
  "Return how many leading elements of the vector A pass TEST with those of B from OFFSET."
  (let ((limit (min (length a) (- (length b) offset)))
        (count 0))
    (while (and (< count limit) (funcall test (aref a count) (aref b (+ offset count))))
      (setq count (1+ count)))
    count))

(defun cl-mismatch (first second &rest keys)
  "Return the index in FIRST where it starts to differ from SECOND, or nil.
KEYS may have :test, :test-not, :key, :from-end, :start1, :end1, :start2, :end2."
  (cl--compare-ranges
   first second keys
   (lambda (a b test)
     (let* ((backward (plist-get keys :from-end))
            (run (if backward
                     (cl--common-run (reverse a) (reverse b) 0 test)
                   (cl--common-run a b 0 test))))
       (unless (= run (length a) (length b))
         (+ (or (plist-get keys :start1) 0) (if backward (- (length a) run 1) run)))))))

(defun cl-search (pattern sequence &rest keys)
  "Return the index in SEQUENCE of the first occurrence of PATTERN, or nil.
KEYS may have :test, :test-not, :key, :from-end, :start1, :end1, :start2, :end2."
  (cl--compare-ranges
   pattern sequence keys
   (lambda (wanted text test)
     (let* ((last (- (length text) (length wanted)))
            (step (if (plist-get keys :from-end) -1 1))
            (offset (if (< step 0) last 0)))
       (while (and (<= 0 offset last) (< (cl--common-run wanted text offset test) (length wanted)))
         (setq offset (+ offset step)))
       (and (<= 0 offset last) (+ offset (or (plist-get keys :start2) 0)))))))

(provide 'cl-searching)
;;; cl-searching.el ends here
