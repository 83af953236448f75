;;; syntax-motion.el --- syntax tables, parsing, balanced expressions and things at point  -*- lexical-binding: t -*-

;; Each step runs in a fresh buffer of TEXT, with point at its ¦, and yields its value and the text.
(defun c-syntax ()
  (set-syntax-table (make-syntax-table))
  (modify-syntax-entry ?/ ". 124b")
  (modify-syntax-entry ?* ". 23")
  (modify-syntax-entry ?\n "> b")
  (modify-syntax-entry ?' "\"")
  (setq-local parse-sexp-ignore-comments t))

(defun lisp-syntax ()
  (set-syntax-table lisp-mode-syntax-table)
  (setq-local parse-sexp-ignore-comments t))

(defun at-each-position (function)
  (mapcar (lambda (p) (goto-char p) (condition-case e (funcall function) (error (cddr e))))
          (number-sequence 1 (point-max))))

(defmacro surveys (name setup text)
  `(progn
     ,@(mapcar (lambda (probe)
                 `(example ,(concat name "-" (car probe))
                    (with-temp-buffer
                      (,setup)
                      (insert ,text)
                      (at-each-position (lambda () ,(cadr probe))))))
               '(("states" (parse-partial-sexp 1 (point)))
                 ("resumed" (let ((p (point)))
                              (parse-partial-sexp p
                                                  (point-max)
                                                  nil
                                                  nil
                                                  (parse-partial-sexp 1 p)
                                                  'syntax-table)
                              (point)))
                 ("stop-before" (progn (parse-partial-sexp (point) (point-max) nil t) (point)))
                 ("forward" (scan-sexps (point) 1))
                 ("backward" (scan-sexps (point) -1))
                 ("up" (scan-lists (point) 1 1))
                 ("back-up" (scan-lists (point) -1 1))
                 ("down" (scan-lists (point) 1 -1))
                 ("comment" (list (forward-comment 1) (point)))
                 ("back-comment" (list (forward-comment -1) (point)))))))

(surveys "c" c-syntax "f(a, /* ) */ \"b\\\"\") // x\n{c/d}")

(surveys "lisp" lisp-syntax "(a 'b ; c\n ,@d #| e |# ?\\() g")

(surveys "unbalanced" ignore "a) (b \"c")

(example "descriptors"
  (steps ""
    (string-to-syntax "Z")
    (string-to-syntax "!  c")
    (set-syntax-table 1)
    (syntax-class-to-char 7)
    (syntax-class-to-char 99)
    (parse-partial-sexp 3 1)
    (concat (mapcar #'char-syntax "é«×—→、（中😀\u00a0"))
    (progn (insert "(") (list (syntax-after 1) (syntax-after 2)))))

(example "syntax-properties"
  (steps "¦a #b c# d"
    (progn
      (setq-local syntax-propertize-function
                  (syntax-propertize-rules ("\\(#\\)[^#]*\\(#\\)" (1 "|") (2 "|"))))
      (prog1 (list (nth 3 (syntax-ppss 6)) (scan-sexps 2 1) (syntax-after 3)) (erase-buffer)))))

(example "states-follow-edits"
  (with-temp-buffer
    (lisp-syntax)
    (dotimes (_ 300) (insert "(a \"b\") ; c\n"))
    (list (car (syntax-ppss))
          (progn (goto-char 100) (forward-line) (insert "((") (car (syntax-ppss (point-max))))
          (progn (goto-char 1) (insert "\"") (syntax-ppss-context (syntax-ppss (point-max)))))))

(example "definitions"
  (steps "(a\n b)\n\n(c \"\n no\"\n ¦d) ; e\n(f)\n"
    (progn (lisp-syntax) (beginning-of-defun))
    (progn (lisp-syntax) (beginning-of-defun 2))
    (progn (lisp-syntax) (beginning-of-defun 3))
    (progn (lisp-syntax) (beginning-of-defun -1))
    (progn (lisp-syntax) (end-of-defun) nil)
    (progn (lisp-syntax) (end-of-defun 2) nil)
    (progn (lisp-syntax) (end-of-defun -1) nil)
    (progn (lisp-syntax) (narrow-to-defun) nil)
    (progn (lisp-syntax) (thing-at-point 'defun))
    (up-list 2)
    (progn (goto-char 13) (backward-up-list 1 t) nil)))

(defmacro things (text &rest kinds)
  `(progn
     ,@(mapcar (lambda (kind)
                 `(example ,(format "thing-%s" kind)
                    (with-temp-buffer
                      (insert ,text)
                      (at-each-position (lambda () (thing-at-point ',kind))))))
               kinds)))

(things "a-b  (c d) -1.5\n\nx" word symbol sexp list line number whitespace)

(things "Hi.  Go on.\n\nEnd" sentence paragraph)

(things "see ~/a.b, <x@y.z> (http://h/p)." filename email url)

(example "things-as-values"
  (steps "(a ¦b 0x1F)"
    (list (symbol-at-point) (sexp-at-point) (list-at-point) (number-at-point) (word-at-point))
    (progn (forward-thing 'word 2) (number-at-point))
    (forward-thing 'nothing)
    (beginning-of-thing 'list)
    (end-of-thing 'url)
    (thing-at-point-looking-at "a b")))
