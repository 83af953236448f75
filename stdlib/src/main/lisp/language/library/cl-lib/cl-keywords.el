;;; cl-keywords.el --- keyword arguments of the cl-lib sequence functions  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defun cl--check-sequence-keys (keys known)
  "Signal an error if the plist KEYS has a key that is not in KNOWN."
  (let ((tail keys))
    (while tail
      (unless (or (memq (car tail) known) (plist-get keys :allow-other-keys))
        (error "Bad keyword argument %s" (car tail)))
      (setq tail (cddr tail)))))

(defun cl--element-predicate (predicate keys)
  "Return PREDICATE applied through the :key function in KEYS."
  (let ((key (plist-get keys :key)))
    (if key (lambda (element) (funcall predicate (funcall key element))) predicate)))

(defun cl--negated (predicate)
  "Return the opposite of the one-argument PREDICATE."
  (lambda (element) (not (funcall predicate element))))

(defun cl--comparison (keys)
  "Return the two-argument test that :test or :test-not in KEYS asks for."
  (let ((opposite (plist-get keys :test-not)))
    (if opposite
        (lambda (a b) (not (funcall opposite a b)))
      (or (plist-get keys :test) #'eql))))

(defun cl--item-predicate (item keys)
  "Return a predicate for the elements that match ITEM according to KEYS."
  (if (null keys)
      (lambda (element) (eql item element))
    (let ((test (cl--comparison keys)))
      (cl--element-predicate (lambda (element) (funcall test item element)) keys))))

(defun cl--hash-test (keys)
  "Return the hash table test that compares as KEYS ask, or nil if there is none."
  (car (memq (cl--comparison keys) '(eq eql equal))))

(defmacro cl--define-matching (name parameters known summary &rest body)
  "Define NAME, NAME-if and NAME-if-not, which find elements in three ways.
PARAMETERS are the required ones; `item' among them becomes `predicate' in the
last two.  KNOWN lists the keywords accepted besides those of matching.
SUMMARY is a docstring with a %s for the kind of match.  BODY sees the plist
`keys' and the predicate `matches'.  It may start with :quick FORM, for FORM to
do the work of NAME when that gets a list and no keywords."
  (declare (indent 3) (doc-string 4))
  (let* ((quick (and (eq (car body) :quick) (cadr body)))
         (worker (intern (format "cl--%s-matching" (substring (symbol-name name) 3))))
         (renamed (lambda (new) (mapcar (lambda (old) (if (eq old 'item) new old)) parameters)))
         (variant
          (lambda (suffix parameter phrase keywords matcher &optional shortcut)
            (let ((call `(progn
                           (when keys
                             (cl--check-sequence-keys keys '(:key :test :test-not ,@known)))
                           (,worker ,@(funcall renamed matcher) keys))))
              `(defun ,(intern (format "%s%s" name suffix))
                   (,@(funcall renamed parameter) &rest keys)
                 ,(format "%s\nKEYS may have %s." (format summary phrase)
                          (mapconcat #'symbol-name (append keywords known) ", "))
                 ,(if shortcut
                      `(if (and (null keys) (listp ,(car (last parameters)))) ,shortcut ,call)
                    call))))))
    `(progn
       (defun ,worker (,@(funcall renamed 'matches) keys) ,@(if quick (cddr body) body))
       ,(funcall variant "" 'item "matching ITEM" '(:test :test-not :key)
                 '(cl--item-predicate item keys) quick)
       ,(funcall variant "-if" 'predicate "satisfying PREDICATE" '(:key)
                 '(cl--element-predicate predicate keys))
       ,(funcall variant "-if-not" 'predicate "failing PREDICATE" '(:key)
                 '(cl--element-predicate (cl--negated predicate) keys)))))

(defmacro cl--do-range (spec &rest body)
  "Evaluate BODY for elements of a sequence until it returns non-nil.
SPEC is (ELEMENT INDEX SEQUENCE KEYS); :start and :end in KEYS limit the range."
  (declare (indent 1))
  (let ((element (nth 0 spec)) (index (nth 1 spec)) (sequence (nth 2 spec)) (keys (nth 3 spec))
        (end (make-symbol "end")) (tail (make-symbol "tail")))
    `(let ((,index (or (plist-get ,keys :start) 0))
           (,end (plist-get ,keys :end)))
       (if (listp ,sequence)
           (let ((,tail (nthcdr ,index ,sequence)))
             (while (and ,tail (or (null ,end) (< ,index ,end))
                         (not (let ((,element (car ,tail))) ,@body)))
               (setq ,tail (cdr ,tail) ,index (1+ ,index))))
         (setq ,end (or ,end (length ,sequence)))
         (while (and (< ,index ,end) (not (let ((,element (aref ,sequence ,index))) ,@body)))
           (setq ,index (1+ ,index)))))))

(defun cl--sequence-like (model elements)
  "Return the list ELEMENTS as a sequence of the same type as MODEL."
  (cond ((listp model) elements)
        ((stringp model) (concat elements))
        ((bool-vector-p model) (apply #'bool-vector elements))
        (t (vconcat elements))))

(provide 'cl-keywords)
;;; cl-keywords.el ends here
