;;; clean-groups.el --- standard groups  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defface own-face nil "." :group 'faces :group 'own)
(defcustom own-a nil "." :type 'boolean :group 'org :group 'comint)
