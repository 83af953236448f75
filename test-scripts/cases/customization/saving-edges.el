;;; saving-edges.el --- the marks and entries that saving leaves  -*- lexical-binding: t -*-

(require 'cus-edit)

(defun se-forms ()
  (with-temp-buffer
    (insert-file-contents custom-file)
    (car (read-from-string (concat "(" (buffer-string) "\n)")))))

(defun se-entries (&optional head)
  (mapcar #'cadr (cdr (assq (or head 'custom-set-variables) (se-forms)))))

(defun se-marks (symbol)
  (mapcar (lambda (property) (get symbol property))
          '(saved-value customized-value variable-comment saved-variable-comment customized-variable-comment)))

(defmacro se-example (name &rest body)
  `(example ,name
     (let* ((dir (make-temp-file "lisp" t))
            (custom-file (expand-file-name "settings.el" dir))
            (user-init-file (expand-file-name "init.el" dir)))
       (unwind-protect (progn ,@body)
         (delete-directory dir t)
         (mapatoms (lambda (symbol)
                     (when (string-prefix-p "se-" (symbol-name symbol)) (setplist symbol nil))))
         (put 'user 'theme-settings nil)))))

(se-example "marks-after-saving"
  (defcustom se-1 0 "Doc.")
  (list (customize-save-variable 'se-1 '(a) "note") (se-marks 'se-1) (get 'se-1 'theme-value) (custom-variable-state 'se-1 se-1)))

(se-example "saving-all-that-is-set"
  (defcustom se-2a 0 "Doc.")
  (defcustom se-2b 0 "Doc.")
  (defcustom se-2c 0 "Doc.")
  (customize-set-variable 'se-2a 'x "note")
  (customize-set-variable 'se-2b 0)
  (setq se-2c 1)
  (list (customize-save-customized) (se-entries) (se-marks 'se-2a) (custom-unsaved-options)))

(se-example "set-after-saving-keeps-the-saved-value"
  (defcustom se-3 0 "Doc.")
  (customize-save-variable 'se-3 1)
  (customize-set-variable 'se-3 2)
  (list (custom-save-all) (se-entries)))

(se-example "marked-to-save"
  (defcustom se-4 0 "Doc.")
  (mapcar (lambda (value) (setq se-4 value) (customize-mark-to-save 'se-4) (custom-save-all) (se-entries)) '(1 2 0)))

(se-example "unmarked-by-hand"
  (defcustom se-5 0 "Doc.")
  (customize-save-variable 'se-5 1)
  (put 'se-5 'saved-value nil)
  (custom-push-theme 'theme-value 'se-5 'user 'reset)
  (custom-save-all)
  (se-entries))

(se-example "reset-without-unmarking"
  (defcustom se-6 0 "Doc.")
  (customize-save-variable 'se-6 1)
  (custom-reset-variables '(se-6 nil))
  (custom-save-all)
  (se-entries))

(se-example "nothing-to-save"
  (custom-save-all)
  (se-forms))

(se-example "forms-stay-in-place"
  (with-temp-file custom-file (insert "(one)\n(custom-set-faces)\n(two)\n(custom-set-variables)\n(three)\n"))
  (defcustom se-8 0 "Doc.")
  (customize-save-variable 'se-8 1)
  (mapcar #'car (se-forms)))

(se-example "missing-form-is-added"
  (defcustom se-9 0 "Doc.")
  (mapcar (lambda (text)
            (with-temp-file custom-file (insert text))
            (customize-save-variable 'se-9 1)
            (mapcar #'car (se-forms)))
          '("(one)\n(custom-set-variables)\n(two)\n" "(one)\n(custom-set-faces)\n(two)\n" "(one)")))

(se-example "records-tables-and-functions"
  (defcustom se-10 0 "Doc.")
  (mapcar (lambda (value) (customize-save-variable 'se-10 value) (se-entries))
          (list (record 'point 1 2) (make-bool-vector 3 t) '(lambda (x) x) (propertize "a" 'face 'bold)
                #s(hash-table size 2 test equal data ("k" 1)) (expt 10 30) 0.1 1.0e+INF)))

(se-example "under-an-old-name"
  (defcustom se-11 0 "Doc.")
  (defvaralias 'se-11-old 'se-11)
  (customize-save-variable 'se-11-old 1)
  (list se-11 (se-entries)))

(se-example "enabled-themes"
  (deftheme se-12)
  (customize-save-variable 'custom-enabled-themes '(se-12))
  (prog1 (list (se-entries) (copy-sequence custom-enabled-themes))
    (disable-theme 'se-12)
    (put 'custom-enabled-themes 'saved-value nil)))

(se-example "themed-faces-are-left-out"
  (defface se-13a '((t)) "Doc.")
  (defface se-13b '((t)) "Doc.")
  (deftheme se-13)
  (custom-theme-set-faces 'se-13 '(se-13a ((t :weight bold))) '(se-13b ((t :weight bold))))
  (enable-theme 'se-13)
  (custom-set-faces '(se-13b ((t :slant italic))))
  (custom-save-all)
  (prog1 (se-entries 'custom-set-faces) (disable-theme 'se-13)))

(se-example "failing-setter-saves-nothing"
  (defcustom se-14 0 "Doc." :set (lambda (s v) (if (eq v 1) (error "Refused") (set-default s v))))
  (list (condition-case err (customize-save-variable 'se-14 1) (error err)) (file-exists-p custom-file) (se-marks 'se-14)))

(se-example "saved-and-loaded-again"
  (defcustom se-15 0 "Doc.")
  (customize-save-variable 'se-15 "text")
  (setq se-15 nil)
  (load custom-file nil t)
  (customize-save-variable 'se-15 (concat se-15 "!"))
  (se-entries))

(se-example "through-a-link"
  (defcustom se-16 0 "Doc.")
  (with-temp-file (expand-file-name "real.el" dir) (insert "(one)\n"))
  (make-symbolic-link "real.el" custom-file)
  (customize-save-variable 'se-16 1)
  (list (file-symlink-p custom-file) (file-name-nondirectory (custom-file)) (se-entries)))
