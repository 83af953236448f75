;;; string-functions.el --- edge cases of the string primitives  -*- lexical-binding: t -*-

(example "string-functions-bad-indexes"
  (each
   (substring "abc" 2 1)
   (substring "abc" 'a)
   (substring '(1) 0)
   (substring [1 2 3] -2)
   (substring "abc" nil 5)
   (substring-no-properties [1])
   (make-string -1 ?a)
   (compare-strings "a" 2 nil "a" nil nil)
   (compare-strings "a" nil 5 "a" -1 nil)
   (string-search "a" "ab" -1)
   (store-substring (copy-sequence "ab") 1 "xy")))

(example "string-functions-bad-types"
  (each
   (string= 1 "a")
   (concat '(97 . 98))
   (concat [1.0])
   (string-prefix-p 'a "a")
   (string-prefix-p "a" nil)
   (string-prefix-p nil "a")
   (string-suffix-p "a" nil)
   (string-replace "" "x" "a")
   (upcase -1)
   (char-equal 'a 1)
   (split-string nil)
   (string-trim nil)))

(example "string-functions-bytes"
  (each
   (string-to-unibyte "a中")
   (unibyte-string 256)
   (mapcar #'multibyte-char-to-unibyte '(233 300))
   (append (string-make-unibyte "é中") nil)
   (append (concat "\351" "é" "\351" "😀") nil)
   (mapcar #'multibyte-string-p (list (concat '(#x3fffe9)) (string #x3fffe9) (string-make-multibyte "a")))
   (string= "\351" (string-to-multibyte "\351"))
   (string-search "\351" "é")
   (string-search "\351" (string-to-multibyte "a\351"))
   (append (string-as-unibyte (string #x1F600 #x200000 #x3fff80)) nil)
   (append (string-as-multibyte "\360\237\230\200\303(\377") nil)))

(example "string-functions-case"
  (each
   (list (upcase ?\M-a) (capitalize ?ǆ) (upcase ?ß) (downcase ?İ))
   (append (upcase "\351") nil)
   (upcase "ǆßŉı")
   (capitalize "ǆa ßa ΟΔΟΣ")
   (downcase "İΣ Σ ΑΣ")
   (upcase-initials "abC dEf")
   (upcase (propertize "aß" 'a 1))
   (upcase (propertize "ab" 'a 1))
   (list (char-equal ?a ?A) (let ((case-fold-search nil)) (char-equal ?a ?A)))))

(example "string-functions-case-tables"
  (each
   (list (case-table-p (standard-case-table)) (case-table-p 1) (aref (current-case-table) ?A))
   (set-case-table 1)
   (let ((table (copy-case-table (standard-case-table)))) (set-case-syntax-pair ?Ⓐ ?☃ table) (list (with-case-table table (list (upcase "☃a") (downcase ?Ⓐ) (string-match "Ⓐ" "x☃"))) (upcase "☃a")))))

(example "string-functions-ordering"
  (each
   (sort (list "a01" "a1" "a001" "a1.0" "a~" "a" "A" "a.b" "a-" "aa" ".a" "" "1" "a1b" "_") #'string-version-lessp)
   (sort (list "foo2.png" "foo12.png" "foo.png" "a.tar.gz" "a1.tar" "." "..") #'string-version-lessp)
   (list (string-collate-lessp "a" "B" "POSIX") (string-collate-lessp "a" "B" "POSIX" t) (string-collate-equalp "a" "A" nil t))
   (list (string-distance "kitten" "sitting") (string-distance "é" "e" t) (string-distance "" "abc"))
   (list (assoc-string 'a '("A" (a . 1)) t) (assoc-string "a" '(1 a)))))

(example "string-functions-splitting"
  (each
   (split-string "abc" "")
   (split-string "abc" "b*")
   (split-string "" "")
   (split-string "a\nb" "^")
   (split-string "a\nb" "$")
   (split-string "a b" nil nil "a")
   (split-string " a , b " "," nil "[ ,]+")
   (split-string "a,  b" "," nil " ")
   (progn (split-string "xx y") (match-data))
   (split-string (propertize "a b" 'k 1))))

(example "string-functions-quoting"
  (each
   (mapcar #'shell-quote-argument '("" "a b" "a\nb" "é/-_.+=:,@%~" "'"))
   (combine-and-quote-strings '("a b" "c\"d" "e\\f" "" "g"))
   (combine-and-quote-strings '("a b" "c,d") ",")
   (split-string-and-unquote "a \"b c\"d \"e\\\"f\"")
   (split-string-and-unquote "a,\"b,c\",d" ",")
   (replace-quote "a\\b&")
   (mapcar #'word-search-regexp '("foo bar" "" " " " foo "))
   (mapcar #'text-char-description '(1 127 ?a))
   (list (subregexp-context-p "[a\\(" 2) (subregexp-context-p "\\(ab" 3) (subregexp-context-p "a\\b" 2))))

(example "string-functions-completion"
  (each
   (list (try-completion "a" '("abc" "abd")) (try-completion "abc" '("abc" "abc")) (try-completion "x" '("a")))
   (let ((completion-ignore-case t)) (mapcar (lambda (words) (try-completion "ab" words)) '(("AB" "Abd") ("AB") ("ABc" "ABd") ("AB" "ab") ("ABc" "abcd") ("ABcd" "aBc" "Abc"))))
   (all-completions "" '(" a" b (c . 1) 2 ("d")) nil t)
   (let ((completion-regexp-list '("c$"))) (all-completions "a" '("abc" "abd")))
   (all-completions "a" #s(hash-table test equal data ("ab" 1 ac 2)) (lambda (_ value) (= value 2)))
   (all-completions "string-version-" obarray #'fboundp)
   (list (test-completion "b" '(b)) (test-completion "b" '(b) #'identity) (test-completion "car" obarray))
   (list (try-completion "a" #'list 1) (all-completions "a" #'list) (test-completion "a" #'list))))

(example "string-functions-characters"
  (each
   (mapcar #'char-resolve-modifiers (list (+ ?a (ash 1 26)) (+ ?a (ash 1 25)) (+ ?? (ash 1 26)) (+ ?% (ash 1 26)) ?\M-a))
   (mapcar (lambda (c) (get-char-code-property c 'name)) "a中\1")
   (mapcar (lambda (c) (get-char-code-property c 'general-category)) "aA1(_ €«\u0301\u0378")
   (mapcar (lambda (c) (get-char-code-property c 'bidi-class)) "a1( א")
   (mapcar (lambda (c) (get-char-code-property c 'numeric-value)) "a1²Ⅳ")
   (mapcar (lambda (name) (get-char-code-property ?ß name)) '(uppercase special-uppercase special-titlecase))
   (get-char-code-property ?é 'decomposition)
   (progn (put-char-code-property ?a 'colour 'red) (get-char-code-property ?a 'colour))))

(example "string-functions-char-tables"
  (each
   (let ((table (make-char-table 'foo)) seen) (set-char-table-range table nil 5) (set-char-table-range table '(?a . ?c) 1) (aset table 300 2) (map-char-table (lambda (key value) (push (cons (copy-tree key) value) seen)) table) seen)
   (let ((table (make-char-table 'foo)) (parent (make-char-table 'foo)) seen) (aset parent ?z 8) (set-char-table-parent table parent) (aset table ?a 1) (map-char-table (lambda (key value) (push (cons key value) seen)) table) seen)
   (let ((table (make-char-table 'foo 3))) (aset table 1 nil) (list (aref table 1) (set-char-table-range table t 4) (aref table 1) (char-table-range table nil)))
   (char-table-range (make-char-table 'foo) t)
   (let ((table (make-char-table 'foo))) (set-char-table-parent table table))
   (progn (put 'slotted 'char-table-extra-slots 11) (make-char-table 'slotted))
   (progn (put 'slotted 'char-table-extra-slots 1) (char-table-extra-slot (make-char-table 'slotted 4) 0))))

(example "string-functions-categories"
  (each
   (mapcar (lambda (c) (category-set-mnemonics (char-category-set c))) "a 1\n中あアλя")
   (with-category-table (make-category-table) (define-category ?x "Mine") (modify-category-entry '(?a . ?c) ?x) (modify-category-entry ?b ?x nil t) (list (replace-regexp-in-string "\\cx" "_" "abcd") (category-docstring ?x)))
   (modify-category-entry ?a ?x (make-category-table))
   (define-category ?a "Again")))

(example "string-functions-character-sets"
  (each
   (list (decode-char 'ucs #x3bb) (encode-char ?é 'ascii) (encode-char ?é 'iso-8859-1))
   (decode-char 'unheard-of 1)
   (mapcar #'char-displayable-p "a→")
   (let ((table (make-translation-table '((?b . ?c)) '((?a . ?b))))) (list (aref table ?a) (aref table ?c)))
   (list (ngettext "one" "many" 1) (ngettext "one" "many" 0))))

(example "string-functions-normalization"
  (require 'ucs-normalize)
  (list (append (ucs-normalize-NFD-string "é") nil) (ucs-normalize-NFC-string "e\u0301")
        (ucs-normalize-NFKC-string "ﬁ²")
        (with-temp-buffer (insert "aﬁb") (ucs-normalize-NFKD-region 1 4) (buffer-string))))
