;;; dom.el --- documents as trees of (TAG ATTRIBUTES CHILD...)  -*- lexical-binding: t -*-

(defun dom--root (node)
  "Return NODE, or its first element if it is a list of nodes."
  (if (consp (car node)) (car node) node))

(defun dom-node (tag &optional attributes &rest children)
  "Return a node with TAG, the alist ATTRIBUTES and CHILDREN."
  `(,tag ,attributes ,@children))

(defun dom-tag (node)
  "Return the symbol that names NODE."
  (car (dom--root node)))

(defun dom-attributes (node)
  "Return the alist of the attributes of NODE."
  (cadr (dom--root node)))

(defun dom-children (node)
  "Return the nodes and strings in NODE."
  (cddr (dom--root node)))

(defun dom-non-text-children (node)
  "Return the children of NODE that are not strings."
  (seq-remove #'stringp (dom-children node)))

(defun dom-ensure-node (node)
  "Return the root of NODE, given a place for attributes if it has none."
  (let ((root (dom--root node)))
    (if (or (null root) (cdr root)) root (nconc root (list nil)))))

(defun dom-set-attributes (node attributes)
  "Give NODE the alist ATTRIBUTES."
  (setf (cadr (dom-ensure-node node)) attributes))

(defun dom-attr (node attribute)
  "Return the value of the symbol ATTRIBUTE in NODE."
  (cdr (assq attribute (dom-attributes node))))

(defun dom-set-attribute (node attribute value)
  "Give ATTRIBUTE of NODE the VALUE."
  (let ((known (assoc attribute (dom-attributes node))))
    (if known
        (setcdr known value)
      (dom-set-attributes node (nconc (dom-attributes node) (list (cons attribute value)))))))

(gv-define-simple-setter dom-attr dom-set-attribute t)

(defun dom-remove-attribute (node attribute)
  "Take ATTRIBUTE from NODE."
  (when-let* ((known (assoc attribute (dom-attributes (dom-ensure-node node)))))
    (dom-set-attributes node (delq known (dom-attributes node)))))

(defun dom-text (node)
  "Return the strings directly in NODE, joined by spaces."
  (mapconcat #'identity (seq-filter #'stringp (dom-children node)) " "))

(defun dom-texts (node &optional separator)
  "Return all text below NODE but that of scripts, joined by SEPARATOR or spaces."
  (mapconcat (lambda (child) (if (stringp child) child (dom-texts child separator)))
             (unless (eq (dom-tag node) 'script) (dom-children node)) (or separator " ")))

(defun dom-child-by-tag (dom tag)
  "Return the first child of DOM that has TAG."
  (assoc tag (dom-children dom)))

(defun dom-search (dom predicate)
  "Return the nodes of DOM, itself included, for which PREDICATE holds."
  (let ((below (mapcan (lambda (child) (dom-search child predicate)) (dom-non-text-children dom))))
    (if (funcall predicate dom) (cons dom below) below)))

(defun dom-by-tag (dom tag)
  "Return the nodes of DOM that have TAG."
  (dom-search dom (lambda (node) (equal (dom-tag node) tag))))

(defun dom-elements (dom attribute regexp)
  "Return the nodes of DOM whose ATTRIBUTE matches REGEXP."
  (dom-search dom (lambda (node)
                    (when-let* ((value (dom-attr node attribute)))
                      (string-match-p regexp value)))))

(defun dom-by-class (dom regexp)
  "Return the nodes of DOM whose class matches REGEXP."
  (dom-elements dom 'class regexp))

(defun dom-by-style (dom regexp)
  "Return the nodes of DOM whose style matches REGEXP."
  (dom-elements dom 'style regexp))

(defun dom-by-id (dom regexp)
  "Return the nodes of DOM whose id matches REGEXP."
  (dom-elements dom 'id regexp))

(defun dom-strings (dom)
  "Return all strings below DOM."
  (mapcan (lambda (child) (if (stringp child) (list child) (dom-strings child))) (dom-children dom)))

(defun dom-parent (dom node)
  "Return the node of DOM that has NODE as a child, or nil."
  (car (dom-search dom (lambda (parent) (memq node (dom-children parent))))))

(defun dom-previous-sibling (dom node)
  "Return the child before NODE in its parent in DOM, or nil."
  (cadr (memq node (reverse (dom-children (dom-parent dom node))))))

(defun dom-remove-node (dom node)
  "Take NODE out of DOM."
  (when-let* ((parent (dom-parent dom node)))
    (setcdr (cdr (dom--root parent)) (delq node (dom-children parent)))))

(defun dom-append-child (node child)
  "Make CHILD the last child of NODE, and return NODE."
  (nconc (dom-ensure-node node) (list child)))

(defun dom-add-child-before (node child &optional before)
  "Put CHILD in NODE, in front of the child BEFORE or else first; return NODE."
  (let* ((root (dom-ensure-node node))
         (index (if before (seq-position (cddr root) before #'eq) 0)))
    (unless index
      (error "%s does not exist as a child" before))
    (push child (cdr (nthcdr (1+ index) root)))
    root))

(defun dom-print (dom &optional pretty _xml)
  "Insert DOM as markup, with special characters escaped.
If PRETTY, give each node among other nodes a line of its own."
  (require 'xml)
  (let ((indentation (current-column))
        (children (dom-children dom)))
    (insert (xml--open-tag (dom--root dom)) (if children ">" " />"))
    (dolist (child children)
      (if (stringp child)
          (insert (xml-escape-string child))
        (when pretty
          (insert "\n" (make-string (+ indentation 2) ?\s)))
        (dom-print child pretty)))
    (when (and pretty (dom-non-text-children dom))
      (insert "\n" (make-string indentation ?\s)))
    (when children
      (insert (format "</%s>" (dom-tag dom))))))

(defun dom-pp (dom &optional remove-empty)
  "Insert DOM as Lisp data, a line for each child; with REMOVE-EMPTY, none for blank text."
  (let ((margin (make-string (1+ (current-column)) ?\s)))
    (insert (format "(%S " (dom-tag dom)))
    (let ((separator (concat "\n" (make-string (1+ (current-column)) ?\s))))
      (insert (if (dom-attributes dom)
                  (concat "(" (mapconcat #'prin1-to-string (dom-attributes dom) separator) ")")
                "nil")))
    (dolist (child (dom-children dom))
      (unless (and remove-empty (stringp child) (string-blank-p child))
        (insert "\n" margin)
        (if (stringp child) (prin1 child (current-buffer)) (dom-pp child remove-empty))))
    (insert ")")))

(provide 'dom)
;;; dom.el ends here
