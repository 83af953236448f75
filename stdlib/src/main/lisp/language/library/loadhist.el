;;; loadhist.el --- what a feature's file defined, and taking that back  -*- lexical-binding: t -*-

;;; Code:

(defun feature-symbols (feature)
  "Return the entry of `load-history' for the file that provided FEATURE."
  (assoc (feature-file feature) load-history))

(defun feature-file (feature)
  "Return the name of the file that provided FEATURE."
  (unless (featurep feature)
    (error "%S is not a currently loaded feature" feature))
  (symbol-file feature 'provide))

(defun loadhist--of-kind (kind entry)
  "Return the names that the `load-history' ENTRY lists under KIND."
  (mapcan (lambda (item) (and (eq (car-safe item) kind) (list (cdr item)))) (cdr entry)))

(defun loadhist--entry (file)
  "Return the entry of `load-history' for FILE, a file or library name."
  (load-history-filename-element (load-history-regexp file)))

(defun file-provides (file)
  "Return the features that the loaded FILE has provided, latest first."
  (nreverse (loadhist--of-kind 'provide (loadhist--entry file))))

(defun file-requires (file)
  "Return the features that the loaded FILE has required, latest first."
  (nreverse (loadhist--of-kind 'require (loadhist--entry file))))

(defun file-dependents (file)
  "Return the loaded files that require a feature of FILE."
  (let ((offered (file-provides file)) users)
    (dolist (entry load-history users)
      (when (delq nil (mapcar (lambda (needed) (memq needed offered)) (loadhist--of-kind 'require entry)))
        (push (car entry) users)))))

(defun loadhist--unhook (functions)
  "Take FUNCTIONS off every variable that is named like a hook."
  (mapatoms (lambda (symbol)
              (when (and (string-match-p "-\\(?:hooks?\\|functions\\)\\'" (symbol-name symbol))
                         (default-boundp symbol)
                         (consp (default-value symbol)))
                (dolist (function functions)
                  (when (memq function (default-value symbol))
                    (remove-hook symbol function)))))))

;;;###autoload
(defun unload-feature (feature &optional force)
  "Remove the functions, variables and features of the file that provided FEATURE.
Unless FORCE, refuse if another loaded file requires it.  A function named
FEATURE-unload-function runs first, and by returning non-nil does it all."
  (interactive "SUnload feature: ")
  (unless (featurep feature)
    (error "%s is not a currently loaded feature" feature))
  (let* ((entry (feature-symbols feature))
         (users (and entry (not force) (remove (car entry) (file-dependents (car entry)))))
         (custom (intern-soft (format "%s-unload-function" feature)))
         (functions (loadhist--of-kind 'defun entry)))
    (when users
      (error "Loaded libraries %S depend on %s" users (car entry)))
    (unless (and (fboundp custom) (funcall custom))
      (loadhist--unhook functions)
      (mapc #'fmakunbound functions)
      (dolist (item (cdr entry))
        (cond ((symbolp item) (makunbound item))
              ((eq (car item) 'provide) (setq features (remq (cdr item) features)))))
      (setq load-history (remq entry load-history)))
    nil))

(provide 'loadhist)
;;; loadhist.el ends here
