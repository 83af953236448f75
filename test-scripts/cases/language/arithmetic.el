;;; arithmetic.el --- the edges of arithmetic  -*- lexical-binding: t -*-

(example "operations"
  (outcomes (% 1.0 2) (% 1 'a) (mod 'a 1) (abs 'a) (float 'a) (/ 0.0 0) (- 0.0e+NaN) (mod 1.0 0)
            (mod 1.0e+INF 1) (mod -0.0 1) (mod -4.0 2) (- 0.0) (+ -0.0) (random (- (expt 2 70)))
            (integerp (random 1.5)) (natnump 1) (/ 8 2 (expt 2 70) 1.0) (+ 9007199254740993 1 0.0)
            (number-sequence 1 2 0)))

(example "shifts-and-bits"
  (outcomes (logand 1.0) (logand 'a 1) (logand 1 1.0) (lognot 1.0) (ash 1.0 1) (ash 1 1.0)
            (ash 1 (expt 2 70)) (ash 0 (expt 2 70)) (ash -5 (- (expt 2 70))) (ash 1 65535000)
            (logb (ash 1 65535)) (logb (ash 1 65536))
            (let ((integer-width 0)) (list (ash 1 127) (condition-case e (ash 1 128) (error e))))
            (lsh (- (expt 2 70)) -1) (logcount -5) (logcount 1.0)))

(example "rounding"
  (outcomes (floor 'a) (floor 1 'a) (floor 1.0e+INF) (floor 0.0e+NaN) (floor 1 1.0e+INF)
            (floor -1 1.0e+INF) (floor 1.0e+INF 1) (floor 1 0.0e+NaN) (floor 1 0.1) (floor 1.0 0.0)
            (ffloor 1) (fround 2.5) (ftruncate -0.5)))

(example "powers-and-functions"
  (outcomes (sqrt 'a) (expt 'a 1) (expt 2 (expt 2 70)) (expt -1 (1+ (expt 2 70))) (expt 1.0 0.0e+NaN)
            (expt -1 1.0e+INF) (expt -8 0.5) (sqrt -1) (log -1) (acos 2) (sin 1.0e+INF) (log 536870912 2)
            (log 2 nil) (atan 1 nil)))

(example "float-parts"
  (outcomes (isnan 1) (copysign 1 2.0) (frexp 1) (frexp 1.0e+INF) (frexp 5e-324) (ldexp 1 2)
            (ldexp 1.0 2.0) (logb 0) (logb 0.0) (logb -1.0e+INF) (logb 0.0e+NaN) (logb -8) (logb 5e-324)))

(example "comparison"
  (outcomes (max 1 1.0) (max 1.0 1) (max 0.0 -0.0) (max 1 2.0 3) (< 2 1 'a) (< 'a) (= 'a) (/= 'a 1)))

(example "number-text"
  (outcomes (number-to-string 'a) (string-to-number " \t1") (string-to-number "\n1")
            (string-to-number "1e") (string-to-number "1.5e+x") (string-to-number "1.e2")
            (string-to-number ".5x") (string-to-number "1e+INF") (string-to-number "1" 'a)
            (string-to-number "1" 1) (string-to-number "-.e1") (int-to-string 1)))
