;;; cl-loop-for.el --- the `for' clauses of `cl-loop'  -*- lexical-binding: t -*-

;;; Commentary:

;; Clauses joined by `and' form a group whose variables are bound, assigned and
;; stepped in parallel.

;;; Code:

(require 'cl-loop-plan)

(defvar cl--loop-references nil "The variables that stand for places, as symbol macros.")

(defvar cl--loop-group-variables)       ; (VARIABLE INITIAL) for the user's variables.
(defvar cl--loop-group-tests)           ; Forms that decide whether there is another pass.
(defvar cl--loop-group-sets)            ; (PATTERN FORM) to assign before a pass.
(defvar cl--loop-group-steps)           ; (PATTERN FORM) to assign after a pass.
(defvar cl--loop-group-joined)          ; Whether the group has several clauses.

(defun cl--loop-declare (pattern &optional initial)
  "Bind the variables of PATTERN around the loop; a lone one starts as INITIAL."
  (dolist (part (cl--loop-pattern-parts pattern nil))
    (push (list (car part) initial) cl--loop-group-variables)))

(defun cl--loop-set (pattern form &optional by-reference)
  "Give PATTERN the value of FORM in each pass, or make it that place if BY-REFERENCE."
  (if by-reference
      (push (list pattern form) cl--loop-references)
    (cl--loop-declare pattern)
    (push (list pattern form) cl--loop-group-sets)))

(defun cl--loop-step (pattern form)
  "Give PATTERN the value of FORM after each pass."
  (push (list pattern form) cl--loop-group-steps))

(defun cl--loop-for-numbers (variable)
  "Parse an arithmetic progression of VARIABLE."
  (let* ((from (cl--loop-accept 'from 'upfrom 'downfrom))
         (start (if from (cl--loop-once (cl--loop-next)) 0))
         (to (cl--loop-accept 'to 'upto 'downto 'above 'below))
         (limit (and to (cl--loop-once (cl--loop-next))))
         (step (if (cl--loop-accept 'by) (cl--loop-once (cl--loop-next)) 1))
         (down (or (eq from 'downfrom) (memq to '(downto above))))
         (counter (or variable (make-symbol "counter"))))
    (when (and down (not from))
      (error "Must specify `from' value for downward cl-loop"))
    (when (and (numberp step) (<= step 0))
      (error "Loop `by' value is not positive: %s" step))
    (cl--loop-declare counter start)
    (when to
      (push (list (if (memq to '(above below)) (if down '> '<) (if down '>= '<=)) counter limit)
            cl--loop-group-tests))
    (cl--loop-step counter (if (eql step 1)
                               (list (if down '1- '1+) counter)
                             (list (if down '- '+) counter step)))))

(defun cl--loop-successor (tail)
  "Parse an optional `by' function and return the form for the tail after TAIL."
  (let ((function (if (cl--loop-accept 'by) (cl--loop-next) '#'cdr)))
    (if (and (memq (car-safe function) '(function quote)) (symbolp (cadr function)))
        (list (cadr function) tail)
      `(funcall ,(cl--loop-once function) ,tail))))

(defun cl--loop-for-list (pattern list &optional by-reference)
  "Take PATTERN over the elements of the form LIST, as places if BY-REFERENCE."
  (let ((tail (cl--loop-temporary list)))
    (push `(consp ,tail) cl--loop-group-tests)
    (cl--loop-set pattern `(car ,tail) by-reference)
    (cl--loop-step tail (cl--loop-successor tail))))

(defun cl--loop-for-tails (pattern)
  "Parse a list whose tails PATTERN goes over."
  (let ((tail (cl--loop-temporary (cl--loop-next))))
    (if (and pattern (symbolp pattern))
        (progn (cl--loop-declare pattern tail)
               (setq tail pattern))
      (cl--loop-set pattern tail))
    (push `(consp ,tail) cl--loop-group-tests)
    (cl--loop-step tail (cl--loop-successor tail))))

(defun cl--loop-for-array (pattern by-reference)
  "Parse an array whose elements PATTERN goes over, as places if BY-REFERENCE."
  (let ((array (cl--loop-temporary (cl--loop-next)))
        (index (cl--loop-temporary 0)))
    (push `(< ,index (length ,array)) cl--loop-group-tests)
    (cl--loop-set pattern `(aref ,array ,index) by-reference)
    (cl--loop-step index `(1+ ,index))))

(defun cl--loop-for-values (pattern)
  "Parse the `= FIRST then NEXT' that gives PATTERN its values."
  (let* ((first (cl--loop-next))
         (stepped (cl--loop-accept 'then))
         (next (and stepped (cl--loop-next))))
    (cond ((not stepped) (cl--loop-set pattern first))
          ((or cl--loop-group-joined (eq (car cl--loop-words) 'and))
           ;; NEXT must see the other variables of the group before they are stepped.
           (let ((pending (cl--loop-temporary nil)))
             (cl--loop-set pattern `(if ,(cl--loop-first-pass) ,first ,pending))
             (cl--loop-step pending next)))
          (t (cl--loop-set pattern `(if ,(cl--loop-first-pass) ,first ,next))))))

;;;; for VARIABLE being the ...

(defun cl--loop-using (&rest kinds)
  "Parse an optional `using (KIND VARIABLE)' with one of KINDS; return the variable."
  (when (cl--loop-accept 'using)
    (let ((spec (cl--loop-next)))
      (unless (and (memq (car-safe spec) kinds) (= (length spec) 2))
        (error "Bad `using' clause"))
      (cadr spec))))

(defun cl--loop-source ()
  "Parse `of FORM' and return FORM."
  (unless (cl--loop-accept 'of 'in)
    (error "Expected `of'"))
  (cl--loop-next))

(defun cl--loop-options (&rest words)
  "Parse any of WORDS, each followed by a form, and return them as a plist.
The word `in' counts as `of'."
  (let (options)
    (while (memq (car cl--loop-words) words)
      (let ((word (cl--loop-next)))
        (setq options (plist-put options (if (eq word 'in) 'of word)
                                 (cl--loop-once (cl--loop-next))))))
    options))

(defun cl--loop-for-elements (pattern)
  "Parse a sequence of any kind whose elements PATTERN goes over."
  (let* ((by-reference (cl--loop-accept 'of-ref 'in-ref))
         (rest (cl--loop-temporary (if by-reference (cl--loop-next) (cl--loop-source))))
         (index (or (cl--loop-using 'index) (make-symbol "index"))))
    (cl--loop-declare index 0)
    (push `(if (listp ,rest) ,rest (< ,index (length ,rest))) cl--loop-group-tests)
    (cl--loop-set pattern `(elt ,rest (if (consp ,rest) 0 ,index)) by-reference)
    (cl--loop-step rest `(if (consp ,rest) (cdr ,rest) ,rest))
    (cl--loop-step index `(1+ ,index))))

(defun cl--loop-map (mapper source &rest patterns)
  "Drive the loop by the function MAPPER over the form SOURCE.
PATTERNS receive the arguments that MAPPER passes."
  (when cl--loop-mapper
    (error "Only one `cl-loop' clause can go over a hash table, keymap or obarray"))
  (let ((held (cl--loop-temporary source))
        (parameters (mapcar (lambda (pattern)
                              (let ((parameter (make-symbol "item")))
                                (when pattern
                                  (cl--loop-set pattern parameter))
                                parameter))
                            patterns)))
    (setq cl--loop-mapper (lambda (body) `(,mapper (lambda ,parameters ,@body) ,held)))))

(defun cl--loop-map-pairs (mapper pattern second-p other-kinds)
  "Parse a collection of pairs that MAPPER goes over.
PATTERN gets the first of each pair, or the second if SECOND-P.  A `using' of
one of OTHER-KINDS gets the other."
  (let* ((source (cl--loop-source))
         (other (apply #'cl--loop-using other-kinds)))
    (if second-p
        (cl--loop-map mapper source other pattern)
      (cl--loop-map mapper source pattern other))))

(defun cl--map-key-sequences (function keymap &optional prefix)
  "Call FUNCTION on each key sequence and binding in KEYMAP and its prefix keymaps.
PREFIX is the vector of events that leads to KEYMAP."
  (map-keymap (lambda (event binding)
                (let ((keys (vconcat prefix (list event))))
                  (if (keymapp binding)
                      (cl--map-key-sequences function binding keys)
                    (funcall function keys binding))))
              keymap))

(defun cl--text-intervals (object property start end)
  "Return the (FROM . TO) runs of constant PROPERTY in OBJECT between START and END.
OBJECT is a string, a buffer or nil; a nil PROPERTY stands for all of them."
  (with-current-buffer (if (bufferp object) object (current-buffer))
    (let ((from (or start (if (stringp object) 0 (point-min))))
          (limit (or end (if (stringp object) (length object) (point-max))))
          intervals)
      (while (< from limit)
        (push (cons from (setq from (if property
                                        (next-single-property-change from property object limit)
                                      (next-property-change from object limit))))
              intervals))
      (nreverse intervals))))

(defun cl--loop-for-being (pattern)
  "Parse the collection after `being' that PATTERN goes over."
  (cl--loop-accept 'the 'each)
  (let* ((word (cl--loop-next))
         (is (lambda (singular)
               (member (format "%s" word) (list singular (concat singular "s"))))))
    (cond
     ((funcall is "element") (cl--loop-for-elements pattern))
     ((funcall is "hash-key") (cl--loop-map-pairs 'maphash pattern nil '(hash-value hash-values)))
     ((funcall is "hash-value") (cl--loop-map-pairs 'maphash pattern t '(hash-key hash-keys)))
     ((funcall is "key-code")
      (cl--loop-map-pairs 'map-keymap pattern nil '(key-binding key-bindings)))
     ((funcall is "key-seq")
      (cl--loop-map-pairs 'cl--map-key-sequences pattern nil '(key-binding key-bindings)))
     ((funcall is "key-binding")
      (cl--loop-map-pairs (if (memq (car-safe (nth 3 cl--loop-words)) '(key-seq key-seqs))
                              'cl--map-key-sequences
                            'map-keymap)
                          pattern t '(key-code key-codes key-seq key-seqs)))
     ((or (funcall is "symbol") (funcall is "present-symbol") (funcall is "external-symbol"))
      (cl--loop-map 'mapatoms (plist-get (cl--loop-options 'of 'in) 'of) pattern))
     ((funcall is "buffer") (cl--loop-for-list pattern '(buffer-list)))
     ((or (funcall is "overlay") (funcall is "extent"))
      (let ((options (cl--loop-options 'of 'in 'from 'to)))
        (cl--loop-for-list pattern
                           `(with-current-buffer (or ,(plist-get options 'of) (current-buffer))
                              (overlays-in (or ,(plist-get options 'from) (point-min))
                                           (or ,(plist-get options 'to) (point-max)))))))
     ((funcall is "interval")
      (let ((options (cl--loop-options 'of 'in 'from 'to 'property)))
        (cl--loop-for-list pattern
                           (cons 'cl--text-intervals
                                 (mapcar (lambda (key) (plist-get options key))
                                         '(of property from to))))))
     (t (error "Expected a `for' preposition, found %s" word)))))

(defun cl--loop-for-iterator (pattern)
  "Parse an iterator whose values PATTERN goes over."
  (let ((iterator (cl--loop-temporary (cl--loop-next)))
        (value (cl--loop-temporary nil)))
    (push `(condition-case nil
               (progn (setq ,value (iter-next ,iterator)) t)
             (iter-end-of-sequence nil))
          cl--loop-group-tests)
    (cl--loop-set pattern value)))

(defun cl--loop-for-one ()
  "Parse one variable of a `for' clause with what drives it."
  (let ((pattern (cl--loop-next)))
    (if (memq (car cl--loop-words) '(from upfrom downfrom to upto downto above below by))
        (cl--loop-for-numbers pattern)
      (let ((word (cl--loop-next)))
        (cond ((memq word '(in in-ref))
               (cl--loop-for-list pattern (cl--loop-next) (eq word 'in-ref)))
              ((eq word 'on) (cl--loop-for-tails pattern))
              ((memq word '(across across-ref)) (cl--loop-for-array pattern (eq word 'across-ref)))
              ((eq word '=) (cl--loop-for-values pattern))
              ((memq word '(being the each)) (cl--loop-for-being pattern))
              ((eq word 'iter-by) (cl--loop-for-iterator pattern))
              (t (error "Expected a `for' preposition, found %s" word)))))))

(defun cl--loop-for ()
  "Parse a group of `for' clauses and return its actions."
  (let (cl--loop-group-variables cl--loop-group-tests cl--loop-group-sets
        cl--loop-group-steps cl--loop-group-joined)
    (cl--loop-for-one)
    (while (cl--loop-accept 'and)
      (cl--loop-accept 'for 'as)
      (setq cl--loop-group-joined t)
      (cl--loop-for-one))
    (setq cl--loop-bindings (append cl--loop-group-variables cl--loop-bindings))
    (when cl--loop-group-steps
      (push (cl--loop-assignment (nreverse cl--loop-group-steps)) cl--loop-steps))
    (append (mapcar (lambda (test) (cons 'test test)) (nreverse cl--loop-group-tests))
            (and cl--loop-group-sets
                 (list (cons 'do (cl--loop-assignment (nreverse cl--loop-group-sets))))))))

(provide 'cl-loop-for)
;;; cl-loop-for.el ends here
