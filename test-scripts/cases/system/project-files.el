;;; project-files.el --- installed packages and the settings of directories  -*- lexical-binding: t -*-

(require 'package)

(defun call-in-tree (files function)
  "Call FUNCTION in a new directory with FILES, an alist of names and texts."
  (let ((default-directory (file-name-as-directory (make-temp-file "tree" t)))
        (inhibit-message t))
    (pcase-dolist (`(,name . ,text) files)
      (make-directory (file-name-directory (expand-file-name name)) t)
      (write-region text nil name))
    (unwind-protect (funcall function)
      (delete-directory default-directory t))))

(example "package-activation"
  (call-in-tree
   '(("aa-1.2/aa-pkg.el" . "(define-package \"aa\" \"1.2\" \"First\" '((emacs \"25\") (bb \"1\")))")
     ("aa-1.2/aa-autoloads.el" . "(autoload 'aa-answer \"aa\")")
     ("aa-1.2/aa.el" . "(require 'bb) (defun aa-answer () bb-answer)")
     ("aa-1.1/aa-pkg.el" . "(define-package \"aa\" \"1.1\")")
     ("bb-1/bb-pkg.el" . "(define-package \"bb\" \"1\")") ("bb-1/bb-autoloads.el" . "")
     ("bb-1/bb.el" . "(defvar bb-answer 42) (provide 'bb)")
     ("cc-1/cc-pkg.el" . "(define-package \"cc\" \"1\" \"\" '((absent \"1\")))"))
   (lambda ()
     (let ((package-user-dir default-directory) (package-directory-list nil) (load-path load-path))
       (package-initialize)
       (list (aa-answer) (sort (copy-sequence package-activated-list) #'string<)
             (mapcar #'package-desc-full-name (alist-get 'aa package-alist))
             (package-installed-p 'aa '(1 2)) (package-installed-p 'aa '(2))
             (package-installed-p 'absent) (package-installed-p 'seq)
             (file-name-nondirectory (progn (require 'find-func) (find-library-name "bb"))))))))

(example "package-headers"
  (with-temp-buffer
    (insert ";;; x.el --- Do it\n;; Version: 1.0beta2\n;; Package-Requires: ((a \"1.2\") b)\n"
            ";;; x.el ends here\n")
    (let ((info (package-buffer-info)))
      (list (package-desc-full-name info) (package-desc-summary info) (package-desc-reqs info)))))

(example "directory-variables"
  (call-in-tree
   '((".dir-locals.el" . "((\"sub\" (nil (fill-column . 40))) (emacs-lisp-mode (tab-width . 3))
                           (nil (fill-column . 50) (tab-width . 2)))")
     ("a.el" . "") ("b.txt" . "-*- fill-column: 60 -*-") ("sub/c.txt" . ""))
   (lambda ()
     (mapcar (lambda (file)
               (with-current-buffer (find-file-noselect file)
                 (prog1 (list fill-column tab-width) (kill-buffer))))
             '("a.el" "b.txt" "sub/c.txt")))))
