;;; structures.el --- a search tree of structures, with cl-lib  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct bench-node key (count 1) left right)

(defun bench-insert (node key)
  (cond ((null node) (make-bench-node :key key))
        (t (cond ((< key (bench-node-key node))
                  (setf (bench-node-left node) (bench-insert (bench-node-left node) key)))
                 ((> key (bench-node-key node))
                  (setf (bench-node-right node) (bench-insert (bench-node-right node) key)))
                 (t (cl-incf (bench-node-count node))))
           node)))

(defun bench-keys (root)
  (cl-labels ((walk (node keys)
                (if node
                    (walk (bench-node-left node)
                          (cons (bench-node-key node) (walk (bench-node-right node) keys)))
                  keys)))
    (walk root nil)))

(defun bench-run ()
  (cl-loop for round from 1 to 60
           for root = nil
           do (cl-loop repeat 5000
                       for seed = round then (% (+ (* seed 75) 74) 65537)
                       do (setq root (bench-insert root seed)))
           sum (let ((keys (bench-keys root)))
                 (+ (cl-reduce #'+ (cl-remove-if-not #'cl-evenp keys))
                    (cl-count-if #'cl-oddp keys)
                    (cl-loop for key in keys when (> key 60000) return key)))))
