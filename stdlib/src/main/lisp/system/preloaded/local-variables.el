;;; local-variables.el --- the settings that a visited file makes for itself  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom enable-local-variables t
  "Which of the settings in a visited file take effect.
With t they all do if all are safe, and otherwise none.  With `:safe'
the safe ones do, with `:all' every one, and with nil none."
  :type '(choice (const t) (const :safe) (const :all) (const nil) (other query))
  :risky t
  :group 'find-file)

(defvar file-local-variables-alist nil
  "The settings from its file that took effect in this buffer, as an alist.")
(make-variable-buffer-local 'file-local-variables-alist)
(put 'file-local-variables-alist 'permanent-local t)

(defvar before-hack-local-variables-hook nil
  "Hook run before the settings in `file-local-variables-alist' take effect.")

(defvar hack-local-variables-hook nil
  "Hook run after the settings of a file have been dealt with.")

(defun local-variables--parse (text)
  "Return the alist for TEXT, a series of NAME: VALUE parted by semicolons or lines."
  (let ((offset 0) settings)
    (while (eql offset (string-match "[ \t\n;]*\\([^ \t\n:;]+\\)[ \t]*:" text offset))
      (let ((name (intern (match-string 1 text)))
            (parsed (read-from-string text (match-end 0))))
        (push (cons name (car parsed)) settings)
        (setq offset (cdr parsed))))
    (nreverse settings)))

(defun local-variables--texts ()
  "Return the settings in this buffer's first line and those at its end, as two strings."
  (save-restriction (widen) (local-variables--sections (buffer-string))))

(defun local-variables--with-mode (header)
  "Return HEADER, the settings of a first line, with a lone name as that of `mode'."
  (if (string-match-p "\\`[ \t]*[[:alnum:]+-]+[ \t]*\\'" header) (concat "mode:" header) header))

(defun local-variables--settings ()
  "Return the alist of all that the text of this buffer sets."
  (let ((texts (local-variables--texts)))
    (save-match-data
      (mapcan #'local-variables--parse (cons (local-variables--with-mode (car texts)) (cdr texts))))))

(defun hack-local-variables-prop-line (&optional handle-mode)
  "Return the alist of what the first line of this buffer sets, last first, but for `coding'.
If HANDLE-MODE is t, return just the major mode; if otherwise non-nil, leave that out.
Group 1 of the match data is left on the last name, where linters point."
  (let ((header (car (local-variables--texts)))
        settings)
    (dolist (setting (save-match-data
                       (local-variables--parse
                        (if (eq handle-mode t) (local-variables--with-mode header) header))))
      (push (if (eq (car setting) 'Mode) (cons 'mode (cdr setting)) setting) settings))
    (when settings
      (save-excursion
        (goto-char (point-min))
        (re-search-forward (format "\\(%s\\)[ \t]*:[ \t]*" (regexp-quote (symbol-name (caar settings))))
                           nil t)))
    (cond ((not handle-mode) (assq-delete-all 'coding settings))
          ((not (eq handle-mode t)) (assq-delete-all 'mode (assq-delete-all 'coding settings)))
          ((assq 'mode settings) (intern (downcase (format "%s-mode" (alist-get 'mode settings))))))))

(defun local-variables--declared ()
  "Return the alist of the variables that the text of this buffer sets."
  (mapcan (lambda (setting) (and (not (memq (car setting) '(mode Mode coding))) (list setting)))
          (local-variables--settings)))

(defun local-variables--mode ()
  "Return the major mode that the text of this buffer names, if it is defined."
  (let* ((settings (and enable-local-variables (local-variables--settings)))
         (named (or (assq 'mode settings) (assq 'Mode settings)))
         (mode (and named (intern-soft (downcase (format "%s-mode" (cdr named)))))))
    (and (functionp mode) mode)))

(defun local-variables--permitted (settings)
  "Return those of SETTINGS that `enable-local-variables' lets take effect."
  (let ((safe (delq nil (mapcar (lambda (setting)
                                  (and (safe-local-variable-p (car setting) (cdr setting)) setting))
                                settings))))
    (cond ((eq enable-local-variables :all) settings)
          ((eq enable-local-variables :safe) safe)
          ((and (eq enable-local-variables t) (= (length safe) (length settings))) safe)
          (t (let ((binding (assq 'lexical-binding safe))) (and binding (list binding)))))))

(defun hack-local-variables (&optional _handle-mode)
  "Give this buffer the variables that its directory and its own text set.
There is nobody to ask, so see `enable-local-variables' for which count."
  (setq file-local-variables-alist
        (append (and buffer-file-name (hack-dir-local-variables))
                (local-variables--permitted (local-variables--declared))))
  (hack-local-variables-apply)
  (run-hooks 'hack-local-variables-hook))

(defun hack-local-variables-apply ()
  "Make the settings in `file-local-variables-alist' take effect."
  (when file-local-variables-alist
    (run-hooks 'before-hack-local-variables-hook))
  (dolist (setting file-local-variables-alist)
    (if (eq (car setting) 'eval)
        (save-excursion (eval (cdr setting) t))
      (set (make-local-variable (car setting)) (cdr setting)))))

(defun normal-mode (&optional _find-file)
  "Choose the major mode of this buffer afresh, and apply the settings in its text."
  (interactive)
  (kill-all-local-variables)
  (condition-case failure
      (set-auto-mode)
    (error (message "File mode specification error: %s" failure)))
  (condition-case failure
      (hack-local-variables)
    (error (message "File local-variables error: %s" failure))))

(put 'lexical-binding 'safe-local-variable #'booleanp)

(provide 'preloaded/local-variables)
;;; local-variables.el ends here
