;;; more-collections.el --- seq, map, ring and subr-x at their edges  -*- lexical-binding: t -*-

(require 'seq)
(require 'map)
(require 'ring)
(require 'subr-x)
(require 'thunk)
(require 'cl-lib)

(example "seq-errors"
  (outcomes
   (seq-subseq '(a b) 3) (seq-subseq '(a b) 0 3) (seq-subseq '(a b) -3) (seq-subseq '(a b c) 2 1)
   (seq-subseq [1] 0 2) (seq-subseq 5 0) (seq-into '(1) 'foo) (seq-into-sequence 3) (seq-first [])
   (seq-drop 5 1) (seq-filter #'1+ 5) (seq-let (a b) 5 (list a b)) (seq-let (a &rest b) [] (list a b))))

(example "seq-grouping-and-large-sets"
  (outcomes
   (seq-group-by (lambda (x) (% x 3)) [1 2 3 4 5 6 7 2])
   (seq-difference (number-sequence 1 100) (number-sequence 3 99))
   (seq-intersection [0 "a" 50] (cons "a" (number-sequence 1 99)))))

(example "seq-argument-order-of-tests"
  (outcomes
   (let* (log (note (lambda (a b) (push (list a b) log) nil)))
     (seq-contains-p '(1) 2 note) (seq-position '(1) 2 note) (seq-uniq '(1 2) note)
     (seq-difference '(1) '(2) note) (seq-intersection '(1) '(2) note) (seq-union '(1) '(2) note)
     (nreverse log))))

(example "seq-on-a-new-type"
  (outcomes
   (cl-defstruct span from to)
   (cl-defmethod seqp ((_ span)) t)
   (and (cl-defmethod seq-do (f (s span)) (mapc f (number-sequence (span-from s) (span-to s)))) t)
   (let ((s (make-span :from 1 :to 4)))
     (list (seq-map #'1+ s) (seq-filter #'cl-evenp s) (seq-reduce #'+ s 0) (seq-find #'cl-evenp s)
           (seq-count #'cl-oddp s) (seq-position s 3) (seq-uniq s)))))

(example "seq-on-a-tagged-list"
  (outcomes
   (and (cl-defmethod seq-do (f (s (head tagged))) (mapc f (cdr s))) t)
   (list (seq-reduce #'+ '(tagged 1 2) 0) (seq-find #'atom '(tagged 1)) (seq-count #'atom '(a b)))))

(example "map-lookup"
  (outcomes
   (map-elt 5 1) (map-elt [1] 'a) (map-elt '("a" 1) "a") (map-contains-key '(:a 1) :a)
   (map-nested-elt '((a (b . 1))) '(a b c) 'd) (map-nested-elt '((a . [5])) [a 0]) (map-length '(a 1 b))
   (map-apply #'list '(a 1 b)) (map-remove (lambda (_ v) (= v 1)) [1 2])
   (map-let (a ('b c) :d) '((a . 1) (b . 2) (:d . 3)) (list a c d))))

(example "map-changes"
  (outcomes
   (map-put! nil 'a 1) (map-put! (vector 1) 3 5) (map-insert [1] 0 5) (map-insert nil 'a 2)
   (map-delete (list :a 1 :b 2 :a 3) :a) (map-delete (vector 1 2) 0) (map-delete (list (cons "a" 1)) "a")
   (let (m) (list (setf (map-elt m 'a) 1) (setf (map-elt m 'b) 2) (setf (map-elt m 'b) 3) m))
   (let ((m (list :a 1))) (setf (map-elt m :b) 1) m) (let (m) (push 1 (map-elt m "k")) m)))

(example "map-merging"
  (outcomes
   (map-merge 'list '((a . 1) (b . 2)) '(a 3 c 4)) (map-merge 'plist '((a . 1)) '(b 3)) (map-merge 'list)
   (map-merge 'hash-table '((a . 1))) (map-merge-with 'list #'+ '((a . 1) (b . 2)) '(a 3 c 4))
   (map-into '((a . 1)) '(hash-table)) (map-into '(1 2) 'foo)))

(example "rings"
  (outcomes
   (ring-ref (make-ring 1) 0) (ring-remove (make-ring 1)) (ring-convert-sequence-to-ring '(1 1 2 3 3))
   (ring-next (ring-convert-sequence-to-ring '(1 2)) 5) (ring-index -1 2 3 5)
   (let ((r (make-ring 3)))
     (mapcar (lambda (step) (list (apply (car step) r (cdr step)) (ring-copy r)))
             '((ring-insert 1) (ring-insert 2) (ring-insert-at-beginning 3) (ring-insert-at-beginning 4)
               (ring-insert 5) (ring-remove 1) (ring-insert 6) (ring-resize 2)
               (ring-insert+extend 7 t) (ring-extend 1)
               (ring-remove+insert+extend 5) (ring-next 7) (ring-previous 7) (ring-member 9))))))

(example "strings"
  (outcomes
   (string-pad "a" -1) (append (string-limit "aéb" 3 nil 'utf-8) nil)
   (string-limit "aéb" 2 t 'utf-8) (string-lines "a\n")
   (string-truncate-left "abcdefghij" 6) (string-truncate-left "abcdefghij" 2) (string-chop-newline "a\n\n")
   (string-fill "a\nb c  d. e\n\nf g hhhhhhhhhh i" 5) (string-fill "One.  Two three. Four five" 12)
   (string-clean-whitespace "a\u00a0b\fc") (string-remove-suffix "b" "ab") (string-join nil)))

(example "conditional-binding"
  (outcomes
   (and-let* ()) (and-let* ((a 1) ((1+ a)))) (if-let ((a nil) (b 1)) 'yes (list a b)) (if-let (a) 1 2)
   (if-let* ((a 1 2)) a) (when-let ((_ 1)) 2)))

(example "named-let"
  (outcomes
   (named-let f ((n 3)) (or (and (= n 0) 'done) (f (1- n))))
   (named-let f ((n 3) fs) (if (= n 0) (mapcar #'funcall fs) (f (1- n) (cons (lambda () n) fs))))
   (named-let f ((n 30000)) (pcase n (0 'done) (_ (f (1- n)))))))

(example "thunks"
  (outcomes
   (let ((th (thunk-delay 1))) (list (thunk-evaluated-p th) (thunk-force th) (thunk-evaluated-p th)))
   (thunk-let* ((a 1) (b (1+ a)) (c (error "Unreached"))) b)))
