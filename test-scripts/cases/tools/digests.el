;;; digests.el --- hashes and base64  -*- lexical-binding: t -*-

(setq print-escape-nonascii t)

(example "hashes"
  (outcomes (md5 1) (md5 "a" 2) (md5 "é") (md5 "é" nil nil 'latin-1) (md5 "é" nil nil 'foo)
            (md5 "é" nil nil 'foo t) (md5 "éa" 1) (secure-hash 'foo "a") (secure-hash 1 "a")
            (secure-hash 'sha1 "a" nil nil t) (secure-hash-algorithms) (md5 nil) (func-arity 'sha1)))

(example "base64"
  (outcomes (base64-encode-string "é") (base64-encode-string (string-to-multibyte "\351"))
            (base64-decode-string "YQ") (base64-decode-string "YQ=") (base64-decode-string "YQ==YQ==")
            (base64-decode-string " Y Q=\n=") (base64-decode-string "Y") (base64-decode-string "YQ==" t)
            (base64-decode-string "YQ=" t) (base64-decode-string "+/8=" t) (base64-decode-string "=")
            (base64-encode-string (make-string 57 ?a))
            (with-temp-buffer (insert "abcd") (list (base64-encode-region 1 4) (buffer-string) (point) (base64-decode-region 1 5) (buffer-string) (point)))))
