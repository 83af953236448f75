;;; indent.el --- indenting lines and regions  -*- lexical-binding: t -*-

(defvar indent-line-function #'indent-relative
  "Function that indents the current line.")
(defvar indent-region-function #'indent-region-line-by-line
  "Function that indents the lines between two positions.")

(defun indent--each-line (start end function)
  "Call FUNCTION at the start of each line that begins from START and before END."
  (save-excursion
    (let ((limit (copy-marker end)))
      (goto-char start)
      (unless (bolp)
        (forward-line 1))
      (while (< (point) limit)
        (funcall function)
        (forward-line 1))
      (set-marker limit nil)
      nil)))

(defun indent--line-start (position)
  "Return the start of the line that holds POSITION."
  (save-excursion (goto-char position) (pos-bol)))

(defun indent-line-to (column)
  "Indent this line to COLUMN and move to the end of the indentation."
  (forward-line 0)
  (skip-chars-forward " \t")
  (unless (= (current-column) column)
    (if (> (current-column) column)
        (let ((text (point-marker)))
          (set-marker-insertion-type text t)
          (move-to-column column t)
          (delete-region (point) text)
          (set-marker text nil))
      (when (and indent-tabs-mode (> (/ column tab-width) (/ (current-column) tab-width)))
        (delete-region (point) (progn (skip-chars-backward " ") (point))))
      (indent-to column))))

(defun current-left-margin ()
  "Return the left margin of this line."
  (max 0 (or (get-text-property (if (eobp) (max (point-min) (1- (point))) (point)) 'left-margin)
             left-margin)))

(defun indent-to-left-margin ()
  "Indent this line to its left margin."
  (indent-line-to (current-left-margin)))

(defun move-to-left-margin (&optional n force)
  "Move to the left margin of the line N - 1 ahead, indenting to reach it if FORCE."
  (interactive (list (prefix-numeric-value current-prefix-arg) t))
  (beginning-of-line n)
  (skip-chars-forward " \t")
  (let ((margin (current-left-margin)))
    (cond ((> (current-column) margin) (move-to-column margin force))
          (force (indent-to margin)))))

(defun indent-rigidly (start end amount &optional _interactive)
  "Shift the lines that begin between START and END by AMOUNT columns."
  (interactive "r\nP\np")
  (indent--each-line start end
                     (lambda ()
                       (let ((column (+ (current-indentation) (prefix-numeric-value amount))))
                         (unless (looking-at-p "[ \t]*$")
                           (indent-to (max column 0)))
                         (delete-region (point) (progn (skip-chars-forward " \t") (point)))))))

(defun indent-next-tab-stop (column &optional previous)
  "Return the first tab stop after COLUMN, or the last before it if PREVIOUS.
Past the end of `tab-stop-list', stops repeat at the distance of its last two."
  (let* ((stops (reverse tab-stop-list))
         (final (or (car stops) 0))
         (step (if (cdr stops) (- final (nth 1 stops)) tab-width))
         (found nil))
    (cond ((and previous (> column final)) (+ final (* step (/ (- column final 1) step))))
          ((and (not previous) (>= column final)) (+ final (* step (1+ (/ (- column final) step)))))
          (t (dolist (stop (if previous tab-stop-list stops))
               (when (if previous (< stop column) (> stop column))
                 (setq found stop)))
             (or found 0)))))

(defun move-to-tab-stop ()
  "Move to the next tab stop, adding blanks if the line ends before it."
  (interactive)
  (let ((stop (indent-next-tab-stop (current-column))))
    (when stop
      (move-to-column stop t)
      (indent-to stop)
      nil)))

(defun tab-to-tab-stop ()
  "Insert blanks up to the next tab stop."
  (interactive)
  (let ((stop (indent-next-tab-stop (current-column))))
    (delete-horizontal-space t)
    (indent-to stop)))

(defun insert-tab (&optional count)
  "Insert COUNT tabs, or the same width in spaces."
  (let ((tabs (prefix-numeric-value count)))
    (if indent-tabs-mode
        (insert-char ?\t tabs)
      (indent-to (* (+ (/ (current-column) tab-width) tabs) tab-width)))))

(defun indent--point-above (column first-only)
  "Return the column after COLUMN where a word starts in the last line with text.
If FIRST-ONLY, consider only the first word of that line."
  (save-excursion
    (forward-line 0)
    (skip-chars-backward "\n")
    (unless (bobp)
      (move-to-column column)
      (when (> (current-column) column)
        (backward-char))
      (unless (eolp)
        (unless first-only
          (skip-chars-forward "^ \t\n"))
        (skip-chars-forward " \t")
        (current-column)))))

(defun indent-relative (&optional first-only unindented-ok)
  "Indent to the next word of the previous line that has text.
If FIRST-ONLY, consider its first word alone.  With no such word, go to
the next tab stop, unless UNINDENTED-OK."
  (interactive "P")
  (let ((column (indent--point-above (current-column) first-only)))
    (cond (column (delete-horizontal-space t) (indent-to column) nil)
          ((not unindented-ok) (tab-to-tab-stop) nil))))

(defun indent-relative-first-indent-point ()
  "Indent like the previous line that has text, if point is left of its first word."
  (interactive)
  (indent-relative t))

(defun indent-according-to-mode (&optional _inhibit-widen)
  "Indent this line as the major mode wants."
  (interactive)
  (if (memq indent-line-function '(indent-relative indent-relative-first-indent-point))
      (let ((column (save-excursion
                      (forward-line 0)
                      (skip-chars-backward " \t\n")
                      (if (bobp) 0 (current-indentation)))))
        (if (> (current-column) (current-indentation))
            (save-excursion (indent-line-to column))
          (indent-line-to column)))
    (funcall indent-line-function)))

(defun indent-for-tab-command (&optional arg)
  "Indent the active region or this line, or insert ARG tabs.
If `tab-always-indent' is `complete' and that changes nothing, complete."
  (interactive "P")
  (cond ((use-region-p) (indent-region (region-beginning) (region-end)))
        ((and (not tab-always-indent) (> (current-column) (current-indentation))) (insert-tab arg))
        (t (let ((place (point)) (tick (buffer-chars-modified-tick)))
             (funcall indent-line-function)
             (and (eq tab-always-indent 'complete) (= place (point)) (= tick (buffer-chars-modified-tick))
                  (completion-at-point))))))

(defun indent-region-line-by-line (start end)
  "Indent each line from START to END that is not empty."
  (indent--each-line (indent--line-start start) end
                     (lambda () (unless (eolp) (indent-according-to-mode)))))

(defun indent-region (start end &optional column)
  "Indent the lines from START to END as the mode wants, or all to COLUMN.
With a `fill-prefix' and no COLUMN, make each line start with that."
  (interactive "r\nP")
  (if (or column fill-prefix)
      (indent--each-line (indent--line-start start) end
                         (lambda ()
                           (cond (column (delete-horizontal-space)
                                         (unless (eolp) (indent-to (prefix-numeric-value column))))
                                 ((not (or (eolp) (looking-at-p (regexp-quote fill-prefix))))
                                  (insert fill-prefix)))))
    (save-restriction
      (widen)
      (funcall (or indent-region-function #'indent-region-line-by-line) start end)))
  (setq deactivate-mark t))

(defun newline-and-indent (&optional count)
  "Start a new line and indent it, COUNT times."
  (interactive "*p")
  (delete-horizontal-space t)
  (dotimes (_ (or count 1))
    (newline)
    (indent-according-to-mode)))

(defun reindent-then-newline-and-indent ()
  "Indent this line, then start a new line and indent that."
  (interactive "*")
  (save-excursion (indent-according-to-mode))
  (newline-and-indent))

(defalias 'indent-to-column #'indent-to)

(provide 'preloaded/indent)
