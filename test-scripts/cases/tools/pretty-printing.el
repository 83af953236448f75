;;; pretty-printing.el --- pp  -*- lexical-binding: t -*-

(example "pp-layout"
  (outcomes (pp-to-string '((a . 1) (b . 2))) (pp-to-string '(1 (2 3) 4))
            (pp-to-string '((name . "x") (tags a b) (nested (k . [1 (2)]))))
            (pp-to-string '(defun f (x y) "doc" (let ((a 1) (b 2)) (if a (foo 'b '(c d) #'e) `(x ,y ,(z))))))
            (pp-to-string '(a b (c) d e (f) g)) (pp-to-string '(:a 1 :b (1 2) :c [1 [2] 3]))
            (pp-to-string '[(a) b (c)]) (pp-to-string '("a\nb" ("c") "d")) (pp-to-string ''(a (b)))
            (pp-to-string '(a . (b (c) . d))) (pp-to-string (record 'a 1 '(2)))
            (pp-to-string (list 1 (make-hash-table))) (pp-to-string '(((a)) ((b c) d)))
            (pp-to-string '(a nil [] b)) (pp-to-string '(lambda (x) (progn (a) b)))
            (pp-to-string '(foo (bar) baz (qux))) (pp-to-string '(a 'b 'c)) (pp-to-string '('a 'b))
            (pp-to-string 'sym) (pp-to-string "s") (pp-to-string [1 2]) (pp-to-string ''q)
            (pp-to-string (list 1 (propertize "a" 'b 1))) (pp-to-string '(when a (b) c))
            (pp-to-string '(condition-case e (a) (error b))) (pp-to-string '(defvar a '(1) "doc"))
            (pp-to-string '(if (a) (b) (c) (d))) (pp-to-string '(1 2 (3))) (pp-to-string '[a b (3)])
            (pp '(a) #'ignore)))

(example "blanks-around-the-objects-stay"
  (mapcar (lambda (text) (with-temp-buffer (insert text) (pp-buffer) (buffer-string)))
          '("\"a\"\n" "  a" "(a)\n\n" "\n(a (b))\n c\n")))
