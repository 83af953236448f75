;;; cl-struct.el --- Common Lisp structures  -*- lexical-binding: t -*-

;;; Commentary:

;; The layout of a structure type has one (SLOT DEFAULT . PLIST) for each
;; position of an instance, with `cl-tag-slot' where the type's name goes and
;; `cl-skip-slot' for padding.  What instances need at run time is preloaded.

;;; Code:

(require 'cl-lambda-list)

;;;; Inspection

(defun cl-find-class (name)
  "Return the structure type or class called NAME, or nil."
  (cl--find-class name))

(defun cl--struct-option (name key)
  "Return the registered option KEY of the structure type NAME."
  (let ((class (and (symbolp name) (cl--find-class name))))
    (unless (eq (type-of class) 'cl-structure-class)
      (error "%s is not a struct name" name))
    (cl--class-option class key)))

(defun cl-struct-sequence-type (struct-type)
  "Return `list' or `vector' if STRUCT-TYPE is represented by one, else nil."
  (cl--struct-option struct-type :type))

(defun cl-struct-slot-info (struct-type)
  "Return a list with a (SLOT DEFAULT . OPTIONS) for each position of STRUCT-TYPE."
  (copy-tree (cl--struct-option struct-type :layout)))

(defun cl-struct-slot-offset (struct-type slot-name)
  "Return the index of the slot SLOT-NAME in instances of STRUCT-TYPE."
  (let ((layout (cl--struct-option struct-type :layout)))
    (unless (assq slot-name layout)
      (signal 'cl-struct-unknown-slot (list struct-type slot-name)))
    (- (length layout) (length (memq (assq slot-name layout) layout)))))

(defun cl--struct-instance (struct-type object)
  "Return OBJECT, after checking as far as possible that it is a STRUCT-TYPE."
  (let ((type (cl-struct-sequence-type struct-type))
        (tag-index (cl--struct-option struct-type :tag-index)))
    (cond ((and type tag-index) (cl--checked-sequence object struct-type type tag-index))
          ((or type (cl--instance-p object struct-type)) object)
          (t (signal 'wrong-type-argument (list struct-type object))))))

(defun cl-struct-slot-value (struct-type slot-name instance)
  "Return the slot SLOT-NAME of INSTANCE, a STRUCT-TYPE.  This is a place."
  (let ((index (cl-struct-slot-offset struct-type slot-name)))
    (if (listp (cl--struct-instance struct-type instance))
        (nth index instance)
      (aref instance index))))

(defun cl--struct-set-slot-value (struct-type slot-name instance value)
  "Store VALUE in the slot SLOT-NAME of INSTANCE, a STRUCT-TYPE."
  (let ((index (cl-struct-slot-offset struct-type slot-name)))
    (if (listp (cl--struct-instance struct-type instance))
        (setcar (nthcdr index instance) value)
      (aset instance index value))))

(gv-define-simple-setter cl-struct-slot-value cl--struct-set-slot-value)

;;;; Layout

(defun cl--struct-padding-p (slot)
  "Return non-nil if SLOT of a layout holds no data."
  (memq (car slot) '(cl-tag-slot cl-skip-slot)))

(defun cl--struct-inherited-layout (parent overrides)
  "Return the layout of PARENT with the slot descriptions OVERRIDES in place of its own."
  (let ((layout (cl-struct-slot-info parent)))
    (dolist (override overrides layout)
      (let ((slot (assq (or (car-safe override) override) layout)))
        (unless slot
          (error "No slot %s in included struct %s" (or (car-safe override) override) parent))
        (setcdr slot (or (cdr-safe override) (list nil)))))))

(defun cl--struct-layout (name options type slots)
  "Return the layout of the structure NAME with OPTIONS, representation TYPE and SLOTS."
  (let* ((include (cdr (assq :include options)))
         (layout (append (and include (cl--struct-inherited-layout (car include) (cdr include)))
                         (make-list (or (cadr (assq :initial-offset options)) 0)
                                    '(cl-skip-slot nil)))))
    (cond ((assq 'cl-tag-slot layout))
          ((not type) (push '(cl-tag-slot) layout))
          ((assq :named options) (setq layout (append layout '((cl-tag-slot nil))))))
    (dolist (slot slots layout)
      (setq slot (if (cdr-safe slot) slot (list (or (car-safe slot) slot) nil)))
      (when (assq (car slot) layout)
        (error "Duplicate slots named %s in %s" (car slot) name))
      (setq layout (append layout (list slot))))))

(defun cl--struct-representation (name options)
  "Return the sequence type that the OPTIONS of the structure NAME choose, or nil for a record."
  (let* ((own (cadr (assq :type options)))
         (parent (cadr (assq :include options)))
         (inherited (and parent (cl-struct-sequence-type parent))))
    (unless (memq own '(nil list vector))
      (error "Invalid :type specifier: %s" own))
    (when (and parent own (not (eq own inherited)))
      (error ":type disagrees with :include for %s" name))
    (or own inherited)))

;;;; Constructors

(defun cl--struct-default-parameters (lambda-list layout)
  "Return LAMBDA-LIST with optional and keyword parameters defaulting as in LAYOUT."
  (let (section)
    (mapcar (lambda (parameter)
              (let* ((target (if (consp parameter) (car parameter) parameter))
                     (default (cadr (assq (if (consp target) (car-safe (cdr target)) target) layout))))
                (cond ((memq parameter cl--lambda-list-keywords) (setq section parameter))
                      ((and default (memq section '(&optional &key)) (not (cdr-safe parameter)))
                       (list target default))
                      (t parameter))))
            lambda-list)))

(defun cl--struct-parameter-names (lambda-list)
  "Return the variables that LAMBDA-LIST binds at its top level."
  (mapcan (lambda (parameter)
            (flatten-tree (if (consp parameter) (car parameter) parameter)))
          lambda-list))

(defun cl--struct-constructor (spec name type layout)
  "Return the definitions for SPEC, the (FUNCTION [ARGLIST [DOC]]) of a constructor.
It makes a structure NAME with representation TYPE and LAYOUT."
  (let* ((function (car spec))
         (lambda-list (if (cdr spec)
                          (cadr spec)
                        (cons '&key (mapcan (lambda (slot)
                                              (and (not (cl--struct-padding-p slot))
                                                   (list (car slot))))
                                            layout))))
         (variables (cl--struct-parameter-names lambda-list))
         (initial (lambda (slot) (if (eq (car slot) 'cl-tag-slot) `',name (cadr slot)))))
    `((defun ,function
          ,@(cl--expand-lambda
             function (cl--struct-default-parameters lambda-list layout)
             `(,(or (nth 2 spec) (format "Return a new `%s' structure." name))
               (,(or type 'record)
                ,@(mapcar (lambda (slot)
                            (if (memq (car slot) variables) (car slot) (funcall initial slot)))
                          layout)))
             t))
      (eval-and-compile
        (put ',function 'compiler-macro ,(and (not (cdr spec)) '#'cl--struct-inline-constructor))
        (put ',function 'cl--construction
             ',(and (not (cdr spec))
                    (cons (or type 'record)
                          (mapcar (lambda (slot)
                                    (cons (and (not (cl--struct-padding-p slot))
                                               (cl--parameter-keyword (car slot)))
                                          (funcall initial slot)))
                                  layout))))))))

(defun cl--struct-constructor-specs (name options)
  "Return the (FUNCTION [ARGLIST [DOC]]) of each constructor of NAME with OPTIONS."
  (let ((standard (intern (format "make-%s" name)))
        positional)
    (dolist (option options)
      (when (and (eq (car option) :constructor) (cdr option))
        (if (cddr option) (push (cdr option) positional) (setq standard (cadr option)))))
    (if (and standard (not (assq standard positional)))
        (cons (list standard) positional)
      positional)))

;;;; Accessors and predicate

(defun cl--struct-accessors (name prefix layout type tag-index)
  "Return the definitions of the accessors of NAME, whose names start with PREFIX.
LAYOUT, TYPE and TAG-INDEX describe the instances."
  (let ((index -1))
    (mapcan (lambda (slot)
              (cl-incf index)
              (unless (cl--struct-padding-p slot)
                (let ((accessor (intern (format "%s%s" prefix (car slot))))
                      (documentation (plist-get (cddr slot) :documentation)))
                  `((defun ,accessor (cl-x)
                      ,(format "Return the slot `%s' of CL-X, a `%s' structure.%s" (car slot) name
                               (if documentation (concat "\n" documentation) ""))
                      ,(cl--struct-slot-form 'cl-x name index type tag-index))
                    (eval-and-compile
                      (cl--struct-declare-accessor ',accessor ',(plist-get (cddr slot) :read-only)
                                                   ',name ,index ',type ,tag-index))))))
            layout)))

(defun cl--struct-predicate (predicate name type tag-index)
  "Return the definitions that recognize a structure NAME, one called PREDICATE.
TYPE and TAG-INDEX describe the instances."
  (let ((test (if type
                  `(cl--tagged-sequence-p cl-x ',name ',type ,tag-index)
                `(cl--instance-p cl-x ',name))))
    `(,@(and predicate
             `((defun ,predicate (cl-x)
                 ,(format "Return t if CL-X is a `%s' structure." name)
                 ,test)))
      ,@(and type
             `((eval-and-compile
                 (put ',name 'cl-deftype-handler
                      (lambda () '(satisfies (lambda (cl-x) ,test))))))))))

(defun cl--struct-options (name options)
  "Return the OPTIONS of the structure NAME, each as a list, after checking them."
  (unless (and name (symbolp name) (not (keywordp name)) (not (cl--builtin-type-p name)))
    (signal 'wrong-type-argument (list 'cl-struct-name-p name 'name)))
  (when (> (seq-count (lambda (option) (eq (car-safe option) :include)) options) 1)
    (error "Can't :include more than once"))
  (mapcar (lambda (option)
            (setq option (if (consp option) option (list option)))
            (unless (memq (car option) '(:conc-name :constructor :copier :predicate :include :type
                                         :named :initial-offset :noinline :print-function))
              (error "Structure option %s unrecognized" (car option)))
            option)
          options))

(defmacro cl-defstruct (struct &rest slots)
  "Define a structure type with a constructor, copier, predicate and accessors.
STRUCT is its name, or (NAME OPTIONS...).  A docstring may precede SLOTS, each a
symbol or (SLOT DEFAULT [:read-only FLAG] [:type TYPE] [:documentation TEXT]).

The OPTIONS are:
  (:conc-name PREFIX)            start the accessors' names with PREFIX
  (:constructor NAME [ARGLIST])  rename the keyword constructor, or add another
  (:copier NAME), (:predicate NAME)  rename these, or omit them if NAME is nil
  (:include PARENT SLOTS...)     extend PARENT, with new defaults for SLOTS
  (:type list), (:type vector)   use that representation instead of a record
  :named                         store the type's name in a list or vector
  (:initial-offset N)            leave N positions unused"
  (declare (indent 1) (doc-string 2))
  (let* ((name (if (consp struct) (car struct) struct))
         (options (cl--struct-options name (cdr-safe struct)))
         (docstring (and (stringp (car slots)) (pop slots)))
         (type (cl--struct-representation name options))
         (layout (cl--struct-layout name options type slots))
         (tag (memq (assq 'cl-tag-slot layout) layout))
         (tag-index (and tag (- (length layout) (length tag))))
         (chosen (lambda (key pattern)
                   (let ((option (assq key options)))
                     (if (cdr option) (cadr option) (intern (format pattern name))))))
         (copier (funcall chosen :copier "copy-%s")))
    `(progn
       (eval-and-compile
         (cl--struct-register ',name ,docstring ',(cadr (assq :include options)) ',layout
                              '(:type ,type :tag-index ,tag-index)))
       ,@(and tag (cl--struct-predicate (funcall chosen :predicate "%s-p") name type tag-index))
       ,@(cl--struct-accessors name (or (funcall chosen :conc-name "%s-") "") layout type tag-index)
       ,@(and copier `((defalias ',copier #'copy-sequence)))
       ,@(mapcan (lambda (spec) (cl--struct-constructor spec name type layout))
                 (cl--struct-constructor-specs name options))
       ',name)))

(pcase-defmacro cl-type (type)
  "Match a value that is of TYPE, as `cl-typep' tells."
  `(pred (cl-typep _ ',type)))

(pcase-defmacro cl-struct (type &rest fields)
  "Match a structure of TYPE.  Each of FIELDS is (SLOT PATTERN), or SLOT to bind it."
  `(and (pred (lambda (object) (cl-typep object ',type)))
        ,@(mapcar (lambda (field)
                    (let* ((slot (or (car-safe field) field))
                           (index (cl-struct-slot-offset type slot)))
                      `(app (lambda (object) ,(if (eq (cl-struct-sequence-type type) 'list)
                                                  `(nth ,index object)
                                                `(aref object ,index)))
                            ,(if (consp field) (cadr field) field))))
                  fields)))

(provide 'cl-struct)
;;; cl-struct.el ends here
