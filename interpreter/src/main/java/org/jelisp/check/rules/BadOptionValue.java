package org.jelisp.check.rules;

import java.util.Set;
import org.jelisp.check.Declared;
import org.jelisp.check.Forms;
import org.jelisp.check.Inspection.GivenValue;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Lists;
import org.jelisp.data.Symbol;

/** The rule bad-option-value. */
final class BadOptionValue extends Rule {
  BadOptionValue() {
    super("bad-option-value", Severity.ERROR, "A value given to an option does not fit its type.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (GivenValue given : subject.facts.givenValues()) {
      Symbol option = subject.lisp.variables().base(given.option());
      Declared.Option declared = subject.facts.option(option);
      if (declared == null || subject.hasFaultyType(declared)) {
        continue;
      }
      Object value = given.value();
      if (lacksQuote(given.expression())) {
        problems
            .add(
                given.form(),
                "the value of "
                    + Problems.code(given.option())
                    + " is evaluated, but "
                    + Problems.code(Lists.car(given.expression()))
                    + " is no function")
            .in(given.expression())
            .fix("put a quote before the list");
      } else if (value != null) {
        checkValue(subject, given, option, value, problems);
      }
    }
  }

  private static void checkValue(
      Subject subject, GivenValue given, Symbol option, Object value, Problems problems) {
    Object type = subject.judge.typeOf(option);
    Mismatch mismatch = subject.judge.mismatch(subject.judge.compile(option, type), value);
    if (mismatch != null) {
      problems
          .add(
              given.form(),
              "the value for "
                  + Problems.code(given.option())
                  + " does not fit its type: "
                  + mismatch.message())
          .in(mismatch.part() instanceof Cons part ? part : value)
          .note("type", type)
          .fix(new MismatchAdvice(subject, option, type, value, mismatch).forUser());
    }
  }

  private static boolean lacksQuote(Object expression) {
    Object head = Lists.carSafe(expression);
    return head instanceof LispString
        || head instanceof Number
        || (head instanceof Cons && !Set.of("lambda", "closure").contains(Forms.head(head)));
  }
}
