;;; ewoc.el --- a list of objects, kept printed in a buffer  -*- lexical-binding: t -*-

(eval-when-compile (require 'cl-lib))

(cl-defstruct (ewoc (:constructor ewoc--make) (:copier nil) (:conc-name ewoc--))
  buffer printer separator header footer)

(cl-defstruct (ewoc--node (:constructor ewoc--make-node) (:copier nil))
  data previous next marker)

(defalias 'ewoc-buffer #'ewoc--buffer)

(defun ewoc-data (node)
  "Return the object that NODE holds."
  (ewoc--node-data node))

(defun ewoc-set-data (node data)
  "Make NODE hold DATA, without printing it again."
  (setf (ewoc--node-data node) data))

(gv-define-simple-setter ewoc-data ewoc-set-data)

(defun ewoc-location (node)
  "Return the marker at the start of the text of NODE."
  (ewoc--node-marker node))

(defun ewoc--chain (&rest nodes)
  "Link NODES in this order."
  (while (cdr nodes)
    (setf (ewoc--node-next (car nodes)) (cadr nodes)
          (ewoc--node-previous (cadr nodes)) (car nodes))
    (pop nodes)))

(defun ewoc--element (ewoc node)
  "Return NODE, unless it is the header or the footer of EWOC."
  (and node (not (eq node (ewoc--header ewoc))) (not (eq node (ewoc--footer ewoc))) node))

(defun ewoc--redraw (ewoc node &optional erase)
  "Replace the text of NODE in EWOC with a new printout, or just ERASE it."
  (with-current-buffer (ewoc--buffer ewoc)
    (save-excursion
      (let ((inhibit-read-only t)
            (start (marker-position (ewoc-location node)))
            (later (ewoc--node-next node)))
        (delete-region (goto-char start) (ewoc-location later))
        (unless erase
          (funcall (if (ewoc--element ewoc node) (ewoc--printer ewoc) #'insert) (ewoc-data node))
          (insert (ewoc--separator ewoc))
          (while (and later (= (ewoc-location later) start))
            (set-marker (ewoc-location later) (point))
            (setq later (ewoc--node-next later))))))))

;;;###autoload
(defun ewoc-create (printer &optional header footer nosep)
  "Return an empty list shown at point, between the strings HEADER and FOOTER.
PRINTER inserts the text for one object.  Unless NOSEP, a newline follows each."
  (let* ((nodes (mapcar (lambda (text) (ewoc--make-node :data text :marker (point-marker)))
                        '("" "" "")))
         (ewoc (ewoc--make :buffer (current-buffer) :printer printer :separator (if nosep "" "\n")
                           :header (car nodes) :footer (cadr nodes))))
    (apply #'ewoc--chain nodes)
    (ewoc-set-hf ewoc (or header "") (or footer ""))
    ewoc))

(defun ewoc-get-hf (ewoc)
  "Return (HEADER . FOOTER) of EWOC."
  (cons (ewoc-data (ewoc--header ewoc)) (ewoc-data (ewoc--footer ewoc))))

(defun ewoc-set-hf (ewoc header footer)
  "Give EWOC the strings HEADER and FOOTER."
  (ewoc-set-data (ewoc--header ewoc) header)
  (ewoc-set-data (ewoc--footer ewoc) footer)
  (ewoc-invalidate ewoc (ewoc--header ewoc) (ewoc--footer ewoc)))

(defun ewoc-invalidate (ewoc &rest nodes)
  "Print the NODES of EWOC again."
  (dolist (node nodes)
    (ewoc--redraw ewoc node)))

(defun ewoc-enter-before (ewoc node data)
  "Add DATA to EWOC before NODE, and return its new node."
  (let ((new (ewoc--make-node :data data :marker (copy-marker (ewoc-location node)))))
    (ewoc--chain (ewoc--node-previous node) new node)
    (ewoc--redraw ewoc new)
    new))

(defun ewoc-enter-after (ewoc node data)
  "Add DATA to EWOC after NODE, and return its new node."
  (ewoc-enter-before ewoc (ewoc--node-next node) data))

(defun ewoc-enter-first (ewoc data)
  "Add DATA at the start of EWOC, and return its node."
  (ewoc-enter-after ewoc (ewoc--header ewoc) data))

(defun ewoc-enter-last (ewoc data)
  "Add DATA at the end of EWOC, and return its node."
  (ewoc-enter-before ewoc (ewoc--footer ewoc) data))

(defun ewoc-next (ewoc node)
  "Return the node of EWOC after NODE, or nil."
  (and node (ewoc--element ewoc (ewoc--node-next node))))

(defun ewoc-prev (ewoc node)
  "Return the node of EWOC before NODE, or nil."
  (and node (ewoc--element ewoc (ewoc--node-previous node))))

(defun ewoc--walk (ewoc node count)
  "Return the node of EWOC that is COUNT after NODE, or nil."
  (dotimes (_ (abs count) node)
    (setq node (if (< count 0) (ewoc-prev ewoc node) (ewoc-next ewoc node)))))

(defun ewoc-nth (ewoc index)
  "Return the node of EWOC at INDEX, or nil.  The last one is at -1."
  (if (< index 0)
      (ewoc--walk ewoc (ewoc--footer ewoc) index)
    (ewoc--walk ewoc (ewoc--header ewoc) (1+ index))))

(defun ewoc--nodes (ewoc)
  "Return the list of the nodes of EWOC."
  (cl-loop for node = (ewoc-nth ewoc 0) then (ewoc-next ewoc node) while node collect node))

(defun ewoc-delete (ewoc &rest nodes)
  "Remove NODES from EWOC."
  (dolist (node nodes)
    (ewoc--redraw ewoc node t)
    (ewoc--chain (ewoc--node-previous node) (ewoc--node-next node))
    (set-marker (ewoc-location node) nil)))

(defun ewoc-map (function ewoc &rest args)
  "Call FUNCTION on each object of EWOC and ARGS; print again where it is non-nil."
  (with-current-buffer (ewoc--buffer ewoc)
    (dolist (node (ewoc--nodes ewoc))
      (when (apply function (ewoc-data node) args)
        (ewoc--redraw ewoc node)))))

(defun ewoc-refresh (ewoc)
  "Print all objects of EWOC again."
  (ewoc-map #'always ewoc))

(defun ewoc-filter (ewoc predicate &rest args)
  "Keep only the objects of EWOC for which PREDICATE, also given ARGS, holds."
  (dolist (node (ewoc--nodes ewoc))
    (unless (apply predicate (ewoc-data node) args)
      (ewoc-delete ewoc node))))

(defun ewoc-collect (ewoc predicate &rest args)
  "Return the objects of EWOC for which PREDICATE, also given ARGS, holds."
  (seq-filter (lambda (data) (apply predicate data args)) (mapcar #'ewoc-data (ewoc--nodes ewoc))))

(defun ewoc-locate (ewoc &optional position _guess)
  "Return the node of EWOC nearest to POSITION or point, or nil if it has none."
  (let ((position (or position (with-current-buffer (ewoc--buffer ewoc) (point))))
        (node (ewoc-nth ewoc 0)))
    (while (when-let* ((next (ewoc-next ewoc node)))
             (and (<= (ewoc-location next) position) (setq node next))))
    node))

(defun ewoc-goto-node (_ewoc node)
  "Move to the start of NODE, and return it."
  (goto-char (ewoc-location node))
  node)

(defun ewoc-goto-next (ewoc count)
  "Move COUNT nodes on in EWOC, and return the node reached."
  (ewoc-goto-node ewoc (or (ewoc--walk ewoc (ewoc-locate ewoc) count) (error "No next"))))

(defun ewoc-goto-prev (ewoc count)
  "Move COUNT nodes back in EWOC, but not past the first; return the node reached."
  (when-let* ((here (ewoc-locate ewoc)))
    (let ((steps (if (>= (point) (ewoc-location (ewoc--footer ewoc))) (1- count) count)))
      (ewoc-goto-node ewoc (or (ewoc--walk ewoc here (- steps)) (ewoc-nth ewoc 0))))))

(provide 'ewoc)
;;; ewoc.el ends here
