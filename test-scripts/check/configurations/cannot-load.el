;;; cannot-load.el --- forms at which Emacs stops  -*- lexical-binding: t -*-
(defgroup reed nil "Reeds." :group 'tools)
(defcustom reed-gap 2 "Gap." :type 'integer :gruop 'reed) ; expect: malformed-declaration
(defcustom reed-width 2 :type 'integer) ; expect: malformed-declaration
(defcustom reed-depth 2 "Depth." :type 'integer ; expect: undefined-name
  :set (lambda (symbol value) (set-default symbol value) (reed--redraw)))
(defun reed--redraw () nil)
(define-obsolete-variable-alias 'reed-space 'reed-spacing) ; expect: refused-call
(add-to-list 'kiln-shelves 'bottom) ; expect: undefined-name
(require 'kiln)
(global-set-key (kbd "C-c l") #'ignore)
(set-frame-parameter nil 'alpha 90)
