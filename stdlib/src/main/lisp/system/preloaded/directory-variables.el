;;; directory-variables.el --- the settings that .dir-locals.el makes for files  -*- lexical-binding: t -*-

(require 'preloaded/local-variables)

(defconst dir-locals-file ".dir-locals.el"
  "The name of the file that holds the settings of a directory.")

(defvar enable-dir-local-variables t
  "Non-nil means that visited files get the settings of their directory.")

(defvar-local dir-local-variables-alist nil
  "The settings from `dir-locals-file' that took effect in this buffer.")

(defun dir-locals--applicable (entries root)
  "Return the settings among ENTRIES, from the directory ROOT, for this buffer.
The more general come first, so that the more specific override them."
  (let ((file (expand-file-name (or buffer-file-name default-directory)))
        (rank (lambda (entry)
                (if (stringp (car entry))
                    (+ 100 (length (car entry)))
                  (length (derived-mode-all-parents (car entry)))))))
    (mapcan (lambda (entry)
              (let ((key (car entry))
                    (below (cdr entry)))
                (cond ((stringp key)
                       (and (string-prefix-p (expand-file-name key root) file)
                            (dir-locals--applicable below root)))
                      ((and key (not (derived-mode-p key))) nil)
                      ((or (alist-get 'subdirs below t) (equal (file-name-directory file) root))
                       (seq-remove (lambda (setting) (memq (car setting) '(subdirs mode coding)))
                                   (copy-sequence below))))))
            (seq-sort-by rank #'< entries))))

(defun dir-locals--settings ()
  "Return the settings for this buffer in the nearest `dir-locals-file'."
  (when-let* ((found (and enable-local-variables enable-dir-local-variables
                          (locate-dominating-file (or buffer-file-name default-directory)
                                                  dir-locals-file)))
              (root (expand-file-name found)))
    (dir-locals--applicable (with-temp-buffer
                              (insert-file-contents (expand-file-name dir-locals-file root))
                              (condition-case nil (read (current-buffer)) (end-of-file nil)))
                            root)))

(defun hack-dir-local-variables ()
  "Note the permitted settings of this buffer's directory, without applying them."
  (setq file-local-variables-alist
        (setq dir-local-variables-alist (local-variables--permitted (dir-locals--settings)))))

(defun hack-dir-local-variables-non-file-buffer ()
  "Give this buffer the settings of its `default-directory'."
  (hack-dir-local-variables)
  (hack-local-variables-apply))

(provide 'preloaded/directory-variables)
;;; directory-variables.el ends here
