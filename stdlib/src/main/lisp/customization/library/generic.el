;;; generic.el --- major modes made from a short description  -*- lexical-binding: t -*-

;;; Code:

(defvar generic-mode-list nil
  "The names of the modes made by `define-generic-mode', as strings.")

(defvar-local generic-font-lock-keywords nil
  "The highlighting rules of this buffer's generic mode.")

(defun generic--delimiters (comment)
  "Return the strings (START . END) for COMMENT.  END is empty for a line's end."
  (let ((text (lambda (part) (if (characterp part) (string part) (or part "")))))
    (if (consp comment)
        (cons (funcall text (car comment)) (funcall text (cdr comment)))
      (cons (funcall text comment) ""))))

(defun generic--syntax-table (comments)
  "Return a syntax table that knows COMMENTS, a list of (START . END)."
  (let ((table (make-syntax-table))
        flags)
    (pcase-dolist (`(,start . ,end) comments)
      (pcase-dolist (`(,text ,class ,first ,second)
                     `((,start "<" ?1 ?2) (,(if (equal end "") "\n" end) ">" ?3 ?4)))
        (if (= (length text) 1)
            (modify-syntax-entry (aref text 0) class table)
          (push first (alist-get (aref text 0) flags))
          (push second (alist-get (aref text 1) flags)))))
    (with-syntax-table table
      (pcase-dolist (`(,char . ,digits) flags)
        (modify-syntax-entry
         char (concat (list (char-syntax char) (or (matching-paren char) ?\s)) digits) table)))
    table))

(defun generic--use-comments (comments)
  "Make COMMENTS, a list of (START . END), the comments of this buffer."
  (set-syntax-table (generic--syntax-table comments))
  (when comments
    (setq-local comment-start (caar comments)
                comment-end (cdar comments)
                comment-start-skip
                (mapconcat (lambda (comment) (concat (regexp-quote (car comment)) "+\\s-*"))
                           comments "\\|"))))

;;;###autoload
(defun generic-mode-internal (mode comments keywords rules functions)
  "Put this buffer in MODE.
COMMENTS, KEYWORDS, RULES and FUNCTIONS are as for `define-generic-mode'."
  (let ((stem (replace-regexp-in-string "-mode\\'" "" (symbol-name mode))))
    (kill-all-local-variables)
    (setq major-mode mode
          mode-name (capitalize stem)
          generic-font-lock-keywords
          (if keywords (cons (regexp-opt keywords 'symbols) rules) rules)
          font-lock-defaults '(generic-font-lock-keywords))
    (generic--use-comments (mapcar #'generic--delimiters comments))
    (dolist (setup functions)
      (funcall setup))
    (run-mode-hooks (intern (format "%s-hook" mode)))))

;;;###autoload
(defmacro define-generic-mode (mode comments keywords rules files functions &optional docstring)
  "Define the major mode MODE.  The other arguments are evaluated.
COMMENTS lists comment starters, or pairs of a starter and an ender.
KEYWORDS lists words to highlight, and RULES further highlighting rules.
FILES lists regexps for `auto-mode-alist'.  FUNCTIONS are called when the
mode is entered, before its hook.  DOCSTRING describes the mode."
  (declare (indent 1) (doc-string 7))
  (let ((name (if (consp mode) (cadr mode) mode)))
    `(progn
       (add-to-list 'generic-mode-list ,(symbol-name name))
       (mapc (lambda (pattern) (add-to-list 'auto-mode-alist (cons pattern ',name))) ,files)
       (defun ,name ()
         ,(or docstring (format "Enter the generic major mode `%s'." name))
         (interactive)
         (generic-mode-internal ',name ,comments ,keywords ,rules ,functions)))))

(provide 'generic)
;;; generic.el ends here
