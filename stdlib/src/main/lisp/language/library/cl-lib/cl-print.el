;;; cl-print.el --- a printer that methods can extend  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defvar cl-print-readably nil
  "Non-nil means that `cl-prin1' prints what `read' can read back.")

(defvar cl-print--enclosing nil
  "The objects whose parts are being printed, innermost first.")

(defun cl-print--parts (object stream open parts close)
  "Print the container OBJECT on STREAM as the list PARTS between OPEN and CLOSE."
  (cond ((memq object cl-print--enclosing)
         (princ (format "#%d" (1- (length (memq object cl-print--enclosing)))) stream))
        ((and (natnump print-level) (>= (length cl-print--enclosing) print-level))
         (princ "..." stream))
        (t (let ((cl-print--enclosing (cons object cl-print--enclosing))
                 (limit (or print-length (safe-length parts)))
                 (count 0))
             (princ open stream)
             (while (consp parts)
               (princ (if (= count 0) "" " ") stream)
               (if (> (cl-incf count) limit)
                   (progn (princ "..." stream) (setq parts nil))
                 (cl-print-object (pop parts) stream)))
             (when parts
               (princ " . " stream)
               (cl-print-object parts stream))
             (princ close stream)))))

;;;###autoload
(cl-defgeneric cl-print-object (object stream)
  "Print OBJECT on STREAM for `cl-prin1'.  Add methods to print other types."
  (prin1 object stream))

(cl-defmethod cl-print-object ((object cons) stream)
  (let ((prefix (and print-quoted (eql (proper-list-p object) 2)
                     (cdr (assq (car object) '((quote . "'") (function . "#'") (\` . "`")
                                               (\, . ",") (\,@ . ",@")))))))
    (if (not prefix)
        (cl-print--parts object stream "(" object ")")
      (princ prefix stream)
      (cl-print-object (cadr object) stream))))

(cl-defmethod cl-print-object ((object vector) stream)
  (cl-print--parts object stream "[" (append object nil) "]"))

(cl-defmethod cl-print-object ((object hash-table) stream)
  (princ (format "#<hash-table %s %d/%d %#x>" (hash-table-test object) (hash-table-count object)
                 (hash-table-size object) (abs (sxhash-eq object)))
         stream))

(cl-defmethod cl-print-object ((object cl-structure-object) stream)
  (let ((parts (cl-loop for slot across (cl--class-slots (cl--find-class (type-of object)))
                        for index from 1
                        collect (intern (format ":%s" (cl--slot-descriptor-name slot)))
                        collect (aref object index))))
    (cl-print--parts object stream "#s(" (cons (type-of object) parts) ")")))

;;;###autoload
(defun cl-prin1 (object &optional stream)
  "Print OBJECT on STREAM by the methods of `cl-print-object'."
  (if cl-print-readably (prin1 object stream) (cl-print-object object stream)))

;;;###autoload
(defun cl-prin1-to-string (object)
  "Return what `cl-prin1' prints for OBJECT."
  (with-output-to-string (cl-prin1 object standard-output)))

;;;###autoload
(defun cl-print-to-string-with-limit (print-function value limit)
  "Return what PRINT-FUNCTION prints for VALUE, abbreviated toward LIMIT characters.
PRINT-FUNCTION takes an object and a stream.  A LIMIT of nil or 0 means none."
  (let ((print-length nil)
        (print-level nil)
        text)
    (while (progn (setq text (with-output-to-string (funcall print-function value standard-output)))
                  (and (natnump limit) (< 0 limit (length text)) (not (eql print-level 1))))
      (setq print-level (1- (or print-level 9))
            print-length (* print-level print-level)))
    text))

(defun cl-fresh-line (&optional stream)
  "Print a newline on STREAM unless it is at the start of a line."
  (terpri stream t))

(defun cl-prettyprint (form)
  "Insert FORM at point, indented and on lines of its own."
  (insert "\n" (string-trim-right (pp-to-string form)) "\n"))

(defun cl-prettyexpand (form &optional _full)
  "Insert FORM at point with all its macros expanded."
  (cl-prettyprint (macroexpand-all form)))

(provide 'cl-print)
;;; cl-print.el ends here
