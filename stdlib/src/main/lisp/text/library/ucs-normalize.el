;;; ucs-normalize.el --- Unicode's normalization forms  -*- lexical-binding: t -*-

(defun ucs-normalize--region (from to form)
  "Put the text between FROM and TO into the normalization FORM."
  (let* ((original (buffer-substring-no-properties from to))
         (normal (ucs-normalize--string original form)))
    (unless (equal normal original)
      (save-excursion
        (goto-char (min from to))
        (delete-region from to)
        (insert normal)))))

;;;###autoload
(defun ucs-normalize-NFC-string (str)
  "Return STR in NFC: canonically composed."
  (ucs-normalize--string str "NFC"))

;;;###autoload
(defun ucs-normalize-NFC-region (from to)
  "Put the text between FROM and TO into NFC."
  (interactive "r")
  (ucs-normalize--region from to "NFC"))

;;;###autoload
(defun ucs-normalize-NFD-string (str)
  "Return STR in NFD: canonically decomposed."
  (ucs-normalize--string str "NFD"))

;;;###autoload
(defun ucs-normalize-NFD-region (from to)
  "Put the text between FROM and TO into NFD."
  (interactive "r")
  (ucs-normalize--region from to "NFD"))

;;;###autoload
(defun ucs-normalize-NFKC-string (str)
  "Return STR in NFKC: composed, compatibility forms replaced."
  (ucs-normalize--string str "NFKC"))

;;;###autoload
(defun ucs-normalize-NFKC-region (from to)
  "Put the text between FROM and TO into NFKC."
  (interactive "r")
  (ucs-normalize--region from to "NFKC"))

;;;###autoload
(defun ucs-normalize-NFKD-string (str)
  "Return STR in NFKD: decomposed, compatibility forms replaced."
  (ucs-normalize--string str "NFKD"))

;;;###autoload
(defun ucs-normalize-NFKD-region (from to)
  "Put the text between FROM and TO into NFKD."
  (interactive "r")
  (ucs-normalize--region from to "NFKD"))

(defconst ucs-normalize-combining-chars (eval-when-compile (unicode--combining-characters))
  "The characters that attach to the one before them.")

(provide 'ucs-normalize)
