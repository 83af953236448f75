;;; abbrev-expansion.el --- replacing an abbrev in a buffer by its text  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/abbrev)

(defcustom abbrev-all-caps nil
  "Non-nil means that an abbrev typed in capitals expands to capitals, even to several words."
  :type 'boolean :group 'abbrev-mode)

(defvar abbrev-expand-function #'abbrev--default-expand
  "The function by which `expand-abbrev' does its work.")

(defvar abbrev-start-location nil "Where the next abbrev starts, if `abbrev-prefix-mark' has said so.")
(defvar abbrev-start-location-buffer nil "The buffer of `abbrev-start-location'.")
(defvar last-abbrev nil "The abbrev that was expanded last.")
(defvar last-abbrev-text nil "The text of the abbrev that was expanded last, as it was typed.")
(defvar last-abbrev-location 0 "Where the abbrev that was expanded last started.")

(define-minor-mode abbrev-mode
  "Expand an abbrev when a character that is no part of a word is typed after it."
  :lighter " Abbrev")

(defun abbrev--enabled-p (test)
  "Return non-nil if TEST, the :enable-function of an abbrev or a table, is nil or agrees."
  (or (null test) (funcall test)))

(defun abbrev--name-bounds (table)
  "Return (START . END) of the text before point that may be an abbrev of TABLE, or nil."
  (save-excursion
    (let ((regexp (abbrev-table-get table :regexp))
          (limit (point)))
      (cond (regexp (and (looking-back regexp (line-beginning-position))
                         (cons (match-beginning 1) (match-end 1))))
            ((backward-word) (cons (point) (progn (forward-word) (min (point) limit))))))))

(defun abbrev--find-in (tables)
  "Return (ABBREV NAME START END) for the text before point, from TABLES or their parents."
  (seq-some (lambda (table)
              (when (abbrev--enabled-p (abbrev-table-get table :enable-function))
                (or (when-let* ((bounds (abbrev--name-bounds table))
                                (name (buffer-substring-no-properties (car bounds) (cdr bounds)))
                                (abbrev (abbrev--in-table name table)))
                      (and (abbrev--enabled-p (get abbrev :enable-function))
                           (list abbrev name (car bounds) (cdr bounds))))
                    (abbrev--find-in (abbrev-table-get table :parents)))))
            tables))

(defun abbrev--after-prefix ()
  "Return (ABBREV NAME START END) for the text since `abbrev-prefix-mark', whose hyphen goes."
  (let ((start (marker-position abbrev-start-location)))
    (setq abbrev-start-location nil)
    (when (eq (char-after start) ?-)
      (delete-region start (1+ start)))
    (let* ((end (max start (save-excursion (skip-syntax-backward " ") (point))))
           (name (buffer-substring-no-properties start end)))
      (when-let ((abbrev (abbrev-symbol name)))
        (list abbrev name start end)))))

(defun abbrev--in-case-of (typed expansion)
  "Return EXPANSION with capitals that follow those of the TYPED abbrev."
  (cond ((equal typed (downcase typed)) expansion)
        ((not (equal typed (upcase typed)))
         (replace-regexp-in-string "\\`\\W*\\w" #'upcase expansion t t))
        ((and (not abbrev-all-caps) (string-match-p "\\w\\W+\\w" expansion)) (upcase-initials expansion))
        (t (upcase expansion))))

(defun abbrev-insert (abbrev &optional typed start end)
  "Put the expansion of ABBREV in place of the text TYPED between START and END, or at point.
Run its hook, and return ABBREV unless the hook is one that can decline, and does."
  (let ((expansion (symbol-value abbrev))
        (hook (symbol-function abbrev))
        (start (or start (point))))
    (put abbrev :count (1+ (or (get abbrev :count) 0)))
    (goto-char start)
    (when (stringp expansion)
      (insert (if (member typed (list nil (symbol-name abbrev))) expansion (abbrev--in-case-of typed expansion)))
      (delete-char (- (or end start) start)))
    (and (or (null hook) (funcall hook) (not (and (symbolp hook) (get hook 'no-self-insert))))
         abbrev)))

(defun abbrev--default-expand ()
  "Expand the abbrev before point, and return it; or return nil if there is none."
  (pcase (if (and abbrev-start-location (eq abbrev-start-location-buffer (current-buffer)))
             (abbrev--after-prefix)
           (abbrev--find-in (abbrev--active-tables)))
    (`(,abbrev ,typed ,start ,end)
     (setq last-abbrev abbrev last-abbrev-text typed last-abbrev-location start)
     (let ((resume (and (> (point) end) (point-marker))))
       (prog1 (abbrev-insert abbrev typed start end)
         (when resume (goto-char resume)))))))

(defun expand-abbrev ()
  "Replace the word before point by its expansion, and return the abbrev if it is one."
  (interactive)
  (funcall abbrev-expand-function))

(defun abbrev--expand-while-typing ()
  "Expand the abbrev before point; return non-nil if its hook stands in for the typed character."
  (let ((abbrev (expand-abbrev)))
    (and abbrev (symbolp abbrev) (symbolp (symbol-function abbrev))
         (get (symbol-function abbrev) 'no-self-insert))))

(defun unexpand-abbrev ()
  "Put back the abbrev that was expanded last, as it was typed."
  (interactive)
  (when (and last-abbrev-text (<= (point-min) last-abbrev-location (point-max)))
    (save-excursion
      (goto-char last-abbrev-location)
      (insert last-abbrev-text)
      (delete-char (length (symbol-value last-abbrev))))
    (setq last-abbrev-text nil)))

(defun abbrev-prefix-mark (&optional keep)
  "Let the next abbrev start here, inside a word.  Unless KEEP, expand the one before point."
  (interactive "P")
  (unless keep (expand-abbrev))
  (setq abbrev-start-location (point-marker) abbrev-start-location-buffer (current-buffer))
  (insert "-"))

(defun expand-region-abbrevs (start end &optional noquery)
  "Expand the abbrevs between START and END, asking about each unless NOQUERY."
  (interactive "r\nP")
  (save-excursion
    (goto-char start)
    (let ((limit (copy-marker end t)))
      (while (and (forward-word) (<= (point) limit))
        (pcase (abbrev--find-in (abbrev--active-tables))
          (`(,_ ,typed . ,_)
           (when (or noquery (y-or-n-p (format-message "Expand `%s'? " typed)))
             (expand-abbrev))))))))

(provide 'preloaded/abbrev-expansion)
;;; abbrev-expansion.el ends here
