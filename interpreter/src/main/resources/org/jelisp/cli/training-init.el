;;; training-init.el --- a configuration with mistakes, for the class-data archive  -*- lexical-binding: t -*-

(require 'package)
(package-initialize)

(setq fill-column "wide"
      inhibit-startup-scren t)
(setq-default tab-width 4)
(setopt ring-bell-function 'ignore)
(custom-set-variables '(fill-column 80) '(dired-listing-switches 1))
(custom-set-faces '(default ((t (:height 120)))))

(load-theme 'wombat t)
(column-number-mode 1)
(global-set-key (kbd "C-c a") #'org-agenda)
(add-hook 'text-mode-hook '(lambda () (setq fill-column 72)))
(add-to-list 'auto-mode-alist '("\\.note\\'" . text-mode))

(when (display-graphic-p)
  (set-face-attribute 'default nil :family "Mono"))

(with-eval-after-load 'org
  (setq org-log-done 'sometimes))

(use-package recentf
  :custom (recentf-max-saved-items 100)
  :hook (after-init . recentf-mode)
  :bind ("C-c r" . recentf-open-files)
  :config (setq recentf-exclude "tmp"))

(use-package trainee
  :custom (trainee-size 2)
  :config (trainee-mode) (trainee-add (format "%d" (trainee-double))))

(defconst training-width 80)

(defun training-set-up ()
  "Set some options later."
  (when (and (> emacs-major-version 28) (fboundp 'tool-bar-mode))
    (setq-local comment-column training-width)
    (training-undefined)))

(add-hook 'prog-mode-hook #'training-set-up)
(add-hook 'training-unknown-hook 'training-missing)
(setq global-auto-revert-mode t)

(use-package training-absent
  :if (eq system-type 'gnu/linux)
  :after (recentf)
  :commands training-absent-run
  :mode "\\.absent\\'"
  :init (setq training-absent-size 1))

(defcustom training-level 'low "An option."
  :type '(choice (const 'low) (strin)))

;;; training-init.el ends here
