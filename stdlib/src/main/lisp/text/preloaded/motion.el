;;; motion.el --- moving over and counting lines and words  -*- lexical-binding: t -*-

(defalias 'point-at-bol #'line-beginning-position)
(defalias 'point-at-eol #'line-end-position)

(defun backward-word (&optional arg)
  "Move back over ARG words; return t if there were that many."
  (interactive "^p")
  (forward-word (- (or arg 1))))

(defalias 'forward-word-strictly #'forward-word)
(defalias 'backward-word-strictly #'backward-word)

(defun back-to-indentation ()
  "Move to the first character of this line that is not white space."
  (interactive "^")
  (beginning-of-line)
  (skip-syntax-forward " " (line-end-position))
  (backward-prefix-chars))

(defun beginning-of-line-text (&optional n)
  "Move past the indentation and any fill prefix of the line N - 1 lines ahead."
  (interactive "^p")
  (beginning-of-line n)
  (let ((prefix (if fill-prefix (regexp-quote fill-prefix) (and adaptive-fill-mode adaptive-fill-regexp))))
    (when (and prefix (looking-at prefix))
      (goto-char (match-end 0))))
  (skip-chars-forward " \t")
  nil)

(defun move-beginning-of-line (arg)
  "Move to the start of the line ARG - 1 lines ahead."
  (interactive "^p")
  (jelisp--expect number-or-marker-p &optional arg)
  (beginning-of-line arg)
  (beginning-of-line)
  (point))

(defun end-of-visible-line ()
  "Move to the next newline that is not invisible."
  (while (progn (end-of-line) (and (not (eobp)) (invisible-p (point))))
    (forward-char)))

(defun forward-visible-line (count)
  "Move to the start of the line COUNT lines ahead, not counting invisible newlines."
  (dotimes (_ count)
    (end-of-visible-line)
    (forward-line 1))
  (dotimes (line (if (> count 0) 0 (- 1 count)))
    (forward-line (if (= line 0) 0 -1))
    (while (and (not (bobp)) (invisible-p (1- (point))))
      (forward-line -1))))

(defun move-end-of-line (arg)
  "Move to the end of the line ARG - 1 lines ahead."
  (interactive "^p")
  (jelisp--expect number-or-marker-p &optional arg)
  (end-of-line arg))

(defun forward-to-indentation (&optional arg)
  "Move ARG lines ahead, and past the indentation there."
  (interactive "^p")
  (forward-line (or arg 1))
  (skip-chars-forward " \t"))

(defun backward-to-indentation (&optional arg)
  "Move ARG lines back, and past the indentation there."
  (interactive "^p")
  (forward-to-indentation (- (or arg 1))))

(defun motion--jump (tenths from-end)
  "Move TENTHS of the way into the buffer, counting from the end if FROM-END."
  (unless (or (consp tenths) (region-active-p))
    (push-mark))
  (let ((distance (if (numberp tenths) (/ (* tenths (- (point-max) (point-min))) 10) 0)))
    (goto-char (if from-end (- (point-max) distance) (+ (point-min) distance))))
  (when (numberp tenths)
    (forward-line 1)))

(defun beginning-of-buffer (&optional arg)
  "Set the mark and move to the start of the buffer, or ARG tenths after it."
  (interactive "^P")
  (motion--jump arg nil))

(defun end-of-buffer (&optional arg)
  "Set the mark and move to the end of the buffer, or ARG tenths before it."
  (interactive "^P")
  (motion--jump arg t))

(defun goto-line (line &optional buffer relative)
  "Set the mark and move to the start of LINE, in BUFFER if given.
Count from the start of the accessible text if RELATIVE."
  (interactive "NGoto line: ")
  (when buffer
    (set-buffer buffer))
  (unless (region-active-p)
    (push-mark))
  (let ((target (save-restriction
                  (unless relative (widen))
                  (goto-char (point-min))
                  (forward-line (1- line))
                  (point))))
    (unless (<= (point-min) target (point-max))
      (widen))
    (goto-char target)))

(defun next-line (&optional arg _try-vscroll)
  "Move ARG lines down, keeping the column if the line is long enough."
  (interactive "^p\np")
  (let* ((count (or arg 1))
         (column (or goal-column (current-column)))
         (wanted (+ (line-number-at-pos) count)))
    (forward-line count)
    (unless (= (line-number-at-pos) wanted)
      (signal (if (< count 0) 'beginning-of-buffer 'end-of-buffer) nil))
    (move-to-column column)
    nil))

(defun previous-line (&optional arg _try-vscroll)
  "Move ARG lines up, keeping the column if the line is long enough."
  (interactive "^p\np")
  (next-line (- (or arg 1))))

(defun motion--repeat (count ahead back)
  "Call AHEAD COUNT times, or BACK minus COUNT times, or until a call leaves point where it was."
  (let ((left (abs (+ count 0))) origin)
    (while (and (> left 0) (not (eq origin (point))))
      (setq origin (point) left (1- left))
      (funcall (if (< count 0) back ahead)))))

(defun forward-symbol (arg)
  "Move over ARG runs of word and symbol characters."
  (interactive "^p")
  (jelisp--expect number-or-marker-p arg)
  (let (end)
    (motion--repeat arg
                    (lambda ()
                      (skip-syntax-forward "^w_")
                      (setq end (and (> (skip-syntax-forward "w_") 0) (point))))
                    (lambda () (skip-syntax-backward "^w_") (skip-syntax-backward "w_")))
    end))

(defun forward-whitespace (arg)
  "Move over ARG stretches of blanks, each newline being a stretch of its own."
  (interactive "^p")
  (if (>= arg 0)
      (re-search-forward "\n\\|[\t ]+" nil 'move arg)
    (dotimes (_ (- arg))
      (skip-chars-backward "^ \t\n")
      (if (eq (char-before) ?\n) (backward-char) (skip-chars-backward " \t")))))

(defun forward-same-syntax (&optional arg)
  "Move over ARG runs of characters of one syntax class."
  (interactive "^p")
  (jelisp--expect number-or-marker-p &optional arg)
  (motion--repeat (or arg 1)
                  (lambda () (skip-syntax-forward (string (char-syntax (char-after)))))
                  (lambda () (skip-syntax-backward (string (char-syntax (char-before)))))))

(defun count-words (start end)
  "Return the number of words between START and END."
  (interactive "r")
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (let ((total 0))
        (while (forward-word)
          (setq total (1+ total)))
        total))))

(defun count-words-region (start end &optional _arg)
  "Return the number of words between START and END."
  (interactive "r")
  (count-words start end))

(defun current-word (&optional strict really-word)
  "Return the symbol at point as a string, or the word if REALLY-WORD.
Unless STRICT, fall back on the nearest one in this line, looking back first."
  (let* ((inside (if really-word "w" "w_"))
         (outside (concat "^" inside))
         (touching (lambda ()
                     (skip-syntax-backward inside)
                     (let ((start (point)))
                       (and (> (skip-syntax-forward inside) 0)
                            (buffer-substring-no-properties start (point)))))))
    (save-excursion
      (or (funcall touching)
          (unless strict
            (skip-syntax-backward outside (line-beginning-position))
            (when (bolp)
              (skip-syntax-forward outside (line-end-position)))
            (funcall touching))))))

(defun what-line ()
  "Show the number of the line that point is on."
  (interactive)
  (message "Line %d" (line-number-at-pos nil t)))

(defun right-char (&optional count)
  "Move COUNT characters to the right, which is forward: all text runs left to right here."
  (interactive "^p")
  (forward-char count))

(defun left-char (&optional count)
  "Move COUNT characters to the left, which is backward."
  (interactive "^p")
  (backward-char count))

(provide 'preloaded/motion)
