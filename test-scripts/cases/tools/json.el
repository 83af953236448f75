;;; json.el --- the native JSON functions and the json library  -*- lexical-binding: t -*-

(require 'json)

(setq print-escape-nonascii t)

(example "json-encode"
  (outcomes (json-encode 1.0e+INF) (json-encode '((1 . 2))) (json-encode '(((a) . 2)))
            (json-encode '(a . b)) (json-encode '(:a)) (json-encode '((nil . 1) (t . 2) (:k . 3)))
            (json-encode-key 1) (json-encode-key 'a) (json-encode-string 'a) (json-encode-keyword 'a)
            (json-encode-alist nil) (json-encode-array nil) (json-encode-list nil)
            (json-encode-plist nil) (json-encode-alist '((1.5 . 2))) (json-encode (bool-vector t nil))))

(example "json-pretty-print"
  (outcomes (let ((json-encoding-pretty-print t) (json-encoding-lisp-style-closings t)) (json-encode '((a . [1 2]) (b . #s(hash-table)))))
            (let ((json-encoding-pretty-print t)) (json-encode '((a . [1 []]) (b . #s(hash-table)))))
            (with-temp-buffer (insert "{\"b\":null,\"a\":{},\"c\":[]} [1]") (json-pretty-print-buffer) (buffer-string))))

(example "json-read"
  (outcomes (mapcar (lambda (s) (condition-case e (json-read-from-string s) (error e))) '("" "{\"a\" 1}" "[1 2]" "nope" "?" "truex" "true x" "tru" "-" "01" "1." "1.5x" "+1" "1e2" "-0" "\"a" "\"\\q\"" "\"\\u12\"" "\"a\nb\"" "{a:1}" "{\"a\":1 \"b\"}" "[1," "[1,]" "{\"a\":1,}" "{\"a\":1,\"a\":2}" "[" "'a'" ".5"))
            (let ((json-object-type 'plist)) (json-read-from-string "{\"a\":1,\"b\":2,\"a\":3}"))))

(example "json-objects"
  (outcomes (json-add-to-object nil "a" 1)
            (let ((json-object-type 'plist)) (json-add-to-object '(:b 2) "a" 1))
            (json-alist-p '((a . 1) (b))) (json-alist-p '(((a) . 1))) (json-plist-p '(:a 1 b 2))))

(example "json-parse-errors"
  (outcomes (mapcar (lambda (s) (condition-case e (json-parse-string s) (error (car e)))) '("" "[1," "[1] x" "{a: 1}" "[1,]" "\"a" "a\0" "99999999999999999999" "1e999" "tru" "[1 2]" "{\"a\" 1}" "{\"a\":1" "1 2" "\"\\q\"" "01" "-0" "1E2" "\"\\ud83d\"" "\"\377\"" "\"\303\251\"" "{\"a\":1,}" "[1\n,\nx]" "{\"a\":1 2}"))))

(example "json-parse-options"
  (outcomes (json-parse-string "{\"a\":1,\"b\":2,\"a\":3}" :object-type 'alist)
            (json-parse-string "{\"a\":1}") (json-parse-string "1" :object-type 'x)
            (json-parse-string "1" :array-type 'x) (json-parse-string "1" :x 1)
            (json-parse-string "1" :x) (json-parse-string 1)))

(example "json-serialize"
  (outcomes (json-serialize 1 :object-type 'alist) (json-serialize 1) (json-serialize "a")
            (json-serialize [1.0 0.1 1e20 1e-7 100.0 1.5e300]) (json-serialize (vector (expt 2 70)))
            (json-serialize ["é\1\177/\0\b\37"]) (json-serialize ["\377"]) (json-serialize '(1 2))
            (json-serialize '(a 1 :b 2)) (json-serialize '(:a)) (json-serialize '((:a . 1)))
            (json-serialize '((a . 1) b)) (json-serialize #s(hash-table data (a 1)))
            (json-serialize #s(hash-table data ("a" 1 "a" 2))) (json-serialize [a])
            (json-serialize '(: 1)) (let ((v (vector 1))) (aset v 0 v) (json-serialize v))
            (with-temp-buffer (list (json-insert [1]) (buffer-string)))))
