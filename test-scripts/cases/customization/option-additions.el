;;; option-additions.el --- setopt and other names that Emacs 28 lacks  -*- lexical-binding: t -*-

(example "setopt-uses-the-setter"
  (defcustom oa1-a 1 "Doc." :type 'integer :set (lambda (s v) (set-default s (* 2 v))))
  (defcustom oa1-b 1 "Doc." :type 'integer)
  (list (setopt oa1-a 2 oa1-b (1+ oa1-a)) oa1-a oa1-b (get 'oa1-a 'saved-value) (setopt)))

(example "setopt-warns-and-sets"
  (defcustom oa2 nil "Doc." :type '(repeat integer))
  (let ((original (symbol-function 'message)) warning)
    (fset 'message (lambda (&rest arguments) (setq warning (apply #'format arguments))))
    (unwind-protect (setopt oa2 '(1 "2")) (fset 'message original))
    (list oa2 warning)))

(example "setopt-bad-arguments"
  (mapcar (lambda (form) (condition-case err (eval form t) (error err))) '((setopt oa3) (setopt "oa3" 1))))

(example "safe-initializers"
  (defcustom oa4-a (error "No") "Doc." :initialize #'custom-initialize-safe-set)
  (defcustom oa4-b (error "No") "Doc." :initialize #'custom-initialize-safe-default)
  (defcustom oa4-c 1 "Doc." :initialize #'custom-initialize-safe-set :set (lambda (s v) (set-default s (list v))))
  (list oa4-a oa4-b oa4-c))

(example "loading-several-themes"
  (defcustom oa5 'standard "Doc.")
  (deftheme oa5-a)
  (deftheme oa5-b)
  (custom-theme-set-variables 'oa5-a '(oa5 'a))
  (custom-theme-set-variables 'oa5-b '(oa5 'b))
  (provide-theme 'oa5-a)
  (list (mapcar (lambda (entries) (apply #'custom-load-themes entries) oa5)
                '((oa5-a oa5-b) ((hidden oa5-b)) ((reset oa5-a))))
        (mapcar #'custom-theme-loaded-p '(oa5-a oa5-b oa5-unknown))
        (custom-theme-variable-value 'oa5 'oa5-b) (custom-theme-variable-value 'other 'oa5-b)
        (condition-case err (custom-load-themes '(shown oa5-a)) (error err))))

(example "a-theme-cannot-enable-themes"
  (deftheme oa6)
  (custom-theme-set-variables 'oa6 '(custom-enabled-themes '(oa5-a)))
  (enable-theme 'oa6)
  (prog1 (copy-sequence custom-enabled-themes) (disable-theme 'oa6)))

(example "the-later-face-entry-is-the-saved-one"
  (custom-set-faces '(oa7 ((t :weight bold))))
  (custom-set-faces '(oa7 ((t :weight light))))
  (get 'oa7 'saved-face))

(example "standard-groups-descend-from-emacs"
  (mapcar (lambda (pair) (and (assq (car pair) (get (cdr pair) 'custom-group)) t))
          '((convenience . emacs) (tools . programming) (lisp . languages) (customize . help))))
