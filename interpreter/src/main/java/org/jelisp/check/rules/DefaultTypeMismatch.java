package org.jelisp.check.rules;

import org.jelisp.check.Declared;
import org.jelisp.check.Judge;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.data.Cons;

/** The rule default-type-mismatch. */
final class DefaultTypeMismatch extends Rule {
  DefaultTypeMismatch() {
    super(
        "default-type-mismatch", Severity.ERROR, "The default of an option does not fit its type.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (Declared.Option option : subject.facts.declarations()) {
      Object value = option.standard();
      Object type = subject.judge.typeOf(option);
      if (value == null || subject.hasFaultyType(option)) {
        continue;
      }
      Mismatch mismatch = subject.judge.mismatch(subject.judge.compile(option.name(), type), value);
      if (mismatch != null && !Judge.dependsOnSession(option)) {
        problems
            .add(
                option.form(),
                "the default of "
                    + Problems.code(option.name())
                    + " does not fit its type: "
                    + mismatch.message())
            .in(mismatch.part() instanceof Cons part ? part : value)
            .note("type", type)
            .fix(new MismatchAdvice(subject, option.name(), type, value, mismatch).forAuthor());
      }
    }
  }
}
