;;; cl-print-corners.el --- cl-prin1 with sharing, limits and text properties  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'cl-print)
(cl-defstruct cp a b)

(defmacro printed (bindings &rest forms)
  `(let ,bindings (each ,@(mapcar (lambda (form) `(substring-no-properties (cl-prin1-to-string ,form))) forms))))

(defun cp-samples ()
  (let ((part (list 1)) (text (string ?s)) (loop (list 1 2)) (row (vector 1 2)) (self (make-cp)) (name (make-symbol "g")) (inner (list 1 2)))
    (setcdr (cdr loop) loop) (aset row 1 row) (setf (cp-a self) self) (setcar (cdr inner) inner)
    (list (list part part) (list text text) (cons part part) row self (list name name) inner (list 'quote part) (vector part (make-cp :a part))
          (list (propertize "a" 'p part) part) (list "" "" [] []) loop)))

(example "shared" (let ((print-circle t)) (mapcar #'cl-prin1-to-string (cp-samples))))
(example "shared-with-gensyms" (let ((print-circle t) (print-gensym t)) (mapcar #'cl-prin1-to-string (cp-samples))))
(example "not-shared" (mapcar #'cl-prin1-to-string (butlast (cp-samples))))

(example "lengths"
  (printed ((print-length 1)) '(1 2) '(1) '(1 . 2) [1 2] (make-cp) "long text" (propertize "long" 'a 1) (concat (propertize "a" 'a 1) (propertize "b" 'b 1))
           ''(1 2) (record 'other 1 2)))
(example "no-length" (printed ((print-length 0)) '(1) [] (make-cp) "a"))
(example "levels" (printed ((print-level 1)) '(1 (2)) [[1]] (make-cp :a '(1)) (list (make-cp)) (list (propertize "a" 'b '(1))) ''(1) (list "s" [])))
(example "quoting" (append (printed () ''a '#'a '`(a ,b ,@c) '(quote) '(quote a b) '(1 quote a) '(quote . a)) (printed ((print-quoted nil)) ''a '#'a)))
(example "others" (printed () (propertize "ab" 'a (make-cp)) (record 'other (make-cp)) (make-bool-vector 2 t) (symbol-function 'car) 1.5 "a\nb" (lambda (x) x)))
(example "readably" (printed ((cl-print-readably t)) (make-cp :a 1)))

(example "limits"
  (let ((long (make-list 200 (make-list 20 'abc))))
    (mapcar (lambda (limit) (let ((size (length (cl-print-to-string-with-limit #'cl-prin1 long limit)))) (if (memq limit '(nil 0)) size (< size 5000))))
            '(nil 0 100 1000))))

(example "own-methods"
  (cl-defstruct cp-own x)
  (cl-defmethod cl-print-object ((object cp-own) stream) (princ "<" stream) (cl-print-object (cp-own-x object) stream) (princ ">" stream))
  (let* ((part (list 1)) (own (make-cp-own :x part)))
    (list (cl-prin1-to-string (vector own)) (let ((print-circle t)) (cl-prin1-to-string (list own own part)))
          (let ((print-level 1)) (substring-no-properties (cl-prin1-to-string own)))
          (progn (setf (cp-own-x own) own) (cl-prin1-to-string own)))))
