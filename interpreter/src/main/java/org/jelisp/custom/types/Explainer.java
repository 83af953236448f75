package org.jelisp.custom.types;

import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/** Finds the part at fault in a value that is known not to fit. */
final class Explainer {
  private final Matcher matcher;
  private final IdentityHashMap<Type, List<String>> wordings = new IdentityHashMap<>();
  private final IdentityHashMap<Type, IdentityHashMap<Object, Fault>> recursiveFaults =
      new IdentityHashMap<>();

  Explainer(Matcher matcher) {
    this.matcher = matcher;
  }

  Fault explain(Type type, Object value) {
    if (type instanceof Type.Choice choice && !choice.alternatives().isEmpty()) {
      return nearest(choice.alternatives(), value);
    } else if (type instanceof Type.Deferred deferred) {
      return explainRecursive(deferred.target(), value);
    } else if (type instanceof Type.Simple simple) {
      String unmet = unmetCondition(simple.kind(), value);
      return unmet == null ? misfit(type, value) : Fault.at(value, List.of(unmet));
    } else if (type instanceof Type.Custom custom && custom.match() == null) {
      return explain(custom.base(), value);
    } else if (type instanceof Type.Sequence
        || type instanceof Type.Repeat
        || type instanceof Type.Members) {
      return explainContainer(type, value);
    }
    return misfit(type, value);
  }

  /** Explains the one of {@code types}, none of which fits, that comes nearest. */
  Fault nearest(List<Type> types, Object value) {
    Fault nearest = explain(types.get(0), value);
    for (Type type : types.subList(1, types.size())) {
      nearest = explain(type, value).orNearer(nearest);
    }
    return nearest;
  }

  /** Blames the value as a whole. */
  Fault misfit(Type type, Object value) {
    return Fault.at(value, wording(type));
  }

  List<String> wording(Type type) {
    return wordings.computeIfAbsent(type, Describer::alternatives);
  }

  private Fault explainContainer(Type type, Object value) {
    Object elements = Matcher.elementsOf(type, value);
    if (elements == null) {
      return misfit(type, value);
    }
    if (isCircular(elements)) {
      return new Fault(null, wording(type), "a circular list", value, 0);
    }
    Fault inEntry =
        type instanceof Type.Sequence table
            ? new TableExplainer(this, matcher).explain(table, elements)
            : null;
    return inEntry != null
        ? inEntry
        : new ListExplainer(this, matcher, type, elements).explain(value);
  }

  private static boolean isCircular(Object list) {
    Object slow = list;
    for (Object fast = list; Lists.cdrSafe(fast) instanceof Cons next; ) {
      fast = next.cdr;
      slow = Lists.cdrSafe(slow);
      if (fast == slow) {
        return true;
      }
    }
    return false;
  }

  private Fault explainRecursive(Type target, Object value) {
    var known = recursiveFaults.computeIfAbsent(target, unused -> new IdentityHashMap<>());
    Fault fault = known.get(value);
    if (fault == null) {
      // This stands for the answer if the type comes back to the same value.
      known.put(value, misfit(target, value));
      fault = explain(target, value);
      known.put(value, fault);
    }
    return fault;
  }

  /** Says what is lacking in a value that is of the right Lisp type, or returns null. */
  private static @Nullable String unmetCondition(Kind kind, Object value) {
    boolean text = value instanceof LispString;
    boolean name = value instanceof Symbol symbol && !symbol.isShared();
    return switch (kind) {
      case REGEXP -> text ? "a valid regexp" : null;
      case FILE -> text ? "an existing file" : null;
      case DIRECTORY -> text ? "an existing directory" : null;
      case COLOR -> text ? "a known color" : null;
      case KEY -> text ? "a valid key description" : null;
      case FUNCTION -> name ? "a defined function" : null;
      case FACE -> name ? "a defined face" : null;
      default -> null;
    };
  }
}
