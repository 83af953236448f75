;;; time-corners.el --- dates, durations and timers on odd and wrong arguments  -*- lexical-binding: t -*-

(mapc #'require '(time-date parse-time iso8601 timer))
(set-time-zone-rule "UTC0")

(example "parsing"
  (outcomes (parse-time-string "") (parse-time-string "Mon, 2 Jan 06 15:04 -0730 (PST)") (parse-time-string "2020-02-30") (parse-time-string "1:02pm") (parse-time-string "12:00 am") (parse-time-string "jan 5 1999 edt") (parse-time-string "2020-01-02T03:04:05+01:00")
            (parse-time-string "5 September 50") (parse-time-string "25:00:00") (parse-time-string "20200102") (parse-time-string "2020/01/02") (parse-time-string "1:2:3") (date-to-time "nonsense") (date-to-time "2020-01-02") (date-to-time "2020-01-02 03:04:05 +0100") (safe-date-to-time "x")
            (parse-iso8601-time-string "2020-01-02T03:04:05Z") (iso8601-parse "2020-W01-1") (iso8601-parse "2020-366") (iso8601-parse "2020") (iso8601-parse "--01-02") (iso8601-parse "2020-01-02T03:04:05,5-01" t) (iso8601-parse "2020-01-02T03.5") (iso8601-parse "x") (iso8601-parse "-0001-01-01") (iso8601-parse-date "2020-13-01")
            (iso8601-parse-time "0304") (iso8601-parse-zone "-0130") (iso8601-parse-zone "x") (iso8601-parse-duration "P1Y2M3DT4H5M6S") (iso8601-parse-duration "P2W") (iso8601-parse-duration "P0001-02-03T04:05:06") (iso8601-parse-duration "P") (iso8601-parse-interval "2020-01-01/P1M") (iso8601-parse-interval "PT1H/2020-01-01T00:00:00Z") (iso8601-parse-interval "x") (iso8601-valid-p "2020-1")))

(example "days"
  (outcomes (date-leap-year-p 1900) (date-days-in-month 2020 2) (date-days-in-month 2020 13) (date-ordinal-to-time 2020 60) (time-to-days 0) (time-to-day-in-year 86400) (days-to-time 1.5) (days-to-time -1) (days-between "2020-03-01 00:00" "2020-02-01 00:00") (date-to-day "1970-01-02 00:00") (time-to-number-of-days 43200)
            (decoded-time-add '(0 0 0 31 1 2020 5 nil 0) (make-decoded-time :month 1)) (decoded-time-add '(0 0 0 1 1 2020 3 nil 0) (make-decoded-time :second -1)) (decoded-time-add '(0 0 0 29 2 2020 6 nil 0) (make-decoded-time :year 1 :day 400 :hour 25))
            (decoded-time-add '((1 . 2) 0 0 1 1 2020 3 nil 0) (make-decoded-time :second '(3 . 4))) (decoded-time-set-defaults (make-decoded-time :hour 1) 60) (decoded-time-period (make-decoded-time :year 1 :month 1 :second 1)) (decoded-time-period "ab") (make-decoded-time :nope 1)))

(example "durations"
  (outcomes (format-seconds "%y %d %h:%.2m:%.2s" 40000000) (format-seconds "%Y, %D, %H, %M, %z%S" 61) (format-seconds "%H %z%M %S" 0) (format-seconds " %H %z%M %S " 0) (format-seconds " %s " 0) (format-seconds "%q" 1) (format-seconds "%s %s" 1) (format-seconds "%m %z%h" 1) (format-seconds "%3s%%" 1.9) (format-seconds "%,2s" 1.256) (format-seconds "%s" -5) (format-seconds "%M" 60) (format-seconds "%x%h" 1)
            (mapcar #'seconds-to-string '(0 0.05 -1 99 100 7000 400000 40000000)) (timer-duration "1 hour 2.5 min") (timer-duration "3") (timer-duration "1 nope") (timer-duration "") (timer-duration "2 weeks")))

(example "timers"
  (outcomes (timer-relative-time 0 1.5 1 1) (timer-next-integral-multiple-of-time 61 60) (let ((timer (timer-create))) (timer-set-time timer 10 5) (timer-inc-time timer 1.5) (list (float-time (timer--time timer)) (timer--repeat-delay timer) (timer-until timer 20)))
            (let ((timer (timer-create))) (timer-set-idle-time timer 2 t) (timer-set-function timer #'ignore) (timer-activate-when-idle timer) (prog1 (list (length (memq timer timer-idle-list)) (timer--repeat-delay timer)) (cancel-timer timer)))
            (timer-activate (timer-create)) (cancel-timer 1) (timerp [1]) (run-at-time "nonsense" nil #'ignore) (run-at-time 1 -1 #'ignore) (timer-set-function 1 #'ignore)
            (let* (log (timer (run-at-time 100 nil (lambda (x) (push x log)) 1))) (timer-event-handler timer) (list log (memq timer timer-list)))
            (let* ((timer (add-timeout 100 #'ignore 'a))) (prog1 (timer--args timer) (disable-timeout timer))) (with-timeout (0.01 'late) (let ((saved (with-timeout-suspend))) (sleep-for 0.03) (prog1 'done (with-timeout-unsuspend saved))))))
