;;; regexp-random.el --- seeded random regexps against random texts  -*- lexical-binding: t -*-

(defvar random-state 1)

(defun pick (choices)
  "Return one of CHOICES, by a generator that is the same everywhere."
  (setq random-state (% (* random-state 48271) 2147483647))
  (nth (% (/ random-state 16) (length choices)) choices))

(defun random-regexp (depth)
  "Return a sequence of up to three items, nested up to DEPTH deep."
  (mapconcat
   (lambda (_)
     (pcase (pick (if (> depth 0) '(atom atom atom anchor group shy) '(atom)))
       ('anchor (pick '("\\b" "\\<" "\\>" "\\_<" "\\(?:^\\)" "\\(?:$\\)" "\\`" "\\'")))
       (kind (concat (if (eq kind 'atom)
                         (pick '("a" "a" "b" "B" "é" "." "[ab]" "[^a]" "\\w" "\\s-" "[[:upper:]]"))
                       (concat (if (eq kind 'shy) "\\(?:" "\\(")
                               (random-regexp (1- depth))
                               (pick (list "" (concat "\\|" (random-regexp (1- depth)))))
                               "\\)"))
                     (pick '("" "" "" "*" "+" "?" "*?" "+?" "??" "\\{2\\}" "\\{1,2\\}"))))))
   (pick '((1) (1 2) (1 2) (1 2 3))) ""))

(defun random-matches (seed count)
  "Return COUNT random regexps from SEED, each with a text and the match data."
  (setq random-state seed)
  (mapcar (lambda (_)
            (let ((regexp (random-regexp 2))
                  (case-fold-search (pick '(nil t)))
                  (text (mapconcat (lambda (_) (pick '("a" "a" "b" "B" "É" " " "\n")))
                                   (make-list (pick '(3 6 9)) nil) "")))
              (list regexp text (and (string-match regexp text) (match-data)))))
          (make-list count nil)))

(example "regexp-random-1" (random-matches 1 40))
(example "regexp-random-2" (random-matches 2 40))
(example "regexp-random-3" (random-matches 3 40))
