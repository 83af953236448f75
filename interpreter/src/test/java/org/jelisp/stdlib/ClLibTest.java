package org.jelisp.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What cl-lib loads and expands to, which golden files made by Emacs cannot show. */
class ClLibTest {
  private final TestLisp lisp = new TestLisp();

  @BeforeEach
  void requireClLib() {
    lisp.eval("(require 'cl-lib)");
  }

  private String expansion(String form) {
    return lisp.show("(macroexpand-all '" + form + ")");
  }

  @Test
  void aLoopLoadsOnlyItsOwnPart() {
    lisp.eval("(cl-loop for i below 3 collect i)");
    assertThat(lisp.show("features")).contains("cl-loop").doesNotContain("cl-struct", "cl-sets");
  }

  @Test
  void everyAutoloadedNameIsDefinedByItsPart() {
    String undefined =
        """
        (require 'cl-macs) (require 'cl-seq) (require 'cl-extra) (require 'cl-print)
        (let (names)
          (mapatoms (lambda (name)
                      (when (and (string-prefix-p "cl-" (symbol-name name))
                                 (autoloadp (symbol-function name)))
                        (push name names))))
          names)
        """;
    assertThat(lisp.show(undefined)).isEqualTo("nil");
  }

  @Test
  void onlyAnExplicitReturnNeedsACatch() {
    assertThat(expansion("(cl-loop for x in l when (f x) return x thereis (g x))"))
        .contains("(while ")
        .doesNotContain("catch");
    assertThat(expansion("(cl-loop for x in l do (cl-return x))")).contains("(catch ");
  }

  @Test
  void accessorsAndKeywordConstructorsAreInlined() {
    lisp.eval("(cl-defstruct point x (y 0))");
    assertThat(expansion("(cl-incf (point-x (make-point :x n)))"))
        .contains("(record ")
        .doesNotContain("point-x", "make-point");
  }

  @Test
  void redefiningAParentChangesDispatch() {
    String kinds =
        """
        (cl-defstruct animal) (cl-defstruct cat)
        (cl-defmethod kind (_) 'thing)
        (cl-defmethod kind ((_ animal)) 'animal)
        (setq before (kind (make-cat)))
        (cl-defstruct (cat (:include animal)))
        (list before (kind (make-cat)))
        """;
    assertThat(lisp.show(kinds)).isEqualTo("(thing animal)");
  }

  @Test
  void providesTheMacroWritingToolsOfEmacs29() {
    String doubling =
        """
        (defmacro twice (form)
          (cl-with-gensyms (pair) (cl-once-only (form) `(let ((,pair (list ,form ,form))) ,pair))))
        (let ((pair 0)) (twice (cl-incf pair)))
        """;
    assertThat(lisp.show(doubling)).isEqualTo("(1 1)");
  }

  @Test
  void theOldLoopMacrosChangeOnlyWhenAskedFor() {
    assertThat(expansion("(dolist (x l) (cl-return x))")).doesNotContain("catch");
    lisp.eval("(require 'cl)");
    assertThat(expansion("(dolist (x l) (cl-return x))")).contains("catch");
  }
}
