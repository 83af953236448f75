;;; ert-summary.el --- adding up the logs of several batch runs of ERT  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(cl-defstruct (ert-summary--log (:copier nil))
  "What the log in FILE says.  STATE is `empty', `unfinished' or `finished'."
  file (state 'empty) (selected 0) (ran 0) (expected 0) (unexpected 0) (skipped 0) timed-lines)

(defun ert-summary--number (group)
  "Return the number that GROUP of the last search matched, or 0."
  (string-to-number (or (match-string group) "0")))

(defun ert-summary--read (file)
  "Return what FILE, the output of a batch run, says."
  (let ((log (make-ert-summary--log :file file)))
    (with-temp-buffer
      (when (file-readable-p file)
        (insert-file-contents file))
      (when (re-search-forward "^Running \\([0-9]+\\) tests" nil t)
        (setf (ert-summary--log-state log) 'unfinished
              (ert-summary--log-selected log) (ert-summary--number 1))
        (save-excursion
          (while (re-search-forward "^ +[[:alpha:]]+ +[0-9]+/[0-9]+ .* (\\([0-9.]+\\) sec)$" nil t)
            (push (cons (ert-summary--number 1) (match-string 0)) (ert-summary--log-timed-lines log))))
        (when (re-search-forward
               (concat "^Ran \\([0-9]+\\) tests, \\([0-9]+\\) results as expected"
                       "\\(?:, \\([0-9]+\\) unexpected\\)?\\(?:, \\([0-9]+\\) skipped\\)?")
               nil t)
          (setf (ert-summary--log-state log) 'finished
                (ert-summary--log-ran log) (ert-summary--number 1)
                (ert-summary--log-expected log) (ert-summary--number 2)
                (ert-summary--log-unexpected log) (ert-summary--number 3)
                (ert-summary--log-skipped log) (ert-summary--number 4)))))
    log))

(defun ert-summary--list (logs remark predicate)
  "Name under REMARK those of LOGS that satisfy PREDICATE, and return them."
  (let ((found (cl-remove-if-not predicate logs)))
    (when found
      (message "%d files %s:" (length found) remark)
      (dolist (log (reverse found))
        (message "  %s" (ert-summary--log-file log))))
    found))

(defun ert-summary--report-totals (logs)
  "Report the sums of LOGS."
  (cl-flet ((total (count) (apply #'+ (mapcar count logs))))
    (let ((missing (- (total #'ert-summary--log-selected) (total #'ert-summary--log-ran))))
      (message "\nSUMMARY OF TEST RESULTS\n-----------------------\nFiles examined: %d" (length logs))
      (message "Ran %d tests%s, %d results as expected, %d unexpected, %d skipped"
               (total #'ert-summary--log-ran)
               (if (zerop missing) "" (format ", %d failed to run" missing))
               (total #'ert-summary--log-expected) (total #'ert-summary--log-unexpected)
               (total #'ert-summary--log-skipped)))))

(defun ert-summary--report-slowest (logs count)
  "Report the COUNT tests in LOGS that took longest."
  (message "\nLONG-RUNNING TESTS\n------------------")
  (dolist (line (seq-take (cl-sort (mapcan #'ert-summary--log-timed-lines logs) #'> :key #'car) count))
    (message "%s" (cdr line))))

;;;###autoload
(defun ert-summarize-tests-batch-and-exit (&optional slowest)
  "Add up the logs that the rest of the command line names, and exit.
SLOWEST is how many of the slowest tests to list.  The status is 2 if a log has
no whole run, or else 1 if a result was unexpected."
  (let ((logs (mapcar #'ert-summary--read command-line-args-left)))
    (setq command-line-args-left nil)
    (ert-summary--report-totals logs)
    (cl-flet ((in-state (state remark)
                (ert-summary--list logs remark (lambda (log) (eq (ert-summary--log-state log) state)))))
      (let ((broken (append (in-state 'empty "did not contain any tests")
                            (in-state 'unfinished "did not finish")))
            (failing (ert-summary--list logs "contained unexpected results"
                                        (lambda (log) (> (ert-summary--log-unexpected log) 0)))))
        (when (and (natnump slowest) (> slowest 0))
          (ert-summary--report-slowest logs slowest))
        (kill-emacs (cond (broken 2) (failing 1) (t 0)))))))

(provide 'ert-summary)
;;; ert-summary.el ends here
