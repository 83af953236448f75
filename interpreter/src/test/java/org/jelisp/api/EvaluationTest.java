package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelisp.api.Outcomes.errorOf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluationTest {
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder err = new StringBuilder();
  private final Elisp elisp = Elisp.builder().output(out).errorOutput(err).build();

  @TempDir Path folder;

  @Test
  void evaluatesAllFormsWithLexicalBinding() {
    assertThat(elisp.eval("(defun adder (n) (lambda (x) (+ x n))) (adder 40)").call(2).asInt())
        .isEqualTo(42);
    assertThat(elisp.eval(" ; nothing").isNil()).isTrue();
  }

  @Test
  void callsFunctionsAndReachesVariables() {
    elisp.set("names", List.of("b", "a"));
    assertThat(elisp.call("sort", elisp.get("names"), elisp.symbol("string<")).toJava())
        .isEqualTo(List.of("a", "b"));
    assertThat(elisp.call("list", (Object[]) null)).hasToString("(nil)");
    assertThat(errorOf(() -> elisp.get("nowhere")).symbol()).isEqualTo("void-variable");
  }

  @Test
  void readsOneFormWithoutEvaluating() {
    assertThat(elisp.read("(a . b) ; pair")).hasToString("(a . b)");
    assertThat(errorOf(() -> elisp.read("a b"))).hasMessageContaining("Trailing garbage");
  }

  @Test
  void loadsAFileAsPeopleSaveIt() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.el"), "\uFEFF(setq here load-file-name)\r\n(car 1)");
    assertThat(errorOf(() -> elisp.load(file)).place()).contains(new Place(file.toString(), 2, 1));
    assertThat(elisp.get("here").asString()).isEqualTo(file.toString());
    assertThat(errorOf(() -> elisp.load(folder.resolve("b.el"))).symbol())
        .isEqualTo("file-missing");
  }

  @Test
  void outputReachesTheHostInOrderEvenBeforeAnError() {
    elisp.define("mark", 0, arguments -> out.append("|"));
    errorOf(() -> elisp.eval("(message \"hi\") (princ 1) (mark) (princ 2) (error \"No\")"));
    assertThat(out).hasToString("1|2");
    assertThat(err).hasToString("hi\n");
  }

  @Test
  void outputThatFailsEndsTheCall() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    Elisp mute = Elisp.builder().output(closed).build();
    assertThatThrownBy(() -> mute.eval("(while t (ignore-errors (princ 1)))"))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(mute.eval("1").asInt()).isEqualTo(1);
  }

  @Test
  void anErrorHasItsDataPlaceAndBacktrace() {
    LispException error =
        errorOf(() -> elisp.eval("(defun f (x)\n  (length x))\n(f 7)", "init.el"));
    assertThat(error).hasMessage("init.el:2:3: Wrong type argument: sequencep, 7").hasNoCause();
    assertThat(error.symbol()).isEqualTo("wrong-type-argument");
    assertThat(error.data()).hasToString("(sequencep 7)");
    assertThat(error.isA("error")).isTrue();
    assertThat(error.isA("file-error")).isFalse();
    assertThat(error.backtrace())
        .map(Object::toString)
        .containsExactly("length at init.el:2:3", "f at init.el:3:1");
    assertThat(error.getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals(getClass().getName()));
  }

  @Test
  void badSyntaxAndStrayExitsAreErrorsToo() {
    assertThat(errorOf(() -> elisp.eval("1\n (a")).place()).contains(new Place("<eval>", 2, 2));
    assertThat(errorOf(() -> elisp.eval("(throw 'away 1)")).symbol()).isEqualTo("no-catch");
    assertThat(errorOf(() -> elisp.eval("(signal 'quit nil)")).symbol()).isEqualTo("quit");
  }

  @Test
  void oldTextsAreForgottenButTheirCodeStillRuns() {
    elisp.eval("(defun old () (car 1))");
    for (int i = 0; i < 1000; i++) {
      elisp.eval(Integer.toString(i));
    }
    LispException error = errorOf(() -> elisp.call("old"));
    assertThat(error.symbol()).isEqualTo("wrong-type-argument");
    assertThat(error.place()).isEmpty();
  }
}
