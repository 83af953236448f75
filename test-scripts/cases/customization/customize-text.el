;;; customize-text.el --- the Customize commands with no terminal  -*- lexical-binding: t -*-

(defgroup pond nil "A small lake." :group 'games)
(defcustom pond-depth 2 "Metres of water." :type 'number :version "98.1")
(defcustom pond-fish '(carp) "What swims here." :type '(set (const carp) (const pike)))
(defface pond-surface '((t :background "blue" :inherit bold)) "The top of the water.")

(custom-set-variables '(pond-depth 3))
(customize-set-variable 'pond-fish '(pike))

(dolist (command '((customize-group "pond") (customize-variable 'pond-depth)
                   (customize-face 'pond-surface) (customize-browse 'pond)
                   (customize-apropos "^pond\\(-f\\|$\\)") (customize-changed "98.0")
                   (customize-saved) (customize-unsaved)))
  (princ (format "\n;; %S\n" command))
  (eval command t))
