;;; places.el --- the standard places of setf  -*- lexical-binding: t -*-

(require 'preloaded/gv)

;;;; Places that one call writes

;; (READER WRITER): the writer takes the reader's arguments and the value, and returns the value.
(dolist (pair '((aref aset) (car setcar) (cdr setcdr) (get put)
                (symbol-value set) (symbol-function fset) (symbol-plist setplist)
                (default-value set-default) (char-table-range set-char-table-range)
                (keymap-parent set-keymap-parent) (overlay-get overlay-put)
                (getenv setenv) (point goto-char) (current-buffer set-buffer)
                (syntax-table set-syntax-table) (standard-case-table set-standard-case-table)
                (local-key-binding local-set-key) (global-key-binding global-set-key)
                (documentation-property put) (process-get process-put)
                (process-buffer set-process-buffer) (process-filter set-process-filter)
                (process-sentinel set-process-sentinel)))
  (put (car pair) 'gv-expander (gv--simple-expander (car pair) (nth 1 pair) nil)))

;; The same, for writers that return something else.
(dolist (pair '((match-data set-match-data) (marker-position set-marker)
                (frame-parameter set-frame-parameter)
                (buffer-name rename-buffer) (current-column move-to-column)
                (point-marker goto-char) (mark set-mark) (mark-marker set-mark)
                (current-local-map use-local-map) (current-global-map use-global-map)
                (file-modes set-file-modes) (default-file-modes set-default-file-modes)))
  (put (car pair) 'gv-expander (gv--simple-expander (car pair) (nth 1 pair) t)))

(gv-define-setter gethash (value key table &optional _default)
  `(puthash ,key ,value ,table))

;;;; Parts of lists and sequences

(defun gv--composed-expander (outer inner)
  "Return an expander for the place (OUTER (INNER X))."
  (lambda (generate cell)
    (gv-get (list outer (list inner cell)) generate)))

;; Each round adds one letter: caar from car, then caaar from caar, up to four.
(let ((paths '("a" "d")))
  (dotimes (_ 3)
    (let (longer)
      (dolist (path paths)
        (dolist (step '("a" "d"))
          (push (concat step path) longer)
          (put (intern (concat "c" step path "r")) 'gv-expander
               (gv--composed-expander (intern (concat "c" step "r"))
                                      (intern (concat "c" path "r"))))))
      (setq paths longer))))

(gv-define-expander nth
  (lambda (generate index list)
    (gv-get `(car (nthcdr ,index ,list)) generate)))

(gv-define-setter elt (value sequence index)
  (macroexp-let2 macroexp-copyable-p new value
    `(if (listp ,sequence)
         (setcar (nthcdr ,index ,sequence) ,new)
       (aset ,sequence ,index ,new))))

(gv-define-expander nthcdr
  (lambda (generate index place)
    (macroexp-let2 nil depth index
      (gv-letplace (read write) place
        (funcall generate `(nthcdr ,depth ,read)
                 (lambda (value)
                   (macroexp-let2 macroexp-copyable-p tail value
                     `(if (> ,depth 0)
                          (setcdr (nthcdr (1- ,depth) ,read) ,tail)
                        ,(funcall write tail)))))))))

(gv-define-expander cons
  (lambda (generate car-place cdr-place)
    (gv-letplace (read-car write-car) car-place
      (gv-letplace (read-cdr write-cdr) cdr-place
        (funcall generate `(cons ,read-car ,read-cdr)
                 (lambda (value)
                   (macroexp-let2 nil pair value
                     `(progn ,(funcall write-car `(car ,pair))
                             ,(funcall write-cdr `(cdr ,pair))))))))))

(defun gv--splice-string (string from to replacement)
  "Return STRING with REPLACEMENT instead of its part between FROM and TO."
  (concat (substring string 0 from) replacement (and to (substring string to))))

(gv-define-expander substring
  (lambda (generate place from &optional to)
    (gv-letplace (read write) place
      (macroexp-let2* nil (from to)
        (funcall generate `(substring ,read ,from ,to)
                 (lambda (value)
                   (macroexp-let2 nil new value
                     `(progn ,(funcall write `(gv--splice-string ,read ,from ,to ,new))
                             ,new))))))))

;;;; Entries of alists and plists

(defun gv--alist-store (entry key value read write)
  "Return code that gives KEY the VALUE in the alist that READ and WRITE work on.
ENTRY is the variable with the entry that KEY has there, or nil."
  `(if ,entry
       (setcdr ,entry ,value)
     ,(funcall write `(cons (setq ,entry (cons ,key ,value)) ,read))))

(gv-define-expander alist-get
  (lambda (generate key place &optional default remove testfn)
    (macroexp-let2 macroexp-copyable-p key key
      (gv-letplace (read write) place
        (let ((entry (make-symbol "entry")))
          `(let ((,entry ,(if testfn `(assoc ,key ,read (or ,testfn #'eq)) `(assq ,key ,read))))
             ,(funcall
               generate (if default `(if ,entry (cdr ,entry) ,default) `(cdr ,entry))
               (lambda (value)
                 (macroexp-let2 nil new value
                   (let ((store (gv--alist-store entry key new read write)))
                     `(progn ,(if remove
                                  `(cond ((not (and ,remove (eql ,new ,default))) ,store)
                                         (,entry ,(funcall write `(delq ,entry ,read))))
                                store)
                             ,new)))))))))))

(gv-define-expander plist-get
  (lambda (generate place property &optional predicate)
    (macroexp-let2 macroexp-copyable-p property property
      (gv-letplace (read write) place
        (let ((cell (make-symbol "cell")))
          `(let ((,cell (cdr (plist-member ,read ,property ,@(and predicate (list predicate))))))
             ,(funcall generate `(car ,cell)
                       (lambda (value)
                         (macroexp-let2 nil new value
                           `(if ,cell
                                (setcar ,cell ,new)
                              ,(funcall write `(cons ,property (cons ,new ,read)))
                              ,new))))))))))

;;;; Tests and bit fields

(gv-define-expander eq
  (lambda (generate place mark)
    (gv-letplace (read write) place
      (macroexp-let2 nil mark mark
        (funcall generate `(eq ,read ,mark)
                 (lambda (value)
                   `(cond (,value ,(funcall write mark))
                          ((eq ,read ,mark) ,(funcall write `(not ,mark))))))))))

(gv-define-expander logand
  (lambda (generate place &rest masks)
    (gv-letplace (read write) place
      (macroexp-let2 nil mask (if (cdr masks) (cons 'logand masks) (car masks))
        (funcall generate `(logand ,read ,mask)
                 (lambda (value)
                   (funcall write `(logior (logand ,mask ,value)
                                           (logand (lognot ,mask) ,read)))))))))

;;;; Control structures whose result is a place

(defun gv--ending-in-place (forms generate)
  "Return FORMS with the last, a place, replaced by GENERATE's code for it."
  (append (butlast forms) (list (gv-get (car (last forms)) generate))))

(dolist (head '(progn let let*))
  (put head 'gv-expander
       (lambda (generate &rest forms)
         (cons head (gv--ending-in-place forms generate)))))

(gv-define-expander if
  (lambda (generate test then &rest else)
    `(if ,test ,(gv-get then generate) ,@(gv--ending-in-place else generate))))

(gv-define-expander cond
  (lambda (generate &rest clauses)
    (cons 'cond
          (mapcar (lambda (clause)
                    (if (cdr clause)
                        (gv--ending-in-place clause generate)
                      (gv--ending-in-place (list (car clause) (car clause)) generate)))
                  clauses))))

;; A branch that only signals needs no writing, as in the last clause of `cl-ecase'.
(gv-define-expander error
  (lambda (_generate &rest arguments) (cons 'error arguments)))

;;;; Buffers and overlays

(gv-define-setter buffer-local-value (value variable buffer)
  (macroexp-let2 nil new value
    `(with-current-buffer ,buffer (set (make-local-variable ,variable) ,new))))

(gv-define-setter buffer-modified-p (value &optional buffer)
  (macroexp-let2 nil flag value
    `(with-current-buffer (or ,buffer (current-buffer)) (set-buffer-modified-p ,flag))))

(gv-define-setter buffer-string (value)
  `(insert (prog1 ,value (erase-buffer))))

(defun gv--replace-region (start end text)
  "Put TEXT in the place of the text between START and END, and return TEXT."
  (save-excursion
    (goto-char (min start end))
    (delete-region start end)
    (insert text))
  text)

(gv-define-simple-setter buffer-substring gv--replace-region)

(gv-define-setter point-min (value)
  (macroexp-let2 nil start value
    `(progn (narrow-to-region ,start (point-max)) ,start)))

(gv-define-setter point-max (value)
  (macroexp-let2 nil end value
    `(progn (narrow-to-region (point-min) ,end) ,end)))

(gv-define-setter overlay-start (value overlay)
  (macroexp-let2 nil start value
    `(progn (move-overlay ,overlay ,start (overlay-end ,overlay)) ,start)))

(gv-define-setter overlay-end (value overlay)
  (macroexp-let2 nil end value
    `(progn (move-overlay ,overlay (overlay-start ,overlay) ,end) ,end)))

;;;; Faces

(dolist (pair '((face-foreground . set-face-foreground) (face-background . set-face-background)
                (face-underline-p . set-face-underline) (face-font . set-face-font)))
  (put (car pair) 'gv-expander
       (gv--setter-expander (car pair)
                            (lambda (value face &optional frame)
                              (list (cdr pair) face value frame)))))

(provide 'preloaded/places)
;;; places.el ends here
