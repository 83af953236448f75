;;; mark.el --- the mark and the region  -*- lexical-binding: t -*-

(define-error 'mark-inactive "The mark is not active now")

(defvar-local mark-ring nil
  "The former marks of this buffer, the latest first.")
(put 'mark-ring 'permanent-local t)
(defvar global-mark-ring nil
  "The latest marks pushed, one for each change of buffer.")
(defvar-local deactivate-mark nil
  "Non-nil asks for the mark to be deactivated after this command.")
(defvar activate-mark-hook nil
  "Hook run when the mark becomes active.")
(defvar deactivate-mark-hook nil
  "Hook run when the mark stops being active.")

(defun mark (&optional force)
  "Return the position of the mark, or nil if it was never set.
An inactive mark is an error in Transient Mark mode, unless FORCE or
`mark-even-if-inactive' is non-nil."
  (when (and transient-mark-mode (not (or force mark-active mark-even-if-inactive)))
    (signal 'mark-inactive nil))
  (marker-position (mark-marker)))

(defun region-active-p ()
  "Return non-nil if Transient Mark mode is on and the mark is active."
  (and transient-mark-mode mark-active (mark t) t))

(defun use-region-p ()
  "Return non-nil if a command should act on the region."
  (and (region-active-p)
       (or use-empty-active-region (/= (region-beginning) (region-end)))))

(defun use-region-beginning ()
  "Return the start of the region if `use-region-p' holds."
  (and (use-region-p) (region-beginning)))

(defun use-region-end ()
  "Return the end of the region if `use-region-p' holds."
  (and (use-region-p) (region-end)))

(defun mark--other-end ()
  "Return the mark, brought within the accessible text."
  (let ((position (mark)))
    (unless position
      (error "The mark is not set now, so there is no region"))
    (max (point-min) (min position (point-max)))))

(defun region-beginning ()
  "Return the lesser of point and the mark."
  (min (point) (mark--other-end)))

(defun region-end ()
  "Return the greater of point and the mark."
  (max (point) (mark--other-end)))

(defvar region-extract-function
  (lambda (method)
    (let ((start (region-beginning)) (end (region-end)))
      (pcase method
        ('bounds (list (cons start end)))
        ('delete-only (delete-region start end))
        (_ (filter-buffer-substring start end method)))))
  "The function that gets at the region.
On nil it returns the text, and on `bounds' a list of (START . END).  On
`delete-only' it deletes the text, and on anything else also returns it.")

(defun region-bounds ()
  "Return the pieces of the region as a list of (START . END)."
  (funcall region-extract-function 'bounds))

(defun region-noncontiguous-p ()
  "Return non-nil if the region has several pieces."
  (cdr (region-bounds)))

(defun activate-mark (&optional no-tmm)
  "Make the mark active, and turn on Transient Mark mode here unless NO-TMM."
  (when (and (mark t) (not (region-active-p)))
    (setq mark-active t)
    (unless (or no-tmm transient-mark-mode)
      (setq-local transient-mark-mode 'lambda))
    (run-hooks 'activate-mark-hook)))

(defun deactivate-mark (&optional force)
  "Make the mark inactive, if Transient Mark mode is on or FORCE is non-nil."
  (when (or force (region-active-p))
    (when (eq transient-mark-mode 'lambda)
      (kill-local-variable 'transient-mark-mode))
    (setq mark-active nil)
    (run-hooks 'deactivate-mark-hook)))

(defun set-mark (position)
  "Put the mark at POSITION and activate it; nil removes the mark."
  (unless position
    (deactivate-mark t))
  (set-marker (mark-marker) position (current-buffer))
  (when position
    (activate-mark t)))

(defun mark--remember (ring limit)
  "Return RING with a copy of the mark in front, cut to LIMIT elements."
  (let ((longer (cons (copy-marker (mark-marker)) ring)))
    (butlast longer (- (length longer) limit))))

(defun push-mark (&optional location nomsg activate)
  "Put the mark at LOCATION or point, keeping the old one on `mark-ring'.
Say so unless NOMSG.  In Transient Mark mode only ACTIVATE activates it."
  (when (mark t)
    (setq mark-ring (mark--remember mark-ring mark-ring-max)))
  (set-marker (mark-marker) (or location (point)) (current-buffer))
  (unless (and global-mark-ring (eq (marker-buffer (car global-mark-ring)) (current-buffer)))
    (setq global-mark-ring (mark--remember global-mark-ring global-mark-ring-max)))
  (unless nomsg
    (message "Mark set"))
  (when (or activate (not transient-mark-mode))
    (set-mark (mark t)))
  nil)

(defun pop-mark ()
  "Replace the mark with the latest on `mark-ring', to whose end it goes."
  (when mark-ring
    (let ((latest (pop mark-ring)))
      (setq mark-ring (append mark-ring (list (copy-marker (mark-marker)))))
      (set-marker (mark-marker) latest (current-buffer))))
  (deactivate-mark))

(defun pop-to-mark-command ()
  "Move to the mark, then take the previous mark from the ring."
  (interactive)
  (goto-char (or (mark t) (user-error "No mark set in this buffer")))
  (pop-mark))

(defun set-mark-command (arg)
  "Set and activate the mark at point; with ARG, jump to the mark instead."
  (interactive "P")
  (if arg (pop-to-mark-command) (push-mark nil nil t)))

(defun exchange-point-and-mark (&optional arg)
  "Swap point and the mark; ARG inverts whether the mark ends up active."
  (interactive "P")
  (let ((target (or (mark t) (user-error "No mark set in this buffer"))))
    (set-mark (point))
    (goto-char target)
    (if (eq (not arg) (not transient-mark-mode)) (deactivate-mark) (activate-mark))
    nil))

(defun mark-whole-buffer ()
  "Put point at the start of the buffer and the mark at its end."
  (interactive)
  (push-mark)
  (push-mark (point-max) nil t)
  (goto-char (point-min)))

(defun mark--select (mover count)
  "Put an active mark where MOVER, called with COUNT, would take point."
  (push-mark (save-excursion (funcall mover (prefix-numeric-value count)) (point)) nil t))

(defun mark-word (&optional arg _allow-extend)
  "Put the mark ARG words from point."
  (interactive "P\np")
  (mark--select #'forward-word arg))

(defun mark-sexp (&optional arg _allow-extend)
  "Put the mark ARG balanced expressions from point."
  (interactive "P\np")
  (mark--select #'forward-sexp arg))

(defun mark--call-preserving (function)
  "Call FUNCTION, then restore the mark, its activity and point."
  (let ((home (current-buffer))
        (saved (copy-marker (mark-marker)))
        (active mark-active))
    (unwind-protect (save-excursion (funcall function))
      (when (buffer-live-p home)
        (with-current-buffer home
          (set-marker (mark-marker) saved)
          (set-marker saved nil)
          (unless (eq (not active) (not mark-active))
            (setq mark-active active)
            (run-hooks (if active 'activate-mark-hook 'deactivate-mark-hook))))))))

(defmacro save-mark-and-excursion (&rest body)
  "Evaluate BODY as `save-excursion' does, and restore the mark too."
  (declare (indent 0) (debug t))
  `(mark--call-preserving (lambda () ,@body)))

(provide 'preloaded/mark)
