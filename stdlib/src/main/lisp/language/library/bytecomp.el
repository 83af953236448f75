;;; bytecomp.el --- what packages ask about the byte compiler  -*- lexical-binding: t -*-

;; There is no compiler.  Macros read these variables to learn whether they
;; are being compiled, and the answer here is always no.

(defvar byte-compile-current-file nil
  "The file being compiled; always nil here.")

(defvar byte-compile-warnings t
  "The kinds of warnings that a compiler should give.  It has no effect here.")

(defvar byte-compile-error-on-warn nil
  "Whether a compiler should fail on a warning.  It has no effect here.")

(defvar byte-compile-verbose nil
  "Whether a compiler should report its progress.  It has no effect here.")

(provide 'bytecomp)
;;; bytecomp.el ends here
