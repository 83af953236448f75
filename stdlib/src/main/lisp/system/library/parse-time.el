;;; parse-time.el --- find the date and time in free text  -*- lexical-binding: t -*-

(require 'iso8601)

(defun parse-time--number-names (first names)
  "Return an alist that numbers NAMES, and their first three letters, from FIRST."
  (let ((number (1- first)))
    (mapcan (lambda (name)
              (setq number (1+ number))
              (list (cons (substring name 0 3) number) (cons name number)))
            names)))

(defvar parse-time-months
  (parse-time--number-names 1 '("january" "february" "march" "april" "may" "june" "july"
                                "august" "september" "october" "november" "december"))
  "The names of the months, in lower case, with their numbers.")

(defvar parse-time-weekdays
  (parse-time--number-names 0 '("sunday" "monday" "tuesday" "wednesday" "thursday"
                                "friday" "saturday"))
  "The names of the days of the week, in lower case, with their numbers.")

(defvar parse-time-zoneinfo
  '(("gmt" 0) ("ut" 0) ("z" 0)
    ("est" -18000) ("cst" -21600) ("mst" -25200) ("pst" -28800)
    ("edt" -14400 t) ("cdt" -18000 t) ("mdt" -21600 t) ("pdt" -25200 t))
  "The names of time zones, each as (NAME SECONDS-EAST [DAYLIGHT-SAVING]).")

(defun parse-time--number-readings (number)
  "Return the ways to read NUMBER as a field, the likeliest first."
  (append (and (<= 1 number 31) `(((day . ,number))))
          `(((year . ,(+ number (cond ((< number 50) 2000) ((< number 100) 1900) (t 0))))))))

(defun parse-time--readings (word)
  "Return the ways to read WORD, each as an alist of fields and their values."
  (let ((month (cdr (assoc word parse-time-months)))
        (weekday (cdr (assoc word parse-time-weekdays)))
        (zone (cdr (assoc word parse-time-zoneinfo)))
        (clock (iso8601--numbers "\\(##?\\):\\(##\\)\\(?::\\(##\\)\\)?" word))
        (date (iso8601--numbers "\\(####\\)-\\(##\\)-\\(##\\)" word)))
    (cond (month `(((month . ,month))))
          (weekday `(((weekday . ,weekday))))
          (zone `(((zone . ,(car zone)) (dst . ,(cadr zone)))))
          (clock `(((hour . ,(car clock)) (minute . ,(cadr clock)) (second . ,(or (nth 2 clock) 0)))))
          (date `(((year . ,(car date)) (month . ,(cadr date)) (day . ,(nth 2 date)))))
          ((iso8601--fields "[-+]####" word) `(((zone . ,(* 60 (iso8601-parse-zone word))))))
          ((iso8601--fields "#+" word) (parse-time--number-readings (string-to-number word))))))

(defun parse-time--from-words (text)
  "Return the decoded time that the words of TEXT make up."
  (let (found)
    (dolist (word (split-string (downcase text) "[^-+:0-9a-z]+" t))
      (let ((readings (parse-time--readings word)))
        (while (and readings (assq (caaar readings) found))
          (pop readings))
        (setq found (append found (car readings)))))
    (mapcar (lambda (field) (alist-get field found (and (eq field 'dst) -1)))
            '(second minute hour day month year weekday dst zone))))

;;;###autoload
(defun parse-time-string (text)
  "Return the date and time in TEXT as a list such as `decode-time' gives.
TEXT may be in ISO 8601 form or in the style of a mail header.  What it
does not tell is nil, or -1 for daylight saving."
  (if (iso8601-valid-p text)
      (iso8601-parse text)
    (parse-time--from-words text)))

(defun parse-iso8601-time-string (text)
  "Return the time value for the date and time in TEXT."
  (encode-time (parse-time-string text)))

(provide 'parse-time)
