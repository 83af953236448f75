package org.jelisp.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The report and the exit status of a batch run of ERT. */
class ErtReportTest {
  private final TestLisp lisp = new TestLisp();

  @BeforeEach
  void defineTests() {
    lisp.eval(
        """
        (defun halve (n) (/ n 0))
        (ert-deftest a-passes () (should t))
        (ert-deftest b-breaks () (ert-info ("Halving") (should (halve 4))))
        (ert-deftest c-skips () (skip-when nil) (skip-when t) (should nil))
        (ert-deftest d-is-known-to-fail () :expected-result :failed (should nil))
        """);
  }

  private String exitStatus(String selector) {
    return lisp.show(
        "(cl-letf (((symbol-function 'kill-emacs) #'identity)) (ert-run-tests-batch-and-exit "
            + selector
            + "))");
  }

  @Test
  void reportsEachTestAndTheTotals() {
    assertThat(exitStatus("nil")).isEqualTo("1");
    assertThat(lisp.err.toString())
        .containsSubsequence(
            "Running 4 tests (",
            "   passed  1/4  a-passes (",
            "Test b-breaks backtrace:\n",
            "test.el:1:18",
            "Test b-breaks condition:\n    Info: Halving\n    (arith-error)\n",
            "   FAILED  2/4  b-breaks (",
            "  skipped  3/4  c-skips (",
            "   failed  4/4  d-is-known-to-fail (",
            "\nRan 4 tests, 2 results as expected, 1 unexpected, 1 skipped (",
            "1 expected failures\n\n1 unexpected results:\n   FAILED  b-breaks\n",
            "\n1 skipped results:\n  SKIPPED  c-skips\n");
  }

  @Test
  void succeedsWhenEveryResultIsExpected() {
    assertThat(exitStatus("'(not b-breaks)")).isEqualTo("0");
  }

  @Test
  void namesASelectorThatFindsNoTest() {
    assertThat(exitStatus("'nonesuch")).isEqualTo("2");
    assertThat(lisp.err.toString()).contains("No test named", "nonesuch");
  }
}
