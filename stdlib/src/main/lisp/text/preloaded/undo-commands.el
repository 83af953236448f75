;;; undo-commands.el --- runs of undo and redo, in the buffer or in a region  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/undo)

(defvar pending-undo-list nil
  "The part of the undo list that a run of undo commands has not reached, or t.")

(defvar undo-in-region nil
  "Non-nil while the present run of undo commands keeps to a region.")
(defvar undo-no-redo nil
  "Non-nil means that `undo' passes over earlier undos instead of taking them back.")
(defconst undo-equiv-table (make-hash-table :test 'eq :weakness t)
  "Maps the undo list left by an undo to an older one of the same text, or t if there is none.")

;;;; In a region

(defun undo-delta (entry)
  "Return (POSITION . GROWTH) for taking back ENTRY of an undo list."
  (pcase entry
    (`(,(and (pred stringp) text) . ,position) (cons (abs position) (length text)))
    (`(,(and (pred integerp) start) . ,end) (cons start (- start end)))
    (`(apply ,(and (pred integerp) growth) ,start . ,_) (cons start growth))
    (_ '(0 . 0))))

(defun undo-elt-in-region (entry start end)
  "Return t if the change that ENTRY of an undo list describes lies between START and END."
  (pcase entry
    ('nil t)
    ((pred integerp) (<= start entry end))
    (`(,(pred stringp) . ,position) (<= start (abs position) end))
    ((or `(,(and (pred integerp) from) . ,to) `(nil ,_ ,_ ,from . ,to)) (<= start from to end))))

(defun undo--shifted (position deltas &optional stays)
  "Return where POSITION is after the changes that stay, whose `undo-delta's are DELTAS.
With STAYS, text inserted at POSITION comes after it."
  (pcase-dolist (`(,at . ,growth) deltas)
    (when (if stays (< at position) (<= at position))
      (setq position (max at (- position growth)))))
  position)

(defun undo--shifted-entry (entry deltas)
  "Return ENTRY of an undo list with its positions moved as `undo--shifted' does with DELTAS."
  (let ((range (lambda (from to)
                 (let ((start (undo--shifted from deltas)))
                   (cons start (max start (undo--shifted to deltas t)))))))
    (pcase entry
      ((pred integerp) (undo--shifted entry deltas))
      (`(,(and (pred stringp) text) . ,position)
       (cons text (* (if (< position 0) -1 1) (undo--shifted (abs position) deltas))))
      (`(,(and (pred integerp) from) . ,to) (funcall range from to))
      (`(nil ,property ,value ,from . ,to) `(nil ,property ,value . ,(funcall range from to)))
      (_ entry))))

(defun undo-make-selective-list (start end)
  "Return an undo list of the changes between START and END alone."
  (let ((selected (list nil))
        deltas kept)
    (dolist (entry buffer-undo-list (nreverse selected))
      (let ((shifted (undo--shifted-entry entry deltas)))
        (cond ((null entry) (when (car selected) (push nil selected)))
              ((markerp (car-safe entry)) (when kept (push entry selected)))
              ((eq (car-safe entry) t) (unless deltas (push entry selected)))
              ((setq kept (undo-elt-in-region shifted start end))
               (setq end (+ end (cdr (undo-delta shifted))))
               (push shifted selected))
              ((/= (cdr (undo-delta entry)) 0) (push (undo-delta entry) deltas)))))))

;;;; Runs of undo

(defun undo-start (&optional start end)
  "Make the latest change, between START and END if given, the next one for `undo-more'."
  (when (eq buffer-undo-list t)
    (user-error "No undo information in this buffer"))
  (setq pending-undo-list (if (and start end (/= start end))
                              (undo-make-selective-list (min start end) (max start end))
                            buffer-undo-list)))

(defun undo-more (count)
  "Take back COUNT more groups of changes."
  (unless (listp pending-undo-list)
    (user-error "No further undo information%s" (if undo-in-region " for region" "")))
  (let ((undo-in-progress t))
    (setq pending-undo-list (or (primitive-undo count pending-undo-list) t))
    (eq pending-undo-list t)))

(defun undo--from-latest-change (list)
  "Return the undo LIST without the boundaries at its front."
  (while (and (consp list) (null (car list)))
    (pop list))
  list)

(defun undo--equivalent (list)
  "Return what `undo-equiv-table' has for the latest change in the undo LIST."
  (gethash (undo--from-latest-change list) undo-equiv-table))

(defun undo--forget-point ()
  "Take the places of point out of the latest group of changes, so that a redo ends at the change."
  (let* ((anchor (cons nil buffer-undo-list))
         (tail anchor))
    (while (cadr tail)
      (if (integerp (cadr tail)) (setcdr tail (cddr tail)) (pop tail)))
    (setq buffer-undo-list (cdr anchor))))

(defun undo (&optional arg)
  "Take back the last ARG groups of changes; repeat to go further back.
An active region, or just \\[universal-argument], limits this to the region."
  (interactive "*P")
  (unless (and (eq last-command 'undo) (or (eq pending-undo-list t) (undo--equivalent buffer-undo-list)))
    (setq undo-in-region (or (region-active-p) (and arg (not (numberp arg)))))
    (if undo-in-region (undo-start (region-beginning) (region-end)) (undo-start))
    (undo-more 1))
  (setq this-command 'undo)
  (let ((redo (gethash pending-undo-list undo-equiv-table)))
    (while (and undo-no-redo (consp redo))
      (setq pending-undo-list redo redo (gethash redo undo-equiv-table)))
    (when (and undo-no-redo redo)
      (setq pending-undo-list t))
    (undo-more (if (numberp arg) arg 1))
    (undo--forget-point)
    (when (undo--from-latest-change buffer-undo-list)
      (puthash (undo--from-latest-change buffer-undo-list)
               (if undo-in-region 'undo-in-region pending-undo-list) undo-equiv-table))
    (message "%s%s" (if redo "Redo" "Undo") (if undo-in-region " in region" ""))))

(defun undo-only (&optional arg)
  "Like `undo' with ARG, but never take back an undo."
  (interactive "*p")
  (let ((undo-no-redo t))
    (undo arg)))

(defun undo-redo (&optional arg)
  "Take back the last ARG undos, and forget that they happened."
  (interactive "*p")
  (unless (undo--equivalent buffer-undo-list)
    (user-error "No undone changes to redo"))
  (let* ((undo-in-progress t)
         (earlier (primitive-undo (or arg 1) (undo--from-latest-change buffer-undo-list))))
    (setq this-command 'undo
          pending-undo-list (or (undo--equivalent earlier) (undo--from-latest-change earlier))
          buffer-undo-list earlier)))

(provide 'preloaded/undo-commands)
;;; undo-commands.el ends here
