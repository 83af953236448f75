;;; cus-edit.el --- the parts of Customize that are loaded on demand  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)
(require 'custom-faces)
(require 'custom-menus)
(require 'wid-edit)

;;;###autoload
(defvar customize-package-emacs-version-alist nil
  "Which Emacs version shipped each version of a package.
An element is (PACKAGE (PACKAGE-VERSION . EMACS-VERSION)...).")

(defun customize-package-emacs-version (symbol package-version)
  "Return the Emacs version that goes with PACKAGE-VERSION, a pair (PACKAGE . VERSION).
If none is listed, say so, naming SYMBOL, and return nil."
  (let* ((package (car package-version))
         (shipped (assoc (cdr package-version)
                         (cdr (assq package customize-package-emacs-version-alist)))))
    (unless shipped
      (message "%s: no Emacs version is listed for %s %s" symbol package (cdr package-version)))
    (cdr shipped)))

(defun customize-version-lessp (one other)
  "Return non-nil if the version ONE is older than OTHER, by major and minor number."
  (let* ((numbers (lambda (version)
                    (append (mapcar #'string-to-number (split-string (format "%s" version) "\\."))
                            '(0))))
         (left (funcall numbers one))
         (right (funcall numbers other)))
    (if (= (car left) (car right))
        (< (nth 1 left) (nth 1 right))
      (< (car left) (car right)))))

(defun custom-variable-documentation (option)
  "Return the documentation of OPTION."
  (documentation-property option 'variable-documentation))

(defun custom-split-regexp-maybe (regexp)
  "Return the alternatives of REGEXP if it is a string, else REGEXP itself."
  (if (stringp regexp) (split-string regexp "\\\\|") regexp))

(defun custom-face-documentation (face)
  "Return the documentation of FACE."
  (face-documentation face))

(defun custom-face-get-current-spec (face)
  "Return the spec of FACE that is in force, or else one made of its present attributes."
  (let ((spec (or (get face 'customized-face) (get face 'saved-face) (get face 'face-defface-spec))))
    (if (and spec (face-spec-match-p face spec (selected-frame)))
        (mapcar (lambda (clause) (list (car clause) (face-spec-choose (list (cons t (cdr clause)))))) spec)
      `((t ,(face-attr-construct face))))))

(defun custom-unloaded-symbol-p (symbol)
  "Return t if a library that SYMBOL names with :load is not loaded yet."
  (not (seq-every-p (lambda (library) (if (symbolp library) (featurep library) (custom--loaded-file-p library)))
                    (get symbol 'custom-loads))))

(defun custom-save-delete (function)
  "Delete the top-level calls of FUNCTION from this buffer.
Leave point where the first one was, or else at the end."
  (goto-char (point-min))
  (let (first)
    (with-syntax-table emacs-lisp-mode-syntax-table
      (while (progn (forward-comment (buffer-size)) (not (eobp)))
        (let ((start (point)))
          (when (eq (car-safe (read (current-buffer))) function)
            (delete-region start (point))
            (setq first (or first start))))))
    (goto-char (or first (point-max)))))

(provide 'cus-edit)
;;; cus-edit.el ends here
