;;; json-reading.el --- the reading half of the json library  -*- lexical-binding: t -*-

(require 'json-settings)

(defun json-peek ()
  "Return the character after point, or 0 at the end."
  (or (char-after) 0))

(defun json-advance (&optional count)
  "Move over COUNT characters, by default one."
  (forward-char count))

(defun json-pop ()
  "Move over the next character and return it."
  (let ((character (or (char-after) (signal 'json-end-of-file nil))))
    (forward-char)
    character))

(defun json-skip-whitespace ()
  "Move over the blanks that JSON allows between tokens."
  (skip-chars-forward " \t\n\r"))

(defun json--take (characters)
  "Move over CHARACTERS, a set for `skip-chars-forward', and return that text."
  (let ((start (point)))
    (skip-chars-forward characters)
    (buffer-substring-no-properties start (point))))

(defun json--value-ends-p ()
  "Return non-nil if a number or a keyword may end at point."
  (memq (char-after) '(nil ?\s ?\t ?\n ?\r ?, ?\] ?\})))

(defun json-read-keyword (keyword)
  "Read KEYWORD, which is \"true\", \"false\" or \"null\", and return its value."
  (let ((word (json--take "[:alnum:]")))
    (pcase (and (equal word keyword) (json--value-ends-p) (json-skip-whitespace) word)
      ("true" t)
      ("false" json-false)
      ("null" json-null)
      (_ (signal 'json-unknown-keyword (list word))))))

(defun json-read-number (&optional _sign)
  "Read the JSON number at point."
  (let ((start (point)))
    (save-match-data
      (unless (and (looking-at "-?\\(?:0\\|[1-9][0-9]*\\)\\(?:\\.[0-9]+\\)?\\(?:[eE][-+]?[0-9]+\\)?")
                   (goto-char (match-end 0))
                   (json--value-ends-p))
        (signal 'json-number-format (list (point)))))
    (prog1 (string-to-number (buffer-substring-no-properties start (point)))
      (json-skip-whitespace))))

(defun json--read-code-unit ()
  "Read the four hexadecimal digits at point and return their value."
  (unless (looking-at-p "[[:xdigit:]]\\{4\\}")
    (signal 'json-string-escape (list (point))))
  (forward-char 4)
  (string-to-number (buffer-substring-no-properties (- (point) 4) (point)) 16))

(defun json-read-escaped-char ()
  "Read the backslash sequence at point and return its character."
  (forward-char)
  (let ((letter (json-pop)))
    (if (/= letter ?u)
        (alist-get letter json-special-chars letter)
      (let ((unit (json--read-code-unit)))
        (if (not (and (<= #xD800 unit #xDBFF) (looking-at-p "\\\\u[dD][c-fC-F]")))
            unit
          (forward-char 2)
          (+ #x10000 (* (- unit #xD800) #x400) (- (json--read-code-unit) #xDC00)))))))

(defun json-read-string ()
  "Read the JSON string at point."
  (json-pop)
  (let (pieces)
    (while (progn (push (json--take "^\"\\\\\0-\37") pieces)
                  (eq (char-after) ?\\))
      (push (char-to-string (json-read-escaped-char)) pieces))
    (let ((ending (json-pop)))
      (unless (eq ending ?\")
        (signal 'json-string-format (list ending))))
    (apply #'concat (nreverse pieces))))

(defun json-new-object ()
  "Return an empty object of the kind that `json-object-type' names."
  (and (eq json-object-type 'hash-table) (make-hash-table :test #'equal)))

(defun json--lisp-key (name)
  "Return the key that stands for the string NAME."
  (pcase (or json-key-type json-object-type)
    ((or 'string 'hash-table) name)
    ((or 'keyword 'plist) (intern (concat ":" name)))
    (_ (intern name))))

(defun json-add-to-object (object name value)
  "Return OBJECT with VALUE added, at the front, under the string NAME."
  (let ((key (json--lisp-key name)))
    (pcase json-object-type
      ('hash-table (puthash key value object) object)
      ('plist `(,key ,value ,@object))
      (_ `((,key . ,value) ,@object)))))

(defun json--read-member (key)
  "Read the value that belongs to KEY, a name or an index."
  (json-skip-whitespace)
  (when json-pre-element-read-function
    (funcall json-pre-element-read-function key))
  (prog1 (json-read)
    (when json-post-element-read-function
      (funcall json-post-element-read-function))))

(defun json--expect (character condition)
  "Move over blanks and CHARACTER, or signal CONDITION."
  (json-skip-whitespace)
  (unless (eq (char-after) character)
    (signal condition (list (char-to-string character) (json-peek))))
  (forward-char))

(defun json--read-members (closer condition read-one)
  "Return what READ-ONE gives for each member up to CLOSER, last first.
READ-ONE receives the index.  A missing comma signals CONDITION."
  (forward-char)
  (let ((index 0) members)
    (while (progn (json-skip-whitespace) (not (eq (char-after) closer)))
      (push (funcall read-one index) members)
      (setq index (1+ index))
      (json-skip-whitespace)
      (unless (eq (char-after) closer)
        (json--expect ?, condition)))
    (forward-char)
    members))

(defun json-read-object ()
  "Read the JSON object at point."
  (let ((object (json-new-object))
        (members (json--read-members
                  ?\} 'json-object-format
                  (lambda (_index)
                    (let ((name (json-read-string)))
                      (json--expect ?: 'json-object-format)
                      (cons name (json--read-member name)))))))
    ;; Lists grow at the front, whereas a table must meet the last duplicate last.
    (dolist (member (if object (nreverse members) members) object)
      (setq object (json-add-to-object object (car member) (cdr member))))))

(defun json-read-array ()
  "Read the JSON array at point."
  (let ((elements (nreverse (json--read-members ?\] 'json-array-format #'json--read-member))))
    (if (eq json-array-type 'list) elements (vconcat elements))))

(defun json-read ()
  "Read the JSON value after point and move past it."
  (json-skip-whitespace)
  (pcase (char-after)
    ('nil (signal 'json-end-of-file nil))
    (?\" (json-read-string))
    (?\{ (json-read-object))
    (?\[ (json-read-array))
    (?t (json-read-keyword "true"))
    (?f (json-read-keyword "false"))
    (?n (json-read-keyword "null"))
    (other (if (or (eq other ?-) (<= ?0 other ?9))
               (json-read-number)
             (signal 'json-readtable-error (list other))))))

(defun json-read-from-string (string)
  "Return the first JSON value in STRING."
  (with-temp-buffer
    (save-excursion (insert string))
    (json-read)))

(defun json-read-file (file)
  "Return the first JSON value in FILE."
  (with-temp-buffer
    (insert-file-contents file)
    (json-read)))

(defun json-path-to-position (position &optional string)
  "Return where POSITION is in the JSON at point, or in STRING; nil if in no member.
The value is a plist with the :path of keys and indexes to the innermost
member there, and its :match-start and :match-end."
  (if string
      (with-temp-buffer
        (save-excursion (insert string))
        (json-path-to-position position))
    (let* ((open nil)
           (json-pre-element-read-function (lambda (key) (push (cons key (point)) open)))
           (json-post-element-read-function
            (lambda ()
              (when (< (cdar open) position (1+ (point)))
                (throw 'json--found (list :path (nreverse (mapcar #'car open))
                                          :match-start (cdar open) :match-end (point))))
              (pop open))))
      (catch 'json--found
        (save-excursion (json-read))
        nil))))

(provide 'json-reading)
