;;; ansi-colors.el --- terminal color codes in text  -*- lexical-binding: t -*-

(require 'ansi-color)

(defun in-pieces (&rest pieces)
  "Return what `ansi-color-apply' makes of PIECES in turn, and the codes left in force."
  (let (ansi-color-context)
    (list (mapcar #'ansi-color-apply pieces) (car ansi-color-context))))

(example "codes-become-faces"
  (list (in-pieces "a\e[31mb\e[0mc\e[Kd")
        (in-pieces "\e[1;31;42mb\e[39mc\e[49md\e[22me")
        (in-pieces "\e[5;6;2;3ma\e[25mb\e[;91mc\e[104md")
        (let ((ansi-color-bold-is-bright t)) (in-pieces "\e[1;31ma"))))

(example "sequences-across-pieces"
  (list (in-pieces "\e[1mb" "c\e[3" "2md")
        (let (ansi-color-context)
          (list (ansi-color-filter-apply "a\e[3") (ansi-color-filter-apply "1mb")))))

(example "codes-in-a-region"
  (mapcar (lambda (preserve)
            (with-temp-buffer
              (insert "a\e[31mb\e[0mc")
              (ansi-color-apply-on-region 1 (point-max) preserve)
              (mapcar (lambda (position)
                        (or (get-char-property position 'invisible) (get-char-property position 'face)))
                      (number-sequence 1 (buffer-size)))))
          '(nil t)))
