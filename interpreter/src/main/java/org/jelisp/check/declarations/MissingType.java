package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.T;

import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.LispString;
import org.jelisp.inspect.Declared;
import org.jspecify.annotations.Nullable;

/** The rule missing-type. */
public final class MissingType extends Rule {
  public MissingType() {
    super("missing-type", Severity.WARNING, "An option has no :type.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      if (option.last(":type") == null && !option.unknownKeywords().contains(":type")) {
        String guess = guess(option.standard());
        findings
            .add(option.form(), Findings.code(option.name()) + " has no :type")
            .at(Spots.declaration(option))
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
