;;; library-support.el --- small things that libraries lean on  -*- lexical-binding: t -*-

(require 'lisp-mnt)
(require 'hex-util)
(require 'ansi-color)
(require 'json)
(require 'eieio-base)
(require 'ucs-normalize)

(example "library-headers"
  (with-temp-buffer
    (insert ";;; x.el --- Do it  -*- lexical-binding: t -*-\n;; Author: A <a@example.org>\n"
            ";;   b@example.org (B)\n;; Version: 1.2\n;; Keywords: Lisp, tools\n"
            ";; URL: <https://example.org>\n\n;;; Commentary:\n\n;; One.\n;;\n;;   Two.\n\n"
            ";;; Code:\n;; Created: no\n")
    (list (lm-summary) (lm-authors) (lm-maintainer) (lm-version) (lm-keywords-list) (lm-homepage)
          (lm-commentary) (lm-creation-date) (lm-header-multiline "author"))))

(example "hex-and-colour-codes"
  (outcomes (encode-hex-string "A\n") (decode-hex-string "414a") (decode-hex-string "4g")
            (ansi-color-filter-apply "\e[1;31mred\e[0m.")))

(example "json-path-to-position"
  (mapcar (lambda (position) (json-path-to-position position "{\"a\": [1, {\"b\": 22}]}")) '(1 8 17)))

(example "unicode-tables"
  (list (mapcar (lambda (char) (aref char-script-table char)) '(?a #x3b1 #x436 #x3042 #x4e2d))
        (mapcar (lambda (char) (and (memq char ucs-normalize-combining-chars) t))
                '(?a #x301 #x334 #x345))))

(example "no-windows-or-processes"
  (with-temp-buffer
    (list (windowp 1) (get-buffer-window) (minibufferp) (processp 1) (process-list)
          (get-buffer-process (current-buffer)) (current-idle-time) (accept-process-output nil 0.001)
          (eq (current-buffer) (progn (save-window-excursion (set-buffer "*scratch*")) (current-buffer))))))

(cl-generic-define-generalizer parity-generalizer 70
  (lambda (name &rest _) `(and (integerp ,name) (if (zerop (% ,name 2)) 'even 'odd)))
  (lambda (tag &rest _) (and tag `((parity ,tag)))))
(cl-defmethod cl-generic-generalizers ((_ (head parity))) (list parity-generalizer))

(example "generalizers"
  (cl-defmethod classify ((_ integer)) '(integer))
  (cl-defmethod classify ((_ (parity even))) (cons 'even (cl-call-next-method)))
  (cl-defmethod classify ((_ (eql 4))) (cons 'four (cl-call-next-method)))
  (mapcar #'classify '(1 2 3 4 6)))

(defclass kept-part () ((size :initarg :size)))
(defclass kept (eieio-persistent)
  ((names :initarg :names) (parts :initarg :parts) (scratch :initform 0)))

(example "eieio-persistent"
  (let* ((file (make-temp-file "kept"))
         (object (kept :file file :names '(a "b") :parts (list (kept-part :size 3)))))
    (oset object scratch 9)
    (eieio-persistent-save object)
    (let ((copy (eieio-persistent-read file 'kept)))
      (prog1 (list (oref copy names) (oref (car (oref copy parts)) size) (oref copy scratch)
                   (condition-case nil (eieio-persistent-read file 'kept-part) (error 'refused)))
        (delete-file file)))))

(example "load-path-subdirectories"
  (let* ((default-directory (file-name-as-directory (make-temp-file "tree" t)))
         (root default-directory))
    (dolist (name '("a/deep" "b" ".hidden" "off")) (make-directory name t))
    (write-region "" nil "off/.nosearch" nil 'silent)
    (prog1 (list (let ((load-path (list root)))
                   (normal-top-level-add-subdirs-to-load-path)
                   (sort (mapcar #'file-name-nondirectory (cdr load-path)) #'string<))
                 (prune-directory-list '("a" "none" "b" "kept") '("kept") '("b"))
                 (let ((default-directory "/no/such/"))
                   (with-existing-directory (file-exists-p default-directory))))
      (delete-directory root t))))

(example "evaluating-buffer-text"
  (with-temp-buffer
    (insert "(defvar evaluated (list 1))\n'(a b)")
    (setq evaluated 0)
    (list (eval-last-sexp t) (progn (goto-char 3) (eval-defun nil) (terpri) evaluated) (buffer-string)
          (eval '(backquote (1 (\, (+ 1 1))))))))

(example "search-defaults"
  (with-temp-buffer
    (insert "a*b c")
    (goto-char 2)
    (list (find-tag-default) (find-tag-default-as-symbol-regexp)
          (mapcar (lambda (text) (isearch-no-upper-case-p text t)) '("a" "A" "\\W" "[[:upper:]]"))
          (progn (format-replace-strings '(("a" . "x") ("c" . "y"))) (buffer-string)))))

(example "keys-as-text"
  (require 'edmacro)
  (list (format-kbd-macro (kbd "C-x <f1> RET")) (edmacro-parse-keys "C-c a" t)))
