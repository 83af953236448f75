;;; loading.el --- load, require, autoload and evaluating buffers  -*- lexical-binding: t -*-

(example "history"
  (in-directory (put-file "h.el" "(defvar h-a 1) (defun h-b ()) (defconst h-c 1) (defvar h-d) (autoload 'h-e \"z\") (require 'subr-x) (provide 'h)")
                (load "h" nil t) (assoc (expand-file-name "h.el") load-history) (symbol-file 'h-b) (symbol-file 'h-e) (symbol-file 'h 'provide)))
(example "recursion"
  (in-directory (put-file "r.el" "(load \"r\" nil t)") (put-file "q.el" "(require 'q)")
                (condition-case failure (load "r" nil t) (error (butlast failure 1))) (require 'q)))
(example "failures"
  (in-directory (put-file "n.el" "(defun n-1 ())") (put-file "o.el" "(defun o-1 ()") (put-file "u.el" "(provide 'u) (error \"Stop\")")
                (require 'n) (progn (autoload 'n-2 "n") (n-2)) (load "o" nil t) (require 'u) (featurep 'u) (load "") (load default-directory)
                (load-file "none.el") (load 'a) (require "a") (provide 'x 1) (autoload 'x 'y) (featurep "a")))
(example "a-bad-macro-call-fails-only-when-reached"
  (in-directory (put-file "m.el" "(defmacro m-bad () (error \"Bad\")) (defun m-f (x) (if x (m-bad) 'fine))") (load "m" nil t) (m-f nil) (m-f t)))
(example "after-load-functions"
  (let (log)
    (let ((after-load-functions (list (lambda (file) (push file log)))))
      (in-directory (put-file "w.el" "(provide 'w)") (with-eval-after-load "w.el" (push 'by-name log)) (with-eval-after-load 'w (push 'by-feature log))
                    (require 'w) (reverse log) (with-eval-after-load 'w 'now) (eval-after-load "w" '(+ 1 2))))))
(example "provide-outside-a-file"
  (let (log) (with-eval-after-load 'outside (push 'ran log)) (provide 'outside) log))
(example "autoloaded-macro"
  (in-directory (put-file "am.el" "(defmacro am (x) (list 'quote x))") (autoload 'am "am" nil nil 'macro) (and (macrop 'am) t) (functionp 'am) (eval '(am b))))
(example "bundled-libraries"
  (each (and (locate-library "subr-x") t) (load "subr-x" nil t) (load (locate-library "subr-x") nil t) (featurep 'subr-x)))
(example "a-file-shadows-a-bundled-library"
  (in-directory (put-file "thunk.el" "(defconst thunk-mine t) (provide 'thunk)") (require 'thunk) (boundp 'thunk-mine)))
(example "eval-buffer"
  (with-temp-buffer
    (insert ";; -*- lexical-binding: t -*-\n(setq eb-1 (let ((x 1)) (lambda () x)))\n(setq eb-2 lexical-binding)")
    (list (eval-buffer) (funcall (symbol-value 'eb-1)) (symbol-value 'eb-2) (= (point) (point-max)))))
(example "eval-region"
  (let ((output (generate-new-buffer "output")))
    (with-temp-buffer (insert "(+ 1 2) \"a\" (car 1)") (eval-region 1 12 output))
    (with-current-buffer output (buffer-string))))
(example "shorthands"
  (in-directory (put-file "sh.el" "(defun s-f () 1)\n;; Local Variables:\n;; read-symbol-shorthands: ((\"s-\" . \"short-\"))\n;; End:\n")
                (load "sh" nil t) (fboundp 'short-f) (fboundp 's-f)))
(example "unloading"
  (in-directory (put-file "ul.el" "(defvar ul-v 1) (defun ul-f ()) (add-hook 'ul-other-hook 'ul-f) (provide 'ul)") (put-file "um.el" "(require 'ul) (provide 'um)")
                (require 'um) (unload-feature 'ul) (feature-file 'ul) (file-requires "um") (unload-feature 'ul t)
                (list (featurep 'ul) (boundp 'ul-v) (fboundp 'ul-f) (symbol-value 'ul-other-hook)) (unload-feature 'ul)))
(example "a-failed-load-is-taken-back"
  (in-directory (put-file "k.el" "(defun k-1 () 1) (error \"Stop\")") (autoload 'k-1 "k") (k-1) (autoloadp (symbol-function 'k-1))
                (put-file "ki.el" "(provide 'ki)") (put-file "ko.el" "(require 'ki) (provide 'ko-part) (error \"Stop\")")
                (require 'ko) (featurep 'ki) (featurep 'ko-part)))
(example "load-keeps-the-current-buffer"
  (in-directory (put-file "c.el" "(set-buffer (get-buffer-create \"other\"))") (load "c" nil t) (buffer-name)))
(example "versions" (list emacs-version emacs-major-version emacs-minor-version noninteractive user-emacs-directory (daemonp)))
