;;; variables.el --- defining and setting variables  -*- lexical-binding: t -*-

(jelisp--defvar-at-startup obarray (jelisp--standard-obarray)
  "The table in which `intern' looks for symbols.")

(defvar max-specpdl-size 2500
  "Emacs's limit on dynamic bindings.  Here only `max-lisp-eval-depth' counts.")

(defvar change-major-mode-hook nil
  "Hook run before `kill-all-local-variables' drops a buffer's variables.")

(defmacro bound-and-true-p (variable)
  "Return the value of VARIABLE, or nil if it has none."
  `(and (boundp ',variable) ,variable))

(defmacro setq-default (&rest pairs)
  "Set the default value of each variable of PAIRS, written VARIABLE VALUE..."
  (let (forms)
    (while pairs
      (push `(set-default ',(pop pairs) ,(pop pairs)) forms))
    (cons 'progn (nreverse forms))))

(defmacro setq-local (&rest pairs)
  "Set each variable of PAIRS, written VARIABLE VALUE..., in this buffer alone."
  (let (forms)
    (while pairs
      (unless (cdr pairs)
        (error "PAIRS must have an even number of variable/value members"))
      (unless (symbolp (car pairs))
        (error "Attempting to set a non-symbol: %s" (car pairs)))
      (push `(set (make-local-variable ',(pop pairs)) ,(pop pairs)) forms))
    (if (cdr forms) (cons 'progn (nreverse forms)) (car forms))))

(defmacro defvar-local (name value &optional docstring)
  "Define NAME with VALUE and DOCSTRING, to become buffer-local whenever set."
  (declare (doc-string 3))
  `(progn (defvar ,name ,value ,docstring)
          (make-variable-buffer-local ',name)))

;; Emacs keeps these in machine words.
(mapc #'jelisp--make-integer
      '(auto-save-interval baud-rate display-line-numbers-major-tick display-line-numbers-minor-tick
        double-click-fuzz gc-cons-threshold gcs-done gnutls-log-level hscroll-margin integer-width
        line-number-display-limit-width max-lisp-eval-depth max-specpdl-size next-screen-context-lines
        overline-margin polling-period read-process-output-max scroll-conservatively scroll-margin
        scroll-step underline-minimum-offset undo-limit undo-strong-limit))

(provide 'preloaded/variables)
;;; variables.el ends here
