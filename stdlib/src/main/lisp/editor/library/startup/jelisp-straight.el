;;; jelisp-straight.el --- straight.el, as an inspected configuration sees it  -*- lexical-binding: t -*-

;; This is loaded in place of straight's bootstrap.el, which would run git.

;;; Code:

(require 'jelisp-startup)

(defvar straight-base-dir user-emacs-directory
  "The directory that holds straight/.")

(defvar straight-build-dir "build"
  "The directory of the built packages, relative to straight/.")

(defun jelisp-straight--builds ()
  "Return the directory of the built packages."
  (expand-file-name straight-build-dir (expand-file-name "straight" straight-base-dir)))

(defun straight-use-package (recipe &rest _)
  "Return t if the package of RECIPE has been built.  All that are, are active."
  (file-directory-p
   (expand-file-name (symbol-name (car (ensure-list recipe))) (jelisp-straight--builds))))

(defalias 'straight-register-package #'straight-use-package)

(defalias 'straight-use-package-lazy #'straight-use-package)

(defun jelisp-straight--activate ()
  "Activate all that has been built."
  (provide 'straight)
  (jelisp-startup--activate-builds (jelisp-straight--builds)))

(provide 'jelisp-straight)
;;; jelisp-straight.el ends here
