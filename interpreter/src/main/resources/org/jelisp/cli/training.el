;;; training.el --- a tour of common features, for the class-data archive  -*- lexical-binding: t -*-

;;; Commentary:

;; The classes that this file makes the JVM load are the ones that start fast.

;;; Code:

(require 'cl-lib)
(require 'ert)
(require 'json)
(require 'seq)
(require 'subr-x)

(defgroup training nil "A group." :group 'emacs)

(defcustom training-rules '(("a" . 1))
  "An option."
  :type '(alist :key-type string :value-type (choice integer (const nil) (repeat symbol))))

(defvar training-hook nil "A hook.")

(defface training '((t :weight bold)) "A face.")

(cl-defstruct training-point x (y 0.5))

(add-hook 'training-hook (lambda () (message "%s %5.2f %S" "é" 1.5 [?a #x10 (b . c)])))
(run-hooks 'training-hook)
(custom-set-variables '(training-rules '(("b" . 2))))
(setopt training-rules '(("c" . "3")))

(print (cl-loop for n below 10 collect (* n n) into squares
                finally return (sort (seq-filter #'cl-evenp squares) #'>)))
(print (pcase (make-training-point :x (expt 2 70))
         (`(,head . ,_) head)
         (point (training-point-x point))))

(let ((table (make-hash-table :test #'equal)))
  (dolist (word (split-string (upcase "a b a")))
    (cl-incf (gethash word table 0)))
  (maphash (lambda (word count) (princ (concat word (number-to-string count)))) table))

(print (catch 'done
         (unwind-protect (condition-case failure (error "Failed") (error (throw 'done failure)))
           (string-trim (replace-regexp-in-string "[[:upper:]]+" #'downcase " aB ")))))

(let ((file (make-temp-file "jelisp-training")))
  (with-temp-file file
    (insert (propertize (format-time-string "%F\n") 'face 'bold) (or (getenv "HOME") "")))
  (with-temp-buffer
    (insert-file-contents file)
    (while (re-search-forward "\\([0-9]+\\)" nil t)
      (replace-match "<\\1>"))
    (goto-char (point-min))
    (skip-chars-forward "^-")
    (forward-word)
    (put-text-property (line-beginning-position) (point) 'face 'italic)
    (overlay-put (make-overlay 1 (point-marker)) 'invisible t)
    (delete-region (point) (line-end-position))
    (save-restriction (narrow-to-region 1 2) (current-column))
    (save-excursion (forward-line -1) (print (buffer-substring (point) (point-max)))))
  (delete-file file))

;; Enough turns to make a hot root.
(dotimes (turn 3000) (/ (* 1.0 turn 2) (- 7 (% turn 3))))

(deftheme training)
(custom-theme-set-variables 'training '(training-rules nil))
(enable-theme 'training)

(print (shell-command-to-string "true"))

(cl-defmethod training-size ((point training-point)) (training-point-y point))

(define-minor-mode training-mode "A mode."
  :keymap (let ((map (make-sparse-keymap))) (define-key map (kbd "C-c <f5>") #'ignore) map))

(ert-deftest training-passes ()
  (should (= (training-size (make-training-point)) 0.5))
  (should (equal (json-parse-string (json-encode '((a . [1.5 "b"])))) (make-hash-table)))
  (should-error (car 1)))

(ert-deftest training-fails ()
  (should (string-match-p (rx bol (+ alpha) "😀") (md5 (encode-coding-string "😀" 'utf-8))))
  (should (directory-files-and-attributes temporary-file-directory t "\\`jelisp-training")))

(print (list (all-completions "training" obarray) (file-attributes ".") (file-truename ".")
             (directory-files ".") (decode-time) (time-subtract nil 1.5) (random 10)
             (decode-coding-string "\351" 'latin-1) (char-displayable-p ?é) (string-width "日")))

;;; training.el ends here
