package org.jelisp.custom.types;

import static org.jelisp.data.Symbol.NIL;

import java.util.IdentityHashMap;
import java.util.List;
import org.jelisp.custom.types.Type.Shape;
import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jelisp.data.LispVector;
import org.jelisp.data.Symbol;
import org.jelisp.data.errors.LispSignal;
import org.jelisp.data.errors.Signals;
import org.jelisp.data.lists.Lists;
import org.jelisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Decides whether whole values fit types. One matcher serves one question. */
final class Matcher {
  private enum Outcome {
    PENDING,
    FITS,
    FAILS
  }

  private final Interpreter lisp;
  private final Stance stance;
  private final SimpleTests simpleTests;
  private final Splicer splicer;

  /** What each recursive type said of each value: it keeps the work linear, and shows cycles. */
  private final IdentityHashMap<Type, IdentityHashMap<Object, Outcome>> outcomes =
      new IdentityHashMap<>(2);

  private boolean doubted;

  Matcher(Interpreter lisp, Stance stance) {
    this(lisp, stance, false);
  }

  Matcher(Interpreter lisp, Stance stance, boolean strictBooleans) {
    this.lisp = lisp;
    this.stance = stance;
    this.simpleTests = new SimpleTests(lisp, stance.assumesExistence(), strictBooleans);
    this.splicer = new Splicer(this, null);
  }

  Splicer splicer() {
    return splicer;
  }

  /** Tells whether some answer so far was a guess. */
  boolean doubted() {
    return doubted;
  }

  boolean fits(Type type, Object value) {
    lisp.budget().step();
    if (type instanceof Type.Simple simple) {
      return simpleTests.accepts(simple, value);
    } else if (type instanceof Type.Constant constant) {
      return Equality.equal(constant.value(), value);
    } else if (type instanceof Type.Choice choice) {
      return firstFit(choice.alternatives(), value) >= 0;
    } else if (type instanceof Type.Sequence sequence) {
      return (sequence.shape() == Shape.HOOK && value instanceof Symbol)
          || fitsElements(type, value);
    } else if (type instanceof Type.Repeat || type instanceof Type.Members) {
      return fitsElements(type, value);
    } else if (type instanceof Type.Deferred deferred) {
      return fitsRecursive(deferred, value);
    } else if (type instanceof Type.Restricted restricted) {
      return meetsAny(restricted.criteria(), value);
    } else if (type instanceof Type.Custom custom) {
      Object match = custom.match();
      return match == null ? fits(custom.base(), value) : callMatch(match, custom, value);
    }
    return guess(new UnusableType(type));
  }

  /** Returns the place of the first type that the value fits, or -1. */
  int firstFit(List<Type> types, Object value) {
    for (int i = 0; i < types.size(); i++) {
      if (fits(types.get(i), value)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the contents of a value as a list, or null if it is the wrong kind of container. */
  static @Nullable Object elementsOf(Type container, Object value) {
    Shape shape = container instanceof Type.Sequence sequence ? sequence.shape() : Shape.LIST;
    if (shape == Shape.CONS) {
      return value instanceof Cons pair ? new Cons(pair.car, new Cons(pair.cdr, NIL)) : null;
    }
    if (shape == Shape.VECTOR) {
      return value instanceof LispVector vector ? Lists.ofRange(vector.items, 0, NIL) : null;
    }
    return Lists.isList(value) ? value : null;
  }

  /** Calls a {@code :match-inline} function, and returns its (TAKEN . REST) or nil. */
  Object callMatchInline(Object function, Type type, Object values) {
    try (var caught = lisp.handlers().catchInJava()) {
      return lisp.call(function, type.declaration().widget(), values);
    } catch (LispSignal failure) {
      return guess(failure) ? new Cons(values, NIL) : NIL;
    }
  }

  /** Answers for a test that failed: by signalling if strict, and else as the stance says. */
  boolean guess(LispSignal failure) {
    if (stance == Stance.STRICT) {
      throw failure;
    }
    Types.rethrowUnlessError(lisp, failure);
    doubted = true;
    return stance == Stance.HOPEFUL;
  }

  private boolean fitsElements(Type container, Object value) {
    Object elements = elementsOf(container, value);
    return elements != null && splicer.splice(container, elements, null) == NIL;
  }

  private boolean callMatch(Object function, Type type, Object value) {
    try (var caught = lisp.handlers().catchInJava()) {
      return lisp.call(function, type.declaration().widget(), value) != NIL;
    } catch (LispSignal failure) {
      return guess(failure);
    }
  }

  private boolean fitsRecursive(Type.Deferred deferred, Object value) {
    Type target = deferred.target();
    IdentityHashMap<Object, Outcome> known = outcomes.get(target);
    if (known == null) {
      known = new IdentityHashMap<>();
      outcomes.put(target, known);
    }
    Outcome outcome = known.putIfAbsent(value, Outcome.PENDING);
    if (outcome == Outcome.PENDING) {
      return guess(
          Signals.error(
              "Matching the type "
                  + deferred.declaration().name()
                  + " never ends: it comes back to "
                  + Excerpt.of(value)));
    }
    if (outcome == null) {
      outcome = fits(target, value) ? Outcome.FITS : Outcome.FAILS;
      known.put(value, outcome);
    }
    return outcome == Outcome.FITS;
  }

  private boolean meetsAny(List<Object> criteria, Object value) {
    for (Object criterion : criteria) {
      if (meets(criterion, value)) {
        return true;
      }
    }
    return false;
  }

  private boolean meets(Object criterion, Object value) {
    if (criterion instanceof Symbol name && simpleTests.holdsElsewhere(name.name(), value)) {
      return true;
    }
    if (lisp.isFunction(criterion)) {
      try (var caught = lisp.handlers().catchInJava()) {
        return lisp.call(criterion, value) != NIL;
      } catch (LispSignal failure) {
        return guess(failure);
      }
    }
    if (criterion instanceof Symbol name && !name.isShared()) {
      // Emacs passes over a predicate that is not defined; its library may be absent here.
      return stance != Stance.STRICT && guess(Signals.voidFunction(name));
    }
    Object constant = quoted(criterion);
    return constant != null && Equality.eq(constant, value);
  }

  /** Returns X of the criterion {@code (quote X)}, or null for any other. */
  static @Nullable Object quoted(Object criterion) {
    return criterion instanceof Cons form
            && form.car instanceof Symbol head
            && head.name().equals("quote")
        ? Lists.carSafe(form.cdr)
        : null;
  }
}
