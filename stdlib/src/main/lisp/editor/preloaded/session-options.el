;;; session-options.el --- the editor's options for starting, asking and leaving  -*- lexical-binding: t -*-

;;; Commentary:

;; Nothing here acts on these options.  They are declared so that packages can
;; read them, and so that `jelisp check' can judge what an init file sets.

;;; Code:

(require 'preloaded/custom-groups)

(defcustom inhibit-startup-screen nil
  "Non-nil starts the editor without its welcome screen."
  :type 'boolean
  :group 'initialization)

(defcustom inhibit-startup-echo-area-message nil
  "Your login name, to start without the greeting in the echo area."
  :type '(choice (const nil) string)
  :group 'initialization)

(defcustom inhibit-default-init nil
  "Non-nil leaves the site's default library unloaded."
  :type 'boolean
  :group 'initialization)

(defcustom initial-major-mode 'lisp-interaction-mode
  "The mode that the scratch buffer starts in."
  :type 'function
  :group 'initialization)

(defcustom initial-scratch-message nil
  "Text that the scratch buffer starts with, if any."
  :type '(choice text (const nil))
  :group 'initialization)

(defcustom initial-buffer-choice nil
  "What to show first: a file, a function's buffer, or with t the scratch buffer."
  :type '(choice (const nil) (const t) file function)
  :group 'initialization)

(defcustom confirm-kill-emacs nil
  "A function such as `y-or-n-p' that asks before the editor ends, or nil."
  :type '(choice (const nil) function)
  :group 'convenience)

(defcustom confirm-kill-processes t
  "Non-nil asks before leaving while subprocesses run."
  :type 'boolean
  :group 'convenience)

(defcustom use-dialog-box t
  "Non-nil lets mouse commands ask their questions in a dialog."
  :type 'boolean
  :group 'menu)

(defcustom use-file-dialog t
  "Non-nil lets mouse commands ask for files in a dialog."
  :type 'boolean
  :group 'menu)

(defcustom echo-keystrokes 1
  "Seconds before an unfinished key sequence is shown; 0 means never."
  :type 'number
  :group 'minibuffer)

(defcustom resize-mini-windows 'grow-only
  "Whether the minibuffer's height follows its text, or only ever grows."
  :type '(choice (const nil) (const t) (const grow-only))
  :group 'minibuffer)

(defcustom max-mini-window-height 0.25
  "The minibuffer's greatest height, in lines or as a share of the frame."
  :type '(choice (const nil) number)
  :group 'minibuffer)

(defcustom enable-recursive-minibuffers nil
  "Non-nil allows a prompt while another is waiting."
  :type 'boolean
  :group 'minibuffer)

(defcustom minibuffer-prompt-properties '(read-only t face minibuffer-prompt)
  "The text properties of prompts."
  :type 'plist
  :group 'minibuffer)

(defcustom read-buffer-completion-ignore-case nil
  "Non-nil completes buffer names regardless of case."
  :type 'boolean
  :group 'minibuffer)

(defcustom read-file-name-completion-ignore-case nil
  "Non-nil completes file names regardless of case."
  :type 'boolean
  :group 'minibuffer)

(defcustom read-extended-command-predicate nil
  "A function that picks the commands to offer by name, or nil for all."
  :type '(choice (const nil) function)
  :group 'minibuffer)

(defcustom completion-cycle-threshold nil
  "Up to how many candidates are stepped through instead of listed."
  :type '(choice (const nil) (const t) integer)
  :group 'minibuffer)

(defcustom completion-auto-help t
  "When the list of candidates appears unasked."
  :type '(choice (const nil) (const t) (const lazy) (const always) (const visible))
  :group 'minibuffer)

(defcustom completions-detailed nil
  "Non-nil shows a remark beside each candidate."
  :type 'boolean
  :group 'minibuffer)

(defcustom completions-format 'horizontal
  "How the list of candidates is laid out."
  :type '(choice (const horizontal) (const vertical) (const one-column))
  :group 'minibuffer)

(defcustom suggest-key-bindings t
  "Whether, or for how many seconds, to show the key of a command run by name."
  :type '(choice (const nil) natnum (other t))
  :group 'keyboard)

(defcustom eval-expression-print-length 12
  "The `print-length' for values of expressions typed at the prompt."
  :type '(choice (const nil) integer)
  :group 'lisp)

(defcustom eval-expression-print-level 4
  "The `print-level' for values of expressions typed at the prompt."
  :type '(choice (const nil) integer)
  :group 'lisp)

(defvaralias 'inhibit-startup-message 'inhibit-startup-screen)
(defvaralias 'inhibit-splash-screen 'inhibit-startup-screen)

(provide 'preloaded/session-options)
;;; session-options.el ends here
