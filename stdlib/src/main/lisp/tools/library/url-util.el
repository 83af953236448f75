;;; url-util.el --- percent-encoding, query strings and parts of URLs  -*- lexical-binding: t -*-

(require 'url-parse)

(defconst url-unreserved-chars
  (append (number-sequence ?a ?z) (number-sequence ?A ?Z) (number-sequence ?0 ?9) "-_.~" nil)
  "The characters that need no percent-encoding anywhere in a URL.")

(defun url--allowed-chars (characters)
  "Return a vector that tells, for each byte, whether it is among CHARACTERS."
  (let ((table (make-vector 256 nil)))
    (mapc (lambda (character) (aset table character t)) characters)
    table))

(defconst url-host-allowed-chars (url--allowed-chars (append "%!$&'()*+,;=" url-unreserved-chars))
  "The bytes that may stand in the host of a URL, as a table.")

(defconst url-path-allowed-chars
  (url--allowed-chars (append "%!$&'()*+,;=/:@" url-unreserved-chars))
  "The bytes that may stand in the path of a URL, as a table.")

(defconst url-query-allowed-chars
  (url--allowed-chars (append "%!$&'()*+,;=/:@?" url-unreserved-chars))
  "The bytes that may stand in the query of a URL, as a table.")

;;;###autoload
(defun url-hexify-string (string &optional allowed-chars)
  "Return STRING with its UTF-8 bytes percent-encoded, except ALLOWED-CHARS.
That is a list of characters or a vector indexed by byte, and defaults
to `url-unreserved-chars'."
  (let ((allowed (or allowed-chars url-unreserved-chars)))
    (mapconcat (lambda (byte)
                 (if (if (listp allowed) (memq byte allowed) (aref allowed byte))
                     (char-to-string byte)
                   (format "%%%02X" byte)))
               (if (multibyte-string-p string) (encode-coding-string string 'utf-8) string)
               "")))

(defun url-unhex (digit)
  "Return the value of the hexadecimal DIGIT, a character."
  (string-to-number (char-to-string digit) 16))

;;;###autoload
(defun url-unhex-string (string &optional allow-newlines)
  "Return STRING with each %XX replaced by that byte.
An encoded line break becomes a space unless ALLOW-NEWLINES."
  (replace-regexp-in-string
   "%[[:xdigit:]][[:xdigit:]]"
   (lambda (escape)
     (let ((byte (string-to-number (substring escape 1) 16)))
       (unibyte-string (if (and (memq byte '(?\n ?\r)) (not allow-newlines)) ?\s byte))))
   (or string "") t t))

;;;###autoload
(defun url-parse-query-string (query &optional downcase allow-newlines)
  "Return the parameters in QUERY as a list of (KEY VALUE...), last first.
DOWNCASE puts keys in lower case.  ALLOW-NEWLINES is for `url-unhex-string'."
  (let (parameters)
    (dolist (field (split-string query "[&;]"))
      (let* ((equals (string-search "=" field))
             (name (url-unhex-string (substring field 0 equals) allow-newlines))
             (key (if downcase (downcase name) name))
             (value (url-unhex-string (and equals (substring field (1+ equals))) allow-newlines)))
        (unless (assoc key parameters)
          (push (list key) parameters))
        (push value (cdr (assoc key parameters)))))
    parameters))

;;;###autoload
(defun url-build-query-string (query &optional semicolons keep-empty)
  "Return the query string for QUERY, a list of (KEY VALUE...).
SEMICOLONS joins the fields with ; instead of &.  KEEP-EMPTY writes
the = also after a key that has no value."
  (let (fields)
    (dolist (parameter query)
      (dolist (value (or (cdr parameter) '("")))
        (let ((text (url-hexify-string (format "%s" value))))
          (push (concat (url-hexify-string (format "%s" (car parameter)))
                        (and (or keep-empty (> (length text) 0)) "=")
                        text)
                fields))))
    (mapconcat #'identity (nreverse fields) (if semicolons ";" "&"))))

;;;###autoload
(defun url-encode-url (url)
  "Return URL with what is not allowed in each of its parts percent-encoded.
The scheme and the host are put in lower case."
  (save-match-data
    (string-match "\\`\\([-+.a-zA-Z0-9]+:\\)?\\(?:\\(//\\(?:[^/?#@]*@\\)?\\)\\([^/?#]*\\)\\)?\\([^#]*\\)\\(#\\)?"
                  url)
    (concat (downcase (or (match-string 1 url) ""))
            (url-hexify-string (match-string 2 url) url-path-allowed-chars)
            (downcase (or (match-string 3 url) ""))
            (url-hexify-string (match-string 4 url) url-query-allowed-chars)
            (match-string 5 url)
            (url-hexify-string (substring url (match-end 0)) url-query-allowed-chars))))

;;;###autoload
(defun url-insert-entities-in-string (string)
  "Return STRING with &, <, > and the double quote written as HTML entities."
  (mapconcat (lambda (character)
               (pcase character
                 (?& "&amp;") (?< "&lt;") (?> "&gt;") (?\" "&quot;")
                 (_ (char-to-string character))))
             string ""))

(defun url-util--path (url)
  "Return URL without its query."
  (and url (substring url 0 (string-search "?" url))))

;;;###autoload
(defun url-file-directory (url)
  "Return URL up to the last slash that comes before its query."
  (if url (file-name-directory (url-util--path url)) ""))

;;;###autoload
(defun url-file-nondirectory (url)
  "Return the file name at the end of URL, without the query."
  (if url (file-name-nondirectory (url-util--path url)) ""))

;;;###autoload
(defun url-file-extension (url &optional base-instead)
  "Return the extension of the file in URL, dot included.
With BASE-INSTEAD, return the name that comes before the extension."
  (let* ((name (url-file-nondirectory url))
         (dot (or (string-match-p "\\.[^.]+\\'" name) (length name))))
    (if base-instead (substring name 0 dot) (substring name dot))))

;;;###autoload
(defalias 'url-basepath #'url-file-directory)

;;;###autoload
(defun url-normalize-url (url)
  "Return URL without its fragment, and without its port if that is the usual one."
  (let ((parts (url-generic-parse-url url)))
    (setf (url-target parts) nil)
    (url-recreate-url parts)))

;;;###autoload
(defun url-parse-args (text &optional keep-case)
  "Return the parameters of a header's TEXT, such as a=1; b=\"2\", as an alist, last first.
Names are put in lower case unless KEEP-CASE."
  (let ((start 0) parameters)
    (while (string-match "\\([^ \t\n;=]+\\)[ \t]*\\(?:=[ \t]*\\(?:\"\\([^\"]*\\)\"\\|\\([^;]*[^; \t]\\)\\)\\)?" text start)
      (setq start (match-end 0))
      (push (cons (if keep-case (match-string 1 text) (downcase (match-string 1 text)))
                  (or (match-string 2 text) (match-string 3 text)))
            parameters))
    parameters))

;;;###autoload
(defun url-get-normalized-date (&optional time)
  "Return TIME, by default now, as HTTP writes a date."
  (format-time-string "%a, %d %b %Y %T GMT" time t))

;;;###autoload
(defun url-eat-trailing-space (text)
  "Return TEXT without the blanks at its end."
  (string-trim-right text))

;;;###autoload
(defun url-strip-leading-spaces (text)
  "Return TEXT without the blanks at its start."
  (string-trim-left text))

;;;###autoload
(defun url-percentage (part whole)
  "Return PART as a percentage of WHOLE, rounded."
  (round (* 100 (/ part (float whole)))))

(provide 'url-util)
