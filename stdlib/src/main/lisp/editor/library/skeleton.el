;;; skeleton.el --- templates that insert text  -*- lexical-binding: t -*-

;;; Commentary:

;; A skeleton is (INTERACTOR ELEMENT...).  The interactor yields the value of
;; the variable `str': it is a prompt, an expression, or a list of strings.
;; Only the region between point and mark can be wrapped, not several regions.

;;; Code:

(defvar skeleton-transformation-function #'identity
  "A function through which each literal string passes before it is inserted.")

(defvar skeleton-end-newline t
  "Non-nil breaks the line after a skeleton, if text follows it there.")

(defvar skeleton-end-hook nil
  "Hook for the moment when a skeleton has been inserted.")

(defvar skeleton-further-elements nil
  "Bindings, as for `let', that the expressions of a skeleton can use.")

(defvar skeleton-positions nil
  "The places of the @ elements in the last skeleton, latest first.")

(defvar skeleton-point nil
  "Where point is to be left, while a skeleton is being inserted.")

(defvar skeleton-modified nil
  "Non-nil if the last element of a skeleton moved point.")

(defvar skeleton--wrapped nil
  "A marker for the end of the text that the next _ element steps over.")

(defvar skeleton--scope nil
  "The lexical environment of a skeleton's expressions.")

(defvar skeleton--input nil
  "The value of `str', or a function that obtains it when first needed.")

(defun skeleton--str ()
  "Return the value of `str', asking for it if need be."
  (when (functionp skeleton--input)
    (setq skeleton--input (funcall skeleton--input)))
  skeleton--input)

(defun skeleton--mentions-str-p (form)
  (if (consp form) (seq-some (lambda (leaf) (eq leaf 'str)) (flatten-tree form)) (eq form 'str)))

(defun skeleton--evaluate (form)
  "Return the value of FORM, in which `str' is the skeleton's input."
  (if (skeleton--mentions-str-p form)
      (let ((input (cons 'str (skeleton--str))))
        (prog1 (eval form (cons input skeleton--scope))
          (setq skeleton--input (cdr input))))
    (eval form skeleton--scope)))

(defun skeleton--ask (interactor)
  (if (or (stringp interactor) (null interactor))
      (read-string (format (or interactor "Text: ") ""))
    (eval interactor skeleton--scope)))

(defun skeleton--repeat (skeleton)
  "Insert the nested SKELETON once for each input that it obtains."
  (let ((interactor (car skeleton)))
    (cond
     ((stringp (car-safe interactor))
      (dolist (skeleton--input interactor)
        (skeleton--insert-elements (cdr skeleton))))
     ((null interactor)
      (let ((skeleton--input (lambda () (skeleton--ask nil))))
        (skeleton--insert-elements (cdr skeleton))))
     (t
      (let (skeleton--input)
        (while (not (member (setq skeleton--input (skeleton--ask interactor)) '(nil "")))
          (skeleton--insert-elements (cdr skeleton))))
      (skeleton--insert-elements (cdr (memq 'resume: skeleton)))))))

(defun skeleton--break-line (last)
  "Begin a new, indented line.  If LAST, do so only before other text."
  (cond
   ((and last (eolp)))
   (t (insert "\n")
      (if (eq indent-line-function #'indent-relative)
          (indent-to (save-excursion (forward-line -1) (current-indentation)))
        (indent-according-to-mode)))))

(defun skeleton--insert-element (element &optional last computed)
  "Act on ELEMENT.  LAST if none follows; COMPUTED if an expression gave it."
  (pcase element
    ('nil)
    ((pred stringp)
     (insert (if computed element (funcall skeleton-transformation-function element))))
    ((pred characterp) (insert element))
    ((pred integerp) (backward-delete-char-untabify (- element)))
    ('\n (skeleton--break-line last))
    ('> (indent-according-to-mode))
    ('@ (push (point) skeleton-positions))
    ('- (setq skeleton-point (point)))
    ('_ (if skeleton--wrapped
            (goto-char (prog1 skeleton--wrapped (setq skeleton--wrapped nil)))
          (unless skeleton-point (setq skeleton-point (point)))))
    (`(quote ,effect) (skeleton--evaluate effect))
    (`(,(or 'nil (pred stringp) (pred consp)) . ,_) (skeleton--repeat element))
    (_ (skeleton--insert-element (skeleton--evaluate element) last t))))

(defun skeleton--insert-elements (elements)
  "Act on ELEMENTS, up to any `resume:'."
  (while (and elements (not (eq (car elements) 'resume:)))
    (let ((element (pop elements))
          (before (point)))
      (if (memq element '(& |))
          (unless (eq (eq element '&) skeleton-modified)
            (pop elements))
        (skeleton--insert-element element (null elements))
        (setq skeleton-modified (/= before (point)))))))

;;;###autoload
(defun skeleton-insert (skeleton &optional regions str)
  "Insert SKELETON at point, and leave point at its first _ element.
A positive REGIONS wraps that many words, and a negative one the region.
STR is the value of `str', in place of what the interactor would give."
  (setq skeleton-positions nil)
  (let* ((skeleton-point nil)
         (skeleton-modified nil)
         (skeleton--scope
          (append (mapcar (lambda (binding)
                            (let ((parts (ensure-list binding)))
                              (cons (car parts) (eval (cadr parts) t))))
                          (append skeleton-further-elements '(v1 v2 input help)))
                  '(t)))
         (skeleton--input (or str (lambda () (skeleton--ask (car skeleton)))))
         (skeleton--wrapped
          (cond ((memq regions '(nil 0)) nil)
                ((> regions 0) (copy-marker (save-excursion (forward-word regions) (point)) t))
                (t (prog1 (copy-marker (region-end) t) (goto-char (region-beginning)))))))
    (skeleton--insert-elements (remq 'resume: (cdr skeleton)))
    (when (and skeleton-end-newline (not (eolp)))
      (newline-and-indent))
    (run-hooks 'skeleton-end-hook)
    (when skeleton-point
      (goto-char skeleton-point))
    nil))

;;;###autoload
(defun skeleton-proxy-new (skeleton &optional str arg)
  "Insert SKELETON for a command that was given STR and the prefix ARG."
  (skeleton-insert skeleton
                   (cond (arg (prefix-numeric-value arg))
                         ((use-region-p) -1))
                   (and (stringp str) str))
  t)

;;;###autoload
(defmacro define-skeleton (command documentation &rest skeleton)
  "Define COMMAND, described by DOCUMENTATION, to insert SKELETON."
  (declare (doc-string 2) (indent defun))
  `(progn
     (put ',command 'no-self-insert t)
     (defun ,command (&optional str arg)
       ,documentation
       (interactive "*P\nP")
       (skeleton-proxy-new ',skeleton str arg))))

(provide 'skeleton)
;;; skeleton.el ends here
