;;; setq-then-refresh.el --- a call after the assignment makes up for the setter  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defun own-refresh () nil)
(defcustom own-size 1 "." :type 'integer
  :set (lambda (symbol value) (set-default symbol value) (own-refresh)))
(define-minor-mode own-mode "." :global t)
(setq own-size 2)
(when t (own-refresh))
(setq own-mode t)
(own-mode 1)
(with-eval-after-load 'setq-then-refresh
  (setq own-size 3)
  (funcall #'own-refresh))
(provide 'setq-then-refresh)
