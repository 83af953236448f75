;;; ffap.el --- the address or file that some text names  -*- lexical-binding: t -*-

;;; Code:

(require 'thingatpt)
(require 'url-parse)

(catalog--declare-library "ffap")

(defun ffap-url-p (string)
  "Return STRING from the start of an address that `ffap-url-regexp' knows, or nil."
  (let ((case-fold-search t))
    (when-let ((start (and (stringp string) ffap-url-regexp (string-match-p ffap-url-regexp string))))
      (substring string start))))

(defun ffap-file-at-point ()
  "Return the name at point if a file has it, perhaps without a line number or full stop."
  (when-let ((name (thing-at-point 'filename t)))
    (seq-find (lambda (candidate) (and (not (equal candidate "")) (file-exists-p candidate)))
              (let ((bare (string-trim-right name "[.,:;]+")))
                (list name bare (string-trim-right bare "\\(?::[0-9]+\\)+"))))))

(provide 'ffap)
;;; ffap.el ends here
