;;; face-attributes.el --- reading and changing the attributes of faces  -*- lexical-binding: t -*-

;;; Commentary:

;; FRAME is nil or the frame; t means the defaults for new frames.
;; INHERIT is as in `face-attribute'.

;;; Code:

(defconst face-attribute-name-alist
  (mapcar (lambda (keyword) (cons keyword (subst-char-in-string ?- ?\s (substring (symbol-name keyword) 1))))
          '(:family :foundry :width :height :weight :slant :underline :overline :extend :strike-through
                    :box :inverse-video :foreground :background :stipple :inherit))
  "The main face attributes, each with its name in words.")

(defun face-descriptive-attribute-name (attribute)
  "Return the name of ATTRIBUTE in words."
  (cdr (assq attribute face-attribute-name-alist)))

(defun face-all-attributes (face &optional frame)
  "Return an alist of the attributes of FACE on FRAME.
Without FRAME, these are the defaults for new frames."
  (mapcar (lambda (entry) (cons (car entry) (face-attribute face (car entry) (or frame t))))
          face-attribute-name-alist))

(defun face-attr-construct (face &optional _frame)
  "Return the attributes that FACE specifies, as a property list."
  (let (attributes)
    (dolist (entry (face-all-attributes face (selected-frame)) attributes)
      (unless (eq (cdr entry) 'unspecified)
        (setq attributes `(,(car entry) ,(cdr entry) ,@attributes))))))

(defun face-attribute-specified-or (value &rest alternatives)
  "Return the first of VALUE and ALTERNATIVES that is not `unspecified', or the last."
  (while (and alternatives (eq value 'unspecified))
    (setq value (pop alternatives)))
  value)

(defmacro face--define-readers (&rest entries)
  "Define a reader for each of ENTRIES, (NAME KEYWORD WHAT).
WHAT says in words what it returns."
  (cons 'progn
        (mapcar (lambda (entry)
                  `(defun ,(car entry) (face &optional frame inherit)
                     ,(concat "Return " (nth 2 entry) " of FACE on FRAME, or nil if it has none.
INHERIT is as in `face-attribute'.")
                     (face-attribute-specified-or (face-attribute face ,(nth 1 entry) frame inherit) nil)))
                entries)))

(face--define-readers
 (face-foreground :foreground "the text color")
 (face-background :background "the background color")
 (face-stipple :stipple "the background pattern")
 (face-underline-p :underline "the underline")
 (face-inverse-video-p :inverse-video "the inverse video flag")
 (face-extend-p :extend "the flag that extends it past the line end"))

(defmacro face--define-writers (&rest entries)
  "Define a writer for each of ENTRIES, (NAME KEYWORD WHAT).
WHAT says in words what it sets."
  (cons 'progn
        (mapcar (lambda (entry)
                  `(defun ,(car entry) (face value &optional frame)
                     ,(concat "Set " (nth 2 entry) " of FACE on FRAME to VALUE.")
                     (set-face-attribute face frame ,(nth 1 entry) value)))
                entries)))

(face--define-writers
 (set-face-foreground :foreground "the text color")
 (set-face-background :background "the background color")
 (set-face-stipple :stipple "the background pattern")
 (set-face-font :font "the font")
 (set-face-underline :underline "the underline")
 (set-face-inverse-video :inverse-video "the inverse video flag")
 (set-face-extend :extend "the flag that extends it past the line end")
 (set-face-bold :bold "the boldness, a flag,")
 (set-face-italic :italic "the slant, a flag,"))

(dolist (entry '((set-face-underline-p . set-face-underline)
                 (set-face-inverse-video-p . set-face-inverse-video)
                 (set-face-bold-p . set-face-bold)
                 (set-face-italic-p . set-face-italic)
                 (set-face-background-pixmap . set-face-stipple)
                 (face-background-pixmap . face-stipple)))
  (defalias (car entry) (cdr entry)))

(defun face-bold-p (face &optional frame inherit)
  "Return non-nil if FACE is bolder than normal on FRAME, given INHERIT."
  (memq (face-attribute face :weight frame inherit) '(semi-bold bold extra-bold ultra-bold)))

(defun face-italic-p (face &optional frame inherit)
  "Return non-nil if FACE leans forward on FRAME, given INHERIT."
  (memq (face-attribute face :slant frame inherit) '(italic oblique)))

(defun face-font (face &optional frame _character)
  "Return the name of the font of FACE, which is \"tty\".
If FRAME is t, return which of `italic' and `bold' FACE asks of a new frame."
  (let ((weight (face-attribute face :weight frame))
        (slant (face-attribute face :slant frame)))
    (if (eq frame t)
        (append (unless (memq slant '(normal unspecified)) (list 'italic))
                (unless (memq weight '(normal unspecified)) (list 'bold)))
      "tty")))

(defun make-face-bold (face &optional frame _noerror)
  "Make FACE bold on FRAME."
  (set-face-bold face t frame))

(defun make-face-unbold (face &optional frame _noerror)
  "Give FACE the normal weight on FRAME."
  (set-face-bold face nil frame))

(defun make-face-italic (face &optional frame _noerror)
  "Make FACE italic on FRAME."
  (set-face-italic face t frame))

(defun make-face-unitalic (face &optional frame _noerror)
  "Make FACE upright on FRAME."
  (set-face-italic face nil frame))

(defun make-face-bold-italic (face &optional frame _noerror)
  "Make FACE bold and italic on FRAME."
  (set-face-attribute face frame :bold t :italic t))

(defun modify-face (face &optional foreground background stipple bold-p italic-p underline
                         inverse-p frame)
  "Set several attributes of FACE on FRAME at once.
They are FOREGROUND, BACKGROUND, STIPPLE, BOLD-P, ITALIC-P, UNDERLINE
and INVERSE-P; one that is nil is removed or switched off."
  (set-face-attribute face frame :inverse-video inverse-p :underline underline :italic italic-p
                      :bold bold-p :stipple stipple :background background :foreground foreground))

(defun invert-face (face &optional frame)
  "Swap the two colors of FACE on FRAME, and return FACE.
A face with neither gets the colors of `default', swapped."
  (let ((source (if (or (face-foreground face frame) (face-background face frame)) face 'default)))
    (set-face-attribute face frame
                        :foreground (face-attribute source :background frame)
                        :background (face-attribute source :foreground frame))
    face))

(defun face-equal (face1 face2 &optional frame)
  "Return t if FACE1 and FACE2 have the same attributes of their own on FRAME."
  (equal (face--vector face1 frame) (face--vector face2 frame)))

(defun face-nontrivial-p (face &optional frame)
  "Return t if FACE specifies any attribute on FRAME."
  (and (delq 'unspecified (cdr (append (face--vector face frame) nil))) t))

(defun face-differs-from-default-p (face &optional frame)
  "Return non-nil if FRAME would show FACE differently from `default'."
  (let (differences)
    (dolist (keyword (remq :inherit (mapcar #'car face-attribute-name-alist)))
      (let ((value (face-attribute face keyword frame t)))
        (unless (member value (list 'unspecified (face-attribute 'default keyword frame)))
          (setq differences `(,keyword ,value ,@differences)))))
    (and differences (display-supports-face-attributes-p differences frame))))

(defun face-valid-attribute-values (attribute &optional _frame)
  "Return the values of ATTRIBUTE, as an alist of (NAME . VALUE) or a predicate."
  (let ((values (pcase attribute
                  (:weight '(thin ultra-light extra-light light semi-light normal semi-bold bold
                                  extra-bold ultra-bold))
                  (:slant '(reverse-oblique reverse-italic normal italic oblique))
                  (:width '(ultra-condensed extra-condensed condensed semi-condensed normal
                                            semi-expanded expanded extra-expanded ultra-expanded))
                  ((or :inverse-video :extend :underline :overline :strike-through) '(t nil))
                  ((or :foreground :background) (defined-colors))
                  ((or :box :stipple :family :foundry :height) nil)
                  (:inherit (face-list))
                  (_ (error "Internal error")))))
    (if (eq attribute :height)
        'integerp
      (mapcar (lambda (value) (cons (format "%s" value) value)) (cons 'unspecified values)))))

(defun face--color-at-point (attribute)
  "Return the color ATTRIBUTE of the text at point, or else of the default face."
  (let ((faces (get-char-property (point) 'face)))
    (seq-some (lambda (face)
                (let ((color (if (facep face)
                                 (face-attribute face attribute nil t)
                               (plist-get face attribute))))
                  (and (stringp color) color)))
              `(,@(if (face-list-p faces) faces (list faces)) default))))

(defun foreground-color-at-point ()
  "Return the foreground color of the character after point."
  (face--color-at-point :foreground))

(defun background-color-at-point ()
  "Return the background color of the character after point."
  (face--color-at-point :background))

(provide 'preloaded/face-attributes)
;;; face-attributes.el ends here
