;;; markup.el --- XML and document trees  -*- lexical-binding: t -*-

(require 'xml)
(require 'dom)

(defun parsed (text &rest options)
  "Return the XML TEXT as read with OPTIONS."
  (with-temp-buffer
    (insert text)
    (apply #'xml-parse-region nil nil nil nil options)))

(example "xml-reading"
  (outcomes (parsed "<?xml version=\"1.0\"?>\n<a x='1' y=\"&lt;\">\n <b/>t&amp;&#65;<b><![CDATA[<c>]]></b></a>")
            (parsed "<!DOCTYPE a [<!ENTITY e \"v\">]><a>&e;<!-- c --></a>")
            (parsed "<p:a xmlns:p='u' p:x='1'><b/></p:a>")
            (parsed "<p:a xmlns:p='u'><b xmlns='v' y='2'/></p:a>" t)
            (condition-case nil (parsed "<a><b></a>") (error 'malformed))))

(example "xml-libxml"
  (mapcar (lambda (text) (with-temp-buffer (insert text) (libxml-parse-xml-region 1 (point-max))))
          '("<p:a xmlns:p='u' p:x='1'>\n <b> </b>\n <c>t</c>\n</p:a>" "<a>")))

(example "xml-access"
  (let ((node (car (parsed "<a x='1'><b/>t<b>2</b></a>"))))
    (list (xml-node-name node) (xml-get-children node 'b) (xml-get-attribute node 'y)
          (xml-get-attribute-or-nil node 'x))))

(example "xml-writing"
  (outcomes (xml-escape-string "<a & 'b'>\"") (xml-escape-string "a\0") (xml-escape-string "a\0" t)
            (xml-substitute-special "&lt;&#x41;&#66;&amp;lt;")
            (with-temp-buffer (xml-print '((a ((x . "<")) (b nil) (c nil "t&")))) (buffer-string))))

(defun page ()
  "Return a fresh document."
  (copy-tree '(div ((id . "top")) "x" (p ((class . "big red")) "one" (b nil "two")) (p nil "three"))))

(example "dom-queries"
  (let ((dom (page)))
    (list (dom-tag dom) (dom-attr dom 'id) (dom-text dom) (dom-texts dom "|") (dom-strings dom)
          (dom-by-tag dom 'p) (dom-by-class dom "red") (length (dom-by-id dom "top"))
          (dom-child-by-tag dom 'p) (dom-tag (dom-parent dom (car (dom-by-tag dom 'b))))
          (dom-previous-sibling dom (dom-child-by-tag dom 'p)) (dom-text (dom-by-tag dom 'p)))))

(example "dom-changes"
  (let ((dom (page)))
    (dom-set-attribute dom 'lang "en")
    (dom-remove-attribute dom 'id)
    (dom-remove-node dom (dom-child-by-tag dom 'p))
    (dom-append-child dom (dom-node 'hr))
    (dom-add-child-before dom "y" (dom-child-by-tag dom 'p))
    (list dom (with-temp-buffer (dom-print dom nil t) (buffer-string)))))
