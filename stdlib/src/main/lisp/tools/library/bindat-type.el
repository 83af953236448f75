;;; bindat-type.el --- binary structures described by code  -*- lexical-binding: t -*-

;;; Commentary:

;; A type becomes one form that both reads and writes.  While `bindat--writing'
;; is non-nil it stores the variable `bindat--datum'; otherwise it returns what it reads.

;;; Code:

(require 'bindat)

(defun bindat--signed (bits little-endian writing value)
  "Read a signed integer of BITS bits, maybe LITTLE-ENDIAN, or if WRITING store VALUE."
  (let ((unsigned (bindat--integer (/ bits 8) little-endian writing value)))
    (if (>= unsigned (ash 1 (1- bits))) (- unsigned (ash 1 bits)) unsigned)))

(defun bindat--terminated (writing text)
  "Read a string that a null byte ends, or if WRITING store TEXT so."
  (let ((length (if writing
                    (length text)
                  (or (seq-position (substring bindat-raw bindat-idx) 0) (error "Unterminated string")))))
    (bindat--value 'strz (list (1+ length)) nil writing text)))

(defun bindat--repeated (count transfer items)
  "Return the list of COUNT calls of TRANSFER, each with the next of the sequence ITEMS."
  (setq items (append items nil))
  (mapcar (lambda (_) (funcall transfer (pop items))) (make-list count nil)))

(defun bindat--field-code (field rest labels)
  "Return the code for FIELD of a structure, followed by that of the fields REST.
LABELS are those of the fields before it, the last first."
  (let* ((label (car field))
         (given (memq :pack-val field))
         (type (butlast (cdr field) (length given))))
    `(let ((,label (let ((bindat--datum
                          (and bindat--writing
                               ,(if given (cadr given) `(cdr (assq ',label bindat--datum))))))
                     (let ((bindat--read ,(bindat--type-code type)))
                       (if bindat--writing bindat--datum bindat--read)))))
       ,(bindat--struct-code rest (if (eq label '_) labels (cons label labels))))))

(defun bindat--struct-code (fields labels)
  "Return the code for the FIELDS of a structure that follow those with LABELS."
  (pcase fields
    ('nil `(list ,@(mapcar (lambda (label) `(cons ',label ,label)) (reverse labels))))
    (`(:unpack-val ,form) `(and (not bindat--writing) ,form))
    (`(:pack-var ,variable . ,rest) `(let ((,variable bindat--datum)) ,(bindat--struct-code rest labels)))
    (`(,field . ,rest) (bindat--field-code field rest labels))))

(defun bindat--type-code (type)
  "Return the code that reads or writes TYPE, a list that starts with its kind."
  (pcase type
    (`(,(or 'byte 'u8)) '(bindat--integer 1 nil bindat--writing bindat--datum))
    (`(uint ,bits . ,order) `(bindat--integer (/ ,bits 8) ,(car order) bindat--writing bindat--datum))
    (`(uintr ,bits) (bindat--type-code `(uint ,bits t)))
    (`(sint ,bits ,order) `(bindat--signed ,bits ,order bindat--writing bindat--datum))
    (`(,(and kind (or 'str 'strz 'bits 'fill 'align)) ,size)
     `(bindat--value ',kind (list ,size) nil bindat--writing bindat--datum))
    ('(strz) '(bindat--terminated bindat--writing bindat--datum))
    (`(repeat ,count . ,element)
     `(bindat--repeated ,count (lambda (bindat--datum) ,(bindat--type-code element)) bindat--datum))
    (`(vec ,count . ,element) `(vconcat ,(bindat--type-code `(repeat ,count ,@(or element '(u8))))))
    (`(type ,form) `(bindat--run ,form bindat--writing bindat--datum))
    (`(unit ,form) `(and (not bindat--writing) ,form))
    (`(struct . ,fields) (bindat--struct-code fields nil))
    (`(,(or (pred consp) :pack-var) . ,_) (bindat--struct-code type nil))
    (`(,(and (pred symbolp) (app (lambda (name) (get name 'bindat--expander)) (and expander (pred identity))))
       . ,arguments)
     (bindat--type-code (apply expander arguments)))
    (_ (error "Unknown bindat type: %S" type))))

(defmacro bindat-type (&rest type)
  "Return TYPE as a specification for `bindat-pack' and `bindat-unpack'.
It is one of: uint BITS, uintr BITS, sint BITS LITTLE-ENDIAN, u8, str LENGTH,
strz [LENGTH], bits BYTES, vec COUNT [TYPE], repeat COUNT TYPE, fill BYTES,
align BYTES, type FORM, unit FORM, or fields.  A field is (LABEL TYPE
[:pack-val FORM]), and later forms can use LABEL as a variable.  Fields may
start with :pack-var VARIABLE and end with :unpack-val FORM."
  `(record 'bindat--type (lambda (bindat--writing bindat--datum) ,(bindat--type-code type))))

(defmacro bindat-defmacro (name parameters &rest body)
  "Define NAME as a kind of type that stands for the one that BODY makes from PARAMETERS."
  (declare (indent 2) (doc-string 3))
  `(eval-and-compile (put ',name 'bindat--expander (lambda ,parameters ,@body))))

(provide 'bindat-type)
;;; bindat-type.el ends here
