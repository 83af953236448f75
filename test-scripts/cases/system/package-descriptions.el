;;; package-descriptions.el --- what linters ask about a package  -*- lexical-binding: t -*-

(require 'package)
(require 'finder)

(defun described (&rest lines)
  "Return the description of the package whose file has LINES, or the error."
  (with-temp-buffer
    (insert (mapconcat #'identity lines "\n"))
    (condition-case failure (package-buffer-info) (error failure))))

(example "from-define-package"
  (list (package-desc-from-define "a" "1.0" "S" ''((b "1")) :kind 'tar :archive "x" :keywords ''("k"))
        (package-desc-from-define "a" "1.0")
        (package-desc-suffix (package-desc-create :kind 'single))))

(example "from-headers"
  (list (described ";;; a.el --- Sum -*- lexical-binding: t -*-" ";; Author: A <a@example.org>"
                   ";; Version: 1.0" ";; URL: https://example.org" ";; Keywords: a, b"
                   ";; Package-Requires: ((b \"1\") c (d))" ";;; a.el ends here")
        (described ";;; a.el ---" ";; Package-Version: 1" ";;; a.el ends here")
        (described ";;; a.el --- Sum" ";; Version: 1")
        (described ";;; a.el --- Sum" ";; Version: 1" ";; Package-Requires: (a) x" ";;; a.el ends here")
        (described ";;; a.el --- Sum" ";; Version: 1" ";; Package-Requires: a" ";;; a.el ends here")))

(example "from-an-archive"
  (let ((package-archive-contents nil) (package-pinned-packages '((b . "other"))))
    (dolist (version '((1) (3) (2)))
      (package--add-to-archive-contents `(a . [,version nil "D" single ((:url . "u"))]) "main"))
    (package--add-to-archive-contents '(b . [(1) nil "D" tar]) "main")
    package-archive-contents))

(example "headers-and-keywords"
  (list (mapcar #'car finder-known-keywords)
        (with-temp-buffer
          (insert ";; Version : 1.0")
          (goto-char 1)
          (and (looking-at (concat (lm-get-header-re "Version") "\\(.*\\)")) (match-string 3)))))

(example "settings-of-the-first-line"
  (mapcar (lambda (text)
            (with-temp-buffer
              (insert text)
              (mapcar #'hack-local-variables-prop-line '(nil t 1))))
          '(";; -*- lexical-binding: t; mode: foo; coding: utf-8; a: (1 2) -*-" "-*- c -*-" "none")))

(example "the-last-setting-is-left-matched"
  (with-temp-buffer
    (insert ";; x -*- a: 1; b: 2 -*-")
    (hack-local-variables-prop-line)
    (match-beginning 1)))
