;;; package.el --- the packages that are installed on this machine  -*- lexical-binding: t -*-

;; Installed packages can be listed and activated.  Fetching them takes the
;; network, and is not provided.

(require 'cl-lib)
(require 'subr-x)
(require 'package-desc)

(defgroup package nil
  "Packages of Lisp code."
  :group 'applications)

(defcustom package-user-dir (locate-user-emacs-file "elpa")
  "The directory that holds the user's packages, each in a directory of its own."
  :type 'directory
  :risky t)

(defcustom package-directory-list nil
  "More directories like `package-user-dir'."
  :type '(repeat directory)
  :risky t)

(defcustom package-archives '(("gnu" . "https://elpa.gnu.org/packages/")
                              ("nongnu" . "https://elpa.nongnu.org/nongnu/"))
  "The names and addresses from which Emacs fetches packages.  It has no effect here."
  :type '(alist :key-type string :value-type string)
  :risky t)

(defcustom package-selected-packages nil
  "The packages that the user asked for, as against those they depend on."
  :type '(repeat symbol))

(defcustom package-load-list '(all)
  "The installed packages that count.
An element (NAME VERSION) holds a package at a version; t takes any, and nil none.
The symbol `all' takes the packages that are not listed."
  :type '(repeat (choice (const all) (list symbol (choice boolean string))))
  :risky t)

(defvar package-alist nil
  "Alist from the name of each installed package to its descriptions, newest first.")

(defvar package-activated-list nil
  "The names of the packages that have been activated.")

(defvar package-archive-contents nil
  "Like `package-alist', for the packages that the archives offer.")

(defcustom package-pinned-packages nil
  "Alist from a package's name to the only archive that may offer it."
  :type '(alist :key-type symbol :value-type string)
  :risky t)

(defun package--add-to-archive-contents (entry archive)
  "Add ENTRY, from the list of what ARCHIVE offers, to `package-archive-contents'."
  (pcase-let ((`(,name ,version ,requirements ,summary ,kind ,extras)
               (cons (car entry) (append (cdr entry) nil))))
    (when (equal (alist-get name package-pinned-packages archive) archive)
      (setf (alist-get name package-archive-contents)
            (package--add-description
             (package-desc-create :name name :version version :summary summary :reqs requirements
                                  :kind kind :archive archive :extras extras)
             (alist-get name package-archive-contents))))))

(defun package-load-descriptor (directory)
  "Add the package in DIRECTORY, if it has a file NAME-pkg.el, to `package-alist'."
  (when-let* ((file (car (directory-files directory t "-pkg\\.el\\'"))))
    (pcase (with-temp-buffer (insert-file-contents file) (read (current-buffer)))
      (`(define-package . ,arguments)
       (let ((description (apply #'package-desc-from-define arguments)))
         (setf (package-desc-dir description) directory)
         (cl-callf2 package--add-description description
                    (alist-get (package-desc-name description) package-alist))
         description))
      (_ (error "Can't find define-package in %s" file)))))

(defun package-disabled-p (package version)
  "Return non-nil if `package-load-list' rules out VERSION, a list, of PACKAGE.
That is the version at which it is held, if there is one."
  (pcase (assq package package-load-list)
    ('nil (not (memq 'all package-load-list)))
    (`(,_ ,(and (pred stringp) held)) (and (not (version-list-= version (version-to-list held))) held))
    (entry (not (cadr entry)))))

(defun package-load-all-descriptors ()
  "Fill `package-alist' from `package-user-dir' and `package-directory-list'."
  (setq package-alist nil)
  (dolist (parent (prune-directory-list (cons package-user-dir package-directory-list)))
    (mapc #'package-load-descriptor (prune-directory-list (directory-files parent t "\\`[^.]")))))

(defun package-built-in-p (package &optional min-version)
  "Return non-nil if PACKAGE comes with the interpreter.
Only `emacs' has a version to compare with the list MIN-VERSION."
  (if (eq package 'emacs)
      (version-list-<= min-version (version-to-list emacs-version))
    (let ((load-path nil))
      (and (locate-library (symbol-name package)) t))))

;;;###autoload
(defun package-installed-p (package &optional min-version)
  "Return non-nil if PACKAGE is installed, in MIN-VERSION or a later one."
  (unless package-alist
    (package-load-all-descriptors))
  (let ((newest (cadr (assq package package-alist))))
    (or (and newest (version-list-<= min-version (package-desc-version newest)))
        (package-built-in-p package min-version))))

(defun package-activate (package &optional force)
  "Put PACKAGE and those it needs on `load-path', and load their autoloads.
Do so again only if FORCE.  Return nil if it, or one it needs, is not installed."
  (let* ((description (seq-find (lambda (each)
                                  (not (package-disabled-p package (package-desc-version each))))
                                (cdr (assq package package-alist))))
         (absent (and description
                      (seq-find (lambda (needed) (not (apply #'package-installed-p needed)))
                                (package-desc-reqs description)))))
    (cond ((null description) (package-built-in-p package))
          ((and (memq package package-activated-list) (not force)))
          (absent
           (message "Unable to activate package `%s'.\nRequired package `%s-%s' is unavailable"
                    package (car absent) (package-version-join (cadr absent)))
           nil)
          (t (add-to-list 'package-activated-list package)
             (mapc #'package-activate (mapcar #'car (package-desc-reqs description)))
             (let ((directory (package-desc-dir description)))
               (add-to-list 'load-path directory)
               (load (expand-file-name (format "%s-autoloads" package) directory) t t))
             t))))

;;;###autoload
(defun package-initialize (&optional no-activate)
  "Find the installed packages and, unless NO-ACTIVATE, activate them."
  (interactive)
  (package-load-all-descriptors)
  (unless no-activate
    (dolist (entry package-alist)
      (package-activate (car entry)))))

;;;###autoload
(defun package-activate-all ()
  "Activate all installed packages."
  (package-initialize))

;;;###autoload
(defun package-get-version ()
  "Return the version in the headers of the file being loaded, or nil."
  (when-let* ((file (or load-file-name buffer-file-name)))
    (require 'lisp-mnt)
    (lm-package-version file)))

(provide 'package)
;;; package.el ends here
