package org.jelisp.data.lists;

import static org.jelisp.data.Symbol.NIL;

import org.jelisp.data.Cons;
import org.jelisp.data.Equality;
import org.jspecify.annotations.Nullable;

/** Operations on well-formed property lists that never change their arguments. */
public final class Plists {
  private Plists() {}

  /** Returns the value of a property, or null if the list lacks it. */
  public static @Nullable Object find(Object plist, Object property) {
    for (Object rest = plist;
        rest instanceof Cons key && key.cdr instanceof Cons value;
        rest = value.cdr) {
      if (Equality.eq(key.car, property)) {
        return value.car;
      }
    }
    return null;
  }

  /** Returns a list in which a property has a value: {@code plist} itself if it is one. */
  public static Object with(Object plist, Object property, Object value) {
    Object old = find(plist, property);
    if (old == null) {
      return new Cons(property, new Cons(value, plist));
    }
    return Equality.eq(old, value) ? plist : Lists.plistPut(copy(plist), property, value);
  }

  /** Returns a list that lacks a property: {@code plist} itself if it does. */
  public static Object without(Object plist, Object property) {
    if (find(plist, property) == null) {
      return plist;
    }
    ListBuilder kept = new ListBuilder();
    for (Object rest = plist;
        rest instanceof Cons key && key.cdr instanceof Cons value;
        rest = value.cdr) {
      if (!Equality.eq(key.car, property)) {
        kept.add(key.car);
        kept.add(value.car);
      }
    }
    return kept.build();
  }

  /** Returns {@code plist} with each property of {@code additions} set in turn. */
  public static Object withAll(Object plist, Object additions) {
    Object result = plist;
    for (Object rest = additions;
        rest instanceof Cons key && key.cdr instanceof Cons value;
        rest = value.cdr) {
      result = with(result, key.car, value.car);
    }
    return result;
  }

  /** Returns the pairs in the opposite order. */
  public static Object reverse(Object plist) {
    return Lists.cdrSafe(Lists.cdrSafe(plist)) == NIL ? plist : withAll(NIL, plist);
  }

  /** Tells whether two lists give the same properties {@code eq} values. */
  public static boolean same(Object a, Object b) {
    return a == b || (withAll(a, b) == a && withAll(b, a) == b);
  }

  public static Object copy(Object plist) {
    return Lists.of(Lists.toArray(plist));
  }
}
