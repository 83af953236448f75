;;; colors.el --- colors as a terminal knows them  -*- lexical-binding: t -*-

;;; Commentary:

;; An RGB list holds three integers from 0 to 65535.  A terminal color is
;; (NAME INDEX RED GREEN BLUE).  A batch run knows the eight basic ones and
;; shows any other color as the nearest of them.

;;; Code:

(defconst tty-standard-colors
  (let ((index -1))
    (mapcar (lambda (name)
              (setq index (1+ index))
              `(,name ,index ,@(mapcar (lambda (bit) (if (= 0 (logand index bit)) 0 65535)) '(1 2 4))))
            '("black" "red" "green" "yellow" "blue" "magenta" "cyan" "white")))
  "The eight basic terminal colors.")

(defvar tty-defined-color-alist (copy-tree tty-standard-colors)
  "The colors that the terminal has.")

(defconst color-luminance-dark-limit 0.325
  "The relative luminance below which `color-dark-p' calls a color dark.")

(defun tty-color-alist (&optional _frame)
  "Return the colors that the terminal has."
  tty-defined-color-alist)

(defun defined-colors (&optional frame)
  "Return the names of the colors that FRAME has."
  (mapcar #'car (tty-color-alist frame)))

(defun tty-color-canonicalize (color)
  "Return the name COLOR in lower case and without spaces."
  (concat (delq ?\s (append (downcase color) nil))))

(defun tty-color-define (name index &optional rgb _frame)
  "Give the terminal the color NAME at INDEX, with the values RGB."
  (unless (and (stringp name) (integerp index) (memq (proper-list-p rgb) '(0 3)))
    (error "Invalid specification for tty color \"%s\"" name))
  (let* ((color `(,(tty-color-canonicalize name) ,index ,@rgb))
         (known (assoc (car color) tty-defined-color-alist)))
    (if known
        (setcdr known (cdr color))
      (setq tty-defined-color-alist (append tty-defined-color-alist (list color))))
    tty-defined-color-alist))

(defun tty-color-clear (&optional _frame)
  "Take all colors from the terminal."
  (setq tty-defined-color-alist nil))

(defun tty-color-by-index (index &optional frame)
  "Return the terminal color of FRAME that has INDEX, or nil."
  (let ((colors (tty-color-alist frame)))
    (while (and colors (not (eql (cadr (car colors)) index)))
      (setq colors (cdr colors)))
    (car colors)))

(defun tty-color-standard-values (color)
  "Return the exact RGB list of COLOR, a canonical name or a numeric color."
  (or (cdr (assoc color color-name-rgb-alist)) (color-values-from-color-spec color)))

(defun color--hue-strength (rgb)
  "Return the angle, in radians, between the list RGB and the grays."
  (let ((size (sqrt (* 3 (apply #'+ (mapcar (lambda (part) (* part part)) rgb))))))
    (if (< size 1) 0 (acos (min 1.0 (/ (apply #'+ rgb) size))))))

(defun tty-color-approximate (rgb &optional frame)
  "Return the terminal color of FRAME that is nearest to the list RGB.
A color with a visible hue never becomes a gray."
  (let* ((coarse (mapcar (lambda (part) (ash part -8)) rgb))
         (tinted (>= (color--hue-strength coarse) 0.065))
         nearest least)
    (dolist (color (tty-color-alist frame) nearest)
      (when (and (cddr color) (not (and tinted (apply #'= (cddr color)))))
        (let ((distance 0) (wanted coarse))
          (dolist (part (cddr color))
            (setq distance (+ distance (expt (- (ash part -8) (pop wanted)) 2))))
          (when (or (null least) (< distance least))
            (setq nearest color least distance)))))))

(defun tty-color-desc (color &optional frame)
  "Return the terminal color with which FRAME shows COLOR, or nil."
  (when (stringp color)
    (let ((name (tty-color-canonicalize color)))
      (or (assoc name (tty-color-alist frame))
          (let ((rgb (tty-color-standard-values name)))
            (and rgb (tty-color-approximate rgb frame)))))))

(defun tty-color-translate (color &optional frame)
  "Return the index of the terminal color with which FRAME shows COLOR."
  (cadr (tty-color-desc color frame)))

(defun tty-color-values (color &optional frame)
  "Return the RGB list of the terminal color with which FRAME shows COLOR."
  (cddr (tty-color-desc color frame)))

(defun color-values (color &optional frame)
  "Return the RGB list of COLOR as FRAME shows it, or nil if it is no color."
  (tty-color-values color frame))

(defun color-defined-p (color &optional frame)
  "Return t if COLOR names a color that FRAME can show or approximate."
  (and (tty-color-desc color frame) t))

(defalias 'x-color-values #'color-values)
(defalias 'x-color-defined-p #'color-defined-p)
(defalias 'x-defined-colors #'defined-colors)

(defun color-supported-p (color &optional frame _background-p)
  "Return t if FRAME can use the string COLOR."
  (jelisp--expect stringp color)
  (jelisp--expect framep &optional frame)
  (or (and (member color '("unspecified-fg" "unspecified-bg")) t)
      (color-defined-p color frame)))

(defun color-gray-p (color &optional frame)
  "Return t if FRAME shows COLOR as black, white or a gray."
  (jelisp--expect stringp color)
  (jelisp--expect framep &optional frame)
  (let ((rgb (color-values color frame)))
    (and rgb (<= (- (apply #'max rgb) (apply #'min rgb)) (/ (apply #'max rgb) 20)))))

(defun color--rgb (color frame)
  "Return COLOR, a name or an RGB list, as an RGB list for FRAME."
  (or (if (>= (safe-length color) 3) color (color-values color frame))
      (signal 'error (cons "Invalid color" (if (proper-list-p color) color (list color))))))

(defun color-distance (color1 color2 &optional frame metric)
  "Return how unlike COLOR1 and COLOR2 look on FRAME, as an integer.
Each is a name or an RGB list.  METRIC, if given, is called with the two
RGB lists in place of the usual \"redmean\" measure."
  (jelisp--expect frame-live-p &optional frame)
  (let ((from (color--rgb color1 frame))
        (to (color--rgb color2 frame)))
    (if metric
        (funcall metric from to)
      (let* ((redness (ash (+ (car from) (car to)) -1))
             (weights (list (+ 131072 redness) 262144 (- 196607 redness)))
             (total 0))
        (dolist (weight weights (ash total -16))
          (setq total (+ total (ash (* weight (expt (- (pop from) (pop to)) 2)) -16))))))))

(defun color--fractions (rgb)
  "Return the list RGB scaled to floats from 0 to 1."
  (mapcar (lambda (part) (/ part 65535.0)) rgb))

(defun color-name-to-rgb (color &optional frame)
  "Return COLOR, as FRAME shows it, as three floats from 0 to 1, or nil."
  (color--fractions (color-values color frame)))

(defun color-dark-p (rgb)
  "Return t if white text is more legible than black on RGB, three numbers up to 1."
  (unless (<= 0 (apply #'min rgb) (apply #'max rgb) 1)
    (error "RGB components %S not in [0,1]" rgb))
  (let ((luminance 0))
    (dolist (weight '(0.2126 0.7152 0.0722))
      (setq luminance (+ luminance (* weight (expt (pop rgb) 2.2)))))
    (< luminance color-luminance-dark-limit)))

(defun readable-foreground-color (color)
  "Return the color, white or black, for legible text on the background COLOR."
  (if (color-dark-p (color--fractions (color--rgb color nil))) "#ffffff" "black"))

(defun defined-colors-with-face-attributes (&optional frame foreground)
  "Return the names of the colors of FRAME, each shown on that color, or in it if FOREGROUND."
  (mapcar (lambda (name)
            (propertize name 'face (if foreground
                                       (list :foreground name)
                                     (list :foreground (readable-foreground-color name) :background name))))
          (defined-colors frame)))

(provide 'preloaded/colors)
;;; colors.el ends here
