;;; hex-util.el --- bytes as hexadecimal digits  -*- lexical-binding: t -*-

(defun encode-hex-string (string)
  "Return the bytes of STRING as two hexadecimal digits each."
  (mapconcat (lambda (byte) (format "%02x" byte)) string ""))

(defun decode-hex-string (string)
  "Return the bytes that the pairs of hexadecimal digits in STRING stand for."
  (when-let* ((bad (string-match-p "[^0-9a-fA-F]" string)))
    (error "Invalid hexadecimal digit `%c'" (aref string bad)))
  (apply #'unibyte-string
         (mapcar (lambda (index) (string-to-number (substring string index (+ index 2)) 16))
                 (number-sequence 0 (1- (length string)) 2))))

(provide 'hex-util)
;;; hex-util.el ends here
