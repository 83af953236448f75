;;; seq.el --- functions for sequences of every kind  -*- lexical-binding: t -*-

;; The functions are preloaded, as they are since Emacs 29, so that they cost
;; nothing to load.  As in Emacs 28, the feature is there once it is required.

(provide 'seq)
;;; seq.el ends here
