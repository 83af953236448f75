;;; absent-objects.el --- questions about windows, processes and other absent things  -*- lexical-binding: t -*-

;; Libraries ask these before they do anything with such an object.

(defun windowp (_object)
  "Return nil: no OBJECT is a window here."
  nil)

(defalias 'window-live-p #'windowp)
(defalias 'window-valid-p #'windowp)
(defalias 'window-configuration-p #'windowp)

(defun minibuffer-selected-window ()
  "Return nil: no prompt is active."
  nil)

(defun redisplay (&optional _force)
  "Return t: with no screen, the display is always up to date."
  t)

(defun format-mode-line (_format &optional _face _window _buffer)
  "Return the empty string, as in any batch run."
  "")

(defun line-number-display-width (&optional _pixelwise)
  "Return 0: no line numbers are on show."
  0)

(defun get-buffer-window (&optional _buffer-or-name _all-frames)
  "Return nil: no window shows BUFFER-OR-NAME here."
  nil)

(defun get-buffer-window-list (&optional _buffer-or-name _minibuffer _all-frames)
  "Return the empty list of the windows that show BUFFER-OR-NAME."
  nil)

(defun minibufferp (&optional buffer _live)
  "Return nil: no BUFFER is a minibuffer here."
  (unless (stringp buffer) (jelisp--expect bufferp &optional buffer))
  nil)

(defun active-minibuffer-window ()
  "Return nil: prompts read standard input, and use no window."
  nil)

(defun minibuffer-depth ()
  "Return 0: prompts do not nest."
  0)

(defmacro save-window-excursion (&rest body)
  "Run BODY, then go back to the current buffer.  There are no windows to restore."
  (declare (indent 0))
  `(save-current-buffer ,@body))

(defalias 'save-selected-window 'save-window-excursion)

(defun processp (_object)
  "Return nil: programs run synchronously here, so no OBJECT is a process."
  nil)

(defalias 'process-live-p #'processp)

(defun process-list ()
  "Return the empty list of the processes that run in the background."
  nil)

(defun get-buffer-process (_buffer)
  "Return nil: no process runs in BUFFER in the background."
  nil)

(defun get-process (_name)
  "Return nil: no process called NAME runs in the background."
  nil)

(defun accept-process-output (&optional _process seconds milliseconds _just-this-one)
  "Run timers for SECONDS plus MILLISECONDS; return nil, as no output can arrive."
  (sleep-for (+ (or seconds 0) (/ (or milliseconds 0) 1000.0))))

(defun current-idle-time ()
  "Return nil: with no command loop, the program is never idle."
  nil)

(defun input-pending-p (&optional _check-timers)
  "Return t if `unread-command-events' holds input, the only kind that can wait."
  (and (bound-and-true-p unread-command-events) t))

(defun image-type-available-p (_type)
  "Return nil: no type of picture can be shown."
  nil)

(defun fontp (_object &optional _kind)
  "Return nil: no object is a font."
  nil)

(defun native-comp-available-p ()
  "Return nil: Lisp is not compiled to machine code files."
  nil)

(defun gnutls-available-p ()
  "Return nil: there are no network connections, secure or not."
  nil)

(defun libxml-available-p ()
  "Return nil: the functions of libxml are absent."
  nil)

(provide 'preloaded/absent-objects)
;;; absent-objects.el ends here
