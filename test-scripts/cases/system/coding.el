;;; coding.el --- encoding, decoding and detection  -*- lexical-binding: t -*-

(defun read-back (bytes &optional coding)
  "Return the characters and coding systems from reading BYTES with CODING."
  (put-file "f" bytes)
  (with-temp-buffer
    (let ((coding-system-for-read coding)) (insert-file-contents "f"))
    (list (append (buffer-string) nil) last-coding-system-used buffer-file-coding-system)))

(defun written (text &optional coding)
  "Return the bytes from writing TEXT with CODING."
  (let ((coding-system-for-write coding)) (write-region text nil "f" nil 'quiet))
  (append (file-bytes "f") nil))

(example "line-ends-are-detected"
  (in-directory (read-back "a") (read-back "") (read-back "a\n") (read-back "a\r\n") (read-back "a\rb") (read-back "a\r\nb\n")
                (read-back "a\r\nb\rc") (read-back "a\nb\r")))
(example "encodings-are-detected"
  (in-directory (read-back "\351\n") (read-back "\303\251\351") (read-back "\303\251") (read-back "\357\273\277a\n") (read-back "\377\376a\0\n\0")
                (read-back "\376\377\0a") (read-back "a\0\303\251\r\n")))
(example "coding-is-given"
  (in-directory (read-back "\357\273\277a" 'utf-8) (read-back "a\r\n" 'utf-8) (read-back "a\r\n" 'utf-8-unix) (read-back "\351" 'utf-8)
                (read-back "\351\r\n" 'raw-text) (read-back "a" 'no-such-coding)))
(example "cookies"
  (in-directory (last (car (read-back "-*- coding: koi8-r -*-\n\301")))
                (caar (read-back "\244\n;; Local Variables:\n;; coding: latin-9\n;; End:\n"))))
(example "writing"
  (in-directory (written "é") (written "\351") (written "é€" 'latin-1) (written "é" 'us-ascii) (written "a\n" 'utf-16) (written "a\n" 'utf-16le-dos)
                (written "a" 'utf-8-with-signature) (written "é" 'binary) (written "a\n" 'mac)))
(example "a-buffer-keeps-its-coding"
  (in-directory (put-file "f" "\351\r\n")
                (with-temp-buffer (insert-file-contents "f") (insert "ü\n") (write-region nil nil "g" nil 'quiet))
                (append (file-bytes "g") nil)))
(example "encode-string"
  (mapcar (lambda (coding) (append (encode-coding-string "é€\n" coding) nil))
          '(utf-8 latin-1 latin-9 cp1252 utf-16be utf-8-dos raw-text us-ascii nil)))
(example "decode-string"
  (each (append (decode-coding-string "\303\251\377" 'utf-8) nil) (multibyte-string-p (decode-coding-string "a" 'utf-8))
        (multibyte-string-p (decode-coding-string "\351" 'binary)) (append (decode-coding-string "\351" 'undecided) nil)
        (decode-coding-string "é" 'latin-1) (decode-coding-string "a\r\nb" 'utf-8) (decode-coding-string "\377\376a\0" 'utf-16)
        (append (decode-coding-string "\202\240" 'shift_jis) nil) (decode-coding-string "a" 'nope) (encode-coding-string "a" "x") (encode-coding-string 1 'utf-8)))
(example "regions"
  (with-temp-buffer
    (insert "<é>")
    (list (encode-coding-region 2 3 'utf-8) (append (buffer-string) nil) (point) (decode-coding-region 2 4 'utf-8 t)
          (decode-coding-region 2 4 'utf-8) (buffer-string) (decode-coding-string "\303\274" 'utf-8 nil (current-buffer)) (buffer-string) (point))))
(example "names"
  (mapcar (lambda (coding) (list (coding-system-base coding) (coding-system-eol-type coding) (coding-system-type coding)))
          '(utf-8 emacs-internal latin-1-dos binary unix ascii utf-16-le koi8-r sjis euc-jp nil)))
(example "variants"
  (each (coding-system-change-eol-conversion 'latin-1 'dos) (coding-system-change-eol-conversion 'latin-1-dos nil)
        (coding-system-change-text-conversion 'latin-1-dos 'utf-8) (coding-system-aliases 'utf-8-dos) (coding-system-p 'nope)
        (coding-system-p nil) (check-coding-system 'nope) (coding-system-equal 'latin-1 'iso-8859-1)
        (detect-coding-string "a") (detect-coding-string "\351\r\n" t)))

(example "merging-coding-systems"
  (list (merge-coding-systems 'utf-8 'undecided-dos) (merge-coding-systems 'utf-8-mac 'latin-1-dos)
        (merge-coding-systems 'undecided-unix 'latin-1-dos) (merge-coding-systems 'undecided 'undecided)))
