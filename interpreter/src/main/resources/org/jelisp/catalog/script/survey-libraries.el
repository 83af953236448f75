;;; survey-libraries.el --- load each library of Emacs, and note what it declares  -*- lexical-binding: t -*-

;;; Commentary:

;; A name belongs to the first library that defines it, unless a later one has
;; a better claim.  Its facts are noted as soon as that library has loaded,
;; before another can change them.

;;; Code:

(defconst survey--never-loaded
  (concat "\\`\\(?:blessmail\\|loadup\\|cus-dep\\|dunnet\\|patcomp\\|ldefs-boot\\|loaddefs\\|subdirs"
          "\\|leim-list\\|quail/.*\\|ja-dic/.*\\|uni-.*\\|charprop\\)\\'")
  "Matches the libraries that are programs or mere tables.")

(defconst survey--other-builds
  (concat "\\`\\(?:fringe\\|image\\|fontset\\|dnd\\|tool-bar\\|scroll-bar\\|mwheel\\|dynamic-setting"
          "\\|touch-screen\\|ls-lisp\\|.*-dnd\\|term/.*-win\\|\\(?:w32\\|dos\\)-.*\\)\\'")
  "Matches the libraries that a graphical build, or one for another system, has at its start.")

(defconst survey--loaded-last "\\`\\(?:term/\\|w32-\\|dos-\\|ls-lisp\\|viper\\|edt\\|tpu-\\|crisp\\)"
  "Matches the libraries that redefine parts of Emacs.")

(defconst survey--root (file-name-directory (locate-library "subr"))
  "The directory of Emacs's own Lisp.")

;; Each table maps a name to a property list of the facts noted so far.
(defvar survey-libraries (make-hash-table :test 'equal))
(defvar survey-variables (make-hash-table :test 'eq))
(defvar survey-functions (make-hash-table :test 'eq))
(defvar survey-faces (make-hash-table :test 'eq))
(defvar survey-groups (make-hash-table :test 'eq))
(defvar survey-types (make-hash-table :test 'eq))

(defun survey-note (table name &rest facts)
  "Add to what TABLE has on NAME those of the FACTS that it lacks."
  (puthash name (append (gethash name table) facts) table))

(defun survey--library-name (file)
  "Return the name by which FILE is required, or nil if it is not a part of Emacs."
  (when (and (stringp file) (string-prefix-p survey--root (expand-file-name file survey--root)))
    (let* ((name (replace-regexp-in-string "\\.elc?\\(?:\\.gz\\)?\\'" ""
                                           (file-relative-name (expand-file-name file survey--root)
                                                               survey--root))))
      (if (and (string-match "\\`\\([^/]+\\)/" name) (not (equal (match-string 1 name) "term")))
          (substring name (match-end 0))
        name))))

(defun survey--claims-p (library name known)
  "Return non-nil if LIBRARY has a better claim to NAME than the one in the facts KNOWN."
  (let ((earlier (plist-get known :library))
        (is-named-after (lambda (library) (string-prefix-p library (symbol-name name)))))
    (or (not earlier)
        (and (funcall is-named-after library)
             (not (funcall is-named-after earlier))
             (not (plist-get (gethash earlier survey-libraries) :at-start))))))

(defun survey--note-variable (variable library)
  (let ((known (gethash variable survey-variables))
        (is-option (and (get variable 'standard-value) t)))
    (when (or (survey--claims-p library variable known)
              (and is-option (not (plist-get known :option)) (not (plist-get known :at-start))))
      (puthash variable
               `(:library ,library :option ,is-option
                 ;; A plain declaration has left in place the value that the other library gave.
                 :value ,(if (and (plist-get known :library) (not is-option))
                             (list (car (survey-first-value variable)))
                           (survey-first-value variable))
                 ,@known)
               survey-variables))))

(defun survey--note-function (function library)
  (let ((known (gethash function survey-functions)))
    (when (and (fboundp function) (survey--claims-p library function known))
      (puthash function `(:library ,library :definition ,(symbol-function function) ,@known)
               survey-functions))))

(defun survey--note-history (entry)
  "Note what ENTRY of `load-history' says of its library."
  (let ((library (survey--library-name (car entry)))
        requires provides autoloads)
    (when library
      (dolist (item (cdr entry))
        (let ((name (cdr-safe item)))
          (cond ((symbolp item)
                 (unless (equal library "loaddefs") (survey--note-variable item library)))
                ((not (symbolp name)))
                ((eq (car item) 'require) (push (symbol-name name) requires))
                ((eq (car item) 'provide) (push name provides))
                ((eq (car item) 'defface) (survey-note survey-faces name :library library))
                ((not (memq (car item) '(defun autoload))))
                ((autoloadp (symbol-function name))
                 (push name autoloads)
                 (survey-note survey-functions name :autoload (symbol-function name)))
                (t (survey--note-function name library)))))
      (survey-note survey-libraries library :loaded t :requires requires :provides provides
                   :autoloads (and (not (equal library "loaddefs")) autoloads)))))

(defun survey--after-load (file)
  (let ((entry (assoc file load-history))
        (outer (survey--library-name load-file-name)))
    (when entry
      (survey--note-history entry)
      (when outer
        (let ((facts (gethash outer survey-libraries)))
          (puthash outer
                   (plist-put facts :loads (cons (survey--library-name file) (plist-get facts :loads)))
                   survey-libraries))))))

(defun survey--watch (function table)
  "Have FUNCTION note in TABLE the library of each name that it declares."
  (advice-add function :before
              (lambda (name &rest _)
                (survey-note table name :library (survey--library-name load-file-name)))))

(defun survey-start ()
  "Note what is there before any library is loaded."
  (mapatoms
   (lambda (symbol)
     (when (and (or (default-boundp symbol) (get symbol 'standard-value)) (not (keywordp symbol)))
       (survey-note survey-variables symbol :at-start t :value (survey-first-value symbol)))
     (when (fboundp symbol)
       (survey-note survey-functions symbol :at-start t))
     (when (get symbol 'face-defface-spec) (survey-note survey-faces symbol :at-start t))
     (when (get symbol 'group-documentation) (survey-note survey-groups symbol :at-start t))))
  (let ((built-in features))
    (dolist (entry (reverse load-history))
      (let ((library (survey--library-name (car entry))))
        (when library
          (survey--note-history entry)
          (survey-note survey-libraries library :at-start t)))
      (dolist (item (cdr entry))
        (when (eq (car-safe item) 'provide) (setq built-in (remq (cdr item) built-in)))))
    (survey-note survey-libraries "emacs" :at-start t :loaded t :provides built-in)))

(defun survey--tolerant-read (stream)
  "Read a form from STREAM, and return one that goes on after its errors."
  (list 'condition-case nil (read stream) '(error nil)))

(defun survey--load (library)
  (let ((facts (gethash library survey-libraries))
        (inhibit-message t))
    (unless (or (plist-get facts :loaded) (string-match-p survey--never-loaded library))
      (condition-case nil
          (load (plist-get facts :file) nil t)
        ((error quit)
         (let ((load-read-function #'survey--tolerant-read))
           (ignore-errors (load (plist-get facts :file) nil t))))))))

(defun survey--list-libraries ()
  "Note the file of each library, and return their names in the order for loading."
  (let (early late)
    (dolist (file (directory-files-recursively survey--root "\\`[^.].*\\.elc?\\(?:\\.gz\\)?\\'"))
      (let ((library (survey--library-name file)))
        (unless (plist-get (gethash library survey-libraries) :file)
          (survey-note survey-libraries library
                       :file (replace-regexp-in-string "\\.elc?\\(?:\\.gz\\)?\\'" "" file)
                       :obsolete (string-prefix-p (concat survey--root "obsolete/") file)
                       :other-builds (string-match-p survey--other-builds library))
          (if (or (string-match-p survey--loaded-last library)
                  (plist-get (gethash library survey-libraries) :obsolete))
              (push library late)
            (push library early)))))
    (list (nreverse early) (nreverse late))))

(defun survey--note-other-builds ()
  "Note the primitives and variables that only other builds of Emacs have.
The index of the documentation file names them.  Once they are bound,
Customize tells their types."
  (let ((file (expand-file-name internal-doc-file-name doc-directory)) is-native)
    (with-temp-buffer
      (when (file-readable-p file) (insert-file-contents-literally file))
      (while (re-search-forward "\037\\([SVF]\\)\\(.*\\)" nil t)
        (let ((name (intern (match-string 2))) (kind (char-after (match-beginning 1))))
          (cond ((eq kind ?S) (setq is-native (string-suffix-p ".o" (symbol-name name))))
                ((not is-native))
                ((eq kind ?F)
                 (unless (fboundp name)
                   (survey-note survey-functions name :library "emacs" :other-builds t)))
                ((not (boundp name))
                 (survey-note survey-variables name :library "emacs" :other-builds t :value '(other))
                 (set name nil)))))))
  (ignore-errors (load "cus-start" nil t)))

(defun survey-load-libraries (report)
  "Load every library, calling REPORT with the number that are done and their total."
  (let* ((order (survey--list-libraries))
         (total (length (apply #'append order)))
         (done 0)
         (load-one (lambda (library)
                     (survey--load library)
                     (funcall report (setq done (1+ done)) total))))
    (add-hook 'after-load-functions #'survey--after-load)
    (survey--watch 'custom-declare-group survey-groups)
    (survey--watch 'define-widget survey-types)
    (survey--watch 'define-prefix-command survey-functions)
    (advice-add 'kill-emacs :override #'ignore)
    (mapc #'survey--load '("cus-start" "cus-edit"))
    (mapc load-one (car order))
    (survey--note-other-builds)
    (mapc load-one (cadr order))
    (advice-remove 'kill-emacs #'ignore)))

;;; survey-libraries.el ends here
