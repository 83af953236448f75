;;; time.el --- the fields of a decoded time, and waiting  -*- lexical-binding: t -*-

(require 'preloaded/gv)

(defvar system-time-locale nil
  "Accepted for compatibility: days and months always have their English names.")

(defmacro time--define-fields (&rest fields)
  "Define an accessor, which is also a place, for each of the FIELDS of a decoded time."
  (let ((index -1))
    (macroexp-progn
     (mapcar (lambda (field)
               (let ((accessor (intern (format "decoded-time-%s" field))))
                 (setq index (1+ index))
                 `(progn
                    (defun ,accessor (decoded)
                      ,(format "Return the %s field of DECODED, a list from `decode-time'." field)
                      (nth ,index decoded))
                    (gv-define-setter ,accessor (value decoded)
                      (list 'setcar (list 'nthcdr ,index decoded) value)))))
             fields))))

(time--define-fields second minute hour day month year weekday dst zone)

(defun current-cpu-time ()
  "Return the processor time used so far, as (TICKS . TICKS-PER-SECOND)."
  (time-convert (get-internal-run-time) 1000000))

(defun emacs-uptime (&optional template)
  "Return how long the interpreter has run, as `format-seconds' writes it with TEMPLATE."
  (format-seconds (or template "%Y, %D, %H, %M, %z%S")
                  (time-convert (time-subtract nil before-init-time) 'integer)))

(defun emacs-init-time (&optional template)
  "Return the seconds that start-up took, as `format' writes them with TEMPLATE."
  (format (or template "%f seconds") (float-time (time-subtract after-init-time before-init-time))))

(defun sit-for (seconds &optional _no-redisplay _obsolete)
  "Wait for SECONDS and return t, since no input can cut the wait short."
  (sleep-for seconds)
  t)

(provide 'preloaded/time)
