;;; urls.el --- the parts and escapes of URLs  -*- lexical-binding: t -*-

(require 'url-util)

(setq print-escape-nonascii t)

(example "url-escapes"
  (outcomes (url-hexify-string "a/b" '(?/ ?a)) (url-hexify-string nil)
            (url-unhex-string "a%0Ab%0d%C3%A9%zz%4") (url-unhex-string "a%0Ab" t) (url-unhex-string nil)
            (url-encode-url "HTTP://Ex.com/a b/é?q=a b&c=%20#f g")
            (url-insert-entities-in-string "<a&\"'>") (url-unhex ?a)))

(example "url-queries"
  (outcomes (url-parse-query-string "a=1&b=x%20y&a=2;c&D=e+f") (url-parse-query-string "A=1" t)
            (url-build-query-string '((a 1 2) (b) ("c" "") (d "x&y/z=") (e nil)))
            (url-build-query-string '((a 1) (b)) t t)))

(example "url-file-names"
  (outcomes (url-file-extension "a/b.c?x") (url-file-extension "a/b.c" t)
            (url-file-directory "a/b.c?x/y") (url-file-nondirectory "a/b.c?x/y")))

(example "url-parse"
  (mapcar (lambda (text)
            (let ((url (url-generic-parse-url text)))
              (list url (url-port url) (url-path-and-query url) (url-recreate-url url))))
          '("HTTPS://u:p@Example.org:8080/a/b?x=1#top" "http://example.org:80" "file:///tmp/a"
            "mailto:a@example.org" "a/b?c" "http://[::1]:81/")))
