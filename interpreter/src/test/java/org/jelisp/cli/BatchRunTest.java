package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelisp.testing.TestCommand.run;
import static org.jelisp.testing.TestCommand.runWithInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchRunTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static TestCommand printed(String out) {
    return new TestCommand(0, out, "");
  }

  @Test
  void scriptKeepsAllItsArguments() throws IOException {
    Path script =
        file("s.el", "#!/usr/bin/env jelisp\n(prin1 (list argv (nthcdr 3 command-line-args)))");
    assertThat(run(script, "--help", "-Q"))
        .isEqualTo(printed("((\"--help\" \"-Q\") (\"--help\" \"-Q\"))"));
  }

  @Test
  void programComesFromStandardInput() {
    assertThat(runWithInput("(princ 1)")).isEqualTo(printed("1"));
    assertThat(runWithInput("(princ argv)", "-", "a")).isEqualTo(printed("(a)"));
    assertThat(runWithInput("(princ 1)", "--batch")).isEqualTo(printed(""));
  }

  @Test
  void flagsRunInOrder() throws IOException {
    file("lib.el", "(defun hello () (princ 'b))");
    assertThat(
            run("-Q", "--batch", "--eval", "(princ 'a)", "-L", folder, "-l", "lib", "-f", "hello"))
        .isEqualTo(printed("ab"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-l ",
        "-load ",
        "--load ",
        "--load=",
        "--lo ",
        "--script ",
        "-script ",
        "--script="
      })
  void flagHasSeveralSpellings(String flag) throws IOException {
    Path script = file("s.el", "(princ 1)");
    TestCommand result =
        flag.endsWith("=") ? run("-batch", flag + script) : run("-batch", flag.trim(), script);
    assertThat(result).isEqualTo(printed("1"));
  }

  @Test
  void directoriesKeepTheirOrder() {
    assertThat(run("-L", ":/z", "-L", "/a", "-L", "/b", "--eval", "(princ load-path)").out())
        .startsWith("(/a /b ")
        .endsWith(" /z)");
  }

  @Test
  void lispTakesArgumentsForItself() {
    assertThat(
            run(
                "--batch",
                "--eval",
                "(princ (pop command-line-args-left))",
                "--mine",
                "--eval",
                "(princ 2)"))
        .isEqualTo(printed("--mine2"));
    String handler =
        "(push (cons \"--name\" (lambda (_) (princ (pop argv)))) command-switch-alist)";
    assertThat(run("--eval", handler, "--name", "a", "--name=b")).isEqualTo(printed("ab"));
  }

  @Test
  void batchModeVisitsOperands() throws IOException {
    assertThat(run("--batch", file("notes.txt", "text"), "--eval", "(princ (buffer-string))"))
        .isEqualTo(printed("text"));
  }

  @Test
  void killEmacsRunsItsHookAndSetsTheStatus() {
    String hook = "(add-hook 'kill-emacs-hook (lambda () (message \"bye\")))";
    assertThat(run("--eval", hook, "--eval", "(kill-emacs 3)", "--eval", "(princ 1)"))
        .isEqualTo(new TestCommand(3, "", "bye\n"));
    assertThat(run("--eval", hook)).isEqualTo(new TestCommand(0, "", "bye\n"));
  }

  @Test
  void mistakesAreNamed() {
    assertThat(run("--evl", "1").err()).contains("Unknown option ‘--evl’; did you mean ‘--eval’?");
    assertThat(run("chek", "a.el").err()).contains("did you mean ‘check’?");
    assertThat(run("--eval", "1 2").err()).contains("Trailing garbage following expression:  2");
    assertThat(run("-l"))
        .isEqualTo(new TestCommand(1, "", "jelisp: Option '-l' requires an argument\n"));
    assertThat(run(folder.resolve("absent.el")).status()).isEqualTo(255);
  }

  @Test
  void helpAndVersionComeFromPicocli() {
    assertThat(run("--help").out()).startsWith("Usage: jelisp").contains("--eval FORM");
    assertThat(run("--version").out()).startsWith("jelisp ").contains("28.2");
  }

  @Test
  void questionsAreAnsweredOnStandardInput() {
    String questions =
        "(prin1 (list (read-string \"A: \" nil nil \"d\") (y-or-n-p \"B?\") (read-number \"C: \" 3)))";
    assertThat(runWithInput("\nmaybe\r\ny\n7", "--eval", questions))
        .isEqualTo(
            printed(
                "A: B? (y or n) Please answer y or n.  B? (y or n) C (default 3): (\"d\" t 7)"));
    assertThat(run("--eval", "(read-string \"\")").err()).contains("Error reading from stdin");
  }
}
