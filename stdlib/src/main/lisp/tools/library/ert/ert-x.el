;;; ert-x.el --- helpers for writing tests  -*- lexical-binding: t -*-

;;; Code:

(require 'ert)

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

(defun ert-call-with-buffer-renamed (buffer-name thunk)
  "Call THUNK with a new buffer called BUFFER-NAME, and then put things back."
  (let ((original (get-buffer buffer-name)))
    (when original
      (with-current-buffer original
        (rename-buffer (concat buffer-name " orig") t)))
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
  "Run COMMAND, a list of a function and its arguments, between the command hooks."
  (setq this-command (car command))
  (run-hooks 'pre-command-hook)
  (prog1 (apply this-command (cdr command))
    (run-hooks 'post-command-hook)
    (setq last-command this-command)))

(defun ert--call-capturing-messages (collect body)
  "Call BODY, passing the text of each message to COLLECT as well."
  (let ((advice (lambda (format-string &rest arguments)
                  (when (and format-string (not (equal format-string "")))
                    (funcall collect (concat
                                      (apply #'format-message format-string arguments) "\n"))))))
    (advice-add 'message :before advice)
    (unwind-protect (funcall body) (advice-remove 'message advice))))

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
                 (if (stringp part)
                     (apply #'propertize (substring-no-properties part) properties)
                   (setq properties part)
                   ""))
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
         (and (ert-running-test) (get (ert-test-name (ert-running-test)) 'ert--file))
         'buffer-file-name)))

(defmacro ert-resource-file (file)
  "Return the full name of FILE in the `ert-resource-directory'."
  `(expand-file-name ,file (ert-resource-directory)))

(cl-defun ert--call-with-temp-file (body &key (prefix "emacs-test-") suffix text directory)
  "Call BODY on the name of a new file with PREFIX, SUFFIX and TEXT, or a DIRECTORY."
  (let ((file (make-temp-file prefix directory suffix text)))
    (unwind-protect
        (funcall body (if directory (file-name-as-directory file) file))
      (ignore-errors (if directory (delete-directory file t) (delete-file file))))))

(defmacro ert-with-temp-file (name &rest body)
  "Evaluate BODY with NAME bound to the name of a new file, deleted afterwards.
BODY may start with the keywords :prefix, :suffix, :text and :directory."
  (declare (indent 1))
  (let (options)
    (while (keywordp (car body))
      (setq options (append options (list (pop body) (pop body)))))
    `(ert--call-with-temp-file (lambda (,name) ,@body) ,@options)))

(defmacro ert-with-temp-directory (name &rest body)
  "Like `ert-with-temp-file' on NAME and BODY, but make a directory."
  (declare (indent 1))
  `(ert-with-temp-file ,name :directory t ,@body))

(provide 'ert-x)
;;; ert-x.el ends here
