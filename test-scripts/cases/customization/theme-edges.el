;;; theme-edges.el --- what enabling and disabling themes leaves behind  -*- lexical-binding: t -*-

(defmacro te-try (&rest body) `(condition-case err (progn ,@body) (error err)))

(defvar te-log nil)

(defun te-logging-setter (symbol value) (push symbol te-log) (set-default symbol value))

(defun te-props (symbol)
  (mapcar (lambda (property) (copy-tree (get symbol property)))
          '(theme-value saved-value theme-face saved-face saved-face-comment face-comment force-face)))

(example "order-of-setters"
  (deftheme te1)
  (defcustom te1-a 0 "Doc." :set #'te-logging-setter)
  (defcustom te1-b 0 "Doc." :set #'te-logging-setter)
  (defcustom te1-c 0 "Doc." :set #'te-logging-setter :set-after '(te1-a))
  (custom-theme-set-variables 'te1 '(te1-c 1) '(te1-a 1) '(te1-b 1))
  (cons (get 'te1 'theme-settings)
        (mapcar (lambda (switch) (setq te-log nil) (list (funcall switch 'te1) (reverse te-log)))
                '(enable-theme enable-theme disable-theme))))

(example "enabling-reapplies-the-user-settings"
  (deftheme te2)
  (defcustom te2 0 "Doc.")
  (custom-set-variables '(te2 1))
  (list (progn (setq te2 5) (enable-theme 'te2) te2) (progn (setq te2 6) (disable-theme 'te2) te2)))

(example "outside-change-comes-back"
  (deftheme te3)
  (defcustom te3 0 "Doc.")
  (setq te3 'outside)
  (custom-theme-set-variables 'te3 '(te3 1))
  (list (progn (enable-theme 'te3) (te-props 'te3)) (progn (disable-theme 'te3) (list te3 (te-props 'te3)))))

(example "theme-value-is-never-left-as-saved"
  (deftheme te4)
  (custom-theme-set-variables 'te4 '(te4-a 2) '(te4-b 2 t))
  (enable-theme 'te4)
  (list (te-props 'te4-a) (boundp 'te4-b) (progn (defcustom te4-a 1 "Doc.") (te-props 'te4-a))
        (progn (disable-theme 'te4) (te-props 'te4-b))))

(example "settings-apply-at-once-when-not-inhibited"
  (deftheme te5)
  (defcustom te5 0 "Doc.")
  (list (let ((custom--inhibit-theme-enable nil)) (custom-theme-set-variables 'te5 '(te5 7)) (list te5 (te-props 'te5)))
        (let ((custom--inhibit-theme-enable t)) (custom-set-variables '(te5 8)) (list te5 (pop (get 'user 'theme-settings))))))

(example "changing-an-enabled-theme"
  (deftheme te6)
  (defcustom te6-a 0 "Doc.")
  (defcustom te6-b 0 "Doc.")
  (custom-theme-set-variables 'te6 '(te6-a 1) '(te6-b 1))
  (enable-theme 'te6)
  (custom-theme-set-variables 'te6 '(te6-a 2))
  (prog1 (list (copy-tree (get 'te6 'theme-settings)) (te-props 'te6-a)) (disable-theme 'te6)))

(example "error-messages"
  (list (te-try (deftheme user)) (te-try (custom-check-theme 'te7)) (te-try (enable-theme 'te7))
        (te-try (provide-theme 'user)) (te-try (load-theme 'te7 t)) (te-try (load-theme 'user t))
        (te-try (require-theme 'te7)) (te-try (custom-set-faces 'te7 2)) (te-try (custom-push-theme 'x 'a 'user 'set))))

(example "error-while-enabling"
  (deftheme te8)
  (defcustom te8 0 "Doc.")
  (custom-theme-set-variables 'te8 '(te8 (car 5)))
  (list (te-try (enable-theme 'te8)) custom-enabled-themes))

(example "recalculating-directly"
  (defcustom te9-a 1 "Doc.")
  (dolist (s '(te9-a te9-b te9-c)) (put s 'theme-value '((other 3))))
  (put 'te9-c 'force-value t)
  (mapcar (lambda (s) (list (custom-theme-recalc-variable s) (boundp s) (get s 'saved-value))) '(te9-a te9-b te9-c)))

(example "unknown-theme-among-the-enabled"
  (deftheme te10)
  (funcall (get 'custom-enabled-themes 'custom-set) 'custom-enabled-themes (list 'te10 'te10-absent))
  (prog1 (copy-sequence custom-enabled-themes) (disable-theme 'te10)))

(example "saved-faces"
  (defface te11-a '((t :weight bold)) "Doc.")
  (custom-set-faces '(te11-a ((t :slant italic)) t "note") '(te11-b ((t :slant italic)) t "note") '(te11-c ((t :slant italic)) nil "note"))
  (mapcar (lambda (s) (cons (and (facep s) t) (te-props s))) '(te11-a te11-b te11-c)))

(example "themed-faces"
  (require 'cus-edit)
  (deftheme te12)
  (defface te12-a '((t :weight bold)) "Doc.")
  (set-face-foreground 'te12-a "red")
  (custom-theme-set-faces 'te12 '(te12-a ((t :slant italic)) t "note") '(te12-b ((t :slant italic)) t "note"))
  (mapcar (lambda (switch)
            (funcall switch 'te12)
            (list (te-props 'te12-a) (te-props 'te12-b) (and (facep 'te12-b) t) (custom-face-state 'te12-a)))
          '(ignore enable-theme disable-theme)))

(example "face-states"
  (require 'cus-edit)
  (defface te13 '((t)) "Doc.")
  (mapcar (lambda (change) (put 'te13 (car change) (cdr change)) (custom-face-state 'te13))
          '((customized-face (t)) (face-comment . "x") (customized-face-comment . "x") (customized-face)
            (customized-face-comment) (saved-face-comment . "x") (saved-face (t)) (face-comment) (saved-face-comment)
            (face-modified . t) (saved-face))))

(example "theme-files"
  (let* ((dir (make-temp-file "lisp" t))
         (custom-theme-load-path (list dir "/no/such/directory"))
         (file (expand-file-name "te14-theme.el" dir)))
    (unwind-protect
        (progn
          (with-temp-file file
            (insert "(deftheme te14) (custom-theme-set-variables 'te14 '(te14 1)) (provide-theme 'te14)"))
          (with-temp-file (expand-file-name "te14-support.el" dir) (insert "(provide 'te14-support)"))
          (list (load-theme 'te14 t) (load-theme 'te14 t t) (copy-sequence custom-enabled-themes) (get 'te14 'theme-settings)
                (let ((custom-safe-themes
                       (list (with-temp-buffer (insert-file-contents file) (secure-hash 'sha256 (current-buffer))))))
                  (load-theme 'te14))
                (require-theme 'te14-theme) (require-theme 'te14-support)))
      (disable-theme 'te14)
      (delete-directory dir t))))

(example "loading-puts-the-default-face-first"
  (let* ((dir (make-temp-file "lisp" t)) (custom-theme-load-path (list dir)))
    (unwind-protect
        (progn
          (with-temp-file (expand-file-name "te15-theme.el" dir)
            (insert "(deftheme te15) (custom-theme-set-faces 'te15 '(bold ((t))) '(default ((t))) '(italic ((t))))"))
          (load-theme 'te15 t t)
          (mapcar #'cadr (get 'te15 'theme-settings)))
      (delete-directory dir t))))

(example "user-settings-edited-from-lisp"
  (put 'user 'theme-settings nil)
  (let ((set (lambda (&rest names)
               (dolist (name names) (custom-push-theme 'theme-value name 'user 'set 1))
               (mapcar #'cadr (get 'user 'theme-settings)))))
    (list (funcall set 'te16-a 'te16-b 'te16-c 'te16-d) (funcall set 'te16-b 'te16-a 'te16-a)
          (progn (pop (cdr (get 'user 'theme-settings))) (funcall set 'te16-d))
          (progn (pop (get 'user 'theme-settings)) (funcall set 'te16-c 'te16-d))
          (progn (custom-reset-variables '(te16-c nil) '(te16-d nil)) (funcall set)))))

(example "themed-face-is-not-changed"
  (defface te-calm '((t :weight bold)) "Doc.")
  (deftheme te-calm)
  (custom-theme-set-faces 'te-calm '(te-calm ((t :slant italic))))
  (mapcar (lambda (switch) (funcall switch 'te-calm) (custom-face-state 'te-calm))
          '(enable-theme disable-theme)))

(example "attribute-set-by-hand-comes-back"
  (defface te-hand '((t :weight bold)) "Doc.")
  (set-face-attribute 'te-hand nil :slant 'italic)
  (deftheme te-hand)
  (custom-theme-set-faces 'te-hand '(te-hand ((t :underline t))))
  (mapcar (lambda (switch) (funcall switch 'te-hand) (face-attribute 'te-hand :slant))
          '(enable-theme disable-theme)))

(example "only-the-latest-default-face-goes-first"
  (in-directory
   (progn (put-file "twice-theme.el"
                    "(deftheme twice)
                     (custom-theme-set-faces 'twice '(default ((t))) '(italic ((t))) '(default ((t :bold t))) '(bold ((t))))")
          (let ((custom-theme-load-path (list default-directory))) (load-theme 'twice t t))
          (mapcar #'cadr (get 'twice 'theme-settings)))))
