;;; file-attributes.el --- sizes, modes and identity of files  -*- lexical-binding: t -*-

;;; Code:

(defun file-attribute-type (attributes)
  "Return from ATTRIBUTES t for a directory, the target for a link, or else nil."
  (car attributes))

(defun file-attribute-link-number (attributes)
  "Return from ATTRIBUTES how many names the file has."
  (nth 1 attributes))

(defun file-attribute-user-id (attributes)
  "Return from ATTRIBUTES the user who owns the file."
  (nth 2 attributes))

(defun file-attribute-group-id (attributes)
  "Return from ATTRIBUTES the group that owns the file."
  (nth 3 attributes))

(defun file-attribute-access-time (attributes)
  "Return from ATTRIBUTES when the file was last read."
  (nth 4 attributes))

(defun file-attribute-modification-time (attributes)
  "Return from ATTRIBUTES when the file was last written."
  (nth 5 attributes))

(defun file-attribute-status-change-time (attributes)
  "Return from ATTRIBUTES when they last changed."
  (nth 6 attributes))

(defun file-attribute-size (attributes)
  "Return from ATTRIBUTES the length of the file in bytes."
  (nth 7 attributes))

(defun file-attribute-modes (attributes)
  "Return from ATTRIBUTES the permissions, as ls -l shows them."
  (nth 8 attributes))

(defun file-attribute-inode-number (attributes)
  "Return from ATTRIBUTES the number of the file on its device."
  (nth 10 attributes))

(defun file-attribute-device-number (attributes)
  "Return from ATTRIBUTES the number of the device that holds the file."
  (nth 11 attributes))

(defun file-attribute-file-identifier (attributes)
  "Return from ATTRIBUTES the list (INODE DEVICE)."
  (nthcdr 10 attributes))

(defun file-attribute-collect (attributes &rest attr-names)
  "Return the parts of ATTRIBUTES that ATTR-NAMES ask for, such as `size'."
  (mapcar (lambda (part)
            (let ((reader (intern-soft (format "file-attribute-%s" part))))
              (unless (and (fboundp reader) (not (eq part 'collect)))
                (error "Wrong attribute name '%S'" part))
              (funcall reader attributes)))
          attr-names))

(defun file-attributes-lessp (f1 f2)
  "Compare by name F1 and F2, two entries from `directory-files-and-attributes'."
  (string< (car f1) (car f2)))

(defun file-nlinks (filename)
  "Return how many names the file FILENAME has."
  (file-attribute-link-number (file-attributes filename)))

(defun file-newer-than-file-p (file1 file2)
  "Return t if FILE1 exists, and FILE2 is older or does not exist."
  (jelisp--expect stringp file1 file2)
  (and (file-exists-p file1)
       (or (not (file-exists-p file2))
           (time-less-p (file-attribute-modification-time (file-attributes (file-truename file2)))
                        (file-attribute-modification-time (file-attributes (file-truename file1)))))))

(defun file-equal-p (file1 file2)
  "Return t if FILE1 and FILE2 are names for one existing file."
  (jelisp--expect stringp file1 file2)
  (let ((one (file-attributes (file-truename file1))))
    (and one (equal (file-attribute-file-identifier one)
                    (file-attribute-file-identifier (file-attributes (file-truename file2)))))))

(defun file-in-directory-p (file dir)
  "Return t if FILE is the existing directory DIR or lies somewhere below it."
  (jelisp--expect stringp file dir)
  (and (file-directory-p dir)
       (string-prefix-p (file-name-as-directory (file-truename dir))
                        (file-name-as-directory (file-truename file)))))

(defun file-chase-links (filename &optional limit)
  "Follow FILENAME for as long as it is a symbolic link, at most LIMIT times.
Links among its directories are left alone."
  (jelisp--expect number-or-marker-p &optional limit)
  (let ((name filename) (hops 0) target)
    (while (and (not (eql hops limit)) (setq target (file-symlink-p name)))
      (when (> (setq hops (1+ hops)) 100)
        (error "Apparent cycle of symbolic links for %s" filename))
      (setq name (if (string-prefix-p "/" target) target
                   (concat (file-name-directory name) target))))
    name))

(defun file-name-case-insensitive-p (filename)
  "Return t if the file system that holds FILENAME ignores the case of names."
  (let* ((name (expand-file-name filename))
         (other (if (equal name (upcase name)) (downcase name) (upcase name))))
    (and (not (equal name other)) (file-equal-p name other))))

(defun file-size-human-readable (file-size &optional flavor space unit)
  "Write FILE-SIZE briefly, as in 1.5k.
FLAVOR `si' counts in thousands, and `iec' uses prefixes such as Ki.
SPACE goes after the number and UNIT at the end."
  (let ((step (if (memq flavor '(nil iec)) 1024.0 1000.0))
        (amount file-size)
        (rank 0))
    (while (and (>= amount step) (< rank 8))
      (setq amount (/ amount step) rank (1+ rank)))
    (let* ((letter (if (zerop rank) "" (substring "kMGTPEZY" (1- rank) rank)))
           (label (if (eq flavor 'iec)
                      (concat (upcase letter) (and (> rank 0) "i") (or unit "B"))
                    (concat letter unit)))
           (tenths (format "%.1f" amount)))
      (concat (if (string-suffix-p ".0" tenths) (substring tenths 0 -2) tenths)
              (and (not (equal label "")) space)
              label))))

(defun file-size-human-readable-iec (size)
  "Write SIZE briefly, as in 1.5 KiB."
  (file-size-human-readable size 'iec " "))

(defun file-modes--bits (letters table)
  "Combine the bits that the alist TABLE gives for LETTERS."
  (apply #'logior (mapcar (lambda (letter) (cdr (assq letter table))) letters)))

(defun file-modes--rights (letters modes)
  "Return the bits that the chmod rights LETTERS stand for in a file with MODES."
  (let ((spread (lambda (shift) (* #o111 (logand 7 (ash modes (- shift)))))))
    (file-modes--bits letters
                      `((?r . #o444) (?w . #o222) (?x . #o111) (?s . #o6000) (?t . #o1000)
                        (?X . ,(if (zerop (logand modes #o111)) 0 #o111))
                        (?u . ,(funcall spread 6)) (?g . ,(funcall spread 3))
                        (?o . ,(funcall spread 0))))))

(defun file-modes-symbolic-to-number (modes &optional from)
  "Return the permissions FROM, by default none, after the chmod changes MODES."
  (let ((result (or from 0)) (case-fold-search nil))
    (dolist (clause (split-string modes "," t) result)
      (unless (string-match-p "\\`[ugoa]*\\([-+=][rwxXstugo]*\\)+\\'" clause)
        (error "Parse error in modes near `%s'" clause))
      (let* ((start (string-match-p "[-+=]" clause))
             (whose (if (zerop start)
                        (logior #o7000 (default-file-modes))
                      (file-modes--bits (substring clause 0 start)
                                        '((?u . #o4700) (?g . #o2070) (?o . #o1007) (?a . #o7777))))))
        (while start
          (let* ((next (string-match-p "[-+=]" clause (1+ start)))
                 (operator (aref clause start))
                 (bits (logand whose (file-modes--rights (substring clause (1+ start) next) result))))
            (setq result (cond ((eq operator ?+) (logior result bits))
                               ((eq operator ?-) (logand result (lognot bits)))
                               (t (logior (logand result (lognot whose)) bits)))
                  start next)))))))

(defmacro with-file-modes (modes &rest body)
  "Run BODY, giving the files that it makes the permissions MODES."
  (declare (indent 1) (debug t))
  (let ((before (make-symbol "before")))
    `(let ((,before (default-file-modes)))
       (set-default-file-modes ,modes)
       (unwind-protect (progn ,@body)
         (set-default-file-modes ,before)))))

(defalias 'chmod #'set-file-modes)

(defvar file-has-changed-p--seen nil
  "Alist from (TAG . FILE) to the size and time that `file-has-changed-p' last saw.")

(defun file-has-changed-p (file &optional tag)
  "Return non-nil if FILE changed since the last call with the same TAG, or is new."
  (let* ((key (cons tag (directory-file-name (expand-file-name file))))
         (attributes (file-attributes (cdr key)))
         (stamp (and attributes (cons (file-attribute-size attributes)
                                      (file-attribute-modification-time attributes)))))
    (unless (equal stamp (cdr (assoc key file-has-changed-p--seen)))
      (setf (alist-get key file-has-changed-p--seen nil nil #'equal) stamp)
      t)))

(defun file-local-copy (file)
  "Return the name of a local copy of FILE if a handler makes one, otherwise nil."
  (jelisp--expect stringp file)
  (when-let* ((handler (find-file-name-handler file 'file-local-copy)))
    (funcall handler 'file-local-copy file)))

(provide 'preloaded/file-attributes)
;;; file-attributes.el ends here
