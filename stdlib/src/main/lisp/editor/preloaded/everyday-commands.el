;;; everyday-commands.el --- commands that packages call for what they do to buffers  -*- lexical-binding: t -*-

;;; Code:

;; No text is laid out from right to left here.
(defalias 'right-word #'forward-word)
(defalias 'left-word #'backward-word)

(defun line-move (count &optional noerror _to-end _try-vscroll)
  "Move COUNT lines down as `next-line' does, and return t.
At an edge of the buffer, signal an error or with NOERROR return nil."
  (condition-case edge
      (progn (next-line count) t)
    ((beginning-of-buffer end-of-buffer) (unless noerror (signal (car edge) nil)))))

(defalias 'kill-this-buffer #'kill-current-buffer)
(defalias 'switch-to-buffer-other-frame #'switch-to-buffer)
(defalias 'find-file-other-window #'find-file)
(defalias 'find-file-other-frame #'find-file)

(defun find-alternate-file (filename &optional wildcards)
  "Visit FILENAME as `find-file' does with WILDCARDS, in place of the current buffer."
  (interactive "FFind alternate file: ")
  (let ((old (current-buffer)))
    (when (and buffer-file-name (buffer-modified-p)
               (not (yes-or-no-p (format-message "Kill and replace buffer `%s' without saving it? "
                                                 (buffer-name)))))
      (user-error "Aborted"))
    ;; The same file is read anew.
    (when (eq (get-file-buffer filename) old)
      (setq filename buffer-file-name)
      (set-buffer-modified-p nil)
      (kill-buffer old))
    (prog1 (find-file filename wildcards)
      (when (buffer-live-p old)
        (with-current-buffer old (set-buffer-modified-p nil))
        (kill-buffer old)))))

(defun save-some-buffers (&optional all predicate)
  "Offer to save each changed buffer that visits a file; with ALL, do not ask.
PREDICATE, if a function, is called in each buffer and may refuse it.
Return t if there was any."
  (interactive "P")
  (let (found)
    (dolist (buffer (buffer-list) found)
      (with-current-buffer buffer
        (when (and buffer-file-name (buffer-modified-p) (or (not (functionp predicate)) (funcall predicate)))
          (setq found t)
          (when (or all (y-or-n-p (format "Save file %s? " buffer-file-name)))
            (save-buffer)))))))

(defun display-message-or-buffer (message &optional _buffer-name _action _frame)
  "Show MESSAGE, a string or a buffer, as a message, and return its text."
  (message "%s" (if (bufferp message)
                    (with-current-buffer message (string-remove-suffix "\n" (buffer-string)))
                  message)))

(defun indent-pp-sexp (&optional prettify)
  "Indent the expression after point.  With PRETTIFY, break its lines anew too."
  (interactive "P")
  (when prettify
    (save-excursion
      (save-restriction
        (narrow-to-region (point) (scan-sexps (point) 1))
        (pp-buffer)
        (goto-char (point-max))
        (when (eq (char-before) ?\n) (delete-char -1)))))
  (indent-sexp))

(defun compose-region (start end &optional components modification-function)
  "Mark the text from START to END as one glyph, made of COMPONENTS.
MODIFICATION-FUNCTION is kept with the mark."
  (interactive "r")
  (with-silent-modifications
    (put-text-property start end 'composition
                       (cons (cons (abs (- end start)) components) modification-function))))

(defun decompose-region (start end)
  "Undo `compose-region' from START to END."
  (interactive "r")
  (with-silent-modifications (remove-text-properties start end '(composition nil))))

(defun isearch-range-invisible (start end)
  "Return t if there is text from START to END, and all of it is invisible."
  (let ((place start))
    (while (and (< place end) (invisible-p place))
      (setq place (next-single-char-property-change place 'invisible nil end)))
    (and (< start end) (>= place end))))

(defun image-file-name-regexp ()
  "Return a regexp for the names of pictures.
It has `image-file-name-extensions' in both cases, and `image-file-name-regexps'."
  (let ((endings (append image-file-name-extensions (mapcar #'upcase image-file-name-extensions))))
    (mapconcat #'identity
               (append (and endings (list (concat "\\." (regexp-opt endings t) "\\'")))
                       image-file-name-regexps)
               "\\|")))

(provide 'preloaded/everyday-commands)
;;; everyday-commands.el ends here
