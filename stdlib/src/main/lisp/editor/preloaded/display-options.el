;;; display-options.el --- options that bear on the width and display of text  -*- lexical-binding: t -*-

(require 'preloaded/custom)
(require 'preloaded/custom-groups)

(defcustom tab-width 8
  "The distance in columns between the stops of a tab character."
  :type 'integer
  :safe #'integerp
  :local t
  :group 'editing-basics)

(defcustom ctl-arrow t
  "Non-nil shows control characters as ^A, nil as octal escapes."
  :type 'boolean
  :local t
  :group 'display)

(defcustom temp-buffer-show-function nil
  "Function given the buffer of `with-output-to-temp-buffer', or nil."
  :type '(choice (const nil) function)
  :group 'windows)

;; In Emacs these are built in, and their standard value is a plain constant.
(dolist (option '(tab-width ctl-arrow))
  (put option 'standard-value (list (default-value option))))

(provide 'preloaded/display-options)
