;;; structures.el --- balanced trees, radix trees and printed lists  -*- lexical-binding: t -*-

(require 'avl-tree)
(require 'radix-tree)
(require 'ewoc)

(example "avl-tree-updates"
  (let ((tree (avl-tree-create #'<)))
    (dotimes (i 200) (avl-tree-enter tree (% (* i 37) 101)))
    (dotimes (i 90) (avl-tree-delete tree (% (* i 13) 101)))
    (list (avl-tree-flatten tree) (avl-tree-size tree) (avl-tree-first tree) (avl-tree-last tree)
          (avl-tree-member tree 0 'no) (avl-tree-member-p tree (avl-tree-last tree))
          (avl-tree-delete tree 500 nil 'no) (avl-tree-delete tree (avl-tree-last tree) #'ignore))))

(example "avl-tree-traversals"
  (let* ((tree (avl-tree-create #'<))
         (copy (progn (dolist (n '(2 1 3)) (avl-tree-enter tree n)) (avl-tree-copy tree)))
         (stack (avl-tree-stack tree t)))
    (list (avl-tree-stack-pop stack) (avl-tree-stack-pop stack)
          (progn (avl-tree-map #'1+ tree) (avl-tree-mapcar #'- tree t))
          (avl-tree-mapf #'list #'append copy) (iter-next (avl-tree-iter copy))
          (progn (avl-tree-clear tree) (avl-tree-empty tree)) (avl-tree-p copy))))

(example "avl-tree-merging"
  (let ((tree (avl-tree-create #'car-less-than-car)))
    (avl-tree-enter tree '(1 a))
    (list (avl-tree-enter tree '(1 b) (lambda (new old) (append old (cdr new))))
          (avl-tree-flatten tree))))

(example "radix-tree"
  (let ((tree radix-tree-empty) pairs)
    (dolist (key '("apple" "app" "apply" "bat" "b" "banana"))
      (setq tree (radix-tree-insert tree key (length key))))
    (setq tree (radix-tree-insert tree "bat" nil))
    (radix-tree-iter-mappings tree (lambda (key value) (push (cons key value) pairs)))
    (list (sort pairs (lambda (a b) (string< (car a) (car b)))) (radix-tree-count tree)
          (mapcar (apply-partially #'radix-tree-lookup tree) '("app" "ap" "bat" "banana" "x"))
          (radix-tree-prefixes tree "applesauce") (radix-tree-count (radix-tree-subtree tree "appl"))
          (radix-tree-lookup (radix-tree-from-map '(("k" 1 2))) "k"))))

(example "ewoc"
  (with-temp-buffer
    (let* ((ewoc (ewoc-create (lambda (n) (insert (format "<%s>" n))) "head" "foot"))
           (two (ewoc-enter-last ewoc 2)))
      (ewoc-enter-first ewoc 1)
      (ewoc-enter-after ewoc two 4)
      (ewoc-enter-before ewoc (ewoc-nth ewoc -1) 3)
      (list (buffer-string)
            (progn (ewoc-set-data two 20) (ewoc-invalidate ewoc two) (buffer-string))
            (ewoc-collect ewoc #'> 2) (ewoc-data (ewoc-locate ewoc 12)) (ewoc-nth ewoc 9)
            (progn (ewoc-goto-node ewoc two) (ewoc-data (ewoc-goto-next ewoc 2)))
            (ewoc-data (ewoc-goto-prev ewoc 1))
            (progn (ewoc-filter ewoc #'/= 3) (ewoc-delete ewoc two) (ewoc-set-hf ewoc "H" "F")
                   (ewoc-refresh ewoc) (buffer-string))
            (ewoc-get-hf ewoc)))))
