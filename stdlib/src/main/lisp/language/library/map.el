;;; map.el --- alists, plists, hash tables and arrays alike  -*- lexical-binding: t -*-

;; A list whose first element is an atom counts as a plist, any other as an
;; alist.  The keys of an array are its indices.  A new kind of map needs a
;; method for `map-do'; most other functions then work through that.

(require 'seq)

(define-error 'map-not-inplace "Cannot modify map in-place")

(defun map--plist-p (list)
  "Return non-nil if LIST is to be read as a plist."
  (and (consp list) (not (consp (car list)))))

(defun map--index-p (array key)
  "Return non-nil if KEY is an index of ARRAY."
  (and (integerp key) (< -1 key (length array))))

(defun map--unsupported (object)
  "Signal that OBJECT is of no type that the operation knows."
  (error "Unsupported map type `%S': %S" (type-of object) object))

(cl-defgeneric mapp (map)
  "Return non-nil if MAP is a list, a hash table, an array or another kind of map."
  (or (listp map) (hash-table-p map) (arrayp map)))

;;;; Visiting entries

(cl-defgeneric map-do (function map)
  "Call FUNCTION with each key of MAP and its value.  Return nil.")

(cl-defmethod map-do (function (map list))
  "Call FUNCTION with each key and value of MAP, an alist or a plist."
  (if (map--plist-p map)
      (while map (funcall function (pop map) (pop map)))
    (dolist (entry map) (funcall function (car entry) (cdr entry)))))

(cl-defmethod map-do (function (map hash-table))
  "Call FUNCTION with each key and value of the hash table MAP."
  (maphash function map))

(cl-defmethod map-do (function (map array))
  "Call FUNCTION with each index and element of the array MAP."
  (dotimes (index (length map))
    (funcall function index (aref map index))))

(cl-defgeneric map-apply (function map)
  "Return the list of FUNCTION's results for each key of MAP and its value."
  (let (results)
    (map-do (lambda (key value) (push (funcall function key value) results)) map)
    (nreverse results)))

(cl-defgeneric map-keys-apply (function map)
  "Return the list of FUNCTION's results for the keys of MAP."
  (map-apply (lambda (key _value) (funcall function key)) map))

(cl-defgeneric map-values-apply (function map)
  "Return the list of FUNCTION's results for the values of MAP."
  (map-apply (lambda (_key value) (funcall function value)) map))

(cl-defgeneric map-keys (map)
  "Return the list of the keys of MAP."
  (map-keys-apply #'identity map))

(cl-defgeneric map-values (map)
  "Return the list of the values of MAP."
  (map-values-apply #'identity map))

(cl-defgeneric map-pairs (map)
  "Return the entries of MAP as a new alist."
  (map-apply #'cons map))

(cl-defgeneric map-length (map)
  "Return how many entries MAP has."
  (cond ((hash-table-p map) (hash-table-count map))
        ((not (sequencep map)) (length (map-keys map)))
        ((map--plist-p map) (/ (length map) 2))
        (t (length map))))

(cl-defgeneric map-empty-p (map)
  "Return non-nil if MAP has no entries."
  (if (listp map) (not map) (= (map-length map) 0)))

(cl-defgeneric map-filter (predicate map)
  "Return an alist of the entries of MAP whose key and value satisfy PREDICATE."
  (seq-filter (lambda (entry) (funcall predicate (car entry) (cdr entry))) (map-pairs map)))

(cl-defgeneric map-remove (predicate map)
  "Return an alist of the entries of MAP whose key and value fail PREDICATE."
  (map-filter (lambda (key value) (not (funcall predicate key value))) map))

(cl-defgeneric map-some (predicate map)
  "Return the first non-nil result of PREDICATE for a key of MAP and its value."
  (catch 'map--found
    (map-do (lambda (key value)
              (when-let* ((outcome (funcall predicate key value)))
                (throw 'map--found outcome)))
            map)
    nil))

(cl-defgeneric map-every-p (predicate map)
  "Return t if every key of MAP and its value satisfy PREDICATE."
  (not (map-some (lambda (key value) (not (funcall predicate key value))) map)))

;;;; Looking up

(cl-defgeneric map-elt (map key &optional default testfn)
  "Return the value of KEY in MAP, or DEFAULT.  This is a place for `setf'.
An alist's keys are compared with TESTFN or `equal', a plist's with `eq'."
  (cond ((hash-table-p map) (gethash key map default))
        ((arrayp map) (if (map--index-p map key) (aref map key) default))
        ((not (listp map)) (map--unsupported map))
        ((map--plist-p map)
         (let ((tail (plist-member map key testfn)))
           (if tail (nth 1 tail) default)))
        (t (let ((entry (assoc key map testfn)))
             (if entry (cdr entry) default)))))

(defun map-nested-elt (map keys &optional default)
  "Follow KEYS through MAP and the maps in it; return the value, or DEFAULT for nil."
  (seq-doseq (key keys)
    (setq map (and (mapp map) (map-elt map key))))
  (or map default))

(cl-defgeneric map-contains-key (map key &optional testfn)
  "Return non-nil if MAP has an entry for KEY.  TESTFN is as for `map-elt'."
  ;; Only a key that is there has the same value whatever the default.
  (cond ((hash-table-p map) (eq (gethash key map t) (gethash key map nil)))
        ((arrayp map) (map--index-p map key))
        ((not (listp map)) (seq-contains-p (map-keys map) key testfn))
        ((map--plist-p map) (plist-member map key testfn))
        (t (and (assoc key map testfn) t))))

;;;; Changing

(cl-defgeneric map-put! (map key value &optional testfn)
  "Make VALUE the value of KEY in MAP itself, and return VALUE.
Signal `map-not-inplace' if that takes a new map, as a new key in an alist
does.  TESTFN is as for `map-elt'."
  (cond ((hash-table-p map) (puthash key value map))
        ((arrayp map) (aset map key value))
        ((not (listp map)) (map--unsupported map))
        ((map--plist-p map) (plist-put map key value testfn) value)
        (t (setcdr (or (assoc key map testfn) (signal 'map-not-inplace (list map))) value))))

(cl-defgeneric map-insert (map key value)
  "Return a map like MAP in which KEY has VALUE.  MAP stays as it is."
  (cond ((not (listp map))
         (let ((copy (map-copy map)))
           (map-put! copy key value)
           copy))
        ((map--plist-p map) `(,key ,value ,@map))
        (t `((,key . ,value) ,@map))))

(gv-define-expander map-elt
  (lambda (generate place key &optional default testfn)
    (gv-letplace (read write) (list 'gv-delay-error place)
      (macroexp-let2* nil (key default testfn)
        (funcall generate `(map-elt ,read ,key ,default ,@(and testfn (list testfn)))
                 (lambda (value)
                   (macroexp-let2 nil value value
                     `(condition-case nil
                          (map-put! ,read ,key ,value ,@(and testfn (list testfn)))
                        (map-not-inplace
                         ,(funcall write `(map-insert ,read ,key ,value))
                         ,value)))))))))

(defmacro map-put (map key value &optional testfn)
  "Make VALUE the value of KEY in the place MAP.  TESTFN is as for `map-elt'."
  `(setf (map-elt ,map ,key nil ,testfn) ,value))

(make-obsolete 'map-put "use map-put! or (setf (map-elt ...) ...) instead" "27.1")

(cl-defgeneric map-delete (map key)
  "Remove KEY from MAP, which may be changed, and return the resulting map.
In an array, the element becomes nil.")

(cl-defmethod map-delete ((map list) key)
  "Remove KEY from MAP, an alist or a plist."
  (if (map--plist-p map)
      (let* ((anchor (cons nil map))
             (before anchor))
        (while (cdr before)
          (if (eq (nth 1 before) key)
              (setcdr before (nthcdr 3 before))
            (setq before (cddr before))))
        (cdr anchor))
    (if-let* ((entry (assoc key map))) (delq entry map) map)))

(cl-defmethod map-delete ((map hash-table) key)
  "Remove KEY from the hash table MAP."
  (remhash key map)
  map)

(cl-defmethod map-delete ((map array) key)
  "Clear the element of the array MAP at index KEY."
  (when (map--index-p map key)
    (aset map key nil))
  map)

;;;; Copying, converting and merging

(cl-defgeneric map-copy (map)
  "Return a copy of MAP that can be changed without changing MAP.")

(cl-defmethod map-copy ((map list))
  "Return a copy of MAP, an alist or a plist."
  (if (map--plist-p map) (copy-sequence map) (copy-alist map)))

(cl-defmethod map-copy ((map hash-table))
  "Return a copy of the hash table MAP."
  (copy-hash-table map))

(cl-defmethod map-copy ((map array))
  "Return a copy of the array MAP."
  (copy-sequence map))

(cl-defgeneric map-into (map type)
  "Return the entries of MAP as a map of TYPE.
TYPE is `alist' or `list', `plist', `hash-table', whose keys are compared with
`equal', or (hash-table . ARGUMENTS) with arguments for `make-hash-table'.")

(cl-defmethod map-into (map (_type (eql 'list)))
  "Return the entries of MAP as an alist."
  (map-pairs map))

(cl-defmethod map-into (map (_type (eql 'alist)))
  "Return the entries of MAP as an alist."
  (map-pairs map))

(cl-defmethod map-into (map (_type (eql 'plist)))
  "Return the entries of MAP as a plist."
  (apply #'nconc (map-apply #'list map)))

(cl-defmethod map-into (map (_type (eql 'hash-table)))
  "Return the entries of MAP as a hash table that compares with `equal'."
  (map-into map `(hash-table :test equal :size ,(map-length map))))

(cl-defmethod map-into (map (type (head hash-table)))
  "Return the entries of MAP as a hash table made with the arguments in TYPE."
  (let ((table (apply #'make-hash-table (cdr type))))
    (map-do (lambda (key value) (puthash key value table)) map)
    table))

(defun map--merge (type combine maps)
  "Return a map of TYPE with the entries of MAPS.
For a key that comes again, COMBINE gets the earlier value and the later."
  (let* ((list-test (cdr (assq type '((list . equal) (alist . equal) (plist . eq)))))
         (merged (map-into (car maps) (if list-test `(hash-table :test ,list-test) type))))
    (dolist (map (cdr maps))
      (map-do (lambda (key value)
                (setf (map-elt merged key)
                      (if (map-contains-key merged key)
                          (funcall combine (map-elt merged key) value)
                        value)))
              map))
    (if list-test (map-into merged type) merged)))

(defun map-merge (type &rest maps)
  "Return a map of TYPE, as for `map-into', with the entries of MAPS; later ones win."
  (map--merge type (lambda (_earlier later) later) maps))

(defun map-merge-with (type function &rest maps)
  "Like `map-merge' into TYPE, but FUNCTION combines two values that MAPS give one key."
  (map--merge type function maps))

;;;; Destructuring

(defun map--entry-pattern (entry)
  "Return the pattern that ENTRY of a `map' pattern stands for."
  (cond ((consp entry) `(app (map-elt _ ,(car entry) ,@(cddr entry)) ,(nth 1 entry)))
        ((keywordp entry)
         `(app (map-elt _ ,entry) ,(intern (substring (symbol-name entry) 1))))
        (t `(app (map-elt _ ',entry) ,entry))))

(pcase-defmacro map (&rest entries)
  "Match a map whose values match ENTRIES; a missing value counts as nil.
An entry is (KEY PATTERN [DEFAULT]) with KEY evaluated, SYMBOL as short
for (\\='SYMBOL SYMBOL), or :NAME as short for (:NAME NAME)."
  `(and (pred mapp) ,@(mapcar #'map--entry-pattern entries)))

(defmacro map-let (keys map &rest body)
  "Run BODY with values of MAP bound as KEYS say, the entries of a `map' pattern."
  (declare (indent 2))
  `(pcase-let (((map ,@(append keys nil)) ,map)) ,@body))

(provide 'map)
;;; map.el ends here
