;;; key-sequences.el --- events, and key sequences as text  -*- lexical-binding: t -*-

(defconst jelisp--modifiers
  '((?A alt #x400000) (?C control #x4000000) (?H hyper #x1000000)
    (?M meta #x8000000) (?S shift #x2000000) (?s super #x800000))
  "The prefix letter, name and bit of each modifier, in the order of writing.")

(defconst jelisp--key-names
  '(("NUL" . 0) ("RET" . 13) ("LFD" . 10) ("TAB" . 9) ("ESC" . 27) ("SPC" . 32) ("DEL" . 127))
  "The characters that are written by name.")

(defvar meta-prefix-char 27
  "The prefix under which keymaps keep characters with the meta modifier.")

(defun jelisp--split-modifiers (text)
  "Return (BITS . REST) for the modifier prefixes of TEXT, such as C-."
  (let ((bits 0) modifier)
    (while (and (> (length text) 2)
                (eq (aref text 1) ?-)
                (setq modifier (assq (aref text 0) jelisp--modifiers)))
      (setq bits (logior bits (nth 2 modifier))
            text (substring text 2)))
    (cons bits text)))

(defun jelisp--modifier-prefix (bits)
  "Return the prefixes, such as C-, for the modifier BITS."
  (mapconcat (lambda (modifier)
               (if (zerop (logand bits (nth 2 modifier))) "" (string (car modifier) ?-)))
             jelisp--modifiers ""))

(defun jelisp--modified-event (bits base)
  "Return the event for BASE, a character or a name, with the modifier BITS."
  (cond ((stringp base)
         (intern (concat (jelisp--modifier-prefix bits) base)))
        ((and (/= 0 (logand bits #x4000000)) (or (<= ?@ base ?_) (<= ?a base ?z)))
         (logior (logxor bits #x4000000) (logand base 31)))
        (t (logior bits base))))

(defun jelisp--word-events (word)
  "Return the events that WORD stands for in a key description."
  (pcase-let* ((`(,bits . ,rest) (jelisp--split-modifiers word))
               (name (and (string-match "\\`<\\(.+\\)>\\'" rest) (match-string 1 rest)))
               (inner (and name (jelisp--split-modifiers name))))
    (when (assoc (cdr inner) jelisp--key-names)
      (setq bits (logior bits (car inner))
            rest (cdr inner)
            name nil))
    (mapcar (lambda (base) (jelisp--modified-event bits base))
            (cond (name (list name))
                  ((assoc rest jelisp--key-names) (list (cdr (assoc rest jelisp--key-names))))
                  ((string-match "\\`\\\\[0-7]+\\'" rest)
                   (list (string-to-number (substring rest 1) 8)))
                  ((string-match "\\`\\^.\\'" rest) (list (logand (aref rest 1) 31)))
                  ((or (zerop bits) (= (length rest) 1)
                       (and (= bits #x8000000) (string-match "\\`-?[0-9]+\\'" rest)))
                   rest)
                  (t (error "%s must prefix a single character, not %s"
                            (substring word 0 (- (length rest))) rest))))))

(defun key-parse (keys)
  "Return the vector of events that the text KEYS describes."
  (let ((case-fold-search nil) events)
    (save-match-data
      (dolist (word (split-string keys))
        (let ((times 1))
          (when (string-match "\\`\\([0-9]+\\)\\*\\(.+\\)" word)
            (setq times (string-to-number (match-string 1 word))
                  word (match-string 2 word)))
          (dotimes (_ times)
            (push (jelisp--word-events word) events)))))
    (apply #'vconcat (nreverse events))))

(defun kbd (keys)
  "Return the key sequence that the text KEYS, such as \"C-c a\", describes.
It is a string if all its events are ASCII characters, else a vector."
  (let ((events (key-parse keys)))
    (if (memq nil (mapcar (lambda (event) (and (integerp event) (< event 128))) events))
        events
      (concat events))))

(defun read-kbd-macro (keys &optional need-vector)
  "Return the key sequence that the text KEYS describes; a vector if NEED-VECTOR."
  (if need-vector (key-parse keys) (kbd keys)))

(defun key-valid-p (keys)
  "Return t if KEYS is a key description in its one canonical spelling."
  (let ((case-fold-search nil)
        (key (concat "\\(A-\\)?\\(C-\\)?\\(H-\\)?\\(M-\\)?\\(S-\\)?\\(s-\\)?"
                     "\\([^\0- \177]\\|<[-_A-Za-z0-9]+>\\|NUL\\|RET\\|TAB\\|LFD\\|ESC\\|SPC\\|DEL\\)")))
    (and (stringp keys)
         (string-match-p (concat "\\`" key "\\( " key "\\)*\\'") keys)
         (not (string-match-p "<[ACHMSs]-" keys)))))

(defun listify-key-sequence (key)
  "Return the events of KEY, a string or a vector, as a list."
  (cond ((vectorp key) (append key nil))
        ((not (stringp key)) (signal 'wrong-type-argument (list 'arrayp key)))
        ((multibyte-string-p key) (append key nil))
        (t (mapcar (lambda (byte) (if (< byte 128) byte (+ byte -128 #x8000000))) key))))

(defun event-convert-list (description)
  "Return the event for DESCRIPTION, a list of modifier names and a base event."
  (let ((base (car (last description)))
        (bits 0)
        (mouse ""))
    (dolist (name (butlast description))
      (let ((modifier (or (assq (pcase name ('ctrl ?C) ((app symbol-name text)
                                                        (and (= (length text) 1) (aref text 0))))
                                jelisp--modifiers)
                          (assoc name (mapcar (lambda (m) (cons (nth 1 m) (cdr m)))
                                              jelisp--modifiers)))))
        (cond (modifier (setq bits (logior bits (nth 2 modifier))))
              ((memq name '(double triple down drag)) (setq mouse (format "%s%s-" mouse name)))
              ((not (eq name 'click)) (error "Two bases given in one event")))))
    (when (and (symbolp base) (= (length (symbol-name base)) 1))
      (setq base (aref (symbol-name base) 0)))
    (when (and (integerp base) (/= 0 (logand bits #x4000000)) (<= ?A base ?Z))
      (setq bits (logior bits #x2000000)))
    (cond ((symbolp base) (jelisp--modified-event bits (concat mouse (symbol-name base))))
          ((and (= (logand bits #x6000000) #x2000000) (<= ?a base ?z))
           (logior (logxor bits #x2000000) (upcase base)))
          (t (jelisp--modified-event bits base)))))

(defun eventp (object)
  "Return t if OBJECT can be an input event."
  (let ((type (if (consp object) (car object) object)))
    (or (integerp object) (and type (symbolp type) (not (keywordp type))))))

(defun jelisp--event-parts (event)
  "Return (BASE . MODIFIERS) for EVENT."
  (let* ((type (if (consp event) (car event) event))
         (parts (if (symbolp type)
                    (jelisp--split-modifiers (symbol-name type))
                  (cons type (logand type #x3fffff))))
         (bits (car parts))
         (base (cdr parts))
         modifiers)
    (cond ((stringp base)
           (when (string-match-p "\\`mouse-[0-9]+\\'" base)
             (push 'click modifiers))
           (save-match-data
             (while (string-match "\\`\\(double\\|triple\\|down\\|drag\\)-" base)
               (push (intern (match-string 1 base)) modifiers)
               (setq base (substring base (match-end 0)))))
           (setq base (intern base)))
          ((< base 32) (setq bits (logior bits #x4000000) base (downcase (+ base 64))))
          ((/= base (downcase base)) (setq bits (logior bits #x2000000) base (downcase base))))
    (dolist (letter (if (symbolp type) '(?A ?s ?H ?S ?C ?M) '(?M ?C ?S ?H ?s ?A)))
      (let ((modifier (assq letter jelisp--modifiers)))
        (unless (zerop (logand bits (nth 2 modifier)))
          (push (nth 1 modifier) modifiers))))
    (cons base modifiers)))

(defun event-basic-type (event)
  "Return EVENT without its modifiers."
  (car (jelisp--event-parts event)))

(defun event-modifiers (event)
  "Return the names of the modifiers of EVENT."
  (and (not (stringp event)) (cdr (jelisp--event-parts event))))

(defun single-key-description (event &optional no-angles)
  "Return EVENT as text.  NO-ANGLES leaves out the brackets around a name."
  (cond ((stringp event) (copy-sequence event))
        ((symbolp event)
         (let* ((name (symbol-name event))
                (base (cdr (jelisp--split-modifiers name))))
           (if no-angles
               name
             (concat (substring name 0 (- (length base))) "<" base ">"))))
        ((integerp event)
         (let* ((char (logand event #x3fffff))
                (name (and (not (memq char '(0 10))) (not (= event (+ ?\t #x8000000)))
                           (car (rassq char jelisp--key-names))))
                (control (and (< char 32) (not name))))
           (concat (jelisp--modifier-prefix (logior event (if control #x4000000 0)))
                   (or name (string (if control (downcase (+ char 64)) char))))))
        ((not (consp event)) (error "KEY must be an integer, cons, symbol, or string"))
        ((integerp (cdr event))
         (concat (single-key-description (car event)) ".." (single-key-description (cdr event))))
        (t (single-key-description (jelisp--canonical-event event) no-angles))))

(defun jelisp--canonical-event (event)
  "Return EVENT as keymaps store it."
  (cond ((symbolp event)
         (if (string-search "-" (symbol-name event))
             (let ((parts (jelisp--split-modifiers (symbol-name event))))
               (if (zerop (car parts)) event (jelisp--modified-event (car parts) (cdr parts))))
           event))
        ((or (atom event) (integerp (cdr event))) event)
        ((memq nil (mapcar #'atom event)) (jelisp--canonical-event (car event)))
        (t (event-convert-list event))))

(defun key-description (keys &optional prefix)
  "Return the key sequence KEYS as text, after the sequence PREFIX."
  (let ((events (mapcan (lambda (key) (if (listp key) (copy-sequence key) (listify-key-sequence key)))
                        (list prefix keys)))
        words)
    (while events
      (let ((event (pop events)))
        (when (and (eq event meta-prefix-char)
                   (integerp (car events))
                   (not (eq (car events) meta-prefix-char))
                   (zerop (logand (car events) #x8000000)))
          (setq event (logior (pop events) #x8000000)))
        (push (single-key-description event) words)))
    (mapconcat #'identity (nreverse words) " ")))

(provide 'preloaded/key-sequences)
;;; key-sequences.el ends here
