;;; dom-corners.el --- documents with odd nodes  -*- lexical-binding: t -*-

(require 'dom)
(require 'xml)

(defun page ()
  (copy-tree '(html nil (body ((class . "a b") (id . "x")) "one" (p nil "two" (b nil "three")) (script nil "code") (br nil) (comment nil "c") "four"))))

(defmacro inserted (form)
  `(with-temp-buffer ,form (buffer-string)))

(example "reading"
  (outcomes (dom-by-tag '("list" nil ("item" nil "one")) "item") (dom-child-by-tag '(a nil "s" ("b" nil)) "b") (dom-attr '(a (("k" . "v"))) "k") (dom-tag nil) (dom-tag "s") (dom-tag '((a) (b)))
            (dom-attributes '(a)) (dom-children "s") (dom-text nil) (dom-text (dom-by-tag (page) 'body)) (dom-texts (page)) (dom-texts (page) "") (dom-texts '(a nil nil "s")) (dom-texts '(script nil "s"))
            (dom-strings (page)) (dom-strings nil) (dom-by-tag nil 'a) (dom-by-tag nil nil) (dom-by-tag (list (page)) 'html) (length (dom-by-class (page) "\\bb")) (dom-by-id (page) "y")
            (dom-elements '(a ((n . 1))) 'n "1") (dom-non-text-children '(a nil "s" (b))) (dom-search '(a nil (b nil (a nil))) (lambda (node) (eq (car node) 'a)))
            (let ((d (page))) (dom-tag (dom-parent d (car (dom-by-tag d 'b))))) (let ((d (page))) (dom-parent d d)) (dom-parent (page) '(br nil))
            (let ((d (page))) (list (dom-previous-sibling d (car (dom-by-tag d 'p))) (dom-previous-sibling d (car (dom-by-tag d 'body))))) (dom-node 'a) (dom-node 'a '((b . 1)) "c")))

(example "changing"
  (outcomes (let ((n (list 'a))) (list (dom-set-attribute n 'k 1) (dom-set-attribute n 'k 2) (dom-set-attribute n "s" 3) (dom-set-attribute n (string ?s) 4) n))
            (let ((n (list 'a (list (cons 'k 0))))) (list (setf (dom-attr n 'k) 1) n)) (let ((n (list 'a (list (cons 'k 1) (cons "s" 2))))) (dom-remove-attribute n 'k) (dom-remove-attribute n "s") n)
            (let ((n (list 'a))) (dom-remove-attribute n 'k) n) (let ((n (list 'a))) (dom-set-attributes n '((k . 1))) n) (dom-append-child (list 'a) "s") (dom-append-child nil "s") (dom-ensure-node nil)
            (dom-append-child (list (list 'a nil)) "s") (dom-add-child-before (list 'a) "s") (let ((n (list 'a nil "x" "y"))) (dom-add-child-before n "s" (nth 3 n)))
            (dom-add-child-before (list 'a nil "x") "s" "z") (let ((d (page))) (dom-remove-node d (car (dom-by-tag d 'b))) (dom-texts d))
            (let ((d (list 'a nil (list 'b nil)))) (list (dom-remove-node d (nth 2 d)) (dom-remove-node d d)))))

(example "printing"
  (outcomes (inserted (dom-print (page))) (inserted (dom-print (page) t)) (inserted (dom-print (page) nil t)) (inserted (dom-print (page) t t))
            (inserted (dom-print '(a ((k . "v")) "s"))) (inserted (dom-print '(input nil)))
            (inserted (dom-pp (page))) (inserted (dom-pp '(a ((k . "v")) " \n" (b nil) "s") t)) (inserted (dom-pp '(a nil)))
            (inserted (xml-print '((a ((k . "<")) "s" (b nil) "t")))) (xml-substitute-numeric-entities "a&#65;&amp;&#x41;")
            (with-temp-buffer (insert "a<!-- b -->c<!--d-->") (xml-remove-comments 1 (point-max)) (buffer-string))))
