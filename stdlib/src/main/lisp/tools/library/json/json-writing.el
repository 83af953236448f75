;;; json-writing.el --- the writing half of the json library  -*- lexical-binding: t -*-

(require 'json-settings)

(defvar json--margin "\n"
  "The line break and indentation of the value that is being written.")

(defun json-alist-p (list)
  "Return non-nil if LIST is a proper list of conses whose keys are atoms."
  (while (and (consp (car-safe list)) (not (consp (caar list))))
    (pop list))
  (not list))

(defun json-plist-p (list)
  "Return non-nil if LIST alternates keywords and values."
  (while (and (keywordp (car-safe list)) (cdr list) (listp (cdr list)))
    (setq list (nthcdr 2 list)))
  (not list))

(defun json-encode-keyword (value)
  "Return \"true\", \"false\" or \"null\" if VALUE stands for one, else nil."
  (cdr (assq value `((t . "true") (,json-false . "false") (,json-null . "null")))))

(defun json-encode-number (number)
  "Return NUMBER as JSON."
  (json-encode number))

(defun json--escape (text)
  "Return the backslash sequence for the one character in TEXT."
  (let ((special (rassq (aref text 0) json-special-chars)))
    (if special
        (string ?\\ (car special))
      (format "\\u%04x" (aref text 0)))))

(defun json--name (key)
  "Return the text that KEY, a string or a symbol, has in JSON."
  (cond ((stringp key) (substring-no-properties key))
        ((keywordp key) (substring (symbol-name key) 1))
        ((symbolp key) (symbol-name key))
        (t (signal 'json-key-format (list key)))))

(defun json-encode-string (string)
  "Return STRING, or what `princ' prints for another object, as a JSON string."
  (let ((text (if (or (stringp string) (symbolp string)) (json--name string) (format "%s" string))))
    (concat "\"" (replace-regexp-in-string "[\"\\\0-\37]" #'json--escape text t t) "\"")))

(defun json-encode-key (key)
  "Return KEY as a JSON string.  Signal `json-key-format' if it cannot be one."
  (json-encode-string (json--name key)))

(defun json--enclose (opener members encode-one closer)
  "Return OPENER, then MEMBERS as ENCODE-ONE writes each, then CLOSER."
  (let* ((pretty (and json-encoding-pretty-print (> (length members) 0)))
         (closing-margin (and pretty (not json-encoding-lisp-style-closings) json--margin))
         (json--margin (concat json--margin (and pretty json-encoding-default-indentation)))
         (margin (and pretty json--margin)))
    (concat opener margin
            (mapconcat encode-one members (concat json-encoding-separator margin))
            closing-margin closer)))

(defun json-encode-array (array)
  "Return ARRAY, a vector or a list, as a JSON array."
  (json--enclose "[" array #'json-encode "]"))

(defun json--encode-object (alist)
  "Return ALIST as a JSON object."
  (let ((order json-encoding-object-sort-predicate)
        (colon (if json-encoding-pretty-print ": " ":")))
    (json--enclose "{"
                   (if order
                       (sort (copy-sequence alist)
                             (lambda (left right) (funcall order (car left) (car right))))
                     alist)
                   (lambda (member)
                     (concat (json-encode-key (car member)) colon (json-encode (cdr member))))
                   "}")))

(defun json-encode-alist (map)
  "Return MAP, an alist, a plist or a hash table, as a JSON object."
  (let (members)
    (cond ((hash-table-p map) (maphash (lambda (key value) (push (cons key value) members)) map))
          ((consp (car map)) (setq members (reverse map)))
          (t (while map
               (push (cons (pop map) (pop map)) members))))
    (json--encode-object (nreverse members))))

(defalias 'json-encode-plist #'json-encode-alist)
(defalias 'json-encode-hash-table #'json-encode-alist)

(defun json-encode-list (list)
  "Return LIST as a JSON object if it is an alist or a plist, else as an array."
  (funcall (cond ((json-alist-p list) #'json-encode-alist)
                 ((json-plist-p list) #'json-encode-plist)
                 (t #'json-encode-array))
           list))

(defun json-encode (object)
  "Return OBJECT as JSON text."
  (or (json-encode-keyword object)
      (pcase object
        ((pred listp) (json-encode-list object))
        ((or (pred stringp) (pred symbolp)) (json-encode-string object))
        ((pred numberp) (number-to-string object))
        ((pred hash-table-p) (json-encode-hash-table object))
        ((pred arrayp) (json-encode-array object))
        (_ (signal 'json-error (list object))))))

(provide 'json-writing)
