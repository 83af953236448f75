;;; bindat.el --- packing and unpacking binary structures  -*- lexical-binding: t -*-

;; A specification is a list of fields, each ([NAME] TYPE ARGUMENT...).  TYPE is
;; u8, u16, u24, u32, u16r, u24r, u32r, str, strz, vec, bits, ip, fill, align,
;; struct, repeat, union or eval.  An argument is a number, (eval FORM), or the
;; path of a field as for `bindat-get-field'.  A specification may also be the
;; value of `bindat-type'.

(defvar bindat-raw nil
  "The bytes being unpacked or packed.")

(defvar bindat-idx 0
  "The index of the next byte in `bindat-raw'.")

(defconst bindat--integers
  '((u8 1) (byte 1) (u16 2) (word 2) (short 2) (u24 3) (u32 4) (dword 4) (long 4)
    (u16r 2 t) (u24r 3 t) (u32r 4 t))
  "The integer types, as (TYPE BYTES LITTLE-ENDIAN).")

(autoload 'bindat-type "bindat-type" nil nil 'macro)
(autoload 'bindat-defmacro "bindat-type" nil nil 'macro)

(defun bindat-get-field (struct &rest path)
  "Return the part of STRUCT that PATH, a series of names and indexes, leads to."
  (dolist (step path struct)
    (setq struct (if (integerp step) (elt struct step) (cdr (assq step struct))))))

(defun bindat--evaluate (form struct &optional tag)
  "Evaluate FORM with the variables `struct' and `tag' bound to STRUCT and TAG."
  (eval form `((struct . ,struct) (last . ,(cdar struct)) (tag . ,tag))))

(defun bindat--argument (argument struct)
  "Return the value of a field's ARGUMENT, which may refer to STRUCT."
  (pcase argument
    (`(eval ,form) (bindat--evaluate form struct))
    ((pred consp) (apply #'bindat-get-field struct argument))
    (_ argument)))

(defun bindat--union-fields (cases tag struct)
  "Return the fields of the first of CASES that accepts TAG, given STRUCT."
  (cdr (seq-find (lambda (case)
                   (pcase (car case)
                     (`(eval ,form) (bindat--evaluate form struct tag))
                     (key (or (eq key t) (equal key tag)))))
                 cases)))

(defun bindat--transfer (length writing bytes)
  "Return the list of the next LENGTH bytes, and move past them.
If WRITING, first store the sequence BYTES there, unless only counting."
  (let ((start bindat-idx))
    (setq bindat-idx (+ start length))
    (cond ((not writing) (append (substring bindat-raw start bindat-idx) nil))
          (bindat-raw (dotimes (index length)
                        (aset bindat-raw (+ start index)
                              (if (< index (length bytes)) (elt bytes index) 0)))))))

(defun bindat--integer (length little-endian writing value)
  "Read an integer of LENGTH bytes, maybe LITTLE-ENDIAN, or if WRITING store VALUE."
  (let ((shifts (number-sequence 0 (* 8 (1- length)) 8)))
    (unless little-endian
      (setq shifts (nreverse shifts)))
    (apply #'+ (seq-mapn #'ash
                         (bindat--transfer length writing
                                           (mapcar (lambda (shift) (logand 255 (ash (or value 0) (- shift))))
                                                   shifts))
                         shifts))))

(defun bindat--value (type arguments struct writing value)
  "Read a value of TYPE with ARGUMENTS, or if WRITING store VALUE.
STRUCT holds the fields that the arguments may refer to."
  (let ((size (and (not (eq type 'eval)) (bindat--argument (car arguments) struct)))
        (items (and (memq type '(vec repeat)) (append value nil))))
    (pcase type
      ((app (lambda (name) (assq name bindat--integers)) `(,_ ,length . ,order))
       (bindat--integer length order writing value))
      ('str (apply #'unibyte-string (bindat--transfer size writing value)))
      ('strz (apply #'unibyte-string (seq-take-while (lambda (byte) (/= byte 0))
                                                     (bindat--transfer size writing value))))
      ('ip (vconcat (bindat--transfer 4 writing value)))
      ('bits (let ((mask (bindat--integer size nil writing
                                          (apply #'logior (mapcar (lambda (bit) (ash 1 bit)) value)))))
               (seq-filter (lambda (bit) (= 1 (logand 1 (ash mask (- bit)))))
                           (number-sequence 0 (1- (* 8 size))))))
      ('vec (vconcat (mapcar (lambda (_) (bindat--value (or (cadr arguments) 'u8) (cddr arguments)
                                                        struct writing (pop items)))
                             (make-list size nil))))
      ('repeat (mapcar (lambda (_) (bindat--fields (cdr arguments) writing (pop items)))
                       (make-list size nil)))
      ('struct (bindat--fields (eval size t) writing value))
      ('union (bindat--fields (bindat--union-fields (cdr arguments) size struct) writing value))
      ('eval (bindat--evaluate (car arguments) struct))
      ('fill (setq bindat-idx (+ bindat-idx size)) nil)
      ('align (setq bindat-idx (* size (ceiling bindat-idx size))) nil)
      (_ (error "Unknown bindat type: %S" type)))))

(defun bindat--fields (specification writing struct)
  "Return the alist that SPECIFICATION reads, or if WRITING store STRUCT by it."
  (dolist (field specification struct)
    (let* ((name (unless (memq (car field) '(eval fill align struct union)) (pop field)))
           (type (if (consp (car field)) (bindat--argument (car field) struct) (car field)))
           (value (bindat--value type (cdr field) struct writing
                                 (and writing (if name (bindat-get-field struct name) struct)))))
      (cond (writing)
            (name (push (cons name value) struct))
            ((memq type '(struct union)) (setq struct (append value struct)))))))

(defun bindat--run (specification writing struct)
  "Like `bindat--fields', but SPECIFICATION may also come from `bindat-type'.
WRITING and STRUCT are passed on."
  (if (recordp specification)
      (funcall (aref specification 1) writing struct)
    (bindat--fields specification writing struct)))

(defun bindat-unpack (specification raw &optional index)
  "Return the alist, last field first, that SPECIFICATION reads from RAW at INDEX."
  (when (multibyte-string-p raw)
    (error "String is multibyte"))
  (let ((bindat-raw raw)
        (bindat-idx (or index 0)))
    (bindat--run specification nil nil)))

(defun bindat-length (specification struct)
  "Return the number of bytes that STRUCT takes by SPECIFICATION."
  (let ((bindat-raw nil)
        (bindat-idx 0))
    (bindat--run specification t struct)
    bindat-idx))

(defun bindat-pack (specification struct &optional raw index)
  "Return the bytes of STRUCT by SPECIFICATION, or store them in RAW at INDEX."
  (when (multibyte-string-p raw)
    (error "Pre-allocated string is multibyte"))
  (let* ((bindat-idx (or index 0))
         (bindat-raw (or raw (make-string (+ bindat-idx (bindat-length specification struct)) 0))))
    (bindat--run specification t struct)
    (and (not raw) bindat-raw)))

(defun bindat-ip-to-string (address)
  "Return the vector ADDRESS as numbers with dots between them."
  (mapconcat #'number-to-string address "."))

(defun bindat-format-vector (vector template separator &optional length)
  "Return the first LENGTH elements of VECTOR, or all, formatted by TEMPLATE and joined by SEPARATOR."
  (mapconcat (lambda (element) (format template element))
             (seq-take vector (or length (length vector))) separator))

(defun bindat-vector-to-dec (vector &optional separator)
  "Return the bytes of VECTOR in decimal, joined by SEPARATOR or dots."
  (bindat-format-vector vector "%d" (if (stringp separator) separator ".")))

(defun bindat-vector-to-hex (vector &optional separator)
  "Return the bytes of VECTOR in hexadecimal, joined by SEPARATOR or colons."
  (bindat-format-vector vector "%02x" (if (stringp separator) separator ":")))

(provide 'bindat)
;;; bindat.el ends here
