;;; setq-values.el --- plain assignments  -*- lexical-binding: t -*-
(setq-default fill-column "80") ; expect: doubtful-value
(setq recentf-max-saved-items "200") ; expect: doubtful-value
(setq org-src-window-setup 'current-windw) ; expect: doubtful-value
(setq backup-directory-alist "~/backups") ; expect: doubtful-value
(setq kiln-heat "900") ; expect: doubtful-value
(setq org-log-done t)
(setq completion-styles '(orderless basic))
(setq ring-bell-function 'ignore)
(setq my-own-variable 3)
(setq default-frame-alist '(width . 80)) ; expect: doubtful-value
