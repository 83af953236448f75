;;; pp.el --- print Lisp objects over several indented lines  -*- lexical-binding: t -*-

;; The printed text is laid out again token by token: a line ends before each
;; nested list and after it.

(defgroup pp nil
  "How Lisp objects are laid out for reading."
  :group 'lisp)

(defcustom pp-escape-newlines t
  "Non-nil means that `pp-to-string' writes a newline in a string as \\n."
  :type 'boolean)

(defconst pp--token-regexp
  (concat "\\([ \t\n]*\\)\\(?:"
          "\\(\\(?:['`,@#^=0-9]\\|#s\\)*[[(]\\)"
          "\\|\\([])]\\)"
          "\\|\\(?:\"\\(?:[^\"\\]\\|\\\\[^z-a]\\)*\"\\|;.*\n?\\|\\\\[^z-a]?\\|[^][ \t\n()\"\\;]\\)+"
          "\\|\"[^z-a]*\\)")
  "Matches blanks (group 1), then an opener (2), a closer (3) or an atom.")

(defconst pp--builtin-indents
  '((progn . 0) (save-excursion . 0) (save-restriction . 0) (save-current-buffer . 0)
    (let . 1) (let* . 1) (while . 1) (catch . 1) (prog1 . 1) (unwind-protect . 1)
    (if . 2) (condition-case . 2) (prog2 . 2) (defun . 2) (defmacro . 2)
    (lambda . defun) (autoload . defun))
  "Indentation of the forms that have no `declare' to state it.")

(defun pp--indent-style (head)
  "Return the count of special arguments of the form named HEAD, `defun' or nil."
  (let ((symbol (intern-soft head)))
    (or (get symbol 'lisp-indent-function)
        (cdr (assq symbol pp--builtin-indents))
        (and (> (length head) 3) (string-prefix-p "def" head) 'defun))))

;; A frame describes a list that is still open, as a vector of: the column of
;; its opener; the text of its head if that is a word; how many elements it has
;; so far; the column that a new line lines up with; whether it has a second line.

(defun pp--indentation (frame)
  "Return the column for an element that starts a line in the list FRAME."
  (pcase-let* ((`[,opener ,head ,count ,aligned ,broken] frame)
               (style (and head (pp--indent-style head)))
               (body (+ opener 2)))
    (cond ((eq style 'defun) (if broken aligned body))
          ((not (integerp style)) aligned)
          ((<= count style) (if (<= count 2) (+ body 2) aligned))
          ((= count (1+ style)) (if (= style 0) body (min body aligned)))
          (t aligned))))

(defun pp--note-element (frame token column starts-line)
  "Record in FRAME the element TOKEN at COLUMN, which STARTS-LINE or not."
  (let ((count (aref frame 2)))
    (when (and (= count 0) (not (string-match-p "\\`\"\\|[[(]\\'" token)))
      (aset frame 1 token))
    (when (or starts-line (and (= count 1) (aref frame 1)))
      (aset frame 3 column))
    (when starts-line
      (aset frame 4 t))
    (aset frame 2 (1+ count))))

(defun pp--margin (column)
  "Return a newline followed by the blanks that reach COLUMN."
  (let ((tabs (if (default-value 'indent-tabs-mode) (/ column 8) 0)))
    (concat "\n" (make-string tabs ?\t) (make-string (- column (* tabs 8)) ?\s))))

(defun pp--lay-out (text)
  "Return TEXT, which holds printed Lisp objects, broken into indented lines."
  (let ((position 0) (column 0) frames pieces after-closer)
    (save-match-data
      (while (string-match pp--token-regexp text position)
        (let* ((blanks (match-string 1 text))
               (token (substring text (match-end 1) (match-end 0)))
               (opener (match-beginning 2))
               (closer (match-beginning 3))
               (starts-line
                (and pieces (not closer)
                     (or after-closer
                         (string-search "\n" blanks)
                         (and opener (> (length blanks) 0)
                              (string-match-p "\\`['`#^]*.\\'" token))))))
          (setq position (match-end 0) after-closer closer)
          (cond (starts-line
                 (setq column (if frames (pp--indentation (car frames)) 0))
                 (push (pp--margin column) pieces))
                ((not closer)
                 (setq column (if (string-suffix-p "\n" blanks) 0 (+ column (length blanks))))
                 (push blanks pieces)))
          (cond (closer (pop frames))
                (frames (pp--note-element (car frames) token column starts-line)))
          (push token pieces)
          (setq column (+ column (string-width token)))
          (when opener
            (push (vector (1- column) nil 0 column nil) frames)))))
    (apply #'concat (nreverse (cons (if after-closer "\n" (substring text position)) pieces)))))

;;;###autoload
(defun pp-to-string (object)
  "Return the printed form of OBJECT, laid out over indented lines."
  (pp--lay-out (let ((print-escape-newlines pp-escape-newlines)
                     (print-quoted t))
                 (prin1-to-string object))))

;;;###autoload
(defun pp-buffer ()
  "Lay out the Lisp objects in the current buffer over indented lines."
  (let ((text (pp--lay-out (buffer-string))))
    (delete-region (point-min) (point-max))
    (save-excursion (insert text))))

;;;###autoload
(defun pp (object &optional stream)
  "Write OBJECT to STREAM as `pp-to-string' lays it out."
  (princ (pp-to-string object) stream))

(defun pp-display-expression (value buffer)
  "Put VALUE, pretty-printed, into the buffer named BUFFER."
  (with-output-to-temp-buffer buffer (pp value)))

;;;###autoload
(defun pp-eval-expression (form)
  "Evaluate FORM, and pretty-print its value into *Pp Eval Output*."
  (interactive "xEval: ")
  (pp-display-expression (eval form lexical-binding) "*Pp Eval Output*"))

;;;###autoload
(defun pp-macroexpand-expression (form)
  "Expand FORM once, and pretty-print the result into *Pp Macroexpand Output*."
  (interactive "xMacroexpand: ")
  (pp-display-expression (macroexpand-1 form) "*Pp Macroexpand Output*"))

(provide 'pp)
