;;; cl.el --- the names that cl-lib had before it got a prefix  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defconst cl--unprefixed-names
  '(acons adjoin assert assoc-if assoc-if-not block callf callf2 case check-type coerce
    compiler-macroexpand concatenate copy-list copy-seq count count-if count-if-not decf declaim
    define-compiler-macro defstruct deftype delete-duplicates delete-if delete-if-not
    destructuring-bind do do* do-all-symbols do-symbols ecase eighth endp equalp etypecase
    eval-when evenp every fifth fill find find-if find-if-not first floatp-safe fourth gcd gentemp
    getf incf intersection isqrt labels lcm ldiff letf letf* list* list-length load-time-value
    locally loop macrolet make-random-state map mapcon mapl maplist member-if member-if-not merge
    minusp mismatch multiple-value-apply multiple-value-bind multiple-value-call
    multiple-value-list multiple-value-setq nintersection ninth notany notevery nreconc
    nset-difference nset-exclusive-or nsublis nsubst nsubst-if nsubst-if-not nsubstitute
    nsubstitute-if nsubstitute-if-not nth-value nunion oddp pairlis plusp position position-if
    position-if-not proclaim progv psetf psetq pushnew random-state-p rassoc-if rassoc-if-not
    reduce remf remove-duplicates remove-if remove-if-not remprop replace rest return return-from
    revappend rotatef search second set-difference set-exclusive-or seventh shiftf signum sixth
    some stable-sort sublis subseq subsetp subst subst-if subst-if-not substitute substitute-if
    substitute-if-not svref symbol-macrolet tailp tenth the third tree-equal typecase typep union
    values values-list)
  "The old names that lack only the prefix.")

(defconst cl--starred-names
  '(assoc ceiling defmacro defsubst defun delete floor function get mapcar member mod random
    rassoc rem remove round sort truncate)
  "The names that had a star after them in place of the prefix.")

(dolist (name cl--unprefixed-names)
  (defalias name (intern (format "cl-%s" name))))

(dolist (name cl--starred-names)
  (defalias (intern (format "%s*" name)) (intern (format "cl-%s" name))))

(dolist (name '(float-epsilon float-negative-epsilon least-negative-float
                least-negative-normalized-float least-positive-float
                least-positive-normalized-float most-negative-float most-positive-float))
  (defvaralias name (intern (format "cl-%s" name))))

(dolist (name '(macroexpand macroexpand-all map-keymap copy-tree gethash puthash remhash clrhash maphash
                make-hash-table hash-table-p hash-table-count))
  (define-obsolete-function-alias (intern (format "cl-%s" name)) name "24.3"))

;; Old code leaves these two loops with `return'.
(dolist (name '(dolist dotimes))
  (advice-add name :filter-return (lambda (loop) `(cl-block nil ,loop)) '((name . cl-block))))

;; The build loads this file too, and goes on to expand other libraries.
(eval-when-compile
  (advice-remove 'dolist 'cl-block)
  (advice-remove 'dotimes 'cl-block))

(defmacro flet (bindings &rest body)
  "Evaluate BODY with the global definitions of functions replaced.
Each of BINDINGS is (NAME ARGLIST FORMS...)."
  (declare (indent 1))
  `(cl-letf ,(mapcar (lambda (binding)
                       `((symbol-function ',(car binding))
                         (cl-function (lambda ,(cadr binding)
                                        (cl-block ,(car binding) ,@(cddr binding))))))
                     bindings)
     ,@body))

(defun cl--close-over (variables form)
  "Return FORM such that its lambdas keep the present values of VARIABLES.
This is for dynamically bound code; each of VARIABLES holds a cell."
  (cond ((or (atom form) (eq (car form) 'quote)) form)
        ((and (eq (car form) 'function) (eq (car-safe (cadr form)) 'lambda))
         `(list 'lambda '(&rest cl--arguments)
                (list 'let (list ,@(mapcar
                                    (lambda (cell) `(list ',cell (list 'quote ,cell))) variables))
                      '(apply #',(cl--close-over variables (cadr form)) cl--arguments))))
        ((proper-list-p form) (mapcar (lambda (part) (cl--close-over variables part)) form))
        (t form)))

(defmacro lexical-let (bindings &rest body)
  "Like `let' on BINDINGS and BODY, but lexical even in dynamically bound code."
  (declare (indent 1))
  (let* ((names (mapcar (lambda (binding) (or (car-safe binding) binding)) bindings))
         (cells (mapcar (lambda (name) (make-symbol (symbol-name name))) names))
         (code (macroexpand-all
                `(cl-symbol-macrolet ,(cl-mapcar
                                       (lambda (name cell) `(,name (car ,cell))) names cells)
                   ,@body)
                macroexpand-all-environment)))
    `(let ,(cl-mapcar (lambda (cell binding) `(,cell (list ,(car (cdr-safe binding)))))
                      cells bindings)
       ,(if lexical-binding code (cl--close-over cells code)))))

(defmacro lexical-let* (bindings &rest body)
  "Like `lexical-let' around BODY, but each of BINDINGS sees those before it."
  (declare (indent 1))
  (if (cdr bindings)
      `(lexical-let (,(car bindings)) (lexical-let* ,(cdr bindings) ,@body))
    `(lexical-let ,bindings ,@body)))

(defmacro defsetf (name setter &rest definition)
  "Make calls of NAME places, stored into by the function SETTER.
In the long form SETTER is an argument list, and DEFINITION is (STORE) BODY...,
where BODY returns the code that stores the value of the form STORE."
  (declare (indent 2))
  (if (listp setter)
      `(gv-define-setter ,name (,@(car definition) ,@setter) ,@(cdr definition))
    `(gv-define-simple-setter ,name ,setter ,(and (car definition)
                                                  (not (stringp (car definition)))))))

(defmacro define-setf-expander (name arglist &rest body)
  "Make calls of NAME places.  BODY gets their forms as ARGLIST, and returns a list:
temporary variables, their forms, a list of the variable for the new value,
the form that stores that, and the form that reads the place."
  (declare (indent 2))
  `(gv-define-expander ,name
     (lambda (use &rest forms)
       (pcase-let ((`(,variables ,values (,new) ,store ,read)
                    (cl-destructuring-bind ,arglist forms ,@body)))
         `(let* ,(cl-mapcar #'list variables values)
            ,(funcall use read (lambda (value) `(let ((,new ,value)) ,store))))))))

(defalias 'define-setf-method 'define-setf-expander)

(defmacro define-modify-macro (name arglist function &optional docstring)
  "Define NAME as a macro that updates a place by FUNCTION, with more ARGLIST.
DOCSTRING documents it."
  (declare (indent defun))
  (let ((rest (memq '&rest arglist)))
    `(defmacro ,name (cl--place ,@arglist)
       ,@(and docstring (list docstring))
       (cl-list* 'cl-callf ',function cl--place ,@(remq '&optional (cl-ldiff arglist rest))
                 ,(cadr rest)))))

(provide 'cl)
;;; cl.el ends here
