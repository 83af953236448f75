;;; survey-types.el --- customization types without their code  -*- lexical-binding: t -*-

;;; Commentary:

;; A type is converted, and written anew in terms of the standard types.  Where
;; a widget has a test of its own, that part accepts anything, or any number
;; and symbol if the test takes numbers and no string, list or vector.

;;; Code:

(defconst survey--simple-types
  '(string regexp file directory color key key-sequence character symbol variable function face
    coding-system integer natnum number float boolean sexp text editable-field toggle))

(defconst survey--constant-types '(const function-item variable-item item other))

(defconst survey--composite-types
  '((choice . choice) (menu-choice . choice) (radio . radio) (radio-button-choice . radio)
    (repeat . repeat) (editable-list . repeat) (set . set) (checklist . set)
    (list . list) (group . list) (cons . cons) (vector . vector))
  "The types whose arguments are types, each with the name to write for it.")

(defconst survey--standard-types
  (append survey--simple-types survey--constant-types (mapcar #'car survey--composite-types)
          '(alist plist hook lazy restricted-sexp)))

(defconst survey--plain-predicates
  '(arrayp atom booleanp bufferp char-or-string-p characterp commandp consp facep fboundp floatp
    functionp integerp keymapp keywordp listp natnump null numberp sequencep stringp symbolp
    vectorp wholenump))

(defvar survey--depth 0
  "How many anonymous lazy types are being written out.")

(defun survey--standard-ancestor (widget)
  "Return the standard type whose test WIDGET has, or nil."
  (let ((name (car widget)))
    (while (and name (not (memq name survey--standard-types)))
      (setq name (car (get name 'widget-type))))
    (and name
         (eq (widget-get widget :match) (widget-get (list name) :match))
         (or (not (widget-get widget :inline))
             (eq (widget-get widget :match-inline) (widget-get (list name) :match-inline)))
         name)))

(defun survey--keywords (widget base &rest keywords)
  "Return a property list of those KEYWORDS in which WIDGET differs from the type BASE."
  (apply #'append
         (mapcar (lambda (keyword)
                   (let ((value (widget-get widget keyword)))
                     (and value
                          (not (equal value (widget-get (list base) keyword)))
                          (survey-plain-text value)
                          (list keyword value))))
                 (append keywords '(:inline) (and survey-personal '(:tag))))))

(defun survey--build (widget base keywords &rest arguments)
  (let ((rest (append (apply #'survey--keywords widget base keywords) arguments)))
    (if rest (cons base rest) base)))

(defun survey--takes-any-p (widget samples)
  (seq-some (lambda (sample) (ignore-errors (widget-apply widget :match sample))) samples))

(defun survey--anything (widget)
  "Return a type for WIDGET, whose test is code: anything, unless it is plainly one for numbers."
  (cond ((widget-get widget :inline) '(repeat :inline t sexp))
        ((and (survey--takes-any-p widget '(1 2))
              (not (survey--takes-any-p widget '("" "a" "1" [] [1] (1) (a) ("a") (1 . 1) (lambda ())))))
         (survey--build widget 'choice nil 'number 'symbol))
        (t (survey--build widget 'sexp nil))))

(defun survey--constant (widget base)
  (let ((value (widget-get widget :value)))
    (cond ((not (survey-plain-text value))
           (cond ((eq base 'other) 'sexp)
                 ((stringp value) 'string)
                 ((widget-get widget :inline) (survey--anything widget))
                 ((consp value) '(cons sexp sexp))
                 ((functionp value) 'function)
                 (t 'sexp)))
          ((keywordp value) (survey--build widget base nil :value value))
          (t (survey--build widget base nil value)))))

(defun survey--restricted (widget)
  (let (criteria needs-code)
    (dolist (criterion (widget-get widget :match-alternatives))
      (cond ((or (memq criterion survey--plain-predicates)
                 (and (eq (car-safe criterion) 'quote) (survey-plain-text criterion)))
             (push criterion criteria))
            ;; Emacs passes over the rest, but t and nil are surely meant as constants.
            ((booleanp criterion) (push (list 'quote criterion) criteria))
            (t (setq needs-code t))))
    (if needs-code
        (survey--anything widget)
      (survey--build widget 'restricted-sexp nil :match-alternatives (nreverse criteria)))))

(defun survey--composite (widget base)
  (let ((children (mapcar #'survey--converted (widget-get widget :args))))
    ;; Alternatives that are computed at each use come from a list that packages add to.
    (when (and (memq base '(choice radio))
               (not (eq (widget-get widget :convert-widget) (widget-get (list base) :convert-widget))))
      (setq children (append children '(symbol))))
    (apply #'survey--build widget base (and (eq base 'set) '(:greedy)) children)))

(defun survey-suggestions (options)
  "Return OPTIONS, the `:options' of an alist, plist or hook, without code."
  (delq nil
        (mapcar (lambda (option)
                  (cond ((atom option) (and (survey-plain-text option) option))
                        ((consp (cdr option))
                         (let ((key (survey-type (if (consp (car option))
                                                     (car option)
                                                   (list 'const :value (car option))))))
                           ;; A bare name would be taken for the key itself.
                           (list (if (consp key) key (list key)) (survey-type (cadr option)))))))
                options)))

(defun survey--table (widget base)
  (if (not (eq (widget-get widget :convert-widget) (widget-get (list base) :convert-widget)))
      (if (eq base 'hook) 'hook (survey--composite widget 'list))
    (let ((options (survey-suggestions (widget-get widget :options))))
      (apply #'survey--build widget base nil
             (append (and (not (eq base 'hook))
                          (list :key-type (survey-type (widget-get widget :key-type))
                                :value-type (survey-type (widget-get widget :value-type))))
                     (and options (list :options options)))))))

(defun survey--lazy (widget)
  (let ((target (widget-get widget :type)))
    (cond ((and (eq target (widget-get (list (car widget)) :type)) (survey-name-p (car widget)))
           (survey--build widget (car widget) nil))
          ((or (> survey--depth 4) (widget-get widget :inline)) (survey--anything widget))
          (t (let ((survey--depth (1+ survey--depth))) (survey-type target))))))

(defun survey--converted (widget)
  (let* ((base (survey--standard-ancestor widget))
         (composite (cdr (assq base survey--composite-types))))
    (cond ((not base) (survey--anything widget))
          (composite (survey--composite widget composite))
          ((memq base survey--constant-types) (survey--constant widget base))
          ((memq base '(alist plist hook)) (survey--table widget base))
          ((eq base 'lazy) (survey--lazy widget))
          ((not (equal (widget-get widget :match-alternatives)
                       (widget-get (list base) :match-alternatives)))
           (survey--restricted widget))
          (t (survey--build widget base (and (memq base '(file directory)) '(:must-match)))))))

(defun survey-type (type)
  "Return a type with no code that accepts all that TYPE does, and little else."
  (condition-case nil
      (survey--converted (widget-convert type))
    (error 'sexp)))

(defun survey-named-type (name)
  "Return what the type NAME stands for, or nil if it is standard or holds no value."
  (let ((widget (ignore-errors (widget-convert name))))
    (cond ((or (memq name survey--standard-types) (not widget) (not (widget-get widget :match))) nil)
          ((memq (survey--standard-ancestor widget) '(item toggle)) nil)
          ((eq (survey--standard-ancestor widget) 'lazy)
           (list 'lazy :type (survey-type (widget-get widget :type))))
          (t (survey-type name)))))

;;; survey-types.el ends here
