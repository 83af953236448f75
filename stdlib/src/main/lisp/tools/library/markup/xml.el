;;; xml.el --- reading and writing XML  -*- lexical-binding: t -*-

(defun xml-node-name (node)
  "Return the name of NODE."
  (car node))

(defun xml-node-attributes (node)
  "Return the alist of the attributes of NODE."
  (nth 1 node))

(defun xml-node-children (node)
  "Return the nodes and strings in NODE."
  (nthcdr 2 node))

(defun xml-get-children (node child-name)
  "Return the children of NODE that are called CHILD-NAME."
  (seq-filter (lambda (child) (equal (car-safe child) child-name)) (xml-node-children node)))

(defun xml-get-attribute-or-nil (node attribute)
  "Return the value of ATTRIBUTE in NODE, or nil."
  (alist-get attribute (xml-node-attributes node) nil nil #'equal))

(defun xml-get-attribute (node attribute)
  "Return the value of ATTRIBUTE in NODE, or the empty string."
  (or (xml-get-attribute-or-nil node attribute) ""))

;;;; Reading

(defun xml--qualify (name bindings default)
  "Return the symbol NAME as (URI . LOCAL), given the alist BINDINGS of prefixes.
DEFAULT is the prefix of a name that has none."
  (let ((parts (split-string (symbol-name name) ":")))
    (when (eq name 'xmlns)
      (setq parts '("xmlns" "")))
    (cons (or (cdr (assoc (if (cdr parts) (car parts) default) bindings)) "") (car (last parts)))))

(defun xml--expand-names (node bindings as-symbols)
  "Return NODE with its names qualified by BINDINGS and by its own declarations.
With AS-SYMBOLS, a name is one symbol, the URI followed by the local name."
  (if (stringp node)
      node
    (pcase-dolist (`(,key . ,uri) (xml-node-attributes node))
      (when (string-match "\\`xmlns\\(?::\\|\\'\\)" (symbol-name key))
        (push (cons (substring (symbol-name key) (match-end 0)) uri) bindings)))
    (let ((expand (lambda (name default)
                    (let ((pair (xml--qualify name bindings default)))
                      (if as-symbols (intern (concat (car pair) (cdr pair))) pair)))))
      `(,(funcall expand (xml-node-name node) "")
        ,(mapcar (lambda (entry) (cons (funcall expand (car entry) nil) (cdr entry)))
                 (xml-node-attributes node))
        ,@(mapcar (lambda (child) (xml--expand-names child bindings as-symbols))
                  (xml-node-children node))))))

;;;###autoload
(defun xml-parse-region (&optional start end buffer _parse-dtd parse-ns)
  "Return a list of the root of the XML document from START to END in BUFFER.
A node is (NAME ATTRIBUTES CHILD...).  With PARSE-NS, a name is (URI . LOCAL),
or one symbol if that is `symbol-qnames'.  A DTD is obeyed but not returned,
and nothing outside the text is read."
  (let ((text (with-current-buffer (or buffer (current-buffer))
                (buffer-substring-no-properties (or start (point-min)) (or end (point-max))))))
    (when-let* ((root (and (string-match-p "<" text) (xml--parse text))))
      (list (if parse-ns
                (xml--expand-names root
                                   (append (and (consp (car-safe parse-ns)) parse-ns)
                                           '(("xml" . "http://www.w3.org/XML/1998/namespace")
                                             ("xmlns" . "http://www.w3.org/2000/xmlns/")))
                                   (eq parse-ns 'symbol-qnames))
              root)))))

;;;###autoload
(defun xml-parse-file (file &optional parse-dtd parse-ns)
  "Return what `xml-parse-region' does for the text of FILE, PARSE-DTD and PARSE-NS."
  (with-temp-buffer
    (insert-file-contents file)
    (xml-parse-region nil nil nil parse-dtd parse-ns)))

(defun xml--simplify (node)
  "Return NODE without prefixes, namespace declarations and blanks between nodes."
  (let ((local (lambda (name) (intern (cdr (xml--qualify name nil nil)))))
        (children (xml-node-children node))
        (blank (lambda (child) (and (stringp child) (not (string-match-p "[^ \t\r\n]" child))))))
    (when (and (seq-some #'consp children)
               (seq-every-p (lambda (child) (or (consp child) (funcall blank child))) children))
      (setq children (seq-remove blank children)))
    `(,(funcall local (xml-node-name node))
      ,(mapcan (lambda (entry)
                 (unless (string-match-p "\\`xmlns\\(?::\\|\\'\\)" (symbol-name (car entry)))
                   (list (cons (funcall local (car entry)) (cdr entry)))))
               (xml-node-attributes node))
      ,@(mapcar (lambda (child) (if (consp child) (xml--simplify child) child)) children))))

;;;###autoload
(defun libxml-parse-xml-region (start end &optional base-url _discard-comments)
  "Return the root of the XML document from START to END, or nil if it is malformed.
Names lose their prefixes; comments and blanks between nodes are dropped."
  (jelisp--expect stringp &optional base-url)
  (let ((text (buffer-substring-no-properties start end)))
    (when-let* ((root (ignore-errors (xml--parse text))))
      (xml--simplify root))))

(defconst xml--escapes
  '((?& . "&amp;") (?< . "&lt;") (?> . "&gt;") (?' . "&apos;") (?\" . "&quot;"))
  "The characters that are markup, and the references that stand for them.")

(defun xml-substitute-special (string)
  "Return STRING with its character references and standard entities replaced."
  (replace-regexp-in-string
   "&\\(?:#x\\([[:xdigit:]]+\\)\\|#\\([0-9]+\\)\\|amp\\|lt\\|gt\\|apos\\|quot\\);"
   (lambda (reference)
     (string (cond ((match-beginning 1) (string-to-number (match-string 1 reference) 16))
                   ((match-beginning 2) (string-to-number (match-string 2 reference)))
                   (t (car (rassoc reference xml--escapes))))))
   string t t))

(defun xml-substitute-numeric-entities (string)
  "Return STRING with its decimal character references replaced."
  (replace-regexp-in-string "&#\\([0-9]+\\);"
                            (lambda (reference) (string (string-to-number (match-string 1 reference))))
                            string t t))

(defun xml-remove-comments (start end)
  "Delete the XML comments between START and END."
  (save-excursion
    (goto-char start)
    (let ((limit (copy-marker end)))
      (while (search-forward "<!--" limit t)
        (let ((opening (match-beginning 0)))
          (when (search-forward "-->" limit t)
            (delete-region opening (point))))))))

;;;; Writing

(define-error 'xml-invalid-character "Invalid XML character")

(defun xml-escape-string (string &optional noerror)
  "Return STRING with its markup characters escaped.
A character that XML cannot hold is an error, or with NOERROR is dropped."
  (mapconcat (lambda (char)
               (cond ((cdr (assq char xml--escapes)))
                     ((or (<= #x20 char #xd7ff) (memq char '(?\t ?\n ?\r))
                          (<= #xe000 char #xfffd) (<= #x10000 char #x10ffff))
                      (string char))
                     ((not noerror)
                      (signal 'xml-invalid-character (list char (1+ (seq-position string char)))))))
             string ""))

(defun xml--open-tag (node)
  "Return the start tag of NODE, short of its closing bracket."
  (format "<%s%s" (xml-node-name node)
          (mapconcat (lambda (entry)
                       (format " %s=\"%s\"" (car entry) (xml-escape-string (format "%s" (cdr entry)))))
                     (xml-node-attributes node) "")))

(defun xml--print-node (node indentation)
  "Insert NODE, with the string INDENTATION before its tags."
  (let ((children (xml-node-children node)))
    (insert indentation (xml--open-tag node) (if children ">" "/>"))
    (dolist (child children)
      (if (stringp child)
          (insert (xml-escape-string child))
        (insert "\n")
        (xml--print-node child (concat indentation "  "))))
    (when (or (cdr children) (consp (car children)))
      (insert "\n" indentation))
    (when children
      (insert (format "</%s>" (xml-node-name node))))))

(defun xml-print (xml &optional indent-string)
  "Insert the list of nodes XML as text, each line starting with INDENT-STRING."
  (dolist (node xml)
    (xml--print-node node (or indent-string ""))))

(defalias 'xml-debug-print #'xml-print)

(provide 'xml)
;;; xml.el ends here
