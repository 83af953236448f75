;;; typed-keys.el --- keyboard macros, abbrevs and advised commands  -*- lexical-binding: t -*-

(example "macro-runs-commands-and-hooks"
  (with-temp-buffer
    (switch-to-buffer (current-buffer))
    (let (log)
      (local-set-key "\C-ca" (lambda () (interactive) (push (this-command-keys) log)))
      (add-hook 'post-command-hook
                (lambda () (when (symbolp this-command) (push this-command log)))
                nil t)
      (execute-kbd-macro "x\C-ca\C-b" 2)
      (list (buffer-string) (point) (delq nil log)))))

(example "key-names-are-not-events"
  (mapcar (lambda (name)
            (condition-case err (define-key (make-sparse-keymap) (vector name) 'ignore) (error err)))
          '(RET SPC LFD)))

(example "abbrevs-follow-case"
  (define-abbrev global-abbrev-table "tw" "two words")
  (define-abbrev global-abbrev-table "on" "one")
  (mapcar (lambda (text) (with-temp-buffer (insert text) (expand-abbrev) (buffer-string)))
          '("tw" "Tw" "TW" "ON" "tw " "x" "")))

(example "abbrev-mode-expands-while-typing"
  (with-temp-buffer
    (abbrev-mode)
    (mapc (lambda (char) (self-insert-command 1 char)) "on tw.")
    (buffer-string)))

(example "advised-command-is-called-interactively"
  (mapcar (lambda (how)
            (let ((command (make-symbol "command"))
                  log)
              (fset command (lambda () (interactive) (push (called-interactively-p 'any) log)))
              (advice-add command how (lambda () (push (called-interactively-p 'any) log)))
              (call-interactively command)
              (funcall command)
              log))
          '(:before :after :override)))
