;;; noutline.el --- another name of the outline library  -*- lexical-binding: t -*-

(require 'outline)

(provide 'noutline)
;;; noutline.el ends here
