;;; everywhere.el --- settings in all the places where they can stand  -*- lexical-binding: t -*-
(setopt tab-width (if (display-graphic-p) "4" "8")) ; expect: bad-option-value ; expect: bad-option-value
(if t (setopt tab-width 4) (setopt tab-width "8")) ; expect: bad-option-value
(cond ((own-test) (setopt tab-width 2)) (t (setq history-length "9"))) ; expect: doubtful-value
(add-hook 'text-mode-hook (lambda () (setq-local comment-column "9"))) ; expect: doubtful-value
(add-hook 'text-mode-hook '(lambda () (setopt kiln-heat "9"))) ; expect: bad-option-value
(eval-after-load 'org '(setopt org-log-done 7)) ; expect: bad-option-value
(defmacro own-set (name value) `(customize-set-variable ',name ,value))
(own-set kiln-glaze 3) ; expect: bad-option-value
(defun own-later () (own-set kiln-margin "3")) ; expect: bad-option-value
(defmacro own-wide () `(setopt kiln-heat "wide")) ; expect: bad-option-value
(own-wide)
(defun own-customize (name value) (customize-set-variable name value))
(own-customize 'kiln-shelves 3) ; expect: bad-option-value
(absent-macro org (setopt org-hide-leading-stars "yes")) ; expect: bad-option-value
(cl-defun own-keys (&key size) (when-let ((size size)) (setopt kiln-heat 'hot))) ; expect: bad-option-value
(use-package kiln :preface (setopt kiln-heat "1") :after org :defer t) ; expect: bad-option-value
(defvar own-size "12")
(setopt kiln-heat own-size) ; expect: bad-option-value
(let ((own-map (make-sparse-keymap))) (speedbar 1) (setopt kiln-heat (concat "1" own-size))) ; expect: bad-option-value
(deftheme own)
(custom-theme-set-variables 'own '(kiln-heat "1")) ; expect: bad-option-value
(setopt kiln-beep 'yes) ; expect: doubtful-value
(setopt visible-bell 'yes) ; expect: bad-option-value
(setq scroll-margin "3") ; expect: bad-option-value
(setq org-agenda-files '(1 2)) ; expect: doubtful-value
(setq require-final-newline 'vist) ; expect: doubtful-value
(setq completion-styles '(basci)) ; expect: doubtful-value
(progn
  ;; jelisp-ignore: bad-option-value
  (setopt kiln-heat "silenced"))
