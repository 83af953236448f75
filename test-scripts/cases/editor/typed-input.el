;;; typed-input.el --- reading the keys that a program has typed  -*- lexical-binding: t -*-

(require 'ert-x)

(defmacro unread (keys &rest body)
  "Return the value of BODY with KEYS waiting, and the keys that it leaves."
  `(let ((unread-command-events (append ,keys nil)))
     (list (progn ,@body) unread-command-events)))

(defun in-macro (keys function)
  "Run FUNCTION as a command that KEYS follow; return its value and the text that is typed."
  (with-temp-buffer
    (switch-to-buffer (current-buffer))
    (let (value)
      (local-set-key "\C-ct" (lambda () (interactive) (setq value (funcall function))))
      (execute-kbd-macro (vconcat "\C-ct" (kbd keys)))
      (list value (buffer-string)))))

(example "events-and-characters"
  (each (unread "ab" (list (read-char) last-input-event))
        (unread [f1 ?b] (read-event))
        (unread [f1 ?b] (read-char))
        (unread [f1 ?b] (read-char-exclusive))
        (unread [return] (read-char))
        (unread [(t . ?a) (no-record . ?b)] (list (read-event) (read-key)))
        (unread "" (read-event nil nil 0))
        (unread "a" (discard-input))
        (let ((inhibit-interaction t)) (read-char))))

(example "key-sequences"
  (define-key ctl-x-map "\C-f" 'ignore)
  (list (unread "\C-x\C-fb" (read-key-sequence nil))
        (unread [f5 ?b] (read-key-sequence nil))
        (unread "ab" (read-key-sequence-vector nil))))

(example "commands-read-on-in-their-macro"
  (list (in-macro "a b" #'read-char)
        (in-macro "a b RET c" (lambda () (read-string "")))
        (in-macro "a" (lambda () (push ?z unread-command-events) 1))
        (in-macro "a" (lambda () (call-interactively (lambda (c) (interactive "c") c))))
        (in-macro "a" (lambda () (call-interactively (lambda (k) (interactive "k") k))))
        (in-macro "" #'read-event)))

(example "typed-answers"
  (outcomes
   (ert-simulate-keys "abc\dd\r" (read-string "" "i"))
   (ert-simulate-keys "\r" (read-string "" nil nil "default"))
   (ert-simulate-keys "12\r" (read-number ""))
   (ert-simulate-keys "no\r" (yes-or-no-p ""))
   (ert-simulate-keys "b" (read-multiple-choice "" '((?a "aa") (?b "bb"))))
   (ert-simulate-keys "fo\r" (completing-read "" '("foobar" "bar")))
   (ert-simulate-keys "fo\r" (completing-read "" '("foobar" "bar") nil t))
   (ert-simulate-keys "ab" (read-string ""))))
