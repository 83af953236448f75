;;; ert-core.el --- defining tests, and running one  -*- lexical-binding: t -*-

;;; Code:

(require 'ert-assertions)

;;;; Definitions

(cl-defstruct ert-test
  "A test, with the result of its latest run."
  name documentation body most-recent-result (expected-result-type :passed) tags)

(defvar ert--test-names nil
  "The symbols that have been given a test.")

(defun ert-test-boundp (symbol)
  "Return t if SYMBOL names a test."
  (and (get symbol 'ert--test) t))

(defun ert-get-test (symbol)
  "Return the test called SYMBOL, which must exist."
  (or (get symbol 'ert--test) (error "No test named `%S'" symbol)))

(defun ert--origin-place (origin)
  "Return the text that says where a test is; ORIGIN is (FILE . FORM), a form in its body."
  (or (cdr (help--place (cdr origin))) (car origin) "no file"))

(defun ert--note-origin (symbol form)
  "Note that the test SYMBOL, with FORM in its body, is being defined.
Warn if it replaces another, unless it was typed in the REPL or its file is loaded again."
  (let ((earlier (get symbol 'ert--origin))
        (origin (cons load-file-name form)))
    (when (and earlier (ert-test-boundp symbol) (or load-file-name (not (featurep 'jelisp-repl)))
               (or (eq (car earlier) load-file-name) (not (equal (car earlier) load-file-name))))
      (display-warning 'ert (format-message "The test `%s' (%s) replaces one of the same name (%s)"
                                            symbol (ert--origin-place origin)
                                            (ert--origin-place earlier))))
    (put symbol 'ert--origin origin)))

(defun ert-set-test (symbol definition)
  "Make SYMBOL name the test DEFINITION, and return that."
  (unless symbol
    (error "Attempt to define a test named nil"))
  (unless (ert-test-boundp symbol)
    (push symbol ert--test-names))
  (put symbol 'ert--test definition))

(defun ert-make-test-unbound (symbol)
  "Make SYMBOL name no test, and return it."
  (setq ert--test-names (delq symbol ert--test-names))
  (cl-remprop symbol 'ert--test)
  (cl-remprop symbol 'ert--origin)
  symbol)

(defun ert-delete-test (test-name)
  "Forget the test called TEST-NAME."
  (ert-make-test-unbound test-name))

(defun ert-delete-all-tests ()
  "Forget every test."
  (mapc #'ert-make-test-unbound (copy-sequence ert--test-names))
  t)

;;;###autoload
(cl-defmacro ert-deftest (name () &body body)
  "Define NAME as a test that passes if BODY ends without an error.
BODY may start with a docstring, :tags LIST and :expected-result TYPE, where
TYPE is as for `ert-test-result-type-p'.  It can call (skip-unless FORM) and
\(skip-when FORM), where an error in FORM counts as nil."
  (declare (indent 2) (doc-string 3))
  (let ((documentation (and (stringp (car body)) (pop body)))
        options)
    (while (keywordp (car body))
      (unless (cdr body)
        (error "Value expected after keyword %S in %S" (car body) body))
      (setq options (append options (list (pop body) (pop body)))))
    (cl--check-keywords options '(:expected-result :tags))
    `(progn
       (ert--note-origin ',name ',(car body))
       (ert-set-test
        ',name
        (make-ert-test
         :name ',name :documentation ,documentation :tags ,(plist-get options :tags)
         :expected-result-type ,(cl-getf options :expected-result :passed)
         :body (lambda ()
                 (cl-macrolet
                     ((skip-unless (form) (ert--skipping-form 'skip-unless form))
                      (skip-when (form) (ert--skipping-form 'skip-when form)))
                   (let ((lexical-binding ,lexical-binding)) nil ,@body)))))
       ',name)))

;;;; Results

(cl-defstruct ert-test-result
  "What a run of a test gave."
  messages should-forms (duration 0))

(cl-defstruct (ert-test-passed (:include ert-test-result)))
(cl-defstruct (ert-test-aborted-with-non-local-exit (:include ert-test-result)))
(cl-defstruct (ert-test-result-with-condition (:include ert-test-result)) condition backtrace infos)
(cl-defstruct (ert-test-failed (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-skipped (:include ert-test-result-with-condition)))
(cl-defstruct (ert-test-quit (:include ert-test-result-with-condition)))

(defun ert-test-result-type-p (result type)
  "Return non-nil if RESULT is of TYPE.
TYPE is t, nil, :passed, :failed, :skipped, (satisfies PREDICATE), or an `and',
`or' or `not' of types."
  (let ((matches (lambda (part) (ert-test-result-type-p result part))))
    (pcase type
      ((or 't 'nil) type)
      (:passed (ert-test-passed-p result))
      (:failed (ert-test-failed-p result))
      (:skipped (ert-test-skipped-p result))
      (`(and . ,parts) (cl-every matches parts))
      (`(or . ,parts) (cl-some matches parts))
      (`(not ,part) (not (funcall matches part)))
      (`(satisfies ,predicate) (funcall predicate result))
      (_ (error "Invalid test result type: %S" type)))))

(defun ert-test-result-expected-p (test result)
  "Return non-nil if RESULT is what TEST expects, or a skip."
  (or (ert-test-skipped-p result)
      (ert-test-result-type-p result (ert-test-expected-result-type test))))

(defun ert-string-for-test-result (result expectedp)
  "Return the word for RESULT, in capitals unless EXPECTEDP."
  (let ((word (cl-typecase result
                (null "unknown")
                (ert-test-passed "passed")
                (ert-test-failed "failed")
                (ert-test-skipped "skipped")
                (ert-test-quit "quit")
                (ert-test-aborted-with-non-local-exit "aborted")
                (t (signal 'wrong-type-argument (list 'ert-test-result result))))))
    (if expectedp word (upcase word))))

(defun ert-char-for-test-result (result expectedp)
  "Return the character for RESULT, a capital unless EXPECTEDP."
  (cond ((null result) ?-)
        ((and expectedp (ert-test-passed-p result)) ?.)
        (t (aref (ert-string-for-test-result result expectedp) 0))))

(defun ert-reason-for-test-result (result)
  "Return the data of the condition in RESULT, as text to follow a test's name."
  (if (ert-test-result-with-condition-p result)
      (let ((print-escape-newlines t) (print-level 6) (print-length 10))
        (format "  %S" (cadr (ert-test-result-with-condition-condition result))))
    ""))

;;;; Running one test

(defvar ert-debug-on-error nil
  "Non-nil hands the error of a failing test to `debugger' before the run goes on.")

(defvar ert--running-tests nil
  "The tests that are running, innermost first.")

(defun ert-running-test ()
  "Return the outermost test that is running, or nil."
  (car (last ert--running-tests)))

(defun ert--logged-messages (&optional from)
  "Return the text of the message log after the position FROM, or else its end."
  (with-current-buffer (get-buffer-create "*Messages*")
    (if from (buffer-substring-no-properties (min from (point-max)) (point-max)) (point-max))))

(defun ert--result-of-error (problem calls infos)
  "Return the result of a test that PROBLEM ended, leaving CALLS, amid INFOS."
  (require 'backtrace)
  (funcall (cl-case (car problem)
             (ert-test-skipped #'make-ert-test-skipped)
             (quit #'make-ert-test-quit)
             (t #'make-ert-test-failed))
           :condition problem :infos (reverse infos)
           :backtrace (backtrace--make-frames calls #'backtrace-make-frame)))

(defun ert--call-test-body (test)
  "Call the body of TEST and return the result that it earns.
An error that calls the debugger ends the test, even if a handler waits for it."
  (let* ((ert--infos nil)
         (infos nil)
         (outer debugger)
         (debugger (lambda (&rest arguments)
                     (pcase arguments
                       (`(error ,problem)
                        (setq infos ert--infos)
                        (when (and ert-debug-on-error (not (eq (car problem) 'ert-test-skipped)))
                          (apply outer arguments))
                        (jelisp--send-to-top-level problem))
                       (_ (apply outer arguments)))))
         (debug-on-error t)
         (debug-on-quit t)
         (debug-ignored-errors nil)
         (inhibit-debugger nil)
         (internal-when-entered-debugger -1)
         (failure (with-temp-buffer
                    (catch 'ert--pass (jelisp--catch-with-calls (ert-test-body test))))))
    (if failure
        (ert--result-of-error (car failure) (cdr failure) infos)
      (make-ert-test-passed))))

(defun ert-run-test (test)
  "Run TEST in a temporary buffer, and return the result, which it also keeps."
  (let ((ert--running-tests (cons test ert--running-tests))
        (ert--assertion-log (list nil))
        (message-log-max t)
        (log-start (ert--logged-messages))
        (result (make-ert-test-aborted-with-non-local-exit)))
    (unwind-protect
        (setq result (ert--call-test-body test))
      (setf (ert-test-result-messages result) (ert--logged-messages log-start)
            (ert-test-result-should-forms result) (reverse (cdr ert--assertion-log))
            (ert-test-most-recent-result test) result))))

(provide 'ert-core)
;;; ert-core.el ends here
