;;; regexp-opt.el --- one regexp for a list of words  -*- lexical-binding: t -*-

;; A piece of the result is a pair (TIGHT . REGEXP).  TIGHT says that the
;; regexp may follow or precede other text without brackets around it.

;;;###autoload
(defun regexp-opt (strings &optional paren)
  "Return a regexp that matches any one of STRINGS, the longest if several do.
PAREN chooses what surrounds it: nil for a shy group where one is
needed, `words' or `symbols' for a numbered group between word or symbol
edges, a string for that opening bracket, and anything else for a
numbered group."
  (let* ((words (regexp-opt--distinct strings))
         (piece (if words (regexp-opt--piece words) (cons nil regexp-unmatchable)))
         (body (cdr piece)))
    (cond ((null paren) (regexp-opt--enclose piece))
          ((stringp paren) (concat paren body "\\)"))
          ((eq paren 'words) (concat "\\<\\(" body "\\)\\>"))
          ((eq paren 'symbols) (concat "\\_<\\(" body "\\)\\_>"))
          (t (concat "\\(" body "\\)")))))

(defun regexp-opt--distinct (strings)
  "Return STRINGS in a new sorted list, each of them once."
  (let (kept)
    (dolist (word (sort (append strings nil) #'string<))
      (unless (equal word (car kept))
        (push word kept)))
    (nreverse kept)))

(defun regexp-opt--enclose (piece)
  "Return the regexp of PIECE, in a shy group unless it is tight."
  (if (car piece) (cdr piece) (concat "\\(?:" (cdr piece) "\\)")))

(defun regexp-opt--piece (words)
  "Return the piece for WORDS, which are sorted, distinct and at least one."
  (let ((word (car words)))
    (cond ((null (cdr words))
           (cons (= (length word) 1) (regexp-quote word)))
          ((equal word "")
           (cons t (concat (regexp-opt--enclose (regexp-opt--piece (cdr words))) "?")))
          (t (or (and (= (length word) 1) (regexp-opt--gather-letters words))
                 (regexp-opt--factor-start words)
                 (regexp-opt--factor-end words)
                 (regexp-opt--split words))))))

(defun regexp-opt--partition (test words)
  "Return the WORDS that pass TEST, consed onto those that do not."
  (let (passed failed)
    (dolist (word (reverse words))
      (if (funcall test word) (push word passed) (push word failed)))
    (cons passed failed)))

(defun regexp-opt--gather-letters (words)
  "Return a piece with the one-letter WORDS in brackets, if there are several."
  (let ((parts (regexp-opt--partition (lambda (word) (= (length word) 1)) words)))
    (when (cdar parts)
      (let ((letters (regexp-opt-charset (mapcar #'string-to-char (car parts)))))
        (if (cdr parts)
            (cons nil (concat (cdr (regexp-opt--piece (cdr parts))) "\\|" letters))
          (cons t letters))))))

(defun regexp-opt--shared-length (words)
  "Return how many leading characters all of the distinct WORDS share."
  (let ((shared (length (car words))))
    (dolist (word (cdr words) shared)
      (setq shared (min shared (1- (abs (compare-strings (car words) nil nil word nil nil))))))))

(defun regexp-opt--remainders (words from to)
  "Return the enclosed regexp for the parts of WORDS between FROM and TO."
  (regexp-opt--enclose
   (regexp-opt--piece (sort (mapcar (lambda (word) (substring word from to)) words) #'string<))))

(defun regexp-opt--factor-start (words)
  "Return a piece that spells the common start of WORDS once, if they have one."
  (let ((size (regexp-opt--shared-length words)))
    (when (> size 0)
      (cons nil (concat (regexp-quote (substring (car words) 0 size))
                        (regexp-opt--remainders words size nil))))))

(defun regexp-opt--factor-end (words)
  "Return a piece that spells the common end of WORDS once, if they have one."
  (let ((size (regexp-opt--shared-length (mapcar #'reverse words))))
    (when (> size 0)
      (cons nil (concat (regexp-opt--remainders words 0 (- size))
                        (regexp-quote (substring (car words) (- size))))))))

(defun regexp-opt--split (words)
  "Return a piece that parts the WORDS with the lowest initial from the others."
  (let* ((initial (aref (car words) 0))
         (parts (regexp-opt--partition (lambda (word) (= (aref word 0) initial)) words)))
    (cons nil (concat (cdr (regexp-opt--piece (car parts))) "\\|"
                      (cdr (regexp-opt--piece (cdr parts)))))))

(defun regexp-opt--spell-runs (codes)
  "Return the sorted CODES as text for brackets, with long runs as ranges."
  (let (pieces)
    (while codes
      (let ((run (list (pop codes))))
        (while (and codes (<= (car codes) (1+ (car run))))
          (let ((code (pop codes)))
            (unless (= code (car run))
              (push code run))))
        (push (if (nthcdr 3 run) (list (car (last run)) ?- (car run)) (reverse run)) pieces)))
    (apply #'concat (nreverse pieces))))

;;;###autoload
(defun regexp-opt-charset (chars)
  "Return a regexp that matches any one character of the list CHARS."
  (let ((lead (concat (and (memq ?\] chars) "]")
                      (regexp-opt--spell-runs
                       (sort (remq ?\] (remq ?^ (remq ?- (copy-sequence chars)))) #'<))))
        (caret (and (memq ?^ chars) "^"))
        (hyphen (and (memq ?- chars) "-")))
    (cond ((null chars) regexp-unmatchable)
          ((null (remq (car chars) chars)) (regexp-quote (string (car chars))))
          ((equal lead "") "[-^]")
          (t (concat "[" lead caret hyphen "]")))))

;;;###autoload
(defun regexp-opt-depth (regexp)
  "Return how many groups of REGEXP get their number from their position."
  (string-match-p regexp "")
  (save-match-data
    (let ((groups 0) (from 0))
      ;; Each token is a bracket expression or an escape; only a plain group counts.
      (while (string-match "\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\|\\\\\\(?:(\\??\\|[^(]\\)"
                           regexp from)
        (setq from (match-end 0))
        (when (equal (match-string 0 regexp) "\\(")
          (setq groups (1+ groups))))
      groups)))

(provide 'regexp-opt)
