;;; screen.el --- options to try the Customize screen on  -*- lexical-binding: t -*-

;; Run it as a script, or browse and save with:
;;   jelisp customize -l examples/screen.el

(defgroup fetch nil
  "Downloading things."
  :group 'comm)

(defcustom fetch-retry-limit 3
  "How often a failed request is tried again.
The pause between two tries doubles each time."
  :tag "Retry Limit"
  :type 'natnum)

(defcustom fetch-mirrors '(("eu" . 443))
  "Mirrors to try, each with its port."
  :tag "Mirrors"
  :type '(alist :key-type (string :tag "Host")
                :value-type (choice :tag "Port"
                                    (integer :tag "Number" 443)
                                    (const :tag "The usual one" nil))))

(defcustom fetch-verbose nil
  "Whether each request is reported."
  :tag "Verbose"
  :type 'boolean)

(defcustom fetch-directory "~/Downloads"
  "Where downloads are kept."
  :tag "Directory"
  :type 'directory)

(defface fetch-failure '((t :foreground "tomato" :weight bold))
  "How a failed request is shown."
  :tag "Failure")

;; This opens the screen, or prints its text if there is no terminal.
(customize-group 'fetch)
