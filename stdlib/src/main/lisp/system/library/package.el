;;; package.el --- the packages that are installed on this machine  -*- lexical-binding: t -*-

;; Installed packages can be listed and activated.  Fetching them takes the
;; network, and is not provided.

(eval-when-compile (require 'cl-lib))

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

(cl-defstruct (package-desc (:constructor package-desc-create) (:copier nil))
  "What is known of one version of a package."
  name version summary reqs kind archive dir extras signed)

(defun package-version-join (version)
  "Return the list VERSION as a string; the inverse of `version-to-list'."
  (let ((text ""))
    (dolist (part version text)
      (setq text (concat text
                         (and (>= part 0) (string-match-p "[0-9]\\'" text) ".")
                         (if (< part 0)
                             (nth (- -1 part) '("pre" "beta" "alpha" "snapshot"))
                           (number-to-string part)))))))

(defun package-desc-full-name (description)
  "Return NAME-VERSION for the package with DESCRIPTION."
  (format "%s-%s" (package-desc-name description)
          (package-version-join (package-desc-version description))))

(defun package--describe (name version summary requirements &rest slots)
  "Return the description for NAME, VERSION, SUMMARY, REQUIREMENTS and more SLOTS.
Names and versions are written as in a library's headers."
  (apply #'package-desc-create
         :name (intern name) :version (version-to-list version) :summary summary
         :reqs (mapcar (lambda (requirement)
                         (let ((parts (ensure-list requirement)))
                           (list (car parts) (version-to-list (or (cadr parts) "0")))))
                       requirements)
         slots))

(defun package-buffer-info ()
  "Return the description of the package whose one file is in this buffer."
  (require 'lisp-mnt)
  (save-excursion
    (goto-char (point-min))
    (unless (re-search-forward "^;;; \\([^ ]*\\)\\.el ---" nil t)
      (error "Package lacks a file header"))
    (package--describe (match-string-no-properties 1)
                       (or (lm-package-version)
                           (error "Package lacks a \"Version\" or \"Package-Version\" header"))
                       (lm-summary) (lm-package-requires) :kind 'single)))

(defun package-load-descriptor (directory)
  "Add the package in DIRECTORY, if it has a file NAME-pkg.el, to `package-alist'."
  (when-let* ((file (car (directory-files directory t "-pkg\\.el\\'"))))
    (pcase (with-temp-buffer (insert-file-contents file) (read (current-buffer)))
      (`(define-package ,name ,version . ,more)
       (let ((description (package--describe name version (car more)
                                             (pcase (cadr more) (`(quote ,list) list) (list list))
                                             :dir directory)))
         (cl-callf (lambda (known)
                     (sort (cons description known)
                           (lambda (one other)
                             (version-list-< (package-desc-version other) (package-desc-version one)))))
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
