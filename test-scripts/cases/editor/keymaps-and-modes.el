;;; keymaps-and-modes.el --- keys, keymaps, advice and modes  -*- lexical-binding: t -*-

(example "kbd-notations" (mapcar #'kbd '("C-M-<return>" "<M-C-f1>" "3*a" "M-12" "^A" "\\101" "C-?" "C-A" "<RET>" "é" "C-x 8 RET" "<down-mouse-1>" "C-<" "M-<" "<" "S-SPC" "C-DEL" "ESC x")))
(example "kbd-error" (kbd "C-abc"))
(example "descriptions" (mapcar #'key-description '([?\C-\M-i] [10] [27 27] [27 f1] [?\M-\s] [?\C-_] [28] [(?a . ?z)] [C-down-mouse-1] "\M-a" [?\H-\s-\A-a] [27 ?\M-a] (1 2) [?\M-\r])))
(example "event-parts" (mapcar (lambda (e) (list (event-basic-type e) (event-modifiers e))) '(?a ?A ?\C-a ?\C-\M-% ?\C-\S-a ?\s-\H-x f1 mouse-1 down-mouse-1 double-mouse-1)))
(example "event-lists" (mapcar #'event-convert-list '((control ?a) (control meta f1) (shift ?a) (control ?A) (meta a) (control ?%) (down mouse-1) (super shift tab))))
(example "lookup-details"
  (let ((m (make-sparse-keymap)))
    (define-key m "a" 'a) (define-key m [t] 'default) (define-key m "\M-b" 'mb)
    (list (copy-tree m) (lookup-key m "abc") (lookup-key m "z") (lookup-key m "z" t) (lookup-key m "zz") (lookup-key m "\eb") (eq m (lookup-key m ""))
          (condition-case e (define-key m "ab" 'x) (error e)) (condition-case e (lookup-key 5 "a") (error e)))))
(example "composed"
  (let* ((a (list 'keymap (cons ?a 'one) (list ?n))) (b (list 'keymap (cons ?a 'two) (cons ?b 'three) (cons ?n 'shown))) (m (make-composed-keymap (list a b) '(keymap (?c . four)))))
    (list (mapcar (lambda (k) (lookup-key m k)) '("a" "b" "c" "n")) (keymap-parent m) (progn (define-key m "d" 'five) a) (lookup-key (list a b) "b"))))
(example "copy-and-accessible"
  (let ((m (make-sparse-keymap)))
    (define-key m "ab" 'x) (define-key m "\M-cd" 'y)
    (let ((c (copy-keymap m))) (define-key c "ab" 'z) (list (lookup-key m "ab") (lookup-key c "ab") (mapcar #'car (accessible-keymaps m)) (where-is-internal 'y (list m))))))
(example "where-is-follows-remapping"
  (let ((m (make-sparse-keymap))) (define-key m "a" 'km-old) (define-key m [remap km-old] 'km-new) (list (where-is-internal 'km-new (list m)) (where-is-internal 'km-new (list m) nil nil t))))
(example "suppressed" (let ((m (make-keymap))) (suppress-keymap m) (list (lookup-key m "1") (lookup-key m [remap self-insert-command]))))
(example "global-bindings" (mapcar (lambda (k) (key-binding (kbd k))) '("a" "C-x C-f" "M-x" "C-c" "C-x" "C-c z")))
(example "menu-structure"
  (easy-menu-create-menu "M" '(["A" a t] ["B" b :active (x) :help "H"] "--" ["C" c :style toggle :selected s] ("S" ["D" d nil]))))
(example "advice-on-macros-and-redefinition"
  (defmacro km-macro (x) x) (defun km-f () 1)
  (advice-add 'km-macro :filter-return (lambda (f) `(list ,f))) (advice-add 'km-f :filter-return #'1+)
  (defun km-f () "Doc." 10)
  (list (eval '(km-macro 1) t) (km-f) (let (l) (advice-mapc (lambda (f p) (push (list f p) l)) 'km-f) l) (progn (advice-remove 'km-f #'1+) (symbol-function 'km-f))))
(example "add-function-locally"
  (defvar km-function #'1+)
  (with-temp-buffer
    (add-function :filter-return (local 'km-function) #'list)
    (list (funcall km-function 1) (default-value 'km-function) (progn (remove-function (local 'km-function) #'list) (local-variable-p 'km-function))
          (let ((f #'1-)) (add-function :filter-return (var f) #'list) (funcall f 1)))))
(example "old-style-advice"
  (defun km-old-style (a &optional b) (list a b))
  (defadvice km-old-style (around km-wrap activate) (ad-set-arg 0 (1+ (ad-get-arg 0))) (setq b 'b) ad-do-it (setq ad-return-value (cons 'around ad-return-value)))
  (defadvice km-old-style (after km-late) (push a ad-return-value))
  (list (km-old-style 1) (progn (ad-activate 'km-old-style) (km-old-style 1))
        (progn (ad-disable-advice 'km-old-style 'around 'km-wrap) (ad-activate 'km-old-style) (km-old-style 1)) (progn (ad-deactivate 'km-old-style) (km-old-style 1))))
(example "minor-mode-places"
  (defvar km-cell (list nil))
  (define-minor-mode km-place-mode "Doc." :variable (car km-cell))
  (define-minor-mode km-setter-mode "Doc." :variable ((cdr km-cell) . (lambda (v) (setcdr km-cell v))))
  (with-temp-buffer (list (km-place-mode) (km-setter-mode 'toggle) km-cell (boundp 'km-place-mode) local-minor-modes)))
(example "derived-tables"
  (define-derived-mode km-mode emacs-lisp-mode "Km" (modify-syntax-entry ?! "w"))
  (define-key emacs-lisp-mode-map "\C-cq" 'km-inherited)
  (with-temp-buffer (km-mode) (list (key-binding "\C-cq") (string (char-syntax ?!) (char-syntax ?\;) (char-syntax ?-)) comment-start (derived-mode-p 'prog-mode))))
(example "lisp-syntax"
  (mapcar (lambda (table) (with-syntax-table table (concat (mapcar #'char-syntax (number-sequence 9 126)))))
          (list emacs-lisp-mode-syntax-table lisp-mode-syntax-table text-mode-syntax-table)))
(example "builtin-commands" (mapcar #'commandp '(forward-char goto-char forward-line beginning-of-line erase-buffer newline ignore kill-buffer upcase-region widen delete-region forward-word kill-emacs insert)))
