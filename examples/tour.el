;;; tour.el --- a group, typed options, a hook and a mismatch  -*- lexical-binding: t -*-

(defgroup fetch nil
  "Downloading things."
  :group 'comm)

(defcustom fetch-retry-limit 3
  "How often a failed request is tried again."
  :type 'integer)

(defcustom fetch-mirrors '(("eu" . 443))
  "Mirrors to try, each with its port, or nil for the usual one."
  :type '(alist :key-type string :value-type (choice integer (const nil))))

(defcustom fetch-done-functions nil
  "Functions called with the name of each mirror that answered."
  :type 'hook)

(defun say (&rest format-and-arguments)
  (princ (apply #'format format-and-arguments))
  (terpri))

;; Options that follow a group join it.
(setopt fetch-retry-limit 5
        fetch-mirrors '(("eu" . 443) ("us" . nil)))
(dolist (member (get 'fetch 'custom-group))
  (say "%s = %S" (car member) (symbol-value (car member))))

;; A greater depth runs later, whatever the order of adding.
(add-hook 'fetch-done-functions (lambda (mirror) (say "closed %s" mirror)) 90)
(add-hook 'fetch-done-functions (lambda (mirror) (say "fetched from %s" mirror)))
(run-hook-with-args 'fetch-done-functions "eu")

;; A value that does not fit is explained: where, what was expected, what was found.
(say "%s" (custom-type-explain (get 'fetch-mirrors 'custom-type)
                               '(("eu" . 443) ("us" . "8080"))))
