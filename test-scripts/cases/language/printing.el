;;; printing.el --- print variables and streams  -*- lexical-binding: t -*-

(example "streams"
  (outcomes (terpri #'ignore t) (princ 1 1) (princ 1 "a") (write-char 'a) (princ 1 (make-marker))
            (read (make-marker)) (read 1) (read-from-string "a" 2) (read-from-string 1)
            (let (l) (princ "é\351" (lambda (c) (push c l))) (princ "\351" (lambda (c) (push c l))) l)
            (with-temp-buffer (princ "\351" (current-buffer)) (prin1 "\351" (current-buffer))(princ (propertize "a" 'k 1) (current-buffer)) (append (buffer-string) nil))
            (with-temp-buffer (set-buffer-multibyte nil) (prin1 "é" (current-buffer)) (buffer-string))
            (func-arity 'princ)))

(example "print-properties"
  (outcomes (text-properties-at 0 (propertize "a" 'a 1 'b 2)) (propertize "a" 'a 1 'b 2)
            (text-properties-at 0 (read "#(\"ab\" 0 1 (a 1 b 2))")) (read "#(\"ab\" 0 1 (a 1 b 2))")
            (let ((print-charset-text-property t)) (prin1-to-string (propertize "a" 'a 1 'b 2)))
            (let ((print-charset-text-property nil)) (prin1-to-string (propertize "a" 'a 1 'b 2 'charset 'x)))
            (propertize "a" 'charset 'unicode)))

(example "print-labels"
  (outcomes (let ((print-circle t) (s (copy-sequence "a")) (p (propertize "a" 'b 1)) (l (list 1))) (list (prin1-to-string (list s s l l)) (prin1-to-string (list p p l l))  (format "%s" (list s s l l))))
            (let ((print-circle t) (a (list 1)) (b (list 2))) (prin1-to-string (list a b b a)))
            (let ((print-circle t) (print-gensym t) (print-continuous-numbering t) print-number-table (a (list 1)) (g (make-symbol "g"))) (list (prin1-to-string (list a g)) (prin1-to-string (list a g)) (prin1-to-string (list a g))))))

(example "print-escapes"
  (outcomes (let ((print-escape-control-characters t)) (prin1-to-string (list "\n\f\08" (bool-vector t) (intern "\1"))))
            (let ((print-escape-newlines t)) (prin1-to-string (list (bool-vector nil t nil t) (bool-vector nil nil t t) (intern "\n"))))
            (let ((print-integers-as-characters t)) (format "%s %S %d" 97 97 97))))

(example "print-cycles-without-labels"
  (mapcar (lambda (n) (let ((l (number-sequence 1 n))) (prin1-to-string (nconc l l)))) '(1 2 3 5)))

(example "print-commas-only-inside-backquotes"
  (prin1-to-string '((\, a) (\` (\, (\, a))) (\` (a \, b)) (\` [(\,@ a)]))))

(example "print-length-of-tables-and-bits"
  (let ((print-length 1))
    (prin1-to-string (vector (list #s(hash-table data (a 1 b 2))) (make-bool-vector 40 t)))))

(example "print-integers-as-characters"
  (let ((print-integers-as-characters t))
    (prin1-to-string '(97 32 10 9 1 40 59 233 127 27 0 -1 92 46 769 160))))

(example "float-output-formats"
  (mapcar (lambda (float-output-format) (prin1-to-string '(1.0 2.5 1e20 1e-7)))
          '("%.0f" "%d" "%.0e" "%5.2f" "%.2e" "%.20g" "%.f")))

(example "prin1-char"
  (mapcar #'prin1-char '(?a ?\( ?\C-a ?\M-a ?\C-\M-x 127 ?é ?\n a)))

(example "circle-shared-strings"
  (let ((print-circle t) (text (string ?a)))
    (mapcar #'prin1-to-string (list (list text text) (list (list text text))))))
