;;; frames.el --- the one frame of a batch run  -*- lexical-binding: t -*-

;;; Commentary:

;; Nothing is displayed, but face specs and many packages ask what the
;; display is like.  The answers are those of a dumb 80 by 25 terminal.

;;; Code:

(defvar frame--selected (record 'frame "F1") "The only frame.")

(defvar frame--parameters
  (copy-alist '((tab-bar-lines . 0) (menu-bar-lines . 1) (width . 80) (height . 25) (name . "F1")
                (font . "tty") (background-mode . dark) (display-type . mono) (minibuffer . t)))
  "The parameters of the frame, apart from the colors of the `default' face.")

(defvar frame--terminal-parameters nil "The parameters of the terminal.")

(defvar window-system nil "The window system of the frame: always nil, for a terminal.")
(defvar default-frame-alist nil "Parameters for new frames, of which there are none.")
(defvar initial-frame-alist nil "Parameters for the first frame of a window system.")
(defvar frame-background-mode nil
  "Whether the background is `light' or `dark'; nil means to judge by its color.")

(defun selected-frame ()
  "Return the only frame."
  frame--selected)

(defun frame-list ()
  "Return a list of the only frame."
  (list frame--selected))

(defalias 'visible-frame-list #'frame-list)

(defun framep (object)
  "Return t if OBJECT is a frame."
  (eq object frame--selected))

(defalias 'frame-live-p #'framep)
(defalias 'frame-visible-p #'framep)

(defun frame--check (frame)
  "Signal an error unless FRAME is the frame or nil."
  (when (and frame (not (framep frame)))
    (signal 'wrong-type-argument (list 'framep frame))))

(defun select-frame (frame &optional _norecord)
  "Return FRAME, which must be the only one."
  (frame--check frame)
  frame--selected)

(defmacro with-selected-frame (frame &rest body)
  "Run BODY in FRAME, which must be the only one, and go back to the current buffer."
  (declare (indent 1))
  `(save-current-buffer (select-frame ,frame) ,@body))

(defun raise-frame (&optional frame)
  "Return nil: nothing can cover FRAME."
  (frame--check frame))

(defun frame-parameters (&optional frame)
  "Return a new alist of the parameters of FRAME."
  (frame--check frame)
  `((background-color . ,(face-attribute 'default :background))
    (foreground-color . ,(face-attribute 'default :foreground))
    ,@(copy-alist frame--parameters)))

(defun frame-parameter (frame parameter)
  "Return the value of PARAMETER of FRAME."
  (frame--check frame)
  (cdr (or (assq parameter frame--parameters) (assq parameter (frame-parameters)))))

(defun set-frame-parameter (frame parameter value)
  "Set PARAMETER of FRAME to VALUE."
  (frame--check frame)
  (cond ((eq parameter 'background-color) (set-face-background 'default value frame--selected))
        ((eq parameter 'foreground-color) (set-face-foreground 'default value frame--selected))
        (t (setq frame--parameters
                 (cons (cons parameter value) (assq-delete-all parameter frame--parameters)))))
  nil)

(defun modify-frame-parameters (frame alist)
  "Set the parameters of FRAME that ALIST names."
  (dolist (entry (reverse alist))
    (set-frame-parameter frame (car entry) (cdr entry))))

(defun set-background-color (color-name)
  "Make COLOR-NAME the background of the frame."
  (set-frame-parameter nil 'background-color color-name))

(defun set-foreground-color (color-name)
  "Make COLOR-NAME the color of the frame's text."
  (set-frame-parameter nil 'foreground-color color-name))

(defun set-cursor-color (color-name)
  "Make COLOR-NAME the color of the frame's cursor."
  (set-frame-parameter nil 'cursor-color color-name))

(defun frame-width (&optional frame)
  "Return the number of columns of FRAME."
  (frame-parameter frame 'width))

(defun frame-height (&optional frame)
  "Return the number of lines of FRAME."
  (frame-parameter frame 'height))

(defun terminal-parameters (&optional _terminal)
  "Return a new alist of the parameters of the terminal."
  (copy-alist frame--terminal-parameters))

(defun terminal-parameter (_terminal parameter)
  "Return the value of PARAMETER of the terminal."
  (cdr (assq parameter frame--terminal-parameters)))

(defun set-terminal-parameter (terminal parameter value)
  "Set PARAMETER of TERMINAL to VALUE, and return its former value."
  (prog1 (terminal-parameter terminal parameter)
    (setq frame--terminal-parameters
          (cons (cons parameter value) (assq-delete-all parameter frame--terminal-parameters)))))

(defun frame-set-background-mode (frame &optional keep-face-specs)
  "Decide again whether the background of FRAME is light or dark.
If that changes, faces follow their specs anew, unless KEEP-FACE-SPECS
is non-nil.  A face that was changed directly is left as it is."
  (let* ((rgb (color-values (face-attribute 'default :background)))
         (mode (cond (frame-background-mode)
                     ((terminal-parameter nil 'background-mode))
                     ((and rgb (not (color-dark-p (color--fractions rgb)))) 'light)
                     (t 'dark)))
         (followers nil))
    (unless (eq mode (frame-parameter frame 'background-mode))
      (unless keep-face-specs
        (dolist (face (remq 'default (face-list)))
          (when (condition-case nil (face--follows-specs-p face) (error nil))
            (push face followers))))
      (set-frame-parameter frame 'background-mode mode)
      (dolist (face followers)
        (let ((modified (get face 'face-modified)))
          (face-spec-recalc face frame--selected)
          (put face 'face-modified modified))))))

(defmacro frame--define-answers (&rest entries)
  "Define a question about the display for each of ENTRIES, (NAME ANSWER WHAT).
WHAT ends the sentence that documents it."
  (cons 'progn
        (mapcar (lambda (entry)
                  `(defun ,(car entry) (&optional _display)
                     ,(format "Return %s: %s in a batch run." (nth 2 entry) (nth 1 entry))
                     ',(nth 1 entry)))
                entries)))

(frame--define-answers
 (window-system nil "the window system of the display")
 (display-graphic-p nil "whether the display is graphical")
 (display-color-p nil "whether the display has colors")
 (tty-display-color-p nil "whether the terminal has colors")
 (display-grayscale-p nil "whether the display has shades of gray")
 (display-images-p nil "whether the display shows images")
 (display-mouse-p nil "whether the display has a mouse")
 (display-popup-menus-p nil "whether the display has pop-up menus")
 (display-selections-p nil "whether the display has a clipboard")
 (display-multi-font-p nil "whether the display mixes fonts")
 (display-multi-frame-p nil "whether the display shows several frames")
 (display-color-cells 0 "the number of colors of the display")
 (tty-display-color-cells 0 "the number of colors of the terminal")
 (display-planes 3 "the bits in a color of the display")
 (display-screens 1 "the number of screens")
 (display-visual-class static-gray "the color model of the display")
 (display-pixel-width 80 "the width of the display, a character being one pixel")
 (display-pixel-height 25 "the height of the display, a character being one pixel")
 (display-mm-width nil "the width of the display in millimeters")
 (display-mm-height nil "the height of the display in millimeters")
 (frame-char-width 1 "the width of a character in pixels")
 (frame-char-height 1 "the height of a character in pixels")
 (font-family-list nil "the font families of the display")
 (tty-type nil "the kind of terminal"))

(defun display-supports-face-attributes-p (_attributes &optional _display)
  "Return whether the display can show the attributes: nil in a batch run."
  nil)

(provide 'frame)
(provide 'preloaded/frames)
;;; frames.el ends here
