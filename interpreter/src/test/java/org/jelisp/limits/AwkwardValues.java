package org.jelisp.limits;

import java.util.List;

/** Lisp expressions for values of every type, most of them at some edge. */
final class AwkwardValues {
  /**
   * Each line is one expression, to be evaluated afresh because a primitive may change its value.
   */
  static final List<String> ALL =
      """
      nil
      t
      0
      1
      2
      3
      -1
      -7
      10
      ?a
      200
      #xD800
      #x110000
      #x3FFFFF
      #x7FFFFFFF
      #x80000000
      #x100000001
      (- #x80000000)
      most-positive-fixnum
      most-negative-fixnum
      (1- (expt 2 63))
      (- (expt 2 63))
      (expt 10 30)
      (- (expt 10 30))
      0.5
      -0.0
      1e300
      -1.0e+INF
      0.0e+NaN
      'plain
      'car
      'default
      'utf-8
      'error
      'integer
      'fill-column
      'user
      'theme-value
      'custom-file
      'face
      'safe-local-variable
      (let ((odd (make-symbol "odd"))) (setplist odd '(theme-value 1 standard-value 2 custom-type (3) custom-group (4 . 5) saved-value 6 face-alias 7 widget-type 8 error-conditions 9)) (set odd '(1 . 2)) (fset odd 3) odd)
      :inherit
      :height
      :type
      :test
      :foreground
      (make-symbol "")
      (string)
      (string ?a)
      (copy-sequence "two\\nlines (é 😀")
      (unibyte-string 0 200 255)
      (string #x3FFFFF #xD800 #x110000)
      (copy-sequence "%s%-99999999999d%")
      (copy-sequence "\\\\(a\\\\)\\\\9[z-a]\\\\")
      (copy-sequence "~/../x.el")
      (copy-sequence "-12e5")
      (propertize "styled" 'face 'bold 'display 3 'invisible t 'field 1 'syntax-table '(99))
      (list 1)
      (list 3 2 1)
      (list nil nil)
      (list "a" "b")
      (list 'face 'bold :key 1)
      (list 0 0 0 1 1 2000 nil nil 0)
      (make-list 11 most-positive-fixnum)
      (make-list 11 -3)
      (list (cons 'a 1) (list "b" 2) nil 4)
      (list (list t :weight 'bold))
      (list 'repeat 'integer)
      (list 'choice :tag 1 (list 'const) (list 'cons 'string) :args)
      (list 'alist :key-type 5 :options '(1 (2)))
      (copy-sequence "%5c%.3f%#x%2$S%Y%:z%10N")
      (copy-sequence "{\\"a\\": [1e999, \\"\\\\ud800\\"]}")
      (copy-sequence "[:alpha:]^z-\\\\")
      (copy-sequence "#12")
      (cons 1 0)
      (cons 'a 'b)
      (cons 1 (cons 2 3))
      (let ((ring (list 1 2))) (nconc ring ring))
      (let ((ring (list (cons 'a 1)))) (nconc ring ring))
      (let ((nest (list nil))) (setcar nest nest))
      (list 'lambda)
      (list 'closure 1 2)
      (list 'macro)
      (list 'autoload 5)
      (list 'keymap (cons ?a 'car))
      (lambda (&rest arguments) arguments)
      (lambda (&rest _) (erase-buffer) 1)
      (lambda (&rest _) (kill-buffer))
      (symbol-function 'if)
      (symbol-function 'list)
      (vector)
      (vector 1 'a "b")
      (make-vector 3 0)
      (let ((nest (vector 1))) (aset nest 0 nest))
      (record 'thing 1)
      (make-bool-vector 0 nil)
      (make-bool-vector 9 t)
      (make-char-table nil 7)
      (make-char-table 'syntax-table "odd")
      (make-char-table 'case-table -5)
      (make-char-table 'category-table)
      (make-hash-table)
      (let ((table (make-hash-table :test 'equal))) (puthash table table table) table)
      (current-buffer)
      (generate-new-buffer "other")
      (let ((buffer (generate-new-buffer "dead"))) (kill-buffer buffer) buffer)
      (make-marker)
      (point-marker)
      (with-current-buffer (generate-new-buffer "far") (insert (make-string 99 ?x)) (point-marker))
      (make-overlay (point-min) (point-max))
      (let ((overlay (make-overlay 1 1))) (delete-overlay overlay) overlay)
      """
          .lines()
          .toList();

  /** Each leaves a new buffer current, in some state. */
  static final List<String> SCENES =
      """
      nil
      (progn (insert "(a \\"é\\") ; b\\n\\tc😀") (goto-char 3) (string-match "\\\\(x\\\\)?\\\\(b\\\\)" "long b"))
      (progn (insert (propertize "one two\\nthree" 'face 'bold)) (re-search-backward "t\\\\(w\\\\)") (narrow-to-region 3 9))
      (progn (set-buffer-multibyte nil) (insert "a\\377b") (make-overlay 1 3) (set-match-data '(2 50 9 1)))
      """
          .lines()
          .toList();

  private AwkwardValues() {}
}
