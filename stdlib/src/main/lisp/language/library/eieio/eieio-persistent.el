;;; eieio-persistent.el --- objects that can be saved in a file  -*- lexical-binding: t -*-

(require 'eieio)

(defun eieio--restored-value (form)
  "Return the value that FORM, as `object-write' printed it, stands for.
Nothing is evaluated, so a file can do no more than make objects."
  (pcase form
    (`(quote ,value) value)
    (`(list . ,elements) (mapcar #'eieio--restored-value elements))
    (`(,(and (pred class-p) class) . ,slots)
     (apply #'make-instance class
            (mapcar #'eieio--restored-value (if (stringp (car slots)) (cdr slots) slots))))
    ((pred vectorp) (vconcat (mapcar #'eieio--restored-value form)))
    ((pred hash-table-p)
     (maphash (lambda (key value) (puthash key (eieio--restored-value value) form)) form)
     form)
    (_ form)))

(defclass eieio-persistent ()
  ((file :initarg :file :type string)
   (extension :type string :allocation :class :initform ".eieio")
   (file-header-line :type string :allocation :class :initform ";; EIEIO PERSISTENT OBJECT"))
  "An object whose slots with an initarg `eieio-persistent-save' writes to its file."
  :abstract t)

(cl-defgeneric eieio-persistent-path-relative (object file)
  "Return the name of FILE relative to the file of OBJECT."
  (file-relative-name file (file-name-directory (oref object file))))

(cl-defgeneric eieio-persistent-save (object &optional file)
  "Write OBJECT to FILE, or else to its own file."
  (let ((target (expand-file-name (or file (oref object file))))
        (coding-system-for-write 'utf-8))
    (with-temp-file target
      (let ((standard-output (current-buffer))
            (eieio-print-object-name nil))
        (object-write object (oref object file-header-line))))))

(defun eieio-persistent-read (filename &optional class allow-subclass)
  "Return the object saved in FILENAME.
It must be of CLASS, if that is given, or with ALLOW-SUBCLASS of one below it."
  (let* ((form (with-temp-buffer
                 (insert-file-contents filename)
                 (read (current-buffer))))
         (found (car-safe form)))
    (unless (and (class-p found)
                 (or (memq class (list nil found)) (and allow-subclass (child-of-class-p found class))))
      (error "Invalid object on disk: %s holds no %s" filename (or class "object")))
    (let ((object (eieio--restored-value form)))
      (oset object file filename)
      object)))

(provide 'eieio-persistent)
;;; eieio-persistent.el ends here
