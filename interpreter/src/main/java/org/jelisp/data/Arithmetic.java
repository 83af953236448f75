package org.jelisp.data;

import java.math.BigInteger;
import org.jelisp.data.buffers.Marker;
import org.jelisp.data.errors.Signals;

/** Conversions and comparison among Lisp's numbers: Long, BigInteger beyond that, and Double. */
public final class Arithmetic {
  /** What {@link #compare} returns when either number is a NaN. */
  public static final int UNORDERED = 2;

  private static final long LARGEST_EXACT_IN_DOUBLE = 1L << 53;

  private Arithmetic() {}

  public static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** Returns the Lisp integer with a value: a Long whenever it fits. */
  public static Number normalize(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Number) value.longValue() : value;
  }

  /** Returns a Lisp integer as a BigInteger, or signals if it is none. */
  public static BigInteger toBig(Object integer) {
    if (integer instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    if (integer instanceof BigInteger big) {
      return big;
    }
    throw Signals.wrongType("integerp", integer);
  }

  /** Returns a number as it is and a marker as its position, and signals for all else. */
  public static Number numberOrMarker(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof Marker marker) {
      return (long) marker.position();
    }
    throw Signals.wrongType("number-or-marker-p", value);
  }

  /** Returns an integer as it is and a marker as its position, and signals for all else. */
  public static Number integerOrMarker(Object value) {
    if (isInteger(value) || value instanceof Marker) {
      return numberOrMarker(value);
    }
    throw Signals.wrongType("integer-or-marker-p", value);
  }

  /** Compares numbers or markers exactly, giving -1, 0, 1 or {@link #UNORDERED}. */
  public static int compare(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      return Long.compare(x, y);
    }
    Number a = numberOrMarker(left);
    Number b = numberOrMarker(right);
    if (isInfiniteOrNaN(a) || isInfiniteOrNaN(b)) {
      // Beside an infinity the size of an integer is of no account, even beyond the floats.
      return compareFloats(a instanceof Double x ? x : 0, b instanceof Double y ? y : 0);
    }
    if (isExactAsDouble(a) && isExactAsDouble(b)) {
      return compareFloats(a.doubleValue(), b.doubleValue());
    }
    return Ratio.of(a).compare(Ratio.of(b));
  }

  public static boolean isInfiniteOrNaN(Object value) {
    return value instanceof Double number && !Double.isFinite(number);
  }

  private static boolean isExactAsDouble(Number number) {
    return number instanceof Double
        || (number instanceof Long n
            && n >= -LARGEST_EXACT_IN_DOUBLE
            && n <= LARGEST_EXACT_IN_DOUBLE);
  }

  private static int compareFloats(double x, double y) {
    return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
  }
}
