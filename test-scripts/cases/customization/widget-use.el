;;; widget-use.el --- widgets as a form uses them  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'wid-edit)
(require 'cus-edit)

(example "buffer-substring-no-properties"
  (with-temp-buffer
    (let ((w (widget-create 'editable-field :size 8 :format "Name: %v!" :secret ?* "abc")))
      (widget-setup)
      (list (widget-value w) (buffer-substring-no-properties 1 (point-max))))))

(example "widget-button-press"
  (with-temp-buffer
    (let (s)
      (widget-create 'checkbox :notify (lambda (w &rest _) (push (widget-value w) s)) nil)
      (widget-setup)
      (widget-button-press 1)
      (widget-button-press 1)
      s)))

(example "widget-get"
  (with-temp-buffer
    (let ((w (widget-create 'editable-list :entry-format "%i %d %v" :value '("a" "b") '(editable-field))))
      (widget-setup)
      (widget-apply w :delete-at (car (widget-get w :children)))
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "widget-forward"
  (with-temp-buffer
    (widget-create 'link :button-prefix "<" :button-suffix ">" "x")
    (widget-insert " ")
    (widget-create 'push-button :tag "Go")
    (widget-setup)
    (goto-char 1)
    (widget-forward 1)
    (list (point) (widget-type (widget-at)) (substring-no-properties (buffer-string)))))

(example "widget-apply-action"
  (with-temp-buffer
    (let ((w (widget-create 'toggle :on "yes" :off "no" t)))
      (widget-apply w :deactivate)
      (list (widget-apply w :active) (condition-case e (widget-apply-action w) (error e))))))

(example "substring-no-properties"
  (with-temp-buffer
    (let ((w (widget-create '(alist :key-type symbol :value-type integer :options (a b)) :value '((b . 1) (c . 2)))))
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "substring-no-properties-2"
  (with-temp-buffer
    (let ((w (widget-create '(plist :options ((:a integer))) :value '(:a 1 :b x))))
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "substring-no-properties-3"
  (with-temp-buffer
    (let ((w (widget-create 'key-sequence :value (kbd "C-c a"))))
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "widget-field-start"
  (with-temp-buffer
    (let ((w (widget-create 'integer :tag "N" 3)))
      (widget-setup)
      (goto-char (widget-field-start w))
      (insert "x")
      (widget-get (widget-apply w :validate) :error))))

(example "widget-delete"
  (with-temp-buffer
    (let ((w (widget-create 'item :format "%t: %d" :tag "T" :doc "One.\nTwo.")))
      (widget-delete w)
      (buffer-size))))

(example "vector"
  (with-temp-buffer
    (widget-create 'group
                   :indent 2
                   :tag "G"
                   :format "%t:\n%v"
                   '(boolean :tag "B")
                   '(character :value ?a)
                   '(vector (const 1)))
    (substring-no-properties (buffer-string))))

(example "widget-default-get"
  (with-temp-buffer
    (mapcar (lambda (ty) (widget-default-get (widget-convert ty)))
            '(string integer
                     (choice (const 1) string)
                     (list integer symbol)
                     (cons string float)
                     (repeat string)
                     hook
                     color
                     file
                     function
                     (set (const a))))))

(example "define-widget"
  (with-temp-buffer
    (define-widget 'v-tree 'lazy "T." :type '(choice integer (cons v-tree v-tree)))
    (list (widget-apply (widget-convert 'v-tree) :match '(1 2 . 3))
          (widget-value (widget-create 'v-tree :value '(1 . 2))))))

(example "widget-radio-add-item"
  (with-temp-buffer
    (let ((w (widget-create 'radio-button-choice :value "b" '(item "a") '(item "b"))))
      (widget-radio-add-item w (widget-convert 'item "c"))
      (widget-value-set w "c")
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "widget-checklist-add-item"
  (with-temp-buffer
    (let ((w (widget-create 'checklist :greedy t :value '(b a) '(const a) '(const b))))
      (widget-checklist-add-item w (widget-convert 'const 'c) nil)
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "widget-insert"
  (with-temp-buffer
    (let (s)
      (widget-create 'editable-field :notify (lambda (w &rest _) (push (widget-value w) s)) "a")
      (widget-insert "end")
      (widget-setup)
      (goto-char 2)
      (insert "b")
      (list s (condition-case e (progn (goto-char (1- (point-max))) (insert "x")) (error e))))))

(example "widget-end-of-line"
  (with-temp-buffer
    (let ((w (widget-create 'text :format "%v" "a\nb")))
      (widget-setup)
      (goto-char 1)
      (widget-end-of-line)
      (list (point) (progn (goto-char 1) (widget-kill-line) (widget-value w))))))

(example "substring-no-properties-4"
  (with-temp-buffer
    (widget-create 'visibility :on "Hide" :off "Show" nil)
    (widget-create 'documentation-string "A `car' b.\nMore")
    (substring-no-properties (buffer-string))))

(example "buffer-substring-no-properties-2"
  (with-temp-buffer
    (widget-create 'url-link :help-echo "h" "u")
    (widget-create 'info-link "(a)b")
    (widget-create 'function-item :doc "D" 'ignore)
    (list (get-char-property 1 'help-echo)
          (get-char-property 1 'face)
          (buffer-substring-no-properties 1 10))))

(example "widget-member"
  (with-temp-buffer
    (let ((w (widget-create 'menu-choice :tag "C" :value 2 '(item :tag "One" 1) '(choice-item :tag "Two" 2))))
      (list (widget-get (widget-get w :choice) :tag)
            (substring-no-properties (buffer-string))
            (widget-member w :tag)
            (marker-position (widget-get w :to))))))

(example "widget-field-end"
  (with-temp-buffer
    (let ((w (widget-create 'sexp :value '(a "b" . c))))
      (widget-setup)
      (goto-char (widget-field-end w))
      (insert ")")
      (widget-get (widget-apply w :validate) :error))))

(example "widget-get-2"
  (with-temp-buffer
    (let ((w (widget-create 'regexp :value "[")))
      (widget-setup)
      (widget-get (widget-apply w :validate) :error))))

(example "widget-field-text-end"
  (with-temp-buffer
    (let ((w (widget-create 'editable-field :valid-regexp "\\`[0-9]+\\'" :error "Digits" :value-face 'bold :keymap widget-field-keymap "x")))
      (widget-setup)
      (list (widget-get (widget-apply w :validate) :error)
            (eq (widget-field-at 1) w)
            (widget-field-text-end w)
            (get-char-property 1 'face)))))

(example "repeat"
  (with-temp-buffer
    (let ((w (widget-create '(repeat :tag "R" (cons (symbol :tag "K") (string :tag "V"))) :value '((a . "b")))))
      (widget-setup)
      (widget-apply w :insert-before nil)
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "widget-get-indirect"
  (with-temp-buffer
    (let ((w (widget-create 'group '(item "a") '(editable-field "b"))))
      (widget-setup)
      (let (s)
        (widget-map-buttons (lambda (b _) (push (widget-type b) s) nil))
        (list s
              (widget-type (widget-get-sibling (car (widget-get w :children))))
              (widget-get-indirect w :value))))))

(example "widget-copy"
  (with-temp-buffer
    (let ((w (widget-create 'restricted-sexp :match-alternatives '(integerp 'a) :value 'a)))
      (list (widget-apply w :match 'b) (widget-value w) (widget-apply (widget-copy w) :match 1)))))

(example "widget-convert-button"
  (with-temp-buffer
    (let ((w (widget-convert-button 'link (progn (insert "abc") 1) 3 :value "v")))
      (list (eq w (widget-at 2)) (widget-value w) (progn (widget-leave-text w) (widget-at 2))))))

(example "widget-forward-2"
  (with-temp-buffer
    (widget-create 'item "a")
    (widget-setup)
    (widget-forward 1)))

(example "widget-apply-action-2"
  (with-temp-buffer
    (let ((w (widget-create 'boolean :tag "B")))
      (widget-apply-action w)
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "substring-no-properties-5"
  (with-temp-buffer
    (let ((w (widget-create 'set :value '(a 2) '(const a) 'integer)))
      (list (widget-value w) (substring-no-properties (buffer-string))))))

(example "widget-complete"
  (with-temp-buffer
    (let ((w (widget-create 'symbol :completions '(foobar) :value 'foo)))
      (widget-setup)
      (goto-char (widget-field-end w))
      (widget-complete)
      (widget-value w))))
