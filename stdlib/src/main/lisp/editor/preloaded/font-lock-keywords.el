;;; font-lock-keywords.el --- highlighting rules, kept as data  -*- lexical-binding: t -*-

;;; Commentary:

;; Modes state how their text would be highlighted.  The rules are kept and
;; can be edited, but nothing here applies them.

;;; Code:

(require 'preloaded/custom-groups)

(defvar-local font-lock-defaults nil
  "The major mode's rules and their settings, as (KEYWORDS KEYWORDS-ONLY ...).")

(defvar font-lock-keywords nil
  "The rules for this buffer.")

(defvar font-lock-keywords-alist nil
  "Rules added to major modes, as (MODE (KEYWORDS . HOW)...).")

(defvar font-lock-removed-keywords-alist nil
  "Rules taken away from major modes, as (MODE RULE...).")

(defun font-lock--without (unwanted rules)
  "Return a copy of RULES that lacks those in UNWANTED."
  (seq-remove (lambda (rule) (member rule unwanted)) rules))

(defun font-lock-add-keywords (mode keywords &optional how)
  "Add the rules KEYWORDS to those of MODE, or with nil to this buffer's.
They go first if HOW is nil, replace the others if it is `set', and
otherwise go last."
  (if (null mode)
      (let ((others (and (not (eq how 'set)) (font-lock--without keywords font-lock-keywords))))
        (setq-local font-lock-keywords
                    (if how (append others keywords) (append keywords others))))
    (setf (alist-get mode font-lock-keywords-alist)
          (append (and (not (eq how 'set)) (alist-get mode font-lock-keywords-alist))
                  (list (cons keywords how))))
    (setf (alist-get mode font-lock-removed-keywords-alist nil 'remove)
          (and (not (eq how 'set))
               (font-lock--without keywords (alist-get mode font-lock-removed-keywords-alist))))))

(defun font-lock-remove-keywords (mode keywords)
  "Take the rules KEYWORDS away from MODE, or with nil from this buffer."
  (if (null mode)
      (setq-local font-lock-keywords (font-lock--without keywords font-lock-keywords))
    (setf (alist-get mode font-lock-keywords-alist nil 'remove)
          (seq-mapcat (pcase-lambda (`(,rules . ,how))
                        (let ((kept (font-lock--without keywords rules)))
                          (and (or kept (eq how 'set)) (list (cons kept how)))))
                      (alist-get mode font-lock-keywords-alist)))
    (setf (alist-get mode font-lock-removed-keywords-alist nil 'remove)
          (seq-union (alist-get mode font-lock-removed-keywords-alist) keywords))))

(defun font-lock--default-rules (source)
  "Return the rules that SOURCE, the head of `font-lock-defaults', stands for.
Of a list of levels, that is the fullest."
  (cond ((and (consp source) (symbolp (car source))) (font-lock--default-rules (car (last source))))
        ((not (and source (symbolp source))) source)
        (t (font-lock--default-rules (if (fboundp source) (funcall source) (symbol-value source))))))

(defun font-lock-set-defaults ()
  "Set this buffer's rules and their settings from `font-lock-defaults', once."
  (unless font-lock-set-defaults
    (setq-local font-lock-set-defaults t
                font-lock-keywords (font-lock--default-rules (car font-lock-defaults))
                font-lock-keywords-only (and (nth 1 font-lock-defaults) t)
                font-lock-keywords-case-fold-search (and (nth 2 font-lock-defaults) t))
    (dolist (setting (seq-filter #'consp (nthcdr 4 font-lock-defaults)))
      (set (make-local-variable (car setting)) (cdr setting)))
    (pcase-dolist (`(,rules . ,how) (alist-get major-mode font-lock-keywords-alist))
      (font-lock-add-keywords nil rules how))
    (font-lock-remove-keywords nil (alist-get major-mode font-lock-removed-keywords-alist))))

(define-minor-mode font-lock-mode
  "Highlight the buffer by its rules.  As in any batch run, this mode stays off."
  :lighter nil
  (setq font-lock-mode nil))

(defun font-lock-flush (&optional _start _end)
  "Do nothing: with `font-lock-mode' off, there is no highlighting to renew."
  nil)

(provide 'font-lock)
(provide 'font-core)
(provide 'preloaded/font-lock-keywords)
;;; font-lock-keywords.el ends here
