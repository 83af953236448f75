;;; comments.el --- commenting lines out and back in  -*- lexical-binding: t -*-

(defvar comment-start nil
  "The string that starts a comment, or nil if the mode has no comments.")
(put 'comment-start 'safe-local-variable #'string-or-null-p)
(defvar comment-end ""
  "The string that ends a comment; empty if the end of the line does.")
(put 'comment-end 'safe-local-variable #'stringp)
(defvar comment-start-skip nil
  "Regexp for the start of a comment and the padding after it.")
(defvar comment-end-skip nil
  "Regexp for the end of a comment and the padding before it.")
(defvar comment-add 0
  "How many extra comment characters `comment-region' puts on a line.")
(defvar comment-use-syntax 'undecided
  "Non-nil means that the syntax table tells where comments are.")
(defvar comment-indent-function #'comment-indent-default
  "Function that returns the column for the comment at point, or nil to indent it as code.")
(defvar comment-region-function #'comment-region-default
  "Function that does the work of `comment-region'.")
(defvar uncomment-region-function #'uncomment-region-default
  "Function that does the work of `uncomment-region'.")

(defun comments--marker-regexp (marker)
  "Return a regexp for the comment MARKER, whose last character may repeat."
  (concat (regexp-quote (string-trim marker)) "+"))

(defun comment-normalize-vars (&optional noerror)
  "Derive the comment regexps that the mode has left unset.
A mode without comments is an error, unless NOERROR."
  (cond (comment-start
         (unless comment-start-skip
           (setq-local comment-start-skip (concat (comments--marker-regexp comment-start) "[ \t]*")))
         (unless comment-end-skip
           (setq-local comment-end-skip
                       (concat "[ \t]*"
                               (if (equal comment-end "") "\n" (regexp-quote (string-trim comment-end)))))))
        ((not noerror) (error "No comment syntax is defined"))))

(defun comments--padding ()
  "Return `comment-padding' as a string."
  (if (integerp comment-padding) (make-string comment-padding ?\s) (or comment-padding "")))

(defun comments--each-text-line (start end function)
  "Call FUNCTION at the first text of each line from START to END that has any."
  (save-excursion
    (save-restriction
      (narrow-to-region (indent--line-start start) end)
      (goto-char start)
      (while (progn (skip-chars-forward " \t\n") (not (eobp)))
        (funcall function)
        (end-of-line)))))

(defun comment-region-default (start end &optional arg)
  "Turn each line from START to END into a comment with ARG comment characters."
  (let* ((opener (string-trim-right comment-start))
         (extra (cond (arg (1- (prefix-numeric-value arg)))
                      ((= (length opener) 1) comment-add)
                      (t 0)))
         (closer (string-trim-left comment-end))
         (limit (copy-marker end t))
         (column most-positive-fixnum))
    (comments--each-text-line start end (lambda () (setq column (min column (current-column)))))
    (when (= column most-positive-fixnum)
      (error "Nothing to comment"))
    (save-excursion
      (goto-char end)
      (when (and (equal closer "") (not (bolp)) (not (looking-at-p "[ \t]*$")))
        (insert "\n")
        (set-marker limit end)))
    (comments--each-text-line
     start limit
     (lambda ()
       (move-to-column column t)
       (insert opener (make-string extra (aref opener (1- (length opener)))) (comments--padding))
       (unless (equal closer "")
         (end-of-line)
         (insert (comments--padding) closer))))
    (set-marker limit nil)
    nil))

(defun uncomment-region-default (start end &optional arg)
  "Strip the comment markers of the lines from START to END, or ARG characters."
  (let ((padding (concat "\\(?:" (regexp-quote (comments--padding)) "\\)?"))
        (opener (comments--marker-regexp comment-start))
        (closer (regexp-quote (string-trim comment-end))))
    (comments--each-text-line
     start end
     (lambda ()
       (when (looking-at opener)
         (if (and (integerp arg) (< (abs arg) (- (match-end 0) (point))))
             (delete-char (abs arg))
           (looking-at (concat opener padding))
           (replace-match "")
           (when (and (not (equal closer ""))
                      (re-search-forward (concat padding closer "[ \t]*$") (pos-eol) t))
             (replace-match ""))))))))

(defun comment-region (start end &optional arg)
  "Comment out the lines between START and END, with ARG comment characters.
If ARG is a list or negative, uncomment them instead."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (if (or (consp arg) (< (prefix-numeric-value arg) 0))
      (uncomment-region start end (and (atom arg) arg))
    (funcall comment-region-function (min start end) (max start end) arg)))

(defun uncomment-region (start end &optional arg)
  "Uncomment the lines between START and END, or remove ARG comment characters."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (funcall uncomment-region-function (min start end) (max start end) arg))

(defun comment-forward (&optional count)
  "Move over COUNT comments and the blanks before them; return t if there were so many."
  (forward-comment (or count 1)))

(defun comment-only-p (start end)
  "Return non-nil if the lines from START to END hold nothing but comments."
  (comment-normalize-vars)
  (let ((only t))
    (comments--each-text-line start end
                              (lambda () (setq only (and only (looking-at-p comment-start-skip)))))
    only))

(defun comment-or-uncomment-region (start end &optional arg)
  "Uncomment the lines from START to END if all are comments, else comment them.
ARG is the number of comment characters."
  (interactive "*r\nP")
  (comment-normalize-vars)
  (funcall (if (comment-only-p start end) #'uncomment-region #'comment-region) start end arg))

(defun comment-line (count)
  "Comment or uncomment COUNT lines from this one on, and move past them."
  (interactive "p")
  (comment-or-uncomment-region (pos-bol) (pos-eol count))
  (forward-line count)
  (back-to-indentation))

(defun comment-beginning ()
  "If point is in a comment, move to its text and return where it starts."
  (let ((state (syntax-ppss)))
    (when (nth 4 state)
      (comment-normalize-vars)
      (goto-char (nth 8 state))
      (when (looking-at comment-start-skip)
        (goto-char (match-end 0)))
      (nth 8 state))))

(defun comment-search-forward (limit &optional noerror)
  "Move to the text of the next comment before LIMIT, and return where it starts.
If there is none, move to LIMIT and signal an error, or with NOERROR return nil."
  (cond ((nth 4 (parse-partial-sexp (point) (or limit (point-max)) nil nil (syntax-ppss) t))
         (comment-beginning))
        ((not noerror) (error "No comment"))))

(defun comments--start-on-line ()
  "Return where the first comment that opens on this line starts, or nil."
  (save-excursion
    (forward-line 0)
    (let ((start (comment-search-forward (pos-eol) t)))
      (and start (>= start (pos-bol)) start))))

(defun comments--at-end-of-code-p ()
  "Return non-nil if a comment follows code on this line."
  (when-let* ((start (comments--start-on-line)))
    (save-excursion (goto-char start) (skip-chars-backward " \t") (not (bolp)))))

(defun comment-indent-default ()
  "Return `comment-column' for the comment at point, unless it should be indented as code."
  (cond ((not (looking-at "\\s<\\s<\\(\\s<\\)?")) comment-column)
        ((match-end 1) 0)
        ((not (looking-back "^[ \t]*" (pos-bol))) comment-column)))

(defun comments--align (start)
  "Move the comment at START to the column that `comment-indent-function' wants."
  (goto-char start)
  (let ((wanted (car (ensure-list (save-excursion (funcall comment-indent-function)))))
        (width (- (save-excursion (end-of-line) (current-column)) (current-column))))
    (cond ((not wanted) (indent-according-to-mode))
          ((bolp))
          (t (delete-horizontal-space t)
             (if (bolp)
                 (indent-to wanted)
               (indent-to (min wanted (- (or comment-fill-column fill-column) width))
                          comment-inline-offset))))))

(defun comment-indent (&optional _continue)
  "Align the comment on this line, or start one there, and move to its text."
  (interactive "*")
  (comment-normalize-vars)
  (if-let* ((start (comments--start-on-line)))
      (progn (comments--align start)
             (when (looking-at comment-start-skip)
               (goto-char (match-end 0))))
    (end-of-line)
    (save-excursion (insert comment-start comment-end))
    (comments--align (point))
    (forward-char (length comment-start))))

(defalias 'indent-for-comment #'comment-indent)

(provide 'newcomment)
(provide 'preloaded/comments)
