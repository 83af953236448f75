;;; widget-types.el --- the standard customization types  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/widget)

;;;; Foundations

(define-widget 'default nil "The root of all widget types."
  :offset 0
  :indent nil
  :copy 'identity
  :validate 'ignore
  :value-get 'widget-value-value-get
  :value-set 'widget-default-value-set
  :default-get 'widget-default-default-get
  :value-to-external 'widget--same-value
  :value-to-internal 'widget--same-value
  :menu-tag-get 'widget-default-menu-tag-get
  :value-inline 'widget-default-value-inline :prompt-value 'widget-default-prompt-value
  :create 'widget-default-create :format-handler 'widget-default-format-handler
  :delete 'widget-default-delete :value-delete 'ignore
  :button-prefix 'widget-button-prefix :button-suffix 'widget-button-suffix
  :button-face-get 'widget-default-button-face-get :mouse-face-get 'widget-default-mouse-face-get
  :sample-face-get 'widget-default-sample-face-get :completions-function 'widget-default-completions
  :active 'widget-default-active :activate 'widget-specify-active :deactivate 'widget-default-deactivate
  :action 'widget-default-action :mouse-down-action 'ignore :notify 'widget-default-notify)

(defun widget--define-container (name doc &rest keywords)
  "Define NAME, with DOC and KEYWORDS, as a widget whose arguments are types."
  (apply #'define-widget name 'default doc
         :copy 'widget-types-copy :convert-widget 'widget-types-convert-widget keywords))

(widget--define-container 'group "Children in a fixed order."
  :match 'widget-group-match :match-inline 'widget-group-match-inline
  :default-get 'widget-group-default-get :validate 'widget-children-validate :format ":\n%v"
  :value-create 'widget-group-value-create :value-get 'widget-editable-list-value-get)

(widget--define-container 'editable-list "Any number of children of one type."
  :match 'widget-editable-list-match :match-inline 'widget-editable-list-match-inline
  :validate 'widget-children-validate :format "%v%i\n" :entry-format "%i %d %v" :offset 12
  :value-create 'widget-editable-list-value-create :value-get 'widget-editable-list-value-get
  :format-handler 'widget-editable-list-format-handler
  :insert-before 'widget-editable-list-insert-before :delete-at 'widget-editable-list-delete-at)

(widget--define-container 'checklist "Children that are each present or absent."
  :match 'widget-checklist-match :match-inline 'widget-checklist-match-inline
  :greedy nil :format "%v" :entry-format "%b %v" :offset 4
  :value-create 'widget-checklist-value-create :value-get 'widget-checklist-value-get
  :validate 'widget-checklist-validate)

(widget--define-container 'menu-choice "One child, picked from a menu."
  :match 'widget-choice-match :match-inline 'widget-choice-match-inline
  :default-get 'widget-choice-default-get :tag "choice" :format "%[%t%]: %v" :case-fold t
  :value-create 'widget-choice-value-create :value-get 'widget-child-value-get
  :value-inline 'widget-child-value-inline :action 'widget-choice-action
  :validate 'widget-choice-validate :error "Make a choice" :void '(item :format "invalid (%t)\n"))

(widget--define-container 'radio-button-choice "One child, picked with radio buttons."
  :match 'widget-choice-match :match-inline 'widget-choice-match-inline
  :format "%v" :entry-format "%b %v" :offset 4
  :value-create 'widget-radio-value-create :value-get 'widget-radio-value-get
  :value-set 'widget-radio-value-set :value-inline 'widget-radio-value-inline :action 'widget-radio-action
  :validate 'widget-radio-validate :error "You must push one of the buttons")

(define-widget 'item 'default "A fixed value that is only shown."
  :match 'widget-item-match :match-inline 'widget-item-match-inline
  :convert-widget 'widget-value-convert-widget :format "%t\n"
  :value-create 'widget-item-value-create :action 'widget-item-action)

(define-widget 'editable-field 'default "A field of text."
  :match 'widget-field-match :value "" :valid-regexp ""
  :validate 'widget-field-validate :error "Field's value doesn't match allowed forms"
  :value-create 'widget-field-value-create :value-delete 'widget-field-value-delete
  :value-get 'widget-field-value-get :value-set 'widget-field-value-set :action 'widget-field-action
  :prompt-value 'widget-field-prompt-value :prompt-internal 'widget-field-prompt-internal
  :convert-widget 'widget-value-convert-widget :format "%v")

(define-widget 'toggle 'item "A switch between nil and anything else."
  :match 'widget--any-match :on "on" :off "off" :format "%[%v%]\n"
  :value-create 'widget-toggle-value-create :action 'widget-toggle-action)

(define-widget 'checkbox 'toggle "A switch drawn as a box."
  :on "[X]" :off "[ ]" :format "%[%v%]" :button-prefix "" :button-suffix "" :action 'widget-checkbox-action)

(define-widget 'radio-button 'toggle "A switch drawn as a dot."
  :on "(*)" :off "( )" :format "%[%v%]" :button-prefix "" :button-suffix "" :notify 'widget-radio-button-notify)

(define-widget 'visibility 'item "A switch that shows or hides something."
  :on "Hide" :off "Show" :format "%[%v%]" :button-prefix "" :button-suffix "" :match 'widget--any-match
  :value-create 'widget-visibility-value-create :action 'widget-toggle-action)

(define-widget 'push-button 'item "A label that can be pressed."
  :format "%[%v%]" :button-prefix "" :button-suffix "" :value-create 'widget-push-button-value-create)

(define-widget 'insert-button 'push-button "The button that adds an entry to a list."
  :tag "INS" :action 'widget-insert-button-action)

(define-widget 'delete-button 'push-button "The button that deletes an entry of a list."
  :tag "DEL" :action 'widget-delete-button-action)

(define-widget 'choice-item 'item "A fixed value that opens the menu around it."
  :format "%[%t%] \n" :action 'widget-parent-action)

(define-widget 'documentation-string 'item "Documentation whose first line alone is shown at first."
  :format "%v" :visibility-widget 'visibility
  :value-create 'widget-documentation-string-value-create :action 'widget-documentation-string-action)

(define-widget 'option 'checklist "An element that may be left out." :inline t)

;;;; Text

(define-widget 'string 'editable-field "Any string." :tag "String" :format "%{%t%}: %v")
(define-widget 'text 'editable-field "A string of several lines." :format "%{%t%}: %v")
(define-widget 'regexp 'string "A valid regular expression."
  :tag "Regexp" :match 'widget-regexp-match :validate 'widget-regexp-validate)
(define-widget 'mule-input-method-string 'string "The name of an input method.")

(define-widget 'file 'string "A file name.  With `:must-match', the file has to exist."
  :tag "File" :match 'widget--file-match :validate 'widget--file-validate
  :completions 'completion-file-name-table :prompt-value 'widget-file-prompt-value)

(define-widget 'directory 'file "A directory name." :tag "Directory")

(define-widget 'color 'editable-field "A color name, or a color such as \"#ff8000\"."
  :tag "Color" :value "black" :match 'widget-color-match :size 14 :format "%{%t%}: %v (%{sample%})\n"
  :validate 'widget-color-validate :value-create 'widget-color-value-create
  :sample-face-get 'widget-color-sample-face-get :action 'widget-color-action)

(define-widget 'key 'editable-field "A key sequence in the notation of `keymap-set'."
  :tag "Key" :match 'widget--key-match :format "%{%t%}: %v")

(define-widget 'character 'editable-field "A character code."
  :tag "Character" :value 0 :match 'widget--character-match :size 1 :format "%{%t%}: %v\n"
  :valid-regexp "\\`[^z-a]\\'" :error "This field should contain a single character"
  :value-get (lambda (widget) (require 'wid-edit) (widget-field-value-get widget t))
  :value-to-external (lambda (_widget shown) (if (stringp shown) (aref shown 0) shown))
  :value-to-internal (lambda (_widget code) (if (characterp code) (string code) code)))

;;;; Symbols

(defun widget--symbols-that (predicate)
  "Return a completion table of the symbols that satisfy PREDICATE."
  (lambda (text test action) (completion-table-with-predicate obarray predicate t text test action)))

(define-widget 'symbol 'editable-field "Any symbol."
  :tag "Symbol" :value nil :match 'widget--symbol-match :format "%{%t%}: %v"
  :completions (widget--symbols-that 'symbolp) :prompt-internal 'widget-symbol-prompt-internal
  :value-to-external (lambda (_widget shown) (if (stringp shown) (intern shown) shown))
  :value-to-internal (lambda (_widget name) (if (symbolp name) (symbol-name name) name)))

(define-widget 'variable 'symbol "The name of a variable."
  :tag "Variable" :completions (widget--symbols-that 'boundp) :prompt-match 'boundp)

(define-widget 'coding-system 'symbol "The name of a coding system."
  :tag "Coding system" :value 'undecided :validate 'widget--coding-system-validate)

(define-widget 'charset 'symbol "The name of a character set." :tag "Charset" :value 'ascii)

(define-widget 'face 'symbol "The name of a face."
  :tag "Face" :value 'default :match 'widget--face-match :format "%{%t%}: %f (%{sample%}) %v"
  :format-handler 'widget--face-format-handler
  :validate 'widget--face-validate :completions (widget--symbols-that 'facep) :sample-face-get 'widget-value)

;;;; Other objects

(define-widget 'sexp 'editable-field "Any Lisp object."
  :tag "Lisp expression" :value nil :match 'widget--any-match :format "%{%t%}: %v"
  :value-to-external 'widget--read-value :value-to-internal 'widget-sexp-value-to-internal
  :validate 'widget-sexp-validate :prompt-value 'widget-sexp-prompt-value)

(define-widget 'restricted-sexp 'sexp
  "An object that satisfies one of the `:match-alternatives'.
Each is a predicate or a quoted constant."
  :match 'widget-restricted-sexp-match :value-to-internal 'widget--restricted-value-to-internal
  :type-error "The specified value is not valid")

(dolist (entry '((integer integerp 0 "Integer" "an integer")
                 (natnum natnump 0 "Integer (positive or zero)" "a nonnegative integer")
                 (number numberp 0.0 "Number" "a number (floating point or integer)")
                 (float floatp 0.0 "Floating point number" "a floating point number")))
  (define-widget (car entry) 'restricted-sexp (concat "Holds " (nth 4 entry) ".")
    :tag (nth 3 entry) :value (nth 2 entry) :match-alternatives (list (nth 1 entry))
    :type-error (concat "This field should contain " (nth 4 entry))))

(define-widget 'function 'restricted-sexp "A function or the name of one."
  :tag "Function" :value 'ignore :match-alternatives '(functionp) :validate 'widget--function-validate
  :completions (widget--symbols-that 'fboundp) :prompt-match 'fboundp
  :prompt-value 'widget-field-prompt-value :prompt-internal 'widget-symbol-prompt-internal)

(define-widget 'key-sequence 'restricted-sexp "A string or vector of input events."
  :tag "Key sequence" :value [ignore] :match-alternatives '(stringp vectorp)
  :validate 'widget-key-sequence-validate :prompt-value 'widget-field-prompt-value
  :value-to-external 'widget-key-sequence-value-to-external
  :value-to-internal 'widget-key-sequence-value-to-internal)

(define-widget 'boolean 'toggle "Off when nil, and on otherwise."
  :tag "Boolean" :off "off (nil)" :on "on (non-nil)" :format "%{%t%}: %[Toggle%]  %v\n"
  :button-prefix 'widget-push-button-prefix :button-suffix 'widget-push-button-suffix
  :prompt-value 'widget-boolean-prompt-value)

(define-widget 'const 'item "Exactly the value given." :format "%t\n%d" :prompt-value 'widget-const-prompt-value)
(define-widget 'function-item 'const "Exactly the function given."
  :format "%v\n%h"
  :documentation-property (lambda (name) (and (fboundp name) (documentation name t))))

(define-widget 'variable-item 'const "Exactly the variable given."
  :format "%v\n%h" :documentation-property 'variable-documentation)

(define-widget 'other 'sexp "Anything; picking it in a choice gives the value given."
  :tag "Other" :value 'other :format "%t\n")

;;;; Composites

(define-widget 'list 'group "A list with one element for each type given."
  :tag "List" :format "%{%t%}:\n%v")

(define-widget 'cons 'group "A cons whose halves have the two types given."
  :tag "Cons-cell" :match 'widget-cons-match :format "%{%t%}:\n%v"
  :value-to-external (lambda (_widget halves) (apply #'cons halves))
  :value-to-internal (lambda (_widget pair) (list (car pair) (cdr pair))))

(define-widget 'vector 'group "A vector with one element for each type given."
  :tag "Vector" :match 'widget-vector-match :format "%{%t%}:\n%v"
  :value-to-external (lambda (_widget elements) (vconcat elements))
  :value-to-internal (lambda (_widget elements) (append elements nil)))

(define-widget 'repeat 'editable-list "A list of any length, all of the type given."
  :tag "Repeat" :format "%{%t%}:\n%v%i\n")

(define-widget 'set 'checklist "A list, in any order, with at most one element of each type given."
  :tag "Set" :format "%{%t%}:\n%v")

(define-widget 'choice 'menu-choice "A value of any of the types given."
  :tag "Choice" :inline-bubbles-p 'widget-choice-inline-bubbles-p :format "%{%t%}: %[Value Menu%] %v"
  :button-prefix 'widget-push-button-prefix :button-suffix 'widget-push-button-suffix
  :prompt-value 'widget-choice-prompt-value)

(define-widget 'radio 'radio-button-choice "A value of any of the types given, all on show."
  :tag "Choice" :format "%{%t%}:\n%v" :prompt-value 'widget-choice-prompt-value)

(define-widget 'alist 'list "A list of pairs of a `:key-type' and a `:value-type'."
  :tag "Alist" :convert-widget 'widget-alist-convert-widget
  :key-type '(sexp :tag "Key") :value-type '(sexp :tag "Value"))

(define-widget 'plist 'list "A list that alternates a `:key-type' and a `:value-type'."
  :tag "Plist" :convert-widget 'widget-plist-convert-widget
  :key-type '(symbol :tag "Key") :value-type '(sexp :tag "Value"))

(define-widget 'hook 'list "A list of functions, or the name of one."
  :tag "Hook" :match 'widget--hook-match :convert-widget 'custom-hook-convert-widget
  :value-to-internal (lambda (_widget hook) (if (listp hook) hook (list hook))))

(define-widget 'lazy 'default
  "A value of the `:type', which is looked at only when needed.
That lets a named type contain itself."
  :match 'widget-type-match :default-get 'widget-type-default-get
  :value-create 'widget-type-value-create :value-get 'widget-child-value-get
  :value-inline 'widget-child-value-inline :validate 'widget-child-validate
  :convert-widget 'widget-value-convert-widget :format "%{%t%}: %v")

;;;; Links

(define-widget 'link 'item "A reference to something else."
  :format "%[%t%]" :button-prefix 'widget-link-prefix :button-suffix 'widget-link-suffix)

(dolist (entry '((url-link "a web page") (info-link "an Info node") (custom-group-link "a group")
                 (emacs-commentary-link "a library's commentary")
                 (documentation-link "a documented symbol" :tab-order -1)
                 (file-link "a file" :action widget-file-link-action)
                 (function-link "a function" :action widget-function-link-action)
                 (variable-link "a variable" :action widget-variable-link-action)
                 (face-link "a face" :action widget-face-link-action)
                 (emacs-library-link "a library" :action widget-emacs-library-link-action)))
  (apply #'define-widget (car entry) 'link (concat "A reference to " (cadr entry) ".") (cddr entry)))

(define-widget 'custom-manual 'info-link "A reference to the manual." :tag "Manual")

;;;; Members of a group

(define-widget 'custom 'default "The name of something that can be customized."
  :match 'widget--symbol-match :convert-widget 'widget-value-convert-widget :format "%v")

(define-widget 'custom-variable 'custom "The name of an option." :custom-category 'option)
(define-widget 'custom-face 'custom "The name of a face to customize." :custom-category 'face)
(define-widget 'custom-group 'custom "The name of a group." :custom-category 'group)

;;;; What only a drawn widget needs

(dolist (entry-point '(widget-create widget-insert widget-setup widget-delete widget-prompt-value))
  (autoload entry-point "wid-edit"))

;; A type's methods can be called without `require', through `widget-apply'.
(mapatoms (lambda (type)
            (dolist (method (cdr (get type 'widget-type)))
              (when (and (symbolp method) (not (fboundp method))
                         (string-match-p "\\`widget-.*-\\(validate\\|value-[gs]et\\|create\\|active\\|prompt-value\\)\\'"
                                         (symbol-name method)))
                (autoload method "wid-edit")))))

(provide 'preloaded/widget-types)
;;; widget-types.el ends here
