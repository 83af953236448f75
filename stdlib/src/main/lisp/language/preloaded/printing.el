;;; printing.el --- the variables of the reader, the printer and messages  -*- lexical-binding: t -*-

(defvar standard-output t
  "Where `print' and its kin write when they are given no stream.")

(defvar standard-input t
  "Where `read' reads when it is given no stream.")

(defvar read-circle t
  "Non-nil means that the reader accepts the labels #N= and #N#.")

(defvar read-with-symbol-positions nil
  "t, or the one stream, for which `read' fills `read-symbol-positions-list'.")

(defvar read-symbol-positions-list nil
  "Each symbol of the last `read' with its distance from where that began, as (SYMBOL . OFFSET).")

(defvar read-symbol-shorthands nil
  "An alist of (SHORT . LONG): the reader replaces a symbol's prefix SHORT by LONG.")

(defvar print-length nil
  "How many elements of a list or vector are printed; nil means all.")

(defvar print-level nil
  "How many levels of nested lists are printed; nil means all.")

(defvar print-quoted t
  "Non-nil means to print `quote', `function' and backquote forms in short.")

(defvar print-circle nil
  "Non-nil means to label shared and circular structure with #N= and #N#.")

(defvar print-gensym nil
  "Non-nil means to print #: before an uninterned symbol.")

(defvar print-continuous-numbering nil
  "Non-nil means that labels stay valid from one call of the printer to the next.")

(defvar print-number-table nil
  "The labels given out so far under `print-continuous-numbering'.")

(defvar print-escape-newlines nil
  "Non-nil means to print a newline in a string as \\n and a form feed as \\f.")

(defvar print-escape-control-characters nil
  "Non-nil means to print control characters in strings in octal.")

(defvar print-escape-nonascii nil
  "Non-nil means to print the bytes above 127 of a unibyte string in octal.")

(defvar print-escape-multibyte nil
  "Non-nil means to print the non-ASCII characters of a string in hexadecimal.")

(defvar print-integers-as-characters nil
  "Non-nil means to print an integer as ?C if it is a legible character.")

(defvar print-charset-text-property 'default
  "t means to print the `charset' property of strings, which is otherwise left out.")

(defvar float-output-format nil
  "A format such as \"%.3f\" for printing floats; nil means all the digits needed.")

(defvar text-quoting-style nil
  "How quotes are shown in messages: `curve' (also for nil), `straight' or `grave'.")

(defvar inhibit-message nil
  "Non-nil means that `message' writes nothing to standard error.")

(defvar message-log-max 1000
  "How many lines the *Messages* buffer keeps: a number, t for all or nil for none.")

(defun current-message ()
  "Return the text in the echo area, which is nil because there is no display."
  nil)

(defun prin1-char (character)
  "Return the read syntax of CHARACTER, such as \"?a\" or \"?\\\\C-a\", or nil if it is none."
  (when (and (natnump character) (< character (ash 1 28)))
    (let* ((base (logand character (max-char)))
           (control (or (< base ?\s) (= base 127)))
           (shown (if control (downcase (logxor base ?@)) base))
           (bits (if control (logior character (ash 1 26)) character)))
      (concat "?"
              (mapconcat (lambda (modifier)
                           (and (/= 0 (logand bits (ash 1 (cdr modifier)))) (car modifier)))
                         '(("\\A-" . 22) ("\\C-" . 26) ("\\H-" . 24) ("\\M-" . 27) ("\\S-" . 25) ("\\s-" . 23))
                         "")
              (and (memq shown (append ";(){}[]\"'\\" nil)) "\\")
              (string shown)))))

(defun readablep (object)
  "Return the printed form of OBJECT if `read' can read it back, else nil."
  (let ((text (let ((print-circle t) print-length print-level)
                (prin1-to-string object))))
    (condition-case nil
        (progn (read text) text)
      (invalid-read-syntax nil))))

(defun substitute-quotes (string)
  "Return STRING with its quotes shown as `text-quoting-style' says."
  (format-message (string-replace "%" "%%" string)))

(defalias 'message-box 'message)
(defalias 'message-or-box 'message)

(defmacro with-temp-message (text &rest body)
  "Show the message TEXT, unless it is nil, and evaluate BODY."
  (declare (indent 1))
  (let ((shown (make-symbol "text")))
    `(let ((,shown ,text))
       (when ,shown
         (message "%s" ,shown))
       ,@body)))

(defmacro with-output-to-string (&rest body)
  "Evaluate BODY and return what it printed to `standard-output'."
  (declare (indent 0))
  (let ((buffer (make-symbol "buffer")))
    `(let ((,buffer (generate-new-buffer " *string-output*" t)))
       (unwind-protect
           (let ((standard-output ,buffer))
             ,@body
             (with-current-buffer ,buffer (buffer-string)))
         (kill-buffer ,buffer)))))

(defconst print--settings
  '((length print-length nil) (level print-level nil) (circle print-circle nil)
    (quoted print-quoted t) (escape-newlines print-escape-newlines nil)
    (escape-control-characters print-escape-control-characters nil)
    (escape-nonascii print-escape-nonascii nil) (escape-multibyte print-escape-multibyte nil)
    (gensym print-gensym nil) (continuous-numbering print-continuous-numbering nil)
    (number-table print-number-table nil) (float-format float-output-format nil)
    (charset-text-property print-charset-text-property nil)
    (integers-as-characters print-integers-as-characters nil))
  "The settings that a call can override, as (KEY VARIABLE DEFAULT).")

(defun print--with-overrides (overrides function &rest arguments)
  "Call FUNCTION on ARGUMENTS under OVERRIDES, as `prin1' takes them."
  (let (bindings)
    (dolist (override (ensure-list overrides))
      (if (eq override t)
          (setq bindings (mapcar #'cdr print--settings))
        (push (list (or (cadr (assq (car-safe override) print--settings))
                        (signal 'error (list "Invalid print override" override)))
                    (macroexp-quote (cdr override)))
              bindings)))
    (eval `(let ,(reverse bindings) (apply ',function ',arguments)) t)))

(provide 'preloaded/printing)
