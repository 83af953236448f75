;;; cl-places.el --- Common Lisp operations on generalized variables  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defun cl--with-places (places use &optional resolved)
  "Return code that evaluates the subforms of PLACES once, then runs the code USE makes.
USE gets a list with a (GETTER . SETTER) for each place.  RESOLVED is for recursion."
  (if places
      (gv-get (car places)
              (lambda (getter setter)
                (cl--with-places (cdr places) use (cons (cons getter setter) resolved))))
    (funcall use (reverse resolved))))

(defun cl--store-in-parallel (accesses forms)
  "Return code that evaluates all FORMS, then stores them through ACCESSES."
  (let ((bindings (mapcar (lambda (form) (list (make-symbol "new") form)) forms)))
    `(let ,bindings
       ,@(mapcar (lambda (binding) (funcall (cdr (pop accesses)) (car binding))) bindings)
       nil)))

(defmacro cl-psetf (&rest pairs)
  "Evaluate all the values in PAIRS, then store each in its place.  Return nil.
PAIRS alternates places and values."
  (when (cl-oddp (length pairs))
    (error "Odd number of arguments to cl-psetf"))
  (when pairs
    (gv-get (car pairs)
            (lambda (_getter setter)
              (let ((value (make-symbol "new")))
                `(let ((,value ,(cadr pairs)))
                   (cl-psetf ,@(cddr pairs))
                   ,(funcall setter value)
                   nil))))))

(defmacro cl-psetq (&rest pairs)
  "Like `setq' on PAIRS, but evaluate all values before setting.  Return nil."
  `(cl-psetf ,@pairs))

(defmacro cl-rotatef (&rest places)
  "Give each of PLACES the value of the next, and the last that of the first."
  (when (cdr places)
    (cl--with-places places
                     (lambda (accesses)
                       (cl--store-in-parallel
                        accesses (mapcar #'car (append (cdr accesses) (list (car accesses)))))))))

(defmacro cl-shiftf (place &rest arguments)
  "Store in PLACE and each of ARGUMENTS but the last the value that follows it.
Return the old value of PLACE."
  (cl--with-places (butlast (cons place arguments))
                   (lambda (accesses)
                     (if (null accesses)
                         place
                       `(prog1 ,(caar accesses)
                          ,(cl--store-in-parallel
                            accesses (append (mapcar #'car (cdr accesses)) (last arguments))))))))

(defun cl--call-form (function arguments)
  "Return a call of FUNCTION, a name or a lambda expression, on the forms ARGUMENTS."
  (if (symbolp function) (cons function arguments) `(funcall #',function ,@arguments)))

(defmacro cl-callf (function place &rest arguments)
  "Store in PLACE the result of the unquoted FUNCTION on its value and ARGUMENTS."
  (declare (indent 2))
  (gv-get place (lambda (getter setter)
                  (funcall setter (cl--call-form function (cons getter arguments))))))

(defmacro cl-callf2 (function first place &rest arguments)
  "Store in PLACE the result of the unquoted FUNCTION on FIRST, its value and ARGUMENTS."
  (declare (indent 3))
  (macroexp-let2 nil held first
    (gv-get place (lambda (getter setter)
                    (funcall setter (cl--call-form function `(,held ,getter ,@arguments)))))))

;;;; Temporary values

(defun cl--letf-form (bindings body variables swaps)
  "Return code that runs BODY under the `cl-letf' BINDINGS.
VARIABLES gathers `let' bindings.  SWAPS gathers, for the other places, lists
\(OLD GETTER SETTER NEW) in which OLD and NEW are variables."
  (let* ((binding (car bindings))
         (place (car binding))
         (new (and (cdr binding) (make-symbol "new")))
         (continue (lambda (variables swaps)
                     (let ((code (cl--letf-form (cdr bindings) body variables swaps)))
                       (if new `(let ((,new ,(cadr binding))) ,code) code)))))
    (cond
     ((null bindings)
      `(let (,@(mapcar (lambda (swap) (list (car swap) (cadr swap))) (reverse swaps))
             ,@(reverse variables))
         (unwind-protect
             (progn ,@(mapcar (lambda (swap) (and (nth 3 swap) (funcall (nth 2 swap) (nth 3 swap))))
                              (reverse swaps))
                    ,@(or body '(nil)))
           ,@(mapcar (lambda (swap) (funcall (nth 2 swap) (car swap))) swaps))))
     ((and (symbolp place)
           (not (assq place (cdr (assq :cl-symbol-macros macroexpand-all-environment)))))
      (funcall continue (cons (list place (or new place)) variables) swaps))
     (t (gv-get place
                (lambda (getter setter)
                  (funcall continue variables
                           (cons (list (make-symbol "old") getter setter new) swaps))))))))

(defmacro cl-letf (bindings &rest body)
  "Evaluate BODY with places changed, and restore them however it ends.
Each of BINDINGS is (PLACE VALUE), or (PLACE) to only restore the place."
  (declare (indent 1))
  (cl--letf-form bindings body nil nil))

(defmacro cl-letf* (bindings &rest body)
  "Like `cl-letf' around BODY, but each of BINDINGS sees those before it."
  (declare (indent 1))
  (if (cdr bindings)
      `(cl-letf (,(car bindings)) (cl-letf* ,(cdr bindings) ,@body))
    `(cl-letf ,bindings ,@body)))

;;;; Property lists

(defun cl-getf (plist tag &optional default)
  "Return the value of TAG in PLIST, or DEFAULT if it has none."
  (let ((tail (cdr (plist-member plist tag))))
    (if tail (car tail) default)))

(defun cl--plist-with (plist tag value)
  "Store VALUE under TAG in PLIST and return it.  A new TAG goes in front."
  (if (plist-member plist tag) (plist-put plist tag value) (cl-list* tag value plist)))

(gv-define-expander cl-getf
  (lambda (use plist tag &optional default)
    (gv-letplace (getter setter) plist
      (macroexp-let2* nil ((tag tag) (default default))
        (funcall use `(cl-getf ,getter ,tag ,default)
                 (lambda (value)
                   (macroexp-let2 nil value value
                     `(progn ,(funcall setter `(cl--plist-with ,getter ,tag ,value)) ,value))))))))

(defun cl-get (symbol tag &optional default)
  "Return the property TAG of SYMBOL, or DEFAULT if it has none."
  (cl-getf (symbol-plist symbol) tag default))

(gv-define-setter cl-get (value symbol tag &optional _default)
  `(put ,symbol ,tag ,value))

(defun cl--plist-without (plist tag)
  "Splice the first entry for TAG out of PLIST, which has one, and return the rest."
  (let ((entry (plist-member plist tag)))
    (if (eq entry plist)
        (cddr plist)
      (setcdr (nthcdr (- (length plist) (length entry) 1) plist) (cddr entry))
      plist)))

(defmacro cl-remf (place tag)
  "Remove TAG from the property list in PLACE.  Return t if it was there."
  (gv-letplace (getter setter) place
    (macroexp-let2 nil tag tag
      `(when (plist-member ,getter ,tag)
         ,(funcall setter `(cl--plist-without ,getter ,tag))
         t))))

(defun cl-remprop (symbol tag)
  "Remove the property TAG from SYMBOL.  Return t if it was there."
  (when (plist-member (symbol-plist symbol) tag)
    (setplist symbol (cl--plist-without (symbol-plist symbol) tag))
    t))

(provide 'cl-places)
;;; cl-places.el ends here
