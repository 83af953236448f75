;;; survey-tables.el --- write what was noted as the tables of a catalog  -*- lexical-binding: t -*-

;;; Code:

(defvar survey--parents (make-hash-table :test 'equal)
  "The groups of each member, which is a list of a name and a kind of widget.")

(defvar survey--aliases (make-hash-table :test 'eq)
  "The other names of each variable.")

(defvar survey--texts nil
  "The rows of the table of documentation.")

(defun survey--cell (value)
  (cond ((stringp value) value)
        ((not value) "")
        ((listp value)
         (mapconcat #'identity
                    (sort (delete-dups (mapcar #'survey--cell (remq nil value))) #'string<) " "))
        ((symbolp value) (symbol-name value))
        (t (format "%s" value))))

(defun survey--write (name columns rows)
  "Write the table NAME: a line of COLUMNS, and one for each of ROWS."
  (let ((lines (mapcar (lambda (row)
                         (replace-regexp-in-string "\t+\\'" "" (mapconcat #'survey--cell row "\t")))
                       rows))
        (coding-system-for-write 'utf-8-unix))
    (with-temp-file (concat name ".tsv")
      (dolist (line (cons (mapconcat #'symbol-name columns "\t") (sort lines #'string<)))
        (insert line "\n")))))

(defun survey--rows (table make-row)
  "Return the rows that MAKE-ROW makes of each name in TABLE and its facts."
  (let (rows)
    (maphash (lambda (name facts)
               (let ((row (and (or (stringp name) (survey-name-p name)) (funcall make-row name facts))))
                 (when row (push (cons (format "%s" name) row) rows))))
             table)
    rows))

(defun survey--document (kind name find)
  "In a personal catalog, keep the text of KIND that the function FIND gives for NAME."
  (let ((text (and survey-personal (ignore-errors (funcall find name)))))
    (when (and (stringp text) (not (equal text "")))
      (push (list (format "%s %s" kind name)
                  (replace-regexp-in-string
                   "[\\\\\n\t\r]"
                   (lambda (found) (pcase found ("\n" "\\n") ("\t" "\\t") ("\r" "") (_ "\\\\")))
                   text t t))
            survey--texts))))

(defun survey--document-tag (name)
  (survey--document 'tag name (lambda (name) (get name 'custom-tag))))

(defun survey--presence (facts)
  (let ((library (gethash (plist-get facts :library) survey-libraries)))
    (cond ((plist-get facts :at-start)
           (if (and (or library (plist-get facts :autoload)) (not (plist-get library :at-start)))
               'autoloaded
             'start))
          ((or (plist-get facts :other-builds)
               (and (plist-get library :other-builds) (not (plist-get library :at-start))))
           'other-builds)
          (t 'loaded))))

(defun survey--origin (facts)
  "Return the cells for the library and the presence of a name with FACTS."
  (let ((file (nth 1 (plist-get facts :autoload))))
    (list (or (plist-get facts :library) (and (stringp file) file) (and (plist-get facts :at-start) "emacs"))
          (survey--presence facts))))

(defun survey--obsolescence (mark)
  "Return the cells for MARK, a list (REPLACEMENT _ VERSION) or nil."
  (let ((since (format "%s" (nth 2 mark))))
    (list (and mark (if (string-match "\\`\\(?:[[:alpha:]-]+ \\)?[0-9][0-9.]*" since)
                        (match-string 0 since)
                      "?"))
          (and (symbolp (car mark)) (not (eq (car mark) t)) (car mark)))))

(defun survey--option-type (name)
  (let ((type (get name 'custom-type)))
    (and type (survey-print (survey-type type)))))

(defun survey--variable-row (name facts)
  (let* ((base (indirect-variable name))
         (value (or (plist-get facts :value) '(void)))
         (safe (get name 'safe-local-variable))
         (mark (get name 'byte-obsolete-variable)))
    (survey--document 'variable name
                      (lambda (name) (documentation-property name 'variable-documentation t)))
    (survey--document-tag name)
    `(,@(survey--origin facts)
      ,(survey-variable-traits base (car value))
      ,(car value)
      ,@(if (not (eq base name))
            (list nil nil nil nil nil)
          (list (and (not (plist-get facts :changes))
                     ;; Such a mode is off only because this build cannot turn it on.
                     (not (eq (survey--presence (gethash name survey-functions)) 'other-builds))
                     (cdr value))
                (survey--option-type name)
                (gethash (list name 'custom-variable) survey--parents)
                (let ((options (ignore-errors (survey-suggestions (get name 'custom-options)))))
                  (and options (survey-print options)))
                (and (memq safe survey--plain-predicates) safe)))
      ,(and (not (eq base name)) base)
      ,(gethash name survey--aliases)
      ,@(survey--obsolescence mark))))

(defun survey--function-row (name facts)
  (unless (string-match-p "--\\(?:anon-\\)?cmacro\\'\\|--inliner\\'" (symbol-name name))
    (let* ((noted (or (plist-get facts :definition) (symbol-function name)))
           (definition (or (ignore-errors (indirect-function noted)) noted))
           (arity (or (and (not (autoloadp definition)) (ignore-errors (func-arity definition)))
                      '(0 . many))))
      (survey--document 'function name (lambda (name) (and (not (autoloadp definition)) (documentation name t))))
      `(,@(survey--origin facts)
        ,(car arity)
        ,(and (integerp (cdr arity)) (cdr arity))
        ,(list (cond ((not (or definition (plist-get facts :other-builds))) 'void)
                     ((special-form-p definition) 'special-form)
                     ((macrop definition) 'macro)
                     ((keymapp definition) 'keymap))
               (and (commandp name) 'command)
               (survey-mode name))
        ,@(survey--obsolescence (get name 'byte-obsolete-info))))))

(defun survey--face-row (name facts)
  (survey--document 'face name (lambda (name) (get name 'face-documentation)))
  (survey--document-tag name)
  (let ((alias (get name 'face-alias)) (since (get name 'obsolete-face)))
    `(,@(survey--origin facts)
      ,(gethash (list name 'custom-face) survey--parents)
      ,(let* ((spec (get name 'face-defface-spec)) (text (and spec (survey-plain-text spec))))
         ;; A height that is no number is the name of a function.
         (and text (not (string-match-p ":height [^0-9]" text)) text))
      ,alias
      ,@(survey--obsolescence (and since (list alias nil since))))))

(defun survey--group-row (name facts)
  (survey--document 'group name (lambda (name) (get name 'group-documentation)))
  (survey--document-tag name)
  `(,@(survey--origin facts) ,(gethash (list name 'custom-group) survey--parents)))

(defun survey--type-row (name facts)
  (let ((type (survey-named-type name)))
    (and type (list (plist-get facts :library) (survey-print type)))))

(defun survey--library-row (name facts)
  (list (cond ((plist-get facts :at-start) 'start)
              ((plist-get facts :other-builds) 'other-builds)
              (t 'loaded))
        (list (and (plist-get facts :obsolete) 'obsolete) (and (not (plist-get facts :loaded)) 'unread))
        (plist-get facts :provides)
        (remove name (append (plist-get facts :requires) (plist-get facts :loads)))
        (plist-get facts :autoloads)))

(defun survey--gather (symbol)
  "Note what any library may have said of SYMBOL, wherever it was declared."
  (dolist (member (get symbol 'custom-group))
    (push symbol (gethash (list (car member) (cadr member)) survey--parents)))
  (when (get symbol 'custom-group) (survey-note survey-groups symbol))
  (when (get symbol 'widget-type) (survey-note survey-types symbol))
  (when (or (get symbol 'face-alias) (get symbol 'face-defface-spec)) (survey-note survey-faces symbol))
  (when (or (get symbol 'byte-obsolete-info) (fboundp symbol)) (survey-note survey-functions symbol))
  (unless (keywordp symbol)
    (let ((base (ignore-errors (indirect-variable symbol))))
      (when (and base (not (eq base symbol)))
        (push symbol (gethash base survey--aliases))
        (survey-note survey-variables symbol)))
    (cond ((default-boundp symbol)
           (let ((first (plist-get (gethash symbol survey-variables) :value)))
             (survey-note survey-variables symbol
                          :value (list (survey-kind (default-value symbol)))
                          ;; Counters and the like have no first value worth keeping.
                          :changes (and (memq (car first) '(number string))
                                        (not (get symbol 'standard-value))
                                        (not (equal (cdr first) (survey-plain-text (default-value symbol))))))))
          ((get symbol 'byte-obsolete-variable) (survey-note survey-variables symbol)))))

(defun survey-write-tables ()
  "Write the tables into the current directory."
  (mapatoms #'survey--gather)
  (survey--write "variables"
                 '(name library presence traits kind standard type groups suggestions safe
                   alias-of aliases obsolete-since replacement)
                 (survey--rows survey-variables #'survey--variable-row))
  (survey--write "functions" '(name library presence least most traits obsolete-since replacement)
                 (survey--rows survey-functions #'survey--function-row))
  (survey--write "faces" '(name library presence groups spec alias-of obsolete-since replacement)
                 (survey--rows survey-faces #'survey--face-row))
  (survey--write "groups" '(name library presence groups) (survey--rows survey-groups #'survey--group-row))
  (survey--write "types" '(name library type) (survey--rows survey-types #'survey--type-row))
  (survey--write "libraries" '(name presence traits provides requires autoloads)
                 (survey--rows survey-libraries #'survey--library-row))
  (when survey-personal
    (survey--write "texts" '(name text) survey--texts))
  (survey--write "about" '(name value)
                 `(("version" ,emacs-version)
                   ("booleans" ,(if (widget-apply (widget-convert 'boolean) :match 0) "any" "strict"))
                   ("themes" ,(let ((custom-theme-load-path '(t))) (custom-available-themes))))))

;;; survey-tables.el ends here
