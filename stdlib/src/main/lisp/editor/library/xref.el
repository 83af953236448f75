;;; xref.el --- places to go back to after a jump  -*- lexical-binding: t -*-

;;; Commentary:

;; Finding and showing definitions takes the editor, and is not provided.

;;; Code:

(require 'cl-lib)
(require 'project)
(require 'ring)

(defvar xref--marker-ring (make-ring 16)
  "The places that were left by a jump, latest first.")

(catalog--declare-library "xref")

(defun xref-push-marker-stack (&optional marker)
  "Remember MARKER, or else point, as a place to go back to."
  (ring-insert xref--marker-ring (or marker (point-marker))))

;;;###autoload
(defun xref-marker-stack-empty-p ()
  "Return t if there is no place to go back to."
  (ring-empty-p xref--marker-ring))

;;;###autoload
(defun xref-pop-marker-stack ()
  "Go back to the place that was remembered last, and run `xref-after-return-hook'."
  (interactive)
  (when (xref-marker-stack-empty-p)
    (user-error "Marker stack is empty"))
  (let ((marker (ring-remove xref--marker-ring 0)))
    (switch-to-buffer (or (marker-buffer marker) (user-error "The marked buffer has been deleted")))
    (goto-char marker)
    (set-marker marker nil)
    (run-hooks 'xref-after-return-hook)))

(provide 'xref)
;;; xref.el ends here
