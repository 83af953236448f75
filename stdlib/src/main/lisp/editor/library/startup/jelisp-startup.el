;;; jelisp-startup.el --- the scene in which a configuration is inspected  -*- lexical-binding: t -*-

;;; Code:

(defvar package-user-dir)
(defvar package-directory-list)

(defvar package-enable-at-startup t
  "Non-nil if the installed packages are activated before the init file.")

(defun jelisp-startup--begin (directory system-packages)
  "Set the variables that an editor has before its first init file.
DIRECTORY is the user's, and SYSTEM-PACKAGES the list of other places for packages."
  (setq user-emacs-directory directory
        custom-theme-directory directory
        package-user-dir (concat directory "elpa")
        package-directory-list system-packages
        init-file-user ""
        after-init-time nil
        noninteractive nil)
  ;; The editor would ask, and whoever named the theme would agree.
  (fset 'custom-theme-load-confirm #'always))

(defun jelisp-startup--activate-packages ()
  "Activate the packages of package.el, unless the early init file forbade it."
  (when (and package-enable-at-startup
             (prune-directory-list (cons package-user-dir package-directory-list)))
    (package-activate-all)))

(defun jelisp-startup--activate-builds (directory)
  "Activate each package that another package manager has built in DIRECTORY."
  (when (file-directory-p directory)
    (dolist (build (prune-directory-list (directory-files directory t "\\`[^.]")))
      (add-to-list 'load-path build)
      (load (format "%s/%s-autoloads" build (file-name-nondirectory build)) t t))))

(defun jelisp-startup--mode (mode variable)
  "Return a function that stands in for the minor MODE of a package.
It sets VARIABLE, unless that is nil, and runs the hook of MODE."
  (lambda (&optional argument &rest _)
    (interactive)
    (let ((on (if (eq argument 'toggle)
                  (not (and variable (symbol-value variable)))
                (not (and (numberp argument) (< argument 1))))))
      (when variable
        (set variable on))
      (run-hooks (intern (format "%s-hook" mode)))
      on)))

(defun jelisp-startup--drop-waiting (file provided)
  "Forget the code that has already run after FILE, or after a feature in PROVIDED."
  (dolist (entry after-load-alist)
    (when (if (stringp (car entry)) (string-match-p (car entry) file) (memq (car entry) provided))
      (setcdr entry nil))))

(provide 'jelisp-startup)
;;; jelisp-startup.el ends here
