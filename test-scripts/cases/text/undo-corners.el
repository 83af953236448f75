;;; undo-corners.el --- undo, redo, regions and change groups  -*- lexical-binding: t -*-

(defmacro undoing (&rest bodies)
  "Run each of BODIES, a list of commands, on \"abc def\"; list the last value, the text and point."
  `(each ,@(mapcar (lambda (body)
                     `(with-temp-buffer
                        (insert "abc def") (buffer-enable-undo)
                        (let ((inhibit-message t) last-command this-command value)
                          ,@(mapcar (lambda (form)
                                      `(progn (setq this-command nil value (condition-case e ,form (error e)) last-command this-command)
                                              (undo-boundary)))
                                    body)
                          (list (format "%S" value) (buffer-string) (point)))))
                   bodies)))

(example "undo-and-redo"
  (undoing ((undo)) ((insert "1") (undo)) ((insert "1") (insert "2") (undo) (undo) (undo)) ((insert "1") (insert "2") (undo 2)) ((insert "1") (undo) (ignore) (undo))
           ((insert "1") (insert "2") (undo) (ignore) (undo-only)) ((insert "1") (undo) (undo-redo 1)) ((insert "1") (undo-redo 1)) ((insert "1") (insert "2") (undo) (undo) (undo-redo 1) (undo-redo 1) (undo-redo 1))
           ((insert "1") (insert "2") (undo) (undo) (undo-redo 2)) ((insert "1") (undo) (undo-redo 1) (undo)) ((insert "1") (undo 0)) ((buffer-disable-undo) (undo))
           ((insert "1") (setq buffer-read-only t) (undo)) ((delete-region 2 5) (undo)) ((goto-char 3) (delete-char -1) (undo)) ((upcase-region 1 4) (undo))
           ((put-text-property 1 3 'a 1) (undo)) ((insert "1") (narrow-to-region 1 3) (undo)) ((set-buffer-modified-p nil) (insert "1") (undo) (buffer-modified-p))
           ((insert "1") (undo) (copy-tree buffer-undo-list)) ((insert "1") (undo) (listp (gethash (cdr buffer-undo-list) undo-equiv-table)))))

(example "undo-in-a-region"
  (undoing ((progn (goto-char 2) (insert "1")) (progn (goto-char 8) (insert "2")) (progn (set-mark 1) (goto-char 4) (undo '(4))))
           ((progn (goto-char 7) (insert "1")) (progn (goto-char 1) (insert "222")) (progn (set-mark 8) (goto-char (point-max)) (undo '(4))))
           ((delete-region 6 7) (delete-region 1 3) (progn (undo-start 3 5) (undo-more 2)))
           ((insert "1") (progn (set-mark 1) (goto-char 3) (undo '(4))))
           ((put-text-property 5 7 'a 1) (progn (goto-char 1) (insert "22")) (undo-make-selective-list 6 10))))

(example "entries"
  (undoing ((primitive-undo 1 '(3))) ((primitive-undo 1 '((1 . 3) nil (1 . 2)))) ((primitive-undo 2 '(("x" . -2) nil ("y" . 1)))) ((primitive-undo 1 '(a))) ((primitive-undo 1 '((1 . 30))))
           ((primitive-undo 1 '((nil a 1 1 . 3)))) ((primitive-undo 1 '((apply insert "x")))) ((primitive-undo 1 '((apply 1 8 8 insert "x")))) ((primitive-undo 1 '((apply 0 1 30 ignore))))
           ((primitive-undo 1 '((apply 2 8 8 insert "x")))) ((primitive-undo 0 '(3))) ((primitive-undo 1 nil)) ((primitive-undo 1 t)) ((primitive-undo 1 '((t . 5))) (buffer-modified-p))
           ((let ((m (copy-marker 3))) (delete-region 2 5) (primitive-undo 1 buffer-undo-list) (marker-position m)))
           ((let ((m (copy-marker 3))) (delete-region 2 5) (set-marker m 1) (primitive-undo 1 buffer-undo-list) (marker-position m)))
           ((let ((m (copy-marker 3 t))) (delete-region 2 5) (primitive-undo 1 buffer-undo-list) (marker-position m)))
           ((primitive-undo 1 '((apply ignore))) (copy-tree buffer-undo-list)) ((let ((pending-undo-list t) undo-in-region) (undo-more 1))) ((undo-delta '(1 . 3))) ((undo-delta '("ab" . -2)))
           ((list (undo-elt-in-region '(2 . 3) 1 4) (undo-elt-in-region '("a" . 5) 1 4) (undo-elt-in-region 2 1 4) (undo-elt-in-region nil 1 4)))))

(example "groups"
  (undoing ((atomic-change-group (insert "1") (error "No"))) ((progn (insert "0") (atomic-change-group (insert "1") (undo-boundary) (delete-region 1 3) (error "No"))))
           ((atomic-change-group (insert "1") (ignore-errors (atomic-change-group (insert "2") (error "No"))) (insert "3")))
           ((buffer-disable-undo) (progn (ignore-errors (atomic-change-group (insert "1") (error "No"))) buffer-undo-list))
           ((insert "0") (let ((group (prepare-change-group))) (activate-change-group group) (insert "1") (undo-boundary) (insert "2") (undo-amalgamate-change-group group)) (undo))
           ((let ((group (prepare-change-group))) (activate-change-group group) (insert "1") (setq buffer-undo-list nil) (cancel-change-group group)))
           ((combine-change-calls 1 4 (goto-char 2) (insert "1") (delete-char 1)) (undo))
           ((atomic-change-group (narrow-to-region 1 3) (insert "1") (narrow-to-region 1 2) (error "No")))))
