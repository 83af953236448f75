;;; window-options.el --- the editor's options for windows, scrolling and searching  -*- lexical-binding: t -*-

;;; Commentary:

;; Nothing here acts on these options.  They are declared so that packages can
;; read them, and so that `jelisp check' can judge what an init file sets.

;;; Code:

(require 'preloaded/custom-groups)

(defcustom split-height-threshold 80
  "The least height at which a window is split into an upper and a lower one."
  :type '(choice (const nil) integer)
  :group 'windows)

(defcustom split-width-threshold 160
  "The least width at which a window is split into a left and a right one."
  :type '(choice (const nil) integer)
  :group 'windows)

(defcustom split-window-preferred-function 'split-window-sensibly
  "The function that makes room for a new window."
  :type 'function
  :group 'windows)

(defcustom window-min-height 4
  "The fewest lines that a window may have."
  :type 'integer
  :group 'windows)

(defcustom window-min-width 10
  "The fewest columns that a window may have."
  :type 'integer
  :group 'windows)

(defcustom window-combination-resize nil
  "Non-nil takes the room for a new window from all its neighbours."
  :type 'boolean
  :group 'windows)

(defcustom window-resize-pixelwise nil
  "Non-nil lets windows have sizes that are not whole characters."
  :type 'boolean
  :group 'windows)

(defcustom pop-up-windows t
  "Non-nil lets a buffer be shown in a new window."
  :type 'boolean
  :group 'windows)

(defcustom pop-up-frames nil
  "Whether a buffer is shown in a new frame."
  :type '(choice (const nil) (const graphic-only) (const t))
  :group 'windows)

(defcustom display-buffer-alist nil
  "Entries (CONDITION . ACTION) that say where buffers are shown."
  :type 'alist
  :group 'windows)

(defcustom switch-to-buffer-obey-display-actions nil
  "Non-nil applies `display-buffer-alist' when the user switches buffers too."
  :type 'boolean
  :group 'windows)

(defcustom help-window-select nil
  "Whether the cursor moves to a help window that appears."
  :type '(choice (const nil) (const other) (const t))
  :group 'windows)

(defcustom scroll-preserve-screen-position nil
  "Whether the cursor keeps its place on the screen while text scrolls."
  :type '(choice (const nil) (const t) (other 1))
  :group 'windows)

(defcustom scroll-error-top-bottom nil
  "Non-nil moves to the end of the text where it cannot scroll further."
  :type 'boolean
  :group 'windows)

(defcustom next-screen-context-lines 2
  "How many lines stay in view after scrolling by a screen."
  :type 'integer
  :group 'windows)

(defcustom fast-but-imprecise-scrolling nil
  "Non-nil skips the highlighting of text that only scrolls past."
  :type 'boolean
  :group 'windows)

(defcustom hscroll-step 0
  "How far text moves sideways to bring the cursor into view."
  :type '(choice (const nil) number)
  :group 'windows)

(defcustom auto-hscroll-mode t
  "What moves sideways to bring the cursor into view."
  :type '(choice (const nil) (const t) (const current-line))
  :group 'windows)

(defcustom recenter-positions '(middle top bottom)
  "The places that repeated recentering goes through."
  :type '(repeat (choice (const top) (const middle) (const bottom) number))
  :group 'windows)

(defcustom frame-resize-pixelwise nil
  "Non-nil lets frames have sizes that are not whole characters."
  :type 'boolean
  :group 'frames)

(defcustom frame-inhibit-implied-resize t
  "The frame parameters whose change leaves a frame's size alone; t means all."
  :type '(choice (const t) (repeat symbol))
  :group 'frames)

(defcustom idle-update-delay 0.5
  "Idle seconds before small things on the screen are brought up to date."
  :type 'number
  :group 'display)

(defcustom blink-cursor-interval 0.5
  "Seconds between two blinks of the cursor."
  :type 'number
  :group 'display)

(defcustom display-line-numbers-width nil
  "Columns for line numbers, or nil for as many as they need."
  :type '(choice (const nil) integer)
  :local t
  :group 'display)

(defcustom mouse-yank-at-point nil
  "Non-nil pastes at the cursor, wherever the click was."
  :type 'boolean
  :group 'mouse)

(defcustom mouse-autoselect-window nil
  "Whether, or after how many seconds, the window under the mouse is selected."
  :type '(choice (const nil) (const t) number)
  :group 'mouse)

(defcustom select-enable-clipboard t
  "Non-nil shares cut text with the clipboard."
  :type 'boolean
  :group 'killing)

(defcustom select-enable-primary nil
  "Non-nil shares cut text with the primary selection."
  :type 'boolean
  :group 'killing)

(defcustom save-interprogram-paste-before-kill nil
  "Whether, or up to what size, the clipboard is kept before it is overwritten."
  :type '(choice (const nil) number (other t))
  :group 'killing)

(defcustom set-mark-command-repeat-pop nil
  "Non-nil lets the bare key go on to earlier marks after a jump to one."
  :type 'boolean
  :group 'editing-basics)

(defcustom shift-select-mode t
  "Whether moving with the shift key held selects text."
  :type '(choice (const nil) (const permanent) (other t))
  :group 'editing-basics)

(defcustom line-move-visual t
  "Non-nil has the arrow keys move by lines as they are shown."
  :type 'boolean
  :group 'editing-basics)

(defcustom show-paren-delay 0.125
  "Idle seconds before the matching parenthesis is shown."
  :type 'number
  :group 'paren-showing)

(defcustom show-paren-style 'parenthesis
  "How much is highlighted between matching parentheses."
  :type '(choice (const parenthesis) (const expression) (const mixed))
  :group 'paren-showing)

(defcustom blink-matching-paren t
  "How the opener is shown when a closing parenthesis is typed."
  :type '(choice (const nil) (const t) (const jump) (const jump-offscreen))
  :group 'paren-blinking)

(defcustom search-invisible 'open
  "Whether incremental search finds hidden text, and whether it reveals it."
  :type '(choice (const t) (const open) (const nil))
  :group 'isearch)

(defcustom search-whitespace-regexp "[ \t]+"
  "What a space stands for in incremental search, or nil for itself."
  :type '(choice (const nil) regexp)
  :group 'isearch)

(defcustom search-highlight t
  "Non-nil highlights the current match."
  :type 'boolean
  :group 'isearch)

(defcustom isearch-lazy-highlight t
  "Where the other matches are highlighted."
  :type '(choice (const nil) (const t) (const all-windows))
  :group 'isearch)

(defcustom isearch-lazy-count nil
  "Non-nil shows how many matches there are."
  :type 'boolean
  :group 'isearch)

(defcustom lazy-highlight-initial-delay 0.25
  "Seconds before the other matches are highlighted."
  :type 'number
  :group 'isearch)

(provide 'preloaded/window-options)
;;; window-options.el ends here
