;;; paragraphs.el --- moving over sentences, paragraphs and pages  -*- lexical-binding: t -*-

(defun paragraphs--separator-p ()
  "Return non-nil if the line that starts at point lies between paragraphs."
  (looking-at-p paragraph-separate))

(defun paragraphs--opening-p ()
  "Return non-nil if the line that starts at point cannot continue a paragraph."
  (or (paragraphs--separator-p)
      (if (and fill-prefix (not paragraph-ignore-fill-prefix) (not (equal fill-prefix "")))
          (not (looking-at-p (regexp-quote fill-prefix)))
        (looking-at-p paragraph-start))))

(defun paragraphs--forward ()
  "Move to the end of this paragraph or the next; return nil if there is none."
  (forward-line 0)
  (while (and (not (eobp)) (paragraphs--separator-p))
    (forward-line 1))
  (unless (eobp)
    (while (and (zerop (forward-line 1)) (not (eobp)) (not (paragraphs--opening-p))))
    t))

(defun paragraphs--after-empty-line-p ()
  "Return non-nil if point is at the start of text that follows an empty line."
  (and (bolp) (not (bobp)) (memq (char-before (1- (point))) '(?\n nil))
       (not (paragraphs--separator-p))))

(defun paragraphs--backward ()
  "Move to the start of this paragraph or the last; return nil if there is none.
An empty line just before the paragraph counts as its start."
  (unless (paragraphs--after-empty-line-p)
    (backward-char)
    (forward-line 0)
    (while (and (not (bobp)) (paragraphs--separator-p))
      (forward-line -1))
    (unless (paragraphs--separator-p)
      (while (not (or (bobp) (paragraphs--opening-p)))
        (forward-line -1))
      (when (paragraphs--separator-p)
        (forward-line 1))))
  (when (paragraphs--after-empty-line-p)
    (backward-char))
  (not (and (bobp) (paragraphs--separator-p))))

(defun forward-paragraph (&optional count)
  "Move to the end of the COUNTth paragraph ahead; return how many were lacking."
  (interactive "^p")
  (let ((left (or count 1)))
    (while (and (> left 0) (not (eobp)) (paragraphs--forward))
      (setq left (1- left)))
    (while (and (< left 0) (not (bobp)) (paragraphs--backward))
      (setq left (1+ left)))
    left))

(defun backward-paragraph (&optional count)
  "Move to the start of the COUNTth paragraph behind."
  (interactive "^p")
  (forward-paragraph (- (or count 1))))

(defun mark-paragraph (&optional count _allow-extend)
  "Put point before this paragraph and the mark after the COUNTth."
  (interactive "p\np")
  (when (eql count 0)
    (error "Cannot mark zero paragraphs"))
  (forward-paragraph count)
  (push-mark nil t t)
  (backward-paragraph count))

(defun start-of-paragraph-text ()
  "Move to the first text of this paragraph, or of the last if already there."
  (let ((origin (point)))
    (backward-paragraph)
    (let ((edge (point)))
      (skip-chars-forward " \t\n")
      (when (>= (point) origin)
        (goto-char edge)
        (unless (bobp)
          (start-of-paragraph-text))))))

(defun end-of-paragraph-text ()
  "Move to the end of the text of this paragraph, or of the next if already there."
  (let ((origin (point)))
    (forward-paragraph)
    (let ((edge (point)))
      (when (eq (char-before) ?\n)
        (backward-char))
      (when (<= (point) origin)
        (goto-char edge)
        (unless (eobp)
          (end-of-paragraph-text))))))

(defun sentence-end ()
  "Return a regexp for the end of a sentence and the white space after it."
  (or sentence-end
      (let ((blank "[ \u00a0]"))
        (concat "\\(" (and sentence-end-without-period (concat "\\w" blank blank "\\|"))
                sentence-end-base
                (if sentence-end-double-space
                    (concat "\\($\\|" blank "$\\|\t\\|" blank blank "\\)")
                  "\\($\\|[\t \u00a0]\\)")
                "\\|[" sentence-end-without-space "]+\\)[ \u00a0\t\n]*"))))

(defun paragraphs--next-sentence-end ()
  "Move to the next end of a sentence."
  (when (and (eobp) (not (bolp)))
    (signal 'end-of-buffer nil))
  (let ((limit (save-excursion (end-of-paragraph-text) (point))))
    (when (re-search-forward (sentence-end) limit 'move)
      (skip-chars-backward " \t\n"))))

(defun paragraphs--previous-sentence-start ()
  "Move to the previous start of a sentence."
  (let ((origin (point))
        (ending (sentence-end)))
    (start-of-paragraph-text)
    (let ((start (point)))
      (while (and (< (point) origin) (re-search-forward ending origin t) (< (point) origin))
        (setq start (point)))
      (goto-char start))))

(defun forward-sentence (&optional count)
  "Move to the end of the COUNTth sentence ahead, or back to a start if negative."
  (interactive "^p")
  (jelisp--expect number-or-marker-p &optional count)
  (motion--repeat (or count 1)
                  #'paragraphs--next-sentence-end #'paragraphs--previous-sentence-start)
  (point))

(defun backward-sentence (&optional count)
  "Move to the start of the COUNTth sentence behind."
  (interactive "^p")
  (forward-sentence (- (or count 1))))

(defun forward-page (&optional count)
  "Move past the COUNTth `page-delimiter' ahead, or back if COUNT is negative."
  (interactive "p")
  (jelisp--expect number-or-marker-p &optional count)
  (motion--repeat (or count 1)
                  (lambda () (re-search-forward page-delimiter nil 'move))
                  (lambda ()
                    (unless (bobp) (backward-char))
                    (when (re-search-backward page-delimiter nil 'move)
                      (goto-char (match-end 0))))))

(defun backward-page (&optional count)
  "Move to the start of the COUNTth page behind."
  (interactive "p")
  (forward-page (- (or count 1))))

(defun count-sentences (start end)
  "Return the number of sentences between START and END."
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char (point-min))
      (let ((total 0))
        (while (progn (skip-chars-forward " \t\n") (not (eobp)))
          (forward-sentence)
          (setq total (1+ total)))
        total))))

(provide 'preloaded/paragraphs)
