;;; version-numbers.el --- parsing and comparing version strings  -*- lexical-binding: t -*-

(defconst version-separator "."
  "The text between the numbers of a version.")

(defconst version-regexp-alist
  (let ((qualifier (lambda (words rank) (cons (concat "^[-._+ ]?" words "$") rank))))
    (list (funcall qualifier "snapshot" -4)
          (cons "^[-._+]$" -4)
          (funcall qualifier "\\(cvs\\|git\\|bzr\\|svn\\|hg\\|darcs\\)" -4)
          (funcall qualifier "unknown" -4)
          (funcall qualifier "alpha" -3)
          (funcall qualifier "beta" -2)
          (funcall qualifier "\\(pre\\|rc\\)" -1)))
  "Alist from a regexp for the text between a version's numbers to its rank.
The ranks are negative, since such a version comes before the release.")

(defun version--rank (text final version)
  "Return the number that TEXT, a part of VERSION without digits, stands for.
If it is the FINAL part, it may also be one letter."
  (let ((case-fold-search t))
    (cond ((assoc-default text version-regexp-alist #'string-match-p))
          ((and final (string-match-p "\\`[-._+ ]?[a-z]\\'" text))
           (1+ (- (downcase (aref text (1- (length text)))) ?a)))
          (t (error "Invalid version syntax: `%s'" version)))))

(defun version-to-list (version)
  "Return the list of integers that the string VERSION stands for.
For example \"1.2pre3\" gives (1 2 -1 3); see `version-regexp-alist'."
  (unless (stringp version)
    (error "Version must be a string"))
  (when (string-prefix-p version-separator version)
    (setq version (concat "0" version)))
  (unless (string-match-p "\\`[0-9]" version)
    (error "Invalid version syntax: `%s' (must start with a number)" version))
  (let* ((numbers (split-string version "[^0-9]+" t))
         (gaps (split-string version "[0-9]+" t))
         parts)
    (while numbers
      (push (string-to-number (pop numbers)) parts)
      (let ((gap (pop gaps)))
        (when (and gap (not (equal gap version-separator)))
          (push (version--rank gap (not numbers) version) parts))))
    (nreverse parts)))

(defun version-list-not-zero (numbers)
  "Return the first of NUMBERS that is not zero, or 0 if there is none."
  (or (car (remq 0 numbers)) 0))

(defun version--difference (first second)
  "Return the first difference between the version lists FIRST and SECOND, or 0."
  (let ((difference 0))
    (while (and (= difference 0) (or first second))
      (setq difference (- (or (pop first) 0) (or (pop second) 0))))
    difference))

(defun version-list-< (first second)
  "Return t if the version list FIRST is older than SECOND; trailing zeros do not count."
  (< (version--difference first second) 0))

(defun version-list-= (first second)
  "Return t if the version lists FIRST and SECOND differ at most in trailing zeros."
  (= (version--difference first second) 0))

(defun version-list-<= (first second)
  "Return t if the version list FIRST is not newer than SECOND."
  (<= (version--difference first second) 0))

(defun version< (first second)
  "Return t if the version string FIRST is older than SECOND."
  (version-list-< (version-to-list first) (version-to-list second)))

(defun version= (first second)
  "Return t if the version strings FIRST and SECOND name the same version."
  (version-list-= (version-to-list first) (version-to-list second)))

(defun version<= (first second)
  "Return t if the version string FIRST is not newer than SECOND."
  (version-list-<= (version-to-list first) (version-to-list second)))

(provide 'preloaded/version-numbers)
;;; version-numbers.el ends here
