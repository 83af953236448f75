;;; harness.el --- print one line for each case, and what the cases share  -*- lexical-binding: t -*-

(defun conformance-run (name body lexical)
  "Evaluate BODY and print NAME with its value, or with the error it signals."
  (let ((line (condition-case err
                  (let ((value (eval (cons 'progn body) lexical)))
                    (cons " => " value))
                (error (cons " !! " err))))
        (print-escape-newlines t))
    (princ name)
    (princ (car line))
    (prin1 (cdr line))
    (terpri)))

(defmacro example (name &rest body)
  "Run BODY as the case NAME, with lexical binding."
  (list 'conformance-run name (list 'quote body) t))

(defmacro dynamic-example (name &rest body)
  "Run BODY as the case NAME, with dynamic binding."
  (list 'conformance-run name (list 'quote body) nil))

(defmacro each (&rest forms)
  "List the value of each of FORMS, or the error that it signals."
  `(list ,@(mapcar (lambda (form) `(condition-case failure ,form (error failure))) forms)))

(defmacro outcomes (&rest forms)
  "Like `each', but hand FORMS to `eval', so that errors of expansion are caught too."
  `(let ((inhibit-message t))
     (mapcar (lambda (form) (condition-case failure (eval form t) (t failure))) ',forms)))

(defmacro steps (text &rest forms)
  "List the value of each of FORMS in a buffer of TEXT, and the text left; ¦ marks point."
  `(list ,@(mapcar (lambda (form)
                     `(with-temp-buffer
                        (insert ,text)
                        (when (search-backward "¦" nil t) (delete-char 1))
                        (let ((value (condition-case e (let ((inhibit-message t)) ,form) (error e))))
                          (list (format "%S" value)
                                (concat (buffer-substring (point-min) (point))
                                        "¦"
                                        (buffer-substring (point) (point-max)))))))
                   forms)))

(defun masked (tree directory)
  "Return TREE with DIRECTORY written as DIR in its strings."
  (cond ((consp tree) (cons (masked (car tree) directory) (masked (cdr tree) directory)))
        ((stringp tree) (string-replace directory "DIR" tree))
        (t tree)))

(defun put-file (name text)
  "Make the file NAME hold the bytes TEXT."
  (let ((coding-system-for-write 'binary)) (write-region text nil name nil 'quiet)))

(defun file-bytes (name)
  "Return the bytes of the file NAME."
  (with-temp-buffer (set-buffer-multibyte nil) (insert-file-contents-literally name) (buffer-string)))

(defmacro in-directory (&rest forms)
  "Run FORMS as `each' does in a new directory, which is on `load-path'."
  `(let* ((directory (file-truename (make-temp-file "case-" t)))
          (default-directory (file-name-as-directory directory))
          (load-path (cons directory load-path)))
     (unwind-protect (masked (each ,@forms) directory)
       (delete-directory directory t))))
