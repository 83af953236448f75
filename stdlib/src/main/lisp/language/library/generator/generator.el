;;; generator.el --- functions that produce their values on demand  -*- lexical-binding: t -*-

;;; Code:

(require 'generator-rewrite)

;; The end of an iterator is not an `error', so `ignore-errors' lets it through.
(put 'iter-end-of-sequence 'error-conditions '(iter-end-of-sequence))
(put 'iter-end-of-sequence 'error-message "Iteration terminated")

(cl-defstruct (iter--run (:constructor iter--run-create ()) (:copier nil) (:predicate nil)
                         (:conc-name iter--))
  "The progress of an iterator.  It is also the tag that its body throws to."
  suspended-p sent closing result)

(defun iter--pause (state value)
  "Suspend the generator with STATE, yielding VALUE; or resume it if it is suspended."
  (cond ((not (iter--suspended-p state))
         (setf (iter--suspended-p state) t)
         (throw state value))
        (t (setf (iter--suspended-p state) nil)
           (if (iter--closing state) (throw state nil) (iter--sent state)))))

(defun iter--make (body)
  "Return an iterator that runs the resumable function BODY."
  (let ((state (iter--run-create)))
    (lambda (operation value)
      (setf (iter--closing state) (eq operation :close)
            (iter--sent state) value)
      (let ((outcome (and body (or (eq operation :next) (iter--suspended-p state))
                          (let ((running body))
                            ;; An error or a throw out of the body ends the iterator.
                            (setq body nil)
                            (prog1 (catch state (setf (iter--result state) (funcall running state)))
                              (setq body running))))))
        (cond ((and body (iter--suspended-p state)) outcome)
              (t (setq body nil)
                 (when (eq operation :next)
                   (signal 'iter-end-of-sequence
                           (prog1 (iter--result state) (setf (iter--result state) nil))))))))))

(defun iter-next (iterator &optional yield-result)
  "Return the next value of ITERATOR, whose pending `iter-yield' returns YIELD-RESULT.
At the end, signal `iter-end-of-sequence' with the generator's value as data."
  (funcall iterator :next yield-result))

(defun iter-close (iterator)
  "End ITERATOR early, running its pending `unwind-protect' forms."
  (funcall iterator :close nil))

(defmacro iter-yield (_value)
  "In a generator, hand a value to the caller of `iter-next' and wait for the next call."
  (error "`iter-yield' used outside a generator"))

(defmacro iter-yield-from (iterator)
  "In a generator, yield all the values of ITERATOR, and return its final value."
  (let ((inner (make-symbol "iterator"))
        (sent (make-symbol "sent")))
    `(let ((,inner ,iterator) ,sent)
       (unwind-protect
           (condition-case end
               (while t (setq ,sent (iter-yield (iter-next ,inner ,sent))))
             (iter-end-of-sequence (cdr end)))
         (iter-close ,inner)))))

(defmacro iter-make (&rest body)
  "Return an iterator over the values that BODY yields."
  (iter--generator-form body))

(defmacro iter-lambda (arglist &rest body)
  "Return a function of ARGLIST that makes an iterator over the yields of BODY."
  (declare (indent 1) (doc-string 2))
  `(lambda ,arglist ,(iter--generator-form body)))

(defmacro iter-defun (name arglist &rest body)
  "Define NAME as a function of ARGLIST that makes an iterator over the yields of BODY."
  (declare (indent 2) (doc-string 3))
  (let ((parsed (macroexp-parse-body body)))
    `(defun ,name ,arglist ,@(car parsed) ,(iter--generator-form (cdr parsed)))))

(defmacro iter-do (binding &rest body)
  "Evaluate BODY for each value of an iterator, and return the iterator's final value.
BINDING is (VARIABLE ITERATOR)."
  (declare (indent 1))
  (let ((iterator (make-symbol "iterator"))
        (result (make-symbol "result")))
    `(let ((,iterator ,(cadr binding)) ,(car binding) ,result)
       (while (condition-case end
                  (progn (setq ,(car binding) (iter-next ,iterator)) t)
                (iter-end-of-sequence (setq ,result (cdr end)) nil))
         ,@body)
       ,result)))

(defvar iter-empty (lambda (operation _value)
                     (when (eq operation :next)
                       (signal 'iter-end-of-sequence nil)))
  "An iterator without values.")

(provide 'generator)
;;; generator.el ends here
