;;; mode-libraries.el --- skeletons, generic modes and outlines  -*- lexical-binding: t -*-

(defun inserted (text skeleton &optional regions str)
  "Return TEXT with SKELETON inserted at its start, and where point is left."
  (with-temp-buffer
    (save-excursion (insert text))
    (skeleton-insert skeleton regions str)
    (list (buffer-string) (point))))

(example "skeleton elements"
  (list (inserted "" '(nil "a" _ "b" ?c))
        (inserted "" '(nil "abc" -1 "d" - "e" _))
        (inserted "" '("Name: " str "=" (upcase str)) nil "x")
        (inserted "" '((concat "a" "b") str str))
        (inserted "" '(nil '(setq v1 "q") v1 v1 nil))
        (inserted "" '(nil "" & "no" "" | "yes" "a" & "b" "c" | "no"))
        (inserted "" '(nil "(" (("a" "b") str ",") ")"))
        (inserted "" '(nil "a" \n "b" \n))
        (inserted "" '(nil "  a" \n "b"))
        (inserted "rest" '(nil "a"))
        (inserted "one two" '(nil "<" _ ">") 2)
        (progn (inserted "" '(nil @ "ab" @)) skeleton-positions)))

(example "define-skeleton"
  (define-skeleton own-tag "Insert a tag." "Tag: " "<" str ">" _ "</" str ">")
  (with-temp-buffer
    (own-tag "b")
    (list (buffer-string) (point) (commandp 'own-tag) (get 'own-tag 'no-self-insert))))

(example "define-generic-mode"
  (define-generic-mode 'own-conf-mode '(?# ("/*" . "*/")) '("on" "off") nil '("\\.own\\'")
    (list (lambda () (setq-local tab-width 3))))
  (with-temp-buffer
    (insert "a # b\nc /* d */ e")
    (own-conf-mode)
    (list major-mode mode-name tab-width comment-start comment-end
          (assoc "\\.own\\'" auto-mode-alist) (member "own-conf-mode" generic-mode-list)
          (mapcar (lambda (position) (and (nth 4 (syntax-ppss position)) t)) '(2 5 8 13 17)))))

(defun in-outline (start &rest steps)
  "Return point and the visible text after STEPS are run from START in an outline."
  (with-temp-buffer
    (insert "intro\n* A\na\n** B\nb\n** C\n*** D\nd\n* E\ne\n")
    (outline-mode)
    (goto-char (point-min))
    (search-forward start)
    (condition-case failure
        (progn (mapc (lambda (step) (eval step t)) steps)
               (list (point)
                     (concat (mapcar #'char-after
                                     (seq-remove #'outline-invisible-p
                                                 (number-sequence 1 (buffer-size)))))))
      (error failure))))

(example "outline motion"
  (mapcar (lambda (step)
            (mapcar (lambda (start) (car (in-outline start step))) '("intro" "A" "B" "D" "E\ne")))
          '((outline-next-heading) (outline-previous-heading) (outline-back-to-heading)
            (outline-next-visible-heading 2) (outline-previous-visible-heading 1)
            (outline-up-heading 1) (outline-forward-same-level 1) (outline-backward-same-level 1)
            (outline-end-of-subtree) (outline-next-preface) (outline-end-of-heading))))

(example "outline hiding"
  (list (in-outline "A" '(outline-hide-entry))
        (in-outline "A" '(outline-hide-subtree))
        (in-outline "A" '(outline-hide-subtree) '(outline-next-visible-heading 1))
        (in-outline "A" '(outline-hide-subtree) '(outline-show-entry))
        (in-outline "C" '(outline-hide-body) '(outline-show-subtree))
        (in-outline "E" '(outline-hide-subtree))
        (in-outline "E" '(outline-hide-entry))
        (in-outline "A" '(outline-hide-sublevels 2))
        (in-outline "A" '(outline-hide-body) '(outline-show-all))))

(example "locate-file-internal"
  (list (locate-file-internal "sh" '("/no/such" "/bin") '("") 1)
        (locate-file-internal "no-such-program" '("/bin"))))
