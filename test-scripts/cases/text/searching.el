;;; searching.el --- searching and replacing in strings and buffers  -*- lexical-binding: t -*-

(defmacro in-text (text &rest forms)
  "List the values of FORMS, run at the start of a buffer of TEXT, then its text and point."
  `(with-temp-buffer (insert ,text) (goto-char 1) (list ,@forms (buffer-string) (point))))

(example "searching-invalid-regexps"
  (each
   (mapcar (lambda (regexp) (each (string-match regexp ""))) '("[" "[]" "\\(" "\\)" "a\\" "\\1" "\\(a\\1\\)" "a\\{1" "a\\{2,1\\}" "a\\{1\\" "a\\{65536\\}"))
   (mapcar (lambda (regexp) (each (string-match regexp ""))) '("[[:foo:]]" "\\(?a\\)" "\\(?0:a\\)" "\\(?1" "\\(\\(?1:a\\)\\)" "\\s" "\\_a" "\\(?99999999999:a\\)"))))

(example "searching-operator-corners"
  (each
   (mapcar (lambda (regexp) (and (string-match regexp "aab*{1}-") (match-data))) '("\\{1\\}" "\\b*" "a\\b*" "a??*" "a?+" "a\\{2\\}?" "a\\{1,2\\}\\{2\\}" "[[:digit:]-z]"))
   (mapcar (lambda (regexp) (and (string-match regexp "aab") (match-data))) '("\\(a*\\)*" "\\(a\\|\\)*" "\\(a*\\)\\{2,\\}" "\\(a?\\)\\{3\\}" "\\(a*?\\)*?b" "\\(a\\)\\(?1:b\\)" "\\(?3:a\\)\\(b\\)"))))

(example "searching-scripts-and-folding"
  (each
   (mapcar (lambda (text) (string-match "\\`.\\b" text)) '("a中" "aλ" "中あ" "あア" "アあ" "aé" "a\u0301"))
   (list (string-match "k" "\u212a") (string-match "[σ]" "ς") (string-match "ß" "ẞ") (string-match "[Z-a]" "z") (string-match "[^[:lower:]]" "A"))
   (list (string-match "\351" "é") (string-match "[\200-\377]" "\351") (string-match "[a-\377]" "é"))))

(example "searching-posix"
  (each
   (progn (posix-string-match "a\\|ab\\|abc" "xabcd") (match-data))
   (in-text "abc" (posix-looking-at "a\\|ab") (match-end 0) (posix-search-forward "b\\|bc") (posix-search-backward "a\\|ab") (match-end 0))))

(example "searching-empty-matches"
  (each
   (replace-regexp-in-string "" "-" "abc")
   (replace-regexp-in-string "b*" "-" "abc")
   (replace-regexp-in-string "$" "-" "a\nb")
   (replace-regexp-in-string "^" "-" "")
   (replace-regexp-in-string "\\b" "-" "ab cd")
   (replace-regexp-in-string "x*" (lambda (text) (format "<%s>" text)) "ab")))

(example "searching-replacement-errors"
  (each
   (replace-regexp-in-string "a" (lambda (_) 1) "ab")
   (replace-regexp-in-string "a" "b" nil)
   (replace-regexp-in-string "a" "b" "a" nil nil nil 3)
   (replace-regexp-in-string "a\\(x\\)?" "b" "aaa" nil nil 1)
   (replace-regexp-in-string "\\(a\\)b" (lambda (_) (string-match "z" "z") "Q") "abab")
   (progn (string-match "a" "xxa") (replace-match "x" nil nil "a"))
   (in-text "a" (looking-at "a") (replace-match "\\?"))
   (in-text "ab" (looking-at "ab") (erase-buffer) (replace-match "x"))))

(example "searching-match-data"
  (each
   (progn (set-match-data nil) (list (match-data) (match-beginning 0)))
   (progn (set-match-data '(1 2 nil nil 3)) (match-data))
   (set-match-data '(a b))
   (match-beginning -1)
   (progn (string-match "a" "a") (match-data nil (list 1 2 3 4)))
   (progn (string-match "\\(a\\)" "a") (match-data nil (list 1)))
   (let ((inhibit-changing-match-data t)) (string-match "c" "abc") (match-data))
   (in-text "ab" (search-forward "b") (save-match-data (goto-char 1) (insert "xx")) (match-beginning 0))))

(example "searching-counts-and-bounds"
  (each
   (in-text "abab" (search-forward "b" nil nil 2) (search-forward "a" nil nil -2) (search-forward "a" nil nil 0))
   (in-text "abab" (search-forward "b" nil t 3) (point) (search-forward "z" 3 1) (search-forward "z" 99 1))
   (in-text "abc" (goto-char 3) (search-forward "a" 1))
   (in-text "aaab" (goto-char 4) (re-search-backward "a+") (match-end 0) (search-backward "b" nil 0))
   (in-text "A.b" (search-forward "a.") (search-forward "" nil nil 2) (search-forward "."))
   (in-text "aaab" (goto-char 5) (looking-back "a+b" nil) (match-beginning 0) (looking-back "a+b" 3 t) (match-beginning 0) (looking-back "a" nil))
   (in-text "one, two" (word-search-forward "one two") (word-search-backward-lax "tw"))))

(example "searching-replacing-in-buffers"
  (each
   (in-text "ab cd" (looking-at "\\(a\\)\\(b\\) \\(c\\)") (replace-match "xyz" t t nil 2) (butlast (match-data t)))
   (in-text "Foo bar" (re-search-forward "f\\(oo\\)") (replace-match "z\\1\\\\") (match-string 0))
   (in-text "abcd" (search-forward "bc") (let ((marks (mapcar #'copy-marker '(2 3 4)))) (replace-match "xyz") (mapcar #'marker-position marks)))
   (in-text (propertize "abc" 'k 1) (search-forward "b") (replace-match "x"))
   (in-text "abc" (search-forward "b") (let ((buffer-read-only t)) (car (car (each (replace-match "x"))))))
   (in-text "aXa" (replace-regexp-in-region "X" "y\\&" 1) (replace-string-in-region "A" "-" 1) (replace-string-in-region "a" "\\" 1))))

(example "searching-lines"
  (each
   (in-text "a\nb\na\nA" (how-many "a") (how-many "A") (how-many "^") (how-many "x*") (how-many "a" 5 1))
   (in-text "a\nb\na\nA" (flush-lines "a"))
   (in-text "a\n\nb\n\n" (flush-lines "^$"))
   (in-text "a\nb\na\nc" (keep-lines "a"))
   (in-text "xb\nb\na\nc\nd" (keep-lines "a" 2 11))))

(example "searching-replacing-commands"
  (let ((inhibit-message t))
    (each
     (in-text "foo Foo FOO food." (replace-string "foo" "b\\r") (mark t))
     (in-text "foo Foo food." (replace-string "Foo" "bar"))
     (in-text "foo food foo foo" (replace-regexp "f\\(o+\\)" "<\\1>" nil 2 13))
     (in-text "foo food foo" (replace-string "foo" "x" t))
     (in-text "a\nb" (replace-regexp "^" "> "))
     (in-text "a\nb" (replace-regexp "$" ";"))
     (in-text "ab" (replace-regexp "z" "y")))))
