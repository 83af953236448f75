;;; color.el --- converting and adjusting colors  -*- lexical-binding: t -*-

;;; Commentary:

;; Red, green, blue, saturation and lightness range from 0 to 1.  So does
;; the hue of HSL; the hues of HSV and LCh are angles in radians.

;;; Code:

(defconst color-d50-xyz '(0.9642 1.0 0.8249) "The white point D50 in CIE XYZ.")
(defconst color-d55-xyz '(0.9568 1.0 0.9215) "The white point D55 in CIE XYZ.")
(defconst color-d65-xyz '(0.950455 1.0 1.088753) "The white point D65 in CIE XYZ.")
(defconst color-d75-xyz '(0.9497 1.0 1.2264) "The white point D75 in CIE XYZ.")
(defconst color-cie-ε (/ 216 24389.0) "The luminance below which CIE L*a*b* is linear.")
(defconst color-cie-κ (/ 24389 27.0) "The slope of the linear part of CIE L*a*b*.")

(defun color--zip (function firsts seconds)
  "Return the results of FUNCTION on each of FIRSTS and its partner in SECONDS."
  (mapcar (lambda (first) (funcall function first (pop seconds))) firsts))

(defun color-clamp (value)
  "Return VALUE limited to the range from 0 to 1."
  (min 1.0 (max 0.0 value)))

;;;; RGB

(defun color-rgb-to-hex (red green blue &optional digits-per-component)
  "Return RED, GREEN and BLUE as a string such as \"#ffff80000000\".
Each takes four digits, or two if DIGITS-PER-COMPONENT is 2."
  (let ((short (eql digits-per-component 2)))
    (concat "#" (mapconcat (lambda (part)
                             (if short (format "%02x" (* part 255)) (format "%04x" (* part 65535))))
                           (list red green blue) ""))))

(defun color-complement (color-name)
  "Return the red, green and blue of the opposite of COLOR-NAME."
  (color--zip #'- '(1.0 1.0 1.0) (color-name-to-rgb color-name)))

(defun color-complement-hex (color)
  "Return the opposite of the color named COLOR, in hexadecimal."
  (apply #'color-rgb-to-hex (color-complement color)))

(defun color-gradient (start stop step-number)
  "Return STEP-NUMBER colors evenly spaced between START and STOP, without those two.
All are lists of red, green and blue."
  (let ((step (color--zip (lambda (from to) (/ (- to from) (1+ (float step-number)))) start stop)))
    (mapcar (lambda (_) (setq start (color--zip #'+ start step)))
            (make-list step-number nil))))

;;;; HSV and HSL

(defun color-rgb-to-hsv (red green blue)
  "Return the hue, saturation and value of RED, GREEN and BLUE."
  (let* ((top (float (max red green blue)))
         (spread (- top (min red green blue))))
    (if (< spread 1e-8)
        (list 0.0 0.0 top)
      (let ((degrees (cond ((= top red) (mod (* 60 (/ (- green blue) spread)) 360))
                           ((= top green) (+ 120 (* 60 (/ (- blue red) spread))))
                           (t (+ 240 (* 60 (/ (- red green) spread)))))))
        (list (/ (* 2 float-pi degrees) 360) (- 1 (/ (min red green blue) top)) top)))))

(defun color-rgb-to-hsl (red green blue)
  "Return the hue, saturation and lightness of RED, GREEN and BLUE."
  (let* ((top (max red green blue))
         (bottom (min red green blue))
         (spread (- top bottom))
         (lightness (/ (+ top bottom) 2.0))
         (lack (lambda (part) (/ (- top part) spread))))
    (if (= spread 0)
        (list 0.0 0.0 lightness)
      (let ((sextant (cond ((= top red) (- (funcall lack blue) (funcall lack green)))
                           ((= top green) (- (+ 2.0 (funcall lack red)) (funcall lack blue)))
                           (t (- (+ 4.0 (funcall lack green)) (funcall lack red))))))
        (list (mod (/ sextant 6.0) 1.0)
              (/ spread (if (<= lightness 0.5) (+ top bottom) (- 2.0 top bottom)))
              lightness)))))

(defun color-hue-to-rgb (low high hue)
  "Return the level, between LOW and HIGH, of a channel at HUE."
  (let ((ramp (lambda (distance) (+ low (* (- high low) distance 6.0)))))
    (cond ((>= hue (/ 2.0 3)) low)
          ((>= hue 0.5) (funcall ramp (- (/ 2.0 3) hue)))
          ((>= hue (/ 6.0)) high)
          (t (funcall ramp hue)))))

(defun color-hsl-to-rgb (hue saturation lightness)
  "Return the red, green and blue of HUE, SATURATION and LIGHTNESS."
  (if (= saturation 0)
      (make-list 3 lightness)
    (let ((high (if (> lightness 0.5)
                    (- (+ lightness saturation) (* lightness saturation))
                  (* lightness (+ 1.0 saturation)))))
      (mapcar (lambda (turn)
                (color-hue-to-rgb (- (* 2.0 lightness) high) high
                                  (if turn (mod (+ hue (/ turn 3.0)) 1) hue)))
              '(1 nil -1)))))

(defun color-saturate-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT points more saturation."
  (list hue (color-clamp (+ saturation (/ percent 100.0))) lightness))

(defun color-desaturate-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT points less saturation."
  (color-saturate-hsl hue saturation lightness (- percent)))

(defun color-lighten-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT points more lightness."
  (list hue saturation (color-clamp (+ lightness (/ percent 100.0)))))

(defun color-darken-hsl (hue saturation lightness percent)
  "Return HUE, SATURATION and LIGHTNESS with PERCENT points less lightness."
  (color-lighten-hsl hue saturation lightness (- percent)))

(defun color--adjust (name adjustment percent)
  "Return the color NAME in hexadecimal, after the HSL ADJUSTMENT by PERCENT."
  (let ((hsl (apply #'color-rgb-to-hsl (color-name-to-rgb name))))
    (apply #'color-rgb-to-hex (apply #'color-hsl-to-rgb (apply adjustment `(,@hsl ,percent))))))

(defun color-saturate-name (name percent)
  "Return the color NAME with PERCENT points more saturation."
  (color--adjust name #'color-saturate-hsl percent))

(defun color-desaturate-name (name percent)
  "Return the color NAME with PERCENT points less saturation."
  (color--adjust name #'color-desaturate-hsl percent))

(defun color-lighten-name (name percent)
  "Return the color NAME with PERCENT points more lightness."
  (color--adjust name #'color-lighten-hsl percent))

(defun color-darken-name (name percent)
  "Return the color NAME with PERCENT points less lightness."
  (color--adjust name #'color-darken-hsl percent))

;;;; The CIE spaces

(defun color--transform (matrix vector)
  "Return the product of MATRIX, a list of rows, and the list VECTOR."
  (mapcar (lambda (row) (apply #'+ (color--zip #'* row vector))) matrix))

;; The constants 12.95 and 0.21266729 are not the standard's, but give Emacs's results.
(defun color-srgb-to-xyz (red green blue)
  "Return the CIE X, Y and Z of the sRGB color RED, GREEN, BLUE."
  (color--transform '((0.4124564 0.3575761 0.1804375)
                      (0.21266729 0.7151522 0.0721750)
                      (0.0193339 0.1191920 0.9503041))
                    (mapcar (lambda (part)
                              (if (> part 0.04045) (expt (/ (+ part 0.055) 1.055) 2.4) (/ part 12.95)))
                            (list red green blue))))

(defun color-xyz-to-srgb (x y z)
  "Return the sRGB red, green and blue of the CIE color X, Y, Z."
  (mapcar (lambda (linear)
            (if (> linear 0.0031308) (- (* 1.055 (expt linear (/ 2.4))) 0.055) (* 12.92 linear)))
          (color--transform '((3.2404542 -1.5371385 -0.4985314)
                              (-0.9692660 1.8760108 0.0415560)
                              (0.0556434 -0.2040259 1.0572252))
                            (list x y z))))

(defun color-xyz-to-lab (x y z &optional white-point)
  "Return the CIE L*, a* and b* of X, Y, Z under WHITE-POINT, by default D65."
  (pcase-let ((`(,fx ,fy ,fz)
               (color--zip (lambda (part white)
                             (let ((ratio (/ part white)))
                               (if (> ratio color-cie-ε)
                                   (expt ratio (/ 3.0))
                                 (/ (+ (* color-cie-κ ratio) 16) 116.0))))
                           (list x y z) (or white-point color-d65-xyz))))
    (list (- (* 116 fy) 16) (* 500 (- fx fy)) (* 200 (- fy fz)))))

(defun color-lab-to-xyz (l a b &optional white-point)
  "Return the CIE X, Y and Z of L, A, B under WHITE-POINT, by default D65."
  (let* ((middle (/ (+ l 16) 116.0))
         (expand (lambda (root linear)
                   (let ((cube (expt root 3.0)))
                     (if (> cube color-cie-ε) cube (/ (or linear (- (* root 116) 16)) color-cie-κ))))))
    (color--zip #'* (list (funcall expand (+ (/ a 500.0) middle) nil)
                          (funcall expand middle l)
                          (funcall expand (- middle (/ b 200.0)) nil))
                (or white-point color-d65-xyz))))

(defun color-srgb-to-lab (red green blue)
  "Return the CIE L*, a* and b* of the sRGB color RED, GREEN, BLUE."
  (apply #'color-xyz-to-lab (color-srgb-to-xyz red green blue)))

(defun color-lab-to-srgb (l a b)
  "Return the sRGB red, green and blue of the CIE color L, A, B."
  (apply #'color-xyz-to-srgb (color-lab-to-xyz l a b)))

(defun color-xyz-to-xyy (x y z)
  "Return the two chromaticities and the luminance of the CIE color X, Y, Z."
  (let ((total (float (+ x y z))))
    (list (/ x total) (/ y total) y)))

(defun color-xyy-to-xyz (x y luminance)
  "Return the CIE X, Y and Z of the chromaticities X and Y at LUMINANCE."
  (list (/ (* luminance x) (float y)) luminance (/ (* luminance (- 1 x y)) (float y))))

(defun color--magnitude (a b)
  "Return the length of the vector A, B."
  (sqrt (+ (* a a) (* b b))))

(defun color-lab-to-lch (l a b)
  "Return the lightness, chroma and hue of the CIE color L, A, B."
  (list l (color--magnitude a b) (atan b a)))

(defun color-lch-to-lab (lightness chroma hue)
  "Return the CIE L*, a* and b* of LIGHTNESS, CHROMA and HUE."
  (list lightness (* chroma (cos hue)) (* chroma (sin hue))))

;;;; CIEDE2000

(defun color--vividness (chroma)
  "Return how near CHROMA is to full strength, from 0 to 1."
  (let ((power (expt chroma 7.0)))
    (sqrt (/ power (+ power (expt 25.0 7.0))))))

(defun color--hue-weight (hue)
  "Return the sensitivity of the eye to a change of hue near the angle HUE."
  (let ((weight 1))
    (pcase-dolist (`(,size ,multiple ,phase) '((-0.17 1 -30) (0.24 2 0) (0.32 3 6) (-0.20 4 -63)))
      (setq weight (+ weight (* size (cos (+ (* multiple hue) (* phase (/ float-pi 180))))))))
    weight))

(defun color-cie-de2000 (color1 color2 &optional kl kc kh)
  "Return the CIEDE2000 difference of COLOR1 and COLOR2, two L*a*b* lists.
KL, KC and KH, by default 1, divide the parts due to lightness, chroma and hue."
  (pcase-let*
      ((turn (* 2 float-pi))
       (degree (/ float-pi 180))
       (raw-chroma (/ (+ (apply #'color--magnitude (cdr color1)) (apply #'color--magnitude (cdr color2))) 2.0))
       (stretch (+ 1 (* 0.5 (- 1 (color--vividness raw-chroma)))))
       (`((,l1 ,c1 ,h1) (,l2 ,c2 ,h2))
        (mapcar (lambda (lab)
                  (let ((a (* stretch (nth 1 lab))) (b (nth 2 lab)))
                    (list (car lab) (color--magnitude a b) (mod (atan b a) turn))))
                (list color1 color2)))
       (gray (zerop (* c1 c2)))
       (wraps (> (abs (- h2 h1)) float-pi))
       (swing (cond (gray 0) ((not wraps) (- h2 h1)) ((> h2 h1) (- h2 h1 turn)) (t (+ (- h2 h1) turn))))
       (hue (cond (gray (+ h1 h2))
                  (wraps (/ (+ h1 h2 (if (< (+ h1 h2) turn) turn (- turn))) 2.0))
                  (t (/ (+ h1 h2) 2.0))))
       (chroma (/ (+ c1 c2) 2.0))
       (off-middle (expt (- (/ (+ l1 l2) 2.0) 50) 2.0))
       (by-lightness (/ (- l2 l1) (* (+ 1 (/ (* 0.015 off-middle) (sqrt (+ 20 off-middle)))) (or kl 1))))
       (by-chroma (/ (- c2 c1) (* (+ 1 (* 0.045 chroma)) (or kc 1))))
       (by-hue (/ (* 2 (sqrt (* c1 c2)) (sin (/ swing 2.0)))
                  (* (+ 1 (* 0.015 chroma (color--hue-weight hue))) (or kh 1))))
       (blue-twist (* 30 degree (exp (- (expt (/ (- hue (* 275 degree)) (* 25 degree)) 2.0))))))
    (sqrt (+ (expt by-lightness 2.0) (expt by-chroma 2.0) (expt by-hue 2.0)
             (* -2 (color--vividness chroma) (sin (* 2 blue-twist)) by-chroma by-hue)))))

(provide 'color)
;;; color.el ends here
