;;; file-names.el --- file names as text  -*- lexical-binding: t -*-

(example "expand-above-the-root"
  (each (expand-file-name "/../a") (expand-file-name "//a//b") (expand-file-name "///a")
        (expand-file-name "../../.." "/a") (expand-file-name "/..") (expand-file-name "" "/") (expand-file-name "a/.." "/")))
(example "expand-home"
  (with-environment-variables (("HOME" "/home/me"))
    (each (expand-file-name "~") (expand-file-name "~/") (expand-file-name "a" "~/b") (expand-file-name "~no-such-user/a" "/q")
          (file-name-absolute-p "~") (file-name-absolute-p "~no-such-user") (file-name-absolute-p ""))))
(example "expand-bad-arguments"
  (each (expand-file-name 'a) (expand-file-name "a\0") (expand-file-name "a" 1) (file-name-directory nil)
        (file-name-concat "a" 1) (file-name-as-directory 1)))
(example "directory-file-name" (mapcar #'directory-file-name '("/" "//" "///" "a//" "" "/a/b/")))
(example "sans-extension"
  (mapcar #'file-name-sans-extension '("a.b" "/a.b/c" ".a" ".a.b" "a." "a.b~" "a~" "a.b/" "a.b.~1~" "..")))
(example "sans-versions" (list (file-name-sans-versions "a.el.~12~") (file-name-sans-versions "a~" t) (file-name-sans-versions "a.~HEAD~1~")))
(example "with-extension"
  (each (file-name-with-extension "a.b" ".c") (file-name-with-extension "/d/a" "c") (file-name-with-extension "a" "")
        (file-name-with-extension "" "b") (file-name-with-extension "a/" "b")))
(example "relative"
  (each (file-relative-name "/a/b/" "/a/b") (file-relative-name "/a" "/a/b/c") (file-relative-name "/a/" "/a/b") (file-relative-name "/" "/a")
        (file-relative-name "/x/y" "/") (file-relative-name "/x/y" "/a/b") (file-relative-name "/" "/")))
(example "abbreviate"
  (let ((directory-abbrev-alist '(("\\`/long/way" . "/short"))))
    (list (abbreviate-file-name "/long/way/x") (abbreviate-file-name (expand-file-name "~/x")) (abbreviate-file-name "/elsewhere"))))
(example "substitute"
  (with-environment-variables (("ONE" "1") ("ABS" "/abs") ("NONE" nil))
    (append (mapcar #'substitute-in-file-name '("a/$ONE/${ONE}x" "a/$ABS/b" "$$ONE" "$NONE/${NONE}" "a/~/b" "/a//b" "${a" "a$"))
            (list (substitute-env-vars "$ONE $$ ${NONE}x $") (substitute-env-vars "$NONE" t) (substitute-env-vars "$NONE" #'downcase)))))
(example "wildcards" (mapcar #'wildcard-to-regexp '("a[!b]?*.e+^$" "[a-z]x" "a\\b" "[^a]" "")))
(example "quoting" (list (file-name-quote "/a") (file-name-unquote "/:/a") (file-name-quoted-p "/a") (file-local-name "/a")))
(example "backups" (list (backup-file-name-p "a~") (make-backup-file-name "/a/b") (auto-save-file-name-p "#a#")))
(example "sizes"
  (list (mapcar #'file-size-human-readable '(0 1023 1024 1536 2050 12345 1048575 5000000000))
        (file-size-human-readable 15360000 'iec " ") (file-size-human-readable 999999 'si) (file-size-human-readable 10 'iec)
        (file-size-human-readable 10 nil " ") (file-size-human-readable 2000 'si " " "B") (file-size-human-readable-iec 2048)))
(example "symbolic-modes"
  (each (file-modes-symbolic-to-number "u+x,go=r" #o600) (file-modes-symbolic-to-number "a-w+X" #o764) (file-modes-symbolic-to-number "g=u" #o700)
        (file-modes-symbolic-to-number "u+s,o+t") (file-modes-number-to-symbolic #o4755) (file-modes-number-to-symbolic #o41776)))
(example "environment"
  (let ((process-environment (list "A=1" "B" "B=2" "E=")))
    (each (getenv "A") (getenv "B") (getenv "E") (setenv "C" "$A" t) (setenv "A") (getenv "A") (getenv "C")
          (setenv "a=b" "c") (getenv 1) (parse-colon-path "a::/b") (getenv-internal "B" '("B")))))

(example "lock-files-and-mounted-directories"
  (let ((default-directory "/mnt/a/"))
    (list (mapcar #'make-lock-file-name '("" "." "b/" "b/c")) (temporary-file-directory))))
