;;; cases.el --- work that should scale linearly  -*- lexical-binding: t -*-

(defun scaling--symbols (count)
  (mapcar (lambda (i) (intern (format "scaling-%d" i))) (number-sequence 1 count)))

(defun scaling--options (count)
  (mapc (lambda (name) (custom-declare-variable name 0 "An option." :type 'integer :group 'scaling))
        (scaling--symbols count)))

(defun scaling--insert-lines (count)
  (dotimes (i count) (insert "line " (number-to-string i) " é\n"))
  (goto-char (point-min)))

(defun scaling--check-type (type value)
  (unless (widget-apply (widget-convert type) :match value)
    (error "The value does not fit")))

;;;; Files and options

(scaling-case read-file 2000000
  (let ((form "(quote (name \"naïve text\" 12.5 ?a [b :c])) ; note\n"))
    (dotimes (_ 1000) (insert form))
    (dotimes (_ (/ size (buffer-size))) (write-region nil nil "input.el" t 'quiet)))
  (load (expand-file-name "input.el") nil t))

(scaling-case options-in-group 10000
  (scaling--options size))

(scaling-case save-options 10000
  (let ((user-init-file (expand-file-name "custom.el")))
    (dolist (name (scaling--options size)) (customize-set-variable name 1))
    (customize-save-customized)
    (customize-save-variable 'scaling-1 2)
    (load user-init-file nil t)))

(scaling-case repeat-type 100000
  (scaling--check-type '(repeat (choice string integer)) (number-sequence 1 size)))

(scaling-case recursive-type 1000
  (define-widget 'scaling-tree 'lazy "A tree." :type '(choice integer (list symbol scaling-tree)))
  (let ((tree 0))
    (dotimes (_ size) (setq tree (list 'node tree)))
    (dotimes (_ 100) (scaling--check-type 'scaling-tree tree))))

;;;; Strings

(scaling-case index-string 1000000
  (let ((text (concat "😀" (make-string size ?é))))
    (dotimes (i size) (aref text (% (* i 7919) size)))))

(scaling-case aset-string 1000000
  (let ((text (make-string size ?é)))
    (dotimes (i size) (aset text i ?ü))))

(scaling-case scan-string 50000
  (let ((text (mapconcat #'number-to-string (number-sequence 1 size) " é "))
        (from 0))
    (while (string-match "[0-9]+" text from)
      (setq from (match-end 0))
      (string-search "é" text from)
      (read-from-string text (match-beginning 0)))
    (split-string (replace-regexp-in-string "é" #'upcase text))))

(scaling-case string-properties 50000
  (let ((text (make-string size ?a)))
    (dotimes (i size) (put-text-property i (1+ i) 'place i text))
    (dotimes (i size) (substring text i (1+ i)))))

;;;; Buffers

(scaling-case insert 200000
  (scaling--insert-lines size)
  (while (not (eobp)) (insert "> ") (forward-line)))

(scaling-case replace-match-data 30000
  (scaling--insert-lines size)
  (while (re-search-forward "line \\([0-9]+\\)" nil t)
    (save-match-data (string-match "a" "a"))
    (replace-match "row \\1")))

(scaling-case replace-backward 30000
  (scaling--insert-lines size)
  (goto-char (point-max))
  (while (re-search-backward "line" nil t)
    (match-data)
    (replace-match "row")))

(scaling-case delete-past-markers 30000
  (scaling--insert-lines size)
  (goto-char (point-max))
  (dotimes (_ size) (point-marker) (delete-char -5)))

(scaling-case edit-at-markers 20000
  (scaling--insert-lines size)
  (let (markers)
    (while (not (eobp)) (push (point-marker) markers) (forward-line))
    (dolist (marker (nreverse markers)) (goto-char marker) (insert "> "))))

(scaling-case buffer-properties 30000
  (scaling--insert-lines size)
  (while (re-search-forward "[0-9]+" nil t)
    (put-text-property (match-beginning 0) (point) 'face 'bold)
    (insert (propertize "!" 'face 'italic)))
  (let ((at 1))
    (while (setq at (next-single-property-change at 'face)))))

(scaling-case overlays 10000
  (scaling--insert-lines size)
  (while (re-search-forward "[0-9]+" nil t) (make-overlay (match-beginning 0) (point)))
  (goto-char (point-min))
  (while (re-search-forward "line " nil t) (overlays-at (point)) (insert "#")))

(scaling-case line-numbers 20000
  (scaling--insert-lines size)
  (while (not (eobp)) (line-number-at-pos) (forward-line)))

(scaling-case read-and-print 50000
  (dotimes (i size) (print (list i "é") (current-buffer)))
  (goto-char (point-min))
  (dotimes (_ size) (read (current-buffer))))

(scaling-case many-buffers 5000
  (mapc #'kill-buffer (mapcar (lambda (name) (get-buffer-create (symbol-name name)))
                              (scaling--symbols size))))

;;;; Hooks and tables

(defvar scaling-hook nil)

(scaling-case add-hook 1000
  (dolist (name (scaling--symbols size)) (add-hook 'scaling-hook name)))

(scaling-case similar-keys 30000
  (let ((table (make-hash-table :test 'equal)))
    (dotimes (i size)
      (puthash (format "/a/long/common/prefix/%d" i) i table)
      (puthash (logior (ash i 32) i) i table)
      (puthash (float i) i table)
      (puthash (cons i i) i table))))

(scaling-case delete-dups 30000
  (delete-dups (mapcar #'number-to-string (number-sequence 1 size))))

;;; cases.el ends here
