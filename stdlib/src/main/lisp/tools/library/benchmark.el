;;; benchmark.el --- time the evaluation of forms  -*- lexical-binding: t -*-

;;;###autoload
(defmacro benchmark-elapse (&rest forms)
  "Evaluate FORMS and return the seconds that they took."
  (declare (indent 0))
  `(car (benchmark-call (lambda () ,@forms))))

;;;###autoload
(defun benchmark-call (function &optional repetitions)
  "Call FUNCTION REPETITIONS times, by default once.
Return the seconds that it took, the number of garbage collections
meanwhile, and the seconds that those took."
  (let ((collected (jelisp--collection-totals))
        (start (current-time)))
    (dotimes (_ (or repetitions 1))
      (funcall function))
    (let ((elapsed (float-time (time-subtract nil start)))
          (totals (jelisp--collection-totals)))
      (list elapsed (- (car totals) (car collected)) (- (cdr totals) (cdr collected))))))

;;;###autoload
(defmacro benchmark-run (&optional repetitions &rest forms)
  "Evaluate FORMS REPETITIONS times, and return what `benchmark-call' does.
REPETITIONS, a number or a variable, may be left out."
  (declare (indent 1))
  (if (and repetitions (or (natnump repetitions) (symbolp repetitions)))
      `(benchmark-call (lambda () ,@forms) ,repetitions)
    `(benchmark-call (lambda () ,repetitions ,@forms))))

;;;###autoload
(defmacro benchmark-run-compiled (&rest arguments)
  "Pass ARGUMENTS to `benchmark-run', since there is no separate compiler."
  (declare (indent 1))
  `(benchmark-run ,@arguments))

;;;###autoload
(defmacro benchmark-progn (&rest body)
  "Evaluate BODY and return its value, with a message that says how long it took."
  (declare (indent 0))
  (let ((value (make-symbol "value")))
    `(let (,value)
       (message "Elapsed time: %fs" (benchmark-elapse (setq ,value (progn ,@body))))
       ,value)))

;;;###autoload
(defun benchmark (repetitions form)
  "Evaluate FORM REPETITIONS times, and show the time taken as a message."
  (interactive "p\nxForm: ")
  (message "Elapsed time: %fs" (car (eval `(benchmark-run ,repetitions ,form) t))))

(provide 'benchmark)
