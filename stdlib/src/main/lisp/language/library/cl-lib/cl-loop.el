;;; cl-loop.el --- the Common Lisp `loop' macro  -*- lexical-binding: t -*-

;;; Commentary:

;; A loop becomes one `while'.  Clauses that end it early make its condition
;; false, so only an explicit `cl-return' needs a `catch'.

;;; Code:

(require 'cl-loop-plan)
(require 'cl-loop-for)

(defvar cl--loop-clauses)               ; The whole loop, as written.
(defvar cl--loop-name)                  ; The name of its block.
(defvar cl--loop-initially)             ; Forms to run before it, last first.
(defvar cl--loop-finally)               ; Forms to run after it, last first.
(defvar cl--loop-returned)              ; A list of the `finally return' form, if any.
(defvar cl--loop-result)                ; The form for its value otherwise.
(defvar cl--loop-accumulators)          ; Alist of (INTO VARIABLE FINISHER).
(defvar cl--loop-exit)                  ; (EXITED VALUE), the variables of an early exit.

;;;; Accumulation

(defun cl--loop-mentions-p (symbol tree)
  "Return non-nil if SYMBOL occurs in TREE."
  (while (and (consp tree) (not (cl--loop-mentions-p symbol (car tree))))
    (pop tree))
  (or (consp tree) (eq tree symbol)))

(defun cl--loop-observed-p (variable)
  "Return non-nil if the `into' VARIABLE may be looked at before the loop ends."
  (let ((words cl--loop-clauses)
        (observed (special-variable-p variable)))
    (while (and words (not observed))
      (let ((word (pop words)))
        (cond ((eq word 'into) (pop words))
              ((eq word 'finally)
               (when (memq (car words) '(return do doing))
                 (setq words (cddr words)))
               (while (consp (car words))
                 (pop words)))
              (t (setq observed (cl--loop-mentions-p variable word))))))
    observed))

(defun cl--loop-accumulator (initial &optional finisher)
  "Parse an optional `into' and return (VARIABLE FINISHER) for that accumulator.
It starts as INITIAL.  FINISHER makes the result from a reversed list of pieces;
it is dropped when the loop can see the variable, which must then be up to date."
  (let ((into (and (cl--loop-accept 'into) (cl--loop-next))))
    (unless (assq into cl--loop-accumulators)
      (when (and into finisher (cl--loop-observed-p into))
        (setq finisher nil))
      (let ((variable (cl--loop-bind (or into (make-symbol "result"))
                                     (and (not finisher) initial))))
        (push (list into variable finisher) cl--loop-accumulators)
        (unless into
          (setq cl--loop-result variable))))
    (cdr (assq into cl--loop-accumulators))))

(defun cl--loop-gather (kind form)
  "Return code that adds FORM to a list; KIND is `collect', `append' or `nconc'."
  (let* ((accumulator (cl--loop-accumulator nil (lambda (pieces) `(nreverse ,pieces))))
         (list (car accumulator)))
    `(setq ,list
           ,(cond ((not (cadr accumulator))
                   (if (eq kind 'collect) `(nconc ,list (list ,form)) (list kind list form)))
                  ((eq kind 'collect) `(cons ,form ,list))
                  (t `(nconc (,(if (eq kind 'append) 'reverse 'nreverse) ,form) ,list))))))

(defun cl--loop-join (function form)
  "Return code that adds FORM to a sequence made by FUNCTION, `concat' or `vconcat'."
  (let* ((accumulator (cl--loop-accumulator (funcall function)
                                            (lambda (pieces) `(apply #',function
                                                                     (nreverse ,pieces)))))
         (whole (car accumulator)))
    `(setq ,whole ,(if (cadr accumulator) `(cons ,form ,whole) (list function whole form)))))

(defun cl--loop-accumulate (kind form)
  "Return code that accumulates FORM in the way KIND names."
  (cond ((memq kind '(collect append nconc)) (cl--loop-gather kind form))
        ((memq kind '(concat vconcat)) (cl--loop-join kind form))
        ((memq kind '(max min))
         (let ((best (car (cl--loop-accumulator nil)))
               (value (make-symbol "value")))
           `(let ((,value ,form)) (setq ,best (if ,best (,kind ,best ,value) ,value)))))
        (t (let ((total (car (cl--loop-accumulator 0))))
             (if (eq kind 'sum)
                 `(setq ,total (+ ,total ,form))
               `(if ,form (setq ,total (1+ ,total))))))))

(defconst cl--loop-accumulations
  '((collect . collect) (collecting . collect) (append . append) (appending . append)
    (nconc . nconc) (nconcing . nconc) (concat . concat) (concating . concat)
    (vconcat . vconcat) (vconcating . vconcat) (sum . sum) (summing . sum)
    (count . count) (counting . count) (maximize . max) (maximizing . max)
    (minimize . min) (minimizing . min))
  "The kind of accumulation that each clause word asks for.")

;;;; Other clauses

(defun cl--loop-leave (form)
  "Return code that gives nil and makes the loop return FORM, skipping `finally'."
  (unless cl--loop-exit
    (setq cl--loop-exit (list (cl--loop-temporary nil) (cl--loop-temporary nil))))
  `(progn (setq ,(cadr cl--loop-exit) ,form ,(car cl--loop-exit) t) nil))

(defun cl--loop-forms (word)
  "Parse the compound forms after WORD, and return them last first."
  (unless (consp (car cl--loop-words))
    (error "Syntax error on `%s' clause" word))
  (let (forms)
    (while (consp (car cl--loop-words))
      (push (pop cl--loop-words) forms))
    forms))

(defun cl--loop-with ()
  "Parse the variables of a `with' clause, which `and' binds in parallel."
  (let (parts)
    (while (let* ((pattern (cl--loop-next))
                  (value (and (cl--loop-accept '=) (cl--loop-once (cl--loop-next)))))
             (setq parts (append parts (cl--loop-pattern-parts pattern value)))
             (cl--loop-accept 'and)))
    (dolist (part parts)
      (apply #'cl--loop-bind part))))

(defun cl--loop-branch ()
  "Parse clauses joined by `and', and return their actions."
  (let ((actions (cl--loop-clause)))
    (while (cl--loop-accept 'and)
      (setq actions (append actions (cl--loop-clause))))
    actions))

(defun cl--loop-conditional (negated)
  "Parse a conditional clause and return its actions.  NEGATED means `unless'."
  (let* ((test (cl--loop-next))
         (then (cl--loop-branch))
         (else (and (cl--loop-accept 'else) (cl--loop-branch)))
         (may-stop (or (assq 'test then) (assq 'test else)))
         (branches (mapcar (lambda (actions)
                             (if may-stop
                                 (cl--loop-condition actions)
                               (macroexp-progn (mapcar #'cdr actions))))
                           (if negated (list else then) (list then else)))))
    (cl--loop-accept 'end)
    (list (cons (if may-stop 'test 'do)
                (if (cl--loop-mentions-p 'it branches)
                    `(let ((it ,test)) (if it ,@branches))
                  `(if ,test ,@branches))))))

(defun cl--loop-ending-test (word form)
  "Return the test of the clause WORD FORM, which may end the loop."
  (cond ((eq word 'while) form)
        ((eq word 'until) `(not ,form))
        ((eq word 'return) (cl--loop-leave form))
        ((eq word 'repeat)
         (let ((left (cl--loop-temporary form)))
           `(>= (setq ,left (1- ,left)) 0)))
        ((eq word 'thereis)
         (let ((found (make-symbol "found")))
           `(let ((,found ,form)) (if ,found ,(cl--loop-leave found) t))))
        (t (setq cl--loop-result t)
           `(or ,(if (eq word 'never) `(not ,form) form) ,(cl--loop-leave nil)))))

(defun cl--loop-setting (word)
  "Parse the clause that starts with WORD and adds nothing to a pass."
  (cond ((eq word 'with) (cl--loop-with))
        ((eq word 'named) (setq cl--loop-name (cl--loop-next)))
        ((eq word 'initially)
         (cl--loop-accept 'do 'doing)
         (setq cl--loop-initially (nconc (cl--loop-forms word) cl--loop-initially)))
        ((not (eq word 'finally)) (error "Expected a cl-loop keyword, found %s" word))
        ((cl--loop-accept 'return) (setq cl--loop-returned (list (cl--loop-next))))
        ((eq (car-safe (car cl--loop-words)) 'return)
         (setq cl--loop-returned (list (cadr (cl--loop-next)))))
        (t (cl--loop-accept 'do 'doing)
           (setq cl--loop-finally (nconc (cl--loop-forms word) cl--loop-finally)))))

(defun cl--loop-clause ()
  "Parse one clause and return its actions."
  (let ((word (cl--loop-next)))
    (cond ((memq word '(for as)) (cl--loop-for))
          ((memq word '(do doing)) `((do . ,(macroexp-progn (nreverse (cl--loop-forms 'do))))))
          ((memq word '(if when unless)) (cl--loop-conditional (eq word 'unless)))
          ((assq word cl--loop-accumulations)
           `((do . ,(cl--loop-accumulate (cdr (assq word cl--loop-accumulations))
                                         (cl--loop-next)))))
          ((memq word '(while until return repeat thereis always never))
           `((test . ,(cl--loop-ending-test word (cl--loop-next)))))
          (t (cl--loop-setting word)
             nil))))

;;;; Assembly

(defun cl--loop-iteration (actions)
  "Return the code that repeats ACTIONS and the steps."
  (let ((guarded (reverse actions))
        (body (append (reverse cl--loop-steps)
                      (and cl--loop-first-pass `((setq ,cl--loop-first-pass nil))))))
    (while (eq (caar guarded) 'do)
      (push (cdr (pop guarded)) body))
    (let ((condition (cl--loop-condition (reverse guarded)))
          (tag (make-symbol "finish")))
      (cond ((not cl--loop-mapper) `(while ,condition ,@body))
            ((not guarded) (funcall cl--loop-mapper body))
            (t `(catch ',tag
                  ,(funcall cl--loop-mapper `((or ,condition (throw ',tag nil)) ,@body))))))))

(defun cl--loop-epilogue ()
  "Return the code that runs after the last pass and gives the loop's value."
  (let ((normal `(progn
                   ,@(mapcan (lambda (entry)
                               (and (nth 2 entry)
                                    `((setq ,(nth 1 entry) ,(funcall (nth 2 entry)
                                                                     (nth 1 entry))))))
                             cl--loop-accumulators)
                   ,@(reverse cl--loop-finally)
                   ,(if cl--loop-returned (car cl--loop-returned) cl--loop-result))))
    (if cl--loop-exit `(if ,@cl--loop-exit ,normal) normal)))

(defun cl--loop-expand (clauses)
  "Return the code of a loop made of CLAUSES."
  (let ((cl--loop-clauses clauses)
        (cl--loop-words clauses)
        cl--loop-bindings cl--loop-steps cl--loop-first-pass cl--loop-mapper cl--loop-references
        cl--loop-name cl--loop-initially cl--loop-finally cl--loop-returned cl--loop-result
        cl--loop-accumulators cl--loop-exit actions)
    (while cl--loop-words
      (setq actions (append actions (cl--loop-branch))))
    (let ((body `(,@(reverse cl--loop-initially) ,(cl--loop-iteration actions) ,(cl--loop-epilogue))))
      `(cl-block ,cl--loop-name
         (let* ,(reverse cl--loop-bindings)
           ,@(if cl--loop-references `((cl-symbol-macrolet ,cl--loop-references ,@body)) body))))))

(defmacro cl-loop (&rest clauses)
  "Iterate as CLAUSES describe, inside a block called nil.
If they are all compound forms, repeat them until `cl-return'.

Variables:
  with VAR = FORM
  for VAR from A to B by STEP    (also upfrom, downfrom, upto, downto, below, above)
  for VAR in LIST by FUNCTION    (also on, in-ref)
  for VAR across ARRAY           (also across-ref)
  for VAR = FIRST then NEXT
  for VAR iter-by ITERATOR
  for VAR being the KIND of FORM using (OTHER-KIND VAR)
KIND is elements, hash-keys, hash-values, key-codes, key-seqs, key-bindings,
symbols, buffers, overlays or intervals.  VAR may be a tree of variables, and
`and' joins clauses that advance in parallel.

Ending:    repeat, while, until, always, never, thereis or return, and a FORM.
Results:   collect, append, nconc, concat, vconcat, count, sum, maximize or
           minimize, then a FORM and optionally `into VAR'.
Choosing:  if, when or unless TEST CLAUSE [and CLAUSE]... [else CLAUSE...] [end]
           The clauses can refer to the value of TEST as `it'.
Others:    do FORMS, initially FORMS, finally FORMS, finally return FORM, named NAME."
  (if (memq t (mapcar (lambda (word) (and word (symbolp word))) clauses))
      (cl--loop-expand clauses)
    `(cl-block nil (while t ,@clauses))))

(provide 'cl-loop)
;;; cl-loop.el ends here
