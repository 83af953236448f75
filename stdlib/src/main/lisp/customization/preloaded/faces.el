;;; faces.el --- defining faces  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/frames)

(defvar face--table (make-hash-table :test 'eq)
  "Maps the name of each face to (ON-FRAME . FOR-NEW-FRAMES), two attribute vectors.")

(defvar face-remapping-alist nil
  "Faces that the current buffer shows in another way, each as (FACE . REPLACEMENT).")

(defmacro defface (face spec doc &rest args)
  "Declare FACE as a customizable face whose standard look is SPEC.
SPEC is a list of clauses (DISPLAY . ATTRIBUTES); the first clause that
suits the display is used.  DOC describes the face.  ARGS are the
keywords common to all customization items, such as `:group'."
  (declare (doc-string 3) (indent defun))
  `(custom-declare-face ',face ,spec ,doc ,@args))

(defun custom-declare-face (face spec doc &rest args)
  "Do what `defface' does, with FACE evaluated like SPEC, DOC and ARGS.
A face that has a standard spec already is left as it is."
  (unless (get face 'face-defface-spec)
    (face-spec-set face spec 'face-defface-spec)
    (push (cons 'defface face) current-load-list)
    (when doc (set-face-documentation face doc))
    (custom-handle-all-keywords face args 'custom-face)
    (run-hooks 'custom-define-hook))
  face)

(defun face-spec-set (face spec &optional spec-type)
  "Store SPEC for FACE, creating the face if need be, and apply its specs anew.
SPEC-TYPE names the property that takes SPEC: `face-override-spec' (the
default), `face-defface-spec', `customized-face' or `saved-face'.  The
last two drop an override.  `reset' drops the override and the
customized spec.  Any other SPEC-TYPE stores nothing."
  (let ((name (or (get face 'face-alias) face))
        (property (or spec-type 'face-override-spec)))
    (when (memq property '(face-override-spec face-defface-spec customized-face saved-face))
      (put name property spec))
    (dolist (outdated (cdr (assq property '((customized-face face-override-spec)
                                            (saved-face customized-face face-override-spec)
                                            (reset customized-face face-override-spec)))))
      (put name outdated nil))
    (put name 'face-modified nil)
    (make-face name)
    (face-spec-recalc name (selected-frame))
    (put name 'face-modified nil)))

(defun face-default-spec (face)
  "Return the spec that `defface' gave FACE."
  (get face 'face-defface-spec))

(defun custom-fix-face-spec (attributes)
  "Return the plist ATTRIBUTES with :bold, :italic and :reverse-video in today's terms."
  (cond ((not (listp attributes)) nil)
        ((not (seq-intersection '(:bold :italic :reverse-video) attributes)) attributes)
        (t (mapcan (pcase-lambda (`(,keyword ,value))
                     (pcase keyword
                       (:bold (list :weight (if value 'bold 'normal)))
                       (:italic (list :slant (if value 'italic 'normal)))
                       (:reverse-video (list :inverse-video value))
                       (_ (list keyword value))))
                   (seq-partition attributes 2)))))

(defun face-user-default-spec (face)
  "Return the spec of FACE that the user set or saved, or else the standard one."
  (or (get face 'customized-face) (get face 'saved-face) (face-default-spec face)))

(defun face-spec-match-p (face spec &optional frame)
  "Return t if FACE on FRAME has just the attributes that SPEC asks for."
  (face-attr-match-p face (face-spec-choose spec frame) frame))

(defun make-empty-face (face)
  "Create FACE with no attributes, unless it exists, and return FACE."
  (make-face face))

(defalias 'custom-facep #'facep)

(defun internal-lisp-face-p (face &optional frame)
  "Return the attribute vector of FACE on FRAME, or for new frames; nil if it is no face."
  (and (facep face) (face--vector face (or frame t))))

(defun internal-make-lisp-face (face &optional frame)
  "Create FACE unless it exists, and return its attribute vector on FRAME."
  (internal-lisp-face-p (make-face face) frame))

(defun internal-get-lisp-face-attribute (face attribute &optional frame)
  "Return the ATTRIBUTE that FACE itself has on FRAME."
  (face-attribute face attribute frame))

(defun internal-set-lisp-face-attribute (face attribute value &optional frame)
  "Give FACE the VALUE for ATTRIBUTE on FRAME, by default the selected one; return FACE."
  (set-face-attribute face (or frame (selected-frame)) attribute value)
  face)

(defun internal-lisp-face-equal-p (face1 face2 &optional frame)
  "Return t if FACE1 and FACE2 have the same attributes on FRAME."
  (face-equal face1 face2 frame))

(defun internal-lisp-face-empty-p (face &optional frame)
  "Return t if FACE specifies no attribute on FRAME."
  (not (face-nontrivial-p face frame)))

(defvar face-name-history nil "The names that were given to `read-face-name'.")

(defun read-face-name (prompt &optional default multiple)
  "Ask with PROMPT for a face, or with MULTIPLE for a list of them separated by commas.
An empty answer gives DEFAULT."
  (let* ((offered (mapcar (lambda (face) (format "%s" face)) (ensure-list default)))
         (answer (read-string (format-prompt prompt (car offered)) nil 'face-name-history))
         (faces (mapcar #'intern (or (split-string answer "," t "[ \t]+") offered))))
    (if multiple faces (car faces))))

(defun frame-face-alist (&optional frame)
  "Return an alist of each face, the oldest first, and its attribute vector on FRAME."
  (mapcar (lambda (face) (cons face (face--vector face frame))) (nreverse (face-list))))

(defun check-face (face)
  "Return FACE, or signal an error if it is not a face."
  (if (facep face) face (error "Not a face: %s" face)))

(defun face-name (face)
  "Return the name of FACE as a string."
  (symbol-name (check-face face)))

(defun face-id (face &optional _frame)
  "Return the number of FACE, which counts the faces made before it."
  (or (get (check-face face) 'face) (face-id (get face 'face-alias))))

(defun face-list-p (face-or-list)
  "Return t if FACE-OR-LIST is a list of faces and not one anonymous face."
  (and (listp face-or-list)
       (not (keywordp (car face-or-list)))
       (not (memq (car face-or-list) '(foreground-color background-color)))))

(defun face-documentation (face)
  "Return the documentation of FACE, or nil."
  (let ((target (get face 'face-alias)))
    (if target
        (format "%s is an alias for the face `%s'.\n%s"
                face target (or (get target 'face-documentation) ""))
      (get face 'face-documentation))))

(defun set-face-documentation (face string)
  "Make STRING the documentation of FACE."
  (put face 'face-documentation string))

(defalias 'face-doc-string #'face-documentation)
(defalias 'set-face-doc-string #'set-face-documentation)

(defmacro define-obsolete-face-alias (obsolete-face current-face when)
  "Make OBSOLETE-FACE another name of CURRENT-FACE, obsolete since version WHEN."
  `(progn (put ,obsolete-face 'face-alias ,current-face)
          (put ,obsolete-face 'obsolete-face (or ,when t))))

(defun face-at-point (&optional _thing multiple)
  "Return the first named face of the text at point, or with MULTIPLE a list of all."
  (let ((property (get-char-property (point) 'face))
        (names nil))
    (dolist (face (if (face-list-p property) property (list property)))
      (when (facep face) (push face names)))
    (setq names (delete-dups (nreverse names)))
    (if multiple names (car names))))

(provide 'faces)
(provide 'preloaded/faces)
;;; faces.el ends here
