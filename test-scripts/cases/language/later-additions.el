;;; later-additions.el --- additions of Emacs 29 and 30, so beyond the reference  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "merge-ordered-lists"
  (outcomes (merge-ordered-lists '((b a) (c a) (d b) (d c))) (merge-ordered-lists '((a b) (b a)))
            (drop 1 '(1 2))))

(example "kinds-of-object"
  (defalias 'first-alias 'second-alias)
  (defalias 'second-alias 'car)
  (outcomes (mapcar #'cl-type-of (list nil t 1 (expt 2 70) "s" (symbol-function 'if)))
            (closurep (lambda ())) (closurep 'car) (primitive-function-p (symbol-function 'car))
            (function-alias-p 'first-alias) (char-to-name ?a)
            (let ((table (obarray-make))) (intern "a" table) (obarray-clear table) (intern-soft "a" table))))

(example "print-overrides"
  (let ((print-length 1))
    (outcomes (prin1-to-string '(1 2 3) nil t) (prin1-to-string '(1 2 3) nil '(t (length . 2)))
              (with-output-to-string (prin1 '((a)) nil '((level . 1)))) (prin1-to-string 1 nil '(x)))))

(example "buffer-match-p"
  (with-current-buffer (get-buffer-create "matched")
    (emacs-lisp-mode)
    (list (mapcar (lambda (condition) (buffer-match-p condition "matched"))
                  '("\\`mat" (derived-mode . prog-mode) (major-mode . prog-mode) (not "x")
                    (and "mat" (or nil get-buffer))))
          (mapcar #'buffer-name (match-buffers "matched"))
          (buffer-name (find-buffer 'major-mode 'emacs-lisp-mode))
          (progn (kill-matching-buffers-no-ask "matched") (get-buffer "matched")))))

(example "buffer-state"
  (with-temp-buffer
    (setq-local tab-width 3)
    (let ((state (buffer-local-set-state tab-width 5 fill-column 9)))
      (list tab-width fill-column (buffer-local-restore-state state) tab-width
            (local-variable-p 'fill-column)
            (progn (with-buffer-unmodified-if-unchanged (insert "a") (erase-buffer))
                   (buffer-modified-p))))))

(example "extra-parents"
  (define-derived-mode mixed-mode text-mode "Mixed")
  (derived-mode-add-parents 'mixed-mode '(emacs-lisp-mode))
  (derived-mode-all-parents 'mixed-mode))

(example "file-has-changed-p"
  (let ((file (make-temp-file "watched")))
    (prog1 (list (file-has-changed-p file) (file-has-changed-p file)
                 (progn (write-region "x" nil file nil 'silent) (file-has-changed-p file)))
      (delete-file file))))

(example "with-delayed-message"
  (let (said)
    (cl-letf (((symbol-function 'message) (lambda (_ text) (push text said))))
      (list (with-delayed-message (9 "quick") 1) (with-delayed-message (0 "slow") (sleep-for 0.01) 2)
            said))))

(example "choices-from-lines"
  (let ((lines '("?" "b" "n" "what" "y" "" "")))
    (cl-letf (((symbol-function 'read-from-minibuffer) (lambda (&rest _) (pop lines))))
      (list (read-char-choice "Pick: " '(?a ?b)) (read-multiple-choice "Go" '((?y "yes") (?n "no")))
            (read-answer "Sure? " '(("yes" ?y "do it"))) (read-regexp "Match" "a+")
            (read-buffer "Buffer: " "notes")))))

(example "small-additions"
  (with-temp-buffer
    (insert "One.  Two?  Three\n")
    (list (count-sentences 1 (point-max)) (funcall (cl-constantly 1) 2) (make-lock-file-name "/a/b")
          (let ((load-file-name (make-temp-file "lib" nil nil ";; Version: 3.1\n")))
            (prog1 (package-get-version) (delete-file load-file-name))))))

(example "closures-and-loops-of-aliases"
  (fset 'round-one 'round-two)
  (fset 'round-two 'round-one)
  (each (closurep '(lambda ())) (closurep (lambda ())) (closurep (eval '(lambda ()) nil))
        (function-alias-p 'round-one t) (function-alias-p 'round-one)))
