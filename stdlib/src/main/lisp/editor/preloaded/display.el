;;; display.el --- the data side of display  -*- lexical-binding: t -*-

(defvar standard-display-table nil
  "The display table of buffers that have none of their own.")
(defvar glyph-table nil
  "Vector of the strings that glyphs made by `create-glyph' stand for.")
(defvar temp-buffer-setup-hook '(help-mode-setup)
  "Hook run in the buffer of `with-output-to-temp-buffer' before the body.")
(defvar temp-buffer-show-hook '(help-mode-finish)
  "Hook run in the buffer of `with-output-to-temp-buffer' after the body.")
(defvar fringe-bitmaps nil
  "The names of the fringe bitmaps defined so far.")

(jelisp--defvar-at-startup char-width-table (display--make-width-table)
  "Char-table of the width in columns of each non-ASCII character.")

(defvar-local buffer-display-table nil
  "The display table of this buffer, or nil.")
(defvar-local selective-display nil
  "Non-nil hides lines: those indented this far, or after a carriage return if t.")
(defvar-local header-line-format nil
  "Template of the line above the text.")

(defun ding (&optional _do-not-terminate)
  "Ring the terminal's bell."
  (princ "\a" t)
  nil)

(defalias 'beep #'ding)

(defun add-to-invisibility-spec (element)
  "Add ELEMENT to `buffer-invisibility-spec'."
  (setq buffer-invisibility-spec (cons element (display--invisibility-list))))

(defun remove-from-invisibility-spec (element)
  "Remove ELEMENT from `buffer-invisibility-spec'."
  (setq buffer-invisibility-spec (if (consp buffer-invisibility-spec) (remove element buffer-invisibility-spec) (list t))))

(defun display--invisibility-list ()
  "Return `buffer-invisibility-spec' as a list."
  (if (listp buffer-invisibility-spec) buffer-invisibility-spec (list t)))

(defun display--next-bitmap-number ()
  "Return the lowest number above the built-in ones that no fringe bitmap has."
  (let ((taken (mapcar (lambda (name) (get name 'fringe)) fringe-bitmaps))
        (number 25))
    (while (memq number taken)
      (setq number (1+ number)))
    number))

(defun define-fringe-bitmap (bitmap bits &optional height width align)
  "Define the symbol BITMAP as the fringe bitmap with the rows BITS; return it.
HEIGHT and WIDTH are in pixels.  ALIGN is `top', `center' or `bottom', or a
list of one of these and whether to repeat the rows."
  (dolist (check `((symbolp ,bitmap) (arrayp ,bits) (fixnump ,(or height 0)) (fixnump ,(or width 8))))
    (unless (funcall (car check) (nth 1 check))
      (signal 'wrong-type-argument check)))
  (unless (<= 1 (or width 8) 16)
    (signal 'args-out-of-range (list width "Width must be from 1 to 16")))
  (unless (memq (if (consp align) (car align) align) '(nil top center bottom))
    (error "Bad align argument"))
  (unless (memq bitmap fringe-bitmaps)
    (put bitmap 'fringe (display--next-bitmap-number))
    (push bitmap fringe-bitmaps))
  (put bitmap 'fringe-bitmap (list :bits bits :height (or height (length bits))
                                   :width (or width 8) :align (or align 'center)))
  bitmap)

(defun destroy-fringe-bitmap (bitmap)
  "Forget the fringe bitmap BITMAP."
  (dolist (property '(fringe fringe-bitmap))
    (when (get bitmap property)
      (put bitmap property nil)))
  (setq fringe-bitmaps (delq bitmap fringe-bitmaps))
  nil)

(defun fringe-bitmap-p (symbol)
  "Return non-nil if SYMBOL names a fringe bitmap."
  (get symbol 'fringe))

(defun set-fringe-bitmap-face (bitmap &optional face)
  "Make FACE the face of the fringe bitmap BITMAP."
  (unless (fringe-bitmap-p bitmap)
    (error "Undefined fringe bitmap"))
  (put bitmap 'fringe-bitmap (plist-put (get bitmap 'fringe-bitmap) :face face))
  nil)

(defun display--call-with-temp-output (name function)
  "Call FUNCTION with its output going to an emptied buffer NAME, then show that."
  (let ((buffer (get-buffer-create name)))
    (with-current-buffer buffer
      (kill-all-local-variables)
      (delete-all-overlays)
      (setq buffer-read-only nil buffer-file-name nil buffer-undo-list t)
      (with-silent-modifications (erase-buffer))
      (run-hooks 'temp-buffer-setup-hook))
    (prog1 (let ((standard-output buffer))
             (funcall function))
      (with-current-buffer buffer
        (set-buffer-modified-p nil)
        (goto-char (point-min)))
      (if temp-buffer-show-function
          (funcall temp-buffer-show-function buffer)
        (with-current-buffer buffer
          (run-hooks 'temp-buffer-show-hook))))))

(defmacro with-output-to-temp-buffer (name &rest body)
  "Evaluate BODY with `standard-output' going to an emptied buffer called NAME.
Then hand the buffer to `temp-buffer-show-function'."
  (declare (indent 1) (debug t))
  `(display--call-with-temp-output ,name (lambda () ,@body)))

(defun force-mode-line-update (&optional all)
  "Return ALL; with no screen, there is never a mode line to redraw."
  all)

(provide 'preloaded/display)
