;;; completion-tables.el --- collections of completions that are functions  -*- lexical-binding: t -*-

(defun complete-with-action (action collection string predicate)
  "Answer for COLLECTION the request ACTION that a completion function got.
STRING and PREDICATE are that function's other arguments."
  (cond ((functionp collection) (funcall collection string predicate action))
        ((or (consp action) (eq action 'metadata)) nil)
        ((not action) (try-completion string collection predicate))
        ((eq action t) (all-completions string collection predicate))
        (t (test-completion string collection predicate))))

(defun completion-table-dynamic (function &optional _switch-buffer)
  "Return a collection whose names FUNCTION computes from the string to complete."
  (lambda (string predicate action)
    (unless (or (consp action) (eq action 'metadata))
      (complete-with-action action (funcall function string) string predicate))))

(defun completion-table-with-cache (function &optional ignore-case)
  "Like `completion-table-dynamic', but reuse FUNCTION's answer for longer input.
IGNORE-CASE says how to tell that input extends the earlier one."
  (let (asked answer)
    (completion-table-dynamic
     (lambda (string)
       (unless (and asked (string-prefix-p asked string ignore-case))
         (setq answer (funcall function string)
               asked string))
       answer))))

(defmacro lazy-completion-table (variable function)
  "Return a collection that, at first use, sets VARIABLE to what FUNCTION returns."
  `(completion-table-dynamic
    (lambda (_)
      (if (functionp ,variable) (setq ,variable (funcall #',function)) ,variable))))

(defun completion-table-case-fold (table &optional dont-fold)
  "Return TABLE as a collection that ignores case, or minds it if DONT-FOLD."
  (lambda (&rest request)
    (let ((completion-ignore-case (null dont-fold)))
      (completion--ask table request))))

(defun completion--ask (table request)
  "Return the answer of TABLE to REQUEST, the arguments of a completion function."
  (complete-with-action (nth 2 request) table (car request) (cadr request)))

(defun completion-table-in-turn (&rest tables)
  "Return a collection that answers as the first of TABLES that has an answer."
  (lambda (&rest request)
    (seq-some (lambda (table) (completion--ask table request)) tables)))

(defun completion-table-merge (&rest tables)
  "Return a collection with the names of all TABLES."
  (lambda (string predicate action)
    (let ((names (lambda (table) (all-completions string table predicate))))
      (pcase action
        ('t (seq-mapcat names tables))
        ('nil (try-completion string (seq-mapcat names tables)))
        (_ (funcall (apply #'completion-table-in-turn tables) string predicate action))))))

(defun completion-table-with-predicate (table filter strict string predicate action)
  "Answer ACTION on STRING and PREDICATE for the names in TABLE that pass FILTER.
Unless STRICT, fall back on all of TABLE when none does."
  (let ((both (lambda (entry)
                (and (funcall filter entry) (or (not predicate) (funcall predicate entry))))))
    (or (complete-with-action action table string (if filter both predicate))
        (and (not strict) (complete-with-action action table string predicate)))))

(defun completion-table-with-context (prefix table string predicate action)
  "Answer ACTION on STRING for TABLE, as if PREFIX stood before each name.
PREDICATE sees the names with PREFIX."
  (let ((filter (and predicate
                     (lambda (entry &rest _)
                       (funcall predicate (format "%s%s" prefix (or (car-safe entry) entry)))))))
    (pcase action
      (`(boundaries . ,suffix)
       (let ((bounds (completion-boundaries string table filter suffix)))
         `(boundaries ,(+ (length prefix) (car bounds)) . ,(cdr bounds))))
      (_ (let ((answer (complete-with-action action table string filter)))
           (if (stringp answer) (concat prefix answer) answer))))))

(defun completion-table-with-terminator (terminator table string predicate action)
  "Answer ACTION on STRING and PREDICATE for TABLE; end a sole name with TERMINATOR.
TERMINATOR is a string, or a cons whose car is one."
  (let ((answer (and (not (eq action 'lambda))
                     (complete-with-action action table string predicate))))
    (if action
        answer
      (let ((name (if (eq answer t) string answer)))
        (if (and name (eq t (try-completion name table predicate)))
            (concat name (or (car-safe terminator) terminator))
          answer)))))

(defun completion-table-subvert (table shown real)
  "Return a collection like TABLE whose names start with SHOWN in place of REAL."
  (let ((swap (lambda (text from to)
                (and (string-prefix-p from text completion-ignore-case)
                     (concat to (substring text (length from)))))))
    (lambda (string predicate action)
      (when-let* ((input (funcall swap string shown real))
                  (answer (if (consp action)
                              `(boundaries ,(length shown) . ,(length (cdr action)))
                            (complete-with-action action table input predicate))))
        (cond ((stringp answer) (funcall swap answer real shown))
              ((eq action t) (mapcar (lambda (name) (or (funcall swap name real "") name)) answer))
              (t answer))))))

(defun completion-boundaries (string collection predicate suffix)
  "Return (START . END), the field that COLLECTION completes in STRING and SUFFIX.
START indexes STRING and END indexes SUFFIX.  PREDICATE is passed on."
  (pcase (complete-with-action (cons 'boundaries suffix) collection string predicate)
    (`(boundaries ,start . ,end) (cons (or start 0) (or end (length suffix))))
    (_ (cons 0 (length suffix)))))

(defun completion-metadata (string table predicate)
  "Return (metadata . ALIST), what TABLE says of itself for STRING and PREDICATE."
  (pcase (complete-with-action 'metadata table string predicate)
    ((and answer `(metadata . ,_)) answer)
    (_ (list 'metadata))))

(defun completion--category-override (category property)
  "Return (PROPERTY . VALUE) as the user, or else a package, has set it for CATEGORY."
  (or (assq property (alist-get category completion-category-overrides))
      (assq property (alist-get category completion-category-defaults))))

(defun completion-metadata-get (metadata property)
  "Return the value of PROPERTY in METADATA, a result of `completion-metadata'."
  (alist-get property metadata))

(provide 'preloaded/completion-tables)
;;; completion-tables.el ends here
