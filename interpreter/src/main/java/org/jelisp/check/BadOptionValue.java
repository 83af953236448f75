package org.jelisp.check;

import java.util.Set;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.GivenValue;

/** The rule bad-option-value. */
final class BadOptionValue extends Rule {
  BadOptionValue() {
    super("bad-option-value", Severity.ERROR, "A value given to an option does not fit its type.");
  }

  @Override
  void check(Evidence evidence, Findings findings) {
    for (GivenValue given : evidence.facts.givenValues()) {
      Symbol option = evidence.lisp.variables().base(given.option());
      Declared.Option declared = evidence.facts.option(option);
      if (declared == null || evidence.hasFaultyType(declared)) {
        continue;
      }
      Object value = given.value();
      if (lacksQuote(given.expression())) {
        findings
            .add(
                given.form(),
                "the value of "
                    + Findings.code(given.option())
                    + " is evaluated, but "
                    + Findings.code(Lists.car(given.expression()))
                    + " is no function")
            .in(given.expression())
            .fix("put a quote before the list");
      } else if (value != null) {
        checkValue(evidence, given, option, value, findings);
      }
    }
  }

  private static void checkValue(
      Evidence evidence, GivenValue given, Symbol option, Object value, Findings findings) {
    Object type = evidence.judge.typeOf(option);
    Mismatch mismatch = evidence.judge.mismatch(evidence.judge.compile(option, type), value);
    if (mismatch != null) {
      findings
          .add(
              given.form(),
              "the value for "
                  + Findings.code(given.option())
                  + " does not fit its type: "
                  + mismatch.message())
          .in(mismatch.part() instanceof Cons part ? part : value)
          .note("type", type)
          .fix(new MismatchAdvice(evidence, option, type, value, mismatch).forUser());
    }
  }

  private static boolean lacksQuote(Object expression) {
    Object head = Lists.carSafe(expression);
    return head instanceof LispString
        || head instanceof Number
        || (head instanceof Cons && !Set.of("lambda", "closure").contains(Forms.head(head)));
  }
}
