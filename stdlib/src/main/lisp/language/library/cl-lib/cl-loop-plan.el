;;; cl-loop-plan.el --- the state of a `cl-loop' being expanded  -*- lexical-binding: t -*-

;;; Commentary:

;; Parsing a loop consumes its words and fills in these variables.  One pass of
;; the loop is a list of actions: (do . FORM) is run for effect, and
;; (test . FORM) ends the loop when it gives nil.

;;; Code:

(require 'cl-lib)

(defvar cl--loop-words nil "The part of the loop that is not parsed yet.")
(defvar cl--loop-bindings nil "The `let*' bindings around the loop, last first.")
(defvar cl--loop-steps nil "The forms that end each pass, last first.")
(defvar cl--loop-first-pass nil "The variable that is true in the first pass, if one is needed.")
(defvar cl--loop-mapper nil "A function that makes the loop from its body, in place of `while'.")

(defun cl--loop-next ()
  "Consume and return the next word, which must exist."
  (unless cl--loop-words
    (error "Malformed `cl-loop' macro"))
  (pop cl--loop-words))

(defun cl--loop-accept (&rest words)
  "Consume and return the next word if it is one of WORDS."
  (and (memq (car cl--loop-words) words) (pop cl--loop-words)))

(defun cl--loop-bind (variable form)
  "Bind VARIABLE to FORM around the loop, and return it."
  (push (list variable form) cl--loop-bindings)
  variable)

(defun cl--loop-temporary (form)
  "Return a new variable that is bound to FORM around the loop."
  (cl--loop-bind (make-symbol "loop") form))

(defun cl--loop-once (form)
  "Return a form for the value that FORM has before the loop."
  (if (macroexp-const-p form) form (cl--loop-temporary form)))

(defun cl--loop-first-pass ()
  "Return a variable that is true during the first pass only."
  (or cl--loop-first-pass (setq cl--loop-first-pass (cl--loop-temporary t))))

(defun cl--loop-pattern-parts (pattern form)
  "Return a list of (VARIABLE PART) that takes the value of FORM apart by PATTERN.
Missing parts are nil, and nil in PATTERN skips a part."
  (cond ((null pattern) nil)
        ((symbolp pattern) (list (list pattern form)))
        ((atom pattern) (error "Invalid `cl-loop' variable: %S" pattern))
        ((eq (car pattern) '&rest) (cl--loop-pattern-parts (cadr pattern) form))
        (t (append (cl--loop-pattern-parts (car pattern) `(car ,form))
                   (cl--loop-pattern-parts (cdr pattern) `(cdr ,form))))))

(defun cl--loop-assignment (pairs)
  "Return code that assigns PAIRS in parallel.  Each is (PATTERN FORM)."
  (if (and (null (cdr pairs)) (caar pairs) (symbolp (caar pairs)))
      `(setq ,@(car pairs))
    (let ((bindings (mapcar (lambda (pair) (list (make-symbol "new") (cadr pair))) pairs)))
      `(let ,bindings
         (setq ,@(mapcan (lambda (binding)
                           (apply #'append (cl--loop-pattern-parts (car (pop pairs))
                                                                   (car binding))))
                         bindings))))))

(defun cl--loop-condition (actions)
  "Return code that runs ACTIONS, and gives nil as soon as one of their tests does."
  (let ((code t))
    (dolist (action (reverse actions) code)
      (setq code (cond ((eq (car action) 'do) `(progn ,(cdr action) ,@(macroexp-unprogn code)))
                       ((eq code t) (cdr action))
                       (t `(and ,(cdr action) ,code)))))))

(provide 'cl-loop-plan)
;;; cl-loop-plan.el ends here
