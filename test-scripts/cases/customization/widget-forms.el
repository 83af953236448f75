;;; widget-forms.el --- widgets drawn in a buffer  -*- lexical-binding: t -*-

(require 'wid-edit)

(defun form-text ()
  (buffer-substring-no-properties (point-min) (point-max)))

(defun form-of (&rest arguments)
  (with-temp-buffer
    (let ((widget (apply #'widget-create arguments)))
      (widget-setup)
      (list (form-text) (widget-value widget)))))

(defun form-press (label)
  (goto-char (point-min))
  (search-forward label)
  (widget-button-press (match-beginning 0)))

(example "fields"
  (list (form-of 'editable-field :size 5 :format "N: %v|" "ab") (form-of 'editable-field "x")
        (form-of 'string :value "s") (form-of 'symbol :value 'a) (form-of 'sexp :value '(1 "a"))
        (form-of 'character :value ?a)))

(example "buttons-and-items"
  (list (form-of 'push-button "Go") (form-of 'link "L") (form-of 'item :tag "T" 5)
        (form-of 'checkbox t) (form-of 'toggle t) (form-of 'boolean)
        (form-of 'const :tag "T" :doc "D" 'a)))

(example "containers"
  (list (form-of 'cons :value '(1 . "a") 'integer 'string) (form-of 'vector 'integer)
        (form-of 'choice :value 1 'string 'integer)
        (form-of 'radio-button-choice :value "b" '(item "a") '(item "b"))
        (form-of 'set :value '(b) '(const a) '(const b)) (form-of 'lazy :type 'integer :value 4)
        (form-of 'list :value '(a 1 2) 'symbol '(repeat :inline t integer))))

(example "motion-goes-round"
  (with-temp-buffer
    (widget-insert "a ")
    (widget-create 'push-button "x")
    (widget-insert " ")
    (widget-create 'editable-field :size 3 "y")
    (widget-insert " z")
    (widget-setup)
    (goto-char (point-min))
    (mapcar (lambda (move) (funcall move 1) (point))
            '(widget-forward widget-forward widget-forward widget-backward widget-backward))))

(example "only-fields-are-editable"
  (with-temp-buffer
    (let ((field (widget-create 'string :value "b")))
      (widget-setup)
      (goto-char (widget-field-start field))
      (insert "a")
      (list (widget-value field)
            (progn (goto-char 3) (condition-case err (widget-complete) (error err)))
            (condition-case err (insert "x") (error err))))))

(example "completing-a-field"
  (with-temp-buffer
    (let ((field (widget-create 'string :completions '("orange" "pear") :value "or")))
      (widget-setup)
      (goto-char (widget-field-end field))
      (widget-complete)
      (widget-value field))))

(example "pressing-notifies"
  (with-temp-buffer
    (let (log)
      (widget-create 'checkbox :notify (lambda (box &rest _) (push (widget-value box) log)))
      (widget-create 'push-button :notify (lambda (&rest _) (push 'go log)) "Go")
      (widget-setup)
      (form-press "[ ]")
      (form-press "[Go]")
      (list (form-text) log))))

(example "pressing-changes-containers"
  (with-temp-buffer
    (let ((widgets (list (widget-create 'repeat :value '(1 2) 'integer)
                         (widget-create 'set '(const a) '(const b))
                         (widget-create 'radio :value 'x '(const x) '(const y)))))
      (widget-setup)
      (mapc #'form-press '("[DEL]" "[ ] b" "( )"))
      (cons (form-text) (mapcar #'widget-value widgets)))))

(example "setting-and-deleting"
  (with-temp-buffer
    (let ((field (widget-create 'integer :value 5)))
      (widget-value-set field 7)
      (widget-setup)
      (list (form-text) (widget-value field) (progn (widget-delete field) (form-text))))))

(example "browsing"
  (widget-browse (widget-convert 'integer :tag "Port"))
  (with-current-buffer "*Browse Widget*"
    (and (string-search "Port" (buffer-string)) t)))
