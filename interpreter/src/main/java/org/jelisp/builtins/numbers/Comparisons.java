package org.jelisp.builtins.numbers;

import org.jelisp.data.Arithmetic;
import org.jelisp.eval.Primitive;

/** The order of numbers. */
public final class Comparisons {
  private static final int LESS = -1;
  private static final int EQUAL = 0;
  private static final int GREATER = 1;

  private Comparisons() {}

  /** Return t if NUMBER and all OTHERS have the same value, be they integers or floats. */
  @Primitive("=")
  static boolean equal(Object number, Object... others) {
    return isChain(number, others, EQUAL, EQUAL);
  }

  /** Return t if each argument is less than the next. */
  @Primitive("<")
  static boolean less(Object number, Object... others) {
    return isChain(number, others, LESS, LESS);
  }

  /** Return t if each argument is greater than the next. */
  @Primitive(">")
  static boolean greater(Object number, Object... others) {
    return isChain(number, others, GREATER, GREATER);
  }

  /** Return t if each argument is less than or equal to the next. */
  @Primitive("<=")
  static boolean atMost(Object number, Object... others) {
    return isChain(number, others, LESS, EQUAL);
  }

  /** Return t if each argument is greater than or equal to the next. */
  @Primitive(">=")
  static boolean atLeast(Object number, Object... others) {
    return isChain(number, others, EQUAL, GREATER);
  }

  /** Return t if the numbers LEFT and RIGHT differ in value. */
  @Primitive("/=")
  static boolean differ(Object left, Object right) {
    return Arithmetic.compare(left, right) != EQUAL;
  }

  /** Return t if NUMBER is zero. */
  @Primitive("zerop")
  static boolean isZero(Object number) {
    return Arithmetic.compare(number, 0L) == EQUAL;
  }

  /** Return the largest argument, or a NaN if there is one among them. */
  @Primitive("max")
  static Object max(Object number, Object... others) {
    return extreme(number, others, GREATER);
  }

  /** Return the smallest argument, or a NaN if there is one among them. */
  @Primitive("min")
  static Object min(Object number, Object... others) {
    return extreme(number, others, LESS);
  }

  private static boolean isChain(Object first, Object[] others, int lowest, int highest) {
    Object previous = first;
    for (Object next : others) {
      int order = Arithmetic.compare(previous, next);
      if (order < lowest || order > highest) {
        return false;
      }
      previous = next;
    }
    return true;
  }

  private static Object extreme(Object first, Object[] others, int direction) {
    Number best = Arithmetic.numberOrMarker(first);
    for (Object other : others) {
      if (other instanceof Double value && value.isNaN()) {
        return other;
      }
      if (Arithmetic.compare(other, best) == direction) {
        best = Arithmetic.numberOrMarker(other);
      }
    }
    return best;
  }
}
