;;; base64.el --- base64 of the text in a buffer  -*- lexical-binding: t -*-

(defun base64--convert-region (start end convert option)
  "Replace the text from START to END by what CONVERT makes of it and OPTION.
Return the length of the new text."
  (jelisp--expect integer-or-marker-p start end)
  (let* ((from (min start end))
         (to (max start end))
         (text (funcall convert (buffer-substring-no-properties start end) option))
         (origin (point)))
    (goto-char to)
    (insert text)
    (delete-region from to)
    (goto-char (if (< origin to) (min origin from) (+ origin (length text) (- from to))))
    (length text)))

(defun base64-encode-region (start end &optional no-line-break)
  "Replace the text from START to END by its base64, and return the new length.
NO-LINE-BREAK keeps it on one line."
  (interactive "r")
  (base64--convert-region start end #'base64-encode-string no-line-break))

(defun base64url-encode-region (start end &optional no-pad)
  "Replace the text from START to END by its base64 for URLs; return the new length.
NO-PAD leaves out the = at the end."
  (interactive "r")
  (base64--convert-region start end #'base64url-encode-string no-pad))

(defun base64-decode-region (start end &optional base64url)
  "Replace the base64 from START to END by its bytes, and return their number.
BASE64URL selects the variant for URLs."
  (interactive "r")
  (base64--convert-region start end #'base64-decode-string base64url))

(provide 'preloaded/base64)
