;;; dialects.el --- settings made by other macros  -*- lexical-binding: t -*-
(leaf simple :custom ((kill-ring-max . "60") (mark-ring-max . 8))) ; expect: bad-option-value
(leaf paren :custom `((show-paren-style . 'mixd) (show-paren-delay . ,(my-delay)))) ; expect: bad-option-value
(leaf paren :disabled t :custom (show-paren-style . 3))
(leaf simple :emacs< "25" :config (setq x-select-enable-clipboard t))
(setup dired (:option dired-listing-switches 3 (append dired-omit-extensions) ".o")) ; expect: bad-option-value
(general-setq scroll-margin "2") ; expect: bad-option-value
(use-package! org :custom (org-tags-column "0")) ; expect: bad-option-value
(elpaca nil (use-package emacs :confg (ignore))) ; expect: malformed-use-package
(defmacro my-csetq (name value) `(funcall (or (get ',name 'custom-set) #'set-default) ',name ,value))
(my-csetq history-length "9") ; expect: bad-option-value
(defmacro my-set (&rest pairs) `(progn ,@(cl-loop for (name value) on pairs by #'cddr collect `(setopt ,name ,value))))
(my-set undo-limit 9 undo-outer-limit "9") ; expect: bad-option-value
(setf (default-value 'tab-width) "2") ; expect: doubtful-value
(use-package dired :bind ("C-c d" . (lambda () (interactive) (setq kill-ring-max "1")))) ; expect: doubtful-value
(leaf bytecomp :custom (byte-compile-warnings . '(not obsolete)))
(setopt byte-compile-warnings '(not obsolete)) ; expect: bad-option-value
