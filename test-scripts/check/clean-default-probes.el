;;; clean-default-probes.el --- defaults that are nil only for want of the editor  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-opener (and (fboundp 'find-file-other-frame) #'find-file-other-frame) "." :type 'function)
(defcustom own-pager (when (boundp 'manual-program) manual-program) "." :type 'string)
(defcustom own-delay (and (featurep 'tooltip) 0.5) "." :type 'number)
