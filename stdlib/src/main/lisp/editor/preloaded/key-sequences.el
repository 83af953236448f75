;;; key-sequences.el --- events, and key sequences as text  -*- lexical-binding: t -*-

(defvar meta-prefix-char 27
  "The prefix under which keymaps keep characters with the meta modifier.")

(defun read-kbd-macro (keys &optional need-vector)
  "Return the key sequence that the text KEYS describes; a vector if NEED-VECTOR."
  (if need-vector (key-parse keys) (kbd keys)))

(defun key-valid-p (keys)
  "Return t if KEYS is a key description in its one canonical spelling."
  (let ((case-fold-search nil)
        (key (concat "\\(A-\\)?\\(C-\\)?\\(H-\\)?\\(M-\\)?\\(S-\\)?\\(s-\\)?"
                     "\\([^\0- \177]\\|<[-_A-Za-z0-9]+>\\|NUL\\|RET\\|TAB\\|LFD\\|ESC\\|SPC\\|DEL\\)")))
    (and (stringp keys)
         (string-match-p (concat "\\`" key "\\( " key "\\)*\\'") keys)
         (not (string-match-p "<[ACHMSs]-" keys)))))

(defun eventp (object)
  "Return t if OBJECT can be an input event."
  (let ((type (if (consp object) (car object) object)))
    (or (integerp object) (and type (symbolp type) (not (keywordp type))))))

(provide 'preloaded/key-sequences)
;;; key-sequences.el ends here
