;;; editor-registries.el --- lists, hooks and keymaps that packages add to  -*- lexical-binding: t -*-

;;; Commentary:

;; Packages extend these while they load.  They hold what is put in them, but
;; the editor that would use it is not here.

;;; Code:

(require 'preloaded/custom-groups)
(require 'preloaded/keymap-structure)

(defvar-local mode-line-format '("%e" mode-line-front-space mode-line-mule-info mode-line-client mode-line-modified
    mode-line-remote mode-line-frame-identification mode-line-buffer-identification "   "
    mode-line-position (vc-mode vc-mode) "  " mode-line-modes mode-line-misc-info
    mode-line-end-spaces)
  "The parts of the line below a window.")

(defvar frame-title-format "%b"
  "The parts of a frame's title.")

(defvar-local mode-line-buffer-identification (list "%12b")
  "The part of the mode line that names the buffer.")

(defvar-local mode-line-process nil
  "The part of the mode line that tells of the buffer's process.")

(defvar mode-line-position (list "%p")
  "The part of the mode line that tells where point is.")

(defvar mode-line-modes (list "(" 'mode-name 'mode-line-process 'minor-mode-alist ")")
  "The part of the mode line that names the modes.")

(defvar mode-line-misc-info (list '(global-mode-string ("" global-mode-string)))
  "The part of the mode line for anything else.")

(defvar global-mode-string nil
  "Text for all mode lines, such as the time.")

(defvar menu-bar-separator '("--")
  "A menu item that is only a dividing line.")

(defvar tool-bar-map (make-sparse-keymap)
  "The items of the tool bar.")

(defvar minibuffer-inactive-mode-map (make-sparse-keymap)
  "Keys for the minibuffer while there is no prompt.")

(defvar minibuffer-local-ns-map (make-sparse-keymap)
  "Keys for prompts that take no spaces.")

(defvar minibuffer-local-shell-command-map (make-sparse-keymap)
  "Keys for prompts that ask for a shell command.")

(defvar completion-in-region-mode-map (make-sparse-keymap)
  "Keys that apply while text in a buffer is being completed.")

(defvar tabulated-list-mode-map (make-sparse-keymap)
  "Keys for buffers that show a table.")

(defvar magic-fallback-mode-alist nil
  "Modes by the start of a file's text, for files whose name suggests none.")

(defvar format-alist nil
  "File formats, each with the functions that convert its text.")

(defvar hs-special-modes-alist nil
  "How the blocks that can be folded begin and end, by major mode.")

(defvar global-auto-revert-mode nil
  "Non-nil if buffers follow changes to their files, which here they never do.")

(defvar module-file-suffix nil
  "The suffix of dynamic modules, or nil because none can be loaded.")

(defvar desktop-minor-mode-handlers nil
  "Functions that restore minor modes in a saved session, by mode.")

(defvar desktop-buffer-mode-handlers nil
  "Functions that restore buffers in a saved session, by major mode.")

(defvar completion-at-point-functions nil
  "Functions that offer completions for the text at point.")

(defvar xref-backend-functions nil
  "Functions that say who can find definitions in this buffer.")

(defvar flymake-diagnostic-functions nil
  "Functions that look for problems in the buffer's text.")

(defvar eldoc-documentation-functions nil
  "Functions that describe the thing at point.")

(defvar minibuffer-setup-hook nil
  "Hook for the start of a prompt.")

(defvar minibuffer-exit-hook nil
  "Hook for the end of a prompt.")

(defvar isearch-mode-hook nil
  "Hook for the start of an incremental search.")

(defvar isearch-mode-end-hook nil
  "Hook for the end of an incremental search.")

(defvar window-setup-hook nil
  "Hook for the moment when the first frame is ready.")

(defvar window-configuration-change-hook nil
  "Hook for changes to the layout of windows.")

(defvar window-size-change-functions nil
  "Functions to tell of a change in a window's size.")

(defvar window-scroll-functions nil
  "Functions to tell that a window has scrolled.")

(defcustom eldoc-idle-delay 0.5
  "Idle seconds before the thing at point is described."
  :type 'number
  :group 'eldoc)

(defcustom eldoc-minor-mode-string " ElDoc"
  "What the mode line shows while such descriptions are on."
  :type '(choice string (const nil))
  :group 'eldoc)

(defcustom eldoc-echo-area-use-multiline-p 'truncate-sym-name-if-fit
  "Whether, or by how many lines, a description may enlarge the echo area."
  :type '(choice (const t) (const nil) (const truncate-sym-name-if-fit) number)
  :group 'eldoc)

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
