package org.jelisp.builtins.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jelisp.testing.TestCommand;
import org.junit.jupiter.api.Test;

class ErrorReportTest {
  private static String reportOn(String program) {
    TestCommand run = TestCommand.runWithInput(program);
    assertThat(run.status()).isEqualTo(255);
    return run.err();
  }

  @Test
  void showsPlaceSourceNearNameAndFoldedCalls() {
    String program =
        """
        (defun down (n)
          (if (= n 0) (lenght "あ") (down (1- n))))
        (down 5)
        """;
    assertThat(reportOn(program))
        .isEqualTo(
            """
            <stdin>:2:15: Symbol’s function definition is void: lenght
              2 |   (if (= n 0) (lenght "あ") (down (1- n))))
                |               ^^^^^^^^^^^^^
            Did you mean ‘length’?
            Backtrace:
              (down 0)  at <stdin>:2:28
              ... this call repeated 4 more times
              (down 5)  at <stdin>:3:1
            """);
  }

  @Test
  void pointsAtTheVoidVariableItself() {
    assertThat(reportOn("(defvar my-count 1)\n(list 1\n      my-cuont)"))
        .startsWith("<stdin>:3:7: Symbol’s value as variable is void: my-cuont")
        .contains("Did you mean ‘my-count’?");
  }

  @Test
  void namesTheFormLeftOpen() {
    assertThat(reportOn("1\n(defun first (x)\n  (list x)\n(defun second ())\n"))
        .startsWith("<stdin>:2:1: End of file during parsing")
        .contains("‘(defun first ...’ that begins here is never closed");
  }

  @Test
  void pointsAtAStrayParenthesis() {
    assertThat(reportOn("(list 1))"))
        .startsWith("<stdin>:1:9: Invalid read syntax")
        .contains("one too many");
  }

  @Test
  void controlCharactersStayText() {
    assertThat(reportOn("(error \"\033[2J \\233 \\u202e\")"))
        .contains("^[[2J \\233 \\u202E")
        .doesNotContain("\033");
  }

  @Test
  void staysShortForEndlessRecursionAndHugeData() {
    assertThat(reportOn("(defun a (x) (b x)) (defun b (x) (a x)) (a (make-list 100000 'x))"))
        .contains("these 2 calls repeated")
        .hasSizeLessThan(1000);
    assertThat(reportOn("(let ((x (list 1))) (setcdr x x) (+ x 1))" + " ".repeat(5000) + "1"))
        .hasSizeLessThan(1000);
  }

  @Test
  void suggestsOnlyNamesThatAreNear() {
    List<String> names = List.of("mapc", "mapcar", "car");
    assertThat(NearNames.among("mapcr", names)).isEqualTo("mapcar");
    assertThat(NearNames.among("cra", names)).isEqualTo("car");
    assertThat(NearNames.among("frobnicate", names)).isNull();
  }
}
