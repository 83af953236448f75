;;; cl-print.el --- a printer that methods can extend  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)

(defvar cl-print-readably nil
  "Non-nil means that `cl-prin1' prints what `read' can read back.")

(defvar cl-print--enclosing nil
  "The objects whose parts are being printed, innermost first.")

;;;; Shared structure

(defvar cl-print--labels nil
  "Under `print-circle', a table of the objects met twice, each with its label once printed.")

(defvar cl-print--label-count 0 "The number of labels given so far.")

(defun cl-print--parts-of (object)
  "Return the objects that OBJECT holds."
  (cond ((consp object) (list (car object) (cdr object)))
        ((stringp object) (mapcan (lambda (run) (copy-sequence (nth 2 run))) (object-intervals object)))
        ((or (vectorp object) (recordp object))
         (mapcar (lambda (index) (aref object index)) (number-sequence 0 (1- (length object)))))))

(defun cl-print--find-shared (root)
  "Return a table whose keys are the objects that occur more than once in ROOT."
  (let ((seen (make-hash-table :test #'eq))
        (shared (make-hash-table :test #'eq))
        (waiting (list root)))
    (while waiting
      (let ((object (pop waiting)))
        (cond ((or (numberp object)
                   (and (symbolp object) (or (not print-gensym) (null object) (intern-soft object)))))
              ((gethash object seen) (puthash object t shared))
              (t (puthash object t seen)
                 (setq waiting (nconc (cl-print--parts-of object) waiting))))))
    shared))

(defun cl-print--label (object)
  "Return the label of OBJECT, or t if it will get one, or nil."
  (and cl-print--labels (gethash object cl-print--labels)))

;;;; Methods

;;;###autoload
(cl-defgeneric cl-print-object (object stream)
  "Print OBJECT on STREAM for `cl-prin1'.  Add methods to print other types."
  (prin1 object stream))

(cl-defmethod cl-print-object :around (object stream)
  (let ((label (cl-print--label object))
        (outer (and (not cl-print--labels) (memq object cl-print--enclosing))))
    (cond ((integerp label) (princ (format "#%d#" label) stream))
          (outer (princ (format "#%d" (length (cdr outer))) stream))
          (t (when label
               (princ (format "#%d=" (puthash object (cl-incf cl-print--label-count) cl-print--labels)) stream))
             (let ((cl-print--enclosing (cons object cl-print--enclosing)))
               (cl-call-next-method))))))

(defun cl-print--too-deep-p (stream)
  "Print an ellipsis on STREAM and return t if the object at hand is below `print-level'."
  (when (and (natnump print-level) (> (length cl-print--enclosing) print-level))
    (princ "..." stream)
    t))

(defun cl-print--items (items stream printer)
  "Call PRINTER with each of ITEMS, as far as `print-length' allows, with spaces on STREAM."
  (cl-loop for item in items
           for count from 0
           do (unless (= count 0) (princ " " stream))
           if (eql count print-length) return (princ "..." stream)
           else do (funcall printer item)))

(defun cl-print--list (list stream)
  "Print the elements and the tail of LIST on STREAM."
  (let ((limit (or print-length (and (not cl-print--labels) (safe-length list))))
        (count 1))
    (cl-print-object (pop list) stream)
    (while (and (consp list) (not (cl-print--label list)) (not (memq list cl-print--enclosing)))
      (princ " " stream)
      (if (and limit (> (cl-incf count) limit))
          (progn (princ "..." stream) (setq list nil))
        (cl-print-object (pop list) stream)))
    (when list
      (princ " . " stream)
      (cl-print-object list stream))))

(cl-defmethod cl-print-object ((object cons) stream)
  (let ((prefix (and print-quoted (eql (proper-list-p object) 2)
                     (cdr (assq (car object) '((quote . "'") (function . "#'") (\` . "`")
                                               (\, . ",") (\,@ . ",@")))))))
    (cond ((cl-print--too-deep-p stream))
          (prefix (princ prefix stream)
                  (cl-print-object (cadr object) stream))
          (t (princ "(" stream)
             (cl-print--list object stream)
             (princ ")" stream)))))

(cl-defmethod cl-print-object ((object vector) stream)
  (unless (cl-print--too-deep-p stream)
    (princ "[" stream)
    (cl-print--items (append object nil) stream (lambda (element) (cl-print-object element stream)))
    (princ "]" stream)))

(cl-defmethod cl-print-object ((object string) stream)
  (let* ((runs (cl-remove-if-not #'caddr (object-intervals object)))
         (cut (and (natnump print-length) (> (length object) print-length)))
         (text (concat (substring-no-properties object 0 (and cut print-length)) (and cut "..."))))
    (cond ((null runs) (prin1 text stream))
          ((not (cl-print--too-deep-p stream))
           (princ (format "#(%S " text) stream)
           (cl-print--items runs stream (pcase-lambda (`(,start ,end ,properties))
                                          (princ (format "%d %d " start end) stream)
                                          (cl-print-object properties stream)))
           (princ ")" stream)))))

(cl-defmethod cl-print-object ((object hash-table) stream)
  (princ (format "#<hash-table %s %d/%d %#x>" (hash-table-test object) (hash-table-count object)
                 (hash-table-size object) (abs (sxhash-eq object)))
         stream))

(cl-defmethod cl-print-object ((object cl-structure-object) stream)
  (unless (cl-print--too-deep-p stream)
    (let ((slots (append (cl--class-slots (cl--find-class (type-of object))) nil))
          (index 0))
      (princ (format (if slots "#s(%S " "#s(%S") (type-of object)) stream)
      (cl-print--items slots stream (lambda (slot)
                                      (princ (format ":%s " (cl--slot-descriptor-name slot)) stream)
                                      (cl-print-object (aref object (cl-incf index)) stream)))
      (princ ")" stream))))

;;;; Printing

;;;###autoload
(defun cl-prin1 (object &optional stream)
  "Print OBJECT on STREAM by the methods of `cl-print-object'."
  (if cl-print-readably
      (prin1 object stream)
    (let ((cl-print--labels (and print-circle (cl-print--find-shared object)))
          (cl-print--label-count 0))
      (cl-print-object object stream))))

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
