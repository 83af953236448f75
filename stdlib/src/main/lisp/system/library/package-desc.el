;;; package-desc.el --- the description of a package  -*- lexical-binding: t -*-

(eval-when-compile (require 'cl-lib))

(defconst package--default-summary "No description available.")

(cl-defstruct (package-desc (:constructor package-desc-create) (:copier nil))
  "What is known of one version of a package."
  name version (summary package--default-summary) reqs kind archive dir extras signed)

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

(defun package-desc-suffix (description)
  "Return the end of the name of the file that holds the package with DESCRIPTION."
  (pcase (package-desc-kind description)
    ('single ".el") ('tar ".tar") ('dir "")
    (kind (error "Unknown package kind: %s" kind))))

(defun package--unquoted (value)
  "Return VALUE without its quote, if it has one."
  (pcase value (`(quote ,quoted) quoted) (_ value)))

(defun package--requirement (written)
  "Return (NAME VERSION-LIST) for a requirement as it is WRITTEN in a header."
  (pcase (ensure-list written)
    (`(,name) (list name (list 0)))
    (`(,name ,version . ,_) (list name (version-to-list version)))))

(defun package-desc-from-define (name version &optional summary requirements &rest properties)
  "Return the description that the arguments of a `define-package' form give.
They are the strings NAME, VERSION and SUMMARY, REQUIREMENTS, and more PROPERTIES."
  (package-desc-create
   :name (intern name) :version (version-to-list version)
   :summary (or summary package--default-summary)
   :reqs (mapcar #'package--requirement (package--unquoted requirements))
   :kind (plist-get properties :kind) :archive (plist-get properties :archive)
   :extras (let (extras)
             (cl-loop for (key value) on properties by #'cddr
                      when (and value (not (memq key '(:kind :archive))))
                      do (push (cons key (package--unquoted value)) extras))
             extras)))

(defun package--add-description (description descriptions)
  "Return DESCRIPTIONS, of one package, with DESCRIPTION among them, newest first."
  (sort (cons description descriptions)
        (lambda (one other) (version-list-< (package-desc-version other) (package-desc-version one)))))

(defun package--required-in-header ()
  "Return the requirements that the headers in this buffer name."
  (when-let* ((lines (lm-header-multiline "package-requires")))
    (pcase-let* ((text (mapconcat #'identity lines " "))
                 (`(,requirements . ,end) (read-from-string text)))
      (when (string-match-p "[^ \t]" text end)
        (error "Can't read whole string"))
      (unless (listp requirements)
        (error "Invalid requirement specifier: %S" requirements))
      requirements)))

(defun package-buffer-info ()
  "Return the description of the package whose one file is in this buffer.
Narrow the buffer to the text from its first line to its last."
  (require 'lisp-mnt)
  (goto-char (point-min))
  (unless (re-search-forward "^;;; \\([^ ]*\\)\\.el ---" nil t)
    (error "Package lacks a file header"))
  (let ((name (match-string-no-properties 1))
        (start (pos-bol)))
    (search-forward (format ";;; %s.el ends here" name))
    (narrow-to-region start (pos-bol 2))
    (goto-char start)
    (package-desc-from-define
     name
     (or (lm-package-version) (error "Package lacks a \"Version\" or \"Package-Version\" header"))
     (save-excursion
       (and (looking-at ".*?---[ \t]*\\(.*?\\)[ \t]*\\(?:-\\*-.*\\)?$") (match-string-no-properties 1)))
     (package--required-in-header)
     :kind 'single :url (lm-homepage) :keywords (lm-keywords-list)
     :maintainer (lm-maintainer) :authors (lm-authors))))

(provide 'package-desc)
;;; package-desc.el ends here
