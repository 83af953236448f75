;;; standard-faces.el --- the faces that exist from the start  -*- lexical-binding: t -*-

;;; Commentary:

;; Without colors each face has the attributes that it has in Emacs.
;; The palette for color displays is jelisp's own.

;;; Code:

(require 'preloaded/faces)

(defun face--declare-standard (group &rest entries)
  "Declare a face in GROUP for each of ENTRIES, (NAME DOC [COLORS] . ATTRIBUTES).
ATTRIBUTES apply to every display.  COLORS is (KEYWORD LIGHT DARK . MONO):
on a color display the attribute KEYWORD is LIGHT or DARK, after the
background, and any other display gets the attributes MONO."
  (dolist (entry entries)
    (let* ((name (car entry))
           (colors (and (consp (nth 2 entry)) (nth 2 entry)))
           (attributes (nthcdr (if colors 3 2) entry)))
      (face-spec-set name
                     (if colors
                         `(,@(and attributes `((default ,@attributes)))
                           (((class color) (background light)) ,(car colors) ,(nth 1 colors))
                           (((class color) (background dark)) ,(car colors) ,(nth 2 colors))
                           (t ,@(nthcdr 3 colors)))
                       `((t ,@(or attributes '(nil)))))
                     'face-defface-spec)
      (set-face-documentation name (cadr entry))
      (put group 'custom-group (append (get group 'custom-group) `((,name custom-face)))))))

(face--declare-standard
 'basic-faces
 '(default "Ordinary text; it supplies what other faces leave unspecified.")
 '(bold "Bold text." :weight bold)
 '(italic "Italic text." :slant italic)
 '(bold-italic "Text that is bold and italic." :weight bold :slant italic)
 '(underline "Underlined text." :underline t)
 '(fixed-pitch "Text in a font of even width." :family "Monospace")
 '(fixed-pitch-serif "Text in a serif font of even width." :family "Monospace Serif")
 '(variable-pitch "Text in a proportional font." :family "Sans Serif")
 '(shadow "Text that matters less." (:foreground "gray45" "gray65"))
 '(link "A link not yet followed." (:foreground "blue" "cyan") :inherit underline)
 '(link-visited "A link that was followed." (:foreground "purple" "plum") :inherit link)
 '(highlight "Text under attention." (:background "honeydew2" "DarkSlateGray" :inverse-video t))
 '(region "The selected text." (:background "LightSteelBlue1" "navy" :inverse-video t))
 '(secondary-selection "A second selection." (:background "khaki1" "SteelBlue4" :inverse-video t))
 '(trailing-whitespace "Blanks at the end of a line." (:background "red" "red" :inverse-video t))
 '(line-number "A line number." :inherit (shadow default))
 '(line-number-current-line "The number of the current line." :inherit line-number)
 '(line-number-major-tick "A line number at a large step." :inherit line-number)
 '(line-number-minor-tick "A line number at a small step." :inherit line-number)
 '(fill-column-indicator "The mark at the fill column." :inherit shadow :weight normal :slant normal
                         :box nil :inverse-video nil :strike-through nil :overline nil :underline nil)
 '(escape-glyph "The notation of a control character." (:foreground "brown" "cyan" :foreground "cyan"))
 '(homoglyph "A stand-in for a similar character." (:foreground "brown" "cyan" :foreground "cyan"))
 '(nobreak-space "A space that joins words." (:background "plum" "magenta" :inverse-video t))
 '(nobreak-hyphen "A hyphen that joins words." (:foreground "brown" "cyan" :foreground "cyan"))
 '(mode-line "The status line of the selected window." :inverse-video t)
 '(mode-line-inactive "The status line of other windows." :inherit mode-line)
 '(mode-line-highlight "The part of a status line under the mouse." :inherit highlight)
 '(mode-line-emphasis "A stressed part of a status line." :weight bold)
 '(mode-line-buffer-id "The buffer name in a status line." :weight bold)
 '(header-line "The line above a window." :inherit mode-line :inverse-video nil :underline t)
 '(header-line-highlight "The part of a header under the mouse." :inherit mode-line-highlight)
 '(vertical-border "The border between windows side by side." :inherit mode-line-inactive)
 '(window-divider "The bar between windows." :foreground "gray60")
 '(window-divider-first-pixel "The near edge of the bar between windows." :foreground "gray80")
 '(window-divider-last-pixel "The far edge of the bar between windows." :foreground "gray40")
 '(internal-border "The margin inside a frame.")
 '(child-frame-border "The margin inside a child frame.")
 '(minibuffer-prompt "A prompt." (:foreground "blue" "cyan" :foreground "cyan"))
 '(fringe "The strips beside a window." (:background "gray93" "gray12" :background "gray"))
 '(scroll-bar "A scroll bar." (:foreground "black" "white" :foreground "white"))
 '(border "The edge of a frame.")
 '(cursor "The cursor." (:background "black" "white" :background "white"))
 '(mouse "The mouse pointer.")
 '(tool-bar "The row of icons." :foreground "black" :box (:line-width 1 :style released-button))
 '(tab-bar "The tabs of a frame." (:background "gray85" "gray25" :background "grey"))
 '(tab-line "The tabs of a window." (:background "gray85" "gray25" :background "grey"))
 '(menu "The menu bar." :inverse-video t)
 '(glyphless-char "A character that no font has." :inherit underline)
 '(error "News of a failure." (:foreground "red3" "tomato" :inverse-video t) :weight bold)
 '(warning "News that calls for care." (:foreground "orange3" "orange") :weight bold)
 '(success "Good news." (:foreground "green4" "green2") :weight bold)
 '(read-multiple-choice-face "The key of an answer." :inherit underline :weight bold)
 '(tty-menu-enabled-face "A menu item that can be picked." :weight bold)
 '(tty-menu-disabled-face "A menu item that cannot be picked." :inherit shadow)
 '(tty-menu-selected-face "The current menu item." :inverse-video t)
 '(button "A button in text." :inherit link))

(face--declare-standard
 'help
 '(help-argument-name "An argument named in help." :inherit italic)
 '(help-key-binding "A key named in help." (:foreground "navy" "LightBlue" :background "grey90"))
 '(help-for-help-header "A heading in the overview of help." :height 1.26)
 '(separator-line "A rule between sections." :foreground "ForestGreen")
 '(eldoc-highlight-function-argument "The current argument in a signature." :inherit bold)
 '(tooltip "A hint that pops up." :inherit variable-pitch))

(face--declare-standard
 'matching
 '(match "Text that a search found." (:background "khaki1" "blue3" :inverse-video t))
 '(isearch "The current match." (:background "orchid1" "magenta4" :inverse-video t))
 '(isearch-fail "The part of a search that fails." (:background "pink" "red4" :inverse-video t))
 '(isearch-group-1 "An odd group of the current match." :inherit isearch)
 '(isearch-group-2 "An even group of the current match." :inherit isearch)
 '(lazy-highlight "The other matches." (:background "LightCyan2" "cyan4" :underline t))
 '(query-replace "The match about to be replaced." :inherit isearch)
 '(show-paren-match "A pair of parentheses." (:background "cyan2" "SteelBlue" :inherit underline))
 '(show-paren-match-expression "The text between two parentheses." :inherit show-paren-match)
 '(show-paren-mismatch "A parenthesis without partner." (:background "violet" "purple" :inverse-video t))
 '(next-error "The place of an error." :inherit region)
 '(next-error-message "The message of the current error." :inherit highlight :extend t))

(face--declare-standard
 'minibuffer
 '(completions-group-title "The title of a group of completions." :inherit shadow :slant italic)
 '(completions-group-separator "The rule between completions." :inherit shadow :strike-through t)
 '(completions-annotations "A note on a completion." :inherit (italic shadow))
 '(completions-first-difference "The first character not yet typed." :inherit bold)
 '(completions-common-part "The part of a completion already typed." (:foreground "blue" "SkyBlue"))
 '(file-name-shadow "The part of a file name that is ignored." :inherit shadow))

(face--declare-standard
 'font-lock-faces
 '(font-lock-comment-face "A comment." (:foreground "red4" "tan1" :weight bold :slant italic))
 '(font-lock-comment-delimiter-face "What starts or ends a comment." :inherit font-lock-comment-face)
 '(font-lock-string-face "A string." (:foreground "maroon4" "salmon" :slant italic))
 '(font-lock-doc-face "A documentation string." :inherit font-lock-string-face)
 '(font-lock-doc-markup-face "Markup in documentation." :inherit font-lock-constant-face)
 '(font-lock-keyword-face "A keyword." (:foreground "purple" "cyan" :weight bold))
 '(font-lock-builtin-face "A built-in name." (:foreground "SlateBlue" "LightBlue" :weight bold))
 '(font-lock-function-name-face "A function being defined."
                                (:foreground "blue" "SkyBlue" :inverse-video t :weight bold))
 '(font-lock-variable-name-face "A variable being defined."
                                (:foreground "tan4" "khaki" :weight bold :slant italic))
 '(font-lock-type-face "A type." (:foreground "green4" "LightGreen" :weight bold :underline t))
 '(font-lock-constant-face "A constant." (:foreground "cyan4" "turquoise" :weight bold :underline t))
 '(font-lock-warning-face "Suspect code." :inherit error)
 '(font-lock-negation-char-face "A negation sign.")
 '(font-lock-preprocessor-face "A preprocessor directive." :inherit font-lock-builtin-face)
 '(font-lock-regexp-grouping-backslash "The backslash of a regexp group." :inherit bold)
 '(font-lock-regexp-grouping-construct "The bracket of a regexp group." :inherit bold)
 '(elisp-shorthand-font-lock-face "An abbreviated prefix." :inherit font-lock-keyword-face :foreground "cyan"))

(face--declare-standard
 'tab-bar-faces
 '(tab-bar-tab "The selected tab." :inherit tab-bar :inverse-video nil)
 '(tab-bar-tab-inactive "Any other tab." :inherit tab-bar-tab :inverse-video t)
 '(tab-bar-tab-group-current "The selected group of tabs." :inherit tab-bar-tab :box nil :weight bold)
 '(tab-bar-tab-group-inactive "Any other group of tabs." :inherit (shadow tab-bar-tab-inactive))
 '(tab-bar-tab-ungrouped "A tab in no group." :inherit (shadow tab-bar-tab-inactive)))

(face--declare-standard
 'convenience
 '(mouse-drag-and-drop-region "Text being dragged." :inherit region)
 '(tabulated-list-fake-header "The heading of a table." :overline t :underline t :weight bold)
 '(buffer-menu-buffer "A name in the list of buffers." :weight bold))

(face--declare-standard 'vc-faces '(vc-state-base "The version control state of a file."))

(dolist (state '("up-to-date" "needs-update" "locked" "locally-added" "conflict" "removed" "missing" "edited"))
  (face--declare-standard 'vc-faces `(,(intern (concat "vc-" state "-state"))
                                      ,(concat "The version control state \"" state "\".")
                                      :inherit vc-state-base)))

;; Highlighting rules evaluate face names, so these are variables too.
(dolist (kind '("comment" "comment-delimiter" "string" "doc" "doc-markup" "keyword" "builtin"
                "function-name" "variable-name" "type" "constant" "warning" "negation-char" "preprocessor"))
  (let ((name (intern (concat "font-lock-" kind "-face"))))
    (eval `(defvar ,name ',name "The face of the same name.") t)))

(provide 'preloaded/standard-faces)
;;; standard-faces.el ends here
