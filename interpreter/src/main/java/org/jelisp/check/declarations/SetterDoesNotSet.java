package org.jelisp.check.declarations;

import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.inspect.Declared;

/** The rule setter-does-not-set. */
public final class SetterDoesNotSet extends Rule {
  public SetterDoesNotSet() {
    super(
        "setter-does-not-set",
        Severity.ERROR,
        "The :set function of an option does not store the value.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      if (option.leftVoid()
          && option.last(":set") != null
          && option.last(":get") == null
          && option.last(":initialize") == null
          && option.unknownKeywords().isEmpty()) {
        findings
            .add(
                option.form(),
                "the :set function of "
                    + Findings.code(option.name())
                    + " leaves the variable without a value")
            .at(Spots.keyword(option, ":set"))
            .fix("call `(set-default SYMBOL VALUE)` in it");
      }
    }
  }
}
