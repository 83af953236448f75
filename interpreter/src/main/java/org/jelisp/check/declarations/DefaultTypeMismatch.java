package org.jelisp.check.declarations;

import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.check.settings.MismatchAdvice;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Judge;
import org.jelisp.inspect.source.Misfits;
import org.jelisp.inspect.source.Written;

/** The rule default-type-mismatch. */
public final class DefaultTypeMismatch extends Rule {
  public DefaultTypeMismatch() {
    super(
        "default-type-mismatch", Severity.ERROR, "The default of an option does not fit its type.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      Object value = option.standard();
      Object type = evidence.judge.typeOf(option);
      if (value == null || evidence.hasFaultyType(option)) {
        continue;
      }
      Mismatch mismatch =
          evidence.judge.mismatch(evidence.judge.compile(option.name(), type), value);
      if (mismatch != null && !Judge.dependsOnSession(option)) {
        Written standard = Spots.standard(option);
        var advice = new MismatchAdvice(evidence, option.name(), type, value, mismatch);
        findings
            .add(
                option.form(),
                "the default of "
                    + Findings.code(option.name())
                    + " does not fit its type: "
                    + mismatch.message())
            .at(
                Misfits.locate(standard, mismatch),
                mismatch.part() instanceof Cons part ? part : value)
            .note("type", type)
            .fix(advice.forAuthor(), advice.edits(standard));
      }
    }
  }
}
