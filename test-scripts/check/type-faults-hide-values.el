;;; type-faults-hide-values.el --- a faulty type is reported, and its values are not  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-a 1 "." :type '(choice (const 'one) string)) ; expect: quoted-const
(defcustom own-b 1 "." :type '(radio (function-item #'car))) ; expect: quoted-const
(defcustom own-c 1 "." :type '(alist :key-type strng)) ; expect: unknown-type
(defcustom own-d 1 "." :type '(plist :value-type (numbr :tag "N"))) ; expect: unknown-type
(defcustom own-e 1 "." :type 'list) ; expect: malformed-type
(defcustom own-f 1 "." :type '(choice :tag "Empty")) ; expect: malformed-type
(defcustom own-g 1 "." :type '(repeat 'string)) ; expect: malformed-type
(defcustom own-h 1 "." :type '(choice 1 2)) ; expect: malformed-type ; expect: malformed-type
(defcustom own-i 1 "." :type '((const a) (const b))) ; expect: malformed-type
(defcustom own-j 1 "." :type '(const "Label" a)) ; expect: malformed-type
(defcustom own-k 1 "." :type '(choice string :tag "Late")) ; expect: malformed-type
(defcustom own-l 1 "." :type '(cons string)) ; expect: malformed-type
(defcustom own-m 1 "." :type '#1=(choice string . #1#)) ; expect: malformed-type
(setopt own-a 2 own-c 2 own-e 2)
