;;; outline-headings.el --- finding and moving over the headings of an outline  -*- lexical-binding: t -*-

;;; Code:

(defvar outline-regexp "[*\^L]+"
  "A regexp for the start of a heading line.")

(defvar outline-heading-end-regexp "\n"
  "A regexp for the end of a heading.")

(defvar-local outline-heading-alist nil
  "Starts of headings, each with its level.")

(defvar outline-level #'outline-level
  "A function that returns the level of the heading at point.
It is called with the match data of the variable `outline-regexp'.")

(define-error 'outline-before-first-heading "Before first heading")

(defun outline-level ()
  "Return the level of the heading just matched: as listed, or else its length."
  (let ((start (match-string 0)))
    (alist-get start outline-heading-alist (length start) nil #'equal)))

(defun outline-invisible-p (&optional position)
  "Return non-nil if the outline hides the text after POSITION, or after point."
  (eq (get-char-property (or position (point)) 'invisible) 'outline))

(defun outline-on-heading-p (&optional invisible-ok)
  "Return non-nil if this line is a heading: a visible one, unless INVISIBLE-OK."
  (save-excursion
    (forward-line 0)
    (and (or invisible-ok (not (outline-invisible-p)))
         (looking-at outline-regexp))))

(defun outline--level-here ()
  (save-excursion
    (forward-line 0)
    (looking-at outline-regexp)
    (funcall outline-level)))

(defun outline--seek (step &optional visible deepest)
  "Go by STEP, 1 or -1, to a heading that starts on another line; nil if none does.
If VISIBLE, it must not be hidden.  If DEEPEST, its level is at most that."
  (let ((origin (point))
        found)
    (while (and (not found) (= (forward-line step) 0) (bolp) (not (eobp)))
      (setq found (and (outline-on-heading-p (not visible))
                       (or (null deepest) (<= (outline--level-here) deepest)))))
    (unless found (goto-char origin))
    found))

(defun outline-next-heading ()
  "Go to the next heading, hidden or not.  With none, go to the end and return nil."
  (interactive)
  (if (outline--seek 1) (point) (ignore (goto-char (point-max)))))

(defun outline-previous-heading ()
  "Go to the heading that starts before point.  With none, go to the start and return nil."
  (interactive)
  (cond ((and (not (bolp)) (outline-on-heading-p t)) (forward-line 0) (point))
        ((outline--seek -1) (point))
        (t (ignore (goto-char (point-min))))))

(defun outline-back-to-heading (&optional invisible-ok)
  "Go to the heading of the entry at point: a visible one, unless INVISIBLE-OK."
  (forward-line 0)
  (cond ((outline-on-heading-p invisible-ok))
        ((outline--seek -1 (not invisible-ok)) (point))
        (t (signal 'outline-before-first-heading nil))))

(defun outline-next-visible-heading (count)
  "Go forward COUNT visible headings, or backward if it is negative."
  (interactive "p")
  (dotimes (_ (abs count))
    (unless (outline--seek (if (< count 0) -1 1) t)
      (goto-char (if (< count 0) (point-min) (point-max))))))

(defun outline-previous-visible-heading (count)
  "Go backward COUNT visible headings."
  (interactive "p")
  (outline-next-visible-heading (- count)))

(defun outline-up-heading (count &optional invisible-ok)
  "Go out by COUNT headings: visible ones, unless INVISIBLE-OK."
  (interactive "p")
  (outline-back-to-heading invisible-ok)
  (when (<= (outline--level-here) 1)
    (error "Already at top level of the outline"))
  (dotimes (_ count)
    (outline--seek -1 (not invisible-ok) (1- (outline--level-here)))))

(defun outline--over-siblings (count step complaint)
  (outline-back-to-heading)
  (dotimes (_ count)
    (let ((level (outline--level-here)))
      (goto-char (or (save-excursion
                       (and (outline--seek step t level) (= (outline--level-here) level) (point)))
                     (error complaint))))))

(defun outline-forward-same-level (count)
  "Go forward COUNT headings that have the same parent as this one."
  (interactive "p")
  (outline--over-siblings count 1 "No following same-level heading"))

(defun outline-backward-same-level (count)
  "Go backward COUNT headings that have the same parent as this one."
  (interactive "p")
  (outline--over-siblings count -1 "No previous same-level heading"))

(defun outline-end-of-heading ()
  "Go to the end of the heading at point."
  (when (re-search-forward outline-heading-end-regexp nil 'move)
    (backward-char)))

(defun outline--end-before-heading (&optional deepest)
  "Go to the end of the line before the next heading, of level DEEPEST at most."
  (unless (outline--seek 1 nil deepest)
    (goto-char (point-max)))
  (when (and (bolp) (not (bobp)))
    (backward-char)))

(defun outline-next-preface ()
  "Go to the end of the line before the next heading."
  (outline--end-before-heading))

(defun outline-end-of-subtree ()
  "Go to the end of the entry at point and of those below it."
  (outline-back-to-heading)
  (if (outline--seek 1 nil (outline--level-here))
      (backward-char)
    (goto-char (point-max))))

(provide 'outline-headings)
;;; outline-headings.el ends here
