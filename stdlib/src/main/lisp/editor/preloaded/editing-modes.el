;;; editing-modes.el --- the minor modes that switch editing and display settings  -*- lexical-binding: t -*-

(require 'preloaded/minor-modes)
(require 'preloaded/editing-options)
(require 'preloaded/editing)

(define-minor-mode auto-fill-mode
  "Break lines at `fill-column' as they are typed."
  :variable (auto-fill-function
             . (lambda (on) (setq auto-fill-function (and on normal-auto-fill-function)))))

(defun turn-on-auto-fill ()
  "Turn on `auto-fill-mode'."
  (auto-fill-mode 1))

(defun turn-off-auto-fill ()
  "Turn off `auto-fill-mode'."
  (auto-fill-mode -1))

(define-minor-mode read-only-mode
  "Forbid changes to the text of this buffer."
  :variable buffer-read-only)

(define-minor-mode overwrite-mode
  "Make typed characters replace those after point."
  :variable (overwrite-mode . (lambda (on) (setq overwrite-mode (and on 'overwrite-mode-textual)))))

(define-minor-mode indent-tabs-mode
  "Let indentation use tabs in this buffer."
  :variable indent-tabs-mode)

(define-minor-mode transient-mark-mode
  "Make the region count only while the mark is active."
  :global t
  :variable (default-value 'transient-mark-mode))

(define-minor-mode visual-line-mode
  "Continue the long lines of this buffer at word boundaries."
  :lighter " Wrap"
  (if visual-line-mode
      (setq word-wrap t truncate-lines nil)
    (mapc #'kill-local-variable '(word-wrap truncate-lines))))

(defun turn-on-visual-line-mode ()
  "Turn on `visual-line-mode'."
  (visual-line-mode 1))

(define-globalized-minor-mode global-visual-line-mode visual-line-mode turn-on-visual-line-mode
  :group 'display)

(define-minor-mode line-number-mode
  "Ask for the line number in the mode line."
  :global t :init-value t :group 'mode-line)

(define-minor-mode column-number-mode
  "Ask for the column number in the mode line."
  :global t :group 'mode-line)

(define-minor-mode size-indication-mode
  "Ask for the size of the buffer in the mode line."
  :global t :group 'mode-line)

(defun editing-modes--switch (variable arg)
  "Toggle VARIABLE, or turn it on if the prefix argument ARG is positive, else off."
  (set variable (if arg (> (prefix-numeric-value arg) 0) (not (symbol-value variable)))))

(defun toggle-truncate-lines (&optional arg)
  "Toggle `truncate-lines', or set it by the sign of ARG."
  (interactive "P")
  (editing-modes--switch 'truncate-lines arg))

(defun toggle-word-wrap (&optional arg)
  "Toggle `word-wrap', or set it by the sign of ARG."
  (interactive "P")
  (editing-modes--switch 'word-wrap arg))

(provide 'preloaded/editing-modes)
