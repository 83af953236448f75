;;; custom-commands.el --- the commands that open the Customize screen  -*- lexical-binding: t -*-

;;; Commentary:

;; Each returns when the user leaves the screen.  With no terminal, each
;; prints the text of the screen instead.

;;; Code:

(require 'custom-menus)

(defvar customize-changed-options-previous-release "27.2"
  "The version with which `customize-changed' compares unless told another.")

(defun custom-commands--symbol (name default)
  "Return NAME, a symbol or a string, as a symbol; DEFAULT if it is nil or empty."
  (cond ((member name '(nil "")) default)
        ((stringp name) (intern name))
        (t name)))

(defun custom-commands--group-p (symbol)
  "Whether SYMBOL is a group."
  (and symbol (or (get symbol 'custom-group) (get symbol 'group-documentation))))

(defun custom-commands--members (wanted)
  "Return the groups, options and faces that satisfy WANTED, ordered by name.
Each is (SYMBOL KIND), and WANTED gets those two as its arguments."
  (let (members)
    (mapatoms
     (lambda (symbol)
       (dolist (kind (list (and (custom-commands--group-p symbol) 'custom-group)
                           (and (or (get symbol 'standard-value) (get symbol 'custom-autoload))
                                'custom-variable)
                           (and (facep symbol) (not (get symbol 'face-alias)) 'custom-face)))
         (when (and kind (funcall wanted symbol kind))
           (push (list symbol kind) members)))))
    (custom-sort-items members t 'first)))

(defun custom-commands--marked (option-properties face-properties)
  "Return the options with any of OPTION-PROPERTIES and the faces with any of FACE-PROPERTIES."
  (custom-commands--members
   (lambda (symbol kind)
     (seq-some (lambda (property) (get symbol property))
               (pcase kind
                 ('custom-variable option-properties)
                 ('custom-face face-properties))))))

(defun custom-commands--known-group (name)
  "Return the group that NAME, a symbol or a string, stands for."
  (let ((group (custom-commands--symbol name 'emacs)))
    (custom-load-symbol group)
    (unless (custom-commands--group-p group)
      (user-error "Invalid group %s" group))
    group))

;;;###autoload
(defun customize ()
  "Open the Customize screen at the group that holds all others."
  (interactive)
  (customize-group 'emacs))

;;;###autoload
(defun customize-group (&optional group _other-window)
  "Open the Customize screen at GROUP, a symbol or its name."
  (interactive "SGroup: ")
  (custom--show-members `((,(custom-commands--known-group group) custom-group))))

;;;###autoload
(defun customize-option (option)
  "Open the Customize screen at OPTION."
  (interactive "vOption: ")
  (unless option
    (error "No variable specified"))
  (custom-load-symbol option)
  (let ((target (indirect-variable option)))
    (unless (or (default-boundp target) (custom-variable-p target))
      (signal 'void-variable (list option)))
    (custom--show-members `((,target custom-variable)))))

;;;###autoload
(defalias 'customize-variable #'customize-option)

;;;###autoload
(defun customize-face (&optional face _other-window)
  "Open the Customize screen at FACE, or at a list of faces; at all if nil."
  (interactive "SFace: ")
  (let* ((faces (cond ((member face '(nil "")) (face-list)) ((listp face) face) (t (list face))))
         (members (mapcar (lambda (name)
                            (custom-load-symbol name)
                            (unless (facep name)
                              (user-error "Invalid face %s" name))
                            (list (or (get name 'face-alias) name) 'custom-face))
                          faces)))
    (custom--show-members (custom-sort-items members t nil) (and (cdr members) "Faces"))))

;;;###autoload
(defun customize-browse (&optional group)
  "Open the Customize screen at the tree of GROUP, or of all groups."
  (interactive)
  (custom--show-tree (and group (custom-commands--known-group group))))

;;;###autoload
(defun customize-themes (&optional _buffer)
  "Open the Customize screen at the themes, to preview and choose them."
  (interactive)
  (custom--show-themes))

(defun custom-commands--matches-p (pattern name)
  "Whether NAME matches PATTERN, as `customize-apropos' takes it."
  (let ((case-fold-search t))
    (if (stringp pattern)
        (string-match-p pattern name)
      (>= (seq-count (lambda (word) (string-match-p (regexp-quote (format "%s" word)) name)) pattern)
          (min 2 (length pattern))))))

;;;###autoload
(defun customize-apropos (pattern &optional type)
  "Open the Customize screen at all whose name matches PATTERN.
PATTERN is a regexp, or a list of words of which a name needs any two.
TYPE, if non-nil, is one of `options', `faces' and `groups'."
  (interactive "sRegexp: ")
  (let* ((only (alist-get type '((options . custom-variable) (faces . custom-face)
                                 (groups . custom-group))))
         (found (custom-commands--members
                 (lambda (symbol kind)
                   (and (eq kind (or only kind))
                        (custom-commands--matches-p pattern (symbol-name symbol)))))))
    (unless found
      (error "No customizable %s matching %s" (if only type "group, face, or option") pattern))
    (custom--show-members found (format "Apropos: %s" pattern))))

;;;###autoload
(defun customize-apropos-options (regexp &optional _ignored)
  "Open the Customize screen at the options whose name matches REGEXP."
  (interactive "sRegexp: ")
  (customize-apropos regexp 'options))

;;;###autoload
(defun customize-apropos-faces (regexp)
  "Open the Customize screen at the faces whose name matches REGEXP."
  (interactive "sRegexp: ")
  (customize-apropos regexp 'faces))

;;;###autoload
(defun customize-apropos-groups (regexp)
  "Open the Customize screen at the groups whose name matches REGEXP."
  (interactive "sRegexp: ")
  (customize-apropos regexp 'groups))

(defun custom-commands--version (symbol)
  "Return the Emacs version in which SYMBOL last changed, or nil."
  (let ((package (get symbol 'custom-package-version))
        (inhibit-message t))
    (or (and (consp package) (customize-package-emacs-version symbol package))
        (get symbol 'custom-version))))

;;;###autoload
(defun customize-changed (&optional since-version)
  "Open the Customize screen at all that is new or changed after SINCE-VERSION.
That goes by `:version' and `:package-version'.  The default is
`customize-changed-options-previous-release'."
  (interactive "sSince version: ")
  (require 'cus-edit)
  (let ((since (if (member since-version '(nil ""))
                   customize-changed-options-previous-release
                 since-version)))
    (unless (string-match-p "\\`[0-9]" since)
      (signal 'wrong-type-argument (list 'numberp since)))
    (custom--show-members
     (or (custom-commands--members
          (lambda (symbol _kind)
            (let ((version (custom-commands--version symbol)))
              (and version (customize-version-lessp since version)))))
         (user-error "No user option defaults have been changed since Emacs %s" since))
     (format "Changed since %s" since))))

;;;###autoload
(defun customize-rogue ()
  "Open the Customize screen at the options that were changed outside Customize."
  (interactive)
  (custom--show-members
   (or (custom-commands--members
        (lambda (symbol kind)
          (and (eq kind 'custom-variable) (default-boundp symbol)
               (eq (custom-variable-state symbol (default-value symbol)) 'changed))))
       (user-error "No rogue user options"))
   "Changed outside Customize"))

;;;###autoload
(defun customize-mode (mode)
  "Open the Customize screen at the group of the major or minor MODE."
  (interactive (list major-mode))
  (customize-group (custom-group-of-mode mode)))

;;;###autoload
(defalias 'customize-group-other-window #'customize-group)

;;;###autoload
(defalias 'customize-option-other-window #'customize-option)

;;;###autoload
(defalias 'customize-variable-other-window #'customize-option)

;;;###autoload
(defalias 'customize-face-other-window #'customize-face)

;;;###autoload
(defun customize-saved ()
  "Open the Customize screen at all that has a saved value or comment."
  (interactive)
  (custom--show-members
   (or (custom-commands--marked '(saved-value saved-variable-comment) '(saved-face saved-face-comment))
       (user-error "No saved user options"))
   "Saved"))

;;;###autoload
(defun customize-unsaved ()
  "Open the Customize screen at all that is set for this run only."
  (interactive)
  (custom--show-members
   (or (custom-commands--marked '(customized-value customized-variable-comment)
                                '(customized-face customized-face-comment))
       (error "No user options are set but unsaved"))
   "Not saved"))

;;;###autoload
(define-obsolete-function-alias 'customize-customized #'customize-unsaved "22.1")

;;;###autoload
(define-obsolete-function-alias 'customize-changed-options #'customize-changed "28.1")

(provide 'custom-commands)
;;; custom-commands.el ends here
