package org.jelisp.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelisp.builtins.files.TextFile;
import org.jelisp.cli.Main;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that depend on memory, each in a process with a heap of its own. */
class SmallHeapTest {
  private static final String TRY =
      "(defmacro try (form) `(princ (format \"%s\\n\" (condition-case failure ,form (error (error-message-string failure))))))";

  @TempDir Path folder;

  private TestCommand run(int megabytes, String script) throws IOException, InterruptedException {
    return launch(megabytes, Files.writeString(folder.resolve("script.el"), script));
  }

  private TestCommand launch(int megabytes, Object... arguments)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Process process =
        new ProcessBuilder(command)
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

  // To be quick, these have about an eighth of the heap and of the sizes that the manual names.
  @ParameterizedTest
  @CsvSource({"ISO-8859-1, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF"})
  void largeFileIsReadInAnyEncoding(String charset, String mark) throws Exception {
    String line = "; naïve" + " ".repeat(91) + "\r\n";
    String text = mark + line.repeat(80_000) + "(princ \"é\")";
    byte[] content = text.getBytes(charset);
    Path file = Files.write(folder.resolve("large.el"), content);
    assertThat(launch(32 + content.length / 1_000_000, file))
        .isEqualTo(new TestCommand(0, "é", ""));
  }

  @Test
  void settingsOfALargeCustomFileAreChangedAndRead() throws Exception {
    String entries =
        IntStream.range(100_000, 250_000)
            .mapToObj(i -> "\n '(option-" + i + " " + i + ")")
            .collect(Collectors.joining());
    String faces = "\n(custom-set-faces) ; →\n";
    Path file =
        Files.writeString(folder.resolve("c.el"), "(custom-set-variables" + entries + ")" + faces);
    assertThat(launch(32, "set", "--custom-file", file, "tab-width", "3"))
        .isEqualTo(new TestCommand(0, "", ""));
    String expected = "(custom-set-variables" + entries + "\n '(tab-width 3))" + faces;
    assertThat(Files.readString(file).equals(expected)).isTrue();
    assertThat(launch(32, "get", "--custom-file", file, "option-200000").out())
        .isEqualTo("200000\n");
  }

  @Test
  void aFewWideCharactersDoNotWidenABuffer() throws Exception {
    String script =
        """
        (insert "😀")
        (dotimes (_ 80000) (insert (make-string 99 ?a) "é"))
        (goto-char 2)
        (insert "→")
        (princ (list (buffer-size) (buffer-substring 1 4)))""";
    assertThat(run(40, script)).isEqualTo(new TestCommand(0, "(8000002 😀→a)", ""));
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
