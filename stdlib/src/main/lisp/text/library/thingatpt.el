;;; thingatpt.el --- the word, list, address or other thing at point  -*- lexical-binding: t -*-

;; A kind of thing is a symbol.  Its properties say how to find one:
;; `thing-at-point' and `bounds-of-thing-at-point' give the answer outright,
;; `beginning-op' and `end-op' move to its edges, and `forward-op' (by default
;; the function forward-THING) moves over several.

(defvar thing-at-point-provider-alist nil
  "Alist of (THING . FUNCTION), tried first by `thing-at-point'.")

(defvar thing-at-point-file-name-chars "-@~/[:alnum:]_.${}#%,:"
  "The characters of a file name, as for `skip-chars-forward'.")

(defvar thing-at-point-email-regexp "<?[-+_.~a-zA-Z0-9][-+_.~:a-zA-Z0-9/]*@[-.a-zA-Z0-9]+>?"
  "Regexp for an e-mail address, perhaps in angle brackets.")

(defvar thing-at-point-uuid-regexp
  (mapconcat (lambda (digits) (format "[[:xdigit:]]\\{%d\\}" digits)) '(8 4 4 4 12) "-")
  "Regexp for a UUID.")

(defconst thingatpt--url-regexp
  (concat "\\<\\(?:[a-z][-+.a-z0-9]*://\\|\\(?:mailto\\|news\\|tel\\|urn\\|data\\|file\\):\\)"
          "\\(?:[^][ \t\n\"'<>^`{}()]\\|([^ \t\n()]*)\\)*"
          "\\(?:[^][ \t\n\"'<>^`{}().,;:!?]\\|([^ \t\n()]*)\\)")
  "Regexp for a URL, without the punctuation that may follow it.")

;;;###autoload
(defun forward-thing (thing &optional count)
  "Move to the end of the COUNTth THING ahead, or back if COUNT is negative."
  (let ((mover (or (get thing 'forward-op) (intern-soft (format "forward-%s" thing)))))
    (unless (functionp mover)
      (error "Can't determine how to move over a %s" thing))
    (funcall mover (or count 1))))

(defun thingatpt--edge (thing from direction)
  "Return the edge of THING that is reached from FROM in DIRECTION, 1 or -1."
  (goto-char from)
  (let ((mover (get thing (if (> direction 0) 'end-op 'beginning-op))))
    (if mover (funcall mover) (forward-thing thing direction)))
  (point))

;;;###autoload
(defun bounds-of-thing-at-point (thing)
  "Return the (START . END) of the THING at point, or nil if there is none."
  (let ((own (get thing 'bounds-of-thing-at-point))
        (origin (point)))
    (if own
        (funcall own)
      (ignore-errors
        (save-excursion
          (let* ((start (thingatpt--edge thing (thingatpt--edge thing origin 1) -1))
                 (end (thingatpt--edge
                       thing (if (<= start origin) start (thingatpt--edge thing origin -1)) 1)))
            (when (> start origin)
              (setq start (thingatpt--edge thing end -1)))
            (and (< start end) (<= start origin end) (cons start end))))))))

;;;###autoload
(defun thing-at-point (thing &optional no-properties)
  "Return the THING at point, or nil; without text properties if NO-PROPERTIES.
THING is a symbol such as `word', `symbol', `line', `sentence', `list',
`sexp', `defun', `number', `filename', `url', `email' or `whitespace'."
  (let ((found nil))
    (dolist (provider thing-at-point-provider-alist)
      (when (and (not found) (eq (car provider) thing))
        (setq found (funcall (cdr provider)))))
    (unless found
      (setq found (if (get thing 'thing-at-point)
                      (funcall (get thing 'thing-at-point))
                    (let ((bounds (bounds-of-thing-at-point thing)))
                      (and bounds (buffer-substring (car bounds) (cdr bounds)))))))
    (if (and no-properties (stringp found)) (substring-no-properties found) found)))

(defun thingatpt--required-bounds (thing)
  "Return the bounds of the THING at point, which must exist."
  (or (bounds-of-thing-at-point thing) (error "No %s here" thing)))

(defun beginning-of-thing (thing)
  "Move to the start of the THING at point."
  (goto-char (car (thingatpt--required-bounds thing))))

(defun end-of-thing (thing)
  "Move to the end of the THING at point."
  (goto-char (cdr (thingatpt--required-bounds thing))))

(defun thing-at-point-looking-at (regexp &optional distance)
  "Return t if point is in or just after a match for REGEXP, and set the match data.
Look no further than DISTANCE characters either way."
  (let ((origin (point))
        (limit (and distance (min (point-max) (+ (point) distance))))
        (found nil))
    (save-excursion
      (goto-char (if distance (- origin distance) (point-min)))
      (while (and (<= (point) origin) (re-search-forward regexp limit t)
                  (<= (match-beginning 0) origin)
                  (progn (when (>= (point) origin)
                           (setq found (match-data)))
                         (not (eq (point) (or limit (point-max))))))
        (when (= (point) (match-beginning 0))
          (forward-char))))
    (when found
      (set-match-data found)
      t)))

(defun thingatpt--match-bounds (regexp)
  "Return the (START . END) of the match for REGEXP at point, or nil."
  (and (thing-at-point-looking-at regexp 2000) (cons (match-beginning 0) (match-end 0))))

(defun thingatpt--run-bounds (chars)
  "Return the (START . END) of the run of CHARS at point, or nil."
  (save-excursion
    (skip-chars-backward chars)
    (let ((start (point)))
      (and (> (skip-chars-forward chars) 0) (cons start (point))))))

(defun thing-at-point-bounds-of-url-at-point (&optional _lax)
  "Return the (START . END) of the URL at point, or nil."
  (thingatpt--match-bounds thingatpt--url-regexp))

(defun thing-at-point-url-at-point (&optional _lax bounds)
  "Return the URL at point, or the one within BOUNDS."
  (let ((range (or bounds (thing-at-point-bounds-of-url-at-point))))
    (and range (buffer-substring-no-properties (car range) (cdr range)))))

(defun thing-at-point-bounds-of-list-at-point ()
  "Return the (START . END) of the list around point.
Outside any list, return those of the expression after point, or nil."
  (let ((start (ignore-errors (scan-lists (point) -1 1))))
    (if start
        (ignore-errors (cons start (scan-sexps start 1)))
      (let ((bounds (bounds-of-thing-at-point 'sexp)))
        (and bounds (< (point) (cdr bounds)) bounds)))))

(defun thing-at-point-bounds-of-string-at-point ()
  "Return the (START . END) of the string constant at point, or nil."
  (let* ((state (syntax-ppss))
         (start (cond ((nth 3 state) (nth 8 state)) ((looking-at-p "\\s\"") (point)))))
    (and start (ignore-errors (cons start (scan-sexps start 1))))))

(defmacro define-thing-chars (thing chars)
  "Define THING as a run of CHARS, a set for `skip-chars-forward'."
  `(progn (put ',thing 'end-op (lambda () (skip-chars-forward ,chars)))
          (put ',thing 'beginning-op (lambda () (skip-chars-backward ,chars)))))

(defun in-string-p ()
  "Return non-nil if point is in a string constant."
  (declare (obsolete "use (nth 3 (syntax-ppss)) instead." "25.1"))
  (nth 3 (syntax-ppss)))

(defun read-from-whole-string (text)
  "Return the Lisp object in TEXT, which must hold nothing else."
  (declare (obsolete nil "25.1"))
  (pcase-let ((`(,object . ,end) (read-from-string text)))
    (if (string-match-p "[^ \t\n]" text end) (error "Can't read whole string") object)))

(defun thingatpt--end-of-sexp ()
  "Move to the end of the balanced expression at point."
  (unless (and (looking-at-p "\\s\"") (nth 3 (syntax-ppss)))
    (condition-case nil (forward-sexp) (scan-error nil))))

(defun thingatpt--beginning-of-sexp ()
  "Move to the start of the balanced expression before point."
  (if (or (eq (char-syntax (preceding-char)) ?\()
          (and (eq (char-syntax (preceding-char)) ?\") (nth 3 (syntax-ppss))))
      (backward-char)
    (backward-sexp)))

(defun form-at-point (&optional thing predicate)
  "Return the Lisp object written as the THING at point, if it fits PREDICATE."
  (jelisp--expect symbolp &optional thing)
  (let ((form (ignore-errors (car (read-from-string (thing-at-point (or thing 'sexp)))))))
    (and (or (not predicate) (funcall predicate form)) form)))

;;;###autoload
(defun sexp-at-point ()
  "Return the Lisp object written at point, or nil."
  (form-at-point 'sexp))

;;;###autoload
(defun symbol-at-point ()
  "Return the symbol written at point, or nil."
  (let ((name (thing-at-point 'symbol t)))
    (and name (intern name))))

;;;###autoload
(defun number-at-point ()
  "Return the decimal or hexadecimal number written at point, or nil."
  (cond ((thing-at-point-looking-at "[0#]x\\([[:xdigit:]]+\\)" 500)
         (string-to-number (match-string 1) 16))
        ((thing-at-point-looking-at "-?[0-9]+\\.?[0-9]*" 500)
         (string-to-number (match-string 0)))))

;;;###autoload
(defun list-at-point (&optional _ignore-comment-or-string)
  "Return the list written around point, or nil."
  (form-at-point 'list #'listp))

(defun word-at-point (&optional no-properties)
  "Return the word at point, without text properties if NO-PROPERTIES."
  (thing-at-point 'word no-properties))

(defun sentence-at-point (&optional no-properties)
  "Return the sentence at point, without text properties if NO-PROPERTIES."
  (thing-at-point 'sentence no-properties))

(defun thing-at-point-file-at-point (&optional _lax _bounds)
  "Return the file name at point, made absolute, if that file exists."
  (let ((name (thing-at-point 'filename t)))
    (and name (file-exists-p name) (expand-file-name name))))

(put 'line 'beginning-op (lambda () (forward-line (if (bolp) -1 0))))
(put 'sexp 'beginning-op #'thingatpt--beginning-of-sexp)
(put 'sexp 'end-op #'thingatpt--end-of-sexp)
(put 'defun 'beginning-op #'beginning-of-defun)
(put 'defun 'end-op #'end-of-defun)
(put 'defun 'forward-op #'end-of-defun)
(put 'buffer 'beginning-op (lambda () (goto-char (point-min))))
(put 'buffer 'end-op (lambda () (goto-char (point-max))))
(put 'number 'forward-op #'forward-word)
(put 'number 'thing-at-point #'number-at-point)
(put 'existing-filename 'thing-at-point #'thing-at-point-file-at-point)
(put 'url 'thing-at-point #'thing-at-point-url-at-point)
(put 'url 'bounds-of-thing-at-point #'thing-at-point-bounds-of-url-at-point)
(put 'list 'bounds-of-thing-at-point #'thing-at-point-bounds-of-list-at-point)
(put 'string 'bounds-of-thing-at-point #'thing-at-point-bounds-of-string-at-point)
(put 'filename 'bounds-of-thing-at-point
     (lambda () (thingatpt--run-bounds thing-at-point-file-name-chars)))
(put 'email 'bounds-of-thing-at-point
     (lambda () (thingatpt--match-bounds thing-at-point-email-regexp)))
(put 'uuid 'bounds-of-thing-at-point
     (lambda () (thingatpt--match-bounds thing-at-point-uuid-regexp)))

(provide 'thingatpt)
