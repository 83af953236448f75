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
                  (format "^\\s-*(\\(%s\\)\\s-+\\(%s\\)" (mapconcat #'symbol-name (cdr kind) "\\|")
                          lisp-mode-symbol-regexp)
                  2))
          '((nil defun defmacro defsubst cl-defun cl-defmacro cl-defgeneric cl-defmethod
                 define-minor-mode define-derived-mode)
            ("Variables" defvar defvar-local defconst defcustom)
            ("Types" defgroup defface deftheme defclass cl-defstruct define-widget)))
  "The (HEADING REGEXP GROUP) patterns that find the definitions in Lisp source.")

(provide 'backquote)
(provide 'preloaded/buffer-evaluation)
;;; buffer-evaluation.el ends here
