;;; backup-options.el --- the editor's options for backups and version control  -*- lexical-binding: t -*-

;;; Commentary:

;; Nothing here acts on these options.  They are declared so that packages can
;; read them, and so that `jelisp check' can judge what an init file sets.

;;; Code:

(require 'preloaded/custom-groups)

(defcustom auto-save-default t
  "Non-nil keeps a recovery copy of each file that is being edited."
  :type 'boolean
  :group 'auto-save)

(defcustom auto-save-interval 300
  "How many keystrokes pass between recovery copies."
  :type 'integer
  :group 'auto-save)

(defcustom auto-save-timeout 30
  "Idle seconds after which recovery copies are written."
  :type '(choice (const nil) integer)
  :group 'auto-save)

(defcustom auto-save-file-name-transforms nil
  "Rules (REGEXP REPLACEMENT UNIQUE) for naming recovery copies."
  :type '(repeat (list regexp string boolean))
  :group 'auto-save)

(defcustom auto-save-list-file-prefix "~/.emacs.d/auto-save-list/.saves-"
  "How the name of the index of recovery copies begins, or nil for no index."
  :type '(choice (const nil) string)
  :group 'auto-save)

(defcustom backup-by-copying nil
  "Non-nil makes a backup as a copy, not by renaming the file."
  :type 'boolean
  :group 'backup)

(defcustom version-control nil
  "Whether backups are numbered; nil means only where some already are."
  :type '(choice (const never) (const nil) (other t))
  :group 'backup)

(defcustom delete-old-versions nil
  "Whether surplus numbered backups go: t at once, nil after asking, else never."
  :type '(choice (const t) (const nil) (other other))
  :group 'backup)

(defcustom kept-new-versions 2
  "How many of the latest numbered backups stay."
  :type 'integer
  :group 'backup)

(defcustom kept-old-versions 2
  "How many of the earliest numbered backups stay."
  :type 'integer
  :group 'backup)

(defcustom create-lockfiles t
  "Non-nil marks a file as taken while it has unsaved changes."
  :type 'boolean
  :group 'files)

(defcustom lock-file-name-transforms nil
  "Rules (REGEXP REPLACEMENT UNIQUE) that put the locks of some files elsewhere.
The first rule that matches a file's name counts.  With UNIQUE, the lock is
named after the whole name: as a digest if UNIQUE names an algorithm."
  :type '(repeat (list regexp string (choice boolean symbol)))
  :group 'files)

(defvar jelisp-override-file-locks nil
  "Non-nil saves settings even to a file that Emacs has unsaved changes to.")

(defcustom delete-by-moving-to-trash nil
  "Non-nil has the editor's commands put files in the trash."
  :type 'boolean
  :group 'files)

(defcustom trash-directory nil
  "Where the trash is, or nil for the system's own."
  :type '(choice (const nil) directory)
  :group 'files)

(defcustom large-file-warning-threshold 10000000
  "The size in bytes above which opening a file is confirmed first."
  :type '(choice integer (const nil))
  :group 'files)

(defcustom find-file-visit-truename nil
  "Non-nil opens a link under the name of its target."
  :type 'boolean
  :group 'files)

(defcustom confirm-nonexistent-file-or-buffer 'after-completion
  "When a name that does not exist yet has to be confirmed."
  :type '(choice (const after-completion) (const nil) (other t))
  :group 'files)

(defcustom view-read-only nil
  "Non-nil opens read-only files for viewing."
  :type 'boolean
  :group 'files)

(defcustom mode-require-final-newline t
  "What modes that want a final newline set `require-final-newline' to."
  :type '(choice (const visit) (const t) (const visit-save) (const nil) (other ask))
  :group 'files)

(defcustom completion-ignored-extensions '(".o" "~" ".bin" ".lbin" ".so" ".a" ".ln" ".blg" ".bbl" ".elc" ".lof" ".glo" ".idx" ".lot"
    ".svn/" ".hg/" ".git/" ".bzr/" "CVS/" "_darcs/" "_MTN/" ".fmt" ".tfm" ".class" ".fas" ".lib"
    ".mem" ".x86f" ".sparcf" ".dfsl" ".pfsl" ".d64fsl" ".p64fsl" ".lx64fsl" ".lx32fsl" ".dx64fsl"
    ".dx32fsl" ".fx64fsl" ".fx32fsl" ".sx64fsl" ".sx32fsl" ".wx64fsl" ".wx32fsl" ".fasl" ".ufsl"
    ".fsl" ".dxl" ".lo" ".la" ".gmo" ".mo" ".toc" ".aux" ".cp" ".fn" ".ky" ".pg" ".tp" ".vr"
    ".cps" ".fns" ".kys" ".pgs" ".tps" ".vrs" ".pyc" ".pyo")
  "Endings of generated files, which are offered only if nothing else fits."
  :type '(repeat string)
  :group 'files)

(defcustom vc-follow-symlinks 'ask
  "Whether a link to a file under version control is followed."
  :type '(choice (const ask) (const nil) (const t))
  :group 'vc)

(defcustom vc-make-backup-files nil
  "Non-nil backs up files under version control too."
  :type 'boolean
  :group 'vc)

(defcustom vc-handled-backends '(RCS CVS SVN SCCS SRC Bzr Git Hg Mtn)
  "The version control systems to look for."
  :type '(repeat symbol)
  :group 'vc)

(defcustom vc-directory-exclusion-list '("SCCS" "RCS" "CVS" "MCVS" ".src" ".svn" ".git" ".hg" ".bzr" "_MTN" "_darcs" "{arch}")
  "Directories in which version control systems keep their own data."
  :type '(repeat string)
  :group 'vc)

(defcustom uniquify-buffer-name-style 'post-forward-angle-brackets
  "How directories tell apart the buffers of files with the same name."
  :type '(choice (const forward) (const reverse) (const post-forward)
                 (const post-forward-angle-brackets) (const nil) function)
  :group 'uniquify)

(defcustom uniquify-separator nil
  "What separates the parts of such a buffer name, or nil for the usual."
  :type '(choice (const nil) string)
  :group 'uniquify)

(provide 'preloaded/backup-options)
;;; backup-options.el ends here
