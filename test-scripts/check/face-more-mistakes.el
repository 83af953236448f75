;;; face-more-mistakes.el --- wrong displays and attribute lists  -*- lexical-binding: t -*-

(defgroup own nil "The options below." :group 'convenience)

(defface own-a '(((background dark) :weight bold)) ".") ; expect: malformed-face-spec
(defface own-b '((t :weight)) ".") ; expect: malformed-face-spec
(defface own-c '((t (:weight bold) (:slant italic))) ".") ; expect: malformed-face-spec
(defface own-d '((:weight bold)) ".") ; expect: malformed-face-spec
(defface own-e 'bold ".") ; expect: malformed-face-spec
(defface own-f '((t (:inherit 'bold))) ".") ; expect: malformed-face-spec
