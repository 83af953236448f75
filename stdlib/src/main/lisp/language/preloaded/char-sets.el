;;; char-sets.el --- character sets and translation tables  -*- lexical-binding: t -*-

(defun char-sets--contains-p (charset code)
  "Return non-nil if CODE is in CHARSET, one of the sets whose codes are Unicode's."
  (<= 0 code (pcase charset
               ('ascii #x7f)
               ('iso-8859-1 #xff)
               ('unicode-bmp #xffff)
               ((or 'unicode 'ucs) #x10ffff)
               ('emacs #x3fff7f)
               (_ (signal 'wrong-type-argument (list 'charsetp charset))))))

(defun decode-char (charset code-point)
  "Return the character that has CODE-POINT in CHARSET, or nil.
CHARSET is `unicode', `ucs', `unicode-bmp', `iso-8859-1', `ascii' or `emacs'."
  (and (char-sets--contains-p charset code-point) code-point))

(defun encode-char (ch charset)
  "Return the code point of the character CH in CHARSET, or nil.
CHARSET is as in `decode-char'."
  (decode-char charset ch))

(defun char-displayable-p (char)
  "Return non-nil if a terminal that speaks UTF-8 can be sent CHAR."
  (cond ((< char #x80) t)
        ((char-sets--contains-p 'unicode char) 'unicode)))

(defun make-translation-table (&rest args)
  "Return a table for `translate-region' from ARGS, alists of (FROM . TO).
A TO that an earlier entry translates is translated in turn."
  (let ((table (make-char-table 'translation-table)))
    (dolist (entry (apply #'append args) table)
      (aset table (car entry) (or (aref table (cdr entry)) (cdr entry))))))

(jelisp--defvar-at-startup char-script-table (unicode--script-table)
  "Char table from each character to a symbol that names its script.")

(jelisp--defvar-at-startup unicode-category-table (unicode--category-table)
  "Char table from each character to its `general-category'.")

(defun char-to-name (char)
  "Return the Unicode name of CHAR, or nil if it has none."
  (get-char-code-property char 'name))

(defvar ucs-names nil
  "The table that the function `ucs-names' has made, or nil.")

(defun ucs-names ()
  "Return a hash table from the Unicode name of each character to the character."
  (with-memoization ucs-names
    (let ((table (make-hash-table :test #'equal :size 40000)))
      ;; Above and between these ranges, names only repeat the code.
      (dolist (range '((0 . #x33ff) (#x4dc0 . #x4dff) (#xa000 . #xd7ff) (#xfb00 . #x16fff)
                       (#x1aff0 . #x1ffff) (#xe0000 . #xe01ff))
                     table)
        (dotimes (offset (1+ (- (cdr range) (car range))))
          (when-let ((name (char-to-name (+ (car range) offset))))
            (puthash name (+ (car range) offset) table)))))))

(provide 'preloaded/char-sets)
