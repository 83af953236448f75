;;; format-specs.el --- format-spec  -*- lexical-binding: t -*-

(require 'format-spec)

(example "format-spec"
  (outcomes (format-spec "%a %b" '((?a . 1)) nil t) (format-spec "x%ay%%z" '((?a . 1)) nil t)
            (format-spec "%" nil) (format-spec "%1" nil) (format-spec "%q" nil)
            (format-spec "%<05a|%>5a|%<5.3a|%_a|%-05a|% 5a|%^3a|%0.2a" '((?a . "aBcdefg")))
            (format-spec "%-010a|%a" '((?a . "x"))) (format-spec "%a" '((?a . nil)))
            (format-spec (propertize "x%ay" 'f 1) `((?a . ,(propertize "bb" 'g 2)))) (format-spec-make 1)
            (format-spec "%5q" nil 'ignore) (format-spec "%5%" nil)))
