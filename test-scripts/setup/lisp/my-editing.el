;;; my-editing.el --- a file that the init file loads  -*- lexical-binding: t -*-

(defmacro my-set (name value)
  `(setq-default ,name ,value))

(my-set truncate-lines t)
(my-set kill-ring-max (* 2 kill-ring-max))

(provide 'my-editing)
