;;; declarations.el --- declarations that contradict themselves  -*- lexical-binding: t -*-
(defgroup reed nil "Reeds." :group 'tools)
(defcustom reed-gap 2 "Gap." :type 'integer)
(defcustom reed-gap 5 "Height." :type 'integer) ; expect: duplicate-option
(defcustom reed-trim t "Non-nil trims." :type 'boolean :safe #'stringp) ; expect: unsafe-default
(defcustom reed-name "x" "Name." :type 'string :safe #'stringp)
