;;; cl-sequences.el --- sequence, set, tree and number functions of cl-lib  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "searching"
  (outcomes
   (cl-find 1 '(1) :foo 1)
   (cl-find 1 5)
   (list (cl-position 3 '(1) :end 5) (cl-count 1 '(1) :start 3)
         (cl-find-if #'cl-oddp '(1 2 3) :from-end t))
   (list (cl-position-if-not #'cl-oddp [1 2 4] :from-end t) (cl-count 2 '(1 2 3) :test #'<=)
         (cl-find 1.0 '(1 1.0)))
   (list (cl-assoc nil '(nil (nil . 1))) (cl-assoc 1.0 '((1 . a) (1.0 . b)))
         (cl-assoc-if-not #'symbolp '((a) (1))) (cl-member-if-not #'numberp '(1 a)))
   (list (cl-mismatch "abc" "xbc" :from-end t) (cl-mismatch "bc" "abc" :from-end t)
         (cl-mismatch "abcd" "cx" :start1 2))
   (list (cl-search "" "abc" :from-end t) (cl-search "B" "abab" :key #'upcase :start2 2)
         (cl-search "abc" "ab"))))

(example "filtering"
  (outcomes
   (list (cl-remove 1 '(1 2) :start 5) (cl-remove 1 '(1) :count -1)
         (cl-remove 1 [1 2 1 3 4] :count 1 :from-end t) (cl-delete ?a (copy-sequence "aba")))
   (let ((l (list 1 2 3))) (cl-delete 2 l) l)
   (let ((l (list 1 2))) (eq l (cl-remove 3 l)))
   (let ((v (vector 1 2 1))) (cl-nsubstitute 0 1 v :start 1) v)
   (cl-substitute-if-not 'x #'cl-oddp '(1 2 3 4 6) :count 2 :from-end t)
   (cl-remove-duplicates '(1 2 1 3 2 1) :start 1 :end 5)
   (cl-remove-duplicates '(1 2 3 2 1) :test #'<)
   (cl-remove-duplicates '(1 2 3 2 1) :test #'< :from-end t)
   (cl-remove-duplicates '("a" "b" "a") :test 'equal :from-end t)))

(example "slices"
  (outcomes
   (cl-subseq '(1 2) 3)
   (cl-subseq '(1 2) 0 5)
   (cl-subseq [1] 2)
   (list (cl-subseq '(1 2 3) -2) (cl-subseq '(1 2 3) 1 -1) (cl-subseq nil 0))
   (cl-concatenate 'foo nil)
   (cl-fill (vector 1) 0 :end 4)
   (let ((v (vector 1 2 3 4))) (cl-replace v v :start1 1 :end2 3))
   (list (cl-reduce #'- '(1 2 3) :from-end t :key #'1+) (cl-reduce #'max "ab")
         (cl-merge 'vector [1] [0] #'<))))

(example "sets"
  (outcomes
   (list (cl-union '(1 2 3) '(4 5)) (cl-union '(1 2) '(3 4 5)) (cl-union '(1 2) '(3 3))
         (cl-union '("a") '("a" "b") :test #'equal))
   (list (cl-intersection '(1 2 3) '(3 2 1 0)) (cl-intersection '(1 2 3) '(3 2 1))
         (cl-intersection '((a . 1) (b . 1)) '((a . 2)) :key #'car))
   (list (cl-set-exclusive-or '(1 2 3) '(3 4 5)) (cl-set-difference '(1 2 3) '(2) :test #'<)
         (cl-subsetp '(1) nil))
   (list (cl-set-difference (number-sequence 1 40) (number-sequence 3 39))
         (length (cl-union (number-sequence 1 40) '(41 41 2))))))

(example "trees"
  (outcomes
   (let ((tree (list 'a (list 'b))))
     (list (eq (cdr tree) (cdr (cl-subst 'x 'a tree))) (cl-nsubst 'y 'b tree) tree))
   (list (cl-sublis '(("a" . 1)) '("a" ("a")) :test #'equal) (cl-subst-if-not 0 #'listp '(a (b)))
         (cl-tree-equal '(1) '(1 2)))))

(example "lists"
  (outcomes
   (list (cl-tailp nil '(1)) (cl-pairlis '(a b) '(1)) (cl-list* 1 2) (cl-ldiff '(1 2) nil)
         (cl-nreconc (list 1 2) 3))
   (let ((ring (list 1))) (cl-list-length (nconc ring ring)))
   (cl-endp 1)
   (list (cl-mapcar #'+ '(1 2) '(1 2 3) [1 2]) (cl-maplist #'append '(1 2) '(3))
         (cl-mapl #'ignore '(1)) (cl-every #'eq "ab" "ab"))))

(example "numbers"
  (outcomes
   (list (cl-round 5 2) (cl-round 2.5) (cl-floor -7.5 2) (cl-truncate -7 2) (cl-ceiling 7 2)
         (cl-mod -7 2) (cl-rem -7.5 2))
   (list (cl-gcd) (cl-gcd 12 -18) (cl-lcm) (cl-lcm 4 -6) (cl-lcm 0 3) (cl-signum -2.5)
         (mapcar #'cl-isqrt '(0 1 3 4 99 100)) (cl-isqrt (expt 10 40)))
   (cl-isqrt -1)
   (cl-parse-integer "1x")
   (list (cl-parse-integer " -12 ") (cl-parse-integer "x" :junk-allowed t)
         (cl-parse-integer "xffy" :start 1 :end 3 :radix 16))
   (cl-digit-char-p ?a 99)
   (let* ((a (cl-make-random-state 7)) (b (cl-make-random-state a)))
     (list (= (cl-random 1000 a) (cl-random 1000 b))
           (cl-loop repeat 50 always (<= 0 (cl-random 3 a) 2)) (floatp (cl-random 1.0))))))
