;;; eieio-reflection.el --- the inner accessors of classes that published packages call  -*- lexical-binding: t -*-

;;; Code:

(require 'eieio-slots)

(dolist (alias '((eieio--class-name . cl--class-name) (eieio--class-docstring . cl--class-docstring)
                 (eieio--class-slots . cl--class-slots) (eieio--class-parents . cl--class-parents)
                 (eieio--class-children . eieio-class-children) (eieio--class-option . cl--class-option)
                 (eieio--class-precedence-list . class-precedence-list)))
  (defalias (car alias) (cdr alias)))

(defun eieio--object-class (object)
  "Return the class of OBJECT."
  (find-class (eieio-object-class object)))

(defun eieio--class-class-slots (class)
  "Return a vector of the descriptors of the slots that belong to CLASS itself."
  (vconcat (cl-remove-if-not #'eieio--shared-slot-p (mapcar #'cadr (get (eieio-class-name class) 'eieio--slots)))))

(defun eieio--class-initarg-tuples (class)
  "Return an alist from each initarg of CLASS to the name of its slot."
  (get (eieio-class-name class) 'eieio--initargs))

(defun eieio--initarg-to-attribute (class initarg)
  "Return the name of the slot of CLASS that INITARG sets, or nil."
  (cdr (assq initarg (eieio--class-initarg-tuples class))))

(defun eieio--class-slot-initarg (class slot)
  "Return the initarg that sets SLOT of CLASS, or nil."
  (car (rassq slot (eieio--class-initarg-tuples class))))

(defun eieio--slot-name-index (class slot)
  "Return the index of SLOT in an instance of CLASS, or nil."
  (let ((location (cddr (eieio--slot-entry class slot))))
    (and (integerp location) location)))

(provide 'eieio-reflection)
;;; eieio-reflection.el ends here
