;;; custom-themes.el --- declaring, finding and loading themes  -*- lexical-binding: t -*-

;;; Code:

(require 'preloaded/custom)

;;;; Declaring

(defmacro deftheme (theme &optional doc &rest _properties)
  "Declare THEME, described by DOC, so that settings can be given to it."
  (declare (doc-string 2) (indent 1))
  `(custom-declare-theme ',theme ',(custom-make-theme-feature theme) ,doc))

(defun custom-make-theme-feature (theme)
  "Return the feature that the file of THEME provides: THEME-theme."
  (intern (concat (symbol-name theme) "-theme")))

(defun custom-theme-name-valid-p (name)
  "Return non-nil if a theme may be called NAME."
  (and (symbolp name)
       (not (memq name '(nil user changed)))
       (> (length (symbol-name name)) 0)))

(defun custom--check-theme-name (name)
  "Signal an error unless a theme may be called NAME."
  (unless (custom-theme-name-valid-p name)
    (error "Custom theme cannot be named %S" name)))

(defun custom-declare-theme (theme feature &optional doc &rest _properties)
  "Declare THEME, whose file provides FEATURE, described by DOC."
  (custom--check-theme-name theme)
  (unless (custom-theme-p theme)
    (push theme custom-known-themes))
  (put theme 'theme-feature feature)
  (and doc (put theme 'theme-documentation doc)))

(defun custom-theme-p (theme)
  "Return non-nil if THEME has been declared."
  (memq theme custom-known-themes))

(defun provide-theme (theme)
  "Announce that the file of THEME has given all its settings."
  (custom--check-theme-name theme)
  (custom-check-theme theme)
  (provide (get theme 'theme-feature)))

;;;; Dropping settings

(defun custom--drop-settings (property theme entries)
  "Take THEME out of PROPERTY for the symbol that heads each of ENTRIES."
  (custom-check-theme theme)
  (dolist (entry entries)
    (custom-push-theme property (car entry) theme 'reset)))

(defun custom-theme-reset-variables (theme &rest entries)
  "Drop the settings of THEME for ENTRIES, each (OPTION IGNORED)."
  (custom--drop-settings 'theme-value theme entries))

(defun custom-theme-reset-faces (theme &rest entries)
  "Drop the settings of THEME for ENTRIES, each (FACE IGNORED)."
  (custom--drop-settings 'theme-face theme entries))

(defun custom-reset-variables (&rest entries)
  "Drop the user's settings for ENTRIES, each (OPTION IGNORED)."
  (custom--drop-settings 'theme-value 'user entries))

(defun custom-reset-faces (&rest entries)
  "Drop the user's settings for ENTRIES, each (FACE IGNORED)."
  (custom--drop-settings 'theme-face 'user entries))

;;;; Finding and loading

(defcustom custom-theme-directory "~/.emacs.d/"
  "Directory of the user's own themes."
  :type 'string
  :group 'customize)

(defvar custom-theme-load-path (list 'custom-theme-directory t)
  "Directories in which `load-theme' looks for THEME-theme.el.
The symbol `custom-theme-directory' stands for that option's value.
t stands for the folder \"themes\" in `data-directory'.")

(defcustom custom-safe-themes '(default)
  "SHA-256 hashes of the theme files that may be loaded without asking.
t trusts every theme."
  :type '(choice (const :tag "Trust every theme" t)
                 (repeat :tag "Trusted files" (choice string (const default))))
  :risky t
  :group 'customize)

(defun custom-theme--load-path ()
  "Return the existing directories that `custom-theme-load-path' names."
  (mapcan (lambda (entry)
            (let ((directory (pcase entry
                               ('custom-theme-directory custom-theme-directory)
                               ('t (expand-file-name "themes" data-directory))
                               (_ entry))))
              (and (stringp directory)
                   (not (string-prefix-p lisp-directory directory))
                   (file-directory-p directory)
                   (list directory))))
          custom-theme-load-path))

(defun custom-available-themes ()
  "Return the names of the themes that `load-theme' can find."
  (let ((suffix "-theme.el") found)
    (dolist (directory (custom-theme--load-path))
      (dolist (file (directory-files directory))
        (when (string-suffix-p suffix file)
          (let ((theme (intern (substring file 0 (- (length suffix))))))
            (when (and (custom-theme-name-valid-p theme) (not (memq theme found)))
              (push theme found))))))
    (nreverse found)))

(defun custom--theme-file (theme)
  "Return the file of THEME, or nil if there is none."
  (locate-file (format "%s-theme.el" theme) (custom-theme--load-path)))

(defun custom--theme-file-hash (file)
  "Return what stands for FILE in `custom-safe-themes'."
  (with-temp-buffer
    (insert-file-contents file)
    (secure-hash 'sha256 (current-buffer))))

(defun custom--trusted-theme-file-p (file)
  "Whether `custom-safe-themes' vouches for FILE, or else the user does."
  (or (eq custom-safe-themes t)
      (let ((hash (custom--theme-file-hash file)))
        (or (member hash custom-safe-themes)
            (custom-theme-load-confirm hash)))))

(defun custom-theme-load-confirm (_hash)
  "Ask whether to run a theme file that is not in `custom-safe-themes'.
With nobody to ask, as in a script, the answer is no."
  (and (not noninteractive)
       (y-or-n-p "A theme can run any Lisp code.  Load it? ")))

(defun custom--put-default-face-first (theme)
  "Move the `default' face, on which the others build, to the head of THEME's settings."
  (let* ((settings (get theme 'theme-settings))
         (latest (seq-find (lambda (setting) (and (eq (nth 0 setting) 'theme-face) (eq (nth 1 setting) 'default)))
                           settings)))
    (when latest
      (put theme 'theme-settings (cons latest (remq latest settings))))))

(defun custom--load-theme-file (file)
  "Load FILE, which may require the libraries beside it, without enabling its theme."
  (let ((directory (file-name-directory file))
        (custom--inhibit-theme-enable t))
    ;; A binding would undo what the theme itself adds to the path.
    (setq load-path (append load-path (list directory)))
    (unwind-protect (load file nil t t)
      (setq load-path (remq directory load-path)))))

(defun load-theme (theme &optional no-confirm no-enable)
  "Load THEME from THEME-theme.el in `custom-theme-load-path', and enable it.
The file must be trusted by `custom-safe-themes', unless NO-CONFIRM is non-nil.
With NO-ENABLE non-nil, a disabled THEME stays so.  Return t."
  (interactive (list (intern (read-string "Load theme: "))))
  (unless (custom-theme-name-valid-p theme)
    (error "Invalid theme name `%s'" theme))
  (let ((file (custom--theme-file theme))
        (enable (or (not no-enable) (custom-theme-enabled-p theme))))
    (cond ((null file)
           (error "Unable to find theme file for `%s'" theme))
          ((not (or no-confirm (custom--trusted-theme-file-p file)))
           (error "Unable to load theme `%s'" theme)))
    (when (custom-theme-p theme)
      (disable-theme theme)
      (dolist (property '(theme-settings theme-feature theme-documentation))
        (put theme property nil)))
    (custom--load-theme-file file)
    (custom--put-default-face-first theme)
    (when enable
      (enable-theme theme)))
  t)

(defun require-theme (feature &optional noerror)
  "Like `require' on FEATURE and NOERROR, but search `custom-theme-load-path'.
A theme loaded in this way is not enabled."
  (let ((file (and (not (featurep feature))
                   (locate-file (symbol-name feature) (custom-theme--load-path) '(".el"))))
        (custom--inhibit-theme-enable t))
    (cond ((or file (featurep feature)) (require feature file noerror))
          ((not noerror)
           (signal 'file-missing (list "Cannot open load file" "No such file or directory"
                                       (symbol-name feature)))))))

;;;; The enabled themes

(defun enable-theme (theme)
  "Put the settings of THEME in force, above other themes and below the user's own."
  (interactive (list (intern (read-string "Enable theme: "))))
  (custom--enable-theme theme))

(defun disable-theme (theme)
  "Withdraw the settings of THEME, if it is enabled."
  (interactive (list (intern (read-string "Disable theme: "))))
  (custom--disable-theme theme))

(defun custom--set-enabled-themes (option themes)
  "Make THEMES the enabled ones, loading those not yet declared.
OPTION is `custom-enabled-themes'."
  (let (wanted)
    (dolist (theme themes)
      (unless (or (eq theme 'user) (memq theme wanted))
        (push theme wanted)))
    (dolist (theme (and (boundp option) (symbol-value option)))
      (unless (memq theme wanted)
        (disable-theme theme)))
    (dolist (theme wanted)
      (condition-case failure
          (if (custom-theme-p theme) (enable-theme theme) (load-theme theme))
        (error (message "Failed to enable theme %s: %s" theme (error-message-string failure)))))))

(defcustom custom-enabled-themes nil
  "The enabled themes; an earlier one wins over a later one.
Setting this option through Customize enables and disables themes to match."
  :type '(repeat symbol)
  :initialize #'custom-initialize-default
  :set #'custom--set-enabled-themes
  :set-after '(custom-theme-directory custom-theme-load-path custom-safe-themes)
  :risky t
  :group 'customize)

(defun custom-theme-enabled-p (theme)
  "Return non-nil if THEME is enabled."
  (memq theme custom-enabled-themes))

;;;; Names from XEmacs

(defun custom-theme-loaded-p (theme)
  "Return non-nil if THEME is declared and its file has provided it."
  (and (custom-theme-p theme)
       (featurep (or (get theme 'theme-feature) (custom-make-theme-feature theme)))))

(defun custom-load-themes (&rest entries)
  "Apply ENTRIES from left to right, so that a later theme wins.
An entry is a THEME to enable, (hidden THEME) to load it but leave it
disabled, or (reset THEME) to disable it."
  (dolist (entry entries)
    (let ((action (if (consp entry) (car entry) 'enable))
          (theme (if (consp entry) (car-safe (cdr entry)) entry)))
      (unless (and (memq action '(hidden reset enable)) (custom-theme-name-valid-p theme))
        (error "Invalid theme entry `%S'" entry))
      (unless (or (eq action 'reset) (custom-theme-p theme))
        (require-theme (custom-make-theme-feature theme)))
      (if (eq action 'enable) (enable-theme theme) (disable-theme theme)))))

(defun custom-theme-variable-value (variable theme)
  "Return a list of the form that THEME gives to VARIABLE, or nil if it gives none."
  (custom-check-theme theme)
  (let ((settings (get theme 'theme-settings)))
    (while (and settings
                (not (and (eq (nth 0 (car settings)) 'theme-value)
                          (eq (nth 1 (car settings)) (indirect-variable variable)))))
      (pop settings))
    (nthcdr 3 (car settings))))

(provide 'preloaded/custom-themes)
;;; custom-themes.el ends here
