;;; cl-sets.el --- lists as sets  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-keywords)

(defconst cl--set-hashing-threshold 16
  "The length from which a list is worth indexing in a hash table.")

(defun cl--membership (list keys &optional growing)
  "Return a function that tells whether LIST has an element matching its argument.
KEYS say how to compare.  If GROWING, an argument that is absent joins the set."
  (cl--check-sequence-keys keys '(:test :test-not :key))
  (let* ((key (or (plist-get keys :key) #'identity))
         (members (mapcar key list))
         (test (cl--comparison keys))
         (table (and (cl--hash-test keys) (nthcdr cl--set-hashing-threshold list)
                     (make-hash-table :test test))))
    (when table
      (dolist (member members)
        (puthash member t table)))
    (lambda (element)
      (let* ((value (funcall key element))
             (found (if table
                        (gethash value table)
                      (let ((tail members))
                        (while (and tail (not (funcall test value (car tail))))
                          (pop tail))
                        tail))))
        (when (and growing (not found))
          (if table (puthash value t table) (push value members)))
        found))))

(defun cl--longer-first (first second)
  "Return (LONGER . SHORTER) of the lists FIRST and SECOND; FIRST wins a tie."
  (if (< (length first) (length second)) (cons second first) (cons first second)))

(defun cl-union (first second &rest keys)
  "Return a list of the elements that are in FIRST or in SECOND.
KEYS may have :test, :test-not, :key."
  (if (or (null second) (equal first second))
      first
    (let* ((lists (cl--longer-first first second))
           (union (car lists))
           (present-p (cl--membership union keys t)))
      (dolist (element (cdr lists) union)
        (unless (funcall present-p element)
          (push element union))))))

(defun cl-intersection (first second &rest keys)
  "Return a list of the elements that are both in FIRST and in SECOND.
KEYS may have :test, :test-not, :key."
  (if (equal first second)
      first
    (let* ((lists (cl--longer-first first second))
           (present-p (cl--membership (car lists) keys))
           common)
      (dolist (element (cdr lists) common)
        (when (funcall present-p element)
          (push element common))))))

(defun cl-set-difference (first second &rest keys)
  "Return a list of the elements of FIRST that are not in SECOND.
KEYS may have :test, :test-not, :key."
  (if (and first second)
      (let ((present-p (cl--membership second keys)))
        (mapcan (lambda (element) (and (not (funcall present-p element)) (list element))) first))
    first))

(defun cl-set-exclusive-or (first second &rest keys)
  "Return a list of the elements that are in just one of FIRST and SECOND.
KEYS may have :test, :test-not, :key."
  (and (not (equal first second))
       (append (apply #'cl-set-difference first second keys)
               (apply #'cl-set-difference second first keys))))

(defun cl-subsetp (first second &rest keys)
  "Return t if every element of FIRST is in SECOND.
KEYS may have :test, :test-not, :key."
  (or (equal first second) (cl-every (cl--membership second keys) first)))

(defalias 'cl-nunion #'cl-union "Like `cl-union', but allowed to change the lists.")
(defalias 'cl-nintersection #'cl-intersection
  "Like `cl-intersection', but allowed to change the lists.")
(defalias 'cl-nset-difference #'cl-set-difference
  "Like `cl-set-difference', but allowed to change the lists.")
(defalias 'cl-nset-exclusive-or #'cl-set-exclusive-or
  "Like `cl-set-exclusive-or', but allowed to change the lists.")

(provide 'cl-sets)
;;; cl-sets.el ends here
