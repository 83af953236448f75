;;; wrong-arguments.el --- the errors of primitives for arguments of a wrong type or range  -*- lexical-binding: t -*-

(example "positions"
  (steps "ab ¦cd"
         (add-face-text-property "a" 2 'bold) (add-face-text-property 0 2 'bold) (base64-encode-region nil 2) (constrain-to-field 'a 2) (field-beginning 1.5) (field-end 0) (field-string "a")
         (next-char-property-change 1 "a") (next-single-char-property-change 1 'p 2) (previous-single-char-property-change 1.5 'p) (overlay-recenter nil) (zlib-decompress-region "a" 2)
         (barf-if-buffer-read-only (point-marker)) (line-beginning-position 1.5) (line-end-position (expt 2 70)) (beginning-of-line "a") (upcase-word nil) (upcase-region 1 2 t) (self-insert-command "a")
         (forward-page "a") (forward-page most-positive-fixnum) (beginning-of-defun most-positive-fixnum) (kill-region nil 1) (newline -1) (mark-paragraph 0) (kill-region "a" 1) (delete-forward-char 1.5)))

(example "buffers-and-strings"
  (outcomes (delete-all-overlays "a") (verify-visited-file-modtime 1) (minibufferp 1) (decode-coding-string "a" nil nil "b") (decode-coding-region 1 1 2) (coding-system-eol-type "a") (get-byte nil [1])
            (replace-regexp-in-string "a" "b" 1) (delete-dups 1) (ngettext 1 "a" 1) (ngettext "a" "b" 1.0) (md5 '(1 2)) (string-collate-lessp "a" "b" "") (logand 1 "a") (logand "a" 1) (logior 1 1.5) (prefix-numeric-value (expt 2 70))))

(example "file-names"
  (outcomes (file-newer-than-file-p "none" 1) (substitute-in-file-name nil) (abbreviate-file-name 1) (file-local-name 1) (file-remote-p nil) (file-equal-p "none" 1) (file-name-quote 'a) (make-backup-file-name "a")))

(example "integer-variables"
  (outcomes (setq gc-cons-threshold 1.5) (let ((scroll-margin nil)) 1) (set-default 'undo-limit "a") (setq max-lisp-eval-depth (expt 2 70)) (let ((scroll-margin 3)) scroll-margin) scroll-margin))

(example "places-of-symbols"
  (outcomes (let ((read-with-symbol-positions t)) (read-from-string "x (a 'b nil :k 1 \"s\" `c a)" 2) read-symbol-positions-list)
            (with-temp-buffer (insert "x (ab)") (goto-char 3) (let ((read-with-symbol-positions (current-buffer))) (read (current-buffer)) (read "z") read-symbol-positions-list))))
