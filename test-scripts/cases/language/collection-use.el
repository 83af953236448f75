;;; collection-use.el --- the keywords and options of the collection libraries  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'seq)
(require 'subr-x)

(example "return"
  (cl-loop for
           (a . b)
           in
           '((1 . 2) (3 . 4))
           for
           i
           downfrom
           5
           by
           2
           as
           s
           =
           a
           then
           (+ s b)
           if
           (> a 1)
           collect
           i
           into
           x
           and
           sum
           s
           into
           y
           else
           nconc
           (list b)
           into
           x
           end
           finally
           return
           (list x y)))

(example "cl-loop"
  (cl-loop for
           x
           being
           the
           elements
           of
           [a b]
           using
           (index i)
           for
           k
           being
           the
           key-codes
           of
           '(keymap (97 . a) (98 . b))
           collect
           (list x i k)))

(example "cl-remove-duplicates"
  (list (cl-reduce #'list '(1 2 3 4) :from-end t :start 1 :initial-value 0 :key #'1+)
        (cl-search "b" "abcb" :from-end t)
        (cl-mismatch "abc" "xbc" :from-end t)
        (cl-remove-duplicates '(1 2 1 3) :from-end t)
        (cl-merge 'vector '(1 3) '(2) #'<)
        (cl-parse-integer " 1fx" :radix 16 :junk-allowed t)))

(example "cl-set-exclusive-or"
  (list (cl-union '(1 2 3) '(3 4))
        (cl-intersection '("a" "b") '("b" "a" "c") :test #'equal)
        (cl-set-exclusive-or '(1 2) '(2 3))
        (cl-set-difference '(1 2 3) '(2))
        (seq-union '(1 2) [2 3])))

(example "cl-destructuring-bind"
  (cl-destructuring-bind (a &key ((:k z) 1 zp) &allow-other-keys) '(1 :k 2 :j 3) (list a z zp)))

(example "cl-function"
  (funcall (cl-function (lambda (&key a) a)) :b 1))

(example "cl-ecase"
  (cl-ecase 3 ((1 2) 'a) (4 'b)))

(example "cl-check-type"
  (let ((x "a")) (cl-check-type x (integer 0 *) "a count")))

(example "cl-assert"
  (let ((x 1)) (cl-assert (> x 2) t "x is %d" x)))

(example "seq-partition"
  (list (seq-group-by #'cl-oddp [1 2 3])
        (seq-partition "abcde" 2)
        (seq-mapn #'+ [1 2] '(3 4 5))
        (seq-sort-by #'- #'< [1 2])
        (seq-let [a &rest b] "abc" (list a b))
        (seq-subseq '(1 2 3) -2 -1)
        (condition-case e (seq-subseq '(1) 3) (error e))))

(example "pcase-exhaustive"
  (list (pcase '(1 1 [2]) (`(,a ,a [,(and (pred (< 1)) (app 1+ b))]) b))
        (pcase 3 ((or (cl-type string) (pred (not stringp))) 'n))
        (let (a b) (pcase-setq `(,a ,b) '(1 2)) (list a b))
        (condition-case e (pcase-exhaustive 1 (2 2)) (error e))))

(example "truncate-string-to-width"
  (list (string-pad "a" 3 ?. t)
        (string-limit "aéb" 2 nil 'utf-8)
        (string-fill "aa bb cc" 5)
        (string-lines "a\n\nb\n" t)
        (string-truncate-left "abcdefgh" 6)
        (truncate-string-to-width "日本語abc" 5 1 ?. t)
        (string-clean-whitespace " a \n b")
        (named-let f ((n 9999)) (if (= n 0) 'd (f (1- n))))))

(example "cl-tree-equal"
  (list (cl-subst-if 0 #'numberp '(1 (a 2)))
        (cl-sublis '((a . 1)) '(a (a)))
        (cl-tree-equal '("a") '("a") :test #'equal)
        (cl-position ?a "baa" :from-end t :end 2)
        (cl-fill (list 1 2 3) 0 :start 1)
        (cl-replace (vector 1 2 3) '(a b) :start1 1)
        (cl-round 5 2)
        (cl-pairlis '(a) '(1) '((b)))))

(example "cl-rotatef"
  (let ((l (list 1 2 3)) (p (list :a 1)))
    (cl-rotatef (car l) (nth 2 l))
    (cl-shiftf (cadr l) (cl-getf p :a) 9)
    (cl-pushnew 3.0 l :test #'=)
    (cl-callf2 append '(0) l)
    (cl-remf p :b)
    (setf (alist-get "k" (cl-getf p :m) nil t #'equal) 1)
    (list l p)))

(example "seq-set-equal-p"
  (list (seq-uniq '("a" "A") #'string-equal)
        (seq-set-equal-p '(1 2) [2 1])
        (seq-into "ab" 'list)
        (seq-position '(a b) 'b #'eq)
        (seq-map-indexed #'cons "a")
        (seq-drop-while #'cl-oddp [1 2])
        (condition-case e (seq-random-elt nil) (error e))))

(example "delete-consecutive-dups"
  (list (assoc-default "ab" '(("a" . 1)) #'string-match-p)
        (assoc-delete-all "a" (list '("a") '("b")))
        (flatten-tree '(1 (2 . 3)))
        (delete-consecutive-dups (list 1 1 2 1) t)
        (string-version-lessp "a9" "a10")
        (xor 1 nil)
        (ensure-list 1)
        (number-sequence 1 0 -0.5)))

(example "cl-return-from"
  (list (cl-loop with
                 h
                 =
                 (make-hash-table)
                 initially
                 (puthash 1 2 h)
                 for
                 k
                 being
                 the
                 hash-keys
                 of
                 h
                 using
                 (hash-values v)
                 maximize
                 (+ k v))
        (cl-loop named o for x across "ab" do (cl-loop repeat 2 do (cl-return-from o x)))
        (cl-loop for x in-ref (list 1) do (cl-incf x) collect x)
        (cl-loop for x in '(nil 2) when x return it)
        (cl-loop for x on '(1 2 3) by #'cddr vconcat x)))

(example "cl-count-if-not"
  (list (cl-sort (vector "b" "A") #'string< :key #'downcase)
        (cl-count-if-not #'cl-evenp '(1 2 3) :start 1)
        (cl-assoc "a" '(("A")) :test #'cl-equalp)
        (cl-some #'> '(1 5) [2 3])
        (cl-maplist #'length '(1 2))
        (cl-ldiff '(1 2) nil)
        (cl-coerce "a" 'list)
        (cl-subseq "abc" -2)
        (cl-digit-char-p ?f 16)))

(example "cl-multiple-value-bind"
  (cl-deftype x-ty (&optional n) `(and list (satisfies ,(lambda (l) (= (length l) (or n 1))))))
  (list (cl-typecase 1.5 ((float 0 (1.5)) 'a) ((member 1.5) 'b))
        (cl-multiple-value-bind (a b) (cl-floor 7 2) (list a b))
        (cl-progv '(x-pv) '(1) (symbol-value 'x-pv))
        (cl-tagbody (go a) (error "x") a)))

(example "pcase-defmacro"
  (pcase-defmacro x-even (p) `(and (pred cl-evenp) ,p))
  (list (pcase 2 ((x-even n) n))
        (pcase-let* (((seq a (seq b)) '(1 [2])) (`(,c . ,_) (list a))) (list b c))
        (pcase "a" ((or (and (pred numberp) x) (let x 0)) x))
        (funcall (pcase-lambda (`(,a) &optional b) (list a b)) '(1))))

(example "string-remove-prefix"
  (list (if-let ((a 1) ((> a 0)) (b (1+ a))) b)
        (and-let* ())
        (thread-last '(1 2) (mapcar #'1+) (apply #'+))
        (string-remove-prefix "a" "ab")
        (string-trim "xxaxx" "x+" "x")
        (string-chop-newline "a\n")
        (hash-table-keys #s(hash-table data (a 1 b 2)))
        (string-blank-p " ")))
