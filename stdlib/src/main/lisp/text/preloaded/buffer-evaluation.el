;;; buffer-evaluation.el --- evaluating the Lisp around point  -*- lexical-binding: t -*-

(defun elisp--preceding-sexp ()
  "Return the expression that ends before point."
  (save-excursion
    (with-syntax-table emacs-lisp-mode-syntax-table
      (let ((end (point)))
        (backward-sexp)
        (read (buffer-substring-no-properties (point) end))))))

(defun eval-last-sexp (insert-value)
  "Evaluate the expression before point, print its value and return it.
With INSERT-VALUE, print into the buffer."
  (interactive "P")
  (prin1 (eval (elisp--preceding-sexp) lexical-binding) (if insert-value (current-buffer) t)))

(defun eval-print-last-sexp (&optional _full)
  "Evaluate the expression before point, and insert its value on a line of its own."
  (interactive "P")
  (terpri (current-buffer))
  (eval-last-sexp t)
  (terpri (current-buffer)))

(defun eval-defun (_instrument)
  "Evaluate the top-level form around or after point, and print and return its value.
A `defvar' or `defcustom' gives its variable the initial value again."
  (interactive "P")
  (let ((form (save-excursion (end-of-defun) (beginning-of-defun) (read (current-buffer)))))
    (pcase form
      (`(,(or 'defvar 'defcustom) ,name ,_ . ,_) (setq form `(progn (makunbound ',name) ,form ,name))))
    (prin1 (eval form lexical-binding) t)))

(defun eval-expression (expression &optional insert-value _no-truncate _char-print-limit)
  "Evaluate EXPRESSION, print its value and return it.
With INSERT-VALUE, print into the buffer."
  (interactive "xEval: \nP")
  (prin1 (eval expression t) (if insert-value (current-buffer) t)))

(defmacro backquote (template)
  "Stand for TEMPLATE with a backquote before it."
  (list '\` template))

(defconst lisp-mode-symbol-regexp "\\(?:\\sw\\|\\s_\\|\\\\.\\)+"
  "Regexp for a symbol in Lisp source.")

(defvar lisp-imenu-generic-expression
  (mapcar (lambda (kind)
            (list (car kind)
                  (format "^\\s-*(\\(%s\\)\\s-+%s\\(%s\\)%s"
                          (mapconcat (lambda (definer) (regexp-quote (symbol-name definer)))
                                     (nthcdr 3 kind) "\\|")
                          (nth 1 kind) lisp-mode-symbol-regexp (nth 2 kind))
                  2))
          ;; A heading, what may precede the name, what must follow it, and the definers.
          '((nil "" "" defun defmacro defsubst defun* cl-defun cl-defmacro cl-defsubst cl-defgeneric
                 cl-defmethod defgeneric defmethod define-inline define-advice defadvice
                 define-skeleton define-compilation-mode define-minor-mode define-global-minor-mode
                 define-globalized-minor-mode define-derived-mode define-generic-mode ert-deftest
                 cl-define-compiler-macro define-compiler-macro define-modify-macro defsetf
                 define-setf-expander define-method-combination)
            ("Variables" "" "" defconst defcustom defparameter defconstant define-symbol-macro)
            ("Variables" "" "[ \t\n]+[^) \t\n]" defvar defvar-local)
            ("Types" "'?" "" defgroup deftheme defface define-widget define-error deftype cl-deftype
             defstruct cl-defstruct defclass define-condition defpackage)))
  "The (HEADING REGEXP GROUP) patterns that find the definitions in Lisp source.")

(provide 'backquote)
(provide 'preloaded/buffer-evaluation)
;;; buffer-evaluation.el ends here
