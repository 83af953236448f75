;;; advice-assembly.el --- making one function of the pieces of older advice  -*- lexical-binding: t -*-

;;; Commentary:

;; A piece is (NAME PROTECTED ENABLED (advice lambda PARAMETERS BODY...)).

;;; Code:

(defun ad-make-advice (name protect enable definition)
  "Return a piece of advice called NAME, with the flags PROTECT and ENABLE, that runs DEFINITION."
  (list name protect enable definition))

(defun ad-advice-name (piece) "Return the name of PIECE." (nth 0 piece))
(defun ad-advice-protected (piece) "Return non-nil if PIECE runs even after an error." (nth 1 piece))
(defun ad-advice-enabled (piece) "Return non-nil if the next activation will use PIECE." (nth 2 piece))
(defun ad-advice-definition (piece) "Return the code of PIECE." (nth 3 piece))

(defun ad-advice-set-enabled (piece flag)
  "Let the next activation use PIECE if FLAG is non-nil, or else leave it out."
  (setcar (cddr piece) flag))

(defun ad--lambda (piece)
  "Return the lambda expression of PIECE."
  (let ((definition (ad-advice-definition piece)))
    (if (eq (car definition) 'advice) (cdr definition) definition)))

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

(defun ad--spread (parameters index values)
  "Return forms that give PARAMETERS from INDEX on the elements of the variable VALUES."
  (pcase parameters
    (`(&optional . ,rest) (ad--spread rest index values))
    (`(&rest ,name) `((setq ,name (append (take ,index ,name) ,values))))
    (`(,name . ,rest) (if (zerop index)
                          (cons `(setq ,name (pop ,values)) (ad--spread rest 0 values))
                        (ad--spread rest (1- index) values)))))

(defun ad--substitute (form parameters inner)
  "Return FORM with `ad-do-it' replaced by INNER, and accessors by PARAMETERS."
  (pcase form
    ('ad-do-it inner)
    (`(ad-get-arg ,index) (ad--argument parameters index))
    (`(ad-get-args ,index) `(nthcdr ,index ,(ad--arguments parameters)))
    (`(ad-set-arg ,index ,value)
     `(setf ,(ad--argument parameters index) ,(ad--substitute value parameters inner)))
    (`(ad-set-args ,index ,values)
     `(let ((ad--values ,(ad--substitute values parameters inner)))
        ,@(ad--spread parameters index 'ad--values)))
    (`(,head . ,tail)
     (cons (ad--substitute head parameters inner) (ad--substitute tail parameters inner)))
    (_ form)))

(defun ad--follow (earlier piece form)
  "Return the forms EARLIER followed by FORM, which belongs to PIECE and may be protected."
  (if (and earlier (ad-advice-protected piece))
      `((unwind-protect (progn ,@earlier) ,form))
    `(,@earlier ,form)))

(defun ad--assemble (before around after original)
  "Return a function that runs the pieces BEFORE, AROUND and AFTER about its first argument.
ORIGINAL names the parameters if no piece does."
  (let* ((known (or (seq-some (lambda (piece) (cadr (ad--lambda piece))) (append before around after))
                    (help-function-arglist original t)))
         (parameters (if (listp known) known '(&rest ad--rest)))
         (core `(setq ad-return-value (apply ad--original ,(ad--arguments parameters))))
         (code (lambda (piece)
                 (ad--substitute (cons 'progn (cdr (macroexp-parse-body (cddr (ad--lambda piece)))))
                                 parameters core)))
         forms)
    (dolist (piece before)
      (setq forms (ad--follow forms piece (funcall code piece))))
    (dolist (piece (reverse around))
      (setq core (funcall code piece)))
    (setq forms (ad--follow forms (seq-find #'ad-advice-protected around) core))
    (dolist (piece after)
      (setq forms (ad--follow forms piece (funcall code piece))))
    (eval `(lambda (ad--original ,@parameters) (let (ad-return-value) ,@forms ad-return-value)))))

(defun ad--around-advice (function before around after)
  "Return :around advice for FUNCTION that runs the pieces BEFORE, AROUND and AFTER.
It is assembled again whenever FUNCTION is redefined, since it may use its parameters."
  (let* (original assembled
         (run (lambda (&rest arguments)
                (let ((present (advice--cd*r (advice--symbol-function function))))
                  (unless (and assembled (eq present original))
                    (setq original present
                          assembled (ad--assemble before around after present))))
                (apply assembled arguments)))
         (command (seq-some (lambda (piece) (interactive-form (ad--lambda piece))) (append before around after))))
    (if command `(lambda (&rest ad--arguments) ,command (apply ',run ad--arguments)) run)))

(provide 'advice-assembly)
;;; advice-assembly.el ends here
