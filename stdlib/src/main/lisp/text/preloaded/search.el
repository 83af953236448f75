;;; search.el --- match data, and commands built on searching  -*- lexical-binding: t -*-

(defalias 'search-forward-regexp #'re-search-forward)
(defalias 'search-backward-regexp #'re-search-backward)
(defalias 'store-match-data #'set-match-data)
(defalias 'count-matches #'how-many)
(defalias 'delete-matching-lines #'flush-lines)
(defalias 'delete-non-matching-lines #'keep-lines)

(defvar case-fold-search t
  "Non-nil means that searches and matches take no notice of case.")
(make-variable-buffer-local 'case-fold-search)

(defvar search-spaces-regexp nil
  "A regexp that stands for each run of spaces in a regexp search, or nil.")

(defvar search-upper-case 'not-yanks
  "Non-nil means that a capital in a command's pattern makes case matter.")

(defvar inhibit-changing-match-data nil
  "Non-nil means that searches leave the match data as it is.")

(defconst regexp-unmatchable "\\`a\\`"
  "A regexp that matches nothing at all.")

(defmacro save-match-data (&rest body)
  "Run BODY, and afterwards put the match data back as it was."
  (declare (indent 0))
  (let ((saved (make-symbol "saved")))
    `(let ((,saved (match-data)))
       (unwind-protect (progn ,@body)
         (set-match-data ,saved t)))))

(defun subregexp-context-p (regexp pos &optional start)
  "Return t if POS in REGEXP is outside brackets, intervals and escapes.
START, if given, is an earlier position known to be so."
  (condition-case failure
      (progn (string-match-p (substring regexp start pos) "") t)
    (invalid-regexp
     (not (member (cadr failure) '("Trailing backslash" "Unmatched \\{" "Unmatched [ or [^"))))))

;;; Whole words

(defun word-search-regexp (string &optional lax)
  "Return a regexp for the words of STRING, whatever stands between them.
With LAX, the last word need not end where STRING does."
  (let ((parts (split-string string "\\W+")))
    (concat (unless (equal (car parts) "") "\\<")
            (mapconcat #'regexp-quote parts "\\W+")
            (unless (or lax (equal (car (last parts)) "")) "\\>"))))

(defun word-search-forward (string &optional bound noerror count)
  "Search forward for the words of STRING, whatever stands between them.
BOUND, NOERROR and COUNT are as in `re-search-forward'."
  (re-search-forward (word-search-regexp string) bound noerror count))

(defun word-search-backward (string &optional bound noerror count)
  "Search backward for the words of STRING, whatever stands between them.
BOUND, NOERROR and COUNT are as in `re-search-backward'."
  (re-search-backward (word-search-regexp string) bound noerror count))

(defun word-search-forward-lax (string &optional bound noerror count)
  "Like `word-search-forward', but STRING may end inside a word.
BOUND, NOERROR and COUNT are as in `re-search-forward'."
  (re-search-forward (word-search-regexp string t) bound noerror count))

(defun word-search-backward-lax (string &optional bound noerror count)
  "Like `word-search-backward', but STRING may end inside a word.
BOUND, NOERROR and COUNT are as in `re-search-backward'."
  (re-search-backward (word-search-regexp string t) bound noerror count))

;;; Every match in a region

(defun search--folding-for (regexp)
  "Return the value of `case-fold-search' with which a command seeks REGEXP."
  (and case-fold-search
       (or (not search-upper-case)
           (let ((case-fold-search nil))
             (not (string-match-p "[[:upper:]]\\|\\[:\\(?:upp\\|low\\)er:]"
                                  (replace-regexp-in-string "\\\\." "" regexp t t)))))))

(defun search--in-region (regexp from to function)
  "Call FUNCTION at the start of a region, with a marker at its end.
FROM and TO come in either order, and default to point and the end of
the buffer.  Case folding is set to suit REGEXP."
  (let* ((one (or from (point)))
         (other (or (and from to) (point-max)))
         (end (copy-marker (max one other)))
         (case-fold-search (search--folding-for regexp)))
    (unwind-protect
        (progn (goto-char (min one other))
               (funcall function end))
      (set-marker end nil))))

(defun how-many (regexp &optional rstart rend interactive)
  "Return the number of matches for REGEXP from RSTART to REND.
These default to point and the end of the buffer.  With INTERACTIVE, also
show the number."
  (interactive "sHow many matches for regexp: \ni\ni\np")
  (let ((total 0))
    (save-excursion
      (search--in-region regexp rstart rend
                         (lambda (end)
                           (while (and (< (point) end) (re-search-forward regexp end t))
                             (setq total (1+ total))
                             (when (and (= (point) (match-beginning 0)) (not (eobp)))
                               (forward-char))))))
    (when interactive
      (message "%d occurrence%s" total (if (= total 1) "" "s")))
    total))

(defun search--line-start (position lines)
  "Return the start of the line that is LINES below the one at POSITION."
  (save-excursion
    (goto-char position)
    (forward-line lines)
    (point)))

(defun flush-lines (regexp &optional rstart rend interactive)
  "Delete each line that a match for REGEXP touches, and return how many matched.
The matches lie between RSTART and REND, by default point and the end of
the buffer.  With INTERACTIVE, also show the number."
  (interactive "sFlush lines containing match for regexp: \ni\ni\np")
  (let ((total 0))
    (search--in-region regexp rstart rend
                       (lambda (end)
                         (save-excursion
                           (while (and (< (point) end) (re-search-forward regexp end t))
                             (setq total (1+ total))
                             (delete-region (search--line-start (match-beginning 0) 0)
                                            (search--line-start (point) 1))))))
    (when interactive
      (message "Deleted %d matching line%s" total (if (= total 1) "" "s")))
    total))

(defun search--delete-unmatched-lines (regexp end)
  "Delete the whole lines from point to END that no match for REGEXP touches."
  (unless (bolp)
    (forward-line))
  (unless (= end (point-max))
    (set-marker end (search--line-start end 0)))
  (while (< (point) end)
    (let ((gap (point)))
      (if (not (re-search-forward regexp end t))
          (delete-region gap end)
        (let ((kept (search--line-start (match-beginning 0) 0)))
          (forward-line)
          (delete-region gap kept))))))

(defun keep-lines (regexp &optional rstart rend _interactive)
  "Delete the whole lines that no match for REGEXP touches.
They lie between RSTART and REND, by default point and the end of the buffer."
  (interactive "sKeep lines containing match for regexp: ")
  (search--in-region regexp rstart rend
                     (lambda (end) (save-excursion (search--delete-unmatched-lines regexp end))))
  nil)

(defun isearch-no-upper-case-p (string regexp-flag)
  "Return t if a search for STRING may ignore case, as it has no upper case.
With REGEXP-FLAG, letters after a backslash do not count, and case classes do."
  (let ((case-fold-search nil))
    (not (if regexp-flag
             (string-match-p "[[:upper:]]\\|\\[:\\(?:upper\\|lower\\):]"
                             (replace-regexp-in-string "\\\\." "" string))
           (string-match-p "[[:upper:]]" string)))))

(defun find-tag-default ()
  "Return the symbol at point as a string, or nil."
  (thing-at-point 'symbol t))

(defun find-tag-default-bounds ()
  "Return (START . END) of the symbol at point, or nil."
  (bounds-of-thing-at-point 'symbol))

(defun find-tag-default-as-regexp ()
  "Return a regexp for the text of the symbol at point, or nil."
  (when-let* ((name (find-tag-default)))
    (regexp-quote name)))

(defun find-tag-default-as-symbol-regexp ()
  "Return a regexp for the symbol at point as a whole symbol, or nil."
  (when-let* ((regexp (find-tag-default-as-regexp)))
    (concat "\\_<" regexp "\\_>")))

(provide 'preloaded/search)
