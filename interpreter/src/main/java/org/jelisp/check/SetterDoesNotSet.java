package org.jelisp.check;

import org.jelisp.inspect.Declared;

/** The rule setter-does-not-set. */
final class SetterDoesNotSet extends Rule {
  SetterDoesNotSet() {
    super(
        "setter-does-not-set",
        Severity.ERROR,
        "The :set function of an option does not store the value.");
  }

  @Override
  void check(Evidence evidence, Findings findings) {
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
