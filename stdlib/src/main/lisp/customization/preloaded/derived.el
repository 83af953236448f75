;;; derived.el --- defining major modes  -*- lexical-binding: t -*-

(defun derived-mode-all-parents (mode)
  "Return MODE and the modes that it derives from, nearest first."
  (let ((pending (list mode))
        modes)
    (while pending
      (let* ((next (pop pending))
             (alias (symbol-function next)))
        (when (and next (not (memq next modes)))
          (push next modes)
          (setq pending `(,(or (get next 'derived-mode-parent) (and (symbolp alias) alias))
                          ,@pending ,@(get next 'derived-mode-extra-parents))))))
    (nreverse modes)))

(defun derived-mode-add-parents (mode extra-parents)
  "Make MODE count as derived from the modes EXTRA-PARENTS as well."
  (put mode 'derived-mode-extra-parents extra-parents))

(defun derived-mode-set-parent (mode parent)
  "Make PARENT the mode from which MODE derives."
  (put mode 'derived-mode-parent parent))

(defun provided-mode-derived-p (mode &rest modes)
  "Return the nearest of MODES that MODE is or derives from.
MODES may also be given as one list."
  (let ((wanted (if (consp (car modes)) (car modes) modes))
        (ancestors (derived-mode-all-parents mode)))
    (while (and ancestors (not (memq (car ancestors) wanted)))
      (pop ancestors))
    (car ancestors)))

(defun derived-mode-p (&rest modes)
  "Return the nearest of MODES that this buffer's major mode is or derives from."
  (apply #'provided-mode-derived-p major-mode modes))

(defun derived-mode--use-tables (map syntax abbrevs inherit)
  "Install the keymap MAP, the table SYNTAX and the table ABBREVS in this buffer.
If INHERIT is non-nil, they inherit from those that the parent mode installed."
  (when (and inherit (not (keymap-parent map)) (not (eq map (current-local-map))))
    (set-keymap-parent map (current-local-map)))
  (use-local-map map)
  (when syntax
    (when (and inherit
               (not (eq syntax (syntax-table)))
               (memq (char-table-parent syntax) (list nil (standard-syntax-table))))
      (set-char-table-parent syntax (syntax-table)))
    (set-syntax-table syntax))
  (when abbrevs
    (when (and inherit local-abbrev-table (not (eq abbrevs local-abbrev-table))
               (not (abbrev-table-get abbrevs :parents)))
      (abbrev-table-put abbrevs :parents (list local-abbrev-table)))
    (setq local-abbrev-table abbrevs)))

(dolist (entry '((derived-mode-hook-name . "hook") (derived-mode-map-name . "map")
                 (derived-mode-syntax-table-name . "syntax-table")
                 (derived-mode-abbrev-table-name . "abbrev-table")))
  (let ((suffix (cdr entry)))
    (defalias (car entry) (lambda (mode) (intern (format "%s-%s" mode suffix)))
      (format "Return the symbol MODE-%s." suffix))))

(defmacro define-derived-mode (mode parent name &rest body)
  "Define MODE as a major mode called NAME that starts from PARENT, or from nothing.
It gets a keymap, a syntax table, an abbrev table and a hook.  BODY runs
before the hooks.  It may start with a docstring and the keywords :group,
:syntax-table, :abbrev-table, :after-hook and :interactive."
  (declare (doc-string 4) (indent 3))
  (pcase-let* ((parent (and (not (eq parent 'fundamental-mode)) parent))
               (docstring (if (stringp (car body)) (pop body) (format "The major mode `%s'." mode)))
               (`(,keywords . ,forms) (jelisp--split-keywords (if (car body) body (cdr body))))
               (hook (jelisp--suffixed mode "-hook"))
               (map (jelisp--suffixed mode "-map"))
               (syntax (jelisp--suffixed mode "-syntax-table"))
               (abbrevs (jelisp--suffixed mode "-abbrev-table"))
               (option (lambda (keyword default)
                         (if (plist-member keywords keyword) (plist-get keywords keyword) default))))
    `(progn
       (defvar ,hook nil)
       (defvar ,map (make-sparse-keymap))
       (derived-mode--document ',hook "Hook run on entering `%s'." ',mode)
       (derived-mode--document ',map "The keymap of `%s'." ',mode)
       ,@(and (not (plist-member keywords :syntax-table))
              `((defvar ,syntax (make-syntax-table))
                (derived-mode--document ',syntax "The syntax table of `%s'." ',mode)))
       ,@(and (not (plist-member keywords :abbrev-table))
              `((define-abbrev-table ',abbrevs nil)
                (derived-mode--document ',abbrevs "The abbrev table of `%s'." ',mode)))
       (put ',mode 'derived-mode-parent ',parent)
       ,@(and (plist-get keywords :group)
              `((put ',mode 'custom-mode-group ,(plist-get keywords :group))))
       (defun ,mode ()
         ,docstring
         ,@(and (funcall option :interactive t) '((interactive)))
         (delay-mode-hooks
           (,(or parent 'kill-all-local-variables))
           (setq major-mode ',mode
                 mode-name ,name)
           ,@(and parent `((when (get ',parent 'mode-class)
                             (put ',mode 'mode-class (get ',parent 'mode-class)))))
           (derived-mode--use-tables ,map ,(funcall option :syntax-table syntax)
                                     ,(funcall option :abbrev-table abbrevs) ',parent)
           ,@forms)
         ,@(and (plist-get keywords :after-hook)
                `((push (lambda () ,(plist-get keywords :after-hook)) delayed-after-hook-functions)))
         (run-mode-hooks ',hook)))))

(defun derived-mode--document (variable template mode)
  "Give VARIABLE the docstring TEMPLATE about MODE, unless it has one."
  (unless (get variable 'variable-documentation)
    (put variable 'variable-documentation (format template mode))))

(provide 'preloaded/derived)
(provide 'derived)
;;; derived.el ends here
