;;; ert-core.el --- defining, running and selecting tests  -*- lexical-binding: t -*-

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

(defun ert-set-test (symbol definition)
  "Make SYMBOL name the test DEFINITION, and return that."
  (unless (ert-test-boundp symbol)
    (push symbol ert--test-names))
  ;; A body is expanded when it first runs, long after its file was loaded.
  (put symbol 'ert--file load-file-name)
  (put symbol 'ert--test definition))

(defun ert-make-test-unbound (symbol)
  "Make SYMBOL name no test, and return it."
  (setq ert--test-names (delq symbol ert--test-names))
  (put symbol 'ert--test nil)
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
       (ert-set-test
        ',name
        (make-ert-test
         :name ',name :documentation ,documentation :tags ,(plist-get options :tags)
         :expected-result-type ,(cl-getf options :expected-result :passed)
         :body (lambda ()
                 (cl-macrolet
                     ((skip-unless (form) (ert--assertion-form 'skip-unless form 'ignore-errors))
                      (skip-when (form) (ert--assertion-form 'skip-when form 'ignore-errors)))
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
                (t "aborted"))))
    (if expectedp word (upcase word))))

(defun ert-char-for-test-result (result expectedp)
  "Return the character for RESULT, a capital unless EXPECTEDP."
  (cond ((null result) ?-)
        ((and expectedp (ert-test-passed-p result)) ?.)
        (t (aref (ert-string-for-test-result result expectedp) 0))))

;;;; Running one test

(defvar ert--running-tests nil
  "The tests that are running, innermost first.")

(defun ert-running-test ()
  "Return the outermost test that is running, or nil."
  (car (last ert--running-tests)))

(defun ert--logged-messages (&optional from)
  "Return the text of the message log after the position FROM, or else its end."
  (with-current-buffer (get-buffer-create "*Messages*")
    (if from (buffer-substring-no-properties (min from (point-max)) (point-max)) (point-max))))

(defun ert--call-test-body (test)
  "Call the body of TEST and return the kind of result that it earns."
  (let ((ert--infos nil)
        (ert--failure-infos (list nil))
        backtrace)
    (condition-case problem
        (catch 'ert--pass
          (with-temp-buffer
            (jelisp--watch-signals (ert-test-body test)
                                   (lambda (_problem calls) (setq backtrace calls)))))
      (:success (make-ert-test-passed))
      (t (funcall (cl-case (car problem)
                    (ert-test-skipped #'make-ert-test-skipped)
                    (quit #'make-ert-test-quit)
                    (t #'make-ert-test-failed))
                  :condition problem
                  :backtrace backtrace
                  :infos (and (eq (cddr ert--failure-infos) problem)
                              (reverse (cadr ert--failure-infos))))))))

(defun ert-run-test (test)
  "Run TEST in a temporary buffer, and return the result, which it also keeps."
  (let ((ert--running-tests (cons test ert--running-tests))
        (ert--assertion-log (list nil))
        (log-start (ert--logged-messages))
        (result (make-ert-test-aborted-with-non-local-exit)))
    (unwind-protect
        (setq result (ert--call-test-body test))
      (setf (ert-test-result-messages result) (ert--logged-messages log-start)
            (ert-test-result-should-forms result) (reverse (cdr ert--assertion-log))
            (ert-test-most-recent-result test) result))))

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
      (`(,(or 'member 'eql) . ,tests)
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

(provide 'ert-core)
;;; ert-core.el ends here
