;;; json.el --- read and write JSON, configured by variables  -*- lexical-binding: t -*-

(require 'json-settings)
(require 'json-reading)
(require 'json-writing)
(require 'subr-x)

;; In Emacs this library brings `map' along, and packages rely on that.
(dolist (function '(map-apply map-contains-key map-copy map-delete map-do map-elt map-empty-p
                    map-every-p map-filter map-insert map-into map-keys map-keys-apply map-length
                    map-merge map-merge-with map-nested-elt map-pairs map-put! map-remove map-some
                    map-values map-values-apply mapp))
  (autoload function "map"))
(autoload 'map-let "map" nil nil 'macro)

(defun json--reformatted (begin end)
  "Return (START END TEXT) for each JSON value between BEGIN and END, the last first."
  (save-excursion
    (save-restriction
      (narrow-to-region begin end)
      (goto-char (point-min))
      (let (values)
        (while (progn (json-skip-whitespace) (not (eobp)))
          (let ((start (point))
                (text (json-encode (json-read))))
            (skip-chars-backward " \t\n\r")
            (push (list start (point) text) values)))
        values))))

(defun json-pretty-print (begin end &optional minimize)
  "Indent the JSON values between BEGIN and END; with MINIMIZE, compact them.
The text stays as it was if any of it is not JSON."
  (interactive "r\nP")
  (let ((json-encoding-pretty-print (not minimize))
        (json-null :json-null)
        (json-object-type 'alist)
        (json-array-type 'vector)
        (json-key-type 'string))
    (pcase-dolist (`(,start ,stop ,text) (json--reformatted begin end))
      (replace-region-contents start stop (lambda () text)))))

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

(defun json-join (strings separator)
  "Return STRINGS joined by SEPARATOR."
  (declare (obsolete string-join "28.1"))
  (string-join strings separator))

(provide 'json)
