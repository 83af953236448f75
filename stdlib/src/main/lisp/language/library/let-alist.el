;;; let-alist.el --- read the entries of an alist as dotted variables  -*- lexical-binding: t -*-

(defun let-alist--symbols (tree)
  "Return the symbols in TREE that start with a dot, and may repeat.
Those in the body of a nested `let-alist' belong to that."
  (cond ((symbolp tree) (and (string-prefix-p "." (symbol-name tree)) (list tree)))
        ((vectorp tree) (mapcan #'let-alist--symbols tree))
        ((atom tree) nil)
        ((eq (car tree) 'let-alist) (let-alist--symbols (car-safe (cdr tree))))
        (t (let (found)
             (while (consp tree)
               (push (let-alist--symbols (pop tree)) found))
             (apply #'nconc (nreverse (cons (let-alist--symbols tree) found)))))))

(defun let-alist--lookup (symbol alist)
  "Return code that follows the keys that SYMBOL spells through the variable ALIST.
A second leading dot stands for the variable of an enclosing `let-alist'."
  (let ((path (substring (symbol-name symbol) 1)))
    (if (string-prefix-p "." path)
        (intern path)
      (dolist (key (split-string path "\\.") alist)
        (setq alist `(cdr (assq ',(intern key) ,alist)))))))

;;;###autoload
(defmacro let-alist (alist &rest body)
  "Run BODY with each variable .KEY in it bound to the value of KEY in ALIST.
A variable .OUTER.INNER reaches into an alist that is the value of OUTER."
  (declare (indent 1))
  (let ((entries (make-symbol "entries")))
    `(let ((,entries ,alist))
       (let ,(mapcar (lambda (symbol) (list symbol (let-alist--lookup symbol entries)))
                     (delete-dups (let-alist--symbols body)))
         ,@body))))

(provide 'let-alist)
;;; let-alist.el ends here
