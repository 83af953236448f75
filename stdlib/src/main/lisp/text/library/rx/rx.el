;;; rx.el --- regexps written as Lisp forms  -*- lexical-binding: t -*-

(require 'rx-translate)

(defun rx--expression (form)
  "Return a string, or a Lisp expression that computes one, for the rx FORM."
  (let ((rx--expressions-allowed t)
        merged)
    (dolist (part (cdr (rx--fragment form)))
      (if (and (stringp part) (stringp (car merged)))
          (setcar merged (concat (car merged) part))
        (push part merged)))
    (cond ((cdr merged) (cons 'concat (nreverse merged)))
          (merged (car merged))
          (t ""))))

(defun rx--expansion-scope ()
  "Return the definitions of the `rx-let' forms around the macro being expanded."
  (cdr (assq :rx-locals macroexpand-all-environment)))

;;;###autoload
(defun rx-to-string (form &optional no-group)
  "Return the regexp that the rx FORM describes.
Unless NO-GROUP, it is bracketed where a postfix operator would need that."
  (let* ((rx--expressions-allowed nil)
         (fragment (rx--fragment form)))
    (apply #'concat (if no-group (cdr fragment) (rx--parts fragment '(atom))))))

;;;###autoload
(defmacro rx (&rest regexps)
  "Expand to the regexp that matches the rx forms REGEXPS one after another.
A string or character matches itself.  Forms combine with `seq' and
`or'; repeat with `*', `+', `?', their lazy forms `*?', `+?' and `??',
and the counts `=', `>=' and `**'; and capture with `group', `group-n'
and `backref'.  One character is matched by `any', `not', `intersection',
`syntax', `category', `nonl', `anychar' or a class such as `digit'.
Positions are `bol', `eol', `bos', `eos', `bow', `eow', `point',
`symbol-start', `symbol-end' and `word-boundary'.  `literal' and `regexp'
take a Lisp expression that runs with the program; `eval' runs at once.
`rx-define' and `rx-let' add names."
  (let ((rx--scope (rx--expansion-scope)))
    (rx--expression (cons 'seq regexps))))

;;;###autoload
(defmacro rx-define (name &rest definition)
  "Make NAME stand for an rx form everywhere.
DEFINITION is that form, after a parameter list if NAME takes arguments.
The parameter after `&rest' is spliced in wherever it appears."
  (declare (indent defun))
  `(eval-and-compile
     (put ',name 'rx-definition ',(cdr (rx--checked-definition name definition)))
     ',name))

;;;###autoload
(defmacro rx-let (bindings &rest body)
  "Run BODY, in whose `rx' forms BINDINGS are in force.
Each binding is (NAME FORM) or (NAME PARAMETERS FORM), as in `rx-define'."
  (declare (indent 1))
  (macroexpand-all
   (cons 'progn body)
   `((:rx-locals ,@(rx--checked-definitions bindings) ,@(rx--expansion-scope))
     ,@macroexpand-all-environment)))

;;;###autoload
(defmacro rx-let-eval (bindings &rest body)
  "Run BODY with the value of BINDINGS in force for `rx-to-string'.
That value is a list of bindings like those of `rx-let'."
  (declare (indent 1))
  `(rx--call-with-definitions ,bindings (lambda () ,@body)))

;;;###autoload
(defun rx--call-with-definitions (bindings function)
  "Call FUNCTION with BINDINGS in force for `rx-to-string'."
  (let ((rx--scope (append (rx--checked-definitions bindings) rx--scope)))
    (funcall function)))

;;; The pattern for pcase

(defvar rx--captured nil
  "The variables of the pattern being expanded, in the order of their groups.")

(defun rx--number-captures (form)
  "Return FORM with each `let' as a numbered group, noted in `rx--captured'."
  (pcase form
    (`(let ,variable . ,body)
     (unless (memq variable rx--captured)
       (setq rx--captured (append rx--captured (list variable))))
     (let ((number (rx--capture-number variable)))
       `(group-n ,number ,@(mapcar #'rx--number-captures body))))
    (`(backref ,(and (pred symbolp) variable))
     (unless (memq variable rx--captured)
       (error "rx `backref' variable must be one of: %s"
              (mapconcat #'symbol-name (reverse rx--captured) " ")))
     `(backref ,(rx--capture-number variable)))
    (`(,(or 'literal 'regexp 'regex 'eval) . ,_) form)
    ((and (pred consp) (pred proper-list-p))
     (cons (car form) (mapcar #'rx--number-captures (cdr form))))
    (_ form)))

(defun rx--capture-number (variable)
  "Return the number of the group that captures VARIABLE."
  (- (1+ (length rx--captured)) (length (memq variable rx--captured))))

(pcase-defmacro rx (&rest regexps)
  "Match a string in which the rx forms REGEXPS find a match.
Among them, (let VARIABLE FORM...) binds VARIABLE to the text that the
FORMs matched, and (backref VARIABLE) matches that text again."
  (let* ((rx--captured nil)
         (rx--scope (rx--expansion-scope))
         (regexp (rx--expression (rx--number-captures (cons 'seq regexps))))
         (text (make-symbol "text")))
    (if (null rx--captured)
        `(and (pred stringp) (pred (string-match ,regexp)))
      `(and (pred stringp)
            (app (lambda (,text)
                   (and (string-match ,regexp ,text)
                        (list ,@(mapcar (lambda (variable)
                                          `(match-string ,(rx--capture-number variable) ,text))
                                        rx--captured))))
                 ,(list '\` (mapcar (lambda (variable) (list '\, variable)) rx--captured)))))))

(provide 'rx)
