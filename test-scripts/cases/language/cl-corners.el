;;; cl-corners.el --- cl-lib: redefinition, odd and wrong uses  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "structures"
  (outcomes
   (progn (cl-defstruct cc-a x (y 2 :read-only t) (z nil :type integer :documentation "Z.")) (make-cc-a :x 1))
   (make-cc-a :nope 1) (make-cc-a :x) (make-cc-a :x 1 :x 2) (make-cc-a :nope 1 :allow-other-keys t) (cc-a-x 1) (cc-a-x nil) (setf (cc-a-x 1) 2) (setf (cc-a-y (make-cc-a)) 1) (copy-cc-a 1)
   (funcall #'cc-a-x [cc-a 1]) (cc-a-p (record 'cc-a)) (cl-struct-slot-info 'cc-a) (cl-struct-slot-offset 'cc-a 'z) (cl-struct-slot-offset 'cc-a 'nope) (cl-struct-slot-info 'cc-none)
   (cl-struct-slot-value 'cc-a 'x 1) (cl-struct-sequence-type 'cc-a)
   (progn (cl-defstruct (cc-b (:include cc-a (x 9)) (:conc-name b-) (:constructor nil) (:constructor new-b (x &optional (w (* 2 x)) &aux (z (1+ w)))) (:copier nil) (:predicate b?)) w)
          (list (new-b 1) (b-x (new-b 1 5)) (cc-a-p (new-b 1)) (b? (make-cc-a)) (fboundp 'make-cc-b) (fboundp 'copy-cc-b)))
   (cl-defstruct (cc-c (:include cc-none))) (cl-defstruct (cc-c (:nope 1))) (cl-defstruct cc-c x x) (cl-defstruct (cc-c (:include cc-a)) x)
   (cl-defstruct (cc-c (:type hash))) (cl-defstruct (cc-c (:include cc-a) (:type list))) (cl-defstruct integer x) (cl-defstruct (cc-c (:include cc-a) (:include cc-b)))
   (progn (cl-defstruct (cc-d (:type list) (:initial-offset 2) :named) x) (list (make-cc-d :x 1) (cc-d-p '(nil nil cc-d)) (cc-d-p '(cc-d)) (cl-struct-slot-info 'cc-d)))
   (progn (cl-defstruct (cc-e (:type vector)) x) (list (make-cc-e) (fboundp 'cc-e-p) (cc-e-x [5]))) (progn (cl-defstruct (cc-f (:conc-name nil)) cc-slot) (cc-slot (make-cc-f :cc-slot 1)))
   (progn (cl-defstruct cc-g (a 1) (b (1+ a))) (make-cc-g :a 5)) (progn (cl-defstruct (cc-h (:noinline t)) "Doc." a) (cc-h-a (make-cc-h :a 1)))
   (let ((old (make-cc-g))) (cl-defstruct cc-g b c a) (list (cc-g-p old) (eval '(cc-g-b (make-cc-g :b 7)) t) (condition-case e (funcall 'cc-g-a old) (error (car e)))))
   (pcase (make-cc-a :x 1) ((cl-struct cc-a x (y two)) (list x two))) (pcase 1 ((cl-struct cc-a nope) t)) (read "#s(cc-a 1 2 3)") (cl-typep (new-b 1) 'cc-a) (cl-typep 1 'cl-structure-object)))

(example "lambda-lists"
  (outcomes
   (cl-destructuring-bind (a b) '(1) a) (cl-destructuring-bind (a) '(1 2) a) (cl-destructuring-bind (a . b) '(1 . 2) b) (cl-destructuring-bind (a (b)) '(1 2) b) (cl-destructuring-bind (&whole w a &optional (b 5 p)) '(1) (list w b p))
   (cl-destructuring-bind (&key a ((:b (c d)) '(1 2))) '(:a 1) (list a c d)) (cl-destructuring-bind (&key a) '(:b 1) a) (cl-destructuring-bind (&key a) '(:a) a) (cl-destructuring-bind (&rest r &key a &allow-other-keys) '(:b 1) (list r a))
   (cl-destructuring-bind (a &body b) '(1 2) b) (cl-destructuring-bind nil '(1) 1) (cl-destructuring-bind a '(1) a) (cl-destructuring-bind (&key _a) '(:a 1) 1)
   (cl-destructuring-bind (&key ((k v))) '(k 1) v) (progn (cl-defun cc-k (a &optional (b a) &key (c b c?)) (list a b c c?)) (list (cc-k 1) (cc-k 1 nil) (cc-k 1 2 :c nil))) (cc-k 1 2 :d 1) (cc-k 1 2 3) (func-arity 'cc-k)
   (progn (cl-defmacro cc-m ((a &optional b) &environment env &rest r) `'(,a ,b ,r)) (cc-m (1) 2)) (cc-m 1) (cc-m ()) (funcall (cl-function (lambda ((a b) &aux (c 1) d) (list a b c d))) '(1 2))
   (progn (cl-defsubst cc-s (a &key (b 1)) (cl-return-from cc-s (+ a b))) (cc-s 1 :b 2))))

(example "control"
  (outcomes
   (cl-case nil (nil 1) ((nil) 2)) (cl-case 1 (t 1) (1 2)) (cl-case 'a ('a 1)) (cl-case 1 (1)) (cl-case 1.0 (1.0 'f)) (cl-case 1 (1 'a) (1 'b)) (cl-ecase 3 (1 'a) ((2 4) 'b)) (cl-etypecase 1 (string 1) (cons 2)) (cl-case 'otherwise ((otherwise) 1))
   (cl-return 1) (cl-block a (cl-block nil (cl-return-from a 1)) 2) (funcall (cl-block a (lambda () (cl-return-from a 1)))) (cl-dolist (x '(1 2) 'end) (cl-return x)) (cl-dotimes (i 2 i)) (cl-do ((i 0 (1+ i)) (j 0 i)) ((= i 3) j)) (cl-do* ((i 0 (1+ i)) (j 0 i)) ((= i 3) j))
   (let (r) (cl-tagbody (push 1 r) (go b) a (push 2 r) (go c) b (push 3 r) (go a) c) r) (cl-tagbody (go nope)) (cl-prog ((a 1)) (cl-return a)) (cl-progv '(cc-p cc-q) '(1) (list (symbol-value 'cc-p) (boundp 'cc-q)))
   (cl-flet ((f (x) (1+ x)) (g #'list)) (g (f 1) (funcall #'f 2))) (cl-flet* ((f () 1) (f () (1+ (f)))) (f)) (cl-labels ((f (n &key (a 1)) (if (= n 0) a (f (1- n) :a (* a n))))) (f 4)) (cl-labels ((f (n) (if (= n 0) 'done (f (1- n))))) (f 100000))
   (cl-macrolet ((m (a &key b) `(list ,a ,b))) (m 1 :b 2)) (let ((c (list 1))) (cl-symbol-macrolet ((x (car c))) (setq x 2) (cl-incf x) (list c (let ((x 0)) x) ((lambda (x) x) 9))))
   (cl-multiple-value-bind (a b c) (cl-floor 7 2) (list a b c)) (let (a b) (cl-multiple-value-setq (a b) '(1)) (list a b)) (cl-multiple-value-apply #'list '(1 2)) (cl-nth-value 1 (cl-values 1 2))
   (cl-assert (= 1 2) t) (let ((x 1)) (cl-assert (= x 2) t)) (cl-assert nil nil "a %d" 1) (cl-check-type 1 string "text") (cl-the string 1) (cl-load-time-value (+ 1 2)) (cl-eval-when (eval) 1) (cl-eval-when (compile) 1) (cl-locally 1)))

(example "places"
  (outcomes
   (let ((a 1) (b 2) (c 3)) (cl-rotatef a b c) (list (cl-shiftf a b 9) a b c)) (cl-rotatef) (let ((a 1) (b 2)) (cl-psetf a b b a) (list a b)) (cl-psetq a) (let ((l (list 1 2))) (cl-callf + (car l) 5) (cl-callf2 cons 0 (cdr l)) l)
   (let ((p (list :a 1))) (setf (cl-getf p :b) 2) (cl-incf (cl-getf p :c 5)) (cl-remf p :a) p) (let ((l (list 1 2 3 4))) (setf (cl-subseq l 1 3) '(a b c)) l) (let ((l '((1)))) (cl-pushnew '(1) l :test #'equal) (cl-pushnew '(2) l :key #'car) l)
   (let ((v (vector 1))) (list (cl-letf (((aref v 0) 2)) (aref v 0)) v)) (cl-letf (((symbol-value 'cc-unbound) 1)) 1) (cl-letf (((symbol-function 'cc-nofn) #'list)) (cc-nofn 1)) (fboundp 'cc-nofn) (let ((a 1)) (cl-letf* ((a 2) (b a)) b)) (let ((l (list 1))) (cl-letf (((car l))) (setcar l 5)) l)
   (setf (cl-first nil) 1) (let ((l (list 1 2 3))) (setf (cl-third l) 'c (cl-rest l) (cddr l)) l) (cl-incf nil) (let ((x nil)) (cl-incf x)) (setf (cl-get 'cc-sym 'p 1) 2) (cl-remprop 'cc-sym 'p)))

(example "sequences"
  (outcomes
   (cl-remove 1 '(1 2 1) :nope 1) (cl-remove 1 '(1 2 1) :count) (cl-remove 1 [1 2 1] :start 1) (cl-remove ?a "aba" :count 1) (cl-remove 1 '(1 2) :count -1) (cl-remove 1 '(1 2) :end 9) (cl-remove 1 5) (cl-remove 2 '(1 2 3) :test-not #'<)
   (cl-remove-duplicates '(1 2 1 3 2) :from-end t) (cl-remove-duplicates "abab" :start 1) (cl-delete-duplicates (list "a" "A") :test #'equal :key #'downcase) (cl-nsubstitute-if 0 #'cl-oddp (vector 1 2))
   (cl-position 1 '(1 2 1) :from-end t :end 2) (cl-position 1 [1] :start 5) (cl-position 1 '(1) :start 5) (cl-find-if-not #'identity '(1 nil)) (cl-search '() '(1)) (cl-search "b" "abab" :from-end t) (cl-search '(1) [0 1] :start2 2)
   (cl-mismatch "abc" "abd") (cl-mismatch "abc" "xbc" :from-end t) (cl-mismatch '(1) '(1 2)) (cl-mismatch nil nil) (cl-reduce #'+ nil) (cl-reduce #'list '(1 2 3) :from-end t :initial-value 0) (cl-reduce #'list [1 2 3] :start 1 :key #'-) (cl-reduce #'list '(1))
   (cl-fill (list 1 2 3) 0 :start 1 :end 2) (cl-fill (vector 1) 0 :end 5) (cl-replace (list 1 2 3) [a b] :start1 2) (let ((v (vector 1 2 3))) (cl-replace v v :start1 1)) (cl-subseq '(1 2) 1 5) (cl-subseq "abc" -2 -1) (cl-subseq [1] 2) (cl-subseq '(1 2 3) 2 1) (cl-subseq 1 0)
   (cl-sort (list 2 1) #'< :key #'-) (cl-sort (copy-sequence "ba") #'<) (cl-stable-sort (vector '(1 a) '(0 b) '(1 c)) #'< :key #'car) (cl-merge 'vector '(1 3) [2] #'<) (cl-concatenate 'string "a" '(98)) (cl-concatenate 'nope) (cl-map 'string #'1+ "ab") (cl-map nil #'list '(1)) (cl-map 'vector #'+ '(1 2) [1])
   (cl-mapcar #'list '(1 2) "ab" [x]) (cl-mapcan #'list '(1) '(2)) (cl-maplist #'append '(1 2) '(3 4)) (cl-mapcon #'copy-sequence '(1 2)) (cl-mapl #'ignore '(1)) (cl-mapc #'ignore '(1) '(2)) (cl-some #'eq '(1 2) [3 2]) (cl-every #'< '(1) nil) (cl-notevery #'identity "a") (cl-some #'identity 1)))

(example "lists-and-sets"
  (outcomes
   (cl-union '(1 2) '(2 3 4)) (cl-union '(1 2 3) '(3 4)) (cl-union nil '(1 1)) (cl-intersection '(1 2 3) '(3 2)) (cl-intersection '(1 2) '(2 1 3)) (cl-set-difference '(1 2 1) '(2)) (cl-set-exclusive-or '(1 2) '(2 3)) (cl-subsetp nil nil) (cl-union '("a") '("a") :test #'equal)
   (cl-adjoin '(1) '((1)) :key #'car) (cl-member 1 '(1.0 1)) (cl-member 1 '(2 . 3)) (cl-assoc 1 '(nil 2 (1))) (cl-rassoc-if #'null '((1 . 2) (3))) (cl-assoc "a" '(("A")) :key #'downcase :test #'equal) (cl-subst 0 nil '(1)) (cl-sublis '((a . 1)) '(a (a . a))) (cl-nsubst-if 0 #'numberp (list 1 (list 2)))
   (cl-tree-equal '(1 (2)) '(1.0 (2.0)) :test #'equal) (cl-list* 1) (cl-list* 1 2 '(3)) (cl-copy-list '(1 . 2)) (cl-copy-list 1) (cl-ldiff '(1 2 . 3) 3) (let ((l '(1 2))) (cl-tailp (cdr l) l)) (cl-tailp nil '(1)) (cl-endp 1) (cl-list-length '(1 . 2)) (let ((l (list 1))) (cl-list-length (nconc l l)))
   (cl-pairlis '(a b) '(1) '((c))) (cl-acons 1 2 3) (cl-revappend '(1 2) 3) (cl-nreconc (list 1 2) '(3)) (cl-getf '(a) 'a 1) (cl-getf '(a nil) 'a 1) (cl-equalp "a" "A") (cl-equalp ?a ?A) (cl-equalp [1 "a"] [1.0 "A"]) (cl-equalp "a" [97]) (cl-equalp (record 'a 1) (record 'a 1.0))))

(example "numbers-and-types"
  (outcomes
   (cl-floor -7 2) (cl-ceiling 7.5) (cl-truncate -7 2.0) (cl-round 5 2) (cl-round 2.5) (cl-round -7 -2) (cl-floor 1 0) (cl-mod -1 3) (cl-rem -1.5 1) (cl-gcd) (cl-gcd -4 6) (cl-lcm 0 2) (cl-lcm 4 6) (cl-isqrt 24) (cl-isqrt -1) (cl-isqrt 1.5) (cl-isqrt (expt 10 40)) (cl-signum -0.0) (cl-signum -2.5)
   (cl-oddp 1.0) (cl-evenp 'a) (cl-plusp "a") (cl-digit-char-p ?a 16) (cl-digit-char-p ?1 1) (cl-digit-char-p ?z) (cl-parse-integer " -12 ") (cl-parse-integer "1x") (cl-parse-integer "1x" :junk-allowed t) (cl-parse-integer "" :junk-allowed t) (cl-parse-integer "ff" :radix 16 :start 1) (cl-parse-integer "+") (cl-parse-integer 1)
   (cl-typep 1 '(integer (1))) (cl-typep 1 '(member)) (cl-typep 1 '(or)) (cl-typep 1 '(and)) (cl-typep -1 'character) (cl-typep :a 'keyword) (cl-typep 1 'fixnum) (cl-typep 1 'nope) (cl-typep 1 '(nope)) (cl-typep "a" '(vector 1)) (cl-typep 1.5 '(real * 2)) (cl-typep 'car 'function) (cl-typep nil 'boolean) (cl-typep 1 "s")
   (progn (cl-deftype cc-small (&optional n) `(integer 0 ,n)) (list (cl-typep 5 'cc-small) (cl-typep 5 '(cc-small 3)))) (pcase 4 ((cl-type (integer 0 9)) 'digit)) (pcase "a" ((cl-type cc-small) 1) (_ 2))
   (cl-coerce "ab" 'list) (cl-coerce 1 'string) (cl-coerce "ab" 'character) (cl-coerce 1.5 'integer) (cl-coerce '(1) 'array) (cl-random-state-p 1) (cl-random 1) (progn (cl-float-limits) cl-float-epsilon) (let ((cl--gensym-counter 5)) (symbol-name (cl-gensym "p"))) (symbol-name (cl-gensym 7))))

(example "loops"
  (outcomes
   (cl-loop for i from 1 to 0 collect i) (cl-loop for i downfrom 3 above 0 by 2 collect i) (cl-loop for i upfrom 1 downto 0) (cl-loop for i below 3 finally return i) (cl-loop for x in '(1 2 . 3) collect x) (cl-loop for x on '(1 2 . 3) collect x) (cl-loop for (a (b) . c) in '((1 (2) 3) nil) collect (list a b c))
   (cl-loop for x across "ab" for i from 0 collect (cons i x)) (cl-loop for x being the elements of [a b] using (index i) collect (cons i x)) (let ((l (list 1 2))) (cl-loop for x in-ref l do (cl-incf x)) l) (cl-loop for k being the hash-keys of #s(hash-table data (a 1)) using (hash-values v) collect (cons k v))
   (cl-loop for a = 1 then b and b = 2 then a repeat 3 collect a) (cl-loop with (a b) = '(1 2) and c = 3 return (list a b c)) (cl-loop for x in '(1 2) if (= x 1) collect it and collect 0 else collect x end) (cl-loop for x in nil maximize x) (cl-loop for x in '(1 2) minimize x into m count x into n finally return (list m n))
   (cl-loop for x in '("a" "b") concat x) (cl-loop for x in '((1) [2]) vconcat x) (cl-loop for x in '((1) (2)) append x collect 0) (cl-loop for x in '(1 nil) always x) (cl-loop for x in nil never x) (cl-loop for x in '(nil 2) thereis x) (cl-loop named out for x in '(1) do (cl-loop (cl-return-from out x)))
   (cl-loop initially (cl-return 1) repeat 1) (cl-loop repeat 1.5 count t) (cl-loop for x in '(1 2 3) while (< x 3) sum x until nil) (cl-loop for x nope 1) (cl-loop collect) (cl-loop nope 1) (cl-loop repeat 1 do) (cl-loop for x being the nope of 1) (cl-loop for x in 1 collect x)
   (mapcar #'funcall (cl-loop for x in '(1 2) collect (lambda () x))) (cl-loop for x in '(1 2 3 4) by #'cddr collect x) (cl-loop for c being the key-codes of '(keymap (97 . f)) using (key-bindings b) collect (cons c b))
   (with-temp-buffer (insert "a" (propertize "b" 'p 1)) (cl-loop for i being the intervals collect i)) (cl-loop for s being the symbols of (let ((o (obarray-make))) (intern "x" o) o) collect (symbol-name s))))

(example "a-last-test-of-cond-is-a-tail-call"
  (require 'subr-x)
  (named-let again ((left 5000)) (cond ((= left 0) 'done) ((again (1- left))))))
