package org.jelisp.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;

/** What happens when {@code debugger} is left as it is. */
class DefaultDebuggerTest {
  @Test
  void anErrorThatCallsItEndsTheRunWithTheUsualReport() {
    TestCommand run =
        TestCommand.run(
            "--batch",
            "--eval",
            "(progn (defun halve (n) (/ n 0)) (setq debug-on-error t)"
                + " (ignore-errors (with-demoted-errors \"%S\" (halve 4))) (princ 'after))");
    assertThat(run.status()).isEqualTo(255);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsSubsequence("Arithmetic error", "Backtrace:", "(halve 4)");
  }

  @Test
  void noHandlerStopsACallOfDebug() {
    assertThat(new TestLisp().show("(condition-case nil (debug nil 1 2) (t 'handled))"))
        .isEqualTo("!! (error \"Debugger entered: (1 2)\")");
  }

  @Test
  void itStopsEachEvaluationOfASessionThatGoesOn() {
    TestLisp lisp = new TestLisp();
    lisp.eval("(setq debug-on-error t)");
    String guarded = "(condition-case-unless-debug nil (/ 1 0) (error 'handled))";
    assertThat(lisp.show(guarded)).isEqualTo("!! (arith-error)");
    assertThat(lisp.show(guarded)).isEqualTo("!! (arith-error)");
  }
}
