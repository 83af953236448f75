;;; widgets.el --- widgets as data, and the corners of matching  -*- lexical-binding: t -*-

(require 'cus-edit)

(defun widgets-fits (type &rest values)
  "Return, for each of VALUES, whether it fits TYPE, or the error symbol."
  (mapcar (lambda (value)
            (condition-case err
                (and (widget-apply (widget-convert type) :match value) t)
              (error (car err))))
          values))

(defun widgets-splits (type &rest lists)
  "Return what TYPE takes from each of LISTS, and what it leaves."
  (mapcar (lambda (values) (widget-match-inline (widget-convert type) values)) lists))

(example "convert-simple-types"
  (mapcar #'widget-convert
          '(integer (integer 3) (const a b) (const :tag "x" :left) const (symbol a) (character ?a)
            boolean sexp function (other a) face (sexp "b") (lazy :type integer) nowhere (nowhere 1 2))))

(example "convert-composites"
  (mapcar #'widget-convert
          '((list integer (const a)) (cons :value (1 . 2) integer integer) (vector :value [1] integer)
            (repeat) (list :tag) alist (plist :options (a (b integer))) (hook :options (a) :value b))))

(example "convert-twice"
  (mapcar (lambda (type) (widget-convert (widget-convert type))) '((integer 4) (symbol a) (list integer))))

(example "convert-malformed"
  (mapcar (lambda (type) (condition-case err (widget-convert type) (error err)))
          '("s" 1 ("s" 1) (list "s") (list . integer) (list integer :tag "x") (list (1)))))

(example "own-convert-function-runs-before-the-parents"
  (define-widget 'widgets-twice 'list "Doc."
    :convert-widget (lambda (widget)
                      (widget-put widget :args (make-list 2 (widget-get widget :of)))
                      widget))
  (widgets-fits '(widgets-twice :of string) '("a" "b") '("a") '(1 2)))

(example "own-match-calls-the-parents"
  (define-widget 'widgets-short 'repeat "Doc."
    :match (lambda (widget value) (and (widget-editable-list-match widget value) (< (length value) 3))))
  (widgets-fits '(widgets-short integer) '(1 2) '(1 2 3) '(a)))

(example "own-match-inline"
  (define-widget 'widgets-two 'sexp "Doc." :inline t
    :match-inline (lambda (_widget values) (and (cdr values) (cons (list (car values) (cadr values)) (cddr values)))))
  (widgets-fits '(list widgets-two integer) '(a b 1) '(a 1) '(a b c)))

(example "session-dependent-types"
  (list (widgets-fits 'color "red" "Light Blue" "zork" "#12" "#123456" "" nil 'red)
        (widgets-fits 'function 'car 'when 'if nil '(lambda) "s")
        (widgets-fits '(file :must-match t) "/no/such/file" "/" nil)
        (widgets-fits 'coding-system 'utf-8 'zork nil 1)
        (widgets-fits 'key-sequence "a" [1] nil)))

(example "odd-argument-counts"
  (list (widgets-fits '(cons integer) '(1) '(1 . 2))
        (widgets-fits '(cons integer integer sexp) '(1 . 2))
        (widgets-fits 'list nil '(1))
        (widgets-fits 'repeat nil '(1))
        (widgets-fits '(repeat integer string) '(1) '("a"))))

(example "inline-corners"
  (list (widgets-fits '(list (integer :inline t)) '(1))
        (widgets-fits '(list (const :inline t nil)) nil '(nil))
        (widgets-fits '(list (cons :inline t integer integer)) '(1 2) '((1 . 2)))
        (widgets-fits '(list symbol (plist :inline t)) '(a b 1) '(a))
        (widgets-fits '(list (radio (const t) (list :inline t string))) '("a") '(("a")))
        (widgets-fits '(list (choice (choice (list :inline t string)))) '("a") '(("a")))
        (widgets-fits '(list (option integer)) '(1) nil)))

(example "options-of-tables-and-hooks"
  (list (widgets-fits '(hook :options (zork)) '(zork) '(car zork))
        (widgets-fits '(alist :key-type symbol :options ("a")) '((b) ("a") (c)) '(("a") ("a")))
        (widgets-fits '(plist :key-type integer :options (a b)) '(1 1 a 1 2 2 b 1) '(1 a 1 2))))

(example "match-inline-splits"
  (list (widgets-splits 'integer '(1 2) nil 1)
        (widgets-splits '(set :inline t :greedy t integer symbol) '(1 "s" a "t"))
        (widgets-splits '(list :inline t integer sexp) '(1 2 3) '(1))
        (widgets-splits '(repeat :inline t integer) '(1 2 a) nil)
        (widgets-splits '(choice integer (list :inline t symbol symbol)) '(1 2) '(a b c))
        (widget-apply (widget-convert '(list integer)) :match-inline '(1 2))))

(example "defaults"
  (mapcar (lambda (type) (widget-default-get (widget-convert type)))
          '(character file color face coding-system key-sequence hook alist plist natnum other
            (list integer string) (cons integer symbol) (vector integer character) (choice (const a) string)
            (radio integer) (repeat integer) (lazy :type (list integer)) (hook :options (a))
            (list (repeat :inline t integer) (list :inline t integer symbol)))))

(example "accessors"
  (list (car (widgetp 'integer)) (widgetp 'nowhere) (widgetp 1)
        (widget-value (widget-convert '(integer 3)))
        (widget-sublist '(a b c) 1) (widget-sublist '(a b c) 0 2)
        (widget-docstring '(item :doc "x"))
        (widget-apply (widget-convert '(const a)) :menu-tag-get)
        (widget-inline-p (widget-convert '(choice (list :inline t integer))) t)
        (widget-copy (widget-convert '(list integer)))
        (widget-checklist-match-up (list (widget-convert 'integer)) '(1))))

(example "face-types"
  (list (widgets-fits 'custom-face-edit '(:weight bold) '(:bold t) '(:weight 1) nil '(:inherit (bold)))
        (widgets-fits 'custom-display t '((type x)) 'default 1)))
