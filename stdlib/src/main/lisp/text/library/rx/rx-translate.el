;;; rx-translate.el --- from rx forms to regexps  -*- lexical-binding: t -*-

;; A form becomes a fragment, (SHAPE . PARTS).  PARTS are strings, and Lisp
;; expressions for text that is known only at run time.  SHAPE tells where the
;; fragment can stand without brackets:
;;
;;   atom      anywhere, even before a postfix operator
;;   sequence  anywhere in a sequence
;;   leading   first in a sequence, because it starts with ^
;;   trailing  last in a sequence, because it ends with $
;;   loose     only alone

(require 'rx-definitions)
(require 'rx-sets)

(defvar rx--lazy nil
  "Non-nil inside `minimal-match'.")

(defvar rx--expressions-allowed nil
  "Non-nil if `literal' and `regexp' may take Lisp expressions.")

(defun rx--operator (form)
  "Return the main name of the built-in operator of FORM, or nil."
  (and (consp form) (rx--meaning (car form) rx--operator-names)))

(defun rx--fragment (form)
  "Return the fragment for the rx FORM."
  (cond ((stringp form) (rx--text form))
        ((characterp form) (rx--text (string form)))
        ((rx--operator form) (rx--operation (rx--operator form) (car form) (cdr form)))
        ((rx--meaning form rx--constants))
        ((rx--meaning form rx--class-names) (rx--any (list form) nil))
        ((not (symbolp (if (consp form) (car form) form)))
         (if (consp form)
             (error "Bad rx operator `%S'" (car form))
           (error "Bad rx expression: %S" form)))
        ((null form) (error "Unknown rx symbol `nil'"))
        (t (rx--user-fragment form))))

(defun rx--user-fragment (form)
  "Return the fragment for FORM, which rx itself does not define."
  (rx--fragment
   (car (cond ((rx--unfold form))
              ((remq nil (list (rx--constituent-form form))))
              ((consp form) (error "Unknown rx form `%s'" (car form)))
              (t (error "Unknown rx symbol `%s'" form))))))

(defun rx--operation (operator name args)
  "Return the fragment for OPERATOR, which was spelt NAME, applied to ARGS."
  (pcase operator
    ('seq (rx--sequence args))
    ('or (rx--alternatives args))
    ('any (rx--any args nil))
    ('not-char (rx--any args t))
    ('not (rx--not (rx--only-argument "not" args) t))
    ('intersection (rx--computed-set (cons operator args) nil))
    ('zero-or-more (rx--postfix (if rx--lazy "*?" "*") args))
    ('one-or-more (rx--postfix (if rx--lazy "+?" "+") args))
    ('zero-or-one (rx--postfix (if rx--lazy "??" "?") args))
    ((or '* '+ '\? '*? '+? '\??) (rx--postfix (symbol-name operator) args))
    ((or '= '>= '** 'repeat) (rx--counted operator args))
    ((or 'minimal-match 'maximal-match)
     (let ((rx--lazy (eq operator 'minimal-match)))
       (rx--sequence args)))
    ('group `(atom "\\(" ,@(cdr (rx--sequence args)) "\\)"))
    ('group-n (rx--numbered-group args))
    ('backref (rx--back-reference args))
    ((or 'syntax 'not-syntax) (rx--syntax args (eq operator 'not-syntax)))
    ('category (rx--category args nil))
    ('literal (rx--literal (rx--only-argument "literal" args)))
    ('regexp (rx--regexp (rx--only-argument "regexp" args)))
    ('eval (rx--fragment (rx--evaluate args)))
    (_ (error "Unknown rx form `%s'" name))))

(defun rx--only-argument (name args)
  "Return the one element of ARGS, the arguments of the operator NAME."
  (when (or (null args) (cdr args))
    (error "rx `%s' form takes exactly one argument" name))
  (car args))

(defun rx--evaluate (args)
  "Return the form that an `eval' with ARGS stands for."
  (eval (rx--only-argument "eval" args)))

(defun rx--text (text)
  "Return the fragment that matches TEXT."
  (pcase (length text)
    (0 (list 'sequence))
    (1 (list 'atom (regexp-quote text)))
    (_ (list 'sequence (regexp-quote text)))))

(defun rx--parts (fragment shapes)
  "Return the parts of FRAGMENT, in a shy group unless it has one of SHAPES."
  (if (memq (car fragment) shapes)
      (cdr fragment)
    `("\\(?:" ,@(cdr fragment) "\\)")))

;;; Sequences and alternatives

(defun rx--sequence (forms)
  "Return the fragment that matches FORMS one after another."
  (let ((whole (list 'sequence)))
    (dolist (form forms whole)
      (setq whole (rx--join whole (rx--fragment form))))))

(defun rx--join (left right)
  "Return the fragment that matches the fragment LEFT and then RIGHT."
  (cond ((null (cdr right)) left)
        ((null (cdr left)) right)
        (t (let ((leads (eq (car left) 'leading))
                 (trails (eq (car right) 'trailing)))
             `(,(cond ((and leads trails) 'loose) (leads 'leading) (trails 'trailing) (t 'sequence))
               ,@(rx--parts left '(atom sequence leading))
               ,@(rx--parts right '(atom sequence trailing)))))))

(defun rx--resolve (form)
  "Return FORM with the definitions and `eval' at its top replaced."
  (cond ((eq (rx--operator form) 'eval) (rx--resolve (rx--evaluate (cdr form))))
        ((rx--unfold form) (rx--resolve (car (rx--unfold form))))
        ((characterp form) (string form))
        ((eq (rx--operator form) 'or) (cons 'or (mapcar #'rx--resolve (cdr form))))
        (t form)))

(defun rx--words (form)
  "Return the strings among which the resolved FORM chooses; others are nil."
  (cond ((stringp form) (list form))
        ((eq (car-safe form) 'or) (apply #'append (mapcar #'rx--words (cdr form))))
        (t (list nil))))

(defun rx--alternatives (forms)
  "Return the fragment that matches any one of FORMS."
  (cond ((null forms) (rx--fragment 'unmatchable))
        ((null (cdr forms)) (rx--fragment (car forms)))
        (t (let* ((choice (rx--resolve (cons 'or forms)))
                  (words (rx--words choice)))
             (cond ((not (memq nil words)) (list 'atom (regexp-opt words)))
                   ((rx--set-form-p choice) (rx--computed-set choice nil))
                   (t (cons 'loose
                            (cdr (mapcan (lambda (branch) (cons "\\|" (copy-sequence (cdr (rx--fragment branch)))))
                                         (cdr choice))))))))))

;;; Repetition and groups

(defun rx--postfix (operator forms &optional shape)
  "Return the fragment for the sequence of FORMS under the postfix OPERATOR.
It has the given SHAPE, by default `sequence'."
  (let ((body (rx--sequence forms)))
    (if (cdr body)
        `(,(or shape 'sequence) ,@(rx--parts body '(atom)) ,operator)
      body)))

(defun rx--counted (operator args)
  "Return the fragment for OPERATOR, whose ARGS start with one or two counts."
  (let* ((counts (if (or (eq operator '**) (and (eq operator 'repeat) (/= (length args) 2))) 2 1))
         (low (car args))
         (high (and (not (eq operator '>=)) (nth (1- counts) args))))
    (when (< (length args) counts)
      (error "rx `%s' requires at least %d argument%s" operator counts (if (= counts 1) "" "s")))
    (unless (and (natnump low) (or (eq operator '>=) (and (natnump high) (<= low high))))
      (error (if (= counts 1) "rx `%s' first argument must be nonnegative" "rx `%s' range error")
             operator))
    (rx--postfix (if (eql low high)
                     (format "\\{%d\\}" low)
                   (format "\\{%d,%s\\}" low (or high "")))
                 (nthcdr counts args)
                 'atom)))

(defun rx--numbered-group (args)
  "Return the fragment for a `group-n' with ARGS."
  (unless (and (natnump (car args)) (> (car args) 0))
    (error "rx `group-n' requires a positive number as first argument"))
  `(atom ,(format "\\(?%d:" (car args)) ,@(cdr (rx--sequence (cdr args))) "\\)"))

(defun rx--back-reference (args)
  "Return the fragment for a `backref' with ARGS."
  (unless (and (memq (car args) '(1 2 3 4 5 6 7 8 9)) (null (cdr args)))
    (error "rx `backref' requires an argument in the range 1..9"))
  (list 'atom (format "\\%d" (car args))))

;;; Single characters

(defun rx--members (args)
  "Return (SET . CLASSES) for ARGS, the arguments of an `any'."
  (let (ranges classes)
    (dolist (arg args)
      (let ((class (rx--meaning arg rx--class-names)))
        (cond (class (unless (memq class classes) (push class classes)))
              ((stringp arg) (setq ranges (nconc (rx--string-ranges arg) ranges)))
              ((characterp arg) (push (cons arg arg) ranges))
              ((and (characterp (car-safe arg)) (characterp (cdr arg)) (<= (car arg) (cdr arg)))
               (push arg ranges))
              (t (error "Invalid rx `any' argument: %s" arg)))))
    (cons (rx--set-normalize ranges) (nreverse classes))))

(defun rx--any (args negated)
  "Return the fragment for an `any' with ARGS, or for its opposite if NEGATED."
  (let ((members (rx--members args)))
    (rx--set-fragment (car members) (cdr members) negated)))

(defun rx--set-fragment (set classes negated)
  "Return the fragment for SET and CLASSES, or for all else if NEGATED."
  (let ((only (and (null classes) (null (cdr set)) (eql (caar set) (cdar set)) (caar set))))
    (cond ((and (null set) (null classes)) (rx--fragment (if negated 'anychar 'unmatchable)))
          ((and only (not negated)) (rx--text (string only)))
          ((eq only ?\n) (rx--fragment 'nonl))
          (t (list 'atom (rx--set-brackets set classes negated))))))

(defun rx--computed-set (form negated)
  "Return the fragment for the set operation FORM, or for all else if NEGATED."
  (let ((set (rx--set-of form)))
    (if (rassq rx--last-char set)
        (rx--set-fragment (rx--set-invert set) nil (not negated))
      (rx--set-fragment set nil negated))))

(defun rx--set-form-p (form)
  "Return non-nil if FORM denotes a set of characters that is known in full."
  (let ((form (rx--resolve form)))
    (pcase (rx--operator form)
      ('any (not (memq t (mapcar #'symbolp (cdr form)))))
      ((or 'or 'not 'intersection) (not (memq nil (mapcar #'rx--set-form-p (cdr form)))))
      (_ (and (stringp form) (= (length form) 1))))))

(defun rx--set-of (form)
  "Return the set of characters that FORM denotes."
  (let ((form (rx--resolve form)))
    (pcase (rx--operator form)
      ('any
       (let ((members (rx--members (cdr form))))
         (when (cdr members)
           (error "Character class not permitted in set operations: %S" (cadr members)))
         (car members)))
      ('not (rx--set-invert (rx--set-of (rx--only-argument "not" (cdr form)))))
      ('or (rx--set-union (mapcar #'rx--set-of (cdr form))))
      ('intersection (rx--set-intersection (mapcar #'rx--set-of (cdr form))))
      (_ (unless (and (stringp form) (= (length form) 1))
           (error "Bad character set: %S" form))
         (rx--string-ranges form)))))

(defun rx--not (form negated)
  "Return the fragment for the opposite of FORM, or for FORM unless NEGATED."
  (let ((form (rx--resolve form)))
    (pcase (rx--operator form)
      ('not (rx--not (rx--only-argument "not" (cdr form)) (not negated)))
      ('any (rx--any (cdr form) negated))
      ('syntax (rx--syntax (cdr form) negated))
      ('category (rx--category (cdr form) negated))
      ((or 'or 'intersection) (rx--computed-set form negated))
      (_ (cond ((eq form 'word-boundary) (rx--fragment (if negated 'not-word-boundary form)))
               ((or (rx--meaning form rx--class-names) (and (stringp form) (= (length form) 1)))
                (rx--any (list form) negated))
               (t (error "Illegal argument to rx `not': %S" form)))))))

(defun rx--syntax (args negated)
  "Return the fragment for a `syntax' with ARGS, or for its opposite if NEGATED."
  (let* ((name (rx--only-argument "syntax" args))
         (letter (cond ((cdr (assq name rx--syntax-letters)))
                       ((and (symbolp name) (= (length (symbol-name name)) 1))
                        (aref (symbol-name name) 0))
                       (t name))))
    (unless (rassq letter rx--syntax-letters)
      (error "Unknown rx syntax name `%s'" name))
    (list 'atom (string ?\\ (if negated ?S ?s) letter))))

(defun rx--category (args negated)
  "Return the fragment for a `category' with ARGS, or for its opposite if NEGATED."
  (let* ((name (rx--only-argument "category" args))
         (letter (cond ((cdr (assq name rx--category-letters)))
                       ((characterp name) name)
                       ((symbolp name) (error "Unknown rx category `%s'" name))
                       (t (error "Invalid rx `category' argument `%s'" name)))))
    (list 'atom (string ?\\ (if negated ?C ?c) letter))))

;;; Text from Lisp

(defun rx--literal (arg)
  "Return the fragment that matches the text which ARG is or computes."
  (cond ((stringp arg) (rx--text arg))
        (rx--expressions-allowed `(sequence (regexp-quote ,arg)))
        (t (error "rx `literal' form with non-string argument"))))

(defun rx--regexp (arg)
  "Return the fragment for the regexp which ARG is or computes."
  (cond ((stringp arg) (list (if (rx--single-p arg) 'atom 'loose) arg))
        (rx--expressions-allowed (list 'loose arg))
        (t (error "rx `regexp' form with non-string argument"))))

(defun rx--single-p (regexp)
  "Return non-nil if REGEXP is plainly one character, set, escape or group."
  (string-match-p (concat "\\`\\(?:[^$*+?[\\^]"
                          "\\|\\\\\\(?:[sScC_].\\|[^sScC_]\\)"
                          "\\|\\\\(\\(?:[^\\]\\|\\\\[^()]\\)*\\\\)"
                          "\\|\\[\\^?]?\\(?:\\[:[a-z]+:]\\|[^]]\\)*]\\)\\'")
                  regexp))

(provide 'rx-translate)
