package org.jelisp.check.rules;

import org.jelisp.check.Declared;

/** The rule setter-does-not-set. */
final class SetterDoesNotSet extends Rule {
  SetterDoesNotSet() {
    super(
        "setter-does-not-set",
        Severity.ERROR,
        "The :set function of an option does not store the value.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (Declared.Option option : subject.facts.declarations()) {
      if (option.leftVoid()
          && option.last(":set") != null
          && option.last(":get") == null
          && option.last(":initialize") == null
          && option.unknownKeywords().isEmpty()) {
        problems
            .add(
                option.form(),
                "the :set function of "
                    + Problems.code(option.name())
                    + " leaves the variable without a value")
            .fix("call `(set-default SYMBOL VALUE)` in it");
      }
    }
  }
}
