;;; radix-tree.el --- persistent maps from strings, with shared prefixes  -*- lexical-binding: t -*-

;; A tree is nil, a value, or an alist from a piece of a key to a subtree.  A
;; value that is a list, or that shares its node, sits under the piece "".

(defconst radix-tree-empty nil
  "The tree with no keys.")

(defun radix-tree--branches (tree)
  "Return TREE as an alist of branches."
  (if (listp tree) tree `(("" . ,tree))))

(defun radix-tree--shared (one other)
  "Return the length of the prefix that the strings ONE and OTHER share."
  (let ((order (compare-strings one nil nil other nil nil)))
    (if (eq order t) (length one) (1- (abs order)))))

(defun radix-tree--branch (tree key)
  "Return the branch of TREE that starts as KEY does, or nil."
  (seq-find (lambda (branch)
              (if (equal key "") (equal (car branch) "") (> (radix-tree--shared key (car branch)) 0)))
            (radix-tree--branches tree)))

(defun radix-tree--join (piece subtree)
  "Return the list of no or one branch that leads by PIECE to SUBTREE."
  (pcase subtree
    ('nil nil)
    (`((,(and rest (guard (not (equal rest "")))) . ,below)) `((,(concat piece rest) . ,below)))
    (_ `((,piece . ,subtree)))))

(defun radix-tree--below (branch length)
  "Return the tree that lies LENGTH characters down BRANCH."
  (if (= length (length (car branch)))
      (cdr branch)
    `((,(substring (car branch) length) . ,(cdr branch)))))

(defun radix-tree-insert (tree key value)
  "Return a tree like TREE in which the string KEY has VALUE; nil removes KEY."
  (let* ((old (radix-tree--branch tree key))
         (shared (if old (radix-tree--shared key (car old)) (length key)))
         (new (if (equal key "")
                  (and value `(("" . ,value)))
                (radix-tree--join (substring key 0 shared)
                                  (radix-tree-insert (and old (radix-tree--below old shared))
                                                     (substring key shared) value))))
         (branches (radix-tree--branches tree)))
    (pcase (if old
               (mapcan (lambda (branch) (if (equal (car branch) (car old)) new (list branch))) branches)
             (append branches new))
      (`(("" . ,(and (pred atom) only))) only)
      (several several))))

(defun radix-tree-subtree (tree prefix)
  "Return the tree of what follows PREFIX in the keys of TREE."
  (while (and tree (not (equal prefix "")))
    (let* ((branch (radix-tree--branch tree prefix))
           (shared (and branch (radix-tree--shared prefix (car branch)))))
      (setq tree (and branch (radix-tree--below branch shared))
            prefix (substring prefix shared))))
  tree)

(defun radix-tree-lookup (tree key)
  "Return the value of KEY in TREE, or nil."
  (cdr (radix-tree--branch (radix-tree-subtree tree key) "")))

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
  "Call FUNCTION on the piece of key and the subtree of each branch of TREE."
  (dolist (branch (radix-tree--branches tree))
    (funcall function (car branch) (cdr branch))))

(defun radix-tree-iter-mappings (tree function &optional prefix)
  "Call FUNCTION on each key of TREE, with PREFIX before it, and its value."
  (pcase-dolist (`(,piece . ,below) (radix-tree--branches tree))
    (if (equal piece "")
        (funcall function (or prefix "") below)
      (radix-tree-iter-mappings below function (concat prefix piece)))))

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
