;;; face-remap.el --- changing faces in one buffer  -*- lexical-binding: t -*-

;;; Commentary:

;; An entry of `face-remapping-alist' is (FACE RELATIVE... BASE).  Each
;; part is a face name or a plist of attributes, and the earlier ones win.

;;; Code:

(defun face-remap--single (specs)
  "Return SPECS, the rest of an argument list, as one part of an entry."
  (if (and (consp specs) (null (cdr specs)))
      (face-remap--single (car specs))
    specs))

(defun face-remap--store (face parts)
  "Make PARTS the remapping of FACE in this buffer; FACE alone means none."
  (let ((known (assq face face-remapping-alist))
        (entry (and (not (equal parts (list face))) (list (cons face parts)))))
    (setq-local face-remapping-alist
                (if known
                    (mapcan (lambda (other) (if (eq other known) entry (list other)))
                            face-remapping-alist)
                  (append entry face-remapping-alist)))))

(defun face-remap--parts (face)
  "Return the parts of the remapping of FACE, of which the last is its base."
  (or (cdr (assq face face-remapping-alist)) (list face)))

(defun face-remap--rank (part)
  "Return a number that is lower the earlier PART goes among the relative specs.
A scaled height is first, then attributes by their number, then whole faces."
  (cond ((atom part) most-positive-fixnum)
        ((and (eq (car part) :height) (not (integerp (cadr part))) (null (cddr part))) 0)
        (t (length part))))

;;;###autoload
(defun face-remap-add-relative (face &rest specs)
  "Show FACE in this buffer with SPECS on top, a list of faces or of attributes.
Return a cookie for `face-remap-remove-relative'."
  (let* ((part (face-remap--single specs))
         (parts (face-remap--parts face))
         (relatives (cons part (butlast parts))))
    (face-remap--store face (append (sort relatives (lambda (one other)
                                                      (< (face-remap--rank one) (face-remap--rank other))))
                                    (last parts)))
    (cons face part)))

(defun face-remap-remove-relative (cookie)
  "Undo the `face-remap-add-relative' that returned COOKIE."
  (when (assq (car cookie) face-remapping-alist)
    (let ((parts (face-remap--parts (car cookie))))
      (face-remap--store (car cookie) (append (remq (cdr cookie) (butlast parts)) (last parts)))
      (cdr cookie))))

;;;###autoload
(defun face-remap-set-base (face &rest specs)
  "Show FACE in this buffer as SPECS, below any relative remappings."
  (face-remap--store face (append (butlast (face-remap--parts face))
                                  (list (or (face-remap--single specs) face)))))

;;;###autoload
(defun face-remap-reset-base (face)
  "Let FACE be its own base again in this buffer."
  (face-remap-set-base face))

;;;; The face of a whole buffer

(defcustom buffer-face-mode-face 'variable-pitch
  "The face, or list of faces or attributes, in which `buffer-face-mode' shows a buffer."
  :type '(choice face (repeat :tag "Faces" face) (plist :tag "Attributes"))
  :group 'display)

(defvar-local buffer-face-mode-remapping nil "The cookie of the remapping of `buffer-face-mode'.")

;;;###autoload
(define-minor-mode buffer-face-mode
  "Show this buffer's text in `buffer-face-mode-face'."
  :lighter " BufFace"
  (face-remap-remove-relative buffer-face-mode-remapping)
  (setq buffer-face-mode-remapping
        (and buffer-face-mode (face-remap-add-relative 'default buffer-face-mode-face))))

;;;###autoload
(defun buffer-face-set (&rest specs)
  "Show this buffer's text as SPECS, faces or attributes; with none, as usual."
  (let ((face (face-remap--single specs)))
    (when face
      (setq-local buffer-face-mode-face face))
    (buffer-face-mode (if face 1 -1))))

;;;###autoload
(defun buffer-face-toggle (&rest specs)
  "Show this buffer's text as SPECS, or as usual if it is shown so already."
  (let ((face (face-remap--single specs)))
    (buffer-face-set (unless (and buffer-face-mode (equal face buffer-face-mode-face)) face))))

(defun buffer-face-mode-invoke (specs argument &optional _interactive)
  "Switch the face SPECS of this buffer on or off, as a minor mode does for ARGUMENT."
  (cond ((eq argument 'toggle) (buffer-face-toggle specs))
        (t (buffer-face-set (and (> (prefix-numeric-value argument) 0) specs)))))

;;;###autoload
(defun variable-pitch-mode (&optional argument)
  "Show this buffer in the face `variable-pitch', or stop, as a minor mode does for ARGUMENT."
  (interactive (list (or current-prefix-arg 'toggle)))
  (buffer-face-mode-invoke 'variable-pitch argument))

;;;; The size of a buffer's text

(defcustom text-scale-mode-step 1.2 "The factor by which each step of `text-scale-mode' scales text."
  :type 'number :group 'display)

(defvar-local text-scale-mode-amount 0 "The number of steps by which this buffer's text is scaled.")
(defvar-local text-scale-mode-lighter "+0" "The number of steps, as the mode line shows it.")
(defvar-local text-scale-mode-remapping nil "The cookie of the remapping of `text-scale-mode'.")

;;;###autoload
(define-minor-mode text-scale-mode
  "Scale this buffer's text by `text-scale-mode-amount' steps."
  :lighter (" " text-scale-mode-lighter)
  (face-remap-remove-relative text-scale-mode-remapping)
  (setq text-scale-mode-lighter (format "%+d" text-scale-mode-amount)
        text-scale-mode-remapping
        (and text-scale-mode
             (face-remap-add-relative 'default :height (expt text-scale-mode-step text-scale-mode-amount)))))

;;;###autoload
(defun text-scale-set (steps)
  "Scale this buffer's text by STEPS from its usual size."
  (interactive "p")
  (setq text-scale-mode-amount steps)
  (text-scale-mode (if (zerop steps) -1 1)))

;;;###autoload
(defun text-scale-increase (steps)
  "Enlarge this buffer's text by STEPS; 0 brings back its usual size."
  (interactive "p")
  (text-scale-set (if (and text-scale-mode (/= steps 0)) (+ text-scale-mode-amount steps) steps)))

;;;###autoload
(defun text-scale-decrease (steps)
  "Shrink this buffer's text by STEPS; 0 brings back its usual size."
  (interactive "p")
  (text-scale-increase (- steps)))

(provide 'face-remap)
;;; face-remap.el ends here
