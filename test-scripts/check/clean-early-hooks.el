;;; clean-early-hooks.el --- hooks that are used before they are declared, and lose nothing  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(add-hook 'own-never-declared-hook #'ignore)
(defvar own-declared-hook '(own-default))
(add-hook 'own-declared-hook #'ignore)
(add-hook 'own-removed-hook #'ignore)
(defvar own-removed-hook '(own-default))
(remove-hook 'own-removed-hook #'own-default)
(add-hook 'own-replaced-hook #'ignore)
(defcustom own-replaced-hook '(own-default) "." :type 'hook)
(setq own-replaced-hook (list #'ignore))
(add-hook 'own-same-hook #'own-default)
(defvar own-same-hook 'own-default)
(add-hook 'own-same-hook (lambda () nil) 50 t)
(run-hooks 'own-void-hook)
