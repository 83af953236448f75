;;; cl-loop.el --- the clauses of cl-loop  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "malformed"
  (outcomes
   (cl-loop for x foo 1)
   (cl-loop foo 1)
   (cl-loop for x from 1 downto 0 by -1)
   (cl-loop for x in '(1) do)
   (cl-loop for x being the foo of 1)))

(example "variables-after-the-loop"
  (outcomes
   (cl-loop for x in '(1 2) finally return x)
   (cl-loop for x on '(1 2) finally return x)
   (cl-loop for x across [1 2] finally return x)
   (cl-loop for x from 1 to 3 for y from 10 finally return (list x y))
   (cl-loop for x in '(1 2) with y = x collect y)))

(example "stepping"
  (outcomes
   (cl-loop for x = 1 then 2 for y = x then x repeat 3 collect y)
   (cl-loop for x in '(1 2 3) and y = 0 then x collect y)
   (cl-loop for x in '(1 2 3) and y = x collect y)
   (cl-loop for x below 3 for y from x repeat 2 collect y)
   (cl-loop for (a b) = '(0 1) then (list b (+ a b)) repeat 5 collect a)
   (cl-loop for x in '(1 . 2) collect x)
   (cl-loop repeat 2.5 collect 1)
   (cl-loop for _ in '(1 2) for nil in '(1 2 3) count t)
   (cl-loop for i from 0 below 10 do (cl-incf i 2) collect i)))

(example "early-exits"
  (outcomes
   (cl-loop for x in '(1 2) always x finally return 5)
   (cl-loop for x in '(1 nil) always x finally return 5)
   (cl-loop for x in '(1 nil) thereis x finally return 5)
   (cl-loop for x in '(1 2 3) when (= x 2) while nil collect x)
   (cl-loop named a for x in '(1) return 3)
   (cl-loop for x in '(1 2 3) collect x when (= x 2) return 'early)
   (cl-loop for x in '(1 2 3) if (= x 2) do (cl-return x) else collect x)
   (cl-block nil (cl-loop named inner for x in '(1 2) do (cl-return 'outer)) 'late)))

(example "accumulation"
  (outcomes
   (cl-loop for x in '(1 2) collect x into a finally (return (reverse a)))
   (cl-loop for x in '(1 2) collect x into a append (list x x) into a finally return a)
   (cl-loop for x in '(1 2 3 4) collect x into a when (= (length a) 2) collect a and do
            (setq a nil))
   (cl-loop for x in '("a" "b") concat x into s collect s)
   (cl-loop for x in '("a" "b") concat x into s finally return (upcase s))
   (cl-loop for x in '(1 2) sum x count x)
   (cl-loop for x in '(1 2) maximize x into m minimize x into n finally return (list m n))
   (cl-loop for x in '([1] "a") vconcat x)))

(example "hash-tables"
  (defvar cll-table #s(hash-table data (a 1 b 2 c 3)))
  (outcomes
   (cl-loop for k being the hash-keys of cll-table collect k)
   (cl-loop for v being each hash-value in cll-table using (hash-key k) collect (cons k v))
   (cl-loop for k being hash-keys of cll-table using (hash-values v) for i from 0 when
            (= v 2) return (list i k))
   (cl-loop for v being the hash-values of cll-table while (< v 3) sum v)
   (cl-loop for v being the hash-values of cll-table always (numberp v))))

(example "other-collections"
  (outcomes
   (let ((table (obarray-make))) (intern "a" table)
        (cl-loop for s being the symbols of table collect (symbol-name s)))
   (cl-loop for b being the buffers thereis (eq b (current-buffer)))
   (cl-loop for i being the intervals of (concat "a" (propertize "bc" 'p 1) "d") collect i)
   (with-temp-buffer (insert "a" (propertize "b" 'p 1) (propertize "c" 'p 1 'q 1))
                     (cl-loop for (a . b) being the intervals property 'p collect (- b a)))
   (with-temp-buffer (insert "abc") (make-overlay 1 2)
                     (cl-loop for o being the overlays collect (overlay-end o)))
   (cl-loop for c being the elements of "ab" using (index i) collect (cons i c))))

(example "and-outside-a-conditional"
  (cl-loop for x in '(1 2) collect x into seen and sum x into total finally return (cons total seen)))
