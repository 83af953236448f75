;;; rx-definitions.el --- names that users add to rx  -*- lexical-binding: t -*-

;; A definition is (FORM) for a plain name, or (PARAMETERS FORM).

(require 'rx-names)

(defvar rx--scope nil
  "The local definitions in force, as an alist from their names.")

(defvar rx-constituents nil
  "Older-style additions to rx, as an alist from their names.
A value is a regexp, another name in this list, or (FUNCTION MIN MAX PREDICATE):
FUNCTION turns a whole form into a regexp, if the form has from MIN to
MAX arguments and each of them satisfies PREDICATE.")

(defun rx--checked-definition (name definition)
  "Return (NAME . DEFINITION), or signal an error if they make no definition."
  (cond ((not (symbolp name)) (error "Bad `rx' definition name: %S" name))
        ((rx--reserved-p name) (error "Cannot redefine built-in rx name `%s'" name))
        ((not (memq (proper-list-p definition) '(1 2)))
         (error "Bad `rx' definition of %s: %S" name definition))
        ((and (cdr definition)
              (or (not (proper-list-p (car definition)))
                  (memq nil (mapcar #'symbolp (car definition)))))
         (error "Bad argument list for `rx' definition %s: %S" name (car definition))))
  (cons name definition))

(defun rx--checked-definitions (bindings)
  "Return BINDINGS, those of an `rx-let', once each has been checked."
  (mapcar (lambda (binding)
            (unless (consp binding)
              (error "Bad `rx-let' binding: %S" binding))
            (rx--checked-definition (car binding) (cdr binding)))
          bindings))

(defun rx--definition (name)
  "Return the local or global definition of NAME, or nil."
  (and (symbolp name)
       (or (cdr (assq name rx--scope)) (get name 'rx-definition))))

(defun rx--instantiate (template arguments)
  "Return the forms that TEMPLATE becomes under ARGUMENTS.
ARGUMENTS maps each parameter to the list of forms that take its place."
  (cond ((assq template arguments) (cdr (assq template arguments)))
        ((atom template) (list template))
        ((listp (cdr template))
         (list (apply #'append (mapcar (lambda (part) (rx--instantiate part arguments)) template))))
        (t (list (cons (car (rx--instantiate (car template) arguments))
                       (car (rx--instantiate (cdr template) arguments)))))))

(defun rx--apply-definition (form parameters template)
  "Return TEMPLATE with the arguments of FORM in the places of PARAMETERS."
  (let* ((rest (memq '&rest parameters))
         (required (- (length parameters) (length rest)))
         (given (length (cdr form)))
         (values (cdr form))
         arguments)
    (unless (if rest (>= given required) (= given required))
      (error "Expanding rx def `%s': too %s arguments (got %d, need %s%d)"
             (car form) (if (< given required) "few" "many") given (if rest "at least " "")
             required))
    (dolist (parameter (butlast parameters (length rest)))
      (push (list parameter (pop values)) arguments))
    (when rest
      (unless (cdr rest)
        (error "Expanding rx def `%s': missing &rest parameter name" (car form)))
      (push (cons (cadr rest) values) arguments))
    (let ((forms (rx--instantiate template arguments)))
      (when (or (null forms) (cdr forms))
        (error "Expanding rx def `%s': must result in a single value" (car form)))
      (car forms))))

(defun rx--unfold (form)
  "Return a list of what FORM is defined as, or nil if it uses no definition."
  (let ((definition (rx--definition (if (consp form) (car form) form))))
    (cond ((null definition) nil)
          ((atom form)
           (when (cdr definition)
             (error "Not an `rx' symbol definition: %s" form))
           definition)
          ((cdr definition)
           (list (rx--apply-definition form (car definition) (cadr definition))))
          (t (error "Not an `rx' form definition: %s" (car form))))))

(defun rx--constituent-form (form)
  "Return the rx form that `rx-constituents' gives for FORM, or nil."
  (let* ((name (if (consp form) (car form) form))
         (meaning (cdr (assq name rx-constituents))))
    (cond ((null meaning) nil)
          ((symbolp meaning)
           (rx--constituent-form (if (consp form) (cons meaning (cdr form)) meaning)))
          ((stringp meaning) (and (atom form) `(regexp ,meaning)))
          ((consp form) `(regexp ,(apply #'rx--call-constituent form meaning))))))

(defun rx--call-constituent (form function &optional least most predicate)
  "Return the regexp that FUNCTION makes of FORM.
FORM must have from LEAST to MOST arguments, all satisfying PREDICATE."
  (let ((given (length (cdr form))))
    (cond ((and least (< given least))
           (error "The `%s' form takes at least %d argument(s)" (car form) least))
          ((and most (> given most))
           (error "The `%s' form takes at most %d argument(s)" (car form) most))
          ((and predicate (memq nil (mapcar predicate (cdr form))))
           (error "The `%s' form requires arguments satisfying `%s'" (car form) predicate))))
  (let ((regexp (funcall function form)))
    (unless (stringp regexp)
      (error "The `%s' form did not expand to a string" (car form)))
    regexp))

(provide 'rx-definitions)
