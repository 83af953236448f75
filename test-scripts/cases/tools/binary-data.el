;;; binary-data.el --- structures, bytes and compression  -*- lexical-binding: t -*-

(require 'bindat)

(defconst point-spec '((x u8) (y u16r)))
(defconst packet-spec
  '((kind u8) (size u16) (name strz 4) (host ip) (flags bits 1) (count u8)
    (points repeat (count) (struct point-spec)) (fill 1) (align 4) (pair vec 2 u16r)
    (union (kind) (0 (none u8)) (1 (text str (eval 2))))))
(defconst packet (unibyte-string 1 2 3 65 66 0 0 1 2 3 4 5 2 7 8 0 9 0 1 0 1 0 2 0 104 105))

(example "bindat-round-trip"
  (let ((struct (bindat-unpack packet-spec packet)))
    (list struct (bindat-get-field struct 'points 1 'y) (bindat-length packet-spec struct)
          (equal (bindat-pack packet-spec struct) packet)
          (bindat-ip-to-string (bindat-get-field struct 'host)))))

(example "bindat-short-input"
  (condition-case e (bindat-unpack point-spec "a") (error (car e))))

(example "get-byte"
  (list (get-byte 1 "a\377") (get-byte 0 (string-to-multibyte "\200"))
        (condition-case e (get-byte 0 (string #xe9)) (error e))))

(example "zlib-decompress-region"
  (mapcar (lambda (encoded)
            (with-temp-buffer
              (set-buffer-multibyte nil)
              (insert (base64-decode-string encoded))
              (list (zlib-decompress-region 1 (point-max)) (buffer-string))))
          '("eJzLSM3JyQcABiwCFQ==" "H4sIAAAAAAACA8tIzcnJBwCGphA2BQAAAA==" "YmFk")))

(example "rot13"
  (list (rot13 "Hello, z!") (with-temp-buffer (insert "abc") (rot13-region 1 3) (buffer-string))))
