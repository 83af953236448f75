;;; seq-core.el --- the operations that make something a sequence  -*- lexical-binding: t -*-

;; A new kind of sequence gives methods to the generic functions of this file,
;; and then works with those of seq-functions.el.

(require 'preloaded/cl-generic)
(require 'preloaded/places)

(cl-defgeneric seqp (object)
  "Return non-nil if OBJECT is a sequence of any kind."
  (sequencep object))

(cl-defgeneric seq-length (sequence)
  "Return how many elements SEQUENCE has."
  (length sequence))

(cl-defgeneric seq-elt (sequence n)
  "Return the element of SEQUENCE at index N.  This is a place for `setf'."
  (elt sequence n))

(cl-defgeneric (setf seq-elt) (value sequence n)
  "Store VALUE in SEQUENCE at index N."
  (setf (elt sequence n) value))

(cl-defgeneric seq-do (function sequence)
  "Call FUNCTION on each element of SEQUENCE, and return SEQUENCE."
  (mapc function sequence))

(cl-defgeneric seq-copy (sequence)
  "Return a new sequence with the elements of SEQUENCE."
  (copy-sequence sequence))

(defun seq--sublist (list start end)
  "Return a new list of the elements of LIST from START to END, as `seq-subseq'."
  (let* ((size (and (or (< start 0) (and end (< end 0))) (length list)))
         (from (if (< start 0) (+ size start) start))
         (to (and end (if (< end 0) (+ size end) end))))
    (unless (and (<= 0 from (or to from))
                 (not (length< list (or to from))))
      (error "Bad bounding indices: %s, %s" start end))
    (if to
        (take (- to from) (nthcdr from list))
      (copy-sequence (nthcdr from list)))))

(cl-defgeneric seq-subseq (sequence start &optional end)
  "Return the part of SEQUENCE from index START up to END, or to its end.
A negative index counts from the end.  An index outside is an error."
  (cond ((listp sequence) (seq--sublist sequence start end))
        ((or (vectorp sequence) (stringp sequence)) (substring sequence start end))
        (t (error "Unsupported sequence: %s" sequence))))

(cl-defgeneric seq-into-sequence (sequence)
  "Return the elements of SEQUENCE as a list or an array."
  (if (sequencep sequence)
      sequence
    (error "Cannot convert %S into a sequence" sequence)))

(defun seq--bad-type (type)
  "Signal that TYPE names no kind of sequence."
  (error "Not a sequence type name: %S" type))

(cl-defgeneric seq-into (sequence type)
  "Return the elements of SEQUENCE as a TYPE: `list', `vector' or `string'.
A SEQUENCE of that type is returned itself."
  (pcase type
    ('list (if (listp sequence) sequence (append sequence nil)))
    ('vector (if (vectorp sequence) sequence (vconcat sequence)))
    ('string (if (stringp sequence) sequence (concat sequence)))
    (_ (seq--bad-type type))))

(defmacro seq-doseq (spec &rest body)
  "Run BODY with VARIABLE bound to each element of SEQUENCE in turn.

\(fn (VARIABLE SEQUENCE) BODY...)"
  (declare (indent 1))
  `(seq-do (lambda (,(car spec)) ,@body) ,(nth 1 spec)))

(defconst seq--unextended-do (symbol-function 'seq-do)
  "The definition that `seq-do' has until it gets another method.")

(defmacro seq--plain-list-p (sequence)
  "Return non-nil if SEQUENCE is a list that no method of `seq-do' could walk otherwise."
  `(and (listp ,sequence) (eq (symbol-function 'seq-do) seq--unextended-do)))

(defmacro seq--each (spec &rest body)
  "Like `seq-doseq' with SPEC and BODY, but walk a list with no function calls.
The sequence in SPEC must be a variable."
  (declare (indent 1))
  `(if (seq--plain-list-p ,(nth 1 spec))
       (dolist ,spec ,@body)
     (seq-doseq ,spec ,@body)))

(defmacro seq--scan (spec &rest body)
  "Run BODY as `seq--each' does for SPEC, until it returns non-nil; return that."
  (declare (indent 1))
  (pcase-let ((`(,variable ,sequence) spec))
    `(let (seq--found)
       (if (seq--plain-list-p ,sequence)
           (let ((seq--tail ,sequence))
             (while (and seq--tail
                         (not (setq seq--found (let ((,variable (car seq--tail))) ,@body))))
               (setq seq--tail (cdr seq--tail))))
         (catch 'seq--scan
           (seq-doseq ,spec
             (when (setq seq--found (progn ,@body))
               (throw 'seq--scan nil)))))
       seq--found)))

(defmacro seq--collect (spec test value)
  "Return the list of VALUE for each element, bound by SPEC, for which TEST holds."
  (declare (indent 1))
  `(let (seq--collected)
     (seq--each ,spec (when ,test (push ,value seq--collected)))
     (nreverse seq--collected)))

(defun seq--list (sequence)
  "Return the elements of SEQUENCE as a list, which may be SEQUENCE itself."
  (cond ((listp sequence) sequence)
        ((sequencep sequence) (append sequence nil))
        (t (seq--collect (element sequence) t element))))

(defun seq--like (model list)
  "Return the elements of LIST as a sequence of the same kind as MODEL."
  (cond ((listp model) list)
        ((bool-vector-p model) (apply #'bool-vector list))
        (t (seq-into list (type-of model)))))

(provide 'preloaded/seq-core)
;;; seq-core.el ends here
