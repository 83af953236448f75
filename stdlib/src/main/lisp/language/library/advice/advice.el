;;; advice.el --- the older way to advise functions  -*- lexical-binding: t -*-

;;; Commentary:

;; A function's `ad-advice-info' property is an alist from each class to its pieces.
;; Activating joins the enabled pieces into one piece of :around advice.

;;; Code:

(require 'advice-assembly)

(defconst ad-advice-classes '(before around after activation deactivation) "The classes of advice.")
(defvar ad--advised-functions nil "The functions that have pieces of advice.")

(defcustom ad-redefinition-action 'warn
  "Has no effect: advice always outlasts a redefinition, in silence."
  :type '(choice (const accept) (const discard) (const error) (other warn)) :group 'lisp)

;;;; Finding pieces

(defun ad-get-advice-info (function)
  "Return the alist from each class to the pieces that FUNCTION has of it."
  (get function 'ad-advice-info))

(defalias 'ad-is-advised #'ad-get-advice-info)

(defun ad-get-advice-info-field (function class)
  "Return the pieces of CLASS that FUNCTION has."
  (cdr (assq class (ad-get-advice-info function))))

(defun ad-set-advice-info-field (function class pieces)
  "Give FUNCTION the PIECES of CLASS."
  (add-to-list 'ad--advised-functions function)
  (setf (alist-get class (get function 'ad-advice-info)) pieces))

(defun ad-get-enabled-advices (function class)
  "Return the enabled pieces of CLASS that FUNCTION has."
  (seq-filter #'ad-advice-enabled (ad-get-advice-info-field function class)))

(defun ad-has-enabled-advice (function class)
  "Return t if FUNCTION has an enabled piece of CLASS."
  (and (ad-get-enabled-advices function class) t))

(defun ad-has-any-advice (function)
  "Return t if FUNCTION has a piece of advice, enabled or not."
  (and (ad--matching function 'any "") t))

(defun ad-find-advice (function class name)
  "Return FUNCTION's piece of CLASS called NAME, or nil."
  (assq name (ad-get-advice-info-field function class)))

(defun ad-advice-position (function class name)
  "Return the index of FUNCTION's piece of CLASS called NAME, or nil."
  (seq-position (mapcar #'ad-advice-name (ad-get-advice-info-field function class)) name))

(defun ad--matching (function class name)
  "Return FUNCTION's pieces of CLASS, which may be `any', that the symbol or regexp NAME fits."
  (mapcan (lambda (each)
            (seq-filter (lambda (piece)
                          (if (stringp name)
                              (string-match-p name (symbol-name (ad-advice-name piece)))
                            (eq name (ad-advice-name piece))))
                        (ad-get-advice-info-field function each)))
          (if (eq class 'any) ad-advice-classes (list class))))

(defun ad-find-some-advice (function class name)
  "Return FUNCTION's first piece of CLASS, which may be `any', that the symbol or regexp NAME fits."
  (car (ad--matching function class name)))

(defun ad--check-advised (caller function)
  "Signal an error in the name of CALLER unless FUNCTION has had advice."
  (unless (ad-is-advised function)
    (error "%s: `%s' is not advised" caller function)))

;;;; Defining

;;;###autoload
(defun ad-add-advice (function piece class position)
  "Give FUNCTION the PIECE of CLASS at POSITION: an index, `first' or `last'.
A piece that has the name of an old one takes its place instead."
  (let ((pieces (ad-get-advice-info-field function class))
        (old (ad-find-advice function class (ad-advice-name piece))))
    (if old
        (setcdr old (cdr piece))
      (let ((index (cond ((eq position 'last) (length pieces)) ((natnump position) position) (t 0))))
        (ad-set-advice-info-field function class `(,@(take index pieces) ,piece ,@(nthcdr index pieces)))))))

(defun ad--flag (abbreviation)
  "Return the flag of `defadvice' that starts with the symbol ABBREVIATION."
  (let ((names (all-completions (format "%s" abbreviation)
                                '("protect" "disable" "activate" "compile" "preactivate"))))
    (if (or (null names) (cdr names))
        (error "defadvice: Invalid or ambiguous flag: %s" abbreviation)
      (intern (car names)))))

;;;###autoload
(defmacro defadvice (function spec &rest body)
  "Define a piece of advice with BODY for FUNCTION.
SPEC is (CLASS NAME [POSITION] [PARAMETERS] FLAG...), where CLASS is
`before', `around' or `after', and a FLAG is `activate', `protect' or
`disable'.  BODY may use `ad-do-it', `ad-return-value', `ad-get-arg',
`ad-get-args', `ad-set-arg' and `ad-set-args'."
  (declare (indent 2) (doc-string 3))
  (pcase-let ((`(,class ,name . ,rest) spec))
    (cond ((not (and function (symbolp function))) (error "defadvice: Invalid function name: %s" function))
          ((not (memq class ad-advice-classes)) (error "defadvice: Invalid advice class: %s" class))
          ((not (and name (symbolp name))) (error "defadvice: Invalid advice name: %s" name)))
    (let* ((position (and (or (natnump (car rest)) (memq (car rest) '(first last))) (pop rest)))
           (parameters (and (listp (car rest)) (pop rest)))
           (flags (mapcar #'ad--flag rest)))
      `(progn (ad-add-advice ',function
                             (list ',name ,(and (memq 'protect flags) t) ,(not (memq 'disable flags))
                                   '(advice lambda ,parameters ,@body))
                             ',class ',position)
              ,@(and (memq 'activate flags) `((ad-activate ',function)))
              ',function))))

(defun ad-remove-advice (function class name)
  "Forget FUNCTION's piece of CLASS called NAME."
  (ad--check-advised 'ad-remove-advice function)
  (ad-set-advice-info-field
   function class
   (remq (or (ad-find-advice function class name)
             (error "ad-remove-advice: `%s' has no %s advice `%s'" function class name))
         (ad-get-advice-info-field function class))))

;;;; Enabling

(defun ad--switch (function class name flag)
  "Give FLAG to FUNCTION's pieces of CLASS that NAME fits, and return their number."
  (length (mapc (lambda (piece) (ad-advice-set-enabled piece flag)) (ad--matching function class name))))

(defun ad--switch-known (caller function class name flag)
  "Like `ad--switch' on FUNCTION, CLASS, NAME and FLAG, but CALLER fails if no piece fits."
  (ad--check-advised caller function)
  (when (zerop (ad--switch function class name flag))
    (error "%s: `%s' has no %s advice matching `%s'" caller function class name)))

;;;###autoload
(defun ad-enable-advice (function class name)
  "Use FUNCTION's piece of CLASS called NAME from the next activation on."
  (ad--switch-known 'ad-enable-advice function class name t))

;;;###autoload
(defun ad-disable-advice (function class name)
  "Leave out FUNCTION's piece of CLASS called NAME from the next activation on."
  (ad--switch-known 'ad-disable-advice function class name nil))

(defun ad-enable-regexp (regexp)
  "Enable every piece whose name matches REGEXP, and return their number."
  (apply #'+ (mapcar (lambda (function) (ad--switch function 'any regexp t)) ad--advised-functions)))

(defun ad-disable-regexp (regexp)
  "Disable every piece whose name matches REGEXP, and return their number."
  (apply #'+ (mapcar (lambda (function) (ad--switch function 'any regexp nil)) ad--advised-functions)))

;;;; Activating

(defun ad--run-pieces (function class)
  "Evaluate the enabled pieces of CLASS that FUNCTION has, which take no arguments."
  (dolist (piece (ad-get-enabled-advices function class))
    (funcall (ad--lambda piece))))

;;;###autoload
(defun ad-activate (function &optional _compile)
  "Put the enabled pieces of FUNCTION's advice into effect."
  (ad--check-advised 'ad-activate function)
  (let ((pieces (mapcar (lambda (class) (mapcar #'copy-sequence (ad-get-enabled-advices function class)))
                        '(before around after))))
    (if (remq nil pieces)
        (advice-add function :around (apply #'ad--around-advice function pieces) '((name . ad--advice)))
      (advice-remove function 'ad--advice)))
  (ad--run-pieces function 'activation)
  function)

(defun ad-is-active (function)
  "Return t if the advice of FUNCTION is in effect."
  (and (advice-member-p 'ad--advice function) t))

(defun ad-update (function &optional _compile)
  "Activate FUNCTION's advice anew if it is in effect."
  (when (ad-is-active function)
    (ad-activate function)))

(defun ad-deactivate (function)
  "Stop using the advice of FUNCTION."
  (ad--check-advised 'ad-deactivate function)
  (when (ad-is-active function)
    (advice-remove function 'ad--advice)
    (ad--run-pieces function 'deactivation)
    function))

(defun ad-unadvise (function)
  "Forget all advice of FUNCTION."
  (when (ad-is-advised function)
    (ad-deactivate function)
    (setq ad--advised-functions (remq function ad--advised-functions))
    (put function 'ad-advice-info nil)))

(defun ad--each-function (action regexp)
  "Call ACTION on each function that has a piece whose name matches REGEXP."
  (dolist (function ad--advised-functions)
    (when (ad-find-some-advice function 'any regexp)
      (funcall action function))))

(defun ad-activate-regexp (regexp &optional _compile)
  "Activate each function that has a piece whose name matches REGEXP."
  (ad--each-function #'ad-activate regexp))

(defun ad-deactivate-regexp (regexp)
  "Deactivate each function that has a piece whose name matches REGEXP."
  (ad--each-function #'ad-deactivate regexp))

(defun ad-update-regexp (regexp &optional _compile)
  "Update each function that has a piece whose name matches REGEXP."
  (ad--each-function #'ad-update regexp))

(defun ad-activate-all (&optional _compile) "Activate all advice." (ad-activate-regexp ""))
(defun ad-deactivate-all () "Deactivate all advice." (ad-deactivate-regexp ""))
(defun ad-update-all (&optional _compile) "Activate anew all advice that is in effect." (ad-update-regexp ""))
(defun ad-unadvise-all () "Forget all advice." (ad--each-function #'ad-unadvise ""))

(provide 'advice)
;;; advice.el ends here
