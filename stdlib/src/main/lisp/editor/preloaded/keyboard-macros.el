;;; keyboard-macros.el --- running keys as if they were typed  -*- lexical-binding: t -*-

(defvar last-kbd-macro nil "The keys that `call-last-kbd-macro' runs.")

(defvar jelisp--command-keys [] "The keys that called the running command.")

(defun this-command-keys-vector ()
  "Return the keys that called the running command, as a vector."
  jelisp--command-keys)

(defalias 'this-single-command-keys #'this-command-keys-vector)

(defalias 'this-single-command-raw-keys #'this-command-keys-vector)

(defun clear-this-command-keys (&optional _keep-record)
  "Forget the keys that called the running command."
  (setq jelisp--command-keys [])
  nil)

(defun this-command-keys ()
  "Return the keys that called the running command; a string if all are ASCII."
  (kbd (key-description jelisp--command-keys)))

(defun jelisp--run-command-hook (hook)
  "Run HOOK, and drop with a message each of its functions that fails."
  (run-hook-wrapped hook
                    (lambda (function)
                      (condition-case failure
                          (funcall function)
                        (error (message "Error in %s (%S): %S" hook function failure)
                               (remove-hook hook function t)
                               (remove-hook hook function)))
                      nil)))

(defun jelisp--run-keys (keys)
  "Run the command of the complete key sequence KEYS between the command hooks."
  (let ((jelisp--command-keys keys))
    (setq last-command-event (aref keys (1- (length keys)))
          this-original-command (key-binding keys t t)
          this-command (key-binding keys t)
          real-this-command this-command)
    (jelisp--run-command-hook 'pre-command-hook)
    (unless this-command
      (user-error "Keyboard macro terminated by a command ringing the bell"))
    (command-execute this-command)
    (jelisp--run-command-hook 'post-command-hook)
    (setq last-command this-command
          real-last-command real-this-command)))

(defun execute-kbd-macro (macro &optional count loop-function)
  "Run the commands that the keys in MACRO are bound to, COUNT times.
A COUNT of 0 repeats until an error.  LOOP-FUNCTION is called before each
round, and ends the repetition by returning nil."
  (let ((executing-kbd-macro (indirect-function macro))
        (left (prefix-numeric-value count)))
    (unless (arrayp executing-kbd-macro)
      (error "Keyboard macros must be strings or vectors"))
    (while (and left (or (not loop-function) (funcall loop-function)))
      (let ((executing-kbd-macro-index 0))
        (while-let ((keys (typed-input--sequence #'typed-input--next)))
          (jelisp--run-keys keys)))
      (setq left (and (/= left 1) (1- left))))))

(defun call-last-kbd-macro (&optional count loop-function)
  "Run `last-kbd-macro', with COUNT and LOOP-FUNCTION as in `execute-kbd-macro'."
  (interactive "p")
  (execute-kbd-macro (or last-kbd-macro (error "No kbd macro has been defined"))
                     count loop-function))

(provide 'preloaded/keyboard-macros)
;;; keyboard-macros.el ends here
