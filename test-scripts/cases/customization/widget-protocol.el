;;; widget-protocol.el --- the properties through which widgets are drawn and extended  -*- lexical-binding: t -*-

(require 'wid-edit)

(defun form-text ()
  (buffer-substring-no-properties (point-min) (point-max)))

(defmacro with-form (arguments &rest forms)
  "List the outcomes of FORMS with `it' bound to the widget of ARGUMENTS, and the text left."
  `(with-temp-buffer
     (let ((it (apply #'widget-create ',arguments))
           (inhibit-message t))
       (widget-setup)
       (append (each ,@forms) (list (form-text))))))

(defmacro drawn (&rest types)
  "List the value and the text of a widget made from each of TYPES."
  `(each ,@(mapcar (lambda (type) `(with-form ,type (widget-value it))) types)))

(defun form-press (label)
  "Press the button with LABEL."
  (goto-char (point-min))
  (search-forward label)
  (widget-button-press (match-beginning 0))
  nil)

(defun form-type (field text)
  (delete-region (widget-field-start field) (widget-field-end field))
  (goto-char (widget-field-start field))
  (insert text))

(defun form-fault (widget)
  (let ((invalid (widget-apply widget :validate)))
    (and invalid (list (widget-type invalid) (widget-get invalid :error)))))

(defvar form-variable nil "First line.\nSecond line.")

(example "inline-alternatives"
  (drawn (repeat :value (fast width 3) (choice (const fast) (list :inline t (const width) integer)))
         (list :value (a 1 2 b) symbol (choice (const none) (list :inline t integer integer)) symbol)
         (list :value (a none b) symbol (choice (const none) (list :inline t integer integer)) symbol)
         (set :value (:a 1 b) (const b) (list :inline t (const :a) integer))
         (list :value (a) symbol (option integer))
         (list :value (1 2) (radio :inline t (list :inline t integer integer) string))))

(example "nested-containers-are-indented"
  (drawn (repeat :value ((1 "a")) (list integer string))
         (alist :value ((a . 1)) :key-type symbol :value-type integer)
         (plist :value (:a 1) :options (:b))
         (list :indent 2 :value (1 (2 3)) integer (repeat integer))
         (set :value ((1 2)) (list integer integer))
         (radio :indent 1 :value (1) (list integer) string)
         (group :indent 2 :extra-offset 3 (group :format "G\n%v" integer))
         (item :indent 3 :format "a%nb")))

(example "values-that-do-not-fit"
  (drawn (choice :value 1.5 integer string) (list :value (a) integer string) (repeat :value (1 a) integer)
         (radio :value z (const a)) (set :value (z a) (const a)) (set :greedy t :value (z a) (const a))
         (choice integer string) (radio (const a) (const b)) (cons integer string) (integer :value "x")
         (list (repeat :inline t integer)) (list (choice (const 1) (const 2)) boolean)))

(example "leaves"
  (drawn (item) (item :format "%t|%v|%%" 4) (const nil) (other 3) (push-button :tag "T" "v") (text "a\nb")
         (editable-field :size 3 "abcdef") (editable-field :secret ?* "pw") (file "/a") (number 1.5)
         (key-sequence "\C-a") (function car) (radio-button t) (visibility t) (visibility)
         (link :button-prefix "<" :button-suffix ">" "x") (url-link "u") (choice-item "c")
         (sexp (1 . 2)) (sexp "a\nb") (sexp (quote a)) (color "red") (item :format "%q")
         (item :format "%d" :doc "*Doc\n\n") (toggle :on "yes" 1) (character ?\n)))

(example "faces-and-quoted-tags"
  (require 'cus-edit)
  (drawn (face bold) (const :tag "Don't `ask'" nil) (hook :options (form-press) :value (car))))

(example "documentation"
  (list (drawn (variable-item form-variable) (documentation-string "One line")
               (item :format "%h" :doc "a\nb" :documentation-shown t))
        (with-form (variable-item form-variable) (form-press "More"))))

(example "validation"
  (mapcar (lambda (case)
            (with-temp-buffer
              (let ((widget (apply #'widget-create (ensure-list (car case)))))
                (widget-setup)
                (form-type (car widget-field-list) (cadr case))
                (list (form-fault widget) (ignore-errors (widget-value widget))))))
          '((integer "12") (integer "a") (integer "") (integer "1 2") (sexp "(a") (regexp "[") (natnum "-1")
            (function "nothing-here") (function "car") ((string :valid-regexp "\\`a") "b") (character "ab")
            ((list integer) "x") ((choice :value 1 integer) "x") (color "nope") (symbol "a b")
            ((restricted-sexp :value (1) :match-alternatives (consp)) "1") (key-sequence "C-x a") (coding-system "nope")
            ((file :must-match t) "/no/such") ((set :value (1) integer) "x") ((radio :value 1 integer) "x"))))

(example "an-empty-choice-is-invalid"
  (with-form (choice :value 1.5 integer) (form-fault it)))

(example "own-widgets"
  (define-widget 'form-range 'default "Two numbers."
    :format "%t <%v>%z\n" :tag "Range"
    :format-handler (lambda (widget escape)
                      (if (eq escape ?z) (insert "!") (widget-default-format-handler widget escape)))
    :value-create (lambda (widget)
                    (widget-put widget :children
                                (mapcar (lambda (n)
                                          (widget-create-child-and-convert widget 'integer :size 2 :format "%v" n))
                                        (widget-get widget :value))))
    :value-get (lambda (widget) (mapcar #'widget-value (widget-get widget :children)))
    :match (lambda (_widget value) (consp value)))
  (list (with-form (form-range :value (1 2)) (widget-value it) (progn (widget-value-set it '(3 4 5)) (widget-value it)))
        (with-form (list :value ((1 2)) form-range) (widget-value it))))

(example "children-and-buttons"
  (mapcar (lambda (type)
            (with-temp-buffer
              (let ((widget (widget-create type)))
                (list (mapcar #'car (widget-get widget :children)) (mapcar #'car (widget-get widget :buttons))
                      (car (widget-get widget :choice))
                      (mapcar #'marker-position (list (widget-get widget :from) (widget-get widget :to)))))))
          '((repeat :value (1) integer) (set :value (b) (const a) (item b)) (radio :value b (const a) (item b))
            (choice :value 1 string integer) (lazy :type integer :value 1) (list integer string))))

(example "pressing"
  (list (with-form (repeat :value (1 2) integer) (form-press "[INS]") (widget-value it) (form-press "[DEL]")
                   (form-press "[DEL]") (widget-value it) (form-press "[INS]") (widget-value it))
        (with-form (radio :value 1 integer string) (form-press "( )") (widget-value it)
                   (car (widget-radio-chosen it)))
        (with-form (list :value (nil 2) boolean integer) (form-press "[Toggle]") (widget-value it))
        (with-form (set (const a) integer) (form-press "[ ] I") (widget-value it))
        (with-form (radio (const a)) (progn (widget-radio-add-item it (widget-convert 'const 'b)) (length (widget-get it :children))))
        (let ((widget-choice-toggle t))
          (with-form (choice :value a (const a) (const b)) (form-press "[Value") (widget-value it)))
        (with-form (choice :value 1 (const a)) (form-press "[Value") (widget-value it))))

(example "notifications-reach-the-parent"
  (with-temp-buffer
    (let* (log
           (widget (widget-create 'list :value '(nil "a" nil)
                                  :notify (lambda (widget child &optional event)
                                            (push (list (car child) event (widget-value widget)) log))
                                  'boolean 'string '(set (const x)))))
      (widget-setup)
      (form-press "[Toggle]")
      (goto-char (widget-field-end (nth 1 (widget-get widget :children))))
      (insert "b")
      (form-press "[ ]")
      (nreverse log))))

(example "activation"
  (with-form (list boolean)
    (widget-apply it :active) (progn (widget-apply it :deactivate) (widget-apply it :active))
    (widget-apply (car (widget-get it :children)) :active) (form-press "[Toggle]")
    (progn (widget-apply it :activate) (form-press "[Toggle]")) (widget-value it)))

(example "fields-and-positions"
  (with-form (group :format "%v" (string :size 4 "ab") (push-button "go") (integer 12))
    (mapcar (lambda (field) (list (widget-field-start field) (widget-field-end field) (widget-field-text-end field)))
            widget-field-list)
    (mapcar (lambda (at) (list (car (widget-at at)) (car (widget-field-find at)) (car (widget-tabable-at at))))
            '(1 9 13 14 26 28))
    (progn (goto-char 9) (widget-end-of-line) (point))
    (progn (goto-char 10) (widget-kill-line) (widget-value it))
    (let (found) (widget-map-buttons (lambda (button tag) (push (list (car button) tag) found) nil) nil 'tag) found)
    (widget-text (car (widget-get it :children)))
    (progn (goto-char 26) (save-restriction (widget-narrow-to-field) (form-text)))
    (delete-region 10 27)
    (progn (widget-value-set (car (widget-get it :children)) "long text") (widget-value it))
    (progn (goto-char 10) (insert "x") (widget-value it))
    (progn (widget-delete it) widget-field-list)))

(example "a-sized-field-keeps-its-size"
  (with-form (editable-field :size 4 :format "%v|" "ab")
    (progn (goto-char 3) (insert "c") (form-text)) (progn (delete-region 1 3) (form-text))
    (progn (goto-char 1) (insert "defgh") (widget-value it))))

(example "text-becomes-a-button"
  (with-temp-buffer
    (insert "see this")
    (let* (pressed
           (button (widget-convert-button 'link 5 9 :action (lambda (&rest _) (setq pressed t)))))
      (widget-button-press 6)
      (list pressed (eq (widget-at 5) button) (progn (widget-leave-text button) (widget-at 5)) (form-text)))))

(example "overlays-carry-faces"
  (with-form (group (boolean) (string "s") (link :button-face bold "l") (item :format "%{a%}%d" :doc "d" :sample-face italic))
    (sort (mapcar (lambda (overlay) (list (overlay-start overlay) (overlay-end overlay) (overlay-get overlay 'face)))
                  (overlays-in 1 (point-max)))
          (lambda (one other) (< (car one) (car other))))))

(example "widgets-that-are-not-drawn"
  (each (widget-value (widget-convert 'integer 4)) (widget-value (widget-convert 'character ?a))
        (widget-value (widget-convert 'const 'a)) (widget-value (widget-convert 'list :value '(1) 'integer))
        (widget-apply (widget-convert 'integer 4) :validate)
        (widget-checklist-match-find (widget-convert 'set '(const a) '(const b)) '(b))
        (widget-prompt-value '(const 4) "Value")
        (widget-default-get (widget-convert '(list (repeat integer) (set (const a)) (radio (const b)) (cons string sexp))))))

(example "entering-a-field"
  (let* (log (widget-edit-functions (list (lambda (widget) (push (car widget) log)))))
    (with-form (group (string "s") (push-button "b"))
      (progn (widget-put it :notify (lambda (&rest _) (push 'notified log))) (goto-char 11) (widget-field-activate 11) (point))
      log)))

(example "long-expressions"
  (drawn (sexp ((a . "one two three four five six") (b . "seven eight nine ten eleven twelve")))
         (sexp (lambda (x) (1+ x))) (sexp [1 2]) (sexp nil) (function (lambda () 1))))
