;;; imenu-index.el --- finding the definitions in a buffer  -*- lexical-binding: t -*-

;; An index has entries (NAME . POSITION), (NAME POSITION FUNCTION ARGUMENTS...)
;; and (HEADING ENTRIES...).

(require 'imenu)

(define-error 'imenu-unavailable "imenu unavailable")

(defvar-local imenu--index-alist nil
  "The index of this buffer, once it has been made.")

(defconst imenu--rescan-item '("*Rescan*" . -99)
  "The entry of a menu that has the index made afresh.")

(defun imenu-unavailable-error (format &rest arguments)
  "Signal `imenu-unavailable' with the text that FORMAT makes of ARGUMENTS."
  (signal 'imenu-unavailable (list (apply #'format-message format arguments))))

(defun imenu-index--place (position)
  "Return POSITION as an index holds it."
  (if imenu-use-markers (copy-marker position t) position))

(defun imenu-index--syntax-table ()
  "Return the buffer's syntax table, as `imenu-syntax-alist' changes it."
  (let ((table (copy-syntax-table (syntax-table))))
    (pcase-dolist (`(,characters . ,syntax) imenu-syntax-alist)
      (mapc (lambda (character) (modify-syntax-entry character syntax table))
            (if (integerp characters) (list characters) characters)))
    table))

(defun imenu-index--entries (finder group action)
  "Return the entries that FINDER, a regexp or a backward search, finds.
GROUP of each match is its name.  ACTION is nil, or a function and its arguments."
  (goto-char (point-max))
  (let (entries)
    (while (and (if (functionp finder) (funcall finder) (re-search-backward finder nil t))
                (< (match-beginning 0) (match-end 0)))
      (let ((start (point))
            (name (match-string-no-properties group)))
        (goto-char (match-beginning group))
        (let ((place (imenu-index--place (pos-bol))))
          (unless (and imenu-generic-skip-comments-and-strings (nth 8 (syntax-ppss start)))
            (push (if action `(,name ,place ,@action) (cons name place)) entries)))
        (goto-char start)))
    entries))

(defun imenu-index--position (entry)
  "Return the position of ENTRY."
  (if (consp (cdr entry)) (cadr entry) (cdr entry)))

;;;###autoload
(defun imenu--generic-function (rules)
  "Return the index of this buffer by RULES, which are as in `imenu-generic-expression'."
  (let ((case-fold-search imenu-case-fold-search)
        menus)
    (save-excursion
      (with-syntax-table (imenu-index--syntax-table)
        (pcase-dolist (`(,heading ,finder ,group . ,action) rules)
          (when-let* ((entries (save-match-data (imenu-index--entries finder group action))))
            (setf (alist-get heading menus nil nil #'equal)
                  (append (alist-get heading menus nil nil #'equal) entries))))))
    (dolist (menu menus)
      (setcdr menu (seq-sort-by #'imenu-index--position #'< (delete-dups (cdr menu)))))
    (append (seq-filter #'car menus) (alist-get nil menus))))

;;;###autoload
(defun imenu-default-create-index-function ()
  "Return the index of this buffer, made as its mode describes."
  (cond ((and imenu-prev-index-position-function imenu-extract-index-name-function)
         (goto-char (point-max))
         (let ((previous (point)) index)
           (while (funcall imenu-prev-index-position-function)
             (unless (< (point) previous)
               (error "Infinite loop at %s:%d: imenu-prev-index-position-function does not move point"
                      (buffer-name) previous))
             (setq previous (point))
             (let ((name (save-excursion (funcall imenu-extract-index-name-function))))
               (when (stringp name)
                 (push (cons name (imenu-index--place (point))) index))))
           index))
        (imenu-generic-expression (imenu--generic-function imenu-generic-expression))
        (t (imenu-unavailable-error "This buffer cannot use `imenu-default-create-index-function'"))))

(defun imenu-index--shorten (index)
  "Cut the names in INDEX to `imenu-max-item-length', and return it."
  (dolist (entry index index)
    (when (and (integerp imenu-max-item-length) (length> (car entry) imenu-max-item-length))
      (setcar entry (substring (car entry) 0 imenu-max-item-length)))
    (when (and entry (imenu--subalist-p entry))
      (imenu-index--shorten (cdr entry)))))

;;;###autoload
(defun imenu--make-index-alist (&optional noerror)
  "Return the index of this buffer, made now if need be.  An empty one is an error unless NOERROR."
  (when (or imenu-auto-rescan (not imenu--index-alist))
    (setq imenu--index-alist
          (save-excursion
            (save-restriction
              (widen)
              (imenu-index--shorten (funcall imenu-create-index-function))))))
  (unless imenu--index-alist
    (unless noerror
      (imenu-unavailable-error "No items suitable for an index found in this buffer"))
    (setq imenu--index-alist (list nil)))
  (if imenu-auto-rescan imenu--index-alist (cons imenu--rescan-item imenu--index-alist)))

(provide 'imenu-index)
;;; imenu-index.el ends here
