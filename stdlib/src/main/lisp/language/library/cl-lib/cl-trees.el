;;; cl-trees.el --- substituting in and comparing trees of conses  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-keywords)

(defun cl--rewrite-tree (lookup tree in-place)
  "Return TREE with each subtree for which LOOKUP gives a cons replaced by its cdr.
Unless IN-PLACE, TREE is left alone and shares its unchanged tails with the result."
  (let (spine entry)
    (while (and (not (setq entry (funcall lookup tree))) (consp tree))
      (push (cons tree (cl--rewrite-tree lookup (car tree) in-place)) spine)
      (setq tree (cdr tree)))
    (let ((tail (if entry (cdr entry) tree)))
      (dolist (link spine tail)
        (let ((cell (car link))
              (head (cdr link)))
          (when in-place
            (setcar cell head)
            (setcdr cell tail))
          (setq tail (if (and (eq head (car cell)) (eq tail (cdr cell))) cell
                       (cons head tail))))))))

(defun cl--replacing (new matches)
  "Return a lookup for `cl--rewrite-tree' that puts NEW for what MATCHES accepts."
  (lambda (subtree) (and (funcall matches subtree) (cons subtree new))))

(cl--define-matching cl-subst (new item tree) ()
  "Return TREE with NEW in place of each subtree %s."
  (cl--rewrite-tree (cl--replacing new matches) tree nil))

(cl--define-matching cl-nsubst (new item tree) ()
  "Change TREE to have NEW in place of each subtree %s."
  (cl--rewrite-tree (cl--replacing new matches) tree t))

(defun cl--alist-lookup (alist keys)
  "Return a lookup for `cl--rewrite-tree' that consults ALIST as KEYS ask."
  (cl--check-sequence-keys keys '(:test :test-not :key))
  (let ((test (cl--comparison keys)))
    (cl--element-predicate (lambda (subtree) (assoc subtree alist test)) keys)))

(defun cl-sublis (alist tree &rest keys)
  "Return TREE with each subtree that is a key of ALIST replaced by its value.
KEYS may have :test, :test-not, :key."
  (cl--rewrite-tree (cl--alist-lookup alist keys) tree nil))

(defun cl-nsublis (alist tree &rest keys)
  "Like `cl-sublis' on ALIST, TREE and KEYS, but change TREE."
  (cl--rewrite-tree (cl--alist-lookup alist keys) tree t))

(defun cl--same-tree-p (a b test key)
  "Return t if A and B have the same shape, and leaves that pass TEST through KEY."
  (while (and (consp a) (consp b) (cl--same-tree-p (car a) (car b) test key))
    (setq a (cdr a) b (cdr b)))
  (and (atom a) (atom b) (funcall test (funcall key a) (funcall key b)) t))

(defun cl-tree-equal (first second &rest keys)
  "Return t if the trees FIRST and SECOND have the same shape and matching leaves.
KEYS may have :test, :test-not, :key."
  (cl--check-sequence-keys keys '(:test :test-not :key))
  (cl--same-tree-p first second (cl--comparison keys) (or (plist-get keys :key) #'identity)))

(provide 'cl-trees)
;;; cl-trees.el ends here
