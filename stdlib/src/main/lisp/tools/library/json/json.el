;;; json.el --- read and write JSON, configured by variables  -*- lexical-binding: t -*-

(require 'json-settings)
(require 'json-reading)
(require 'json-writing)

(defun json-pretty-print (begin end &optional minimize)
  "Indent the JSON values between BEGIN and END; with MINIMIZE, compact them.
The text stays as it was if any of it is not JSON."
  (interactive "r\nP")
  (let ((json-encoding-pretty-print (not minimize))
        (json-null :json-null)
        (json-object-type 'alist)
        (json-array-type 'vector)
        (json-key-type 'string)
        pieces)
    (save-excursion
      (save-restriction
        (narrow-to-region begin end)
        (goto-char (point-min))
        (while (let ((gap (point)))
                 (json-skip-whitespace)
                 (push (buffer-substring gap (point)) pieces)
                 (not (eobp)))
          (push (json-encode (json-read)) pieces))
        (delete-region (point-min) (point-max))
        (apply #'insert (nreverse pieces))))))

(defun json-pretty-print-buffer (&optional minimize)
  "Indent the JSON in the current buffer; with MINIMIZE, compact it."
  (interactive "P")
  (json-pretty-print (point-min) (point-max) minimize))

(defun json-pretty-print-ordered (begin end &optional minimize)
  "Call `json-pretty-print' with BEGIN, END and MINIMIZE, sorting all keys."
  (interactive "r\nP")
  (let ((json-encoding-object-sort-predicate #'string-lessp))
    (json-pretty-print begin end minimize)))

(defun json-pretty-print-buffer-ordered (&optional minimize)
  "Call `json-pretty-print-buffer' with MINIMIZE, sorting all keys."
  (interactive "P")
  (json-pretty-print-ordered (point-min) (point-max) minimize))

(provide 'json)
