;;; option-edges.el --- declaring and setting options, beyond the usual paths  -*- lexical-binding: t -*-

(defmacro oe-try (&rest body) `(condition-case err (progn ,@body) (error err)))

(defun oe-props (symbol)
  (mapcar (lambda (property) (copy-tree (get symbol property)))
          '(theme-value saved-value customized-value saved-variable-comment variable-comment)))

(example "declaration-property-order"
  (custom-declare-variable 'oe1 1 "Doc." :type 'integer :group 'oe1-group :set 'set-default :get 'default-value
                           :options '(1) :local t :risky t :safe 'natnump :require 'oe1-feature :tag "Label")
  (symbol-plist 'oe1))

(example "standard-value-form"
  (list (progn (eval '(defcustom oe2-a (+ 1 2) "Doc.") t) (get 'oe2-a 'standard-value))
        (progn (eval '(defcustom oe2-b (+ 1 2) "Doc.") nil) (get 'oe2-b 'standard-value))))

(example "keyword-errors"
  (list (oe-try (defcustom oe3 1 "Doc." "x" 1 2)) (oe-try (defcustom oe3 1 "Doc." 5))
        (oe-try (defcustom oe3 1 "Doc." :group 5)) (oe-try (defcustom oe3 1 "Doc." :set-after 'x))
        (oe-try (defcustom oe3 1 "Doc." :set-after '("x"))) (oe-try (custom-declare-variable "x" 1 "Doc."))
        (oe-try (custom-handle-all-keywords 'oe3 '(5 6) 'custom-face))))

(example "results-of-adding"
  (list (custom-add-to-group 'oe4 'a 'b) (custom-add-to-group 'oe4 'a 'b) (custom-add-option 'oe4 1)
        (custom-add-option 'oe4 1) (custom-add-link 'oe4 1) (custom-add-load 'oe4 1) (custom-add-load 'oe4 1)
        (custom-add-dependencies 'oe4 '(a)) (custom-add-dependencies 'oe4 '(a)) (custom-autoload 'oe4 "x")
        (custom-handle-keyword 'oe4 :tag "x" 'custom-variable) (custom-variable-p 'oe4)))

(example "large-group-edited-from-lisp"
  (let ((names (mapcar (lambda (n) (intern (format "oe5-%d" n))) (number-sequence 1 600)))
        (add (lambda (name) (custom-add-to-group 'oe5 name 'custom-variable) (length (get 'oe5 'custom-group))))
        (drop (lambda (name) (put 'oe5 'custom-group (assq-delete-all name (get 'oe5 'custom-group))))))
    (mapc add names)
    (list (funcall add 'oe5-300)
          (progn (funcall drop 'oe5-300) (funcall add 'oe5-300))
          (progn (funcall drop 'oe5-300) (funcall add 'oe5-new))
          (progn (nconc (get 'oe5 'custom-group) (list (list 'oe5-own 'custom-variable))) (funcall add 'oe5-own))
          (progn (funcall drop 'oe5-1) (funcall add 'oe5-1))
          (last (get 'oe5 'custom-group) 3))))

(example "define-hook-runs-for-each-declaration"
  (let* ((count 0) (custom-current-group-alist nil)
         (custom-define-hook (list (lambda () (setq count (1+ count))))))
    (defcustom oe6 1 "Doc.")
    (defgroup oe6 nil "Doc.")
    count))

(example "dont-initialize"
  (let ((custom-dont-initialize t)) (defcustom oe7 1 "Doc.") (boundp 'oe7)))

(example "declared-under-let"
  (mapcar (lambda (initialize)
            (let ((void (make-symbol "void")) (bound (make-symbol "bound")))
              (set bound 3)
              (list (eval `(let ((,void 5)) (custom-declare-variable ',void 1 "Doc." :initialize ',initialize) ,void))
                    (boundp void)
                    (eval `(let ((,bound 5)) (custom-declare-variable ',bound 1 "Doc." :initialize ',initialize) ,bound))
                    (symbol-value bound))))
          '(custom-initialize-default custom-initialize-set custom-initialize-reset custom-initialize-changed)))

(example "failing-getter-and-setter-at-declaration"
  (setq oe9-a 3 oe9-b 3 oe9-c 3)
  (defun oe9-picky (symbol value) (if (eq value 3) (error "Refused") (set-default symbol value)))
  (list (progn (defcustom oe9-a 1 "Doc." :get (lambda (_) (error "Refused"))) oe9-a)
        (oe-try (defcustom oe9-b 1 "Doc." :set #'oe9-picky))
        (progn (defcustom oe9-c 1 "Doc." :set #'oe9-picky :initialize #'custom-initialize-changed) oe9-c)
        (progn (defcustom oe9-d 1 "Doc." :get (lambda (_) 9)) oe9-d)))

(example "saved-entries-of-undeclared-options"
  (custom-set-variables '(oe10-a 3 nil nil "note") '(oe10-b 3 t nil "note") '(oe10-c 3 nil (custom)))
  (mapcar (lambda (s) (cons (boundp s) (symbol-plist s))) '(oe10-a oe10-b oe10-c)))

(example "one-bad-entry-spares-the-rest"
  (defcustom oe11-a 1 "Doc.")
  (defcustom oe11-b 1 "Doc.")
  (list (custom-set-variables '(oe11-a (car 5) nil nil "note") '(oe11-b 2)) oe11-a oe11-b (oe-props 'oe11-a)
        (oe-try (custom-set-variables 5)) (oe-try (custom-set-variables '("x" 1)))
        (oe-try (custom-set-variables '(oe11-b . 4)))))

(example "repeated-entry"
  (defcustom oe12 0 "Doc.")
  (custom-set-variables '(oe12 1) '(oe12 2))
  oe12)

(defun oe-order (dependencies entries)
  (let* (log (names (mapcar (lambda (d) (cons (car d) (make-symbol (symbol-name (car d))))) dependencies))
             (real (lambda (name) (cdr (assq name names)))))
    (dolist (d dependencies)
      (custom-declare-variable (funcall real (car d)) 0 "Doc." :set-after (mapcar real (cdr d))
                               :set (lambda (s v) (push s log) (set-default s v))))
    (setq log nil)
    (oe-try (apply #'custom-set-variables
                   (mapcar (lambda (e) (if (consp e) (list (funcall real (car e)) 1 nil '(custom)) (list (funcall real e) 1)))
                           entries))
            (reverse log))))

(example "set-after-orders"
  (list (oe-order '((a b) (b) (c)) '(a c b)) (oe-order '((a b c) (b) (c)) '(a b c))
        (oe-order '((a b) (b) (c d) (d) (e)) '(e a c d b)) (oe-order '((a b) (b) (c)) '(a (b) c))
        (oe-order '((a b) (b) (c)) '((a) b c)) (oe-order '((a) (b) (c)) '((a) (b) c))
        (oe-order '((a) (b)) '(a b a)) (oe-order '((a c) (b c) (c)) '(b c a))
        (oe-order '((a b) (b) (c)) '(c (a) (b))) (oe-order '((a b) (b) (c)) '(b c a))
        (oe-order '((a b) (b) (c)) '((a) c b))))

(example "set-after-cycles"
  (list (oe-order '((a b) (b a) (c)) '(a b c)) (oe-order '((a a) (c)) '(a c))
        (oe-order '((a b) (b a) (c a)) '(c a b))))

(example "outside-change-is-remembered-only-if-different"
  (setq oe13-a 1 oe13-b 1)
  (customize-set-variable 'oe13-a 1)
  (customize-set-variable 'oe13-b 2)
  (defcustom oe13-c 1 "Doc.")
  (with-temp-buffer (setq-local oe13-c 5) (customize-set-variable 'oe13-c 2))
  (mapcar (lambda (s) (get s 'theme-value)) '(oe13-a oe13-b oe13-c)))

(example "customize-set-variable-through-alias"
  (defcustom oe14 1 "Doc." :set (lambda (s v) (set-default s (list v))))
  (defvaralias 'oe14-old 'oe14)
  (customize-set-variable 'oe14-old 2)
  (list oe14 (oe-props 'oe14) (oe-props 'oe14-old)))

(example "marking-to-save"
  (defcustom oe15 1 "Doc.")
  (mapcar (lambda (value) (setq oe15 value) (list (customize-mark-to-save 'oe15) (oe-props 'oe15))) '(1 2 2 1)))

(example "marking-as-set"
  (defcustom oe16 1 "Doc.")
  (custom-set-variables '(oe16 5))
  (mapcar (lambda (value) (setq oe16 value) (list (customize-mark-as-set 'oe16) (oe-props 'oe16))) '(5 1 1 5)))

(example "set-variable-messages"
  (defcustom oe17 1 "Doc." :type '(choice integer (const nil)))
  (list (set-variable 'oe17 nil) (oe-try (set-variable 'oe17 "x"))))

(example "reevaluating"
  (defcustom oe18 1 "Doc.")
  (setq oe18 2)
  (list (custom-reevaluate-setting 'oe18) (custom-set-default 'oe18 4) (custom--standard-value 'oe18)))

(example "group-of-mode"
  (put 'oe19-a-mode 'custom-mode-group 'chosen)
  (put 'oe19-b 'custom-group '((a custom-variable)))
  (put 'oe19-c-mode 'custom-group '((a custom-variable)))
  (mapcar #'custom-group-of-mode '(oe19-a-mode oe19-b-mode oe19-c-mode oe19-d-mode)))

(example "adding-a-choice"
  (defcustom oe20 1 "Doc." :type '(choice (const :tag "One" 1)))
  (list (custom-add-choice 'oe20 '(const :tag "Two" 2)) (custom-add-choice 'oe20 '(const :tag "Two" 2))))

(example "risky-names"
  (mapcar (lambda (s) (and (risky-local-variable-p s) t))
          '(a-hook a-hooks a-function a-functions a-form a-forms a-program a-programs a-command a-predicates
                   font-lock-keywords font-lock-keywords-2 a-frame-alist a-mode-alist a-map a-map-alist a-alist a-face)))

(example "safe-values"
  (put 'oe21 'safe-local-variable #'car)
  (list (safe-local-variable-p 'oe21 1) (safe-local-variable-p 'oe21 '(x))
        (let ((safe-local-variable-values '((oe21 . 1)))) (and (safe-local-variable-p 'oe21 1) t))))

(example "option-states"
  (require 'cus-edit)
  (let ((state (lambda (s) (custom-variable-state s (symbol-value s)))))
    (defcustom oe22-a 1 "Doc.")
    (defcustom oe22-b 1 "Doc.")
    (defcustom oe22-c 1 "Doc." :get (lambda (_) 2))
    (defcustom oe22-d 1 "Doc." :set #'ignore)
    (list (progn (customize-set-variable 'oe22-a 1 "note") (funcall state 'oe22-a))
          (progn (customize-set-variable 'oe22-a 2) (funcall state 'oe22-a))
          (progn (custom-set-variables '(oe22-a 4)) (funcall state 'oe22-a))
          (progn (customize-set-variable 'oe22-a 4) (funcall state 'oe22-a))
          (progn (put 'oe22-b 'variable-comment "x") (funcall state 'oe22-b))
          (progn (put 'oe22-b 'saved-variable-comment "x") (funcall state 'oe22-b))
          (progn (put 'oe22-b 'variable-comment nil) (put 'oe22-b 'saved-variable-comment nil)
                 (put 'oe22-b 'saved-value '(1)) (funcall state 'oe22-b))
          (progn (custom-set-variables '(oe22-b 1)) (funcall state 'oe22-b))
          (progn (customize-set-variable 'oe22-b 1) (funcall state 'oe22-b))
          (funcall state 'oe22-c)
          (custom-variable-state 'oe22-d 1) (custom-variable-state 'oe22-d 2)
          (progn (setq oe22-e 1) (customize-set-variable 'oe22-e 1) (funcall state 'oe22-e)))))

(example "labels"
  (require 'cus-edit)
  (put 'oe23-flag-p 'custom-type 'boolean)
  (put 'oe23-tagged 'custom-tag "Own")
  (mapcar #'substring-no-properties
          (list (custom-unlispify-menu-entry 'oe23-flag-p) (custom-unlispify-menu-entry 'oe23-flag-p t)
                (custom-unlispify-menu-entry 'oe23-tagged) (custom-unlispify-tag-name 'aBC--d_e/f))))

(example "group-menu"
  (require 'cus-edit)
  (let ((custom-current-group-alist nil))
    (defgroup oe24 nil "Doc.")
    (defcustom oe24-size 1 "Doc." :type 'integer)
    (defcustom oe24-flag t "Doc." :type 'boolean)
    (custom-add-to-group 'oe24 'oe24-face 'custom-face)
    (defgroup oe24-part nil "Doc." :group 'oe24)
    (list (mapcar (lambda (entry) (if (consp entry) (funcall (nth 2 entry) nil) entry)) (custom-menu-create 'oe24))
          (custom-group-members 'oe24 t))))

(example "sorting-members-and-versions"
  (require 'cus-edit)
  (list (mapcar (lambda (how) (custom-sort-items (copy-tree '((b custom-variable) (c custom-group) (a custom-face))) (car how) (cdr how)))
                '((t . first) (t . last) (t) (nil . first) (nil)))
        (customize-version-lessp "1.2" "1.10") (customize-version-lessp "2" "1.10") (custom-prefix-add 'oe25 '("a-"))))
