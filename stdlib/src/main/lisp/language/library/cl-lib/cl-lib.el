;;; cl-lib.el --- Common Lisp extensions  -*- lexical-binding: t -*-

;;; Commentary:

;; This file holds the smallest and most used definitions.  The rest of the
;; library is in parts, each loaded when one of its names is first used.

;;; Code:

;; Each part is listed with its macros and then its functions.
(dolist (part
         '(("cl-lambda-list"
            (cl-define-compiler-macro cl-defmacro cl-defsubst cl-defun cl-destructuring-bind
             cl-function cl-iter-defun)
            (cl-compiler-macroexpand))
           ("cl-control"
            (cl-case cl-do cl-do* cl-do-all-symbols cl-do-symbols cl-dolist cl-dotimes cl-ecase
             cl-eval-when cl-load-time-value cl-multiple-value-bind cl-multiple-value-setq cl-prog
             cl-prog* cl-progv cl-tagbody)
            ())
           ("cl-bindings"
            (cl-flet cl-flet* cl-labels cl-macrolet cl-once-only cl-symbol-macrolet cl-with-gensyms)
            ())
           ("cl-places"
            (cl-callf cl-callf2 cl-letf cl-letf* cl-psetf cl-psetq cl-remf cl-rotatef cl-shiftf)
            (cl-get cl-getf cl-remprop))
           ("cl-types"
            (cl-assert cl-check-type cl-deftype cl-etypecase cl-the cl-typecase)
            (cl--inline-typep cl-coerce cl-equalp cl-typep))
           ("cl-loop" (cl-loop) ())
           ("cl-struct"
            (cl-defstruct)
            (cl-find-class cl-struct-sequence-type cl-struct-slot-info cl-struct-slot-offset
             cl-struct-slot-value))
           ("cl-searching"
            ()
            (cl-assoc cl-assoc-if cl-assoc-if-not cl-count cl-count-if cl-count-if-not cl-find
             cl-find-if cl-find-if-not cl-member cl-member-if cl-member-if-not cl-mismatch
             cl-position cl-position-if cl-position-if-not cl-rassoc cl-rassoc-if
             cl-rassoc-if-not cl-search))
           ("cl-filtering"
            ()
            (cl-delete cl-delete-duplicates cl-delete-if cl-delete-if-not cl-nsubstitute
             cl-nsubstitute-if cl-nsubstitute-if-not cl-remove cl-remove-duplicates cl-remove-if
             cl-remove-if-not cl-substitute cl-substitute-if cl-substitute-if-not))
           ("cl-sequences"
            ()
            (cl-concatenate cl-fill cl-merge cl-reduce cl-replace cl-sort cl-stable-sort cl-subseq))
           ("cl-mapping"
            ()
            (cl-constantly cl-every cl-map cl-mapc cl-mapcan cl-mapcar cl-mapcon cl-mapl cl-maplist
             cl-notany cl-notevery cl-some))
           ("cl-sets"
            ()
            (cl-intersection cl-nintersection cl-nset-difference cl-nset-exclusive-or cl-nunion
             cl-set-difference cl-set-exclusive-or cl-subsetp cl-union))
           ("cl-trees"
            ()
            (cl-nsublis cl-nsubst cl-nsubst-if cl-nsubst-if-not cl-sublis cl-subst cl-subst-if
             cl-subst-if-not cl-tree-equal))
           ("cl-numbers"
            ()
            (cl-ceiling cl-digit-char-p cl-float-limits cl-floor cl-gcd cl-isqrt cl-lcm
             cl-make-random-state cl-mod cl-parse-integer cl-random cl-random-state-p cl-rem
             cl-round cl-signum cl-truncate))
           ("cl-print" () (cl-fresh-line cl-prettyexpand cl-prettyprint))))
  (dolist (name (nth 1 part))
    (autoload name (car part) nil nil 'macro))
  (dolist (name (nth 2 part))
    (autoload name (car part))))

(put 'cl-typep 'compiler-macro 'cl--inline-typep)

;;;; Blocks

(defvar cl--open-blocks nil
  "The blocks being expanded, innermost first, each as (NAME . EXITED).")

(defun cl--block-tag (name)
  "Return the `catch' tag of the block NAME."
  (intern (concat "--cl-block-" (symbol-name name) "--")))

(defmacro cl-block (name &rest body)
  "Evaluate BODY in a block called NAME, which `cl-return-from' can leave.
A block that nothing leaves costs nothing at run time."
  (declare (indent 1))
  (let* ((entry (list name))
         (cl--open-blocks (cons entry cl--open-blocks))
         (code (macroexpand-all (macroexp-progn body) macroexpand-all-environment)))
    (if (cdr entry) `(catch ',(cl--block-tag name) ,code) code)))

(defmacro cl-return-from (name &optional result)
  "Leave the enclosing block called NAME, which then returns RESULT."
  (declare (indent 1))
  (let ((entry (assq name cl--open-blocks)))
    (when entry
      (setcdr entry t)))
  `(throw ',(cl--block-tag name) ,result))

(defmacro cl-return (&optional result)
  "Leave the enclosing block called nil, which then returns RESULT."
  `(cl-return-from nil ,result))

;;;; Updating places

(defun cl--update-form (place function &rest arguments)
  "Return code that stores in PLACE the result of FUNCTION on it and ARGUMENTS."
  (if (symbolp place)
      `(setq ,place (,function ,place ,@arguments))
    (gv-get place (lambda (getter setter) (funcall setter `(,function ,getter ,@arguments))))))

;;;###autoload
(defmacro cl-incf (place &optional x)
  "Add X, or 1, to the number in PLACE and return the sum."
  (if x (cl--update-form place '+ x) (cl--update-form place '1+)))

(defmacro cl-decf (place &optional x)
  "Subtract X, or 1, from the number in PLACE and return the difference."
  (if x (cl--update-form place '- x) (cl--update-form place '1-)))

(defmacro cl-pushnew (x place &rest keys)
  "Push X on the list in PLACE unless it is there already.
KEYS are as for `cl-adjoin'."
  (let ((item (make-symbol "item")))
    `(let ((,item ,x))
       ,(gv-get place (lambda (getter setter)
                        (funcall setter `(cl-adjoin ,item ,getter ,@keys)))))))

(defun cl-adjoin (item list &rest keys)
  "Return LIST, with ITEM in front unless it is a member already.
KEYS are :test, :test-not and :key; the key function applies to ITEM too."
  (if (cond ((null keys) (memql item list))
            ((equal keys '(:test equal)) (member item list))
            (t (apply #'cl-member (funcall (or (plist-get keys :key) #'identity) item) list keys)))
      list
    (cons item list)))

;;;; Declarations, which an interpreter has little use for

(defun cl-proclaim (spec)
  "Put the declaration SPEC into effect.  Only `special' changes anything."
  (when (eq (car-safe spec) 'special)
    (dolist (variable (cdr spec))
      (internal-make-var-special variable))))

(defmacro cl-declaim (&rest specs)
  "Pass each of the unevaluated SPECS to `cl-proclaim'."
  `(progn (mapc #'cl-proclaim ',specs) nil))

(defmacro cl-declare (&rest specs)
  "Declare SPECS for the enclosing scope.  Only `special' changes anything."
  (macroexp-progn (mapcar (lambda (variable) `(defvar ,variable)) (cdr (assq 'special specs)))))

(defmacro cl-locally (&rest body)
  "Evaluate BODY, which may start with declarations."
  `(progn ,@body))

;;;; Multiple values, which are lists

(defalias 'cl-values #'list "Return OBJECTS as multiple values.\n\n(fn &rest OBJECTS)")
(defalias 'cl-multiple-value-list #'identity "Return the multiple values VALUES as a list.")
(defalias 'cl-multiple-value-call #'apply "Call a function; its last argument is multiple values.")
(defalias 'cl-multiple-value-apply #'apply "Call a function on multiple values.")
(defalias 'cl-nth-value #'nth "Return value number N of multiple values.")

(defun cl-values-list (list)
  "Return the elements of LIST as multiple values."
  (if (listp list) list (signal 'wrong-type-argument (list 'listp list))))

;;;; Symbols

(defvar cl--gensym-counter 0)
(defvar cl--gentemp-counter 0)

(defun cl-gensym (&optional prefix)
  "Return a new uninterned symbol named by the string PREFIX and a counter.
An integer PREFIX stands in for the counter."
  (make-symbol (concat (if (stringp prefix) prefix "G")
                       (number-to-string
                        (if (integerp prefix) prefix (1- (cl-incf cl--gensym-counter)))))))

(defun cl-gentemp (&optional prefix)
  "Intern and return a symbol not in use, named by PREFIX and a counter."
  (let ((name (format "%s%d" (if (stringp prefix) prefix "T") cl--gentemp-counter)))
    (cl-incf cl--gentemp-counter)
    (if (intern-soft name) (cl-gentemp prefix) (intern name))))

;;;; Numbers

(defun cl-plusp (number)
  "Return t if NUMBER is above zero."
  (declare (compiler-macro (lambda (_) `(> ,number 0))))
  (> number 0))

(defun cl-minusp (number)
  "Return t if NUMBER is below zero."
  (declare (compiler-macro (lambda (_) `(< ,number 0))))
  (< number 0))

(defun cl-oddp (integer)
  "Return t if INTEGER is odd."
  (declare (compiler-macro (lambda (_) `(= (logand ,integer 1) 1))))
  (= (logand integer 1) 1))

(defun cl-evenp (integer)
  "Return t if INTEGER is even."
  (declare (compiler-macro (lambda (_) `(= (logand ,integer 1) 0))))
  (= (logand integer 1) 0))

(defalias 'cl-floatp-safe #'floatp "Return t if OBJECT is a float.")

(defconst cl-most-positive-float 1.7976931348623157e+308 "The largest finite float.")
(defconst cl-most-negative-float -1.7976931348623157e+308 "The lowest finite float.")
(defconst cl-least-positive-float 5e-324 "The positive float nearest to zero.")
(defconst cl-least-negative-float -5e-324 "The negative float nearest to zero.")
(defconst cl-least-positive-normalized-float 2.2250738585072014e-308
  "The positive float nearest to zero that has full precision.")
(defconst cl-least-negative-normalized-float -2.2250738585072014e-308
  "The negative float nearest to zero that has full precision.")
(defconst cl-float-epsilon 2.220446049250313e-16 "The gap between 1.0 and the next float.")
(defconst cl-float-negative-epsilon 1.1102230246251565e-16
  "The gap between 1.0 and the previous float.")

;;;; Lists

(dolist (alias '((cl-first . car) (cl-second . cadr) (cl-third . caddr) (cl-fourth . cadddr)
                 (cl-rest . cdr) (cl-copy-seq . copy-sequence) (cl-svref . aref)))
  (defalias (car alias) (cdr alias)))

(dolist (path '("aaa" "aad" "ada" "add" "daa" "dad" "dda" "ddd"))
  (dolist (step '("" "a" "d"))
    (let ((name (concat "c" step path "r")))
      (defalias (intern (concat "cl-" name)) (intern name)))))

(let ((position 4))
  (dolist (name '(cl-fifth cl-sixth cl-seventh cl-eighth cl-ninth cl-tenth))
    (let ((index position))
      (defalias name (lambda (list) (nth index list))
        (concat "Return the " (substring (symbol-name name) 3) " element of LIST."))
      (put name 'gv-expander (lambda (use list) (gv-get `(nth ,index ,list) use))))
    (cl-incf position)))

(defun cl-endp (list)
  "Return t if LIST is empty; signal an error if it is not a list."
  (if (listp list) (null list) (signal 'wrong-type-argument (list 'list list 'x))))

(defun cl-list* (first &rest others)
  "Return a list of FIRST and OTHERS whose tail is the last argument."
  (let* ((reversed (nreverse (cons first (copy-sequence others))))
         (tail (car reversed)))
    (nconc (nreverse (cdr reversed)) tail)))

(defun cl-list-length (list)
  "Return the number of elements of LIST, or nil if it is circular."
  (unless (listp list)
    (signal 'wrong-type-argument (list 'list list 'x)))
  (condition-case nil (length list) (circular-list nil)))

(defun cl-ldiff (list sublist)
  "Return a copy of the part of LIST that comes before its tail SUBLIST."
  (let (front)
    (while (and (consp list) (not (eq list sublist)))
      (push (pop list) front))
    (nreverse front)))

(defun cl-tailp (sublist list)
  "Return t if SUBLIST is one of the tails of LIST."
  (while (and (consp list) (not (eq list sublist)))
    (pop list))
  (eql list sublist))

(defun cl-copy-list (list)
  "Return a copy of the conses of LIST, which may be dotted."
  (if (consp list) (nconc (cl-ldiff list nil) (cdr (last list))) (car list)))

(defun cl-revappend (list tail)
  "Return the elements of LIST in reverse, followed by TAIL."
  (nconc (reverse list) tail))

(defun cl-nreconc (list tail)
  "Reverse LIST in place and attach TAIL to it."
  (nconc (nreverse list) tail))

(defun cl-acons (key value alist)
  "Return ALIST with a new first entry that maps KEY to VALUE."
  (cons (cons key value) alist))

(defun cl-pairlis (keys values &optional alist)
  "Return ALIST preceded by entries that pair KEYS with VALUES."
  (nconc (cl-mapcar #'cons keys values) alist))

(provide 'cl-lib)
;;; cl-lib.el ends here
