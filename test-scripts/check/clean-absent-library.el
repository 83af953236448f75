;;; clean-absent-library.el --- an absent library may define any type or group  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(require 'own-absent-library)
(defcustom own-a nil "." :type 'own-absent-type :group 'own-absent-group)
(add-hook own-absent-name #'ignore)
