;;; text-properties.el --- text properties, stickiness, fields, overlays and widths  -*- lexical-binding: t -*-

;; Each step runs in a fresh buffer of TEXT, with point at its ¦, and yields its value and the text.
(example "order"
  (let ((s (propertize "ab" 'a 1 'b 2)))
    (mapcar (lambda (x) (text-properties-at 0 x))
            (list s
                  (concat s)
                  (substring s 1)
                  (copy-sequence s)
                  (propertize s 'c 1 'a 5 'd 2)
                  (propertize "a" 'a 1 'a 2)
                  (with-temp-buffer (insert s) (buffer-string))))))

(example "printing"
  (let ((s (propertize "ab" 'a 1 'b 2)))
    (list s (concat s s) (propertize "" 'a 1) (with-temp-buffer (insert "x" s s) (buffer-string)))))

(example "changing"
  (steps "abcde"
    (progn (put-text-property 1 3 'a 1) (put-text-property 2 5 'a 1) (buffer-string))
    (list (set-text-properties 1 2 nil)
          (set-text-properties 1 3 '(a 1))
          (set-text-properties 4 5 nil)
          (set-text-properties 1 1 nil))
    (add-text-properties 1 2 '(a))
    (list (add-text-properties 1 4 '(a 1))
          (remove-list-of-text-properties 2 3 '(a b))
          (remove-list-of-text-properties 2 3 '(a)))
    (put-text-property 9 1 'a 1)
    (put-text-property 9 9 'a 1)
    (get-text-property 7 'a)
    (get-text-property 1 'a 5)
    (get-char-property 9 'a)
    (propertize "a" 'a)))

(example "searching"
  (steps (concat "a" (propertize "bc" 'k 1) (propertize "d" 'k 1) "e")
    (mapcar (lambda (p)
              (list (next-property-change p)
                    (previous-property-change p)
                    (next-single-property-change p 'k nil 4)
                    (previous-single-property-change p 'k nil 3)
                    (next-single-char-property-change p 'k)
                    (previous-single-char-property-change p 'k)
                    (next-char-property-change p)
                    (previous-char-property-change p)
                    (next-single-char-property-change p 'z nil 99)))
            '(1 2 3 5 6))
    (list (text-property-any 1 6 'k 1)
          (text-property-not-all 2 6 'k 1)
          (next-property-change 2 nil t))))

(example "indirect-values"
  (progn
    (put 'tp-category 'k 'inherited)
    (let ((s (propertize "a" 'category 'tp-category 'other 2)))
      (list (get-text-property 0 'k s)
            (let ((char-property-alias-alist '((j other)))) (get-text-property 0 'j s))
            (let ((default-text-properties '(z 9))) (get-text-property 0 'z s))))))

(example "faces"
  (let ((s (concat "a"
                   (propertize "b" 'face '(x y))
                   (propertize "c" 'face '(:weight bold))
                   (propertize "d" 'face 'z))))
    (add-face-text-property 0 4 'z nil s)
    (add-face-text-property 0 4 '(:slant italic) t s)
    (font-lock-append-text-property 0 1 'face 'w s)
    s))

(example "inheriting"
  (mapcar (lambda (sides)
            (with-temp-buffer
              (insert (apply #'propertize "a" (car sides)) (apply #'propertize "b" (cdr sides)))
              (goto-char 2)
              (list (get-pos-property 2 'k) (progn (insert-and-inherit "x") (text-properties-at 2)))))
          '(((k 1) k 2)
            ((k 1 rear-nonsticky t) k 2)
            ((k 1 j 2 rear-nonsticky (j)))
            (nil k 2 front-sticky t)
            (nil k 2 front-sticky (k))
            ((k 1) k 2 front-sticky t)
            ((display "d" k 1)))))

(example "read-only-text"
  (steps (concat "a" (propertize "b¦c" 'read-only "Locked") "d") (insert "x")))

(example "read-only-edges"
  (with-temp-buffer
    (insert "a" (propertize "bc" 'read-only t) "d")
    (mapcar (lambda (f) (condition-case e (progn (funcall f) 'done) (error e)))
            (list (lambda () (goto-char 4) (insert "x"))
                  (lambda () (goto-char 3) (insert "x"))
                  (lambda () (delete-region 1 3))
                  (lambda () (put-text-property 2 3 'k 1))
                  (lambda () (goto-char 2) (insert "x"))
                  (lambda () (let ((inhibit-read-only t)) (erase-buffer)))))))

(example "hooks-in-text-and-overlays"
  (with-temp-buffer
    (let* (log (note (lambda (tag)
                       (list (lambda (&rest a)
                               (push (cons tag (if (overlayp (car a)) (cdr a) a)) log))))))
      (insert "a"
              (propertize "bc"
                          'modification-hooks
                          (funcall note 'text)
                          'insert-behind-hooks
                          (funcall note 'behind))
              "defg")
      (let ((o (make-overlay 5 7)))
        (overlay-put o 'modification-hooks (funcall note 'overlay))
        (overlay-put o 'insert-in-front-hooks (funcall note 'front)))
      (goto-char 5)
      (insert "x")
      (delete-region 6 7)
      (goto-char 4)
      (insert "y")
      (delete-region 2 3)
      (nreverse log))))

(example "fields"
  (with-temp-buffer
    (insert (propertize "> " 'field 'prompt 'rear-nonsticky t 'front-sticky t)
            "input"
            (propertize "out" 'field 'out)
            "\nz")
    (mapcar (lambda (p)
              (goto-char p)
              (list (field-beginning)
                    (field-end)
                    (field-beginning nil t)
                    (field-end nil t)
                    (field-string-no-properties)
                    (line-beginning-position)
                    (line-end-position)
                    (constrain-to-field 1 p)))
            '(1 2 3 5 8 9 11))))

(example "overlay-order"
  (steps "abcde"
    (progn
      (make-overlay 1 4)
      (make-overlay 2 5)
      (overlay-put (make-overlay 1 3) 'priority 5)
      (make-overlay 1 6)
      (list (overlays-at 2) (overlays-at 2 t) (overlays-in 4 6)))
    (progn
      (make-overlay 2 2)
      (make-overlay 4 4)
      (make-overlay 6 6)
      (mapcar (lambda (r) (length (apply #'overlays-in r))) '((2 4) (2 2) (3 6) (1 2))))))

(example "overlay-life"
  (steps "ab¦cde"
    (let ((o (make-overlay 3 3 nil t))) (insert "x") o)
    (let ((o (make-overlay 3 3 nil nil t))) (insert "x") o)
    (let ((o (make-overlay 2 4))) (overlay-put o 'evaporate t) (delete-region 1 5) o)
    (let ((o (make-overlay 1 6)))
      (overlay-put o 'k 1)
      (overlay-put o 'j 2)
      (remove-overlays 2 4 'k 1)
      (sort (mapcar #'overlay-start (overlays-in 1 6)) #'<))
    (let ((o (make-overlay 1 3)))
      (overlay-put o 'k 1)
      (overlay-put o 'j 2)
      (list (overlay-properties o)
            (overlay-properties (copy-overlay o))
            (get-char-property-and-overlay 1 'k)
            (next-single-char-property-change 1 'k)
            (type-of o)))
    (with-temp-buffer (make-overlay 1 1))
    (overlay-start 1)
    (progn (make-overlay 1 2) (delete-all-overlays) (overlays-in 1 6))))

(example "invisibility"
  (with-temp-buffer
    (setq buffer-invisibility-spec '(a (b . t) (c)))
    (mapcar #'invisible-p '(a b c d (d b) t nil))))

(example "widths"
  (list (mapcar #'char-width
                '(0 10 127 128 160 #xad #x200b #x1100 #x3042 #xff21 #xff61 #x1f600 #x3fffff))
        (string-width "ab漢" 1)
        (string-width "abc" 0 -1)
        (aref char-width-table ?漢)
        (with-temp-buffer
          (setq buffer-display-table (make-display-table))
          (aset buffer-display-table ?a [?x ?y ?z])
          (insert "ab")
          (list (string-width "ab") (current-column)))))

(example "truncating"
  (mapcar (lambda (a) (apply #'truncate-string-to-width a))
          '(("abcdef" 4 nil nil t)
            ("abc" 3 nil nil t)
            ("ab" 1 nil nil "...")
            ("ab" 6 4 ?.)
            ("ab" 6 4)
            ("漢字漢" 4 1)
            ("漢字漢字" 6 nil ?_ ".")
            ("abcdef" 2 4)
            ("abcdef" 4 nil nil t t)
            ("abcdef" 0)
            ("" 2 0 ?x))))

(example "glyphs"
  (list (make-glyph-code ?a)
        (glyph-char (make-glyph-code ?a 'bold))
        (glyph-face (make-glyph-code ?a 'bold))
        (glyph-face ?a)
        (condition-case e (display-table-slot (make-display-table) 'none) (error e))))

(example "property-search"
  (progn
    (require 'text-property-search)
    (with-temp-buffer
      (insert "a" (propertize "b" 'k 1) (propertize "c" 'k 2) "d" (propertize "e" 'k 1))
      (mapcar (lambda (a)
                (list (progn
                        (goto-char 1)
                        (list (apply #'text-property-search-forward 'k a) (point)))
                      (progn
                        (goto-char 6)
                        (list (apply #'text-property-search-backward 'k a) (point)))))
              '(() (1 t) (9 t))))))

(example "overlay-equality"
  (steps "abc" (list (equal (make-overlay 1 3) (make-overlay 1 3)) (equal (make-overlay 1 3) (make-overlay 1 2)))))

(example "the-last-property-to-remove-needs-no-value"
  (let ((text (propertize "a" 'one 1 'two 2 'three 3)))
    (list (remove-text-properties 0 1 '(one nil two) text) text)))
