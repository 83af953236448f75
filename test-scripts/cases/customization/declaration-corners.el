;;; declaration-corners.el --- odd and wrong declarations of options, groups and themes  -*- lexical-binding: t -*-

(require 'cus-edit)

(example "missing-documentation"
  (outcomes (defcustom dc-a 2 :type 'integer) (boundp 'dc-a)
            (defgroup dc-g nil :group 'emacs) (defface dc-f '((t)) :group 'emacs) (facep 'dc-f)
            (defcustom dc-b 2 nil) (defcustom dc-c 2 5) (defface dc-f2 '((t)) nil) (defface dc-f3 '((t)) 5)
            (defgroup dc-g2 nil 4) (deftheme dc-theme 3) (custom-declare-variable 'dc-d 1 :type)))

(example "wrong-keywords"
  (outcomes (defcustom dc-e 1 "" :type) (defcustom dc-e 1 "" "junk" 1) (defcustom dc-e 1 "" :nope 1)
            (defcustom dc-e 1 "" :group "g") (defcustom dc-e 1 "" :set-after 'a) (defcustom dc-e 1 "" :set-after '(1))
            (defcustom dc-e 1 "" :initialize nil) (defcustom dc-e 1 "" :set 5)
            (defcustom dc-e2 1 "" :prefix "a") (defcustom dc-e3 1 "" :local 'other) (local-variable-if-set-p 'dc-e3)
            (defgroup dc-g3 '(a) "") (defgroup dc-g3 nil "" :type 'a)
            (defface dc-f4 '((t)) "" :type 'a) (defface dc-f5 'a "") (defface dc-f6 '(t) "") (defface dc-f7 '((t . a)) "")
            (defcustom "s" 1 "") (defface nil '((t)) "") (defface "s" '((t)) "")))

(example "declaring-again"
  (outcomes (defcustom dc-h 1 "One." :type 'integer :options '(a) :group 'emacs :version "1" :require 'x :safe 'integerp)
            (defcustom dc-h 2 "Two." :type 'string :options '(b) :group 'lisp :link '(url-link "u"))
            dc-h (eval (car (get 'dc-h 'standard-value)))
            (mapcar (lambda (p) (get 'dc-h p))
                    '(custom-type custom-options custom-version custom-requests custom-links safe-local-variable
                                  variable-documentation))
            (progn (defgroup dc-g4 '((dc-h custom-variable)) "A") (defgroup dc-g4 '((dc-h custom-variable)) "B")
                   (list (get 'dc-g4 'custom-group) (get 'dc-g4 'group-documentation)))
            (progn (defface dc-f8 '((t :weight bold)) "A") (defface dc-f8 '((t :slant italic)) "B")
                   (list (face-attribute 'dc-f8 :slant) (face-documentation 'dc-f8)))
            (progn (makunbound 'dc-h) (custom-reevaluate-setting 'dc-h) dc-h)))

(example "declaring-under-a-binding"
  (outcomes (let ((dc-i 5)) (defcustom dc-i 2 "") dc-i) (let ((dc-j 5)) (defvar dc-j 2) dc-j)
            (let ((dc-j2 5)) (eval '(defconst dc-j2 2) t) dc-j2)
            (funcall (lambda (dc-j3) (eval '(defcustom dc-j3 2 "") t) dc-j3) 5)
            (progn (defvar dc-k) (let ((dc-k 5)) (defcustom dc-k 2 "") dc-k)) dc-k
            (progn (defvar dc-l) (with-temp-buffer (setq-local dc-l 5) (defcustom dc-l 2 "") (list dc-l (default-value 'dc-l))))))

(example "setting"
  (outcomes (defcustom dc-m 1 "" :type 'integer)
            (customize-set-variable 'dc-m 'a "note") (list (get 'dc-m 'customized-value) (get 'dc-m 'variable-comment))
            (customize-set-variable 'dc-unknown 1) (customize-set-variable "s" 1)
            (customize-set-value 'dc-m 3 "") (customize-mark-as-set 'dc-m) (customize-mark-to-save 'dc-m)
            (get 'dc-m 'saved-value) (customize-mark-to-save 'dc-void) (custom-set-default 'dc-m 4)
            (custom-set-variables 'a) (custom-set-variables '(dc-m)) dc-m (custom-set-variables '("s" 1))
            (custom-set-variables '(dc-m (car 1))) (custom-set-variables '(dc-m 1 nil (no-such-feature)))
            (custom-set-variables '(dc-m . 1)) (custom-set-faces 'a) (custom-set-faces '(dc-f8))
           
            (custom-variable-p 'dc-void) (custom-variable-p "s")
            (custom-quote '(a)) (custom-quote :k) (custom-quote [a]) (custom-quote '(lambda ())) (custom-quote (make-bool-vector 0 t))
            (custom--standard-value 'dc-m) (custom-variable-state 'dc-m 1)))

(example "themes"
  (outcomes (deftheme user) (deftheme changed) (deftheme nil) (custom-theme-name-valid-p "s") (custom-theme-name-valid-p (intern ""))
            (enable-theme 'dc-none) (enable-theme "s") (disable-theme 'dc-none) (load-theme "s") (load-theme 'user) (load-theme 'dc-none t)
            (custom-theme-set-variables 'dc-none '(a 1)) (custom-theme-set-faces 'dc-none '(a ((t)))) (provide-theme 'dc-none)
            (custom-push-theme 'other 'a 'user 'set 1)
            (custom-theme-reset-variables 'dc-none '(a nil)) (custom-make-theme-feature 'a) (custom-check-theme 'user)
            (custom-theme-enabled-p 'user) (enable-theme 'user) (custom-theme-recalc-variable 'dc-void)
            (custom-theme-recalc-face 'dc-void) (custom-variable-theme-value 'dc-void) (require-theme 'dc-none t)
            (progn (deftheme dc-t "A") (custom-theme-set-variables 'dc-t '(dc-m 8)) (deftheme dc-t "B")
                   (list (get 'dc-t 'theme-settings) (get 'dc-t 'theme-documentation)))
            (progn (enable-theme 'dc-t) (enable-theme 'dc-t) custom-enabled-themes)
            (progn (customize-set-variable 'custom-enabled-themes '(dc-none dc-t user)) custom-enabled-themes)))

(example "old-face-specs"
  (outcomes (custom-fix-face-spec '((t (:bold t :italic nil :reverse-video t)))) (custom-fix-face-spec '(:bold nil :italic t a))
            (custom-fix-face-spec 'a) (custom-fix-face-spec '((t :bold t :height 1)))
            (custom-face-get-current-spec 'bold) (custom-face-get-current-spec 'dc-f)
            (custom-face-documentation 'dc-f8) (custom-unloaded-symbol-p 'dc-h)
            (progn (put 'dc-n 'custom-loads '(dc-absent)) (custom-unloaded-symbol-p 'dc-n))
            (progn (put 'dc-n 'custom-loads '("dc-absent")) (custom-unloaded-symbol-p 'dc-n))
            (with-temp-buffer
              (emacs-lisp-mode) (insert "(a)\n(custom-set-faces 1)\n(b)\n(custom-set-faces 2)\n(c)\n")
              (custom-save-delete 'custom-set-faces) (list (point) (buffer-string)))))
