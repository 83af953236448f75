;;; multiple-choice.el --- questions with a fixed set of answers  -*- lexical-binding: t -*-

(defun read-char-from-minibuffer (prompt &optional chars _history)
  "Return a typed character, or else print PROMPT and take the first of a line of input.
Ask again until it is one of CHARS, if they are given."
  (let (answer)
    (while (not (and answer (or (null chars) (memq answer chars))))
      (setq answer (read-char-exclusive prompt))
      (when (memq answer '(-1 ?\C-g))
        (keyboard-quit)))
    answer))

(defun read-char-choice (prompt chars &optional _inhibit-keyboard-quit)
  "Ask with PROMPT until a line of input starts with one of CHARS; return that."
  (read-char-from-minibuffer prompt chars))

(defun read-multiple-choice (prompt choices &optional _help-string)
  "Ask with PROMPT for one of CHOICES, each (CHAR NAME ...), and return it."
  (assq (read-char-choice
         (format "%s (%s): " prompt
                 (mapconcat (lambda (choice) (format "[%c] %s" (car choice) (cadr choice))) choices ", "))
         (mapcar #'car choices))
        choices))

(defun read-answer (question answers)
  "Ask QUESTION until the reply is one of ANSWERS, and return that one's name.
Each is (NAME CHAR HELP); the reply may be the name or the character."
  (let ((prompt (format "%s(%s) " question (mapconcat #'car answers ", ")))
        chosen)
    (while (not chosen)
      (let ((reply (downcase (read-string prompt))))
        (setq chosen (seq-find (lambda (answer)
                                 (member reply (list (car answer) (single-key-description (cadr answer)))))
                               answers))))
    (car chosen)))

(defun read-regexp (prompt &optional defaults _history)
  "Print PROMPT and return a line of input, or the first of DEFAULTS if it is empty."
  (let ((default (prompts--first (if (functionp defaults) (funcall defaults) defaults))))
    (read-string (if (string-suffix-p ": " prompt) prompt (format-prompt prompt default)) nil nil default)))

(defun read-buffer (prompt &optional default _require-match _predicate)
  "Print PROMPT and return a buffer's name from the input, or else that of DEFAULT."
  (let ((name (if (bufferp default) (buffer-name default) default)))
    (read-string (format-prompt (string-trim-right prompt ": ") name) nil nil name)))

(provide 'preloaded/multiple-choice)
;;; multiple-choice.el ends here
