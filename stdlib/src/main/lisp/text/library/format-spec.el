;;; format-spec.el --- fill in %-sequences that the caller defines  -*- lexical-binding: t -*-

(defun format-spec--cut (text columns keep-end)
  "Return at most COLUMNS columns of TEXT: its end if KEEP-END, else its start."
  (while (> (string-width text) columns)
    (let ((excess (max 1 (- (length text) columns))))
      (setq text (if keep-end (substring text excess) (substring text 0 (- excess))))))
  text)

(defun format-spec--shape (text flags width precision)
  "Return TEXT cut, padded and cased by the list FLAGS, WIDTH and PRECISION."
  (let ((keep-end (memq ?< flags)))
    (when precision
      (setq text (format-spec--cut text precision keep-end)))
    (when width
      (when (or keep-end (memq ?> flags))
        (setq text (format-spec--cut text width keep-end)))
      (let ((padding (make-string (max 0 (- width (string-width text)))
                                  (if (memq ?0 flags) ?0 ?\s))))
        (setq text (if (memq ?- flags) (concat text padding) (concat padding text))))))
  (cond ((memq ?^ flags) (upcase text))
        ((memq ?_ flags) (downcase text))
        (t text)))

(defun format-spec--inherit (text properties)
  "Return TEXT, with PROPERTIES added to a copy if there are any."
  (if (null properties)
      text
    (let ((copy (copy-sequence text)))
      (add-text-properties 0 (length copy) properties copy)
      copy)))

(defun format-spec--replacement (template specification)
  "Return the text for the %-sequence just matched in TEMPLATE, or nil.
SPECIFICATION is the alist of values."
  (let ((entry (assq (aref template (match-beginning 4)) specification))
        (flags (append (match-string 1 template) nil))
        (width (match-string 2 template))
        (precision (match-string 3 template))
        (properties (text-properties-at (match-beginning 0) template)))
    (when entry
      (format-spec--inherit
       (format-spec--shape (format "%s" (cdr entry)) flags
                           (and width (string-to-number width))
                           (and precision (string-to-number precision)))
       properties))))

;;;###autoload
(defun format-spec (template specification &optional ignore-missing split)
  "Return TEMPLATE with each %X replaced by the value of X in SPECIFICATION.
SPECIFICATION is an alist keyed by characters.  Between % and the letter
may stand flags, a width and a .precision.  The flags are 0 (pad with
zeros), - (pad on the right), < and > (cut the start or the end to fit
the width), ^ (upper case) and _ (lower case).

A letter with no value is an error if IGNORE-MISSING is nil.  It is
dropped if that is `delete' and kept otherwise; any value but `ignore'
and `delete' also keeps %% as it is.  With SPLIT, return the list of
literal and replaced pieces instead of joining them."
  (let ((position 0) (literal "") pieces)
    (save-match-data
      (while (string-match
              "%\\(?:%\\|\\([-0<>^_ ]*\\)\\([0-9]+\\)?\\(?:\\.\\([0-9]+\\)\\)?\\([[:alpha:]]\\)\\)?"
              template position)
        (let* ((sequence (match-string 0 template))
               (letter (match-string 4 template))
               (before (substring template position (match-beginning 0)))
               (end (match-end 0))
               (value (and letter (format-spec--replacement template specification)))
               (kept (cond (value "")
                           ((equal sequence "%%")
                            (if (memq ignore-missing '(nil ignore delete))
                                (substring sequence 1)
                              sequence))
                           ((not letter) (error "Invalid format string"))
                           ((not ignore-missing)
                            (error "Invalid format character: `%%%s'" letter))
                           ((eq ignore-missing 'delete) "")
                           (t sequence))))
          (setq literal (concat literal before kept) position end)
          (when value
            (unless (equal literal "")
              (push literal pieces))
            (push value pieces)
            (setq literal "")))))
    (setq literal (concat literal (substring template position)))
    (setq pieces (nreverse (if (equal literal "") pieces (cons literal pieces))))
    (if split pieces (apply #'concat pieces))))

(defun format-spec-make (&rest keys-and-values)
  "Return an alist for `format-spec' from alternating KEYS-AND-VALUES."
  (when (= (% (length keys-and-values) 2) 1)
    (error "Invalid list of pairs"))
  (and keys-and-values
       (cons (cons (car keys-and-values) (cadr keys-and-values))
             (apply #'format-spec-make (cddr keys-and-values)))))

(provide 'format-spec)
