;;; survey.el --- ask the running Emacs for the facts of a catalog  -*- lexical-binding: t -*-

;;; Commentary:

;; Usage: emacs -Q --batch -l survey.el [personal]
;;
;; This writes the tables into the current directory, and "progress DONE TOTAL"
;; lines to standard output.  It loads every library, so give it an empty HOME
;; and no standard input.

;;; Code:

(when (< emacs-major-version 26)
  (error "A catalog needs Emacs 26 or later, and this is %s" emacs-version))

(defvar survey-personal (equal (pop command-line-args-left) "personal")
  "Non-nil makes a catalog for this machine alone, with docstrings and tags.")

(defun survey--load-parts (&rest parts)
  (dolist (part parts)
    (load (expand-file-name (format "survey-%s.el" part) (file-name-directory load-file-name)) nil t t)))

(let ((directory default-directory))
  (survey--load-parts "values" "libraries")
  (survey-start)
  ;; The macros in these load libraries, which must not pass for preloaded.
  (survey--load-parts "types" "traits" "tables")
  ;; Compiling would take minutes, and native code would pass the advice by.
  (dolist (variable '(native-comp-jit-compilation native-comp-deferred-compilation
                      native-comp-enable-subr-trampolines comp-enable-subr-trampolines))
    (when (boundp variable) (set variable nil)))
  (when (boundp 'load-no-native) (setq load-no-native t))
  (setq gc-cons-threshold (* 64 1024 1024))
  (survey-load-libraries
   (lambda (done total)
     (when (or (zerop (% done 50)) (= done total))
       (send-string-to-terminal (format "\nprogress %d %d\n" done total)))))
  (let ((default-directory directory))
    (survey-write-tables)))

;; The libraries have left hooks that would save their state, or ask questions.
(let ((kill-emacs-hook nil))
  (kill-emacs 0))

;;; survey.el ends here
