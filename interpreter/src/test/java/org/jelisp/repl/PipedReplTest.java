package org.jelisp.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.jelisp.eval.Interpreter;
import org.jelisp.eval.host.Capability;
import org.jelisp.eval.host.Host;
import org.jelisp.image.Interpreters;
import org.jelisp.terminal.Terminals;
import org.jelisp.testing.TestCommand;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipedReplTest {
  private static String output(String input) {
    TestCommand run = TestCommand.runWithInput(input, "repl");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  @Test
  void printsOnlyResults() {
    assertThat(output("1 2\n\n; note (\n(list \"😀\n)\" ; )\n ?😀 *) 'a\n(princ \"x\")"))
        .isEqualTo("1\n2\n(\"😀\\n)\" 128512 2)\na\nx\n\"x\"\n");
  }

  @Test
  void goesOnAfterAnErrorAndNamesItsLine() {
    TestCommand run = TestCommand.runWithInput("1\n(progn\n (car 2))\n3\n)\n4 (list\n", "repl");
    assertThat(run.out()).isEqualTo("1\n3\n4\n");
    assertThat(run.err())
        .contains(
            "<stdin>:3:2: Wrong type argument: listp, 2",
            "<stdin>:5:1: Invalid read syntax",
            "<stdin>:6:3: End of file")
        .doesNotContain("Backtrace");
  }

  @Test
  void aQuestionTakesTheNextLine() {
    assertThat(output("(read-string \"\")\n(not a form\n5\n")).isEqualTo("\"(not a form\"\n5\n");
  }

  @Test
  void aVariableDeclaredAgainIsReset() {
    assertThat(
            output(
                    "(defvar v 1) (setq v 2) (defvar v (+ v 1)) v (defvar v) v (defvar-local v 9) v (let () (defvar v 0)) v")
                .lines())
        .containsExactly("v", "2", "v", "3", "v", "3", "v", "9", "v", "9");
  }

  @Test
  void anOptionDeclaredAgainGetsItsStandardValueThroughItsSetter() {
    String declaration =
        "(defcustom o %d \"\" :type 'integer :set (lambda (s v) (setq seen v) (set-default s v)))\n";
    assertThat(
            output(
                declaration.formatted(1)
                    + "(customize-set-variable 'o 2)\n"
                    + declaration.formatted(3)
                    + "(list o seen (custom-state 'o))"))
        .endsWith("(3 3 standard)\n");
  }

  @Test
  void aFaceDeclaredAgainGetsItsNewSpec() {
    assertThat(
            output(
                "(defface f '((t :weight bold)) \"\") (defface f '((t :slant italic)) \"\")\n(list (face-attribute 'f :weight) (face-attribute 'f :slant))"))
        .endsWith("(unspecified italic)\n");
  }

  @Test
  void aLoadedFileResetsNothing(@TempDir Path directory) throws IOException {
    Files.writeString(directory.resolve("lib.el"), "(defvar v 1)");
    TestCommand run =
        TestCommand.runWithInput(
            "v (setq v 2) (load \"lib\" nil t) v", "repl", "-L", directory, "-l", "lib");
    assertThat(run.out()).isEqualTo("1\n2\nt\n2\n");
  }

  @Test
  void aFileThatFailsToLoadEndsAPipedRun() {
    TestCommand run = TestCommand.runWithInput("1", "repl", "-l", "no-such-library");
    assertThat(run.status()).isEqualTo(255);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void endsOnRequest() {
    assertThat(output("1\n:quit\n2")).isEqualTo("1\n");
    assertThat(TestCommand.runWithInput("(kill-emacs 3)\n2", "repl").status()).isEqualTo(3);
  }

  @Test
  void anyValueCanBeShown() {
    for (String step : List.of("(list x x)", "(list x)", "(vector x)")) {
      for (int depth : List.of(1500, 20000)) {
        TestCommand run =
            TestCommand.runWithInput(
                "(let (x) (dotimes (_ " + depth + ") (setq x " + step + ")) x)", "repl");
        assertThat(run.out()).as(step).isNotEmpty().hasSizeLessThan(10_000);
        assertThat(run.err()).as(step).isIn("", "Cut short; (prin1 *) prints all of it.\n");
      }
    }
  }

  @Test
  void aDumbTerminalGetsPromptsButNoEscapes() throws IOException {
    StringWriter screen = new StringWriter();
    var keys =
        new ByteArrayInputStream("(list 1\n2)\n(princ \"\\e\")\n".getBytes(StandardCharsets.UTF_8));
    Interpreter lisp =
        Interpreters.create(new Host(screen, screen, keys, EnumSet.allOf(Capability.class)));
    try (var dumb =
        new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream())) {
      lisp.part(Terminals.class).use(dumb);
      Repl.run(lisp, null);
    }
    assertThat(screen.toString())
        .isEqualTo(Repl.BANNER + "\nelisp>        (1 2)\nelisp> ^[\n\"\\33\"\nelisp> \n");
  }
}
