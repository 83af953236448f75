;;; completion.el --- collections and styles of completion  -*- lexical-binding: t -*-

(defun answers (table input)
  "Return the three answers of TABLE for INPUT."
  (list (try-completion input table) (all-completions input table) (test-completion input table)))

(example "table-combinators"
  (outcomes (answers (completion-table-in-turn '("ab") '("ac" "bc")) "a")
            (answers (completion-table-in-turn '("ab") '("ac" "bc")) "bc")
            (answers (completion-table-merge '("abx") '("aby" "bc")) "a")
            (answers (completion-table-merge '("ab") '("bc")) "bc")
            (answers (completion-table-case-fold '("Abc" "abd")) "AB")
            (answers (completion-table-subvert '("x-one" "x-only") "y:" "x-") "y:o")))

(example "table-wrappers"
  (outcomes (answers (apply-partially #'completion-table-with-predicate '("ab" "ac")
                                      (lambda (name) (equal name "ac")) t) "a")
            (answers (apply-partially #'completion-table-with-predicate '("ab" "ac") #'ignore nil) "a")
            (answers (apply-partially #'completion-table-with-terminator "/" '("ab" "cd")) "a")
            (completion-table-with-context "p-" '("ab" "abc") "a" nil nil)
            (completion-table-with-context "p-" '("ab" "abc") "a" nil '(boundaries . "z"))))

(defvar lazy-names)
(example "table-laziness"
  (let* ((calls 0)
         (table (completion-table-with-cache (lambda (_) (setq calls (1+ calls)) '("abc" "b")))))
    (setq lazy-names (lazy-completion-table lazy-names (lambda () '("one" "two"))))
    (list (all-completions "a" table) (all-completions "ab" table) calls
          (all-completions "b" table) calls (all-completions "t" lazy-names) lazy-names)))

(example "table-metadata"
  (let ((table (lambda (_ _ action) (and (eq action 'metadata) '(metadata (category . c))))))
    (list (completion-metadata-get (completion-metadata "" table nil) 'category)
          (completion-metadata "" '("a") nil) (completion-boundaries "ab" '("a") nil "cde"))))

(defun styled (style input)
  "Return the names that match INPUT in STYLE, and what it completes to."
  (let* ((completion-styles (list style))
         (names '("find-file" "find-fun" "fill-region" "forward-line"))
         (all (completion-all-completions input names nil (length input))))
    (list (mapcar #'substring-no-properties (butlast (append (seq-take all (safe-length all)) '(t))))
          (completion-try-completion input names nil (length input)))))

(example "styles"
  (outcomes (styled 'basic "fin") (styled 'basic "find-file") (styled 'basic "z")
            (styled 'emacs22 "fo") (styled 'partial-completion "f-r") (styled 'substring "ward")
            (styled 'flex "fwl") (styled 'initials "fr") (car (styled 'partial-completion "f-f"))))
