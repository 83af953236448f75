;;; debug.el --- calling `debugger' on a function's entry or a variable's change  -*- lexical-binding: t -*-

;;; Code:

(defvar inhibit-debug-on-entry nil
  "Non-nil suspends `debug-on-entry' and `debug-on-variable-change'.")

(defvar debug--functions nil "The functions given to `debug-on-entry'.")
(defvar debug--variables nil "The variables given to `debug-on-variable-change'.")

(defun debug--enter (&rest arguments)
  "Call `debugger' on ARGUMENTS, unless that is suspended."
  (unless inhibit-debug-on-entry
    (let ((inhibit-debug-on-entry t))
      (apply debugger arguments))))

(defun debug--note-entry (&rest _arguments)
  "Tell `debugger' that a function is being entered."
  (debug--enter 'debug))

(defun debug--note-change (variable value operation buffer)
  "Tell `debugger' that OPERATION is giving VARIABLE the VALUE, in BUFFER if local."
  (debug--enter 'watchpoint variable value operation buffer))

;;;###autoload
(defun debug-on-entry (function)
  "Have each call of FUNCTION call `debugger' first, and return FUNCTION."
  (interactive "aDebug on entry to function: ")
  (advice-add function :before #'debug--note-entry '((depth . -100)))
  (add-to-list 'debug--functions function)
  function)

;;;###autoload
(defun cancel-debug-on-entry (&optional function)
  "End `debug-on-entry' for FUNCTION, or for all functions, and return which."
  (interactive)
  (if (not function)
      (progn (message "Canceling debug-on-entry for all functions")
             (mapc #'cancel-debug-on-entry debug--functions))
    (advice-remove function #'debug--note-entry)
    (setq debug--functions (remq function debug--functions))
    function))

;;;###autoload
(defun debug-on-variable-change (variable)
  "Have each change of VARIABLE call `debugger' first."
  (interactive "vDebug when setting variable: ")
  (add-to-list 'debug--variables variable)
  (add-variable-watcher variable #'debug--note-change))

;;;###autoload
(defun cancel-debug-on-variable-change (&optional variable)
  "End `debug-on-variable-change' for VARIABLE, or for all variables."
  (interactive)
  (if (not variable)
      (progn (message "Canceling debug-watch for all variables")
             (mapc #'cancel-debug-on-variable-change debug--variables))
    (setq debug--variables (remq variable debug--variables))
    (remove-variable-watcher variable #'debug--note-change)))

;;;###autoload
(defun debug-watch (variable)
  "Call `debug-on-variable-change' on VARIABLE."
  (debug-on-variable-change variable))

;;;###autoload
(defun cancel-debug-watch (&optional variable)
  "Call `cancel-debug-on-variable-change' on VARIABLE."
  (cancel-debug-on-variable-change variable))

(defun debug--toggle (option label)
  "Turn OPTION on or off, and say so under LABEL."
  (set-default option (not (default-value option)))
  (message "%s %s globally" label (if (default-value option) "enabled" "disabled"))
  nil)

;;;###autoload
(defun toggle-debug-on-error (&optional _interactively)
  "Turn `debug-on-error' on or off."
  (interactive "p")
  (debug--toggle 'debug-on-error "Debug on Error"))

;;;###autoload
(defun toggle-debug-on-quit (&optional _interactively)
  "Turn `debug-on-quit' on or off."
  (interactive "p")
  (debug--toggle 'debug-on-quit "Debug on Quit"))

(provide 'debug)
;;; debug.el ends here
