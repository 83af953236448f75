;;; jelisp-elpaca.el --- Elpaca, as an inspected configuration sees it  -*- lexical-binding: t -*-

;; This is loaded in place of Elpaca, which would start processes.

;;; Code:

(require 'jelisp-startup)

(defvar elpaca-builds-directory (expand-file-name "elpaca/builds/" user-emacs-directory)
  "The directory of the built packages.")

(defmacro elpaca (_order &rest body)
  "Have BODY run when the queue is next processed."
  (declare (indent 1))
  (and body `(with-eval-after-load 'elpaca-queue ,@body)))

(defun elpaca-process-queues (&rest _)
  "Run the bodies that `elpaca' has queued, in order."
  (let ((queue (assq 'elpaca-queue after-load-alist)))
    (while (cdr queue)
      (funcall (pop (cdr queue))))))

(defalias 'elpaca-wait #'elpaca-process-queues)

(defun jelisp-elpaca--activate ()
  "Activate all that has been built."
  (unless (featurep 'elpaca)
    (push 'elpaca features)
    (push 'elpaca-autoloads features)
    (jelisp-startup--activate-builds elpaca-builds-directory)))

(provide 'jelisp-elpaca)
;;; jelisp-elpaca.el ends here
