;;; equality.el --- comparing with regard to text properties  -*- lexical-binding: t -*-

(defun equal--same-properties-p (a b)
  "Return t if the strings A and B, which have the same text, have `eq' properties."
  (let ((position 0)
        (within-p (lambda (plist other)
                      (while (and plist (plist-member other (car plist))
                                  (eq (nth 1 plist) (plist-get other (car plist))))
                        (setq plist (cddr plist)))
                      (not plist))))
    (while (and (< position (length a))
                (funcall within-p (text-properties-at position a) (text-properties-at position b))
                (funcall within-p (text-properties-at position b) (text-properties-at position a)))
      (setq position (min (next-property-change position a (length a))
                          (next-property-change position b (length b)))))
    (= position (length a))))

(defun equal-including-properties (a b)
  "Like `equal' on A and B, but the strings in them must have the same text properties."
  (let ((visited (make-hash-table :test 'eq))
        (pending (list (cons a b)))
        (same (equal a b)))
    (while (and same pending)
      (let ((left (caar pending))
            (right (cdr (pop pending))))
        (unless (or (eq left right) (memq right (gethash left visited)))
          (puthash left (cons right (gethash left visited)) visited)
          (cond ((stringp left) (setq same (equal--same-properties-p left right)))
                ((consp left)
                 (push (cons (cdr left) (cdr right)) pending)
                 (push (cons (car left) (car right)) pending))
                ((or (vectorp left) (recordp left))
                 (dotimes (index (length left))
                   (push (cons (aref left index) (aref right index)) pending)))))))
    same))

(defalias 'sxhash-equal-including-properties #'sxhash-equal)

(provide 'preloaded/equality)
;;; equality.el ends here
