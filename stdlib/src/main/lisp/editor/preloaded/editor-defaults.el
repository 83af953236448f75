;;; editor-defaults.el --- first values that the catalog cannot give  -*- lexical-binding: t -*-

;;; Commentary:

;; The build declares every variable that Emacs has at its start from the
;; catalog, unless bundled Lisp defines it.  The catalog has no value that is
;; long or depends on the machine, so those that packages build on are here.
;; Their types still come from the catalog.

;;; Code:

(require 'preloaded/keymap-structure)

(defvar initial-scratch-message nil
  "Text that the scratch buffer starts with, if any.")

(defvar undo-outer-limit nil
  "The most bytes of undo records for a single command, or nil for no limit.")

(defvar auto-save-list-file-prefix "~/.emacs.d/auto-save-list/.saves-"
  "How the name of the index of recovery copies begins, or nil for no index.")

(defvar abbrev-file-name "~/.emacs.d/abbrev_defs"
  "The file in which abbrevs are kept.")

(defvar completion-ignored-extensions
  '(".o" "~" ".bin" ".lbin" ".so" ".a" ".ln" ".blg" ".bbl" ".elc" ".lof" ".glo" ".idx" ".lot"
   ".svn/" ".hg/" ".git/" ".bzr/" "CVS/" "_darcs/" "_MTN/" ".fmt" ".tfm" ".class" ".fas" ".lib"
   ".mem" ".x86f" ".sparcf" ".dfsl" ".pfsl" ".d64fsl" ".p64fsl" ".lx64fsl" ".lx32fsl" ".dx64fsl"
   ".dx32fsl" ".fx64fsl" ".fx32fsl" ".sx64fsl" ".sx32fsl" ".wx64fsl" ".wx32fsl" ".fasl" ".ufsl"
   ".fsl" ".dxl" ".lo" ".la" ".gmo" ".mo" ".toc" ".aux" ".cp" ".fn" ".ky" ".pg" ".tp" ".vr" ".cps"
   ".fns" ".kys" ".pgs" ".tps" ".vrs" ".pyc" ".pyo")
  "Endings of generated files, which are offered only if nothing else fits.")

(defvar-local mode-line-format
    '("%e" mode-line-front-space mode-line-mule-info mode-line-client mode-line-modified
      mode-line-remote mode-line-frame-identification mode-line-buffer-identification "   "
      mode-line-position (vc-mode vc-mode) "  " mode-line-modes mode-line-misc-info
      mode-line-end-spaces)
  "The parts of the line below a window.")

(defvar-local mode-line-buffer-identification (list "%12b")
  "The part of the mode line that names the buffer.")

(defvar mode-line-position (list "%p")
  "The part of the mode line that tells where point is.")

(defvar mode-line-modes (list "(" 'mode-name 'mode-line-process 'minor-mode-alist ")")
  "The part of the mode line that names the modes.")

(defvar font-lock-syntactic-face-function nil
  "A function that picks the face of a string or comment.")

(defvar tabulated-list-mode-map (make-sparse-keymap)
  "Keys for buffers that show a table.")

(defvar module-file-suffix nil
  "The suffix of dynamic modules, or nil because none can be loaded.")

;; Emacs's own files are not here, and neither are these directories.

(jelisp--defvar-at-startup data-directory
    (file-name-as-directory (or (getenv "EMACSDATA") "/<jelisp>/etc"))
  "The directory of the data files that come with Emacs.  EMACSDATA can name a real one.")

(defvar doc-directory "/<jelisp>/etc/"
  "The directory of Emacs's file of docstrings.")

(defvar tutorial-directory "/<jelisp>/etc/tutorials/"
  "The directory of Emacs's tutorials.")

(defvar exec-directory "/<jelisp>/libexec/"
  "The directory of the programs that come with Emacs.")

(defvar lisp-directory "/<jelisp>/"
  "The directory of the Lisp that comes with Emacs.")

(defvar source-directory "/<jelisp>/"
  "The directory in which Emacs was built.")

;; An Emacs with no display lacks these at its start, but packages count on them.

(defvar tool-bar-map (make-sparse-keymap)
  "The items of the tool bar.")

(defvar image-load-path (list 'load-path)
  "Where pictures are looked for: directories, and variables that list them.")

(defvar byte-compile-root-dir nil
  "The directory from which a compilation began: never any.")

(provide 'simple)
(provide 'preloaded/editor-defaults)
;;; editor-defaults.el ends here
