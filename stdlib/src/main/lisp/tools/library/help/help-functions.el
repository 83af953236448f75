;;; help-functions.el --- the description of a function  -*- lexical-binding: t -*-

(require 'help-text)

(defun help--function-kind (function)
  "Return what FUNCTION is, with an article."
  (let ((definition (advice--cd*r (if (symbolp function) (symbol-function function) function))))
    (cond ((symbolp definition) (format-message "an alias for `%s'" definition))
          ((special-form-p definition) "a special form")
          ((macrop function) "a macro")
          ((keymapp definition) "a keymap")
          ((subrp definition) "a built-in function")
          ((commandp function) "a command")
          (t "a function"))))

(defun help--function-origin (function)
  "Return FILE:LINE or FILE for the definition of FUNCTION, or nil."
  (let* ((file (and (symbolp function) (symbol-file function 'defun)))
         (parts (jelisp--lambda-parts (advice--cd*r (jelisp--callable function))))
         (alias (and (symbolp function) (symbolp (symbol-function function))))
         (place (and (not alias) (seq-some #'help--place parts))))
    ;; A macro of another file may have supplied the code; "<repl>" is no such file.
    (cond ((and place (or (null file) (equal file (car place)) (string-prefix-p "<" (car place))))
           (cdr place))
          (file (help--file function 'defun)))))

(defun help--usage (function)
  "Return a call of FUNCTION with the names of its parameters, or nil."
  (let ((parameters (help-function-arglist function)))
    (or (help-split-fundoc (documentation function t) function 'usage)
        (and (listp parameters)
             (help-split-fundoc (help-add-fundoc-usage nil parameters) function 'usage)))))

(defun help--advice (symbol)
  "Return a table of the advice on SYMBOL, or nil if it has none."
  (let ((layers (advice--layers (advice--symbol-function symbol))))
    (and layers
         (concat "Advice, outermost first:\n"
                 (help--table
                  (mapcar (pcase-lambda (`(,how ,advice ,_ ,properties))
                            (list (symbol-name how)
                                  (help--brief (or (alist-get 'name properties) advice))
                                  (or (help--function-origin advice) "")))
                          layers))))))

(defun help--describe-function (function)
  "Return the description of FUNCTION, after trying to load it if it is autoloaded."
  (let* ((named (symbolp function))
         (definition (indirect-function function))
         (library (and (autoloadp definition) (nth 1 definition))))
    (when library
      (ignore-errors (autoload-do-load definition)))
    (let ((origin (or (help--function-origin function) library))
          (usage (and (indirect-function function) (help--usage function)))
          (text (or (help--documentation function 'function) "It is not documented.")))
      (help--join "\n\n"
                  (format "%s is %s%s." (help--brief function) (help--function-kind function)
                          (if origin (concat ", defined in " origin) ""))
                  (and usage (concat "  " (pp-fit--text usage 2 help--width)))
                  ;; The lines of a primitive's text were broken for another width.
                  (if (subrp definition) (help--wrap text 0) text)
                  (and named (help--obsolescence (get function 'byte-obsolete-info)))
                  (and named (help--advice function))))))

(provide 'help-functions)
;;; help-functions.el ends here
