;;; sexp-motion.el --- moving over balanced expressions and definitions  -*- lexical-binding: t -*-

(defvar forward-sexp-function nil
  "Function that does the work of `forward-sexp', if non-nil.")
(defvar beginning-of-defun-function nil
  "Function that does the work of `beginning-of-defun', if non-nil.")
(defvar end-of-defun-function #'forward-sexp
  "Function that moves from the start of a definition to its end.")

(defun buffer-end (direction)
  "Return the end of the accessible text if DIRECTION is positive, else its start."
  (if (> direction 0) (point-max) (point-min)))

(defun sexp-motion--go (target direction)
  "Move to TARGET, or as far as possible in DIRECTION if that is nil."
  (goto-char (or target (buffer-end direction))))

(defun forward-sexp (&optional count _interactive)
  "Move over COUNT balanced expressions, backward if COUNT is negative."
  (interactive "^p\nd")
  (setq count (or count 1))
  (if forward-sexp-function
      (funcall forward-sexp-function count)
    (sexp-motion--go (scan-sexps (point) count) count)
    (when (< count 0)
      (backward-prefix-chars))))

(defun backward-sexp (&optional count _interactive)
  "Move back over COUNT balanced expressions."
  (interactive "^p\nd")
  (forward-sexp (- (or count 1))))

(defun forward-list (&optional count _interactive)
  "Move over COUNT parenthesized groups, backward if COUNT is negative."
  (interactive "^p\nd")
  (sexp-motion--go (scan-lists (point) (or count 1) 0) (or count 1)))

(defun backward-list (&optional count _interactive)
  "Move back over COUNT parenthesized groups."
  (interactive "^p\nd")
  (forward-list (- (or count 1))))

(defun down-list (&optional count _interactive)
  "Move into COUNT levels of parentheses, backward if COUNT is negative."
  (interactive "^p\nd")
  (let ((direction (if (< (or count 1) 0) -1 1)))
    (dotimes (_ (abs (or count 1)))
      (sexp-motion--go (scan-lists (point) direction -1) direction))))

(defun up-list (&optional count escape-strings _no-syntax-crossing)
  "Move out of COUNT levels of parentheses, backward if COUNT is negative.
With ESCAPE-STRINGS, a string around point counts as a level."
  (interactive "^p\nd\nd")
  (let ((direction (if (< (or count 1) 0) -1 1)))
    (dotimes (_ (abs (or count 1)))
      (let ((state (and escape-strings (syntax-ppss))))
        (sexp-motion--go (cond ((not (nth 3 state)) (scan-lists (point) direction 1))
                               ((< direction 0) (nth 8 state))
                               (t (scan-sexps (nth 8 state) 1)))
                         direction)))))

(defun backward-up-list (&optional count escape-strings no-syntax-crossing)
  "Move back out of COUNT levels of parentheses.
ESCAPE-STRINGS and NO-SYNTAX-CROSSING go to `up-list'."
  (interactive "^p\nd\nd")
  (up-list (- (or count 1)) escape-strings no-syntax-crossing))

(defun sexp-motion--find-outermost (direction)
  "Move to the next parenthesis in DIRECTION, 1 or -1, that is inside no other.
Return nil, at the edge of the buffer, if there is none."
  (let* ((state (syntax-ppss))
         (around (or (car (nth 9 state)) (nth 8 state)))
         (paren (condition-case nil
                    (cond ((< direction 0) (or (car (nth 9 state)) (scan-lists (or around (point)) -1 0)))
                          ((or (nth 9 state) (and (not around) (looking-at-p "\\s(")))
                           (scan-lists (scan-lists (or around (point)) 1 0) 1 -1))
                          (t (scan-lists (or around (point)) 1 -1)))
                  (scan-error nil))))
    (sexp-motion--go (and paren (if (> direction 0) (1- paren) paren)) direction)
    (and paren t)))

(defun sexp-motion--find-defun (direction)
  "Move to the next line in DIRECTION, 1 or -1, that opens a definition.
Return nil, at the edge of the buffer, if there is none."
  (let ((opening (concat "^\\(?:" defun-prompt-regexp "\\)?\\s("))
        (found nil))
    (when (> direction 0)
      (goto-char (1+ (point))))
    (while (and (not found) (re-search-forward opening nil 'move direction))
      (let ((paren (1- (match-end 0))))
        (unless (nth 8 (save-excursion (syntax-ppss paren)))
          (setq found (goto-char paren)))))
    (and found t)))

(defun beginning-of-defun-raw (&optional count)
  "Move to the parenthesis that opens the COUNTth definition back; t if found."
  (interactive "^p")
  (jelisp--expect number-or-marker-p &optional count)
  (setq count (or count 1))
  (if beginning-of-defun-function
      (if (eq (cdr (func-arity beginning-of-defun-function)) 0)
          (let (found)
            (dotimes (_ count) (setq found (funcall beginning-of-defun-function)))
            found)
        (funcall beginning-of-defun-function count))
    (let ((find (if (or open-paren-in-column-0-is-defun-start defun-prompt-regexp)
                    #'sexp-motion--find-defun
                  #'sexp-motion--find-outermost))
          (found nil))
      (motion--repeat count
                      (lambda () (setq found (funcall find -1)))
                      (lambda () (setq found (funcall find 1))))
      found)))

(defun beginning-of-defun (&optional count)
  "Move to the line that starts the COUNTth definition back; t if found."
  (interactive "^p")
  (when (beginning-of-defun-raw count)
    (forward-line 0)
    t))

(defun sexp-motion--leave-defun ()
  "Move from the start of a definition past its end, and past a blank remainder."
  (funcall end-of-defun-function)
  (unless (bolp)
    (skip-chars-forward " \t")
    (when (looking-at-p "\n\\|\\s<")
      (forward-line 1))))

(defun end-of-defun (&optional count _interactive)
  "Move past the end of the COUNTth definition ahead, or back if negative."
  (interactive "^p\nd")
  (jelisp--expect number-or-marker-p &optional count)
  (motion--repeat
   (if (memq count '(nil 0)) 1 count)
   (lambda ()
     (let ((origin (point)))
       (end-of-line)
       (if (beginning-of-defun-raw 1)
           (sexp-motion--leave-defun)
         (goto-char origin))
       (when (<= (point) origin)
         (goto-char (1- origin))
         (when (beginning-of-defun-raw -1)
           (sexp-motion--leave-defun)))))
   (lambda ()
     (let ((origin (point)))
       (while (and (beginning-of-defun-raw 1)
                   (let ((end (save-excursion (sexp-motion--leave-defun) (point))))
                     (or (>= end origin) (not (goto-char end))))))))))

(defun narrow-to-defun (&optional _include-comments)
  "Narrow to the definition at or after point."
  (interactive)
  (widen)
  (save-excursion
    (end-of-defun)
    (narrow-to-region (point) (progn (beginning-of-defun) (point)))))

(defun check-parens ()
  "Signal an error, with point at the fault, if brackets or quotes are unbalanced."
  (interactive)
  (condition-case failure (scan-sexps (point-min) (point-max))
    (scan-error (goto-char (nth 2 failure))
                (user-error "Unmatched bracket or quote"))))

(defun mark-defun (&optional count _interactive)
  "Put point before this definition and its comments, and the mark after the COUNTth."
  (interactive "p\nd")
  (jelisp--expect number-or-marker-p &optional count)
  (end-of-defun count)
  (push-mark nil t t)
  (beginning-of-defun count)
  (while (and (not (bobp)) (save-excursion (forward-line -1) (looking-at-p "[ \t]*\\s<")))
    (forward-line -1))
  (skip-chars-backward " \t\n")
  (unless (bobp)
    (forward-line 1))
  nil)

(provide 'preloaded/sexp-motion)
