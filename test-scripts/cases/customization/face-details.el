;;; face-details.el --- attribute values, layers of specs, and the frame  -*- lexical-binding: t -*-

(defun details-own (face &optional frame)
  "Return the attributes that FACE specifies on FRAME."
  (let (own)
    (dolist (entry (face-all-attributes face (or frame (selected-frame))) (nreverse own))
      (unless (eq (cdr entry) 'unspecified) (push entry own)))))

(defun details-stored (keyword &rest values)
  "Return what a new face stores for each of VALUES of KEYWORD, or the error."
  (mapcar (lambda (value)
            (let ((face (make-face (make-symbol "f"))))
              (condition-case err
                  (progn (set-face-attribute face nil keyword value) (face-attribute face keyword))
                (error err))))
          values))

(defun details-layered (standard &optional themes override)
  "Return the attributes of a face with the specs STANDARD, THEMES and OVERRIDE."
  (let ((face (make-symbol "f")))
    (put face 'theme-face themes)
    (put face 'face-override-spec override)
    (condition-case err (details-own (custom-declare-face face standard "Doc.")) (error err))))

(example "background-mode-follows-the-default-face"
  (defface d-moody '((((background light)) :foreground "black") (t :foreground "white")) "Doc.")
  (mapcar (lambda (color)
            (set-face-background 'default color)
            (list (frame-parameter nil 'background-mode) (face-foreground 'd-moody)))
          '("white" "black")))

(example "font-values"
  (list (details-stored :family nil "" 1 "a-b" "a") (details-stored :foundry "")
        (details-stored :width nil 'narrow) (details-stored :weight 'book 'heavy 'Bold)
        (details-stored :slant 'roman 'ri) (details-stored :height nil 0 "a" '1+ 'ignore 0.05 10)))

(example "line-values"
  (list (details-stored :underline "" 'a '(:color "red" :style wave) '(:style a) '(:color 1) '(:style))
        (details-stored :overline "" "a" 1 'a) (details-stored :box t 0 -1 "" '(1 . 2) 'a 1.0)))

(example "other-values"
  (list (details-stored :inverse-video 1) (details-stored :extend 'a) (details-stored :background "" nil)
        (details-stored :stipple "a") (details-stored :inherit '(a b) '(a 1) "a" '(a . b))
        (details-stored :reverse-video t) (details-stored 1 1)))

(example "bad-faces-and-frames"
  (mapcar (lambda (form) (condition-case err (eval form t) (error err)))
          '((set-face-attribute 'default nil :height 1.5) (set-face-attribute 'bold 1 :weight 'bold)
            (face-attribute "bold" :weight) (face-attribute nil :weight) (face-name 'nowhere)
            (face-attribute 'bold :slant nil 'nowhere) (make-face "s") (face-spec-recalc 'nowhere nil)
            (progn (put 'd-one 'face-alias 'd-two) (put 'd-two 'face-alias 'd-one) (facep 'd-one)))))

(example "frame-and-new-frames"
  (make-face 'd-split)
  (set-face-attribute 'd-split (selected-frame) :weight 'bold)
  (set-face-attribute 'd-split t :slant 'italic)
  (list (details-own 'd-split) (details-own 'd-split t) (get 'd-split 'face-modified)
        (face-attr-construct 'd-split) (custom-face-attributes-get 'd-split nil)))

(example "standard-specs"
  (mapcar #'details-layered
          '(((default :weight bold :slant italic) (t :weight light)) ((default :weight bold))
            ((t :bold t :italic nil :reverse-video t :zork 1)) ((t :weight zork)) (t :weight bold)
            ((t nil)) ((t :foreground nil :inherit nil)) (((class color) :weight bold)))))

(example "themes-replace-the-standard-spec"
  (list (details-layered '((t :weight bold :extend t)) '((a ((t :slant italic)))))
        (details-layered '((t :extend t)) '((a ((t :extend nil)))))
        (details-layered nil '((a ((t :foreground "a"))) (b ((t :underline t :foreground "b")))))
        (details-layered '((t :weight bold)) '((a ((((type x)) :slant italic)))))
        (details-layered '((t :weight bold)) '((a ((t)))))
        (details-layered '((t :weight bold)) nil '((t :weight unspecified :slant italic)))))

(example "spec-properties"
  (mapcar (lambda (kind)
            (face-spec-set 'd-kinds '((t :weight bold)) kind)
            (mapcar (lambda (property) (and (get 'd-kinds property) t))
                    '(face-override-spec customized-face saved-face face-defface-spec face-modified)))
          '(nil customized-face face-override-spec saved-face face-defface-spec nil reset)))

(example "relative-heights"
  (defface d-large '((t :height 200)) "Doc.")
  (defface d-larger '((t :height 1.5 :inherit d-large)) "Doc.")
  (list (face-attribute 'd-larger :height nil t) (merge-face-attribute :height 1.5 2.0)
        (merge-face-attribute :height '1+ 10) (face-attribute-relative-p :height 1.5)
        (face-attribute-merged-with :weight 'unspecified '(italic bold))))

(example "broken-inheritance"
  (defface d-orphan '((t :inherit (nowhere bold))) "Doc.")
  (defface d-selfish '((t :inherit d-selfish)) "Doc.")
  (list (face-attribute 'd-orphan :weight nil t) (face-attribute 'd-selfish :weight nil 'default)))

(example "alias-documentation-and-id"
  (define-obsolete-face-alias 'd-old 'd-large nil)
  (list (face-documentation 'd-old) (get 'd-old 'obsolete-face) (= (face-id 'd-old) (face-id 'd-large))))

(example "standard-faces-without-colors"
  (mapcar #'details-own '(default highlight region link error font-lock-comment-face mode-line shadow)))

(example "display-of-a-batch-run"
  (list (display-color-p) (display-graphic-p) (display-color-cells) (display-visual-class) window-system
        (frame-width) (framep (selected-frame)) (type-of (selected-frame))
        (mapcar (lambda (name) (frame-parameter nil name)) '(background-mode display-type background-color))))

(example "remapping"
  (with-temp-buffer
    (let* ((scale (face-remap-add-relative 'default :height 1.5))
           (bold (face-remap-add-relative 'default 'bold))
           (seen (list scale bold (copy-tree face-remapping-alist))))
      (face-remap-set-base 'default :foreground "red")
      (face-remap-add-relative 'link '(:weight bold))
      (face-remap-remove-relative scale)
      (push (copy-tree face-remapping-alist) seen)
      (face-remap-remove-relative bold)
      (face-remap-reset-base 'default)
      (list seen face-remapping-alist (default-value 'face-remapping-alist)))))

(example "valid-attribute-values"
  (mapcar #'face-valid-attribute-values '(:weight :underline :box :height)))

(example "colors-at-point"
  (with-temp-buffer
    (insert (propertize "a" 'face '(:foreground "red")))
    (goto-char (point-min))
    (list (foreground-color-at-point) (background-color-at-point))))
