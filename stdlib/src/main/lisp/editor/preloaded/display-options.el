;;; display-options.el --- options for how text would be shown  -*- lexical-binding: t -*-

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom tab-width 8
  "The distance in columns between the stops of a tab character."
  :type 'integer
  :safe #'integerp
  :local t
  :group 'editing-basics)

(defcustom truncate-lines nil
  "Non-nil means that long lines are cut off instead of continued."
  :type 'boolean
  :safe #'booleanp
  :local 'permanent
  :group 'display)

(defcustom word-wrap nil
  "Non-nil means that long lines are continued at a word boundary."
  :type 'boolean
  :safe #'booleanp
  :local t
  :group 'display)

(defcustom ctl-arrow t
  "Non-nil shows control characters as ^A, nil as octal escapes."
  :type 'boolean
  :local t
  :group 'display)

(defcustom selective-display-ellipses t
  "Non-nil shows three dots for lines that `selective-display' hides."
  :type 'boolean
  :local t
  :group 'display)

(defcustom show-trailing-whitespace nil
  "Non-nil highlights the blanks at the ends of lines."
  :type 'boolean
  :safe #'booleanp
  :local t
  :group 'editing-basics)

(defcustom line-spacing nil
  "Extra room between lines: pixels, or a fraction of their height."
  :type '(choice (const :tag "none" nil) number)
  :local t
  :group 'display)

(defcustom cursor-type t
  "The shape of the cursor; t means the usual one and nil none."
  :type '(choice (const t) (const box) (const hollow) (const bar) (const hbar) (const nil)
                 (cons (choice (const box) (const bar) (const hbar)) integer))
  :local t
  :group 'display)

(defcustom cursor-in-non-selected-windows t
  "The shape of the cursor in other windows, as in `cursor-type'."
  :type (get 'cursor-type 'custom-type)
  :local t
  :group 'display)

(defcustom indicate-empty-lines nil
  "Non-nil marks in the fringe the lines after the end of the buffer."
  :type 'boolean
  :local t
  :group 'display)

(defcustom indicate-buffer-boundaries nil
  "Where the fringe marks the edges of the buffer, if anywhere."
  :type '(choice (const nil) (const left) (const right) (const t) alist)
  :local t
  :group 'display)

(defcustom display-line-numbers nil
  "Non-nil shows line numbers, counted in the way that the value names."
  :type '(choice (const nil) (const t) (const relative) (const visual))
  :local t
  :group 'display)

(defcustom bidi-paragraph-direction nil
  "The direction of all paragraphs, or nil to let their text decide."
  :type '(choice (const left-to-right) (const right-to-left) (const nil))
  :local t
  :group 'paragraphs)

(defcustom truncate-partial-width-windows 50
  "Non-nil cuts long lines in side windows; a number, in those narrower than that."
  :type '(choice integer (const nil) (other t))
  :group 'display)

(defcustom visible-bell nil
  "Non-nil asks for a flash instead of a beep."
  :type 'boolean
  :group 'display)

(defcustom ring-bell-function nil
  "Function that stands in for the bell, or nil."
  :type '(choice (const nil) (const ignore) function)
  :group 'display)

(defcustom inverse-video nil
  "Non-nil swaps the foreground and background of the terminal."
  :type 'boolean
  :group 'display)

(defcustom no-redraw-on-reenter nil
  "Non-nil means that the terminal keeps its picture during a suspension."
  :type 'boolean
  :group 'display)

(defcustom scroll-margin 0
  "How many lines stay between point and the edge of a window."
  :type 'integer
  :group 'windows)

(defcustom scroll-step 0
  "How many lines to scroll when point leaves a window; 0 recentres."
  :type 'integer
  :group 'windows)

(defcustom scroll-conservatively 0
  "The most lines to scroll to bring point back without recentring."
  :type 'integer
  :group 'windows)

(defcustom hscroll-margin 5
  "How many columns stay between point and the side of a window."
  :type 'integer
  :group 'windows)

(defcustom temp-buffer-show-function nil
  "Function given the buffer of `with-output-to-temp-buffer', or nil."
  :type '(choice (const nil) function)
  :group 'windows)

;; In Emacs these are built in, and their standard value is a plain constant.
(dolist (option '(tab-width truncate-lines word-wrap ctl-arrow visible-bell cursor-type))
  (put option 'standard-value (list (default-value option))))

(provide 'preloaded/display-options)
