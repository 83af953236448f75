;;; type-warnings.el --- keywords and alternatives that have no effect  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defcustom own-a 'a "." :type '(choice (const a :tag "A") string)) ; expect: ignored-type-keyword
(defcustom own-b t "." :type '(radio (other t) (const nil))) ; expect: unreachable-choice
(defcustom own-c nil "." :type '(choice (const :tag "None") (const nil))) ; expect: unreachable-choice
(defcustom own-d nil "." :type '(repeat (choice (const ("a")) (const ("a")) (const 1) (const 1)))) ; expect: unreachable-choice ; expect: unreachable-choice
(defmacro own-declare (name) `(defcustom ,name nil "."))
(own-declare own-e) ; expect: missing-type
