;;; loading.el --- loading libraries and waiting for them  -*- lexical-binding: t -*-

;;; Code:

(jelisp--defvar-at-startup load-path
  (let ((setting (environment--setting "EMACSLOADPATH")))
    (and setting (split-string setting path-separator t)))
  "Directories in which `load' looks, with nil for `default-directory'.
The bundled libraries are found after these, whatever this holds.")

(defvar load-suffixes '(".elc" ".el")
  "Suffixes that `load' tries.  It passes over compiled files.")

(defvar load-file-rep-suffixes '("")
  "Suffixes for other representations of a file; there are none.")

(defvar load-prefer-newer nil
  "Has no effect, since only source files are loaded.")

(defvar load-file-name nil
  "The absolute name of the file that is being loaded, or nil.")

(defvar load-true-file-name nil
  "The same as `load-file-name'.")

(defvar load-in-progress nil
  "Non-nil while a file is being loaded.")

(jelisp--defvar-at-startup current-load-list nil
  "What the file being loaded has defined so far, latest first, then its name.")

(jelisp--defvar-at-startup load-history nil
  "For each loaded file, latest first, its name followed by what it defined.
That is a symbol for a variable, or a pair such as (defun . NAME).")

(defvar after-load-alist nil
  "Alist of (FEATURE-OR-REGEXP . FUNCTIONS) that `eval-after-load' keeps.")

(defvar after-load-functions nil
  "Functions called with the name of each file once it has been loaded.")

(defun get-load-suffixes ()
  "Return the suffixes that a library's file may have."
  (copy-sequence load-suffixes))

(defun load-file (file)
  "Load the Lisp file FILE, named from `default-directory'."
  (interactive "fLoad file: ")
  (load (expand-file-name file) nil nil t))

(defun load-library (library)
  "Load LIBRARY, whether or not it has been loaded before."
  (interactive "sLoad library: ")
  (load library))

(defun load-history-regexp (file)
  "Return a regexp for the entries of `load-history' that FILE could mean."
  (concat (if (file-name-absolute-p file) "\\`" "\\(\\`\\|/\\)")
          (regexp-quote (if (file-name-absolute-p file) (expand-file-name file) file))
          "\\(\\.elc?\\)?\\'"))

(defun load-history-filename-element (file-regexp)
  "Return the first entry of `load-history' whose file matches FILE-REGEXP."
  (let ((entries load-history))
    (while (and entries (not (and (caar entries) (string-match-p file-regexp (caar entries)))))
      (setq entries (cdr entries)))
    (car entries)))

(defun eval-after-load (file form)
  "Have FORM run each time FILE has been loaded, and now if it has been already.
FILE is a feature or the name of a library.  FORM may be a function."
  (declare (indent 1))
  (let* ((key (if (stringp file) (load-history-regexp file) file))
         (action (if (functionp form) form (eval (list 'lambda nil form) lexical-binding)))
         (entry (or (assoc key after-load-alist) (car (push (list key) after-load-alist)))))
    (unless (member action (cdr entry))
      (setcdr (last entry) (list action)))
    (when (if (stringp file) (load-history-filename-element key) (featurep file))
      (funcall action))))

(defmacro with-eval-after-load (file &rest body)
  "Run BODY each time FILE has been loaded, and now if it has been already."
  (declare (indent 1) (debug (form def-body)))
  `(eval-after-load ,file (lambda () ,@body)))

(defun do-after-load-evaluation (abs-file)
  "Run what waits for the file named ABS-FILE, which has just been loaded."
  (jelisp--expect stringp abs-file)
  (dolist (entry after-load-alist)
    (when (and (stringp (car entry)) (string-match-p (car entry) abs-file))
      (mapc #'funcall (cdr entry))))
  (when after-load-functions
    (run-hook-with-args 'after-load-functions abs-file)))

(defun symbol-file (symbol &optional type)
  "Return the name of the file that defined SYMBOL, or nil.
TYPE is the kind of definition, such as `defun' or `defvar'; nil is any."
  (if (and (memq type '(nil defun)) (symbolp symbol) (autoloadp (symbol-function symbol)))
      (nth 1 (symbol-function symbol))
    (catch 'found
      (dolist (entry load-history)
        (dolist (item (cdr entry))
          (when (if (consp item)
                    (and (equal (cdr item) symbol) (if type (eq (car item) type) (not (eq (car item) 'require))))
                  (and (eq item symbol) (memq type '(nil defvar))))
            (throw 'found (car entry))))))))

(defun load--printer (stream)
  "Return a function that prints a value on a line of STREAM, or nil for none."
  (and stream (lambda (value) (if (eq stream t) (prin1 value t) (print value stream)))))

(defun eval-region (start end &optional printflag _read-function)
  "Evaluate the forms from START to END, printing their values to PRINTFLAG."
  (interactive "r")
  (let ((standard-output (or printflag standard-output)))
    (save-excursion
      (load--evaluate (buffer-name) (buffer-substring-no-properties start end)
                      lexical-binding (load--printer printflag)))))

(defun eval-buffer (&optional buffer printflag filename _unibyte _do-allow-print)
  "Evaluate the forms in BUFFER, printing their values to PRINTFLAG.
Its first line decides on lexical binding.  FILENAME names it in errors."
  (interactive)
  (with-current-buffer (or (get-buffer (or buffer (current-buffer))) (error "No such buffer"))
    (let* ((text (buffer-substring-no-properties (point-min) (point-max)))
           (lexical-binding (load--lexical-p text))
           (standard-output (or printflag standard-output)))
      (save-excursion
        (load--evaluate (or filename buffer-file-name (buffer-name)) text
                        lexical-binding (load--printer printflag))))))

(provide 'preloaded/loading)
;;; loading.el ends here
