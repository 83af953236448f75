;;; warnings.el --- display-warning and its settings  -*- lexical-binding: t -*-

(require 'warnings)

(example "display-warning"
  (outcomes (list (display-warning 'a "m") (lwarn '(b c) :error "x%d" 1) (warn "`w'") (display-warning 'a "dbg" :debug) (display-warning 'a "e\nf\n" :emergency) (display-warning 'a "al" 'critical) (let ((warning-suppress-types '((a)))) (display-warning 'a "sup")) (let ((warning-suppress-log-types '((a)))) (display-warning 'a "suplog")) (let ((warning-minimum-log-level :debug)) (display-warning 'a "dbg2" :debug)) (with-current-buffer "*Warnings*" (list major-mode buffer-read-only (buffer-string))))
            (display-warning 'a "x" :foo) (display-warning 'a 1)))

(example "warning-settings"
  (outcomes (warning-numeric-level :error) (warning-numeric-level :debug)
            (warning-suppress-p '(a b) '((a))) (warning-suppress-p 'a '((a b)))
            (progn (delay-warning 'a "b") delayed-warnings-list)
            (mapcar (lambda (s) (list (get s 'custom-type) (boundp s))) '(warning-minimum-level warning-suppress-types pp-escape-newlines))
            (get 'warnings 'custom-group)))
