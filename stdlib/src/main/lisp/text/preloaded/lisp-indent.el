;;; lisp-indent.el --- indenting Lisp code  -*- lexical-binding: t -*-

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom lisp-body-indent 2
  "How far the body of a form is indented from its opening bracket."
  :type 'integer
  :safe #'integerp
  :group 'lisp)

(defcustom lisp-indent-offset nil
  "If a number, how far every line is indented from the bracket around it."
  :type '(choice (const nil) integer)
  :group 'lisp)

(defcustom lisp-indent-function 'lisp-indent-function
  "The function that indents a line in a list, or returns nil to have it line up.
It gets the line's start and the parser's state, with point where it would line up."
  :type 'function
  :group 'lisp)

(defvar calculate-lisp-indent-last-sexp nil
  "For `lisp-indent-function', where the last element before the line starts.")

(dolist (entry '((0 progn save-excursion save-restriction save-current-buffer)
                 (1 let let* while catch prog1 unwind-protect)
                 (2 if condition-case defun defmacro)
                 (defun lambda autoload)))
  (dolist (name (cdr entry))
    (put name 'lisp-indent-function (car entry))))

(defun lisp-indent--column (position)
  "Return the column of POSITION."
  (goto-char position)
  (current-column))

(defun lisp-indent--elements (open limit)
  "Return the starts of the elements from the bracket at OPEN up to LIMIT."
  (goto-char (1+ open))
  (let (starts)
    (while (progn (forward-comment (buffer-size))
                  (while (> (skip-syntax-forward ".") 0)
                    (forward-comment (buffer-size)))
                  (< (point) limit))
      (push (point) starts)
      (goto-char (or (ignore-errors (scan-sexps (point) 1)) limit)))
    (nreverse starts)))

(defun lisp-indent--aligned (elements)
  "Return the position that the next of the ELEMENTS of a list lines up with.
On the first line of a call, that is its first argument."
  (let* ((line (indent--line-start (car (last elements))))
         (on-line (seq-drop-while (lambda (start) (< start line)) elements)))
    (if (and (cdr on-line) (eq (car on-line) (car elements))
             (progn (goto-char (car elements)) (not (looking-at-p "\\s'*\\s(")))
             (not (looking-back "\\s-" (1- (point)))))
        (nth 1 on-line)
      (car on-line))))

(defun lisp-indent--method (position)
  "Return the indentation rule of the symbol at POSITION, or nil if it has none."
  (let* ((name (buffer-substring-no-properties position (scan-sexps position 1)))
         (symbol (intern-soft name)))
    (or (and symbol (function-get symbol 'lisp-indent-function 'macro))
        (and (string-match-p "\\`def." name) 'defun))))

(defun lisp-indent-defform (state _start)
  "Return the column for the body of a definition, at parser STATE, on its second line."
  (goto-char (nth 1 state))
  (and (> (pos-bol 2) (nth 2 state)) (+ (current-column) lisp-body-indent)))

(defun lisp-indent-specform (count state start aligned)
  "Return the column for the line at START, at parser STATE, in a form with COUNT special arguments.
ALIGNED is the column at which it would line up."
  (let ((arguments (1- (length (lisp-indent--elements (nth 1 state) start))))
        (body (+ (lisp-indent--column (nth 1 state)) lisp-body-indent)))
    (cond ((< arguments (min count 2)) (+ body lisp-body-indent))
          ((and (= arguments count) (or (= count 0) (<= body aligned))) body)
          (t aligned))))

(defun lisp-indent-function (start state)
  "Return the column for the line at START, at parser STATE, by the rule of the list's head.
The rule is that symbol's property `lisp-indent-function'."
  (let* ((aligned (current-column))
         (elements (lisp-indent--elements (nth 1 state) start))
         (head (progn (goto-char (car elements)) (skip-syntax-forward "'") (point))))
    (if (not (looking-at-p "\\sw\\|\\s_"))
        (if (< (car (last elements)) (pos-bol 2)) (lisp-indent--column (car elements)) aligned)
      (pcase (lisp-indent--method head)
        ('nil nil)
        ('defun (lisp-indent-defform state start))
        ((and (pred integerp) count) (lisp-indent-specform count state start aligned))
        (method (goto-char (scan-sexps head 1)) (funcall method start state))))))

(defun lisp-indent--keyword-column (start elements)
  "Return the column of the keyword that a line at START continues, if it starts with one too.
That is the first argument on the last line that one of the list's ELEMENTS starts."
  (when (progn (goto-char start) (looking-at-p "[ \t]*:"))
    (let ((first (seq-find (lambda (element)
                             (or (eq element (cadr elements))
                                 (progn (goto-char element) (looking-back "^[ \t]*" (pos-bol)))))
                           (reverse (cdr elements)))))
      (and first (eq (char-after first) ?:) (lisp-indent--column first)))))

(defun lisp-indent--in-list (start state)
  "Return the column for the line at START, where the parser STATE is in a list."
  (let* ((elements (lisp-indent--elements (nth 1 state) start))
         (bracket (lisp-indent--column (nth 1 state)))
         (calculate-lisp-indent-last-sexp (car (last elements))))
    (cond (lisp-indent-offset (+ bracket lisp-indent-offset))
          ((null elements) (1+ bracket))
          (t (let ((aligned (lisp-indent--column (lisp-indent--aligned elements))))
               (or (and lisp-indent-function
                        (funcall lisp-indent-function start
                                 `(,(car state) ,(nth 1 state) ,calculate-lisp-indent-last-sexp
                                   ,@(nthcdr 3 state))))
                   (lisp-indent--keyword-column start elements)
                   aligned))))))

(defun calculate-lisp-indent (&optional _parse-start)
  "Return the column for this line of Lisp code, or nil if it starts in a string."
  (save-excursion
    (let* ((start (pos-bol))
           (state (syntax-ppss start)))
      (cond ((nth 3 state) nil)
            ((nth 1 state) (lisp-indent--in-list start state))
            (t 0)))))

(defun lisp-indent-line (&optional indent)
  "Indent this line as Lisp code, or to the column INDENT."
  (interactive)
  (let ((column (or indent (calculate-lisp-indent)))
        (in-text (> (current-column) (current-indentation))))
    (save-excursion
      (back-to-indentation)
      (cond ((or (null column) (looking-at-p ";;;")))
            ((looking-at-p ";[^;]") (indent-line-to comment-column))
            (t (indent-line-to (if (consp column) (car column) column)))))
    (unless in-text
      (skip-chars-forward " \t"))))

(defun indent-sexp (&optional endpos)
  "Indent the later lines of the expression after point, or those up to ENDPOS.
Comments at the ends of its lines are aligned too."
  (interactive)
  (let ((end (copy-marker (or endpos (scan-sexps (point) 1) (point))))
        (first (pos-bol)))
    (indent--each-line first end
                       (lambda ()
                         (unless (or (eolp) (= (point) first))
                           (lisp-indent-line))
                         (when (and comment-start (< (pos-eol) end) (comments--at-end-of-code-p))
                           (comment-indent))))
    (set-marker end nil)))

(provide 'preloaded/lisp-indent)
