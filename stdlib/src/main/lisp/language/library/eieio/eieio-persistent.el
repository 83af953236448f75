;;; eieio-persistent.el --- objects that can be saved in a file  -*- lexical-binding: t -*-

(require 'eieio)

(defun eieio--source-form (value)
  "Return data that stands for VALUE in a saved object."
  (cond ((eieio-object-p value)
         (cons (eieio-object-class value)
               (mapcan (lambda (slot)
                         (let* ((name (eieio-slot-descriptor-name slot))
                                (initarg (car (rassq name (get (type-of value) 'eieio--initargs)))))
                           (and initarg (slot-boundp value name)
                                (list initarg (eieio--source-form (eieio-oref value name))))))
                       (eieio-class-slots (eieio-object-class value)))))
        ((and (proper-list-p value) (seq-some #'eieio-object-p value))
         (cons 'list (mapcar #'eieio--source-form value)))
        (t (macroexp-quote value))))

(defun eieio--restored-value (form)
  "Return the value that FORM, from `eieio--source-form', stands for.
Nothing is evaluated, so a file can do no more than make objects."
  (pcase form
    (`(quote ,value) value)
    (`(list . ,elements) (mapcar #'eieio--restored-value elements))
    (`(,(and (pred class-p) class) . ,slots)
     (apply #'make-instance class
            (mapcar #'eieio--restored-value (if (stringp (car slots)) (cdr slots) slots))))
    (_ form)))

(cl-defgeneric object-write (object &optional comment)
  "Print OBJECT to `standard-output' so that it can be read back, after COMMENT."
  (when comment
    (princ (format "%s\n" comment)))
  (let ((print-length nil)
        (print-level nil))
    (prin1 (eieio--source-form object))
    (terpri)))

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
      (let ((standard-output (current-buffer)))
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
