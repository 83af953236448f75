;;; command-use.el --- editing commands with their arguments and values  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'subr-x)

(example "atomic-change-group"
  (steps "¦ab"
         (progn
           (buffer-enable-undo)
           (ignore-errors (atomic-change-group (delete-char 1) (insert "q") (error "x")))
           buffer-undo-list)))

(example "combine-change-calls"
  (steps "¦ab"
         (progn
           (buffer-enable-undo)
           (combine-change-calls 1 3 (upcase-region 1 3))
           (undo-boundary)
           (primitive-undo 1 (cdr buffer-undo-list)))))

(example "insert-abbrev-table-description"
  (steps "¦"
         (progn
           (define-abbrev-table 'u-at '(("ab" "a bee" nil :count 2) ("cf" "See" nil :case-fixed t)) "T.")
           (setq local-abbrev-table u-at)
           (insert "Ab")
           (expand-abbrev)
           (insert " AB")
           (expand-abbrev)
           (insert " ab")
           (expand-abbrev)
           (unexpand-abbrev)
           (insert "\n")
           (insert-abbrev-table-description 'u-at))))

(example "newline"
  (steps "¦ab" (progn (forward-char) (newline 0))))

(example "newline-2"
  (steps "¦ab" (newline 2)))

(example "newline-3"
  (steps "¦ab" (newline -1)))

(example "open-line"
  (steps "¦ab cd" (progn (forward-char 2) (open-line 2))))

(example "split-line"
  (steps "¦ab cd" (progn (forward-char 2) (split-line))))

(example "just-one-space"
  (steps "¦a   b" (progn (forward-char 2) (just-one-space 2))))

(example "just-one-space-2"
  (steps "¦a \n  b" (progn (forward-char 2) (just-one-space -1))))

(example "cycle-spacing"
  (steps "¦a   b" (progn (forward-char 2) (cycle-spacing))))

(example "delete-horizontal-space"
  (steps "¦a   b" (progn (forward-char 2) (delete-horizontal-space t))))

(example "delete-blank-lines"
  (steps "¦a\n\n\n\nb" (progn (forward-line 2) (delete-blank-lines))))

(example "delete-indentation"
  (steps "¦a\n  b\nc" (delete-indentation nil 1 8)))

(example "join-line"
  (steps "¦a\n  b" (join-line t)))

(example "delete-trailing-whitespace"
  (steps "¦a \nb\t\n\n\n" (delete-trailing-whitespace)))

(example "kill-line"
  (steps "¦a\nb\nc" (kill-line 2)))

(example "kill-whole-line"
  (steps "¦a\nb\nc" (progn (forward-line) (kill-whole-line -1))))

(example "kill-word"
  (steps "¦ab cd ef" (kill-word 2)))

(example "zap-to-char"
  (steps "¦ab cd ef" (zap-to-char 1 ?d)))

(example "zap-up-to-char"
  (steps "¦ab cd ef" (zap-up-to-char 1 ?d)))

(example "transpose-words"
  (steps "¦ab cd ef" (progn (forward-word) (transpose-words 2))))

(example "transpose-lines"
  (steps "¦a\nb\nc" (progn (forward-line) (transpose-lines 1))))

(example "transpose-sexps"
  (steps "¦(a) b" (progn (forward-sexp) (transpose-sexps 1))))

(example "kill-append"
  (steps "¦ab" (progn (kill-new "x") (kill-append "y" t) (yank '(4)))))

(example "copy-region-as-kill"
  (steps "¦ab" (copy-region-as-kill 1 3)))

(example "kill-region"
  (steps "¦ab" (kill-region 3 1)))

(example "back-to-indentation"
  (steps "¦  ab" (back-to-indentation)))

(example "indent-rigidly"
  (steps "¦a\nb\n" (indent-rigidly 1 5 3)))

(example "backward-delete-char-untabify"
  (steps "¦a\n\tb" (progn (goto-char 4) (backward-delete-char-untabify 1))))

(example "fill-region"
  (steps "¦aa bb cc dd ee" (let ((fill-column 5)) (fill-region 1 (point-max)))))

(example "fill-paragraph"
  (steps "¦aa bb cc dd ee" (let ((fill-column 8)) (fill-paragraph 'full))))

(example "center-line"
  (steps "¦ab" (let ((fill-column 10)) (center-line))))

(example "delete-duplicate-lines"
  (steps "¦b\na\nb\n" (delete-duplicate-lines 1 7 t)))

(example "flush-lines"
  (steps "¦b\na\nb\n" (flush-lines "b")))

(example "keep-lines"
  (steps "¦b\na\nb\n" (keep-lines "b")))

(example "count-words"
  (steps "¦b a b" (list (how-many "b") (count-words 1 6) (count-lines 1 6) (what-line))))

(example "goto-line"
  (steps "¦a\nb\nc" (goto-line 2)))

(example "move-end-of-line"
  (steps "¦a\nb\nc" (move-end-of-line 2)))

(example "move-beginning-of-line"
  (steps "¦a\nb\nc" (move-beginning-of-line 2)))

(example "next-line"
  (steps "¦abc\nd\nefg" (progn (forward-char 2) (next-line 2))))

(example "exchange-point-and-mark"
  (steps "¦a b" (progn (mark-word 2) (exchange-point-and-mark))))

(example "raise-sexp"
  (steps "¦(a (b c))" (progn (goto-char 6) (raise-sexp))))

(example "backward-up-list"
  (steps "¦(a (b c))" (progn (goto-char 6) (backward-up-list 2))))

(example "insert-parentheses"
  (steps "¦a b" (insert-parentheses 1)))

(example "comment-line"
  (steps "¦(a)\n(b)" (progn (emacs-lisp-mode) (comment-line 1))))

(example "comment-or-uncomment-region"
  (steps "¦(a)\n(b)" (progn (emacs-lisp-mode) (comment-or-uncomment-region 1 8))))

(example "indent-sexp"
  (steps "¦(if a\nb\nc)" (progn (emacs-lisp-mode) (indent-sexp))))

(example "capitalize-dwim"
  (steps "¦ab cd" (list (capitalize-dwim 1) (upcase-dwim 1))))

(example "forward-paragraph"
  (steps "¦One. Two.  Three." (list (forward-sentence) (kill-sentence) (forward-paragraph 2))))

(example "tab-to-tab-stop"
  (steps "¦a" (tab-to-tab-stop)))

(example "indent-for-tab-command"
  (steps "¦a" (progn (end-of-line) (indent-for-tab-command))))

(example "registerv-data"
  (steps "¦ab"
         (progn
           (set-register ?a (registerv-make 3 :insert-func (lambda (d) (insert (format "%s" d)))))
           (insert-register ?a)
           (registerv-data (get-register ?a)))))

(example "clone-indirect-buffer"
  (steps "¦ab"
         (let ((b (clone-indirect-buffer "u-ind" nil)))
           (with-current-buffer b (insert "x"))
           (kill-buffer b))))

(example "clone-buffer"
  (steps "¦ab"
         (let ((b (clone-buffer "u-cl"))) (prog1 (with-current-buffer b (buffer-string)) (kill-buffer b)))))

(example "replace-region-contents"
  (steps "¦abc" (replace-region-contents 1 3 (lambda () "xb"))))

(example "directory-files-recursively"
  (with-temp-buffer
    (let ((d (make-temp-file "u" t)))
      (unwind-protect (let ((default-directory (file-name-as-directory d)))
                        (make-empty-file "a/b/c.el" t)
                        (copy-directory "a" "z" t t t)
                        (write-region "hello" nil "f")
                        (write-region "X" nil "f" 1)
                        (append-to-file "!" nil "f")
                        (insert-file-contents "f" nil 1 6)
                        (list (buffer-string)
                              (mapcar #'file-relative-name (directory-files-recursively "." "" t))
                              (file-expand-wildcards "*/b/*.el")
                              (file-relative-name (locate-dominating-file "a/b" "f"))
                              (file-in-directory-p "a/b" "a")
                              (condition-case e (write-region "" nil "f" nil nil nil 'excl) (error (car e)))))
        (delete-directory d t)))))

(example "file-modes-symbolic-to-number"
  (with-temp-buffer
    (list (file-name-with-extension "a.b" "c")
          (file-name-concat "a" nil "b/" "c")
          (file-name-sans-versions "a.~1~")
          (file-name-extension "a.tar.gz~" t)
          (wildcard-to-regexp "*.[!a]?")
          (file-modes-symbolic-to-number "u+x,go-r" #o644)
          (make-backup-file-name "/a/b")
          (file-local-name "/a"))))

(example "find-file-noselect"
  (with-temp-buffer
    (let ((f (make-temp-file "u" nil ".txt" "a")))
      (with-current-buffer (find-file-noselect f)
        (let ((make-backup-files nil) (require-final-newline t))
          (insert "b")
          (save-buffer)
          (insert "c")
          (prog1 (list (revert-buffer t t) (buffer-string) major-mode (buffer-modified-p))
            (kill-buffer)
            (delete-file f)))))))

(example "abbrev-mode"
  (steps "¦"
         (progn
           (define-abbrev-table 'v-at
             nil
             "T."
             :parents (list (let ((p (make-abbrev-table)))
                              (define-abbrev p "x" "ex" (lambda () (insert "!")))
                              p))
             :enable-function (lambda () t))
           (setq local-abbrev-table v-at)
           (abbrev-mode)
           (insert "x")
           (let ((last-command-event ?\s)) (self-insert-command 1)))))

(example "abbrev-table-empty-p"
  (steps "¦"
         (progn
           (define-abbrev v-at "s" "sys" nil :system t)
           (setq local-abbrev-table v-at)
           (insert "re")
           (abbrev-prefix-mark)
           (insert "s")
           (expand-abbrev)
           (list (abbrev-table-empty-p v-at t) (abbrev-table-name v-at) last-abbrev-text))))

(example "expand-region-abbrevs"
  (steps "¦s and s" (progn (setq local-abbrev-table v-at) (expand-region-abbrevs 1 8 t))))

(example "abbrev-insert"
  (steps "¦" (abbrev-insert (abbrev-symbol "s" v-at))))

(example "define-mode-abbrev"
  (steps "¦"
         (progn
           (setq local-abbrev-table (copy-abbrev-table v-at))
           (define-mode-abbrev "Q" "queue")
           (abbrev-expansion "q"))))

(example "newline-4"
  (steps "¦ab\ncd" (progn (goto-char 5) (newline 0))))

(example "newline-5"
  (steps "¦ab" (progn (end-of-line) (newline nil t))))

(example "reindent-then-newline-and-indent"
  (steps "¦(if a b)" (progn (emacs-lisp-mode) (goto-char 6) (reindent-then-newline-and-indent))))

(example "newline-and-indent"
  (steps "¦(if a b)" (progn (emacs-lisp-mode) (goto-char 6) (newline-and-indent 2))))

(example "comment-indent-new-line"
  (steps "¦;; a b" (progn (emacs-lisp-mode) (goto-char 5) (comment-indent-new-line))))

(example "comment-kill"
  (steps "¦(a) ; b" (progn (emacs-lisp-mode) (comment-kill 1))))

(example "delete-pair"
  (steps "¦(a (b) c)" (progn (goto-char 4) (delete-pair))))

(example "kill-backward-up-list"
  (steps "¦(a (b) c)" (progn (goto-char 6) (kill-backward-up-list))))

(example "backward-kill-sexp"
  (steps "¦(a (b) c)" (progn (goto-char 7) (backward-kill-sexp))))

(example "mark-defun"
  (steps "¦(a)\n\n(b\n c)\n" (progn (emacs-lisp-mode) (goto-char 8) (mark-defun) (mark))))

(example "narrow-to-defun"
  (steps "¦(a)\n\n(b\n c)\n" (progn (emacs-lisp-mode) (goto-char 8) (narrow-to-defun))))

(example "check-parens"
  (steps "¦(a" (check-parens)))

(example "kill-paragraph"
  (steps "¦a\n\nb\n\nc" (kill-paragraph 1)))

(example "transpose-paragraphs"
  (steps "¦a\n\nb\n\nc" (progn (forward-char) (transpose-paragraphs 1))))

(example "mark-paragraph"
  (steps "¦a\n\nb" (progn (mark-paragraph) (mark))))

(example "forward-page"
  (steps "¦a\fb\fc" (progn (forward-page) (narrow-to-page))))

(example "backward-kill-sentence"
  (steps "¦A b.  C d." (progn (end-of-line) (backward-kill-sentence))))

(example "transpose-sentences"
  (steps "¦A b.  C d." (progn (forward-sentence) (transpose-sentences 1))))

(example "yank-pop"
  (steps "¦ab" (progn (kill-new "x") (kill-new "y") (yank) (let ((last-command 'yank)) (yank-pop)))))

(example "insert-for-yank"
  (steps "¦ab" (insert-for-yank (propertize "x" 'yank-handler '(nil "Z")))))

(example "delete-forward-char"
  (steps "¦abc" (delete-forward-char 2 t)))

(example "delete-backward-char"
  (steps "¦abc" (progn (end-of-line) (delete-backward-char 2))))

(example "transpose-chars"
  (steps "¦abc" (progn (end-of-line) (transpose-chars nil))))

(example "forward-to-indentation"
  (steps "¦a\n  b" (forward-to-indentation 1)))

(example "forward-whitespace"
  (steps "¦a b" (forward-whitespace 1)))

(example "forward-symbol"
  (steps "¦a-b c" (forward-symbol 1)))

(example "forward-to-word"
  (steps "¦a  b" (forward-to-word 1)))

(example "forward-same-syntax"
  (steps "¦abc" (forward-same-syntax)))

(example "indent-region"
  (steps "¦a\nb" (indent-region 1 4 2)))

(example "indent-line-to"
  (steps "¦  a" (indent-line-to 4)))

(example "indent-line-to-2"
  (steps "¦  a" (indent-line-to 2)))

(example "fixup-whitespace"
  (steps "¦( a )" (progn (goto-char 2) (fixup-whitespace))))

(example "reverse-region"
  (steps "¦a\nb\nc\n" (reverse-region 1 7)))

(example "sort-numeric-fields"
  (steps "¦x 10\ny 9\n" (sort-numeric-fields 2 1 10)))

(example "sort-lines"
  (steps "¦b\na\n" (sort-lines nil 1 5)))

(example "replace-string"
  (steps "¦a a" (replace-string "a" "b")))

(example "replace-regexp"
  (steps "¦a1 a2" (replace-regexp "a\\(.\\)" "\\1")))

(example "perform-replace"
  (steps "¦a a" (perform-replace "a" "b" nil nil nil)))

(example "fill-region-as-paragraph"
  (steps "¦aa bb\ncc" (let ((fill-column 3) (fill-prefix "> ")) (fill-region-as-paragraph 1 9))))

(example "do-auto-fill"
  (steps "¦aa bb cc" (let ((fill-column 5)) (end-of-line) (do-auto-fill))))

(example "canonically-space-region"
  (steps "¦a    b.   c" (canonically-space-region 1 12)))

(example "end-of-buffer"
  (steps "¦ab" (end-of-buffer)))

(example "mark-whole-buffer"
  (steps "¦ab" (mark-whole-buffer)))

(example "pop-to-mark-command"
  (steps "¦ab" (progn (push-mark 2) (push-mark 3) (pop-to-mark-command))))

(example "set-mark-command"
  (steps "¦ab"
         (progn
           (set-mark-command nil)
           (forward-char)
           (list (use-region-p) (region-bounds) (deactivate-mark)))))

(example "count-words-region"
  (steps "¦a b\nc" (count-words-region 1 6)))

(example "previous-line"
  (steps "¦a\nb" (previous-line)))

(example "forward-visible-line"
  (steps "¦a\nb" (forward-visible-line 1)))

(example "end-of-visible-line"
  (steps "¦ab\nb" (end-of-visible-line)))

(example "prepend-to-buffer"
  (steps "¦ab"
         (let ((b (current-buffer)))
           (with-temp-buffer (insert "x") (append-to-buffer b 1 2) (prepend-to-buffer b 1 2)))))

(example "insert-buffer"
  (steps "¦ab" (let ((b (current-buffer))) (with-temp-buffer (insert-buffer b) (list (point) (mark))))))

(example "append-to-register"
  (steps "¦ab" (progn (copy-to-register ?b 1 2) (append-to-register ?b 1 3) (insert-register ?b t))))

(example "number-to-register"
  (steps "¦ab" (progn (number-to-register 1 ?n) (increment-register 2 ?n) (insert-register ?n))))

(example "point-to-register"
  (steps "¦ab" (progn (point-to-register ?p) (forward-char) (jump-to-register ?p))))

(example "string-rectangle"
  (steps "¦ab\ncd" (string-rectangle 1 5 "x")))

(example "kill-rectangle"
  (steps "¦ab\ncd" (progn (kill-rectangle 1 5) (yank-rectangle))))

(example "replace-string-in-region"
  (steps "¦ab cb ab" (progn (goto-char 2) (replace-string-in-region "b" "x" nil 6))))

(example "undo-boundary"
  (steps "¦ab" (progn (buffer-enable-undo) (insert "x") (undo-boundary) (undo))))

(example "undo-only"
  (steps "¦ab" (progn (buffer-enable-undo) (insert "x") (undo-boundary) (undo-only))))

(example "undo-amalgamate-change-group"
  (steps "¦ab"
         (progn
           (buffer-enable-undo)
           (let ((g (prepare-change-group)))
             (activate-change-group g)
             (insert "x")
             (undo-boundary)
             (insert "y")
             (undo-amalgamate-change-group g)
             (accept-change-group g)
             buffer-undo-list))))

(example "completion-in-region"
  (steps "¦fo" (progn (end-of-line) (completion-in-region 1 3 '("foobar" "x")))))

(example "completion-at-point"
  (steps "¦fo"
         (progn
           (end-of-line)
           (let ((completion-at-point-functions (list (lambda () (list 1 3 '("foobar"))))))
             (completion-at-point)))))

(example "eval-print-last-sexp"
  (steps "¦(+ 1 2)" (progn (end-of-line) (eval-print-last-sexp))))

(example "indent-pp-sexp"
  (steps "¦(a (b))" (indent-pp-sexp t)))

(example "bounds-of-thing-at-point"
  (steps "¦see a@b.org 12"
         (progn
           (goto-char 6)
           (list (thing-at-point 'email)
                 (bounds-of-thing-at-point 'filename)
                 (current-word)
                 (progn (end-of-line) (number-at-point))))))

(example "delete-file"
  (with-temp-buffer
    (let ((f (make-temp-file "v" nil ".el" "(defvar v-x 1)\n\n(defun v-y ())\n(defface v-z nil \"\")\n")))
      (require 'find-func)
      (prog1 (list (cdr (find-function-search-for-symbol 'v-y nil f))
                   (cdr (find-function-search-for-symbol 'v-x 'defvar f))
                   (cdr (find-function-search-for-symbol 'v-z 'defface f))
                   (cdr (find-function-search-for-symbol 'v-no nil f)))
        (delete-file f)))))

(example "delete-region"
  (steps "¦abc"
         (progn
           (buffer-enable-undo)
           (let ((m (copy-marker 2)))
             (delete-region 1 4)
             (undo-boundary)
             (primitive-undo 1 (cdr buffer-undo-list))
             (marker-position m)))))

(example "text-properties-at"
  (steps "¦abc"
         (progn
           (buffer-enable-undo)
           (put-text-property 1 2 'a 1)
           (push (list 'apply #'insert "z") buffer-undo-list)
           (primitive-undo 1 buffer-undo-list)
           (text-properties-at 1))))

(example "abbrev-get"
  (steps "¦"
         (let ((tb (make-abbrev-table '(:regexp "\\(/[a-z]+\\)"))))
           (define-abbrev tb "/a" "all")
           (setq local-abbrev-table (list tb))
           (insert "x/a")
           (expand-abbrev)
           (abbrev-get (abbrev-symbol "/a" tb) :count))))

(example "up-list"
  (steps "¦(a \"b\" c)" (progn (emacs-lisp-mode) (goto-char 6) (up-list 1 t t))))

(example "indent-line-to-3"
  (steps "¦a\nb" (let ((indent-line-function (lambda () (indent-line-to 2)))) (indent-region 1 4))))

(example "thing-at-point-looking-at"
  (steps "¦foo bar"
         (list (thing-at-point-looking-at "fo+")
               (word-at-point t)
               (forward-thing 'word 2)
               (sentence-at-point))))

(example "save-mark-and-excursion"
  (steps "¦a b"
         (progn (save-mark-and-excursion (set-mark 3) (activate-mark)) (list (mark t) (region-active-p)))))

(example "remove-overlays"
  (steps "¦ab"
         (let ((o (make-overlay 1 3)))
           (overlay-put o 'k 1)
           (copy-overlay o)
           (remove-overlays 1 2 'k 1)
           (mapcar #'overlay-start (overlays-in 1 3)))))

(example "match-substitute-replacement"
  (steps "¦a.b"
         (list (match-substitute-replacement "\\&\\&" nil nil nil (progn (re-search-forward "a") 0))
               (looking-back "a" 1)
               (char-displayable-p ?a)
               (word-search-regexp "a b"))))

(example "insert-buffer-substring-as-yank"
  (steps "¦ab"
         (list (buffer-hash)
               (buffer-line-statistics)
               (buffer-local-boundp 'fill-column (current-buffer))
               (insert-buffer-substring-as-yank (current-buffer) 1 2)
               (buffer-narrowed-p))))

(example "with-output-to-temp-buffer"
  (steps "¦ab"
         (progn
           (with-output-to-temp-buffer "*x*" (princ "a"))
           (with-current-buffer "*x*" (list major-mode buffer-read-only (buffer-string))))))

(example "with-help-window"
  (steps "¦ab"
         (progn
           (with-help-window "*y*" (princ "a"))
           (with-current-buffer "*y*" (list major-mode (buffer-string))))))

(example "indent-for-tab-command-2"
  (steps "¦a" (let ((indent-line-function (lambda () 'noindent))) (indent-for-tab-command))))

(example "indent-tabs-mode"
  (steps "¦(defun a (b)\n(let ((c 1))\n(cl-loop for x in y\ndo z)\n'(a\nb)))"
         (progn (emacs-lisp-mode) (setq indent-tabs-mode nil) (indent-region 1 (point-max)))))

(example "normal-mode"
  (with-temp-buffer
    (insert ";; -*- mode: text; fill-column: 33 -*-\n")
    (let ((buffer-file-name "/a")) (normal-mode))
    (list major-mode fill-column)))

(example "replace-string-in-region-2"
  (steps "¦ab ab ab" (replace-string-in-region "ab" "x" 1 6)))

(example "replace-string-in-region-3"
  (steps "¦ab ab ab" (replace-string-in-region "ab" "x" 1)))

(example "newline-6"
  (steps "¦  ab  " (progn (text-mode) (end-of-line) (newline 2 t))))

(example "newline-7"
  (steps "¦  (if a b)" (progn (emacs-lisp-mode) (goto-char 8) (newline))))

(example "dotimes"
  (steps "¦a   b"
         (progn
           (forward-char 2)
           (let (r)
             (dotimes (i 4)
               (let ((this-command 'cycle-spacing) (last-command (and (> i 0) 'cycle-spacing)))
                 (cycle-spacing)
                 (push (list (point) (buffer-string)) r)))
             r))))

(example "zap-up-to-char-2"
  (steps "¦ab cd ef" (progn (end-of-line) (zap-up-to-char -1 ?c))))

(example "backward-to-word"
  (steps "¦a  b c" (progn (end-of-line) (backward-to-word 1))))

(example "forward-to-word-2"
  (steps "¦a  b c" (forward-to-word 2)))

(example "forward-to-word-3"
  (steps "¦a  b c" (forward-to-word 5)))

(example "narrow-to-page"
  (steps "¦a\n\fb\n\fc" (progn (goto-char 5) (narrow-to-page))))

(example "narrow-to-page-2"
  (steps "¦a\n\fb\n\fc" (narrow-to-page 1)))

(example "mark-page"
  (steps "¦a\n\fb\n\fc" (progn (goto-char 5) (mark-page) (mark))))

(example "mark-defun-2"
  (steps "¦(a)\n;; c\n(b\n c)\n\n(d)" (progn (emacs-lisp-mode) (goto-char 12) (mark-defun) (mark))))

(example "mark-defun-3"
  (steps "¦(a)\n\n\n;; c\n(b\n c)\n\n(d)" (progn (emacs-lisp-mode) (goto-char 14) (mark-defun) (mark))))

(example "comment-indent-new-line-2"
  (steps "¦(a) ; x y" (progn (emacs-lisp-mode) (goto-char 8) (comment-indent-new-line))))

(example "comment-indent-new-line-3"
  (steps "¦(if a b)" (progn (emacs-lisp-mode) (goto-char 6) (comment-indent-new-line))))

(example "default-indent-new-line"
  (steps "¦  ;; a b" (progn (emacs-lisp-mode) (goto-char 7) (default-indent-new-line))))

(example "forward-visible-line-2"
  (steps "¦a\nb\nc\nd" (progn (put-text-property 3 5 'invisible t) (forward-visible-line 2))))

(example "end-of-visible-line-2"
  (steps "¦a\nb\nc\nd" (progn (put-text-property 2 4 'invisible t) (end-of-visible-line))))

(example "forward-visible-line-3"
  (steps "¦a\nb\nc\nd" (progn (put-text-property 2 4 'invisible t) (goto-char 7) (forward-visible-line -2))))

(example "completion-at-point-2"
  (steps "¦fo"
         (let (s (completion-extra-properties nil))
           (end-of-line)
           (let ((completion-at-point-functions (list (lambda () (list 1 3 '("foobar") :exit-function (lambda (a b) (setq s (list a b))))))))
             (list (completion-at-point) s)))))

(example "completion-in-region-2"
  (steps "¦fo" (progn (end-of-line) (completion-in-region 1 3 '("fooa" "foob")))))

(example "completion-in-region-3"
  (steps "¦fo" (progn (end-of-line) (completion-in-region 1 3 '("fo")))))

(example "completion-in-region-4"
  (steps "¦fo" (progn (end-of-line) (completion-in-region 1 3 '("foa" "fob")))))

(example "completion-at-point-3"
  (steps "¦fo" (progn (end-of-line) (let ((completion-at-point-functions nil)) (completion-at-point)))))

(example "completion-in-region-5"
  (steps "¦fo"
         (progn
           (end-of-line)
           (let (s)
             (let ((completion-extra-properties (list :exit-function (lambda (a b) (push (list a b) s)))))
               (list (completion-in-region 1 3 '("foo" "foob"))
                     (completion-in-region 1 4 '("foo" "foob"))
                     (completion-in-region 1 4 '("foo"))
                     s))))))

(example "completion-at-point-4"
  (steps "¦fo"
         (let ((completion-at-point-functions (list (lambda () (list 1 3 '("x") :exclusive 'no)) (lambda () (list 1 3 '("fox"))))))
           (end-of-line)
           (completion-at-point))))

(example "jump-to-register"
  (with-temp-buffer
    (list (registerv-make 3 :print-func 'a :jump-func 'b :insert-func 'c)
          (progn (set-register ?a (registerv-make 3 :jump-func #'1+)) (jump-to-register ?a))
          (condition-case e (insert-register ?a) (error e))
          (progn (set-register ?a (registerv-make 3)) (condition-case e (jump-to-register ?a) (error e))))))

(example "move-beginning-of-line-2"
  (steps "¦a\nb\nc"
         (list (move-beginning-of-line 1)
               (move-beginning-of-line nil)
               (progn (forward-char) (move-beginning-of-line 1))
               (move-beginning-of-line 9)
               (move-beginning-of-line 0))))

(example "transpose-subr"
  (steps "¦a\n\nb\n\nc" (progn (forward-char) (transpose-subr #'forward-paragraph 1))))

(example "tab-to-tab-stop-2"
  (steps "¦ab" (tab-to-tab-stop)))

(example "end-of-buffer-2"
  (steps "¦a\nb" (progn (end-of-buffer) (indent-for-tab-command))))

(example "indent-for-tab-command-3"
  (steps "¦a b"
         (let ((tab-always-indent 'complete)
               (indent-line-function #'ignore)
               (completion-at-point-functions (list (lambda () (list 3 4 '("bee"))))))
           (goto-char 4)
           (indent-for-tab-command))))

(example "indent-for-tab-command-4"
  (steps "¦a" (let ((indent-line-function (lambda () 'noindent))) (goto-char 2) (indent-for-tab-command))))

(example "indent-for-tab-command-5"
  (steps "¦a" (let ((indent-line-function (lambda () 7))) (indent-for-tab-command))))
