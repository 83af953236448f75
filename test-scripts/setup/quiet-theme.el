;;; quiet-theme.el --- a theme that sets options  -*- lexical-binding: t -*-

(deftheme quiet)
(custom-theme-set-variables 'quiet '(fill-column 60) '(undo-limit 7000) '(ring-bell-function 'beep))
(provide-theme 'quiet)
