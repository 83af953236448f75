;;; ert.el --- running regression tests and reporting on them  -*- lexical-binding: t -*-

;;; Code:

(require 'ert-core)

(defvar ert-quiet nil
  "Non-nil means that a batch run reports only unexpected results and the summary.")

(defvar ert-batch-print-length 10
  "The `print-length' with which a batch run reports a failure.")

(defvar ert-batch-print-level 5
  "The `print-level' with which a batch run reports a failure.")

;;;; Running several tests

(cl-defstruct (ert--stats (:constructor ert--make-stats (selector tests)) (:copier nil))
  "The progress of a run.  OUTCOMES has a (TEST . RESULT) for each test done, last first."
  selector tests outcomes (start-time (current-time)))

(defun ert--unexpected-p (outcome)
  "Return t if OUTCOME, a (TEST . RESULT), is not what the test expects."
  (not (ert-test-result-expected-p (car outcome) (cdr outcome))))

(defun ert--skipped-p (outcome)
  "Return t if OUTCOME, a (TEST . RESULT), is a skip."
  (ert-test-skipped-p (cdr outcome)))

(defun ert-stats-total (stats)
  "Return the number of tests selected for the run that STATS describes."
  (length (ert--stats-tests stats)))

(defun ert-stats-completed (stats)
  "Return the number of tests in STATS that have been run."
  (length (ert--stats-outcomes stats)))

(defun ert-stats-completed-unexpected (stats)
  "Return the number of tests in STATS with an unexpected result."
  (cl-count-if #'ert--unexpected-p (ert--stats-outcomes stats)))

(defun ert-stats-skipped (stats)
  "Return the number of tests in STATS that were skipped."
  (cl-count-if #'ert--skipped-p (ert--stats-outcomes stats)))

(defun ert-stats-completed-expected (stats)
  "Return the number of tests in STATS that ran with the expected result."
  (- (ert-stats-completed stats) (ert-stats-completed-unexpected stats) (ert-stats-skipped stats)))

(defun ert-run-tests (selector listener &optional _interactively)
  "Run the tests that SELECTOR picks, and return the statistics of the run.
LISTENER is called with (run-started STATS), (test-started STATS TEST),
\(test-ended STATS TEST RESULT) and (run-ended STATS ABORTED)."
  (let ((stats (ert--make-stats selector (ert-select-tests selector t)))
        (aborted t))
    (funcall listener 'run-started stats)
    (unwind-protect
        (dolist (test (ert--stats-tests stats) (setq aborted nil))
          (funcall listener 'test-started stats test)
          (let* ((start (float-time))
                 (result (ert-run-test test)))
            (setf (ert-test-result-duration result) (- (float-time) start))
            (push (cons test result) (ert--stats-outcomes stats))
            (funcall listener 'test-ended stats test result)))
      (funcall listener 'run-ended stats aborted))
    stats))

;;;; The batch report

(defun ert--timestamp (&optional time)
  "Return TIME, by default the present, as reports show it."
  (format-time-string "%Y-%m-%d %T%z" time))

(defun ert--report-condition (name result)
  "Report the error with which the test NAME got RESULT."
  (message "Test %S backtrace:\n%sTest %S condition:"
           name (or (ert-test-result-with-condition-backtrace result) "") name)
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
          ((ert-test-quit-p result) (message "Quit during %S" name))
          (t (ert--report-condition name result)))
    (unless ert-quiet
      (message (format "%%9s  %%%dd/%%s  %%S (%%f sec)" (length total))
               (ert-string-for-test-result result expected) (ert-stats-completed stats) total name
               (ert-test-result-duration result)))))

(defun ert--report-group (label outcomes)
  "List OUTCOMES, if there are any, under a heading with LABEL."
  (when outcomes
    (message "%d %s results:" (length outcomes) label)
    (pcase-dolist (`(,test . ,result) (reverse outcomes))
      (message "%9s  %S%s" (ert-string-for-test-result result nil) (ert-test-name test)
               (if (and (getenv "EMACS_TEST_VERBOSE") (ert-test-result-with-condition-p result))
                   (format "  %S" (cadr (ert-test-result-with-condition-condition result)))
                 "")))
    (message "%s" "")))

(defun ert--report-summary (stats aborted)
  "Report the totals in STATS, of a run that was cut short if ABORTED."
  (let* ((outcomes (ert--stats-outcomes stats))
         (skipped (cl-remove-if-not #'ert--skipped-p outcomes))
         (unexpected (cl-remove-if-not #'ert--unexpected-p outcomes))
         (known-failures (cl-count-if #'ert-test-failed-p (cl-set-difference outcomes unexpected)
                                      :key #'cdr)))
    (message "\n%sRan %d tests, %d results as expected, %d unexpected%s (%s, %f sec)%s\n"
             (if aborted "Aborted: " "") (ert-stats-total stats)
             (ert-stats-completed-expected stats) (length unexpected)
             (if skipped (format ", %d skipped" (length skipped)) "")
             (ert--timestamp) (- (float-time) (float-time (ert--stats-start-time stats)))
             (if (> known-failures 0) (format "\n%d expected failures" known-failures) ""))
    (ert--report-group "unexpected" unexpected)
    (ert--report-group "skipped" skipped)))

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
(defun ert-run-tests-batch-and-exit (&optional selector)
  "Like `ert-run-tests-batch' on SELECTOR, and then exit.
The status is 0 if every result was expected, 1 if not, and 2 if the run broke off."
  (kill-emacs (condition-case problem
                  (min 1 (ert-stats-completed-unexpected (ert-run-tests-batch selector)))
                (error (message "Error running tests: %s" (error-message-string problem))
                       2))))

(provide 'ert)
;;; ert.el ends here
