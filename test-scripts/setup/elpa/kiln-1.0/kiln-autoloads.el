;;; kiln-autoloads.el --- what package.el would generate  -*- lexical-binding: t -*-

(add-to-list 'load-path (directory-file-name (file-name-directory load-file-name)))
(defvar kiln-mode nil)
(custom-autoload 'kiln-mode "kiln" nil)
(autoload 'kiln-mode "kiln" nil t)
