;;; backtrace.el --- backtraces as lists of structures  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)
(require 'cl-print)

(defvar backtrace-line-length 5000
  "The length to which `backtrace-to-string' tries to shorten a call, or nil for any.")

(defvar backtrace-print-function #'cl-prin1
  "The function with which `backtrace-to-string' prints.")

(cl-defstruct (backtrace-frame (:constructor backtrace-make-frame))
  "A call of FUN on ARGS.  POS stands for the place in the source where it was made."
  evald fun args flags locals buffer pos)

(defun backtrace--make-frames (calls constructor)
  "Return what CONSTRUCTOR makes of each of CALLS, as `jelisp--calls' gives them."
  (mapcar (pcase-lambda (`(,function ,arguments ,position ,evaluated))
            (funcall constructor :evald evaluated :fun function :args arguments :pos position))
          calls))

;;;###autoload
(cl-defun backtrace-get-frames (&optional base &key (constructor #'backtrace-make-frame))
  "Return the calls under way, innermost first, each made by CONSTRUCTOR from its slots.
With BASE, a function, begin at its innermost call."
  (backtrace--make-frames (jelisp--calls-from (or base 'backtrace-get-frames)) constructor))

(defun backtrace-print-to-string (value &optional limit)
  "Return VALUE printed in about LIMIT characters, by default `backtrace-line-length'."
  (cl-print-to-string-with-limit backtrace-print-function value (or limit backtrace-line-length)))

;;;###autoload
(defun backtrace-to-string (&optional frames)
  "Return a line for each of FRAMES, by default the calls under way."
  (mapconcat (lambda (frame)
               (jelisp--backtrace-line (backtrace-frame-evald frame) (backtrace-frame-fun frame)
                                       (backtrace-frame-args frame) (backtrace-frame-flags frame)
                                       #'backtrace-print-to-string))
             (or frames (backtrace-get-frames 'backtrace-to-string)) ""))

(provide 'backtrace)
;;; backtrace.el ends here
