;;; clean-faces.el --- specs that only look wrong  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defface own-a nil ".")
(defface own-b '((t)) ".")
(defface own-c '((t nil)) ".")
(defface own-d '((t (:weight bold))) ".")
(defface own-e '((default :bold t :italic t :font "Mono" :fontset "x" :reverse-video t)) ".")
(defface own-f '((((class color) (min-colors 88)) :family nil :background unspecified)) ".")
(defface own-g '((t :inherit (bold own-later) :extend t)) ".")
(defface own-h '((t :box (:line-width 1 :style released-button) :underline (:style wave))) ".")
