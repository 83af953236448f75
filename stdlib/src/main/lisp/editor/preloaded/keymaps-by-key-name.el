;;; keymaps-by-key-name.el --- the keymap functions of Emacs 29, which take keys as text  -*- lexical-binding: t -*-

(defun keymap--key (keys)
  "Return the events that KEYS describes, which must satisfy `key-valid-p'."
  (unless (key-valid-p keys)
    (error "%S is not a valid key definition; see `key-valid-p'" keys))
  (key-parse keys))

(defun keymap--definition (definition)
  "Return DEFINITION as a binding: a string describes a keyboard macro."
  (if (stringp definition) (keymap--key definition) definition))

(defun keymap-set (keymap key definition)
  "Bind KEY, a text such as \"C-c a\", to DEFINITION in KEYMAP."
  (define-key keymap (keymap--key key) (keymap--definition definition)))

(defun keymap-set-after (keymap key definition &optional after)
  "Bind the text KEY to DEFINITION in KEYMAP, following the key AFTER."
  (define-key-after keymap (keymap--key key) (keymap--definition definition)
    (if (stringp after) (aref (keymap--key after) 0) after)))

(defun keymap-unset (keymap key &optional remove)
  "Unbind the text KEY in KEYMAP.  With REMOVE, a parent's binding shows again."
  (define-key keymap (keymap--key key) nil remove))

(defun keymap-global-set (key command)
  "Bind the text KEY to COMMAND in the global keymap."
  (keymap-set (current-global-map) key command))

(defun keymap-local-set (key command)
  "Bind the text KEY to COMMAND in the local keymap."
  (local-set-key (keymap--key key) (keymap--definition command)))

(defun keymap-global-unset (key &optional remove)
  "Unbind the text KEY in the global keymap; see `keymap-unset' for REMOVE."
  (keymap-unset (current-global-map) key remove))

(defun keymap-local-unset (key &optional remove)
  "Unbind the text KEY in the local keymap; see `keymap-unset' for REMOVE."
  (when (current-local-map)
    (keymap-unset (current-local-map) key remove)))

(defun keymap-lookup (keymap key &optional accept-default no-remap position)
  "Return the binding of the text KEY in KEYMAP, or in the active keymaps if nil.
ACCEPT-DEFAULT, NO-REMAP and POSITION are as for `key-binding'."
  (if keymap
      (let ((binding (lookup-key keymap (keymap--key key) accept-default)))
        (or (and (not no-remap) (command-remapping binding)) binding))
    (key-binding (keymap--key key) accept-default no-remap position)))

(defun keymap-global-lookup (key &optional accept-default)
  "Return the global binding of the text KEY; see `lookup-key' for ACCEPT-DEFAULT."
  (keymap-lookup (current-global-map) key accept-default))

(defun keymap-local-lookup (key &optional accept-default)
  "Return the local binding of the text KEY; see `lookup-key' for ACCEPT-DEFAULT."
  (and (current-local-map) (keymap-lookup (current-local-map) key accept-default)))

(defun keymap-substitute (keymap old new &optional source prefix)
  "Bind to NEW in KEYMAP the keys that run OLD.
SOURCE and PREFIX are as for `substitute-key-definition'."
  (substitute-key-definition old new keymap source prefix))

(defun keymap--split-options (arguments)
  "Return (OPTIONS . PAIRS): the leading keywords of ARGUMENTS, and the rest."
  (let (options)
    (while (and (keywordp (car arguments)) (not (eq (car arguments) :menu)))
      (unless (cdr arguments)
        (error "Missing keyword value for %s" (car arguments)))
      (setq options (plist-put options (pop arguments) (pop arguments))))
    (cons options arguments)))

(defun define-keymap (&rest arguments)
  "Return a keymap made from ARGUMENTS: keywords, then KEY DEFINITION pairs.
The keywords are :full, :parent, :suppress, :name, :keymap (a keymap to
fill) and :prefix (a symbol to define as the keymap).  The KEY :menu
takes a menu as for `easy-menu-define'."
  (declare (indent defun))
  (pcase-let* ((`(,options . ,pairs) (keymap--split-options arguments))
               (prefix (plist-get options :prefix))
               (suppress (plist-get options :suppress))
               (map (or (plist-get options :keymap)
                        (funcall (if (plist-get options :full) #'make-keymap #'make-sparse-keymap)
                                 (plist-get options :name)))))
    (while options
      (unless (memq (car options) '(:full :parent :suppress :name :keymap :prefix))
        (error "Invalid keyword: %s" (car options)))
      (when (eq (car options) :parent)
        (set-keymap-parent map (cadr options)))
      (setq options (cddr options)))
    (when prefix
      (set prefix (fset prefix map)))
    (when suppress
      (suppress-keymap map (eq suppress 'nodigits)))
    (while pairs
      (unless (cdr pairs)
        (error "Uneven number of key/definition pairs"))
      (if (eq (car pairs) :menu)
          (easy-menu-do-define nil map nil (cadr pairs))
        (keymap-set map (car pairs) (cadr pairs)))
      (setq pairs (cddr pairs)))
    map))

(defun keymap--mark-repeatable (name spec)
  "Give the commands of the keymap called NAME a `repeat-map' as SPEC says."
  (let ((commands (plist-get spec :enter)))
    (jelisp--map-key-sequences (lambda (_key binding) (push binding commands)) (symbol-value name))
    (dolist (command commands)
      (when (and command (symbolp command) (not (memq command (plist-get spec :exit))))
        (put command 'repeat-map name)))))

(defmacro defvar-keymap (name &rest arguments)
  "Define the variable NAME as the keymap that `define-keymap' makes of ARGUMENTS.
They may also hold :doc, the docstring, and :repeat."
  (declare (indent 1))
  (pcase-let ((`(,options . ,pairs) (keymap--split-options arguments))
              (passed nil))
    (let ((rest options))
      (while rest
        (unless (memq (car rest) '(:doc :repeat))
          (setq passed `(,@passed ,(car rest) ,(if (equal (take 2 rest) '(:prefix t))
                                                   `',name
                                                 (cadr rest)))))
        (setq rest (cddr rest))))
    `(prog1 (defvar ,name (define-keymap ,@passed ,@pairs) ,(plist-get options :doc))
       ,@(and (plist-get options :repeat)
              `((keymap--mark-repeatable ',name ',(plist-get options :repeat)))))))

(provide 'preloaded/keymaps-by-key-name)
(provide 'keymap)
;;; keymaps-by-key-name.el ends here
