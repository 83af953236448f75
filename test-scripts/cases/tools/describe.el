;;; describe.el --- what the describe commands print  -*- lexical-binding: t -*-

(defun show (command &rest arguments)
  "Call COMMAND with ARGUMENTS under a heading, with this file's name made short."
  (princ (format "=== %S\n" (cons command arguments)))
  (princ (replace-regexp-in-string
          (concat (regexp-quote load-file-name) "\\|[^ ]*/describe\\.el") "describe.el"
          (with-output-to-string
            (condition-case failure
                (apply command arguments)
              (error (princ (format "%S\n" failure))))))))

;;; Functions

(defun net-open (host &optional port &rest _flags)
  "Connect to HOST at PORT; see `net-close'.\n\e[2JThis line stays text."
  (interactive "sHost: ")
  (list host port))
(defun net-log (&rest _) nil)
(advice-add 'net-open :before #'net-log)
(advice-add 'net-open :around (lambda (inner &rest all) (apply inner all)) '((name . retry)))
(define-obsolete-function-alias 'net-dial #'net-log "2.0")
(defmacro net-with (&rest body) "Run BODY.\n\n(fn FORM...)" `(progn ,@body))
(autoload 'net-later "no-such-library" "Do it later.")

(dolist (function '(net-open net-dial net-with net-later car if net-opn 3))
  (show 'describe-function function))
(show 'describe-function (lambda (x) "Return X." x))

;;; Variables

(defgroup net nil "Talking to hosts." :group 'comm)
(defcustom net-ports '(("http" . 80))
  "The port of each service."
  :type '(alist :key-type string :value-type natnum)
  :group 'net
  :group 'unix)
(show 'describe-variable 'net-ports)
(customize-set-variable 'net-ports (mapcar (lambda (n) (cons (format "service-%d" n) n)) '(1 2 3 4 5))
                        "For the lab")
(show 'describe-variable 'net-ports)
(setq net-ports '(("http" . "80")))
(show 'describe-variable 'net-ports)

(defvar-local net-peer nil "The other side.")
(setq net-peer (let ((ring (list 1 2))) (nconc ring ring)))
(define-obsolete-variable-alias 'net-other 'net-peer "2.0")
(dolist (variable '(net-peer net-other net-pear 3))
  (show 'describe-variable variable))

;;; Hooks

(defcustom net-open-hook nil "Run once connected." :type 'hook :group 'net)
(show 'describe-variable 'net-open-hook)
(add-hook 'net-open-hook #'net-log t)
(add-hook 'net-open-hook (lambda () (net-log 1)) -10)
(add-hook 'net-open-hook 'net-missing nil t)
(show 'describe-variable 'net-open-hook)
(add-hook 'net-listeners #'net-log)
(show 'describe-variable 'net-listeners)

;;; Faces, and all that a symbol names

(defface net-up '((t :foreground "green" :weight bold)) "A live connection." :group 'net)
(define-obsolete-face-alias 'net-alive 'net-up "2.0")
(show 'describe-face 'net-up)
(custom-set-faces '(net-up ((t :slant italic))))
(show 'describe-face '(net-alive))
(show 'describe-face 'net-down)

(defun net () "Show all connections." nil)
(dolist (symbol '(net natnum net-upp))
  (show 'describe-symbol symbol))
