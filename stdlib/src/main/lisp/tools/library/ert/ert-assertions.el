;;; ert-assertions.el --- `should' and its relatives  -*- lexical-binding: t -*-

;;; Code:

(require 'ert-explain)

(define-error 'ert-test-failed "Test failed")
(define-error 'ert-test-skipped "Test skipped")

(defvar ert--assertion-log nil
  "While a test runs, a cons whose cdr describes its assertions, last first.")

(defvar ert--infos nil
  "The (PREFIX . MESSAGE) of each enclosing `ert-info', innermost first.")

(defun ert-fail (data)
  "End the current test as failed, with DATA as the reason."
  (signal 'ert-test-failed (list data)))

(defun ert-skip (data)
  "End the current test as skipped, with DATA as the reason."
  (signal 'ert-test-skipped (list data)))

(defun ert-pass ()
  "End the current test as passed."
  (throw 'ert--pass nil))

(cl-defmacro ert-info ((message &key (prefix "Info: ")) &body body)
  "Evaluate BODY; if the test fails there, report MESSAGE after PREFIX."
  (declare (indent 1))
  `(let ((ert--infos (cons (cons ,prefix ,message) ert--infos))) ,@body))

;;;; Observing a form

(defun ert--expand (form)
  "Return FORM with its head expanded, or else code that signals why it cannot be."
  (condition-case problem
      (macroexpand form macroexpand-all-environment)
    (error `(signal ',(car problem) ',(cdr problem)))))

(defun ert--call-p (form)
  "Return non-nil if FORM, which is no macro call, calls a named function."
  (and (consp form) (symbolp (car form)) (not (special-form-p (car form)))))

(defun ert--observed (form call)
  "Return code for FORM that leaves in the variable CALL what it evaluated.
For a function call, that is the function and the values of its arguments."
  (let ((expanded (ert--expand form)))
    (if (ert--call-p expanded)
        `(apply #',(car expanded) (cdr (setq ,call (list ',(car expanded) ,@(cdr expanded)))))
      `(progn (setq ,call ',expanded) ,expanded))))

(defun ert--explanation (call)
  "Return (:explanation EXPLANATION) if the function of CALL has an explainer."
  (let* ((function (car-safe call))
         (explainer (and (symbolp function) (get function 'ert-explainer))))
    (and explainer (list :explanation (apply explainer (cdr call))))))

(defun ert--record (description)
  "Add DESCRIPTION to the assertions of the running test, and return it."
  (when ert--assertion-log
    (push description (cdr ert--assertion-log)))
  description)

(defun ert--judge (assertion value call)
  "Return VALUE, from CALL, if it is what the form ASSERTION wants; else end the test."
  (let ((description
         (ert--record `(,assertion :form ,call :value ,value ,@(ert--explanation call)))))
    (cond ((if (memq (car assertion) '(should-not skip-when)) (not value) value) value)
          ((memq (car assertion) '(skip-unless skip-when)) (ert-skip description))
          (t (ert-fail description)))))

(defun ert--judge-call (assertion &rest call)
  "Make CALL, a function's name and arguments, and judge its value by the form ASSERTION."
  (let (value returned)
    (unwind-protect (setq value (apply (car call) (cdr call)) returned t)
      (unless returned
        (ert--record (list assertion :form call))))
    (ert--judge assertion value call)))

(defun ert--assertion-form (name form)
  "Return the code of the assertion NAME on FORM."
  (let ((expanded (ert--expand form)))
    (if (ert--call-p expanded)
        `(ert--judge-call '(,name ,form) ',(car expanded) ,@(cdr expanded))
      `(ert--judge '(,name ,form) ,expanded ',expanded))))

(defun ert--skipping-form (name form)
  "Return the code of the assertion NAME on FORM, where an error counts as nil."
  (let ((call (make-symbol "call")))
    `(let (,call)
       (ert--judge '(,name ,form) (ignore-errors ,(ert--observed form call)) ,call))))

(defmacro should (form)
  "Return the value of FORM; if it is nil, the test fails."
  (ert--assertion-form 'should form))

(defmacro should-not (form)
  "Return nil if FORM does; otherwise the test fails."
  (ert--assertion-form 'should-not form))

(defun ert--judge-error (assertion outcome call types exact)
  "Return the error in OUTCOME of CALL if the form ASSERTION wants it; else fail.
OUTCOME is (:condition ERROR) or (:value VALUE).  The error must be of one of
TYPES, and if EXACT not merely of a subtype."
  (let* ((problem (plist-get outcome :condition))
         (types (if (listp types) types (list types)))
         (form (or call (list 'signal (car problem) (cdr problem))))
         (description (ert--record `(,assertion :form ,form
                                                ,@(and (not problem)
                                                       (append outcome (ert--explanation call))))))
         (reason (cond ((null problem) "did not signal an error")
                       ((not (cl-intersection types (get (car problem) 'error-conditions)))
                        "the error signaled did not have the expected type")
                       ((and exact (not (memq (car problem) types)))
                        "the error signaled was a subtype of the expected type"))))
    (if reason (ert-fail `(,@description ,@(and problem outcome) :fail-reason ,reason)) problem)))

(cl-defmacro should-error (form &rest keys &key type exclude-subtypes)
  "Return the error that FORM signals; if there is none, the test fails.
TYPE is an error symbol, or a list of them, that the error must belong to.
With EXCLUDE-SUBTYPES, it must be that very symbol."
  (let ((call (make-symbol "call"))
        (problem (make-symbol "problem")))
    `(let (,call)
       (ert--judge-error '(should-error ,form ,@keys)
                         (condition-case ,problem
                             (list :value ,(ert--observed form call))
                           (error (list :condition ,problem)))
                         ,call ,(or type ''error) ,exclude-subtypes))))

(provide 'ert-assertions)
;;; ert-assertions.el ends here
