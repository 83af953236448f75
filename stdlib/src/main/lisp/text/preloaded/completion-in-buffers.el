;;; completion-in-buffers.el --- completing the text before point  -*- lexical-binding: t -*-

(require 'preloaded/conditionals)
(require 'preloaded/pcase)

(defvar completion-at-point-functions nil
  "Hook whose functions return nil or (START END COLLECTION . PROPERTIES) for point.")

(defvar completion-extra-properties nil
  "The properties of the completion under way, such as :exit-function.")

(defvar completion-in-region-function #'completion--in-region
  "The function that does the work of `completion-in-region'.")

(defun completion-in-region (start end collection &optional predicate)
  "Complete the text from START to END to what COLLECTION has that satisfies PREDICATE.
Return nil if nothing matches."
  (funcall completion-in-region-function start end collection predicate))

(defun completion--try-region (start end collection predicate)
  "Return what `completion-try-completion' makes of the text from START to END.
COLLECTION and PREDICATE are passed on."
  (completion-try-completion (buffer-substring-no-properties start end) collection predicate
                             (- (max start (min end (point))) start)))

(defun completion--in-region (start end collection &optional predicate)
  "Extend the text from START to END as far as its matches in COLLECTION agree.
Only those count that satisfy PREDICATE.  Return nil if there is none."
  (when-let* ((completion (completion--try-region start end collection predicate)))
    (let* ((old (buffer-substring-no-properties start end))
           (text (if (consp completion) (car completion) old))
           (exit (plist-get completion-extra-properties :exit-function)))
      (unless (equal text old)
        (goto-char start)
        (delete-region start end)
        (insert text))
      (goto-char (+ start (if (consp completion) (cdr completion) (length text))))
      (when (and exit (test-completion text collection predicate))
        (funcall exit text (if (eq (try-completion text collection predicate) t) 'finished 'exact)))
      t)))

(defun completion--offer-at-point (function)
  "Return what FUNCTION offers at point, unless that is not exclusive and has no match."
  (let ((offer (save-excursion (funcall function))))
    (pcase offer
      ((and `(,(and (pred integer-or-marker-p) start) ,end ,collection . ,properties)
            (guard (eq (plist-get properties :exclusive) 'no)))
       (and (completion--try-region start end collection (plist-get properties :predicate)) offer))
      (_ offer))))

(defun completion-at-point ()
  "Complete the text at point with the first offer of `completion-at-point-functions'."
  (interactive)
  (let (offer)
    (run-hook-wrapped 'completion-at-point-functions
                      (lambda (function) (setq offer (completion--offer-at-point function))))
    (pcase offer
      ((pred functionp) (funcall offer))
      (`(,start ,end ,collection . ,properties)
       (let ((completion-extra-properties properties))
         (completion-in-region start end collection (plist-get properties :predicate)))))))

(provide 'preloaded/completion-in-buffers)
