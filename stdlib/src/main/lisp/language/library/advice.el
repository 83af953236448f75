;;; advice.el --- the older way to advise functions  -*- lexical-binding: t -*-

;; A function's `ad--pieces' property lists (CLASS NAME ENABLED PARAMETERS BODY).
;; Activating joins the enabled pieces into one piece of :around advice.

(defun ad--piece (function class name)
  "Return FUNCTION's piece of advice of CLASS called NAME, or nil."
  (let ((pieces (get function 'ad--pieces)))
    (while (and pieces (not (equal (take 2 (car pieces)) (list class name))))
      (pop pieces))
    (car pieces)))

(defun ad--define (function spec body)
  "Give FUNCTION the piece of advice that SPEC and BODY of a `defadvice' describe."
  (pcase-let* ((`(,class ,name . ,flags) spec)
               (old (ad--piece function class name))
               (parameters (car (delq nil (mapcar (lambda (flag) (and (consp flag) flag)) flags))))
               (piece (list class name (not (memq 'disable flags)) parameters body))
               (pieces (get function 'ad--pieces)))
    (if old
        (setcdr old (cdr piece))
      (put function 'ad--pieces
           (if (memq 'last flags) (append pieces (list piece)) (cons piece pieces))))
    (when (or (memq 'activate flags) (memq 'act flags))
      (ad-activate function))
    function))

;;;###autoload
(defmacro defadvice (function spec &rest body)
  "Define a piece of advice with BODY for FUNCTION.
SPEC is (CLASS NAME [POSITION] [PARAMETERS] FLAG...), where CLASS is
`before', `around' or `after', and a FLAG is `activate' or `disable'.
BODY may use `ad-do-it', `ad-return-value', `ad-get-arg', `ad-get-args'
and `ad-set-arg'."
  (declare (indent 2) (doc-string 3))
  `(progn (require 'advice) (ad--define ',function ',spec ',body)))

(defun ad--argument (parameters index)
  "Return the place of the argument at INDEX, given the function's PARAMETERS."
  (pcase parameters
    (`(&optional . ,rest) (ad--argument rest index))
    (`(&rest ,name) `(nth ,index ,name))
    (`(,name . ,rest) (if (zerop index) name (ad--argument rest (1- index))))))

(defun ad--arguments (parameters)
  "Return a form for the list of the values of PARAMETERS."
  (pcase parameters
    (`(&optional . ,rest) (ad--arguments rest))
    (`(&rest ,name) name)
    (`(,name . ,rest) `(cons ,name ,(ad--arguments rest)))))

(defun ad--substitute (form parameters inner)
  "Return FORM with `ad-do-it' replaced by INNER, and accessors by PARAMETERS."
  (pcase form
    ('ad-do-it inner)
    (`(ad-get-arg ,index) (ad--argument parameters index))
    (`(ad-get-args ,index) `(nthcdr ,index ,(ad--arguments parameters)))
    (`(ad-set-arg ,index ,value)
     `(setf ,(ad--argument parameters index) ,(ad--substitute value parameters inner)))
    (`(,head . ,tail)
     (cons (ad--substitute head parameters inner) (ad--substitute tail parameters inner)))
    (_ form)))

(defun ad--advice (function)
  "Return one :around advice that runs the enabled pieces of FUNCTION."
  (let* ((pieces (mapcan (lambda (piece) (and (nth 2 piece) (list piece))) (get function 'ad--pieces)))
         (known (or (car (delq nil (mapcar #'cadddr pieces))) (help-function-arglist function)))
         (parameters (if (listp known) known '(&rest ad--rest)))
         (core `(setq ad-return-value (apply ad--original ,(ad--arguments parameters))))
         before after)
    (pcase-dolist (`(,class ,_ ,_ ,_ ,body) (reverse pieces))
      (let ((form (ad--substitute (cons 'progn body) parameters core)))
        (pcase class
          ('before (push form before))
          ('after (push form after))
          (_ (setq core form)))))
    (eval `(lambda (ad--original ,@parameters)
             (let (ad-return-value) ,@before ,core ,@after ad-return-value))
          t)))

;;;###autoload
(defun ad-activate (function &optional _compile)
  "Put the enabled pieces of FUNCTION's advice into effect."
  (advice-add function :around (ad--advice function) '((name . ad--advice)))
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
  (advice-remove function 'ad--advice))

(defun ad-unadvise (function)
  "Forget all advice of FUNCTION."
  (ad-deactivate function)
  (put function 'ad--pieces nil))

(defun ad--known-piece (function class name)
  "Return FUNCTION's piece of CLASS called NAME, or signal an error."
  (or (ad--piece function class name)
      (error "`%s' has no %s advice called `%s'" function class name)))

;;;###autoload
(defun ad-enable-advice (function class name)
  "Use FUNCTION's piece of CLASS called NAME from the next activation on."
  (setf (nth 2 (ad--known-piece function class name)) t))

;;;###autoload
(defun ad-disable-advice (function class name)
  "Leave out FUNCTION's piece of CLASS called NAME from the next activation on."
  (setf (nth 2 (ad--known-piece function class name)) nil))

(defun ad-remove-advice (function class name)
  "Forget FUNCTION's piece of CLASS called NAME."
  (put function 'ad--pieces
       (remq (ad--known-piece function class name) (get function 'ad--pieces))))

(provide 'advice)
;;; advice.el ends here
