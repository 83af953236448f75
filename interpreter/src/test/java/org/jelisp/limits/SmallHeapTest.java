package org.jelisp.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.cli.Main;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits that depend on memory, each in a process with a heap of its own. */
class SmallHeapTest {
  private static final String TRY =
      "(defmacro try (form) `(princ (format \"%s\\n\" (condition-case failure ,form (error (error-message-string failure))))))";

  @TempDir Path folder;

  private TestCommand run(int megabytes, String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("script.el"), script);
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                file.toString())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return new TestCommand(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  @Test
  void impossibleAllocationsAreLispErrors() throws Exception {
    List<String> forms =
        List.of(
            "(make-list 60000000 0)",
            "(make-vector 2000000000 0)",
            "(make-string 500000000 ?a)",
            "(make-bool-vector most-positive-fixnum t)",
            "(number-sequence 1 most-positive-fixnum)",
            "(make-hash-table :size most-positive-fixnum)",
            "(insert-char ?a 2000000000)",
            "(let ((text \"a\")) (while t (setq text (concat text text))))");

    assertThat(run(256, TRY + "(try " + String.join(") (try ", forms) + ")"))
        .isEqualTo(new TestCommand(0, "Memory exhausted\n".repeat(forms.size()), ""));
  }

  @Test
  void regexpRunsOverAMegabyteAndRecursionEnds() throws Exception {
    String script =
        """
        (try (string-match "\\\\(\\\\(a\\\\)\\\\|b\\\\)*!" (concat (make-string 1048576 ?a) "!")))
        (defun endless (n) (cons n (endless (1+ n))))
        (setq max-lisp-eval-depth most-positive-fixnum)
        (try (endless 0))""";

    assertThat(run(256, TRY + script))
        .isEqualTo(new TestCommand(0, "0\nLisp nesting exceeds ‘max-lisp-eval-depth’\n", ""));
  }

  @Test
  void fileOfTheGreatestSizeIsRead() throws Exception {
    String form = "(princ 'read)";

    assertThat(run(256, " ".repeat(TextFile.MAX_BYTES - form.length()) + form))
        .isEqualTo(new TestCommand(0, "read", ""));
  }

  @Test
  void fileThatDoesNotFitIsNamed() throws Exception {
    assertThat(run(16, " ".repeat(20 << 20)).err()).contains("needs a larger heap", "script.el");
  }

  @Test
  void heapThatStaysFullCanBeHandledOrElseIsReported() throws Exception {
    String script =
        """
        (defvar hoard nil)
        (try (while t (push 0 hoard)))
        (while t (push 0 hoard))""";
    TestCommand result = run(16, TRY + script);

    assertThat(result.out()).isEqualTo("Memory exhausted\n");
    assertThat(result.err()).contains("Memory exhausted").doesNotContain("java.");
    assertThat(result.status()).isEqualTo(255);
  }
}
