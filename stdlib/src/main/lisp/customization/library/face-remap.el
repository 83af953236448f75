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

(defun face-remap--scaling-p (part)
  "Return non-nil if PART only scales the height, and so must precede the others."
  (and (consp part) (eq (car part) :height) (not (integerp (cadr part))) (null (cddr part))))

;;;###autoload
(defun face-remap-add-relative (face &rest specs)
  "Show FACE in this buffer with SPECS on top, a list of faces or of attributes.
Return a cookie for `face-remap-remove-relative'."
  (let* ((part (face-remap--single specs))
         (parts (face-remap--parts face))
         (relatives (cons part (butlast parts))))
    (face-remap--store face (append (sort relatives (lambda (one other)
                                                      (and (face-remap--scaling-p one)
                                                           (not (face-remap--scaling-p other)))))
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

(provide 'face-remap)
;;; face-remap.el ends here
