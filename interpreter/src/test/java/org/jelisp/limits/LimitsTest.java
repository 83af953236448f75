package org.jelisp.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jelisp.data.Cons;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.host.Budget;
import org.jelisp.eval.host.Halt;
import org.jelisp.syntax.Reader;
import org.jelisp.testing.TestLisp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deep, endless, circular and huge things end in an answer or in an error that Lisp can catch. */
class LimitsTest {
  private static final String TOO_DEEP = "(error \"Lisp nesting exceeds ‘max-lisp-eval-depth’\")";

  private final TestLisp lisp = new TestLisp();

  private String caught(String form) {
    return lisp.show("(condition-case failure " + form + " (error failure))");
  }

  private static String nested(String opener, int levels, String closer) {
    return opener.repeat(levels) + "0" + closer.repeat(levels);
  }

  @ParameterizedTest
  @CsvSource({"'(1+ ', 10000", "'(when t ', 0", "'(list ', 1"})
  void codeNestedToTheLimitRuns(String opener, String expected) {
    Object value = lisp.eval(nested(opener, Reader.MAX_DEPTH, ")"));

    assertThat(value instanceof Cons ? Lists.length(value) : value).hasToString(expected);
  }

  @Test
  void dataNestedToTheLimitIsComparedCopiedAndPrinted() {
    String text = nested("(", Reader.MAX_DEPTH, ")");
    lisp.eval("(setq text \"" + text + "\")");

    assertThat(lisp.show("(equal (read text) (copy-tree (read text)))")).isEqualTo("t");
    assertThat(lisp.eval("(prin1-to-string (read text))")).hasToString(text);
    assertThat(caught("(read (concat \"(\" text \")\"))")).contains("more than 10000 levels");
    assertThat(caught("(prin1-to-string (list (read text)))")).contains("more than 10000 levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "1600", "most-positive-fixnum"})
  void endlessRecursionIsCaughtWhateverTheDepthLimit(String limit) {
    lisp.eval("(defun endless (n) (let ((fill-column n)) (1+ (endless n))))");

    assertThat(caught("(let ((max-lisp-eval-depth " + limit + ")) (endless 1))"))
        .isEqualTo(TOO_DEEP);
    assertThat(lisp.show("fill-column")).isEqualTo("70");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(again)", "#1=(car #1#)"})
  void endlessCodeIsCaught(String form) {
    lisp.eval("(defmacro again () (list 'again))");

    assertThat(caught("(eval '" + form + " t)")).isEqualTo(TOO_DEEP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "(length '#1=(1 2 . #1#))                       | (circular-list",
        "(equal '#1=(1 . #1#) '#2=(1 1 . #2#))          | (circular-list",
        "(equal '#1=(#1#) '#2=(#2#))                    | t",
        "(prin1-to-string '#1=(1 . #1#))                | \"(1 . #0)",
        "(prin1-to-string #1=[#1#])                     | \"[#0]",
        "(eval '(let ((a . #1=(1 . #1#)))))             | (error",
        "(progn (insert (propertize \"a\" 'modification-hooks '#1=(car . #1#))) (erase-buffer)) | (circular-list",
        "(fits '(repeat integer) '#1=(1 . #1#))         | (circular-list",
        "(fits '#1=(choice string . #1#) 1)             | (circular-list",
        "(fits 'itself 1)                               | (error \"Matching the type itself never ends",
        "(fits 'tree '#1=(#1#))                         | (error \"Matching the type tree never ends",
        "(fits 'tree '((nil) nil))                      | t",
      })
  void circularThingsEnd(String form, String start) {
    lisp.eval(
        """
        (defun fits (type value) (widget-apply (widget-convert type) :match value))
        (define-widget 'itself 'lazy "" :type 'itself)
        (define-widget 'tree 'lazy "" :type '(repeat tree))""");

    assertThat(caught(form)).startsWith(start);
  }

  @Test
  void rangeFromFarBelowToFarAboveIsRefused() {
    assertThat(caught("(text-property-any most-negative-fixnum most-positive-fixnum 'face t)"))
        .startsWith("(args-out-of-range");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(number-sequence 0.5 1e30)",
        "(take most-positive-fixnum '#1=(1 . #1#))",
        "(progn (setq ring '#1=(point . #1#)) (run-hooks 'ring))"
      })
  void endlessPrimitiveHeedsTheBudget(String form) {
    lisp.lisp.budget().limit(1000, Budget.UNLIMITED);

    assertThatThrownBy(() -> lisp.eval(form)).isInstanceOf(Halt.OverBudget.class);
  }
}
