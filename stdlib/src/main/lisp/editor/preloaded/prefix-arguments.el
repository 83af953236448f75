;;; prefix-arguments.el --- keymaps for the next key only, and the prefix argument  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/active-keymaps)

(defun internal-push-keymap (keymap symbol)
  "Have KEYMAP come before the others in the variable SYMBOL."
  (let ((stack (symbol-value symbol)))
    (unless (memq keymap stack)
      (set symbol (if (eq (cadr stack) 'stacked)
                      `(keymap stacked ,keymap ,@(cddr stack))
                    `(keymap stacked ,keymap ,@stack))))))

(defun internal-pop-keymap (keymap symbol)
  "Undo `internal-push-keymap' for KEYMAP and SYMBOL."
  (let ((stack (symbol-value symbol)))
    (when (eq (cadr stack) 'stacked)
      (let ((rest (remq keymap (cddr stack))))
        (set symbol (if (consp (car rest)) `(keymap stacked ,@rest) rest))))))

(defun set-transient-map (map &optional keep on-exit)
  "Have MAP come before all other keymaps for the next key.
It stays while KEEP, a function, returns non-nil, or with t while its keys
are typed.  ON-EXIT is called when it goes.  Return a function that ends it."
  (let* ((watch (make-symbol "transient-map"))
         (end (lambda ()
                (internal-pop-keymap map 'overriding-terminal-local-map)
                (remove-hook 'pre-command-hook watch)
                (when on-exit (funcall on-exit)))))
    (fset watch (lambda ()
                  (unless (if (eq keep t)
                              (let ((own (lookup-key map (this-command-keys-vector))))
                                (and own (eq this-original-command own)))
                            (and keep (funcall keep)))
                    (funcall end))))
    (add-hook 'pre-command-hook watch)
    (internal-push-keymap map 'overriding-terminal-local-map)
    end))

(defun prefix-arguments--continue (argument)
  "Give the next command ARGUMENT, to which further keys may add."
  (setq prefix-arg argument
        this-command last-command)
  (set-transient-map universal-argument-map)
  nil)

(defun universal-argument ()
  "Begin a prefix argument for the next command, which is (4) unless digits follow."
  (interactive)
  (prefix-arguments--continue (list 4)))

(defun universal-argument-more (argument)
  "Multiply the prefix ARGUMENT by four, or end it if it has digits."
  (interactive "P")
  (pcase argument
    (`(,number) (prefix-arguments--continue (list (* 4 number))))
    ('- (prefix-arguments--continue (list -4)))
    (_ (setq prefix-arg argument this-command last-command))))

(defun negative-argument (argument)
  "Change the sign of the prefix ARGUMENT for the next command."
  (interactive "P")
  (prefix-arguments--continue (if (integerp argument) (- argument) (and (not (eq argument '-)) '-))))

(defun digit-argument (argument)
  "Add the digit that was typed to the prefix ARGUMENT for the next command."
  (interactive "P")
  (let ((digit (- (logand last-command-event 127) ?0)))
    (prefix-arguments--continue
     (cond ((integerp argument) (+ (* 10 argument) (if (< argument 0) (- digit) digit)))
           ((not (eq argument '-)) digit)
           ((zerop digit) '-)
           (t (- digit))))))

(define-key universal-argument-map [?\C-u] #'universal-argument-more)
(define-key universal-argument-map
            "-" `(menu-item "" negative-argument
                            :filter ,(lambda (command) (and (not (integerp prefix-arg)) command))))
(define-key esc-map "-" #'negative-argument)
(dotimes (digit 10)
  (dolist (map (list universal-argument-map esc-map))
    (define-key map (vector (+ ?0 digit)) #'digit-argument)))

(provide 'preloaded/prefix-arguments)
;;; prefix-arguments.el ends here
