;;; rx-sets.el --- sets of characters for rx  -*- lexical-binding: t -*-

;; A set is a sorted list of ranges (FIRST . LAST) that neither overlap nor touch.

(defconst rx--last-char #x3fffff
  "The highest character code.")

(defconst rx--first-raw-byte #x3fff80
  "The character that stands for the raw byte 128.")

(defun rx--set-normalize (ranges)
  "Return the set of the characters that are in any of RANGES."
  (let (merged)
    (dolist (range (sort (copy-sequence ranges) (lambda (a b) (< (car a) (car b)))))
      (if (and merged (<= (car range) (1+ (cdar merged))))
          (setcdr (car merged) (max (cdar merged) (cdr range)))
        (push (cons (car range) (cdr range)) merged)))
    (nreverse merged)))

(defun rx--set-invert (set)
  "Return the set of the characters that are not in SET."
  (let ((next 0) gaps)
    (dolist (range `(,@set (,(1+ rx--last-char) . 0)))
      (when (< next (car range))
        (push (cons next (1- (car range))) gaps))
      (setq next (1+ (cdr range))))
    (nreverse gaps)))

(defun rx--set-union (sets)
  "Return the set of the characters that are in any of SETS."
  (rx--set-normalize (apply #'append sets)))

(defun rx--set-intersection (sets)
  "Return the set of the characters that are in all of SETS."
  (rx--set-invert (rx--set-union (mapcar #'rx--set-invert sets))))

(defun rx--string-ranges (text)
  "Return the ranges that TEXT lists, as single characters and as in \"a-z\"."
  (let ((codes (append (string-to-multibyte text) nil))
        ranges)
    (while codes
      (let* ((low (pop codes))
             (high (if (and (eq (car codes) ?-) (cdr codes))
                       (progn (pop codes) (pop codes))
                     low)))
        (cond ((> low high)
               (error "Invalid rx `any' range: %c-%c" low high))
              ((and (< low 128) (>= high rx--first-raw-byte))
               (push (cons low 127) ranges)
               (push (cons rx--first-raw-byte high) ranges))
              (t (push (cons low high) ranges)))))
    ranges))

(defun rx--set-detach (char set)
  "Return SET without CHAR if CHAR is an end of one of its ranges, else SET itself."
  (let ((range (or (assq char set) (rassq char set))))
    (if (null range)
        set
      (mapcan (lambda (other)
                (cond ((not (eq other range)) (list other))
                      ((= (car range) (cdr range)) nil)
                      ((= (car range) char) (list (cons (1+ char) (cdr range))))
                      (t (list (cons (car range) (1- char))))))
              set))))

(defun rx--range-text (range)
  "Return RANGE as it is written between brackets."
  (let ((low (car range)) (high (cdr range)))
    (cond ((= low high) (string low))
          ((= (1+ low) high) (string low high))
          (t (string low ?- high)))))

(defun rx--set-members (set classes)
  "Return the strings that list SET and the named CLASSES, ] first and - last."
  (let* ((opening (assq ?\] set))
         (others (if opening (remq opening set) (rx--set-detach ?\] set)))
         (plain (if (or (assq ?- others) (member '(?, . ?-) others))
                    (rx--set-detach ?- others)
                  others)))
    (append (cond (opening (list (rx--range-text opening)))
                  ((not (eq others set)) '("]")))
            (mapcar #'rx--range-text plain)
            (mapcar (lambda (class) (format "[:%s:]" class)) classes)
            (unless (eq plain others) '("-")))))

(defun rx--set-brackets (set classes negated)
  "Return the bracket expression for SET and CLASSES, or for the rest if NEGATED."
  (let ((members (rx--set-members set classes)))
    ;; A caret must not come first.
    (when (= (aref (car members) 0) ?^)
      (cond ((cdr members) (setq members `(,(cadr members) ,(car members) ,@(cddr members))))
            ((not negated) (setq members (list (rx--range-text (cons ?_ (cdar set))) "^")))))
    (concat (if negated "[^" "[") (apply #'concat members) "]")))

(provide 'rx-sets)
