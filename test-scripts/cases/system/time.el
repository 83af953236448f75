;;; time.el --- time values, zones, dates and durations  -*- lexical-binding: t -*-

(require 'time-date)
(require 'iso8601)
(require 'parse-time)

(example "time-arithmetic"
  (outcomes (time-add 1 2) (time-add '(0 1) 2) (time-add '(0 1) '(0 2)) (time-add '(0 1 5) 2)
            (time-add '(0 1 5 7) '(0 1)) (time-add 1.5 1) (time-add 1.5 '(0 1 0 0)) (time-add '(1 . 2) 1)
            (time-add '(1 . 2) '(1 . 2)) (time-add '(1 . 4) '(1 . 4)) (time-add '(1 . 2) '(1 . 3))
            (time-add '(1 . 6) '(1 . 3)) (time-add '(3 . 6) '(2 . 4)) (time-add '(5 . 1000) '(0 1 0 0))
            (time-add '(5 . 1) '(1 . 1)) (time-subtract nil nil) (time-subtract '(0 1 2 3) '(0 1 2 3))
            (let ((x '(1 . 4))) (time-subtract x x)) (let ((x '(0 1 2 3))) (time-subtract x x))
            (time-add 1.0e+INF 1) (time-add 0.0e+NaN 1) (time-less-p 1 1.0e+INF) (time-equal-p nil nil)
            (time-equal-p nil 1) (time-add 'a 1) (time-add "a" 1) (time-add '(1) 1) (time-add '(1 . 0) 1)
            (time-add '(1 2 . 3) 1) (time-add '(1 2 3 4 5) 1) (time-add '(1 2 a) 1)
            (time-add '(0 -1 2000000) 1)))

(example "time-convert"
  (outcomes (time-convert 1.5 t) (time-convert 0.0 t) (time-convert 1e20 t) (time-convert 0.1 t)
            (time-convert 1 t) (time-convert 1) (time-convert '(0 1) t) (time-convert '(0 1 1) t)
            (time-convert '(0 1 1 1) t) (time-convert 1 0) (time-convert 1 'a) (time-convert 1 1)
            (time-convert 1.0e+INF 'integer) (time-convert 0.0e+NaN 'integer) (float-time '(1 . 3))
            (float-time 'a) (float-time 1.0e+INF)))

(example "decode-time"
  (outcomes (decode-time 0 t) (decode-time 1.5 3600) (decode-time 1.5 t t)
            (decode-time '(1500 . 1000) t t) (decode-time '(0 1 5) t t) (decode-time 1 t 'integer)
            (decode-time 1720000000 "America/New_York") (decode-time 1720000000 "EST5EDT,M3.2.0,M11.1.0")
            (decode-time 1720000000 "UTC0") (decode-time 1720000000 "XXX-5:30")
            (decode-time 0 '(3600 "FOO")) (decode-time 0 'a) (decode-time 0 1.5) (decode-time 0 "junk")
            (decode-time 1e18 t) (decode-time -1e11 t)))

(example "time-zones"
  (outcomes (current-time-zone 0 t) (current-time-zone 0 3600) (current-time-zone 0 19800)
            (current-time-zone 0 -3661) (current-time-zone 0 0)
            (current-time-zone 1720000000 "Europe/Berlin") (current-time-zone 0 "Asia/Kolkata")
            (current-time-zone 0 "<+03>-3") (current-time-zone 0 "junk") (current-time-zone 0 "")))

(example "format-time-string"
  (outcomes (current-time-string 0 t) (current-time-string -1e11 t)
            (format-time-string "%c|%C|%d|%D|%e|%g|%G|%h|%H|%I|%j|%k|%l|%m|%M|%n|%P|%q|%r|%R|%s|%t|%u|%U|%V|%w|%W|%x|%X|%y|%Y|%z|%Z|%%|%Q|%" 1704416523 t)
            (format-time-string "%-d|%_d|%05d|%_5d|%5d|%-5d|%0e|%10A|%010A|%-10A|%#A|%#p|%#Z|%^B|%^c|%Ey|%Od|%::z|%:::z|%_z|%-z|%10z|%_10z|%-:z|%12N|%-N|%_N|%-3N|%10F|%12F|%+6Y|%6Y|%10D|%:d|%5%|%5Q|%^q" 1704416523.5 -3600)
            (format-time-string "%Y|%C|%y|%F" -7e10 t) (format-time-string "%Y|%F" -6e10 t)
            (format-time-string "%Y|%F" 7e11 t) (format-time-string 1)))

(example "encode-time"
  (outcomes (encode-time 0 0 0 1 1 1970 t) (encode-time '(0 0 0 1 14 1970 nil nil t))
            (encode-time 1.5 0 0 1 1 1970 t) (encode-time '((3 . 2) 0 0 1 1 1970 nil nil t))
            (encode-time 0 0 0 1 1 1970 1 2 3600) (encode-time 1 2) (encode-time 1)
            (encode-time '(nil nil nil 1 1 1970 nil nil t)) (encode-time '(0 nil nil 1 1 1970 nil nil t))
            (encode-time '(0 0 12 1 7 2020 nil nil "Europe/Berlin"))
            (encode-time '(0 0 12 1 7 2020 nil t "Europe/Berlin"))
            (encode-time '(0 0 12 1 7 2020 nil -1 "Europe/Berlin"))
            (encode-time '(0 0 12 1 1 2020 nil t "Europe/Berlin")) (encode-time 0 0 0 1 1 (expt 2 40) t)))

(example "waiting"
  (outcomes (sleep-for 'a) (sleep-for 0 1.5) (func-arity 'sit-for)))

(example "parse-time"
  (outcomes (mapcar (lambda (s) (condition-case e (parse-time-string s) (error e))) '("2021-12-31" "2021-12-31 10:11" "2021-12-31T10:11:12Z" "5 Mar 24 7:08 pm EST" "March 5, 1999 1:02:03 PDT" "Sunday" "10:11:12" "junk" "" "2020" "12/31/1999" "1 jan 70 00:00 GMT" "Mon Jan  2 15:04:05 -0730 2006" "12:30 am" "20200101" "5 sept 2020 z" "1:02:03.5"))
            (date-to-time "junk") (date-to-time "2020-03-04") (safe-date-to-time "junk")))

(example "iso8601"
  (outcomes (mapcar (lambda (s) (condition-case e (iso8601-parse s) (error e))) '("2020" "2020-03" "2020-03-04" "20200304" "2020-W10-3" "2020W01" "2020-065" "--03-04" "2020-03-04T05" "2020-03-04T05:06" "20200304T050607,5+01" "2020-03-04T05:06:07.25-0130" "2020-03-04T05:06.5" "2020-03-04T05.5Z" "x" "+2020-01-01" "-0001-01-01" "2020-03-04 05:06" "2020-W01-1" "2020-03-04Z"))
            (iso8601-parse "2020-03-04T05:06:07.25Z" t) (iso8601-parse-time "05:06:07+01:00")
            (iso8601-parse-time "05:06:07Z") (iso8601-parse-zone "-01:30") (iso8601-parse-zone "Z")
            (iso8601-parse-date "2020-03-04") (iso8601-valid-p "2020")
            (parse-iso8601-time-string "2020-03-04")))

(example "iso8601-durations"
  (outcomes (mapcar (lambda (s) (condition-case e (iso8601-parse-duration s) (error e))) '("P1Y2M3DT4H5M6S" "P2W" "PT5M" "P0003-06-04T12:30:05" "P" "x"))
            (iso8601-parse-interval "2020-01-01T00:00:00Z/P1D")
            (iso8601-parse-interval "P1D/2020-01-01T00:00:00Z")
            (iso8601-parse-interval "2020-01-01T00:00:00Z/2020-01-03T00:00:00Z")))

(example "decoded-times"
  (outcomes (seconds-to-time 1.5) (days-to-time 1) (days-to-time 1.5) (time-to-number-of-days 43200)
            (date-days-in-month 2020 2) (date-days-in-month 2020 13) (date-ordinal-to-time 2020 65)
            (make-decoded-time :day 1) (decoded-time-set-defaults (make-decoded-time :year 2000))
            (decoded-time-set-defaults (make-decoded-time) 3600)
            (decoded-time-add '(0 0 0 31 1 2020 5 nil 0) (make-decoded-time :month 1 :hour -25 :second 61))
            (decoded-time-add '(0 0 0 29 2 2020 5 nil 0) (make-decoded-time :year 1))
            (decoded-time-period '(1 1 1 1 1 1 nil nil nil))))

(example "durations-in-words"
  (outcomes (mapcar (lambda (f) (condition-case e (list (format-seconds f 3661) (format-seconds f 0) (format-seconds f 40000000.5)) (error e))) '("%Y, %D, %H, %M, %z%S" "%h:%.2m:%.2s" "%3s" "%y %d %z%h %m" "%M%%" "%q" "%s %s" "%,1s" "%02m" "%D %H %M %S%z" "%z%h:%m" "%.3S"))))
