;;; coding.el --- choosing and using coding systems  -*- lexical-binding: t -*-

;;; Code:

(defvar coding-system-for-read nil
  "If non-nil, the coding system for reading files and the output of programs.")

(defvar coding-system-for-write nil
  "If non-nil, the coding system for writing files and the input of programs.")

(defvar last-coding-system-used nil
  "The coding system of the latest conversion, with what was detected filled in.")

(defvar buffer-file-coding-system 'utf-8-unix
  "The coding system in which the text of this buffer is written.")
(make-variable-buffer-local 'buffer-file-coding-system)
(put 'buffer-file-coding-system 'permanent-local t)

(defvar default-process-coding-system '(utf-8-unix . utf-8-unix)
  "The coding systems for the output and the input of programs.")

(defvar locale-coding-system 'utf-8-unix
  "The coding system of system messages.  It is UTF-8 under every locale.")

(defvar file-name-coding-system nil
  "Has no effect, since file names are always UTF-8.")

(defvar default-file-name-coding-system 'utf-8-unix
  "The coding system of file names.")

(defun coding-system-change-eol-conversion (coding-system eol-type)
  "Return CODING-SYSTEM with the line ends EOL-TYPE: `unix', `dos', `mac' or nil.
EOL-TYPE may also be 0, 1 or 2."
  (let* ((index (or (cdr (assq eol-type '((unix . 0) (dos . 1) (mac . 2)))) eol-type))
         (base (coding-system-base coding-system))
         (variants (coding-system-eol-type base)))
    (cond ((eql index (coding-system-eol-type coding-system)) coding-system)
          ((null index) (if (vectorp (coding-system-eol-type coding-system)) coding-system base))
          ((vectorp variants) (aref variants index)))))

(defun coding-system-change-text-conversion (coding-system coding)
  "Return CODING, or `undecided' if it is nil, with the line ends of CODING-SYSTEM."
  (let ((ending (coding-system-eol-type coding-system)))
    (coding-system-change-eol-conversion (or coding 'undecided) (and (integerp ending) ending))))

(defun coding-system-equal (coding-system-1 coding-system-2)
  "Return t if CODING-SYSTEM-1 and CODING-SYSTEM-2 are names for the same thing."
  (equal (coding-system-aliases coding-system-1) (coding-system-aliases coding-system-2)))

(defun merge-coding-systems (chosen fallback)
  "Return the coding system CHOSEN with what it leaves open taken from FALLBACK."
  (let ((text (if (eq (coding-system-base chosen) 'undecided) fallback chosen))
        (ending (if (integerp (coding-system-eol-type chosen)) chosen fallback)))
    (or (coding-system-change-text-conversion ending text) text)))

(defun set-buffer-file-coding-system (coding-system &optional force nomodify)
  "Have this buffer written in CODING-SYSTEM, and mark it modified unless NOMODIFY.
What CODING-SYSTEM leaves open stays as it was, unless FORCE."
  (interactive "SCoding system for saving file: ")
  (setq buffer-file-coding-system
        (if (and coding-system buffer-file-coding-system (not force))
            (merge-coding-systems coding-system buffer-file-coding-system)
          (check-coding-system coding-system)))
  (unless nomodify (set-buffer-modified-p t)))

(defun set-default-coding-systems (coding-system)
  "Make CODING-SYSTEM the one for new files and for talking to programs."
  (setq-default buffer-file-coding-system (check-coding-system coding-system))
  (setq default-process-coding-system (cons coding-system coding-system)))

(defun prefer-coding-system (coding-system)
  "Make CODING-SYSTEM the default, as `set-default-coding-systems' does."
  (interactive "SPrefer coding system: ")
  (set-default-coding-systems coding-system))

(defun coding--insert (text buffer)
  "Insert TEXT after point in BUFFER, and return its length."
  (jelisp--expect bufferp buffer)
  (with-current-buffer buffer
    (save-excursion (insert text))
    (length text)))

(defun coding--convert-region (convert start end coding-system destination)
  "Apply CONVERT with CODING-SYSTEM to the text from START to END.
DESTINATION is as for `decode-coding-region'."
  (jelisp--expect symbolp coding-system)
  (let ((text (funcall convert (buffer-substring-no-properties start end) coding-system))
        (from (min start end)))
    (cond ((eq destination t) text)
          (destination (coding--insert text destination))
          (t (let ((after (and (>= (point) (max start end)) (- (point-max) (point)))))
               (delete-region start end)
               (save-excursion
                 (goto-char from)
                 (insert (if enable-multibyte-characters text (encode-coding-string text 'utf-8-unix))))
               (when after (goto-char (- (point-max) after)))
               (length text))))))

(defun decode-coding-region (start end coding-system &optional destination)
  "Decode the text from START to END by CODING-SYSTEM, and return its new length.
With DESTINATION t, return the result instead; if it is a buffer, insert it there."
  (interactive "r\nSCoding system: ")
  (coding--convert-region #'decode-coding-string start end coding-system destination))

(defun encode-coding-region (start end coding-system &optional destination)
  "Encode the text from START to END by CODING-SYSTEM, and return its new length.
DESTINATION is as for `decode-coding-region'."
  (interactive "r\nSCoding system: ")
  (coding--convert-region #'encode-coding-string start end coding-system destination))

(defun detect-coding-region (start end &optional highest)
  "Call `detect-coding-string' on the text from START to END, with HIGHEST."
  (detect-coding-string (buffer-substring-no-properties start end) highest))

(defun get-byte (&optional position string)
  "Return the byte at POSITION of STRING, or of this buffer; by default the first or next."
  (jelisp--expect stringp &optional string)
  (let ((char (if string
                  (aref string (or position 0))
                (or (char-after position)
                    (signal 'args-out-of-range (list position (point-min) (point-max)))))))
    (cond ((or (< char #x80) (not (if string (multibyte-string-p string) enable-multibyte-characters))) char)
          ((>= char #x3fff80) (- char #x3fff00))
          (t (error "Not an ASCII nor an 8-bit character: %d" char)))))

(defun zlib-available-p ()
  "Return t, as `zlib-decompress-region' always works."
  t)

(defun zlib-decompress-region (start end &optional _allow-partial)
  "Replace the gzip or zlib data from START to END with what it holds.
Return t, or nil if the data is damaged, which leaves it in place."
  (jelisp--expect integer-or-marker-p start end)
  (when enable-multibyte-characters
    (error "This function can be called only in unibyte buffers"))
  (when-let* ((bytes (zlib--inflate (buffer-substring-no-properties start end))))
    (save-excursion
      (goto-char (min start end))
      (delete-region start end)
      (insert bytes))
    t))

(provide 'mule)
(provide 'preloaded/coding)
;;; coding.el ends here
