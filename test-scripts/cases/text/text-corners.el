;;; text-corners.el --- justification, loose searches and whole-buffer operations  -*- lexical-binding: t -*-

(example "justification-keeps-the-prefix"
  (mapcar (lambda (how)
            (mapcar (lambda (text)
                      (with-temp-buffer
                        (insert text)
                        (setq fill-column 18)
                        (fill-region (point-min) (point-max) how)
                        (buffer-string)))
                    '("    aaa bbb ccc ddd eee fff ggg hhh i j k l m"
                      ";; aaa bbb ccc ddd\n;; eee fff ggg hhh i j k l m")))
          '(right center full)))

(example "list-at-point"
  (with-temp-buffer
    (emacs-lisp-mode)
    (insert "(a \"b c\" (d e)) ; x")
    (mapcar (lambda (position) (goto-char position) (thing-at-point 'list t)) '(1 5 6 10 11 16))))

(example "spaces-stand-for-a-regexp"
  (let ((search-spaces-regexp "[ \t]+"))
    (mapcar (lambda (pair) (and (string-match (car pair) (cdr pair)) (match-end 0)))
            '(("a  b" . "a\tb") ("a[ ]b" . "a\tb") ("a *b" . "a\tb") ("a\\s b" . "a  b")
              ("a[[:alpha:] ] b" . "a \tb")))))

(example "swapping-text"
  (let ((one (generate-new-buffer "one"))
        (other (generate-new-buffer "other")))
    (with-current-buffer other (insert "12345") (narrow-to-region 2 4))
    (with-current-buffer one
      (insert "xy")
      (let ((marker (copy-marker 2))
            (overlay (make-overlay 1 3)))
        (buffer-swap-text other)
        (list (buffer-string) (point) marker overlay
              (with-current-buffer other (insert "z") (buffer-string)))))))

(example "cloning"
  (with-temp-buffer
    (text-mode)
    (insert "ab\nc")
    (setq fill-column 9)
    (with-current-buffer (clone-buffer "copy")
      (list (buffer-string) (point) major-mode fill-column (buffer-line-statistics)))))

(example "replacing-from-lisp"
  (require 'subr-x)
  (with-temp-buffer
    (insert "a a c")
    (goto-char (point-min))
    (perform-replace "a" "b" nil nil nil)
    (replace-region-contents 3 6 (lambda () (upcase (buffer-string))))
    (buffer-string)))
