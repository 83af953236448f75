;;; obarray.el --- private tables of symbols  -*- lexical-binding: t -*-

(defconst obarray-default-size 59
  "The number of buckets that `obarray-make' gives an obarray unless told otherwise.")

(defun obarray-make (&optional size)
  "Return an empty obarray with SIZE buckets."
  (when (and size (< size 1))
    (signal 'wrong-type-argument (list 'size size)))
  (make-vector (or size obarray-default-size) 0))

(defun obarrayp (object)
  "Return t if OBJECT can serve as an obarray."
  (and (vectorp object) (length> object 0)))

(defun obarray-size (table)
  "Return the number of buckets of the obarray TABLE."
  (length table))

(defun obarray-get (table name)
  "Return the symbol called NAME in the obarray TABLE, or nil."
  (intern-soft name table))

(defun obarray-put (table name)
  "Return the symbol called NAME in the obarray TABLE, adding it if need be."
  (intern name table))

(defun obarray-remove (table name)
  "Remove the symbol called NAME from the obarray TABLE; return t if it was there."
  (unintern name table))

(defun obarray-map (function table)
  "Call FUNCTION on each symbol in the obarray TABLE."
  (mapatoms function table))

(provide 'obarray)
(defun obarray-clear (table)
  "Remove every symbol from the obarray TABLE."
  (let (symbols)
    (mapatoms (lambda (symbol) (push symbol symbols)) table)
    (dolist (symbol symbols)
      (unintern symbol table))))

(defvar gensym-counter 0
  "The number in the name of the next symbol that `gensym' makes.")

(defun gensym (&optional prefix)
  "Return a new uninterned symbol, named PREFIX, or \"g\", and a number."
  (setq gensym-counter (1+ gensym-counter))
  (make-symbol (format "%s%d" (or prefix "g") (1- gensym-counter))))

(provide 'preloaded/obarray)
;;; obarray.el ends here
