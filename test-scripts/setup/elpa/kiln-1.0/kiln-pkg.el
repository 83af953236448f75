(define-package "kiln" "1.0" "An installed package" nil)
