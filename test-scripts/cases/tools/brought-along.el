;;; brought-along.el --- libraries that come with another, as packages expect  -*- lexical-binding: t -*-

(example "json-brings-map"
  (require 'json)
  (map-let (a) (json-read-from-string "{\"a\": {\"b\": 1}}") (map-elt a 'b)))

(example "package-brings-cl-lib"
  (require 'package)
  (cl-loop for name in '(a b) collect (cons name (cl-evenp 2))))

(example "compile-brings-the-search-for-properties"
  (require 'compile)
  (with-temp-buffer
    (insert "a" (propertize "b" 'mark t))
    (goto-char 1)
    (prop-match-beginning (text-property-search-forward 'mark))))
