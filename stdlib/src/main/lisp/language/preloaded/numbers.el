;;; numbers.el --- numeric constants and limits  -*- lexical-binding: t -*-

(defconst most-positive-fixnum (1- (ash 1 61))
  "The largest integer that is not a bignum.")

(defconst most-negative-fixnum (- (ash 1 61))
  "The smallest integer that is not a bignum.")

(jelisp--make-constant 'most-positive-fixnum)
(jelisp--make-constant 'most-negative-fixnum)

(defvar integer-width 65536
  "How many bits an integer may have before arithmetic signals `overflow-error'.")

(defconst float-pi (acos -1)
  "The ratio of a circle's circumference to its diameter.")

(defconst float-e (exp 1)
  "The base of natural logarithms.")

(defconst degrees-to-radians (/ float-pi 180)
  "The radians in one degree.")

(defconst radians-to-degrees (/ 180 float-pi)
  "The degrees in one radian.")

(defmacro degrees-to-radians (degrees)
  "Return the angle DEGREES in radians."
  `(* degrees-to-radians ,degrees))

(defmacro radians-to-degrees (radians)
  "Return the angle RADIANS in degrees."
  `(* radians-to-degrees ,radians))

(defun log10 (number)
  "Return the decimal logarithm of NUMBER."
  (log number 10))

(defalias 'int-to-string 'number-to-string)

(defalias 'wholenump #'natnump)

(provide 'preloaded/numbers)
