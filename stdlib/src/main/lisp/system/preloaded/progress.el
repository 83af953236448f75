;;; progress.el --- messages about the progress of long operations  -*- lexical-binding: t -*-

;; A reporter is (THRESHOLD . SETTINGS).  THRESHOLD is the value that earns the
;; next message; in a reporter without a range it counts the spinner's turns.

(require 'preloaded/places)

(defmacro progress-reporter--setting (reporter name)
  "Expand to the place of the setting called NAME in REPORTER."
  `(aref (cdr ,reporter)
         ,(length (cdr (memq name '(suffix interval step text high low quiet-until))))))

(defun make-progress-reporter (message &optional min-value max-value current-value
                                       min-change min-time)
  "Show MESSAGE, and return a reporter for `progress-reporter-update'.
With MIN-VALUE and MAX-VALUE it shows a percentage, starting at
CURRENT-VALUE, and otherwise a spinner.  Two messages are at least
MIN-CHANGE percent (default 1) and MIN-TIME seconds (default 0.2) apart."
  (let* ((interval (or min-time 0.2))
         (reporter (cons (or min-value 0)
                         (vector (and (>= interval 0.02) (float-time))
                                 min-value max-value
                                 (if (string-match-p "[[:alnum:]]\\'" message)
                                     (concat message "...")
                                   message)
                                 (min 50 (max 1 (or min-change 1)))
                                 interval nil))))
    (progress-reporter-update reporter (or current-value min-value))
    reporter))

(defalias 'progress-reporter-make #'make-progress-reporter)

(defun progress-reporter--due-p (reporter)
  "Return non-nil, and start a new pause, if REPORTER has been quiet long enough."
  (let ((quiet-until (progress-reporter--setting reporter quiet-until)))
    (or (not quiet-until)
        (and (>= (float-time) quiet-until)
             (setf (progress-reporter--setting reporter quiet-until)
                   (+ (float-time) (progress-reporter--setting reporter interval)))))))

(defun progress-reporter--percentage (reporter value)
  "Return the text for VALUE in REPORTER's range, and move its threshold on."
  (let* ((low (progress-reporter--setting reporter low))
         (high (progress-reporter--setting reporter high))
         (percent (if (= high low) 0 (truncate (* 100 (- value low)) (- high low))))
         (next-percent (+ percent (progress-reporter--setting reporter step)))
         (next (min high (+ low (/ (* next-percent (- high low)) 100.0)))))
    (setcar reporter (if (integerp value) (ceiling next) next))
    (if (> percent 0) (format "%d%%" percent) "")))

(defun progress-reporter--ranged-p (reporter)
  "Return non-nil if REPORTER shows a percentage."
  (and (progress-reporter--setting reporter low) (progress-reporter--setting reporter high)))

(defun progress-reporter-do-update (reporter value &optional suffix)
  "Show VALUE and SUFFIX for REPORTER, unless its last message is too recent."
  (when suffix
    (setf (progress-reporter--setting reporter suffix) suffix))
  (let* ((due (progress-reporter--due-p reporter))
         (state (cond ((progress-reporter--ranged-p reporter)
                       (progress-reporter--percentage reporter value))
                      (due (setcar reporter (% (1+ (car reporter)) 4))
                           (string ?\s (aref "-\\|/" (car reporter)))))))
    (when due
      (message "%s%s %s" (progress-reporter--setting reporter text) state
               (or (progress-reporter--setting reporter suffix) "")))))

(defun progress-reporter-update (reporter &optional value suffix)
  "Tell REPORTER that the operation has reached VALUE; SUFFIX follows the message."
  (when (or (not (numberp value)) (>= value (car reporter)))
    (progress-reporter-do-update reporter value suffix)))

(defun progress-reporter-force-update (reporter &optional value new-message suffix)
  "Show VALUE and SUFFIX for REPORTER now, from here on after NEW-MESSAGE if given."
  (when new-message
    (setf (progress-reporter--setting reporter text) new-message))
  (when (progress-reporter--setting reporter quiet-until)
    (setf (progress-reporter--setting reporter quiet-until) 0.0))
  (progress-reporter-do-update reporter value suffix))

(defun progress-reporter-done (reporter)
  "Show that the operation of REPORTER has ended."
  (message "%sdone" (progress-reporter--setting reporter text)))

(defun progress-reporter--for (reporter-or-message steps)
  "Return REPORTER-OR-MESSAGE, or if it is a string a new reporter for STEPS steps."
  (if (stringp reporter-or-message)
      (make-progress-reporter reporter-or-message 0 steps)
    reporter-or-message))

(defun progress-reporter--loop (loop measure spec reporter-or-message body)
  "Return code for LOOP over SPEC and BODY that reports with REPORTER-OR-MESSAGE.
The function called MEASURE tells the number of steps from what SPEC ranges over."
  (let ((range (make-symbol "range"))
        (reporter (make-symbol "reporter"))
        (steps (make-symbol "steps")))
    `(let* ((,range ,(nth 1 spec))
            (,reporter (progress-reporter--for ,reporter-or-message (,measure ,range)))
            (,steps 0))
       (,loop (,(car spec) ,range)
              ,@body
              (progress-reporter-update ,reporter (setq ,steps (1+ ,steps))))
       (progress-reporter-done ,reporter)
       ,(macroexp-progn (cddr spec)))))

(defmacro dotimes-with-progress-reporter (spec reporter-or-message &rest body)
  "Like `dotimes' with SPEC and BODY, showing progress with REPORTER-OR-MESSAGE."
  (declare (indent 2))
  (progress-reporter--loop 'dotimes 'identity spec reporter-or-message body))

(defmacro dolist-with-progress-reporter (spec reporter-or-message &rest body)
  "Like `dolist' with SPEC and BODY, showing progress with REPORTER-OR-MESSAGE."
  (declare (indent 2))
  (progress-reporter--loop 'dolist 'length spec reporter-or-message body))

(defmacro with-delayed-message (arguments &rest body)
  "Run BODY.  ARGUMENTS is (SECONDS MESSAGE), for `funcall-with-delayed-message'."
  (declare (indent 1))
  `(funcall-with-delayed-message ,@arguments (lambda () ,@body)))

(defun funcall-with-delayed-message (timeout message function)
  "Call FUNCTION, and show MESSAGE if it is waiting after TIMEOUT seconds."
  (let ((timer (run-at-time timeout nil #'message "%s" message)))
    (unwind-protect (funcall function)
      (cancel-timer timer))))

(provide 'preloaded/progress)
;;; progress.el ends here
