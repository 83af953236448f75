;;; alias-cookie-with-form.el --- a cookie that carries the alias on its own line  -*- lexical-binding: t -*-

(defcustom own-size 1 "." :type 'integer :group 'convenience)

;;;###autoload (defvaralias 'own-width 'own-size)
(defvaralias 'own-width 'own-size)

(defvaralias 'own-height 'own-size) ; expect: alias-after-option
