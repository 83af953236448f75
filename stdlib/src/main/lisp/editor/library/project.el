;;; project.el --- which project a directory belongs to  -*- lexical-binding: t -*-

;;; Commentary:

;; The commands that work on a project take the editor, and are not provided.

;;; Code:

(require 'cl-generic)

(defvar project-find-functions (list #'project-try-vc)
  "Functions that take a directory, and return its project or nil.")

(catalog--declare-library "project")

(defconst project--markers '(".git" ".hg" ".bzr" ".svn")
  "The files that mark the top of a tree under version control.")

(defun project-try-vc (directory)
  "Return the project for the tree under version control that DIRECTORY is in, or nil."
  (when-let ((root (locate-dominating-file
                    directory
                    (lambda (above)
                      (seq-some (lambda (marker) (file-exists-p (expand-file-name marker above)))
                                project--markers)))))
    (cons 'vc root)))

;;;###autoload
(defun project-current (&optional maybe-prompt directory)
  "Return the project of DIRECTORY, by default `default-directory', or nil.
If there is none and MAYBE-PROMPT is non-nil, ask for a directory to serve as one."
  (let ((find (lambda (place) (run-hook-with-args-until-success 'project-find-functions place))))
    (or (funcall find (or directory default-directory))
        (and maybe-prompt
             (let ((chosen (read-directory-name "Select directory: ")))
               (or (funcall find chosen) (cons 'transient chosen)))))))

(cl-defgeneric project-root (project)
  "Return the top directory of PROJECT.")

(cl-defmethod project-root ((project (head vc)))
  (cdr project))

(cl-defmethod project-root ((project (head transient)))
  (cdr project))

(cl-defgeneric project-roots (project)
  "Return a list of the top directory of PROJECT."
  (list (project-root project)))

(provide 'project)
;;; project.el ends here
