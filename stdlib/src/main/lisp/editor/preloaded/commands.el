;;; commands.el --- calling functions as commands  -*- lexical-binding: t -*-

(defvar current-prefix-arg nil "The raw prefix argument of the running command.")
(defvar prefix-arg nil "The raw prefix argument for the next command.")
(defvar this-command nil "The command that is running.")
(defvar real-this-command nil "The command that is running, whatever it has set.")
(defvar this-original-command nil "The running command before any remapping.")
(defvar last-command nil "The command that ran last.")
(defvar real-last-command nil "The command that ran last, whatever it has set.")
(defvar last-command-event nil "The last event of the key that ran this command.")
(defvar unread-command-events nil "Events to be read before any other input.")
(defvar executing-kbd-macro nil "The keyboard macro that is running.")
(defvar pre-command-hook nil "Hook that an editor runs before each command.")
(defvar post-command-hook nil "Hook that an editor runs after each command.")

(defvar jelisp--command-depth nil
  "The call depth from which the innermost command was called.")

(defun interactive-form (command)
  "Return the `interactive' form of COMMAND, or nil if it is no command."
  (let ((definition (indirect-function command)))
    (cond ((null definition) nil)
          ((and (symbolp command) (function-get command 'interactive-form)))
          ((advice--p definition) (advice--interactive-form (advice--p definition)))
          ((subrp definition) (get (intern (subr-name definition)) 'interactive-form))
          ((eq (car-safe definition) 'autoload)
           (and (symbolp command) (nth 3 definition)
                (interactive-form (autoload-do-load definition command))))
          (t (let ((form (assq 'interactive (cdr (jelisp--lambda-parts definition)))))
               (if (cddr form) (list 'interactive (cadr form)) form))))))

(defun jelisp--closed-interactive-form (command)
  "Return the `interactive' form of COMMAND, made to see COMMAND's variables."
  (let ((form (interactive-form command))
        (definition (indirect-function command)))
    (if (and (cadr form) (not (stringp (cadr form))) (eq (car-safe definition) 'closure))
        `(interactive (eval ',(cadr form) ',(cadr definition)))
      form)))

(defun commandp (function &optional for-call-interactively)
  "Return t if FUNCTION is a command.
A keyboard macro is one too, unless FOR-CALL-INTERACTIVELY is non-nil."
  (let ((definition (indirect-function function)))
    (cond ((or (stringp definition) (vectorp definition)) (not for-call-interactively))
          ((eq (car-safe definition) 'autoload) (and (nth 3 definition) t))
          (t (and (interactive-form function) t)))))

(defun command-modes (command)
  "Return the modes for which COMMAND says that it is meant."
  (or (function-get command 'command-modes)
      (cddr (assq 'interactive (cdr (jelisp--lambda-parts (indirect-function command)))))))

(defun jelisp--interactive-mark ()
  "Return the position of the mark, which must be set."
  (or (mark t) (error "The mark is not set now, so there is no region")))

(defun jelisp--interactive-values (code prompt)
  "Return the arguments for one CODE letter, asking with PROMPT if need be."
  (pcase code
    (?p (list (prefix-numeric-value current-prefix-arg)))
    (?P (list current-prefix-arg))
    ((or ?i ?U) (list nil))
    (?d (list (point)))
    (?m (list (jelisp--interactive-mark)))
    (?r (sort (list (point) (jelisp--interactive-mark)) #'<))
    ((or ?s ?M ?b ?B ?f ?F ?D ?G) (list (read-string prompt)))
    ((or ?S ?a ?C ?v ?z ?Z) (list (intern (read-string prompt))))
    (?c (list (if executing-kbd-macro (read-char prompt) (string-to-char (read-string prompt)))))
    ((or ?k ?K) (list (if executing-kbd-macro (read-key-sequence prompt) (kbd (read-string prompt)))))
    (?n (list (read-number prompt)))
    (?N (list (if current-prefix-arg
                  (prefix-numeric-value current-prefix-arg)
                (read-number prompt))))
    (?x (list (read (read-string prompt))))
    (?X (list (eval (read (read-string prompt)) t)))
    (?e (error "command must be bound to an event with parameters"))
    (_ (error "Invalid control letter `%c' (#o%03o, #x%04x) in interactive calling string"
              code code code))))

(defun jelisp--interactive-arguments (spec lexical)
  "Return the arguments that SPEC asks for; LEXICAL is as for `eval'."
  (if (not (stringp spec))
      (eval spec lexical)
    (let ((codes (substring spec (string-match-p "[^*@^]\\|\\'" spec)))
          arguments)
      (when (string-search "*" (substring spec 0 (- (length spec) (length codes))))
        (barf-if-buffer-read-only))
      (dolist (line (split-string codes "\n" t) arguments)
        (setq arguments
              (append arguments
                      (jelisp--interactive-values
                       (aref line 0) (apply #'format-message (substring line 1) arguments))))))))

(defun funcall-interactively (function &rest arguments)
  "Call FUNCTION with ARGUMENTS so that it counts as called interactively."
  (let ((jelisp--command-depth (jelisp--call-depth)))
    (apply function arguments)))

(defun call-interactively (command &optional _record _keys)
  "Call COMMAND with the arguments that its `interactive' form asks for."
  (let ((form (jelisp--closed-interactive-form command)))
    (unless form
      (signal 'wrong-type-argument (list 'commandp command)))
    (apply #'funcall-interactively command (jelisp--interactive-arguments (cadr form) nil))))

(defun command-execute (command &optional record keys special)
  "Run COMMAND, with `prefix-arg' as its prefix argument unless SPECIAL.
RECORD and KEYS go to `call-interactively'."
  (unless special
    (setq current-prefix-arg prefix-arg
          prefix-arg nil))
  (call-interactively command record keys))

(defun called-interactively-p (&optional kind)
  "Return t if the function that asks was called as a command.
With KIND `interactive', only if a user is there to see it."
  (and (not (and (eq kind 'interactive) (or noninteractive executing-kbd-macro)))
       (eql jelisp--command-depth (- (jelisp--call-depth) 2))))

(defun interactive-p ()
  "Return t if a user called the function that asks as a command."
  (and (not noninteractive)
       (eql jelisp--command-depth (- (jelisp--call-depth) 2))))

(defun undefined ()
  "Report that a key has no command."
  (interactive)
  (ding))

(defun keyboard-quit ()
  "Signal `quit'."
  (interactive)
  (signal 'quit nil))

(defun prefix-numeric-value (raw)
  "Return the number that the raw prefix argument RAW stands for."
  (let ((value (if (consp raw) (car raw) raw)))
    (cond ((fixnump value) value) ((eq raw '-) -1) (t 1))))

;; A primitive has no body to hold an `interactive' form.
(dolist (group '(("" widen garbage-collect)
                 ("*" erase-buffer)
                 ("^p" forward-char backward-char forward-word forward-line
                  beginning-of-line end-of-line)
                 ("p\nP" delete-char)
                 ("P" kill-emacs)
                 ("r" delete-region narrow-to-region)
                 ("NColumn: " indent-to move-to-column)
                 ("NPosition: " goto-char)
                 ("cCharacter: \np" insert-char)
                 ("bBuffer: " kill-buffer)
                 ("sNew name: " rename-buffer)
                 ("vVariable: " make-local-variable kill-local-variable make-variable-buffer-local)
                 ("sSearch for: " search-forward search-backward
                  re-search-forward re-search-backward)
                 ("fFile: " delete-file)
                 ("fFile: \nGNew name: \np" copy-file rename-file make-symbolic-link)))
  (dolist (command (cdr group))
    (put command 'interactive-form (list 'interactive (car group)))))

(provide 'preloaded/commands)
;;; commands.el ends here
