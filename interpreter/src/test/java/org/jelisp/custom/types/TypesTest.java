package org.jelisp.custom.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.FutureTask;
import org.jelisp.eval.Interpreter;
import org.jelisp.syntax.Printer;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
  private final TestLisp test = new TestLisp();
  private final Types types = test.lisp.part(Types.class);

  private Type type(String expression) {
    return types.compile(test.read(expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          function | nowhere | YES
          function | nil | NO
          hook | (nowhere t) | YES
          face | nowhere | YES
          color | "zork" | YES
          color | nil | NO
          (file :must-match t) | "/no/such/file" | YES
          (set function (const a)) | (a car) | YES
          (restricted-sexp :match-alternatives (commandp)) | nowhere | YES
          (restricted-sexp :match-alternatives (nowhere-p)) | 1 | UNKNOWN
          nowhere | 1 | UNKNOWN
          (choice nowhere integer) | 1 | YES
          (list nowhere integer) | (1 x) | NO
          (list "text") | (1) | UNKNOWN
          (integer :match nowhere) | 1 | UNKNOWN
          (sexp :match (lambda (_ value) (car value))) | 1 | UNKNOWN
          (repeat integer) | #1=(1 . #1#) | UNKNOWN
          """)
  void lenientMatchBlamesOnlyWhatIsSurelyWrong(String expression, String value, Fit expected) {
    assertThat(types.fitLeniently(type(expression), test.read(value))).isEqualTo(expected);
  }

  @Test
  void lenientExplanationPassesOverAbsentFunctions() {
    Mismatch mismatch = types.explainLeniently(type("(list function integer)"), test.read("(f x)"));
    assertThat(mismatch.message()).isEqualTo("element 2: expected an integer, found x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (string :value "s") | "s"
          (integer :value "s") | 0
          (radio (const a) integer) | a
          (cons character (vector number)) | (0 . [0.0])
          (list symbol (list :inline t integer string) (repeat :inline t integer)) | (nil 0 "")
          (list (choice integer (list :inline t string))) | (0)
          (alist :options (a)) | nil
          (restricted-sexp :match-alternatives (keywordp 'auto)) | auto
          (restricted-sexp :match-alternatives (floatp stringp)) | 1.0
          (other a) | a
          """)
  void defaultValueFits(String expression, String expected) {
    Object value = types.defaultValue(type(expression));
    assertThat(Printer.prin1(value)).isEqualTo(expected);
    assertThat(types.fits(type(expression), value)).isTrue();
  }

  @Test
  void defaultOfARecursiveTypeTakesAnAlternativeThatEnds() {
    test.eval("(define-widget 'tree 'lazy nil :type '(choice (cons tree tree) integer))");
    assertThat(Printer.prin1(types.defaultValue(type("tree")))).isEqualTo("0");
  }

  @Test
  void splitGivesEachChildItsShare() {
    Type type = type("(list symbol (set :inline t :tag \"Flags\" (const x) (const y)) string)");
    List<Part> parts = types.split(type, test.read("(a y x \"s\")"), false);
    assertThat(parts)
        .extracting(part -> Printer.prin1(part.value()))
        .containsExactly("a", "(y x)", "\"s\"");
    Part flags = parts.get(1);
    assertThat(flags.type().declaration().tag()).isEqualTo("Flags");
    assertThat(types.split(flags.type(), flags.value(), flags.spliced()))
        .extracting(Part::index)
        .containsExactly(1, 0);
    assertThat(Printer.prin1(Types.join(type, parts, false))).isEqualTo("(a y x \"s\")");
  }

  @Test
  void explainsTheEndOfALongList() {
    Object value = test.eval("(nconc (make-list 100000 1) '(x))");
    assertThat(types.explain(type("(repeat integer)"), value).message())
        .isEqualTo("element 100001: expected an integer, found x");
  }

  @Test
  void alternativesThatShareADeepPartDoNotMultiplyTheWork() throws Exception {
    test.eval(
        """
        (define-widget 'nest 'lazy nil
          :type '(choice string (list nest (const a)) (list nest (const b))))
        """);
    Object value = test.eval("(let ((v 1)) (dotimes (_ 5000 v) (setq v (list v 'b))))");
    test.lisp.budget().limit(1_000_000, Long.MAX_VALUE);
    var explanation = new FutureTask<>(() -> types.explain(type("nest"), value));
    new Thread(null, explanation, "lisp", Interpreter.STACK_BYTES).start();
    assertThat(explanation.get().path()).hasSize(5000);
  }
}
