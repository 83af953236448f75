;;; cl-extra.el --- load the mapping and number functions of cl-lib  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)
(require 'cl-mapping)
(require 'cl-numbers)

(provide 'cl-extra)
;;; cl-extra.el ends here
