;;; type-explanations.el --- where and why a value does not fit  -*- lexical-binding: t -*-

(define-widget 'explained-tree 'lazy "A tree of strings."
  :type '(choice string (cons explained-tree explained-tree)))

(defun explained (type &rest values)
  "Return the explanation of each of VALUES for TYPE."
  (mapcar (lambda (value)
            (condition-case err (custom-type-explain type value) (error err)))
          values))

(example "fitting-value" (explained '(repeat integer) nil '(1 2)))
(example "whole-value" (explained '(choice (const nil) natnum (repeat string)) -1))
(example "path-through-list-and-alist"
  (explained '(repeat (alist :key-type string :value-type (choice integer (const nil))))
             '(nil nil (("a" . 1) ("b" . "7"))) '((("a" . 1) (b . 2))) '((x))))
(example "plist" (explained '(plist :value-type string :options ((:size integer))) '(:a "x" :size x) '(:a "x" 1 "y")))
(example "length" (explained '(list integer string) '(1) '(1 "s" 2) nil '(1 . "s") [1 "s"]))
(example "cons-and-vector" (explained '(cons symbol (vector integer integer)) '(1 . [1 2]) '(a . [1 b]) '(a 1 2)))
(example "set" (explained '(set (const :bold) (const :dim) (const :wide)) '(:bold :tall) '(:bold :bold)))
(example "inline" (explained '(list symbol (repeat :inline t integer) string) '(a 1 2 b) '(a 1 2)))
(example "nearest-alternative"
  (explained '(choice (const nil) (list (const file) string) (list (const port) integer))
             '(port "80") '(host "h") 5))
(example "names-that-must-exist"
  (list (explained 'regexp "[") (explained 'hook '(car nowhere)) (explained 'face 'nowhere)
        (explained '(file :must-match t) "/no/such/file") (explained 'color "zork")))
(example "predicates"
  (list (explained '(restricted-sexp :match-alternatives (integerp keywordp 'auto)) "s")
        (explained '(integer :match (lambda (_widget value) (eql value 1))) 2)))
(example "recursive" (explained 'explained-tree '(("a" . "b") "c" . 1)))
(example "long-path-and-value"
  (let ((tree (make-list 100 'wide)))
    (dotimes (_ 30) (setq tree (cons "s" tree)))
    (list (explained 'explained-tree tree) (explained 'integer (make-list 100 'wide) "a\n\e[0m"))))
(example "endless"
  (define-widget 'explained-loop 'lazy "Doc." :type 'explained-loop)
  (define-widget 'explained-own-parent 'explained-own-parent "Doc.")
  (let ((ring (list "a" "b")))
    (setcdr (cdr ring) ring)
    (list (caar (explained '(repeat string) ring)) (explained 'explained-tree ring)
          (explained '(list string) ring) (explained 'integer ring)
          (explained 'explained-loop 1) (explained 'explained-own-parent 1))))
(example "unusable-types"
  (list (explained '(list nowhere) '(1)) (explained '(list "text") '(1))
        (explained '(list (integer :inline t)) '(1))))
(example "as-data"
  (list (custom-type-mismatch '(repeat (alist :value-type (cons integer integer))) '(((k 1 . x))))
        (custom-type-mismatch '(list integer string) '(1))
        (custom-type-mismatch 'integer 1)))
(example "in-words"
  (mapcar #'custom-type-describe
          '(hook (repeat (choice string symbol)) (alist :key-type regexp :value-type (list function boolean))
            (list symbol (set :inline t (const a) (const b)) (repeat :inline t number))
            (plist :value-type face) explained-tree (radio (function-item car) (other t)))))
