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

(dolist (entry '((0 progn save-excursion save-restriction save-current-buffer)
                 (1 let let* while catch prog1 unwind-protect)
                 (2 if condition-case)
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

(defun lisp-indent--aligned (elements call)
  "Return the column that lines up with the earlier ELEMENTS of a list.
In a CALL, the first line counts from its first argument."
  (let* ((line (indent--line-start (car (last elements))))
         (on-line (delq nil (mapcar (lambda (start) (and (>= start line) start)) elements))))
    (lisp-indent--column (if (and call (cdr on-line) (eq (car on-line) (car elements)))
                             (nth 1 on-line)
                           (car on-line)))))

(defun lisp-indent--method (position)
  "Return the indentation rule of the symbol at POSITION, or nil if it has none."
  (let* ((name (buffer-substring-no-properties position (scan-sexps position 1)))
         (symbol (intern-soft name)))
    (or (and symbol (function-get symbol 'lisp-indent-function))
        (and (string-match-p "\\`def." name) 'defun))))

(defun lisp-indent--in-list (start state)
  "Return the column for the line at START, where the parser STATE is in a list."
  (let* ((open (nth 1 state))
         (elements (lisp-indent--elements open start))
         (bracket (lisp-indent--column open))
         (body (+ bracket lisp-body-indent))
         (call (and elements (progn (goto-char (car elements)) (not (looking-at-p "\\s(")))))
         (method (and call (looking-at-p "\\sw\\|\\s_") (lisp-indent--method (point))))
         (arguments (1- (length elements))))
    (cond (lisp-indent-offset (+ bracket lisp-indent-offset))
          ((null elements) (1+ bracket))
          ((and (eq method 'defun) (<= (indent--line-start (car (last elements))) open)) body)
          ((eq method arguments) body)
          ((and (integerp method) (< arguments (min method 2))) (+ body lisp-body-indent))
          ((and method (not (eq method 'defun)) (functionp method) (funcall method start state)))
          (t (lisp-indent--aligned elements call)))))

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
  "Indent the later lines of the expression after point, or those up to ENDPOS."
  (interactive)
  (let ((end (or endpos (scan-sexps (point) 1) (point))))
    (indent--each-line (pos-bol 2) end (lambda () (unless (eolp) (lisp-indent-line))))))

(provide 'preloaded/lisp-indent)
