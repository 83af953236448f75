;;; system.el --- the version, the machine, the user and the command line  -*- lexical-binding: t -*-

;;; Code:

(defconst emacs-version "28.2"
  "The version of GNU Emacs whose Lisp this is.")

(defconst emacs-major-version 28
  "The first number of the variable `emacs-version'.")

(defconst emacs-minor-version 2
  "The second number of the variable `emacs-version'.")

(jelisp--defvar-at-startup system-type (system--type)
  "The kind of operating system, such as `gnu/linux' or `darwin'.")

(jelisp--defvar-at-startup system-configuration
  (concat (system--architecture)
          (cond ((eq system-type 'gnu/linux) "-pc-linux-gnu")
                ((eq system-type 'darwin) "-apple-darwin")
                (t (format "-unknown-%s" system-type))))
  "The processor and operating system, as build tools name them.")

(jelisp--defvar-at-startup system-name (system--host-name)
  "The name of this machine.")

(jelisp--defvar-at-startup user-real-login-name (user-real-login-name)
  "The name of the account that runs the program.")

(jelisp--defvar-at-startup user-login-name
  (or (environment--setting "LOGNAME") (environment--setting "USER") (user-real-login-name))
  "The login name of the user, as the environment gives it.")

(defun system--full-name ()
  "Return the user's name, from the environment or the system."
  (or (environment--setting "NAME") (user-full-name user-login-name) "unknown"))

(jelisp--defvar-at-startup user-full-name (system--full-name)
  "The full name of the user.")

(defun system--mail-address ()
  "Return the user's address, from the environment or by guessing."
  (or (environment--setting "EMAIL") (concat user-login-name "@" (system-name))))

(jelisp--defvar-at-startup user-mail-address (system--mail-address)
  "The mail address of the user.")

(defvar user-emacs-directory "~/.emacs.d/"
  "The directory for the user's own Emacs files.")

(defvar user-init-file nil
  "The init file that was loaded; none is.")

(defvar early-init-file nil
  "The early init file that was loaded; none is.")

(defvar init-file-user nil
  "The user whose init file was loaded; nil, since none is.")

(defvar init-file-debug nil
  "Non-nil if errors in the init file are to be debugged.")

(jelisp--defvar-at-startup before-init-time (current-time)
  "A time at the start of the program.")

(jelisp--defvar-at-startup after-init-time (progn before-init-time (current-time))
  "A time after start-up.  Libraries test it to learn that start-up is over.")

(defvar before-init-hook nil
  "Hook that an editor runs before its init file.  A batch run does not.")

(defvar after-init-hook nil
  "Hook that an editor runs after its init file.  A batch run does not.")

(defvar emacs-startup-hook nil
  "Hook that an editor runs once it has started.  A batch run does not.")

(defvar kill-emacs-hook nil
  "Hook run when the program ends.")

(defvar kill-emacs-query-functions nil
  "Functions that may refuse when the user asks to leave.  `kill-emacs' asks none.")

(defvar noninteractive t
  "Non-nil when running as `emacs --batch' does, which is always.")

(defvar invocation-name "jelisp"
  "The name of the program.")

(jelisp--defvar-at-startup invocation-directory (system--launcher-directory)
  "The directory that holds the program, or nil if it was not started by its launcher.")

(defvar command-line-args nil
  "The name of the program and its arguments.")

(defvaralias 'argv 'command-line-args-left)

(defvar command-line-args-left nil
  "The arguments that have not been dealt with.  A script may take some off.")

(defvar argi nil
  "The argument that is being dealt with.")

(defvar command-switch-alist nil
  "Alist of (FLAG . FUNCTION) for further flags.  FUNCTION is given the flag.")

(defvar command-line-functions nil
  "Functions offered each unknown argument, as `argi', until one returns non-nil.")

(jelisp--defvar-at-startup command-line-default-directory (system--working-directory)
  "The directory in which the program started.")

(defun command-line--offer (argument)
  "Let Lisp code deal with the command-line ARGUMENT, and return non-nil if any did."
  (let ((handler (cdr (assoc argi command-switch-alist))))
    (if (not handler)
        (let ((argi argument))
          (run-hook-with-args-until-success 'command-line-functions))
      (unless (equal argument argi)
        (push (substring argument (1+ (length argi))) command-line-args-left))
      (funcall handler argi)
      t)))

(defun command-line--visit (file)
  "Visit FILE, named from the directory in which the program started."
  (find-file (expand-file-name file command-line-default-directory)))

(defun system--run-exit-function (function)
  "Call FUNCTION from `kill-emacs-hook', reporting an error rather than stopping."
  (condition-case failure
      (funcall function)
    (error (message "Error in kill-emacs-hook (%S): %S" function failure)))
  nil)

(defun emacs-version (&optional here)
  "Return a line about the version of this Lisp, or with HERE insert it."
  (interactive "P")
  (let ((line (format "GNU Emacs %s (jelisp, %s)" emacs-version system-configuration)))
    (if here (insert line) line)))

(defun system-name ()
  "Return the name of this machine."
  system-name)

(defun invocation-name ()
  "Return the name of the program."
  invocation-name)

(defun invocation-directory ()
  "Return the directory that holds the program."
  invocation-directory)

(defun send-string-to-terminal (string &optional _terminal)
  "Write STRING to standard output."
  (princ string t)
  nil)

(defun daemonp ()
  "Return nil, since jelisp never runs as a server."
  nil)

(defalias 'user-real-uid #'user-uid)
(defalias 'group-real-gid #'group-gid)

(provide 'emacs)
(provide 'preloaded/system)
;;; system.el ends here
