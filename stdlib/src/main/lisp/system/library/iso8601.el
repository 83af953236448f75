;;; iso8601.el --- parse ISO 8601 dates, times, durations and intervals  -*- lexical-binding: t -*-

(require 'time-date)

(defun iso8601--fields (pattern text)
  "Return the groups of PATTERN as a list if it matches all of TEXT, else nil.
In PATTERN, # stands for a digit."
  (save-match-data
    (let ((regexp (concat "\\`" (string-replace "#" "[0-9]" pattern) "\\'"))
          (case-fold-search nil))
      (and (string-match regexp text)
           (mapcar (lambda (group) (match-string group text)) '(1 2 3 4 5 6))))))

(defun iso8601--numbers (pattern text)
  "Like `iso8601--fields' for PATTERN and TEXT, but return numbers."
  (mapcar (lambda (field) (and field (string-to-number field)))
          (iso8601--fields pattern text)))

(defun iso8601--reject (text)
  "Signal that TEXT is not in ISO 8601 form."
  (signal 'wrong-type-argument text))

(defun iso8601--week-date (year week weekday)
  "Return the date of WEEKDAY, which may be nil, in WEEK of YEAR."
  (let ((january-4 (decoded-time-weekday (time-date--normalize 0 0 0 4 1 year))))
    (date-ordinal-to-time year (+ (* 7 (1- week)) (or weekday 0) (- 3 (mod (1- january-4) 7))))))

(defun iso8601-parse-date (text)
  "Return the date in TEXT as a decoded time.
It may be a calendar, week or ordinal date, or lack its day, month or year."
  (let* ((year "\\([-+]?####\\)")
         (calendar (or (iso8601--numbers (concat year "\\(?:-\\(##\\)\\)?") text)
                       (iso8601--numbers (concat year "-?\\(##\\)-?\\(##\\)") text)
                       (iso8601--numbers "--\\(?2:##\\)-?\\(##\\)" text)
                       (iso8601--numbers "---\\(?3:##\\)" text)))
         (ordinal (iso8601--numbers (concat year "-?\\(###\\)") text))
         (week (iso8601--numbers (concat year "-?W\\(##\\)-?\\(#\\)?") text))
         (date (cond (calendar (make-decoded-time :year (car calendar) :month (cadr calendar)
                                                  :day (nth 2 calendar)))
                     (ordinal (date-ordinal-to-time (car ordinal) (cadr ordinal)))
                     (week (iso8601--week-date (car week) (cadr week) (nth 2 week)))
                     (t (iso8601--reject text)))))
    (setf (decoded-time-dst date) -1)
    date))

(defun iso8601-parse-zone (text)
  "Return the minutes east of Greenwich that TEXT, such as \"-01:30\", stands for."
  (pcase (iso8601--numbers "\\(?:Z\\|[-+]\\(##\\):?\\(##\\)?\\)" text)
    ('nil (iso8601--reject text))
    (`(,hours ,minutes . ,_)
     (* (if (string-prefix-p "-" text) -1 1) (+ (* 60 (or hours 0)) (or minutes 0))))))

(defun iso8601--with-fraction (hour minute second digits)
  "Return (SECOND MINUTE HOUR) with the decimal DIGITS added to the last field given."
  (let ((part (string-to-number digits))
        (whole (expt 10 (length digits))))
    (cond (second (list (cons (+ (* second whole) part) whole) minute hour))
          (minute (list (/ (* 60 part) whole) minute hour))
          (t (list 0 (/ (* 60 part) whole) hour)))))

(defun iso8601-parse-time (text &optional form)
  "Return the time of day in TEXT as a decoded time.
A decimal fraction counts only if FORM is t."
  (pcase-let* ((`(,hh ,mm ,ss ,fraction ,zone)
                (or (iso8601--fields
                     "\\(##\\)\\(?::?\\(##\\)\\(?::?\\(##\\)\\)?\\)?\\(?:[.,]\\(#+\\)\\)?\\([-+Z].*\\)?"
                     text)
                    (iso8601--reject text)))
               (`(,hour ,minute ,second)
                (mapcar (lambda (field) (and field (string-to-number field))) (list hh mm ss))))
    (append (if (and fraction (eq form t))
                (iso8601--with-fraction hour minute second fraction)
              (list (or second 0) (or minute 0) hour))
            (list nil nil nil nil (if zone nil -1) (and zone (* 60 (iso8601-parse-zone zone)))))))

(defun iso8601-parse (text &optional form)
  "Return the date, and the time after a T if there is one, in TEXT as a decoded time.
Fields that TEXT lacks are nil.  FORM is for `iso8601-parse-time'."
  (let* ((separator (string-search "T" text))
         (date (iso8601-parse-date (substring text 0 separator))))
    (if (not separator)
        date
      (let ((time (iso8601-parse-time (substring text (1+ separator)) form)))
        (dolist (index '(3 4 5) time)
          (setf (nth index time) (nth index date)))))))

(defun iso8601-valid-p (text)
  "Return non-nil if `iso8601-parse' accepts TEXT."
  (jelisp--expect stringp text)
  (condition-case nil
      (and (iso8601-parse text) 0)
    (wrong-type-argument nil)))

(defun iso8601-parse-duration (text)
  "Return the duration in TEXT, such as \"P1DT2H\", as a decoded time."
  (let ((weeks (iso8601--numbers "P\\(#+\\)W" text))
        (units (iso8601--numbers
                (concat "P\\(#+Y\\)?\\(#+M\\)?\\(#+D\\)?"
                        "\\(?:T\\(#+H\\)?\\(#+M\\)?\\(#+S\\)?\\)?")
                text)))
    (cond (weeks (make-decoded-time :day (* 7 (car weeks)) :dst -1))
          ((remq nil units)
           (append (mapcar (lambda (amount) (or amount 0)) (reverse units)) (list nil -1 nil)))
          ((and (string-prefix-p "P" text) (iso8601-valid-p (substring text 1)))
           (iso8601-parse (substring text 1)))
          (t (iso8601--reject text)))))

(defun iso8601-parse-interval (text)
  "Return (START END DURATION), all decoded times, for the interval in TEXT.
TEXT holds two of the three, with a slash between them."
  (pcase (split-string text "/")
    (`(,first ,second)
     (cond ((string-prefix-p "P" first)
            (let* ((duration (iso8601-parse-duration first))
                   (end (iso8601-parse second))
                   (backwards (mapcar (lambda (amount) (and amount (- amount))) duration)))
              (list (decoded-time-add end backwards) end duration)))
           ((string-prefix-p "P" second)
            (let ((start (iso8601-parse first))
                  (duration (iso8601-parse-duration second)))
              (list start (decoded-time-add start duration) duration)))
           (t
            (let ((start (iso8601-parse first))
                  (end (iso8601-parse second)))
              (list start end
                    (decode-time (time-subtract (iso8601--encode end) (iso8601--encode start))
                                 t))))))
    (_ (iso8601--reject text))))

(defun iso8601--encode (decoded)
  "Return the time value for DECODED, whose missing fields take their defaults."
  (encode-time (decoded-time-set-defaults (copy-sequence decoded))))

(provide 'iso8601)
