;;; standard-options.el --- basic variables that are also options  -*- lexical-binding: t -*-

;;; Commentary:

;; These are defined beside the code that reads them, some of them before
;; `defcustom' exists and some only at start-up.  Here they get their types.

;;; Code:

(require 'preloaded/custom-groups)

(defun custom--adopt-variable (variable group type standard)
  "Make VARIABLE an option of GROUP with TYPE; STANDARD is a form for its value."
  (put variable 'standard-value (list standard))
  (put variable 'custom-type type)
  (custom-add-to-group group variable 'custom-variable))

(dolist (entry
         '((case-fold-search matching boolean t)
           (case-replace matching boolean t)
           (search-upper-case isearch (choice (const nil) (const not-yanks) (other t)) 'not-yanks)
           (custom-define-hook customize hook nil)
           (kill-emacs-query-functions convenience hook nil)
           (default-frame-alist frames (repeat (cons symbol sexp)) nil)
           (initial-frame-alist frames (repeat (cons symbol sexp)) nil)
           (frame-background-mode faces (choice (const dark) (const light) (const nil)) nil)
           (garbage-collection-messages alloc boolean nil)
           (gc-cons-percentage alloc float 0.1)
           (gc-cons-threshold alloc integer 800000)
           (help-char keyboard character 8)
           (help-event-list keyboard (repeat sexp) '(help f1))
           (meta-prefix-char keyboard character 27)
           (history-delete-duplicates minibuffer boolean nil)
           (history-length minibuffer (choice (const t) integer) 100)
           (load-prefer-newer lisp boolean nil)
           (major-mode internal function 'fundamental-mode)
           (max-lisp-eval-depth limits integer 800)
           (max-specpdl-size limits integer 2500)
           (message-log-max debug (choice (const nil) integer (other t)) 1000)
           (text-quoting-style display
                               (choice (const nil) (const curved) (const straight) (const grave))
                               nil)
           (exec-suffixes execute (repeat string) '(""))
           (exec-path execute (repeat (choice (const nil) directory)) (processes--search-path))
           (shell-file-name execute file (processes--shell))
           (temporary-file-directory files directory (files--temporary-directory))
           (user-full-name mail string (system--full-name))
           (user-mail-address mail string (system--mail-address))))
  (apply #'custom--adopt-variable entry))

(provide 'preloaded/standard-options)
;;; standard-options.el ends here
