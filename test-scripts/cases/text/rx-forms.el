;;; rx-forms.el --- rx and regexp-opt beyond the common forms  -*- lexical-binding: t -*-

(example "rx-forms-errors"
  (each
   (mapcar (lambda (form) (each (rx-to-string form))) '(nil 1.5 ("a") foo (foo) (not) (not "ab") (any foo) (any "z-a") (= a) (** 2 1 "a")))
   (mapcar (lambda (form) (each (rx-to-string form))) '((group-n 0) (backref 0) (syntax foo) (category foo) (literal x) (intersection digit)))))

(example "rx-forms-brackets"
  (each
   (rx "a" eol "b" bol)
   (rx (* (regexp "\\(a\\)")) (* (regexp "ab")) (* "") (? (= 2 "a")))
   (rx (any ?, ?- ?c) (any (?+ . ?-)) (not (any "^a")) (not "\n") (or (any "a-c") (not (any "b-z"))))))

(example "rx-forms-definitions"
  (each
   (rx-let ((pair (a b) (any (a . b))) (word2 (= 2 word))) (rx (pair ?a ?f) word2))
   (rx-let-eval '((sign (any "+-"))) (rx-to-string '(? sign) t))
   (eval '(rx-let ((one (x) x)) (rx (one))))
   (eval '(rx-let ((any "a")) 1))
   (progn (require 'rx) (eval '(let ((rx-constituents '((stars . "x*")))) (rx-to-string 'stars))))))

(example "rx-forms-pcase"
  (each
   (pcase "k=12" ((rx (let key alpha) "=" (let value (+ digit))) (list key value)))
   (pcase "aa" ((rx (let x "a") (backref x)) x))
   (let ((wanted ".")) (pcase "a." ((rx (let x (literal wanted))) x)))
   (pcase 1 ((rx "a") 'string) (_ 'other))))

(example "rx-forms-regexp-opt"
  (each
   (regexp-opt '("da" "d" "c" "aa") t)
   (regexp-opt '("cd" "" "dcd" "e" "d") 'words)
   (regexp-opt '("a" "ab" "b" "cb") "\\(?3:")
   (mapcar #'regexp-opt-charset '(nil (?.) (?^ ?-) (?a ?b ?c)))))
