;;; formatting.el --- format, messages and the wording of errors  -*- lexical-binding: t -*-

(setq print-escape-nonascii t)

(example "format-text-and-errors"
  (outcomes (format "%") (format "%5") (format "%q" 1) (format "%q") (format "%é" 1) (format "%s")
            (format "%0$s" 1) (format "%3$s" 1) (format "%2$s %s" 1 2 3) (format "%5%|")
            (format "%c" 1.0) (format "%c" nil) (format "%.0c|%5c|%.1c" ?a ?中 ?中) (format "%c" 200)
            (multibyte-string-p (format "%c" 97))
            (multibyte-string-p (format "%s" (string-to-multibyte "a")))
            (multibyte-string-p (format "%S" (string-to-multibyte "a"))) (format "%5s|" "\t")
            (format "%5s|" "\1") (format "%5s|" "\n") (format "%5s|" "\351") (format "%.1s|" "\1")
            (format "%E" 1.0) (format "%u" 1) (format "%a" 1.0) (format 1)))

(example "format-integers"
  (outcomes (format "%d" "a") (format "%d" nil) (format "%d" 1.0e+INF) (format "%x" 1.0e+INF)
            (format "%d" 0.0e+NaN) (format "%5d|%05d" 1.0e+INF -1.0e+INF) (format "%d" -0.5)
            (format "%.0d|%.0x|%#.0o|%+x|% x" 0 0 0 5 5) (format "%.0d" 0.0) (format "%08.3d" 5)))

(example "format-floats"
  (outcomes (format "%f" "a")
            (format "%#g %g %g %g %#.0f %#.0e %.0g" 1.0 1e-5 100000.0 1000000.0 1.0 1.0 25.0)
            (format "%010f|%+f|% f|%010f" -1.5 1.0 1.0 1.0e+INF) (format "%f" (expt 10 30))
            (format "%f %f" 9007199254740993 (1- (expt 2 64)))))

(example "format-properties"
  (outcomes (format "%-5s|" (propertize "a" 'k 1)) (format "%5s|" (propertize "a" 'k 1))
            (format "%.1s|" (propertize "abc" 'k 1)) (format "%S|" (propertize "abc" 'k 1))
            (format (propertize "%5s|" 'j 1 'k 2) (propertize "a" 'k 1 'm 3))
            (format (concat (propertize "%" 'a 1) "s|") "xyz")
            (format (concat "%" (propertize "s|" 'a 1)) "xyz")
            (format (concat "%%" (propertize "ab" 'a 1) "%%c"))
            (format "%s%s" (propertize "a" 'k 1) (propertize "b" 'k 1))
            (format "%s" (propertize "a" 'k 1 'j 2)) (format (propertize "a%s" 'k 1 'j 2) 1)
            (format "%s" (list (propertize "a" 'k 1)))
            (text-properties-at 0 (format (propertize "a%s" 'a 1 'b 2) 1))
            (text-properties-at 0 (format "a%s" (propertize "b" 'a 1 'b 2)))
            (text-properties-at 1 (format "a%s" (propertize "b" 'a 1 'b 2)))))

(example "messages-and-quotes"
  (outcomes (format-message "`a' %s" "`b'") (let ((text-quoting-style 'straight)) (format-message "`a'"))
            (let ((text-quoting-style 'grave)) (format-message "`a' ‘b’")) (text-quoting-style)
            (message "") (message "%s" "") (current-message) (message 1) (error "a'%d" 1)
            (user-error "`%s'" 1) (error 'a)))

(example "error-message-string"
  (outcomes (error-message-string '(void-variable x)) (error-message-string nil) (error-message-string 1)
            (error-message-string '(1 2)) (error-message-string '(error 1 2))
            (error-message-string '(error . "a"))
            (error-message-string '(file-error "Opening" "No such" "/x"))
            (error-message-string '(file-missing "Opening" a "/x")) (error-message-string '(file-error))
            (error-message-string '(end-of-file "x" "y")) (error-message-string '(user-error "a" "b" c))
            (error-message-string '(user-error)) (error-message-string '(error "" 1))
            (error-message-string '(error "a" . b)) (error-message-string '(invalid-read-syntax "a" 1))
            (error-message-string '(error "a `b'" 1))
            (error-message-string (list 'error (propertize "a" 'b 1))) (error-message-string '(quit "a"))))

(example "messages-are-logged"
  (let ((inhibit-message t) (message-log-max 3))
    (dolist (text '("one" "two" "three" "three" "three" "four")) (message "%s" text))
    (let ((message-log-max nil)) (message "unlogged"))
    (with-current-buffer "*Messages*" (buffer-string))))
