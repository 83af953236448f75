;;; json-corners.el --- the json library on odd and wrong input  -*- lexical-binding: t -*-

(require 'json)

(defmacro readings (&rest texts)
  `(each ,@(mapcar (lambda (text) `(json-read-from-string ,text)) texts)))

(example "reading"
  (readings "" " " "nul" "nullx" "true," "True" "true:" "tru e" "-" "+1" "01" "1." ".5" "1e" "1e5" "-0" "1E+2" "1x" "123456789012345678901234567890" "1e999" "1 2"
            "\"a" "\"\\" "\"\\x\"" "\"\\/\"" "\"\\u12\"" "\"\\ud83d\\ude00\"" "\"a\nb\"" "\"\\u0000\"" "'a'" "\"\t\""
            "[" "[1" "[1,]" "[,1]" "[1 2]" "[]]" "[[],{}]" "{a:1}" "{\"a\"}" "{\"a\":}" "{\"a\":1,}" "{\"a\":1 \"b\":2}" "{\"a\":1,\"a\":2}" "{1:2}" "{\"\":1}" "\f1" "/**/1" "[1}" "{\"a\":1]"))

(example "settings-for-reading"
  (outcomes (let ((json-object-type 'plist) (json-array-type 'list)) (json-read-from-string "{\"a\":[1,{\"b\":null}],\"c\":false}"))
            (let ((json-object-type 'plist) (json-key-type 'string)) (json-read-from-string "{\"a\":1,\"b\":2,\"a\":3}"))
            (let ((json-object-type 'hash-table) (json-key-type 'keyword)) (json-read-from-string "{\"a\":1,\"a\":2}"))
            (let ((json-null :null) (json-false nil)) (json-read-from-string "[null,false,{}]"))
            (let ((json-object-type 'plist)) (json-add-to-object '(:a 1) "b" 2)) (json-add-to-object nil "a" 1)
            (json-path-to-position 9 "{\"a\":[1,22]}") (json-path-to-position 1 "[1]") (json-path-to-position 50 "[1]")
            (with-temp-buffer (insert " 1 x") (goto-char 1) (list (json-read) (point) (json-peek) (json-pop)))
            (with-temp-buffer (insert "1") (goto-char 1) (json-read-number t)) (json-join '("a" "b") ",")))

(example "writing"
  (outcomes (json-encode nil) (json-encode []) (json-encode '(nil)) (json-encode '((a))) (json-encode '((a 1 2))) (json-encode '(:a)) (json-encode '(:a 1 :b)) (json-encode '(1 . 2))
            (json-encode '((1 . 2))) (json-encode '(("a" . 1) (:b . 2) (c . 3))) (json-encode '((t . 1))) (json-encode '((nil . 1))) (json-encode '((:json-false . 1))) (json-encode '(((a) . 1)))
            (json-encode '((1.5 . 1))) (json-encode '(([1] . 1))) (json-encode :json-false) (json-encode :k) (json-encode 'a) (json-encode "\177\u2028/é\e") (json-encode 1.0e+INF)
            (json-encode 0.0e+NaN) (json-encode 1e21) (json-encode (bool-vector t nil)) (json-encode (record 'a)) (car (condition-case e (json-encode (current-buffer)) (error e)))
            (json-encode (make-hash-table)) (json-encode #s(hash-table data (1 2))) (json-encode (propertize "a" 'b 1)) (json-encode '((a . 1) 2)) (json-encode '((1 2) (3 4)))
            (json-encode-key 1) (json-encode-key t) (json-encode-key :a) (json-encode-key '(a)) (json-encode-string 'a) (json-encode-string 2) (json-encode-keyword 1) (json-encode-array "ab") (json-encode-array nil)
            (json-encode-list nil) (json-encode-alist nil) (json-encode-plist nil) (json-encode-plist '(a 1)) (json-encode-alist '(:a 1)) (json-encode-plist '((a . 1))) (json-encode-number "a")
            (json-alist-p '((a . 1) . 2)) (json-plist-p '(:a . 1)) (json-alist-p 1) (json-plist-p 1)))

(example "settings-for-writing"
  (outcomes (let ((json-encoding-pretty-print t)) (json-encode '((a . []) (b . [1 ((c))]) (d . #s(hash-table)))))
            (let ((json-encoding-pretty-print t) (json-encoding-lisp-style-closings t) (json-encoding-default-indentation "\t")) (json-encode '(:a [1 2])))
            (let ((json-encoding-separator "; ")) (json-encode [1 (:a 1 :b 2)])) (let ((json-encoding-object-sort-predicate #'string<)) (json-encode '(:b 1 :a ((d . 1) (c . 2)))))
            (let ((json-encoding-object-sort-predicate #'string<)) (json-encode '((b . 1) (:a . 2) ("c" . 3))))
            (let ((json-null :null)) (json-encode [nil :null])) (let ((json-false nil)) (json-encode [nil])) (let ((print-length 1) (float-output-format "%.1f")) (json-encode [1.25 2 3]))))

(example "pretty-printing"
  (steps "x {\"b\":{},\"a\":[null,1.0,\"é\"],\"t\":true,\"1\":[]}¦ [1]\n"
         (json-pretty-print 3 (point-max)) (json-pretty-print 3 (point) t) (json-pretty-print-ordered 3 (point)) (json-pretty-print-buffer)))
