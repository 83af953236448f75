;;; radix-tree.el --- persistent maps from strings, with shared prefixes  -*- lexical-binding: t -*-

;; A tree is a list of branches (PIECE . SUBTREE) whose tail is the value of the
;; empty key, or nil.  A value that is a cons is written (t . VALUE).

(defconst radix-tree-empty nil
  "The tree with no keys.")

(defun radix-tree--split (tree)
  "Return (BRANCHES . VALUE): the branches of TREE, and the value of its empty key."
  (let (branches)
    (while (consp (car-safe tree))
      (push (pop tree) branches))
    (cons (nreverse branches) (if (consp tree) (cdr tree) tree))))

(defun radix-tree--make (branches value)
  "Return the tree with BRANCHES whose empty key has VALUE."
  (append branches (if (consp value) (cons t value) value)))

(pcase-defmacro radix-tree-leaf (pattern)
  "Match a tree that holds only the empty key, whose value matches PATTERN."
  `(and (pred identity) (app radix-tree--split ,(list '\` (cons nil (list '\, pattern))))))

(defun radix-tree--shared (one other)
  "Return the length of the prefix that the strings ONE and OTHER share."
  (let ((order (compare-strings one nil nil other nil nil)))
    (if (eq order t) (length one) (1- (abs order)))))

(defun radix-tree--branch (branches key)
  "Return the one of BRANCHES that starts as KEY does, or nil."
  (seq-find (lambda (branch) (> (radix-tree--shared key (car branch)) 0)) branches))

(defun radix-tree--join (piece subtree)
  "Return the list of no or one branch that leads by PIECE to SUBTREE."
  (pcase subtree
    ('nil nil)
    (`((,rest . ,below)) `((,(concat piece rest) . ,below)))
    (_ `((,piece . ,subtree)))))

(defun radix-tree--below (branch length)
  "Return the tree that lies LENGTH characters down BRANCH."
  (if (= length (length (car branch)))
      (cdr branch)
    `((,(substring (car branch) length) . ,(cdr branch)))))

(defun radix-tree-insert (tree key value)
  "Return a tree like TREE in which the string KEY has VALUE; nil removes KEY."
  (pcase-let ((`(,branches . ,own) (radix-tree--split tree)))
    (if (equal key "")
        (radix-tree--make branches value)
      (let* ((old (radix-tree--branch branches key))
             (shared (if old (radix-tree--shared key (car old)) (length key)))
             (new (radix-tree--join (substring key 0 shared)
                                    (radix-tree-insert (and old (radix-tree--below old shared))
                                                       (substring key shared) value))))
        (radix-tree--make (if old
                              (mapcan (lambda (branch) (if (eq branch old) new (list branch))) branches)
                            (append branches new))
                          own)))))

(defun radix-tree-subtree (tree prefix)
  "Return the tree of what follows PREFIX in the keys of TREE."
  (while (and tree (not (equal prefix "")))
    (let* ((branch (radix-tree--branch (car (radix-tree--split tree)) prefix))
           (shared (and branch (radix-tree--shared prefix (car branch)))))
      (setq tree (and branch (radix-tree--below branch shared))
            prefix (substring prefix shared))))
  tree)

(defun radix-tree-lookup (tree key)
  "Return the value of KEY in TREE, or nil."
  (cdr (radix-tree--split (radix-tree-subtree tree key))))

(defun radix-tree-prefixes (tree string)
  "Return the (KEY . VALUE) of each key in TREE that starts STRING, longest first."
  (let (found)
    (dotimes (length (1+ (length string)))
      (when-let* ((value (radix-tree-lookup tree "")))
        (push (cons (substring string 0 length) value) found))
      (when (< length (length string))
        (setq tree (radix-tree-subtree tree (string (aref string length))))))
    found))

(defun radix-tree-iter-subtrees (tree function)
  "Call FUNCTION on the piece of key and the subtree of each branch of TREE.
The value of the empty key comes last, as a subtree under \"\"."
  (while (consp (car-safe tree))
    (funcall function (caar tree) (cdr (pop tree))))
  (when tree
    (funcall function "" tree)
    nil))

(defun radix-tree-iter-mappings (tree function &optional prefix)
  "Call FUNCTION on each key of TREE, with PREFIX before it, and its value."
  (pcase-let ((`(,branches . ,own) (radix-tree--split tree)))
    (pcase-dolist (`(,piece . ,below) branches)
      (radix-tree-iter-mappings below function (concat prefix piece)))
    (when own
      (funcall function (or prefix "") own)
      nil)))

(defun radix-tree-count (tree)
  "Return the number of keys in TREE."
  (let ((count 0))
    (radix-tree-iter-mappings tree (lambda (_key _value) (setq count (1+ count))))
    count))

(defun radix-tree-from-map (map)
  "Return a tree with the keys and values of MAP, an alist or a hash table."
  (require 'map)
  (seq-reduce (lambda (tree pair) (radix-tree-insert tree (car pair) (cdr pair)))
              (map-pairs map) nil))

(provide 'radix-tree)
;;; radix-tree.el ends here
