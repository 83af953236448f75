package org.jelisp.check.rules;

import static org.jelisp.data.Symbol.T;

import org.jelisp.check.Declared;
import org.jelisp.data.LispString;
import org.jspecify.annotations.Nullable;

/** The rule missing-type. */
final class MissingType extends Rule {
  MissingType() {
    super("missing-type", Severity.WARNING, "An option has no :type.");
  }

  @Override
  void check(Subject subject, Problems problems) {
    for (Declared.Option option : subject.facts.declarations()) {
      if (option.last(":type") == null && !option.unknownKeywords().contains(":type")) {
        String guess = guess(option.standard());
        problems
            .add(option.form(), Problems.code(option.name()) + " has no :type")
            .fix(
                guess == null
                    ? "add a `:type`; `'sexp` allows any value"
                    : "add `:type '" + guess + "`, if that suits all its values");
      }
    }
  }

  private static @Nullable String guess(@Nullable Object value) {
    if (value instanceof Number) {
      return value instanceof Double ? "number" : "integer";
    }
    return value == T ? "boolean" : value instanceof LispString ? "string" : null;
  }
}
