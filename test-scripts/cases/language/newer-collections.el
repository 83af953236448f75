;;; newer-collections.el --- additions of Emacs 29 and 30 for lists and sequences  -*- lexical-binding: t -*-

(example "take"
  (outcomes
   (take 2 '(1 2 3)) (take 5 '(1)) (take -1 '(1)) (take 2 '(1 . 2)) (ntake 1 (list 1 2)) (ntake 0 (list 1))))

(example "plists-with-a-predicate"
  (outcomes
   (plist-get '("a" 1) "a" #'equal) (plist-get '("a" . 1) "a" #'equal) (plist-member '("a" 1) "a" #'equal)
   (plist-put (list "a" 1) "a" 2 #'equal) (plistp '(a 1)) (plistp '(a))
   (let ((p (list "a" 1))) (setf (plist-get p "a" #'equal) 2) p)))

(example "standard-order"
  (outcomes
   (value< 1 1.5) (value< "a" "b") (value< 'b 'a) (value< '(1 2) '(1 2 0)) (value< nil '(1))
   (value< [1 "b"] [1 "a"]) (value< '(1 . 2) '(1 . 3)) (value< 1 "a") (value< '(1) [1])))

(example "sort-with-keywords"
  (outcomes
   (let ((l (list 3 1 2))) (list (sort l) l)) (let ((l (list 3 1 2))) (sort l :in-place t) l)
   (sort ["bb" "a" "cc"] :key #'length :reverse t) (sort '(1 2) :lessp #'>) (sort '(1) :order 1)))

(example "memoization-and-loops"
  (outcomes
   (let ((calls 0) cache) (dotimes (_ 2) (with-memoization (alist-get 'k cache) (setq calls (1+ calls)))) (list calls cache))
   (let ((l '(1 2 nil 3)) seen) (while-let ((x (pop l))) (push x seen)) seen)))

(example "sequence-additions"
  (outcomes
   (seq-keep (lambda (x) (and (> x 1) (- x))) [1 2]) (seq-positions '(a b a) 'a) (seq-split "abc" 2)
   (seq-remove-at-position [1 2 3] 1) (string-lines "a\n\nb" nil t) (mapconcat #'identity '("a" "b"))
   (pcase '(1 2) ((app (append _ '(3)) l) l))))
