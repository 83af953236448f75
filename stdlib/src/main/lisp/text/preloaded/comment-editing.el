;;; comment-editing.el --- continuing and killing comments  -*- lexical-binding: t -*-

(require 'preloaded/comment-filling)

(defvar comment-line-break-function #'comment-indent-new-line
  "The function that breaks a line of a mode with comments; it gets the argument SOFT.")

(defun comment-indent-new-line (&optional _soft)
  "Break the line at point and indent the rest, which stays a comment if it was one."
  (interactive)
  (delete-horizontal-space)
  (let ((start (and comment-start (save-excursion (comment-beginning)))))
    (cond (fill-prefix (insert "\n" fill-prefix))
          (start
           (let ((column (save-excursion (goto-char start) (current-column)))
                 (opener (save-excursion (goto-char start) (fill--comment-opener))))
             (insert comment-end "\n")
             (indent-to column)
             (insert opener)))
          (t (insert "\n")
             (indent-according-to-mode)))
    nil))

(defalias 'indent-new-comment-line #'comment-indent-new-line)

(defun default-indent-new-line (&optional soft _force)
  "Break the line at point with `comment-line-break-function', which gets SOFT."
  (interactive)
  (funcall (if comment-start comment-line-break-function #'comment-indent-new-line) soft))

(defun comment-kill (arg)
  "Kill the first comment of this line; with ARG, of that many lines, moving past them."
  (interactive "P")
  (comment-normalize-vars)
  (dotimes (_ (prefix-numeric-value arg))
    (when-let* ((start (comments--start-on-line)))
      (save-excursion
        (goto-char start)
        (comment-forward)
        (kill-region (save-excursion (goto-char start) (skip-chars-backward " \t") (point))
                     (if (bolp) (1- (point)) (point)))))
    (when arg
      (forward-line 1))))

(defalias 'kill-comment #'comment-kill)

(provide 'preloaded/comment-editing)
