;;; setq-global-mode.el --- assigning to a mode, with no call after it  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(define-minor-mode own-mode "." :global t)
(own-mode -1)
(setq own-mode t) ; expect: setq-bypasses-setter
(defun own-unused () (own-mode 1))
(global-set-key "\C-co" #'own-mode)
