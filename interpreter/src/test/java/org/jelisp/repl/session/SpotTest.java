package org.jelisp.repl.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.jelisp.repl.session.Spot.Expectation;
import org.junit.jupiter.api.Test;

class SpotTest {
  private static void expect(Expectation expected, String... texts) {
    for (String text : texts) {
      assertThat(Spot.at(text).expectation()).as(text).isEqualTo(expected);
    }
  }

  @Test
  void tellsWhatKindOfNameBelongsAtTheCursor() {
    expect(
        Expectation.FUNCTION,
        "(",
        "(a (b",
        "(mapcar #'ca",
        "`(a ,(ca",
        "(let ((a (ca",
        "(let (a) (ca",
        "(describe-function 'ca");
    expect(
        Expectation.VARIABLE,
        "fi",
        "(a ",
        "(a (b) c",
        "`(a ,fi",
        "(let ((ca",
        "(add-hook 'af",
        "(a \"(\" b");
    expect(
        Expectation.TYPE, "(d :type 'in", "(d :type '(", "(d :type '(choice (const 1) (repeat st");
    expect(Expectation.ANY, "'a", "'(a", "[a", ":help ca", "(d :type 'x :set 'se");
    expect(Expectation.KEYWORD, "(d :", "(d :type '(const :ta");
    expect(Expectation.COMMAND, ":he");
    expect(Expectation.GROUP, "(d :group 'li", "(customize-group '");
    expect(Expectation.FEATURE, "(require 'se");
    expect(Expectation.FILE, "(a \"te", "(a \"te\\\"");
    expect(Expectation.NOTHING, "(a \"te\"", "(a ; co", "(a)");
  }

  @Test
  void theWordEndsAtTheCursor() {
    assertThat(Spot.at("(list 'ab")).isEqualTo(new Spot(7, "ab", Expectation.ANY));
    assertThat(Spot.at("(1").prefix()).isEqualTo("1");
  }
}
