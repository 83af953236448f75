;;; subr-x.el --- extras for threading, hash tables and strings  -*- lexical-binding: t -*-

;;;; Recursion

;;;###autoload
(defmacro named-let (name bindings &rest body)
  "Like `let' with BINDINGS, but BODY can run again by calling NAME with new values.
Calls in tail position use no stack."
  (declare (indent 2))
  (require 'cl-lib)
  (let ((pairs (mapcar #'ensure-list bindings)))
    `(funcall (cl-labels ((,name ,(mapcar #'car pairs) ,@body)) #',name)
              ,@(mapcar #'cadr pairs))))

;;;; Threading

(defun thread--forms (forms insert)
  "Return FORMS nested, each inside the next; INSERT puts a form into a call."
  (let ((code (car forms)))
    (dolist (step (cdr forms) code)
      (setq code (funcall insert code (ensure-list step))))))

;;;###autoload
(defmacro thread-first (&rest forms)
  "Pass the value of each of FORMS to the next as its first argument."
  (declare (indent 0))
  (thread--forms forms (lambda (inner call) `(,(car call) ,inner ,@(cdr call)))))

;;;###autoload
(defmacro thread-last (&rest forms)
  "Pass the value of each of FORMS to the next as its last argument."
  (declare (indent 0))
  (thread--forms forms (lambda (inner call) `(,@call ,inner))))

;;;; Hash tables

(defun hash-table-empty-p (table)
  "Return t if the hash table TABLE has no entries."
  (= (hash-table-count table) 0))

;;;###autoload
(defun hash-table-keys (table)
  "Return the list of the keys in the hash table TABLE."
  (let (found)
    (maphash (lambda (key _value) (push key found)) table)
    (nreverse found)))

;;;###autoload
(defun hash-table-values (table)
  "Return the list of the values in the hash table TABLE."
  (let (found)
    (maphash (lambda (_key value) (push value found)) table)
    (nreverse found)))

;;;; Strings

;;;###autoload
(defun string-empty-p (string)
  "Return t if STRING has no characters."
  (string-equal "" string))

;;;###autoload
(defun string-blank-p (string)
  "Return 0 if STRING has only spaces, tabs and line ends, and otherwise nil."
  (and (not (string-match-p "[^ \t\r\n]" string)) 0))

;;;###autoload
(defun string-join (strings &optional separator)
  "Return STRINGS joined into one, with SEPARATOR between them."
  (mapconcat #'identity strings separator))

(define-obsolete-function-alias 'string-reverse #'reverse "25.1")

;;;###autoload
(defun string-remove-prefix (prefix string)
  "Return STRING without PREFIX, if it starts with that."
  (if (string-prefix-p prefix string) (substring string (length prefix)) string))

;;;###autoload
(defun string-remove-suffix (suffix string)
  "Return STRING without SUFFIX, if it ends with that."
  (if (string-suffix-p suffix string)
      (string-limit string (- (length string) (length suffix)))
    string))

;;;###autoload
(defun string-chop-newline (string)
  "Return STRING without one final newline, if it has any."
  (string-remove-suffix "\n" string))

;;;###autoload
(defun string-lines (string &optional omit-nulls keep-newlines)
  "Return the lines of STRING; with OMIT-NULLS, only those that are not empty.
With KEEP-NEWLINES, each line keeps the newline that ends it."
  (let ((lines (split-string string "\n")))
    (when keep-newlines
      (setq lines (nconc (mapcar (lambda (line) (concat line "\n")) (butlast lines))
                         (remove "" (last lines)))))
    (if omit-nulls (delete "\n" (delete "" lines)) lines)))

;;;###autoload
(defun string-clean-whitespace (string)
  "Return STRING with each run of whitespace as one space, and none at its ends."
  (jelisp--expect sequencep string)
  (string-join (split-string string "[[:blank:]\r\n]+" t) " "))

(defun string--check-length (length)
  "Signal an error unless LENGTH is a natural number."
  (unless (natnump length)
    (signal 'wrong-type-argument (list 'natnump length))))

;;;###autoload
(defun string-pad (string length &optional padding start)
  "Return STRING made at least LENGTH long with the character PADDING, or spaces.
They go at the end, or in front if START is non-nil."
  (string--check-length length)
  (let ((filler (make-string (max 0 (- length (length string))) (or padding ?\s))))
    (cond ((string-empty-p filler) string)
          (start (concat filler string))
          (t (concat string filler)))))

(defun string--limit-bytes (string length end coding-system)
  "Encode as much of STRING in CODING-SYSTEM as fits in LENGTH bytes.
Take whole characters from the start, or from the end if END is non-nil."
  (let ((characters (append (if end (reverse string) string) nil))
        pieces)
    (while-let (((consp characters))
                (bytes (encode-coding-string (string (pop characters)) coding-system))
                ((>= (setq length (- length (length bytes))) 0)))
      (push bytes pieces))
    (apply #'concat (if end pieces (nreverse pieces)))))

;;;###autoload
(defun string-limit (string length &optional end coding-system)
  "Return at most the first LENGTH characters of STRING, or the last if END.
With CODING-SYSTEM, LENGTH counts bytes and the result is encoded."
  (string--check-length length)
  (cond (coding-system (string--limit-bytes string length end coding-system))
        ((length< string (1+ length)) string)
        (end (substring string (- (length string) length)))
        (t (substring string 0 length))))

;;;###autoload
(defun string-truncate-left (string length)
  "If STRING is longer than LENGTH, return its end after \"...\"; else STRING."
  (if (length> string length)
      (concat "..." (string-limit string (max 1 (- length 2)) t))
    string))

(defun string--fill-paragraph (paragraph width)
  "Return the words of PARAGRAPH in lines of at most WIDTH columns where possible."
  (let* ((indentation (progn (string-match "\\`[ \t]*" paragraph) (match-string 0 paragraph)))
         (text (replace-regexp-in-string "\\([.?!][]\"')]*\\)\\(?: *\n\\|  \\)[ \t\n]*" "\\1\r "
                                         paragraph))
         (line indentation)
         (gap "")
         lines)
    (dolist (marked (split-string text "[ \t\n]+" t))
      (let ((word (string-remove-suffix "\r" marked)))
        ;; A break after a period that ends no sentence would make it look as if it did.
        (if (or (string-empty-p gap)
                (<= (string-width (concat line gap word)) width)
                (and (equal gap " ") (string-suffix-p "." line)))
            (setq line (concat line gap word))
          (push line lines)
          (setq line (concat indentation word)))
        (setq gap (if (eq word marked) " " "  "))))
    (string-join (nreverse (cons line lines)) "\n")))

;;;###autoload
(defun string-fill (string length)
  "Return STRING with each paragraph wrapped into lines of at most LENGTH columns.
A longer word gets a line of its own."
  (save-match-data
    (replace-regexp-in-string "^.*[^ \t\n].*\\(?:\n.*[^ \t\n].*\\)*"
                              (lambda (paragraph)
                                (save-match-data (string--fill-paragraph paragraph length)))
                              string t t)))

(defun replace-region-contents (start end function &optional max-secs max-costs)
  "Change the text from START to END into the string or buffer that FUNCTION returns.
FUNCTION sees only that text.  See `replace-buffer-contents', also for
MAX-SECS and MAX-COSTS."
  (save-excursion
    (save-restriction
      (narrow-to-region start end)
      (goto-char start)
      (let ((new (funcall function))
            (target (current-buffer)))
        (with-temp-buffer
          (if (bufferp new) (insert-buffer-substring new) (insert new))
          (let ((source (current-buffer)))
            (with-current-buffer target
              (replace-buffer-contents source max-secs max-costs))))))))

(provide 'subr-x)
;;; subr-x.el ends here
