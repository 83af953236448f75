;;; time-date.el --- calendar arithmetic and durations in words  -*- lexical-binding: t -*-

(eval-when-compile (require 'cl-lib))

(defconst time-date--day 86400
  "The seconds in a day.")

(defconst time-date--epoch-day 719163
  "The number of 1 January 1970, where 1 January of the year 1 has number 1.")

;;;###autoload
(defalias 'time-to-seconds #'float-time)

;;;###autoload
(defalias 'seconds-to-time #'time-convert)

;;;###autoload
(defun date-to-time (date)
  "Return the time value for DATE, a string with a date and a time of day."
  (condition-case nil
      (encode-time (parse-time-string date))
    (wrong-type-argument (error "Invalid date: %s" date))))

;;;###autoload
(defun safe-date-to-time (date)
  "Return the time value for the string DATE, or the epoch if it is no date."
  (or (ignore-errors (date-to-time date)) (list 0 0)))

;;;###autoload
(defun days-to-time (days)
  "Return DAYS as a time value."
  (let ((time (time-convert (* days time-date--day) 'list)))
    (if (floatp days) time (butlast time 2))))

;;;###autoload
(defun time-since (time)
  "Return how long ago TIME was.  It is a time value or a date string."
  (time-subtract nil (if (stringp time) (date-to-time time) time)))

;;;###autoload
(defun date-leap-year-p (year)
  "Return t if YEAR has 366 days."
  (zerop (% year (if (zerop (% year 100)) 400 4))))

(defun date-days-in-month (year month)
  "Return how many days MONTH has in YEAR."
  (pcase month
    (2 (if (date-leap-year-p year) 29 28))
    ((or 4 6 9 11) 30)
    ((or 1 3 5 7 8 10 12) 31)
    (_ (error "Month %s is invalid" month))))

(defun time-date--normalize (second minute hour day month year)
  "Return the decoded time that SECOND, MINUTE, HOUR, DAY, MONTH and YEAR add up to."
  (decode-time (encode-time second minute hour day month year t) t t))

(defun date-ordinal-to-time (year ordinal)
  "Return a decoded time that holds only the date of day number ORDINAL in YEAR."
  (pcase-let ((`(,_ ,_ ,_ ,day ,month ,year) (time-date--normalize 0 0 0 ordinal 1 year)))
    (make-decoded-time :day day :month month :year year)))

;;;###autoload
(defun time-to-day-in-year (time)
  "Return the number of the day of TIME in its year, from 1."
  (string-to-number (format-time-string "%j" time)))

;;;###autoload
(defun time-to-days (time)
  "Return the number of the day of TIME, where 1 January of the year 1 is 1."
  (+ time-date--epoch-day
     (floor (+ (time-convert time 'integer) (car (current-time-zone time))) time-date--day)))

;;;###autoload
(defun date-to-day (date)
  "Return the number of the day in the string DATE, as `time-to-days' counts."
  (time-to-days (date-to-time date)))

;;;###autoload
(defun days-between (later earlier)
  "Return how many days the date string LATER comes after EARLIER."
  (apply #'- (mapcar #'date-to-day (list later earlier))))

(defun time-to-number-of-days (time)
  "Return the length of TIME in days, as a float."
  (/ (float-time time) time-date--day))

(cl-defun make-decoded-time (&key second minute hour day month year dst zone)
  "Return a decoded time with the given fields, and nil in the others."
  `(,second ,minute ,hour ,day ,month ,year nil ,dst ,zone))

(defun decoded-time-set-defaults (time &optional default-zone)
  "Fill the empty fields of the decoded TIME from the epoch, and return it.
DEFAULT-ZONE, if given, fills an empty zone."
  (cl-loop for cell on time
           for default in '(0 0 0 1 1 1970)
           do (setcar cell (or (car cell) default)))
  (cond ((decoded-time-zone time))
        (default-zone (setf (decoded-time-zone time) default-zone))
        ((not (decoded-time-dst time)) (setf (decoded-time-dst time) -1)))
  time)

(defun decoded-time-add (time delta)
  "Return the decoded TIME moved by DELTA, a decoded time whose fields may be nil.
Years and months come first, and a day that the new month lacks becomes
its last.  The weekday, daylight saving and zone of TIME are kept."
  (pcase-let* ((`(,second ,minute ,hour ,day ,month ,year . ,kept) time)
               (`(,seconds ,minutes ,hours ,days ,months ,years)
                (mapcar (lambda (field) (or field 0)) delta))
               (month-count (+ (* 12 (+ year years)) (1- month) months))
               (new-year (floor month-count 12))
               (new-month (1+ (mod month-count 12)))
               (moved (time-date--normalize
                       (time-add (or second 0) seconds) (+ (or minute 0) minutes) (+ (or hour 0) hours)
                       (+ (min day (date-days-in-month new-year new-month)) days)
                       new-month new-year)))
    (append (butlast moved 3) kept nil)))

(defun decoded-time-period (time)
  "Return the seconds in the decoded TIME, with 30 days a month and 365 a year."
  (jelisp--expect listp time)
  (cl-loop for field in time
           for unit in '(1 60 3600 86400 2592000 31536000)
           sum (* unit (if (consp field) (float-time field) (or field 0)))))

(defconst time-date--units
  '((?y "year" 31536000) (?d "day" 86400) (?h "hour" 3600) (?m "minute" 60) (?s "second" 1))
  "The letter, name and seconds of each unit of `format-seconds', longest first.")

(defun time-date--split-template (template)
  "Return TEMPLATE as a list of strings and (LETTER WIDTH DECIMALS) entries."
  (let ((position 0) parts)
    (save-match-data
      (while (string-match "%\\(\\.?[0-9]*\\)\\(?:,\\([0-9]\\)\\)?\\(.\\)" template position)
        (push (substring template position (match-beginning 0)) parts)
        (push (list (aref template (match-beginning 3))
                    (match-string 1 template) (match-string 2 template))
              parts)
        (setq position (match-end 0))))
    (nreverse (cons (substring template position) parts))))

(defun time-date--amounts (parts seconds)
  "Return an alist that shares SECONDS out among the units that PARTS mention."
  (let (letters)
    (dolist (part parts)
      (let ((letter (and (consp part) (downcase (car part)))))
        (cond ((memq letter '(nil ?% ?z)))
              ((not (assq letter time-date--units)) (error "Bad format specifier: `%c'" (car part)))
              ((memq letter letters) (error "Multiple instances of specifier: `%c'" letter))
              (t (push letter letters)))))
    (when (assq ?z parts)
      (unless (equal (reverse letters) (seq-intersection (mapcar #'car time-date--units) letters))
        (error "Units are not in decreasing order of size")))
    (cl-loop for (letter nil size) in time-date--units
             when (memq letter letters)
             collect (cons letter (if (= size 1) seconds (floor seconds size)))
             and do (setq seconds (mod seconds size)))))

(defun time-date--spell-amount (letter width decimals amount)
  "Return AMOUNT as the specifier with LETTER, WIDTH and DECIMALS asks for it."
  (let ((width (string-replace "." "0" width)))
    (concat (format (concat "%" width "." (or decimals "0") "f") amount)
            (and (/= letter (downcase letter))
                 (concat " " (cadr (assq (downcase letter) time-date--units))
                         (and (/= amount 1) "s"))))))

;;;###autoload
(defun format-seconds (template seconds)
  "Return the duration SECONDS written as TEMPLATE says.
%y, %d, %h, %m and %s give years, days, hours, minutes and seconds, and
in upper case add the name of the unit.  %3s pads with spaces, %.3s with
zeros, and %,1s shows one decimal.  Leading units before %z are left out
while they are zero.  %% is a percent sign."
  (let* ((parts (time-date--split-template template))
         (amounts (time-date--amounts parts (if (numberp seconds) seconds (float-time seconds))))
         (skipping (assq ?z parts))
         pieces)
    (dolist (part parts)
      (let ((amount (and (consp part) (cdr (assq (downcase (car part)) amounts)))))
        (when (or (eq part skipping) (and amount (>= (abs amount) 1)))
          (setq skipping nil))
        (push (cond (skipping nil)
                    ((stringp part) part)
                    (amount (apply #'time-date--spell-amount (append part (list amount))))
                    ((eq (car part) ?%) "%"))
              pieces)))
    (apply #'concat (nreverse pieces))))

(defvar seconds-to-string
  '((1 "ms" 0.001) (100 "s" 1) (6000 "m" 60.0) (108000 "h" 3600.0)
    (34560000 "d" 86400.0) (nil "y" 31557600.0))
  "The units of `seconds-to-string', each as (UPPER-LIMIT SUFFIX SECONDS).")

;;;###autoload
(defun seconds-to-string (seconds)
  "Return the duration SECONDS as a short string such as \"1.50h\"."
  (if (zerop seconds)
      "0s"
    (cl-loop for (limit suffix size) in seconds-to-string
             when (or (not limit) (< (abs seconds) limit))
             return (format "%.2f%s" (/ seconds (float size)) suffix))))

(define-obsolete-function-alias 'subtract-time #'time-subtract "26.1")

(provide 'time-date)
