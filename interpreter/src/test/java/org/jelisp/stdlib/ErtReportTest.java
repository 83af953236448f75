package org.jelisp.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report and the exit status of a batch run of ERT. */
class ErtReportTest {
  private final TestLisp lisp = new TestLisp();

  @BeforeEach
  void defineTests() {
    lisp.eval(
        """
        (require 'ert)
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
            "test.el:2:18",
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
  void countsAQuitAsUnexpected() {
    lisp.eval("(ert-deftest e-quits () (signal 'quit nil))");
    assertThat(exitStatus("'e-quits")).isEqualTo("1");
  }

  @Test
  void handsAFailureToTheDebuggerOnRequestAndGoesOn() {
    assertThat(
            lisp.show(
                """
                (let* ((ert-debug-on-error t) seen
                       (debugger (lambda (&rest arguments) (push arguments seen))))
                  (list (ert-stats-completed (ert t)) (cadr seen)))
                """))
        .isEqualTo("(4 (error (arith-error)))");
  }

  @Test
  void warnsOfASecondTestOfTheSameName(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("twice.el"),
            "(ert-deftest same () (should t))\n\n(ert-deftest same () (should nil))\n");
    assertThat(TestCommand.run("--batch", "-l", file).err())
        .containsSubsequence("Warning (ert): The test ‘same’", "twice.el:3", "twice.el:1");
  }

  @Test
  void isSilentWhenAFileIsLoadedAgain(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("once.el"), "(ert-deftest same () (should t))");
    assertThat(TestCommand.run("--batch", "-l", file, "-l", file).err()).isEmpty();
  }

  @Test
  void addsUpLogs(@TempDir Path folder) throws IOException {
    exitStatus("nil");
    Path whole = Files.writeString(folder.resolve("whole.log"), lisp.err.toString());
    Path cut = Files.writeString(folder.resolve("cut.log"), "Running 2 tests (\n");
    String summarize = "(ert-summarize-tests-batch-and-exit 1)";
    assertThat(TestCommand.run("--batch", "--eval", summarize, whole).status()).isEqualTo(1);
    TestCommand run = TestCommand.run("--batch", "--eval", summarize, whole, cut, "absent.log");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .containsSubsequence(
            "Files examined: 3\n",
            "Ran 4 tests, 2 failed to run, 2 results as expected, 1 unexpected, 1 skipped\n",
            "1 files did not contain any tests:\n  absent.log\n",
            "1 files did not finish:\n  " + cut,
            "1 files contained unexpected results:\n  " + whole,
            "LONG-RUNNING TESTS",
            " sec)");
  }

  @Test
  void visitsATemporaryFileAndLeavesNothing() {
    lisp.eval("(require 'ert-x)");
    assertThat(
            lisp.show(
                """
                (pcase (ert-with-temp-file file :text "held" :suffix ".txt" :buffer visiting
                         (list file visiting (buffer-string)))
                  (`(,file ,buffer ,text)
                   (list (file-name-extension file) text (file-exists-p file) (buffer-live-p buffer))))
                """))
        .isEqualTo("(\"txt\" \"held\" nil nil)");
  }

  @Test
  void namesASelectorThatFindsNoTest() {
    assertThat(exitStatus("'nonesuch")).isEqualTo("2");
    assertThat(lisp.err.toString()).contains("No test named", "nonesuch");
  }
}
