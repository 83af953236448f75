package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Step.Way;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.Cons;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/** Finds the entry at fault in an alist or plist, and names it by its key. */
final class TableExplainer {
  private final Explainer explainer;
  private final Matcher matcher;

  TableExplainer(Explainer explainer, Matcher matcher) {
    this.explainer = explainer;
    this.matcher = matcher;
  }

  /** Returns null if the type is no table, or the fault is not in a key or a value. */
  @Nullable Fault explain(Type.Sequence table, Object entries) {
    List<Type> general = halves(table.entry());
    if (general.isEmpty()
        || table.shape() == Shape.HOOK
        || !(matcher.splicer().splice(table, entries, null) instanceof Cons rest)) {
      return null;
    }
    boolean alist = table.shape() == Shape.ALIST;
    if (alist ? !(rest.car instanceof Cons) : !Lists.isList(rest.cdr)) {
      return null;
    }
    Object key = alist ? Lists.car(rest.car) : rest.car;
    Object value = alist ? Lists.cdr(rest.car) : Lists.car(rest.cdr);
    int index = new Places(entries).indexOf(rest);

    List<Type> valueTypes = new ArrayList<>();
    for (Type option : table.options()) {
      addValueType(halves(option), key, value, valueTypes);
    }
    addValueType(general, key, value, valueTypes);
    if (!valueTypes.isEmpty()) {
      return explainer
          .nearest(valueTypes, value)
          .behind(new Step(Way.VALUE_OF_KEY, key), index + 2);
    }
    if (matcher.fits(general.get(0), key)) {
      return null;
    }
    return explainer
        .explain(general.get(0), key)
        .behind(new Step(Way.KEY, NIL), 0)
        .behind(Step.element(index), index);
  }

  private void addValueType(List<Type> halves, Object key, Object value, List<Type> valueTypes) {
    if (!halves.isEmpty()
        && matcher.fits(halves.get(0), key)
        && !matcher.fits(halves.get(1), value)) {
      valueTypes.add(halves.get(1));
    }
  }

  /** Returns the key type and the value type of an entry, or nothing if it is not so plain. */
  static List<Type> halves(@Nullable Type entry) {
    return entry instanceof Type.Sequence pair
            && pair.children().size() == 2
            && !pair.children().get(0).isSpliced()
            && !pair.children().get(1).isSpliced()
        ? pair.children()
        : List.of();
  }
}
