;;; data-use.el --- rx, map, JSON and DOM with their options  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'map)
(require 'json)
(require 'dom)

(example "intersection"
  (rx-let ((ls (x &rest s) (seq x (* s x))))
          (rx (ls (+ digit) "," (? " "))
              (group-n 3 (not (any alpha "_")))
              (intersection (any "a-z") (not (any "m")))
              (** 1 2 "ab")
              (category latin))))

(example "rx-to-string"
  (list (pcase "a=12" ((rx (let k alpha) "=" (let v (+ digit))) (list k v)))
        (rx-to-string '(minimal-match (0+ (or "ab" "abc" "b"))) t)
        (let ((s "a.")) (rx (+ (literal s)) (regexp s)))))

(example "hash-table-test"
  (list (map-merge-with 'alist #'+ '((a . 1)) '(a 2 b 3))
        (map-into '((a . 1)) 'plist)
        (map-nested-elt '((a . [1 2])) '(a 5) 'd)
        (map-let (:x ('y z)) '(:x 1 y 2) (list x z))
        (hash-table-test (map-into nil '(hash-table :test eq)))))

(example "map-delete"
  (let ((m (list :a 1)))
    (setf (map-elt m :b) 2)
    (cl-incf (map-elt m :c 5))
    (list (map-delete m :a) (condition-case e (map-put! nil 1 2) (error e)))))

(example "json-read-from-string"
  (let ((json-object-type 'plist)
        (json-array-type 'list)
        (json-false nil)
        (json-encoding-object-sort-predicate #'string<))
    (list (json-read-from-string "{\"a\":[1e2,false,\"\\ud83d\\ude00\"]}") (json-encode '(:b 1 :a [nil t])))))

(example "json-pretty-print-buffer-ordered"
  (steps "¦{\"b\":{},\"a\":[1,null,[]]}" (json-pretty-print-buffer-ordered)))

(example "json-path-to-position"
  (list (json-parse-string "{\"a\":[null,false]}"
                           :object-type 'alist
                           :array-type 'list
                           :null-object nil
                           :false-object 'no)
        (json-serialize '(:a [1.0 nil]) :null-object nil)
        (json-path-to-position 8 "{\"a\":[1,22]}")))

(example "rx-let-eval"
  (rx-define x-id (seq (any alpha "_") (* (any alnum ?_ (?0 . ?9)))))
  (list (rx symbol-start
            (group x-id)
            (backref 1)
            (>= 2 (not (syntax whitespace)))
            (*? anychar)
            (eval (concat "a" "+"))
            unmatchable)
        (rx-let-eval '((q (x) (seq ?' x ?'))) (rx-to-string '(q "a")))))

(example "map-contains-key"
  (with-temp-buffer
    (list (map-filter (lambda (k v) (> v 1)) '(a 1 b 2))
          (map-apply #'cons [x y])
          (map-insert '((a . 1)) 'b 2)
          (map-contains-key '(("a" . 1)) "a")
          (map-some (lambda (k v) v) '(:a nil :b 2))
          (map-merge 'plist '((a . 1)) '((a . 2)))
          (map-length '(:a 1))
          (pcase '(("k" . 1)) ((map ("k" v)) v)))))

(example "json-read-from-string-2"
  (list (json-encode '((a . [1 ((b . :json-false))]) ("c" . "é\n")))
        (let ((json-encoding-pretty-print t) (json-encoding-lisp-style-closings t))
          (json-encode '((a . [1 2]))))
        (condition-case e (json-read-from-string "{\"a\" 1}") (error e))
        (let ((json-key-type 'string)) (json-read-from-string "{\"a\":{}}"))))
