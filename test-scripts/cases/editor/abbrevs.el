;;; abbrevs.el --- abbrev tables and expansion  -*- lexical-binding: t -*-

(define-abbrev-table 'ab-parent '(("up" "from the parent")))
(defun ab-hook () (insert "!"))
(defun ab-quiet () t)
(put 'ab-quiet 'no-self-insert t)
(define-abbrev-table 'ab-table
  '(("tw" "twelve") ("fo" "find out") ("Cap" "capital") ("fix" "fixed" nil :case-fixed t) ("hk" "hooked" ab-hook) ("only" "" ab-hook) ("sys" "system" nil :system t)
    ("off" "never" nil :enable-function ignore) ("qt" "quiet" ab-quiet) ("a-b" "dashed") ("old" "counted" nil 3))
  "Doc." :parents (list ab-parent))

(defmacro expanding (&rest cases)
  "For each of CASES, (TEXT FORM...), list the last value and the text, with ¦ at point."
  `(append ,@(mapcar (lambda (case)
                       `(steps ,(car case) (progn (setq local-abbrev-table ab-table)
                                             ,@(or (cdr case) '((expand-abbrev))))))
                     cases)))

(example "tables"
  (outcomes (abbrev-table-p []) (abbrev-table-p (obarray-make)) (abbrev-table-p ab-table) (abbrev-table-empty-p (make-abbrev-table)) (abbrev-table-empty-p ab-table) (abbrev-table-empty-p 1)
            (let ((table (make-abbrev-table))) (define-abbrev table "s" "x" nil :system t) (list (abbrev-table-empty-p table) (abbrev-table-empty-p table t)))
            (abbrev-table-name ab-table) (abbrev-table-name (make-abbrev-table)) (abbrev-table-get (obarray-make) :a) (get 'ab-table 'variable-documentation)
            (let ((copy (copy-abbrev-table ab-table))) (list (abbrev-expansion "tw" copy) (abbrev-expansion "up" copy) (symbol-function (abbrev-symbol "hk" copy)) (abbrev-get (abbrev-symbol "old" copy) :count)))
            (symbol-plist (abbrev-symbol "old" ab-table)) (symbol-plist (abbrev-symbol "sys" ab-table)) (symbol-plist (abbrev-symbol "fix" ab-table))
            (mapcar (lambda (name) (abbrev-expansion name ab-table)) '("TW" "FIX" "cap" "Cap" "up" "off" "" "none")) (abbrev-expansion "up" (list ab-table)) (abbrev-symbol 1 ab-table)
            (let ((table (make-abbrev-table '(:case-fixed t)))) (define-abbrev table "a" "b") (abbrev-expansion "A" table))
            (let ((table (make-abbrev-table))) (define-abbrev table "a" "mine") (define-abbrev table "a" "system" nil :system t)
                 (list (abbrev-expansion "a" table) (progn (define-abbrev table "a" "forced" nil :system 'force) (symbol-plist (abbrev-symbol "a" table))) (abbrev-table-get table :abbrev-table-modiff)))
            (let ((table (make-abbrev-table '(:a 1))) abbrevs-changed) (define-abbrev table "a" "b") (define-abbrev table "a" nil)
                 (list abbrevs-changed (abbrev-symbol "a" table) (clear-abbrev-table table) (intern-soft "a" table) (abbrev-table-get table :a) (abbrev-table-p table)))
            (define-abbrev ab-table 1 "x") (define-abbrev 1 "a" "x") (define-global-abbrev "a b" "x") (define-global-abbrev "AbG" "global") (abbrev-expansion "abg")
            (with-temp-buffer (setq local-abbrev-table nil) (define-mode-abbrev "a" "b")) (with-temp-buffer (eq local-abbrev-table fundamental-mode-abbrev-table))
            (progn (define-abbrev-table 'ab-parent '(("more" "added"))) (list (abbrev-expansion "up" ab-parent) (abbrev-expansion "more" ab-parent)))
            (define-abbrev-table 'ab-odd nil "Doc." :parents)))

(example "expansion"
  (expanding ("tw") ("Tw") ("TW") ("FO") ("Fo") ("tW") ("FO" (let ((abbrev-all-caps t)) (expand-abbrev))) ("Cap") ("CAP") ("FIX") ("hk") ("only") ("off") ("up") ("a tw¦ b") ("tw ") ("t¦w") ("") ("xtw") ("a-b")
             ("a-b" (abbrev-table-put ab-table :regexp "\\<\\([a-z-]+\\)\\W*") (unwind-protect (expand-abbrev) (abbrev-table-put ab-table :regexp nil)))
             ("tw" (abbrev-table-put ab-table :enable-function #'ignore) (unwind-protect (expand-abbrev) (abbrev-table-put ab-table :enable-function nil)))
             ("x TW" (expand-abbrev) (list last-abbrev last-abbrev-text last-abbrev-location)) ("Fo" (expand-abbrev) (insert " x") (unexpand-abbrev))
             ("re" (abbrev-prefix-mark) (insert "tw") (expand-abbrev)) ("" (abbrev-insert (abbrev-symbol "hk" ab-table))) ("tw" (let ((abbrev-expand-function (lambda () 'own))) (expand-abbrev)))
             ("tw" (abbrev-mode 1) (let ((last-command-event ?\s)) (self-insert-command 1))) ("qt" (abbrev-mode 1) (let ((last-command-event ?\s)) (self-insert-command 1)))
             ("tw fo x" (expand-region-abbrevs 1 (point-max) t)) ("qt")
             ("up" (defvar ab-mode t) (let ((local-abbrev-table nil) (abbrev-minor-mode-table-alist (list (cons 'ab-mode ab-parent)))) (expand-abbrev)))
             ("tw" (let ((local-abbrev-table (list ab-parent ab-table))) (expand-abbrev)))))

(example "descriptions"
  (define-abbrev-table 'ab-saved '(("b" "two\n\"x\"" ab-hook :count 2) ("a" "one") ("s" "system" nil :system t) ("f" "fixed" nil :case-fixed t)))
  (define-abbrev-table 'ab-empty nil)
  (outcomes (with-temp-buffer (insert-abbrev-table-description 'ab-saved) (buffer-string)) (with-temp-buffer (insert-abbrev-table-description 'ab-saved t) (buffer-string))
            (with-temp-buffer (insert-abbrev-table-description 'ab-empty) (buffer-string)) (with-temp-buffer (insert-abbrev-table-description 'ab-empty t) (buffer-string))
            (let ((file (make-temp-file "ab")) (abbrev-table-name-list '(ab-saved ab-empty)))
              (unwind-protect (progn (write-abbrev-file file) (kill-all-abbrevs)
                                     (list (abbrev-expansion "a" ab-saved) (progn (quietly-read-abbrev-file file) (abbrev-expansion "b" ab-saved)) abbrevs-changed (file-bytes file)))
                (delete-file file)))
            (with-temp-buffer (insert "(ab-empty)\n\n\"x\"\t    2    \"ex\"\n\"y\" (sys) 0 \"why\" ab-hook\n") (define-abbrevs)
                              (list (abbrev-get (abbrev-symbol "x" ab-empty) :count) (symbol-function (abbrev-symbol "y" ab-empty))))))
