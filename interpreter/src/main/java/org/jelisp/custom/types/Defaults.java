package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jelisp.data.Cons;
import org.jelisp.data.LispString;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Finds the value that a new field of a type starts with: one that fits, wherever there is one. */
final class Defaults {
  private final Interpreter lisp;
  private final Widgets widgets;
  private final Set<Type> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  Defaults(Interpreter lisp, Widgets widgets) {
    this.lisp = lisp;
    this.widgets = widgets;
  }

  /** Returns null if every value of the type would contain itself. */
  @Nullable Object of(Type type) {
    Object declared = declared(type.declaration().widget());
    if (declared != null && new Matcher(lisp, Stance.HOPEFUL).fits(type, declared)) {
      return declared;
    }
    Object derived = derived(type);
    return derived == NIL && declared != null && type instanceof Type.Simple ? declared : derived;
  }

  private @Nullable Object declared(Cons widget) {
    if (!widgets.has(widget, widgets.value)) {
      return null;
    }
    try {
      return widgets.apply(
          widget, lisp.intern(":value-to-external"), widgets.get(widget, widgets.value));
    } catch (LispSignal unreadable) {
      Types.rethrowUnlessError(lisp, unreadable);
      return null;
    }
  }

  private @Nullable Object derived(Type type) {
    if (type instanceof Type.Choice choice) {
      return firstAlternative(choice);
    } else if (type instanceof Type.Sequence sequence && !sequence.shape().hasEntries()) {
      return sequence(sequence);
    } else if (type instanceof Type.Custom custom) {
      return of(custom.base());
    } else if (type instanceof Type.Restricted || type instanceof Type.Simple) {
      return firstGuess(type);
    } else if (type instanceof Type.Deferred deferred) {
      if (!enclosing.add(deferred.target())) {
        return null;
      }
      Object value = of(deferred.target());
      enclosing.remove(deferred.target());
      return value;
    }
    return NIL;
  }

  private @Nullable Object firstAlternative(Type.Choice choice) {
    for (Type alternative : choice.alternatives()) {
      Object value = of(alternative);
      if (value != null) {
        return choice.isSpliced() && !alternative.isSpliced() ? Lists.of(value) : value;
      }
    }
    return choice.alternatives().isEmpty() ? NIL : null;
  }

  private @Nullable Object sequence(Type.Sequence type) {
    List<Part> parts = new ArrayList<>();
    for (Type child : type.children()) {
      Object value = of(child);
      if (value == null) {
        return null;
      }
      parts.add(new Part(parts.size(), child, value, child.isSpliced() && Lists.isList(value)));
    }
    return Splitter.join(type, parts);
  }

  private Object firstGuess(Type type) {
    Stream<Object> constants =
        type instanceof Type.Restricted restricted
            ? restricted.criteria().stream().map(Matcher::quoted).filter(Objects::nonNull)
            : Stream.of();
    Stream<Object> plain =
        Stream.of(
            NIL,
            0L,
            1L,
            1.0,
            LispString.of(""),
            LispString.of("black"),
            lisp.intern("default"),
            lisp.intern("ignore"));
    var matcher = new Matcher(lisp, Stance.SKEPTICAL);
    return Stream.concat(constants, plain)
        .filter(guess -> matcher.fits(type, guess))
        .findFirst()
        .orElse(NIL);
  }
}
