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
