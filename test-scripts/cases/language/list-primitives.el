;;; list-primitives.el --- lists and arrays at their edges  -*- lexical-binding: t -*-

(example "positions"
  (outcomes
   (nthcdr 2 '(1 . 2)) (nth 1 '(1 . 2)) (nth -1 '(1)) (nth 'a nil) (nth (expt 2 70) '(1))
   (elt '(1 . 2) 1) (elt 5 1) (elt (record 'a) 0) (elt '(1) 'a) (cddddr '(1 2 3 4 5)) (caadr '(1 2))))

(example "last-and-butlast"
  (outcomes
   (last 5) (last '(1 2) -1) (last '(1 2) 'a) (last '(1 2 . 3) 0) (butlast '(1 2) -1)
   (butlast '(1 . 2)) (nbutlast (list 1) 1) (nbutlast (list 1 2) 0) (nbutlast nil)))

(example "lengths"
  (outcomes
   (length '(1 . 2)) (length 'a) (length (record 'a 1)) (length (make-char-table nil))
   (length< '(1 . 2) 5) (length= 5 5) (length< '(1) 'a) (length> '(1 . 2) 1) (length= nil -1)
   (length> nil -1) (length> '(1) -5) (length< (make-list 70000 0) 70001) (proper-list-p 5)))

(example "circular-lists-signal"
  (outcomes
   (let ((cycle (list 1 2 3)))
     (nconc cycle cycle)
     (mapcar (lambda (f) (condition-case e (progn (funcall f cycle) 'ok) (error (car e))))
             (list #'length #'reverse #'copy-sequence #'vconcat #'sxhash-equal #'delete-dups
                   (lambda (c) (memq 7 c)) (lambda (c) (assq 7 c)) (lambda (c) (plist-get c 7))
                   (lambda (c) (append c nil)) (lambda (c) (mapc #'ignore c))
                   (lambda (c) (sort c #'<)) (lambda (c) (equal c (cdr c))) #'nreverse)))))

(example "huge-index-into-a-cycle"
  (outcomes
   (let ((lasso (list 0 1 2 3 4 5 6 7 8)))
     (nconc lasso (cddr lasso))
     (list (nth 1000 lasso) (nth (expt 10 15) lasso) (nth (expt 10 30) lasso)))))

(example "self-containing-structures-are-equal"
  (outcomes
   (let ((a (list 1)) (b (list 1))) (setcar a a) (setcar b b) (equal a b))
   (let ((a (vector 1 2)) (b (vector 1 3))) (aset a 0 a) (aset b 0 b) (equal a b))))

(example "reversing"
  (outcomes
   (reverse '(1 . 2)) (nreverse (cons 1 2)) (reverse 1) (nreverse 1) (reverse "aé😀")
   (reverse (propertize "ab" 'a 1)) (append (nreverse (bool-vector t nil nil)) nil) (reverse [])))

(example "joining-and-copying"
  (outcomes
   (copy-sequence '(1 . 2)) (copy-sequence 5) (copy-sequence (propertize "a" 'k 1)) (copy-alist 1)
   (nconc 1 '(2)) (nconc (list 1) nil) (nconc (cons 1 2) nil) (append (record 'a) nil) (append "" 5)
   (vconcat '(1 . 2)) (copy-tree '(1 . [(2)]) t) (flatten-tree '(nil (nil . 1)))))

(example "deleting"
  (outcomes
   (delq 1 (cons 2 3)) (delete 1 5) (remq 1 5) (remove 1 5) (delete 'a "ab") (delete ?é "aéb")
   (delete ?a (propertize "ab" 'a 1)) (remove 1 [1 2]) (delete-dups (cons 1 2))
   (delete-consecutive-dups (list 1 2 1) t) (delete-consecutive-dups (list 1 1) t)
   (let ((x (list 1 2))) (list (eq x (remq 3 x)) (eq x (remove 3 x)) (eq (cdr x) (remq 1 x))))))

(example "alists"
  (outcomes
   (assoc 1 '(1 . 2)) (rassq 1 2) (rassoc "a" '((1 . "a"))) (assoc 1 '(1 (1)) #'eq) (alist-get 1 5)
   (assoc-string 1 '("a")) (assoc-string "a" '(1 "a" . 3)) (assoc-default 1 '(1 (1 . 2)))
   (member-ignore-case 1 '("a")) (member-ignore-case "É" '(é "é")) (memql (expt 2 70) (list (expt 2 70)))))

(example "plists"
  (outcomes
   (plist-put (cons 1 2) 3 4) (plist-put 5 1 2) (plist-put nil 1 2) (plist-member '(1 . 2) 3)
   (plist-member '(1 2 . 3) 3) (plist-member '(1) 2) (lax-plist-get '(1) 1) (lax-plist-get '(1) 2)
   (lax-plist-put (list "a" 1) "a" 2) (lax-plist-put (list "a" 1) "b" 2)))

(example "mapping"
  (outcomes
   (mapcan #'list [1 2]) (mapcan #'identity (list 1 2)) (mapc #'ignore "ab") (mapcar #'1+ 5)
   (let ((x (list 1 2 3))) (mapcar (lambda (e) (setcdr x nil) e) x))
   (let ((x (list 1 2))) (mapcar (lambda (e) (nconc x (list 1)) e) x))
   (mapconcat #'identity '(1) "") (mapconcat #'identity '("a" (98) [99] nil) '(?-))
   (mapconcat #'string "aé" (propertize "," 'k 1))))

(example "sorting"
  (outcomes
   (sort 1 #'<) (sort "ab" #'<) (sort (cons 1 2) #'<) (sort nil #'<) (sort (list 1 2 3 4) #'always)
   (let ((l (list 3 1 2))) (list (sort l #'<) l)) (let ((v (vector 3 1 2))) (sort v #'<) v)))

(example "arrays"
  (outcomes
   (aset "a" 0 'x) (aset (make-string 1 ?a) 1 ?a) (aset 5 1 1) (aset (record 'a) 1 1)
   (aref [1] (expt 2 70)) (aref (make-char-table nil) -1) (fillarray '(1) 1) (fillarray (string ?é) ?è)
   (let ((s (string ?a ?b))) (aset s 0 ?λ) s) (make-vector -1 0) (make-list 'a 1) (make-record 'a 5000 0)
   (condition-case nil (make-vector (expt 2 60) 0) (error 'too-large))))

(example "number-sequence"
  (outcomes
   (number-sequence 1 5 0) (number-sequence 1 1 0) (number-sequence 1 2 0.25) (number-sequence 'a)
   (number-sequence 5 1) (number-sequence 5 0 -2) (number-sequence 1.0 3) (number-sequence 1 'a)
   (number-sequence 0 1 -2) (number-sequence (expt 2 64) (1+ (expt 2 64)))))

(example "bool-vector-sets"
  (outcomes
   (let ((a (bool-vector t t nil nil)) (b (bool-vector t nil t nil)))
     (mapcar (lambda (f) (append (funcall f a b) nil))
             '(bool-vector-union bool-vector-intersection bool-vector-exclusive-or
               bool-vector-set-difference)))
   (bool-vector-union (bool-vector t) (bool-vector t t)) (bool-vector-not 1)
   (bool-vector-union (bool-vector t) (bool-vector t) (bool-vector t))
   (append (bool-vector-not (bool-vector t nil)) nil) (bool-vector-subsetp (bool-vector t) (bool-vector nil))
   (bool-vector-count-consecutive (bool-vector t t) t 0) (car (bool-vector-count-consecutive [] t 2))))

(example "hash-table-arguments"
  (outcomes
   (make-hash-table :test 'foo) (make-hash-table :test nil) (make-hash-table :size -1)
   (make-hash-table :weakness 'foo) (make-hash-table :foo 1) (make-hash-table :test)
   (make-hash-table :rehash-size 0.5) (make-hash-table :rehash-threshold 2) (gethash 1 2)
   (make-hash-table :size 0 :weakness t :rehash-size 3) (hash-table-rehash-threshold (make-hash-table))))

(example "hash-table-growth-and-changes"
  (outcomes
   (let ((h (make-hash-table))) (dotimes (i 400) (puthash i i h)) (hash-table-size h))
   (let ((h (make-hash-table)))
     (dotimes (i 6) (puthash i i h))
     (maphash (lambda (k v) (if (= (% k 2) 0) (remhash k h) (puthash k (- v) h))) h)
     (copy-hash-table h))))

(example "hash-table-literals-keep-their-growth"
  (read "#s(hash-table size 1 rehash-size 3 rehash-threshold 0.5 data (a 1 b 2))"))
