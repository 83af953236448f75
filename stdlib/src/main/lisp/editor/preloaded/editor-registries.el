;;; editor-registries.el --- functions by which packages add to the editor's lists  -*- lexical-binding: t -*-

;;; Commentary:

;; The lists hold what is put in them, but the editor that would use it is not here.

;;; Code:

(defvar eldoc-message-commands (obarray-make)
  "The commands after which the thing at point is described.")

(defun eldoc-add-command (&rest commands)
  "Add COMMANDS, which are symbols or names, to `eldoc-message-commands'."
  (dolist (command commands)
    (set (intern (format "%s" command) eldoc-message-commands) t)))

(defun eldoc-add-command-completions (&rest prefixes)
  "Add the commands whose names begin with one of PREFIXES, as `eldoc-add-command' does."
  (dolist (prefix prefixes)
    (apply #'eldoc-add-command (all-completions prefix obarray #'commandp))))

(defun propertized-buffer-identification (format)
  "Return a value for `mode-line-buffer-identification' that shows FORMAT."
  (list (propertize format 'face 'mode-line-buffer-id)))

(provide 'eldoc)
(provide 'preloaded/editor-registries)
;;; editor-registries.el ends here
