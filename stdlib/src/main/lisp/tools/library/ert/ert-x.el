;;; ert-x.el --- helpers for writing tests  -*- lexical-binding: t -*-

;;; Code:

(require 'ert)
(require 'subr-x)

;;;; Buffers

(defvar ert--kept-buffers nil
  "The buffers of `ert-with-test-buffer' whose body did not end normally.")

(defun ert--call-with-test-buffer (name body)
  "Call BODY in a new buffer named after the running test and NAME."
  (let* ((test (ert-running-test))
         (buffer (generate-new-buffer
                  (format "*Test buffer (%s)%s*"
                          (or (and test (ert-test-name test)) "<anonymous test>")
                          (if name (format ": %s" name) "")))))
    (push buffer ert--kept-buffers)
    (prog1 (with-current-buffer buffer (funcall body))
      (setq ert--kept-buffers (delq buffer ert--kept-buffers))
      (kill-buffer buffer))))

(cl-defmacro ert-with-test-buffer ((&key name) &body body)
  "Evaluate BODY in a new buffer whose name includes NAME.
The buffer is killed afterwards, unless BODY fails."
  (declare (indent 1))
  `(ert--call-with-test-buffer ,name (lambda () ,@body)))

;;;###autoload
(defun ert-kill-all-test-buffers ()
  "Kill the buffers that `ert-with-test-buffer' has left behind."
  (interactive)
  (while ert--kept-buffers
    (kill-buffer (pop ert--kept-buffers))))

(defun ert-buffer-string-reindented (&optional buffer)
  "Return the text that BUFFER, by default this one, would have if it were indented."
  (with-current-buffer (or buffer (current-buffer))
    (let ((text (buffer-string))
          (mode major-mode)
          (locals (buffer-local-variables)))
      (with-temp-buffer
        (insert text)
        (funcall mode)
        (pcase-dolist (`(,variable . ,value) (seq-filter #'consp locals))
          (unless (memq variable '(buffer-file-name buffer-read-only enable-multibyte-characters))
            (set (make-local-variable variable) value)))
        (indent-region (point-min) (point-max))
        (buffer-string)))))

(defun ert-call-with-buffer-renamed (buffer-name thunk)
  "Call THUNK with a new buffer called BUFFER-NAME, and then put things back."
  (let ((original (get-buffer buffer-name)))
    (when original
      (with-current-buffer original
        (rename-buffer (concat buffer-name " orig buffer") t)))
    (unwind-protect
        (progn (get-buffer-create buffer-name) (funcall thunk))
      (when (get-buffer buffer-name)
        (kill-buffer buffer-name))
      (when (buffer-live-p original)
        (with-current-buffer original
          (rename-buffer buffer-name))))))

(cl-defmacro ert-with-buffer-renamed ((buffer-name) &body body)
  "Evaluate BODY with a new buffer in place of the one called BUFFER-NAME."
  (declare (indent 1))
  `(ert-call-with-buffer-renamed ,buffer-name (lambda () ,@body)))

;;;; Commands and messages

(defun ert-simulate-command (command)
  "Run COMMAND, a list of a command and its arguments, between the command hooks."
  (unless (commandp (car command))
    (signal 'wrong-type-argument (list 'commandp (car command))))
  (setq deactivate-mark nil
        this-original-command (car command)
        this-command (or (command-remapping (car command)) (car command)))
  (run-hooks 'pre-command-hook)
  (prog1 (apply (car command) (cdr command))
    (run-hooks 'post-command-hook)
    (setq real-last-command (car command)
          last-repeatable-command (car command)
          last-command this-command)
    (when (and deactivate-mark transient-mark-mode)
      (deactivate-mark))))

(defmacro ert-simulate-keys (keys &rest body)
  "Evaluate BODY with KEYS typed, so that they answer its questions.
A question for which they do not suffice is quit."
  (declare (indent 1))
  `(let ((unread-command-events (append ,keys (make-list 3 ?\C-g)))
         (executing-kbd-macro t))
     ,@body))

(defun ert-run-idle-timers ()
  "Call the function of every idle timer."
  (require 'timer)
  (dolist (timer (copy-sequence timer-idle-list))
    (unless (timer--repeat-delay timer)
      (cancel-timer timer))
    (apply (timer--function timer) (timer--args timer))))

(defun ert--call-capturing-messages (collect body)
  "Call BODY, and pass to COLLECT as well each message and what is printed on t."
  (let ((advices
         (cons (cons 'message
                     (lambda (format-string &rest arguments)
                       (when (and format-string (not (equal format-string "")))
                         (funcall collect
                                  (concat (apply #'format-message format-string arguments) "\n")))))
               (mapcar (pcase-lambda (`(,printer . ,format))
                         (cons printer (lambda (object &optional stream &rest _overrides)
                                         (when (eq stream t)
                                           (funcall collect (format format object))))))
                       '((princ . "%s") (prin1 . "%S") (print . "\n%S\n"))))))
    (pcase-dolist (`(,function . ,advice) advices)
      (advice-add function :before advice))
    (unwind-protect (funcall body)
      (pcase-dolist (`(,function . ,advice) advices)
        (advice-remove function advice)))))

(defmacro ert-with-message-capture (variable &rest body)
  "Evaluate BODY with VARIABLE holding the text of the messages so far."
  (declare (indent 1))
  (let ((text (make-symbol "text")))
    `(let ((,variable ""))
       (ert--call-capturing-messages (lambda (,text) (setq ,variable (concat ,variable ,text)))
                                     (lambda () ,@body)))))

;;;; Strings

(defun ert-filter-string (string &rest regexps)
  "Return STRING without the matches of REGEXPS.
Each is a regexp, or (REGEXP GROUP) to remove only that group."
  (dolist (spec regexps string)
    (setq spec (if (consp spec) spec (list spec))
          string (replace-regexp-in-string (car spec) "" string t t (cadr spec)))))

(defun ert-propertized-string (&rest parts)
  "Join the strings among PARTS, each with the properties of the plist last before it."
  (let (properties)
    (mapconcat (lambda (part)
                 (cl-etypecase part
                   (string (apply #'propertize (substring-no-properties part) properties))
                   (list (setq properties part) "")))
               parts "")))

;;;; Files

(defvar ert-resource-directory-format "%s-resources/"
  "The format that turns the stem of a test file into its directory of resources.")

(defvar ert-resource-directory-trim-left-regexp ""
  "What to remove from the start of a test file's name to get its stem.")

(defvar ert-resource-directory-trim-right-regexp "\\(-tests?\\)?\\.el"
  "What to remove from the end of a test file's name to get its stem.")

(defun ert--resource-directory (file)
  "Return the directory of resources for the tests in FILE."
  (let ((shared (expand-file-name "resources/" (file-name-directory file))))
    (if (file-directory-p shared)
        shared
      (format ert-resource-directory-format
              (string-trim file ert-resource-directory-trim-left-regexp
                           ert-resource-directory-trim-right-regexp)))))

(defmacro ert-resource-directory ()
  "Return the directory of resources that belongs to the file being loaded.
That is resources/ beside it, or else NAME-resources/ for NAME-tests.el."
  `(ert--resource-directory
    ,(or load-file-name
         (and (ert-running-test) (car (get (ert-test-name (ert-running-test)) 'ert--origin)))
         'buffer-file-name)))

(defmacro ert-resource-file (file)
  "Return the full name of FILE in the `ert-resource-directory'."
  `(expand-file-name ,file (ert-resource-directory)))

(defvar ert-temp-file-prefix "emacs-test-"
  "What the name of an `ert-with-temp-file' starts with by default.")

(defvar ert-temp-file-suffix nil
  "What the name of an `ert-with-temp-file' ends with by default.")

(cl-defun ert--call-with-temp-file (body &key prefix suffix text directory coding)
  "Call BODY on the name of a new file with PREFIX, SUFFIX and TEXT, or a DIRECTORY.
Files are written in CODING meanwhile."
  (let* ((coding-system-for-write (or coding coding-system-for-write))
         (file (make-temp-file (or prefix ert-temp-file-prefix) directory
                               (or suffix ert-temp-file-suffix) text)))
    (unwind-protect
        (funcall body (if directory (file-name-as-directory file) file))
      (ignore-errors (if directory (delete-directory file t) (delete-file file))))))

(defun ert--call-visiting (file body)
  "Call BODY on a buffer that visits FILE and is current, then kill that, saved or not."
  (let ((buffer (find-file-noselect file)))
    (unwind-protect (with-current-buffer buffer (funcall body buffer))
      (when (buffer-live-p buffer)
        (with-current-buffer buffer (set-buffer-modified-p nil))
        (kill-buffer buffer)))))

(defmacro ert-with-temp-file (name &rest body)
  "Evaluate BODY with NAME bound to the name of a new file, deleted afterwards.
BODY may start with the keywords :prefix, :suffix, :text, :directory, :coding,
and :buffer with a variable for a buffer that visits the file."
  (declare (indent 1))
  (let (options buffer)
    (while (keywordp (car body))
      (if (eq (car body) :buffer)
          (setq buffer (cadr body) body (cddr body))
        (setq options (append options (list (pop body) (pop body))))))
    `(ert--call-with-temp-file
      (lambda (,name) ,@(if buffer `((ert--call-visiting ,name (lambda (,buffer) ,@body))) body))
      ,@options)))

(defmacro ert-with-temp-directory (name &rest body)
  "Like `ert-with-temp-file' on NAME and BODY, but make a directory."
  (declare (indent 1))
  `(ert-with-temp-file ,name :directory t ,@body))

(provide 'ert-x)
;;; ert-x.el ends here
