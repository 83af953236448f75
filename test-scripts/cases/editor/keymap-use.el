;;; keymap-use.el --- keymaps as a package builds and documents them  -*- lexical-binding: t -*-

(require 'cl-lib)

(example "accessible-keymaps"
  (with-temp-buffer
    (let ((m (make-sparse-keymap)) (p (make-sparse-keymap)))
      (set-keymap-parent m p)
      (define-key p (kbd "C-c a") 'a)
      (define-key m (kbd "C-c b") 'b)
      (define-key m [remap a] 'c)
      (list (lookup-key m (kbd "C-c"))
            (where-is-internal 'c (list m))
            (where-is-internal 'a (list m) nil nil t)
            (lookup-key m (kbd "C-c a b"))
            (accessible-keymaps m (kbd "C-c"))))))

(example "suppress-keymap"
  (with-temp-buffer
    (let ((m (make-keymap)) s)
      (suppress-keymap m t)
      (define-key m [(?a . ?f)] 'x)
      (map-keymap (lambda (k d) (push (list (copy-tree k) d) s)) m)
      s)))

(example "define-key-after"
  (with-temp-buffer
    (let ((m (make-sparse-keymap "M")))
      (define-key m [a] '(menu-item "A" a :filter list))
      (define-key-after m [b] '("B" . b) 'a)
      (define-key m [t] 'd)
      (substitute-key-definition 'b 'e m)
      (list m (lookup-key m [a]) (lookup-key m "z" t) (keymap-prompt m)))))

(example "key-description"
  (with-temp-buffer
    (mapcar (lambda (k) (key-description (kbd k)))
            '("C-M-S-a" "s-<f1>" "ESC ESC x" "C-i" "<C-return>" "H-é" "C-?" "3*a" "M-DEL" "<down-mouse-1>"))))

(example "easy-menu-add-item"
  (with-temp-buffer
    (defvar u-map (make-sparse-keymap))
    (easy-menu-define u-menu
                      u-map
                      "M."
                      '("U" ["A" a :active t :keys "k"] "--" ("S" ["B" b :style toggle :selected x])))
    (easy-menu-add-item u-menu nil ["C" c] "A")
    (lookup-key u-map [menu-bar])))

(example "local-key-binding"
  (with-temp-buffer
    (local-set-key "a" 'x)
    (insert (propertize "z" 'keymap '(keymap (97 . y))))
    (list (key-binding "a" nil nil 1)
          (local-key-binding "a")
          (progn (local-unset-key "a") (current-local-map)))))

(example "substitute-key-definition"
  (with-temp-buffer
    (let ((m (make-sparse-keymap)))
      (define-key m "a" '("A" "help" . x))
      (define-key m "b" '(menu-item "B" x :enable t))
      (define-key m "cd" 'x)
      (substitute-key-definition 'x 'y m)
      m)))

(example "substitute-key-definition-2"
  (with-temp-buffer
    (let ((m (make-sparse-keymap)))
      (substitute-key-definition 'x 'y m '(keymap (97 . x) (98 keymap (99 . x))))
      m)))

(example "make-composed-keymap"
  (with-temp-buffer
    (let ((m (make-composed-keymap '((keymap (97 . a)) (keymap (97 . b) (98 . c))) '(keymap (99 . d)))))
      (list (lookup-key m "b") (keymap-parent m) (keymap-canonicalize m)))))

(example "define-prefix-command"
  (with-temp-buffer
    (define-prefix-command 'v-p 'v-pm "P")
    (define-key 'v-p "a" 'x)
    (local-set-key (kbd "C-c p") 'v-p)
    (list (key-binding (kbd "C-c p a")) (where-is-internal 'x nil t) (copy-keymap 'v-p))))

(example "make-sparse-keymap"
  (with-temp-buffer
    (let ((m (make-sparse-keymap))) (define-key m "a" 'x) (define-key m "ab" 'y))))

(example "dolist"
  (with-temp-buffer
    (defvar v-map (make-sparse-keymap))
    (dolist (k '("a" "b" "c")) (define-key v-map k 'same))
    (define-key v-map (kbd "C-c C-a") 'one)
    (define-key v-map (kbd "TAB") 'two)
    (define-key v-map [f5] (lambda () (interactive)))
    (define-key v-map [remap undo] 'three)
    (define-key v-map "m" "abc")
    (substring-no-properties (substitute-command-keys "\\{v-map}"))))

(example "current-active-maps"
  (with-temp-buffer
    (let ((emulation-mode-map-alists '(((t keymap (97 . e)))))
          (overriding-terminal-local-map '(keymap (98 . o))))
      (list (key-binding "a") (key-binding "b") (length (current-active-maps t))))))

(example "key-description-2"
  (with-temp-buffer
    (list (key-binding (kbd "C-x C-f"))
          (key-binding "a")
          (key-binding (kbd "RET"))
          (lookup-key ctl-x-map "b")
          (key-description (where-is-internal 'undo nil t)))))

(example "map-keymap-sorted"
  (with-temp-buffer
    (let (s) (map-keymap-sorted (lambda (k _) (push k s)) '(keymap (b . 1) (98 . 1) (a . 1) (97 . 1))) s)))

(example "execute-kbd-macro"
  (steps "¦" (execute-kbd-macro (kbd "a b C-u 3 c C-a C-d C-e RET x M-b M-u"))))

(example "command-remapping"
  (with-temp-buffer
    (let ((m (make-sparse-keymap)))
      (define-key m [(control ?x) (meta f1)] 'a)
      (define-key m "\M-b" 'b)
      (define-key m [?\s-c] (kbd "x"))
      (define-key m [remap kill-line] 'k)
      (use-local-map m)
      (list m
            (command-remapping 'kill-line)
            (key-binding "\C-k")
            (key-binding "\C-k" nil t)
            (lookup-key (list m global-map) "\eb")))))

(example "copy-keymap"
  (with-temp-buffer
    (let ((m (make-sparse-keymap)))
      (define-key m "a" 'x)
      (let ((c (copy-keymap m)))
        (define-key c "a" nil)
        (set-keymap-parent c m)
        (list (lookup-key c "a")
              (condition-case e (set-keymap-parent m c) (error e))
              (where-is-internal 'x (list c)))))))

(example "where-is-internal"
  (with-temp-buffer
    (put 'undo2 :advertised-binding "b")
    (where-is-internal 'undo2 '(keymap (97 . undo2) (98 . undo2)) t)))

(example "undefined"
  (with-temp-buffer
    (defvar w-map (make-sparse-keymap))
    (dolist (p '(("C-c C-a b" . x)
                 ("C-c z" . y)
                 ("C-x a" . z)
                 ("<f1> <f2> <f3> <f4>" . l)
                 ("C-c C-b C-c C-d C-e C-f C-g C-h C-a" . q)
                 ("b" . undefined)
                 ("c" . nil)
                 ("M-a" . ma)
                 ("<menu-bar> <x>" . mb)
                 ("<f10>" . t10)
                 ("<f2>" . t2)
                 ("1" . s)
                 ("2" . s)
                 ("<mouse-1>" . m)))
      (define-key w-map (kbd (car p)) (cdr p)))
    (princ (substitute-command-keys "\\{w-map}") (current-buffer))
    (message "%s" (buffer-string))
    (substring-no-properties (buffer-string))))

(example "substitute-command-keys"
  (with-temp-buffer
    (defvar w-map2 (make-sparse-keymap))
    (substring-no-properties (substitute-command-keys "\\{w-map2}|\\{w-none}"))))

(example "where-is-internal-2"
  (with-temp-buffer
    (put 'u2 :advertised-binding '("z" [98]))
    (list (where-is-internal 'u2 '(keymap (97 . u2) (98 . u2)) t)
          (where-is-internal 'u2 '(keymap (97 . u2) (98 . u2))))))
