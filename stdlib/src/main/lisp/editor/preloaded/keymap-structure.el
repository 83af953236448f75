;;; keymap-structure.el --- keymaps as data structures  -*- lexical-binding: t -*-

;; A keymap is (keymap ENTRY... . PARENT).  An entry is (EVENT . BINDING), a
;; char-table or vector of bindings, a prompt, or another keymap.  Since nil
;; in a table means "no entry", an explicit nil binding is stored there as t.

(require 'preloaded/places)

(defun make-sparse-keymap (&optional prompt)
  "Return a new keymap, with PROMPT as its menu title."
  (if prompt (list 'keymap prompt) (list 'keymap)))

(defun make-keymap (&optional prompt)
  "Return a new keymap with a table for all characters, and PROMPT as its title."
  `(keymap ,(make-char-table 'keymap) ,@(and prompt (list prompt))))

(defun jelisp--as-keymap (object)
  "Return the keymap that OBJECT is or names, or nil."
  (let ((definition (indirect-function object)))
    (cond ((eq (car-safe definition) 'keymap) definition)
          ((and (eq (car-safe definition) 'autoload) (eq (nth 4 definition) 'keymap))
           (jelisp--as-keymap (autoload-do-load definition object))))))

(defun jelisp--keymap (object)
  "Return the keymap that OBJECT is or names, or signal an error."
  (or (jelisp--as-keymap object) (signal 'wrong-type-argument (list 'keymapp object))))

(defun keymapp (object)
  "Return t if OBJECT is a keymap or names one."
  (let ((definition (indirect-function object)))
    (eq 'keymap (if (eq (car-safe definition) 'autoload)
                    (nth 4 definition)
                  (car-safe definition)))))

(defun jelisp--last-own-cell (keymap)
  "Return the cons of KEYMAP that its parent follows."
  (let ((cell (jelisp--keymap keymap)))
    (while (and (consp (cdr cell)) (not (eq (cadr cell) 'keymap)))
      (setq cell (cdr cell)))
    cell))

(defun keymap-parent (keymap)
  "Return the keymap from which KEYMAP inherits, or nil."
  (jelisp--as-keymap (cdr (jelisp--last-own-cell keymap))))

(defun set-keymap-parent (keymap parent)
  "Make KEYMAP inherit from PARENT, and return PARENT."
  (let* ((new (and parent (jelisp--keymap parent)))
         (ancestor new))
    (while ancestor
      (when (eq ancestor (jelisp--keymap keymap))
        (error "Cyclic keymap inheritance"))
      (setq ancestor (keymap-parent ancestor)))
    (setcdr (jelisp--last-own-cell keymap) new)))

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

(defun jelisp--unwrap-binding (binding)
  "Return BINDING without the parts that only a menu needs."
  (pcase binding
    (`(menu-item ,_ ,real . ,properties)
     (let ((filter (plist-get properties :filter)))
       (jelisp--unwrap-binding (if filter (funcall filter real) real))))
    (`(,(pred stringp) . ,real) (jelisp--unwrap-binding real))
    (_ binding)))

(defun jelisp--table-entry (table event)
  "Return (BINDING) if the vector or char-table TABLE has an entry for EVENT."
  (and (characterp event)
       (if (vectorp table) (< event (length table)) (aref table event))
       (list (and (not (eq (aref table event) t)) (aref table event)))))

(defun jelisp--event-entry (keymap event &optional own-only)
  "Return (BINDING) for EVENT in KEYMAP, or nil if it has no entry.
Prefix keymaps from all parts are merged.  OWN-ONLY leaves the parent out."
  (let ((rest (cdr keymap)) prefixes found)
    (while (consp rest)
      (let* ((entry (pop rest))
             (parent (and (eq entry 'keymap) (prog1 (cons entry rest) (setq rest nil))))
             (hit (cond (parent (and (not own-only) (or prefixes (not found))
                                     (jelisp--event-entry parent event)))
                        ((eq (car-safe entry) 'keymap) (jelisp--event-entry entry event own-only))
                        ((consp entry) (and (eq (car entry) event) (list (cdr entry))))
                        ((vector-or-char-table-p entry) (jelisp--table-entry entry event))))
             (binding (jelisp--unwrap-binding (car hit))))
        (cond ((keymapp binding) (push binding prefixes))
              (binding (setq found (list binding) rest nil))
              (hit (setq found (list nil))))))
    (cond ((cdr prefixes) (list (cons 'keymap (mapcar #'jelisp--keymap (nreverse prefixes)))))
          (prefixes)
          (t found))))

(defun jelisp--stored-events (event)
  "Return the events under which keymaps keep EVENT: meta becomes a prefix."
  (let ((event (jelisp--canonical-event event)))
    (if (and (integerp event) (/= 0 (logand event #x8000000)))
        (list meta-prefix-char (logxor event #x8000000))
      (list event))))

(defun jelisp--event-binding (keymap event accept-default)
  "Return the binding of EVENT in KEYMAP, or the default one if ACCEPT-DEFAULT."
  (let ((binding keymap))
    (dolist (step (jelisp--stored-events event) binding)
      (let ((map (jelisp--as-keymap binding)))
        (setq binding (car (or (jelisp--event-entry map step)
                               (and accept-default (jelisp--event-entry (or map keymap) t)))))))))

(defun lookup-key (keymap key &optional accept-default)
  "Return the binding of KEY in KEYMAP, which may be a list of keymaps.
If KEY is too long, return how many of its events make a whole key.
ACCEPT-DEFAULT lets bindings of the event t count."
  (let ((binding (if (and (listp keymap) (not (keymapp keymap)))
                     (make-composed-keymap (mapcar #'jelisp--keymap keymap))
                   (jelisp--keymap keymap)))
        (events (listify-key-sequence key))
        (count 0))
    (while (and events (keymapp binding))
      (setq binding (jelisp--event-binding (jelisp--keymap binding) (pop events) accept-default)
            count (1+ count)))
    (if events count binding)))

(defun jelisp--store-binding (keymap event binding)
  "Bind the single EVENT, or a range of characters, to BINDING in KEYMAP itself."
  (let ((cell keymap) (insertion keymap))
    (catch 'stored
      (while (and (consp (cdr cell)) (not (eq (cadr cell) 'keymap)))
        (let ((entry (car (setq cell (cdr cell)))))
          (cond ((and (char-table-p entry) (or (characterp event) (consp event)))
                 (throw 'stored (set-char-table-range entry event (or binding t))))
                ((and (vectorp entry) (jelisp--table-entry entry event))
                 (throw 'stored (aset entry event binding)))
                ((vector-or-char-table-p entry) (setq insertion cell))
                ((eq (car-safe entry) 'keymap)
                 (throw 'stored (jelisp--store-binding entry event binding)))
                ((and (consp entry) (eq (car entry) event))
                 (throw 'stored (setcdr entry binding))))))
      (push (if (consp event)
                (let ((table (make-char-table 'keymap)))
                  (set-char-table-range table event (or binding t))
                  table)
              (cons event binding))
            (cdr insertion)))))

(defun jelisp--remove-binding (keymap event)
  "Drop the entry for the single EVENT from KEYMAP itself."
  (let ((cell keymap))
    (while (and (consp (cdr cell)) (not (eq (cadr cell) 'keymap)))
      (when (and (char-table-p (cadr cell)) (or (characterp event) (consp event)))
        (set-char-table-range (cadr cell) event nil))
      (if (and (consp (cadr cell)) (eq (caadr cell) event))
          (pop (cdr cell))
        (setq cell (cdr cell))))))

(defun jelisp--prefix-keymap (keymap key)
  "Return (MAP . EVENT): where in KEYMAP the binding of KEY belongs.
Missing prefix keymaps are made."
  (let* ((map (jelisp--keymap keymap))
         (events (mapcan #'jelisp--stored-events (listify-key-sequence key)))
         (prefix nil))
    (dolist (event (butlast events))
      (push event prefix)
      (let ((binding (car (jelisp--event-entry map event t))))
        (unless binding
          (jelisp--store-binding map event (setq binding (make-sparse-keymap))))
        (setq map (or (jelisp--as-keymap binding)
                      (error "Key sequence %s starts with non-prefix key %s"
                             (key-description key) (key-description (reverse prefix)))))))
    (cons map (car (last events)))))

(defun define-key (keymap key binding &optional remove)
  "Bind KEY to BINDING in KEYMAP, and return BINDING.
If REMOVE is non-nil, drop the entry instead, so that a parent's shows."
  (pcase-let ((`(,map . ,event) (jelisp--prefix-keymap keymap key)))
    (unless (or (symbolp event) (integerp event) (consp event))
      (error "Key sequence contains invalid event %s" event))
    (when (memq event '(RET TAB SPC ESC DEL))
      (error "To bind the key %s, use [?%s], not [%s]" event
             (pcase event ('RET "\\r") ('TAB "\\t") ('SPC " ") ('ESC "\\e") ('DEL "\\d")) event))
    (when (> (length key) 0)
      (if remove (jelisp--remove-binding map event) (jelisp--store-binding map event binding))
      binding)))

(defun define-key-after (keymap key binding &optional after)
  "Bind KEY to BINDING in KEYMAP, right after the entry for the event AFTER.
If there is no such entry, the new one comes last."
  (pcase-let ((`(,map . ,event) (jelisp--prefix-keymap keymap key)))
    (jelisp--remove-binding map event)
    (let ((last (jelisp--last-own-cell map)))
      (while (not (or (eq map last) (and after (not (eq after t)) (eq (car-safe (car map)) after))))
        (setq map (cdr map))))
    (push (cons event binding) (cdr map))
    nil))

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

(defun jelisp--map-key-sequences (function keymap)
  "Call FUNCTION with each whole key of KEYMAP and its binding."
  (pcase-dolist (`(,prefix . ,map) (accessible-keymaps keymap))
    (map-keymap (lambda (event binding)
                  (funcall function (jelisp--extend-key prefix event) (jelisp--unwrap-binding binding)))
                map)))

(defun substitute-key-definition (old new keymap &optional source prefix)
  "Bind to NEW in KEYMAP each key that runs OLD there, or in SOURCE if given.
PREFIX is put before each key."
  (jelisp--map-key-sequences (lambda (key binding)
                               (when (if (arrayp old) (equal binding old) (eq binding old))
                                 (define-key keymap (vconcat prefix key) new)))
                             (or source keymap)))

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
