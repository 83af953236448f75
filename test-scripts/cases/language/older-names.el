;;; older-names.el --- obsolete and rarely used definitions that packages still call  -*- lexical-binding: t -*-

(let ((inhibit-message t)) (mapc #'require '(cl eieio bindat time-date easy-mmode)))

(example "old-methods"
  (outcomes (progn (defclass on-a () ()) (defclass on-b (on-a) ()) (defgeneric on-f (o) "Doc.") (defvar on-log nil)
                   (defmethod on-f ((o on-a)) "Doc." (list 'a (and (next-method-p) t))) (defmethod on-f ((o on-b)) (cons 'b (call-next-method)))
                   (defmethod on-f :BEFORE ((o on-b)) (push 'before on-log)) (list (on-f (on-b)) on-log))
            (progn (defmethod on-g :static ((o on-a) x) x) (list (on-g 'on-b 1) (on-g (on-a) 2)))))

(example "old-places"
  (outcomes (progn (define-setf-expander on-head (list) (let ((held (gensym)) (new (gensym))) (list (list held) (list list) (list new) `(setcar ,held ,new) `(car ,held))))
                   (let ((l (list 1))) (incf (on-head l)) l))
            (cl-gethash 1 (cl-make-hash-table) 2) (subtract-time 5 2) (condition-case-no-debug nil (car 1) (error 'caught))))

(example "mode-helpers"
  (outcomes (mapcar #'easy-mmode-pretty-mode-name '(foo-bar-mode global-foo-mode foo-minor-mode foo)) (easy-mmode-pretty-mode-name 'abc-def-mode " ABC")
            (progn (easy-mmode-defsyntax on-syntax '((?a . ".") ("bc" . "_")) "Doc.") (with-syntax-table on-syntax (mapcar #'char-syntax "abcd")))
            (bidi-string-mark-left-to-right "a") (length (bidi-string-mark-left-to-right "\u05d0")) (bidi-string-mark-left-to-right 1)))

(defun round-trip (type value)
  (let ((bytes (bindat-pack type value))) (list (append bytes nil) (bindat-length type value) (bindat-unpack type bytes))))

(example "binary-types"
  (outcomes (round-trip (bindat-type uint 16) 258) (round-trip (bindat-type uintr 24) 258) (round-trip (bindat-type sint 16 t) -2) (round-trip (bindat-type u8) 7) (round-trip (bindat-type str 3) "a")
            (round-trip (bindat-type strz 3) "a") (round-trip (bindat-type bits 2) '(0 9)) (round-trip (bindat-type vec 2 uint 16) [1 2]) (round-trip (bindat-type repeat 2 u8) '(1 2))
            (round-trip (bindat-type (n u8) (_ align 2) (text str n) (inner (x u8) (y u8))) '((n . 2) (text . "ab") (inner (x . 1) (y . 2))))
            (round-trip (bindat-type :pack-var v (n u8 :pack-val (length v)) (items vec n :pack-val v) :unpack-val items) [5 6])
            (let ((point (bindat-type (x u8)))) (round-trip (bindat-type (k u8) (_ fill 1) (p type (if (= k 0) point (bindat-type unit 'none)))) '((k . 0) (p (x . 3)))))
            (progn (bindat-defmacro on-word (n) `(uint ,(* 16 n))) (round-trip (eval '(bindat-type on-word 1) t) 1))))
