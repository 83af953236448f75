;;; completion-styles.el --- ways in which input can match a name  -*- lexical-binding: t -*-

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defvar completion-styles-alist
  '((emacs21 completion-emacs21-try-completion completion-emacs21-all-completions
             "The input starts the name.")
    (emacs22 completion-emacs22-try-completion completion-emacs22-all-completions
             "The input before point starts the name.")
    (basic completion-basic-try-completion completion-basic-all-completions
           "The input before point starts the name, and the rest comes later in it.")
    (partial-completion completion-pcm-try-completion completion-pcm-all-completions
                        "Each word of the input starts a word of the name; * is a wildcard.")
    (substring completion-substring-try-completion completion-substring-all-completions
               "The input is somewhere in the name.")
    (flex completion-flex-try-completion completion-flex-all-completions
          "The characters of the input are in the name, in order.")
    (initials completion-initials-try-completion completion-initials-all-completions
              "The characters of the input start the words of the name."))
  "The known styles, as (NAME TRY-FUNCTION ALL-FUNCTION DOCUMENTATION).
Both functions take a string, a collection, a predicate and a position.")

(defcustom completion-styles '(basic partial-completion emacs22)
  "The styles of `completion-styles-alist' to try, in order."
  :type '(repeat symbol)
  :group 'minibuffer)

(defvar completion-category-defaults nil
  "Alist from a category of names to its default settings, such as (styles flex).")

(defcustom completion-category-overrides nil
  "The user's alist like `completion-category-defaults', which it overrides."
  :type '(alist :key-type symbol :value-type (alist :key-type symbol))
  :group 'minibuffer)

(defun completion--style-regexp (style before after)
  "Return the regexp for the names that match, in STYLE, BEFORE and AFTER point."
  (let ((spread (lambda (gap) (mapconcat (lambda (char) (regexp-quote (string char)))
                                         (concat before after) gap)))
        (words (lambda (text)
                 (mapconcat (lambda (char)
                              (concat (and (memq char '(?* ?- ?_ ?. ?/ ?: ?| ?\s)) ".*")
                                      (and (/= char ?*) (regexp-quote (string char)))))
                            text ""))))
    (pcase style
      ('emacs21 (concat "\\`" (regexp-quote (concat before after))))
      ('emacs22 (concat "\\`" (regexp-quote before)))
      ('basic (concat "\\`" (regexp-quote before) ".*" (regexp-quote after)))
      ('pcm (concat "\\`" (funcall words before) ".*" (funcall words after)))
      ('substring (concat (regexp-quote before) ".*" (regexp-quote after)))
      ('flex (funcall spread ".*"))
      ('initials (concat "\\`" (funcall spread ".*-"))))))

(defun completion--style-matches (style string table predicate point)
  "Return the names of TABLE that pass PREDICATE and match STRING at POINT in STYLE.
The list ends in the index in STRING of the field that they complete."
  (let* ((base (car (completion-boundaries (substring string 0 point) table predicate "")))
         (regexp (completion--style-regexp style (substring string base point) (substring string point)))
         (case-fold-search completion-ignore-case)
         (names (seq-filter (lambda (name) (string-match-p regexp name))
                            (all-completions (substring string 0 (if (memq style '(emacs21 emacs22 basic))
                                                                     point
                                                                   base))
                                             table predicate))))
    (and names (nconc names base))))

(defun completion--style-try (style string table predicate point)
  "Return what `completion-try-completion' does for the one STYLE.
STRING, TABLE, PREDICATE and POINT are its arguments."
  (when-let* ((matches (completion--style-matches style string table predicate point)))
    (let* ((base (cdr (last matches)))
           (names (progn (setcdr (last matches) nil) (delete-dups matches)))
           (shared (concat (substring string 0 base) (if (cdr names) (try-completion "" names) (car names))))
           (kept (if (eq style 'emacs22) (substring string point) "")))
      (cond ((and (null (cdr names)) (equal shared string)) t)
            ((completion--style-matches style string (list shared) nil point)
             (cons (concat shared kept) (length shared)))
            (t (cons string point))))))

(dolist (style '(emacs21 emacs22 basic pcm substring flex initials))
  (defalias (intern (format "completion-%s-all-completions" style))
    (lambda (string table predicate point)
      (completion--style-matches style string table predicate point))
    "Do the work of `completion-all-completions' for one style.")
  (defalias (intern (format "completion-%s-try-completion" style))
    (lambda (string table predicate point)
      (completion--style-try style string table predicate point))
    "Do the work of `completion-try-completion' for one style."))

(defun completion--first-answer (slot metadata &rest request)
  "Return the first answer to REQUEST of a style's function at index SLOT.
The category in METADATA, or else in that of the table, may put styles first."
  (let* ((category (completion-metadata-get
                    (or metadata (apply #'completion-metadata (take 3 request))) 'category))
         (preferred (cdr (completion--category-override category 'styles))))
    (seq-some (lambda (style)
                (apply (nth slot (or (assq style completion-styles-alist)
                                     (error "Invalid completion style %s" style)))
                       request))
              (append preferred completion-styles))))

(defun completion-all-completions (string table predicate point &optional metadata)
  "Return the names in TABLE that pass PREDICATE and match STRING at POINT.
The first of `completion-styles' that finds any decides; METADATA can name
others.  The last cdr is the index in STRING at which the names go."
  (completion--first-answer 2 metadata string table predicate point))

(defun completion-try-completion (string table predicate point &optional metadata)
  "Return (TEXT . POSITION), STRING at POINT completed as far as all matches agree.
Return t if it is the only name, or nil if there is none.  TABLE, PREDICATE
and METADATA are as in `completion-all-completions'."
  (completion--first-answer 1 metadata string table predicate point))

(provide 'minibuffer)
(provide 'preloaded/completion-styles)
;;; completion-styles.el ends here
