;;; faces.el --- face specs outside defface  -*- lexical-binding: t -*-
(set-face-attribute 'default nil :heigth 120) ; expect: malformed-face-spec
(custom-set-faces '(region ((t (:backgroud "gray30"))))) ; expect: malformed-face-spec
(use-package hl-line :custom-face (hl-line ((t (:forground "red"))))) ; expect: malformed-face-spec
(defface reed-loud '((t :weight "bold")) "Loud." :group 'faces) ; expect: malformed-face-spec
(defface reed-frame '((t :box (:line-width 0 :color "gray40"))) "Frame." :group 'faces) ; expect: malformed-face-spec
(defface reed-dim '((t :foreground nil)) "Dim." :group 'faces) ; expect: malformed-face-spec
(set-face-attribute 'default nil :family "Mono" :height 120)
(set-face-attribute 'absent-package-face nil :weight 'bold)
