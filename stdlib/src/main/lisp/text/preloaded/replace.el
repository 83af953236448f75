;;; replace.el --- replacing every match in a region  -*- lexical-binding: t -*-

(defvar case-replace t
  "Non-nil means that replacing commands adapt to the case of what they replace.")

(defvar replace--asking nil
  "Non-nil while each replacement needs the user's consent.")

(defun replace--matches (regexp replacement fixedcase literal end)
  "Put REPLACEMENT for each match of REGEXP from point to END; return how many.
FIXEDCASE and LITERAL are as in `replace-match'.  Leave point after the last."
  (let ((limit (copy-marker end t))
        (from (point))
        (total 0))
    (while (and (<= from limit)
                (save-excursion (goto-char from) (re-search-forward regexp limit t)))
      (let ((empty (= (match-beginning 0) (match-end 0))))
        (if (and replace--asking
                 (not (save-match-data (y-or-n-p (format "Replace %s? " (match-string 0))))))
            (goto-char (match-end 0))
          (replace-match replacement fixedcase literal)
          (setq total (1+ total)))
        (setq from (if empty (1+ (point)) (point)))))
    (set-marker limit nil)
    total))

(defun replace--in-region (regexp replacement literal start end)
  "Put REPLACEMENT for each match of REGEXP from START to END, minding case.
LITERAL is as in `replace-match'.  Return the number of matches, or nil."
  (when (and start (< start (point-min)))
    (error "Start before start of buffer"))
  (when (and end (> end (point-max)))
    (error "End after end of buffer"))
  (save-excursion
    (goto-char (or start (point)))
    (let* ((case-fold-search nil)
           (total (replace--matches regexp replacement t literal (or end (point-max)))))
      (and (> total 0) total))))

(defun replace-string-in-region (string replacement &optional start end)
  "Replace STRING with REPLACEMENT from START to END, minding case.
These default to point and the end of the buffer.  Return the number of
replacements, or nil if there was none."
  (replace--in-region (regexp-quote string) replacement t start end))

(defun replace-regexp-in-region (regexp replacement &optional start end)
  "Replace the matches for REGEXP with REPLACEMENT from START to END.
REPLACEMENT is as in `replace-match'; the rest as in `replace-string-in-region'."
  (replace--in-region regexp replacement nil start end))

(defun replace--command (regexp replacement literal delimited start end)
  "Do the work of `replace-regexp' on REGEXP, REPLACEMENT, DELIMITED, START and END.
LITERAL is as in `replace-match'."
  (push-mark)
  (let ((total (search--in-region
                regexp (or start (and end (point))) end
                (lambda (limit)
                  (replace--matches (if delimited (concat "\\b\\(?:" regexp "\\)\\b") regexp)
                                    replacement (not (and case-replace case-fold-search))
                                    literal limit)))))
    (message "Replaced %d occurrence%s" total (if (= total 1) "" "s"))
    nil))

(defun replace-regexp (regexp to-string &optional delimited start end)
  "Replace the matches for REGEXP with TO-STRING, and say how many there were.
TO-STRING is as in `replace-match'.  With DELIMITED, only whole words match.
START and END default to point and the end of the buffer.  The mark is
left at the old point, and point after the last replacement."
  (interactive "sReplace regexp: \nsWith: ")
  (replace--command regexp to-string nil delimited start end))

(defun replace-string (from-string to-string &optional delimited start end)
  "Replace FROM-STRING with TO-STRING, and say how often.
DELIMITED, START and END are as in `replace-regexp'."
  (interactive "sReplace string: \nsWith: ")
  (replace--command (regexp-quote from-string) to-string t delimited start end))

(defun perform-replace (from to query regexp delimited &optional _repeat _map start end)
  "Replace FROM with TO, both strings; FROM is a regexp if REGEXP is non-nil.
With QUERY, ask about each match.  DELIMITED, START and END are as in
`replace-regexp'."
  (let ((replace--asking query))
    (replace--command (if regexp from (regexp-quote from)) to (not regexp) delimited start end)))

(provide 'replace)
(provide 'preloaded/replace)
