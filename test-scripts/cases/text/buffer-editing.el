;;; buffer-editing.el --- editing commands, the kill ring, indentation, filling and sorting  -*- lexical-binding: t -*-

;; Each step runs in a fresh buffer of TEXT, with point at its ¦, and yields its value and the text.
(example "newlines"
  (steps "ab ¦ cd"
    (newline)
    (newline 2)
    (open-line 2)
    (split-line)
    (progn (newline-and-indent) nil)
    (self-insert-command 2 ?x)
    (delete-backward-char 2)
    (delete-forward-char 2)))

(example "blanks"
  (steps "ab \n \t¦ \n cd"
    (delete-horizontal-space)
    (delete-horizontal-space t)
    (just-one-space)
    (just-one-space -2)
    (fixup-whitespace)
    (delete-indentation)
    (delete-indentation t)
    (join-line nil 1 (point-max))
    (delete-trailing-whitespace)
    (backward-delete-char-untabify 1)))

(example "joining"
  (append (steps "(a\n  ¦)" (join-line))
          (steps "¦a" (join-line) (join-line t))
          (steps "a¦\n" (join-line t))))

(example "blank-lines"
  (append (steps "a\n\n¦\n\nb" (delete-blank-lines))
          (steps "a\n¦\nb" (delete-blank-lines))
          (steps "a¦\n \n\nb" (delete-blank-lines))
          (steps "a\n\n¦\n\n" (delete-blank-lines))))

(example "trailing-whitespace"
  (steps "a  \nb\t\f \n c ¦\n\n\n"
    (delete-trailing-whitespace)
    (delete-trailing-whitespace 1 6)
    (let ((delete-trailing-lines nil)) (delete-trailing-whitespace))))

(example "transposing"
  (append (steps "one¦ two three"
            (progn (transpose-chars 1) nil)
            (progn (transpose-words 1) nil)
            (progn (transpose-words 2) nil)
            (progn (transpose-sexps 1) nil)
            (progn (end-of-line) (transpose-chars nil) nil)
            (progn (end-of-line) (transpose-words -1) nil))
          (steps "a\nb¦\nc" (progn (transpose-lines 1) nil) (progn (transpose-lines 2) nil))))

(defmacro killed (&rest body)
  `(let (kill-ring kill-ring-yank-pointer last-command this-command) ,@body kill-ring))

(example "killing"
  (steps "one t¦wo\n  \nthree"
    (killed (kill-line))
    (killed (kill-line) (kill-line) (kill-line))
    (killed (kill-line 2))
    (killed (kill-line 0))
    (killed (kill-whole-line))
    (killed (kill-whole-line 0))
    (killed (kill-word 2))
    (killed (backward-kill-word 1))
    (killed (kill-sexp))
    (killed (zap-to-char 1 ?h))
    (killed (kill-word 1) (setq last-command this-command) (backward-kill-word 1))
    (killed (copy-region-as-kill 1 3))
    (killed (delete-char 2 t))))

(example "yanking"
  (steps "a¦b"
    (killed (yank))
    (killed (kill-new "1") (kill-new "2") (yank) (yank 2))
    (killed (kill-new "1") (kill-new "2" t) (kill-append "3" nil) (yank '(4)))
    (killed (kill-new "1") (kill-new "2") (yank) (setq last-command 'yank) (yank-pop))
    (killed (let ((kill-ring-max 2))
              (mapc #'kill-new '("1" "2" "3"))
              (insert (current-kill 1) (current-kill 1 t))))
    (insert-for-yank (propertize "x" 'invisible t 'face 'bold))))

(example "indenting"
  (steps "a b  c\n\t¦x\n\n  y\n"
    (indent-rigidly 1 (point-max) 2)
    (indent-rigidly 2 (point-max) -3)
    (progn (indent-line-to 3) nil)
    (progn (indent-line-to 18) nil)
    (indent-region 1 (point-max) 4)
    (indent-region 1 (point-max))
    (progn (tab-to-tab-stop) nil)
    (progn (delete-horizontal-space) (indent-relative) (indent-relative) nil)
    (progn (indent-according-to-mode) nil)
    (let ((tab-stop-list '(3 7 9)))
      (list (mapcar #'indent-next-tab-stop '(0 3 8 9 14))
            (mapcar (lambda (c) (indent-next-tab-stop c t)) '(0 3 8 9 14))))))

(example "tabs" (steps "a\tb         c¦\n\t\td" (untabify 1 (point-max)) (tabify 1 (point-max))))

(example "filling"
  (let ((text "The quick brown fox.  It jumps over\nthe lazy   dog. Then it ¦rests.\nDone now\n\n  Second paragraph with an extraordinarily-long-word here\n"))
    (steps text
      (let ((fill-column 20)) (fill-region 1 (point-max)))
      (let ((fill-column 20)) (fill-paragraph))
      (let ((fill-column 200)) (fill-region 1 (point-max)))
      (let ((fill-column 30)) (fill-region-as-paragraph 1 (point-max)))
      (let ((fill-column 24)) (fill-region 1 76 'full))
      (let ((fill-column 24) (indent-tabs-mode nil)) (fill-region 1 76 'right))
      (let ((fill-column 24) (indent-tabs-mode nil)) (fill-region 1 76 'center))
      (let ((fill-column 20) (sentence-end-double-space nil)) (fill-region 1 (point-max)))
      (let ((fill-column 20) (adaptive-fill-mode nil)) (fill-region 1 (point-max))))))

(example "filling-with-prefixes"
  (let ((fill-column 16))
    (append (steps ";; one two three four\n;; five six"
              (fill-region 1 (point-max))
              (let ((fill-prefix ";; ")) (fill-region 1 (point-max))))
            (steps "- one two three four five six" (fill-region 1 (point-max)) (fill-paragraph))
            (steps "日本語の文章を折り返して表示する" (fill-region 1 (point-max)))
            (steps "" (fill-region 1 1))
            (steps "one two " (fill-region 1 (point-max)) (center-line)))))

(example "paragraphs"
  (steps "a\nb\n\n\nOne.  Tw¦o here.  Three\nmore.\n\nlast"
    (forward-paragraph)
    (forward-paragraph 5)
    (backward-paragraph)
    (backward-paragraph 2)
    (backward-paragraph 5)
    (forward-sentence)
    (forward-sentence 2)
    (forward-sentence 3)
    (backward-sentence)
    (backward-sentence 2)
    (backward-sentence 3)
    (sentence-end)))

(example "sorting"
  (steps "b 10\nC 9\n¦a 0x1f\nb 10\n"
    (sort-lines nil 1 (point-max))
    (sort-lines t 1 (1- (point-max)))
    (progn (require 'sort) (setq-local sort-fold-case t) (sort-lines nil 1 (point-max)))
    (sort-fields 2 1 (point-max))
    (sort-numeric-fields -1 1 (point-max))
    (sort-fields 3 1 (point-max))
    (reverse-region 1 (point-max))
    (delete-duplicate-lines 1 (point-max))
    (delete-duplicate-lines 1 (point-max) t)
    (sort-regexp-fields nil "^. \\(.*\\)$" "\\1" 1 (point-max))))

(example "sorting-paragraphs" (steps "¦b\nb\n\na\n\nc\n" (sort-paragraphs nil 1 (point-max))))

(example "commenting"
  (steps "  a\n\n    b¦\n"
    (progn (setq-local comment-start ";" comment-add 1) (comment-region 1 (point-max)) nil)
    (progn (setq-local comment-start "/* " comment-end " */") (comment-region 1 (point-max)) nil)
    (progn
      (emacs-lisp-mode)
      (comment-or-uncomment-region 1 (point-max))
      (comment-or-uncomment-region 1 (point-max))
      nil)))

(example "indenting-lisp"
  (with-temp-buffer
    (emacs-lisp-mode)
    (insert "(defun f (a\nb)\n\"Doc\n string\"\n;; note\n(let ((x 1)\n(y [1 2\n3]))\n(if x\n(list a\nb)\n(foo\n'(1 2\n3))\nz)\n(when\nx\ny)\n(cond ((p) q\nr)\n(t))\n(condition-case e\n(g)\n(error e))\n(mapc (lambda (x)\nx)\nl)))\n")
    (let ((inhibit-message t)) (indent-region 1 (point-max)))
    (buffer-string)))

(example "modes"
  (steps "aaa bbb ccc¦"
    (progn
      (turn-on-auto-fill)
      (setq fill-column 8)
      (self-insert-command 1 ?\s)
      (list auto-fill-function (auto-fill-mode -1)))
    (list (read-only-mode) buffer-read-only (read-only-mode 'toggle))
    (progn (overwrite-mode) (goto-char 1) (self-insert-command 1 ?x) overwrite-mode)
    (list (indent-tabs-mode -1) indent-tabs-mode (default-value 'indent-tabs-mode))
    (list (visual-line-mode) word-wrap (visual-line-mode -1) word-wrap)
    (progn (toggle-truncate-lines) truncate-lines)
    (list (commandp 'forward-char) (progn (call-interactively 'backward-char) nil))))

(example "mode-syntax"
  (with-temp-buffer
    (emacs-lisp-mode)
    (list (eq (char-table-parent (syntax-table)) lisp-data-mode-syntax-table)
          (progn (text-mode) (eq (char-table-parent (syntax-table)) (standard-syntax-table)))
          (string (char-syntax ?')))))

(example "words-or-region"
  (steps "  ;; one ¦two three"
    (capitalize-dwim 1)
    (let ((transient-mark-mode t)) (set-mark 1) (upcase-dwim 1))
    (progn (beginning-of-line-text) nil)))
