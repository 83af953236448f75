;;; cl-seq.el --- load the sequence functions of cl-lib  -*- lexical-binding: t -*-

;;; Code:

(require 'cl-lib)
(require 'cl-searching)
(require 'cl-filtering)
(require 'cl-sequences)
(require 'cl-sets)
(require 'cl-trees)

(provide 'cl-seq)
;;; cl-seq.el ends here
