;;; map-corners.el --- maps of each kind, with odd and wrong arguments  -*- lexical-binding: t -*-

(require 'map)

(example "looking-up"
  (outcomes (map--plist-p [1]) (map--plist-p '(nil 1)) (map--plist-p nil) (map-elt '(:a) :a 'none) (map-elt '(:a 1 . 2) :b) (map-elt '((a . 1) b) 'b 'none)
            (map-elt "ab" 1) (map-elt [1] -1 'none) (map-elt [1] 'a 'none) (map-elt [1] 0.0) (map-elt 1 1) (map-elt '(("a" . 1)) "a") (map-elt '("a" 1) "a")
            (map-elt '((1.0 . a)) 1 nil #'=) (map-elt '((a)) 'a 'none) (map-elt '(nil (a . 1)) 'a) (map-elt (bool-vector t) 0) (map-elt (make-char-table 'x 1) ?a)
            (map-nested-elt '((a . [1 (:b 2)])) '(a 1 :b)) (map-nested-elt '((a . 1)) [a b] 'none) (map-nested-elt '((a)) nil) (map-nested-elt 1 '(a))
            (map-contains-key '(:a nil) :a) (map-contains-key '((a)) 'a) (map-contains-key [nil] 0) (map-contains-key [1] 'a)
            (map-contains-key '(("A" . 1)) "a" (lambda (a b) (equal (downcase a) b))) (map-contains-key '((a . 1) b) 'b)
            (mapp 1) (mapp "s") (mapp (make-char-table 'x)) (mapp (record 'a))))

(example "visiting"
  (outcomes (map-keys '(:a 1 :b)) (map-pairs '((a . 1) (a . 2))) (map-values "ab") (map-length '(:a 1 :b)) (map-keys '((a . 1) b))
            (map-empty-p []) (map-do #'ignore 1) (map-do #'list '((a))) (map-do #'list [1]) (map-apply #'list [a b]) (map-keys-apply #'1+ [a b])
            (map-filter (lambda (k _) (= k 1)) [a b]) (map-remove #'ignore '(:a 1)) (map-some #'list nil) (map-every-p #'ignore nil) (map-every-p #'list [1])))

(example "changing"
  (outcomes (let ((m (vector 1 2))) (list (map-put! m 1 'b) m)) (map-put! (vector 1) 1 'b) (map-put! (vector 1) 'a 1) (map-put! nil 'a 1) (map-put! 1 1 1)
            (let ((m (list :a 1))) (list (map-put! m :b 2) m)) (map-put! (list (cons 'a 1)) 'b 2) (let ((m (list (cons "a" 1)))) (map-put! m "a" 2) m)
            (let (m) (list (setf (map-elt m 'a) 1) m)) (let ((m (list (cons 'a 1)))) (cl-incf (map-elt m 'b 5)) (push 0 (map-elt m 'c)) m)
            (let ((m (vector 1))) (setf (map-elt m 3) 'x) m) (let ((m (list (list 'a (cons 'b 1))))) (setf (map-elt (map-elt m 'a) 'c) 2) m)
            (map-insert [1] 0 'a) (map-insert [1] 2 'a) (map-insert nil 'a 1) (map-insert '(:a 1) :a 2) (map-insert 1 1 1) (map-insert "ab" 0 ?x)
            (map-delete (list :a 1 :b 2 :a 3) :a) (map-delete (list :a 1 :b) :b) (map-delete (list (cons 'a 1) (cons 'a 2)) 'a) (map-delete (list (cons "a" 1)) "a")
            (map-delete (vector 1) 5) (map-delete 1 1) (map-delete nil 'a) (map-copy 1) (map-copy '((a . 1) b))))

(example "converting"
  (outcomes (map-into [a] 'plist) (map-into '(:a 1) 'alist) (map-into nil 'nope) (map-into '((a . 1) (a . 2)) 'hash-table) (map-into '(a 1) '(hash-table :test eq :size 1))
            (map-into nil 'vector) (map-merge 'list) (map-merge 'plist '(:a 1) '((:a . 2) (:b . 3)) [x]) (map-merge 'alist '((a . 1) (a . 2))) (map-merge 'list nil '(:a nil))
            (map-merge 'plist '("a" 1) (list (string ?a) 2)) (map-merge 'nope '(a 1)) (map-merge-with 'list #'+ '((a . 1)) '(a 2 b 3) '(a 4))
            (map-merge-with 'list #'list '((a)) '((a . 1))) (map-pairs (map-merge '(hash-table :test eq) '(a 1) '(b 2)))
            (let ((table (make-hash-table))) (eq table (map-merge 'hash-table table)))))

(example "patterns"
  (outcomes (map-let (a (:b b) ("c" c) :d) '((a . 1) (:b . 2) ("c" . 3) (:d . 4)) (list a b c d)) (map-let ((0 first)) [x] first) (map-let (a) nil a)
            (let ((key 'k)) (pcase '((k . 1)) ((map (key v)) v))) (pcase 1 ((map a) a) (_ 'none)) (pcase '(:a (1 2)) ((map (:a `(,x ,y))) (+ x y)))))

(example "own-kinds"
  (outcomes (progn (cl-defstruct mc-pair key value)
                   (cl-defmethod map-do (function (map mc-pair)) (funcall function (mc-pair-key map) (mc-pair-value map)))
                   (let ((m (make-mc-pair :key 'k :value 1)))
                     (list (map-keys m) (map-length m) (map-empty-p m) (map-into m 'plist) (map-contains-key m 'k) (map-some #'list m) (map-merge 'list m))))
            (map-elt (make-mc-pair) 1) (map-put! (make-mc-pair) 1 1) (map-copy (make-mc-pair)) (map-insert (make-mc-pair) 1 1)))
