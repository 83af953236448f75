package org.jelisp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelisp.api.Outcomes.errorOf;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaFunctionTest {
  private final Elisp elisp = Elisp.create();

  @Test
  void isAnOrdinaryFunctionWithAnArity() {
    elisp.define("pair", 2, arguments -> arguments);
    elisp.define("five", 5, List::size);
    elisp.define("count", List::size);
    assertThat(
            elisp.eval(
                "(list (pair 1 nil) (five 1 2 3 4 5) (count) (apply #'count '(1 2 3 4 5 6)) (func-arity 'pair))"))
        .hasToString("((1 nil) 5 0 6 (2 . 2))");
    assertThat(errorOf(() -> elisp.eval("(pair 1)")).symbol())
        .isEqualTo("wrong-number-of-arguments");
    assertThat(elisp.eval("(advice-add 'count :filter-return #'1+) (count)").asInt()).isEqualTo(1);
  }

  @Test
  void usingAnArgumentChecksIt() {
    elisp.define("twice", 1, arguments -> 2 * arguments.get(0).asLong());
    assertThat(elisp.eval("(condition-case e (twice \"x\") (wrong-type-argument e))"))
        .hasToString("(wrong-type-argument integerp \"x\")");
  }

  @Test
  void anExceptionSurvivesAsTheCause() {
    IOException failure = new IOException("disk full");
    elisp.define(
        "fail",
        arguments -> {
          throw failure;
        });
    assertThat(errorOf(() -> elisp.eval("(fail)")))
        .hasMessage("<eval>:1:1: Java exception: \"java.io.IOException: disk full\"")
        .cause()
        .isSameAs(failure);
    assertThat(
            errorOf(
                () ->
                    elisp.eval("(condition-case e (fail) (java-error (signal (car e) (cdr e))))")))
        .cause()
        .isSameAs(failure);
    assertThat(elisp.eval("(ignore-errors (fail))").isNil()).isTrue();
  }

  @Test
  void anAssertionOfTheHostGoesStraightThrough() {
    AssertionError failure = new AssertionError();
    elisp.define(
        "fail",
        arguments -> {
          throw failure;
        });
    assertThatThrownBy(() -> elisp.eval("(let ((fill-column 1)) (ignore-errors (fail)))"))
        .isSameAs(failure);
    assertThat(elisp.get("fill-column").asInt()).isEqualTo(70);
  }

  @Test
  void errorsThrowsAndBindingsPassThroughJava() {
    elisp.define("through", 1, arguments -> arguments.get(0).call());
    assertThat(elisp.eval("(catch 'out (through (lambda () (throw 'out 7))) 0)").asInt())
        .isEqualTo(7);
    assertThat(
            elisp
                .eval("(condition-case nil (through (lambda () (/ 1 0))) (arith-error 8))")
                .asInt())
        .isEqualTo(8);
    assertThat(elisp.eval("(let ((fill-column 9)) (through (lambda () fill-column)))").asInt())
        .isEqualTo(9);
  }

  @Test
  void anErrorOfAnotherInterpreterIsAJavaException() {
    Elisp other = Elisp.create();
    elisp.define("ask", arguments -> other.eval("(car 1)"));
    LispException error = errorOf(() -> elisp.call("ask"));
    assertThat(error.symbol()).isEqualTo("java-error");
    assertThat(error).hasCauseInstanceOf(LispException.class);
  }
}
