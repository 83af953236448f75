;;; ert-library.el --- assertions, explanations and selectors of ERT  -*- lexical-binding: t -*-

(require 'ert)
(require 'ert-x)

(example "explanations"
  (defun ert-why (a b) (funcall (get 'equal 'ert-explainer) a b))
  (outcomes
   (list (ert-why 97 98) (ert-why 'a (make-symbol "a")) (ert-why 1 1.0) (ert-why nil '(1))
         (ert-why 1 1))
   (list (ert-why '(a b) '(a)) (ert-why '(a b) '(b b c)) (ert-why '(a . b) '(a . c))
         (ert-why '(a . b) '(a b)))
   (list (ert-why "a" "ab") (ert-why [a] [b]) (ert-why (record 'a 'b) (record 'a 'c))
         (ert-why (record 'a) (record 'a 'c)))
   (should (ert-equal-including-properties (propertize "a" 'f 1) "a"))))

(example "failure-descriptions"
  (outcomes
   (should (equal '(a) (list 'b)))
   (let ((a nil)) (should a))
   (should (and 1 nil))
   (should-not (+ 1 2))
   (should-not (equal 1 1))
   (should-error (+ 1 2))
   (should-error (car 1) :type 'arith-error)
   (should-error (signal 'overflow-error '(1)) :type 'arith-error :exclude-subtypes t)
   (should-error (list (car 1)))
   (should-error (cl-loop nonesuch))))

(example "definitions"
  (outcomes
   (ert-get-test 'nonesuch)
   (ert-deftest bad () :foo 1 2)
   (ert-deftest bad () :tags)))

(example "selectors"
  (ert-deftest sel-a () "Doc." :tags '(x y) (should t))
  (ert-deftest sel-b () (should t))
  (ert-run-test (ert-get-test 'sel-a))
  (outcomes
   (mapcar (lambda (s) (mapcar #'ert-test-name (ert-select-tests s t)))
           '(t nil :new :passed :failed :expected :unexpected (tag x) (not (tag x))
               (member sel-b sel-a) (or sel-b sel-a) (and "sel" (tag y)) "b$" (eql sel-a)))
   (ert-test-result-should-forms (ert-test-most-recent-result (ert-get-test 'sel-a)))
   (let* (events (stats (ert-run-tests "sel" (lambda (event &rest _) (push event events)))))
     (list (nreverse events) (ert-stats-total stats) (ert-stats-completed-expected stats)))))

(example "helpers"
  (outcomes
   (ert-filter-string "abcb" "b" '("\\(a\\)c" 1))
   (ert-propertized-string "a" '(f 1) "b" nil "c")
   (let ((inhibit-message t)) (ert-with-message-capture text (message "a") (message "b %s" 1) text))
   (let (buffer) (list
                  (ert-with-test-buffer (:name "x") (setq buffer (current-buffer)) (buffer-name))
                  (buffer-live-p buffer)))
   (with-current-buffer (get-buffer-create "kept")
     (list (ert-with-buffer-renamed ("kept") (get-buffer "kept")) (buffer-name)))))

(defun result-of (body)
  "Return the kind of result that BODY earns as a test, with its condition and infos."
  (let ((result (ert-run-test (make-ert-test :body body))))
    (cons (type-of result)
          (and (ert-test-result-with-condition-p result)
               (list (ert-test-result-with-condition-condition result)
                     (ert-test-result-with-condition-infos result))))))

;; Emacs 28 ends a test in the debugger, which the harness's handler would keep away.
(defmacro results (name &rest bodies)
  "Print as the case NAME the `result-of' each of BODIES."
  `(progn (princ ,name) (princ " => ")
          (prin1 (let ((inhibit-message t))
                   (list ,@(mapcar (lambda (body) `(result-of (lambda () ,body))) bodies))))
          (terpri)))

(results "what-ends-a-test"
  (with-demoted-errors "%S" (car 1))
  (ignore-errors (car 1))
  (user-error "Ignored elsewhere")
  (signal 'quit nil)
  (throw 'nowhere 1)
  (progn (ert-pass) (error "Not reached"))
  (should (string-equal "ab" "ac"))
  (should-error (equal 1 1))
  (should-error (equal (car 1) 2) :type 'arith-error))

(results "infos-are-those-around-the-error"
  (ert-info ("a") (ert-info ("b" :prefix "P") (ert-fail 1)))
  (progn (ert-info ("a") (ignore-errors (error "Handled"))) (ert-skip 2)))

(example "running-a-test-again"
  (let* (events
         (listener (lambda (event &rest _) (push event events)))
         (stats (ert-run-tests 'sel-b #'ignore nil)))
    (list (type-of (ert-run-or-rerun-test stats (ert-get-test 'sel-b) listener))
          events (ert-stats-completed stats) (length (ert--stats-test-results stats)))))

(example "more-helpers"
  (outcomes
   (ert-reason-for-test-result (make-ert-test-failed :condition '(a b c) :backtrace nil :infos nil))
   (ert-set-test nil 1)
   (with-temp-buffer
     (emacs-lisp-mode)
     (insert "(a\nb)")
     (list (ert-buffer-string-reindented) (buffer-string)))
   (let (ran) (run-with-idle-timer 5 nil (lambda () (setq ran t))) (ert-run-idle-timers) ran)
   (ert-with-message-capture text (princ "\n" t) (princ "b" #'ignore) text)
   (ert-propertized-string 5)
   (with-temp-buffer
     (insert "ab")
     (local-set-key [remap backward-char] 'ignore)
     (ert-simulate-command '(backward-char 1))
     (list (point) this-original-command last-command real-last-command))))
