;;; more-faces.el --- bad values and circles  -*- lexical-binding: t -*-
(set-face-attribute 'default :height 120) ; expect: malformed-face-spec
(set-face-attribute 'bold nil :weight 'blod :slant "italic") ; expect: malformed-face-spec ; expect: malformed-face-spec
(defun own-faces () (set-face-attribute 'absent-face nil :height "big")) ; expect: malformed-face-spec
(set-face-background 'region 'red) ; expect: malformed-face-spec
(dolist (face '(bold)) (set-face-attribute face nil (intern ":hieght") 1.1)) ; expect: malformed-face-spec
(let ((color "red")) (custom-set-faces `(cursor ((t :bakground ,color))))) ; expect: malformed-face-spec
(face-spec-set 'italic '((t :box (:style none)))) ; expect: malformed-face-spec
(defface own-a '((t :inherit own-b)) "A." :group 'faces)
(defface own-b '((t :inherit (bold own-a))) "B." :group 'faces) ; expect: malformed-face-spec
(set-face-attribute 'shadow nil :inherit 'shadow) ; expect: malformed-face-spec
