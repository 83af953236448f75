;;; eieio-writing.el --- printing objects as the calls that make them  -*- lexical-binding: t -*-

;;; Code:

(require 'eieio-reflection)

(defvar eieio-print-depth 0 "The number of objects and lists around the one being written.")
(defvar eieio-print-indentation t "Non-nil means that `object-write' indents what it prints.")
(defvar eieio-print-object-name t "Non-nil means that `object-write' prints the name of each object.")

(defun eieio--indent ()
  "Print the indentation for the present depth."
  (when eieio-print-indentation
    (princ (make-string (* 2 eieio-print-depth) ?\s))))

(defun eieio--as-data (value)
  "Return the form that `object-write' prints for VALUE, if VALUE holds objects."
  (if (or (eieio-object-p value) (vectorp value) (hash-table-p value) (consp value))
      (read (with-output-to-string (eieio-override-prin1 value)))
    value))

(defun eieio-list-prin1 (list)
  "Print a form that makes LIST: a call of `list' if it starts with an object."
  (if (not (eieio-object-p (car list)))
      (prin1 (list 'quote list))
    (eieio--indent)
    (princ "(list")
    (let ((eieio-print-depth (1+ eieio-print-depth)))
      (dolist (element list)
        (terpri)
        (unless (eieio-object-p element) (eieio--indent))
        (eieio-override-prin1 element)))
    (princ ")")))

(defun eieio-override-prin1 (value)
  "Print VALUE so that `eieio-persistent-read' can restore it, with the objects in it."
  (cond ((eieio-object-p value) (object-write value))
        ((consp value) (eieio-list-prin1 value))
        ((class-p value) (prin1 (eieio-class-name value)))
        ((vectorp value) (prin1 (vconcat (mapcar #'eieio--as-data value))))
        ((hash-table-p value)
         (let ((copy (copy-hash-table value)))
           (maphash (lambda (key element) (puthash key (eieio--as-data element) copy)) value)
           (prin1 copy)))
        (t (prin1 value))))

(defun eieio--write-slot (object descriptor)
  "Print the initarg and the value of the slot DESCRIPTOR of OBJECT, unless that is its default."
  (let* ((slot (eieio-slot-descriptor-name descriptor))
         (initarg (eieio--class-slot-initarg (eieio-object-class object) slot)))
    (when (and initarg (slot-boundp object slot)
               (not (equal (eieio-oref object slot) (eieio--initial-value descriptor))))
      (let ((value (eieio-oref object slot))
            (printer (or (eieio--slot-property descriptor :printer) #'eieio-override-prin1)))
        (terpri)
        (eieio--indent)
        (princ initarg)
        (if (or (eieio-object-p value) (eieio-object-p (car-safe value))) (terpri) (princ " "))
        (funcall printer value)))))

(cl-defgeneric object-write (object &optional comment)
  "Print OBJECT to `standard-output' so that it can be read back, after COMMENT.")

(cl-defmethod object-write ((object eieio-default-superclass) &optional comment)
  (let ((print-length nil) (print-level nil))
    (when (and comment eieio-print-object-name)
      (princ (format ";; Object %s\n" (eieio-object-name-string object))))
    (when comment
      (princ (format "%s\n" comment)))
    (eieio--indent)
    (princ (format "(%S" (eieio-object-class object)))
    (when eieio-print-object-name
      (princ (format " %S" (eieio-object-name-string object))))
    (let ((eieio-print-depth (1+ eieio-print-depth)))
      (dolist (descriptor (eieio-class-slots (eieio-object-class object)))
        (eieio--write-slot object descriptor)))
    (princ ")")
    (when (= eieio-print-depth 0)
      (terpri))))

(provide 'eieio-writing)
;;; eieio-writing.el ends here
