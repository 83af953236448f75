;;; value-use-package.el --- the :custom settings of use-package  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(define-obsolete-variable-alias 'own-old-size 'own-size "2.0")
(defcustom own-size 1 "." :type 'integer)
(defcustom own-style 'plain "." :type '(choice (const plain) (const fancy)))
(use-package own :custom (own-size 2 "A comment") (own-style 'fancy) (own-other "x"))
(use-package own :defer t :custom (own-size "2") :config (own-mode 1)) ; expect: bad-option-value
(use-package own :custom ((own-size 3) (own-style 'fance))) ; expect: bad-option-value
(use-package own :custom (own-old-size 2)) ; expect: obsolete-option
(use-package own :disabled :custom (own-size "2"))
(use-package own :if (eq system-type 'own-system) :custom (own-size "2")) ; expect: bad-option-value
(use-package own :custom (own-size (own-only-in-the-editor)))
