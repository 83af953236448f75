;;; active-keymaps.el --- the global, local and minor mode keymaps  -*- lexical-binding: t -*-

(require 'preloaded/keymap-structure)

(defvar global-map (make-keymap) "The usual global keymap.")

(defvar jelisp--global-map global-map "The global keymap in use.")

(defvar jelisp--local-map nil "The local keymap of this buffer.")
(make-variable-buffer-local 'jelisp--local-map)

(defvar minor-mode-map-alist nil
  "Entries (VARIABLE . KEYMAP): KEYMAP is active while VARIABLE is non-nil.")

(defvar minor-mode-overriding-map-alist nil
  "Entries that take the place of those in `minor-mode-map-alist' in this buffer.")
(make-variable-buffer-local 'minor-mode-overriding-map-alist)

(defvar emulation-mode-map-alists nil
  "Alists, or their names, that come before `minor-mode-map-alist'.")

(defvar overriding-local-map nil "A keymap that hides the local and minor mode keymaps.")
(defvar overriding-terminal-local-map nil "A keymap that comes before all others.")
(defvar help-char 8 "The character that asks for help.")
(defvar help-event-list '(help f1) "Further events that ask for help.")

(dolist (entry '((esc-map ESC-prefix "\e") (ctl-x-map Control-X-prefix "\C-x")
                 (mode-specific-map mode-specific-command-prefix "\C-c")
                 (help-map help-command "\C-h") (ctl-x-4-map ctl-x-4-prefix "\C-x4")
                 (ctl-x-5-map ctl-x-5-prefix "\C-x5") (ctl-x-r-map nil "\C-xr")
                 (ctl-x-x-map nil "\C-xx") (narrow-map nil "\C-xn") (abbrev-map nil "\C-xa")
                 (vc-prefix-map vc-prefix-map "\C-xv") (tab-prefix-map nil "\C-xt")
                 (project-prefix-map nil "\C-xp") (goto-map nil "\eg") (search-map nil "\es")))
  (let ((map (make-sparse-keymap)))
    (internal--define-uninitialized-variable
     (car entry) (format "The keymap for the prefix %s." (key-description (nth 2 entry))))
    (set (car entry) map)
    (when (nth 1 entry)
      (fset (nth 1 entry) map))
    (define-key global-map (nth 2 entry) (or (nth 1 entry) map))))

(dolist (name '(function-key-map local-function-key-map key-translation-map input-decode-map
                special-event-map universal-argument-map query-replace-map isearch-mode-map
                minibuffer-local-map minibuffer-local-completion-map read-expression-map
                minibuffer-local-must-match-map minibuffer-local-filename-completion-map
                completion-list-mode-map button-map))
  (internal--define-uninitialized-variable
   name "A keymap of the editor.  It can be filled, but no keys are read from it here.")
  (set name (make-sparse-keymap)))

(define-key global-map [(32 . 126)] 'self-insert-command)
(define-key global-map [menu-bar] (make-sparse-keymap "menu-bar"))

(let ((bindings '("C-a" move-beginning-of-line "C-b" backward-char "C-d" delete-char
                  "C-e" move-end-of-line "C-f" forward-char "C-g" keyboard-quit
                  "TAB" indent-for-tab-command "C-k" kill-line "RET" newline "C-n" next-line
                  "C-o" open-line "C-p" previous-line "C-r" isearch-backward
                  "C-s" isearch-forward "C-t" transpose-chars "C-u" universal-argument
                  "C-v" scroll-up-command "C-w" kill-region "C-y" yank "C-/" undo
                  "C-SPC" set-mark-command "DEL" delete-backward-char "M-b" backward-word
                  "M-d" kill-word "M-f" forward-word "M-q" fill-paragraph "M-w" kill-ring-save
                  "M-x" execute-extended-command "M-y" yank-pop "M-<" beginning-of-buffer
                  "M->" end-of-buffer "M-:" eval-expression "M-%" query-replace
                  "C-x C-c" save-buffers-kill-terminal "C-x C-e" eval-last-sexp
                  "C-x C-f" find-file "C-x C-s" save-buffer "C-x C-w" write-file
                  "C-x b" switch-to-buffer "C-x k" kill-buffer "C-x o" other-window
                  "<left>" left-char "<right>" right-char "<up>" previous-line "<down>" next-line
                  "<home>" move-beginning-of-line "<end>" move-end-of-line
                  "C-j" electric-newline-and-maybe-indent "C-l" recenter-top-bottom
                  "C-q" quoted-insert "C-z" suspend-frame "C-_" undo "C-@" set-mark-command
                  "M-a" backward-sentence "M-e" forward-sentence "M-c" capitalize-word
                  "M-l" downcase-word "M-u" upcase-word "M-t" transpose-words
                  "M-m" back-to-indentation "M-v" scroll-down-command "M-;" comment-dwim
                  "M-DEL" backward-kill-word "M-^" delete-indentation "M-SPC" just-one-space
                  "M-\\" delete-horizontal-space "M-{" backward-paragraph "M-}" forward-paragraph
                  "C-M-f" forward-sexp "C-M-b" backward-sexp "C-M-k" kill-sexp
                  "C-M-a" beginning-of-defun "C-M-e" end-of-defun "C-M-u" backward-up-list
                  "C-M-d" down-list "C-x h" mark-whole-buffer "C-x u" undo
                  "C-x C-b" list-buffers "C-x C-x" exchange-point-and-mark
                  "C-x 0" delete-window "C-x 1" delete-other-windows
                  "C-x 2" split-window-below "C-x 3" split-window-right
                  "C-h f" describe-function "C-h k" describe-key "C-h v" describe-variable)))
  (while bindings
    (define-key global-map (kbd (pop bindings)) (pop bindings))))

(defun current-global-map ()
  "Return the global keymap."
  jelisp--global-map)

(defun use-global-map (keymap)
  "Make KEYMAP the global keymap."
  (setq jelisp--global-map (jelisp--keymap keymap))
  nil)

(defun current-local-map ()
  "Return the local keymap of this buffer, or nil."
  jelisp--local-map)

(defun use-local-map (keymap)
  "Make KEYMAP, which may be nil, the local keymap of this buffer."
  (setq jelisp--local-map (and keymap (jelisp--keymap keymap)))
  nil)

(defun jelisp--active-minor-maps ()
  "Return (VARIABLE . KEYMAP) for each active minor mode keymap, strongest first."
  (let (active)
    (dolist (alist `(,@emulation-mode-map-alists
                     ,minor-mode-overriding-map-alist ,minor-mode-map-alist))
      (pcase-dolist (`(,variable . ,map) (if (symbolp alist) (symbol-value alist) alist))
        (when (and (boundp variable) (symbol-value variable) (keymapp map)
                   (not (and (eq alist minor-mode-map-alist)
                             (assq variable minor-mode-overriding-map-alist))))
          (push (cons variable (jelisp--keymap map)) active))))
    (nreverse active)))

(defun current-minor-mode-maps ()
  "Return the keymaps of the active minor modes."
  (mapcar #'cdr (jelisp--active-minor-maps)))

(defun current-active-maps (&optional overriding position)
  "Return the keymaps that are active at POSITION or point, strongest first.
The overriding keymaps count only if OVERRIDING is non-nil."
  (let ((position (if (integer-or-marker-p position) position (point))))
    (delq nil `(,(and overriding overriding-terminal-local-map)
                ,@(if (and overriding overriding-local-map (not overriding-terminal-local-map))
                      (list overriding-local-map)
                    `(,(get-char-property position 'keymap)
                      ,@(current-minor-mode-maps)
                      ,(or (get-char-property position 'local-map) (current-local-map))))
                ,(current-global-map)))))

(defun jelisp--whole-binding (keymap key &optional accept-default)
  "Like `lookup-key' of KEYMAP, KEY and ACCEPT-DEFAULT, but nil for too long a key."
  (let ((binding (lookup-key keymap key accept-default)))
    (and (not (integerp binding)) binding)))

(defun command-remapping (command &optional position keymaps)
  "Return the command that runs in place of COMMAND, or nil.
Look in KEYMAPS, or else in the keymaps that are active at POSITION."
  (and (symbolp command)
       (jelisp--whole-binding (or keymaps (current-active-maps t position))
                              (vector 'remap command))))

(defun key-binding (key &optional accept-default no-remap position)
  "Return the binding of KEY in the keymaps that are active at POSITION.
ACCEPT-DEFAULT is as for `lookup-key'; NO-REMAP ignores remapping."
  (let ((binding (jelisp--whole-binding (current-active-maps t position) key accept-default)))
    (or (and (not no-remap) (command-remapping binding position)) binding)))

(defun local-key-binding (key &optional accept-default)
  "Return the binding of KEY in the local keymap; see `lookup-key' for ACCEPT-DEFAULT."
  (and (current-local-map) (lookup-key (current-local-map) key accept-default)))

(defun global-key-binding (key &optional accept-default)
  "Return the binding of KEY in the global keymap; see `lookup-key' for ACCEPT-DEFAULT."
  (lookup-key (current-global-map) key accept-default))

(defun minor-mode-key-binding (key &optional accept-default)
  "Return (MODE . BINDING) for each minor mode whose binding of KEY shows.
See `lookup-key' for ACCEPT-DEFAULT."
  (let (prefixes)
    (catch 'command
      (pcase-dolist (`(,mode . ,map) (jelisp--active-minor-maps))
        (let ((binding (jelisp--whole-binding map key accept-default)))
          (cond ((keymapp binding) (push (cons mode binding) prefixes))
                ((and binding (not prefixes)) (throw 'command (list (cons mode binding)))))))
      (nreverse prefixes))))

(defun global-set-key (key command)
  "Bind KEY to COMMAND in the global keymap."
  (interactive "KKey: \nCCommand: ")
  (define-key (current-global-map) key command))

(defun local-set-key (key command)
  "Bind KEY to COMMAND in the local keymap, making one if there is none."
  (interactive "KKey: \nCCommand: ")
  (unless (current-local-map)
    (use-local-map (make-sparse-keymap)))
  (define-key (current-local-map) key command))

(defun global-unset-key (key)
  "Unbind KEY in the global keymap."
  (interactive "kKey: ")
  (global-set-key key nil))

(defun local-unset-key (key)
  "Unbind KEY in the local keymap."
  (interactive "kKey: ")
  (when (current-local-map)
    (local-set-key key nil)))

(defun jelisp--keys-for (command keymaps)
  "Return the keys that KEYMAPS bind to COMMAND, leaving out hidden ones."
  (let (keys)
    (dolist (map keymaps (nreverse keys))
      (jelisp--map-key-sequences
       (lambda (key binding)
         (when (and (equal binding command)
                    (not (member key keys))
                    (or (consp (aref key (1- (length key))))
                        (equal (lookup-key keymaps key) command)))
           (push key keys)))
       map))))

(defun jelisp--advertised-key (command keymaps)
  "Return the first key in the :advertised-binding of COMMAND that runs it in KEYMAPS."
  (and (symbolp command)
       (seq-find (lambda (key) (eq (lookup-key keymaps key) command))
                 (ensure-list (get command :advertised-binding)))))

(put 'undo :advertised-binding [?\C-x ?u])

(defun where-is-internal (command &optional keymap first-only _no-indirect no-remap)
  "Return the keys that run COMMAND.
Look in KEYMAP and the global keymap, in just the keymaps if KEYMAP is a
list of them, or else in the active ones.  If FIRST-ONLY is non-nil,
return one key: the advertised one, or else one of plain characters if
there is one.  NO-REMAP ignores remapping."
  (let* ((maps (cond ((keymapp keymap) (list keymap (current-global-map)))
                     (keymap)
                     (t (current-active-maps))))
         (target (or (and (not no-remap) (command-remapping command nil maps)) command))
         (keys (mapcan (lambda (key)
                         (if (and (not no-remap) (eq (aref key 0) 'remap) (= (length key) 2))
                             (jelisp--keys-for (aref key 1) maps)
                           (list key)))
                       (jelisp--keys-for target maps))))
    (if (not first-only)
        keys
      (let ((typed (mapcan (lambda (key) (and (not (eq (aref key 0) 'menu-bar)) (list key))) keys)))
        (or (jelisp--advertised-key target maps)
            (catch 'plain
              (dolist (key typed)
                (unless (memq nil (mapcar #'integerp key))
                  (throw 'plain key))))
            (car typed))))))

(provide 'preloaded/active-keymaps)
;;; active-keymaps.el ends here
