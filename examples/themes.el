;;; themes.el --- profiles as themes, under the user's own settings  -*- lexical-binding: t -*-

(defgroup build nil "Building a project." :group 'tools)
(defcustom build-jobs 1 "How many jobs run at once." :type 'integer)
(defcustom build-verbose nil "Whether each step is shown." :type 'boolean)

(deftheme server "For a large machine.")
(custom-theme-set-variables 'server '(build-jobs 16))

(deftheme debugging "For finding faults.")
(custom-theme-set-variables 'debugging '(build-jobs 2) '(build-verbose t))

(defun show (moment)
  (princ (format "%-22s jobs %2d (%s), verbose %s\n"
                 moment build-jobs (custom-state 'build-jobs) build-verbose)))

(show "at first")
(enable-theme 'server)
(show "server")
(enable-theme 'debugging)
(show "debugging on top")
(customize-set-variable 'build-jobs 4)
(show "the user's own value")
(custom-operate 'reset-saved 'build-jobs)
(disable-theme 'debugging)
(show "back to server")
