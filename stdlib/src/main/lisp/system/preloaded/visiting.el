;;; visiting.el --- buffers that visit files  -*- lexical-binding: t -*-

;;; Code:

(defvar find-file-not-found-functions nil
  "Functions tried, until one succeeds, when the file to visit does not exist.")

(defvar write-file-functions nil
  "Functions tried before a buffer is saved.  One that returns non-nil has saved it.")
(put 'write-file-functions 'permanent-local t)

(defvar write-contents-functions nil
  "Like `write-file-functions', but tried first and tied to the major mode.")
(make-variable-buffer-local 'write-contents-functions)

(defvar after-set-visited-file-name-hook nil
  "Hook run by `set-visited-file-name'.")

(defvar before-revert-hook nil
  "Hook run before `revert-buffer' reads the file again.")

(defvar after-revert-hook nil
  "Hook run after `revert-buffer' has read the file again.")

(defvar revert-buffer-function #'revert-buffer--default
  "Function that does the work of `revert-buffer', given its first two arguments.")

(defvar backup-inhibited nil
  "Non-nil means that the file of this buffer gets no backup.")
(put 'backup-inhibited 'permanent-local t)

(defvar buffer-backed-up nil
  "Non-nil if the file of this buffer has its backup already.")

(defvar visiting--modtime 0
  "The modification time that the file of this buffer had when last read or saved.")

(dolist (variable '(buffer-backed-up buffer-file-truename visiting--modtime))
  (make-variable-buffer-local variable)
  (put variable 'permanent-local t))

(defun visiting--disk-time ()
  "Return the modification time of the visited file, or -1 if it does not exist."
  (or (file-attribute-modification-time (file-attributes (file-truename buffer-file-name))) -1))

(defun visiting--begin (filename)
  "Record that the current buffer holds just what the file FILENAME does."
  (setq buffer-file-name filename
        buffer-file-truename (abbreviate-file-name (file-truename filename)))
  (set-visited-file-modtime)
  (set-buffer-modified-p nil))

(defun visited-file-modtime ()
  "Return the time of the visited file when it was last read or saved, or 0."
  visiting--modtime)

(defun set-visited-file-modtime (&optional time-flag)
  "Record TIME-FLAG, by default the time on disk, as the time of the visited file."
  (setq visiting--modtime (or time-flag (visiting--disk-time)))
  nil)

(defun clear-visited-file-modtime ()
  "Forget the recorded time of the visited file."
  (set-visited-file-modtime 0))

(defun verify-visited-file-modtime (&optional buf)
  "Return t unless the file of BUF has changed since it was read or saved."
  (jelisp--expect bufferp &optional buf)
  (with-current-buffer (or buf (current-buffer))
    (or (not buffer-file-name)
        (eql visiting--modtime 0)
        (equal visiting--modtime (visiting--disk-time)))))

(defun get-file-buffer (filename)
  "Return the buffer that visits FILENAME under that very name, or nil."
  (let ((name (expand-file-name filename)))
    (catch 'found
      (dolist (buffer (buffer-list))
        (when (equal name (buffer-file-name buffer)) (throw 'found buffer))))))

(defun find-buffer-visiting (filename &optional predicate)
  "Return a buffer that visits FILENAME under any name and satisfies PREDICATE."
  (let ((real (file-truename filename)))
    (catch 'found
      (dolist (buffer (buffer-list))
        (when (and (buffer-file-name buffer)
                   (equal real (file-truename (buffer-file-name buffer)))
                   (or (not predicate) (funcall predicate buffer)))
          (throw 'found buffer))))))

(defun create-file-buffer (filename)
  "Make a buffer named after FILENAME."
  (generate-new-buffer (file-name-nondirectory (directory-file-name filename))))

(defun visiting--fill (filename literally)
  "Read FILENAME into the new current buffer, without decoding it if LITERALLY."
  (setq default-directory (file-name-directory filename))
  (when literally (set-buffer-multibyte nil))
  (condition-case nil
      (let ((coding-system-for-read (if literally 'no-conversion coding-system-for-read)))
        (insert-file-contents filename t))
    (file-missing (run-hook-with-args-until-success 'find-file-not-found-functions)))
  (setq buffer-read-only (and (file-exists-p filename) (not (file-writable-p filename))))
  (unless literally
    (normal-mode t)
    (run-hooks 'find-file-hook)))

(defun find-file-noselect (filename &optional _nowarn rawfile _wildcards)
  "Return a buffer that visits FILENAME, making one if there is none.
RAWFILE reads its bytes as they are, and sets no mode."
  (or (find-buffer-visiting filename)
      (let* ((name (expand-file-name filename))
             (buffer (create-file-buffer name))
             filled)
        (unwind-protect
            (with-current-buffer buffer
              (visiting--fill name rawfile)
              (setq filled buffer))
          (unless filled (kill-buffer buffer))))))

(defun find-file (filename &optional _wildcards)
  "Make a buffer that visits FILENAME current, and return it."
  (interactive "FFind file: ")
  (set-buffer (find-file-noselect filename)))

(defun find-file-literally (filename)
  "Make a buffer with the bytes of FILENAME current, and return it."
  (interactive "FFind file literally: ")
  (set-buffer (find-file-noselect filename nil t)))

(defun set-visited-file-name (filename &optional _no-query along-with-file)
  "Have the current buffer visit FILENAME, or no file if that is nil or empty.
The buffer counts as modified, unless ALONG-WITH-FILE."
  (interactive "FSet visited file name: ")
  (if (member filename '(nil ""))
      (setq buffer-file-name nil buffer-file-truename nil)
    (let ((name (expand-file-name filename))
          (modified (or (not along-with-file) (buffer-modified-p))))
      (visiting--begin name)
      (setq default-directory (file-name-directory name) buffer-backed-up nil)
      (rename-buffer (file-name-nondirectory name) t)
      (set-buffer-modified-p modified)))
  (run-hooks 'after-set-visited-file-name-hook))

(defun backup-buffer ()
  "Copy the visited file to its backup, if that is wanted and not yet done."
  (when (and make-backup-files (not backup-inhibited) (not buffer-backed-up)
             (file-regular-p buffer-file-name)
             (not (file-in-directory-p buffer-file-name temporary-file-directory)))
    (let ((backup (make-backup-file-name buffer-file-name)))
      (make-directory (file-name-directory backup) t)
      (copy-file buffer-file-name backup t t))
    (setq buffer-backed-up t)
    nil))

(defun visiting--write ()
  "Write the current buffer to its file, unless a hook function does."
  (unless (run-hook-with-args-until-success 'write-contents-functions)
    (unless buffer-file-name
      (set-visited-file-name (read-file-name "File to save in: ")))
    (unless (run-hook-with-args-until-success 'write-file-functions)
      (backup-buffer)
      (write-region nil nil buffer-file-name nil t))))

(defun basic-save-buffer (&optional _called-interactively)
  "Write the current buffer to its file if it is modified, running the save hooks."
  (interactive)
  (when (or (buffer-modified-p) (and buffer-file-name (not (file-exists-p buffer-file-name))))
    (unless (or (verify-visited-file-modtime)
                (not (file-exists-p buffer-file-name))
                (yes-or-no-p (format "%s has changed since visited or saved.  Save anyway? "
                                     (file-name-nondirectory buffer-file-name))))
      (user-error "Save not confirmed"))
    (save-restriction
      (widen)
      (when (and (memq require-final-newline '(t visit-save))
                 (not (memq (char-before (point-max)) '(nil ?\n))))
        (save-excursion (goto-char (point-max)) (insert "\n")))
      (condition-case failure
          (run-hooks 'before-save-hook)
        (error (message "Error: %S" failure)))
      (visiting--write))
    (run-hooks 'after-save-hook)))

(defun save-buffer (&optional arg)
  "Save the current buffer if it is modified.  With ARG 0, make no backup."
  (interactive "p")
  (let ((make-backup-files (and make-backup-files (not (eql arg 0)))))
    (basic-save-buffer)))

(defun write-file (filename &optional confirm)
  "Save the current buffer as FILENAME, and visit that from now on.
With CONFIRM, ask before replacing a file."
  (interactive "FWrite file: ")
  (let ((name (if (directory-name-p filename)
                  (concat filename (file-name-nondirectory (or buffer-file-name (buffer-name))))
                filename)))
    (when (and confirm (file-exists-p name)
               (not (y-or-n-p (format-message "File `%s' exists; overwrite? " name))))
      (user-error "Canceled"))
    (set-visited-file-name name)
    (save-buffer)))

(defun revert-buffer--default (_ignore-auto noconfirm)
  "Read the visited file again, asking first unless NOCONFIRM."
  (unless buffer-file-name
    (error "Buffer does not seem to be associated with any file"))
  (when (or noconfirm (yes-or-no-p (format "Revert buffer from file %s? " buffer-file-name)))
    (run-hooks 'before-revert-hook)
    (widen)
    (let ((inhibit-read-only t))
      (insert-file-contents buffer-file-name t nil nil t))
    (run-hooks 'after-revert-hook)
    t))

(defun revert-buffer (&optional ignore-auto noconfirm _preserve-modes)
  "Replace the text of this buffer by that of its file, asking unless NOCONFIRM.
`revert-buffer-function' does it, given IGNORE-AUTO and NOCONFIRM."
  (interactive)
  (funcall (or revert-buffer-function #'revert-buffer--default) ignore-auto noconfirm))

(provide 'preloaded/visiting)
;;; visiting.el ends here
