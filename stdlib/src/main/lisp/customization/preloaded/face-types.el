;;; face-types.el --- customization types for face attributes and specs  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/widget)

(defun custom--constants-type (tag &rest names)
  "Return a choice, labelled TAG, among the symbols NAMES; it starts as `normal'."
  `(choice :tag ,tag :value normal ,@(mapcar (lambda (name) (list 'const name)) names)))

(defun custom--switch-type (tag &rest others)
  "Return a choice, labelled TAG, among off, on and the types OTHERS."
  `(choice :tag ,tag (const :tag "Off" nil) (const :tag "On" t) ,@others))

(defconst custom-face-attributes
  `((:family (string :tag "Font Family"))
    (:foundry (string :tag "Font Foundry"))
    (:width ,(custom--constants-type
              "Width" 'ultra-condensed 'extra-condensed 'condensed 'semi-condensed 'normal
              'semi-expanded 'expanded 'extra-expanded 'ultra-expanded))
    (:height (choice :tag "Height" :value 1.0
                     (integer :tag "Tenths of a point" 100) (number :tag "Scale" 1.0)))
    (:weight ,(custom--constants-type
               "Weight" 'thin 'ultra-light 'extra-light 'light 'semi-light 'normal
               'semi-bold 'bold 'extra-bold 'ultra-bold))
    (:slant ,(custom--constants-type "Slant" 'normal 'italic 'oblique))
    (:underline ,(custom--switch-type
                  "Underline" 'color
                  '(set :tag "Styled"
                        (list :inline t :format "%v" (const :format "" :color)
                              (choice :tag "Color" (const :tag "As the text" foreground-color) color))
                        (list :inline t :format "%v" (const :format "" :style)
                              (choice :tag "Style" (const line) (const wave))))))
    (:overline ,(custom--switch-type "Overline" 'color))
    (:strike-through ,(custom--switch-type "Strike-through" 'color))
    (:box ,(custom--switch-type
            "Box around text" 'color '(integer :tag "Line width" 1)
            '(set :tag "Styled"
                  (list :inline t :format "%v" (const :format "" :line-width)
                        (choice :tag "Line width" (integer 1)
                                (cons (integer :tag "Sides" 1) (integer :tag "Top and bottom" 1))))
                  (list :inline t :format "%v" (const :format "" :color)
                        (choice :tag "Color" (const :tag "As the text" nil) color))
                  (list :inline t :format "%v" (const :format "" :style)
                        (choice :tag "Style" (const :tag "Plain" nil) (const flat-button)
                                (const pressed-button) (const released-button))))))
    (:inverse-video ,(custom--switch-type "Inverse-video"))
    (:foreground (color :tag "Foreground"))
    (:distant-foreground (color :tag "Distant Foreground"))
    (:background (color :tag "Background"))
    (:stipple (choice :tag "Stipple" (const :tag "None" nil) file))
    (:extend ,(custom--switch-type "Extend"))
    (:inherit (choice :tag "Inherit" (repeat :tag "Several faces" face) face)))
  "The face attributes that can be customized, each as (KEYWORD TYPE).")

(define-widget 'custom-face-edit 'checklist "A property list of face attributes."
  :args (mapcar (lambda (attribute)
                  `(group :inline t :format "%v" (const :format "" ,(car attribute)) ,(cadr attribute)))
                (append custom-face-attributes
                        '((:bold (boolean :tag "Bold")) (:italic (boolean :tag "Italic"))))))

(define-widget 'custom-display 'menu-choice "The displays to which a clause of a face spec applies."
  :tag "Display" :value t :format "%t: %[Value Menu%] %v"
  :args (let ((any-of (lambda (tag trait &rest names)
                        `(cons :tag ,tag :format "%t: %v" (const :format "" ,trait)
                               (set :format "%v" ,@(mapcar (lambda (name) (list 'const name)) names))))))
          `((const :tag "all" t)
            (const :tag "defaults" default)
            (checklist
             :tag "specific display" :format "%t\n%v"
             ,(funcall any-of "Type" 'type 'tty 'graphic 'x 'w32 'ns 'pc)
             ,(funcall any-of "Class" 'class 'color 'grayscale 'mono)
             (list :tag "Fewest colors" :format "%t: %v"
                   (const :format "" min-colors) (integer :format "%v"))
             ,(funcall any-of "Background" 'background 'light 'dark)
             (cons :tag "Supports" (const :format "" supports) custom-face-edit)))))

(define-widget 'custom-face-all 'editable-list "A face spec: displays, each with its attributes."
  :args '((group :format "%v" custom-display custom-face-edit)))

(defun custom-face-attributes-get (face frame)
  "Return the customizable attributes that FACE specifies on FRAME, as a plist."
  (let (attributes)
    (dolist (keyword (mapcar #'car custom-face-attributes) attributes)
      (let ((value (face-attribute face keyword frame)))
        (unless (or (eq value 'unspecified) (and (eq keyword :inherit) (null value)))
          (setq attributes `(,keyword ,value ,@attributes)))))))

(provide 'preloaded/face-types)
;;; face-types.el ends here
