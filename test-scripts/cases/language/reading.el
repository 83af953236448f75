;;; reading.el --- the edges of the read syntax  -*- lexical-binding: t -*-

(defun readings (&rest texts)
  "Return, printed, what each of TEXTS reads as, or the error that it gives."
  (let ((print-circle t) (print-escape-control-characters t))
    (mapcar (lambda (text)
              (condition-case e (prin1-to-string (read-from-string text))
                (end-of-file (car e))
                (error e)))
            texts)))

(example "read-characters"
  (readings "?ab" "?" "(?a?b)" "?\\Ma" "?\\M" "? a" "(? )" "(? a)" "?\ta" "?\\sa" "?\\C-?" "?\\^@"
            "?\\C-é" "?\\C-\\M-a" "?\\\n" "?\\ " "?\\x" "?\\xg" "?\\xfffffff" "?\\x10000000" "?\\x80"
            "?\\200" "?\\u12" "?\\u12 " "?\\N" "?\\Nx" "?\\N{}" "?\\N{U+D800}" "?\\N{U+110000}"
            "?\\N{NO SUCH}" "?\\N{é}" "?\\N{EM\n  DASH}" "?\\N{abc" "?\\N{GREEK SMALL LETTER LAMBDA}"
            "?a\u00a0" "(?a#'b)" "?a?"))

(example "read-strings"
  (readings "\"\\x400000\"" "\"\\x0e9\"" "\"\\x00e9\"" "\"\\u12\"" "\"\\U00110000\"" "\"\\C-%\""
            "\"\\H-a\"" "\"\\S-a\"" "\"\\S-A\"" "\"\\S-1\"" "\"\\^?\"" "\"\\M-é\"" "\"\\Ma\""
            "\"\\C-\"\"" "\"\\M-\\\"\"" "\"\\M-\\s-a\"" "\"é\\M-a\"" "\"\\A-a\"" "\"\\Ca\"" "\"\\Ab\""
            "\"a\\"))

(example "read-radix"
  (readings "#b102" "#o8" "#xg" "#x" "#x-1F" "#x+1f" "#x1.5" "#x1-2" "#37r1" "#1r0" "#0r0" "#24r1k"
            "#X1f" "#2R1" "#xffffffffffffffffffff" "#b" "#x é"))

(example "read-dots-and-brackets"
  (readings "(a . b c)" "(a . )" "(. a)" "(.)" "( . a b)" "(a . b . c)" "[a . b]" "." ")" "]" "(a]" "[a)"
            "(a . b]" "'." "')" "(')" "(a .?b)" "(a .#'b)" "(a .)" "(a .,b)" "(a .'b)" "(a .;x\nb)"
            "(a .]" "[a .]" ".e3" "(a . b"))

(example "read-hash-syntax"
  (readings "#<b" "#z" "#" "#|" "#." "#s" "#sx" "#s()" "#s(a . b)" "#s(hash-table data (k))"
            "#s(hash-table test foo)" "#s(hash-table size)" "#s(hash-table data 1)" "#(1)" "#()"
            "#(\"a\" 0)" "#(\"a\" 0 1)" "#(\"a\" 0 5 (a b))" "#(\"a\" 0 1 (a))" "#(\"a\" 0 1 a)"
            "#(\"a\" . 1)" "#(\"ab\" 0 1 (a 1 b 2))" "#&" "#&a" "#&3a" "#&20\"a\"" "#&3\"\\377\""
            "#&8\"ab\"" "#&3\"é\"" "#[1 2 3 4]" "#[]" "#^[nil]" "#^^[1]" "#^a" "#_foo" "#_12" "#_" "#:12"
            "#: a" "##a" "#!x\n#!y\nz"))

(example "read-labels"
  (readings "#1" "#1x" "#1#" "#1=" "#1=#1#" "(#1=a #1#)" "(#1=a #1=b #1#)" "#99999999999999999999999=a"
            "#2305843009213693951=a" "#1=[#1#]" "#1=#s(a #1#)" "#1=#(\"a\" 0 1 (p #1#))" "#1='#1#"))

(example "read-atoms"
  (readings "a\\" "1.e3" "1.e" "1e+INF" "1.0e+INF" "-1.0e+NaN" "5.0e+NaN" "1.0e-INF" "1.0E+INF" "+1" "-0"
            "+1." "a\u00a0b" "\u00a0a" ",@a" ", @a" "`(,.a)" "a\177"))

(example "read-errors-in-a-buffer-tell-the-place"
  (mapcar (lambda (text)
            (with-temp-buffer
              (save-excursion (insert text))
              (list (condition-case e (read (current-buffer)) (end-of-file (car e)) (error e)) (point))))
          '("(a\n b]" "  )" "#z" "(a" "\"a")))

(example "read-from-a-marker-leaves-point"
  (with-temp-buffer
    (insert "a (b) c")
    (let ((m (copy-marker 2))) (list (read m) (marker-position m) (read m) (point)))))

(example "read-symbol-shorthands"
  (let ((read-symbol-shorthands '(("s-" . "long-") ("-" . "dash-"))))
    (read "(s-a #_s-a - -x \"s-a\")")))

(example "shorthands-of-a-loaded-file"
  (let ((file (make-temp-file "shorthands" nil ".el"
                              (concat "(defvar s-value 's-x)\n;; Local " "Variables:\n"
                                      ";; read-symbol-shorthands: ((\"t-\" . \"other-\")\n"
                                      ";;   (\"s-\" . \"short-\"))\n;; End:\n"))))
    (unwind-protect (progn (load file nil t) (symbol-value 'short-value))
      (delete-file file))))

(example "char-tables-read-back"
  (let ((table (make-char-table 'sample)))
    (set-char-table-range table '(?a . ?z) 'letter)
    (aset table #x1F600 'face)
    (let ((copy (read (prin1-to-string table))))
      (list (md5 (prin1-to-string table)) (char-table-subtype copy)
            (mapcar (lambda (c) (aref copy c)) '(?A ?a ?z #x1F600 #x1F601))))))
