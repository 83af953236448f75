;;; value-computed-entries.el --- entries are judged by the value that they really give  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-level 1 "." :type '(choice (const 1) (const 2)))
(custom-set-variables '(own-level (1+ own-level)))

(defvar own-calls 0)
(defcustom own-serial 1 "." :type '(const 1))
(custom-set-variables '(own-serial (setq own-calls (1+ own-calls))))

(custom-set-variables '(own-width (own-measure))) ; expect: bad-option-value
(defun own-measure () "wide")
(defcustom own-width 1 "." :type 'integer)

(custom-set-variables '(own-width (concat "1" "0"))) ; expect: bad-option-value
