;;; help-catalog.el --- descriptions of the variables that only Emacs has  -*- lexical-binding: t -*-

(require 'help-text)

(defun help--catalog-origin (facts)
  "Return what the variable of FACTS is, and where Emacs has it."
  (let ((alias (plist-get facts :alias))
        (library (plist-get facts :library)))
    (concat (cond (alias (format-message "an alias for `%s' in" alias))
                  ((plist-get facts :hook) "a hook of")
                  ((plist-get facts :option) "an option of")
                  (t "a variable of"))
            " Emacs " (plist-get facts :version)
            (and library (not (equal library "emacs")) (concat ", from its library " library)))))

(defun help--catalog-rows (facts)
  "Return the rows with the standard value, type and groups among FACTS."
  (let ((standard (plist-get facts :standard))
        (type (plist-get facts :type)))
    (help--join "\n"
                (and standard (help--value-row "Standard" (read standard)))
                (help--row "Type" (and type (or (ignore-errors (custom-type-describe (read type)))
                                                type)))
                (help--row "Groups" (help--names (plist-get facts :groups)))
                (and (plist-get facts :local) (help--row "Scope" "local to a buffer once set there"))
                (and (plist-get facts :setter)
                     (help--row "Setter" "Customize and setopt run one; setq does not")))))

(defun help--describe-catalog-variable (variable)
  "Return the description of Emacs's VARIABLE, or nil if the catalog lacks it."
  (when-let* ((facts (catalog--variable-facts variable)))
    (let ((base (or (and (plist-get facts :alias) (catalog--variable-facts (plist-get facts :alias)))
                    facts)))
      (help--join "\n\n"
                  (help--wrap (format "%S is %s.  It is not defined here."
                                      variable (help--catalog-origin facts))
                              0)
                  (plist-get base :documentation)
                  (help--obsolescence (plist-get facts :obsolete))
                  (help--catalog-rows base)))))

(defun help--catalog-summary (variable)
  "Return one line on Emacs's VARIABLE, which is in the catalog."
  (let ((facts (catalog--variable-facts variable)))
    (or (car (split-string (or (plist-get facts :documentation) "") "\n" t))
        (let ((origin (help--catalog-origin facts)))
          (concat (upcase (substring origin 0 1)) (substring origin 1) ".")))))

(provide 'help-catalog)
;;; help-catalog.el ends here
