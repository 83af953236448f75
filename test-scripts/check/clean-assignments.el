;;; clean-assignments.el --- assignments that bypass nothing  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defun own-store (symbol value) (set-default symbol value))
(setq own-early 2)
(defcustom own-early 1 "." :type 'integer :set #'own-store)
(defcustom own-plain 1 "." :type 'integer :set #'set-default)
(defcustom own-same 1 "." :type 'integer :set #'own-store)
(defcustom own-got 1 "." :type 'integer :set #'ignore :get (lambda (_) 1))
(defcustom own-idle 1 "." :type 'integer :set #'ignore :initialize #'custom-initialize-set)
(defcustom own-failing 1 "." :type 'integer :set (lambda (_ _) (own-only-in-the-editor)))
(setq own-plain 2)
(setq own-same 1)
(let ((own-same 2)) own-same)
(setq-local own-same 3)
(defun own-later () (setq own-early 4))
(with-eval-after-load 'own-never-loaded (setq own-early 5))
