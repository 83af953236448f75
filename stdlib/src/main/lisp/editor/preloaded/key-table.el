;;; key-table.el --- the table of a keymap in documentation  -*- lexical-binding: t -*-

(require 'preloaded/pcase)

(defun key-table--event< (one other)
  "Return non-nil if the event ONE is listed before OTHER: characters come first."
  (cond ((integerp one) (or (symbolp other) (< one other)))
        ((symbolp other) (string-version-lessp one other))))

(defun key-table--rows (keymap)
  "Return the (FIRST LAST BINDING) of each run of events that KEYMAP binds alike."
  (let (entries rows)
    (map-keymap (lambda (event binding)
                  (let ((first (if (consp event) (car event) event)))
                    (unless (assq first entries)
                      (push (list first (if (consp event) (cdr event) event) (jelisp--unwrap-binding binding))
                            entries))))
                keymap)
    (pcase-dolist ((and entry `(,first ,last ,binding))
                   (sort entries (lambda (one other) (key-table--event< (car one) (car other)))))
      (cond ((or (memq binding '(nil undefined)) (eq first 'menu-bar)))
            ((and (integerp first) (equal (cdar rows) (list (1- first) binding)))
             (setcar (cdar rows) last))
            (t (push entry rows))))
    (nreverse rows)))

(defun key-table--binding-text (binding)
  "Return what the table says of BINDING."
  (cond ((symbolp binding) (symbol-name binding))
        ((arrayp binding) "Keyboard Macro")
        ((keymapp binding) "Prefix Command")
        (t "??")))

(defun key-table--section (prefix keymap column)
  "Return the lines for KEYMAP, which is reached by PREFIX, and their last column.
COLUMN is where the binding stood in the line before."
  (let ((text ""))
    (pcase-dolist (`(,first ,last ,binding) (key-table--rows keymap))
      (let* ((keys (mapconcat (lambda (event) (jelisp--as-key (key-description (vector event) prefix)))
                              (delete-dups (list first last)) " .. "))
             (width (string-width keys)))
        (setq column (if (or (> width 14) (and (> width 10) (= column 32))) 32 16)
              text (concat text keys
                           (if (> width 30) "\n\t\t\t\t" (make-string (- (/ column 8) (/ width 8)) ?\t))
                           (key-table--binding-text binding) "\n"))))
    (cons text column)))

(defun key-table--text (keymap)
  "Return a table of the bindings in KEYMAP, with a section for each prefix key."
  (let ((column 16) sections)
    (pcase-dolist (`(,prefix . ,map) (accessible-keymaps keymap))
      (unless (eq (car (append prefix nil)) 'menu-bar)
        (let ((section (key-table--section prefix map column)))
          (setq column (cdr section))
          (unless (equal (car section) "")
            (push (concat (car section) "\n") sections)))))
    (apply #'concat "key             binding\n---             -------\n\n" (nreverse sections))))

(provide 'preloaded/key-table)
