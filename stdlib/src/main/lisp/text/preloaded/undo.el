;;; undo.el --- taking changes back  -*- lexical-binding: t -*-

(defvar undo-in-progress nil
  "Non-nil while changes are being taken back.")
(defvar pending-undo-list nil
  "The part of the undo list that a run of undo commands has not reached, or t.")

(defun buffer-enable-undo (&optional buffer)
  "Start recording the changes to BUFFER."
  (interactive)
  (with-current-buffer (or buffer (current-buffer))
    (unless (listp buffer-undo-list)
      (setq buffer-undo-list nil))))

(defun buffer-disable-undo (&optional buffer)
  "Stop recording the changes to BUFFER."
  (interactive)
  (with-current-buffer (or buffer (current-buffer))
    (setq buffer-undo-list t)))

(defun undo--check-reach (start end)
  "Signal an error unless the text from START to END is accessible."
  (unless (<= (point-min) start end (point-max))
    (error "Changes to be undone are outside visible portion of buffer")))

(defun undo--revert (entry)
  "Take back the change that ENTRY of an undo list describes."
  (let ((head (car-safe entry))
        (tail (cdr-safe entry)))
    (cond ((integerp entry) (goto-char entry))
          ((integerp head)
           (undo--check-reach head tail)
           (goto-char head)
           (delete-region head tail))
          ((stringp head)
           (undo--check-reach (abs tail) (abs tail))
           (goto-char (abs tail))
           (insert head)
           (when (> tail 0) (goto-char tail)))
          ((eq head t) (set-buffer-modified-p nil))
          ((markerp head)
           (when (marker-buffer head)
             (set-marker head (- head tail) (marker-buffer head))))
          ((eq head 'apply)
           (let ((call (if (integerp (car tail)) (nthcdr 3 tail) tail)))
             (apply (car call) (cdr call))))
          ((and (null head) (consp tail))
           (let ((range (nthcdr 2 tail)))
             (undo--check-reach (car range) (cdr range))
             (put-text-property (car range) (cdr range) (car tail) (nth 1 tail))))
          (t (error "Unrecognized entry in undo list %S" entry)))))

(defun primitive-undo (count list)
  "Take back COUNT groups of changes from the undo LIST, and return the rest."
  (let ((inhibit-read-only (or inhibit-read-only (not buffer-read-only))))
    (dotimes (_ count)
      (while (car list)
        (undo--revert (pop list)))
      (pop list)))
  list)

(defun undo-start (&optional _start _end)
  "Make the latest change the next one for `undo-more' to take back."
  (when (eq buffer-undo-list t)
    (user-error "No undo information in this buffer"))
  (setq pending-undo-list buffer-undo-list))

(defun undo-more (count)
  "Take back COUNT more groups of changes."
  (unless (listp pending-undo-list)
    (user-error "No further undo information"))
  (let ((undo-in-progress t))
    (setq pending-undo-list (or (primitive-undo count pending-undo-list) t))))

(defun undo (&optional arg)
  "Take back the last ARG groups of changes; repeat to go further back."
  (interactive "*P")
  (unless (eq last-command 'undo)
    (undo-start)
    (undo-more 1))
  (setq this-command 'undo)
  (undo-more (if (numberp arg) arg 1))
  (message "Undo"))

(defun prepare-change-group (&optional buffer)
  "Return a handle on the present state of BUFFER, for a group of changes."
  (with-current-buffer (or buffer (current-buffer))
    (list (cons (current-buffer) buffer-undo-list))))

(defun undo--each-buffer (handle function)
  "Call FUNCTION in each buffer of HANDLE with the undo list it had then."
  (dolist (state handle)
    (with-current-buffer (car state)
      (funcall function (cdr state)))))

(defun undo--entries-since (older)
  "Return the changes recorded since the undo list was OLDER, without boundaries."
  (let ((rest buffer-undo-list) entries)
    (while (and (consp rest) (not (eq rest older)))
      (push (pop rest) entries))
    (nreverse (delq nil entries))))

(defun activate-change-group (handle)
  "Start recording the changes of the group HANDLE."
  (undo--each-buffer handle
                     (lambda (older)
                       (buffer-enable-undo)
                       ;; Otherwise the next insertion would be merged into the latest one.
                       (when (integerp (car-safe (car-safe older)))
                         (push (list 'apply #'ignore) buffer-undo-list)))))

(defun accept-change-group (handle)
  "Keep the changes of the group HANDLE."
  (undo--each-buffer handle (lambda (older) (when (eq older t) (buffer-disable-undo)))))

(defun cancel-change-group (handle)
  "Take back the changes of the group HANDLE."
  (undo--each-buffer handle
                     (lambda (older)
                       (save-excursion
                         (save-restriction
                           (widen)
                           (primitive-undo 1 (undo--entries-since older))))
                       (setq buffer-undo-list older))))

(defun undo-amalgamate-change-group (handle)
  "Make the changes of the group HANDLE one step of undo."
  (undo--each-buffer handle
                     (lambda (older)
                       (when (listp buffer-undo-list)
                         (setq buffer-undo-list
                               (nconc (undo--entries-since older) (and (listp older) older)))))))

(defun undo--call-in-group (function on-success on-failure)
  "Call FUNCTION in a change group, then ON-SUCCESS or ON-FAILURE with its handle."
  (let ((handle (prepare-change-group))
        (finish on-failure))
    (activate-change-group handle)
    (unwind-protect (prog1 (funcall function) (setq finish on-success))
      (funcall finish handle))))

(defmacro atomic-change-group (&rest body)
  "Evaluate BODY, taking back its changes to this buffer if it exits abnormally."
  (declare (indent 0) (debug t))
  `(undo--call-in-group (lambda () ,@body) #'accept-change-group #'cancel-change-group))

(defun undo--accept-as-one (handle)
  "Keep the changes of the group HANDLE, as one step of undo."
  (accept-change-group handle)
  (undo-amalgamate-change-group handle))

(defmacro with-undo-amalgamate (&rest body)
  "Evaluate BODY, making its changes to this buffer one step of undo."
  (declare (indent 0) (debug t))
  `(undo--call-in-group (lambda () ,@body) #'undo--accept-as-one #'undo--accept-as-one))

(provide 'preloaded/undo)
