;;; name-tables.el --- prompts and completion tables for the editor's names  -*- lexical-binding: t -*-

;;; Code:

(defun internal-complete-buffer (string predicate action)
  "Complete STRING to a buffer's name, as a table does for PREDICATE and ACTION.
Hidden buffers are listed only if STRING is not empty."
  (if (eq action 'metadata)
      '(metadata (category . buffer) (cycle-sort-function . identity))
    (let ((buffers (mapcar (lambda (buffer) (cons (buffer-name buffer) buffer)) (buffer-list))))
      (when (and (eq action t) (equal string ""))
        (setq buffers (seq-remove (lambda (entry) (string-prefix-p " " (car entry))) buffers)))
      (complete-with-action action buffers string predicate))))

(defun completion-pcm--filename-try-filter (names)
  "Return NAMES without those in `completion-ignored-extensions', unless that leaves none."
  (or (seq-remove (lambda (name)
                    (or (member name '("./" "../"))
                        (seq-some (lambda (ending) (string-suffix-p ending name))
                                  completion-ignored-extensions)))
                  names)
      names))

(defun completion-file-name-table (string predicate action)
  "Complete STRING to a file's name, as a table does for PREDICATE and ACTION."
  (let* ((folder (or (file-name-directory string) ""))
         (start (file-name-nondirectory string))
         (directory (expand-file-name folder)))
    (pcase action
      ('metadata '(metadata (category . file)))
      (`(boundaries . ,rest) `(boundaries ,(length folder) . ,(string-search "/" rest)))
      ('lambda (and (not (equal string "")) (funcall (or predicate #'file-exists-p) string)))
      (_ (let* ((default-directory directory)
                (names (and (file-directory-p directory)
                            (all-completions start (file-name-all-completions start directory) predicate))))
           (if action
               names
             (let ((found (try-completion start (completion-pcm--filename-try-filter names))))
               (if (stringp found) (concat folder found) found))))))))

(defalias 'read-file-name-internal #'completion-file-name-table)

(defun confirm-nonexistent-file-or-buffer ()
  "Return the option of this name as a REQUIRE-MATCH argument of `completing-read'."
  (pcase confirm-nonexistent-file-or-buffer
    ('after-completion 'confirm-after-completion)
    (wanted (and wanted 'confirm))))

(defun read-shell-command (prompt &optional initial-contents history &rest arguments)
  "Read a shell command as `read-from-minibuffer' does.
That gets PROMPT, INITIAL-CONTENTS, HISTORY and the further ARGUMENTS."
  (apply #'read-from-minibuffer prompt initial-contents nil nil
         (or history 'shell-command-history) arguments))

(defun read--expression (prompt &optional initial-contents)
  "Ask with PROMPT and INITIAL-CONTENTS for a Lisp form, and return it."
  (read-from-minibuffer prompt initial-contents nil t 'read-expression-history))

(defun edit-and-eval-command (prompt command)
  "Ask with PROMPT for a form, offering COMMAND, and evaluate it."
  (eval (read--expression prompt (prin1-to-string command)) t))

(defun read-extended-command ()
  "Ask for the name of a command, and return it as a string."
  (completing-read "M-x " obarray #'commandp t nil 'extended-command-history))

(defun execute-extended-command (prefix &optional name _typed)
  "Run the command called NAME, or ask for one, with the raw prefix argument PREFIX."
  (interactive (list current-prefix-arg (read-extended-command)))
  (let* ((name (or name (read-extended-command)))
         (command (intern-soft name)))
    (unless (commandp command)
      (error "`%s' is not a valid command name" name))
    (setq this-command command
          real-this-command command)
    (let ((prefix-arg prefix))
      (command-execute command t))))

(provide 'preloaded/name-tables)
;;; name-tables.el ends here
