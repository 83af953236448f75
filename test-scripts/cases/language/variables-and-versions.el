;;; variables-and-versions.el --- preloaded helpers for lists, versions and completion  -*- lexical-binding: t -*-

(example "add-to-list"
  (outcomes
   (progn (defvar every-list) (setq every-list '(1))
          (list (add-to-list 'every-list 2 t) (add-to-list 'every-list 1) (add-to-list 'every-list 0 nil #'<)))
   (add-to-list 'every-void 1)))

(example "add-to-ordered-list"
  (outcomes
   (progn (defvar every-ranked nil)
          (mapcar (lambda (entry) (copy-sequence (apply #'add-to-ordered-list 'every-ranked entry)))
                  '((a) (b 2) (c 1) (d) (a 0) (c x))))))

(example "add-to-history"
  (outcomes
   (progn (defvar every-history nil)
          (mapcar (lambda (entry) (copy-sequence (apply #'add-to-history 'every-history entry)))
                  '(("a") ("a") ("") ("b" 1) ("b" nil t) ("c" 0))))))

(example "version-parsing"
  (outcomes
   (mapcar #'version-to-list '("1.2pre3" "1.0a" "1.0 B" ".5" "1.0-3" "1." "2.0-ALPHA" "1git" "007"))
   (version-to-list "1..2") (version-to-list "a") (version-to-list 1) (version-to-list "22.3b3")
   (version-to-list "")))

(example "version-order"
  (outcomes
   (version< "1.0rc1" "1") (version= "1" "1.0.0") (version<= "1.10" "1.9") (version-list-not-zero '(0 -1))))

(example "completion-and-case"
  (outcomes
   (let ((completion-ignore-case t))
     (mapcar (lambda (entry) (try-completion (car entry) (cdr entry)))
             '(("fo" "FOO" "Foa") ("foo" "FOO") ("fo" "FO" "fo" "FOO") ("f" "FOa" "fob")
               ("fo" "FO" "FOO") ("fO" "FOa" "Fob"))))))

(example "completion-collections"
  (outcomes
   (try-completion "" nil) (try-completion "a" '("a" "a")) (test-completion "a" '("a") #'list)
   (all-completions "" '(" a" "b") nil t) (test-completion "a" (lambda (&rest arguments) arguments))
   (all-completions "a" #s(hash-table data (ab 1 ac 2)) (lambda (_ value) (= value 2)))
   (let ((completion-regexp-list '("c"))) (all-completions "a" '("ab" "ac")))
   (all-completions "version-list-no" obarray #'fboundp)))

(example "small-macros"
  (outcomes
   (letrec ((even (lambda (n) (or (= n 0) (funcall odd (1- n)))))
            (odd (lambda (n) (and (> n 0) (funcall even (1- n))))))
     (funcall even 10))
   (dlet ((every-dynamic 1)) (symbol-value 'every-dynamic)) (with-demoted-errors "E: %S" (error "x"))
   (with-demoted-errors (+ 1 2)) (ignore-error arith-error (/ 1 0)) (ignore-error (arith-error) (car 1))
   (funcall (apply-partially #'list 1 2) 3) (list (xor 1 nil) (xor 1 2) (xor nil 2)) (prog2 1 2 3)))

(example "progress-reporters"
  (outcomes
   (let ((reporter (make-progress-reporter "Work" 0 10 nil 1 0)))
     (list (progress-reporter-update reporter 4 "s") (progress-reporter-update reporter 4)
           (progress-reporter-force-update reporter 5 "Toil") (progress-reporter-done reporter)))
   (let ((reporter (make-progress-reporter "Spin" nil nil nil nil 0)))
     (list (progress-reporter-update reporter) (progress-reporter-update reporter nil "x")))
   (dolist-with-progress-reporter (x '(1 2) 7) "Loop" x)
   (let ((sum 0)) (dotimes-with-progress-reporter (i 4 sum) "Loop" (setq sum (+ sum i))))))

(example "equality-with-text-properties"
  (outcomes
   (equal-including-properties (propertize "a" 'k 1 'j 2) (propertize "a" 'j 2 'k 1))
   (equal-including-properties (propertize "a" 'k (list 1)) (propertize "a" 'k (list 1)))
   (equal-including-properties (propertize "a" 'k nil) "a") (equal-including-properties 1 2)
   (equal-including-properties (list [1 "ab"]) (list (vector 1 (concat "a" (propertize "b" 'k 1)))))))

(example "private-obarrays"
  (outcomes
   (let ((table (obarray-make 3)))
     (list (eq (obarray-put table "car") 'car) (obarray-get table "cdr") (obarray-remove table "car")
           (obarray-size table) (obarrayp table)))
   (obarray-make 0)))

(example "dynamic-completion-tables"
  (let ((table (completion-table-dynamic (lambda (start) (list (concat start "x") "z")))))
    (list (try-completion "a" table) (all-completions "" table) (test-completion "z" table))))

(example "obsolete-names"
  (list (define-obsolete-function-alias 'every-old #'car "1") (get 'every-old 'byte-obsolete-info)
        (define-obsolete-variable-alias 'every-old 'every-new "2")
        (get 'every-old 'byte-obsolete-variable)
        (progn (function-put 'every-base 'trait 1) (defalias 'every-alias 'every-base)
               (function-get 'every-alias 'trait))))
