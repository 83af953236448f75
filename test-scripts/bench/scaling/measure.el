;;; measure.el --- declare and measure cases that should scale linearly  -*- lexical-binding: t -*-

(defvar scaling--cases nil
  "A list of (NAME SIZE FUNCTION), the latest first.")

(defmacro scaling-case (name size &rest body)
  "Declare the case NAME, whose BODY does work in proportion to `size'.
SIZE is the smaller of the two sizes that it is run at."
  (declare (indent 2))
  `(push (list ',name ,size (lambda (size) ,@body)) scaling--cases))

(defun scaling-list ()
  "Print the name of each case."
  (dolist (case (reverse scaling--cases))
    (princ (format "%s\n" (car case)))))

(defun scaling--peak-megabytes ()
  (with-temp-buffer
    (insert-file-contents "/proc/self/status")
    (re-search-forward "^VmHWM:[ \t]*\\([0-9]+\\)")
    (/ (string-to-number (match-string 1)) 1024)))

(defun scaling-report (size)
  "Print SIZE, the CPU milliseconds of this process, and its peak megabytes."
  (let ((peak (scaling--peak-megabytes)))
    (princ (format "%d %d %d\n" size (* 1000 (float-time (get-internal-run-time))) peak))))

(defun scaling-run (name factor)
  "Run the case NAME at FACTOR times its size, in an empty buffer and folder."
  (let* ((case (or (assq name scaling--cases) (error "No such case: %s" name)))
         (size (* factor (nth 1 case)))
         (default-directory (file-name-as-directory (make-temp-file "scaling" t))))
    (unwind-protect
        (with-temp-buffer (funcall (nth 2 case) size))
      (delete-directory default-directory t))
    (scaling-report size)))

;;; measure.el ends here
