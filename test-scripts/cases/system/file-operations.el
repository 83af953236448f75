;;; file-operations.el --- files, directories and visiting  -*- lexical-binding: t -*-

(example "directory-errors"
  (in-directory (put-file "a" "") (delete-file ".") (make-directory "a") (make-directory "a/x" t) (make-directory "q/w") (delete-directory ".")
                (delete-directory "nope") (delete-directory "nope" t) (delete-directory "a") (directory-files "nope") (directory-files "a")))
(example "copy-errors"
  (in-directory (put-file "a" "") (put-file "b" "") (copy-file "nope" "c") (copy-file "a" "b") (copy-file "." "k") (copy-file "a" "a" t)
                (copy-file "a" "no/no") (rename-file "nope" "c") (rename-file "a" "b") (make-symbolic-link "a" "b") (add-name-to-file "nope" "c")))
(example "other-errors"
  (in-directory (set-file-modes "nope" 1) (set-file-times "nope") (write-region "" nil "no/no") (write-region "" nil ".")
                (with-temp-buffer (insert-file-contents ".")) (make-temp-file "/no/no") (access-file "nope" "Hi") (file-exists-p nil)
                (put-file "a" "") (write-region "" nil "a" nil nil nil 'excl) (file-exists-p "a/") (file-writable-p "no/no") (file-writable-p "new")))
(example "attributes"
  (in-directory (put-file "a" "abc") (set-file-modes "a" #o640) (set-file-times "a" '(1000 5)) (add-name-to-file "a" "b") (make-symbolic-link "a" "l")
                (file-attribute-collect (file-attributes "a") 'type 'link-number 'modification-time 'size 'modes)
                (car (file-attributes "l")) (car (file-attributes ".")) (file-modes "l") (file-modes "nope") (length (file-attributes "a"))
                (put-file "n" "") (file-newer-than-file-p "n" "a") (file-newer-than-file-p "a" "n") (file-newer-than-file-p "a" "nope")
                (mapcar (lambda (entry) (list (car entry) (nth 8 entry))) (directory-files-and-attributes "." nil "\\`[ab]"))))
(example "modes-of-new-files"
  (in-directory (with-file-modes #o700 (put-file "a" "") (make-directory "d")) (file-modes "a") (file-modes "d")
                (file-modes (make-temp-file (expand-file-name "t"))) (set-file-modes "a" #o755) (copy-file "a" "b" nil nil nil t) (file-modes "b")))
(example "writing-at-an-offset"
  (in-directory (put-file "a" "abcdef") (write-region "X" nil "a" 2 'quiet) (append-to-file "!" nil "a") (file-bytes "a")))
(example "replacing-keeps-point"
  (in-directory (put-file "a" "one TWO! three")
                (with-temp-buffer (insert "one two three") (goto-char 11) (list (cadr (insert-file-contents "a" nil nil nil t)) (point) (buffer-string)))))
(example "links"
  (in-directory (make-directory "d/e" t) (make-symbolic-link "d/e" "l") (make-symbolic-link "l" "m") (make-symbolic-link "loop" "loop")
                (file-truename "m/x") (file-truename "m/") (file-truename "m/../y") (file-chase-links (expand-file-name "m")) (file-chase-links (expand-file-name "m") 1)
                (car (condition-case failure (file-truename "loop") (error failure))) (file-in-directory-p "m/x" "d") (file-in-directory-p "d" "m")))
(example "trees"
  (in-directory (make-directory "s/t" t) (mapc #'make-empty-file '("a.el" "s/b.el" "s/t/c.el" "z.el")) (make-symbolic-link "s" "link")
                (directory-files-recursively "." "") (directory-files-recursively "." "" t)
                (directory-files-recursively "." "el" nil (lambda (name) (not (string-suffix-p "t" name))))
                (copy-directory "s" "u") (copy-directory "s" "u/") (directory-files-recursively "u" "")
                (sort (file-expand-wildcards "[su]/*.el") #'string<) (file-expand-wildcards "s/*" t) (directory-empty-p "s")
                (sort (file-name-all-completions "" "s") #'string<) (rename-file "s" "u/t/") (file-exists-p "u/t/s/b.el")))
(example "non-ascii-names"
  (in-directory (make-directory "é 😀") (put-file "é 😀/ü%41?" "x") (directory-files "é 😀") (file-bytes "é 😀/ü%41?") (directory-files ".")))
(example "locating"
  (in-directory (make-directory "d") (put-file "p" "") (put-file "x" "") (set-file-modes "x" #o755)
                (locate-file "p" '(".") nil 'executable) (locate-file "x" '("no" ".") nil #'file-executable-p) (locate-file "d" '("."))
                (locate-file "d" '(".") nil (lambda (_) 'dir-ok)) (locate-dominating-file "d/none" "p") (locate-dominating-file "d" "absent-name")
                (let ((exec-path (list default-directory))) (list (executable-find "x") (executable-find "p")))))
(example "visiting-and-saving"
  (in-directory (put-file "a.dat" "old")
                (with-current-buffer (find-file-noselect "a.dat")
                  (let* (log (note (lambda () (push (file-bytes buffer-file-name) log))))
                    (add-hook 'before-save-hook note nil t)
                    (add-hook 'after-save-hook note nil t)
                    (insert "new ")
                    (prog1 (list (buffer-name) buffer-file-name default-directory (buffer-modified-p) (progn (save-buffer) (buffer-modified-p)) log
                                 (eq (current-buffer) (get-file-buffer "a.dat")) (verify-visited-file-modtime)
                                 (progn (put-file "a.dat" "disk") (revert-buffer t t) (buffer-string))
                                 (progn (kill-local-variable 'before-save-hook) (write-file "b.dat") (list (buffer-name) (file-bytes "b.dat"))))
                      (kill-buffer))))))
(example "local-variables"
  (let ((probe (lambda (text)
                 (put-file "v.dat" text)
                 (with-current-buffer (find-file-noselect "v.dat")
                   (prog1 (list major-mode (local-variable-p 'tab-width) tab-width (local-variable-p 'unsafe-one)) (kill-buffer))))))
    (in-directory (funcall probe "-*- mode: text; tab-width: 3 -*-")
                  (funcall probe "x\n/* Local Variables: */\n/* tab-width: 5 */\n/* End: */\n")
                  (funcall probe "-*- tab-width: 3; unsafe-one: (a b) -*-")
                  (let ((enable-local-variables :safe)) (funcall probe "-*- tab-width: 3; unsafe-one: 1 -*-"))
                  (let ((enable-local-variables :all)) (funcall probe "-*- tab-width: 3; unsafe-one: 1 -*-")))))
(example "backup-names"
  (in-directory (let ((backup-directory-alist '(("." . "old")))) (make-backup-file-name (expand-file-name "a")))
                (let ((backup-directory-alist `(("." . ,default-directory)))) (make-backup-file-name "/x/y!z"))))
(example "visiting-a-new-file"
  (in-directory (with-current-buffer (find-file-noselect "new.dat")
                  (prog1 (list (buffer-size) (buffer-modified-p) (file-exists-p "new.dat") (progn (save-buffer) (file-exists-p "new.dat")))
                    (kill-buffer)))))
(example "default-directory-is-per-buffer"
  (let ((outer default-directory))
    (list (with-temp-buffer (setq default-directory "/a/") (with-temp-buffer default-directory))
          (equal outer default-directory)
          (with-temp-buffer (let ((default-directory "/b/")) (with-temp-buffer default-directory)))
          (with-temp-buffer (cd "/") (kill-all-local-variables) default-directory))))
(example "call-process-destinations"
  (let ((both '("-c" "echo out; echo err >&2; exit 3")))
    (in-directory (with-temp-buffer (list (apply #'call-process "sh" nil t nil both) (buffer-string) (point)))
                  (with-temp-buffer (apply #'call-process "sh" nil '(t nil) nil both) (buffer-string))
                  (apply #'call-process "sh" nil '((:file "o") "e") nil both) (file-bytes "o") (file-bytes "e")
                  (apply #'call-process "sh" nil '(:file "o") nil both) (file-bytes "o")
                  (with-temp-buffer (call-process "cat" "e" (buffer-name)) (buffer-string)) (call-process "true" nil 0))))
(example "call-process-errors"
  (in-directory (call-process "no-such-program") (put-file "p" "") (call-process (expand-file-name "p")) (call-process "cat" "nope")
                (let ((default-directory "/nope/")) (call-process "true")) (call-process "echo" nil t nil 1) (process-lines "false")))
(example "shell"
  (in-directory (shell-command-to-string "pwd") (shell-command-to-string "printf 'é\\r\\n'") (process-lines "printf" "a\\n\\nb")
                (with-environment-variables (("X" "é 1") ("HOME" nil)) (shell-command-to-string "echo \"$X/$HOME\""))
                (with-temp-buffer (insert "b\na\n") (call-process-region nil nil "sort" t t) (buffer-string))
                (with-temp-buffer (insert "<abc>") (shell-command-on-region 2 5 "tr a-z A-Z" nil t) (buffer-string))
                (with-temp-buffer (shell-command "echo a" t) (list (buffer-string) (point)))
                (split-string-shell-command "a 'b c' d\\ e")))

(example "link-target-with-a-raw-byte"
  (let* ((folder (make-temp-file "links" t))
         (link (expand-file-name "link" folder)))
    (unwind-protect
        (progn (make-symbolic-link "../a\377" link)
               (and (file-symlink-p link) t))
      (delete-directory folder t))))
