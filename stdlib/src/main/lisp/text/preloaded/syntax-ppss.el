;;; syntax-ppss.el --- the parser state at a position, and syntax properties  -*- lexical-binding: t -*-

(defvar syntax-propertize-function nil
  "Function that puts `syntax-table' properties between two positions.")
(defvar syntax-propertize-extend-region-functions '(syntax-propertize-wholelines)
  "Functions that widen the (START . END) given to `syntax-propertize-function'.")
(defvar-local syntax-propertize--done -1
  "The position up to which `syntax-table' properties are up to date.")
(defvar-local syntax-ppss-table nil
  "The syntax table for `syntax-ppss', if not the buffer's own.")

(defun syntax-ppss (&optional position)
  "Move to POSITION and return the parser state there, as from the buffer's start.
See `parse-partial-sexp' for the elements of the state."
  (jelisp--expect number-or-marker-p &optional position)
  (setq position (or position (point)))
  (syntax-propertize position)
  (if syntax-ppss-table
      (with-syntax-table syntax-ppss-table (syntax--state-at position))
    (syntax--state-at position)))

(defun syntax-ppss-flush-cache (start &rest _ignored)
  "Forget what is known of the syntax of the text from START on."
  (setq syntax-propertize--done (min start syntax-propertize--done))
  (syntax--forget-states start))

(defun syntax-ppss-depth (state)
  "Return the depth in parentheses of the parser STATE."
  (car state))

(defun syntax-ppss-context (state)
  "Return `string' or `comment' if the parser STATE is in one, else nil."
  (cond ((nth 3 state) 'string) ((nth 4 state) 'comment)))

(defun syntax-ppss-toplevel-pos (state)
  "Return the start of the outermost construct open in the parser STATE, or nil."
  (or (car (nth 9 state)) (nth 8 state)))

(let ((index 0))
  (dolist (name '(ppss-depth ppss-innermost-start ppss-last-complete-sexp-start
                  ppss-string-terminator ppss-comment-depth ppss-quoted-p ppss-min-depth
                  ppss-comment-style ppss-comment-or-string-start ppss-open-parens
                  ppss-two-character-syntax))
    (defalias name (eval `(lambda (state) (nth ,index state)) t)
      (format "Return element %d of the parser STATE." index))
    (setq index (1+ index))))

(defun syntax-propertize-wholelines (start end)
  "Return (START . END) stretched to whole lines."
  (save-excursion
    (cons (progn (goto-char start) (pos-bol))
          (progn (goto-char end) (if (bolp) end (pos-bol 2))))))

(defun syntax-propertize (position)
  "Make sure that `syntax-table' properties are in place up to POSITION."
  (when (and syntax-propertize-function (< syntax-propertize--done position))
    (setq-local parse-sexp-lookup-properties t)
    (add-hook 'before-change-functions #'syntax-ppss-flush-cache 99 t)
    (let ((range (cons (max (point-min) (min syntax-propertize--done (point-max)))
                       (min (point-max) (+ position 2000)))))
      (save-excursion
        (save-match-data
          (run-hook-wrapped 'syntax-propertize-extend-region-functions
                            (lambda (extend)
                              (setq range (or (funcall extend (car range) (cdr range)) range))
                              nil))
          (setq syntax-propertize--done (cdr range))
          (with-silent-modifications
            (remove-list-of-text-properties (car range) (cdr range) '(syntax-table))
            (funcall syntax-propertize-function (car range) (cdr range))))))))

(defun syntax-ppss--mark-group (group syntax)
  "Give the text that matched GROUP the SYNTAX, a descriptor string or a raw one."
  (when (and syntax (match-beginning group))
    (put-text-property (match-beginning group) (match-end group) 'syntax-table
                       (if (stringp syntax) (string-to-syntax syntax) syntax))))

(defun syntax-ppss--apply-rules (start end rules)
  "From START to END, call the action of whichever of RULES matches first.
Each rule is (REGEXP . ACTION)."
  (goto-char start)
  (let ((upcoming (mapcar (lambda (rule) (cons -1 rule)) rules))
        (nearest t))
    (while (and nearest (< (point) end))
      (setq nearest nil)
      (dolist (entry upcoming)
        (when (and (car entry) (< (car entry) (point)))
          (setcar entry (save-excursion
                          (and (re-search-forward (nth 1 entry) end t) (match-beginning 0)))))
        (when (and (car entry) (or (not nearest) (< (car entry) (car nearest))))
          (setq nearest entry)))
      (when nearest
        (goto-char (car nearest))
        (re-search-forward (nth 1 nearest) end t)
        (funcall (cdr (cdr nearest)))
        (goto-char (max (point) (1+ (car nearest))))))))

(defmacro syntax-propertize-precompile-rules (&rest rules)
  "Return RULES in a form that `syntax-propertize-rules' can refer to by name."
  `',(mapcar (lambda (rule) (cons (eval (car rule) t) (cdr rule))) rules))

(defmacro syntax-propertize-rules (&rest rules)
  "Return a function for `syntax-propertize-function' that applies RULES.
A rule is (REGEXP (GROUP SYNTAX)...), or a variable that holds such rules.
SYNTAX is a descriptor string, or a form that gives a raw descriptor or nil."
  (let ((spliced (apply #'append (mapcar (lambda (rule)
                                           (if (symbolp rule) (symbol-value rule) (list rule)))
                                         rules))))
    `(lambda (start end)
       (syntax-ppss--apply-rules
        start end
        (list ,@(mapcar (lambda (rule)
                          `(cons ,(car rule)
                                 (lambda ()
                                   ,@(mapcar #'syntax-ppss--highlight-form (cdr rule)))))
                        spliced))))))

(defun syntax-ppss--highlight-form (highlight)
  "Return the code for HIGHLIGHT, a (GROUP SYNTAX) of `syntax-propertize-rules'."
  `(when (match-beginning ,(car highlight))
     (let ((matched (match-data))
           (syntax ,(nth 1 highlight)))
       (set-match-data matched)
       (syntax-ppss--mark-group ,(car highlight) syntax))))

(provide 'syntax)
(provide 'preloaded/syntax-ppss)
