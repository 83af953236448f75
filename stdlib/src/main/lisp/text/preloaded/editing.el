;;; editing.el --- everyday commands that insert and delete text  -*- lexical-binding: t -*-

(defvar post-self-insert-hook nil
  "Hook run after `self-insert-command' has inserted a character.")
(defvar-local use-hard-newlines nil
  "Non-nil means that `newline' marks its newlines as hard.")
(put 'use-hard-newlines 'permanent-local t)
(defvar-local overwrite-mode nil
  "Non-nil means that typed characters replace existing ones.")
(defvar-local auto-fill-function nil
  "Function called to break the line after a space or newline is typed.")

(defun self-insert-command (count &optional char)
  "Insert COUNT copies of CHAR, by default the character last typed."
  (interactive (list (prefix-numeric-value current-prefix-arg) last-command-event))
  (jelisp--expect fixnump count)
  (when (< count 0)
    (error "Negative repetition argument %d" count))
  (let ((last-command-event (or char last-command-event)))
    (when (and (characterp last-command-event) (> count 0)
               (not (and abbrev-mode (not (bobp))
                         (/= (char-syntax last-command-event) ?w) (= (char-syntax (char-before)) ?w)
                         (abbrev--expand-while-typing))))
      (when (and overwrite-mode (/= last-command-event ?\n))
        (delete-region (point) (min (line-end-position) (+ (point) count))))
      (insert-char last-command-event count t)
      (when (and auto-fill-function (memq last-command-event '(?\s ?\n)))
        (save-excursion
          (when (bolp) (backward-char))
          (funcall auto-fill-function)))
      (run-hooks 'post-self-insert-hook))))

(defun newline (&optional arg interactive)
  "Insert ARG newlines, one by default.
If INTERACTIVE, also run `post-self-insert-hook'."
  (interactive "*P\np")
  (when (< (prefix-numeric-value arg) 0)
    (error "Repetition argument has to be non-negative"))
  (barf-if-buffer-read-only)
  (let ((start (point))
        (post-self-insert-hook (and interactive post-self-insert-hook)))
    (self-insert-command (prefix-numeric-value arg) ?\n)
    (when use-hard-newlines
      (add-text-properties start (point) '(hard t rear-nonsticky (hard))))
    (when (eql arg 0)
      (forward-line 0))
    (when (> left-margin 0)
      (indent-to left-margin))
    nil))

(defun open-line (count)
  "Insert COUNT newlines after point."
  (interactive "*p")
  (jelisp--expect number-or-marker-p count)
  (save-excursion (newline count))
  (when (and fill-prefix (bolp))
    (insert fill-prefix)))

(defun split-line (&optional _arg)
  "Move the rest of this line to the next, keeping its column."
  (interactive "*P")
  (skip-chars-forward " \t")
  (let ((column (current-column)))
    (save-excursion
      (insert "\n")
      (indent-to column))
    (point)))

(defun ensure-empty-lines (&optional lines)
  "Leave exactly LINES empty lines before point, one by default."
  (interactive "p")
  (unless (bolp)
    (insert "\n"))
  (let* ((newlines (- (save-excursion (skip-chars-backward "\n"))))
         (present (if (= (- (point) newlines) (point-min)) newlines (1- newlines)))
         (missing (- (or lines 1) present)))
    (if (< missing 0) (delete-char missing) (insert-char ?\n missing))))

(defun delete-line ()
  "Delete the line that point is on."
  (delete-region (pos-bol) (pos-bol 2)))

(defun delete-backward-char (count &optional killflag)
  "Delete COUNT characters before point, or the active region.
With KILLFLAG, save them on the kill ring."
  (interactive "p\nP")
  (unless (integerp count)
    (signal 'wrong-type-argument (list 'integerp count)))
  (cond ((not (and (= count 1) delete-active-region (use-region-p)))
         (delete-char (- count) killflag))
        ((eq delete-active-region 'kill) (kill-region (region-beginning) (region-end)))
        (t (delete-region (region-beginning) (region-end)))))

(defalias 'backward-delete-char #'delete-backward-char)

(defun delete-forward-char (count &optional killflag)
  "Delete COUNT characters after point, or the active region.
With KILLFLAG, save them on the kill ring."
  (interactive "p\nP")
  (jelisp--expect integerp count)
  (if (and (eq count 1) delete-active-region (use-region-p))
      (delete-backward-char 1)
    (delete-char count killflag)))

(defun delete-active-region (&optional killp)
  "Delete the region, saving it on the kill ring if KILLP, and return t."
  (funcall (if killp #'kill-region #'delete-region) (region-beginning) (region-end))
  t)

(defun backward-delete-char-untabify (count &optional killp)
  "Delete COUNT characters before point, first turning tabs into spaces.
With KILLP, save them on the kill ring."
  (interactive "*p\nP")
  (when (eq backward-delete-char-untabify-method 'untabify)
    (save-excursion
      (dotimes (_ (min count (- (point) (point-min))))
        (when (eq (char-before) ?\t)
          (let ((column (current-column)))
            (delete-char -1)
            (insert-before-markers (make-string (- column (current-column)) ?\s))))
        (backward-char))))
  (let* ((blanks (cdr (assq backward-delete-char-untabify-method
                            '((hungry . " \t") (all . " \t\n\r")))))
         (run (if blanks (- (save-excursion (skip-chars-backward blanks))) 0)))
    (delete-char (- (+ count (max 0 (1- run)))) killp)))

(defun editing--delete-around (chars &optional backward-only)
  "Delete the CHARS on both sides of point, or just before it if BACKWARD-ONLY."
  (let ((end (save-excursion
               (unless backward-only (skip-chars-forward chars))
               (point))))
    (skip-chars-backward chars)
    (delete-region (point) end)))

(defun delete-horizontal-space (&optional backward-only)
  "Delete the spaces and tabs around point, or just before it if BACKWARD-ONLY."
  (interactive "*P")
  (editing--delete-around " \t" backward-only))

(defun delete-all-space (&optional backward-only)
  "Delete the white space around point, or just before it if BACKWARD-ONLY."
  (interactive "*P")
  (editing--delete-around " \t\r\n" backward-only))

(defun just-one-space (&optional count)
  "Replace the blanks around point with COUNT spaces, one by default.
If COUNT is negative, newlines go too."
  (interactive "*p")
  (setq count (or count 1))
  (editing--delete-around (if (< count 0) " \t\r\n" " \t"))
  (insert-char ?\s (abs count)))

(defvar editing--spacing nil
  "The (BLANKS OFFSET STEP) that a run of `cycle-spacing' began with and is at.")

(defun cycle-spacing (&optional count preserve-nl-back _mode)
  "Leave COUNT spaces around point; if repeated, none, and then the first blanks.
If COUNT is negative, newlines go too: with PRESERVE-NL-BACK, only after point."
  (interactive "*p")
  (setq count (or count 1))
  (let* ((blanks (if (< count 0) " \t\r\n" " \t"))
         (start (save-excursion (skip-chars-backward (if preserve-nl-back " \t" blanks)) (point)))
         (offset (- (point) start))
         (text (delete-and-extract-region start (progn (skip-chars-forward blanks) (point)))))
    (pcase (and (eq last-command this-command) editing--spacing)
      (`(,_ ,_ spaced) (setcar (cddr editing--spacing) 'closed))
      (`(,original ,position closed)
       (insert original)
       (goto-char (+ start position))
       (setq editing--spacing nil))
      (_ (insert-char ?\s (abs count))
         (setq editing--spacing (list text offset 'spaced))))
    nil))

(defun fixup-whitespace ()
  "Leave one space at point, or none at a line's edge or just inside brackets."
  (interactive "*")
  (delete-horizontal-space)
  (unless (or (bolp) (eolp)
              (eq (char-syntax (char-after)) ?\))
              (memq (char-syntax (char-before)) '(?\( ?')))
    (save-excursion (insert " "))))

(defun delete-indentation (&optional arg start end)
  "Join this line to the one before, or with ARG to the one after.
Given START and END and no ARG, join all the lines between them."
  (interactive (list current-prefix-arg (use-region-beginning) (use-region-end)))
  (let ((joins 1))
    (cond (arg (forward-line 1))
          ((and start end)
           (setq joins (max 1 (- (line-number-at-pos end) (line-number-at-pos start))))
           (goto-char end)))
    (unless (and arg (not (bolp)))
      (dotimes (_ joins)
        (forward-line 0)
        (unless (bobp)
          (delete-char -1)
          (when (and fill-prefix (looking-at (regexp-quote fill-prefix)))
            (delete-char (length fill-prefix)))
          (fixup-whitespace))))))

(defalias 'join-line #'delete-indentation)

(defun delete-blank-lines ()
  "Delete the blank lines after a line of text, or shrink a blank run to one line.
A blank line that stands alone is deleted."
  (interactive "*")
  (let* ((blank (save-excursion (forward-line 0) (looking-at-p "[ \t]*$")))
         (first (save-excursion
                  (if blank (skip-chars-backward " \t\n") (end-of-line))
                  (if (and blank (bobp)) (point) (pos-bol 2))))
         (after (save-excursion
                  (goto-char first)
                  (skip-chars-forward " \t\n")
                  (if (eobp) (point) (pos-bol)))))
    (if (and blank (> (count-lines first after) 1) (< after (point-max)))
        (progn (delete-region (pos-bol 2) after)
               (delete-region first (pos-eol)))
      (delete-region first after))))

(defun delete-trailing-whitespace (&optional start end)
  "Delete the white space that ends each line between START and END.
Without END, also delete empty lines at the end of the buffer if
`delete-trailing-lines' is non-nil."
  (interactive (list (use-region-beginning) (use-region-end)))
  (save-excursion
    (let ((limit (copy-marker (or end (point-max)))))
      (goto-char (or start (point-min)))
      (while (< (point) limit)
        (let ((line-start (point)))
          (end-of-line)
          (when (<= (point) limit)
            (let ((line-end (point)))
              (while (and (> (point) line-start)
                          (eq (char-syntax (char-before)) ?\s)
                          (/= (char-before) ?\f))
                (backward-char))
              (delete-region (point) line-end))))
        (forward-line 1))
      (set-marker limit nil))
    (when (and delete-trailing-lines (not end) (= (point-max) (1+ (buffer-size))))
      (goto-char (point-max))
      (when (< (skip-chars-backward "\n") -1)
        (delete-region (1+ (point)) (point-max))))))

(provide 'preloaded/editing)
