package org.jelisp.data;

import org.jelisp.data.buffers.Marker;
import org.jelisp.data.buffers.Overlay;
import org.jelisp.data.lists.Plists;

/** The three equality tests of Lisp, and hash codes that agree with them. */
public final class Equality {
  private static final int HASHED_DEPTH = 3;
  private static final int HASHED_ELEMENTS = 7;

  /** Large and odd, so that pairs of small numbers, such as coordinates, do not collide. */
  private static final int HASH_MULTIPLIER = 0x9E3779B1;

  private Equality() {}

  /** Tells whether a value is surely {@code eq} to no other Java object. */
  public static boolean hasIdentity(Object value) {
    return value instanceof Symbol || value instanceof Cons;
  }

  public static boolean eq(Object a, Object b) {
    if (a == b || hasIdentity(a)) {
      return a == b;
    }
    return a instanceof Long x
        ? b instanceof Long y && x.longValue() == y.longValue()
        : areSameEmpty(a, b);
  }

  public static boolean eql(Object a, Object b) {
    return a == b || (a instanceof Number ? a.equals(b) : !hasIdentity(a) && areSameEmpty(a, b));
  }

  /** To Lisp there is just one empty string, and one empty vector. */
  private static boolean areSameEmpty(Object a, Object b) {
    return isEmptyArray(a)
        && isEmptyArray(b)
        && (a instanceof LispString) == (b instanceof LispString);
  }

  private static boolean isEmptyArray(Object value) {
    return value instanceof LispString string
        ? string.length() == 0
        : value instanceof LispVector vector && vector.items.length == 0;
  }

  public static boolean equal(Object a, Object b) {
    if (a == b || a instanceof Symbol) {
      return a == b;
    }
    if (a instanceof LispString string) {
      return b instanceof LispString other && string.sameText(other);
    }
    if (StructureComparison.isStructure(a)) {
      return StructureComparison.isStructure(b) && new StructureComparison().equal(a, b, 0);
    }
    if (a instanceof BoolVector bits) {
      return b instanceof BoolVector other && bits.sameBits(other);
    }
    if (a instanceof Overlay overlay) {
      return b instanceof Overlay other
          && overlay.samePlace(other)
          && Plists.same(overlay.plist, other.plist);
    }
    if (a instanceof Marker marker) {
      return b instanceof Marker other && marker.samePlace(other);
    }
    return eql(a, b);
  }

  /** Returns a hash code for {@code eq} and {@code eql}. */
  public static int hashEql(Object value) {
    // Long's own hash code confuses numbers that pack two small ones, such as coordinates.
    return value instanceof Long number
        ? (int) (number + (number >>> Integer.SIZE) * HASH_MULTIPLIER)
        : isEmptyArray(value) ? 0 : value.hashCode();
  }

  public static int hashEqual(Object value) {
    return hashEqual(value, 0);
  }

  private static int hashEqual(Object value, int depth) {
    if (value instanceof LispString string) {
      return string.textHash();
    }
    if (value instanceof Symbol || value instanceof Number) {
      return hashEql(value);
    }
    int hash = 1;
    if (depth > HASHED_DEPTH) {
      return hash;
    }
    if (value instanceof Cons) {
      Object rest = value;
      for (int i = 0; i < HASHED_ELEMENTS && rest instanceof Cons cell; i++, rest = cell.cdr) {
        hash = HASH_MULTIPLIER * hash + hashEqual(cell.car, depth + 1);
      }
      return HASH_MULTIPLIER * hash + hashEqual(rest, depth + 1);
    }
    Object[] items =
        value instanceof LispVector v ? v.items : value instanceof LispRecord r ? r.items : null;
    if (items != null) {
      for (int i = 0; i < Math.min(items.length, HASHED_ELEMENTS); i++) {
        hash = HASH_MULTIPLIER * hash + hashEqual(items[i], depth + 1);
      }
      return hash;
    }
    if (value instanceof BoolVector vector) {
      return vector.bits.hashCode();
    }
    return value instanceof CharTable || value instanceof Marker || value instanceof Overlay
        ? hash
        : value.hashCode();
  }
}
