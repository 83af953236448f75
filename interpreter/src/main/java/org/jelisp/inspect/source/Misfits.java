package org.jelisp.inspect.source;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Mismatch;
import org.jelisp.custom.types.Step;

/** Follows the path of a mismatch through the source of a value. */
public final class Misfits {
  private Misfits() {}

  /** Returns where the part at fault stands in the {@code expression} that gave the value. */
  public static Written locate(Written expression, Mismatch mismatch) {
    Object part = mismatch.part();
    List<Step> path = mismatch.path();
    List<Written> reached = List.of(expression.unquoted());
    // A missing element is the fault of the list that lacks it.
    for (Step step : path.subList(0, part == null ? Math.max(0, path.size() - 1) : path.size())) {
      reached = reached.stream().flatMap(from -> follow(step, from).stream()).toList();
    }
    if (part == null) {
      return expression.isQuoted() && reached.size() == 1 ? reached.get(0) : expression;
    }
    return reached.stream()
        .filter(candidate -> candidate.is(part))
        .findFirst()
        .orElseGet(() -> expression.find(part));
  }

  /** A path does not tell an alist from a plist, and a key may stand in either twice. */
  private static List<Written> follow(Step step, Written from) {
    return switch (step.way()) {
      case ELEMENT -> List.of(from.element(((Number) step.argument()).intValue() - 1));
      case CAR -> List.of(from.element(0));
      case CDR -> List.of(from.cdr());
      case KEY -> List.of(from.element(0), from);
      case VALUE_OF_KEY -> valuesOf(step.argument(), from);
    };
  }

  private static List<Written> valuesOf(Object key, Written table) {
    List<Written> values = new ArrayList<>();
    for (Written entry : table.elements()) {
      if (entry.is(key)) {
        values.add(entry.next());
      } else if (entry.element(0).is(key)) {
        values.add(entry.cdr());
      }
    }
    return values;
  }
}
