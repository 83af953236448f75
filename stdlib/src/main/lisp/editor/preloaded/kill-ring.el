;;; kill-ring.el --- killing and yanking text  -*- lexical-binding: t -*-

(defvar kill-ring nil
  "The pieces of text killed so far, the latest first.")
(defvar kill-ring-yank-pointer nil
  "The tail of `kill-ring' that starts with the text to yank next.")
(defvar interprogram-cut-function nil
  "Function given each new kill, to share it with other programs.")
(defvar interprogram-paste-function nil
  "Function that returns text offered by another program, or nil.")
(defvar filter-buffer-substring-function #'kill-ring--extract
  "Function that does the work of `filter-buffer-substring'.")

(defun kill-ring--extract (start end &optional delete)
  "Return the text from START to END, removing it if DELETE."
  (funcall (if delete #'delete-and-extract-region #'buffer-substring) start end))

(defun filter-buffer-substring (start end &optional delete)
  "Return the text from START to END as it should be copied; remove it if DELETE."
  (funcall filter-buffer-substring-function start end delete))

(defun kill-new (string &optional replace)
  "Put STRING at the front of the kill ring, in place of the latest kill if REPLACE."
  (jelisp--expect sequencep string)
  (cond ((and kill-do-not-save-duplicates (equal-including-properties string (car kill-ring))))
        ((and replace kill-ring) (setcar kill-ring string))
        (t (push string kill-ring)
           (setq kill-ring (nbutlast kill-ring (- (length kill-ring) kill-ring-max)))))
  (setq kill-ring-yank-pointer kill-ring)
  (when interprogram-cut-function
    (funcall interprogram-cut-function string)))

(defun kill-append (string before-p)
  "Add STRING to the end of the latest kill, or to its start if BEFORE-P."
  (kill-new (if before-p (concat string (car kill-ring)) (concat (car kill-ring) string)) t))

(defun current-kill (n &optional do-not-move)
  "Return the kill N places past the yank pointer, and move there unless DO-NOT-MOVE."
  (let ((offered (and (zerop n) interprogram-paste-function (funcall interprogram-paste-function)))
        (interprogram-cut-function nil))
    (mapc #'kill-new (if (listp offered) (reverse offered) (list offered))))
  (unless kill-ring
    (error "Kill ring is empty"))
  (let* ((size (length kill-ring))
         (tail (nthcdr (mod (+ n (- size (length kill-ring-yank-pointer))) size) kill-ring)))
    (unless do-not-move
      (setq kill-ring-yank-pointer tail))
    (car tail)))

(defun kill-ring--save (text backward)
  "Save TEXT as a kill; right after another kill join them, in front if BACKWARD."
  (if (eq last-command 'kill-region) (kill-append text backward) (kill-new text))
  (setq deactivate-mark t)
  nil)

(defun copy-region-as-kill (start end &optional region)
  "Save the text from START to END on the kill ring; with REGION, that of the region."
  (interactive "r")
  (when region
    (setq start (region-beginning) end (region-end)))
  (kill-ring--save (filter-buffer-substring start end) (< end start)))

(defun kill-ring-save (start end &optional region)
  "Save the text from START to END on the kill ring.
REGION goes to `copy-region-as-kill'."
  (interactive "r")
  (copy-region-as-kill start end region))

(defun kill-region (start end &optional _region)
  "Delete the text from START to END and save it on the kill ring.
Read-only text is saved all the same."
  (interactive "r")
  (jelisp--expect integer-or-marker-p start end)
  (setq this-command 'kill-region)
  (let ((backward (< end start)))
    (condition-case failure
        (kill-ring--save (filter-buffer-substring start end t) backward)
      (buffer-read-only
       (copy-region-as-kill start end)
       (unless kill-read-only-ok
         (signal (car failure) (cdr failure)))))))

(defun kill-ring--kill-over (mover count)
  "Kill the text that MOVER crosses when called with COUNT."
  (let ((start (point)))
    (funcall mover count)
    (kill-region start (point))))

(defun kill-word (count)
  "Kill up to the end of the COUNTth word ahead."
  (interactive "p")
  (kill-ring--kill-over #'forward-word count))

(defun backward-kill-word (count)
  "Kill back to the start of the COUNTth word behind."
  (interactive "p")
  (kill-word (- count)))

(defun kill-sexp (&optional count _interactive)
  "Kill the next COUNT balanced expressions."
  (interactive "p\nd")
  (kill-ring--kill-over #'forward-sexp (or count 1)))

(defun backward-kill-sexp (&optional count _interactive)
  "Kill the previous COUNT balanced expressions."
  (interactive "p\nd")
  (kill-sexp (- (or count 1))))

(defun kill-sentence (&optional count)
  "Kill up to the end of the COUNTth sentence ahead."
  (interactive "p")
  (kill-ring--kill-over #'forward-sentence count))

(defun backward-kill-sentence (&optional count)
  "Kill back to the start of the COUNTth sentence before point."
  (interactive "p")
  (kill-ring--kill-over #'backward-sentence count))

(defun kill-paragraph (count)
  "Kill up to the end of the COUNTth paragraph ahead."
  (interactive "p")
  (kill-ring--kill-over #'forward-paragraph count))

(defun kill-line (&optional arg)
  "Kill the rest of this line, with its newline if only blanks remain.
With ARG, kill through that many newlines."
  (interactive "P")
  (cond (arg (kill-ring--kill-over #'forward-line (prefix-numeric-value arg)))
        ((eobp) (signal 'end-of-buffer nil))
        ((or (and kill-whole-line (bolp))
             (if show-trailing-whitespace (eolp) (looking-at-p "[ \t]*$")))
         (kill-region (point) (pos-bol 2)))
        (t (kill-region (point) (pos-eol)))))

(defun kill-whole-line (&optional count)
  "Kill COUNT whole lines from this one on, or back from it if COUNT is negative.
If COUNT is 0, kill this line but not its newline."
  (interactive "p")
  (setq count (or count 1))
  (when (= (pos-bol) (pos-eol))
    (cond ((and (> count 0) (eobp)) (signal 'end-of-buffer nil))
          ((and (< count 0) (bobp)) (signal 'beginning-of-buffer nil))))
  (cond ((> count 0) (kill-region (pos-bol) (pos-bol (1+ count))))
        ((< count 0) (kill-region (pos-eol) (pos-eol (1+ count))))
        (t (kill-region (pos-bol) (pos-eol)))))

(defun zap-to-char (count char)
  "Kill up to and including the COUNTth CHAR."
  (interactive "p\ncZap to char: ")
  (kill-ring--kill-over (lambda (n) (search-forward (string char) nil nil n)) count))

(defun remove-yank-excluded-properties (start end)
  "Remove from START to END the properties in `yank-excluded-properties'."
  (let ((inhibit-read-only t))
    (if (listp yank-excluded-properties)
        (remove-list-of-text-properties start end yank-excluded-properties)
      (set-text-properties start end nil))))

(defun insert-for-yank (string)
  "Insert STRING as `yank' does, obeying its `yank-handler' property."
  (let ((handler (and (> (length string) 0) (get-text-property 0 'yank-handler string)))
        (start (point)))
    (funcall (or (car handler) #'insert) (or (nth 1 handler) string))
    (unless (nth 2 handler)
      (remove-yank-excluded-properties start (point)))
    (when (and (> (point) start) (text-properties-at (1- (point))))
      (put-text-property (1- (point)) (point) 'rear-nonsticky t))))

(defun insert-buffer-substring-as-yank (buffer &optional start end)
  "Insert the text of BUFFER from START to END without the excluded properties."
  (let ((from (point)))
    (insert-buffer-substring buffer start end)
    (remove-yank-excluded-properties from (point))))

(defun yank (&optional arg)
  "Insert the latest kill, or the ARGth, and leave the mark at its start.
If ARG is a list, leave point at the start and the mark at the end."
  (interactive "*P")
  (let ((text (current-kill (if (listp arg) 0 (1- (prefix-numeric-value arg))))))
    (push-mark)
    (insert-for-yank text))
  (when (consp arg)
    (let ((start (mark t)))
      (set-marker (mark-marker) (point))
      (goto-char start)))
  (setq this-command 'yank)
  nil)

(defun yank-pop (&optional count)
  "Replace the text just yanked with the kill COUNT places older."
  (interactive "p")
  (unless (eq last-command 'yank)
    (user-error "Previous command was not a yank"))
  (delete-region (mark t) (point))
  (insert-for-yank (current-kill (or count 1)))
  (setq this-command 'yank)
  nil)

(provide 'preloaded/kill-ring)
