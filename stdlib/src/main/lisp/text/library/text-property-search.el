;;; text-property-search.el --- finding text by its properties  -*- lexical-binding: t -*-

(require 'cl-lib)

(cl-defstruct prop-match
  "The text from `beginning' to `end' that a search found, and its property's `value'."
  beginning end value)

(defun text-property-search--run (property value predicate not-current forward)
  "Search for PROPERTY, FORWARD or backward, and move to the far end of the match.
VALUE, PREDICATE and NOT-CURRENT are as in `text-property-search-forward'."
  (let* ((edge (if forward (point-max) (point-min)))
         (value-at (lambda (at) (get-text-property (if forward at (1- at)) property)))
         (cross (lambda (at)
                  (funcall (if forward #'next-single-property-change #'previous-single-property-change)
                           at property nil edge)))
         (matches (lambda (at)
                    (and (/= at edge)
                         (let ((found (funcall value-at at)))
                           (cond ((eq predicate t) (equal value found))
                                 (predicate (funcall predicate value found))
                                 (t (not (equal value found))))))))
         (near (if (and not-current (funcall matches (point))) (funcall cross (point)) (point))))
    (while (and (/= near edge) (not (funcall matches near)))
      (setq near (funcall cross near)))
    (unless (= near edge)
      (let ((far (funcall cross near)))
        (when (and value (not predicate))
          (while (funcall matches far)
            (setq far (funcall cross far))))
        (goto-char far)
        (make-prop-match :beginning (min near far) :end (max near far) :value (funcall value-at near))))))

(defun text-property-search-forward (property &optional value predicate not-current)
  "Move past the next text whose PROPERTY matches VALUE; return the match or nil.
PREDICATE is called with VALUE and the property's value; t means `equal',
and nil means not `equal'.  NOT-CURRENT skips a match that point is in."
  (interactive "SProperty: ")
  (text-property-search--run property value predicate not-current t))

(defun text-property-search-backward (property &optional value predicate not-current)
  "Move to the start of the last text before point whose PROPERTY matches VALUE.
PREDICATE and NOT-CURRENT are as in `text-property-search-forward'."
  (interactive "SProperty: ")
  (text-property-search--run property value predicate not-current nil))

(provide 'text-property-search)
