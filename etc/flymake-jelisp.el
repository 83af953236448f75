;;; flymake-jelisp.el --- Show the findings of jelisp check as you type  -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "28.1"))

;;; Commentary:

;; With this directory on `load-path':
;;
;;   (require 'flymake-jelisp)
;;   (add-hook 'emacs-lisp-mode-hook #'flymake-jelisp-enable)

;;; Code:

(require 'flymake)
(require 'json)

(defgroup flymake-jelisp nil
  "Mistakes in options, faces and hooks, found by jelisp."
  :group 'flymake)

(defcustom flymake-jelisp-program
  (let ((bundled (and load-file-name
                      (expand-file-name "../bin/jelisp" (file-name-directory load-file-name)))))
    (if (and bundled (file-executable-p bundled)) bundled "jelisp"))
  "The jelisp launcher."
  :type 'string)

(defcustom flymake-jelisp-arguments nil
  "Further arguments of jelisp check, such as (\"--init\")."
  :type '(repeat string))

(defcustom flymake-jelisp-show-skipped t
  "Non-nil puts a note on each form that could not be checked."
  :type 'boolean)

(defvar-local flymake-jelisp--process nil
  "The latest check of this buffer.")

(defun flymake-jelisp--position (line column)
  "Return the position of LINE and the character COLUMN, both counted from 1."
  (goto-char (point-min))
  (forward-line (1- line))
  (min (+ (point) (1- column)) (line-end-position)))

(defun flymake-jelisp--finding (finding)
  "Return the diagnostic for FINDING, an alist."
  (let-alist finding
    (flymake-make-diagnostic
     (current-buffer)
     (flymake-jelisp--position .span.line .span.column)
     (flymake-jelisp--position .span.endLine .span.endColumn)
     (if (equal .severity "error") :error :warning)
     (concat .message (and .fix "; ") .fix " [" .rule "]"))))

(defun flymake-jelisp--skip (skip)
  "Return the note for SKIP, an alist."
  (let-alist skip
    (flymake-make-diagnostic (current-buffer)
                             (flymake-jelisp--position .line .column)
                             (line-end-position)
                             :note
                             (concat "Not checked: " .reason))))

(defun flymake-jelisp--diagnostics (report file)
  "Return the diagnostics in the JSON text REPORT for this buffer, named FILE."
  (let-alist (json-read-from-string report)
    (save-excursion
      (save-restriction
        (widen)
        (append (mapcar #'flymake-jelisp--finding .findings)
                (mapcan (lambda (skip)
                          (and flymake-jelisp-show-skipped
                               (equal (alist-get 'file skip) file)
                               (list (flymake-jelisp--skip skip))))
                        .skipped))))))

(defun flymake-jelisp--file ()
  "Return the name under which this buffer's text is checked."
  (or buffer-file-name
      (expand-file-name (if (derived-mode-p 'org-mode) "unsaved.org" "unsaved.el"))))

(defun flymake-jelisp--finish (process errors source file report-fn)
  "Give REPORT-FN the result of PROCESS if that is the latest check of SOURCE.
ERRORS is the buffer with its standard error, and FILE the name it was given."
  (let ((report (with-current-buffer (process-buffer process) (buffer-string)))
        (complaint (with-current-buffer errors (buffer-string))))
    (kill-buffer (process-buffer process))
    (kill-buffer errors)
    (when (and (buffer-live-p source)
               (eq process (buffer-local-value 'flymake-jelisp--process source)))
      (with-current-buffer source
        (if (string-prefix-p "{" report)
            (funcall report-fn (flymake-jelisp--diagnostics report file))
          (funcall report-fn :panic :explanation complaint))))))

;;;###autoload
(defun flymake-jelisp (report-fn &rest _)
  "Check this buffer's text with jelisp, and call REPORT-FN with the findings."
  (unless (executable-find flymake-jelisp-program)
    (error "Cannot find %s; see `flymake-jelisp-program'" flymake-jelisp-program))
  (let ((earlier flymake-jelisp--process))
    (setq flymake-jelisp--process nil)
    (when (process-live-p earlier)
      (delete-process earlier)))
  (let* ((source (current-buffer))
         (file (flymake-jelisp--file))
         (bytes (save-restriction
                  (widen)
                  (encode-coding-string (buffer-string) (or buffer-file-coding-system 'utf-8))))
         (errors (make-pipe-process :name "jelisp errors" :noquery t :sentinel #'ignore
                                    :buffer (generate-new-buffer " *jelisp errors*")))
         (process
          (make-process
           :name "jelisp" :noquery t :connection-type 'pipe :coding '(utf-8 . binary)
           :buffer (generate-new-buffer " *jelisp*") :stderr errors
           :command `(,flymake-jelisp-program "check" "--format" "json" "--stdin-filename" ,file
                                              ,@flymake-jelisp-arguments)
           :sentinel (lambda (process _event)
                       (unless (process-live-p process)
                         (accept-process-output errors 0)
                         (flymake-jelisp--finish process (process-buffer errors)
                                                 source file report-fn))))))
    (setq flymake-jelisp--process process)
    ;; If jelisp refuses its arguments and leaves without reading, the sentinel says why.
    (ignore-errors
      (process-send-string process bytes)
      (process-send-eof process))))

;;;###autoload
(defun flymake-jelisp-enable ()
  "Have Flymake check this buffer with jelisp."
  (interactive)
  (add-hook 'flymake-diagnostic-functions #'flymake-jelisp nil t)
  (flymake-mode))

(provide 'flymake-jelisp)
;;; flymake-jelisp.el ends here
