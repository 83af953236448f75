;;; auto-mode.el --- choosing the major mode of a buffer  -*- lexical-binding: t -*-

(require 'preloaded/conditionals)
(require 'preloaded/pcase)

(defvar auto-mode-alist
  '(("\\.el\\'" . emacs-lisp-mode) ("\\.eld\\'" . lisp-data-mode)
    ("\\.li?sp\\'" . lisp-mode) ("\\.te?xt\\'" . text-mode)
    ("\\.\\(?:bak\\|in\\|orig\\)\\'" nil t))
  "Entries (REGEXP . MODE): the major mode for the files whose name matches.
An entry (REGEXP MODE t) also has the rest of the name looked up again.")

(defvar auto-mode-case-fold t
  "Non-nil means that a file name that matches nothing is tried again, ignoring case.")

(defvar interpreter-mode-alist nil
  "Entries (REGEXP . MODE): the major mode for scripts, by their interpreter.")

(defvar magic-mode-alist nil
  "Entries (REGEXP . MODE): the major mode for the buffers that start so.")

(defvar magic-fallback-mode-alist nil
  "Like `magic-mode-alist', for the buffers whose file name settles nothing.")

(defun auto-mode--by-text (alist)
  "Return the mode that ALIST, like `magic-mode-alist', gives to the text at point."
  (assoc-default nil alist
                 (lambda (test _)
                   (if (stringp test)
                       (let ((case-fold-search nil)) (looking-at-p test))
                     (save-excursion (funcall test))))))

(defun auto-mode--by-interpreter ()
  "Return the mode for the program that a #! line at point names."
  (and (looking-at "#! ?\\(?:\\S-*/env +\\)?\\(\\S-+\\)")
       (assoc-default (file-name-nondirectory (match-string 1))
                      interpreter-mode-alist
                      (lambda (regexp name)
                        (string-match-p (concat "\\`\\(?:" regexp "\\)\\'") name)))))

(defun auto-mode--by-name (name)
  "Return the modes that `auto-mode-alist' gives to the file NAME, in order of entry."
  (pcase (or (let ((case-fold-search nil)) (assoc-default name auto-mode-alist #'string-match))
             (let ((case-fold-search t))
               (and auto-mode-case-fold (assoc-default name auto-mode-alist #'string-match))))
    ('nil nil)
    ((and (pred functionp) mode) (list mode))
    (`(,mode ,(pred identity) . ,_)
     (let ((stem (substring name 0 (match-beginning 0))))
       (remq nil (cons mode (and (not (equal stem name)) (auto-mode--by-name stem))))))
    (mode (list mode))))

(defun set-auto-mode (&optional keep-if-same)
  "Choose this buffer's major mode by its first text or its file name.
If KEEP-IF-SAME is non-nil, do not enter the current mode again."
  (dolist (mode (save-excursion
                  (goto-char (point-min))
                  (if-let* ((declared (or (local-variables--mode)
                                          (auto-mode--by-interpreter)
                                          (auto-mode--by-text magic-mode-alist))))
                      (list declared)
                    (or (and buffer-file-name (auto-mode--by-name (file-name-sans-versions buffer-file-name)))
                        (list (auto-mode--by-text magic-fallback-mode-alist))))))
    (unless (and keep-if-same (eq mode major-mode))
      (funcall (if (functionp mode) mode #'fundamental-mode)))))

(provide 'preloaded/auto-mode)
