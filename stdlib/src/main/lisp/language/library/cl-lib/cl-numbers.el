;;; cl-numbers.el --- Common Lisp arithmetic  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defun cl-gcd (&rest integers)
  "Return the greatest common divisor of INTEGERS."
  (let ((divisor 0))
    (dolist (other integers (abs divisor))
      (while (/= other 0)
        (setq other (prog1 (% divisor other) (setq divisor other)))))))

(defun cl-lcm (&rest integers)
  "Return the least common multiple of INTEGERS."
  (let ((multiple 1))
    (dolist (other integers multiple)
      (setq multiple (if (eql other 0) 0 (* multiple (/ (abs other) (cl-gcd multiple other))))))))

(defun cl-isqrt (integer)
  "Return the largest integer whose square is at most INTEGER."
  (cond ((eql integer 0) 0)
        ((not (natnump integer)) (signal 'arith-error nil))
        (t (let ((root (ash 2 (/ (logb integer) 2))))
             (while (> (* root root) integer)
               (setq root (/ (+ root (/ integer root)) 2)))
             root))))

(defun cl--divide (rounding number divisor)
  "Return the quotient of NUMBER and DIVISOR by ROUNDING, and the remainder."
  (let ((quotient (funcall rounding number divisor)))
    (list quotient (- number (* quotient (or divisor 1))))))

(defun cl-floor (number &optional divisor)
  "Return a list of NUMBER over DIVISOR rounded down, and the remainder."
  (cl--divide #'floor number divisor))

(defun cl-ceiling (number &optional divisor)
  "Return a list of NUMBER over DIVISOR rounded up, and the remainder."
  (cl--divide #'ceiling number divisor))

(defun cl-truncate (number &optional divisor)
  "Return a list of NUMBER over DIVISOR rounded toward zero, and the remainder."
  (cl--divide #'truncate number divisor))

(defun cl-round (number &optional divisor)
  "Return a list of the integer nearest to NUMBER over DIVISOR, and the remainder."
  (cl--divide #'round number divisor))

(defun cl-mod (number divisor)
  "Return the remainder of NUMBER over DIVISOR that has the sign of DIVISOR."
  (cadr (cl-floor number divisor)))

(defun cl-rem (number divisor)
  "Return the remainder of NUMBER over DIVISOR that has the sign of NUMBER."
  (cadr (cl-truncate number divisor)))

(defun cl-signum (number)
  "Return -1, 0 or 1 for a NUMBER that is negative, zero or positive."
  (cond ((< number 0) -1) ((> number 0) 1) (t 0)))

(defun cl-float-limits ()
  "Return nil.  `cl-most-positive-float' and its kin need no initialization."
  nil)

;;;; Digits

(defun cl-digit-char-p (char &optional radix)
  "Return the value of CHAR as a digit in RADIX, by default 10, or nil."
  (setq radix (or radix 10))
  (unless (<= 2 radix 36)
    (signal 'args-out-of-range (list 'radix radix '(2 36))))
  (let ((value (cond ((<= ?0 char ?9) (- char ?0))
                     ((<= ?a char ?z) (- char (- ?a 10)))
                     ((<= ?A char ?Z) (- char (- ?A 10))))))
    (and value (< value radix) value)))

(cl-defun cl-parse-integer (string &key start end radix junk-allowed)
  "Return the integer written in RADIX between START and END of STRING.
Blanks may surround it.  With JUNK-ALLOWED, stop at any other character, and
return nil if there is no digit before it."
  (cl-check-type string string)
  (unless (<= 0 (or start 0) (or end (length string)) (length string))
    (error "Bad interval: [%d, %d)" (or start 0) (or end (length string))))
  (let* ((chars (append
                 (string-trim (substring string start end) "[ \t\n\r\f]+" "[ \t\n\r\f]+") nil))
         (sign (if (and (memq (car chars) '(?+ ?-)) (eq (pop chars) ?-)) -1 1))
         value digit)
    (while (and chars (setq digit (cl-digit-char-p (car chars) radix)))
      (setq value (+ (* (or value 0) (or radix 10)) digit)
            chars (cdr chars)))
    (unless (or junk-allowed (and value (null chars)))
      (error "Not an integer string: `%s'" string))
    (and value (* sign value))))

;;;; Random numbers

(defun cl-random-state-p (object)
  "Return t if OBJECT is a state for `cl-random'."
  (cl--instance-p object 'cl--random-state))

(defvar cl--random-state (record 'cl--random-state (random (ash 1 48)))
  "The state that `cl-random' uses by default.")

(defun cl-make-random-state (&optional state)
  "Return a copy of STATE, or of the default state if it is nil.
An integer STATE seeds a new state, and t seeds one unpredictably."
  (cond ((null state) (copy-sequence cl--random-state))
        ((cl-random-state-p state) (copy-sequence state))
        (t (record 'cl--random-state (if (integerp state) state (random (ash 1 48)))))))

(defun cl--random-bits (count state)
  "Return an integer of at least COUNT random bits, and the bound above it, from STATE."
  (let ((bits 0) (bound 1))
    (dotimes (_ (ceiling count 24) (cons bits bound))
      ;; The linear congruential generator of POSIX drand48, whose high bits are the good ones.
      (aset state 1 (mod (+ (* (aref state 1) #x5DEECE66D) 11) (ash 1 48)))
      (setq bits (+ (ash bits 24) (ash (aref state 1) -24))
            bound (ash bound 24)))))

(defun cl-random (limit &optional state)
  "Return a random number of the same type as LIMIT, from zero up to but below it.
STATE, from `cl-make-random-state', makes the sequence repeatable."
  (unless (> limit 0)
    (signal 'args-out-of-range (list limit)))
  (let ((drawn (cl--random-bits (if (floatp limit) 48 (+ (logb limit) 24))
                                (or state cl--random-state))))
    (/ (* limit (car drawn)) (cdr drawn))))

(provide 'cl-numbers)
;;; cl-numbers.el ends here
