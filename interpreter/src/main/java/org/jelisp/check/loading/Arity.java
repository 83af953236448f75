package org.jelisp.check.loading;

import java.util.List;
import java.util.Set;
import org.jelisp.catalog.FunctionEntry;
import org.jelisp.check.Evidence;
import org.jelisp.data.Cons;
import org.jelisp.data.Symbol;
import org.jelisp.inspect.Forms;
import org.jelisp.inspect.survey.Call;
import org.jspecify.annotations.Nullable;

/** How many arguments a function or macro takes. */
public record Arity(int least, int most) {
  /** Returns null for a lambda list that is not plain. */
  public static @Nullable Arity ofParameters(Object lambdaList) {
    List<Object> parameters = Forms.properList(lambdaList);
    if (parameters == null || !parameters.stream().allMatch(Symbol.class::isInstance)) {
      return null;
    }
    List<String> names = parameters.stream().map(Object::toString).toList();
    int least = (int) names.stream().takeWhile(name -> !name.startsWith("&")).count();
    int named = (int) names.stream().filter(name -> !name.startsWith("&")).count();
    return new Arity(least, names.contains("&rest") ? Integer.MAX_VALUE : named);
  }

  /** Goes by the checked files, then by the packages, then by Emacs. Null if none can tell. */
  public static @Nullable Arity of(Evidence evidence, Symbol function) {
    if (evidence.names().isOwn(function)) {
      List<Call> definitions = evidence.names().definitionsOf(function);
      boolean plain =
          definitions.size() == 1
              && Set.of("defun", "defsubst", "defmacro").contains(definitions.get(0).head());
      return plain ? ofParameters(definitions.get(0).operand(1)) : null;
    }
    if (function.functionCell() instanceof Cons code && evidence.lisp.calls().isLambdaList(code)) {
      Cons definition = evidence.lisp.calls().definitionOf(code);
      if (definition.position != 0) {
        return ofParameters(definition.car);
      }
    }
    FunctionEntry entry = evidence.names().emacsFunction(function);
    return entry == null ? null : new Arity(entry.leastArguments(), entry.mostArguments());
  }

  boolean accepts(int count) {
    return least <= count && count <= most;
  }

  /** Returns words such as "1 to 3 arguments". */
  public String words() {
    String range =
        most == least
            ? "" + least
            : most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
    return range + (range.equals("1") || range.equals("at least 1") ? " argument" : " arguments");
  }
}
