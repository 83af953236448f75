;;; clean-groups.el --- standard groups  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defface own-face nil "." :group 'faces :group 'own)
(defcustom own-a nil "." :type 'boolean :group 'org :group 'comint)
(defgroup own-root nil "A group whose parent is nil." :group nil)
(with-eval-after-load 'clean-groups
  (defcustom own-late nil "Declared after the file has ended." :type 'boolean))
(provide 'clean-groups)
