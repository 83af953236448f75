;;; ert-runs.el --- selecting tests, running them and counting their results  -*- lexical-binding: t -*-

;;; Code:

(require 'ert-core)

;;;; Selection

(defun ert--all-tests ()
  "Return every named test, in the order of the names."
  (mapcar #'ert-get-test (sort (copy-sequence ert--test-names) #'string<)))

(defun ert-select-tests (selector universe)
  "Return the tests that SELECTOR picks from the list UNIVERSE, or from all if it is t.
SELECTOR is t, nil, a test or its name, a regexp for names, :new, :passed,
:failed, :expected, :unexpected, (member TESTS...), (eql TEST), (tag TAG),
\(satisfies PREDICATE), or an `and', `or' or `not' of selectors."
  (cl-flet ((having (predicate)
              (cl-remove-if-not predicate (if (eq universe t) (ert--all-tests) universe))))
    (pcase selector
      ('nil nil)
      ('t (having #'always))
      (:new (having (lambda (test) (null (ert-test-most-recent-result test)))))
      ((or :passed :failed)
       (having (lambda (test)
                 (ert-test-result-type-p (ert-test-most-recent-result test) selector))))
      (:expected
       (having (lambda (test)
                 (ert-test-result-expected-p test (ert-test-most-recent-result test)))))
      (:unexpected (ert-select-tests '(not :expected) universe))
      ((pred stringp)
       (having (lambda (test)
                 (and (ert-test-name test)
                      (string-match-p selector (symbol-name (ert-test-name test)))))))
      ((pred ert-test-p) (list selector))
      ((pred symbolp) (list (ert-get-test selector)))
      ((or `(member . ,tests) `(eql . ,(and `(,_) tests)))
       (mapcar (lambda (test) (if (ert-test-p test) test (ert-get-test test))) tests))
      (`(tag ,tag) (having (lambda (test) (member tag (ert-test-tags test)))))
      (`(satisfies ,predicate) (having predicate))
      (`(not ,part) (cl-set-difference (having #'always) (ert-select-tests part universe)))
      (`(and . ,parts)
       (cl-reduce (lambda (tests part) (ert-select-tests part tests)) parts
                  :initial-value (having #'always)))
      (`(or . ,parts)
       (cl-reduce (lambda (part tests) (cl-union (ert-select-tests part universe) tests)) parts
                  :from-end t :initial-value nil))
      (_ (error "Invalid test selector: %S" selector)))))

;;;; Runs

;; Other test runners read these slots, so they have the names that Emacs gives them.
(cl-defstruct (ert--stats (:copier nil))
  "The progress of a run.  TESTS is a vector, and TEST-RESULTS has their results so far."
  selector tests test-results start-time end-time aborted-p current-test
  (passed-expected 0) (passed-unexpected 0) (failed-expected 0) (failed-unexpected 0) (skipped 0))

(defun ert--make-stats (tests selector)
  "Return the statistics of a run of the list TESTS, picked by SELECTOR, before it starts."
  (make-ert--stats :selector selector :tests (vconcat tests)
                   :test-results (make-vector (length tests) nil)))

(defun ert--stats-test-pos (stats test)
  "Return the index of TEST in STATS."
  (cl-position test (ert--stats-tests stats)))

(defun ert--count-result (stats test result step)
  "Add STEP to the counter in STATS for RESULT of TEST, if that test has ended."
  (let ((expected (ert-test-result-expected-p test result)))
    (cond ((ert-test-passed-p result)
           (cl-incf (if expected (ert--stats-passed-expected stats)
                      (ert--stats-passed-unexpected stats))
                    step))
          ((ert-test-skipped-p result) (cl-incf (ert--stats-skipped stats) step))
          ((ert-test-result-with-condition-p result)
           (cl-incf (if expected (ert--stats-failed-expected stats)
                      (ert--stats-failed-unexpected stats))
                    step)))))

(defun ert-stats-total (stats)
  "Return the number of tests selected for the run that STATS describes."
  (length (ert--stats-tests stats)))

(defun ert-stats-completed-expected (stats)
  "Return the number of tests in STATS that ran with the expected result."
  (+ (ert--stats-passed-expected stats) (ert--stats-failed-expected stats)))

(defun ert-stats-completed-unexpected (stats)
  "Return the number of tests in STATS with an unexpected result."
  (+ (ert--stats-passed-unexpected stats) (ert--stats-failed-unexpected stats)))

(defun ert-stats-skipped (stats)
  "Return the number of tests in STATS that were skipped."
  (ert--stats-skipped stats))

(defun ert-stats-completed (stats)
  "Return the number of tests in STATS that have been run."
  (+ (ert-stats-completed-expected stats) (ert-stats-completed-unexpected stats)
     (ert-stats-skipped stats)))

(defun ert--run-test-at (stats index listener)
  "Run the test at INDEX in STATS, tell LISTENER, and return the result."
  (let ((test (aref (ert--stats-tests stats) index))
        (results (ert--stats-test-results stats)))
    (when (aref results index)
      (ert--count-result stats test (aref results index) -1))
    (aset results index nil)
    (setf (ert--stats-current-test stats) test)
    (funcall listener 'test-started stats test)
    (let ((start (float-time)))
      (unwind-protect (ert-run-test test)
        (let ((result (aset results index (ert-test-most-recent-result test))))
          (setf (ert-test-result-duration result) (- (float-time) start))
          (ert--count-result stats test result 1)
          (funcall listener 'test-ended stats test result))
        (setf (ert--stats-current-test stats) nil)))))

(defun ert-run-or-rerun-test (stats test listener)
  "Run TEST, one of those in STATS, tell LISTENER, and return the result."
  (ert--run-test-at stats (ert--stats-test-pos stats test) listener))

(defun ert-run-tests (selector listener &optional _interactively)
  "Run the tests that SELECTOR picks, and return the statistics of the run.
LISTENER is called with (run-started STATS), (test-started STATS TEST),
\(test-ended STATS TEST RESULT) and (run-ended STATS ABORTED)."
  (let ((stats (ert--make-stats (ert-select-tests selector t) selector))
        (aborted t))
    (setf (ert--stats-start-time stats) (current-time))
    (funcall listener 'run-started stats)
    (unwind-protect
        (dotimes (index (ert-stats-total stats) (setq aborted nil))
          (ert--run-test-at stats index listener))
      (setf (ert--stats-aborted-p stats) aborted
            (ert--stats-end-time stats) (current-time))
      (funcall listener 'run-ended stats aborted))
    stats))

(provide 'ert-runs)
;;; ert-runs.el ends here
