package org.jelisp.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.cli.Main;
import org.jelisp.eval.host.Host;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The subcommand and the Lisp commands where they can only print. */
class WithoutTerminalTest {
  @TempDir Path directory;

  private TestCommand customize(String declarations, String... arguments) throws IOException {
    Path file = Files.writeString(directory.resolve("demo.el"), declarations);
    List<Object> line =
        new ArrayList<>(
            List.of(
                "customize",
                "-L",
                directory,
                "-l",
                file,
                "--custom-file",
                directory.resolve("custom.el")));
    line.addAll(List.of(arguments));
    return TestCommand.run(line.toArray());
  }

  @Test
  void theCommandStartsAtWhatTheFilesDeclareWithTheSavedValues() throws IOException {
    Files.writeString(directory.resolve("custom.el"), "(custom-set-variables '(demo-size 7))");
    TestCommand run =
        customize(
            """
        (require 'absent-library)
        (defgroup demo nil "A demo." :group 'tools)
        (defcustom demo-size 1 "The size." :type 'integer)
        (defcustom demo-width (width-of-the-editor) "The width." :type 'integer)
        (defcustom demo-words (make-list 30 "word") "The words." :type '(repeat string))
        """);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "Group: Demo",
            "[Tools]",
            "Demo Size: [Hide] 7",
            "SAVED",
            "Demo Width",
            "UNKNOWN",
            "width-of-the-editor",
            "Demo Words: [Show] (\"word\"");
  }

  @Test
  void aGroupLoadsWhatItNames() throws IOException {
    Files.writeString(
        directory.resolve("more.el"),
        "(defcustom demo-late t \"Late.\" :type 'boolean :group 'demo)");
    assertThat(customize("(defgroup demo nil \"A demo.\" :load \"more\")", "demo").out())
        .contains("Demo Late");
  }

  @Test
  void aNameMayMeanAnOptionOrAFace() throws IOException {
    String both = "(defcustom demo 1 \"Option.\") (defface demo '((t)) \"Face.\")";
    assertThat(customize(both, "demo").out()).startsWith("Customize · Option: demo");
    assertThat(customize(both, "--face", "demo").out()).startsWith("Customize · Face: demo");
  }

  @Test
  void anUnknownNameIsRefused() throws IOException {
    TestCommand run = customize("(defcustom demo-size 1 \"The size.\")", "demo-sise");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .isEqualTo("jelisp: Unknown group or option demo-sise; did you mean demo-size?\n");
  }

  @Test
  void controlCharactersAreSpelledOut() throws IOException {
    String out =
        customize("(defcustom demo \"\\e[1m\" \"Rings\\a.\" :tag \"\\e]0;x\" :type 'string)").out();
    assertThat(out).contains("^[]0;x: [Hide] ^[[1m", "Rings^G.").doesNotContain("\033");
  }

  @Test
  void aHostThatGrantsNothingGetsTheText() {
    TestLisp test = new TestLisp();
    test.lisp.setHost(new Host(test.out, test.err, InputStream.nullInputStream(), Set.of()));
    test.eval("(customize-option 'fill-column)");
    assertThat(test.out.toString()).contains("Fill Column: [Hide] 70");
  }

  @Test
  void theLispCommandsNeedNoJLine() throws Exception {
    List<String> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("jline"))
            .toList();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                String.join(File.pathSeparator, classPath),
                Main.class.getName(),
                "--eval",
                "(customize-option 'fill-column)")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("Fill Column: [Hide] 70");
    assertThat(process.waitFor()).isZero();
  }
}
