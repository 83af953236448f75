;;; code-layout.el --- what modes for code build on: definitions, indentation, comments  -*- lexical-binding: t -*-

(defmacro in-lisp (text &rest forms)
  "Like `steps' on TEXT and FORMS, in Emacs Lisp mode and without their values."
  `(mapcar #'cadr (steps ,text ,@(mapcar (lambda (form)
                                           `(progn (emacs-lisp-mode) (setq indent-tabs-mode nil) ,form))
                                         forms))))

(example "definitions-that-are-indented"
  (let ((open-paren-in-column-0-is-defun-start nil))
    (list (in-lisp " (a)\n  (b\n(c¦)) d\n(e)"
                   (beginning-of-defun-raw) (beginning-of-defun-raw 2) (beginning-of-defun-raw 3)
                   (beginning-of-defun-raw -1) (end-of-defun))
          (in-lisp " (a) ; (¦\n (b)" (beginning-of-defun-raw) (beginning-of-defun-raw -1)))))

(example "a-mode's-own-indentation"
  (defvar calculate-lisp-indent-last-sexp)
  (let (seen)
    (list (in-lisp "(f a b\n¦c)"
                   (let ((lisp-indent-function
                          (lambda (start state)
                            (setq seen (list (current-column) start (seq-take state 3)
                                             calculate-lisp-indent-last-sexp))
                            7)))
                     (lisp-indent-line))
                   (let ((lisp-indent-function #'ignore)) (lisp-indent-line)))
          seen)))

(example "standard-indentation"
  (mapcar (lambda (text) (car (eval `(in-lisp ,text (indent-region 1 (point-max))) t)))
          '("(dolist (x y)\nz)" "(defun f\n()\nx)" "(f :a 1\n:b 2)" "(f x\n:a 1 :b\n2)"
            "(\"s\" a\nb)" "((a) b\nc)" "(if a\nb\nc)")))

(example "aligning-comments"
  (list (in-lisp "(a)¦ ; b" (comment-indent))
        (in-lisp "(a)¦" (comment-indent))
        (in-lisp "(a\n¦;; b\n)" (comment-indent))
        (in-lisp "¦(a ; b\nc)" (indent-sexp))))

(example "filling-comments"
  (let ((fill-column 12))
    (list (in-lisp "(a)\n  ;;  b¦\n  ;; c d e f g h\n  ;;\n  ;; i\n;;; j" (progn (fill-comment-paragraph) (goto-char 1)))
          (in-lisp "(a) ; b¦ c d e f g" (progn (fill-comment-paragraph) (goto-char 1)))
          (steps "(a)¦" (progn (emacs-lisp-mode) (fill-comment-paragraph)))
          (steps "x\n# a¦ b c d e f g\ny"
                 (with-syntax-table (make-syntax-table)
                   (modify-syntax-entry ?# "<")
                   (modify-syntax-entry ?\n ">")
                   (setq-local comment-start "# ")
                   (fill-paragraph)
                   (goto-char 1))))))

(example "the-table-of-categories"
  (let (found)
    (map-char-table (lambda (range category)
                      (when (member range '((?0 . ?9) (?a . ?z) ?$))
                        (push (cons (copy-tree range) category) found)))
                    unicode-category-table)
    found))
