;;; undo.el --- taking changes back  -*- lexical-binding: t -*-

(defvar undo-in-progress nil
  "Non-nil while changes are being taken back.")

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

(defun undo--reinsert (text position adjustments)
  "Put back TEXT, deleted at POSITION, and the markers that ADJUSTMENTS say were in it.
A negative POSITION leaves point after TEXT."
  (let ((start (abs position)))
    (undo--check-reach start start)
    (setq adjustments (seq-filter (lambda (adjustment)
                                    (and (eq (marker-buffer (car adjustment)) (current-buffer))
                                         (= (car adjustment) start)))
                                  adjustments))
    (goto-char start)
    (insert text)
    (when (> position 0) (goto-char start))
    (pcase-dolist (`(,marker . ,distance) adjustments)
      (set-marker marker (- marker distance)))))

(defun undo--apply (call)
  "Make CALL, which is (FUNCTION . ARGUMENTS), perhaps after DELTA, START and END."
  (if (not (integerp (car call)))
      (apply (car call) (cdr call))
    (pcase-let ((`(,delta ,start ,end ,function . ,arguments) call))
      (undo--check-reach start end)
      (let ((from (copy-marker start)) (to (copy-marker end t)))
        (apply function arguments)
        (unless (and (= from start) (= to (+ end delta)))
          (error "Changes to be undone by function different from announced"))))))

(defun undo--revert (entry adjustments)
  "Take back the change that ENTRY of an undo list describes.
ADJUSTMENTS are the entries of markers that follow it."
  (pcase entry
    ((pred integerp) (goto-char entry))
    (`(,(and (pred integerp) start) . ,end)
     (undo--check-reach start end)
     (goto-char start)
     (delete-region start end))
    (`(,(and (pred stringp) text) . ,position) (undo--reinsert text position adjustments))
    (`(t . ,time)
     (when (or (eql time 0) (time-equal-p time (visited-file-modtime)))
       (set-buffer-modified-p nil)))
    (`(,(pred markerp) . ,_))
    (`(apply . ,call) (undo--apply call))
    (`(nil ,property ,value ,start . ,end)
     (undo--check-reach start end)
     (put-text-property start end property value))
    (_ (error "Unrecognized entry in undo list %S" entry))))

(defun primitive-undo (count list)
  "Take back COUNT groups of changes from the undo LIST, and return the rest."
  (let ((inhibit-read-only t)
        (recorded buffer-undo-list)
        applied)
    (dotimes (_ count)
      (while (car list)
        (let ((entry (pop list)) adjustments)
          (while (markerp (car-safe (car list)))
            (push (pop list) adjustments))
          (setq applied (or applied (eq (car-safe entry) 'apply)))
          (undo--revert entry adjustments)))
      (pop list))
    ;; An undo must leave a record, or the next one could not be told from a redo.
    (when (and applied (listp recorded) (eq recorded buffer-undo-list))
      (push (list 'apply 'cdr nil) buffer-undo-list)))
  list)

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
                       (when (and (consp older) (not (and (listp buffer-undo-list) (memq (car older) buffer-undo-list))))
                         (error "Undoing to some unrelated state"))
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
