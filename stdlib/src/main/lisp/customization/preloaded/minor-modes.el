;;; minor-modes.el --- defining minor modes  -*- lexical-binding: t -*-

(defvar minor-mode-list nil "The names of all minor modes.")
(defvar minor-mode-alist nil "Entries (VARIABLE LIGHTER) for the mode line.")
(defvar global-minor-modes nil "The global minor modes that are on.")

(defun jelisp--suffixed (symbol suffix)
  "Return the symbol whose name is that of SYMBOL followed by SUFFIX."
  (intern (concat (symbol-name symbol) suffix)))

(defun jelisp--split-keywords (body)
  "Return (KEYWORDS . FORMS): the property list that starts BODY, and the rest."
  (let (keywords)
    (while (keywordp (car body))
      (setq keywords `(,@keywords ,(pop body) ,(pop body))))
    (cons keywords body)))

(defun jelisp--keywords-except (names keywords)
  "Return the property list KEYWORDS without the properties NAMES."
  (and keywords
       (append (and (not (memq (car keywords) names)) (take 2 keywords))
               (jelisp--keywords-except names (cddr keywords)))))

(defun jelisp--register-mode (alist variable entry after)
  "Give VARIABLE the ENTRY in the variable ALIST; a new one follows that of AFTER."
  (let* ((entries (symbol-value alist))
         (old (assq variable entries))
         (previous (and after (memq (assq after entries) entries))))
    (cond (old (setcdr old entry))
          (previous (push (cons variable entry) (cdr previous)))
          (t (set alist (cons (cons variable entry) entries))))))

(defun add-minor-mode (variable lighter &optional keymap after function)
  "Register the minor mode whose state is in VARIABLE, with LIGHTER and KEYMAP.
They follow those of the mode AFTER.  FUNCTION switches the mode, if
VARIABLE does not name that too."
  (add-to-list 'minor-mode-list variable nil #'eq)
  (when (and function (not (eq function variable)))
    (put variable :minor-mode-function function))
  (when lighter
    (jelisp--register-mode 'minor-mode-alist variable (list lighter) after))
  (when keymap
    (jelisp--register-mode 'minor-mode-map-alist variable keymap after)))

(defun easy-mmode-define-keymap (bindings &optional name keymap options)
  "Return KEYMAP, or a new one called NAME, with BINDINGS added.
Each is (KEY . BINDING), where KEY may be a list of keys.  OPTIONS may
hold :dense, :inherit and :suppress."
  (let ((map (or keymap (if (plist-get options :dense) (make-keymap name) (make-sparse-keymap name))))
        (parents (plist-get options :inherit)))
    (when (plist-get options :suppress)
      (suppress-keymap map))
    (pcase-dolist (`(,keys . ,binding) bindings)
      (dolist (key (if (consp keys) keys (list keys)))
        (cond ((symbolp key) (substitute-key-definition key binding map global-map))
              ((not (and binding (jelisp--whole-binding map key))) (define-key map key binding)))))
    (when parents
      (set-keymap-parent map (if (keymapp parents) parents (make-composed-keymap parents))))
    map))

(defmacro easy-mmode-defmap (name bindings docstring &rest options)
  "Define NAME, with DOCSTRING, as `easy-mmode-define-keymap' of BINDINGS and OPTIONS."
  (declare (indent 1))
  `(defconst ,name
     (easy-mmode-define-keymap ,bindings nil (bound-and-true-p ,name) (list ,@options))
     ,docstring))

(defun easy-mmode-define-syntax (entries options)
  "Return a syntax table with ENTRIES, each (CHARACTERS . DESCRIPTOR).
The plist OPTIONS may name a table to :copy, and one to :inherit from."
  (let ((table (make-syntax-table (plist-get options :copy)))
        (parent (plist-get options :inherit)))
    (pcase-dolist (`(,characters . ,descriptor) entries)
      (dolist (character (if (sequencep characters) (append characters nil) (list characters)))
        (modify-syntax-entry character descriptor table)))
    (when parent
      (set-char-table-parent table (if (symbolp parent) (symbol-value parent) parent)))
    table))

(defmacro easy-mmode-defsyntax (name entries docstring &rest options)
  "Define NAME, with DOCSTRING, as `easy-mmode-define-syntax' of ENTRIES and OPTIONS."
  (declare (indent 1) (doc-string 3))
  `(defconst ,name (easy-mmode-define-syntax ,entries (list ,@options)) ,docstring))

(defun jelisp--mode-keymap (keymap)
  "Return the keymap for KEYMAP, which may be a list of bindings."
  (cond ((keymapp keymap) keymap)
        ((listp keymap) (easy-mmode-define-keymap keymap))
        (t (error "Invalid keymap %S" keymap))))

(defun jelisp--mode-argument ()
  "Return the arguments of a minor mode that is called as a command."
  (list (if current-prefix-arg (prefix-numeric-value current-prefix-arg) 'toggle)))

(defun jelisp--note-mode (mode list on)
  "Have MODE in the variable LIST if ON is non-nil, and else not."
  (let ((others (remq mode (symbol-value list))))
    (set list (if on (cons mode others) others))))

(defun easy-mmode-pretty-mode-name (mode &optional lighter)
  "Return the name of the minor MODE in words, spelling the text of LIGHTER as that does."
  (let* ((stem (capitalize (string-remove-suffix "-mode" (symbol-name mode))))
         (name (concat (replace-regexp-in-string "\\`Global-" "Global "
                                                 (replace-regexp-in-string "-Minor\\'" " minor" stem t) t)
                       " mode"))
         (case-fold-search t))
    (if (and (stringp lighter) (not (string-blank-p lighter)))
        (replace-regexp-in-string (regexp-quote (string-trim lighter)) (string-trim lighter) name t t)
      name)))

(defun jelisp--report-mode (mode global on message-before)
  "Say that MODE, which may be GLOBAL, is ON or off, unless it has spoken itself.
MESSAGE-BEFORE is the message that showed before it ran."
  (when (or (not (current-message)) (equal (current-message) message-before))
    (message "%s %s%s"
             (easy-mmode-pretty-mode-name mode)
             (if on "enabled" "disabled")
             (if global "" " in current buffer"))))

(defun jelisp--mode-variable-definition (mode keywords)
  "Return the form that defines the variable of MODE, given its KEYWORDS."
  (let ((docstring (format "Non-nil if `%s' is on.\nCall the function of that name to change it." mode))
        (passed (jelisp--keywords-except
                 '(:init-value :lighter :global :keymap :variable :after-hook :interactive :extra-args)
                 keywords)))
    (if (plist-get keywords :global)
        `(defcustom ,mode ,(plist-get keywords :init-value) ,docstring
           ,@(and (not (plist-member passed :set)) '(:set #'custom-set-minor-mode))
           ,@(and (not (plist-member passed :initialize)) '(:initialize 'custom-initialize-default))
           ,@(and (not (plist-member passed :type)) '(:type 'boolean))
           ,@passed)
      `(defvar-local ,mode ,(plist-get keywords :init-value) ,docstring))))

(defun jelisp--mode-setter (variable)
  "Return SET if VARIABLE, the :variable of a mode, is (GET . SET)."
  (and (consp variable)
       (or (symbolp (cdr variable)) (functionp (cdr variable)))
       (cdr variable)))

(defun jelisp--mode-function-definition (mode docstring keywords body)
  "Return the form that defines the function MODE from DOCSTRING, KEYWORDS and BODY."
  (let* ((global (plist-get keywords :global))
         (variable (plist-get keywords :variable))
         (setter (jelisp--mode-setter variable))
         (state (cond (setter (car variable)) (variable) (global `(default-value ',mode)) (t mode)))
         (new `(if (eq arg 'toggle) (not ,state) (not (and (numberp arg) (< arg 1)))))
         (interactive (if (plist-member keywords :interactive) (plist-get keywords :interactive) t))
         (message-before (make-symbol "message-before")))
    `(defun ,mode (&optional arg ,@(plist-get keywords :extra-args))
       ,(concat (or docstring (format "Toggle `%s'." mode))
                "\n\nARG `toggle' switches the mode, a number below 1 turns it off, and\n"
                "anything else turns it on.")
       ,@(and interactive
              `((interactive (jelisp--mode-argument) ,@(and (consp interactive) interactive))))
       (let ((,message-before (current-message)))
         ,(if setter `(funcall #',setter ,new) `(setf ,state ,new))
         (jelisp--note-mode ',mode ',(if global 'global-minor-modes 'local-minor-modes) ,state)
         ,@body
         (run-hooks ',(jelisp--suffixed mode "-hook")
                    (if ,state ',(jelisp--suffixed mode "-on-hook") ',(jelisp--suffixed mode "-off-hook")))
         (when (called-interactively-p 'any)
           ,@(and global (not variable) `((customize-mark-as-set ',mode)))
           (jelisp--report-mode ',mode ,global ,state ,message-before)))
       ,(plist-get keywords :after-hook)
       ,state)))

(defmacro define-minor-mode (mode docstring &rest body)
  "Define MODE as a minor mode: a command with DOCSTRING, a variable and a hook.
BODY runs whenever the mode is switched.  It may start with keywords:
:global, :init-value, :lighter, :keymap, :variable (the place that holds
the state, or (GET . SET)), :after-hook and :interactive.  The variable
of a global mode is an option, and other keywords go to `defcustom'."
  (declare (doc-string 2) (indent defun))
  (let (positional)
    (dolist (keyword '(:init-value :lighter :keymap))
      (when (and body (not (keywordp (car body))))
        (setq positional `(,keyword ,(pop body) ,@positional))))
    (pcase-let* ((`(,named . ,forms) (jelisp--split-keywords body))
                 (keywords (append named positional))
                 (place (or (plist-get keywords :variable) mode))
                 (variable (if (jelisp--mode-setter place) (car place) place))
                 (keymap (plist-get keywords :keymap))
                 (map (if (and keymap (symbolp keymap)) keymap (jelisp--suffixed mode "-map")))
                 (hook (jelisp--suffixed mode "-hook")))
      (when (and (consp variable) (or keymap (plist-get keywords :lighter)))
        (error ":lighter and :keymap unsupported with mode expression %S" variable))
      `(progn
         ,@(and (not (plist-get keywords :variable))
                (list (jelisp--mode-variable-definition mode keywords)))
         ,(jelisp--mode-function-definition mode docstring keywords forms)
         (defvar ,hook nil ,(format "Hook run after `%s' is turned on or off." mode))
         (put ',hook 'custom-type 'hook)
         (put ',hook 'standard-value '(nil))
         ,@(and (not (symbolp keymap))
                `((defvar ,map (jelisp--mode-keymap ,keymap) ,(format "The keymap of `%s'." mode))))
         ,@(and (symbolp variable)
                `((add-minor-mode ',variable ',(plist-get keywords :lighter)
                                  ,(if keymap map `(bound-and-true-p ,map)))))))))

(defalias 'easy-mmode-define-minor-mode 'define-minor-mode)

(defun jelisp--mode-allowed-p (rules)
  "Return non-nil if RULES allow a globalized mode in this buffer.
They are t, or a list of major modes, lists (not MODE...), t and nil, of
which the first that applies decides."
  (pcase rules
    ('t t)
    (`(not . ,modes) (jelisp--mode-allowed-p `((not ,@modes) t)))
    (`(,(and (or 't 'nil) answer) . ,_) answer)
    (`((not . ,modes) . ,rest)
     (and (not (apply #'derived-mode-p modes)) (jelisp--mode-allowed-p rest)))
    (`(,mode . ,rest) (or (derived-mode-p mode) (jelisp--mode-allowed-p rest)))))

(defun jelisp--switch-everywhere (on mode follower turn-on)
  "Turn MODE ON, by calling TURN-ON, or off in all buffers.
While it is on, FOLLOWER runs after each change of major mode."
  (funcall (if on #'add-hook #'remove-hook) 'after-change-major-mode-hook follower)
  (dolist (buffer (buffer-list))
    (with-current-buffer buffer
      (cond (on (funcall turn-on))
            ((and (boundp mode) (symbol-value mode)) (funcall mode -1))))))

(defmacro define-globalized-minor-mode (global-mode mode turn-on &rest body)
  "Define GLOBAL-MODE, which calls TURN-ON in every buffer to enable MODE there.
BODY is as for `define-minor-mode'.  Its keyword :predicate declares an
option that says in which major modes to do so."
  (declare (doc-string 2) (indent defun))
  (pcase-let* ((`(,keywords . ,forms) (jelisp--split-keywords body))
               (follower (jelisp--suffixed global-mode "-enable-in-buffers"))
               (explicit (jelisp--suffixed mode "-set-explicitly"))
               (option (and (plist-member keywords :predicate)
                            (intern (replace-regexp-in-string "\\(-mode\\)?\\'" "-modes"
                                                              (symbol-name global-mode)))))
               (enable `(when ,(or (not option) `(jelisp--mode-allowed-p ,option))
                          (funcall #',turn-on))))
    `(progn
       (put ',global-mode 'globalized-minor-mode t)
       (defvar-local ,explicit nil ,(format "Non-nil if `%s' was called in this buffer." mode))
       (define-minor-mode ,global-mode ,(format "Toggle `%s' in all buffers." mode)
         :global t ,@(jelisp--keywords-except '(:global :predicate) keywords)
         (jelisp--switch-everywhere ,(or (plist-get keywords :variable) global-mode)
                                    ',mode #',follower (lambda () ,enable))
         ,@forms)
       ,@(and option
              `((defcustom ,option ,(plist-get keywords :predicate)
                  ,(format "The major modes in which `%s' turns `%s' on." global-mode mode)
                  :type '(repeat sexp)
                  ,@(and (plist-member keywords :group) `(:group ,(plist-get keywords :group))))))
       (defun ,explicit ()
         ,(format "Note that `%s' was switched, so that `%s' leaves it so." mode global-mode)
         (setq ,explicit t))
       (add-hook ',(jelisp--suffixed mode "-hook") #',explicit)
       (defun ,follower ()
         ,(format "Turn `%s' on in this buffer, unless it was switched here." mode)
         (unless ,explicit ,enable)))))

(defalias 'define-global-minor-mode 'define-globalized-minor-mode)
(defalias 'easy-mmode-define-global-mode 'define-globalized-minor-mode)

(provide 'preloaded/minor-modes)
(provide 'easy-mmode)
;;; minor-modes.el ends here
