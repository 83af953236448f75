;;; buffer-basics.el --- buffers, markers, lines, columns, hooks and undo  -*- lexical-binding: t -*-

;; Each step runs in a fresh buffer of TEXT, with point at its ¦, and yields its value and the text.
(example "ranges"
  (steps "ab¦cde"
    (buffer-substring 0 2)
    (delete-region 4 2)
    (narrow-to-region 0 2)
    (delete-and-extract-region 2 5)
    (delete-char 9)
    (delete-char -9)
    (delete-char 'a)
    (insert 'a)
    (insert ?x "y" ?é)
    (insert-char ?x 3)
    (insert-char ?x -1)
    (insert-byte 65 2)
    (insert-buffer-substring (current-buffer) 1 3)
    (insert-buffer-substring "absent")
    (forward-char 'a)))

(example "bad-buffers"
  (steps ""
    (set-buffer "absent")
    (set-buffer 1)
    (get-buffer-create "")
    (rename-buffer "")
    (rename-buffer "*scratch*")
    (rename-buffer "*scratch*" t)
    (kill-buffer "absent")
    (buffer-name 1)
    (let ((b (generate-new-buffer "dead")))
      (list (kill-buffer b)
            (kill-buffer b)
            b
            (buffer-name b)
            (buffer-size b)
            (get-buffer b)
            (condition-case e (set-buffer b) (error e))))))

(example "names"
  (let ((a (get-buffer-create "bb")) (b (generate-new-buffer "bb")))
    (prog1 (list (generate-new-buffer-name "bb")
                 (generate-new-buffer-name "bb" "bb<2>")
                 (generate-new-buffer-name "bb" "bb")
                 (with-current-buffer b (kill-buffer) (buffer-name)))
      (kill-buffer a))))

(example "kill-queries"
  (let ((b (generate-new-buffer "kq")) log)
    (with-current-buffer b
      (add-hook 'kill-buffer-query-functions (lambda () (push (buffer-name) log) (cdr log)) nil t))
    (list (kill-buffer b) (kill-buffer b) log)))

(example "temp-buffers-run-no-hooks"
  (let (log)
    (let ((kill-buffer-hook (list (lambda () (push 'kill log))))
          (buffer-list-update-hook (list (lambda () (push 'list log)))))
      (with-temp-buffer)
      (push '- log)
      (kill-buffer (generate-new-buffer "h")))
    log))

(example "new-buffer-variables"
  (let ((default-directory "/somewhere/") (buffer-read-only t))
    (with-temp-buffer
      (list default-directory
            buffer-read-only
            buffer-undo-list
            mode-name
            (local-variable-p 'major-mode)
            buffer-file-name
            (buffer-file-name)
            (progn
              (setq major-mode 'x)
              (set-syntax-table (make-syntax-table))
              (kill-all-local-variables)
              (list major-mode
                    mode-name
                    default-directory
                    (eq (syntax-table) (standard-syntax-table))))))))

(example "first-buffer-has-lisp-syntax"
  (with-current-buffer "*scratch*" (concat (mapcar #'char-syntax "a-;\n'.{$%@"))))

(example "indirect"
  (let* ((base (generate-new-buffer "base")) (view (make-indirect-buffer base "view")))
    (with-current-buffer base (insert "hello"))
    (with-current-buffer view (goto-char 3) (insert "X") (narrow-to-region 2 4))
    (list (buffer-name (buffer-base-buffer view))
          (with-current-buffer base (list (point) (buffer-string)))
          (with-current-buffer view (buffer-string))
          (kill-buffer base)
          (buffer-live-p view))))

(example "markers"
  (steps "ab¦cde"
    (copy-marker 99)
    (copy-marker nil)
    (copy-marker 2 t)
    (copy-marker 'a)
    (goto-char (make-marker))
    (let ((a (point-marker)) (b (copy-marker (point) t))) (insert "x") (list a b))
    (let ((a (point-marker))) (insert-before-markers "xy") a)
    (let ((a (copy-marker 4))) (delete-region 2 5) a)
    (progn
      (narrow-to-region 2 4)
      (list (set-marker (make-marker) 6) (point-min-marker) (point-max-marker)))
    (list (equal (point-marker) (point-marker)) (+ (point-marker) 1) (max (point-marker) 1))
    (with-temp-buffer (point-marker))))

(example "narrowing"
  (steps "ab¦cdef"
    (progn (narrow-to-region 5 4) (list (point) (buffer-size) (buffer-narrowed-p) (char-before)))
    (progn
      (narrow-to-region 2 5)
      (save-restriction (widen) (goto-char 1) (insert "XX"))
      (list (point-min) (point-max)))
    (progn (save-restriction (narrow-to-region 2 4) (goto-char 4) (insert "Y")) (buffer-narrowed-p))
    (progn (narrow-to-region 2 4) (erase-buffer) (buffer-size))))

(example "line-positions"
  (steps "one\ntw¦o\nthree"
    (mapcar #'line-beginning-position '(nil -5 0 1 2 3 9))
    (mapcar #'line-end-position '(nil -5 -1 0 1 2 3 9))
    (beginning-of-line 0)
    (end-of-line 2)
    (forward-line -5)
    (forward-line 'a)
    (list (count-lines 1 1)
          (count-lines 1 5)
          (count-lines 6 1)
          (line-number-at-pos)
          (line-number-at-pos 14))
    (line-number-at-pos 99)
    (progn (narrow-to-region 6 12) (list (line-number-at-pos) (line-number-at-pos nil t)))
    (goto-line 3)
    (progn (goto-line 9) nil)))

(example "columns"
  (steps "a\tb\^Ac¦"
    (current-column)
    (move-to-column 3)
    (move-to-column 3 t)
    (move-to-column 20 t)
    (move-to-column 20 'x)
    (move-to-column 10)
    (move-to-column -1)
    (indent-to 3 2)
    (indent-to 17)
    (let ((ctl-arrow nil)) (current-column))
    (progn (put-text-property 1 3 'invisible t) (prog1 (current-column) (erase-buffer)))))

(example "words"
  (steps "foo_bar ¦日本語abc é1 $x"
    (forward-word)
    (forward-word 2)
    (forward-word 9)
    (backward-word)
    (backward-word 9)
    (forward-word 0)
    (count-words 1 (point-max))
    (forward-symbol -1)
    (forward-symbol 2)
    (forward-symbol 9)
    (forward-whitespace 1)
    (forward-whitespace -1)
    (current-word)
    (forward-same-syntax)))

(example "skipping"
  (steps "¦ab-^\\]é1 x"
    (skip-chars-forward "a-")
    (skip-chars-forward "-a-b^\\\\")
    (skip-chars-forward "^[:digit:]")
    (skip-chars-forward "b-a")
    (skip-chars-forward "[:foo:]")
    (skip-chars-forward "^[:space:]" 4)
    (skip-chars-forward "^é")
    (skip-syntax-forward "^-")
    (skip-syntax-forward "w_." 99)))

(example "case"
  (steps "foo ¦bAR straße"
    (upcase-word 1)
    (capitalize-word 2)
    (upcase-word -1)
    (downcase-word 9)
    (upcase-region 1 15)
    (capitalize-region 2 8)
    (upcase-initials-region 1 15)
    (subst-char-in-region 1 9 ?o ?0)
    (translate-region 1 9 (make-string 112 ?z))))

(example "transposing-regions"
  (steps "a¦bc-de"
    (transpose-regions 1 4 5 7)
    (transpose-regions 5 7 1 4 t)
    (transpose-regions 1 3 2 4)
    (let ((m (copy-marker 6))) (transpose-regions 1 3 6 7) m)))

(example "comparing"
  (steps "abcABCabd"
    (compare-buffer-substrings nil 1 4 nil 4 7)
    (let ((case-fold-search nil)) (compare-buffer-substrings nil 1 4 nil 4 7))
    (compare-buffer-substrings nil 1 4 nil 7 10)
    (compare-buffer-substrings nil 1 4 nil 1 2)))

(example "modified"
  (steps "abc"
    (list (buffer-modified-p)
          (set-buffer-modified-p nil)
          (buffer-modified-p)
          (restore-buffer-modified-p t)
          (buffer-modified-p))
    (let ((all (buffer-modified-tick)) (chars (buffer-chars-modified-tick)))
      (put-text-property 1 2 'k 1)
      (list (- (buffer-modified-tick) all) (- (buffer-chars-modified-tick) chars)))
    (progn (set-buffer-modified-p nil) (with-silent-modifications (insert "x")) (buffer-modified-p))))

(example "change-hooks"
  (mapcar (lambda (change)
            (with-temp-buffer
              (insert "abc def")
              (set-buffer-modified-p nil)
              (goto-char 1)
              (let (log)
                (dolist (hook '(first-change-hook before-change-functions after-change-functions))
                  (add-hook hook
                            (lambda (&rest a) (push (cons inhibit-modification-hooks a) log))
                            nil
                            t))
                (eval change t)
                (nreverse log))))
          '((insert "x" "yz")
            (insert "")
            (erase-buffer)
            (put-text-property 2 4 'k 1)
            (remove-text-properties 1 3 '(k nil))
            (upcase-region 1 4)
            (progn (search-forward "def") (replace-match "x"))
            (combine-change-calls 1 4 (delete-char 1) (insert "12")))))

(example "failing-change-hook-is-cleared"
  (steps "a"
    (progn
      (add-hook 'after-change-functions (lambda (&rest _) (error "No")) nil t)
      (ignore-errors (insert "b"))
      after-change-functions)))

(example "undo-list"
  (steps "abcde"
    (progn
      (buffer-enable-undo)
      (set-buffer-modified-p nil)
      (insert "x")
      (insert "y")
      (undo-boundary)
      (delete-region 1 3)
      (delete-char -1)
      (put-text-property 1 2 'a 1)
      (prog1 buffer-undo-list (erase-buffer)))
    (progn
      (buffer-enable-undo)
      (insert "x")
      (delete-region 1 3)
      (upcase-region 1 3)
      (goto-char 1)
      (search-forward "e")
      (replace-match "zz")
      (primitive-undo 1 buffer-undo-list))
    (progn
      (buffer-enable-undo)
      (insert "x")
      (undo-boundary)
      (insert "y")
      (undo-boundary)
      (undo)
      nil)))

(example "change-groups"
  (steps "ab¦c"
    (ignore-errors (atomic-change-group (insert "x") (delete-region 1 2) (error "No")))
    (list (atomic-change-group (insert "x") 1) buffer-undo-list)
    (progn
      (buffer-enable-undo)
      (insert "1")
      (ignore-errors (atomic-change-group (insert "2") (error "No")))
      buffer-undo-list)))

(example "mark"
  (steps "ab¦cde"
    (mark)
    (region-beginning)
    (progn
      (push-mark 5)
      (list (mark)
            (region-beginning)
            (region-end)
            mark-active
            (region-active-p)
            (use-region-p)
            (region-bounds)))
    (let ((transient-mark-mode t))
      (set-mark 1)
      (list (use-region-p) (progn (deactivate-mark) (use-region-p))))
    (progn (push-mark 1) (push-mark 2) (pop-mark) (list (mark) mark-ring))
    (progn (set-mark 1) (exchange-point-and-mark) (mark))
    (progn (set-mark 1) (save-mark-and-excursion (set-mark 4) (goto-char 1)) (mark))
    (progn (mark-whole-buffer) (mark))
    (progn (end-of-buffer) (mark))))

(example "between-buffers"
  (steps "ab¦cde"
    (let ((b (generate-new-buffer "t")))
      (append-to-buffer b 1 3)
      (prepend-to-buffer b 4 6)
      (insert-buffer b)
      (copy-to-buffer b 1 2)
      (insert-buffer-substring-no-properties b)
      (kill-buffer b))
    (let ((here (current-buffer)))
      (with-temp-buffer
        (insert "abXYde")
        (let ((new (current-buffer))) (with-current-buffer here (replace-buffer-contents new)))))))

(example "bytes"
  (steps "aé¦中"
    (mapcar #'position-bytes '(0 1 3 4 5))
    (mapcar #'byte-to-position '(0 1 3 4 7 8))
    (progn
      (set-buffer-multibyte nil)
      (prog1 (list (point) (buffer-size) enable-multibyte-characters) (set-buffer-multibyte t)))))
