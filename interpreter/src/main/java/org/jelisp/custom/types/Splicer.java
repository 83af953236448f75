package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.List;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.ListBuilder;
import org.jelisp.data.lists.ListWalker;
import org.jelisp.data.lists.Lists;
import org.jspecify.annotations.Nullable;

/**
 * Lets types take elements from the front of a list. As in Emacs, each takes all it can and gives
 * nothing back. The methods return the elements left, or null if the type does not fit; given a
 * list of {@code parts}, they record there who took what.
 */
final class Splicer {
  /** Hears of each element that a type was offered and did not take. */
  interface Listener {
    /** The element is the car of {@code values}, which is no cons if the list has ended. */
    void refused(Type type, Object values);
  }

  private final Matcher matcher;
  private final @Nullable Listener listener;

  Splicer(Matcher matcher, @Nullable Listener listener) {
    this.matcher = matcher;
    this.listener = listener;
  }

  /** Lets the child at {@code index} of some composite take one element, or a run if spliced. */
  @Nullable Object offer(int index, Type child, Object values, @Nullable List<Part> parts) {
    if (child.isSpliced()) {
      List<Part> inner = parts == null ? null : new ArrayList<>();
      Object rest = splice(child, values, inner);
      if (rest != null && parts != null && inner != null) {
        parts.add(new Part(index, child, Part.elements(inner), true));
      }
      return rest;
    }
    // A missing element counts as nil.
    if (Lists.isList(values) && matcher.fits(child, Lists.carSafe(values))) {
      if (parts != null) {
        parts.add(new Part(index, child, Lists.carSafe(values), false));
      }
      return Lists.cdrSafe(values);
    }
    return refuse(child, values);
  }

  /** Lets the children of {@code type} take their elements. */
  @Nullable Object splice(Type type, Object values, @Nullable List<Part> parts) {
    if (type instanceof Type.Sequence sequence) {
      return inOrder(sequence.children(), values, parts);
    } else if (type instanceof Type.Repeat repeat) {
      return repeatedly(repeat.element(), values, parts);
    } else if (type instanceof Type.Members set) {
      return inAnyOrder(set, values, parts);
    } else if (type instanceof Type.Choice choice) {
      return firstOf(choice.alternatives(), values, parts);
    } else if (type instanceof Type.Constant constant) {
      return literally(constant, values, parts);
    } else if (type instanceof Type.Custom custom) {
      Object function = custom.matchInline();
      return function == null
          ? splice(custom.base(), values, parts)
          : byFunction(custom, function, values, parts);
    } else if (type instanceof Type.Simple simple && simple.kind() == Kind.BOOLEAN) {
      return values;
    }
    return matcher.guess(new UnusableType(type)) ? NIL : refuse(type, values);
  }

  private @Nullable Object refuse(Type type, Object values) {
    if (listener != null) {
      listener.refused(type, values);
    }
    return null;
  }

  private @Nullable Object inOrder(List<Type> children, Object values, @Nullable List<Part> parts) {
    Object rest = children.isEmpty() ? null : values;
    for (int i = 0; i < children.size() && rest != null; i++) {
      rest = offer(i, children.get(i), rest, parts);
    }
    return rest;
  }

  private Object repeatedly(Type element, Object values, @Nullable List<Part> parts) {
    Object rest = values;
    Object landmark = NIL;
    for (int turns = 1; rest != NIL; turns++) {
      Object next = offer(0, element, rest, parts);
      if (next == null || (next == rest && element.isSpliced())) {
        if (next != null && parts != null) {
          parts.remove(parts.size() - 1);
        }
        break;
      }
      // Brent's cycle detection, by turns, as a turn may take several elements.
      if ((turns & (turns - 1)) == 0) {
        landmark = rest;
      }
      if (next == landmark) {
        throw Signals.of("circular-list", values);
      }
      rest = next;
    }
    return rest;
  }

  private Object inAnyOrder(Type.Members set, Object values, @Nullable List<Part> parts) {
    boolean[] used = new boolean[set.members().size()];
    if (set.greedy()) {
      return matcher.splicer().fromAnywhere(set, used, values, parts);
    }
    Object rest = values;
    while (rest != NIL) {
      Object next = nextMember(set, used, rest, parts);
      if (next == null) {
        break;
      }
      rest = next;
    }
    return rest;
  }

  private Object fromAnywhere(
      Type.Members set, boolean[] used, Object values, @Nullable List<Part> parts) {
    if (!isProperList(values)) {
      return values;
    }
    ListBuilder passedOver = new ListBuilder();
    boolean tookAny = false;
    for (Object rest = values; rest instanceof Cons cell; ) {
      Object next = nextMember(set, used, rest, parts);
      if (next == null) {
        passedOver.add(cell.car);
      }
      tookAny |= next != null && next != rest;
      rest = next == null ? cell.cdr : next;
    }
    return tookAny ? passedOver.build() : values;
  }

  /** Signals if the list is circular. */
  private static boolean isProperList(Object values) {
    var walk = new ListWalker(values);
    Object tail = values;
    while (walk.nextCons()) {
      tail = walk.rest();
    }
    return tail == NIL;
  }

  private @Nullable Object nextMember(
      Type.Members set, boolean[] used, Object values, @Nullable List<Part> parts) {
    for (int i = 0; i < used.length; i++) {
      Object rest = used[i] ? null : offer(i, set.members().get(i), values, parts);
      if (rest != null) {
        used[i] = true;
        return rest;
      }
    }
    return null;
  }

  private @Nullable Object firstOf(
      List<Type> alternatives, Object values, @Nullable List<Part> parts) {
    for (int i = 0; i < alternatives.size(); i++) {
      Object rest = offer(i, alternatives.get(i), values, parts);
      if (rest != null) {
        return rest;
      }
    }
    return null;
  }

  private @Nullable Object literally(
      Type.Constant constant, Object values, @Nullable List<Part> parts) {
    if (!Lists.isList(constant.value())) {
      return refuse(constant, values);
    }
    Object rest = values;
    for (Object wanted : Lists.toArray(constant.value())) {
      if (!(rest instanceof Cons cell && Equality.equal(wanted, cell.car))) {
        return refuse(constant, values);
      }
      rest = cell.cdr;
    }
    if (parts != null) {
      parts.add(new Part(0, constant, constant.value(), true));
    }
    return rest;
  }

  private @Nullable Object byFunction(
      Type type, Object function, Object values, @Nullable List<Part> parts) {
    if (!(matcher.callMatchInline(function, type, values) instanceof Cons split)) {
      return refuse(type, values);
    }
    if (parts != null) {
      parts.add(new Part(0, type, split.car, true));
    }
    return split.cdr;
  }
}
