;;; collection-corners.el --- seq, subr-x, pcase, places and rings on odd and wrong arguments  -*- lexical-binding: t -*-

(mapc #'require '(seq subr-x ring let-alist thunk generator cl-lib avl-tree radix-tree ewoc))

(example "seq"
  (outcomes
   (seq-elt '(1) 2) (seq-elt [1] -1) (seq-first []) (seq-rest "") (seq-take "ab" -1) (seq-drop [1] 5) (seq-drop '(1) -1) (seq-subseq '(1 2) -3) (seq-subseq [1 2] 1 0) (seq-subseq "ab" 3) (seq-subseq '(1 2) 0 3) (seq-subseq 1 0) (seq-length 1) (seq-map #'1+ 1) (seq-do #'ignore [1])
   (seq-mapn #'list '(1 2) "a") (seq-map-indexed #'list [a]) (seq-do-indexed #'ignore '(1)) (seq-reduce #'list [1 2] 0) (seq-sort #'< "ba") (seq-sort-by #'- #'< [1 2]) (seq-reverse (bool-vector t nil)) (seq-concatenate 'nope) (seq-concatenate 'list "a" [1]) (seq-into "a" 'nope) (seq-into '(97) 'string) (seq-into-sequence 1)
   (seq-find #'cl-oddp [2] 'none) (seq-some #'identity '(nil . 1)) (seq-count #'identity "") (seq-contains-p '(nil) nil) (seq-contains '(nil 1) 1) (seq-position "ab" ?b) (seq-position '(1) 2 #'<) (seq-uniq "aba") (seq-uniq '(1 2 3) (lambda (a b) (= (% a 2) (% b 2)))) (seq-union '(1 1) [2 1]) (seq-difference [1 2 1] '(2)) (seq-intersection "ab" "b")
   (seq-set-equal-p '(1 1) [1]) (seq-partition '(1 2 3) 2) (seq-partition "abc" 2) (seq-partition [1] 0) (seq-group-by #'cl-oddp [1 2 3 4]) (seq-group-by #'length '("a" "bb" "c")) (seq-mapcat #'list '(1) 'vector) (seq-min nil) (seq-max "ab") (seq-random-elt nil) (seq-empty-p 1) (seq-take-while #'cl-oddp [1 2]) (seq-drop-while #'cl-oddp "ab") (seq-copy 1) (seqp (make-char-table 'a))
   (seq-let (a [b] &rest c) '(1 (2) 3) (list a b c)) (seq-let [a b] "x" (list a b)) (seq-let (a) 1 a) (let (a b) (seq-setq (a b) [1 2]) (list a b)) (pcase [1] ((seq a b) (list a b))) (pcase 1 ((seq a) a) (_ 'none)) (let ((v (vector 1))) (setf (seq-elt v 0) 2) v) (let ((l (list 1))) (setf (seq-elt l 1) 2)) (seq-doseq (x [1]) x)))

(example "subr-x"
  (outcomes
   (when-let* () 1) (if-let* (((ignore))) 1 2) (if-let (a 1) a) (if-let ((a 1) (b nil)) a (list a b)) (let ((x 1)) (when-let (x) x)) (when-let ((a 1 2)) a) (and-let* ()) (and-let* ((a 1))) (and-let* ((a 1) ((1+ a)))) (if-let* ((_ 1)) 2) (if-let* (1) 2) (thread-first 1 - (list 2)) (thread-last 1 (list 2)) (thread-first)
   (named-let f ((n 100000) (a 0)) (if (= n 0) a (f (1- n) (1+ a)))) (named-let f (x) x) (hash-table-keys #s(hash-table data (a 1 b 2))) (hash-table-values #s(hash-table data (a 1 b 2))) (hash-table-keys 1) (hash-table-empty-p 1) (string-empty-p nil) (string-empty-p 1) (string-blank-p " \n") (string-blank-p "") (string-blank-p nil)
   (string-join nil) (string-join '(a)) (string-join ["a" "b"] 1) (string-trim "xax" "x" "x+") (string-trim nil) (string-trim-left "ab" "a\\|b") (string-trim-right "ab" "a\\|b") (string-remove-prefix "" "a") (string-remove-suffix "ab" "b") (string-remove-prefix nil "a") (string-truncate-left "abcdef" 5) (string-truncate-left "abcdef" 2) (string-truncate-left "abc" 3)
   (string-clean-whitespace " a \n b ") (string-fill "aa bb cc" 5) (string-fill "aa\n\nbb cc" 1) (string-limit "abc" 2 t) (string-limit "abc" -1) (string-pad "a" 3 ?. t) (string-pad "abc" 1) (string-pad "a" -1) (string-pad 1 1) (string-chop-newline "a\n\n") (string-lines "a\n\nb\n") (string-lines "a\n\nb\n" t) (string-lines "") (string-reverse "ab")))

(example "pcase"
  (outcomes
   (pcase 1) (pcase 1 (nil 1)) (pcase 1 (t 1)) (pcase 1 ((nope) 1)) (pcase 1 ((pred) 1)) (pcase 1.0 (1.0 'f)) (pcase "a" ("a")) (pcase :k (:k 1)) (pcase '(1 1) (`(,a ,a) a)) (pcase '("a" "a") (`(,a ,a) a) (_ 'differ)) (pcase [1 2] (`[,a] 1) (`[,_ ,b] b)) (pcase '(1 . 2) (`(,a . ,(and b (guard (> b a)))) b))
   (pcase 2 ((or (and 1 a) (and 2 b)) (list a b))) (pcase 1 ((pred (not stringp)) 1)) (pcase 1 ((pred (< 0)) 1)) (pcase 1 ((pred (lambda (x) x)) 1)) (pcase 1 ((app 1+ 2) 'y)) (pcase 1 ((app (- 5) x) x)) (pcase 1 ((let `(,a) '(3)) a)) (pcase 1 ((let 2 3) 'y) (_ 'n)) (pcase '(a) ('(a) 1)) (pcase nil (`nil 1)) (pcase 1 (`1.0 'f) (`1 'i)) (pcase 1 ([a] 1))
   (pcase-exhaustive 1 (2 2)) (pcase-let ((`(,a ,b) '(1))) (list a b)) (pcase-let ((`(x ,a) '(y 1))) a) (pcase-let ((`(,a) 1)) a) (pcase-let ((a 1) (`[,b] [2])) (list a b)) (let ((a 0)) (pcase-let ((`(,a) '(1)) (b a)) b)) (pcase-let* ((`(,a) '(1)) (b a)) b) (let (r) (pcase-dolist (`(,a . ,b) '((1 . 2) nil) r) (push (list a b) r))) (funcall (pcase-lambda (`(,a) &optional b &rest c) (list a b c)) '(1))
   (let (a b) (list (pcase-setq `(,a ,b) '(1 2) a (1+ a)) a b)) (progn (pcase-defmacro co-two (p) `(and (pred integerp) (app (* 2) ,p))) (pcase 2 ((co-two x) x))) (progn (pcase-defmacro co-two (p) p) (eval '(pcase 2 ((co-two x) x)) t)) (let ((n 0)) (pcase (cl-incf n) (2 'a) (3 'b) (_ n)))))

(example "places"
  (outcomes
   (setf) (setf a) (setf 1 2) (setf (1+ 2) 3) (setf (co-nope 1) 2) (let (a) (setf (alist-get 'k a) 1 (alist-get "s" a nil nil #'equal) 2) (setf (alist-get 'k a 1 t) 1) a) (let ((a (list 1)) (b (list 2))) (setf (car (if nil a b)) 3 (cond (t (car a))) 4) (list a b)) (let ((s (copy-sequence "abc"))) (setf (substring s 1 2) "xy") s)
   (let ((l (list 1 2))) (setf (nthcdr 0 l) '(3)) l) (let ((l (list 1 2))) (pop (nthcdr 1 l)) l) (let ((n 0) (v (vector nil nil))) (push 1 (aref v (1- (cl-incf n)))) (list n v)) (let (a b) (setf (cons a b) '(1 . 2)) (list a b)) (let ((a 5)) (setf (logand a 3) 2) a) (let ((a 1)) (setf (eq a 2) t) a) (let* ((a 1) (r (gv-ref a))) (setf (gv-deref r) 2) a)
   (let ((l (list 1))) (setf (let ((x l)) (car x)) 2 (progn (cdr l)) 3) l) (progn (defalias 'co-head #'car) (let ((l (list 1))) (setf (co-head l) 2) l)) (progn (gv-define-setter co-g (v a) `(list ,v ,a)) (setf (co-g 1) 2)) (progn (gv-define-simple-setter co-h ignore t) (setf (co-h) 2)) (let ((p (list :a 1))) (setf (plist-get p :b) 2) p)
   (with-temp-buffer (insert "abc") (setf (point) 2 (buffer-substring 1 2) "xy") (buffer-string)) (let-alist '((a (b . 1))) (list .a.b .c '.a)) (let-alist '((a . 1)) (let-alist '((a . 2)) .a)) (let-alist 1 .a) (thunk-let ((a (error "No")) (b 1)) b) (thunk-let ((a 1)) (setq a 2)) (thunk-force 1) (thunk-evaluated-p (thunk-delay 1))))

(example "generators"
  (outcomes
   (progn (iter-defun co-i (n) (unwind-protect (dotimes (i n) (setq n (or (iter-yield i) n))) (put 'co-i 'closed t)) 'end) (let ((i (co-i 1))) (list (iter-next i) (condition-case e (iter-next i) (iter-end-of-sequence e)) (condition-case e (iter-next i) (iter-end-of-sequence e)))))
   (let ((i (co-i 5))) (put 'co-i 'closed nil) (iter-next i) (iter-close i) (get 'co-i 'closed)) (iter-do (x (co-i 2))) (cl-loop for x iter-by (co-i 2) collect x) (iter-yield 1) (iter-next (iter-make (iter-yield-from (co-i 1))))
   (let ((i (iter-make (condition-case e (progn (iter-yield 1) (car 1)) (error (iter-yield (car e))))))) (list (iter-next i) (iter-next i))) (iter-next (iter-make (catch 'a (iter-yield (throw 'a 1))) (iter-yield 2)))))

(example "rings"
  (outcomes
   (make-ring -1) (ring-p '(0 0 . [])) (ring-insert (make-ring 0) 1) (ring-ref (make-ring 1) 0) (ring-remove (make-ring 1)) (ring-elements 1) (ring-plus1 2 3) (ring-minus1 0 3) (ring-index 0 0 1 1) (let ((r (ring-convert-sequence-to-ring '(a b b c)))) (list (ring-elements r) (ring-size r) (ring-ref r -1) (ring-ref r 7) (ring-member r 'z) (ring-next r 'c) (ring-previous r 'a)))
   (ring-next (ring-convert-sequence-to-ring [a]) 'z) (let ((r (make-ring 2))) (ring-insert r 1) (ring-insert r 2) (ring-insert-at-beginning r 3) (ring-insert+extend r 4 t) (ring-remove+insert+extend r 3) r) (let ((r (ring-convert-sequence-to-ring '(a b c)))) (ring-resize r 2) (list (ring-elements r) (ring-remove r 0) (ring-copy r) (ring-extend r 1) (ring-size r)))))

(example "trees"
  (outcomes
   (let ((tree (avl-tree-create #'<))) (dolist (n '(3 1 2 3)) (avl-tree-enter tree n)) (list (avl-tree-flatten tree) (avl-tree-delete tree 9 nil 'none) (avl-tree-member tree 9 'none) (avl-tree-mapf #'1+ #'cons tree) (avl-tree-mapcar #'- tree t) (avl-tree-first tree) (avl-tree-size tree)))
   (let ((tree (avl-tree-create #'<))) (avl-tree-enter tree 2) (avl-tree-enter tree 2 (lambda (_ _) 9)))
   (pcase (radix-tree-subtree (radix-tree-insert nil "a" '(1)) "a") ((radix-tree-leaf value) value))
   (avl-tree-first (avl-tree-create #'<)) (avl-tree-stack-pop (avl-tree-stack (avl-tree-create #'<)) 'none) (avl-tree-size 1) (avl-tree-stack-pop 1)
   (let ((tree radix-tree-empty)) (dolist (k '("ab" "a" "ac" "")) (setq tree (radix-tree-insert tree k (length k)))) (list tree (radix-tree-prefixes tree "abc") (radix-tree-subtree tree "a") (radix-tree-insert tree "ab" nil) (radix-tree-count tree))) (radix-tree-insert nil "a" '(1))
   (with-temp-buffer (let* ((e (ewoc-create #'insert "h" "f")) (a (ewoc-enter-last e "a"))) (ewoc-enter-after e a "b") (ewoc-delete e a) (list (buffer-string) (ewoc-nth e 5) (ewoc-data (ewoc-nth e -1)) (ewoc-collect e #'identity) (ewoc-get-hf e) (ewoc-location a)))) (ewoc-next 1 nil)))
