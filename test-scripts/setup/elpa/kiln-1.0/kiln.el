;;; kiln.el --- an installed package  -*- lexical-binding: t -*-

(defgroup kiln nil "Firing." :group 'tools)
(defcustom kiln-heat 600 "Degrees." :type 'integer
  :set (lambda (option value) (set-default option (min value 800))))
(defcustom kiln-shelves 1 "Shelves." :type 'integer)
(defcustom kiln-glaze nil "Colours." :type '(repeat symbol))

(defun kiln-mix (&rest colours)
  (reverse colours))

(define-minor-mode kiln-mode "Fire."
  :global t
  (setq enable-recursive-minibuffers kiln-mode))

(provide 'kiln)
