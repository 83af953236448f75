;;; outline.el --- modes that hide and show text by its headings  -*- lexical-binding: t -*-

;;; Commentary:

;; Text is hidden by overlays whose `invisible' property is `outline'.
;; Commands that promote, demote or move entries are not provided.

;;; Code:

(require 'outline-headings)

(defgroup outlines nil
  "Text that is structured by headings."
  :group 'text)

(defvar outline-view-change-hook nil
  "Hook for the moment when text has been hidden or shown.")

(seq-do-indexed
 (lambda (kind index)
   (custom-declare-face (intern (format "outline-%d" (1+ index)))
                        `((t :inherit ,(intern (format "font-lock-%s-face" kind))))
                        (format "Headings of level %d." (1+ index))
                        :group 'outlines))
 '(function-name variable-name keyword comment type constant builtin string))

(defun outline-flag-region (start end hide)
  "Show the text from START to END, or if HIDE is non-nil hide it."
  (remove-overlays start end 'invisible 'outline)
  (when (and hide (/= start end))
    (let ((cover (make-overlay start end nil t)))
      (overlay-put cover 'invisible 'outline)
      (overlay-put cover 'evaporate t)))
  (run-hooks 'outline-view-change-hook))

(defun outline--flag-below (deepest hide)
  "Show or HIDE what is between this heading and the next of level DEEPEST at most."
  (save-excursion
    (outline-flag-region (progn (outline-end-of-heading) (point))
                         (progn (outline--end-before-heading deepest) (point))
                         hide)))

(defun outline--flag-entry (hide)
  "Show or HIDE the text between the heading at point and the next."
  (save-excursion
    (outline-back-to-heading (not hide))
    (outline--flag-below nil hide)))

(defun outline--flag-subtree (hide)
  "Show or HIDE all that is below the heading at point."
  (save-excursion
    (outline-back-to-heading)
    (outline-flag-region (progn (outline-end-of-heading) (point))
                         (progn (outline-end-of-subtree) (point))
                         hide)))

(defun outline-hide-entry ()
  "Hide the text between this heading and the next."
  (interactive)
  (outline--flag-entry t))

(defun outline-show-entry ()
  "Show this heading and the text up to the next."
  (interactive)
  (save-excursion
    (outline-back-to-heading t)
    (outline-flag-region (max (point-min) (1- (point))) (line-end-position) nil))
  (outline--flag-entry nil))

(defun outline-hide-subtree ()
  "Hide all that is below this heading."
  (interactive)
  (outline--flag-subtree t))

(defun outline-show-subtree ()
  "Show all that is below this heading."
  (interactive)
  (outline--flag-subtree nil))

(defun outline-show-all ()
  "Show the whole buffer."
  (interactive)
  (outline-flag-region (point-min) (point-max) nil))

(defun outline-map-region (function start end)
  "Call FUNCTION with point at each heading between START and END."
  (save-excursion
    (goto-char start)
    (let ((limit (copy-marker end))
          (more (or (and (bolp) (outline-on-heading-p t)) (outline--seek 1))))
      (while (and more (< (point) limit))
        (save-excursion (funcall function))
        (setq more (outline--seek 1))))))

(defun outline-hide-body ()
  "Hide the text of all entries, and leave their headings as they are."
  (interactive)
  (outline-map-region (lambda () (outline--flag-below nil t)) (point-min) (point-max)))

(defun outline-hide-sublevels (levels)
  "From the first heading on, show only headings of the first LEVELS levels."
  (interactive "p")
  (when (< levels 1)
    (error "Must keep at least one level of headers"))
  (outline-show-all)
  (outline-map-region (lambda ()
                        (when (<= (outline--level-here) levels)
                          (outline--flag-below levels t)))
                      (point-min) (point-max)))

(defvar-keymap outline-mode-prefix-map
  :doc "The keys of the outline commands, after their prefix."
  "C-n" #'outline-next-visible-heading "C-p" #'outline-previous-visible-heading
  "C-f" #'outline-forward-same-level "C-b" #'outline-backward-same-level
  "C-u" #'outline-up-heading
  "C-c" #'outline-hide-entry "C-e" #'outline-show-entry
  "C-d" #'outline-hide-subtree "C-s" #'outline-show-subtree
  "C-t" #'outline-hide-body "C-q" #'outline-hide-sublevels "C-a" #'outline-show-all)

(defvar-keymap outline-mode-map
  :doc "Keys for `outline-mode'."
  "C-c" outline-mode-prefix-map)

(defvar-keymap outline-minor-mode-map
  :doc "Keys for `outline-minor-mode'."
  "C-c @" outline-mode-prefix-map)

;;;###autoload
(define-derived-mode outline-mode text-mode "Outline"
  "Major mode for text whose headings begin with asterisks."
  (add-to-invisibility-spec '(outline . t))
  (add-hook 'change-major-mode-hook #'outline-show-all nil t))

;;;###autoload
(define-minor-mode outline-minor-mode
  "Minor mode that hides and shows text by the headings of the major mode."
  :lighter " Outl"
  (if outline-minor-mode
      (add-to-invisibility-spec '(outline . t))
    (remove-from-invisibility-spec '(outline . t))
    (outline-show-all)))

(provide 'outline)
;;; outline.el ends here
