;;; keymap-structure.el --- walking and copying keymaps  -*- lexical-binding: t -*-

;; The Java class builtins.keys.Keymaps describes the structure.

(require 'preloaded/places)

(defun make-keymap (&optional prompt)
  "Return a new keymap with a table for all characters, and PROMPT as its title."
  `(keymap ,(make-char-table 'keymap) ,@(and prompt (list prompt))))

(defun make-composed-keymap (keymaps &optional parent)
  "Return a keymap that looks in KEYMAPS, one or a list, and then in PARENT."
  (cons 'keymap (append (if (keymapp keymaps) (list keymaps) keymaps) parent)))

(defun keymap-prompt (keymap)
  "Return the menu title of KEYMAP, or nil."
  (catch 'found
    (dolist (entry (cdr (jelisp--as-keymap keymap)))
      (let ((prompt (if (consp entry) (keymap-prompt entry) entry)))
        (when (stringp prompt)
          (throw 'found prompt))))))

(defun jelisp--map-entries (function entries)
  "Call FUNCTION with the event and binding of each of ENTRIES up to a parent.
Return the parent."
  (while (and (consp entries) (not (eq (car entries) 'keymap)))
    (let ((entry (pop entries)))
      (cond ((eq (car-safe entry) 'keymap) (map-keymap function entry))
            ((consp entry) (funcall function (car entry) (cdr entry)))
            ((vectorp entry) (dotimes (i (length entry)) (funcall function i (aref entry i))))
            ((char-table-p entry)
             (map-char-table (lambda (range binding)
                               (funcall function (if (consp range) (cons (car range) (cdr range)) range)
                                        (and (not (eq binding t)) binding)))
                             entry)))))
  entries)

(defun map-keymap-internal (function keymap)
  "Call FUNCTION with each event and binding of KEYMAP itself; return its parent."
  (jelisp--map-entries function (cdr (jelisp--keymap keymap))))

(defun map-keymap (function keymap &optional sorted)
  "Call FUNCTION with each event and binding of KEYMAP and its parents.
If SORTED is non-nil, characters come first, in order, and then symbols."
  (if sorted
      (let (entries)
        (map-keymap (lambda (event binding) (push (cons event binding) entries)) keymap)
        (dolist (entry (sort entries
                             (pcase-lambda (`(,a . ,_) `(,b . ,_))
                               (if (and (symbolp a) (symbolp b))
                                   (string< a b)
                                 (and (integerp a) (or (not (integerp b)) (< a b)))))))
          (funcall function (car entry) (cdr entry))))
    (while keymap
      (setq keymap (jelisp--as-keymap (map-keymap-internal function keymap))))))

(defun jelisp--copy-binding (binding)
  "Return BINDING with any keymap in it copied."
  (pcase binding
    (`(keymap . ,_) (copy-keymap binding))
    (`(menu-item ,label ,real . ,rest) `(menu-item ,label ,(jelisp--copy-binding real) ,@rest))
    (`(,(and (pred stringp) label) . ,real) (cons label (jelisp--copy-binding real)))
    (_ binding)))

(defun copy-keymap (keymap)
  "Return a copy of KEYMAP and of the keymaps within it; the parent is shared."
  (let ((rest (cdr (jelisp--keymap keymap))) entries)
    (while (and (consp rest) (not (eq (car rest) 'keymap)))
      (let ((entry (pop rest)))
        (push (cond ((eq (car-safe entry) 'keymap) (copy-keymap entry))
                    ((consp entry) (cons (car entry) (jelisp--copy-binding (cdr entry))))
                    ((vectorp entry) (vconcat (mapcar #'jelisp--copy-binding entry)))
                    ((char-table-p entry)
                     (let ((table (copy-sequence entry)))
                       (map-char-table (lambda (range binding)
                                         (set-char-table-range table range
                                                               (jelisp--copy-binding binding)))
                                       entry)
                       table))
                    (t entry))
              entries)))
    (cons 'keymap (nconc (nreverse entries) rest))))

(defun jelisp--extend-key (prefix event)
  "Return the key PREFIX followed by EVENT, with the meta prefix made a modifier."
  (if (and (integerp event) (> (length prefix) 0)
           (eq (aref prefix (1- (length prefix))) meta-prefix-char))
      (vconcat (substring prefix 0 -1) (list (logior event #x8000000)))
    (vconcat prefix (list event))))

(defun accessible-keymaps (keymap &optional prefix)
  "Return an alist of the prefix keys of KEYMAP, shortest first, and their keymaps.
With PREFIX, only the keys that start with it."
  (let* ((root (jelisp--as-keymap (lookup-key keymap (or prefix []))))
         (all (and root (list (cons (vconcat prefix) root)))))
    (dolist (entry all all)
      (map-keymap (lambda (event binding)
                    (let ((map (jelisp--as-keymap (jelisp--unwrap-binding binding))))
                      (when (and map (not (rassq map all)))
                        (let* ((key (jelisp--extend-key (car entry) event))
                               (previous (if (= (length key) (length (car entry)))
                                             (memq entry all)
                                           (last all))))
                          (push (cons key map) (cdr previous))))))
                  (cdr entry)))))

(defun jelisp--keymap-entries (keymap)
  "Return the (EVENT . BINDING) of each entry of KEYMAP and its parents, in their order."
  (let (entries)
    (map-keymap (lambda (event binding) (push (cons (copy-tree event) binding) entries)) keymap)
    (nreverse entries)))

(defun map-keymap-sorted (function keymap)
  "Call FUNCTION with each event of KEYMAP and its binding: first the symbols, then the characters."
  (let ((rank (lambda (entry) (let ((event (car entry))) (or (car-safe event) event)))))
    (pcase-dolist (`(,event . ,binding)
                   (sort (jelisp--keymap-entries keymap)
                         (lambda (one other)
                           (let ((left (funcall rank one)) (right (funcall rank other)))
                             (cond ((and (integerp left) (integerp right)) (< left right))
                                   ((or (integerp left) (integerp right)) (integerp right))
                                   (t (string< left right)))))))
      (funcall function event binding))))

(defun keymap-canonicalize (keymap)
  "Return a keymap with no parent that has the winning binding of each event of KEYMAP."
  (let* ((entries (seq-uniq (jelisp--keymap-entries keymap) (lambda (one other) (equal (car one) (car other)))))
         (flat (funcall (if (seq-some #'consp (mapcar #'car entries)) #'make-keymap #'make-sparse-keymap)
                        (keymap-prompt keymap))))
    (pcase-dolist (`(,event . ,binding) (reverse entries))
      (define-key flat (vector event) binding))
    flat))

(defun jelisp--map-key-sequences (function keymap)
  "Call FUNCTION with each whole key of KEYMAP and its binding."
  (pcase-dolist (`(,prefix . ,map) (accessible-keymaps keymap))
    (map-keymap (lambda (event binding)
                  (funcall function (jelisp--extend-key prefix event) (jelisp--unwrap-binding binding)))
                map)))

(defun jelisp--rewrap-binding (binding definition)
  "Return BINDING with DEFINITION for its own, keeping what makes it a menu item."
  (pcase binding
    (`(menu-item ,name ,_ . ,properties) `(menu-item ,name ,definition ,@properties))
    (`(,(and (pred stringp) text) . ,rest) (cons text (jelisp--rewrap-binding rest definition)))
    (_ definition)))

(defun substitute-key-definition (old new keymap &optional source prefix)
  "Bind to NEW in KEYMAP each key that runs OLD there, or in SOURCE if given.
PREFIX is put before each key."
  (pcase-dolist (`(,keys . ,map) (accessible-keymaps (or source keymap)))
    (map-keymap (lambda (event binding)
                  (when (funcall (if (arrayp old) #'equal #'eq) (jelisp--unwrap-binding binding) old)
                    (define-key keymap (vconcat prefix (jelisp--extend-key keys event))
                                (jelisp--rewrap-binding binding new))))
                map)))

(defun define-prefix-command (command &optional variable name)
  "Define COMMAND as a new keymap called NAME, which is also its value.
If VARIABLE is non-nil, that gets the value instead."
  (set (or variable command) (fset command (make-sparse-keymap name)))
  command)

(defun suppress-keymap (keymap &optional no-digits)
  "Keep characters from inserting themselves in KEYMAP.
Digits give a prefix argument, unless NO-DIGITS is non-nil."
  (define-key keymap [remap self-insert-command] 'undefined)
  (unless no-digits
    (define-key keymap "-" 'negative-argument)
    (dotimes (digit 10)
      (define-key keymap (vector (+ ?0 digit)) 'digit-argument))))

(provide 'preloaded/keymap-structure)
;;; keymap-structure.el ends here
