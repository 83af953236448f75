;;; advice.el --- adding behaviour to existing functions  -*- lexical-binding: t -*-

;; An advised function is a closure that holds its layer, a list
;; (HOW ADVICE INNER PROPERTIES).  Layers never change: adding or removing
;; advice builds a new chain.

(defvar jelisp--command-depth)

(defun advice--combination (how advice inner)
  "Return a function of an argument list that joins ADVICE and INNER as HOW says."
  (pcase how
    (:around (lambda (args) (apply advice inner args)))
    (:before (lambda (args) (apply advice args) (apply inner args)))
    (:after (lambda (args) (prog1 (apply inner args) (apply advice args))))
    (:override (lambda (args) (apply advice args)))
    (:before-while (lambda (args) (and (apply advice args) (apply inner args))))
    (:before-until (lambda (args) (or (apply advice args) (apply inner args))))
    (:after-while (lambda (args) (and (apply inner args) (apply advice args))))
    (:after-until (lambda (args) (or (apply inner args) (apply advice args))))
    (:filter-args (lambda (args) (apply inner (funcall advice args))))
    (:filter-return (lambda (args) (funcall advice (apply inner args))))
    (_ (error "Unknown add-function location `%S'" how))))

(defun advice--wrap (layer inner)
  "Return INNER advised as LAYER says."
  (let ((combined (advice--combination (car layer) (nth 1 layer) inner))
        (advice--layer (list (car layer) (nth 1 layer) inner (nth 3 layer))))
    (lambda (&rest args)
      (if (and jelisp--command-depth (= jelisp--command-depth (1- (jelisp--call-depth))))
          ;; What an advised command calls directly counts as the command.
          (let ((jelisp--command-depth (1+ (jelisp--call-depth))))
            (funcall combined args))
        (funcall combined args)))))

(defun advice--p (function)
  "Return the outermost layer of FUNCTION if it is advised."
  (and (eq (car-safe function) 'closure)
       (let ((innermost (car-safe (car-safe (cdr function)))))
         (and (eq (car-safe innermost) 'advice--layer) (cdr innermost)))))

(defun advice--layers (function)
  "Return the layers of FUNCTION, outermost first."
  (let ((layer (advice--p function)))
    (and layer (cons layer (advice--layers (nth 2 layer))))))

(defun advice--car (function)
  "Return the outermost piece of advice in FUNCTION."
  (nth 1 (advice--p function)))

(defun advice--cdr (function)
  "Return what the outermost piece of advice in FUNCTION advises."
  (nth 2 (advice--p function)))

(defun advice--props (function)
  "Return the properties of the outermost piece of advice in FUNCTION."
  (nth 3 (advice--p function)))

(defun advice--cd*r (function)
  "Return FUNCTION without its advice."
  (let ((layer (advice--p function)))
    (if layer (advice--cd*r (nth 2 layer)) function)))

(defun advice--chain (layers core)
  "Return CORE advised by LAYERS."
  (if layers (advice--wrap (car layers) (advice--chain (cdr layers) core)) core))

(defun advice--identifies-p (key layer)
  "Return non-nil if KEY is the function or the name of LAYER."
  (or (equal key (nth 1 layer))
      (and key (equal key (alist-get 'name (nth 3 layer))))))

(defun advice--without (function key)
  "Return FUNCTION without the advice that KEY identifies."
  (let (kept)
    (dolist (layer (advice--layers function))
      (unless (advice--identifies-p key layer)
        (push layer kept)))
    (advice--chain (nreverse kept) (advice--cd*r function))))

(defun advice--with (function how advice properties)
  "Return FUNCTION with ADVICE added as HOW and PROPERTIES say."
  (let ((others (advice--without function (or (alist-get 'name properties) advice))))
    (advice--chain (sort (cons (list how advice nil properties) (advice--layers others))
                         (lambda (a b)
                           (< (alist-get 'depth (nth 3 a) 0) (alist-get 'depth (nth 3 b) 0))))
                   (advice--cd*r others))))

(defun advice-function-member-p (advice function)
  "Return non-nil if ADVICE, a function or a name, is part of FUNCTION."
  (let ((layer (advice--p function)))
    (and layer
         (if (advice--identifies-p advice layer)
             function
           (advice-function-member-p advice (nth 2 layer))))))

(defun advice-function-mapc (callback function)
  "Call CALLBACK with each piece of advice in FUNCTION and its properties."
  (dolist (layer (advice--layers function))
    (funcall callback (nth 1 layer) (nth 3 layer))))

(defun advice-eval-interactive-spec (spec)
  "Return the arguments that the interactive SPEC asks for."
  (jelisp--interactive-arguments spec t))

(defun advice--interactive-form (layer)
  "Return the interactive form of the function whose outermost layer is LAYER."
  (let* ((advice (nth 1 layer))
         (inner (nth 2 layer))
         (own (cadr (interactive-form advice)))
         (inherited (jelisp--closed-interactive-form inner)))
    (cond ((memq (car-safe own) '(lambda function))
           `(interactive (funcall ,(cadr (jelisp--closed-interactive-form advice))
                                  ',(cadr inherited))))
          ((commandp advice) (jelisp--closed-interactive-form advice))
          (t inherited))))

;;; Places

(defun advice--local-value (variable)
  "Return this buffer's function in VARIABLE, or one that calls the default."
  (if (local-variable-p variable)
      (symbol-value variable)
    (let ((advice--default-of variable))
      (lambda (&rest args) (apply (default-value advice--default-of) args)))))

(defun advice--set-local (variable function)
  "Make FUNCTION this buffer's value of VARIABLE, unless it just calls the default."
  (if (and (eq (car-safe function) 'closure)
           (equal (car (cadr function)) (cons 'advice--default-of variable)))
      (kill-local-variable variable)
    (set (make-local-variable variable) function)))

(defun advice--update-place (place change)
  "Return a form that stores in PLACE what CHANGE makes of a form for its value."
  (pcase place
    (`(local ,variable)
     (let ((name (make-symbol "variable")))
       `(let ((,name ,variable))
          (advice--set-local ,name ,(funcall change `(advice--local-value ,name))))))
    (_ (gv-letplace (read write) (pcase place
                                   (`(var ,variable) variable)
                                   ((pred symbolp) `(default-value ',place))
                                   (_ place))
         (funcall write (funcall change read))))))

(defmacro add-function (how place advice &optional properties)
  "Combine the function in PLACE with ADVICE as HOW says.
HOW is one of :around, :before, :after, :override, :before-while,
:before-until, :after-while, :after-until, :filter-args, :filter-return.
A symbol as PLACE means its default value, (local \\='SYMBOL) its value in
this buffer, and (var NAME) a lexical variable.  The alist PROPERTIES may
give a `name' and a `depth' from -100 (outermost) to 100."
  (advice--update-place place (lambda (old) `(advice--with ,old ,how ,advice ,properties))))

(defmacro remove-function (place advice)
  "Take ADVICE, a function or a name, off the function in PLACE."
  (advice--update-place place (lambda (old) `(advice--without ,old ,advice))))

;;; Named functions

(defun advice--symbol-function (symbol)
  "Return the function that holds the advice of SYMBOL."
  (or (get symbol 'advice--pending)
      (let ((definition (symbol-function symbol)))
        (pcase (car-safe definition)
          ('macro (cdr definition))
          ('autoload nil)
          (_ definition)))))

(defun advice--install (symbol definition layers)
  "Define SYMBOL as DEFINITION advised by LAYERS.
The advice waits while there is nothing to call yet."
  (let ((waiting (or (null definition) (eq (car-safe definition) 'autoload)))
        (setter (get symbol 'defalias-fset-function)))
    (unless (eq setter #'advice--redefine)
      (put symbol 'advice--own-setter setter))
    (put symbol 'advice--pending (and waiting (advice--chain layers nil)))
    (put symbol 'defalias-fset-function (if layers #'advice--redefine (get symbol 'advice--own-setter)))
    (fset symbol (cond (waiting definition)
                       ((eq (car-safe definition) 'macro)
                        (cons 'macro (advice--chain layers (advice--cd*r (cdr definition)))))
                       ((and layers (symbolp definition) (macrop definition))
                        (cons 'macro (advice--chain layers (jelisp--callable definition))))
                       (t (advice--chain layers (advice--cd*r definition)))))))

(defun advice--redefine (symbol definition)
  "Give SYMBOL a new DEFINITION under the advice that it has."
  (let ((layers (advice--layers (advice--symbol-function symbol))))
    (funcall (or (get symbol 'advice--own-setter) #'fset) symbol definition)
    (advice--install symbol (symbol-function symbol) layers)))

(defun advice-add (symbol how advice &optional properties)
  "Add ADVICE to the function called SYMBOL; it outlasts redefinition.
See `add-function' for HOW and PROPERTIES."
  (when (special-form-p symbol)
    (error "Advice impossible: %S is a special form" symbol))
  (advice--install symbol (symbol-function symbol)
                   (advice--layers
                    (advice--with (advice--symbol-function symbol) how advice properties)))
  nil)

(defun advice-remove (symbol advice)
  "Take ADVICE, a function or a name, off the function called SYMBOL."
  (when (advice-member-p advice symbol)
    (advice--install symbol (symbol-function symbol)
                     (advice--layers (advice--without (advice--symbol-function symbol) advice))))
  nil)

(defun advice-member-p (advice symbol)
  "Return non-nil if ADVICE, a function or a name, advises SYMBOL."
  (advice-function-member-p advice (advice--symbol-function symbol)))

(defun advice-mapc (callback symbol)
  "Call CALLBACK with each piece of advice on SYMBOL and its properties."
  (advice-function-mapc callback (advice--symbol-function symbol)))

(defmacro define-advice (symbol spec &rest body)
  "Define advice with BODY and add it to SYMBOL.
SPEC is (HOW PARAMETERS [NAME DEPTH]).  With a NAME, the advice is a
function called SYMBOL@NAME."
  (declare (indent 2) (doc-string 3))
  (pcase spec
    ((pred nlistp) (signal 'wrong-type-argument (list 'listp spec)))
    ((guard (not (<= 2 (length spec) 4)))
     (signal 'wrong-number-of-arguments (list 2 4 (length spec)))))
  (pcase-let* ((`(,how ,parameters ,name ,depth) spec)
               (properties (and depth `('((depth . ,depth))))))
    (if name
        (let ((function (intern (format "%s@%s" symbol name))))
          `(prog1 (defun ,function ,parameters ,@body)
             (advice-add ',symbol ,how #',function ,@properties)))
      `(advice-add ',symbol ,how (lambda ,parameters ,@body) ,@properties))))

(provide 'preloaded/advice)
(provide 'nadvice)
;;; advice.el ends here
