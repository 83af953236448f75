;;; text-tools.el --- registers, rectangles, pairs, alignment, buttons and tables  -*- lexical-binding: t -*-

(defmacro edited (text &rest body)
  "Return the value of BODY, then the text and point, in a buffer with TEXT."
  `(with-temp-buffer
     (insert ,text)
     (goto-char 1)
     (list (progn ,@body) (buffer-substring-no-properties 1 (point-max)) (point))))

(example "registers"
  (outcomes (edited "abc def" (copy-to-register ?a 1 3) (append-to-register ?a 5 7 t)
                    (prepend-to-register ?a 3 4) (insert-register ?a t) (get-register ?a))
            (edited "abc" (forward-char) (point-to-register ?p) (goto-char 1) (jump-to-register ?p) t)
            (edited " 41" (number-to-register nil ?n) (increment-register 1 ?n) (insert-register ?n) t)
            (progn (setf (get-register ?s) 7) (get-register ?s))
            (jump-to-register ?z) (with-temp-buffer (insert-register ?z))))

(example "rectangles"
  (outcomes (edited "abcd\ne\nijkl" (extract-rectangle 2 11))
            (edited "abcd\ne\nijkl" (delete-extract-rectangle 2 11))
            (edited "abcd\nefgh" (kill-rectangle 1 7) (end-of-line) (yank-rectangle) t)
            (edited "ab" (forward-char) (insert-rectangle '("1" "2")) t)
            (edited "abcd\nefgh" (string-rectangle 2 9 "-") t)
            (edited "abcd\nefgh" (string-insert-rectangle 2 9 "-") t)
            (edited "abcd\nefgh" (open-rectangle 2 9) t)
            (edited "abcd\nefgh" (clear-rectangle 2 9) t)))

(example "pairs"
  (outcomes (edited "a b c" (insert-pair 2 ?\[ ?\]) t) (edited "ab" (forward-char) (insert-parentheses) t)
            (edited "a b" (goto-char 4) (insert-parentheses -1) t) (edited "(a b)" (delete-pair) t)
            (edited "(a (b c))" (goto-char 4) (raise-sexp 1) t)))

(example "align-regexp"
  (let ((indent-tabs-mode nil))
    (list (edited "a = 1\nlong   = 2\nnone\n" (align-regexp 1 (point-max) "\\(\\s-*\\)=") t)
          (edited "a,b,c\nlong,er,d\n" (align-regexp 1 (point-max) ",\\(\\s-*\\)" 1 1 t) t)
          (edited "a = 1\nbb = 2\n" (align-regexp 1 (point-max) "\\(\\s-*\\)=" 1 -8) t)
          (let ((indent-tabs-mode t))
            (edited "a = 1\nlong = 2\n" (align-regexp 1 (point-max) "\\(\\s-*\\)=") t)))))

(example "comment-search"
  (list (edited "a \";\" ;; b" (emacs-lisp-mode) (comment-normalize-vars) (comment-search-forward nil t))
        (edited "a" (emacs-lisp-mode) (comment-normalize-vars) (comment-search-forward nil t))
        (edited "a ; bcd" (emacs-lisp-mode) (comment-normalize-vars) (goto-char 7) (comment-beginning))))

(example "buttons"
  (define-button-type 'note 'action #'button-label 'colour 'red)
  (define-button-type 'memo :supertype 'note)
  (edited "x "
    (goto-char 3)
    (insert-text-button "one" 'type 'memo)
    (insert " ")
    (insert-button "two" 'action #'upcase 'button-data "data")
    (goto-char 1)
    (let ((one (forward-button 1)) (two (next-button 3)))
      (button-put one 'colour 'blue)
      (list (button-start one) (button-end one) (button-type one) (button-has-type-p one 'note)
            (button-get one 'colour) (button-type-get 'memo 'colour) (button-activate one)
            (button-activate two) (button-label (previous-button 8)) (button-at 1) (push-button 1)
            (condition-case e (forward-button 2) (error e)) (button-label (forward-button 1 t))))))

(example "tabulated-list"
  (edited ""
    (tabulated-list-mode)
    (setq tabulated-list-format [("Name" 6 t) ("N" 3 nil :right-align t) ("Note" 0 nil)]
          tabulated-list-padding 2
          tabulated-list-sort-key '("Name" . t)
          tabulated-list-entries (list '(a ["ann" "1" "x"]) '(b [("bob" action ignore) "22" "y"])))
    (tabulated-list-init-header)
    (tabulated-list-print)
    (tabulated-list-put-tag "D" t)
    (list (tabulated-list-get-id) (tabulated-list-get-entry))))

(example "perform-replace"
  (outcomes (edited "ab a.b Ab" (perform-replace "ab" "x" nil nil nil) t)
            (edited "ab aab" (perform-replace "a\\(b\\)" "<\\1>" nil t nil) t)))

(example "expand-abbrev"
  (define-abbrev-table 'sample-abbrev-table '(("tx" "thanks a lot") ("ok" "okay")))
  (mapcar (lambda (text)
            (edited text (setq local-abbrev-table sample-abbrev-table) (end-of-line) (expand-abbrev)))
          '("so tx" "Tx" "TX" "OK" "other")))

(example "moving-to-a-tab-stop"
  (steps "a¦b" (move-to-tab-stop) (progn (insert "1234567") (backward-char 7) (move-to-tab-stop))))

(example "punctuation-is-no-element-to-indent-by"
  (steps "¦(? (a)\nb)" (let ((indent-tabs-mode nil)) (indent-sexp) nil)))

(example "the-region-comes-from-its-function"
  (steps "ab¦cd"
         (progn (set-mark 1) (list (region-bounds) (funcall region-extract-function 'delete)))
         (let ((region-extract-function (lambda (_) '((1 . 2) (3 . 4))))) (and (region-noncontiguous-p) t))))
