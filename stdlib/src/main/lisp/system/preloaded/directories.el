;;; directories.el --- making, copying and searching directories  -*- lexical-binding: t -*-

;;; Code:

(defconst directory-files-no-dot-files-regexp "[^.]\\|\\.\\.\\."
  "Regexp that every file name matches except \".\" and \"..\".")

(defvar locate-dominating-stop-dir-regexp
  "\\`\\(?:[\\/][\\/][^\\/]+[\\/]\\|/\\(?:net\\|afs\\|\\.\\.\\.\\)/\\)\\'"
  "Regexp for the directories where `locate-dominating-file' gives up.")

(defun directory--entries (directory &optional full)
  "List what DIRECTORY holds without \".\" and \"..\", by absolute name if FULL."
  (directory-files directory full directory-files-no-dot-files-regexp))

(defun directory--real-p (name)
  "Return non-nil if NAME is a directory rather than a link to one."
  (and (file-directory-p name) (not (file-symlink-p name))))

(defun make-directory (dir &optional parents)
  "Make the directory DIR.
With PARENTS, make those above it too, and accept that it exists already."
  (interactive "FMake directory: ")
  (let* ((name (directory-file-name (expand-file-name dir)))
         (above (directory-file-name (file-name-directory name))))
    (when (and parents (not (file-exists-p above)))
      (make-directory above t))
    (condition-case failure
        (make-directory-internal name)
      (file-already-exists
       (unless (and parents (file-directory-p name))
         (signal (car failure) (cdr failure)))))))

(defalias 'mkdir #'make-directory)

(defun delete-directory (directory &optional recursive _trash)
  "Remove DIRECTORY, which must be empty unless RECURSIVE.
Symbolic links are removed, never followed."
  (interactive "DDelete directory: ")
  (let ((name (directory-file-name (expand-file-name directory))))
    (cond ((not recursive) (delete-directory-internal name))
          ((file-symlink-p name) (delete-file name))
          ((file-exists-p name)
           (dolist (entry (directory--entries name t))
             (if (directory--real-p entry) (delete-directory entry t) (delete-file entry)))
           (delete-directory-internal name)))))

(defun directory-empty-p (dir)
  "Return t if DIR is a directory with nothing in it."
  (and (file-directory-p dir) (null (directory--entries dir))))

(defun directory-files-and-attributes (directory &optional full match nosort id-format count)
  "List DIRECTORY with each name in front of its `file-attributes' in ID-FORMAT.
FULL, MATCH, NOSORT and COUNT are as for `directory-files'."
  (let ((prefix (and (not full) (file-name-as-directory directory))))
    (mapcar (lambda (name) (cons name (file-attributes (concat prefix name) id-format)))
            (directory-files directory full match nosort count))))

(defun directory-files-recursively (dir regexp &optional include-directories predicate follow-symlinks)
  "List the files below DIR whose own names match REGEXP, deepest first.
INCLUDE-DIRECTORIES lists matching directories too.  PREDICATE, if a
function, says which directories to enter; t passes over unreadable
ones.  Links to directories are entered only with FOLLOW-SYMLINKS."
  (let ((prefix (file-name-as-directory dir)) below here)
    (dolist (name (sort (file-name-all-completions "" dir) #'string<))
      (let* ((own (directory-file-name name))
             (path (concat prefix own))
             (wanted (string-match-p regexp own)))
        (cond
         ((member own '("." "..")))
         ((equal own name) (when wanted (push path here)))
         (t (when (and (or follow-symlinks (not (file-symlink-p path)))
                       (cond ((eq predicate t) (file-readable-p path))
                             (predicate (funcall predicate path))
                             (t t)))
              (push (directory-files-recursively path regexp include-directories predicate follow-symlinks)
                    below))
            (when (and wanted include-directories) (push (list path) below))))))
    (apply #'nconc (nreverse (cons (nreverse here) below)))))

(defun file-name-all-completions (file directory)
  "List the names in DIRECTORY that begin with FILE, directories with a slash."
  (let ((prefix (file-name-as-directory directory)) found)
    (dolist (name (directory-files directory) found)
      (when (string-prefix-p file name)
        (push (if (file-directory-p (concat prefix name)) (concat name "/") name) found)))))

(defun file-name-completion (file directory &optional predicate)
  "Complete FILE as far as the names in DIRECTORY that satisfy PREDICATE agree."
  (let ((default-directory (file-name-as-directory (expand-file-name directory))))
    (try-completion file (delete "./" (delete "../" (file-name-all-completions file ".")))
                    predicate)))

(defun copy-directory (directory newname &optional keep-time parents copy-contents)
  "Copy DIRECTORY and all below it to NEWNAME, or into it if that ends in a slash.
KEEP-TIME keeps modification times and PARENTS makes missing directories.
With COPY-CONTENTS only what DIRECTORY holds goes into NEWNAME."
  (interactive "DCopy directory: \nFCopy to: ")
  (when (file-in-directory-p newname directory)
    (error "Cannot copy `%s' into its subdirectory `%s'" directory newname))
  (let* ((source (directory-file-name (expand-file-name directory)))
         (inside (and (directory-name-p newname) (not copy-contents)))
         (target (expand-file-name (if inside (file-name-nondirectory source) "") newname)))
    (unless (and (directory-name-p newname) (file-directory-p target))
      (make-directory target (or parents inside)))
    (dolist (entry (directory--entries source t))
      (let ((copy (file-name-concat target (file-name-nondirectory entry))))
        (cond ((file-symlink-p entry) (make-symbolic-link (file-symlink-p entry) copy t))
              ((file-directory-p entry) (copy-directory entry copy keep-time t))
              (t (copy-file entry copy t keep-time)))))
    (set-file-modes target (file-modes source))
    (when keep-time
      (set-file-times target (file-attribute-modification-time (file-attributes source))))))

(defun file-expand-wildcards (pattern &optional full)
  "List the existing files that the shell PATTERN matches, by absolute name if FULL."
  (let* ((parent (file-name-directory pattern))
         (regexp (wildcard-to-regexp (file-name-nondirectory pattern)))
         (parents (if (and parent (string-match-p "[[*?]" parent))
                      (mapcar #'file-name-as-directory
                              (file-expand-wildcards (directory-file-name parent)))
                    (list parent)))
         found)
    (dolist (directory parents (nreverse found))
      (when (file-accessible-directory-p (or directory "."))
        (dolist (name (directory-files (or directory ".") nil regexp))
          (unless (member name '("." ".."))
            (push (concat (if full (expand-file-name (or directory "./")) directory) name)
                  found)))))))

(defun locate-dominating-file (file name)
  "Return the nearest directory at or above FILE that holds NAME, or nil.
NAME may instead be a function that is asked about each directory."
  (let ((place (abbreviate-file-name (expand-file-name file))))
    (catch 'found
      (while (not (string-match-p locate-dominating-stop-dir-regexp place))
        (when (if (stringp name) (file-exists-p (expand-file-name name place)) (funcall name place))
          (throw 'found (file-name-as-directory place)))
        (let ((above (file-name-directory (directory-file-name place))))
          (when (member above (list nil place)) (throw 'found nil))
          (setq place above))))))

(defun locate-file--accepts-p (name predicate)
  "Return non-nil if the file NAME satisfies PREDICATE, as `locate-file' takes it."
  (if (and predicate (functionp predicate))
      (let ((verdict (funcall predicate name)))
        (and verdict (or (eq verdict 'dir-ok) (not (file-directory-p name)))))
    (let ((needs (cond ((null predicate) '(readable))
                       ((integerp predicate)
                        (list (and (/= 0 (logand predicate 1)) 'executable)
                              (and (/= 0 (logand predicate 2)) 'writable)
                              (and (/= 0 (logand predicate 4)) 'readable)))
                       ((listp predicate) predicate)
                       (t (list predicate)))))
      (and (file-exists-p name) (not (file-directory-p name))
           (or (not (memq 'readable needs)) (file-readable-p name))
           (or (not (memq 'writable needs)) (file-writable-p name))
           (or (not (memq 'executable needs)) (file-executable-p name))))))

(defun locate-file (filename path &optional suffixes predicate)
  "Return the absolute name of the first FILENAME in the directories PATH, or nil.
Each of SUFFIXES is tried in each directory.  The file must be readable,
or satisfy PREDICATE: a function, or one or more of `executable',
`readable', `writable' and `exists'."
  (catch 'found
    (dolist (directory (if (file-name-absolute-p filename) '(nil) (or path '(nil))))
      (dolist (suffix (or suffixes '("")))
        (let ((name (concat (expand-file-name filename directory) suffix)))
          (when (locate-file--accepts-p name predicate) (throw 'found name)))))))

(defalias 'locate-file-internal #'locate-file)

(defun cd (dir)
  "Make DIR the `default-directory' of the current buffer."
  (interactive "DChange default directory: ")
  (let ((name (file-name-as-directory (expand-file-name (substitute-in-file-name dir)))))
    (unless (file-directory-p name)
      (error "No such directory found via CDPATH environment variable"))
    (setq default-directory name)))

(defun pwd (&optional insert)
  "Show `default-directory', or with INSERT put it at point."
  (interactive "P")
  (let ((shown (abbreviate-file-name default-directory)))
    (if insert (insert shown) (message "Directory %s" shown))))

(defun directories--existing ()
  "Return `default-directory' if it exists, or else some directory that does."
  (seq-find #'file-exists-p
            (list (or default-directory "/") (expand-file-name "~/") temporary-file-directory)
            "/"))

(defmacro with-existing-directory (&rest body)
  "Run BODY with a `default-directory' that exists."
  (declare (indent 0))
  `(let ((default-directory (directories--existing))) ,@body))

(defun prune-directory-list (directories &optional keep reject)
  "Return those of DIRECTORIES that exist or are in KEEP, but none in REJECT."
  (seq-filter (lambda (directory)
                (and (not (member directory reject))
                     (or (member directory keep) (file-directory-p directory))))
              directories))

(defun normal-top-level-add-to-load-path (directories)
  "Put DIRECTORIES on `load-path', right after `default-directory' or else last."
  (let* ((here (directory-file-name default-directory))
         (split (seq-position load-path here
                              (lambda (entry _) (and entry (equal (directory-file-name entry) here)))))
         (count (if split (1+ split) (length load-path))))
    (setq load-path (append (take count load-path)
                            (mapcar #'expand-file-name directories)
                            (nthcdr count load-path)))))

(defun normal-top-level-add-subdirs-to-load-path ()
  "Put the directories below `default-directory' on `load-path', level by level.
Leave out those with a file .nosearch, and those not starting with a letter or digit."
  (let ((level (list default-directory))
        (seen (list (file-truename (directory-file-name default-directory))))
        found)
    (while level
      (setq level
            (seq-filter (lambda (file)
                          (and (file-directory-p file)
                               (not (member (file-name-nondirectory file) '("RCS" "CVS")))
                               (not (file-exists-p (expand-file-name ".nosearch" file)))
                               (not (member (file-truename file) seen))
                               (push (file-truename file) seen)))
                        (mapcan (lambda (parent) (directory-files parent t "\\`[[:alnum:]]")) level))
            found (append found level)))
    (normal-top-level-add-to-load-path found)))

(provide 'preloaded/directories)
;;; directories.el ends here
