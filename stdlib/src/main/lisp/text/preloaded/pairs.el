;;; pairs.el --- inserting and removing brackets  -*- lexical-binding: t -*-

(defvar insert-pair-alist
  '((?\( ?\)) (?\[ ?\]) (?\{ ?\}) (?< ?>) (?\" ?\") (?' ?') (?` ?'))
  "The (OPEN CLOSE) or (KEY OPEN CLOSE) characters that `insert-pair' knows.")

(defvar parens-require-spaces t
  "Non-nil means that `insert-pair' sets an empty pair off from adjacent words.")

(defun pairs--surround (start end open close)
  "Put OPEN at START and CLOSE at END, and leave point after OPEN."
  (goto-char end)
  (insert close)
  (goto-char start)
  (insert open))

(defun pairs--needs-space-p (neighbour bracket)
  "Return non-nil if the character NEIGHBOUR should not touch a new pair.
BRACKET is that one of the pair which faces the other way."
  (and parens-require-spaces neighbour
       (memq (char-syntax neighbour) (list ?w ?_ (char-syntax bracket)))))

(defun insert-pair (&optional arg open close)
  "Put OPEN and CLOSE around the active region, or the next ARG expressions.
Without them, take the pair for the last key from `insert-pair-alist'."
  (interactive "P")
  (unless (and open close)
    (let ((pair (last (assq last-command-event insert-pair-alist) 2)))
      (setq open (car pair) close (cadr pair))))
  (when open
    (if (use-region-p)
        (pairs--surround (region-beginning) (region-end) open close)
      (let ((count (if arg (prefix-numeric-value arg) 0)))
        (cond ((> count 0) (skip-chars-forward " \t"))
              ((< count 0) (forward-sexp count)))
        (when (pairs--needs-space-p (char-before) close)
          (insert " "))
        (let ((end (save-excursion
                     (forward-sexp (abs count))
                     (when (pairs--needs-space-p (char-after) open)
                       (save-excursion (insert " ")))
                     (point))))
          (pairs--surround (point) end open close))))))

(defun insert-parentheses (&optional arg)
  "Put parentheses around the active region, or the next ARG expressions."
  (interactive "P")
  (insert-pair arg ?\( ?\)))

(defun delete-pair (&optional arg)
  "Delete the first and last character of the next ARG expressions."
  (interactive "P")
  (save-excursion
    (let ((count (prefix-numeric-value arg)))
      (when (< count 0)
        (forward-sexp count))
      (skip-chars-forward " \t")
      (save-excursion
        (forward-sexp (abs count))
        (delete-char -1))
      (delete-char 1))))

(defun raise-sexp (&optional count)
  "Replace the list around point with the next COUNT expressions."
  (interactive "p")
  (let ((text (buffer-substring (point) (save-excursion (forward-sexp (or count 1)) (point)))))
    (backward-up-list)
    (delete-region (point) (scan-sexps (point) 1))
    (save-excursion (insert text))))

(defun kill-backward-up-list (&optional count)
  "Kill the COUNTth list around point, all but the expression at point."
  (interactive "*p")
  (let ((kept (or (thing-at-point 'sexp) (user-error "Not at a sexp"))))
    (save-excursion
      (backward-up-list count)
      (kill-sexp)
      (insert kept))))

(provide 'preloaded/pairs)
;;; pairs.el ends here
