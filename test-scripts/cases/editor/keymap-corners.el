;;; keymap-corners.el --- keymaps and key descriptions on odd and wrong arguments  -*- lexical-binding: t -*-

(require 'seq)

(defmacro with-keys (bindings &rest body)
  "Run BODY with `m' bound to a sparse keymap of BINDINGS, which alternate keys and definitions."
  `(let ((m (make-sparse-keymap)))
     ,@(mapcar (lambda (pair) `(define-key m ,@pair)) (seq-partition bindings 2))
     ,@body))

(example "defining"
  (outcomes (define-key 1 "a" 'f) (define-key nil "a" 'f) (with-keys ("" 'f) m) (with-keys (1 'f)) (with-keys ('(97) 'f)) (with-keys ("a" 'f "ab" 'g)) (with-keys ("ab" 'g "a" nil) m)
            (with-keys ("\M-a" 'f [?\M-b] 'g "\e\e" 'h) m) (with-keys ([(control x) (meta shift f1)] 'f) m) (with-keys ([(?a . ?c)] 'f) (lookup-key m "b")) (with-keys ([M-C-f1] 'f [C-M-f1] 'g) m) (with-keys ([t] 'd) (list (lookup-key m "a") (lookup-key m "a" t)))
            (with-keys ([remap a] 'b) m) (with-keys ([RET] 'f)) (with-keys ([C-x] 'f) m) (with-keys ("é" 'f "\351" 'g) m) (with-keys ("a" "macro" "b" [1] "c" '("Name" . f) "d" '(menu-item "N" g :filter identity)) (mapcar (lambda (k) (lookup-key m k)) '("a" "b" "c" "d")))
            (let ((m (make-keymap "P"))) (define-key m "a" 'f) (define-key m [f1] 'g) (define-key m "a" nil) (list (cddr m) (lookup-key m "a") (keymap-prompt m)))
            (with-keys ("a" 'f "b" 'g) (define-key-after m "c" 'h ?b) (define-key-after m "a" 'i) m) (progn (define-prefix-command 'kc-prefix) (with-keys ("a" 'kc-prefix "ab" 'f) (list m (symbol-function 'kc-prefix))))))

(example "looking-up"
  (outcomes (lookup-key 1 "a") (lookup-key nil "a") (with-keys ("a" 'f) (list (lookup-key m "abc") (lookup-key m "xy") (eq m (lookup-key m "")))) (with-keys () (lookup-key m 1)) (with-keys ("\ea" 'f) (lookup-key m [?\M-a]))
            (with-keys ([menu-bar foo] 'f) (lookup-key m [menu-bar Foo])) (lookup-key (list '(keymap (97 . f)) '(keymap (98 . g))) "b") (lookup-key '(keymap [a b]) [1]) (lookup-key '(keymap (keymap (97)) (keymap (97 . f))) "a") (lookup-key '(keymap (97) keymap (97 . f)) "a")
            (lookup-key '(keymap (97 keymap (98 . f)) keymap (97 keymap (99 . g))) "a") (keymapp 'car) (keymapp '(keymap . 1)) (command-remapping 'a nil '(keymap (remap keymap (a . b)))) (command-remapping "a")
            (with-keys ("a" 'f "bc" 'f [f1] 'f [menu-bar x] 'f) (list (where-is-internal 'f (list m)) (where-is-internal 'f (list m) t) (where-is-internal 'g (list m)))) (with-keys ("ab" 'f "\ec" 'g) (mapcar #'car (accessible-keymaps m)))
            (with-temp-buffer (use-local-map '(keymap (97 . f) (remap keymap (f . g)))) (list (key-binding "a") (key-binding "a" nil t) (local-key-binding "a") (minor-mode-key-binding "a")))))

(example "structure"
  (outcomes (with-keys () (set-keymap-parent m m)) (with-keys () (set-keymap-parent m 1)) (keymap-parent 1) (with-keys ("a" 'f) (set-keymap-parent m '(keymap (98 . g))) (define-key m "b" 'h) (list (copy-tree m) (set-keymap-parent m nil) m))
            (with-keys ("ab" 'f) (let ((copy (copy-keymap m))) (define-key copy "ac" 'g) m)) (copy-keymap 1) (make-composed-keymap '(keymap (97 . f)) '(keymap)) (make-composed-keymap nil)
            (let (r) (map-keymap (lambda (k d) (push (cons k d) r)) '(keymap "P" (97 . f) (keymap (98 . g)) keymap (97 . h))) r) (let ((m (make-keymap)) r) (define-key m [(?a . ?c)] 'f) (map-keymap (lambda (k d) (push (cons (copy-tree k) d) r)) m) r)
            (let (r) (map-keymap-sorted (lambda (k _) (push k r)) '(keymap (b . f) (98 . g) (a . f) (97 . g))) r) (keymap-canonicalize '(keymap (97 . f) keymap (97 . g) (98 . h)))
            (with-keys ("a" 'f "bc" 'f) (substitute-key-definition 'f 'g m) m) (let ((m (make-sparse-keymap))) (suppress-keymap m t) m)))

(example "descriptions"
  (outcomes (kbd "") (kbd "C-M-a M-<f1> <C-return> RET SPC") (kbd "abc") (kbd "C-ab") (kbd "M-12") (kbd "3*a") (kbd "\\101 ^A") (kbd "<<cmd>>") (kbd "a ;; note") (kbd "REM x") (kbd "C-% S-a s-a H-a A-a") (kbd "<RET>") (kbd "é M-é") (kbd "C-") (kbd "<>") (kbd "C-SPC C-@ C-? DEL NUL LFD")
            (key-description [27 97 27 27 27 f1]) (key-description "\M-a\C-?\t\e") (key-description [(97 . 99)]) (key-description [?\C-\S-a ?\C-% ?\M-\t 200 4194303]) (key-description "a" "b") (key-description '(a 1)) (key-description [1.5]) (key-description ["s"])
            (single-key-description 'C-f1) (single-key-description 'f1 t) (single-key-description '(control a)) (single-key-description '(mouse-1 x)) (text-char-description 1) (text-char-description ?\M-a) (listify-key-sequence "\M-a") (edmacro-parse-keys "a" t) (format-kbd-macro "a b\C-a")))

(example "events"
  (outcomes (mapcar #'event-modifiers '(?a ?A ?\C-a ?\M-\S-a f1 C-M-f1 mouse-1 double-down-mouse-1 (drag-mouse-2) nil)) (mapcar #'event-basic-type '(?A ?\C-a ?\M-\C-% down-mouse-1 ?\t))
            (mapcar #'event-convert-list '((control ?a) (shift ?a) (meta control f1) (control %) (a) (down mouse-1))) (event-convert-list '(a b)) (event-convert-list nil) (mapcar #'eventp '(1 a (a) nil :k "a" 1.5))))
