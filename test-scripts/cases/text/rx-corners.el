;;; rx-corners.el --- odd and wrong rx forms  -*- lexical-binding: t -*-

(defmacro regexps (&rest forms)
  `(each ,@(mapcar (lambda (form) `(rx-to-string ',form t)) forms)))

(example "sets"
  (regexps (any) (not (any)) (any "") (any "a-") (any "-a") (any "a-c-e") (any "]" "^" "-") (any "^") (not (any "^")) (any "^" "-") (any "^a") (any "]-a") (any "+--") (any "--/")
           (any "[:alpha:]") (any ?\\ ?\]) (any digit "a" digit) (any (?a . ?a)) (any (?b . ?a)) (any "b-a") (any nonl) (any 1.5) (not (any "\n")) (not-char) (any "^" digit) (not (any "^" "-"))
           (in "\x80-\xff") (any "\0-\377") (any (0 . #x3fffff)) (not (any (0 . #x3fffff))) (char ascii nonascii) (any word) (any "a" "b" "c") (any "ab" ?d) (any "," "-" ".") (any "Z-^")))

(example "set-operations"
  (regexps (intersection) (intersection "a" (any "ab")) (intersection digit) (not (intersection (any "a-z") (not "q"))) (or (any "a") (not (any "a"))) (or (any "a-c") "d" ?e)
           (not (or "a" "b")) (not (or "ab")) (not (or)) (not (not digit)) (not nonl) (not bol) (not "") (not) (not word-boundary) (not (syntax word)) (not (not (category latin)))
           (or digit "a") (or (any digit) (any "a")) (not wordchar) (not not-wordchar) (intersection (any "a") anychar) (not ?a) (not anything)))

(example "alternatives"
  (regexps (or) (or "") (or "" "a") (or "a" "ab") (or "ab" "a" "ab") (or "a" (seq "b")) (or (or "a" "b") (or "cd")) (or "a" (or)) (or bol "a") (seq "x" (or "a" (* "b"))) (| ?a ?b)
           (* (or "ab" "cd")) (or (seq) "a") (or (regexp "a\\|b") "c") (or (eval "a") "b") (or (literal "a") "b") (seq (or "a") (or "b"))))

(example "repetition"
  (regexps (*) (* "") (* (* "a")) (+ (\? "a")) (*? "ab") (\?? "a") (? "a") (?? "a") (= 0 "a") (= 2) (= -1 "a") (= a "a") (=) (>= 0 "a") (>= 1 "ab") (** 2 1 "a") (** 0 0 "a") (** 1) (repeat 2 "a" "b")
           (repeat 2 3 "a") (repeat 2) (repeat) (minimal-match (0+ (maximal-match (1+ "a")))) (minimal-match (* "a")) (minimal-match (opt "a") (1+ "b")) (* bol) (* (= 2 "a")) (= 2 (= 3 "a")) (* "^")
           (* (group)) (+ word-boundary) (* (regexp "a*")) (* (regexp "")) (* (regexp "[a]b")) (+ (regexp "\\(a\\)\\(b\\)")) (* (regexp "\\(?:a\\)")) (+ (regexp "\\w")) (* (regexp "\\_<")) (* (regexp "."))))

(example "anchors-and-groups"
  (regexps (seq "a" bol) (seq eol "a") (seq bol eol) (seq bol bol) (seq "" bol "a" eol "") (seq (seq "a" eol) (seq bol "b")) (group bol) (seq "a" (group bol eol) "b") (seq bol (* "a"))
           (seq bol "*") (group-n 0 "a") (group-n 12) (group-n) (submatch-n 1 "a" "b") (backref 0) (backref 10) (backref) (backref 1 2) (backref a) (seq (backref 1) "0")
           (syntax) (syntax nope) (syntax ?w) (syntax w) (syntax "w") (syntax word word) (category ?a) (category nope) (category 1.5) (not-syntax whitespace)))

(example "wrong-forms"
  (regexps nil t nope (nope) (nil) ("a") (1 2) 1.5 [a] -1 (bol) (digit) (literal) (literal a) (literal "a" "b") (regexp 1) (regexp) (eval) (eval 1.5) (eval 'digit) (eval (list 'or "a" "b"))
           (seq (regexp "a\\|b") "c") (seq "c" (regexp "^a")) (seq (regexp "a$") "b") (let a "b")))

(example "definitions"
  (outcomes (rx-let ((a "x") (b (n) (= n a))) (rx (b 2))) (rx-let ((a (&rest r) (or r "z"))) (rx (a) (a "x" "y"))) (rx-let ((a "x")) (rx (a))) (rx-let ((a () "x")) (rx a))
            (rx-let ((a (x) x)) (rx (a))) (rx-let ((a (x) x)) (rx (a 1 2))) (rx-let ((any "x")) 1) (rx-let (a) 1) (rx-let ((a)) 1) (rx-let ((a (1) "x")) 1) (rx-let ((1 "x")) 1)
            (rx-let ((a (any "a-f"))) (rx (not a) (intersection a (any "c-z")) (or a "x"))) (rx-let ((a "x")) (rx-to-string 'a)) (rx-let-eval '((a "x")) (rx-to-string 'a))
            (progn (rx-define rc-a "one") (rx-define rc-b (seq rc-a rc-a)) (rx-define rc-a "two") (rx rc-b)) (rx-let ((rc-a "own")) (rx rc-b)) (rx-define bol "x") (rx-define rc-c)
            (rx-let ((a (x) (any (x . ?z)))) (rx (a ?a))) (rx-let ((a (x) (literal x))) (let ((s "a.")) (rx (+ (a s))))) (rx-let ((a digit)) (rx (any a)))
            (let ((s "a\\|b")) (list (rx (regexp s)) (rx (regexp s) "c") (rx (* (regexp s))) (rx (or (literal s) "d")) (rx (group (regexp s)))))
            (rx) (rx-to-string "") (rx-to-string "a") (rx-to-string "ab") (rx-to-string '(* "a")) (rx-to-string 'bol) (rx-to-string '(or "a" "bc"))
            (pcase "a1" ((rx (let l alpha) (let d digit)) (list l d))) (pcase "b" ((rx (or (let x "a") (let y "b"))) (list x y))) (pcase 1 ((rx "a") t) (_ 'none))
            (pcase "ab" ((rx (group "a") (let x "b")) x)) (pcase "aa" ((rx (let x "a") (backref x)) x)) (pcase "a" ((rx (backref x)) t)) (pcase-let (((rx (let x digit)) "a1")) x)))
