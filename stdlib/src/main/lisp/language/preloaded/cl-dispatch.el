;;; cl-dispatch.el --- choosing and combining the methods of a generic function  -*- lexical-binding: t -*-

;;; Commentary:

;; A generic function has one "axis" for each argument or context expression on
;; which some method specializes.  A call reduces the value on each axis to a
;; tag, such that values with the same tag select the same methods.  The
;; combined method is built once for each combination of tags.

;;; Code:

(require 'preloaded/cl-preloaded)

(define-error 'cl-no-method "No method")
(define-error 'cl-no-applicable-method "No applicable method" 'cl-no-method)
(define-error 'cl-no-primary-method "No primary method" 'cl-no-method)
(define-error 'cl-no-next-method "No next method" 'cl-no-method)

;;;; Generic functions and methods

(put 'cl--generic 'cl--lineage '(cl--generic))
(put 'cl--generic-method 'cl--lineage '(cl--generic-method))

(defun cl--generic-name (generic) (cl--struct-ref generic 'cl--generic 1))
(defun cl--generic-method-table (generic) (aref generic 2))
(defun cl--generic-precedence (generic) (aref generic 3))

(defun cl-generic-function-options (generic)
  "Return the options with which GENERIC was defined."
  (cl--struct-ref generic 'cl--generic 4))

(defun cl--generic-method-specializers (method)
  "Return the alist of (AXIS . SPECIALIZER) of METHOD.
An axis is the position of an argument, or (&context . EXPRESSION)."
  (aref method 1))

(defun cl-method-qualifiers (method)
  "Return the list of qualifiers of METHOD."
  (cl--struct-ref method 'cl--generic-method 2))

(defun cl--generic-method-chains-p (method)
  "Return non-nil if METHOD may call the next method.
Its function then first takes a function that does so, and whether there is one."
  (aref method 3))

(defun cl--generic-method-function (method) (aref method 4))

;;;; Specializers

(defun cl--value-lineage (value)
  "Return the types that VALUE belongs to, most specific first."
  (let ((type (if value (type-of value) 'null)))
    (append (or (and (recordp value) (symbolp type) (get type 'cl--lineage))
                (assq type cl--builtin-lineages)
                (list type))
            (and (atom value) '(atom)))))

(defun cl--mode-lineage (mode)
  "Return MODE followed by the modes it derives from."
  (and mode (cons mode (cl--mode-lineage (get mode 'derived-mode-parent)))))

;; A generalizer is a record of a name, a priority, a function from a value to
;; its tag, and one from a tag to specializers.
(defvar cl--specializer-generalizers nil
  "Alist from each specializer that a library defined to its generalizers.")

(defun cl--generalized-rank (specializer generalizers value)
  "Like `cl--specializer-rank' on SPECIALIZER and VALUE, by asking GENERALIZERS."
  (seq-some (lambda (generalizer)
              (let ((tail (member specializer (funcall (aref generalizer 4)
                                                       (funcall (aref generalizer 3) value)))))
                ;; Scaled so that priority 80, that of `head', meets its rank.
                (and tail (+ (* 25 (aref generalizer 2)) (length tail)))))
            generalizers))

(defun cl--specializer-rank (specializer value)
  "Return nil unless SPECIALIZER accepts VALUE, else a number, higher if more specific."
  (let* ((kind (car-safe specializer))
         (operand (if kind (cadr specializer) specializer))
         (rank (lambda (base lineage)
                 (and (memq operand lineage) (+ base (length (memq operand lineage)))))))
    (cond ((eq specializer t) 0)
          ((assoc specializer cl--specializer-generalizers)
           (cl--generalized-rank specializer (cdr (assoc specializer cl--specializer-generalizers))
                                 value))
          ((null kind) (funcall rank 0 (cl--value-lineage value)))
          ((eq kind 'eql) (and (eql value operand) 3000))
          ((eq kind 'head) (and (consp value) (eql (car value) operand) 2000))
          ((not (symbolp value)) nil)
          ((eq kind 'subclass) (funcall rank 1000 (get value 'cl--lineage)))
          (t (funcall rank 1000 (cl--mode-lineage value))))))

(defun cl--dispatchable-class-p (name)
  "Return non-nil if NAME is a class; signal an error if its instances are not records."
  (let* ((class (cl--find-class name))
         (storage (and class (cl--class-option class :type))))
    (when storage
      (error "Can't dispatch on cl-struct %S: type is %S" name storage))
    class))

(defun cl--check-specializer (specializer)
  "Signal an error unless methods can dispatch on SPECIALIZER."
  (unless (if (consp specializer)
              (memq (car specializer) '(eql head subclass derived-mode))
            (or (eq specializer t) (cl--builtin-type-p specializer)
                (and (symbolp specializer) (cl--dispatchable-class-p specializer))))
    (push (cons specializer (cl-generic-generalizers specializer)) cl--specializer-generalizers)))

(defun cl--axis-specializer (method axis)
  "Return the specializer of METHOD on AXIS."
  (or (cdr (assoc axis (cl--generic-method-specializers method))) t))

(defun cl--axis-tagger (axis methods)
  "Return a function from a value on AXIS to its tag, or nil if its type will do.
The tag must tell apart all that the specializers of METHODS do."
  (let ((values (make-hash-table :test #'eql))
        heads by-name)
    (dolist (method methods)
      (let* ((specializer (cl--axis-specializer method axis))
             (kind (car-safe specializer)))
        (cond ((eq kind 'eql) (puthash (cadr specializer) specializer values))
              ((eq kind 'head) (push (cdr specializer) heads))
              (kind (setq by-name t)))))
    (when (or heads by-name (> (hash-table-count values) 0))
      (lambda (value)
        (or (gethash value values)
            (and heads (consp value) (assoc (car value) heads))
            (and by-name (symbolp value)
                 (or (get value 'cl--lineage) (get value 'derived-mode-parent) (fboundp value))
                 (puthash value (list value) values))
            (and value (type-of value)))))))

(defun cl--full-tagger (axis methods)
  "Like `cl--axis-tagger' on AXIS and METHODS, but mind generalizers as well."
  (let ((standard (cl--axis-tagger axis methods))
        generalizers)
    (dolist (method methods)
      (dolist (generalizer (cdr (assoc (cl--axis-specializer method axis)
                                       cl--specializer-generalizers)))
        (unless (memq generalizer generalizers)
          (push generalizer generalizers))))
    (if (null generalizers)
        standard
      (let ((known (make-hash-table :test #'equal)))
        (lambda (value)
          (let ((tags (cons (if standard (funcall standard value) (and value (type-of value)))
                            (mapcar (lambda (generalizer) (funcall (aref generalizer 3) value))
                                    generalizers))))
            (or (gethash tags known) (puthash tags tags known))))))))

(defun cl--generic-axes (generic)
  "Return the axes of GENERIC, most significant first."
  (let ((precedence (cl--generic-precedence generic))
        axes)
    (dolist (method (cl--generic-method-table generic))
      (dolist (entry (cl--generic-method-specializers method))
        (unless (member (car entry) axes)
          (push (car entry) axes))))
    (let ((weight (lambda (axis)
                    (cond ((consp axis) most-positive-fixnum)
                          ((memq axis precedence) (- (length (memq axis precedence))))
                          (t axis)))))
      (sort axes (lambda (a b) (< (funcall weight a) (funcall weight b)))))))

(defun cl--axis-value (axis arguments)
  "Return the value on AXIS of a call with ARGUMENTS."
  (if (consp axis) (eval (cdr axis) t) (nth axis arguments)))

;;;; Combination

(defun cl--applicable-methods (generic arguments)
  "Return the methods of GENERIC that accept ARGUMENTS, most specific first."
  (let ((values (mapcar (lambda (axis) (cons axis (cl--axis-value axis arguments)))
                        (cl--generic-axes generic)))
        ranked)
    (dolist (method (cl--generic-method-table generic))
      (let ((ranks (mapcar (lambda (entry)
                             (cl--specializer-rank (cl--axis-specializer method (car entry))
                                                   (cdr entry)))
                           values)))
        (unless (memq nil ranks)
          (push (cons method ranks) ranked))))
    (mapcar #'car (sort (nreverse ranked)
                        (lambda (a b)
                          (while (and (setq a (cdr a) b (cdr b)) (= (car a) (car b))))
                          (and a (> (car a) (car b))))))))

(defun cl--link-method (generic method next)
  "Return a function that runs METHOD of GENERIC, followed on demand by NEXT, if any."
  (let ((function (cl--generic-method-function method))
        (following (or next (apply-partially #'cl-no-next-method generic method))))
    (if (cl--generic-method-chains-p method)
        (lambda (&rest arguments)
          (apply function (lambda (&rest replacements)
                            (apply following (or replacements arguments)))
                 (and next t) arguments))
      function)))

(defun cl--chain-methods (generic methods innermost)
  "Return a function that runs the first of the METHODS of GENERIC.
Each can call the next, and the last can call the function INNERMOST, if any."
  (if methods
      (cl--link-method generic (car methods) (cl--chain-methods generic (cdr methods) innermost))
    innermost))

(defun cl--methods-by-role (generic methods)
  "Return an alist from each qualifier, or nil, to those METHODS of GENERIC with it."
  (let ((roles (list (list nil) (list :before) (list :after) (list :around))))
    (dolist (method methods roles)
      (let* ((qualifiers (cl-method-qualifiers method))
             (own (if (eq (car qualifiers) :extra) (cddr qualifiers) qualifiers)))
        (when (or (cdr own) (not (assq (car own) roles)))
          (error "Unsupported qualifiers in function %S: %S" (cl--generic-name generic) own))
        (nconc (assq (car own) roles) (list method))))))

(defun cl--standard-combination (generic methods)
  "Return a function that runs METHODS of GENERIC in the roles that their qualifiers name."
  (let* ((roles (cl--methods-by-role generic methods))
         (alone (lambda (method) (cl--link-method generic method nil)))
         (before (mapcar alone (cdr (assq :before roles))))
         (after (mapcar alone (reverse (cdr (assq :after roles)))))
         (primary (cl--chain-methods generic (cdr (assq nil roles)) nil)))
    (if (not primary)
        (apply-partially #'cl-no-primary-method generic)
      (cl--chain-methods generic (cdr (assq :around roles))
                         (if (not (or before after))
                             primary
                           (lambda (&rest arguments)
                             (dolist (function before)
                               (apply function arguments))
                             (prog1 (apply primary arguments)
                               (dolist (function after)
                                 (apply function arguments)))))))))

(defun cl--own-combination-p (generic)
  "Return non-nil if `cl-generic-combine-methods' has methods that may apply to GENERIC."
  (let ((combiner (get 'cl-generic-combine-methods 'cl--generic)))
    (and combiner (not (eq combiner generic)) (cdr (cl--generic-method-table combiner)))))

(defun cl--effective-method (generic arguments)
  "Return the function that a call of GENERIC with ARGUMENTS runs."
  (let ((methods (cl--applicable-methods generic arguments)))
    (cond ((null methods) (apply-partially #'cl-no-applicable-method generic))
          ((cl--own-combination-p generic) (cl-generic-combine-methods generic methods))
          (t (cl--standard-combination generic methods)))))

;;;; Dispatchers

(defun cl--first-argument-dispatcher (generic tagger)
  "Return the function for GENERIC, which has its first argument as only axis.
TAGGER is from `cl--axis-tagger'."
  (let ((cache (make-hash-table :test #'eq)))
    (lambda (first &rest others)
      (let ((tag (if tagger (funcall tagger first) (and first (type-of first)))))
        (apply (or (gethash tag cache)
                   (puthash tag (cl--effective-method generic (list first)) cache))
               first others)))))

(defun cl--general-dispatcher (generic taggers)
  "Return the function for GENERIC, given an alist TAGGERS of (AXIS . TAGGER).
Its cache is a tree of conses (METHOD . ALIST), with one level for each axis."
  (let ((cache (list nil)))
    (lambda (&rest arguments)
      (let ((node cache))
        (dolist (entry taggers)
          (let* ((value (cl--axis-value (car entry) arguments))
                 (tag (if (cdr entry) (funcall (cdr entry) value) (and value (type-of value)))))
            (setq node (cdr (or (assq tag (cdr node))
                                (car (setcdr node (cons (list tag nil) (cdr node)))))))))
        (apply (or (car node) (setcar node (cl--effective-method generic arguments))) arguments)))))

(defun cl--generic-dispatcher (generic)
  "Return a function, with an empty cache, that dispatches to the methods of GENERIC."
  (let* ((methods (cl--generic-method-table generic))
         (taggers (mapcar (lambda (axis) (cons axis (cl--full-tagger axis methods)))
                          (cl--generic-axes generic))))
    (cond ((equal (mapcar #'car taggers) '(0)) (cl--first-argument-dispatcher generic (cdar taggers)))
          ((or taggers (cdr methods) (null methods) (cl-method-qualifiers (car methods))
               (cl--own-combination-p generic))
           (cl--general-dispatcher generic taggers))
          (t (cl--chain-methods generic methods nil)))))

(provide 'preloaded/cl-dispatch)
;;; cl-dispatch.el ends here
