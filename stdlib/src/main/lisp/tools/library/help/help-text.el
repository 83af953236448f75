;;; help-text.el --- the pieces that help commands print  -*- lexical-binding: t -*-

(require 'pp-fit)

(defvar help--width 79
  "The column that help text stays within where it can.")

(defvar help--shown nil
  "The result of the last help command, which the REPL need not print again.")

(defconst help--label-width 12
  "The column at which the text of a labelled row starts.")

(defconst help--value-limit 2000
  "The most characters of a value that a description shows.")

(defun help--show (text result)
  "Print TEXT with its control characters spelled out, and return RESULT."
  (princ (help--harmless text))
  (setq help--shown result))

(defun help--join (separator &rest parts)
  "Join with SEPARATOR those PARTS that are not nil.  Return nil if none is."
  (let ((present (delq nil parts)))
    (and present (mapconcat #'identity present separator))))

(defun help--names (symbols)
  "Return the names of SYMBOLS with commas between them, or nil for none."
  (and symbols (mapconcat #'symbol-name symbols ", ")))

(defun help--wrap (text column)
  "Return TEXT filled for lines that start at COLUMN."
  (string-replace "\n" (concat "\n" (make-string column ?\s))
                  (string-fill text (- help--width column))))

(defun help--label (label)
  "Return the start of a row named LABEL."
  (string-pad (concat "  " label ": ") help--label-width))

(defun help--row (label text)
  "Return a row that gives TEXT after LABEL, or nil if TEXT is nil."
  (and text (concat (help--label label) (help--wrap text help--label-width))))

(defun help--value-row (label value)
  "Return a row that gives VALUE, printed, after LABEL."
  (concat (help--label label)
          (pp-fit--text (car (help--abridge value help--value-limit))
                        help--label-width help--width)))

(defun help--brief (value)
  "Return VALUE printed in part of a line, with a closure shown as it was written."
  (car (help--abridge (if (eq (car-safe value) 'closure)
                          (cons 'lambda (cdr-safe (cdr value)))
                        value)
                      40)))

(defun help--table (rows)
  "Return ROWS, equally long lists of strings, as indented columns."
  (let ((widths (apply #'seq-mapn
                       (lambda (&rest cells) (apply #'max (mapcar #'string-width cells)))
                       rows)))
    (mapconcat (lambda (row)
                 (string-trim-right
                  (apply #'concat "  "
                         (seq-mapn (lambda (cell width)
                                     (concat cell (make-string (- (+ width 2) (string-width cell)) ?\s)))
                                   row widths))))
               rows "\n")))

(defun help--file (symbol type)
  "Return the short name of the file that gave SYMBOL a definition of TYPE, or nil."
  (let ((file (symbol-file symbol type)))
    (and (stringp file)
         (if (file-name-absolute-p file)
             (string-remove-prefix (expand-file-name default-directory) file)
           file))))

(defun help--obsolescence (mark)
  "Return a sentence for MARK, as `make-obsolete' leaves one, or nil for none."
  (pcase mark
    (`(,instead ,_ ,since)
     (help--wrap (concat "It is obsolete" (and since (format " since %s" since))
                         (cond ((stringp instead) (concat "; " (substitute-command-keys instead)))
                               (instead (format-message "; use `%s' instead." instead))
                               (t ".")))
                 0))))

(defun help--variable-p (symbol)
  "Return non-nil if SYMBOL has a value or is documented as a variable."
  (and (not (keywordp symbol))
       (or (boundp symbol) (get symbol 'variable-documentation))
       t))

(defun help--group-p (symbol)
  "Return non-nil if SYMBOL names a customization group."
  (and (or (get symbol 'group-documentation) (get symbol 'custom-group)) t))

(defun help--function-documentation (function)
  "Return the docstring of FUNCTION, loading a bundled library if only that has it."
  (pcase (indirect-function function)
    ((and `(autoload ,library nil . ,_) definition)
     (when (memq (intern-soft library) jelisp--bundled-libraries)
       (autoload-do-load definition))))
  (help-split-fundoc (documentation function) function 'doc))

(defun help--documentation (symbol kind)
  "Return the docstring of SYMBOL as a KIND of thing, or nil.
KIND is `function', `variable', `face', `group' or `type'."
  (let ((text (ignore-errors
                (pcase kind
                  ('function (help--function-documentation symbol))
                  ('variable (documentation-property symbol 'variable-documentation))
                  ('face (documentation-property symbol 'face-documentation))
                  ('group (documentation-property symbol 'group-documentation))
                  ('type (documentation-property symbol 'widget-documentation))))))
    (and (stringp text) (not (string-blank-p text)) (string-trim-right text))))

(defun help--summary (symbol kind)
  "Return the first line of what `help--documentation' has for SYMBOL and KIND."
  (let ((text (help--documentation symbol kind)))
    (and text (car (split-string text "\n" t)))))

(defun help--kinds (symbol)
  "Return the kinds of thing that SYMBOL names, as for `help--documentation'."
  (delq nil (list (and (fboundp symbol) 'function)
                  (and (help--variable-p symbol) 'variable)
                  (and (get symbol 'face) 'face)
                  (and (help--group-p symbol) 'group)
                  (and (get symbol 'widget-type) 'type))))

(provide 'help-text)
;;; help-text.el ends here
