;;; lisp-mnt.el --- reading the header comments of a Lisp library  -*- lexical-binding: t -*-

(defvar lm-header-prefix "^;+[ \t]+\\(@(#)\\)?[ \t]*\\$?"
  "Regexp for what stands before the name of a header.")

(defvar lm-commentary-header "Commentary\\|Documentation" "Regexp for the name of the section Commentary.")
(defvar lm-history-header "Change ?Log\\|History" "Regexp for the name of the section of changes.")

(defun lm-get-header-re (header &optional kind)
  "Return a regexp for the line of HEADER, a regexp; if KIND is `section', for such a heading."
  (if (eq kind 'section)
      (format "^;;;;* \\(%s\\):[ \t]*$" header)
    (format "%s\\(%s\\)[ \t]*:[ \t]*" lm-header-prefix header)))

(defmacro lm-with-file (file &rest body)
  "Run BODY at the start of the text of FILE, or of this buffer if FILE is nil."
  (declare (indent 1))
  `(lm--call-with-file ,file (lambda () ,@body)))

(defun lm--call-with-file (file function)
  "Call FUNCTION as the body of `lm-with-file' on FILE."
  (if file
      (with-temp-buffer
        (insert-file-contents file)
        (funcall function))
    (save-excursion
      (save-restriction
        (widen)
        (goto-char (point-min))
        (funcall function)))))

(defun lm-section-start (header &optional after)
  "Return where the section HEADER starts, or with AFTER its second line; or nil."
  (save-excursion
    (goto-char (point-min))
    (let ((case-fold-search t))
      (and (re-search-forward (format "^;;;;*[ \t]+\\(?:%s\\):[ \t]*$" header) nil t)
           (pos-bol (if after 2 1))))))

(defun lm-section-end (header)
  "Return where the section HEADER ends, or nil if there is none."
  (when-let* ((body (lm-section-start header t)))
    (save-excursion
      (goto-char body)
      (if (re-search-forward "^;;;[ \t]+.*:[ \t]*$\\|^[ \t]*[^; \t\n\f]" nil t) (pos-bol) (point-max)))))

(defun lm-code-start ()
  "Return where the section Code starts, or nil."
  (lm-section-start "Code"))

(defun lm-commentary-start ()
  "Return where the section Commentary starts, or nil."
  (lm-section-start lm-commentary-header))

(defun lm-commentary-end ()
  "Return where the section Commentary ends, or nil."
  (lm-section-end lm-commentary-header))

(defun lm-history-start ()
  "Return where the section Change Log or History starts, or nil."
  (lm-section-start lm-history-header))

(defalias 'lm-section-mark #'lm-section-start)
(defalias 'lm-code-mark #'lm-code-start)
(defalias 'lm-commentary-mark #'lm-commentary-start)
(defalias 'lm-history-mark #'lm-history-start)

(defun lm-get-package-name ()
  "Return the file name in the first line of this buffer, or nil."
  (lm-with-file nil
    (and (looking-at ";+[ \t]+\\([^ \t\n]+\\)") (match-string-no-properties 1))))

(defun lm-copyright-mark ()
  "Return where the text after the word Copyright starts, or nil."
  (save-excursion
    (goto-char (point-min))
    (re-search-forward "^;+[ \t]+Copyright \\(?:(C)\\|©\\) " nil t)))

(defun lm-crack-copyright (&optional file)
  "Return the holder of the copyright of FILE, or of this buffer, followed by its years.
A range of years gives its last."
  (lm-with-file file
    (when-let* ((start (lm-copyright-mark)))
      (goto-char start)
      (let (years)
        (while (looking-at "[ \t\n;]*\\(?:[0-9]+-\\)?\\([0-9]+\\),?")
          (push (match-string-no-properties 1) years)
          (goto-char (match-end 0)))
        (skip-chars-forward " \t\n;")
        (cons (buffer-substring-no-properties (point) (pos-eol)) (nreverse years))))))

(defun lm-header (header)
  "Return the text after HEADER, a regexp for a header's name, or nil."
  (goto-char (point-min))
  (let ((case-fold-search t))
    (when (and (re-search-forward (lm-get-header-re header) (lm-code-start) t)
               (looking-at (if (string-search "$" (match-string 0)) "[^$\n]+" ".+")))
      (match-string-no-properties 0))))

(defun lm-header-multiline (header)
  "Return the text after HEADER and that of its indented continuation lines."
  (save-excursion
    (when-let* ((lines (ensure-list (lm-header header))))
      (while (and (zerop (forward-line)) (looking-at ";+\\(?:\t\\|[ \t]\\{2,\\}\\)[ \t]*\\(.+\\)"))
        (push (match-string-no-properties 1) lines))
      (nreverse lines))))

(defun lm-summary (&optional file)
  "Return the description in the first line of FILE, or of this buffer."
  (lm-with-file file
    (when (looking-at ";+ +[^ \n]+[ \t]+--+[ \t]+\\(.*?\\)[ \t]*\\(?:-\\*-.*\\)?$")
      (match-string-no-properties 1))))

(defun lm-crack-address (text)
  "Return the list of (NAME . ADDRESS) for the people named in TEXT."
  (mapcan (lambda (person)
            (cond ((string-match "\\(.*?\\) *<\\([^ >]+@[^ >]+\\)>" person)
                   `((,(and (> (match-end 1) 0) (match-string 1 person)) . ,(match-string 2 person))))
                  ((string-match "\\([^ ]+@[^ ]+\\)\\(?: +(\\(.*\\))\\)?" person)
                   `((,(match-string 2 person) . ,(match-string 1 person))))))
          (split-string text "," t "[ \t]+")))

(defun lm--people (header file)
  "Return the (NAME . ADDRESS) of everyone under HEADER in FILE."
  (lm-with-file file (mapcan #'lm-crack-address (lm-header-multiline header))))

(defun lm-authors (&optional file)
  "Return the (NAME . ADDRESS) of each author of FILE, or of this buffer."
  (lm--people "authors?" file))

(defun lm-maintainers (&optional file)
  "Return the (NAME . ADDRESS) of each maintainer of FILE, or else of each author."
  (or (lm--people "maintainers?" file) (lm-authors file)))

(defun lm-maintainer (&optional file)
  "Return the first of the `lm-maintainers' of FILE."
  (car (lm-maintainers file)))

(defun lm-creation-date (&optional file)
  "Return the header Created of FILE, or of this buffer."
  (lm-with-file file (lm-header "created")))

(defun lm-adapted-by (&optional file)
  "Return the header Adapted-By of FILE, or of this buffer."
  (lm-with-file file (lm-header "adapted-by")))

(defun lm-version (&optional file)
  "Return the header Version of FILE, or of this buffer."
  (lm-with-file file (lm-header "version")))

(defun lm-package-version (&optional file)
  "Return the header Package-Version of FILE, or else its Version."
  (lm-with-file file (or (lm-header "package-version") (lm-header "version"))))

(defun lm-package-requires (&optional file)
  "Return the list in the header Package-Requires of FILE, or of this buffer."
  (when-let* ((lines (lm-with-file file (lm-header-multiline "package-requires"))))
    (read (mapconcat #'identity lines " "))))

(defun lm-keywords (&optional file)
  "Return the header Keywords of FILE, or of this buffer, in lower case."
  (when-let* ((lines (lm-with-file file (lm-header-multiline "keywords"))))
    (downcase (mapconcat #'identity lines " "))))

(defun lm-keywords-list (&optional file)
  "Return the `lm-keywords' of FILE as a list."
  (when-let* ((text (lm-keywords file)))
    (split-string text (and (string-search "," text) ",") t "[ \t]+")))

(defun lm-website (&optional file)
  "Return the header URL or Homepage of FILE, or of this buffer."
  (when-let* ((address (lm-with-file file (lm-header "\\(?:x-\\)?\\(?:url\\|homepage\\)"))))
    (string-trim address "<" ">")))

(defalias 'lm-homepage #'lm-website)

(defun lm-commentary (&optional file)
  "Return the section Commentary of FILE, or of this buffer, as plain text."
  (lm-with-file file
    (when-let* ((start (lm-section-start lm-commentary-header t)))
      (string-trim (replace-regexp-in-string
                    "^;+ ?\\|[ \t]+$" "" (buffer-substring-no-properties start (lm-commentary-end)))
                   "\n+"))))

(provide 'lisp-mnt)
;;; lisp-mnt.el ends here
