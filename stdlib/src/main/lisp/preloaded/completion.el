;;; completion.el --- finding the strings of a collection that have a prefix  -*- lexical-binding: t -*-

(defvar completion-ignore-case nil
  "Non-nil means that completion disregards the case of letters.")

(defvar completion-regexp-list nil
  "Regexps that a completion must all match.")

(defun completion--eligible-p (name prefix)
  "Return non-nil if NAME starts with PREFIX and matches `completion-regexp-list'."
  (and (string-prefix-p prefix name completion-ignore-case)
       (let ((case-fold-search completion-ignore-case)
             (regexps completion-regexp-list))
         (while (and regexps (string-match-p (car regexps) name))
           (setq regexps (cdr regexps)))
         (not regexps))))

(defun completion--matches (prefix collection predicate eligible-p)
  "Return (NAME . VERDICT) for each name in COLLECTION that completes PREFIX.
A name must satisfy ELIGIBLE-P, and its entry PREDICATE, which gives VERDICT."
  (unless (stringp prefix)
    (signal 'wrong-type-argument (list 'stringp prefix)))
  (let* ((matches nil)
         (consider (lambda (key &rest entry)
                     (let* ((name (if (symbolp key) (symbol-name key) key))
                            (verdict (and (stringp name)
                                          (completion--eligible-p name prefix)
                                          (funcall eligible-p name)
                                          (or (not predicate) (apply predicate entry)))))
                       (when verdict
                         (push (cons name verdict) matches))))))
    (cond ((hash-table-p collection)
           (maphash (lambda (key value) (funcall consider key key value)) collection))
          ((listp collection)
           (dolist (entry collection)
             (funcall consider (if (consp entry) (car entry) entry) entry)))
          (t (mapatoms (lambda (symbol) (funcall consider symbol symbol)) collection)))
    (nreverse matches)))

(defun all-completions (string collection &optional predicate hide-spaces)
  "Return the list of the names in COLLECTION that start with STRING.
COLLECTION is a list or alist of strings or symbols, a hash table, an
obarray, or a function, which gets STRING, PREDICATE and t.  PREDICATE must
accept the entry.  HIDE-SPACES leaves out names that start with a space."
  (if (functionp collection)
      (funcall collection string predicate t)
    (mapcar #'car
            (completion--matches string collection predicate
                                 (lambda (name)
                                   (not (and hide-spaces (equal string "")
                                             (string-prefix-p " " name))))))))

(defun completion--shared-length (names)
  "Return the length of the longest start that all NAMES share."
  (let ((shared (length (car names))))
    (dolist (name (cdr names) shared)
      (let ((outcome (compare-strings (car names) 0 shared name 0 shared completion-ignore-case)))
        (unless (eq outcome t)
          (setq shared (1- (abs outcome))))))))

(defun completion--best-spelling (string names length)
  "Return the first LENGTH characters of the best of NAMES for completing STRING.
A name that ends there is best, then one that keeps the case of STRING."
  (let ((merit (lambda (name)
                 (+ (if (length= name length) 2 0) (if (string-prefix-p string name) 1 0))))
        (best (car names)))
    (dolist (name (cdr names))
      (when (> (funcall merit name) (funcall merit best))
        (setq best name)))
    (if (and (length= string length) (length> best length))
        string
      (substring best 0 length))))

(defun try-completion (string collection &optional predicate)
  "Return the longest start shared by the completions of STRING in COLLECTION.
Return nil if there is none, and t if STRING is the only one.  COLLECTION
and PREDICATE are as for `all-completions'; a function gets nil instead of t."
  (if (functionp collection)
      (funcall collection string predicate nil)
    (let ((names (all-completions string collection predicate)))
      (cond ((not names) nil)
            ((not (remove string names)) t)
            (t (completion--best-spelling string names (completion--shared-length names)))))))

(defun test-completion (string collection &optional predicate)
  "Return non-nil if STRING is itself one of the names in COLLECTION.
COLLECTION and PREDICATE are as for `all-completions'; a function gets `lambda'."
  (if (functionp collection)
      (funcall collection string predicate 'lambda)
    (cdar (completion--matches string collection predicate
                               (lambda (name) (length= name (length string)))))))

(provide 'preloaded/completion)
;;; completion.el ends here
