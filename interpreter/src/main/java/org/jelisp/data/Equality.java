package org.jelisp.data;

/** The three equality tests of Lisp, and hash codes that agree with them. */
public final class Equality {
  private static final int MAX_DEPTH = 20_000;
  private static final int HASHED_DEPTH = 3;
  private static final int HASHED_ELEMENTS = 7;

  private Equality() {}

  public static boolean eq(Object a, Object b) {
    return a == b || (a instanceof Long x && b instanceof Long y && x.longValue() == y.longValue());
  }

  public static boolean eql(Object a, Object b) {
    return a == b || (a instanceof Number && a.equals(b));
  }

  public static boolean equal(Object a, Object b) {
    return equal(a, b, 0);
  }

  private static boolean equal(Object a, Object b, int depth) {
    if (a == b) {
      return true;
    }
    if (depth > MAX_DEPTH) {
      throw Signals.error("Stack overflow in equal");
    }
    if (a instanceof Cons) {
      Object other = b;
      var walk = new ListWalker(a);
      while (walk.nextCons()) {
        if (!(other instanceof Cons cell) || !equal(walk.car(), cell.car, depth + 1)) {
          return false;
        }
        other = cell.cdr;
        if (other == walk.rest()) {
          return true;
        }
      }
      return equal(walk.rest(), other, depth + 1);
    }
    if (a instanceof LispString string) {
      return b instanceof LispString other && string.sameText(other);
    }
    if (a instanceof LispVector vector) {
      return b instanceof LispVector other && equal(vector.items, other.items, depth);
    }
    if (a instanceof LispRecord record) {
      return b instanceof LispRecord other && equal(record.items, other.items, depth);
    }
    if (a instanceof BoolVector bits) {
      return b instanceof BoolVector other && bits.sameBits(other);
    }
    if (a instanceof CharTable table) {
      return b instanceof CharTable other && equal(table.contents(), other.contents(), depth + 1);
    }
    if (a instanceof Marker marker) {
      return b instanceof Marker other && marker.samePlace(other);
    }
    return eql(a, b);
  }

  private static boolean equal(Object[] a, Object[] b, int depth) {
    if (a.length != b.length) {
      return false;
    }
    for (int i = 0; i < a.length; i++) {
      if (!equal(a[i], b[i], depth + 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a hash code for {@code eq} and {@code eql}. */
  public static int hashEql(Object value) {
    return value.hashCode();
  }

  public static int hashEqual(Object value) {
    return hashEqual(value, 0);
  }

  private static int hashEqual(Object value, int depth) {
    if (value instanceof LispString string) {
      return string.textHash();
    }
    if (value instanceof Symbol || value instanceof Number) {
      return value.hashCode();
    }
    int hash = 1;
    if (depth > HASHED_DEPTH) {
      return hash;
    }
    if (value instanceof Cons) {
      Object rest = value;
      for (int i = 0; i < HASHED_ELEMENTS && rest instanceof Cons cell; i++, rest = cell.cdr) {
        hash = 31 * hash + hashEqual(cell.car, depth + 1);
      }
      return 31 * hash + hashEqual(rest, depth + 1);
    }
    Object[] items =
        value instanceof LispVector v ? v.items : value instanceof LispRecord r ? r.items : null;
    if (items != null) {
      for (int i = 0; i < Math.min(items.length, HASHED_ELEMENTS); i++) {
        hash = 31 * hash + hashEqual(items[i], depth + 1);
      }
      return hash;
    }
    boolean byContent =
        value instanceof BoolVector || value instanceof CharTable || value instanceof Marker;
    return byContent ? hash : value.hashCode();
  }
}
