;;; mode-corners.el --- modes and hooks: redefinition, odd and wrong uses  -*- lexical-binding: t -*-

(example "minor-modes"
  (outcomes
   (progn (define-minor-mode mc-a "Doc." :lighter " A" :keymap '(("a" . ignore))) (mapcar (lambda (arg) (with-temp-buffer (mc-a arg))) '(nil t 0 -1 1 toggle (4) - "s" 0.5)))
   (progn (define-minor-mode mc-a "Doc." :lighter " B" :keymap '(("b" . ignore))) (list (assq 'mc-a minor-mode-alist) mc-a-map (cl-count 'mc-a minor-mode-list)))
   (progn (define-minor-mode mc-old "Doc." t " O" nil (put 'mc-old 'ran t)) (list mc-old (assq 'mc-old minor-mode-alist)))
   (progn (defvar mc-cell (list nil)) (define-minor-mode mc-v "Doc." :variable (car mc-cell)) (mc-v) (list mc-cell (boundp 'mc-v)))
   (progn (define-minor-mode mc-w "Doc." :variable ((car mc-cell) . (lambda (v) (setcar mc-cell (list v))))) (mc-w -1) mc-cell)
   (progn (define-minor-mode mc-g "Doc." :global t :init-value t :group 'lisp) (list mc-g (get 'mc-g 'custom-type) (get 'mc-g 'custom-set) (memq 'mc-g global-minor-modes) (mc-g -1) (get 'mc-g 'customized-value)))
   (progn (define-minor-mode mc-e "Doc." :after-hook (put 'mc-e 'after t) (error "No")) (with-temp-buffer (list (ignore-errors (mc-e)) mc-e (get 'mc-e 'after) local-minor-modes)))
   (progn (define-minor-mode mc-i "Doc." :interactive nil) (commandp 'mc-i)) (progn (define-minor-mode mc-j nil :interactive (text-mode)) (command-modes 'mc-j))
   (define-minor-mode mc-k "Doc." :keymap 1) (define-minor-mode "s" "Doc.") (with-temp-buffer (let ((mc-a-on-hook (list (lambda () (insert "on")))) (mc-a-off-hook nil)) (defvar mc-a-on-hook) (mc-a) (buffer-string)))
   (progn (define-globalized-minor-mode mc-all mc-a mc-a :predicate '((not emacs-lisp-mode) prog-mode)) (mc-all)
          (prog1 (mapcar (lambda (mode) (with-temp-buffer (funcall mode) mc-a)) '(prog-mode emacs-lisp-mode text-mode)) (mc-all -1)))))

(example "major-modes"
  (outcomes
   (progn (define-derived-mode mc-p nil "P") (define-derived-mode mc-c mc-p "C" :after-hook (insert "after") (insert "body ")) (add-hook 'mc-p-hook (lambda () (insert "parent ")))
          (with-temp-buffer (mc-c) (list (buffer-string) (eq (keymap-parent mc-c-map) mc-p-map) (derived-mode-p 'nope 'mc-p) (eq (char-table-parent (syntax-table)) mc-p-syntax-table))))
   (progn (define-derived-mode mc-c text-mode "C") (with-temp-buffer (mc-c) (list (derived-mode-p 'mc-p) (derived-mode-p 'text-mode) (eq (keymap-parent mc-c-map) mc-p-map))))
   (progn (define-derived-mode mc-f fundamental-mode "F") (get 'mc-f 'derived-mode-parent)) (progn (define-derived-mode mc-n mc-none "N") (with-temp-buffer (mc-n)))
   (progn (defalias 'mc-alias 'mc-p) (define-derived-mode mc-d mc-alias "D") (list (provided-mode-derived-p 'mc-d 'mc-p) (provided-mode-derived-p 'mc-alias 'mc-p)))
   (progn (define-derived-mode mc-t nil "T" :syntax-table nil :abbrev-table nil :group 'lisp) (list (boundp 'mc-t-syntax-table) (boundp 'mc-t-abbrev-table) (get 'mc-t 'custom-mode-group)))
   (progn (define-derived-mode mc-s special-mode "S") (get 'mc-s 'mode-class)) (provided-mode-derived-p nil nil) (provided-mode-derived-p "s" 'a)
   (with-temp-buffer (delay-mode-hooks (mc-p)) (list (buffer-string) delayed-mode-hooks (progn (run-mode-hooks) (buffer-string))))))
