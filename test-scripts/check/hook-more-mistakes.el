;;; hook-more-mistakes.el --- lost defaults and wrong arguments  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(add-hook 'own-first-hook #'ignore) ; expect: hook-default-lost
(add-hook 'own-first-hook #'own-one)
(defvar-local own-first-hook '(own-one own-two))
(add-hook own-void-hook #'ignore) ; expect: bad-hook-argument
(when t (run-hooks 'own-fine-hook own-void-hook)) ; expect: bad-hook-argument
(defun own-setup () (add-hook own-void-hook #'ignore))
(own-setup) ; expect: bad-hook-argument
(add-hook 'own-fine-hook '(own-one own-two)) ; expect: bad-hook-argument
(add-hook '(own-a-hook own-b-hook) #'ignore) ; expect: bad-hook-argument
(add-hook "own-hook" #'ignore) ; expect: bad-hook-argument
(add-hook 'own-other-hook own-void-function)
