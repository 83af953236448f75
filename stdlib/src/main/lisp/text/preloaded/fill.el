;;; fill.el --- breaking paragraphs into lines of even length  -*- lexical-binding: t -*-

(require 'preloaded/fill-options)

(defvar fill-paragraph-function nil
  "Function that `fill-paragraph' tries first; a non-nil result ends the work.")
(defvar fill-forward-paragraph-function #'forward-paragraph
  "Function that moves over paragraphs for filling.")
(defvar normal-auto-fill-function #'do-auto-fill
  "The value that Auto Fill mode gives `auto-fill-function'.")

(defun current-fill-column ()
  "Return the column beyond which this line is broken."
  (and fill-column (- fill-column (or (get-text-property (pos-bol) 'right-margin) 0))))

(defun set-fill-column (column)
  "Make COLUMN the `fill-column' of this buffer."
  (interactive "NSet fill-column to: ")
  (unless (or (integerp column) (consp column))
    (error "set-fill-column requires an explicit argument"))
  (setq fill-column (if (consp column) (current-column) column)))

(defun fill--line-prefix ()
  "Return what looks like a prefix on the line that starts at point."
  (or (and adaptive-fill-function (save-excursion (funcall adaptive-fill-function)))
      (and adaptive-fill-regexp (looking-at adaptive-fill-regexp)
           (match-string-no-properties 0))))

(defun fill-context-prefix (start end &optional first-line-regexp)
  "Guess the prefix of the lines of the paragraph from START to END.
A lone line gives its own only if that matches FIRST-LINE-REGEXP or starts
a comment; otherwise it gives as many spaces."
  (save-excursion
    (goto-char start)
    (forward-line (if (eolp) 1 0))
    (let ((first (or (fill--line-prefix) "")))
      (forward-line 1)
      (cond ((< (point) end)
             (let ((second (or (fill--line-prefix) "")))
               (if (string-match-p
                    (concat "\\`" (mapconcat #'regexp-quote (split-string second) ".*"))
                    (string-trim-left first))
                   second
                 (let ((shared (compare-strings first nil nil second nil nil)))
                   (if (eq shared t) first (substring first 0 (1- (abs shared))))))))
            ((or (string-match-p (or first-line-regexp adaptive-fill-first-line-regexp) first)
                 (and comment-start-skip (string-match-p comment-start-skip first)))
             first)
            (t (make-string (string-width first) ?\s))))))

(defun fill--after-sentence-p ()
  "Return non-nil if the text before point could end a sentence."
  (or (looking-back sentence-end-base (max (point-min) (- (point) 8)))
      (and colon-double-space (eq (char-before) ?:))))

(defun canonically-space-region (start end)
  "Leave one space between words from START to END, and two after a sentence."
  (interactive "*r")
  (save-excursion
    (let ((limit (copy-marker end)))
      (subst-char-in-region start end ?\t ?\s)
      (goto-char start)
      (while (search-forward "  " limit t)
        (backward-char 2)
        (forward-char (if (and sentence-end-double-space (fill--after-sentence-p)) 2 1))
        (delete-region (point) (progn (skip-chars-forward " " limit) (point))))
      (set-marker limit nil)
      nil)))

(defun fill--prefix-regexp (prefix)
  "Return a regexp for PREFIX, with any amount of blanks around its parts."
  (concat "[ \t]*\\(?:" (mapconcat #'regexp-quote (split-string prefix) "[ \t]*") "[ \t]*\\)?"))

(defun fill--join-lines (prefix)
  "Make one line of the text from point on, dropping PREFIX from later lines."
  (let ((lead (fill--prefix-regexp prefix)))
    (while (progn (end-of-line) (not (eobp)))
      (let ((gap (cond ((and sentence-end-double-space (fill--after-sentence-p)) "  ")
                       ((and (not (bolp)) (fill--wide-p (char-before))
                             (fill--wide-p (char-after (1+ (point)))))
                        "")
                       (t " "))))
        (insert-and-inherit gap)
        (delete-char 1)
        (looking-at lead)
        (delete-region (point) (match-end 0))))))

(defun fill--wide-p (char)
  "Return non-nil if CHAR belongs to a script written without spaces."
  (and char (<= #x2e80 char #xffef) (not (<= #xac00 char #xd7af))))

(defun fill--break-allowed-p ()
  "Return non-nil if a line may end at point, which is at the end of a word."
  (not (or (and sentence-end-double-space (eq (char-before) ?.) (looking-at-p " [^ ]"))
           (save-excursion
             (skip-chars-forward " \t")
             (or (and (not fill-prefix) (not (eolp)) (looking-at-p paragraph-start))
                 (run-hook-with-args-until-success 'fill-nobreak-predicate))))))

(defun fill--break-point-p ()
  "Return non-nil if the line can be broken at point."
  (and (not (memq (char-before) '(?\s ?\t)))
       (or (memq (char-after) '(?\s ?\t)) (fill--wide-p (char-after)) (fill--wide-p (char-before)))
       (fill--break-allowed-p)))

(defun fill--find-break (text-start)
  "Move to the best place after TEXT-START to break this line.
Return nil, at the end of the line, if it need not or cannot be broken."
  (let ((limit (current-fill-column)))
    (when (> (move-to-column limit) limit)
      (backward-char))
    (unless (eolp)
      (let ((overflow (max (point) text-start)))
        (while (and (> (point) text-start) (not (fill--break-point-p)))
          (backward-char))
        (when (<= (point) text-start)
          (goto-char overflow)
          (while (and (not (eolp)) (progn (forward-char) (not (fill--break-point-p))))))
        (not (eolp))))))

(defun fill--end-line ()
  "Turn the blanks after point into a newline; markers on the next word stay on it."
  (insert-and-inherit "\n")
  (delete-region (point) (progn (skip-chars-forward " \t") (point))))

(defun fill--break-lines (prefix justify)
  "Break the rest of this line into lines that start with PREFIX.
Justify each as JUSTIFY says."
  (let ((align (lambda (last)
                 (let ((fill-prefix prefix))
                   (justify-current-line justify last t)))))
    (while (fill--find-break (point))
      (fill--end-line)
      (when justify
        (save-excursion (forward-line -1) (funcall align nil)))
      (insert-before-markers-and-inherit prefix))
    (when justify
      (funcall align t))))

(defun fill-region-as-paragraph (from to &optional justify nosqueeze squeeze-after)
  "Fill the text between FROM and TO as one paragraph, and return its prefix.
JUSTIFY is as in `justify-current-line'.  Blanks between words are tidied
unless NOSQUEEZE, and only after SQUEEZE-AFTER if that is given."
  (interactive "*r\nP")
  (let ((end (copy-marker (max from to) t))
        (how (cond ((null justify) (current-justification))
                   ((memq justify '(left right center none)) justify)
                   (t 'full))))
    (goto-char (min from to))
    (skip-chars-forward " \t\n" end)
    (let* ((start (max (min from to) (pos-bol)))
           (text-end (save-excursion (goto-char end) (skip-chars-backward "\n" start) (point)))
           (prefix (or fill-prefix
                       (and adaptive-fill-mode (fill-context-prefix start text-end))
                       "")))
      (when (and how (not (eq how 'none)) (< (point) text-end))
        (save-restriction
          (narrow-to-region (pos-bol) text-end)
          (goto-char start)
          (when (memq how '(right center))
            (delete-region (point) (progn (skip-chars-forward " \t") (point))))
          (when (looking-at (fill--prefix-regexp prefix))
            (goto-char (match-end 0)))
          (let ((text-start (point)))
            (fill--join-lines prefix)
            (unless nosqueeze
              (canonically-space-region (or squeeze-after text-start) (point-max)))
            (delete-horizontal-space)
            (goto-char text-start)
            (fill--break-lines (concat (make-string left-margin ?\s) prefix)
                               (and (not (eq how 'left)) how)))))
      (goto-char end)
      (set-marker end nil)
      (and (or fill-prefix adaptive-fill-mode) prefix))))

(defun fill-region (from to &optional justify nosqueeze to-eop)
  "Fill each paragraph between FROM and TO, and return the last one's prefix.
JUSTIFY and NOSQUEEZE are as in `fill-region-as-paragraph'.  With TO-EOP,
go on to the end of the last paragraph."
  (interactive "*r\nP")
  (save-excursion
    (goto-char (max from to))
    (when to-eop
      (skip-chars-backward "\n")
      (funcall fill-forward-paragraph-function 1))
    (let ((end (copy-marker (point) t))
          (prefix nil))
      (goto-char (min from to))
      (while (< (point) end)
        (if (and (bolp) (paragraphs--separator-p))
            (forward-line 1)
          (let ((start (point)))
            (funcall fill-forward-paragraph-function 1)
            (setq prefix (fill-region-as-paragraph start (min end (max (point) (1+ start)))
                                                   justify nosqueeze)))))
      (set-marker end nil)
      prefix)))

(defun fill-paragraph (&optional justify region)
  "Fill the paragraph at or after point, justifying it if JUSTIFY.
If REGION is non-nil and the region is active, fill that instead."
  (interactive (list (and current-prefix-arg 'full) t))
  (cond ((and region (use-region-p)) (or (fill-region (region-beginning) (region-end) justify) t))
        ((and (functionp fill-paragraph-function)
              (let ((own fill-paragraph-function)
                    (fill-paragraph-function t))
                (funcall own justify))))
        ((and fill-paragraph-handle-comment comment-start (equal comment-end "")
              (fill-comment-paragraph justify)))
        (t (save-excursion
             (funcall fill-forward-paragraph-function 1)
             (let ((end (point)))
               (funcall fill-forward-paragraph-function -1)
               (or (fill-region (point) end justify) ""))))))

(defun do-auto-fill ()
  "Break this line if it runs past the fill column; return non-nil if it did."
  (when (and fill-column (> (current-column) (current-fill-column)))
    (let ((prefix (or fill-prefix
                      (and adaptive-fill-mode (fill-context-prefix (pos-bol) (pos-eol)))
                      "")))
      (save-excursion
        (save-restriction
          (narrow-to-region (pos-bol) (progn (skip-chars-backward " \t") (point)))
          (back-to-indentation)
          (fill--break-lines prefix nil)
          (> (pos-bol) (point-min)))))))

(defun current-justification ()
  "Return how this line should be justified, or nil for not at all."
  (let ((style (or (get-text-property (point) 'justification) default-justification)))
    (and (not (eq style 'none)) style)))

(defun fill--widen-gaps (extra)
  "Spread EXTRA spaces over the gaps between words from point to the line's end."
  (let (gaps)
    (while (re-search-forward " +" (pos-eol) t)
      (push (point-marker) gaps))
    (let* ((count (length gaps))
           (carry (+ extra (/ count 2))))
      (dolist (gap (nreverse gaps))
        (goto-char gap)
        (insert-char ?\s (/ carry count) t)
        (setq carry (+ extra (% carry count)))))))

(defun justify-current-line (&optional how eop _nosqueeze)
  "Align this line to the fill column as HOW says: `full', `right' or `center'.
EOP means that it ends a paragraph, so that `full' leaves it alone."
  (interactive "*")
  (setq how (cond ((eq how t) (current-justification)) (how) (t 'full)))
  (save-excursion
    (end-of-line)
    (delete-horizontal-space)
    (let ((room (- (current-fill-column) (current-column))))
      (beginning-of-line)
      (when (and fill-prefix (looking-at-p (regexp-quote fill-prefix)))
        (forward-char (length fill-prefix)))
      (let ((margin (point)))
        (skip-chars-forward " \t")
        (cond ((eolp))
              ((memq how '(right center))
               (let ((free (+ (current-column) room)))
                 (delete-region margin (point))
                 (indent-to (if (eq how 'right) free (/ (+ free (current-left-margin)) 2)))))
              ((and (eq how 'full) (not eop) (> room 0)) (fill--widen-gaps room))))))
  nil)

(defun center-line (&optional count)
  "Centre this line between the margins, or COUNT lines while moving over them."
  (interactive "P")
  (if (null count)
      (let ((fill-prefix nil)) (justify-current-line 'center))
    (motion--repeat (prefix-numeric-value count)
                    (lambda () (center-line) (forward-line 1))
                    (lambda () (center-line) (forward-line -1)))))

(defun center-region (from to)
  "Centre each line between FROM and TO."
  (interactive "r")
  (indent--each-line (min from to) (max from to) #'center-line))

(provide 'preloaded/fill)
