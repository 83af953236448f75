package org.jelisp.check.declarations;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jelisp.check.Evidence;
import org.jelisp.check.Findings;
import org.jelisp.check.Rule;
import org.jelisp.check.Severity;
import org.jelisp.data.Equality;
import org.jelisp.inspect.Declared;
import org.jelisp.inspect.Forms;

/** The rule unreachable-choice. */
public final class UnreachableChoice extends Rule {
  public UnreachableChoice() {
    super(
        "unreachable-choice",
        Severity.WARNING,
        "An alternative of a choice is hidden by an earlier one.");
  }

  @Override
  protected void check(Evidence evidence, Findings findings) {
    for (Declared.Option option : evidence.facts.declarations()) {
      for (TypeUse use : evidence.typeUses(option)) {
        if (use.name().equals("choice") || use.name().equals("radio")) {
          checkAlternatives(
              option,
              use.arguments().stream()
                  .takeWhile(argument -> !Forms.isKeyword(argument))
                  .map(TypeUse::of)
                  .toList(),
              findings);
        }
      }
    }
  }

  private static void checkAlternatives(
      Declared.Option option, List<TypeUse> alternatives, Findings findings) {
    String start = "in the type of " + Findings.code(option.name()) + ", ";
    Map<Integer, List<Object>> earlierByHash = new HashMap<>();
    for (int i = 0; i < alternatives.size(); i++) {
      TypeUse alternative = alternatives.get(i);
      if (alternative.name().equals("other") && i < alternatives.size() - 1) {
        findings
            .add(
                option.form(),
                start + "`other` fits any value, and hides the alternatives after it")
            .at(Spots.inType(option, alternative), alternative.expression())
            .fix("move it to the end, or make it a `const`");
      } else if (isPlainConst(alternative)) {
        Object value = alternative.value();
        List<Object> earlier =
            earlierByHash.computeIfAbsent(Equality.hashEqual(value), hash -> new ArrayList<>());
        if (earlier.stream().anyMatch(other -> Equality.equal(other, value))) {
          findings
              .add(option.form(), start + "two alternatives stand for " + Findings.code(value))
              .at(Spots.inType(option, alternative), alternative.expression())
              .fix("give this one a value of its own, or remove it");
        }
        earlier.add(value);
      }
    }
  }

  private static boolean isPlainConst(TypeUse use) {
    return use.name().equals("const")
        && Stream.of(":inline", ":match", ":convert-widget")
            .allMatch(keyword -> use.keywords().getOrDefault(keyword, NIL) == NIL);
  }
}
