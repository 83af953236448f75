package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.Cons;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/** Shares a value out among the children of its type, and puts the shares together again. */
final class Splitter {
  private Splitter() {}

  static @Nullable List<Part> split(Matcher matcher, Type type, Object value, boolean spliced) {
    if (type instanceof Type.Custom custom) {
      return split(matcher, custom.base(), value, spliced);
    } else if (type instanceof Type.Deferred deferred) {
      Type target = deferred.target();
      return matcher.fits(target, value) ? List.of(new Part(0, target, value, false)) : null;
    } else if (type instanceof Type.Choice choice && !spliced) {
      int index = matcher.firstFit(choice.alternatives(), value);
      return index < 0
          ? null
          : List.of(new Part(index, choice.alternatives().get(index), value, false));
    } else if (!hasElements(type)) {
      return spliced || matcher.fits(type, value) ? List.of() : null;
    }
    Object elements = spliced ? value : Matcher.elementsOf(type, asHookList(type, value));
    List<Part> parts = new ArrayList<>();
    return elements != null && matcher.splicer().splice(type, elements, parts) == NIL
        ? parts
        : null;
  }

  /** Joins the parts of a value that is not spliced. */
  static Object join(Type type, List<Part> parts) {
    if (type instanceof Type.Custom custom) {
      return join(custom.base(), parts);
    } else if (type instanceof Type.Choice || type instanceof Type.Deferred) {
      return parts.get(0).value();
    }
    Object elements = Part.elements(parts);
    if (type instanceof Type.Sequence sequence && !sequence.isSpliced()) {
      if (sequence.shape() == Shape.CONS) {
        return new Cons(Lists.nth(0, elements), Lists.nth(1, elements));
      } else if (sequence.shape() == Shape.VECTOR) {
        return new LispVector(Lists.toArray(elements));
      }
    }
    return elements;
  }

  private static boolean hasElements(Type type) {
    return type instanceof Type.Sequence
        || type instanceof Type.Repeat
        || type instanceof Type.Members
        || type instanceof Type.Choice;
  }

  private static Object asHookList(Type type, Object value) {
    boolean hook = type instanceof Type.Sequence sequence && sequence.shape() == Shape.HOOK;
    return hook && value instanceof Symbol && value != NIL ? Lists.of(value) : value;
  }
}
