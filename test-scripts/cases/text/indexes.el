;;; indexes.el --- finding the definitions in a buffer  -*- lexical-binding: t -*-

(require 'imenu)

(defun plain (tree)
  "Return TREE with numbers for its markers."
  (cond ((markerp tree) (marker-position tree))
        ((consp tree) (cons (plain (car tree)) (plain (cdr tree))))
        (t tree)))

(defmacro indexed (text &rest body)
  "Return the `plain' value of BODY in a buffer of TEXT."
  `(with-temp-buffer (insert ,text) (plain (progn ,@body))))

(example "index-of-lisp"
  (indexed "(defvar a)\n(defvar b 1)\n  (defun c ())\n;(defun d ())\n\"\n(defun e ())\"
(define-error 'f)\n(cl-defmethod\n g ())\n(defconst k)\n(defun c ())\n(DEFUN up ())"
    (emacs-lisp-mode)
    (funcall imenu-create-index-function)))

(example "index-by-rules"
  (list (indexed "f a\nv b\nF c\nt d\nx f e\n"
          (imenu--generic-function '((nil "f \\(.\\)" 1) ("V" "^v \\(.\\)" 1) ("None" "zz" 0)
                                     ("T" "^t \\(.\\)" 1 ignore 1 2) ("V" "^x" 0) ("Empty" "y*" 0))))
        (indexed "f a\nf c\n"
          (imenu--generic-function `((nil ,(lambda () (re-search-backward "f \\(.\\)" nil t)) 1))))
        (indexed "f a.b\n"
          (setq imenu-syntax-alist '(("." . "w")))
          (imenu--generic-function '((nil "f \\(\\sw+\\)" 1))))))

(example "index-by-functions"
  (indexed "f a\nf b\n"
    (setq imenu-prev-index-position-function (lambda () (re-search-backward "^f" nil t))
          imenu-extract-index-name-function (lambda () (buffer-substring (point) (+ 3 (point)))))
    (imenu-default-create-index-function)))

(example "the-index-is-kept"
  (each (indexed "f abcdef\n"
          (setq imenu-generic-expression '(("M" "f \\(.*\\)" 1)))
          (let ((imenu-max-item-length 3))
            (list (imenu--make-index-alist)
                  (progn (insert "f b") (imenu--make-index-alist))
                  (let ((imenu-auto-rescan t)) (imenu--make-index-alist)))))
        (indexed "" (imenu--make-index-alist))
        (indexed "" (setq imenu-generic-expression '((nil "x" 0))) (imenu--make-index-alist))
        (indexed "" (setq imenu-generic-expression '((nil "x" 0))) (imenu--make-index-alist t))))

(example "a-name-may-be-in-a-string"
  (indexed "(it \"a\")\nx ; (it \"b\")\n\"\n\" (it \"c\")"
    (emacs-lisp-mode)
    (imenu--generic-function '((nil "(it \"\\(.\\)" 1)))))
