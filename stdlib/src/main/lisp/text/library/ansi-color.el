;;; ansi-color.el --- terminal color codes in text  -*- lexical-binding: t -*-

;; Output often arrives in pieces, so a context carries over from one call to
;; the next: (CODES PENDING), the codes in force, latest first, and the text or
;; the place of a sequence that has not ended yet.

(require 'cl-lib)

(defgroup ansi-colors nil
  "Turning a terminal's color codes into faces."
  :group 'processes)

(defcustom ansi-color-bold-is-bright nil
  "Non-nil gives bold text the bright variant of its color."
  :type 'boolean)

(defconst ansi-color-control-seq-regexp "\e\\[[0-?]*[ -/]*[@-~]"
  "Regexp for one control sequence of a terminal.")

(defvar-local ansi-color-context nil
  "What `ansi-color-apply' carries over to its next call.")

(defvar-local ansi-color-context-region nil
  "What `ansi-color-apply-on-region' carries over to its next call.")

(defvar ansi-color-apply-face-function #'ansi-color-apply-overlay-face
  "The function to which `ansi-color-apply-on-region' gives a start, an end and a face.")

;;;; Faces

(defun ansi-color--declare-faces (prefix entries make-attributes)
  "Declare a face for each of ENTRIES, (NAME VALUE), and return a vector of them.
Its name has PREFIX, and MAKE-ATTRIBUTES makes its attributes of VALUE."
  (vconcat (mapcar (pcase-lambda (`(,name ,value))
                     (custom-declare-face (intern (format "%s%s" prefix name))
                                          `((t ,@(funcall make-attributes value)))
                                          (format "How text is shown that a terminal would make %s." name)
                                          :group 'ansi-colors))
                   entries)))

(defun ansi-color--declare-colors (prefix colors)
  "Declare faces, named with PREFIX, for the terminal's eight COLORS."
  (ansi-color--declare-faces
   prefix (seq-mapn #'list '(black red green yellow blue magenta cyan white) colors)
   (lambda (color) (list :foreground color :background (string-replace "grey" "gray" color)))))

(defvar ansi-color-basic-faces-vector
  (vconcat [nil] (ansi-color--declare-faces
                  "ansi-color-"
                  '((bold (:inherit 'bold)) (faint (:weight light)) (italic (:inherit 'italic))
                    (underline (:inherit 'underline)) (slow-blink (:box (:line-width -1)))
                    (fast-blink (:box (:line-width -1))) (inverse (:inverse-video t)))
                  #'identity))
  "The faces for the codes 0 to 7.")

(defvar ansi-color-normal-colors-vector
  (ansi-color--declare-colors
   "ansi-color-" '("black" "red3" "green3" "yellow3" "blue2" "magenta3" "cyan3" "grey90"))
  "The faces that hold the colors of the codes from 30 and from 40.")

(defvar ansi-color-bright-colors-vector
  (ansi-color--declare-colors
   "ansi-color-bright-" '("gray30" "red2" "green2" "yellow2" "blue1" "magenta2" "cyan2" "white"))
  "The faces that hold the colors of the codes from 90 and from 100.")

(defun ansi-color--face-of (code bold)
  "Return the face for CODE in text that is BOLD or not."
  (let ((index (% code 10))
        (bright (or (>= code 90) (and bold ansi-color-bold-is-bright))))
    (if (< code 10)
        (aref ansi-color-basic-faces-vector index)
      (let ((face (aref (if bright ansi-color-bright-colors-vector ansi-color-normal-colors-vector)
                        index)))
        (if (memq (/ code 10) '(3 9))
            (list :foreground (face-foreground face nil 'default))
          (list :background (face-background face nil 'default)))))))

(defun ansi-color--face (codes)
  "Return the face, or the list of faces, for CODES."
  (let ((faces (mapcar (lambda (code) (ansi-color--face-of code (memq 1 codes)))
                       (sort (copy-sequence codes) #'<))))
    (if (cdr faces) faces (car faces))))

;;;; Codes

(defun ansi-color-parse-sequence (sequence)
  "Return the numbers in the control SEQUENCE; an empty one counts as 0."
  (mapcar #'string-to-number
          (split-string (string-trim sequence "\e\\[" "m") ";")))

(defun ansi-color--after-code (code codes)
  "Return what CODES become through CODE."
  (let ((group (/ code 10))
        (index (% code 10)))
    (pcase group
      ((and 0 (guard (<= 1 index 7))) (cons code (remq code codes)))
      ((and 2 (guard (<= index 7)))
       (seq-difference codes (pcase index (2 '(1 2)) (5 '(5 6)) (_ (list index)))))
      ((or 3 4 9 10)
       (append (and (<= index 7) (list code))
               (seq-remove (lambda (old) (= (/ old 10) group)) codes)))
      (_ nil))))

(defun ansi-color-apply-sequence (sequence codes)
  "Return what CODES become through SEQUENCE, a control sequence that sets colors."
  (dolist (code (ansi-color-parse-sequence sequence) codes)
    (setq codes (ansi-color--after-code code codes))))

(defun ansi-color--after-sequence (sequence codes)
  "Like `ansi-color-apply-sequence' on SEQUENCE and CODES, for any control sequence."
  (if (string-suffix-p "m" sequence) (ansi-color-apply-sequence sequence codes) codes))

;;;; Strings

(defun ansi-color--convert (string colored)
  "Return STRING without control sequences, and with their faces if COLORED."
  (let ((text (concat (cadr ansi-color-context) string))
        (codes (and colored (car ansi-color-context)))
        (start 0)
        pieces)
    (cl-flet ((keep (end)
                (let ((piece (substring text start end)))
                  (push (if codes (propertize piece 'font-lock-face (ansi-color--face codes)) piece)
                        pieces))))
      (while (string-match ansi-color-control-seq-regexp text start)
        (let ((sequence (match-string 0 text))
              (end (match-end 0)))
          (keep (match-beginning 0))
          (setq codes (and colored (ansi-color--after-sequence sequence codes))
                start end)))
      (let ((pending (string-search "\e" text start)))
        (keep pending)
        (setq ansi-color-context
              (and (or codes pending) (list codes (and pending (substring text pending)))))))
    (apply #'concat (nreverse pieces))))

;;;###autoload
(defun ansi-color-filter-apply (string)
  "Return STRING without its terminal control sequences."
  (ansi-color--convert string nil))

;;;###autoload
(defun ansi-color-apply (string)
  "Return STRING with its color codes turned into `font-lock-face' properties."
  (ansi-color--convert string t))

;;;; Regions

(defun ansi-color-filter-region (start end)
  "Delete the terminal control sequences between START and END."
  (replace-regexp-in-region ansi-color-control-seq-regexp "" start end)
  nil)

(defun ansi-color-apply-overlay-face (start end face)
  "Give the text from START to END an overlay with FACE, unless that is nil."
  (when (and face (< start end))
    (let ((overlay (make-overlay start end)))
      (overlay-put overlay 'evaporate t)
      (overlay-put overlay 'face face))))

;;;###autoload
(defun ansi-color-apply-on-region (start end &optional preserve-sequences)
  "Turn the color codes between START and END into faces.
The sequences are deleted, or with PRESERVE-SEQUENCES made invisible."
  (let ((codes (car ansi-color-context-region))
        (from (+ 0 (or (cadr ansi-color-context-region) start)))
        (limit (copy-marker end)))
    (save-excursion
      (goto-char from)
      (while (re-search-forward ansi-color-control-seq-regexp limit t)
        (let ((sequence (match-string 0))
              (to (match-beginning 0)))
          (if preserve-sequences
              (overlay-put (make-overlay to (point)) 'invisible t)
            (delete-region to (point)))
          (save-excursion (funcall ansi-color-apply-face-function from to (ansi-color--face codes)))
          (setq codes (ansi-color--after-sequence sequence codes)
                from (point))))
      (let ((pending (and (search-forward "\e" limit t) (copy-marker (1- (point))))))
        (funcall ansi-color-apply-face-function from (+ 0 (or pending limit)) (ansi-color--face codes))
        (setq ansi-color-context-region (cond (pending (list codes pending)) (codes (list codes))))))
    (set-marker limit nil)))

(provide 'ansi-color)
;;; ansi-color.el ends here
