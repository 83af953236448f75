;;; survey-values.el --- which values a catalog may hold  -*- lexical-binding: t -*-

;;; Commentary:

;; A value is kept if it is short plain data that would be the same elsewhere.
;; Of any other value, the catalog has only the kind.

;;; Code:

(defun survey-print (object)
  "Return OBJECT as Lisp text on one line."
  (let ((print-escape-newlines t) (print-escape-control-characters t) (print-escape-nonascii t)
        (print-quoted t) (print-length nil) (print-level nil) (print-circle nil)
        (float-output-format nil))
    (prin1-to-string object)))

(defun survey-name-p (symbol)
  "Return non-nil if SYMBOL's name can stand in a table as it is."
  (and (eq symbol (intern-soft (symbol-name symbol)))
       (string-match-p "\\`[!-~]+\\'" (symbol-name symbol))
       (not (string-prefix-p "survey-" (symbol-name symbol)))))

(defconst survey--local-text
  (let ((home (expand-file-name "~")))
    (concat (mapconcat #'regexp-quote
                       (append (list home (file-truename home) (regexp-quote home)
                                     (directory-file-name default-directory)
                                     (file-name-directory load-file-name))
                               (unless survey-personal
                                 (list (system-name) (user-login-name) system-configuration
                                       (directory-file-name invocation-directory)
                                       (directory-file-name exec-directory)
                                       (file-name-directory (directory-file-name data-directory)))))
                       "\\|")
            (format "\\|\\`[^0-9]*%d\\'\\|[0-9a-f]\\{32\\}" (emacs-pid))))
  "Matches text that comes from this run or, unless the catalog is personal, this machine.")

(defconst survey--prose "\\(?:[[:alpha:]']+[,.:]? +\\)\\{6\\}"
  "Matches a sentence, which is Emacs's own text and no mere fact.")

(defconst survey--started (float-time))

(defvar survey--room 0
  "How many more parts the value being examined may have.")

(defun survey--plain-p (value)
  (and (> (setq survey--room (1- survey--room)) 0)
       (cond ((symbolp value) (survey-name-p value))
             ((numberp value) (not (< (abs (- value survey--started)) 86400)))
             ((stringp value)
              (not (or (let ((case-fold-search nil)) (string-match-p survey--local-text value))
                       (string-match-p "[^\0-\ud7ff\ue000-\U0010ffff]" value)
                       (and (not survey-personal) (string-match-p survey--prose value))
                       (object-intervals value))))
             ((consp value)
              (and (not (memq (car value) '(lambda closure keymap macro :eval)))
                   (not (survey--timestamp-p value))
                   (survey--plain-p (car value))
                   (survey--plain-p (cdr value))))
             ((vectorp value) (survey--plain-p (append value nil))))))

(defun survey--timestamp-p (value)
  (and (integerp (car value))
       (< (abs (- (car value) (/ survey--started 65536))) 2)
       (integerp (car-safe (cdr value)))))

(unless (fboundp 'object-intervals)
  (defun object-intervals (string)
    (or (text-properties-at 0 string) (next-property-change 0 string))))

(defun survey-plain-text (value)
  "Return VALUE as Lisp text if a catalog may hold it, or else nil."
  (let ((limit (if survey-personal 4000 200)))
    (and (let ((survey--room (min limit 500))) (survey--plain-p value))
         (let ((text (survey-print value)))
           (and (<= (length text) limit) text)))))

(defun survey-kind (value)
  "Return the kind of VALUE, as a symbol."
  (cond ((symbolp value) (if value 'symbol 'list))
        ((keymapp value) 'keymap)
        ((functionp value) 'function)
        ((consp value) 'list)
        ((stringp value) 'string)
        ((numberp value) 'number)
        ((hash-table-p value) 'hash-table)
        ((syntax-table-p value) 'syntax-table)
        ((char-table-p value) 'char-table)
        ((ignore-errors (abbrev-table-p value)) 'abbrev-table)
        ((vectorp value) 'vector)
        (t 'other)))

(defun survey--evaluate (form)
  "Return a list of the value of FORM, or nil if it has none."
  (ignore-errors (list (eval form t))))

(defun survey--evaluate-elsewhere (form)
  "Like `survey--evaluate' for FORM, as another user with other programs."
  (let ((user-emacs-directory temporary-file-directory)
        (temporary-file-directory "/elsewhere/")
        (user-mail-address "elsewhere")
        (user-full-name "elsewhere")
        (shell-file-name "elsewhere")
        (exec-path nil)
        (process-environment nil))
    (survey--evaluate form)))

(defun survey-first-value (variable)
  "Return (KIND . TEXT) for the standard value of VARIABLE, or else its value now.
TEXT is nil for a value that a catalog may not hold."
  (let* ((standard (get variable 'standard-value))
         (found (or (and standard (survey--evaluate (car standard)))
                    (and (default-boundp variable) (list (default-value variable))))))
    (if (not found)
        '(void)
      (cons (survey-kind (car found))
            (and (or (not standard)
                     survey-personal
                     (equal found (survey--evaluate-elsewhere (car standard))))
                 (survey-plain-text (car found)))))))

;;; survey-values.el ends here
