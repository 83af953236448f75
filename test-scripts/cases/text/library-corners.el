;;; library-corners.el --- the less used functions of the text libraries  -*- lexical-binding: t -*-

(mapc #'require '(rect sort thingatpt mule-util lisp-mnt url-util tabulated-list bindat))

(example "rectangles"
  (steps "a  bc\nd\nef   g¦\n"
         (extract-rectangle 0 3) (delete-whitespace-rectangle 2 10) (delete-whitespace-rectangle 3 11 t) (rectangle-number-lines 1 9 9) (rectangle-number-lines 2 10 1 "%d.") (extract-rectangle-bounds 2 12)
         (rectangle-dimensions 2 12) (rectangle-position-as-coordinates 10) (list (rectangle-intersect-p '(0 . 0) '(2 . 2) '(1 . 1) '(2 . 2)) (rectangle-intersect-p '(0 . 0) '(2 . 2) '(2 . 1) '(2 . 2)))
         (replace-rectangle 1 10 (spaces-string 2)) (clear-rectangle 2 12) (open-rectangle 2 12) (kill-rectangle 2 12 t) (insert-rectangle nil)))

(example "sorting"
  (append (steps "b 2 z\na 3 y\nc 1 x\n" (progn (sort-columns nil 3 16) (goto-char 1)) (progn (sort-columns t 3 16) (goto-char 1)) (progn (goto-char 1) (sort-skip-fields -1) (point)) (sort-fields 4 1 (point-max)) (sort-fields 0 1 (point-max)) (sort-numeric-fields -2 1 (point-max)))
          (steps "b\n\f\na\n\f\n" (sort-pages nil 1 (point-max)))))

(example "things"
  (append (steps "(f \"a ¦b\" c)" (progn (emacs-lisp-mode) (thing-at-point 'string t)) (progn (emacs-lisp-mode) (in-string-p)) (read-from-whole-string "(a) ") (read-from-whole-string "a b"))
          (steps "x a+¦b+c y" (progn (define-thing-chars lc-sum "a-c+") (thing-at-point 'lc-sum)) (thing-at-point 'nope) (bounds-of-thing-at-point 'whitespace) (end-of-thing 'url) (forward-thing 'nope))
          (steps "see <URL:http://a.b/¦c>." (thing-at-point 'url)) (steps "(http://a.b/¦c_(d)), x" (thing-at-point 'url)) (steps "a 1.5¦e3 b" (number-at-point)) (steps "-¦12" (thing-at-point 'number))))

(example "nested-alists"
  (let ((tree (list nil)))
    (set-nested-alist "ab" 1 tree) (set-nested-alist '(97 99 100) 2 tree 2)
    (each tree (lookup-nested-alist "ab" tree) (lookup-nested-alist "abz" tree) (lookup-nested-alist "z" tree nil nil t) (lookup-nested-alist "zac" tree nil 1) (nested-alist-p 1) (set-nested-alist "a" 1 nil))))

(example "headers"
  (with-temp-buffer
    (insert ";;; p.el --- Sum  -*- lexical-binding: t -*-\n;; Copyright (C) 2001, 2003-2005 A Holder\n\n;; Adapted-By: B\n;;; History:\n;; x\n;;; Code:\n")
    (each (lm-get-header-re "a") (lm-get-header-re "a" 'section) (lm-get-package-name) (lm-crack-copyright) (lm-adapted-by) (lm-history-start) (lm-code-mark) (lm-commentary) (lm-version))))

(example "addresses"
  (each (url-normalize-url "HTTP://A.b:80/c#d") (url-normalize-url "mailto:a@b") (url-parse-args "A=1; b=\"x; y\"; c") (url-get-normalized-date 0) (url-eat-trailing-space " a \n") (url-strip-leading-spaces " a ") (url-percentage 1 3)
        (url-basepath "http://a/b/c?d/e") (url-port-if-non-default (url-generic-parse-url "https://a:443")) (url-port-if-non-default (url-generic-parse-url "http://a:1")) (url-parse-query-string "a&&b=&=c")
        (bindat-vector-to-dec [1 2]) (bindat-vector-to-hex [1 255] "-") (bindat-format-vector [1 2 3] "<%d>" "," 2)))

(example "tables"
  (with-temp-buffer
    (tabulated-list-mode)
    (setq tabulated-list-format [("A" 3 t) ("B" 3 nil)] tabulated-list-padding 1 tabulated-list-entries (list (list 1 (vector "b" "1")) (list 2 (vector "a" "2"))))
    (tabulated-list-init-header)
    (tabulated-list-print)
    (mapcar (lambda (step) (condition-case e (progn (funcall step) (buffer-substring-no-properties 1 (point-max))) (error e)))
            (list (lambda () (tabulated-list-sort 0)) (lambda () (tabulated-list-sort 0)) (lambda () (tabulated-list-sort 1)) (lambda () (goto-char 1) (tabulated-list-put-tag "*") (tabulated-list-set-col "B" "x" t))
                  #'tabulated-list-clear-all-tags #'tabulated-list-revert))))
