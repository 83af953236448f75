;;; file-names.el --- taking file names apart and putting them together  -*- lexical-binding: t -*-

;;; Code:

(defvar file-name-handler-alist nil
  "Alist of (REGEXP . FUNCTION) for `find-file-name-handler'.
The file functions of jelisp do not call these handlers.")

(defvar inhibit-file-name-handlers nil
  "Handlers that `find-file-name-handler' passes over for one operation.")

(defvar inhibit-file-name-operation nil
  "The operation to which `inhibit-file-name-handlers' applies.")

(defvar file-name-history nil
  "File names given in answer to earlier questions.")

(defconst file-name-version-regexp "\\(?:~\\|\\.~[-[:alnum:]:#@^._]+\\(?:~[[:digit:]]+\\)?~\\)"
  "Regexp for the suffix that marks a backup of a file.")

(defun find-file-name-handler (filename operation)
  "Return the function that `file-name-handler-alist' names for FILENAME.
Of those that take OPERATION, the one that matches furthest right wins."
  (let ((inhibited (and (eq operation inhibit-file-name-operation) inhibit-file-name-handlers))
        (furthest -1)
        winner)
    (dolist (entry file-name-handler-alist winner)
      (let* ((handler (cdr entry))
             (supported (and (symbolp handler) (get handler 'operations)))
             (start (string-match-p (car entry) filename)))
        (when (and start (> start furthest) (not (memq handler inhibited))
                   (or (null supported) (memq operation supported)))
          (setq furthest start winner handler))))))

(defun file-name-sans-versions (name &optional keep-backup-version)
  "Return NAME without its backup suffix, unless KEEP-BACKUP-VERSION."
  (substring name 0 (and (not keep-backup-version)
                         (string-match-p (concat file-name-version-regexp "\\'") name))))

(defun file-name--split-extension (filename)
  "Return (STEM . EXTENSION) for the last part of FILENAME, or nil if it has none."
  (let* ((name (file-name-sans-versions (file-name-nondirectory filename)))
         (dot (string-match-p "\\.[^.]*\\'" name)))
    (and dot (> dot 0) (cons (substring name 0 dot) (substring name (1+ dot))))))

(defun file-name-extension (filename &optional period)
  "Return what follows the last dot of FILENAME, or nil.
With PERIOD, include the dot, and return \"\" rather than nil."
  (let ((extension (cdr (file-name--split-extension filename))))
    (cond ((not period) extension)
          (extension (concat "." extension))
          (t ""))))

(defun file-name-sans-extension (filename)
  "Return FILENAME without its extension."
  (let ((parts (file-name--split-extension filename)))
    (if parts (concat (file-name-directory filename) (car parts)) filename)))

(defun file-name-base (&optional filename)
  "Return FILENAME without directory and extension.
It defaults to the file that the current buffer visits."
  (file-name-sans-extension (file-name-nondirectory (or filename buffer-file-name))))

(defun file-name-with-extension (filename extension)
  "Return FILENAME with EXTENSION in place of the one it has."
  (jelisp--expect stringp filename extension)
  (let ((bare (if (string-prefix-p "." extension) (substring extension 1) extension)))
    (when (equal filename "") (error "Empty filename"))
    (when (equal bare "") (error "Malformed extension: %s" extension))
    (when (directory-name-p filename) (error "Filename is a directory: %s" filename))
    (concat (file-name-sans-extension filename) "." bare)))

(defun file-name-split (filename)
  "Return the parts of FILENAME between its slashes."
  (and (not (equal filename "")) (split-string filename "/+")))

(defun file-name-parent-directory (filename)
  "Return the directory that holds FILENAME, or nil for the root.
The result is relative if FILENAME is."
  (let* ((full (expand-file-name filename))
         (above (file-name-directory (directory-file-name full))))
    (cond ((equal above full) nil)
          ((file-name-absolute-p filename) above)
          (t (file-name-as-directory (file-relative-name above))))))

(defun file-relative-name (filename &optional directory)
  "Return the name that leads to FILENAME from DIRECTORY.
DIRECTORY defaults to `default-directory'."
  (let* ((full (expand-file-name filename))
         (target (split-string full "/" t))
         (origin (split-string (expand-file-name (or directory default-directory)) "/" t)))
    (while (and target origin (equal (car target) (car origin)))
      (setq target (cdr target) origin (cdr origin)))
    (concat (mapconcat #'identity (or (nconc (make-list (length origin) "..") target) '(".")) "/")
            (and (directory-name-p full) "/"))))

(defun abbreviate-file-name (filename)
  "Shorten FILENAME by `directory-abbrev-alist', and write ~ for the home directory."
  (jelisp--expect stringp filename)
  (save-match-data
    (dolist (rule directory-abbrev-alist)
      (when (string-match (car rule) filename)
        (setq filename (concat (cdr rule) (substring filename (match-end 0)))))))
  (let ((home (directory-file-name (expand-file-name "~"))))
    (if (and (not (equal home "/")) (string-prefix-p (concat home "/") (concat filename "/")))
        (concat "~" (substring filename (length home)))
      filename)))

(defun file-name--last-restart (filename)
  "Return FILENAME from the last place where an absolute name begins in it."
  (let ((index (length filename)))
    (while (and (> index 0)
                (not (and (eq (aref filename (1- index)) ?/)
                          (file-name-absolute-p (substring filename index)))))
      (setq index (1- index)))
    (substring filename index)))

(defun substitute-in-file-name (filename)
  "Replace each $VARIABLE in FILENAME by its value, if it has one.
Whatever comes before a second slash in a row or before /~ is dropped."
  (jelisp--expect stringp filename)
  (file-name--last-restart (substitute-env-in-file-name (file-name--last-restart filename))))

(defun convert-standard-filename (filename)
  "Return FILENAME in the form this system needs, which is as it is."
  filename)

(defun file-remote-p (file &optional identification connected)
  "Ask the handler of FILE, if it has one, whether FILE is on another machine.
IDENTIFICATION and CONNECTED are passed on to it."
  (jelisp--expect stringp file)
  (let ((ask (find-file-name-handler file 'file-remote-p)))
    (and ask (funcall ask 'file-remote-p file identification connected))))

(defun file-local-name (file)
  "Return the name that FILE has on its own machine."
  (jelisp--expect stringp file)
  (or (file-remote-p file 'localname) file))

(defun file-name-quoted-p (name &optional _top)
  "Return non-nil if NAME begins with the quoting prefix /:."
  (jelisp--expect stringp name)
  (string-prefix-p "/:" name))

(defun file-name-quote (name &optional _top)
  "Return NAME with the quoting prefix /:."
  (jelisp--expect stringp name)
  (if (file-name-quoted-p name) name (concat "/:" name)))

(defun file-name-unquote (name &optional _top)
  "Return NAME without the quoting prefix /:."
  (jelisp--expect stringp name)
  (cond ((equal name "/:") "/")
        ((file-name-quoted-p name) (substring name 2))
        (t name)))

(defun backup-file-name-p (file)
  "Return non-nil if FILE is named like a backup."
  (string-match-p "~\\'" file))

(defun make-backup-file-name (file)
  "Return the name for a backup of FILE, heeding `backup-directory-alist'.
In an absolute directory the name spells out where FILE is, with ! for /."
  (let* ((full (expand-file-name file))
         (place (assoc-default full backup-directory-alist #'string-match-p)))
    (concat (cond ((not place) file)
                  ((file-name-absolute-p place)
                   (expand-file-name (string-replace "/" "!" (string-replace "!" "!!" full)) place))
                  (t (expand-file-name (file-name-concat place (file-name-nondirectory full))
                                       (file-name-directory full))))
            "~")))

(defun auto-save-file-name-p (filename)
  "Return non-nil if FILENAME, which has no directory, is named like #this#."
  (string-match-p "\\`#.*#\\'" filename))

(defun wildcard-to-regexp (wildcard)
  "Return a regexp for the names that the shell pattern WILDCARD matches."
  (concat "\\`"
          (replace-regexp-in-string
           "\\[[!^]?]?[^]]*]\\|[][*?.+^$\\]"
           (lambda (token)
             (cond ((equal token "*") "[^\0]*")
                   ((equal token "?") "[^\0]")
                   ((or (= (length token) 1) (equal token "[]")) (regexp-quote token))
                   ((eq (aref token 1) ?!) (concat "[^" (substring token 2)))
                   ((eq (aref token 1) ?^) (concat "[\0" (substring token 1)))
                   (t token)))
           wildcard t t)
          "\\'"))

(defun file-names--moved (file rule)
  "Return the name that RULE of `lock-file-name-transforms' gives to FILE."
  (let* ((moved (progn (string-match (car rule) file) (replace-match (nth 1 rule) t nil file)))
         (unique (nth 2 rule)))
    (if unique
        (concat (file-name-directory moved)
                (if (memq unique (secure-hash-algorithms))
                    (secure-hash unique file)
                  (string-replace "/" "!" (string-replace "!" "!!" file))))
      moved)))

(defun make-lock-file-name (filename)
  "Return the name of the file by which Emacs locks FILENAME."
  (let* ((full (file-name-concat (expand-file-name (or (file-name-directory filename) ""))
                                 (file-name-nondirectory filename)))
         (full (if (equal (file-name-nondirectory filename) "") (file-name-as-directory full) full))
         (rule (assoc full lock-file-name-transforms #'string-match-p))
         (place (if rule (save-match-data (file-names--moved full rule)) full)))
    (concat (file-name-directory place) ".#" (file-name-nondirectory place))))

(provide 'preloaded/file-names)
;;; file-names.el ends here
