;;; option-use.el --- options, faces and themes as a package uses them  -*- lexical-binding: t -*-

(require 'cus-edit)

(example "local-variable-if-set-p"
  (with-temp-buffer
    (defcustom u-a
      1
      "D."
      :type 'integer
      :local 'permanent
      :safe #'integerp
      :risky t
      :package-version '(u . "1")
      :group 'emacs)
    (list (local-variable-if-set-p 'u-a)
          (get 'u-a 'permanent-local)
          (get 'u-a 'custom-package-version)
          (risky-local-variable-p 'u-a))))

(example "custom-reevaluate-setting"
  (with-temp-buffer
    (custom-set-variables '(u-b 5 nil nil "why"))
    (defcustom u-b 1 "D." :set (lambda (s v) (set-default s (* 2 v))))
    (list u-b (get 'u-b 'saved-variable-comment) (progn (custom-reevaluate-setting 'u-b) u-b))))

(example "custom-add-frequent-value"
  (with-temp-buffer
    (defcustom u-c nil "D." :type 'hook :options '(a))
    (custom-add-frequent-value 'u-c 'b)
    (custom-add-option 'u-c 'a)
    (get 'u-c 'custom-options)))

(example "define-obsolete-variable-alias"
  (with-temp-buffer
    (defcustom u-d 1 "D.")
    (define-obsolete-variable-alias 'u-old 'u-d "1")
    (customize-set-variable 'u-old 4)
    (list u-d (custom-variable-p 'u-old) (get 'u-d 'customized-value) (customize-mark-as-set 'u-d))))

(example "custom-unlispify-menu-entry"
  (with-temp-buffer
    (defgroup u-g nil "G." :prefix "u-")
    (list (custom-unlispify-tag-name 'u-foo-bar-p)
          (custom-unlispify-menu-entry 'u-foo-p)
          (custom-group-of-mode 'u-g-mode))))

(example "custom-theme-set-faces"
  (with-temp-buffer
    (deftheme u-t "T.")
    (custom-theme-set-variables 'u-t '(u-d 9))
    (custom-theme-set-faces 'u-t '(bold ((t :slant italic))))
    (enable-theme 'u-t)
    (prog1 (list u-d (face-attribute 'bold :slant) (face-attribute 'bold :weight) custom-enabled-themes)
      (disable-theme 'u-t))))

(example "custom-theme-enabled-p"
  (with-temp-buffer
    (customize-set-variable 'custom-enabled-themes '(u-t))
    (prog1 (custom-theme-enabled-p 'u-t) (customize-set-variable 'custom-enabled-themes nil))))

(example "face-all-attributes"
  (with-temp-buffer
    (defface u-f
      '((default :inherit (bold italic))
        (((min-colors 88)) :foreground "red")
        (t :underline (:style wave) :height 1.2 :extend t))
      "F.")
    (list (face-attribute 'u-f :weight nil t)
          (face-bold-p 'u-f nil t)
          (face-underline-p 'u-f)
          (face-extend-p 'u-f)
          (face-attribute 'u-f :height nil 'default)
          (face-all-attributes 'u-f (selected-frame)))))

(example "face-differs-from-default-p"
  (with-temp-buffer
    (copy-face 'u-f 'u-f2)
    (list (face-equal 'u-f 'u-f2)
          (face-differs-from-default-p 'u-f2)
          (face-nontrivial-p 'u-f2)
          (face-documentation 'u-f2)
          (face-attr-construct 'u-f2))))

(example "face-spec-set"
  (with-temp-buffer
    (face-spec-set 'u-f '((t :foreground "blue")) 'face-override-spec)
    (list (face-foreground 'u-f) (progn (face-spec-set 'u-f nil 'reset) (face-foreground 'u-f)))))

(example "text-scale-mode"
  (with-temp-buffer
    (text-scale-set 2)
    (list text-scale-mode text-scale-mode-amount face-remapping-alist)))

(example "foreground-color-at-point"
  (with-temp-buffer
    (insert (propertize "a" 'face '(bold italic)))
    (goto-char 1)
    (list (face-at-point) (face-at-point nil t) (face-list-p '(bold)) (foreground-color-at-point))))

(example "custom-variable-documentation"
  (with-temp-buffer
    (defcustom v-o
      1
      "D."
      :type 'integer
      :get (lambda (_) 7)
      :initialize 'custom-initialize-changed
      :set-after '(v-a)
      :require 'cl-lib
      :link '(url-link "u")
      :tag "O")
    (list v-o
          (custom--standard-value 'v-o)
          (custom-variable-type 'v-o)
          (custom-variable-documentation 'v-o))))

(example "face-user-default-spec"
  (with-temp-buffer
    (custom-set-faces '(v-f ((t (:weight bold)))))
    (defface v-f '((t :slant italic)) "F.")
    (list (face-attribute 'v-f :slant)
          (face-attribute 'v-f :weight)
          (face-user-default-spec 'v-f)
          (face-spec-match-p 'v-f '((t :weight bold))))))

(example "define-obsolete-face-alias"
  (with-temp-buffer
    (define-obsolete-face-alias 'v-old 'v-f "1")
    (set-face-background 'v-old "red")
    (invert-face 'v-f)
    (list (face-foreground 'v-f) (face-name 'v-old) (face-attribute-merged-with :height 1.5 'default))))

(example "buffer-face-toggle"
  (with-temp-buffer
    (buffer-face-set 'bold)
    (list buffer-face-mode
          (copy-tree face-remapping-alist)
          (progn (buffer-face-toggle 'bold) face-remapping-alist))))

(example "face-remap-reset-base"
  (with-temp-buffer
    (face-remap-set-base 'bold '(:foreground "red"))
    (face-remap-add-relative 'bold :slant 'italic)
    (face-remap-add-relative 'bold 'underline)
    (list (copy-tree face-remapping-alist) (progn (face-remap-reset-base 'bold) face-remapping-alist))))

(example "custom-variable-theme-value"
  (with-temp-buffer
    (deftheme v-t)
    (custom-theme-set-variables 'v-t '(v-later 3))
    (enable-theme 'v-t)
    (defcustom v-later 1 "D.")
    (list v-later (progn (disable-theme 'v-t) v-later) (custom-variable-theme-value 'v-later))))

(example "readable-foreground-color"
  (with-temp-buffer
    (list (color-name-to-rgb "#ff8000")
          (color-values "red")
          (color-defined-p "nocolor")
          (readable-foreground-color "black")
          (color-dark-p '(0 0 0))
          (color-distance "red" "blue"))))

(example "custom-variable-state"
  (with-temp-buffer
    (defcustom x-a 1 "D." :type 'integer)
    (customize-set-value 'x-a 2 "c")
    (let ((custom-file null-device)) (list x-a (get 'x-a 'variable-comment) (custom-variable-state 'x-a 2)))))

(example "customize-push-and-save"
  (with-temp-buffer
    (defcustom x-l '(a) "D." :type '(repeat symbol))
    (let ((user-init-file nil) (custom-file nil)) (customize-push-and-save 'x-l '(b c)))
    x-l))

(example "default-value"
  (with-temp-buffer
    (defcustom x-loc 1 "D." :local t)
    (setq x-loc 2)
    (customize-set-variable 'x-loc 3)
    (list x-loc (default-value 'x-loc))))

(example "custom-load-symbol"
  (with-temp-buffer
    (custom-autoload 'x-auto "nolib" t)
    (list (custom-variable-p 'x-auto) (get 'x-auto 'custom-loads) (custom-load-symbol 'x-auto))))

(example "custom-theme-set-variables"
  (with-temp-buffer
    (deftheme x-t1)
    (deftheme x-t2)
    (custom-theme-set-variables 'x-t1 '(x-a 10))
    (custom-theme-set-variables 'x-t2 '(x-a 20))
    (enable-theme 'x-t1)
    (enable-theme 'x-t2)
    (list x-a (progn (enable-theme 'x-t1) x-a) (progn (mapc #'disable-theme custom-enabled-themes) x-a))))

(example "face-inverse-video-p"
  (with-temp-buffer
    (defface x-f
      '((((background dark)) :foreground "a")
        (((background light)) :foreground "b")
        (((supports :underline t)) :underline t)
        (t :inverse-video t))
      "F.")
    (list (face-foreground 'x-f)
          (face-inverse-video-p 'x-f)
          (face-spec-choose '((((type tty)) :a 1) (t :b 2)) nil 'none)
          (face-id 'default))))

(example "face-attribute-relative-p"
  (with-temp-buffer
    (make-face 'x-g)
    (set-face-attribute 'x-g nil :font "Mono-12" :inherit 'bold :strike-through "red" :overline t)
    (make-face-italic 'x-g)
    (list (face-attribute 'x-g :overline)
          (face-italic-p 'x-g)
          (face-attribute-relative-p :height 1.2)
          (merge-face-attribute :height 2.0 100))))

(example "font-lock-prepend-text-property"
  (with-temp-buffer
    (insert "abc")
    (add-face-text-property 1 3 'bold)
    (add-face-text-property 2 4 '(:height 2) t)
    (font-lock-append-text-property 1 2 'face 'italic)
    (font-lock-prepend-text-property 3 4 'face 'shadow)
    (buffer-string)))

(example "face-remap-add-relative"
  (with-temp-buffer
    (face-remap-add-relative 'bold :slant 'italic)
    (face-remap-add-relative 'bold :height 1.2)
    (face-remap-add-relative 'bold 'underline)
    (face-remap-add-relative 'bold :height 100)
    (face-remap-add-relative 'bold :weight 'bold)
    (face-remap-add-relative 'bold 'italic)
    (face-remap-add-relative 'bold :slant 'oblique :weight 'light)
    face-remapping-alist))
