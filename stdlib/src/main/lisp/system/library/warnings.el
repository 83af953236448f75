;;; warnings.el --- log and show warnings  -*- lexical-binding: t -*-

(defvar warning-levels
  '((:emergency "Emergency%s: " ding) (:error "Error%s: ")
    (:warning "Warning%s: ") (:debug "Debug%s: "))
  "The severities, gravest first, each as (LEVEL HEADING [FUNCTION]).
HEADING is a format that receives the warning's type.")

(defvar warning-level-aliases
  '((emergency . :emergency) (error . :error) (warning . :warning) (notice . :warning)
    (info . :warning) (critical . :emergency) (alarm . :emergency))
  "Old names of severities, each with the level that it stands for.")

(defgroup warnings nil
  "Which warnings are logged and shown."
  :group 'lisp)

(defcustom warning-minimum-level :warning
  "The mildest severity for which an editor would show the warnings buffer."
  :type '(choice (const :emergency) (const :error) (const :warning) (const :debug)))

(defcustom warning-minimum-log-level :warning
  "The mildest severity that is reported; milder warnings are dropped."
  :type '(choice (const :emergency) (const :error) (const :warning) (const :debug)))

(defcustom warning-suppress-log-types nil
  "Types of warning to drop.  Each entry also covers the types that it begins."
  :type '(repeat (repeat symbol)))

(defcustom warning-suppress-types nil
  "Types of warning for which an editor would not show the warnings buffer."
  :type '(repeat (repeat symbol)))

;;;###autoload
(defvar warning-prefix-function nil
  "If non-nil, a function that may insert text ahead of a warning.
It gets the level and its entry in `warning-levels', and returns the entry to use.")

;;;###autoload
(defvar warning-series nil
  "Non-nil while warnings belong together.
The first of them replaces the value with a marker at its own start, and
calls the old value if that is a function.")

;;;###autoload
(defvar warning-fill-prefix nil
  "Accepted for compatibility: warnings are not filled.")

;;;###autoload
(defvar warning-type-format " (%s)"
  "How the type of a warning is written in its heading.")

(defun warning-numeric-level (level)
  "Return the rank of LEVEL: higher is graver, and 0 is unknown."
  (length (memq (assq level warning-levels) warning-levels)))

(defun warning-suppress-p (type suppress-list)
  "Return t if an entry of SUPPRESS-LIST is TYPE or the beginning of TYPE."
  (let ((path (if (consp type) type (list type))))
    (catch 'covered
      (dolist (entry suppress-list)
        (when (equal entry (butlast path (- (length path) (length entry))))
          (throw 'covered t))))))

(defun warnings--log-buffer (name)
  "Return the warnings buffer called NAME, making it if need be."
  (or (get-buffer name)
      (with-current-buffer (get-buffer-create name)
        (special-mode)
        (current-buffer))))

(defun warnings--append (type text level)
  "Log TEXT, a warning of TYPE and LEVEL, in this buffer; return what was added."
  (let ((inhibit-read-only t)
        (entry (assq level warning-levels)))
    (goto-char (point-max))
    (when (and warning-series (symbolp warning-series))
      (let ((announce warning-series))
        (setq warning-series (point-marker))
        (unless (eq announce t)
          (funcall announce))))
    (unless (bolp)
      (insert "\n"))
    (let ((start (point)))
      (when warning-prefix-function
        (setq entry (funcall warning-prefix-function level entry)))
      (insert (format (cadr entry) (format warning-type-format (or (car-safe type) type)))
              text "\n")
      (buffer-substring start (1- (point))))))

;;;###autoload
(defun display-warning (type message &optional level buffer-name)
  "Report MESSAGE on standard error and log it in a buffer.
TYPE is a symbol, or a list of symbols from general to specific.  LEVEL
is :emergency, :error, :warning (the default) or :debug.  BUFFER-NAME
names the log, which is *Warnings* by default."
  (let ((current-name (cdr (assq level warning-level-aliases))))
    (when current-name
      (warn "Warning level `%s' is obsolete; use `%s' instead" level current-name))
    (setq level (or current-name level :warning)))
  (or (< (warning-numeric-level level) (warning-numeric-level warning-minimum-log-level))
      (warning-suppress-p type warning-suppress-log-types)
      (let ((logged (with-current-buffer (warnings--log-buffer (or buffer-name "*Warnings*"))
                      (warnings--append type message level)))
            (alert (nth 2 (assq level warning-levels))))
        (when alert
          (funcall alert))
        (message "%s" logged))))

;;;###autoload
(defun lwarn (type level template &rest arguments)
  "Give a warning of TYPE and LEVEL, made of TEMPLATE and ARGUMENTS."
  (let ((text (apply #'format-message template arguments)))
    (display-warning type text level)))

;;;###autoload
(defun warn (template &rest arguments)
  "Give a general warning, made of TEMPLATE and ARGUMENTS."
  (apply #'lwarn 'emacs nil template arguments))

;;;###autoload
(defvar delayed-warnings-list nil
  "The arguments of the calls to `display-warning' that are still to be made, last first.")

;;;###autoload
(defun delay-warning (type message &optional level buffer-name)
  "Keep a warning for `display-delayed-warnings'.
TYPE, MESSAGE, LEVEL and BUFFER-NAME are as for `display-warning'."
  (push `(,type ,message ,level ,buffer-name) delayed-warnings-list))

;;;###autoload
(defun display-delayed-warnings ()
  "Give the warnings that `delay-warning' has kept, oldest first."
  (let ((pending (reverse delayed-warnings-list)))
    (setq delayed-warnings-list nil)
    (mapc (lambda (arguments) (apply #'display-warning arguments)) pending)
    nil))

(provide 'warnings)
