;;; hooks.el --- functions that do not fit their hook  -*- lexical-binding: t -*-
(add-hook 'prog-mode-hook (hl-line-mode 1)) ; expect: bad-hook-argument
(defun reed-publish (draft) draft)
(add-hook 'after-save-hook #'reed-publish) ; expect: hook-needs-arguments
(defun reed-tidy (&optional draft) draft)
(add-hook 'before-save-hook #'reed-tidy)
(add-hook 'after-load-functions #'reed-publish)
(add-hook 'text-mode-hook (apply-partially #'reed-publish 1))
(add-hook 'text-mode-hook (turn-on-auto-fill)) ; expect: bad-hook-argument
(add-hook 'kiln-done-hook #'reed-publish) ; expect: hook-needs-arguments
