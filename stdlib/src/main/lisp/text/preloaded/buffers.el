;;; buffers.el --- making, choosing and killing buffers  -*- lexical-binding: t -*-

(defvar kill-buffer-query-functions nil
  "Functions called in a buffer about to be killed; a nil answer spares it.")
(defvar kill-buffer-hook nil
  "Hook run in a buffer just before it is killed.")
(put 'kill-buffer-hook 'permanent-local t)
(defvar buffer-list-update-hook nil
  "Hook run after a buffer is made, renamed or killed.")
(defvar inhibit-read-only nil
  "Non-nil lets read-only text change; a list names the `read-only' values to ignore.")
(defvar inhibit-modification-hooks nil
  "Non-nil means that changes to text run no hooks.")
(defvar before-change-functions nil
  "Functions called with the start and end of text about to change.")
(defvar after-change-functions nil
  "Functions called with the start and end of new text and the length of the old.")
(defvar first-change-hook nil
  "Hook run before an unmodified buffer is changed.")
(defvar inhibit-point-motion-hooks t
  "Non-nil means that moving point runs no hooks; none is ever run here.")
(defvar inhibit-field-text-motion nil
  "Non-nil means that motion ignores the `field' property.")

(defun generate-new-buffer (name &optional inhibit-buffer-hooks)
  "Return a new buffer called NAME, with a suffix if that is taken.
INHIBIT-BUFFER-HOOKS is as in `get-buffer-create'."
  (get-buffer-create (generate-new-buffer-name name) inhibit-buffer-hooks))

(defmacro with-current-buffer (buffer-or-name &rest body)
  "Evaluate BODY with BUFFER-OR-NAME as the current buffer."
  (declare (indent 1) (debug t))
  `(save-current-buffer (set-buffer ,buffer-or-name) ,@body))

(defmacro with-temp-buffer (&rest body)
  "Evaluate BODY in an empty buffer that is killed afterwards."
  (declare (indent 0) (debug t))
  (let ((scratch (make-symbol "temp-buffer")))
    `(let ((,scratch (generate-new-buffer " *temp*" t)))
       (save-current-buffer
         (set-buffer ,scratch)
         (unwind-protect (progn ,@body)
           (kill-buffer ,scratch))))))

(defmacro with-silent-modifications (&rest body)
  "Evaluate BODY without its changes counting as changes to the buffer.
Read-only text, change hooks and undo are all set aside."
  (declare (indent 0) (debug t))
  (let ((clean (make-symbol "clean")))
    `(let ((,clean (not (buffer-modified-p)))
           (inhibit-modification-hooks t)
           (inhibit-read-only t)
           (buffer-undo-list t))
       (unwind-protect (progn ,@body)
         (when ,clean (restore-buffer-modified-p nil))))))

(defmacro combine-after-change-calls (&rest body)
  "Evaluate BODY, whose changes may be reported to hooks together."
  (declare (indent 0) (debug t))
  `(progn ,@body))

(defmacro combine-change-calls (start end &rest body)
  "Evaluate BODY, reporting its changes between START and END as one."
  (declare (indent 2) (debug t))
  `(buffers--call-as-one-change ,start ,end (lambda () ,@body)))

(defun buffers--call-as-one-change (start end function)
  "Call FUNCTION between single runs of the change hooks for START to END."
  (let ((from (+ start 0))
        (old-length (- end start))
        (to (copy-marker end t)))
    (unless inhibit-modification-hooks
      (run-hook-with-args 'before-change-functions from (marker-position to)))
    (prog1 (let (before-change-functions after-change-functions)
             (funcall function))
      (unless inhibit-modification-hooks
        (run-hook-with-args 'after-change-functions from (marker-position to) old-length))
      (set-marker to nil))))

(defun buffer-narrowed-p ()
  "Return t if part of the current buffer is out of reach."
  (< (- (point-max) (point-min)) (buffer-size)))

(defmacro with-restriction (start end &rest body)
  "Evaluate BODY with the buffer narrowed from START to END.
A leading `:label' and its value are passed over."
  (declare (indent 2) (debug t))
  `(save-restriction
     (narrow-to-region ,start ,end)
     ,@(if (eq (car body) :label) (cdr (cdr body)) body)))

(defmacro without-restriction (&rest body)
  "Evaluate BODY with the whole buffer within reach.
A leading `:label' and its value are passed over."
  (declare (indent 0) (debug t))
  `(save-restriction
     (widen)
     ,@(if (eq (car body) :label) (cdr (cdr body)) body)))

(defun point-marker ()
  "Return a new marker at point."
  (copy-marker (point)))

(defun point-min-marker ()
  "Return a new marker at the start of the accessible text."
  (copy-marker (point-min)))

(defun point-max-marker ()
  "Return a new marker at the end of the accessible text."
  (copy-marker (point-max)))

(defalias 'move-marker #'set-marker)

(defun other-buffer (&optional buffer visible-ok _frame)
  "Return the first buffer other than BUFFER whose name has no leading space.
Unless VISIBLE-OK, *scratch* comes last, as the buffer that would be on view."
  (let ((candidates (delq buffer (buffer-list))))
    (unless visible-ok
      (setq candidates (delq (get-buffer "*scratch*") candidates)))
    (while (and candidates (eq (aref (buffer-name (car candidates)) 0) ?\s))
      (pop candidates))
    (or (car candidates) (get-buffer-create "*scratch*"))))

(defun switch-to-buffer (buffer-or-name &optional _norecord _force-same-window)
  "Make BUFFER-OR-NAME current, creating it if need be, and return it.
Nil stands for the `other-buffer'.  There is no window to show it in."
  (interactive "BSwitch to buffer: ")
  (set-buffer (get-buffer-create (or buffer-or-name (other-buffer (current-buffer))))))

(defun pop-to-buffer (buffer-or-name &optional _action norecord)
  "Make BUFFER-OR-NAME current, as `switch-to-buffer' does with NORECORD."
  (interactive "BPop to buffer: ")
  (switch-to-buffer buffer-or-name norecord))

(defalias 'pop-to-buffer-same-window #'switch-to-buffer)
(defalias 'switch-to-buffer-other-window #'switch-to-buffer)

(defun bury-buffer (&optional buffer-or-name)
  "Move BUFFER-OR-NAME, by default the current buffer, to the end of the list."
  (interactive)
  (bury-buffer-internal (with-current-buffer (or buffer-or-name (current-buffer)) (current-buffer)))
  nil)

(defun kill-current-buffer ()
  "Kill the current buffer."
  (interactive)
  (kill-buffer (current-buffer)))

(defun rename-uniquely ()
  "Give the current buffer a name like its present one that no buffer has."
  (interactive)
  (rename-buffer
   (generate-new-buffer-name (replace-regexp-in-string "<[0-9]+>\\'" "" (buffer-name)))))

(defun insert-buffer-substring-no-properties (buffer &optional start end)
  "Insert the text of BUFFER from START to END without its properties."
  (insert (with-current-buffer buffer
            (buffer-substring-no-properties (or start (point-min)) (or end (point-max))))))

(defun insert-buffer (buffer)
  "Insert the text of BUFFER after point, and leave the mark at its end."
  (interactive "*bInsert buffer: ")
  (push-mark (save-excursion (insert-buffer-substring buffer) (point)))
  nil)

(defun buffers--copy-region (buffer start end place)
  "Call PLACE in BUFFER with the current buffer's text from START to END."
  (let ((text (buffer-substring start end)))
    (with-current-buffer (get-buffer-create buffer)
      (barf-if-buffer-read-only)
      (funcall place text))))

(defun append-to-buffer (buffer start end)
  "Insert the text from START to END into BUFFER, before its point."
  (interactive "BAppend to buffer: \nr")
  (buffers--copy-region buffer start end #'insert))

(defun prepend-to-buffer (buffer start end)
  "Insert the text from START to END into BUFFER, after its point."
  (interactive "BPrepend to buffer: \nr")
  (buffers--copy-region buffer start end (lambda (text) (save-excursion (insert text)))))

(defun copy-to-buffer (buffer start end)
  "Make the text from START to END the whole text of BUFFER."
  (interactive "BCopy to buffer: \nr")
  (buffers--copy-region buffer start end
                        (lambda (text) (erase-buffer) (save-excursion (insert text)))))

(defun insert-into-buffer (buffer &optional start end)
  "Insert the current buffer's text from START to END into BUFFER."
  (buffers--copy-region buffer (or start (point-min)) (or end (point-max)) #'insert))

(defun replace-buffer-contents (source &optional _max-secs _max-costs)
  "Make the accessible text that of the buffer SOURCE, and return t.
Text that the two share at the start and at the end is left in place."
  (interactive "bSource buffer: ")
  (when (eq (get-buffer source) (current-buffer))
    (error "Cannot replace a buffer with itself"))
  (let* ((new (with-current-buffer source (buffer-string)))
         (head 0)
         (tail 0)
         (shorter (min (length new) (- (point-max) (point-min)))))
    (while (and (< head shorter) (eq (aref new head) (char-after (+ (point-min) head))))
      (setq head (1+ head)))
    (while (and (< (+ head tail) shorter)
                (eq (aref new (- (length new) tail 1)) (char-before (- (point-max) tail))))
      (setq tail (1+ tail)))
    (save-excursion
      (goto-char (+ (point-min) head))
      (delete-region (point) (- (point-max) tail))
      (insert (substring new head (- (length new) tail))))
    t))

(defun buffer-hash (&optional buffer-or-name)
  "Return a digest of the whole text of BUFFER-OR-NAME."
  (with-current-buffer (or buffer-or-name (current-buffer))
    (without-restriction
      (secure-hash 'sha1 (encode-coding-string (buffer-string) 'utf-8-unix)))))

(defun clone-indirect-buffer (newname _display-flag &optional _norecord)
  "Return an indirect buffer like the current one, with a name based on NEWNAME."
  (interactive (list nil t))
  (make-indirect-buffer (current-buffer) (generate-new-buffer-name (or newname (buffer-name))) t))

(defun messages-buffer ()
  "Return the buffer that logs messages."
  (get-buffer-create "*Messages*"))

(defun buffer-line-statistics (&optional buffer)
  "Return the number of lines in BUFFER, then their greatest and mean length in bytes."
  (let* ((text (with-current-buffer (or buffer (current-buffer))
                 (save-restriction (widen) (buffer-substring-no-properties 1 (point-max)))))
         (lengths (and (> (length text) 0)
                       (mapcar #'string-bytes (split-string (string-trim-right text "\n") "\n")))))
    (list (length lengths) (apply #'max 0 lengths)
          (/ (float (apply #'+ lengths)) (max 1 (length lengths))))))

(defun clone-buffer (&optional name _display)
  "Return a new buffer, called NAME or after this one, with this one's text and state."
  (interactive)
  (when buffer-file-name
    (error "Cannot clone a file-visiting buffer"))
  (let ((text (save-restriction (widen) (buffer-string)))
        (locals (assq-delete-all 'enable-multibyte-characters (buffer-local-variables)))
        (state (list (point-min) (point-max) (point) (mark t) (buffer-modified-p) major-mode)))
    (with-current-buffer (generate-new-buffer (or name (string-trim-right (buffer-name) "<[0-9]+>")))
      (pcase-let ((`(,start ,end ,position ,mark ,modified ,mode) state))
        (insert text)
        (narrow-to-region start end)
        (goto-char position)
        (set-marker (mark-marker) mark)
        (set-buffer-modified-p modified)
        (funcall mode))
      (dolist (local locals)
        (when (consp local)
          (set (make-local-variable (car local)) (cdr local))))
      (run-hooks 'clone-buffer-hook)
      (current-buffer))))

(provide 'preloaded/buffers)
