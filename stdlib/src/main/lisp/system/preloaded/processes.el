;;; processes.el --- running other programs and waiting for them  -*- lexical-binding: t -*-

;;; Code:

(defun processes--search-path ()
  "Return the directories that PATH names."
  (mapcar (lambda (entry) (if (equal entry "") "." (directory-file-name entry)))
          (split-string (or (environment--setting "PATH") "/usr/bin:/bin") path-separator)))

(jelisp--defvar-at-startup exec-path (processes--search-path)
  "The directories in which programs are looked for.")

(defun processes--shell ()
  "Return the shell that the environment names."
  (or (environment--setting "SHELL") "/bin/sh"))

(jelisp--defvar-at-startup shell-file-name (processes--shell)
  "The shell that runs shell commands.")

(defvar exec-suffixes '("")
  "Suffixes to try when looking for a program.")

(defvar shell-command-switch "-c"
  "The argument that makes the shell run the next one as a command.")

(defvar null-device "/dev/null"
  "The file that is always empty and swallows what is written to it.")

(defvar shell-command-buffer-name "*Shell Command Output*"
  "Name of the buffer where `shell-command' leaves its output.")

(defvar process-file-side-effects t
  "Whether a program that `process-file' runs may change files.")

(defun null-device ()
  "Return the name of the file that swallows what is written to it."
  null-device)

(defun exec-path ()
  "Return the directories in which programs are looked for."
  exec-path)

(defun executable-find (command &optional _remote)
  "Return the absolute name of the program COMMAND, or nil if there is none."
  (locate-file command exec-path exec-suffixes 'executable))

(defun call-process (program &optional infile destination _display &rest args)
  "Run PROGRAM with ARGS on the file INFILE, wait, and return its exit status.
DESTINATION takes the output: a buffer or its name, t for the current
one, nil for nowhere, (:file FILE), or 0 not to wait at all.  It may also
be (DESTINATION ERRORS), where ERRORS is a file, t to mix the error
output in as usual, or nil to drop it."
  (let* ((split (and (consp destination) (not (eq (car destination) :file))))
         (output (if split (car destination) destination))
         (buffer (cond ((eq output t) (current-buffer))
                       ((or (stringp output) (bufferp output)) (get-buffer-create output))))
         (result (processes--run program args infile
                                 (cond (buffer t) ((consp output) (cadr output)) (t output))
                                 (if (and split (cdr destination)) (cadr destination) t))))
    (when buffer
      (with-current-buffer buffer
        (insert (if enable-multibyte-characters
                    (decode-coding-string (cdr result) (or coding-system-for-read (car default-process-coding-system)))
                  (cdr result)))))
    (car result)))

(defun process-file (program &optional infile buffer display &rest args)
  "Call `call-process' with PROGRAM, INFILE, BUFFER, DISPLAY and ARGS."
  (apply #'call-process program infile buffer display args))

(defun call-process-region (start end program &optional delete buffer display &rest args)
  "Run PROGRAM with the text from START to END as its input.
START may be a string, or nil for the whole buffer.  DELETE removes the
text first.  BUFFER, DISPLAY and ARGS are as for `call-process'."
  (let ((input (make-temp-file "jelisp")))
    (unwind-protect
        (let ((coding-system-for-write
               (or coding-system-for-write (cdr default-process-coding-system))))
          (write-region start end input nil 'quiet)
          (cond ((or (not delete) (stringp start)))
                (start (delete-region start end))
                (t (erase-buffer)))
          (apply #'call-process program input buffer display args))
      (delete-file input))))

(defun call-process-shell-command (command &optional infile buffer display &rest args)
  "Have the shell run COMMAND followed by ARGS.
INFILE, BUFFER and DISPLAY are as for `call-process'."
  (call-process shell-file-name infile buffer display shell-command-switch
                (mapconcat #'identity (cons command args) " ")))

(defalias 'process-file-shell-command #'call-process-shell-command)

(defun call-shell-region (start end command &optional delete buffer)
  "Have the shell run COMMAND with the text from START to END as its input.
DELETE and BUFFER are as for `call-process-region'."
  (call-process-region start end shell-file-name delete buffer nil shell-command-switch command))

(defun shell-command-to-string (command)
  "Have the shell run COMMAND, and return its output and error output."
  (with-temp-buffer
    (call-process-shell-command command nil t)
    (buffer-string)))

(defun process-lines-handling-status (program status-handler &rest args)
  "Run PROGRAM with ARGS, and return the lines of its output.
STATUS-HANDLER gets the exit status; if it is nil, failure is an error."
  (with-temp-buffer
    (let ((outcome (apply #'call-process program nil t nil args)))
      (cond (status-handler (funcall status-handler outcome))
            ((not (eql outcome 0)) (error "%s exited with status %s" program outcome))))
    (let ((pieces (split-string (buffer-string) "\n")))
      (if (equal (car (last pieces)) "") (butlast pieces) pieces))))

(defun process-lines (program &rest args)
  "Run PROGRAM with ARGS, and return the lines of its output.  Failure is an error."
  (apply #'process-lines-handling-status program nil args))

(defun process-lines-ignore-status (program &rest args)
  "Run PROGRAM with ARGS, and return the lines of its output even if it fails."
  (apply #'process-lines-handling-status program #'ignore args))

(defun shell-command--capture (command input error-buffer)
  "Run COMMAND on the string INPUT, and return (STATUS . OUTPUT).
Its error output is added to ERROR-BUFFER, or if that is nil to OUTPUT."
  (let ((errors (and error-buffer (make-temp-file "jelisp"))))
    (unwind-protect
        (with-temp-buffer
          (let ((status (call-shell-region input nil command nil (list t (or errors t)))))
            (when (and errors (> (file-attribute-size (file-attributes errors)) 0))
              (with-current-buffer (get-buffer-create error-buffer)
                (save-excursion (goto-char (point-max)) (insert-file-contents errors))))
            (cons status (buffer-string))))
      (when errors (delete-file errors)))))

(defun shell-command--show (status output buffer)
  "Put OUTPUT in BUFFER, and show it or else the exit STATUS as a message."
  (with-current-buffer (get-buffer-create (or buffer shell-command-buffer-name))
    (let ((inhibit-read-only t))
      (erase-buffer)
      (save-excursion (insert output))))
  (cond ((string-suffix-p "\n" output) (message "%s" (substring output 0 -1)))
        ((not (equal output "")) (message "%s" output))
        ((eql status 0) (message "(Shell command succeeded with no output)"))
        (t (message "(Shell command failed with code %d and no output)" status))))

(defun shell-command-on-region (start end command &optional output-buffer replace error-buffer
                                      _display-error-buffer _region-noncontiguous-p)
  "Have the shell run COMMAND on the text from START to END, and return its status.
The output fills OUTPUT-BUFFER.  With REPLACE, or if OUTPUT-BUFFER is t,
it takes the place of the text.  ERROR-BUFFER gets the error output."
  (interactive "r\nsShell command on region: ")
  (let ((result (shell-command--capture command (buffer-substring start end) error-buffer)))
    (if (not (or replace (and output-buffer (not (stringp output-buffer)) (not (bufferp output-buffer)))))
        (shell-command--show (car result) (cdr result) output-buffer)
      (goto-char (min start end))
      (delete-region start end)
      (save-excursion (insert (cdr result))))
    (car result)))

(defun shell-command (command &optional output-buffer error-buffer)
  "Have the shell run COMMAND, and return its exit status.
The output fills OUTPUT-BUFFER, or goes after point if that is t or the
current buffer.  ERROR-BUFFER gets the error output."
  (interactive "sShell command: ")
  (shell-command-on-region (point) (point) command
                           (or (eq output-buffer (current-buffer)) output-buffer)
                           nil error-buffer))

(defun split-string-shell-command (string)
  "Split STRING into words as the shell would, heeding quotes and backslashes."
  (let ((pending (append string nil)) words word open)
    (while pending
      (let ((char (pop pending)))
        (cond ((eq char open) (setq open nil))
              ((and (eq char ?\\) pending
                    (or (not open) (and (eq open ?\") (memq (car pending) '(?\" ?\\ ?$ ?`)))))
               (setq word (concat word (list (pop pending)))))
              ((and (not open) (memq char '(?\" ?'))) (setq open char word (or word "")))
              ((and (not open) (memq char '(?\s ?\t ?\n))) (push word words) (setq word nil))
              (t (setq word (concat word (list char)))))))
    (nreverse (delq nil (cons word words)))))

(provide 'preloaded/processes)
;;; processes.el ends here
