;;; timers.el --- timers and the timing of forms  -*- lexical-binding: t -*-

(require 'timer)

(example "timers-run-in-order-while-waiting"
  (let (calls)
    (run-at-time nil nil (lambda (name) (push name calls)) 'second)
    (run-at-time '(0 1) nil (lambda (name) (push name calls)) 'first)
    (cancel-timer (run-with-timer 0 nil (lambda () (push 'cancelled calls))))
    (list calls (progn (sleep-for 0.02) (reverse calls)) timer-list)))

(example "timers-repeat-until-cancelled"
  (let ((count 0) timer)
    (setq timer (run-at-time 0 0.001 (lambda () (when (= (setq count (1+ count)) 3) (cancel-timer timer)))))
    (while (memq timer timer-list) (sit-for 0.01))
    count))

(example "timers-survive-errors"
  (let ((inhibit-message t))
    (run-at-time nil nil #'car 1)
    (sleep-for 0.01)
    (with-current-buffer "*Messages*" (car (last (split-string (buffer-string) "\n" t))))))

(example "idle-timers-never-run"
  (let* (ran (timer (run-with-idle-timer 0 t (lambda () (setq ran t)))))
    (sleep-for 0.01)
    (list ran (timerp timer) (eq timer (car (memq timer timer-idle-list)))
          (cancel-timer timer) (memq timer timer-idle-list))))

(example "timer-fields"
  (let ((timer (run-at-time '(40000 1 2 3) 5 #'ignore 'a)))
    (cancel-function-timers #'ignore)
    (list timer timer-list (timer--function timer) (timer--args timer))))

(example "timer-arguments"
  (list (mapcar #'timer-duration '("1 min 30 sec" "2hours" "5" "soon"))
        (condition-case e (cancel-timer nil) (error e))
        (condition-case e (run-at-time 1 -1 #'ignore) (error e))
        (let ((timer (run-at-time "11:30pm" nil #'ignore)))
          (cancel-timer timer)
          (format-time-string "%R" (timer--time timer)))))

(example "with-timeout"
  (list (with-timeout (0.01 'late) (sleep-for 60) 'done) (with-timeout (60 'late) 'done) timer-list))

(example "benchmark-run"
  (let ((count 0))
    (list (mapcar #'type-of (benchmark-run 3 (setq count (1+ count))))
          (length (benchmark-run (setq count (1+ count)))) count)))
