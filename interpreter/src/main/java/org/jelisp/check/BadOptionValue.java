package org.jelisp.check;

import java.util.List;
import java.util.Set;
import org.jelisp.custom.types.Fit;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.Inspection.GivenValue;
import org.jelisp.inspect.source.Misfits;
import org.jelisp.inspect.source.Written;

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
        Written list = given.form().written().find(given.expression());
        boolean quoteMends =
            evidence.judge.fit(
                    evidence.judge.compile(option, evidence.judge.typeOf(option)),
                    given.expression())
                == Fit.YES;
        findings
            .add(
                given.form(),
                "the value of "
                    + Findings.code(given.option())
                    + " is evaluated, but "
                    + Findings.code(Lists.car(given.expression()))
                    + " is no function")
            .at(list, given.expression())
            .fix("put a quote before the list", quoteMends ? list.insertBefore("'") : List.of());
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
      Written expression = expressionOf(given, value);
      var advice = new MismatchAdvice(evidence, option, type, value, mismatch);
      findings
          .add(
              given.form(),
              "the value for "
                  + Findings.code(given.option())
                  + " does not fit its type: "
                  + mismatch.message())
          .at(
              Misfits.locate(expression, mismatch),
              mismatch.part() instanceof Cons part ? part : value)
          .note("type", type)
          .fix(advice.forUser(), advice.edits(expression));
    }
  }

  private static Written expressionOf(GivenValue given, Object value) {
    if (given.expression() instanceof Cons list) {
      return given.form().written().find(list);
    }
    List<Written> all =
        Spots.settings(given.form(), given.option()).stream().map(Spots::valueAfter).toList();
    return all.stream()
        .filter(expression -> expression.unquoted().is(value))
        .findFirst()
        .orElse(all.size() == 1 ? all.get(0) : given.form().written());
  }

  private static boolean lacksQuote(Object expression) {
    Object head = Lists.carSafe(expression);
    return head instanceof LispString
        || head instanceof Number
        || (head instanceof Cons && !Set.of("lambda", "closure").contains(Forms.head(head)));
  }
}
