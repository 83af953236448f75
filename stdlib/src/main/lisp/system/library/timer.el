;;; timer.el --- call functions later, while Lisp waits  -*- lexical-binding: t -*-

;; Timers run only inside `sleep-for' and `sit-for'.  Idle timers are kept but
;; never run, as in a batch Emacs, which is never idle.

(eval-when-compile (require 'cl-lib))

(cl-defstruct (timer (:type vector) (:constructor timer--make ()) (:copier nil) (:conc-name timer--))
  (triggered t) high-seconds low-seconds usecs repeat-delay function args idle-delay psecs
  integral-multiple)

;;;###autoload
(defvar timer-list nil
  "The active timers, soonest first.")

;;;###autoload
(defvar timer-idle-list nil
  "The active idle timers, shortest delay first.")

;;;###autoload
(defun timer-create ()
  "Return a timer that has no time and no function yet."
  (timer--make))

;;;###autoload
(defun timer-relative-time (time seconds &optional microseconds picoseconds)
  "Return the time value SECONDS, MICROSECONDS and PICOSECONDS after TIME."
  (time-add (time-add time seconds) (list 0 0 (or microseconds 0) (or picoseconds 0))))

;;;###autoload
(defun timer-next-integral-multiple-of-time (time seconds)
  "Return the first time value after TIME that is a multiple of SECONDS."
  (time-convert (* seconds (1+ (floor (float-time time) seconds))) 'list))

;;;###autoload
(defun timerp (object)
  "Return t if OBJECT has the shape of a timer."
  (and (vectorp object) (= (length object) (length (timer-create)))))

(defun timer--checked (timer)
  "Return TIMER, or signal if it is not one."
  (if (timerp timer) timer (signal 'wrong-type-argument (list #'timerp timer))))

(defun timer--time (timer)
  "Return the time value at which TIMER is due."
  (mapcar (lambda (part) (funcall part timer))
          '(timer--high-seconds timer--low-seconds timer--usecs timer--psecs)))

;;;###autoload
(defun timer-set-time (timer time &optional delta)
  "Make TIMER due at TIME, and every DELTA seconds from then on; return TIMER."
  (pcase-let ((`(,high ,low ,micro ,pico) (time-convert time 'list)))
    (setf (timer--high-seconds (timer--checked timer)) high
          (timer--low-seconds timer) low
          (timer--usecs timer) micro
          (timer--psecs timer) pico
          (timer--repeat-delay timer) (and (numberp delta) (> delta 0) delta)))
  timer)

;;;###autoload
(defun timer-set-idle-time (timer seconds &optional repeat)
  "Make TIMER due after SECONDS without input, and each time again if REPEAT; return TIMER."
  (setf (timer--repeat-delay (timer-set-time timer seconds)) repeat)
  timer)

;;;###autoload
(defun timer-inc-time (timer seconds &optional microseconds picoseconds)
  "Make TIMER due SECONDS, MICROSECONDS and PICOSECONDS later."
  (timer-set-time timer (timer-relative-time (timer--time timer) seconds microseconds picoseconds)
                  (timer--repeat-delay timer)))

;;;###autoload
(defun timer-until (timer time)
  "Return the seconds by which TIME is after the time at which TIMER is due."
  (float-time (time-subtract time (timer--time timer))))

;;;###autoload
(defun timer-set-function (timer function &optional args)
  "Make TIMER call FUNCTION with the list ARGS; return TIMER."
  (setf (timer--function (timer--checked timer)) function)
  (setf (timer--args timer) args)
  timer)

(defun timer--enqueue (timer queue)
  "Return the list QUEUE with TIMER in its place, after those due no later."
  (unless (and (timerp timer) (timer--high-seconds timer) (timer--function timer))
    (error "Invalid or uninitialized timer"))
  (setf (timer--triggered timer) nil)
  (sort (append (remq timer queue) (list timer))
        (lambda (left right) (time-less-p (timer--time left) (timer--time right)))))

;;;###autoload
(defun timer-activate (timer &optional _triggered _reuse-cell)
  "Add TIMER to the active timers."
  (setq timer-list (timer--enqueue timer timer-list))
  nil)

;;;###autoload
(defun timer-activate-when-idle (timer &optional _dont-wait _reuse-cell)
  "Add TIMER to the active idle timers."
  (setq timer-idle-list (timer--enqueue timer timer-idle-list))
  (setf (timer--idle-delay timer) 'idle)
  nil)

;;;###autoload
(defun cancel-timer (timer)
  "Remove TIMER from the active timers."
  (timer--checked timer)
  (dolist (queue '(timer-list timer-idle-list))
    (set queue (remq timer (symbol-value queue)))))

;;;###autoload
(defun cancel-function-timers (function)
  "Cancel each timer that would call FUNCTION."
  (mapc (lambda (timer) (and (eq function (timer--function timer)) (cancel-timer timer)))
        (append timer-list timer-idle-list))
  nil)

(defconst timer--unit-seconds
  '(("microsec" . 1e-6) ("millisec" . 1e-3) ("sec" . 1) ("min" . 60) ("hour" . 3600)
    ("day" . 86400) ("week" . 604800) ("month" . 2592000) ("year" . 31557600))
  "The length of each unit of time, by the start of its name.")

;;;###autoload
(defun timer-duration (text)
  "Return the seconds in TEXT, such as \"1 min 30 sec\", or nil if it is no duration."
  (let ((words (split-string (replace-regexp-in-string "[0-9.]+" " \\& " text)))
        (total 0))
    (while (and words total)
      (let* ((count (if (string-match-p "\\`[0-9.]" (car words)) (string-to-number (pop words)) 1))
             (unit (if words (cdr (assoc (pop words) timer--unit-seconds #'string-prefix-p)) 1)))
        (setq total (and unit (+ total (* count unit))))))
    total))

(defun timer--clock-time (text)
  "Return the time today that TEXT, such as \"23:30\" or \"11:30pm\", stands for."
  (save-match-data
    (unless (string-match "\\`\\([0-9][0-9]?\\)\\(?::\\([0-9][0-9]\\)\\)? *\\([ap]m\\)?\\'" text)
      (error "Invalid time specification"))
    (let ((hour (string-to-number (match-string 1 text)))
          (minute (string-to-number (or (match-string 2 text) "0")))
          (half (match-string 3 text)))
      (when half
        (setq hour (+ (% hour 12) (if (equal (downcase half) "pm") 12 0))))
      (encode-time `(0 ,minute ,hour ,@(nthcdr 3 (decode-time)))))))

(defun timer--first-run (time repeat)
  "Return the time value for the arguments TIME and REPEAT of `run-at-time'."
  (let ((delay (if (stringp time) (timer-duration time) time)))
    (cond ((numberp delay) (time-add nil delay))
          ((stringp time) (timer--clock-time time))
          ((and (eq time t) repeat) (timer-next-integral-multiple-of-time nil repeat))
          ((listp time) (or time (current-time)))
          (t (error "Invalid time format")))))

;;;###autoload
(defun run-at-time (time repeat function &rest args)
  "Call FUNCTION with ARGS at TIME, then every REPEAT seconds; return the timer.
TIME is nil for now, seconds from now, a string with a duration or a time
of day, a time value, or t for the next multiple of REPEAT."
  (when (and (numberp repeat) (< repeat 0))
    (error "Invalid repetition interval"))
  (let ((timer (timer-set-time (timer-create) (timer--first-run time repeat) repeat)))
    (timer-activate (timer-set-function timer function args))
    timer))

;;;###autoload
(defalias 'run-with-timer #'run-at-time)

;;;###autoload
(defun run-with-idle-timer (seconds repeat function &rest args)
  "Return a timer for calling FUNCTION with ARGS after SECONDS without input.
REPEAT asks for that each time.  With no editor, the moment never comes."
  (let ((timer (timer-set-function (timer-set-idle-time (timer-create) seconds repeat) function args)))
    (timer-activate-when-idle timer)
    timer))

;;;###autoload
(defun timer-event-handler (timer)
  "Call the function of TIMER, having set it for its next run or cancelled it."
  (let ((interval (timer--repeat-delay timer)))
    (if interval
        (timer-activate (timer-set-time timer (time-add (timer--time timer) interval) interval))
      (cancel-timer timer)
      (setf (timer--triggered timer) t)))
  (condition-case failure
      (save-current-buffer (apply (timer--function timer) (timer--args timer)))
    (error (message "Error running timer%s: %S"
                    (if (symbolp (timer--function timer))
                        (format-message " `%s'" (timer--function timer))
                      "")
                    failure))))

(defun timer--run-due ()
  "Run each timer that is due, once.  `sleep-for' calls this while it waits."
  (dolist (timer (copy-sequence timer-list))
    (when (and (memq timer timer-list) (not (time-less-p nil (timer--time timer))))
      (timer-event-handler timer))))

(defvar with-timeout-timers nil "The timers of the `with-timeout' forms that are running.")

;;;###autoload
(defun with-timeout-suspend ()
  "Stop the clocks of the running `with-timeout' forms; return what `with-timeout-unsuspend' takes."
  (mapcar (lambda (timer) (cancel-timer timer) (list timer (time-subtract (timer--time timer) nil)))
          with-timeout-timers))

;;;###autoload
(defun with-timeout-unsuspend (suspended)
  "Start again the clocks that `with-timeout-suspend' stopped when it returned SUSPENDED."
  (pcase-dolist (`(,timer ,left) suspended)
    (timer-activate (timer-set-time timer (time-add nil left)))))

;;;###autoload
(defun add-timeout (seconds function object &optional repeat)
  "Call FUNCTION with OBJECT after SECONDS, and then every REPEAT seconds; return the timer."
  (run-at-time seconds repeat function object))

;;;###autoload
(defalias 'disable-timeout #'cancel-timer)

;;;###autoload
(defun timer--with-timeout (seconds body on-timeout)
  "Call BODY, but call ON-TIMEOUT instead if BODY is still waiting after SECONDS."
  (let* ((tag (list 'timeout))
         (timer (run-at-time seconds nil (lambda () (throw tag tag))))
         (with-timeout-timers (cons timer with-timeout-timers))
         (value (catch tag (unwind-protect (funcall body) (cancel-timer timer)))))
    (if (eq value tag) (funcall on-timeout) value)))

;;;###autoload
(defmacro with-timeout (limit &rest body)
  "Evaluate BODY, but give up if it is still waiting when its time is over.
LIMIT is (SECONDS FORM...); the FORMs give the value in that case."
  (declare (indent 1))
  `(timer--with-timeout ,(car limit) (lambda () ,@body) (lambda () ,@(cdr limit))))

(provide 'timer)
