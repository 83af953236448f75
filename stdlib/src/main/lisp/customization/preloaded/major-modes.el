;;; major-modes.el --- the basic major modes  -*- lexical-binding: t -*-

(require 'preloaded/syntax-tables)
(require 'preloaded/custom-groups)

(defun fundamental-mode ()
  "Switch to the major mode that is made for nothing in particular."
  (interactive)
  (kill-all-local-variables)
  (run-mode-hooks))

(defcustom text-mode-hook nil
  "Hook run on entering `text-mode' or a mode derived from it."
  :type 'hook :options '(turn-on-auto-fill flyspell-mode) :group 'text)

(jelisp--defvar-at-startup text-mode-syntax-table
    (syntax-tables--derive nil '(("\"\\" . ".") ("'" . "w p")))
  "The syntax table of `text-mode'.")

(define-derived-mode text-mode nil "Text"
  "The major mode for prose."
  (setq-local require-final-newline t))

(defcustom prog-mode-hook nil
  "Hook run on entering any major mode for a programming language."
  :type 'hook :options '(flyspell-prog-mode abbrev-mode flymake-mode) :group 'languages)

(define-derived-mode prog-mode nil "Prog"
  "The parent of the major modes for programming languages."
  (setq-local require-final-newline t
              parse-sexp-ignore-comments t))

(defvar special-mode-map
  (define-keymap :suppress t "q" 'quit-window "g" 'revert-buffer "h" 'describe-mode))

(put 'special-mode 'mode-class 'special)

(define-derived-mode special-mode nil "Special"
  "The parent of the major modes for buffers that are not edited."
  (setq buffer-read-only t))

(defvar lisp-mode-shared-map (make-composed-keymap nil prog-mode-map)
  "The keymap that all Lisp modes inherit.")

(defvar lisp-data-mode-map (make-composed-keymap nil lisp-mode-shared-map))

(define-derived-mode lisp-data-mode prog-mode "Lisp-Data"
  "The major mode for data in Lisp syntax."
  (setq-local comment-start ";"
              comment-start-skip ";+ *"
              comment-add 1
              comment-column 40
              comment-use-syntax t
              imenu-generic-expression lisp-imenu-generic-expression
              imenu-case-fold-search nil
              indent-line-function #'lisp-indent-line))

(defcustom emacs-lisp-mode-hook nil
  "Hook run on entering `emacs-lisp-mode'."
  :type 'hook :options '(eldoc-mode imenu-add-menubar-index checkdoc-minor-mode) :group 'lisp)

(define-derived-mode emacs-lisp-mode lisp-data-mode "ELisp"
  "The major mode for Emacs Lisp."
  :group 'lisp)

(defcustom lisp-interaction-mode-hook nil
  "Hook run on entering `lisp-interaction-mode'."
  :type 'hook :group 'lisp)

(define-derived-mode lisp-interaction-mode emacs-lisp-mode "Lisp Interaction"
  "The major mode for trying out Emacs Lisp."
  (setq-local lexical-binding t))

(defcustom lisp-mode-hook nil
  "Hook run on entering `lisp-mode'."
  :type 'hook :group 'lisp)

(define-derived-mode lisp-mode lisp-data-mode "Lisp"
  "The major mode for Common Lisp.")

(defvar-local major-mode--suspended nil
  "The major mode that `major-mode-restore' goes back to.")
(put 'major-mode--suspended 'permanent-local t)

(defun major-mode-suspend ()
  "Leave the major mode, and remember it for `major-mode-restore'."
  (let ((mode (or major-mode--suspended (and (not (eq major-mode 'fundamental-mode)) major-mode))))
    (kill-all-local-variables)
    (setq major-mode--suspended mode)))

(defun major-mode-restore (&optional avoided-modes)
  "Enter the suspended major mode, or else a suitable one not in AVOIDED-MODES."
  (let ((mode major-mode--suspended))
    (kill-local-variable 'major-mode--suspended)
    (if mode
        (funcall mode)
      (let ((auto-mode-alist (seq-remove (lambda (entry) (memq (cdr entry) avoided-modes))
                                         auto-mode-alist)))
        (normal-mode)))))

(defun set-buffer-major-mode (buffer)
  "Put BUFFER in the mode that the default value of `major-mode' names."
  (let ((mode (or (default-value 'major-mode) (and (not (get major-mode 'mode-class)) major-mode))))
    (with-current-buffer buffer
      (funcall (or mode #'fundamental-mode))
      nil)))

(provide 'preloaded/major-modes)
(provide 'text-mode)
(provide 'prog-mode)
(provide 'lisp-mode)
(provide 'elisp-mode)
;;; major-modes.el ends here
