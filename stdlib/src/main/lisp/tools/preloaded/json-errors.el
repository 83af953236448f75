;;; json-errors.el --- the errors of the native JSON functions  -*- lexical-binding: t -*-

(require 'preloaded/conditions)

(define-error 'json-error "generic json error")
(define-error 'json-object-too-deep "object cyclic or Lisp evaluation too deep" 'json-error)
(define-error 'json-parse-error "could not parse JSON stream" 'json-error)
(define-error 'json-end-of-file "end of JSON stream" 'json-parse-error)
(define-error 'json-trailing-content "trailing content after JSON stream" 'json-parse-error)

(defun json-available-p ()
  "Return t if the native JSON functions are present."
  (fboundp 'json-parse-string))

(provide 'preloaded/json-errors)
