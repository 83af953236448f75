;;; avl-tree.el --- sorted sets as balanced binary trees  -*- lexical-binding: t -*-

;; Nodes never change: an update builds a new path to the root.  So copies and
;; stacks share them, and an error in the comparison leaves the tree as it was.

(eval-when-compile (require 'cl-lib))
(require 'generator)

(cl-defstruct (avl-tree- (:constructor avl-tree-create (cmpfun)) (:predicate avl-tree-p)
                         (:copier avl-tree-copy))
  root cmpfun)

(cl-defstruct (avl-tree--node (:type vector) (:copier nil) (:constructor nil)
                              (:constructor avl-tree--make-node (left data right height)))
  left data right height)

(defalias 'avl-tree-compare-function #'avl-tree--cmpfun)

(defun avl-tree--height (node)
  "Return the number of levels of NODE."
  (if node (avl-tree--node-height node) 0))

(defun avl-tree--child (node right)
  "Return the left child of NODE, or if RIGHT the other."
  (if right (avl-tree--node-right node) (avl-tree--node-left node)))

(defun avl-tree--link (near data far mirrored)
  "Return a node with DATA that has NEAR on its left and FAR on its right.
If MIRRORED, the sides are exchanged."
  (avl-tree--make-node (if mirrored far near) data (if mirrored near far)
                       (1+ (max (avl-tree--height near) (avl-tree--height far)))))

(defun avl-tree--balance (near data far mirrored)
  "Like `avl-tree--link' on NEAR, DATA, FAR and MIRRORED, but rotate if need be."
  (let ((tilt (- (avl-tree--height near) (avl-tree--height far))))
    (cond ((< tilt -1) (avl-tree--balance far data near (not mirrored)))
          ((< tilt 2) (avl-tree--link near data far mirrored))
          (t (let ((outer (avl-tree--child near mirrored))
                   (middle (avl-tree--node-data near))
                   (inner (avl-tree--child near (not mirrored))))
               (if (>= (avl-tree--height outer) (avl-tree--height inner))
                   (avl-tree--link outer middle (avl-tree--link inner data far mirrored) mirrored)
                 (avl-tree--link
                  (avl-tree--link outer middle (avl-tree--child inner mirrored) mirrored)
                  (avl-tree--node-data inner)
                  (avl-tree--link (avl-tree--child inner (not mirrored)) data far mirrored)
                  mirrored)))))))

(defun avl-tree--side (less data node)
  "Return `left' or `right', where DATA lies from NODE by LESS, or nil if in it."
  (cond ((null node) nil)
        ((funcall less data (avl-tree--node-data node)) 'left)
        ((funcall less (avl-tree--node-data node) data) 'right)))

(defun avl-tree--rebuild (node less data change)
  "Return NODE with the subtree at which LESS places DATA put through CHANGE."
  (let* ((side (avl-tree--side less data node))
         (right (eq side 'right)))
    (if side
        (avl-tree--balance (avl-tree--rebuild (avl-tree--child node right) less data change)
                           (avl-tree--node-data node) (avl-tree--child node (not right)) right)
      (funcall change node))))

(defun avl-tree--update (tree data change)
  "Replace the subtree of TREE at the place of DATA by what CHANGE makes of it."
  (setf (avl-tree--root tree)
        (avl-tree--rebuild (avl-tree--root tree) (avl-tree--cmpfun tree) data change)))

(defun avl-tree--extreme (node last)
  "Return the first element under NODE, or the LAST."
  (while (and node (avl-tree--child node last))
    (setq node (avl-tree--child node last)))
  (and node (avl-tree--node-data node)))

(defun avl-tree--without-root (node less)
  "Return a tree of the elements below NODE, which LESS orders."
  (let ((left (avl-tree--node-left node))
        (right (avl-tree--node-right node)))
    (if (and left right)
        (let ((next (avl-tree--extreme right nil)))
          (avl-tree--balance left next (avl-tree--rebuild right less next #'avl-tree--node-right) nil))
      (or left right))))

(defun avl-tree-enter (tree data &optional merge)
  "Put DATA in TREE and return it.
It replaces an element that sorts the same; with MERGE, what that returns
for DATA and the old element does."
  (let ((less (avl-tree--cmpfun tree)))
    (avl-tree--update
     tree data
     (lambda (node)
       (when (and node merge)
         (setq data (funcall merge data (avl-tree--node-data node)))
         (when (avl-tree--side less data node)
           (error "avl-tree-enter: Updated data does not match existing data")))
       (avl-tree--link (and node (avl-tree--node-left node)) data
                       (and node (avl-tree--node-right node)) nil))))
  data)

(defun avl-tree-delete (tree data &optional test nilflag)
  "Remove from TREE the element that sorts as DATA, if it passes TEST; return it.
Return NILFLAG if nothing is removed."
  (let ((removed nilflag))
    (avl-tree--update tree data
                      (lambda (node)
                        (if (not (and node (funcall (or test #'always) (avl-tree--node-data node))))
                            node
                          (setq removed (avl-tree--node-data node))
                          (avl-tree--without-root node (avl-tree--cmpfun tree)))))
    removed))

(defun avl-tree-member (tree data &optional nilflag)
  "Return the element of TREE that sorts as DATA does, or NILFLAG."
  (let ((node (avl-tree--root tree)) side)
    (while (setq side (avl-tree--side (avl-tree--cmpfun tree) data node))
      (setq node (avl-tree--child node (eq side 'right))))
    (if node (avl-tree--node-data node) nilflag)))

(defun avl-tree-member-p (tree data)
  "Return t if an element of TREE sorts as DATA does."
  (not (eq tree (avl-tree-member tree data tree))))

(defun avl-tree-empty (tree)
  "Return t if TREE has no elements."
  (not (avl-tree--root tree)))

(defun avl-tree-clear (tree)
  "Remove all elements from TREE."
  (setf (avl-tree--root tree) nil))

(defun avl-tree-first (tree)
  "Return the least element of TREE, or nil."
  (avl-tree--extreme (avl-tree--root tree) nil))

(defun avl-tree-last (tree)
  "Return the greatest element of TREE, or nil."
  (avl-tree--extreme (avl-tree--root tree) t))

(defun avl-tree--transform (function node reverse)
  "Return NODE with each element put through FUNCTION, in order or in REVERSE."
  (and node
       (avl-tree--link (avl-tree--transform function (avl-tree--child node reverse) reverse)
                       (funcall function (avl-tree--node-data node))
                       (avl-tree--transform function (avl-tree--child node (not reverse)) reverse)
                       reverse)))

(defun avl-tree-map (function tree &optional reverse)
  "Replace each element of TREE with what FUNCTION makes of it, maybe in REVERSE.
The new elements must sort in the same order."
  (setf (avl-tree--root tree) (avl-tree--transform function (avl-tree--root tree) reverse))
  nil)

(defun avl-tree-mapc (function tree &optional reverse)
  "Call FUNCTION on each element of TREE, in order or in REVERSE."
  (avl-tree--transform function (avl-tree--root tree) reverse)
  nil)

(defun avl-tree-mapf (function combinator tree &optional reverse)
  "Fold what FUNCTION makes of each element of TREE, in order or in REVERSE.
COMBINATOR gets each new value and the result so far, at first nil."
  (let (result)
    (avl-tree-mapc (lambda (data) (setq result (funcall combinator (funcall function data) result)))
                   tree reverse)
    result))

(defun avl-tree-mapcar (function tree &optional reverse)
  "Return the list of what FUNCTION makes of TREE's elements, maybe in REVERSE."
  (mapcar function (avl-tree-mapf #'identity #'cons tree (not reverse))))

(defun avl-tree-flatten (tree)
  "Return the sorted list of the elements of TREE."
  (avl-tree-mapf #'identity #'cons tree t))

(defun avl-tree-size (tree)
  "Return the number of elements of TREE."
  (length (avl-tree-flatten tree)))

(cl-defstruct (avl-tree--stack (:constructor avl-tree--make-stack (elements)) (:copier nil)
                               (:predicate avl-tree-stack-p))
  elements)

(defun avl-tree-stack (tree &optional reverse)
  "Return a stack of the elements of TREE, the least on top unless REVERSE."
  (avl-tree--make-stack (avl-tree-mapcar #'identity tree reverse)))

(defun avl-tree-stack-empty-p (stack)
  "Return t if STACK has no elements left."
  (not (avl-tree--stack-elements stack)))

(defun avl-tree-stack-first (stack &optional nilflag)
  "Return the top of STACK, or NILFLAG if it is empty."
  (if (avl-tree-stack-empty-p stack) nilflag (car (avl-tree--stack-elements stack))))

(defun avl-tree-stack-pop (stack &optional nilflag)
  "Remove and return the top of STACK, or return NILFLAG if it is empty."
  (if (avl-tree-stack-empty-p stack) nilflag (pop (avl-tree--stack-elements stack))))

(iter-defun avl-tree-iter (tree &optional reverse)
  "Yield the elements of TREE, in order or in REVERSE."
  (dolist (data (avl-tree-mapcar #'identity tree reverse))
    (iter-yield data)))

(provide 'avl-tree)
;;; avl-tree.el ends here
