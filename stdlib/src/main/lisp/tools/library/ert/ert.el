;;; ert.el --- running regression tests and reporting on them  -*- lexical-binding: t -*-

;;; Code:

(require 'ert-runs)

(defvar ert-quiet nil
  "Non-nil means that a batch run reports only unexpected results and the summary.")

(defvar ert-batch-print-length 10
  "The `print-length' with which a batch run reports a failure.")

(defvar ert-batch-print-level 5
  "The `print-level' with which a batch run reports a failure.")

(defun ert--timestamp (&optional time)
  "Return TIME, by default the present, as reports show it."
  (format-time-string "%Y-%m-%d %T%z" time))

(defun ert--backtrace-text (frames)
  "Return the lines for FRAMES, with their places."
  (jelisp--describe-calls
   (cl-loop for frame in frames
            for call = (cons (backtrace-frame-fun frame) (backtrace-frame-args frame))
            for position = (backtrace-frame-pos frame)
            for own = (memq (car call) '(ert--judge ert--judge-call ert--judge-error))
            ;; An assertion shows once, as it was written.
            unless (and (eql position 0) (or own (memq (car call) '(apply ert-fail ert-skip))))
            collect (let ((shown (if own (cadr call) call)))
                      (list (car shown) (cdr shown) position)))))

(defun ert--report-condition (name result)
  "Report the error with which the test NAME got RESULT."
  (message "Test %S backtrace:\n%sTest %S condition:"
           name (ert--backtrace-text (ert-test-result-with-condition-backtrace result)) name)
  (dolist (info (ert-test-result-with-condition-infos result))
    (message "    %s%s" (car info)
             (string-replace "\n" (concat "\n    " (make-string (length (car info)) ?\s))
                             (cdr info))))
  (let ((print-escape-newlines t)
        (print-length ert-batch-print-length)
        (print-level ert-batch-print-level))
    (with-temp-buffer
      (insert (string-trim-right (pp-to-string (ert-test-result-with-condition-condition result))))
      (indent-rigidly (point-min) (point-max) 4)
      (message "%s" (buffer-string)))))

(defun ert--report-test (stats test result)
  "Report the RESULT of TEST, the latest in STATS."
  (let ((name (ert-test-name test))
        (expected (ert-test-result-expected-p test result))
        (total (number-to-string (ert-stats-total stats))))
    (cond (expected)
          ((ert-test-passed-p result) (message "Test %S passed unexpectedly" name))
          ((ert-test-result-with-condition-p result) (ert--report-condition name result))
          (t (message "Test %S aborted with non-local exit" name)))
    (unless ert-quiet
      (message (format "%%9s  %%%dd/%%s  %%S (%%f sec)" (length total))
               (ert-string-for-test-result result expected)
               (+ (ert-stats-completed stats) (if (ert-test-aborted-with-non-local-exit-p result) 1 0))
               total name (ert-test-result-duration result)))))

(defun ert--report-group (stats count label predicate)
  "List under LABEL the COUNT tests in STATS for which PREDICATE holds, given test and result."
  (unless (zerop count)
    (message "%d %s results:" count label)
    (cl-loop for test across (ert--stats-tests stats)
             for result across (ert--stats-test-results stats)
             when (and result (funcall predicate test result))
             do (message "%9s  %S%s" (ert-string-for-test-result result nil) (ert-test-name test)
                         (if (getenv "EMACS_TEST_VERBOSE") (ert-reason-for-test-result result) "")))
    (message "%s" "")))

(defun ert--report-summary (stats aborted)
  "Report the totals in STATS, of a run that was cut short if ABORTED."
  (let ((unexpected (ert-stats-completed-unexpected stats))
        (skipped (ert-stats-skipped stats))
        (known-failures (ert--stats-failed-expected stats))
        (end (ert--stats-end-time stats)))
    (message "\n%sRan %d tests, %d results as expected, %d unexpected%s (%s, %f sec)%s\n"
             (if aborted "Aborted: " "") (ert-stats-total stats)
             (ert-stats-completed-expected stats) unexpected
             (if (> skipped 0) (format ", %d skipped" skipped) "")
             (ert--timestamp end) (- (float-time end) (float-time (ert--stats-start-time stats)))
             (if (> known-failures 0) (format "\n%d expected failures" known-failures) ""))
    (ert--report-group stats unexpected "unexpected"
                       (lambda (test result) (not (ert-test-result-expected-p test result))))
    (ert--report-group stats skipped "skipped" (lambda (_test result) (ert-test-skipped-p result)))))

(defun ert--report-event (event stats &rest details)
  "Report EVENT of the run described by STATS, as a listener that gets DETAILS."
  (cl-case event
    (run-started (unless ert-quiet
                   (message "Running %d tests (%s, selector `%S')" (ert-stats-total stats)
                            (ert--timestamp (ert--stats-start-time stats))
                            (ert--stats-selector stats))))
    (test-ended (apply #'ert--report-test stats details))
    (run-ended (apply #'ert--report-summary stats details))))

;;;###autoload
(defun ert-run-tests-batch (&optional selector)
  "Run the tests that SELECTOR picks, by default all, and report on standard error.
Return the statistics of the run."
  (ert-run-tests (or selector t) #'ert--report-event))

;;;###autoload
(defun ert-run-tests-interactively (selector &optional _buffer-name _message-function)
  "Call `ert-run-tests-batch' on SELECTOR.  There is no buffer of results."
  (interactive "xRun tests: ")
  (ert-run-tests-batch (or selector '(or))))

;;;###autoload
(defun ert (selector &optional _buffer-name _message-function)
  "Call `ert-run-tests-interactively' on SELECTOR."
  (interactive "xRun tests: ")
  (ert-run-tests-interactively selector))

;;;###autoload
(defun ert-run-tests-batch-and-exit (&optional selector)
  "Like `ert-run-tests-batch' on SELECTOR, and then exit.
The status is 0 if every result was expected, 1 if not, and 2 if the run broke off."
  (kill-emacs (condition-case problem
                  (min 1 (ert-stats-completed-unexpected (ert-run-tests-batch selector)))
                (error (message "Error running tests: %s" (error-message-string problem))
                       2))))

(provide 'ert)
;;; ert.el ends here
