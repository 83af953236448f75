;;; colors.el --- color names and the color library  -*- lexical-binding: t -*-

(require 'color)

(defun colors-rounded (numbers)
  "Return NUMBERS in millionths."
  (mapcar (lambda (number) (round (* number 1e6))) numbers))

(example "values-on-a-terminal"
  (mapcar #'color-values '("red" "Light Blue" "orange" "gray50" "#808080" "#907070" "zork" "" nil "unspecified-fg")))
(example "exact-values"
  (mapcar #'tty-color-standard-values '("orange" "#123" "#123456789" "rgb:f/80/123" "rgbi:1/0.5/0" "#12" "rgb:1/2" "rgbi:2/0/0")))
(example "terminal-colors"
  (list (defined-colors) (tty-color-desc "orange") (tty-color-translate "navy") (tty-color-by-index 2)
        (length color-name-rgb-alist)))
(example "questions"
  (list (color-defined-p "orange") (color-gray-p "gray80") (color-gray-p "red") (color-supported-p "zork")
        (color-dark-p '(0.5 0.5 0.5)) (readable-foreground-color "red") (readable-foreground-color "white")))
(example "distance"
  (list (color-distance "red" "blue") (color-distance '(1000 2000 3000) '(40000 5000 60000))
        (condition-case err (color-distance "zork" "red") (error err))))
(example "hexadecimal"
  (list (color-rgb-to-hex 1 0.5 0.25) (color-rgb-to-hex 1 0.5 0.25 2) (color-complement-hex "red")
        (color-lighten-name "red" 10) (color-darken-name "blue" 20) (color-desaturate-name "red" 10)))
(example "cylinders"
  (list (color-rgb-to-hsv 0.2 0.5 0.7) (color-rgb-to-hsl 0.2 0.5 0.7) (color-rgb-to-hsl 1 1 1)
        (color-hsl-to-rgb 0.3 0.4 0.6) (color-saturate-hsl 0.1 0.5 0.4 70) (color-gradient '(0 0 0) '(1 0.5 0.3) 3)))
(example "cie"
  (mapcar #'colors-rounded
          (list (color-srgb-to-lab 0.2 0.5 0.01) (color-lab-to-srgb 50 10 -20) (color-lab-to-xyz 1 1 1)
                (color-xyz-to-xyy 0.3 0.4 0.5) (color-xyy-to-xyz 0.3 0.4 0.5) (color-lab-to-lch 50 10 -20)
                (color-lch-to-lab 50 10 2) (list (color-cie-de2000 '(50 2.6772 -79.7751) '(50 0 -82.7485))))))
