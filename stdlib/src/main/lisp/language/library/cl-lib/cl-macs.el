;;; cl-macs.el --- load the macros of cl-lib  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)
(require 'cl-lambda-list)
(require 'cl-control)
(require 'cl-bindings)
(require 'cl-places)
(require 'cl-types)
(require 'cl-loop)
(require 'cl-struct)

(provide 'cl-macs)
;;; cl-macs.el ends here
