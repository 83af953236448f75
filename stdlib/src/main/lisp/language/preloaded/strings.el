;;; strings.el --- variables and small helpers for strings  -*- lexical-binding: t -*-

(defalias 'string= #'string-equal)
(defalias 'string< #'string-lessp)
(defalias 'string> #'string-greaterp)
(defalias 'string-split #'split-string)

(defconst split-string-default-separators "[ \f\t\n\r\v]+"
  "The regexp at which `split-string' splits when it is given none.")

(defvar completion-ignore-case nil
  "Non-nil means that completion takes no notice of case.")

(defvar completion-regexp-list nil
  "Regexps that a completion must all match.")

(defun string-or-null-p (object)
  "Return t if OBJECT is a string or nil."
  (or (null object) (stringp object)))

(defun string-to-list (string)
  "Return a list of the characters of STRING."
  (append string nil))

(defun string-to-vector (string)
  "Return a vector of the characters of STRING."
  (vconcat string))

(defun string-equal-ignore-case (string1 string2)
  "Return t if STRING1 and STRING2 differ in nothing but case."
  (eq t (compare-strings string1 nil nil string2 nil nil t)))

(defun char-uppercase-p (char)
  "Return t if CHAR is an upper-case letter."
  (/= char (or (get-char-code-property char 'lowercase) char)))

(defun store-substring (string idx obj)
  "Overwrite STRING from index IDX on with OBJ, a string or character.
Return STRING."
  (dolist (char (if (integerp obj) (list obj) (append obj nil)) string)
    (aset string idx char)
    (setq idx (1+ idx))))

(defun text-char-description (character)
  "Return CHARACTER as a string, in caret notation if it is a control character."
  (if (and (characterp character) (or (< character ?\s) (= character ?\d)))
      (string ?^ (logxor character 64))
    (string character)))

(defun ngettext (msgid msgid-plural n)
  "Return MSGID if the count N is one, and MSGID-PLURAL otherwise."
  (jelisp--expect stringp msgid msgid-plural)
  (jelisp--expect integerp n)
  (if (= n 1) msgid msgid-plural))

;;; Quoting

(defun shell-quote-argument (argument &optional _posix)
  "Return ARGUMENT written so that a POSIX shell takes it as one plain word."
  (if (equal argument "")
      "''"
    (replace-regexp-in-string "[^-./0-9A-Z_a-z]"
                              (lambda (special)
                                (if (equal special "\n") "'\n'" (concat "\\" special)))
                              argument t t)))

(defun combine-and-quote-strings (strings &optional separator)
  "Join STRINGS with SEPARATOR, by default a space.
One that holds SEPARATOR, a quote or a backslash is put in quotes, so
that `split-string-and-unquote' can take the result apart again."
  (jelisp--expect stringp &optional separator)
  (let ((glue (or separator " ")))
    (mapconcat (lambda (word)
                 (let ((escaped (string-replace "\"" "\\\"" (string-replace "\\" "\\\\" word))))
                   (if (and (equal escaped word) (not (string-search glue word)))
                       word
                     (concat "\"" escaped "\""))))
               strings glue)))

(defun split-string-and-unquote (string &optional separator)
  "Split STRING at the regexp SEPARATOR, by default at whitespace.
A part in double quotes is read as a Lisp string and stays whole."
  (let ((from 0) words)
    (while from
      (let ((opening (string-search "\"" string from)))
        (dolist (word (split-string (substring string from opening) (or separator "\\s-+") t))
          (push word words))
        (setq from (and opening
                        (let ((quoted (read-from-string string opening)))
                          (push (car quoted) words)
                          (cdr quoted))))))
    (nreverse words)))

(defun replace-quote (string)
  "Return STRING written so that `replace-match' inserts it as it is."
  (string-replace "\\" "\\\\" string))

;;; Case and category tables

(defun strings--call-with-table (getter setter table function)
  "Call FUNCTION with TABLE installed in the current buffer.
GETTER returns the buffer's table of that kind, and SETTER changes it."
  (let ((owner (current-buffer))
        (previous (funcall getter)))
    (funcall setter table)
    (unwind-protect
        (funcall function)
      (when (buffer-live-p owner)
        (with-current-buffer owner
          (funcall setter previous))))))

(defmacro with-case-table (table &rest body)
  "Run BODY with TABLE as the case table of the current buffer."
  (declare (indent 1))
  `(strings--call-with-table #'current-case-table #'set-case-table ,table (lambda () ,@body)))

(defmacro with-category-table (table &rest body)
  "Run BODY with TABLE as the category table of the current buffer."
  (declare (indent 1))
  `(strings--call-with-table #'category-table #'set-category-table ,table (lambda () ,@body)))

(put 'case-table 'char-table-extra-slots 3)
(put 'category-table 'char-table-extra-slots 2)
(put 'translation-table 'char-table-extra-slots 2)
(put 'char-code-property-table 'char-table-extra-slots 5)

(defun bidi-string-mark-left-to-right (string)
  "Return STRING, with an invisible left-to-right mark after it if it has right-to-left letters."
  (jelisp--expect stringp string)
  (if (seq-some (lambda (char) (memq (get-char-code-property char 'bidi-class) '(R AL))) string)
      (concat string (propertize "\u200e" 'invisible t))
    string))

(provide 'preloaded/strings)
