;;; files.el --- reading, writing and making files  -*- lexical-binding: t -*-

;;; Code:

(jelisp--defvar-at-startup default-directory (system--working-directory)
  "The directory from which relative file names are taken in this buffer.")
(make-variable-buffer-local 'default-directory)
(put 'default-directory 'permanent-local t)

(defun files--temporary-directory ()
  "Return the directory that the environment names for temporary files."
  (file-name-as-directory (or (environment--setting "TMPDIR") "/tmp")))

(jelisp--defvar-at-startup temporary-file-directory (files--temporary-directory)
  "The directory for temporary files.")

(defun files--replace-text (text)
  "Make the accessible text of this buffer TEXT, touching only the part that differs."
  (let* ((old (buffer-substring-no-properties (point-min) (point-max)))
         (shared (lambda (one other)
                   (let ((difference (compare-strings one nil nil other nil nil)))
                     (if (eq difference t) (length one) (1- (abs difference))))))
         (head (funcall shared old text))
         (tail (funcall shared (reverse (substring old head)) (reverse (substring text head))))
         (middle (substring text head (- (length text) tail))))
    (save-excursion
      (goto-char (+ (point-min) head))
      (delete-region (point) (- (point-max) tail))
      (insert middle))
    (length middle)))

(defun insert-file-contents (filename &optional visit beg end replace)
  "Insert the text of FILENAME after point, and return (ABSOLUTE-NAME LENGTH).
With VISIT the buffer visits the file.  BEG and END are the byte offsets
of the part to read.  With REPLACE the text replaces that of the buffer.
Unless `coding-system-for-read' is set, the coding system is detected."
  (let ((name (expand-file-name filename))
        (coding (if enable-multibyte-characters
                    coding-system-for-read
                  (or (coding-system-change-text-conversion (or coding-system-for-read 'undecided) 'raw-text)
                      'no-conversion))))
    (when visit
      (when (or beg end) (error "Attempt to visit less than an entire file"))
      (unless (or replace (zerop (buffer-size))) (error "Cannot do file visiting in a non-empty buffer"))
      (unless (file-exists-p name) (visiting--begin name)))
    (let* ((text (files--read name beg end coding))
           (used last-coding-system-used)
           (count (if replace (files--replace-text text) (coding--insert text (current-buffer)))))
      (unless (or (memq used '(undecided prefer-utf-8))
                  (and (not visit) (local-variable-p 'buffer-file-coding-system)))
        (setq buffer-file-coding-system
              (if (integerp (coding-system-eol-type used)) used (coding-system-change-eol-conversion used 'unix))))
      (when visit (visiting--begin name))
      (list name count))))

(defun files--coding-for (text)
  "Return the coding system in which to write TEXT from this buffer, losing nothing."
  (let ((usual (merge-coding-systems (or buffer-file-coding-system 'undecided) 'utf-8-unix)))
    (cond (coding-system-for-write)
          ((coding--can-encode-p text usual) usual)
          (t (coding-system-change-text-conversion usual 'utf-8)))))

(defun write-region (start end filename &optional append visit _lockname mustbenew)
  "Write the text from START to END to FILENAME.
START may be a string, or nil for the whole buffer.  APPEND adds to the
file, or if it is a number writes at that offset.  With VISIT t the buffer
then visits the file, or the one that VISIT names.  With MUSTBENEW `excl'
the file must not exist; any other non-nil value asks if it does."
  (interactive "r\nFWrite region to file: ")
  (let ((name (expand-file-name filename))
        (text (cond ((stringp start) start)
                    (start (buffer-substring-no-properties start end))
                    (t (save-restriction (widen) (buffer-string))))))
    (when (and mustbenew (not (eq mustbenew 'excl)) (file-exists-p name)
               (not (y-or-n-p (format "File %s already exists; overwrite anyway? " name))))
      (signal 'file-already-exists (list "File already exists" name)))
    (files--write name text (files--coding-for text) append (eq mustbenew 'excl))
    (when (or (eq visit t) (stringp visit))
      (visiting--begin (if (stringp visit) (expand-file-name visit) name)))
    nil))

(defun temporary-file-directory ()
  "Return the directory for temporary files; on a mounted file system, the current one."
  (if (string-match-p mounted-file-systems default-directory)
      default-directory
    temporary-file-directory))

(defun make-temp-file (prefix &optional dir-flag suffix text)
  "Make a new file named PREFIX, random letters and SUFFIX, and return its name.
A relative PREFIX is taken in the variable `temporary-file-directory'.
DIR-FLAG makes a directory instead.  TEXT is what the file starts with."
  (let ((name (files--make-unique
               (if (member prefix '("" "." ".."))
                   (concat (file-name-as-directory temporary-file-directory) prefix)
                 (expand-file-name prefix temporary-file-directory))
               dir-flag (or suffix ""))))
    (when (and (stringp text) (not dir-flag))
      (write-region text nil name nil 'quiet))
    name))

(defun make-nearby-temp-file (prefix &optional dir-flag suffix)
  "Call `make-temp-file' with PREFIX, DIR-FLAG and SUFFIX."
  (make-temp-file prefix dir-flag suffix))

(defun make-empty-file (filename &optional parents)
  "Make the empty file FILENAME, and with PARENTS the directories above it.
Without PARENTS it must not exist yet."
  (interactive "FCreate empty file: ")
  (cond (parents (make-directory (file-name-directory (expand-file-name filename)) t))
        ((file-exists-p filename) (signal 'file-already-exists (list "File exists" filename))))
  (write-region "" nil filename nil 'quiet))

(defmacro with-temp-file (file &rest body)
  "Run BODY in a new buffer, write that to FILE, and return the value of BODY."
  (declare (indent 1) (debug t))
  (let ((name (make-symbol "name")) (scratch (make-symbol "scratch")))
    `(let ((,name ,file))
       (with-temp-buffer
         (let ((,scratch (current-buffer)))
           (prog1 (progn ,@body)
             (set-buffer ,scratch)
             (write-region nil nil ,name nil 'quiet)))))))

(defun insert-file-contents-literally (filename &optional visit beg end replace)
  "Insert the bytes of FILENAME without decoding them.
VISIT, BEG, END and REPLACE are as for `insert-file-contents'."
  (let ((coding-system-for-read 'no-conversion))
    (insert-file-contents filename visit beg end replace)))

(defun insert-file (filename)
  "Insert the text of FILENAME after point, and set the mark at its end."
  (interactive "*fInsert file: ")
  (push-mark (+ (point) (cadr (insert-file-contents filename)))))

(defun append-to-file (start end filename)
  "Add the text from START to END, or the string START, to the end of FILENAME."
  (interactive "r\nFAppend to file: ")
  (write-region start end filename t))

(defun locate-user-emacs-file (new-name &optional old-name)
  "Return the name of NEW-NAME in `user-emacs-directory'.
If only OLD-NAME exists, in the home directory, return the name of that."
  (let ((usual (expand-file-name new-name user-emacs-directory))
        (former (and old-name (expand-file-name old-name "~"))))
    (abbreviate-file-name
     (if (and former (file-readable-p former) (not (file-readable-p usual))) former usual))))

(provide 'files)
(provide 'preloaded/files)
;;; files.el ends here
