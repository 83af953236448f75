;;; comment-filling.el --- filling a paragraph of line comments  -*- lexical-binding: t -*-

(require 'preloaded/comments)
(require 'preloaded/fill)

(defun fill--comment-lines (marker direction)
  "Return the edge, in DIRECTION, of the lines of text that are comments with MARKER."
  (let ((line (concat "[ \t]*" (regexp-quote marker) "\\(?:[ \t]+[^ \t\n]\\|[^ \t\n" (substring marker -1) "]\\)"))
        (edge (if (< direction 0) (pos-bol) (pos-bol 2))))
    (save-excursion
      (while (and (zerop (forward-line direction)) (bolp) (looking-at-p line))
        (setq edge (if (< direction 0) (pos-bol) (pos-bol 2)))))
    edge))

(defun fill--comment-opener ()
  "Return the marker of the comment at point, with the blanks after it."
  (looking-at "\\(.\\)\\1*[^[:alnum:] \t\n]?[ \t]*")
  (match-string-no-properties 0))

(defun fill-comment-paragraph (&optional justify)
  "Fill the paragraph of line comments that is on this line, justifying it if JUSTIFY.
Return nil if the line has no comment."
  (comment-normalize-vars)
  (when-let* ((start (comments--start-on-line)))
    (save-excursion
      (goto-char start)
      (let* ((opener (fill--comment-opener))
             (blank (= (match-end 0) (pos-eol)))
             (marker (string-trim opener))
             (from (if (comments--at-end-of-code-p) start (fill--comment-lines marker -1)))
             (to (fill--comment-lines marker 1))
             (fill-column (or comment-fill-column fill-column))
             (fill-prefix
              ;; The second line shows how the later ones begin.
              (progn (goto-char from)
                     (when (< (pos-bol 2) to) (forward-line 1))
                     (skip-chars-forward " \t")
                     (concat (replace-regexp-in-string
                              "[^\t]" " " (buffer-substring-no-properties (pos-bol) (point)))
                             (fill--comment-opener)))))
        (unless blank
          (goto-char from)
          (skip-chars-forward " \t")
          (fill-region-as-paragraph (+ (point) (length (fill--comment-opener))) to justify))
        fill-prefix))))

(provide 'preloaded/comment-filling)
;;; comment-filling.el ends here
