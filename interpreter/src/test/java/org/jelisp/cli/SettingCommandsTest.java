package org.jelisp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.LispString;
import org.jelisp.testing.TestCommand;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The subcommands get, set and reset. */
class SettingCommandsTest {
  private record Result(int status, String out, String err) {}

  @TempDir Path directory;
  private Path file;

  @BeforeEach
  void declare() throws IOException {
    file = directory.resolve("new/custom.el");
    Files.writeString(
        directory.resolve("kit.el"),
        """
        (defcustom kit-size 1 "" :type 'integer)
        (defcustom kit-label "a" "" :type 'string)
        (defcustom kit-flag nil "" :type 'boolean)
        (defcustom kit-form nil "" :type 'sexp)
        (defcustom kit-paths nil "" :type '(choice string (repeat string)))
        (defcustom kit-action 'car "" :type 'function)
        (defcustom kit-double 1 "" :type 'integer
          :set (lambda (option value)
                 (cond ((eq value 13) (error "Unlucky")) ((eq value 7) (redraw-the-editor)))
                 (set-default option (* 2 value))))
        (defface kit-face '((t :weight bold)) "")
        (custom-set-variables '(kit-elsewhere 1))
        """);
  }

  @Test
  void aCustomFileThatDoesNotExistIsSaidToBeMissing() {
    String note = "jelisp: absent.el does not exist, so nothing is saved there\n";
    assertThat(TestCommand.run("get", "--custom-file", "absent.el", "fill-column"))
        .isEqualTo(new TestCommand(0, "70\n", note));
    assertThat(TestCommand.run("reset", "--custom-file", "absent.el", "fill-column"))
        .isEqualTo(new TestCommand(0, "", note));
  }

  @Test
  void getRefusesASavedFormThatFails() throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "(custom-set-variables '(kit-size (ask-the-editor)))");
    Result result = run("get", "kit-size");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("kit-size: cannot compute the saved value", "ask-the-editor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          kit-size   | -5                  | -5
          kit-label  | hello world         | "hello world"
          kit-label  | 42                  | "42"
          kit-label  | "quoted"            | "quoted"
          kit-label  | :) "x               | ":) \\"x"
          kit-form   | (kill-emacs 3)      | (kill-emacs 3)
          kit-paths  | ("a" "b")           | ("a" "b")
          kit-action | not-loaded-here     | not-loaded-here
          kit-double | 4 | 4
          kit-face   | ((t :slant italic)) | ((t :slant italic))
          """)
  void getPrintsWhatSetSaved(String name, String text, String printed) {
    assertThat(run("set", name, text)).isEqualTo(new Result(0, "", ""));
    assertThat(run("get", name)).isEqualTo(new Result(0, printed + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kit-size   | many    | kit-size: expected an integer, found
          kit-action | #'car   | kit-action: VALUE is not evaluated
          editing    | 1       | editing is a group
          features   | 1       | features is a plain variable
          kit-size   | 1 2     | kit-size: cannot read 1 2
          kit-paths  | ("a"    | kit-paths: cannot read
          kit-paths  | ("a" 2) | element 2
          kit-flag   | false   | expected t or nil
          kit-double | 13      | Unlucky
          kit-sise   | 2       | did you mean kit-size?
          """)
  void aRefusalChangesNothing(String name, String text, String explanation) {
    Result result = run("set", name, text);
    assertThat(result.status).isEqualTo(1);
    assertThat(result.err).contains(explanation);
    assertThat(file.getParent()).doesNotExist();
  }

  @Test
  void savesDespiteASetterThatNeedsTheEditor() {
    assertThat(run("set", "kit-double", "7").status).isZero();
    assertThat(file).content().contains("'(kit-double 7)");
  }

  @Test
  void runsNothingElseInTheFileAndChangesOneEntry() throws IOException {
    String text =
        """
        (kill-emacs 9)
        (custom-set-variables
         '(gone 1)
         '(kit-size 2 nil nil "why"))
        (custom-set-faces)
        """;
    Files.createDirectory(file.getParent());
    Files.writeString(file, text);
    assertThat(run("set", "kit-size", "3").status).isZero();
    assertThat(file).hasContent(text.replace("size 2", "size 3"));
    assertThat(run("reset", "gone").status).isZero();
    assertThat(run("reset", "kit-size").status).isZero();
    assertThat(file).hasContent("(kill-emacs 9)\n(custom-set-variables)\n(custom-set-faces)\n");
    assertThat(run("get", "kit-size").out).isEqualTo("1\n");
  }

  @Test
  void savesAComment() {
    run("set", "kit-size", "3", "--comment", "a \"big\" one");
    assertThat(file).content().contains("'(kit-size 3 nil nil \"a \\\"big\\\" one\")");
  }

  @Test
  void namesThePlaceInABrokenFile() throws IOException {
    Files.createDirectory(file.getParent());
    Files.writeString(file, "\n(oops");
    Result result = run("set", "kit-size", "3");
    assertThat(result.status).isEqualTo(1);
    assertThat(result.err).contains("custom.el:2:1");
    assertThat(file).hasContent("\n(oops");
  }

  @Test
  void theDefaultFileIsUnderTheConfigurationHome() {
    TestLisp test = new TestLisp();
    test.lisp.call("setenv", LispString.of("XDG_CONFIG_HOME"), LispString.of(directory.toString()));
    assertThat(new CustomFileOption().file(test.lisp).path())
        .isEqualTo(directory.resolve("jelisp/custom.el"));
  }

  private Result run(String... words) {
    List<String> arguments = new ArrayList<>(List.of(words));
    arguments.addAll(
        List.of("-L", directory.toString(), "-l", "kit", "--custom-file", file.toString()));
    TestLisp streams = new TestLisp();
    int status = Main.run(streams.lisp.host(), arguments);
    return new Result(status, streams.out.toString(), streams.err.toString());
  }
}
